"""GDAL reads the FlatGeobuf, GML and KML that we write, and we read the GML and KML that it writes."""
import json
import random
from xml.etree import ElementTree

import pytest
from osgeo import gdal, ogr

from support import command

gdal.UseExceptions()
ogr.UseExceptions()

SIMPLE = ["POINT (1.5 -2.25)", "LINESTRING (1 2,3 4.5)", "POLYGON ((0 0,9 0,9 9,0 0),(2 1,3 1,3 2,2 1))",
          "MULTIPOINT ((1 2),(3 4))", "MULTILINESTRING ((1 2,3 4),(5 6,7 8,9 9))",
          "MULTIPOLYGON (((0 0,9 0,9 9,0 0),(2 1,3 1,3 2,2 1)),((10 10,11 10,11 11,10 10)))",
          "GEOMETRYCOLLECTION (POINT (1 2),LINESTRING (1 2,3 4))"]
CURVED = ["CIRCULARSTRING (0 0,1 1,2 0)", "COMPOUNDCURVE (CIRCULARSTRING (0 0,1 1,2 0),(2 0,3 0))",
          "CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0,4 4,8 0),(8 0,0 0)),(3 1,4 1,4 2,3 1))",
          "MULTICURVE (CIRCULARSTRING (0 0,1 1,2 0),(5 5,6 6))",
          "MULTISURFACE (CURVEPOLYGON (CIRCULARSTRING (0 0,1 1,2 0,1 -1,0 0)),((5 5,6 5,6 6,5 5)))"]
PATCHED = ["TRIANGLE ((0 0,1 0,1 1,0 0))", "TIN (((0 0,1 0,1 1,0 0)),((0 0,1 1,0 1,0 0)))",
           "POLYHEDRALSURFACE (((0 0,1 0,1 1,0 0)),((0 0,1 1,0 1,0 0)))"]


def flat_and_raised(db, shapes):
    return shapes + db.values("SELECT ST_AsText(ST_Force3D(s::geometry, 7)) FROM unnest(%s::text[]) s", shapes)


def normal(wkt):
    return ogr.CreateGeometryFromWkt(wkt).ExportToIsoWkt()


@pytest.fixture
def flatgeobuf(db, tmp_path):
    """Gives the layer that GDAL finds in the result of a query."""
    opened = []

    def layer(query, *parameters):
        path = tmp_path / f"{len(opened)}.fgb"
        path.write_bytes(db.values(query, *parameters)[0])
        opened.append(ogr.Open(str(path)))
        return opened[-1].GetLayer(0)

    return layer


@pytest.mark.parametrize("ordinates", ["ST_Force2D(g)", "ST_Force3D(g, 7)", "ST_Force3DM(g, 8)", "ST_Force4D(g, 7, 8)"])
def test_gdal_reads_every_type_from_flatgeobuf(db, flatgeobuf, ordinates):
    shapes = db.values(f"SELECT ST_AsText({ordinates}) FROM unnest(%s::text[]) s, CAST(s AS geometry) g",
                       SIMPLE + CURVED + PATCHED)
    for group in [shapes] + [[shape, shape] for shape in shapes]:
        layer = flatgeobuf("SELECT ST_AsFlatGeobuf(t) FROM (SELECT unnest(%s::text[])::geometry) t", group)
        assert [feature.geometry().ExportToIsoWkt() for feature in layer] == [normal(shape) for shape in group]
        if len(group) == 2:
            assert layer.GetGeomType() == ogr.CreateGeometryFromWkt(group[0]).GetGeometryType()


def test_gdal_reads_every_column_from_flatgeobuf(db, flatgeobuf):
    db.run("""CREATE DOMAIN count AS integer;
              CREATE TABLE things (other geometry, flag bool, small int2, n count, big int8, geom geometry, f float4,
                d float8, exact numeric, "né ""x"" <" text, v varchar, day date, at timestamptz, raw bytea, j jsonb,
                list int[], t time);
              INSERT INTO things VALUES ('POINT(0 0)', true, -2, 3, 5e9, 'SRID=2056;POINT(1 2)', 0.5, 0.1, 12.25, 'é"<',
                '', '2020-02-29', '2020-01-02 03:04:05+02', '\\x00ff', '{"a": 1}', '{1,2}', '12:30');
              INSERT INTO things (n, geom) VALUES (4, NULL), (5, 'POINT EMPTY')""")
    layer = flatgeobuf("SELECT ST_AsFlatGeobuf(things, false, 'geom' ORDER BY n) FROM things")
    assert layer.GetSpatialRef().GetAuthorityCode(None) == "2056"
    full, *bare = layer
    values = full.items()
    assert full.GetFieldAsBinary("raw") == b"\0\xff" and json.loads(values["list"]) == [1, 2]
    del values["raw"], values["list"]
    assert values == {"other": "0101" + "0" * 38, "flag": True, "small": -2, "n": 3, "big": 5e9, "f": 0.5, "d": 0.1,
                      "exact": 12.25, 'né "x" <': 'é"<', "v": "", "day": "2020/02/29 00:00:00",
                      "at": "2020/01/02 01:04:05+00", "j": '{"a": 1}', "t": "12:30:00"}
    assert [(f["n"], f["big"], f.geometry()) for f in bare] == [(4, None, None), (5, None, None)]


def test_flatgeobuf_carries_a_system_of_the_user(db, flatgeobuf):
    db.run("INSERT INTO spatial_ref_sys SELECT 900001, 'town', 7,"
           " replace(split_part(srtext, ',AUTHORITY[\"EPSG\",\"3857', 1), 'Pseudo-Mercator', 'Town') || ']', proj4text"
           " FROM spatial_ref_sys WHERE srid = 3857")
    layer = flatgeobuf("SELECT ST_AsFlatGeobuf(t) FROM (SELECT ST_Point(1, 2, 900001)) t")
    assert layer.GetSpatialRef().GetName() == "WGS 84 / Town"


@pytest.mark.parametrize("count", [1, 16, 17, 300])
@pytest.mark.parametrize("indexed", [False, True])
def test_gdal_finds_what_is_in_a_box(db, flatgeobuf, count, indexed):
    rows = """(SELECT n, CASE WHEN n %% 10 > 0 THEN ST_Buffer(ST_Point(n * 37 %% 101, n * n %% 103), 1 + n %% 5, 2) END
               AS geom FROM generate_series(1, %s::int) n) t"""
    layer = flatgeobuf(f"SELECT ST_AsFlatGeobuf(t, %s) FROM {rows}", indexed, count)
    assert (layer.GetFeatureCount(), bool(layer.TestCapability(ogr.OLCFastSpatialFilter))) == (count, indexed)
    assert layer.GetExtent() == db.rows(
        f"SELECT min(ST_XMin(geom)), max(ST_XMax(geom)), min(ST_YMin(geom)), max(ST_YMax(geom)) FROM {rows}", count)[0]
    chance = random.Random(count)
    for x, y in [(30, -5)] + [(chance.uniform(0, 80), chance.uniform(0, 80)) for _ in range(10)]:
        layer.SetSpatialFilterRect(x, y, x + 25, y + 25)
        assert sorted(feature["n"] for feature in layer if feature.geometry()) == db.values(
            f"SELECT n FROM {rows} WHERE ST_Intersects(geom, ST_MakeEnvelope(%s, %s, %s, %s)) ORDER BY n",
            count, x, y, x + 25, y + 25)


@pytest.mark.parametrize("version, shapes", [(2, SIMPLE), (3, SIMPLE + CURVED + PATCHED)])
def test_gdal_reads_our_gml(db, version, shapes):
    for shape in flat_and_raised(db, shapes):
        gml, = db.values("SELECT ST_AsGML(%s::int, %s::geometry)", version, shape)
        assert ogr.CreateGeometryFromGML(gml).ExportToIsoWkt() == normal(shape)


def test_gdal_reads_our_kml(db, tmp_path):
    marks = db.values("SELECT '<Placemark>' || ST_AsKML(ST_GeomFromText(s, 4326)) || '</Placemark>'"
                      " FROM unnest(%s::text[]) s", SIMPLE)
    path = tmp_path / "ours.kml"
    path.write_text(f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{"".join(marks)}</Document></kml>')
    file = ogr.Open(str(path))
    assert [feature.geometry().ExportToIsoWkt() for feature in file.GetLayer(0)] == [normal(shape) for shape in SIMPLE]


def features_from_ogr2ogr(folder, shapes, srid, name, tag, *options):
    """The text of each feature in the file that it writes."""
    (folder / "shapes.csv").write_text("WKT,n\n" + "".join(f'"{shape}",1\n' for shape in shapes))
    command("ogr2ogr", "-a_srs", f"EPSG:{srid}", *options, folder / name, folder / "shapes.csv")
    return [ElementTree.tostring(e, "unicode") for e in ElementTree.parse(folder / name).iterfind(f".//{{*}}{tag}")]


@pytest.mark.parametrize("version, srid, names", [
    ("GML2", 4326, "SHORT"), ("GML3", 4326, "OGC_URN"), ("GML3", 3031, "OGC_URN"),
    ("GML3.2", 31467, "OGC_URL"), ("GML3Deegree", 4258, "SHORT")])
def test_we_read_gdals_gml(db, tmp_path, version, srid, names):
    # It writes a triangle as a TIN.
    shapes = flat_and_raised(db, SIMPLE if version == "GML2" else SIMPLE + CURVED + PATCHED[1:])
    features = features_from_ogr2ogr(tmp_path, shapes, srid, "theirs.gml", "shapes", "-dsco", f"FORMAT={version}",
                                     "-dsco", f"SRSNAME_FORMAT={names}")
    read = db.rows("SELECT ST_SRID(g), ST_AsText(g) FROM unnest(%s::text[]) f, ST_GeomFromGML(f) g", features)
    assert [(found, normal(wkt)) for found, wkt in read] == [(srid, normal(shape)) for shape in shapes]


@pytest.mark.parametrize("driver", ["KML", "LIBKML"])
def test_we_read_gdals_kml(db, tmp_path, driver):
    shapes = flat_and_raised(db, SIMPLE)[len(SIMPLE):]
    features = features_from_ogr2ogr(tmp_path, shapes, 4326, "theirs.kml", "Placemark", "-f", driver)
    read = db.values("SELECT ST_AsText(ST_GeomFromKML(f)) FROM unnest(%s::text[]) f", features)
    assert [normal(wkt) for wkt in read] == [normal(shape) for shape in shapes]
