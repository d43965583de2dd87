"""Streaming and logical replication carry values, indexes and users' reference systems."""
import pytest

import estate
from support import Server, command, wait_until


def test_standby(server):
    with server.new_database() as primary, Server() as follower:
        follower.follow(server)
        # Everything reaches the standby through the WAL.
        primary.script(estate.SCRIPT)

        with follower.connect(primary.name) as standby:
            def catch_up():
                position = primary.value("SELECT pg_current_wal_flush_lsn()::text")
                wait_until(lambda: standby.value("SELECT pg_last_wal_replay_lsn() >= %s::pg_lsn", position))

            catch_up()
            assert standby.value("SELECT pg_is_in_recovery()")
            estate.assert_whole(standby, estate.contents(primary))

            # The standby's session has cached both the large values and the system.
            primary.run("""
                UPDATE shapes SET geom = ST_Translate(geom, 0.1, 0) WHERE id > 11;
                UPDATE spatial_ref_sys SET proj4text = '+proj=eqc +ellps=WGS84 +x_0=1000' WHERE srid = 2154""")
            catch_up()
            estate.assert_whole(standby, estate.contents(primary))
            assert standby.value("SELECT ST_X(ST_Transform(ST_Point(0, 0, 4326), 2154))") == 1000


SCHEMA = """
    CREATE TABLE keyed (id integer PRIMARY KEY, geom geometry(Geometry, 4326), note text);
    CREATE INDEX keyed_own_system ON keyed USING gist (ST_Transform(geom, 910001));
    CREATE TABLE keyless (id integer, geom geometry, geog geography, many geometry[], label annotation_text);
    ALTER TABLE keyless REPLICA IDENTITY FULL;
    CREATE TABLE plain (id integer PRIMARY KEY, flat box2d, solid box3d, figure spheroid);
"""

# The rows of `keyless` in one batch differ only in ways that a loose equality would miss.
BATCH = """
    INSERT INTO keyed SELECT {0} + n, ST_Buffer(ST_Point(n, n, 4326), 1, 1 + n % 2 * 200) FROM generate_series(1, 9) n;
    INSERT INTO keyless
    SELECT {0}, geom, ST_Segmentize('LINESTRING(0 0,90 45)'::geography, 30000), ARRAY[geom, NULL],
           ST_AnnotationText('here', 'POINT(1 2)')
    FROM unnest(ARRAY['POINT(0 0)', 'POINT(-0 0)', 'SRID=4326;POINT(0 0)', 'POINT(NaN 0)', 'POINT EMPTY', 'TIN EMPTY',
                      'LINESTRING(0 0,1 1)', 'LINESTRING(1 1,0 0)', ST_Buffer('POINT(0 0)'::geometry, 1, 200)]) geom;
    INSERT INTO plain VALUES ({0}, 'BOX(0.1 0,1 1)', 'BOX3D(0 0 0,1 1 0.1)', 'SPHEROID["a",6378137,298.25]');
"""

CHANGES = """
    UPDATE keyed SET note = 'its large value is not sent again';
    UPDATE keyed SET geom = ST_Translate(geom, 0.5, 0) WHERE id % 3 = 0;
    DELETE FROM keyed WHERE id % 10 = 5;
    UPDATE keyless SET id = id + 1 WHERE geom IN ('POINT(-0 0)', 'POINT(NaN 0)', 'TIN EMPTY') OR ST_NPoints(geom) > 9;
    DELETE FROM keyless WHERE geom IN ('LINESTRING(1 1,0 0)', 'SRID=4326;POINT(0 0)');
    INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (910002, '+proj=eqc +ellps=WGS84');
    UPDATE spatial_ref_sys SET proj4text = '+proj=eqc +ellps=WGS84 +x_0=1000' WHERE srid = 910002;
"""


def contents(db):
    return [db.values(f"SELECT t::text FROM {table} t ORDER BY 1")
            for table in ["keyed", "keyless", "plain", "(SELECT * FROM spatial_ref_sys WHERE srid > 900000)"]]


@pytest.mark.parametrize("binary", [False, True])
def test_logical(server, other_server, binary):
    with server.new_database("spatial") as source, other_server.new_database("spatial") as copy:
        for db in source, copy:
            db.run(SCHEMA)
        source.run("INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (910001, '+proj=laea +ellps=WGS84')")
        source.run(BATCH.format(10))
        source.run("CREATE PUBLICATION everything FOR ALL TABLES")
        # Tables are first copied in any order, and one has an index that needs the user's system.
        copy.script(command("pg_dump", "--data-only", "-t", "spatial_ref_sys", source.dsn))
        copy.run(f"CREATE SUBSCRIPTION copy CONNECTION '{source.dsn}' PUBLICATION everything"
                 " WITH (disable_on_error = true)")

        def wait_for(condition):
            wait_until(lambda: condition() or not copy.value("SELECT bool_and(subenabled) FROM pg_subscription"))
            assert condition(), other_server.log()[-2000:]

        try:
            wait_for(lambda: copy.value("SELECT bool_and(srsubstate = 'r') FROM pg_subscription_rel"))
            assert contents(copy) == contents(source)
            copy.run(f"ALTER SUBSCRIPTION copy SET (binary = {binary})")  # Boxes are first copied as text.
            source.run(BATCH.format(20))
            source.run(CHANGES)
            wait_for(lambda: copy.rows("SELECT FROM spatial_ref_sys WHERE srid = 910002"))
            assert contents(copy) == contents(source)
            assert copy.value("SELECT ST_X(ST_Transform(ST_Point(0, 0, 4326), 910002))") == 1000
            copy.assert_index_agrees("keyed_own_system", "SELECT id FROM keyed WHERE ST_Transform(geom, 910001)"
                                     " && ST_Point(2e5, 2e5, 910001) ORDER BY id + 0")
        finally:
            copy.run("DROP SUBSCRIPTION copy")
