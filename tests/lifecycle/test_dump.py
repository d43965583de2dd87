"""A dump restores to the same database, made and restored by an owner who is no superuser."""
import subprocess

import pytest

import estate
from support import command


@pytest.fixture(scope="module")
def source(server):
    with estate.build(server, owner="keeper") as db:
        yield db


@pytest.fixture
def target(other_server):
    with other_server.new_database(owner="keeper") as db:
        yield db


def restore_systems_first(target, dump):
    """The steps of docs/reference-systems.md."""
    restore = ["pg_restore", "--exit-on-error", "-d", target.dsn]
    command(*restore, "--section=pre-data", dump)
    command(*restore, "--data-only", "-t", "spatial_ref_sys", dump)
    command(*restore, "--section=data", "--section=post-data", "--jobs=3", dump)


def assert_restored(source, target):
    estate.assert_whole(target, estate.contents(source))
    estate.assert_rules_hold(target)


def test_plain(source, target):
    dump = command("pg_dump", source.dsn)
    own_systems = dump.split("COPY gis.spatial_ref_sys")[1].split("\\.")[0].splitlines()[1:]
    assert sorted(row.split()[0] for row in own_systems) == ["2154", "910001"]
    target.script(dump)
    assert_restored(source, target)


def test_custom(source, target, tmp_path):
    command("pg_dump", "-Fc", "-f", tmp_path / "dump", source.dsn)
    command("pg_restore", "--single-transaction", "-d", target.dsn, tmp_path / "dump")
    assert_restored(source, target)


def test_directory_in_parallel(source, target, tmp_path):
    command("pg_dump", "-Fd", "--jobs=2", "-f", tmp_path / "dump", source.dsn)
    restore_systems_first(target, tmp_path / "dump")
    assert_restored(source, target)


def test_by_a_superuser(source, target):
    """A dump does not say who created the extension, but the database's owner may still change spatial_ref_sys."""
    with source.server.connect(source.name) as dumper, target.server.connect(target.name) as restorer:
        restorer.script(command("pg_dump", dumper.dsn))
        assert target.value("SELECT has_table_privilege('gis.spatial_ref_sys', 'INSERT')")
    assert_restored(source, target)


@pytest.mark.parametrize("writer", ["ST_AsGeoJSON(geom)", "ST_AsGML(geom)", "geom::jsonb"])
def test_generated_text_names_an_own_system_or_fails(server, target, tmp_path, writer):
    with server.new_database("spatial", owner="keeper") as db:
        db.run(f"""
            INSERT INTO spatial_ref_sys VALUES (910001, 'OURS', 7, NULL, '+proj=eqc +R=6378137');
            CREATE TABLE named (geom geometry, written text GENERATED ALWAYS AS ({writer}) STORED);
            INSERT INTO named VALUES ('SRID=910001;POINT(1 2)')""")
        command("pg_dump", "-Fc", "-f", tmp_path / "dump", db.dsn)

    with pytest.raises(RuntimeError, match="SRID 910001 is not in spatial_ref_sys"):
        command("pg_restore", "--single-transaction", "-d", target.dsn, tmp_path / "dump")
    restore_systems_first(target, tmp_path / "dump")
    assert "OURS:7" in target.value("SELECT written FROM named")


def test_geography_in_systems_that_only_a_restore_takes(server, target):
    """Release 1.0 stored these."""
    with server.new_database("spatial", owner="keeper") as db:
        db.run("""
            SET check_function_bodies = off;
            CREATE TABLE odd (grads geography(Point, 4807), links geography DEFAULT 'SRID=3139;POINT(3 4)',
              geom geometry, derived geography GENERATED ALWAYS AS (geom::geography) STORED);
            CREATE INDEX ON odd USING gist (grads);
            INSERT INTO odd (grads, geom) VALUES ('SRID=4807;POINT(1 2)', 'SRID=4807;POINT(5 6)')""")
        target.script(command("pg_dump", db.dsn))
    assert target.rows("SELECT ST_AsEWKT(grads), ST_AsEWKT(links), ST_AsEWKT(derived) FROM odd") == [
        ("SRID=4807;POINT(1 2)", "SRID=3139;POINT(3 4)", "SRID=4807;POINT(5 6)")]
    assert target.value("SELECT ST_SRID(ST_Transform(grads::geometry, 4326)::geography) FROM odd") == 4326


def test_tables_that_need_an_own_system_to_load(server, target, tmp_path):
    with server.new_database("spatial", owner="keeper") as db:
        db.run("""
            INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (910001, '+proj=eqc +R=6378137');
            CREATE TABLE checked (geom geometry CHECK (ST_X(ST_Transform(geom, 910001)) > 0));
            CREATE TABLE derived (geom geometry, own geometry GENERATED ALWAYS AS (ST_Transform(geom, 910001)) STORED);
            INSERT INTO checked VALUES ('SRID=4326;POINT(1 2)');
            INSERT INTO derived VALUES ('SRID=4326;POINT(1 2)')""")
        command("pg_dump", "-Fc", "-f", tmp_path / "dump", db.dsn)

    # In one step they load too early, and the restore says so.
    plain = ["pg_restore", "--single-transaction", "-d", target.dsn, tmp_path / "dump"]
    failed = subprocess.run(plain, capture_output=True, text=True)
    assert failed.returncode != 0 and "SRID 910001 is not in spatial_ref_sys" in failed.stderr

    restore_systems_first(target, tmp_path / "dump")
    assert target.rows("SELECT ST_AsText(checked.geom), ST_AsText(own, 0) FROM checked, derived") == [
        ("POINT(1 2)", "POINT(111319 222639)")]
