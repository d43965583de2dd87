"""QGIS without a screen, through the classes that its browser, canvas, editor and export dialog use."""
import math

import pytest
from qgis.core import (QgsApplication, QgsCoordinateReferenceSystem, QgsDataSourceUri, QgsFeature, QgsFeatureRequest,
                       QgsFillSymbol, QgsGeometry, QgsLineSymbol, QgsMapRendererSequentialJob, QgsMapSettings,
                       QgsMarkerSymbol, QgsProviderRegistry, QgsRectangle, QgsVectorLayer, QgsVectorLayerExporter,
                       QgsVectorSimplifyMethod, QgsWkbTypes, edit)
from qgis.PyQt.QtCore import QSize

from town import PEN, SIZE, assert_shows

pytestmark = pytest.mark.usefixtures("sent")

MERCATOR = "EPSG:3857"
LENS = "CURVEPOLYGON(CIRCULARSTRING(0 0,2 1,4 0,2 -1,0 0))"


@pytest.fixture(scope="session", autouse=True)
def application(tmp_path_factory):
    application = QgsApplication([], False, str(tmp_path_factory.mktemp("profile")))
    application.initQgis()
    yield
    application.exitQgis()


def address(db, table="", column="geom", estimate=False):
    uri = QgsDataSourceUri(db.dsn)
    uri.setDataSource("" if table.startswith("(") else "public", table, column, aKeyColumn="id")
    uri.setUseEstimatedMetadata(estimate)
    return uri.uri()


def open_layer(*arguments, **options):
    layer = QgsVectorLayer(address(*arguments, **options), "layer", "postgres")
    assert layer.isValid()
    return layer


def browser(db):
    return QgsProviderRegistry.instance().providerMetadata("postgres").createConnection(db.dsn, {})


def feature(layer, name, wkt):
    made = QgsFeature(layer.fields())
    made["name"] = name
    made.setGeometry(QgsGeometry.fromWkt(wkt))
    return made


def export(db, table, kind, wkt):
    source = QgsVectorLayer(f"{kind}?crs={MERCATOR}&field=name:string", "source", "memory")
    source.dataProvider().addFeature(feature(source, "exported", wkt))
    assert QgsVectorLayerExporter.exportLayer(source, address(db, table), "postgres", source.crs(),
                                              options={"overwrite": True}) == (QgsVectorLayerExporter.NoError, "")


def symbol(layer):
    black = {"color": "black", "outline_style": "no"}
    if layer.geometryType() == QgsWkbTypes.PointGeometry:
        return QgsMarkerSymbol.createSimple({**black, "size": str(PEN), "size_unit": "Pixel"})
    if layer.geometryType() == QgsWkbTypes.LineGeometry:
        return QgsLineSymbol.createSimple({"color": "black", "width": str(PEN), "width_unit": "Pixel",
                                           "capstyle": "round", "joinstyle": "round"})
    return QgsFillSymbol.createSimple(black)


def draw(layer, path):
    layer.renderer().setSymbol(symbol(layer))
    settings = QgsMapSettings()
    settings.setDestinationCrs(QgsCoordinateReferenceSystem(MERCATOR))
    settings.setOutputSize(QSize(SIZE, SIZE))
    settings.setExtent(QgsRectangle(0, 0, SIZE, SIZE))
    settings.setLayers([layer])
    settings.setFlag(QgsMapSettings.UseRenderingOptimization)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    assert job.errors() == [] and job.renderedImage().save(str(path))
    return path


def test_lists_layers(town):
    town.run("CREATE VIEW mixed AS SELECT id, geom::geometry FROM paths UNION SELECT -id, ST_Centroid(geom) FROM parks")
    listed = {(table.tableName(), table.geometryColumn(), QgsWkbTypes.displayString(kind.wkbType), kind.crs.authid())
              for table in browser(town).tables("public") for kind in table.geometryColumnTypes()}
    assert listed >= {
        ("parks", "geom", "MultiPolygon", MERCATOR), ("ponds", "geom", "CurvePolygon", MERCATOR),
        ("paths", "geom", "LineStringZ", MERCATOR), ("trees", "geog", "Point", "EPSG:4326"),
        ("mixed", "geom", "LineStringZ", MERCATOR), ("mixed", "geom", "Point", MERCATOR)}


@pytest.mark.parametrize("estimate", [False, True])
@pytest.mark.parametrize("table, extent", [("parks", (10, 10, 950, 950)), ("ponds", (10, 50, 90, 90))])
def test_extent(town, table, extent, estimate):
    found = open_layer(town, table, estimate=estimate).extent()
    assert found.toRectF().getCoords() == pytest.approx(extent, abs=5 * estimate)


@pytest.mark.parametrize("name, table, column", [
    ("parks", "parks", "geom"), ("ponds", "ponds", "geom"), ("paths", "paths", "geom"), ("trees", "trees", "geog"),
    ("parks", "(SELECT id, ST_Transform(geom, 4326) AS geom FROM parks)", "geom"),
], ids=["areas", "curves", "lines", "geography", "query"])
def test_draws(town, tmp_path, name, table, column):
    assert_shows(draw(open_layer(town, table, column), tmp_path / "map.png"), name)


def test_draws_what_the_server_simplifies(town, sent, tmp_path):
    layer = open_layer(town, "parks")
    method = layer.simplifyMethod()
    method.setSimplifyHints(QgsVectorSimplifyMethod.GeometrySimplification)
    method.setForceLocalOptimization(False)
    layer.setSimplifyMethod(method)
    assert_shows(draw(layer, tmp_path / "map.png"), "parks")
    assert "st_removerepeatedpoints" in sent()


@pytest.mark.parametrize("table, x, y, names", [
    ("parks", 15, 15, ["Green"]), ("parks", 25, 25, []), ("ponds", 30, 88, ["Round"]), ("ponds", 12, 88, [])])
def test_picks(town, table, x, y, names):
    request = QgsFeatureRequest(QgsRectangle(x, y, x + 1, y + 1)).setFlags(QgsFeatureRequest.ExactIntersect)
    assert [found["name"] for found in open_layer(town, table).getFeatures(request)] == names


def test_edits(town):
    town.run("CREATE TABLE plots (id serial PRIMARY KEY, name text, geom geometry(MultiPolygon, 3857));"
             "INSERT INTO plots (name, geom) SELECT name, geom FROM parks ORDER BY name")
    layer = open_layer(town, "plots")
    with edit(layer):
        assert layer.moveVertex(960, 890, 1, 1) and layer.deleteFeature(2)
        assert layer.addFeature(feature(layer, "New", "POLYGON((0 0,1 0,1 1,0 0))"))
    assert town.rows("SELECT name, ST_AsEWKT(geom) FROM plots ORDER BY id") == [
        ("Far", "SRID=3857;MULTIPOLYGON(((900 900,960 890,950 950,900 900)))"),
        ("New", "SRID=3857;MULTIPOLYGON(((0 0,1 0,1 1,0 0)))")]


def test_exports_overwrites_and_deletes(town):
    for kind, wkt in ("Point", "POINT(1 2)"), ("LineStringZM", "LINESTRING(0 0 1 2,3 4 5 6)"):
        export(town, "exported", kind, wkt)
        assert town.column_type("exported", "geom") == f"geometry({kind},3857)"
        assert town.values("SELECT ST_AsEWKT(geom) FROM exported") == [f"SRID=3857;{wkt}"]
    browser(town).dropVectorTable("public", "exported")
    assert town.values("SELECT to_regclass('exported')") == [None]


def test_a_curved_layer_keeps_its_arcs(town):
    export(town, "lenses", "CurvePolygon", LENS)
    assert town.column_type("lenses", "geom") == "geometry(CurvePolygon,3857)"
    assert town.values("SELECT ST_AsText(geom) FROM lenses") == [LENS]
    layer = open_layer(town, "lenses")
    with edit(layer):
        assert layer.moveVertex(2, 2, 1, 1) and layer.moveVertex(2, -2, 1, 3)
    assert town.rows("SELECT ST_AsText(geom), ST_Area(geom) FROM lenses") == [
        ("CURVEPOLYGON(CIRCULARSTRING(0 0,2 2,4 0,2 -2,0 0))", pytest.approx(4 * math.pi, rel=1e-3))]
