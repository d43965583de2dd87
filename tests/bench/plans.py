#!/usr/bin/python3
"""Run generated queries with the extension's plans on and off, and compare.

usage: plans.py DATABASE [--timed] [--count N] [--seed N] [--only REGEX]

DATABASE is a libpq connection string of a database that has the extension. Its schema `plans` is replaced.

It fails if two answers differ, or if one of the plans was never chosen. The tables are small and full of ties. With
--timed they are large, and clustered, skewed or dense, and it also fails if a query is over 3 times slower with the
plans on. --count is the number of queries for each set of tables, and --only picks sets by their names.
"""
import argparse
import re
import sys
import time
from collections import Counter
from dataclasses import dataclass
from typing import Any

import psycopg2

from queries import Query, World, generate

SMALL_WORLDS = [World("lattice", "inland", 400), World("lattice", "date line", 400), World("lattice", "pole", 400)]
LARGE_WORLDS = [World("clustered", "date line", 40_000), World("skewed", "inland", 40_000),
                World("dense", "inland", 8_000), World("clustered", "pole", 20_000)]

WORST_RATIO = 3
NOISE = 0.002  # Seconds that are allowed on top of that.
PATIENCE = 1.0  # Seconds after which a timed query is given up.

# For each plan, the tags of the queries that can show it, and how EXPLAIN ANALYZE does.
PLANS: dict[str, tuple[set[str], str]] = {
    "join of geometry": ({"join", "geometry"}, "SpatialJoin"),
    "join of geography": ({"join", "geography"}, "SpatialJoin"),
    "join by distance": ({"distance"}, "SpatialJoin"),
    "join with equalities": (set(), "Hashed Equalities"),
    "join in batches": (set(), r"Batches: ([2-9]|\d\d+)\n"),
    "join in workers": (set(), r"(?s)Gather.*SpatialJoin"),
    "join with a limit": ({"limited_join"}, "SpatialJoin"),
    "join that writes": ({"write"}, "SpatialJoin"),
    "exists, left packed": ({"exists"}, "Packed Side: left"),
    "exists, right packed": ({"exists"}, "Packed Side: right"),
    "index by distance": ({"distance"}, "Index Cond: .*spatial_reach"),
    "index under a barrier": ({"search", "guarded"}, "Index Cond: .*(geo|mixed)"),
    "nearest by index": ({"nearest"}, "SpatialNearest"),
    "nearest, packed": ({"nearest_for_each"}, "Packed Rows"),
}


@dataclass
class Outcome:
    seconds: float
    answer: Any  # The rows, the number written, or an error's text. None if time ran out.


class Session:
    def __init__(self, database: str) -> None:
        connection = psycopg2.connect(
            database, options="-c jit=off -c max_parallel_workers_per_gather=0 -c client_min_messages=error")
        connection.autocommit = True
        self.cursor = connection.cursor()
        self.cursor.execute("SELECT ST_Point(0, 0); SELECT name FROM pg_settings WHERE name LIKE 'spatial.enable%'")
        self.switches = [name for name, in self.cursor]

    def run(self, query: Query, is_on: bool, patience: float, prefix: str = "") -> Outcome:
        """The time includes planning. Writes are rolled back."""
        settings = {**query.settings, **dict.fromkeys(self.switches, "on" if is_on else "off"),
                    "plan_cache_mode": "force_generic_plan", "statement_timeout": f"{patience * 1000:.0f}"}
        self.cursor.execute("DEALLOCATE ALL; BEGIN;" + "".join(f"SET LOCAL {k} = '{v}';" for k, v in settings.items()))
        arguments = f"({', '.join(query.parameters)})" if query.parameters else ""
        start = time.perf_counter()
        try:
            self.cursor.execute(f"PREPARE query AS {query.sql}; {prefix} EXECUTE query{arguments}")
            answer: Any = self.cursor.fetchall() if self.cursor.description else self.cursor.rowcount
        except psycopg2.errors.QueryCanceled:
            answer = None
        except psycopg2.DatabaseError as error:
            answer = str(error)
        seconds = time.perf_counter() - start
        try:
            self.cursor.execute("ROLLBACK")
        except psycopg2.errors.QueryCanceled:  # Time ran out just as the query ended.
            self.cursor.execute("ROLLBACK")
        return Outcome(seconds, answer)

    def plan(self, query: Query, is_on: bool, is_run: bool) -> str:
        lines = self.run(query, is_on, 60, f"EXPLAIN (ANALYZE {is_run}, TIMING OFF, SUMMARY OFF)").answer
        return "".join(f"{line}\n" for line, in lines) if isinstance(lines, list) else f"{lines}\n"


def is_too_slow(on: Outcome, off: Outcome) -> bool:
    return on.seconds > WORST_RATIO * off.seconds + NOISE


def find_fault(session: Session, query: Query, is_timed: bool) -> str | None:
    on = session.run(query, True, PATIENCE if is_timed else 60)
    # Once the plain plan has taken longer than ours, only its answer is of interest.
    off = session.run(query, False, max(on.seconds / 2, 0.1) if is_timed else 60)
    if isinstance(off.answer, str) or isinstance(on.answer, str):
        return f"error: {on.answer} with the plans on, {off.answer} with them off"
    if on.answer != off.answer and not (is_timed and None in (on.answer, off.answer)):
        return f"wrong answer: {on.answer}, not {off.answer}"
    if not is_timed or off.answer is None:
        return None
    # The best of several runs, so that a busy moment is not taken for a bad plan.
    for _ in range(5):
        if not is_too_slow(on, off) and on.answer is not None:
            return None
        on = min(on, session.run(query, True, 2 * WORST_RATIO * off.seconds + 0.1), key=rank)
        off = min(off, session.run(query, False, PATIENCE), key=rank)
    return f"slow: {on.seconds * 1000:.1f} ms, not {off.seconds * 1000:.1f}" if is_too_slow(on, off) else None


def rank(outcome: Outcome) -> tuple[bool, float]:
    """Finished runs come first, by their times. Of the others, the longest says most."""
    return (True, -outcome.seconds) if outcome.answer is None else (False, outcome.seconds)


def plans_in(session: Session, query: Query) -> list[str]:
    plan = session.plan(query, True, is_run=True)
    return [name for name, (tags, sign) in PLANS.items() if tags <= query.tags and re.search(sign, plan)]


def main() -> int:
    cli = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    cli.add_argument("database")
    cli.add_argument("--timed", action="store_true")
    cli.add_argument("--count", type=int, default=150)
    cli.add_argument("--seed", type=int, default=0)
    cli.add_argument("--only", default="")
    options = cli.parse_args()

    session = Session(options.database)
    chosen: Counter[str] = Counter()
    faults = queries = 0
    for world in LARGE_WORLDS if options.timed else SMALL_WORLDS:
        name = f"{world.layout} {world.place}"
        if not re.search(options.only, name):
            continue
        session.cursor.execute(world.setup())
        for seed in range(options.seed, options.seed + options.count):
            query = generate(world, seed)
            queries += 1
            if fault := find_fault(session, query, options.timed):
                faults += 1
                print(f"--only '{name}' --seed {seed} --count 1: {fault}", query.sql,
                      f"{query.parameters} {query.settings}", session.plan(query, True, is_run=False),
                      session.plan(query, False, is_run=False), sep="\n", flush=True)
            if not options.timed:
                chosen.update(plans_in(session, query))
            if "write" in query.tags:
                session.cursor.execute("VACUUM spots, loose, few")

    print(f"{faults} faults in {queries} queries")
    if options.timed or options.only:
        return int(faults > 0)
    for plan in PLANS:
        print(f"{plan:24}{chosen[plan] or 'never chosen'}")
    return int(faults > 0 or chosen.keys() != PLANS.keys())


if __name__ == "__main__":
    sys.exit(main())
