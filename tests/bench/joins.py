#!/usr/bin/python3
"""Measure how the spatial join grows from one million points to ten, and how close its row estimates are.

usage: joins.py DATABASE

DATABASE is a libpq connection string of a database that has the extension. The tables are those of race.py.
"""
import sys
from pathlib import Path

import psycopg2

import race

GROWING_JOIN = "SELECT count(*) FROM counties c JOIN many_points p ON ST_Contains(c.geom, p.geom)"


def joins_of(cursor, sql):
    """The join nodes of a query's plan, after running it."""
    cursor.execute("EXPLAIN (ANALYZE, TIMING OFF, FORMAT JSON) " + sql)
    waiting = [cursor.fetchone()[0][0]["Plan"]]
    while waiting:
        node = waiting.pop()
        waiting += node.get("Plans", [])
        if "Join Type" in node:
            yield node


def measure_estimates(cursor):
    print(f"{'workload':26}{'estimate':>10}{'rows':>10}{'factor':>8}")
    workloads = Path(__file__).with_name("workloads.sql").read_text()
    for name, _, _, sql in race.WORKLOAD.findall(workloads):
        for join in joins_of(cursor, sql) if " JOIN " in sql else []:
            estimate, rows = join["Plan Rows"], max(join["Actual Rows"], 1)
            print(f"{name:26}{estimate:10}{rows:10}{max(estimate / rows, rows / estimate):8.1f}", flush=True)


def measure_growth(cursor):
    print(f"{'points':>10}{'ms':>9}{'join kB':>9}")
    for count in (1_000_000, 10_000_000):
        cursor.execute(f"""
            SELECT setseed(0);
            CREATE UNLOGGED TABLE many_points AS
              SELECT ST_Point(-120 + 45 * random(), 30 + 18 * random()) AS geom FROM generate_series(1, {count})""")
        cursor.execute("VACUUM ANALYZE many_points")
        seconds = min(race.timed(cursor, GROWING_JOIN)[0] for _ in range(3))
        (join,) = joins_of(cursor, GROWING_JOIN)
        print(f"{count:10}{seconds * 1e3:9.0f}{join['Peak Memory Usage']:9}", flush=True)
        cursor.execute("DROP TABLE many_points")


def main(database):
    connection = psycopg2.connect(database, options=race.SETTINGS + " -c client_min_messages=error")
    connection.autocommit = True
    cursor = connection.cursor()
    if not race.is_loaded(cursor):
        race.load([cursor], race.tables(seed=1))
    measure_estimates(cursor)
    measure_growth(cursor)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
