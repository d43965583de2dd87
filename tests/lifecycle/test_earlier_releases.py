"""The two promises, held against what each earlier release's own library wrote and answered."""
import re
from types import SimpleNamespace

import psycopg
import pytest

import estate
import interface
import releases
import spellings
from support import PROJECT, Server, command

OWNER = "keeper"
CREATE = "CREATE EXTENSION IF NOT EXISTS spatial WITH SCHEMA gis"


def examples(db):
    comments = db.values("SELECT description FROM pg_description WHERE description ~ 'Example: '")
    found = [example for comment in comments for example in re.findall(r"Example: (.*) => ", comment)]
    return [example if re.match("(SELECT|WITH|CREATE) ", example) else f"SELECT {example}"
            for example in found if example != "spatial_version()"]


def answer(db, example):
    """The types and the text of its last statement's rows. What it changes is undone."""
    with db.connection.transaction(force_rollback=True):
        cursor = db.run(example)
        while cursor.nextset():
            pass
        result = cursor.pgresult
        cells = [result.get_value(row, n) for row in range(result.ntuples) for n in range(result.nfields)]
        return db.values("SELECT unnest(%s::oid[])::regtype::text", [c.type_code for c in cursor.description]), cells


@pytest.fixture(scope="module", params=releases.COMMITS)
def release(request):
    """What a release made and said, and its data directory, running under today's library."""
    checkout = releases.built(request.param)
    with Server() as server:
        with estate.build(server.create(checkout=checkout).with_alias(checkout), OWNER) as db:
            db.run("CREATE EXTENSION postgis SCHEMA gis")
            made = SimpleNamespace(
                version=request.param, checkout=checkout, server=server, database=db.name, contents=estate.contents(db),
                dump=command("pg_dump", db.dsn), answers={example: answer(db, example) for example in examples(db)},
                calls=spellings.resolved(db), promises=interface.promises(db))
        assert len(made.answers) > 200 and len(made.calls) > 10_000
        server.stop()
        server.stage()
        server.with_alias().start()
        yield made


def copy(release):
    """The database as the release left it, file for file."""
    db = release.server.new_database(owner=OWNER, template=release.database)
    db.run("SET search_path = public, gis")
    assert db.value("SELECT spatial_version()") == release.version
    return db


@pytest.fixture
def upgraded(release):
    with copy(release) as db:
        db.run("ALTER EXTENSION spatial UPDATE")
        yield db


@pytest.fixture(scope="module")
def new_definitions(release):
    with release.server.new_database(owner=OWNER) as db:
        db.run("CREATE SCHEMA gis; CREATE EXTENSION spatial SCHEMA gis")
        return interface.definitions(db)


def assert_as_it_was(db, release):
    estate.assert_whole(db, release.contents)
    estate.assert_rules_hold(db)
    assert {example: answer(db, example) for example in release.answers} == release.answers


def test_the_released_script_has_not_changed(release):
    name = f"spatial--{release.version}.sql"
    assert (PROJECT / "sql/releases" / name).read_bytes() == (release.checkout / "sql" / name).read_bytes()


def test_the_library_has_every_released_symbol(release):
    with release.server.new_database(f"spatial VERSION '{release.version}'") as db:
        # Declaring a function looks its symbol up, unless it is done in an extension's script.
        assert db.rows("SELECT fmgr_c_validator(oid) FROM pg_proc WHERE probin = '$libdir/spatial'")


def test_the_data_directory_before_the_update(release):
    with copy(release) as db:
        assert_as_it_was(db, release)


def test_the_data_directory_after_the_update(release, upgraded):
    assert upgraded.value("SELECT spatial_version()") not in releases.COMMITS
    assert_as_it_was(upgraded, release)


def test_the_update_warns_of_what_keeps_a_corrected_result(release):
    with copy(release) as db:
        db.run("CREATE VIEW keeps_nothing AS SELECT ST_Transform(geom, 3857) FROM places")
        warnings = []
        db.connection.add_notice_handler(lambda notice: warnings.append(notice.message_primary))
        db.run("ALTER EXTENSION spatial UPDATE")
    keepers = ["places_geom_check", "column mercator", "index public.places_own_system", "view public.districts"]
    assert len(warnings) == len(keepers) and all(keeper in "".join(warnings) for keeper in keepers), warnings


def test_the_dump_restores(release):
    with release.server.new_database(owner=OWNER) as db:
        db.script(release.dump)
        assert_as_it_was(db, release)


def test_the_dump_restores_onto_its_own_version_and_updates(release):
    with release.server.new_database(owner=OWNER) as db:
        db.script(release.dump.replace(CREATE, f"{CREATE} VERSION '{release.version}'"))
        assert db.value("SELECT gis.spatial_version()") == release.version
        assert_as_it_was(db, release)
        db.run("ALTER EXTENSION spatial UPDATE")
        assert_as_it_was(db, release)


def test_an_upgraded_database_is_as_a_new_one(release, upgraded, new_definitions):
    assert interface.differences(new_definitions, interface.definitions(upgraded)) == []
    assert release.promises - interface.promises(upgraded) == set()


@pytest.mark.parametrize("change", [
    "CREATE OR REPLACE VIEW gis.srs_angular_units (name, radians) AS VALUES ('Radian', 1::float8)",
    "CREATE OR REPLACE FUNCTION gis.spatial_version() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE RETURN 'none'",
    "COMMENT ON FUNCTION ST_Area(geometry) IS 'Another.'",
    "ALTER FUNCTION ST_Area(geometry) COST 12345",
    "ALTER OPERATOR FAMILY gist_geometry_ops_2d USING gist ADD OPERATOR 99 = (integer, integer)",
])
def test_that_comparison_notices(upgraded, new_definitions, change):
    upgraded.as_superuser(change)
    assert interface.differences(new_definitions, interface.definitions(upgraded)) != []


def test_every_call_resolves_as_it_did(release, upgraded):
    assert spellings.broken(upgraded, release.calls) == []


def add_overload(db, signature):
    db.run(f"CREATE FUNCTION gis.{signature} RETURNS float8 LANGUAGE sql RETURN 0")


def calls_of(name, release):
    return {call: meaning for call, meaning in release.calls.items() if call.startswith(f'"{name}"(')}


def test_that_comparison_notices_an_ambiguous_overload_until_companions_save_it(release, upgraded):
    calls = calls_of("st_3dlength", release)
    add_overload(upgraded, "ST_3DLength(geom geography)")
    broken = "\n".join(spellings.broken(upgraded, calls))
    for spelling in "NULL", "$1", "NULL::bytea":
        assert re.search(re.escape(f"({spelling}): ") + ".* is not unique", broken)
    add_overload(upgraded, "ST_3DLength(geom text)")
    add_overload(upgraded, "ST_3DLength(geom bytea)")
    assert spellings.broken(upgraded, calls) == []


@pytest.mark.parametrize("overload", ["ST_3DLength(geom geometry, unit float8 DEFAULT 1)", "ST_3DLength(geom varchar)"])
def test_that_comparison_notices_a_new_default_and_a_captured_call(release, upgraded, overload):
    add_overload(upgraded, overload)
    assert spellings.broken(upgraded, calls_of("st_3dlength", release)) != []


def test_the_library_never_reads_an_argument_that_a_declaration_lacks(upgraded):
    upgraded.as_superuser("CREATE FUNCTION distance_of(geometry) RETURNS float8"
                          " AS '$libdir/spatial', 'st_distance' LANGUAGE c")
    with pytest.raises(psycopg.errors.InvalidFunctionDefinition, match="1 of the 2 arguments"):
        upgraded.run("SELECT distance_of('POINT(1 2)')")
