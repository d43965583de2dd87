#!/usr/bin/python3
"""Measure how time and memory grow when the shapes of awkward.sql get ten times as many vertices.

usage: growth.py DATABASE [--only REGEX] [--vertices N]

DATABASE is a libpq connection string of a database on this machine that has the extension. Each call runs in a new
backend. Its time is that backend's processor time, and its memory is how far the backend's peak rises.
"""
import argparse
import math
import re
import sys
from pathlib import Path

import psycopg2

import race

MOST_GROWTH = 20
# Less than these is noise, and counts as this much.
LEAST_MS = 0.5
LEAST_KB = 1024
# A quicker call gets the best of three runs. Both sizes should, or the first run's cold start counts as growth.
REPEATED_MS = 1000
PATIENCE = "10s"

SHAPES = ["strips", "bands", "contours", "spokes", "holes", "checker", "dups", "exactlaps", "laps", "jitter"]
# `a` and `b` are two shapes of one kind, `twin` is `a` backwards, and `box` is the middle of their box.
CALLS = {
    "intersects": "ST_Intersects(a, b)",
    "relate": "ST_Relate(a, b)",
    "touches": "ST_Touches(a, b)",
    "equals": "ST_Equals(a, twin)",
    "covers": "ST_Covers(a, twin)",
    "valid": "ST_IsValid(a)",
    "simple": "ST_IsSimple(a)",
    "distance": "ST_Distance(a, b)",
    "within_distance": "ST_DWithin(a, b, 0.01)",
    "cluster": "(SELECT ST_ClusterIntersecting(geom) FROM ST_Dump(a))",
    "cluster_within": "(SELECT ST_ClusterWithin(geom, 0.01) FROM ST_Dump(a))",
    "clip": "ST_ClipByBox2D(a, box)",
    "window": "ST_Intersection(a, box)",
    "intersection": "ST_Intersection(a, b)",
    "union": "ST_Union(a, b)",
    "dissolve": "ST_UnaryUnion(a)",
    "repair": "ST_MakeValid(a)",
    "grow": "ST_Buffer(a, 0.2)",
    "shrink": "ST_Buffer(a, -0.2)",
    "inscribed_circle": "ST_MaximumInscribedCircle(a)",
    "empty_circle": "ST_LargestEmptyCircle(a)",
    "clearance": "ST_MinimumClearance(a)",
    "outer_hull": "ST_SimplifyPolygonHull(a, 0.3)",
    "inner_hull": "ST_SimplifyPolygonHull(a, 0.3, false)",
    "simplify": "ST_SimplifyPreserveTopology(a, 3)",
    "triangulate": "ST_TriangulatePolygon(a)",
    "invalid_edges": "(SELECT count(e) FROM (SELECT ST_CoverageInvalidEdges(geom) OVER () e FROM ST_Dump(a)) t)",
}
# These lines cross each other a hundred times as often at ten times the size, and the calls depend on each crossing.
CROSSING_BOUND = re.compile(r"(laps|jitter)\.(relate|equals|covers|window|intersection|union|dissolve|grow"
                            r"|simplify|clearance)")


def make_shapes(cursor, sizes):
    definitions = re.findall(r"^CREATE FUNCTION .*?\$\$.*?\$\$;", Path(__file__).with_name("awkward.sql").read_text(),
                             re.M | re.S)
    cursor.execute("DROP SCHEMA IF EXISTS growth CASCADE; CREATE SCHEMA growth; SET search_path = growth, public;"
                   + "".join(definitions))
    cursor.execute("""CREATE TABLE pairs (shape text, size int, a geometry, b geometry, twin geometry, box geometry)""")
    for shape in SHAPES:
        for size in sizes:
            cursor.execute(f"""INSERT INTO pairs
                               SELECT '{shape}', {size}, a, b, ST_Reverse(a),
                                      ST_Expand(ST_Envelope(a), (ST_XMin(a) - ST_XMax(a)) / 4,
                                                (ST_YMin(a) - ST_YMax(a)) / 4)
                               FROM {shape}({size}, 1) a, {shape}({size}, 2) b""")


def cost(database, call, shape, size):
    """Milliseconds and kilobytes, or None if the call does not take that shape."""
    db = psycopg2.connect(database, options=f"{race.SETTINGS} -c statement_timeout={PATIENCE}")
    db.autocommit = True
    cursor = db.cursor()
    status = Path(f"/proc/{db.get_backend_pid()}/status")

    def usage():
        return race.processor_ms(cursor), int(re.search(r"VmHWM:\s*(\d+)", status.read_text())[1])

    def run(source):
        before = usage()
        cursor.execute(f"SELECT num_nulls({call}) FROM growth.pairs WHERE shape = '{shape}' AND {source}")
        return [after - start for after, start in zip(usage(), before)]

    try:
        run("size < 0")
        ms, kb = run(f"size = {size}")
        return min([ms] + [run(f"size = {size}")[0] for _ in range(2 if ms < REPEATED_MS else 0)]), kb
    except (psycopg2.errors.QueryCanceled, psycopg2.errors.ProgramLimitExceeded):
        return math.inf, 0
    except psycopg2.errors.InvalidParameterValue:
        return None
    finally:
        db.close()


def main():
    cli = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    cli.add_argument("database")
    cli.add_argument("--only", default="", help="a regular expression on names such as strips.clip")
    cli.add_argument("--vertices", type=int, default=5000, help="of the smaller shapes")
    options = cli.parse_args()
    sizes = options.vertices, options.vertices * 10
    with psycopg2.connect(options.database) as db:
        make_shapes(db.cursor(), sizes)

    print(f"{'':26}{'ms':>9}{'10x ms':>9}{'time':>7}{'memory':>7}")
    verdicts = []
    for shape in SHAPES:
        for name, call in CALLS.items():
            title = f"{shape}.{name}"
            if not re.search(options.only, title) or CROSSING_BOUND.fullmatch(title):
                continue
            if not (first := cost(options.database, call, shape, sizes[0])):
                continue
            ms, kb = first
            more_ms, more_kb = cost(options.database, call, shape, sizes[1]) if ms < math.inf else (ms, kb)
            growths = more_ms / max(ms, LEAST_MS), more_kb / max(kb, LEAST_KB)
            verdicts.append(all(growth < MOST_GROWTH for growth in growths))
            print(f"{title:26}{ms:9.1f}{more_ms:9.1f}{growths[0]:7.1f}{growths[1]:7.1f}",
                  "" if verdicts[-1] else " too steep", flush=True)
    print(f"{sum(verdicts)} of {len(verdicts)} grow less than {MOST_GROWTH} times")
    return 0 if verdicts and all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
