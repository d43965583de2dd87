"""Dumps of PostGIS databases restore here, and the reverse, by the steps in docs/postgis.md."""
import os

import pytest

from before_moving import before_moving
from support import EXAMPLES, HERE, Database, command

QUERIES = [
    "SELECT name, ST_AsEWKB(geom) FROM countries",
    "SELECT name, ST_AsEWKB(geog::geometry) FROM cities",
    "SELECT ST_AsEWKB(geom), many::text, extent::text FROM samples",
    "SELECT name, ST_AsEWKB(route::geometry), ST_AsEWKB(geom), ST_AsEWKB(flat) FROM survey.marks",
    "SELECT name, ST_AsEWKB(geog::geometry) FROM near_rome",
    "SELECT continent, extent::text FROM extents",
    "SELECT name, country, ST_AsEWKB(geom) FROM located",
    "SELECT id, ST_AsEWKB(geom), ST_AsEWKB(border), ST_AsEWKB(pond) FROM parcels",
    "SELECT id, st_hasarc, GeometryType(geom), GeometryType(pond) FROM parcel_outlines",
    "SELECT id, ST_AsEWKB(geom), geog::text, solid::text FROM trips",
    "SELECT ST_LengthSpheroid('LINESTRING(0 0,1 1)', figure)::int FROM trips",
    "SELECT at, ST_AsEWKB(geom), geog::text FROM fixes",
    "SELECT * FROM fixes_aloft",
    "SELECT at FROM fixes WHERE ST_DWithin(geog, 'POINT(9 4.5)', 5000) OR ST_DWithin(geom, ST_Point(12, 6, 4326), 0.1)",
    "SELECT name, ST_AsEWKB(geom) FROM districts",
    "SELECT * FROM spatial_ref_sys WHERE srid = 910001",
    "SELECT f_table_schema, f_table_name, f_geometry_column, coord_dimension, srid, type FROM geometry_columns",
    "SELECT f_table_schema, f_table_name, f_geography_column, coord_dimension, srid, type FROM geography_columns",
    "SELECT indexdef FROM pg_indexes WHERE schemaname IN ('public', 'survey') AND tablename <> 'spatial_ref_sys'",
]


@pytest.fixture
def ours():
    """A new database, with nothing in it."""
    with Database(os.environ["PGHOST"]) as database:
        yield database


@pytest.fixture
def postgis():
    with Database(os.environ["POSTGIS_HOST"], extension="postgis") as database:
        yield database


def dump_without(extension, database, *options):
    lines = f"^(CREATE|COMMENT ON) EXTENSION (IF NOT EXISTS )?{extension} "
    return command("grep", "-avE", lines, input=command("pg_dump", *options, database.dsn))


def fill(database):
    for script in "atlas.sql", "lived_in.sql":
        database.script((HERE / script).read_text(), cwd=EXAMPLES)


def assert_alike(ours, postgis):
    assert "spatial, not PostGIS" in ours.values("SELECT postgis_full_version()")[0]
    assert "spatial" not in postgis.values("SELECT extname FROM pg_extension")
    for database in ours, postgis:
        database.run("SET enable_seqscan = off")
    for query in QUERIES:
        assert sorted(ours.rows(query), key=repr) == sorted(postgis.rows(query), key=repr) != [], query
    for database in ours, postgis:
        assert database.values("SELECT ST_AsEWKT(geom) FROM survey.in_degrees") == ["SRID=4326;POINT(10 0)"]
        assert database.values("SELECT name FROM countries WHERE ST_Covers(geom, ST_Point(8, 9, 4326))") == ["Nigeria"]


def test_from_postgis_and_back(ours, postgis):
    fill(postgis)
    assert [row[0] for row in before_moving(postgis)] == ["none"]
    ours.script(command("pg_dump", postgis.dsn))
    assert_alike(ours, postgis)
    with Database(postgis.host) as again:
        again.script(dump_without("spatial", ours))
        assert_alike(ours, again)


def test_from_postgis_by_pg_restore(ours, postgis, tmp_path):
    fill(postgis)
    command("pg_dump", "-Fc", "-f", tmp_path / "dump", postgis.dsn)
    for section in "pre-data", "data", "post-data":
        command("pg_restore", "--exit-on-error", "--jobs=2", "--section", section, "-d", ours.dsn, tmp_path / "dump")
    assert_alike(ours, postgis)


def test_from_postgis_without_the_alias(ours, postgis):
    fill(postgis)
    ours.run("CREATE EXTENSION spatial")
    ours.script(dump_without("postgis", postgis))
    assert_alike(ours, postgis)


@pytest.mark.parametrize("extension", ["postgis", "spatial"])
def test_to_postgis(ours, postgis, extension):
    ours.run(f"CREATE EXTENSION {extension}")
    fill(ours)
    postgis.script(dump_without("spatial", ours, "--no-privileges"))  # ALL TABLES took in some that PostGIS lacks.
    assert_alike(ours, postgis)
