import mapnik
import pytest

from town import PEN, SIZE, assert_shows

pytestmark = pytest.mark.usefixtures("sent")

STYLES = f"""
<Map background-color="white">
  <Style name="area"><Rule><PolygonSymbolizer fill="black"/></Rule></Style>
  <Style name="line">
    <Rule><LineSymbolizer stroke-width="{PEN}" stroke-linecap="round" stroke-linejoin="round"/></Rule>
  </Style>
  <Style name="dot"><Rule><DotSymbolizer fill="black" width="{PEN}" height="{PEN}"/></Rule></Style>
</Map>"""
ENCODINGS = [
    ({}, "ST_AsBinary"),
    ({"simplify_geometries": True, "simplify_clip_resolution": 10.0}, "ST_ClipByBox2D"),
    ({"twkb_encoding": True}, "ST_AsTWKB"),
]


def source(db, table, **options):
    return mapnik.PostGIS(host=db.host, dbname=db.name, table=table, persist_connection=False, **options)


@pytest.mark.parametrize("options, function", ENCODINGS, ids=["wkb", "simplified", "twkb"])
@pytest.mark.parametrize("name, style, table", [
    ("parks", "area", "parks"),
    ("ponds", "area", "(SELECT ST_CurveToLine(geom) AS geom FROM ponds WHERE geom && !bbox!) AS query"),
    ("paths", "line", "(SELECT ST_Force2D(geom) AS geom FROM paths) AS query"),
    ("trees", "dot", "(SELECT ST_Transform(geog::geometry, 3857) AS geom FROM trees) AS query"),
], ids=["table", "curves", "lines", "geography"])
def test_draws(town, sent, tmp_path, name, style, table, options, function):
    picture = mapnik.Map(SIZE, SIZE)
    mapnik.load_map_from_string(picture, STYLES)
    layer = mapnik.Layer(name)
    layer.datasource = source(town, table, geometry_field="geom", extent=f"0,0,{SIZE},{SIZE}", srid=3857, **options)
    layer.styles.append(style)
    picture.layers.append(layer)
    picture.zoom_to_box(mapnik.Box2d(0, 0, SIZE, SIZE))
    mapnik.render_to_file(picture, str(tmp_path / "map.png"))
    assert_shows(tmp_path / "map.png", name)
    assert function in sent()


def test_finds_the_column_and_its_extent(town):
    parks = source(town, "parks")
    assert parks.geometry_type() == mapnik.DataGeometryType.Polygon
    assert parks.envelope() == mapnik.Box2d(10, 10, 950, 950)
