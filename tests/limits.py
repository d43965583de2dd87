#!/usr/bin/python3
"""Every function must stop soon when cancelled, and a backend must not grow, however its calls end.

The PG* variables name a throwaway server on this Linux machine, in which this makes a database. Time is the
backend's user CPU time, so a busy machine does not fail the test. From the environment:

  CANCEL_AFTER  the milliseconds of work after which to cancel, such as "20 100 500 2000"
  CANCEL_WITHIN the milliseconds that a function may take to stop
  ONLY          a pattern for the signatures of the functions to cancel
  CALLS         the number of calls over which memory must stay flat
"""
import os
import re
import select
import subprocess
import unittest
from pathlib import Path

import psycopg2
import psycopg2.extras

CANCEL_AFTER = [int(ms) for ms in os.environ.get("CANCEL_AFTER", "20").split()]
ONLY = os.environ.get("ONLY", "")
CALLS = int(os.environ.get("CALLS", "100000"))
PROMISED_MS = int(os.environ.get("CANCEL_WITHIN", "100"))
CANCELED = "57014"
# The exceptions that docs/reliability.md lists, and what they are allowed instead.
SLOW_TO_STOP = r"\(SELECT jsonb\(|st_assvgmap.* FROM many|st_segmentize\(geometry,"
SLOW_MS = 1000

# Each has a million vertices.
WAVE = """(SELECT i, ST_MakePoint(r * cos(a), r * sin(a), i % 7, i) AS point
           FROM generate_series(0, 999999) i, LATERAL (SELECT i * pi() / 500000, 40 + sin(i / 9.0::float8)) AS p(a, r))
          AS wave"""
SHAPES = {
    "line": f"SELECT ST_MakeLine(point) FROM {WAVE}",
    "polygon": """SELECT ST_MakePolygon(ST_Force2D(ST_AddPoint(geometry, ST_StartPoint(geometry))))
                  FROM large WHERE shape = 'line'""",
    "points": "SELECT ST_Collect(ST_Point(80 * random() - 40, 80 * random() - 40)) FROM generate_series(1, 1000000)",
    "squares": """SELECT ST_Collect(ST_MakeEnvelope(x * 0.1, y * 0.1, x * 0.1 + 0.07, y * 0.1 + 0.07))
                  FROM generate_series(-250, 249) x, generate_series(-200, 199) y""",
    # These two have as many in their plain form, which is made while the call runs.
    "circles": """SELECT ST_Collect(ST_Translate('CURVEPOLYGON(CIRCULARSTRING(0 0,0.7 0,0 0))', x * 0.8, y * 0.8))
                  FROM generate_series(-44, 43) x, generate_series(-44, 43) y""",
    "open ring": """SELECT ('010300000001000000' || substr(ST_Force2D(ST_SetSRID(geometry, 0))::text, 11))::geometry
                    FROM large WHERE shape = 'line'""",
}
# Arguments by type. Where there are several, later arguments take the later ones.
ARGUMENTS = {
    "geometry": ["geometry", "shifted"], "geography": ["geometry::geography", "shifted::geography"],
    "geometry[]": ["ARRAY[geometry, shifted]"], "bytea": ["wkb"], "json": ["geojson"],
    "feature": ["ROW(1, geometry, '', 1, '{}')::feature"], "double precision": ["0.01::float8", "0.9::float8"],
    "integer": ["2"], "bigint": ["2"], "boolean": ["true"], "text": ["''::text"], "cstring": ["'xy'"],
    "bigint[]": ["'{1,2}'::bigint[]"], "geography[]": ["ARRAY[geometry, shifted]::geography[]"],
    "box2d": ["'BOX(0 0,40 40)'::box2d"], "box3d": ["'BOX3D(0 0 0,40 40 40)'::box3d"],
    "annotation_text": ["ST_AnnotationText('Rome', geometry)"],
    "annotation_text[]": ["ARRAY[ST_AnnotationText('Rome', geometry)]"],
}
LARGE_TYPES = {"geometry", "geography", "geometry[]", "geography[]", "bytea", "json", "feature", "annotation_text"}
# Calls that those arguments would not keep busy.
FURTHER_CALLS = [
    "ST_GeomFromText(wkt)", "ST_GeomFromGeoJSON(geojson::text)", "ST_Transform(geometry, 3857)",
    "ST_Relate(geometry, shifted, 'T*T***T**')", "ST_Subdivide(geometry)", "ST_GeneratePoints(geometry, 1000000)",
    "ST_Segmentize(geometry, 0.05)", "ST_LineInterpolatePoints(geometry, 1e-6)", "ST_SquareGrid(0.08, geometry)",
    "ST_Buffer(ST_Point(0, 0), ST_NDims(geometry), 250000)", "ST_MakeValid(geometry, 'method=structure')",
    "ST_GeomFromGML(gml)", "ST_GeomFromKML(kml)", "ST_GeomFromTWKB(twkb)", "ST_Buffer(geometry, 0.1, 'side=left')",
    "ST_Relate(geometry, shifted, gridSize => 1e-7)", "ST_TransformPipeline(geometry, '+proj=noop')",
    "ST_LineFromEncodedPolyline(ST_AsEncodedPolyline(geometry))", "ST_AsMVTGeom(geometry, Box2D(shifted), 1000000)",
]


class Backend:
    def __init__(self):
        self.connection = psycopg2.connect(dbname="limits", async_=True, options="-c search_path=sweep,public")
        psycopg2.extras.wait_select(self.connection)
        self.cursor = self.connection.cursor()
        self.process = Path("/proc", str(self.connection.get_backend_pid()))
        self.run("SELECT ST_Point(0, 0); SET jit = off; SET max_parallel_workers_per_gather = 0")

    def run(self, query, *parameters):
        self.cursor.execute(query, parameters or None)
        psycopg2.extras.wait_select(self.connection)
        return self.cursor.fetchall() if self.cursor.description else None

    def cpu_ms(self):
        user_ticks = (self.process / "stat").read_text().rpartition(")")[2].split()[11]
        return int(user_ticks) * 1000 / os.sysconf("SC_CLK_TCK")

    def private_kb(self):
        return int(re.search(r"RssAnon:\s*(\d+)", (self.process / "status").read_text())[1])

    def cancel(self, query, after_ms):
        """The query's SQLSTATE, and how long it worked on after the cancel: None if it had ended by then."""
        deadline = self.cpu_ms() + after_ms
        cancelled_at = state = None
        self.cursor.execute(query)
        try:
            while self.connection.poll() != psycopg2.extensions.POLL_OK:
                if cancelled_at is None and self.cpu_ms() >= deadline:
                    self.connection.cancel()
                    cancelled_at = self.cpu_ms()
                select.select([self.connection], [], [], 0.004)
        except psycopg2.Error as error:
            state = error.pgcode
        return state, None if cancelled_at is None else self.cpu_ms() - cancelled_at


def setUpModule():
    subprocess.run(["psql", "-Xq", "-v", "ON_ERROR_STOP=1", "-c", "CREATE DATABASE limits", "-c", r"\c limits",
                    "-c", "CREATE EXTENSION spatial", "-f", Path(__file__).parent.parent / "sql/support/calls.sql"],
                   check=True)
    backend = Backend()
    # The server cannot be interrupted while it decompresses a value, so these are not compressed.
    backend.run("""CREATE UNLOGGED TABLE large (shape text, geometry geometry, shifted geometry,
                                                wkb bytea, wkt text, geojson json, gml text, kml text, twkb bytea)""")
    for column in ("geometry", "shifted", "wkb", "wkt", "geojson", "gml", "kml", "twkb"):
        backend.run(f"ALTER TABLE large ALTER {column} SET STORAGE EXTERNAL")
    for shape, query in SHAPES.items():
        backend.run(f"""INSERT INTO large
                        SELECT '{shape}', g, ST_Translate(g, 0.03, 0.02), ST_AsBinary(g), ST_AsText(g, 6),
                               ST_AsGeoJSON(g, 6)::json, ST_AsGML(3, g, 6), ST_AsKML(g, 6), ST_AsTWKB(g, 6)
                        FROM (SELECT ST_SetSRID(({query}), 4326) OFFSET 0) AS made(g)""")
    backend.run(f"""CREATE UNLOGGED TABLE many AS
                    SELECT point AS geometry, point AS shifted, ST_AsBinary(point) AS wkb FROM {WAVE}""")


def queries(backend):
    """Calls on a million vertices, of each function that can take them, once for all its aliases."""
    functions = backend.run("""SELECT DISTINCT ON (CASE kind WHEN 'a' THEN title ELSE prosrc END, types)
                                      quote_ident(name), kind, types::text[]
                               FROM functions JOIN pg_proc ON oid = signature WHERE title ~* %s""", ONLY)
    calls = [(call, "f") for call in FURTHER_CALLS if re.search(ONLY, call, re.IGNORECASE)]
    for name, kind, types in functions:
        if LARGE_TYPES & set(types):
            choices = [ARGUMENTS.get(type, [f"NULL::{type}"])[:types[:n].count(type) + 1]
                       for n, type in enumerate(types)]
            calls.append((f"{name}({', '.join(c[-1] for c in choices)}){' OVER ()' if kind == 'w' else ''}", kind))
    for call, kind in calls:
        sources = [f"large WHERE shape = '{shape}'" for shape in SHAPES] + ([] if kind == "f" else ["many"])
        for source in sources:
            yield f"SELECT FROM (SELECT {call} AS answer FROM {source} OFFSET 0) AS answers WHERE num_nulls(answer) > 1"


class Cancelling(unittest.TestCase):
    def test_every_function_stops_soon(self):
        backend = Backend()
        backend.run("SET spatial.cache_size = '1GB'")
        delays = []
        for query in queries(backend):
            allowed = SLOW_MS if re.search(SLOW_TO_STOP, query) else PROMISED_MS
            with self.subTest(query):
                for after_ms in CANCEL_AFTER:
                    # A missing check delays every try. A hiccup of the machine does not.
                    for _ in range(3):
                        state, delay = backend.cancel(query, after_ms)
                        if delay is None or delay < allowed:
                            break
                    self.assertRegex(state or "00000", f"^(00|22|54|0A|{CANCELED})")
                    if delay is None:
                        break
                    self.assertLess(delay, allowed, f"cancelled after {after_ms} ms")
                    delays.append(delay)
        self.assertTrue(delays, "nothing ran long enough to be cancelled")
        print(f"{len(delays)} cancels; the slowest took {max(delays):.0f} ms")

    def test_joins_index_builds_and_sweeps_stop_soon(self):
        backend = Backend()
        backend.run("""CREATE TEMP TABLE spiral AS
                       SELECT ST_MakeLine(ST_Point(i * cos(i / 16.0::float8), i * sin(i / 16.0::float8))) AS geometry
                       FROM generate_series(1, 1000000) i""")
        backend.run("""CREATE TEMP TABLE arcs AS
                       SELECT ('0108' || substr(ST_RemovePoint(geometry, 0)::text, 5))::geometry FROM spiral""")
        for query in ("SELECT ST_IsSimple(geometry) FROM spiral",
                      "SELECT ST_Distance(geometry, ST_Rotate(geometry, 3)) FROM arcs",
                      "SELECT ST_NPoints(ST_CurveToLine(geometry, 500)) FROM arcs",
                      "SELECT count(*) FROM many a JOIN many b ON ST_DWithin(a.geometry, b.shifted, 1)",
                      "CREATE INDEX ON many USING gist (geometry)"):
            with self.subTest(query):
                state, delay = min((backend.cancel(query, 150) for _ in range(3)), key=lambda result: result[1] or 0)
                self.assertEqual(state, CANCELED)
                self.assertLess(delay, PROMISED_MS)

    def test_statement_timeout_stops_a_call(self):
        backend = Backend()
        backend.run("SET statement_timeout = 200")
        start = backend.cpu_ms()
        with self.assertRaises(psycopg2.Error) as raised:
            backend.run("SELECT ST_NPoints(ST_Buffer(geometry, 0.1)) FROM large")
        self.assertEqual(raised.exception.pgcode, CANCELED)
        self.assertLess(backend.cpu_ms() - start, 200 + PROMISED_MS)


class Memory(unittest.TestCase):
    def assert_flat(self, backend, work, slack_kb=1024):
        """The first run fills the caches."""
        work()
        before = backend.private_kb()
        work()
        self.assertLess(backend.private_kb() - before, slack_kb)

    def test_calls_that_answer(self):
        backend = Backend()
        self.assert_flat(backend, lambda: backend.run(f"""
            SELECT count(ST_AsGeoJSON(ST_Transform(ST_Intersection(ST_Buffer(p, 1, 2), ST_Expand(p, 0.8)), 3857))),
                   count(ST_Relate(ST_AsEWKT(p)::geometry, ST_GeomFromGeoJSON(ST_AsGeoJSON(p)))),
                   count((SELECT ST_Union(geom) FROM ST_DumpPoints(ST_Expand(p, 1))))
            FROM (SELECT ST_Point(generate_series(1, {CALLS}) % 170, 1, 4326)) AS points(p)"""))

    def test_calls_that_fail(self):
        """The server keeps a little for each caught error until the transaction ends, hence the commits."""
        backend = Backend()
        calls = ["ST_GeomFromText('LINESTRING(0 0,1 1,' || i)", "ST_GeomFromGeoJSON('{\"type\":' || i || '}')",
                 "ST_Buffer(ST_Point(i, 0), 1, 'join=odd')", "ST_Transform(ST_Point(i, 100, 4326), 3857)",
                 "ST_Buffer(ST_Translate('CIRCULARSTRING(0 0,1 1,2 0)', i % 9, 0), 1, 'join=odd')",
                 "ST_Union(ARRAY[ST_Point(i, 0), ST_Point(0, 'NaN')])"]
        cases = " ".join(f"WHEN {n} THEN PERFORM {call};" for n, call in enumerate(calls))
        self.assert_flat(backend, lambda: backend.run(f"""DO $$ BEGIN FOR i IN 1..{CALLS} LOOP
            BEGIN CASE i % {len(calls)} {cases} END CASE; RAISE 'call % answered', i;
            EXCEPTION WHEN data_exception THEN END;
            IF i % 1000 = 0 THEN COMMIT; END IF;
            END LOOP; END $$"""))

    def test_calls_that_are_cancelled_at_once(self):
        """The backend cancels itself while it works out an argument, so the function is the first to notice."""
        backend = Backend()
        self.assert_flat(backend, lambda: backend.run(f"""DO $$ BEGIN FOR i IN 1..{CALLS} LOOP
            BEGIN PERFORM ST_Buffer(ST_Point(i, 0), pg_cancel_backend(pg_backend_pid())::int);
            RAISE 'call % answered', i;
            EXCEPTION WHEN query_canceled THEN END;
            IF i % 1000 = 0 THEN COMMIT; END IF;
            END LOOP; END $$"""))

    def test_calls_that_are_cancelled_midway(self):
        backend = Backend()
        backend.run("CREATE TEMP TABLE some_points AS SELECT geometry FROM many LIMIT 100000")
        calls = ["ST_Buffer(ST_MakeLine(geometry), 0.1)", "ST_VoronoiPolygons(ST_Collect(geometry))"]

        def cancel_many():
            for n in range(CALLS // 2000):
                state, _ = backend.cancel(f"SELECT ST_NPoints({calls[n % 2]}) FROM some_points", 10 + n % 10 * 8)
                self.assertIn(state, (CANCELED, None))

        # Each call holds megabytes, and how many malloc keeps afterwards depends on where it stopped.
        self.assert_flat(backend, cancel_many, slack_kb=64 * 1024)
        # This is refused if the engine still holds most of a megabyte.
        backend.run("SET spatial.work_memory_limit = '1MB'")
        backend.run("SELECT ST_NPoints(ST_Segmentize('LINESTRING(0 0,10000 0)'::geometry, 1))")


if __name__ == "__main__":
    unittest.main()
