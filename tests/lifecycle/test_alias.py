"""The extension named `postgis`, as an owner who is no superuser creates, drops, dumps and upgrades it."""
import psycopg
import pytest

from support import Server, command

EXTENSIONS = """
    SELECT extname, extnamespace::regnamespace::text, extowner::regrole::text FROM pg_extension
    WHERE extname <> 'plpgsql' ORDER BY 1"""
DEPENDENCIES = """
    SELECT pg_describe_object(classid, objid, 0), pg_describe_object(refclassid, refobjid, 0), deptype::text
    FROM pg_depend, pg_extension e
    WHERE extname = 'postgis' AND (e.tableoid, e.oid) IN ((classid, objid), (refclassid, refobjid)) ORDER BY 2"""


@pytest.fixture
def db(server):
    with server.with_alias().new_database(owner="keeper") as db:
        db.run("CREATE SCHEMA gis")
        yield db


def assert_installed(db, schema, alias_schema=None, owner="keeper"):
    """The alias holds nothing and depends on spatial, which works."""
    alias_schema = alias_schema or schema
    assert db.rows(EXTENSIONS) == [("postgis", alias_schema, owner), ("spatial", schema, owner)]
    assert db.rows(DEPENDENCIES) == [("extension postgis", "extension spatial", "n"),
                                     ("extension postgis", f"schema {alias_schema.strip(chr(34))}", "n")]
    assert db.rows("SELECT FROM pg_proc WHERE prosrc = 'spatial_require'") == []
    assert db.value(f"SELECT {schema}.ST_Length('LINESTRING(0 0,3 4)')") == 5


@pytest.mark.parametrize("statement, schema", [
    ("CREATE EXTENSION postgis", "public"),
    ("CREATE EXTENSION IF NOT EXISTS postgis CASCADE", "public"),
    ("CREATE EXTENSION IF NOT EXISTS postgis WITH SCHEMA gis VERSION '3.3.2'", "gis"),
    ("SET search_path = gis; CREATE EXTENSION postgis", "gis"),
    ('CREATE SCHEMA "a; (ü"; CREATE EXTENSION postgis SCHEMA "a; (ü" CASCADE', '"a; (ü"'),
])
def test_a_new_database_gets_both(db, statement, schema):
    db.run(statement)
    db.run("CREATE EXTENSION IF NOT EXISTS postgis; ALTER EXTENSION postgis UPDATE")
    assert_installed(db, schema)
    assert db.value("SELECT current_user") == "keeper"


@pytest.mark.parametrize("schema", ["public", "gis"])
def test_spatial_stays_as_it_is(db, schema):
    warnings = []
    db.connection.add_notice_handler(lambda notice: warnings.append(notice.message_hint))
    db.run(f"CREATE EXTENSION spatial SCHEMA {schema} VERSION '1.0'; CREATE EXTENSION postgis")
    assert_installed(db, schema, "public")
    assert db.value(f"SELECT {schema}.spatial_version()") == "1.0"
    advice = "ALTER EXTENSION postgis SET SCHEMA gis"
    assert [advice in hint for hint in warnings] == ([True] if schema == "gis" else [])
    db.run(advice)
    assert_installed(db, schema, "gis")


def test_a_drop_takes_only_the_name(db):
    db.run("CREATE EXTENSION postgis; CREATE TABLE sites AS SELECT ST_Point(1, 2) AS geom")
    db.run("DROP EXTENSION postgis CASCADE")
    assert db.value("SELECT ST_AsText(geom) FROM sites") == "POINT(1 2)"
    db.run("CREATE EXTENSION postgis; DROP TABLE sites")
    with pytest.raises(psycopg.errors.DependentObjectsStillExist, match="postgis depends on extension spatial"):
        db.run("DROP EXTENSION spatial")
    db.run("DROP EXTENSION postgis, spatial")
    assert db.rows(EXTENSIONS) == []


def test_a_failure_leaves_nothing_behind(db):
    db.run("CREATE TABLE spatial_ref_sys ()")
    with db.connection.transaction():
        with pytest.raises(psycopg.errors.DuplicateTable), db.connection.transaction():
            db.run("CREATE EXTENSION postgis")
        assert db.rows(EXTENSIONS) == []
        assert db.value("SELECT current_user") == "keeper"
        db.run("CREATE EXTENSION postgis SCHEMA gis")
    assert_installed(db, "gis")


def test_the_owner_is_whoever_runs_the_statement(db):
    db.run("CREATE PROCEDURE set_up() SECURITY DEFINER LANGUAGE sql AS 'CREATE EXTENSION postgis'")
    with db.server.connect(db.name) as superuser:
        superuser.run("CALL set_up()")
    assert_installed(db, "public")


def test_it_needs_the_right_to_create_spatial(db):
    (control,) = db.server.folder.glob("stage/**/spatial.control")
    trusted = control.read_text()
    control.write_text(trusted.replace("trusted = true", "trusted = false"))
    try:
        with pytest.raises(psycopg.errors.InsufficientPrivilege, match='create extension "spatial"'):
            db.run("CREATE EXTENSION postgis")
    finally:
        control.write_text(trusted)


def test_its_function_does_nothing_outside_a_script(db):
    with db.server.connect(db.name) as superuser:
        superuser.run("CREATE FUNCTION spatial_require() RETURNS void AS '$libdir/spatial' LANGUAGE c")
    with pytest.raises(psycopg.errors.FeatureNotSupported):
        db.run("SELECT spatial_require()")


@pytest.mark.parametrize("alias_schema", ["gis", "public"])
def test_a_dump_restores(db, alias_schema):
    db.run(f"CREATE EXTENSION spatial SCHEMA gis; CREATE EXTENSION postgis SCHEMA {alias_schema}")
    db.run("CREATE TABLE sites AS SELECT gis.ST_Point(1, 2) AS geom")
    with db.server.new_database(owner="keeper") as target:
        target.script(command("pg_dump", db.dsn))
        target.script(command("pg_dump", "--clean", db.dsn))
        assert_installed(target, "gis", alias_schema)
        assert target.value("SELECT gis.ST_AsText(geom) FROM sites") == "POINT(1 2)"


def test_pg_upgrade_keeps_it():
    with Server() as old, Server() as new:
        with old.create().with_alias().new_database("postgis", owner="keeper") as db:
            assert_installed(db, "public")
        old.stop()
        new.create().with_alias().stop()
        programs = command("pg_config", "--bindir").strip()
        new.tool("pg_upgrade", "--no-sync", "-b", programs, "-B", programs, "-d", old.data, "-D", new.data)
        new.start()
        with new.connect(db.name, "keeper") as db:
            assert_installed(db, "public", owner="postgres")  # pg_upgrade keeps no extension's owner.
