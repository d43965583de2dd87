#!/usr/bin/python3
"""Unite Natural Earth's 1:10m countries on the globe, and take them from the whole world.

  tests/bench/world.py DATABASE [--map FILE.svg]

DATABASE is a libpq connection string of a database that has the extension. The countries come from the
npm package world-atlas, whose rings are drawn for the sphere and are loaded as they are. It fails unless
land and oceans are valid, their areas add up to the sphere's within 1e-9, and the union takes under 5 times
as long as that of the same coordinates on the plane.
"""
import argparse
import io
import math
import sys
from pathlib import Path

import psycopg2

from race import SETTINGS, npm_json, timed, topojson_polygons

MEAN_RADIUS = 6378137 * (1 - 1 / 298.257223563 / 3)
WORLD = "ST_GeogFromPlanar(ST_MakeEnvelope(-180, -90, 180, 90, 4326))"
MAP = """SELECT ST_AsSVGMap(ST_PlanarFromGeog(geog, 1000), NULL::text, style)
         FROM (SELECT geog, 'fill: wheat; stroke-width: 0.3' AS style FROM land
               UNION ALL SELECT geog, 'fill: lightblue; stroke: none' FROM oceans) AS parts"""


def countries():
    """Yield each as WKT."""
    def ring(points):
        closed = points + points[:1] * max(1, 4 - len(points))
        return "(" + ",".join(f"{x!r} {y!r}" for x, y in closed) + ")"

    for polygons in topojson_polygons(npm_json("world-atlas@2.0.2", "countries-10m.json"), "countries"):
        yield "MULTIPOLYGON(" + ",".join("(" + ",".join(map(ring, rings)) + ")" for rings in polygons) + ")"


def main():
    cli = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    cli.add_argument("database")
    cli.add_argument("--runs", type=int, default=5, help="the best of this many counts")
    cli.add_argument("--map", type=Path, help="draws land and oceans there")
    options = cli.parse_args()
    db = psycopg2.connect(options.database, options=SETTINGS)
    db.autocommit = True
    cursor = db.cursor()
    cursor.execute("""CREATE TEMP TABLE nations (
                        geog geography, geom geometry GENERATED ALWAYS AS (geog::geometry) STORED)""")
    cursor.copy_expert("COPY nations (geog) FROM STDIN", io.StringIO("\n".join(countries())))

    runs = [[timed(cursor, f"SELECT (ST_Union({column}) IS NULL)::int FROM nations")[0] for column in ("geog", "geom")]
            for _ in range(options.runs)]
    on_globe, on_plane = map(min, zip(*runs))
    cursor.execute(f"""CREATE TEMP TABLE land AS SELECT ST_Union(geog) AS geog FROM nations;
                       CREATE TEMP TABLE oceans AS SELECT ST_Difference({WORLD}, geog) AS geog FROM land""")
    total, all_valid = 0, True
    for table in ("land", "oceans"):
        cursor.execute(f"""SELECT ST_IsValid(geog), ST_Area(geog, false), ST_GeometryType(geog), ST_NumGeometries(geog),
                                  ST_NPoints(geog) FROM {table}""")
        is_valid, area, kind, polygons, vertices = cursor.fetchone()
        print(f"{table:7}{'valid' if is_valid else 'INVALID'} {kind} of {polygons} polygons and {vertices} vertices, "
              f"{area / 1e6:,.0f} km2")
        total += area
        all_valid &= is_valid
    error = abs(total / (4 * math.pi * MEAN_RADIUS ** 2) - 1)
    print(f"Their areas miss the sphere's by {error:.1e} of it")
    print(f"The union takes {on_globe * 1e3:.0f} ms, "
          f"or {on_globe / on_plane:.1f} times the plane's {on_plane * 1e3:.0f} ms")
    if options.map:
        cursor.execute(MAP)
        options.map.write_text(cursor.fetchone()[0])
    return 0 if all_valid and error < 1e-9 and on_globe < 5 * on_plane else 1


if __name__ == "__main__":
    sys.exit(main())
