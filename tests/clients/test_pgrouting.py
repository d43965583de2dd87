import pytest

pytestmark = pytest.mark.usefixtures("sent")

# Two streets that cross at (5 0) without a vertex there, and a longer way round between two of their ends.
STREETS = """
    CREATE EXTENSION pgrouting CASCADE;
    CREATE TABLE streets (id serial PRIMARY KEY, source int, target int, the_geom geometry(LineString, 3857));
    INSERT INTO streets (the_geom) VALUES
      ('LINESTRING(0 0,10 0)'), ('LINESTRING(5 -3,5 4)'), ('LINESTRING(0 0.0001,0 9,5 9,5 4)');
    SELECT pgr_createTopology('streets', 0.001);
    SELECT pgr_nodeNetwork('streets', 0.001);
    SELECT pgr_createTopology('streets_noded', 0.001)"""
GEOMETRIES = "SELECT id, the_geom AS geom FROM streets"


@pytest.fixture(scope="module")
def extension():
    """pgRouting requires the alias, which creates spatial."""
    return None


@pytest.fixture(scope="module", autouse=True)
def streets(db):
    db.run(STREETS)


def route(db, table, start, end):
    """The length of each edge on the shortest way."""
    edges = f"SELECT id, source, target, ST_Length(the_geom) AS cost FROM {table}"
    nearest = f"(SELECT id FROM {table}_vertices_pgr ORDER BY the_geom <-> ST_Point(%s, %s, 3857) LIMIT 1)"
    return db.values(f"SELECT cost FROM pgr_dijkstra(%s, {nearest}, {nearest}, false) WHERE edge > 0 ORDER BY seq",
                     edges, *start, *end)


def test_routes_join_at_ends_within_the_tolerance(db):
    assert route(db, "streets", (10, 0), (5, -3)) == pytest.approx([10, 18.9999, 7])


def test_routes_turn_at_crossings_once_noded(db):
    assert route(db, "streets_noded", (10, 0), (5, -3)) == pytest.approx([5, 3])


def test_analysis_finds_dead_ends(db):
    assert db.values("SELECT pgr_analyzeGraph('streets', 0.001)") == ["OK"]
    assert db.values("SELECT ST_AsText(the_geom) FROM streets_vertices_pgr WHERE cnt = 1 ORDER BY 1") == [
        "POINT(10 0)", "POINT(5 -3)"]


def test_vertices_are_extracted(db):
    assert db.rows("SELECT x, y FROM pgr_extractVertices(%s) ORDER BY 1, 2", GEOMETRIES) == [
        (0, 0), (0, 0.0001), (5, -3), (5, 4), (10, 0)]


def test_close_edges(db):
    assert db.rows("SELECT edge_id, fraction, side, distance"
                   " FROM pgr_findCloseEdges(%s, ST_Point(8, 1, 3857), 2, partial => false)", GEOMETRIES) == [
        (1, pytest.approx(0.8), "l", 1)]


def test_alpha_shape(db):
    assert db.values("SELECT ST_Area(pgr_alphaShape('MULTIPOINT(0 0,4 0,4 4,0 4,2 2,2 50)', 3))") == [16]
