"""From version 18, pg_dump and pg_upgrade carry over the server's statistics, and leave the spatial ones behind."""
import pytest

from support import Server, command

pytestmark = pytest.mark.skipif(int(command("pg_config", "--version").split()[1][:2]) < 18,
                                reason="older servers carry over no statistics")

SEARCH = "SELECT FROM dots WHERE geom && ST_MakeEnvelope(0, 0, 10, 10)"
EXTENT = "SELECT ST_EstimatedExtent('dots', 'geom')"


def analyzed_database(server):
    db = server.new_database("spatial")
    db.run("""SELECT setseed(0.5);
              CREATE TABLE dots AS
                SELECT ST_Point(100 * random() ^ 2, 100 * random() ^ 2) AS geom FROM generate_series(1, 5000);
              ANALYZE dots""")
    return db


def assert_estimates_do_without(db):
    command("vacuumdb", "--analyze-only", "--missing-stats-only", "-d", db.dsn)
    assert db.value(EXTENT) is None
    estimate = db.value(f"EXPLAIN (FORMAT JSON) {SEARCH}")[0]["Plan"]["Plan Rows"]
    assert 0.5 < estimate / len(db.rows(SEARCH)) < 2
    command("vacuumdb", "--analyze-only", "-d", db.dsn)
    assert db.value(EXTENT) is not None


def test_after_a_restore(server):
    with analyzed_database(server) as original, server.new_database() as restored:
        restored.script(command("pg_dump", "--statistics", original.dsn))
        assert_estimates_do_without(restored)


def test_after_pg_upgrade():
    with Server() as old, Server() as new:
        with analyzed_database(old.create()) as db:
            name = db.name
            # pg_upgrade loads each library by this name, and a staged one is not in $libdir.
            db.run("UPDATE pg_proc SET probin = 'spatial' WHERE probin = '$libdir/spatial'")
        old.stop()
        new.create().stop()
        programs = command("pg_config", "--bindir").strip()
        new.tool("pg_upgrade", "--no-sync", "-b", programs, "-B", programs, "-d", old.data, "-D", new.data)
        new.start()
        with new.connect(name) as db:
            assert_estimates_do_without(db)
