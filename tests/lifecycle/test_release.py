"""The SQL interface is the listed one, and the steps of docs/releasing.md lead from it to the next release."""
import re
import shutil
import subprocess

import pytest

import interface
from support import HERE, PROJECT, Server, command

CURRENT = re.search("default_version = '(.*)'", (PROJECT / "spatial.control").read_text())[1]


def test_the_interface_is_the_listed_one(server):
    with server.new_database() as db:
        listed = (HERE / "interface.txt").read_text().splitlines()
        assert interface.differences(listed, interface.fresh_listing(db.connection)) == [], \
            "If docs/releasing.md allows this change, run `make interface`."


@pytest.fixture
def source(tmp_path):
    """A copy of the project's SQL, with what builds it."""
    for name in "Makefile", "spatial.control":
        shutil.copy(PROJECT / name, tmp_path)
    for name in "sql", "scripts":
        shutil.copytree(PROJECT / name, tmp_path / name)
    return tmp_path


def test_the_upgrade_script_is_up_to_date(source):
    (script,) = PROJECT.glob(f"sql/spatial--*--{CURRENT}.sql")
    command("make", "-C", source, "upgrade-script")
    assert script.read_text() == (source / "sql" / script.name).read_text(), "Run `make upgrade-script`."


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1))


def start_next_release(source, by_hand=""):
    shutil.copy(source / f"sql/spatial--{CURRENT}.sql", source / "sql/releases")
    with open(source / "sql/releases/commits", "a") as commits:
        print(CURRENT, "HEAD", file=commits)
    edit(source / "spatial.control", CURRENT, "next")
    (source / f"sql/upgrade/{CURRENT}--next.sql").write_text(by_hand)


def test_the_steps_lead_to_the_next_release(source):
    page = (PROJECT / "docs/releasing.md").read_text()
    (new_systems,) = re.findall(r"^```sql\n(INSERT INTO.*?)```", page, re.M | re.S)
    start_next_release(source, new_systems + "-- Takes the place of: GRANT SELECT ON spatial_ref_sys\n"
                                             "GRANT REFERENCES ON spatial_ref_sys TO PUBLIC;\n")
    install = source / "sql/install"
    (install / "next.sql").write_text("CREATE FUNCTION ST_Acreage(geom geometry) RETURNS float8 LANGUAGE sql"
                                      " BEGIN ATOMIC SELECT CASE WHEN true THEN ST_Area(geom) END; END;\n")
    edit(install / "reference_data.sql", "('Fathom', 1.8288)", "('Fathom; the sailor''s', 1.8288)")
    edit(install / "measurements.sql", "COST 10", "COST 11")
    edit(install / "measurements.sql", "The length of the lines in 3D.", "Their length.")
    edit(install / "reference_systems.sql", "GRANT SELECT ON spatial", "GRANT SELECT, REFERENCES ON spatial")
    command("make", "-C", source, "upgrade-script")

    with Server() as server, server.create().new_database("spatial", owner="keeper") as db:
        command("make", "-s", "-C", source, "install", "MODULE_big=", f"DESTDIR={server.folder}/stage", umask=0o022)
        db.run("DELETE FROM spatial_ref_sys WHERE srid = 32632")  # As if only a newer PROJ knew it.
        db.run("ALTER EXTENSION spatial UPDATE")
        with server.new_database("spatial", owner="keeper") as new:
            assert interface.differences(interface.definitions(new), interface.definitions(db)) == []
        assert db.value("SELECT ST_Acreage(ST_MakeEnvelope(0, 0, 2, 3))") == 6
        assert db.rows("SELECT FROM spatial_ref_sys WHERE srid = 32632")


@pytest.mark.parametrize("part, old, new", [
    ("measurements", "ST_3DLength(geom geometry)", "ST_3DLength(line geometry)"),
    ("reference_systems", "srtext varchar(2048)", "srtext text"),
])
def test_a_released_statement_cannot_just_go(source, part, old, new):
    start_next_release(source)
    edit(source / f"sql/install/{part}.sql", old, new)
    done = subprocess.run(["make", "-C", source, "upgrade-script"], capture_output=True, text=True)
    assert done.returncode != 0 and "These released statements are gone" in done.stderr


@pytest.mark.parametrize("flag", ["-ffast-math", "-Ofast", "-ffinite-math-only", "-fno-signed-zeros",
                                  "-U__FLT_EVAL_METHOD__ -D__FLT_EVAL_METHOD__=2"])
def test_loose_arithmetic_does_not_compile(flag):
    done = subprocess.run(["g++", "-std=c++20", *flag.split(), "-iquote", "src", "-E", "src/kernel/predicates.cpp"],
                          cwd=PROJECT, capture_output=True, text=True)
    assert done.returncode != 0 and "Exact predicates need" in done.stderr
