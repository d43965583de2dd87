"""A coordinator and two shards, set up by the statements in docs/scaling.md, answer as a single server does."""
import json
import re
from contextlib import ExitStack

import psycopg
import pytest

from support import PROJECT, Server

PAGE = (PROJECT / "docs/scaling.md").read_text()


def statements_for(place):
    (block,) = re.findall(rf"^```sql\n(-- On {place}\n.*?)```", PAGE, re.M | re.S)
    return block


# Regions 1 and 2 are west and east of Greenwich. No zone crosses it.
ROWS = """
    INSERT INTO zones
    SELECT 1 + (x > 0)::integer, row_number() OVER (), ST_Buffer(ST_Point(x, y, 4326), 0.9)
    FROM generate_series(-19, 19, 2) x, generate_series(41, 59, 2) y;
    INSERT INTO events
    SELECT 1 + (x > 0)::integer, n, ST_Point(x, y, 4326)
    FROM generate_series(1, 10000) n,
         float8(hashint4(n) % 20000 / 1001.0) x, float8(50 + hashint4(-n) % 10000 / 1001.0) y;
    ANALYZE zones, events;
"""

WINDOW = "ST_MakeEnvelope(-1, 49.1, 1.1, 50, 4326)"
JOIN = "zones z JOIN events e ON e.region = z.region AND ST_Intersects(z.geom, e.geom)"


class Shard:
    """Its log has the plan of each statement that it has run."""

    def __init__(self, server):
        self.db = server.new_database()
        self.db.run(statements_for("each shard"))
        self.db.run(f"ALTER DATABASE {self.db.name} SET session_preload_libraries = auto_explain")
        for setting in "min_duration = 0", "analyze = on", "timing = off", "format = json":
            self.db.run(f"ALTER DATABASE {self.db.name} SET auto_explain.log_{setting}")
        self.seen = 0

    def new_plans(self):
        log = self.db.server.log()
        news, self.seen = log[self.seen:], len(log)
        plans = [json.loads(plan)["Plan"] for plan in re.findall(r"plan:\n(\t\{\n.*?\n\t\})\n", news, re.S)]
        return [plan for plan in plans if "Actual Rows" in plan]  # The others were only asked for their cost.


class Sharded:
    def __init__(self, coordinator, shards, single):
        self.coordinator, self.shards, self.single = coordinator, shards, single

    def ask(self, query):
        """Checks the answer, and returns the plans that each shard ran for it."""
        for shard in self.shards:
            shard.new_plans()
        assert self.coordinator.rows(query) == self.single.rows(query) != []
        return [shard.new_plans() for shard in self.shards]


@pytest.fixture(scope="module")
def sharded(server, other_server):
    with ExitStack() as stack:
        shards = [Shard(other_server), Shard(stack.enter_context(Server()).create())]
        coordinator, single = stack.enter_context(server.new_database()), stack.enter_context(server.new_database())
        setup = statements_for("the coordinator").replace("DATABASE app", f"DATABASE {coordinator.name}")
        for name, shard in zip(["west", "east"], shards):
            here = f"host '{shard.db.server.folder}', dbname '{shard.db.name}'"
            setup = setup.replace(f"host '{name}.example', dbname 'app'", here)
        assert ".example" not in setup
        coordinator.run(setup)
        coordinator.reconnect()
        single.run(statements_for("each shard"))
        for db in coordinator, single:
            db.run(ROWS)
        for shard in shards:
            shard.db.run("ANALYZE zones, events")
        yield Sharded(coordinator, shards, single)


def nodes(plan):
    return [plan, *(node for child in plan.get("Plans", []) for node in nodes(child))]


def indexes_in(plan):
    return {node["Index Name"] for node in nodes(plan) if "Index Name" in node}


def tables_in(plan):
    return {node["Relation Name"] for node in nodes(plan) if "Relation Name" in node}


def test_rows_go_to_their_shards_unchanged(sharded):
    for region, shard in enumerate(sharded.shards, 1):
        for table in "zones", "events":
            expected = sharded.single.rows(f"SELECT * FROM {table} WHERE region = {region} ORDER BY id")
            assert shard.db.rows(f"SELECT * FROM {table} ORDER BY id") == expected != []


@pytest.mark.parametrize("index, condition", [
    ("events_geom", f"geom && {WINDOW}"),
    ("events_geom", f"ST_Intersects(geom, {WINDOW})"),
    ("events_geom", f"ST_Contains(ST_Transform(ST_Transform({WINDOW}, 3857), 4326), geom)"),
    ("events_geom", "ST_DWithin(geom, ST_Point(0.1, 50, 4326), 0.7)"),
    ("events_geom", "ST_Distance(geom, ST_Point(0.1, 50, 4326)) < 0.7"),
    ("events_geom", "ST_DistanceSphere(geom, ST_Point(0.1, 50, 4326)) <= 60000"),
    ("events_geom", f"ST_Intersects(geom, (SELECT {WINDOW}))"),
    ("events_geog", "ST_DWithin(geom::geography, 'POINT(0.1 50)', 60000)"),
])
def test_filters_use_the_shards_indexes(sharded, index, condition):
    query = f"SELECT id, geom FROM events WHERE {condition} ORDER BY id"
    west, east = (plan for (plan,) in sharded.ask(query))
    assert indexes_in(west) == indexes_in(east) == {index}
    assert west["Actual Rows"] + east["Actual Rows"] == len(sharded.single.rows(query))


def test_the_partition_key_spares_the_other_shard(sharded):
    west, east = sharded.ask(f"SELECT id FROM events WHERE region = 2 AND geom && {WINDOW} ORDER BY id")
    assert west == [] and len(east) == 1


@pytest.mark.parametrize("query", [
    f"SELECT z.id, e.id FROM {JOIN} ORDER BY 1, 2",
    f"SELECT z.id, e.id FROM {JOIN.replace('JOIN', 'LEFT JOIN')} AND e.id < 500 ORDER BY 1, 2",
    "SELECT z.id, e.id FROM zones z JOIN events e ON e.region = z.region AND ST_DWithin(z.geom, e.geom, 0.01)"
    " ORDER BY 1, 2",
    "SELECT z.id, e.id FROM zones z JOIN events e ON e.region = z.region AND ST_Distance(z.geom, e.geom) < 0.01"
    " ORDER BY 1, 2",
    "SELECT z.id, e.id FROM zones z JOIN events e ON e.region = z.region"
    " AND ST_DWithin(z.geom::geography, e.geom::geography, 1000) ORDER BY 1, 2",
])
def test_joins_run_on_the_shards(sharded, query):
    for (plan,) in sharded.ask(query):
        assert tables_in(plan) == {"zones", "events"}
        assert indexes_in(plan) or any(node.get("Custom Plan Provider") == "SpatialJoin" for node in nodes(plan))


def test_joins_run_on_the_shards_without_their_estimates(sharded):
    with sharded.coordinator.connection.transaction(force_rollback=True):
        for name in "west", "east":
            sharded.coordinator.run(f"ALTER SERVER {name} OPTIONS (DROP use_remote_estimate)")
        for (plan,) in sharded.ask(f"SELECT count(*) FROM {JOIN}"):
            assert tables_in(plan) == {"zones", "events"}


@pytest.mark.parametrize("query, groups", [
    ("SELECT region, ST_Extent(geom)::text, ST_Normalize(ST_ConvexHull(ST_Collect(geom))) FROM events"
     " GROUP BY region ORDER BY 1", 1),
    ("SELECT ST_Extent(part)::text FROM (SELECT ST_Extent(geom) AS part FROM events GROUP BY region) parts", 1),
    ("SELECT region, ST_Normalize(ST_Union(geom)) FROM zones GROUP BY region ORDER BY 1", 1),
    (f"SELECT z.region, z.id, count(*), ST_Extent(e.geom)::text FROM {JOIN} GROUP BY 1, 2 ORDER BY 1, 2", 100),
])
def test_aggregates_run_on_the_shards(sharded, query, groups):
    for (plan,) in sharded.ask(query):
        assert any(node["Node Type"] == "Aggregate" for node in nodes(plan)) and plan["Actual Rows"] == groups


def test_nearest_rows_come_from_each_shards_index(sharded):
    for (plan,) in sharded.ask("SELECT id FROM events ORDER BY geom <-> ST_Point(0, 50, 4326) LIMIT 5"):
        assert indexes_in(plan) == {"events_geom"} and plan["Actual Rows"] <= 100


def test_each_shard_needs_the_users_systems(sharded):
    system = "INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (910001, '+proj=laea +lat_0=50 +ellps=WGS84')"
    query = "SELECT id FROM events WHERE ST_DWithin(ST_Transform(geom, 910001), ST_Point(0, 0, 910001), 5e4) ORDER BY 1"
    for db in sharded.coordinator, sharded.single:
        db.run(system)
    with pytest.raises(psycopg.errors.InvalidParameterValue, match="SRID 910001 is not in spatial_ref_sys"):
        sharded.coordinator.run(query)
    for shard in sharded.shards:
        shard.db.run(system)
    sharded.ask(query)


def test_a_join_without_the_key_runs_on_the_coordinator(sharded):
    query = "SELECT z.id, count(*) FROM zones z JOIN events e ON ST_DWithin(z.geom, e.geom, 0.5) GROUP BY 1 ORDER BY 1"
    assert "SpatialJoin" in sharded.coordinator.plan(query)
    sharded.ask(query)


def test_updates_run_on_the_shards(sharded):
    with sharded.coordinator.connection.transaction(force_rollback=True), \
            sharded.single.connection.transaction(force_rollback=True):
        move = f"UPDATE events SET geom = ST_Translate(geom, 0, 0.1) WHERE ST_Intersects(geom, {WINDOW})"
        assert sharded.coordinator.plan(move).count("Foreign Update") == 4  # Each is a target and a step.
        assert sharded.coordinator.run(move).rowcount == sharded.single.run(move).rowcount > 0
        sharded.ask("SELECT * FROM events ORDER BY id")
