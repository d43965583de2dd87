"""Seeded tables, and seeded queries of every form that the extension has a plan for. plans.py runs them."""
import math
import random
from dataclasses import dataclass, field

METRES_PER_DEGREE = 111_195

# Where row i of n lies in the square from -1 to 1. u and v are even noise in that square.
LAYOUTS = {
    "lattice": ("round(u * 8) / 8", "round(v * 8) / 8"),  # Full of ties.
    "clustered": ("0.9 * sin(i % 17 * 5) + u * abs(u) / 20", "0.9 * cos(i % 17 * 3) + v * abs(v) / 20"),
    "skewed": ("u ^ 7", "v ^ 7"),
    "dense": ("u / 500", "v / 500"),
}
# The longitude and latitude of that square's middle, and how many degrees of each it reaches.
PLACES = {"inland": (10, 45, 2, 2), "date line": (180, -15, 2, 2), "pole": (0, 88, 180, 2)}

POINT = "p"
SHAPE = """CASE i % 4 WHEN 0 THEN p WHEN 1 THEN ST_MakeLine(p, q) WHEN 2 THEN ST_Envelope(ST_MakeLine(p, q))
           ELSE ST_Collect(p, q) END"""


@dataclass(frozen=True)
class World:
    """The tables: spots and shapes have indexes, loose and few have none, and guarded is a security barrier."""
    layout: str
    place: str
    size: int

    @property
    def spacing(self) -> float:
        """The degrees between neighbours, if the spots were spread evenly."""
        return 0.25 if self.layout == "lattice" else 4 / math.sqrt(self.size)

    def table(self, name: str, count: int, shape: str, seed: int) -> str:
        x, y = LAYOUTS[self.layout]
        longitude, latitude, across, up = PLACES[self.place]
        return f"""
            CREATE TABLE {name} WITH (autovacuum_enabled = off) AS
            SELECT i AS id, nullif(i % {max(self.size // 10, 5)}, 3) AS k,
              nullif(i % 5, 4) * {self.spacing / 2}::float8 AS r, md5(i::text) AS label,
              geom, geom::geography AS geog, srid, ST_SetSRID(geom, srid) AS mixed
            FROM generate_series(1, {count}) i,
              float8(hashint8extended(i, {seed}) % 1000000 / 1e6) u,
              float8(hashint8extended(i, -{seed}) % 1000000 / 1e6) v,
              float8({longitude} + {across} * ({x})) east, float8({latitude} + {up} * ({y})) y,
              float8(east - 360 * (east > 180)::int) x, int4(4326 * (i % 7 > 0)::int) srid,
              ST_Point(x, y, 4326) p, ST_Point(x + {self.spacing} * (1 + i % 3), y - {self.spacing}, 4326) q,
              CAST(CASE i % 41 WHEN 0 THEN NULL WHEN 1 THEN 'SRID=4326;POINT EMPTY'
                   ELSE {shape} END AS geometry) geom;"""

    def setup(self) -> str:
        indexes = "".join(
            f"ALTER TABLE {name} ADD PRIMARY KEY (id); CREATE INDEX ON {name} (k);"
            + "".join(f"CREATE INDEX ON {name} USING gist ({column});" for column in ("geom", "geog", "mixed"))
            for name in ("spots", "shapes"))
        return f"""
            DROP SCHEMA IF EXISTS plans CASCADE; CREATE SCHEMA plans; SET search_path = plans, public;
            {self.table("spots", self.size, POINT, 1)} {self.table("shapes", self.size // 4, SHAPE, 2)}
            {self.table("loose", self.size // 2, POINT, 3)} {self.table("few", 40, SHAPE, 4)} {indexes}
            CREATE VIEW guarded WITH (security_barrier) AS SELECT * FROM spots WHERE id % 3 > 0;
            ANALYZE spots, shapes, loose, few;"""


@dataclass
class Query:
    """Whatever its plan, it gives the same rows in the same order, or writes the same number."""
    sql: str = ""
    parameters: list[str] = field(default_factory=list)  # If it has any, its plan is generic.
    settings: dict[str, str] = field(default_factory=dict)
    tags: set[str] = field(default_factory=set)


TINY_MEMORY = {"work_mem": "64kB", "hash_mem_multiplier": "1"}
WORKERS = {"max_parallel_workers_per_gather": "1", "parallel_setup_cost": "0", "parallel_tuple_cost": "0",
           "min_parallel_table_scan_size": "0"}
PREDICATES = ["Intersects", "Intersects", "Contains", "Within", "Covers", "CoveredBy", "Touches", "Equals"]


class Writer:
    """Writes one query. Its two sides are named a and b."""

    def __init__(self, world: World, seed: int) -> None:
        self.world = world
        self.random = random.Random(f"{world.layout} {world.place} {seed}")
        self.query = Query()
        self.common_tables: list[str] = []
        self.column = self.pick("geom", "geom", "geog", "geog", "geom::geography", "mixed")
        self.is_geography = self.column in ("geog", "geom::geography")
        self.is_generic = self.one_in(4)

    def pick(self, *choices: str) -> str:
        return self.random.choice(choices)

    def one_in(self, count: int) -> bool:
        return self.random.randrange(count) == 0

    def value(self, literal: object, sql_type: str) -> str:
        if not self.is_generic:
            return f"{literal}::{sql_type}"
        self.query.parameters.append(str(literal))
        return f"${len(self.query.parameters)}::{sql_type}"

    def source(self, alias: str) -> str:
        table = self.pick("spots", "spots", "shapes", "shapes", "loose", "few", "guarded")
        self.query.tags.add(table)
        if not self.one_in(6):
            return f"{table} {alias}"
        self.common_tables.append(f"all_{alias} AS MATERIALIZED (SELECT * FROM {table})")
        return f"all_{alias} {alias}"

    def filter(self, alias: str) -> str:
        return self.pick("true", "true", "true", f"{alias}.id % 3 = 1", f"{alias}.id <= 30", f"{alias}.k = 2",
                         f"{alias}.label < '4'")

    def origin(self) -> str:
        """A constant or parameter among the rows."""
        longitude, latitude, _, _ = PLACES[self.world.place]
        x, y = (self.random.choice([0, 0, 0.25, -0.5, 2]) for _ in range(2))
        text = f"'SRID=4326;POINT({(longitude + x + 180) % 360 - 180} {latitude + y})'"
        return self.value(text, "geography" if self.is_geography else "geometry")

    def radius(self, in_metres: bool, aliases: str) -> str:
        scale = METRES_PER_DEGREE if in_metres else 1
        if aliases and self.one_in(4):
            return f"{self.pick(*aliases)}.r" + (f" * {scale}" if in_metres else "")
        return self.value(self.world.spacing * scale * self.random.choice([0, 0.1, 1, 1, 2, 30]), "float8")

    def distance(self, first: str, second: str) -> tuple[str, bool]:
        """And whether it is in metres."""
        first, second = self.random.sample([first, second], 2)
        if self.is_geography:
            return f"ST_Distance({first}, {second}{self.pick('', '', ', false')})", True
        name = self.pick("Distance", "Distance", "Distance", "DistanceSphere", "DistanceSpheroid")
        return f"ST_{name}({first}, {second})", name != "Distance"

    def spatial_test(self, first: str, second: str, aliases: str) -> str:
        kind = self.pick("predicate", "predicate", "box", "within", "within", "distance", "distance")
        self.query.tags.add(kind)
        if kind == "distance":
            distance, in_metres = self.distance(first, second)
            form = self.pick("{0} < {1}", "{0} <= {1}", "{1} > {0}", "{1} >= {0}")
            return form.format(distance, self.radius(in_metres, aliases))
        first, second = self.random.sample([first, second], 2)
        if kind == "predicate":
            return f"ST_{self.pick(*PREDICATES)}({first}, {second})"
        if kind == "box":
            return f"{first} {'&&' if self.is_geography else self.pick('&&', '~', '@', '~=')} {second}"
        figure = self.pick("", "", ", false", ", b.id % 2 = 0") if self.is_geography else ""
        return f"ST_DWithin({first}, {second}, {self.radius(self.is_geography, aliases)}{figure})"

    def pair_guard(self) -> str:
        """Keeps mixed SRIDs apart, with a hash join's clause or without."""
        return self.pick("a.srid = b.srid", "a.srid - b.srid = 0") if self.column == "mixed" else "true"

    def origin_guard(self) -> str:
        return "b.srid = 4326" if self.column == "mixed" else "true"

    def join_condition(self) -> str:
        test = self.spatial_test(f"a.{self.column}", f"b.{self.column}", "ab")
        further = self.pick("true", "true", "true", "a.k = b.k", "a.k = b.k", "a.id <> b.id", "a.id = b.id + 1",
                            "a.k::bigint = b.k AND left(a.label, 1) = left(b.label, 1)", "a.id < b.id",
                            "a.label < b.label")
        return f"{self.pair_guard()} AND {test} AND {further} AND {self.filter('b')}"

    def pairs(self) -> str:
        return (f"SELECT a.id * 100000::bigint + coalesce(b.id, 0) AS pair FROM {self.source('a')}"
                f" {self.pick('JOIN', 'JOIN', 'LEFT JOIN')} {self.source('b')} ON {self.join_condition()}"
                f" WHERE {self.filter('a')}")

    def join(self) -> str:
        return f"SELECT count(*), sum(hashint8(pair)) FROM ({self.pairs()}) pairs"

    def limited_join(self) -> str:
        return (f"SELECT count(*), count(DISTINCT pair) FROM ({self.pairs()}"
                f" LIMIT {self.value(self.pick('1', '10', '500'), 'bigint')} OFFSET {self.pick('0', '0', '7')}) pairs")

    def exists(self) -> str:
        return (f"SELECT count(*), sum(hashint4(a.id)) FROM {self.source('a')} WHERE {self.filter('a')} AND"
                f" {self.pick('', 'NOT')} EXISTS (SELECT FROM {self.source('b')} WHERE {self.join_condition()})")

    def write(self) -> str:
        target, source, condition = self.pick("spots", "loose", "few"), self.source("b"), self.join_condition()
        return self.pick(
            f"UPDATE {target} a SET label = 'near' FROM {source} WHERE {condition} AND {self.filter('a')}",
            f"DELETE FROM {target} a USING {source} WHERE {condition} AND {self.filter('a')}",
            f"MERGE INTO {target} a USING {source} ON {condition} WHEN NOT MATCHED THEN INSERT (id) VALUES (-b.id)")

    def search(self) -> str:
        test = self.spatial_test(f"b.{self.column}", self.origin(), "")
        return (f"SELECT count(*), sum(hashint4(b.id)) FROM {self.source('b')}"
                f" WHERE {self.origin_guard()} AND {test} AND {self.filter('b')}")

    def nearest_to(self, origin: str, guard: str) -> str:
        """Rows that tie are ordered by id, or else only their distances are asked for."""
        distance = self.distance(f"b.{self.column}", origin)[0]
        columns, order = self.random.choice([(f"{distance} AS found", "1"), ("b.id AS found", f"{distance}, b.id")])
        return (f"SELECT {columns} FROM {self.source('b')} WHERE {guard} AND {self.filter('b')} ORDER BY {order}"
                f" LIMIT {self.value(self.pick('1', '1', '5', '60'), 'bigint')} OFFSET {self.pick('0', '0', '9')}")

    def nearest(self) -> str:
        return self.nearest_to(self.origin(), self.origin_guard())

    def nearest_for_each(self) -> str:
        guard = f"{self.pair_guard()} AND {self.pick('true', 'true', 'a.id <> b.id', 'a.k = b.k')}"
        found = self.nearest_to(f"a.{self.column}", guard)
        rows = f"{self.source('a')}{{}} WHERE a.id <= {self.pick('3', '60', str(self.world.size // 20))}"
        if self.one_in(2):
            return f"SELECT count(*), sum(hashtext(a.id || ' ' || found)) FROM {rows.format(f', LATERAL ({found}) n')}"
        return f"SELECT sum(hashtext(a.id || ARRAY({found})::text)) FROM {rows.format('')}"

    def finish(self) -> Query:
        form = self.random.choice([self.join, self.join, self.join, self.limited_join, self.exists, self.exists,
                                   self.write, self.search, self.search, self.nearest, self.nearest_for_each,
                                   self.nearest_for_each])
        body = form()
        query = self.query
        query.sql = f"WITH {', '.join(self.common_tables)} {body}" if self.common_tables else body
        query.tags |= {form.__name__, "geography" if self.is_geography else "geometry"}
        for settings, rarity in (TINY_MEMORY, 4), (WORKERS, 8):
            query.settings |= settings if self.one_in(rarity) else {}
        return query


def generate(world: World, seed: int) -> Query:
    return Writer(world, seed).finish()
