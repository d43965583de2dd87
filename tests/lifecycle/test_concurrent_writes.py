"""A write through the spatial join waits for another's, rechecks the changed rows, and ends as a nested loop does."""
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from support import wait_until

# Zone z covers the longitudes within 4 of 10 z. Stops 1 to 60 lie in zones 1 to 6, and the others in none.
ZONES = """
    CREATE TABLE zones AS
    SELECT z AS id, geom, geom::geography AS geog
    FROM generate_series(1, 9) z, ST_MakeEnvelope(10 * z - 4, -4, 10 * z + 4, 4, 4326) geom;
    CREATE TABLE first_stops AS
    SELECT n AS id, 0 AS zone, 0 AS visits, ST_Point(10 + n % 6 * 10, CASE WHEN n <= 60 THEN 1 ELSE 9 END, 4326) AS geom
    FROM generate_series(1, 80) n;
    CREATE TABLE plain_stops (LIKE first_stops);
    CREATE TABLE parted_stops (LIKE first_stops) PARTITION BY RANGE (id);
    CREATE TABLE low_stops PARTITION OF parted_stops FOR VALUES FROM (MINVALUE) TO (4);
    CREATE TABLE high_stops PARTITION OF parted_stops FOR VALUES FROM (4) TO (MAXVALUE);
"""

# A stop stays in its zone, moves in it, moves to another, leaves all, enters one, loses its place, or goes.
RIVAL = """
    UPDATE {stops} SET visits = 100 WHERE id IN (1, 61);
    UPDATE {stops} SET geom = ST_Translate(geom, 1, 1) WHERE id IN (2, 62);
    UPDATE {stops} SET geom = ST_Translate(geom, 10, 0) WHERE id IN (3, 63);
    UPDATE {stops} SET geom = ST_Translate(geom, 0, 20) WHERE id IN (4, 64);
    UPDATE {stops} SET geom = ST_Translate(geom, 0, -8) WHERE id = 65;
    UPDATE {stops} SET geom = NULL WHERE id IN (5, 66);
    UPDATE {stops} SET geom = 'SRID=4326;POINT EMPTY' WHERE id IN (6, 67);
    DELETE FROM {stops} WHERE id IN (7, 68);
"""

INSIDE = "ST_Contains(z.geom, s.geom)"
WRITES = [
    f"UPDATE {{stops}} s SET zone = z.id, visits = visits + 1 FROM zones z WHERE {INSIDE}",
    "UPDATE {stops} s SET zone = z.id FROM zones z WHERE ST_DWithin(z.geog, s.geom::geography, 1000) AND visits < 100",
    f"UPDATE {{stops}} s SET zone = z.id FROM zones z WHERE {INSIDE} AND z.id / 100 = s.visits",
    f"UPDATE {{stops}} s SET visits = visits + 1 WHERE EXISTS (SELECT FROM zones z WHERE {INSIDE})",
    f"DELETE FROM {{stops}} s USING zones z WHERE {INSIDE}",
    f"DELETE FROM {{stops}} s WHERE NOT EXISTS (SELECT FROM zones z WHERE {INSIDE})",
    f"MERGE INTO {{stops}} s USING zones z ON {INSIDE} WHEN MATCHED AND visits = 100 THEN DELETE"
    " WHEN MATCHED THEN UPDATE SET zone = z.id WHEN NOT MATCHED THEN INSERT VALUES (-z.id, z.id, 0, NULL)",
    f"SELECT s.*, z.id FROM {{stops}} s JOIN zones z ON {INSIDE} FOR UPDATE",
    f"SELECT s.*, z.id FROM {{stops}} s LEFT JOIN zones z ON {INSIDE} FOR SHARE OF s",
]


@pytest.fixture(scope="module")
def db(server):
    with server.new_database("spatial") as database:
        database.run(ZONES)
        yield database


def outcome(db, stops, write, isolation, has_join, zone_count):
    """What the write gives once its rival has committed, and the rows that are left."""
    db.run(f"TRUNCATE {stops}; INSERT INTO {stops} TABLE first_stops; ANALYZE {stops}, zones")
    # The planner packs the side that it believes to be smaller.
    db.run("UPDATE pg_class SET reltuples = %s WHERE oid = 'zones'::regclass", zone_count)
    with db.server.connect(db.name) as rival, db.server.connect(db.name) as writer, ThreadPoolExecutor(1) as thread:
        writer.run(f"SET spatial.enable_join = {has_join}; SET enable_nestloop = {not has_join};"
                   f"SET enable_hashjoin = off; SET enable_mergejoin = off;"
                   f"SET default_transaction_isolation = '{isolation}'")
        assert ("SpatialJoin" in writer.plan(write)) == has_join
        process = writer.connection.info.backend_pid
        with rival.connection.transaction():
            rival.run(RIVAL.format(stops=stops))
            pending = thread.submit(writer.run, write)
            wait_until(lambda: db.value("SELECT pg_blocking_pids(%s)", process) != [])
        try:
            cursor = pending.result()
            result = sorted(cursor.fetchall()) if cursor.description else cursor.rowcount
        except psycopg.errors.SerializationFailure:
            result = "could not serialize"
    return result, db.rows(f"SELECT * FROM {stops} ORDER BY id")


@pytest.mark.parametrize("write", WRITES)
@pytest.mark.parametrize("stops", ["plain_stops", "parted_stops"])
def test_changed_rows_are_rechecked(db, stops, write):
    write = write.format(stops=stops)
    expected = outcome(db, stops, write, "read committed", False, 9)
    assert expected[0] not in (0, [], "could not serialize")
    for zone_count in 9, 10000:
        assert outcome(db, stops, write, "read committed", True, zone_count) == expected


@pytest.mark.parametrize("write", WRITES)
def test_repeatable_read_refuses_changed_rows(db, write):
    write = write.format(stops="plain_stops")
    expected = outcome(db, "plain_stops", write, "repeatable read", False, 9)
    assert expected[0] == "could not serialize"
    assert outcome(db, "plain_stops", write, "repeatable read", True, 9) == expected


def test_an_update_sees_the_rivals_values(db):
    _, rows = outcome(db, "plain_stops", WRITES[0].format(stops="plain_stops"), "read committed", True, 9)
    ids_zones_visits = [row[:3] for row in rows[:7]]
    assert ids_zones_visits == [(1, 2, 101), (2, 3, 1), (3, 0, 0), (4, 0, 0), (5, 0, 0), (6, 0, 0), (8, 3, 1)]
