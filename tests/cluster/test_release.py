"""The SQL interface is the listed one, and the steps of docs/releasing.md lead from each release to the next."""
import difflib
import re
import shutil

import estate
import interface
from support import HERE, PROJECT, Server, command

NEW_FUNCTION = """
CREATE FUNCTION ST_Acreage(geom geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_area' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
"""


def listing(db):
    with db.server.connect(db.name) as superuser:
        superuser.run("SET search_path = public, gis")
        return interface.listing(superuser.connection)


def assert_same_lines(expected, found, advice):
    changes = [line for line in difflib.unified_diff(expected, found, n=0, lineterm="") if line[0] != "@"]
    assert not changes, "\n".join([advice, *changes[2:]])


def test_the_interface_is_the_listed_one(server):
    with server.new_database() as db:
        assert_same_lines((HERE / "interface.txt").read_text().splitlines(), interface.fresh_listing(db.connection),
                          "If docs/releasing.md allows this change, run `make interface`.")


def promises(lines):
    return {line.split(" | ")[0] for line in lines}


def set_default_version(control, version):
    control.write_text(re.sub("(default_version = ).*", rf"\1'{version}'", control.read_text()))


def install_next_release(server, source, current):
    """Adds a function and refreshes spatial_ref_sys in a copy of the project, and installs its SQL."""
    source.mkdir()
    for name in "Makefile", "spatial.control":
        shutil.copy(PROJECT / name, source)
    shutil.copytree(PROJECT / "sql", source / "sql")
    set_default_version(source / "spatial.control", "next")
    (source / "sql/install/next.sql").write_text(NEW_FUNCTION)
    page = (PROJECT / "docs/releasing.md").read_text()
    (new_systems,) = re.findall(r"^```sql\n(INSERT INTO.*?)```", page, re.M | re.S)
    (source / f"sql/spatial--{current}--next.sql").write_text(NEW_FUNCTION + new_systems)
    command("make", "-s", "-C", source, "install", "MODULE_big=", f"DESTDIR={server.folder}/stage", umask=0o022)


def test_each_release_upgrades_to_the_next(tmp_path):
    with Server() as server:
        server.create()
        (control,) = server.folder.glob("stage/**/spatial.control")
        (current,) = re.findall("default_version = '(.*)'", control.read_text())
        earlier = [shutil.copy(script, control.parent).split("--")[-1].removesuffix(".sql")
                   for script in HERE.glob("releases/spatial--*.sql")]
        assert {script.name.split("--")[1] for script in PROJECT.glob("sql/spatial--*--*.sql")} <= set(earlier)
        databases = []
        for version in {*earlier, current}:
            set_default_version(control, version)
            databases.append(estate.build(server, owner="keeper"))

        install_next_release(server, tmp_path / "source", current)
        with server.new_database(owner="keeper") as fresh:
            fresh.run("CREATE SCHEMA gis; CREATE EXTENSION spatial SCHEMA gis")
            wanted = listing(fresh)

        for db in databases:
            promised, before = promises(listing(db)), estate.contents(db)
            db.run("DELETE FROM spatial_ref_sys WHERE srid = 32632")  # As if only the newer PROJ knew it.
            db.run("ALTER EXTENSION spatial UPDATE")
            assert_same_lines(wanted, listing(db), "An upgraded database differs from a new one.")
            assert promised - promises(wanted) == set()
            assert db.value("SELECT ST_Acreage(ST_MakeEnvelope(0, 0, 2, 3))") == 6
            estate.assert_whole(db, before)
            estate.assert_rules_hold(db)
