"""pg_upgrade keeps the files of tables and indexes, and makes the extension's objects anew around them."""
import pytest

import estate
from support import Server, command

# The server computes these constants as it makes the objects, when spatial_ref_sys is still empty.
CONSTANTS = """
    CREATE INDEX places_in_the_north ON places (id)
      WHERE geom && ST_Transform(ST_MakeEnvelope(0, 6e6, 3e6, 7e6, 3857), 4326);
    CREATE TABLE sites (
      geom geometry,
      from_origin float8 GENERATED ALWAYS AS (geom <-> ST_Transform(ST_Point(10, 45, 4326), 910001)) STORED);
    CREATE INDEX sites_in_france ON sites (from_origin) WHERE geom && ST_MakeBox2D(
      ST_Transform(ST_Point(2, 48, 4326), 3857), ST_Transform(ST_Point(3, 49, 4326), 3857));
    -- Any answers but the true ones divide by zero.
    CREATE INDEX sites_by_truth ON sites (from_origin) WHERE from_origin > 1 / (
      round(ST_X(ST_Transform(ST_Point(2, 48, 4326), 3857))) = 222639
      AND round(ST_Distance(ST_Point(0, 0, 4258)::geography, ST_Point(1, 0, 4258)::geography)) = 111319
      AND ST_AsGeoJSON(ST_Point(0, 0, 102003)) LIKE '%ESRI:102003%')::int;
    -- From a system of one's own, and on through other calls.
    CREATE INDEX sites_near_home ON sites (from_origin) WHERE geom && ST_MakeBox2D(
      ST_Transform(ST_Transform(ST_Point(2, 48, 4326), 910001), 3857),
      ST_Transform(ST_Transform(ST_Point(2e5, 3e5, 910001), 4326)::geography::geometry, 3857))
      AND ST_AsGML(ST_Point(1, 2, 910001)) <> '';
"""


@pytest.fixture(scope="module")
def upgraded():
    with Server() as old, Server() as new:
        with estate.build(old.create(), owner="keeper") as db:
            db.run("SET search_path = public, gis")
            db.run(CONSTANTS)
            before = estate.contents(db)
        old.stop()
        new.create().stop()
        programs = command("pg_config", "--bindir").strip()
        try:
            new.tool("pg_upgrade", "--no-sync", "-b", programs, "-B", programs, "-d", old.data, "-D", new.data)
        finally:
            for log in new.data.glob("pg_upgrade_output.d/*/log/pg_upgrade_dump_*.log"):  # Only a failure leaves them.
                print(*(line for line in log.read_text().splitlines() if "ERROR" in line))
        new.start()
        with new.connect(db.name, "keeper") as db:
            db.run("SET search_path = public, gis")
            yield db, before


def test_rows_and_indexes_are_kept(upgraded):
    db, before = upgraded
    estate.assert_whole(db, before)
    estate.assert_rules_hold(db)
    assert db.value("INSERT INTO sites VALUES (ST_Point(3, 4, 910001)) RETURNING from_origin") == pytest.approx(5)


def test_statistics_are_rebuilt(upgraded):
    db, _ = upgraded
    db.run("ANALYZE places")
    assert db.value("SELECT ST_EstimatedExtent('places', 'geom')::geometry ~ ST_Point(18, 49, 4326)")
    search = "SELECT * FROM places WHERE ST_DWithin(geom, ST_Point(10, 45, 4326), 0.5)"
    assert "places_plane" in db.plan(search)
    estimate = db.value(f"EXPLAIN (FORMAT JSON) {search}")[0]["Plan"]["Plan Rows"]
    assert estimate == pytest.approx(len(db.rows(search)), rel=0.6)


def test_a_later_dump_holds_only_own_systems(upgraded):
    db, _ = upgraded
    dump = command("pg_dump", "--data-only", "--inserts", "-t", "gis.spatial_ref_sys", db.dsn)
    assert dump.count("INSERT INTO") == 2
