"""ogr2ogr, shp2pgsql, pgsql2shp and osm2pgsql."""
import csv
import json
import math
from subprocess import STDOUT

import fiona
import pytest

from support import DEGREE, HERE, ROADS, command

EXTENT = "Extent: (0.000000, 0.000000) - (21.500000, 20.250000)"
STORED_ROADS = ["SRID=3857;MULTILINESTRING((0 0 5,1 0 6))", "SRID=3857;MULTILINESTRING((20 20 7,21.5 20.25 8))"]
ARC = "CIRCULARSTRING(-5 0,3 4,5 0)"
CURVES = {
    "CircularStringZM": "CIRCULARSTRING ZM (-5 0 1 2,3 4 3 4,5 0 5 6)",
    "CompoundCurve": f"COMPOUNDCURVE({ARC},(5 0,9 0))",
    "MultiCurve": f"MULTICURVE((0 0,1 1),{ARC})",
    "MultiSurface": f"MULTISURFACE(CURVEPOLYGON(COMPOUNDCURVE({ARC},(5 0,-5 0)),(0 1,1 1,1 2,0 1)))",
}


@pytest.fixture(scope="module")
def roads(db):
    db.run("CREATE TABLE roads (id serial PRIMARY KEY, name text, geom geometry(LineStringZ, 3857))")
    for name, line in ROADS.items():
        db.rows("INSERT INTO roads (name, geom) VALUES (%s, %s) RETURNING id", name,
                json.dumps({"type": "LineString", "coordinates": line}))
    return "roads"


def read_lines(path):
    """The file's EPSG code, and its lines by name."""
    with fiona.open(path, encoding="utf-8") as file:
        lines = {row["properties"].get("name") or row["properties"]["NAME"]: row["geometry"] for row in file}
        return file.crs.to_epsg(), {name: [list(at) for at in line["coordinates"]] for name, line in lines.items()}


def stored(db, table):
    return db.values(f"SELECT ST_AsEWKT(geom) FROM {table} ORDER BY name")


def ogr(*words):
    """GDAL goes on after most errors, so its messages count too."""
    printed = command(*words, stderr=STDOUT)
    assert "ERROR" not in printed
    return printed


@pytest.mark.parametrize("options", ["PG_USE_COPY YES", "PG_USE_COPY NO", "PG_USE_COPY NO --config PG_USE_TEXT YES"])
def test_ogr2ogr_loads(db, shapefile, options):
    ogr("ogr2ogr", "PG:" + db.dsn, shapefile, "-overwrite", "-nln", "loaded", "-nlt", "PROMOTE_TO_MULTI",
        "-lco", "GEOMETRY_NAME=geom", "--config", *options.split())
    assert db.column_type("loaded", "geom") == "geometry(MultiLineStringZ,3857)"
    assert db.gist_classes("loaded") == ["gist_geometry_ops_2d"]
    assert stored(db, "loaded") == STORED_ROADS


def test_ogr2ogr_writes_a_script(db, shapefile):
    db.script(ogr("ogr2ogr", "-f", "PGDump", "/vsistdout/", shapefile, "-nln", "scripted", "-nlt", "PROMOTE_TO_MULTI",
                  "-lco", "GEOMETRY_NAME=geom"))
    assert stored(db, "scripted") == STORED_ROADS


def test_ogr2ogr_registers_an_unknown_system(db, shapefile):
    ogr("ogr2ogr", "PG:" + db.dsn, shapefile, "-nln", "local", "-lco", "GEOMETRY_NAME=geom",
        "-a_srs", "+proj=eqc +lon_0=12.5 +datum=WGS84")
    assert db.values("SELECT ST_X(ST_Transform(ST_EndPoint(geom), 4326)) FROM local WHERE name = 'High Street'") == [
        pytest.approx(12.5 + 1 / DEGREE, abs=1e-12)]


def test_ogr2ogr_keeps_measures(db, tmp_path):
    (tmp_path / "in.csv").write_text('name,WKT\na,"POINT ZM (1 2 3 4)"\n')
    ogr("ogr2ogr", "PG:" + db.dsn, tmp_path / "in.csv", "-nln", "measured", "-nlt", "POINTZM", "-select", "name",
        "-lco", "GEOMETRY_NAME=geom")
    assert db.column_type("measured", "geom") == "geometry(PointZM)"
    ogr("ogr2ogr", tmp_path / "out.csv", "PG:" + db.dsn, "measured", "-lco", "GEOMETRY=AS_WKT")
    assert list(csv.reader((tmp_path / "out.csv").read_text().splitlines()))[1] == ["POINT ZM (1 2 3 4)", "a"]


def test_ogr2ogr_straightens_arcs(db, tmp_path):
    (tmp_path / "in.csv").write_text('name,WKT\na,"CIRCULARSTRING(-1 0,0 1,1 0)"\n')
    ogr("ogr2ogr", "PG:" + db.dsn, tmp_path / "in.csv", "-nln", "arcs", "-nlt", "CONVERT_TO_LINEAR",
        "-lco", "GEOMETRY_NAME=geom")
    assert db.values("SELECT ST_Length(geom) FROM arcs") == [pytest.approx(math.pi, rel=1e-3)]


@pytest.mark.parametrize("kind, wkt", CURVES.items(), ids=CURVES)
def test_ogr2ogr_keeps_the_arcs_of_a_geopackage(db, tmp_path, kind, wkt):
    (tmp_path / "in.csv").write_text(f'name,WKT\na,"{wkt}"\n')
    ogr("ogr2ogr", tmp_path / "in.gpkg", tmp_path / "in.csv", "-nlt", kind, "-a_srs", "EPSG:3857", "-select", "name")
    ogr("ogr2ogr", "PG:" + db.dsn, tmp_path / "in.gpkg", "-overwrite", "-nln", "curved")
    assert db.column_type("curved", "geom") == f"geometry({kind},3857)"
    assert db.values("SELECT ST_AsText(geom) FROM curved") == [wkt]
    # The box meets the top of the arc, which is above every control point.
    ogr("ogr2ogr", tmp_path / "out.gpkg", "PG:" + db.dsn, "curved", "-spat", "-1", "4.5", "1", "6")
    printed = ogr("ogrinfo", "-q", tmp_path / "out.gpkg", "curved")
    assert wkt.replace(" (", "(") in printed.replace(" (", "(")


@pytest.mark.parametrize("options", ["", "--config PG_USE_BASE64 YES", "--config PG_USE_TEXT YES"])
def test_ogr2ogr_exports(db, roads, tmp_path, options):
    ogr("ogr2ogr", tmp_path / "out.gpkg", "PG:" + db.dsn, roads, *options.split())
    assert read_lines(tmp_path / "out.gpkg") == (3857, ROADS)


@pytest.mark.parametrize("layer", [["roads"], ["-sql", "SELECT name, geom FROM roads"]])
def test_ogr2ogr_filters(db, roads, tmp_path, layer):
    ogr("ogr2ogr", tmp_path / "out.gpkg", "PG:" + db.dsn, *layer, "-spat", "-1", "-1", "2", "2")
    assert read_lines(tmp_path / "out.gpkg") == (3857, {"High Street": ROADS["High Street"]})


def test_ogrinfo(db, roads):
    summary = ogr("ogrinfo", "-so", "PG:" + db.dsn, roads)
    assert f"Geometry: 3D Line String\nFeature Count: 2\n{EXTENT}" in summary


def test_ogr2ogr_geography(db, shapefile, tmp_path):
    ogr("ogr2ogr", "PG:" + db.dsn, shapefile, "-nln", "globe", "-a_srs", "EPSG:4326", "-lco", "GEOM_TYPE=geography")
    assert db.column_type("globe", "the_geog") == "geography(LineStringZ,4326)"
    assert EXTENT in ogr("ogrinfo", "-so", "PG:" + db.dsn, "globe")
    ogr("ogr2ogr", tmp_path / "out.gpkg", "PG:" + db.dsn, "globe", "-spat", "-1", "-1", "2", "2")
    assert read_lines(tmp_path / "out.gpkg") == (4326, {"High Street": ROADS["High Street"]})


@pytest.mark.parametrize("options", ["", "-D", "-w"])
def test_shp2pgsql(db, shapefile, options):
    db.run("DROP TABLE IF EXISTS shaped")
    for mode in "-c", "-d":
        db.script(command("shp2pgsql", mode, "-s", "3857", "-t", "3DZ", "-I", *options.split(), shapefile, "shaped"))
        assert db.column_type("shaped", "geom") == "geometry(MultiLineStringZ,3857)"
        assert stored(db, "shaped") == STORED_ROADS


def test_shp2pgsql_reprojects(db, shapefile):
    db.script(command("shp2pgsql", "-s", "4326:3857", "-S", shapefile, "projected"))
    assert db.values("SELECT ST_Length(geom) FROM projected WHERE name = 'High Street'") == [pytest.approx(DEGREE)]


def test_shp2pgsql_geography(db, shapefile):
    db.script(command("shp2pgsql", "-G", "-I", "-t", "2D", shapefile, "shaped_globe"))
    assert db.values("SELECT ST_Length(geog) FROM shaped_globe WHERE name = 'High Street'") == [pytest.approx(DEGREE)]


@pytest.mark.parametrize("source", ["roads", "SELECT name, geom FROM roads"])
@pytest.mark.parametrize("options", ["", "-b"])
def test_pgsql2shp(db, roads, tmp_path, source, options):
    command("pgsql2shp", "-f", tmp_path / "out", *options.split(), db.name, source)
    assert read_lines(tmp_path / "out.shp") == (3857, ROADS)


def test_osm2pgsql(db):
    db.run("CREATE EXTENSION IF NOT EXISTS postgis")
    command("osm2pgsql", "--slim", "-d", db.name, HERE / "village.osm")
    assert db.rows("SELECT name, ST_SRID(way), ST_X(way) FROM planet_osm_point") == [
        ("The Plough", 3857, pytest.approx(0.005 * DEGREE))]
    assert db.rows("SELECT name, ST_Length(way) FROM planet_osm_line") == [
        ("High Street", pytest.approx(0.01 * DEGREE))]
    assert db.rows("SELECT name, ST_Area(way) FROM planet_osm_polygon") == [
        ("The Green", pytest.approx((0.01 * DEGREE) ** 2))]
    assert db.gist_classes("planet_osm_polygon") == ["gist_geometry_ops_2d"]

    command("osm2pgsql", "--slim", "--append", "-d", db.name, "-r", "opl", "-", input="n2 v2 x0.02 y0\n")
    assert db.values("SELECT ST_Length(way) FROM planet_osm_line") == [pytest.approx(0.02 * DEGREE)]
