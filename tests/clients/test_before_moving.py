"""docs/before-moving.sql names what would hinder a move, and nothing else."""
import os
import re

import psycopg
import pytest

from before_moving import before_moving
from support import HERE, Database

BLOCKERS = (HERE / "blockers.sql").read_text()

# A call of each function that SQL can call, with each number of arguments.
CALLS = """
    SELECT format('%I(%s)%s', proname,
                  (SELECT string_agg(CASE WHEN type IN ('anyelement'::regtype, 'record'::regtype) THEN 'NULL::pg_am'
                                          ELSE 'NULL::' || type::regtype END, ', ' ORDER BY n)
                   FROM unnest(proargtypes) WITH ORDINALITY AS argument (type, n) WHERE n <= count),
                  CASE prokind WHEN 'w' THEN ' OVER ()' END)
    FROM pg_proc JOIN pg_depend ON (classid, objid, deptype) = (pg_proc.tableoid, oid, 'e'),
         generate_series(pronargs - pronargdefaults, pronargs::integer) AS count
    WHERE pronamespace = 'public'::regnamespace AND 'internal'::regtype <> ALL (proargtypes)"""


@pytest.fixture
def postgis():
    with Database(os.environ["POSTGIS_HOST"], extension="postgis") as database:
        yield database


def test_a_new_database_gets_one_line(postgis):
    assert [row[0] for row in before_moving(postgis)] == ["none"]


def test_a_database_without_postgis_is_not_called_clean(postgis):
    postgis.run("DROP EXTENSION postgis")
    assert [row[0] for row in before_moving(postgis)] == ["stops the restore"]


def test_every_blocker_is_named_with_a_fix(postgis):
    postgis.script(BLOCKERS)
    wanted = {*re.findall(r"\bbad_\w+", BLOCKERS), "postgis_topology", "postgis_raster", "srs_datums", "st_trygeometry",
              "operator", "rights"}
    if postgis.values("SELECT postgis_lib_version() NOT LIKE '3.3.%'")[0]:
        wanted |= {"planar_view", "planar_body"}
    findings = before_moving(postgis)
    assert {next((word for word in re.findall(r"\w+", row[1]) if word in wanted), row) for row in findings} == wanted
    assert all(fix for *_, fix in findings)


def test_it_says_what_it_could_not_read(postgis):
    postgis.run("CREATE TABLE fixes (geog geography); SET ROLE pg_monitor")
    assert [row[:2] for row in before_moving(postgis)] == [("was not checked", "column geog of table public.fixes")]


def succeeds(database, statement):
    try:
        database.run(statement)
    except psycopg.ProgrammingError:
        return False
    return True


def test_it_stops_a_view_exactly_where_the_restore_would(postgis, db):
    views = {f"view public.v{n}": call for n, call in enumerate(postgis.values(CALLS))
             if succeeds(postgis, f"CREATE VIEW v{n} AS SELECT {call} IS NULL")}
    refused = {call for view, call in views.items() if not succeeds(
        db, f"CREATE {view} AS {postgis.values('SELECT pg_get_viewdef(%s)', view.split()[1])[0]}")}
    stopped = {views[view]: fix for effect, view, _, fix in before_moving(postgis) if effect == "stops the restore"}
    assert len(views) > 500 and refused
    assert set(stopped) == refused
    assert [call for call, fix in stopped.items() if call.startswith("st_") and not fix.startswith("Instead")
            and not re.search("box2df|gidx", call)] == []
