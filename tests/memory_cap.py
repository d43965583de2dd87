#!/usr/bin/python3
"""A backend whose address space is capped must refuse what is past a limit, and survive running out of memory.

The PG* variables name a throwaway server on this Linux machine, in which this makes a database.
"""
import contextlib
import os
import re
import subprocess
import unittest
from pathlib import Path

import psycopg2

MB = 1 << 20
LIMIT_EXCEEDED = "54000"
OUT_OF_MEMORY = "53200"
QUICK_MS = 200

LINE = "'LINESTRING(0 0,10 0,10 10)'::geometry"
SQUARE = "ST_MakeEnvelope(0, 0, 10, 10)"
PAST_A_LIMIT = [
    "ST_Buffer(ST_Point(0, 0), 1, 2000000000)",
    "ST_Buffer(ST_Point(0, 0), 1, 'quad_segs=20000000')",
    f"ST_Buffer({LINE}, 1, 'quad_segs=1e300')",
    f"ST_Buffer({SQUARE}, 1, 20000000)",
    "ST_Buffer(ST_Collect(ST_Point(n, 0)), 0.1, 100000) FROM generate_series(1, 1000) n",
    f"ST_Buffer({LINE}::geography, 1, 2000000000)",
    f"ST_OffsetCurve({LINE}, -1, 'quad_segs=1e9')",
    f"ST_MinimumBoundingCircle({LINE}, 2000000000)",
    f"ST_Segmentize({LINE}, 1e-300)",
    f"ST_Segmentize({LINE}, 2e-7)",
    f"ST_Segmentize({LINE}::geography, 0.02)",
    f"ST_LineInterpolatePoints({LINE}, 1e-9)",
    f"ST_GeneratePoints({SQUARE}, 2000000000)",
    f"ST_SquareGrid(1e-4, {SQUARE})",
    f"ST_HexagonGrid(1e-5, {SQUARE})",
    "ST_GeomFromText(repeat('GEOMETRYCOLLECTION(', 100000))",
    "ST_GeomFromWKB(decode(repeat('010700000001000000', 100000), 'hex'))",
    """ST_GeomFromGeoJSON(repeat('{"type":"GeometryCollection","geometries":[', 20000) || repeat(']}', 20000))""",
    "repeat('A[', 100000)::spheroid",
]

# Each needs megabytes, from the engine, the server, the JSON parser or PROJ.
HUNGRY = [
    "ST_NPoints(ST_GeomFromText(wkt)) FROM large",
    "ST_NPoints(ST_GeomFromGeoJSON(geojson)) FROM large",
    "length(ST_AsGML(3, geom)) FROM large",
    "length(to_jsonb(geom)::text) + length(geom::jsonb::text) FROM large",
    "ST_NPoints(ST_Buffer(geom, 0.001)) FROM large",
    "ST_NPoints(ST_Intersection(geom, ST_Translate(geom, 1, 0))) FROM large",
    "ST_NPoints(ST_DelaunayTriangles(ST_Collect(geom))) FROM points",
    "ST_Area(geom::geography) + ST_Distance(geom::geography, ST_Point(80, 0)::geography) FROM large",
    "count(*) FROM large, ST_DumpPoints(geom)",
    "ST_NPoints(ST_Union(ST_Expand(geom, 0.1))) FROM points",
    "max(n) FROM (SELECT ST_ClusterDBSCAN(geom, 0.1, 2) OVER () FROM points) AS clusters(n)",
    "length(ST_AsMVT(points)) FROM points",
    "count(*) FROM points a JOIN points b ON ST_DWithin(a.geom, b.geom, 0.01)",
    "ST_NPoints(ST_Transform(geom, 3857)) FROM large",
    "ST_AsText(ST_Transform(ST_Point(-1, 52, 4326), 27700), 0)",
]


class Backend:
    def __init__(self):
        self.connection = psycopg2.connect(dbname="memory_cap", options="-c jit=off -c max_parallel_workers=0")
        self.connection.autocommit = True
        self.process = Path("/proc", str(self.connection.get_backend_pid()))
        self.outcome("ST_Point(0, 0)")
        # The cap would also keep the stack from growing, which the kernel answers with a signal.
        self.outcome("repeat('[', 100000)::json")

    def run(self, statement):
        cursor = self.connection.cursor()
        cursor.execute(statement)
        return cursor.fetchall() if cursor.description else None

    def outcome(self, selection):
        """The rows, or the SQLSTATE. Raises if the backend dies."""
        try:
            return self.run(f"SELECT {selection}")
        except psycopg2.Error as error:
            if self.connection.closed:
                raise
            return error.pgcode

    def cpu_ms(self):
        user_ticks = (self.process / "stat").read_text().rpartition(")")[2].split()[11]
        return int(user_ticks) * 1000 / os.sysconf("SC_CLK_TCK")

    @contextlib.contextmanager
    def capped(self, room):
        size = int(re.search(r"VmSize:\s*(\d+)", (self.process / "status").read_text())[1]) * 1024
        self.set_cap(size + room)
        try:
            yield
        finally:
            if not self.connection.closed:
                self.set_cap("unlimited")

    def set_cap(self, size):
        """A process of the backend's own user needs no privilege for this."""
        owner = self.process.stat()
        subprocess.run(["prlimit", f"--pid={self.process.name}", f"--as={size}:"],
                       user=owner.st_uid, group=owner.st_gid, check=True)


def setUpModule():
    subprocess.run(["psql", "-Xqc", "CREATE DATABASE memory_cap"], check=True)
    Backend().run("""
        CREATE EXTENSION spatial;
        CREATE TABLE large AS SELECT geom, ST_AsText(geom) AS wkt, ST_AsGeoJSON(geom) AS geojson
          FROM ST_Buffer(ST_Point(0, 0, 4326), 40, 15000) AS geom;
        CREATE TABLE points AS SELECT n, ST_Point(n % 211, n / 211.0) AS geom FROM generate_series(1, 20000) n;
        ANALYZE""")


class MemoryCap(unittest.TestCase):
    def test_what_is_past_a_limit_is_refused_at_once(self):
        backend = Backend()
        for selection in PAST_A_LIMIT:
            with self.subTest(selection), backend.capped(32 * MB):
                start = backend.cpu_ms()
                outcome = backend.outcome(selection)
                self.assertEqual(outcome, LIMIT_EXCEEDED)
                self.assertLess(backend.cpu_ms() - start, QUICK_MS)

    def test_running_out_is_an_ordinary_error(self):
        """Raises the cap in steps until the work fits, so that it fails at one place after another."""
        for selection in HUNGRY:
            with self.subTest(selection):
                answer = Backend().outcome(selection)
                self.assertIsInstance(answer, list)
                backend = Backend()
                outcomes = []
                room = 0
                while outcomes[-1:] in ([], [OUT_OF_MEMORY]):
                    with backend.capped(room):
                        outcomes.append(backend.outcome(selection))
                    room += room // 4 + MB // 8
                self.assertEqual(outcomes[0], OUT_OF_MEMORY)
                self.assertEqual(outcomes[-1], answer)


if __name__ == "__main__":
    unittest.main()
