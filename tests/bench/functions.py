#!/usr/bin/python3
"""Time every function that both the extension and PostGIS have, on four shapes with full-precision coordinates.

usage: functions.py OURS PEER [--only REGEX] [--shapes REGEX] [--runs N] [-v]

OURS and PEER are libpq connection strings of databases on this machine, as for race.py. The functions come from the
two catalogs, and each is called with its required arguments on as many rows as keep the slower side busy for a moment.
A time is the backend's processor time. Calls that either side refuses for a shape are left out.
"""
import argparse
import io
import math
import random
import re
import statistics
import sys
from dataclasses import dataclass

import psycopg2

import race

LEAST_RATIO = 0.95
LEAST_MEAN = 3
BUSY_MS = 15

SIGNATURES = r"""
SELECT proname::text, prokind::text, proretset, (proargtypes::regtype[])[:pronargs - pronargdefaults - 1]::text[]
FROM pg_proc p JOIN pg_depend ON (classid, objid) = (p.tableoid, p.oid) AND deptype = 'e' WHERE proname ~ '^st\_'"""
# These read tables or statistics, and take no shape.
SHAPELESS = re.compile(r"st_(estimatedextent|findextent|relatematch)")
# Expressions by type. Later arguments of a type take the later ones. `b` is `a`, moved by a third of its `size`.
BY_TYPE = {
    "geometry": ["a", "b"], "geography": ["globe_a", "globe_b"], "geometry[]": ["ARRAY[a, b]"],
    "double precision": ["size / 20", "size / 10"], "integer": ["2"], "boolean": ["true"], "text": ["wkt"],
    "bytea": ["wkb"], "json": ["geojson::json"], "jsonb": ["document"], "box2d": ["box"], "box3d": ["box::box3d"],
    "bigint[]": ["'{1,2}'::bigint[]"], "cstring": ["'xy'"], "anyelement": ["feature"], "record": ["feature"],
    "spheroid": ["""'SPHEROID["WGS 84",6378137,298.257223563]'::spheroid"""],
}
MERCATOR = "'+proj=merc +ellps=WGS84'::text"
PIPELINE = "'+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=merc +ellps=WGS84'::text"
# The first pattern that matches the start of a signature replaces the expressions for some types.
BY_FUNCTION = {
    r"st_(m|multi)(point|line|poly)\w*from": {"text": ["multi_wkt"], "bytea": ["multi_wkb"], "integer": ["4326"]},
    r"st_geomcollfrom": {"text": ["collection_wkt"], "bytea": ["collection_wkb"], "integer": ["4326"]},
    r"st_bdm?polyfromtext": {"text": ["rings_wkt"], "integer": ["4326"]},
    r"st_(askml|buffer)\(text": {"text": ["ewkt", "'join=mitre'::text"]},
    r"st_(z|m|locatebetweenelevations)\(": {"geometry": ["raised"], "double precision": ["0::float8", "2::float8"]},
    r"st_geometryn": {"geometry": ["multi"], "integer": ["1"]},
    r"st_interiorringn": {"geometry": ["holed"], "integer": ["1"]},
    r"st_(curven|numcurves)": {"geometry": ["curve"], "integer": ["1"]},
    r"st_(patchn|numpatches)": {"geometry": ["patches"], "integer": ["1"]},
    r"st_linefrommultipoint": {"geometry": ["vertices"]},
    r"st_isvalid(reason)?\(": {"integer": ["0"]},
    r"st_angle": {"geometry": ["a", "b", "ST_Point(0, 0, 4326)"]},
    r"st_geomfromtwkb": {"bytea": ["twkb"]},
    r"st_geomfromgeojson": {"text": ["geojson"]},
    r"st_(geomfromgml|gmltosql)": {"text": ["gml"], "integer": ["4326"]},
    r"st_geomfromkml": {"text": ["kml"]},
    r"st_linefromencodedpolyline": {"text": ["polyline"]},
    r"st_\w+fromgeohash": {"text": ["geohash"]},
    r"st_as(binary|ewkb|hexewkb)": {"text": ["'XDR'::text"]},
    r"st_as(mvt|flatgeobuf)\(": {"text": ["'geom'::text", "'geom'::text", "'id'::text"], "integer": ["4096"]},
    r"st_as(e?wkt|text|gml)": {"integer": ["3"]},
    r"st_buffer\(geography": {"double precision": ["size * 5000"], "text": ["'join=mitre'::text"]},
    r"st_buffer\(geometry": {"text": ["'join=mitre'::text"]},
    r"st_(dwithin|project|segmentize)\(geography": {"double precision": ["size * 5000", "1::float8"]},
    r"st_forcesfs": {"text": ["'1.1'::text"]},
    r"st_makevalid": {"text": ["'method=structure'::text"]},
    r"st_relate\(": {"text": ["'T*T***T**'::text"]},
    r"st_transform\(": {"text": ["'EPSG:4326'::text", MERCATOR], "integer": ["3857"]},
    r"st_\w*transformpipeline": {"text": [PIPELINE]},
    r"st_(setsrid|\w+from(text|wkb))": {"integer": ["4326"]},
    r"st_(addpoint|setpoint)": {"geometry": ["a", "point"], "integer": ["1"]},
    r"st_(linelocatepoint|interpolatepoint)": {"geometry": ["measured", "point"],
                                               "geography": ["globe_a", "point::geography"]},
    r"st_(locate|filterbym|isvalidtrajectory|closestpointofapproach|distancecpa|cpawithin)":
        {"geometry": ["measured"], "double precision": ["0.25::float8", "0.75::float8"]},
    r"st_(\w*lineinterpolate|linesubstring|concavehull|simplifypolygonhull)|st_(hausdorff|frechet)distance":
        {"double precision": ["0.25::float8", "0.75::float8"]},
    r"st_(square|hexagon)grid": {"double precision": ["size / 4"]},
    r"st_(square|hexagon|tileenvelope)\(": {"integer": ["12", "id % 4096"]},
    r"st_(generatepoints|quantizecoordinates)": {"integer": ["5"]},
    r"st_(makepolygon|polygon)\(": {"geometry": ["ring"], "geometry[]": ["ARRAY[ring]"], "integer": ["4326"]},
    r"st_scroll": {"geometry": ["ring", "ST_PointN(ring, 2)"]},
    r"st_scale\(geometry, geometry": {"geometry": ["a", "point"]},
    r"st_(snaptogrid\(geometry, geometry|rotate)": {"geometry": ["a", "point"]},
}
# What the table holds beside `a` and its `size`. Both sides make these for themselves.
COLUMNS = """b, a::geography AS globe_a, b::geography AS globe_b, ST_Centroid(b) AS point, Box2D(b) AS box,
  ST_AsText(a, 20) AS wkt, ST_AsBinary(a) AS wkb, ST_AsTWKB(a, 7) AS twkb, ST_AsGeoJSON(a, 20) AS geojson,
  ST_AsGeoJSON(a, 20)::jsonb AS document, ST_AsGML(a, 20) AS gml, ST_AsKML(a, 20) AS kml,
  ST_GeoHash(ST_Centroid(a), 12) AS geohash, ST_ExteriorRing(a) AS ring,
  CASE ST_Dimension(a) WHEN 1 THEN ST_AsEncodedPolyline(a) END AS polyline,
  CASE ST_Dimension(a) WHEN 1 THEN ST_AddMeasure(a, 0, 1) ELSE a END AS measured,
  ST_AsEWKT(a, 20) AS ewkt, ST_Multi(a) AS multi, ST_AsText(ST_Multi(a), 20) AS multi_wkt,
  ST_AsBinary(ST_Multi(a)) AS multi_wkb, ST_AsText(ST_ForceCollection(a), 20) AS collection_wkt,
  ST_AsBinary(ST_ForceCollection(a)) AS collection_wkb, ST_AsText(ST_Multi(ST_ExteriorRing(a)), 20) AS rings_wkt,
  ST_Force4D(a, 1, 1) AS raised, ST_ForceCurve(a) AS curve, ST_Points(a) AS vertices,
  CASE ST_Dimension(a) WHEN 2 THEN ST_MakePolygon(ST_ExteriorRing(ST_Expand(a, size)), ARRAY[ST_ExteriorRing(a)])
  END AS holed,
  CASE ST_Dimension(a) WHEN 2 THEN replace(ST_AsText(ST_Multi(a), 20), 'MULTIPOLYGON', 'POLYHEDRALSURFACE')::geometry
  END AS patches"""


def point(rng, x, y, size):
    return f"POINT({x!r} {y!r})"


def coordinates(points):
    return ",".join(f"{x!r} {y!r}" for x, y in points)


def polygon_of(vertices):
    def polygon(rng, x, y, size):
        phase = rng.uniform(0, math.tau)
        ring = []
        for n in range(vertices):
            angle = math.tau * n / vertices
            radius = size / 2 * (1 + 0.2 * math.sin(7 * angle + phase) + rng.uniform(-2, 2) / vertices)
            ring.append((x + radius * math.cos(angle), y + radius * math.sin(angle)))
        return f"POLYGON(({coordinates(ring + ring[:1])}))"
    return polygon


def line(rng, x, y, size):
    heading, points = rng.uniform(0, math.tau), []
    for _ in range(50):
        heading += rng.gauss(0, 0.5)
        x, y = x + size / 30 * math.cos(heading), y + size / 30 * math.sin(heading)
        points.append((x, y))
    return f"LINESTRING({coordinates(points)})"


# How to draw each, its size in degrees, and the number of rows.
SHAPES = {"point": (point, 0.001, 30000), "small_polygon": (polygon_of(6), 0.001, 15000), "line": (line, 0.1, 5000),
          "large_polygon": (polygon_of(5000), 2, 30)}


def load(cursor, shape):
    draw, size, count = SHAPES[shape]
    rng = random.Random(1)
    rows = (f"{n}\tSRID=4326;{draw(rng, rng.uniform(-120, -75), rng.uniform(30, 48), size)}\n" for n in range(count))
    cursor.execute("CREATE TEMP TABLE drawn (id int, a geometry)")
    cursor.copy_expert("COPY drawn FROM STDIN", io.StringIO("".join(rows)))
    cursor.execute(f"""CREATE SCHEMA IF NOT EXISTS functions;
                       CREATE TABLE functions.{shape} AS SELECT id, a, size, {COLUMNS}
                       FROM drawn, CAST({size} AS float8) size, ST_Translate(a, size / 3, size / 7) b;
                       DROP TABLE drawn""")


class Side:
    def __init__(self, dsn):
        settings = " -c client_min_messages=error -c temp_buffers=512MB -c statement_timeout=20s"
        db = psycopg2.connect(dsn, options=race.SETTINGS + settings)
        db.autocommit = True
        self.cursor = db.cursor()

    def signatures(self):
        self.cursor.execute(SIGNATURES)
        return {(name, kind, is_set, tuple(types)) for name, kind, is_set, types in self.cursor}

    def prepare(self, shape):
        self.cursor.execute("SET statement_timeout = 0; SELECT to_regclass(%s)", [f"functions.{shape}"])
        if not self.cursor.fetchone()[0]:
            load(self.cursor, shape)
        self.cursor.execute("RESET statement_timeout")

    def narrow(self, shape, columns):
        """Copies those columns to a table of their own, so that a scan costs no more than a user's would."""
        table = "input_" + "_".join([shape] + columns)
        self.cursor.execute(f"CREATE TEMP TABLE IF NOT EXISTS {table} AS "
                            f"SELECT {', '.join(columns)} FROM functions.{shape} ORDER BY id")
        return table

    def ms(self, query):
        before = race.processor_ms(self.cursor)
        self.cursor.execute(query)
        return race.processor_ms(self.cursor) - before


@dataclass
class Call:
    title: str
    arguments: list
    query: str  # Has a place for its source of rows.

    @staticmethod
    def of(name, kind, is_set, types):
        title = f"{name}({', '.join(types)})"
        special = next((given for pattern, given in BY_FUNCTION.items() if re.match(pattern, title)), {})
        choices = [(BY_TYPE | special)[type][:types[:n].count(type) + 1] for n, type in enumerate(types)]
        arguments = [choice[-1] for choice in choices]
        call = f"{name}({', '.join(arguments)})"
        if "feature" in arguments:
            return Call(title, ["id", "a"], f"SELECT count(r) FROM (SELECT {call} AS r FROM "
                                            "(SELECT id, a AS geom FROM {}) AS feature) AS results")
        if kind == "w":
            # NULL is an answer of a window: no cluster, or no fault.
            return Call(title, arguments,
                        f"SELECT count(r IS NULL) FROM (SELECT {call} OVER () AS r FROM {{}}) AS results")
        if kind == "f" and not is_set:
            return Call(title, arguments, f"SELECT count({call}) FROM {{}}")
        return Call(title, arguments, f"SELECT count(r) FROM (SELECT {call} AS r FROM {{}}) AS results")

    def columns(self):
        named = set(re.findall(r"\w+", " ".join(self.arguments)))
        return [column for column in ["id", "a", "size", "b", *re.findall(r"AS (\w+)", COLUMNS)] if column in named]


@dataclass
class Result:
    title: str
    ours: float  # Microseconds a row.
    peer: float
    fetch: float

    @property
    def ratio(self):
        return self.peer / self.ours

    def __str__(self):
        return f"{self.title[:70]:72}{self.ours:10.2f}{self.peer:10.2f}{self.fetch:8.2f}{self.ratio:8.2f}"


def measure(sides, call, shape, runs):
    """None if either side refuses, or the function has nothing to say of the shape."""
    columns = call.columns() or ["id"]
    table = [side.narrow(shape, columns) for side in sides][0]

    def query(rows, template=call.query):
        return template.replace("FROM {}", f"FROM (TABLE {table} LIMIT {rows}) AS input")

    rows, most = 2, SHAPES[shape][2]
    try:
        for side in sides:
            side.ms(query(rows))
        if sides[1].cursor.fetchone()[0] == 0:
            return None
        while rows < most and (slowest := max(side.ms(query(rows)) for side in sides)) < BUSY_MS / 2:
            rows = min(most, math.ceil(rows * min(BUSY_MS / slowest, 50)))
        times = [[side.ms(query(rows)) for side in sides] for _ in range(runs)]
    except (psycopg2.DataError, psycopg2.InternalError, psycopg2.NotSupportedError, psycopg2.errors.RaiseException):
        return None
    fetch = min(sides[0].ms(query(rows, f"SELECT count({columns[0]}) FROM {{}}")) for _ in range(runs))
    return Result(call.title, *(min(run[side] for run in times) * 1000 / rows for side in (0, 1)), fetch * 1000 / rows)


def race_shape(sides, calls, shape, options):
    """Print one table. Returns the results, and whether they are on target."""
    print(f"\n{shape:72}{'ours µs':>10}{'peer µs':>10}{'fetch':>8}{'ratio':>8}", flush=True)
    results, has_failed = [], False
    for side in sides:
        side.prepare(shape)
    for call in calls:
        try:
            result = measure(sides, call, shape, options.runs)
            # A miss may be noise, so it is measured again at more length.
            if result and result.ratio < LEAST_RATIO:
                result = measure(sides, call, shape, options.runs * 3 if result.ratio > 0.5 else 1)
        except psycopg2.Error as error:
            is_ours = error.cursor is sides[0].cursor
            has_failed |= is_ours
            print(f"{call.title}, {'ours' if is_ours else 'the peer'}: {str(error).splitlines()[0]}", flush=True)
            continue
        if result:
            results.append(result)
            if options.v:
                print(result, flush=True)
    if not results:
        return results, not has_failed
    if not options.v:
        print(*sorted(results, key=lambda result: result.ratio)[:10], sep="\n")
    # Where the peer takes less than this, even a function that cost nothing could not be that much faster.
    with_room = [result.ratio for result in results if result.peer >= LEAST_MEAN * result.fetch]
    mean = statistics.geometric_mean(with_room or [1])
    slower = sum(result.ratio < LEAST_RATIO for result in results)
    print(f"{len(results)} functions, {slower} slower than the peer; geometric mean "
          f"{statistics.geometric_mean(result.ratio for result in results):.2f}x, "
          f"and {mean:.2f}x for the {len(with_room)} where the server leaves room")
    return results, not has_failed and slower == 0 and mean >= LEAST_MEAN


def main():
    cli = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    cli.add_argument("ours")
    cli.add_argument("peer")
    cli.add_argument("--only", default="", help="a regular expression on signatures")
    cli.add_argument("--shapes", default="", help="a regular expression on " + ", ".join(SHAPES))
    cli.add_argument("--runs", type=int, default=3, help="the best of this many counts")
    cli.add_argument("-v", action="store_true", help="print every function, not only the ten worst")
    options = cli.parse_args()
    sides = Side(options.ours), Side(options.peer)
    shared = sorted(sides[0].signatures() & sides[1].signatures())
    calls = [Call.of(*signature) for signature in shared if not SHAPELESS.match(signature[0])]
    calls = [call for call in calls if re.search(options.only, call.title)]
    tables = [race_shape(sides, calls, shape, options) for shape in SHAPES if re.search(options.shapes, shape)]
    timed = {result.title for results, _ in tables for result in results}
    print("\nTimed on no shape:", *(call.title for call in calls if call.title not in timed), sep="\n  ")
    return 0 if timed and all(is_on_target for _, is_on_target in tables) else 1


if __name__ == "__main__":
    sys.exit(main())
