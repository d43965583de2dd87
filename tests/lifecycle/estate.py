"""What must be the same after the database of estate.sql has been moved."""
import psycopg
import pytest

from support import HERE

SCRIPT = (HERE / "estate.sql").read_text()

TABLES = ["places", "shapes", "sundries", "spread_0", "spread_1", "districts", "near_rome", "archive.places"]

QUERIES = [f"SELECT t::text FROM {table} t ORDER BY id" for table in TABLES] + [
    "SELECT count(*), md5(string_agg(s::text, '' ORDER BY srid)) FROM spatial_ref_sys s",
    "SELECT ST_Transform(geom, 910001), ST_Transform(geom, 2154) FROM places ORDER BY id LIMIT 5",
    "SELECT * FROM geometry_columns ORDER BY 2, 3, 4",
    "SELECT * FROM geography_columns ORDER BY 2, 3, 4",
    "SELECT indexdef FROM pg_indexes WHERE schemaname = 'public' ORDER BY 1",
    "SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 'public'::regnamespace ORDER BY 1",
]

SEARCHES = {
    "places_plane": "places WHERE ST_DWithin(geom, ST_Point(10, 45, 4326), 1)",
    "places_globe": "near_rome",
    "places_own_system": "places WHERE ST_DWithin(ST_Transform(geom, 910001), ST_Point(0, 0, 910001), 50000)",
    "places_btree": "places WHERE geom <= ST_Point(10, 45, 4326)",
    "places_hash": "places WHERE geog = 'POINT(10 45)'",
    "shapes_all_axes": "shapes WHERE geom &&& 'POINT Z(0.5 0.5 0.5)'",
    "shapes_envelope": "shapes WHERE id > 6 AND ST_Envelope(geom) && 'POINT(3 3)'::geometry",
    "districts_plane": "districts WHERE ST_Intersects(geom, ST_Point(0, 0, 910001))",
}


def build(server, owner="postgres"):
    db = server.new_database(owner=owner)
    db.script(SCRIPT)
    return db


def contents(db):
    db.run("SET search_path = public, gis")
    # The catalog views start with the database's name.
    return {query: [[field for field in row if field != db.name] for row in db.rows(query)] for query in QUERIES}


def assert_whole(db, expected):
    for query, rows in contents(db).items():
        assert rows == expected[query] != [], query
    for index, search in SEARCHES.items():
        db.assert_index_agrees(index, f"SELECT id FROM {search} ORDER BY id + 0")


def assert_rules_hold(db):
    with db.connection.transaction(force_rollback=True):
        new = "INSERT INTO places VALUES (-1, 'POINT(1 1)') RETURNING round(ST_X(mercator))"
        assert db.value(new) == 111319
        db.run("REFRESH MATERIALIZED VIEW districts")
        db.run("INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (910002, '+proj=eqc')")
    with pytest.raises(psycopg.errors.CheckViolation):
        db.run("INSERT INTO places VALUES (-1, 'POINT(-1 1)')")
    with pytest.raises(psycopg.errors.ExclusionViolation):
        db.run("INSERT INTO sundries SELECT 2, plot FROM sundries")
