#!/usr/bin/python3
"""GDAL must read back from our vector tiles the features and attributes that went in, and the manual's query must
serve every tile.

The PG* variables name a throwaway server, in which this makes a database.
"""
import json
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

COUNTRIES = Path(__file__).parent.parent / "examples" / "countries.tsv"
MANUAL = Path(__file__).parent.parent / "docs" / "tiles.md"
EXTENT = 4096
PARALLEL = ("SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0;"
            "SET parallel_leader_participation = off;")


def sql(script, database="tiles"):
    command = ["psql", "-XAtq", "-v", "ON_ERROR_STOP=1", f"dbname={database} client_encoding=UTF8"]
    return subprocess.run(command, input=script, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout.strip()


def decode(query, layer, settings=""):
    """A layer's features as GDAL reads them, by id: their attributes and geometry."""
    with tempfile.TemporaryDirectory() as folder:
        tile = Path(folder) / "tile.mvt"
        tile.write_bytes(bytes.fromhex(sql(f"{settings} SELECT encode(({query}), 'hex')")))
        text = subprocess.check_output(["ogr2ogr", "-f", "GeoJSON", "/vsistdout/", "-oo", "CLIP=NO", tile, layer])
    features = json.loads(text)["features"]
    by_id = {f["properties"].pop("mvt_id"): (f["properties"], comparable(f["geometry"])) for f in features}
    assert len(by_id) == len(features), "an id is repeated"
    return by_id


def comparable(geometry):
    """GDAL makes all of a layer's features multi if one is."""
    kind, coordinates = geometry["type"], geometry["coordinates"]
    return (kind, coordinates) if kind.startswith("Multi") else ("Multi" + kind, [coordinates])


def stored(table):
    """The same from a table, with Y turned up again as GDAL does."""
    rows = json.loads(sql(f"""
        SELECT json_agg(json_build_array(id, to_jsonb(t) - 'id' - 'geom', ST_Affine(geom, 1, 0, 0, -1, 0, {EXTENT})))
        FROM {table} t WHERE geom IS NOT NULL"""))
    return {key: (attributes, comparable(geometry)) for key, attributes, geometry in rows}


def layer_of(table):
    return f"SELECT ST_AsMVT(t, '{table}', {EXTENT}, 'geom', 'id') FROM {table} t"


def setUpModule():
    sql("CREATE DATABASE tiles", "postgres")
    unittest.addModuleCleanup(sql, "DROP DATABASE tiles", "postgres")
    sql(f"""
        CREATE EXTENSION spatial;
        CREATE TABLE world (name text, continent text, geom geometry(MultiPolygon, 4326), id serial);
        \\copy world (name, continent, geom) FROM '{COUNTRIES}'
        CREATE TABLE areas AS SELECT id, name, continent, ST_AsMVTGeom(geom, 'BOX(-20 -40,60 50)') AS geom FROM world;
        CREATE TABLE lines AS SELECT id, name, ST_AsMVTGeom(ST_Boundary(geom), 'BOX(0 30,40 70)') AS geom FROM world;
        CREATE TABLE points AS
          SELECT n AS id, 'kind ' || n % 7 AS kind, -n AS rank, n / 4.0::float8 AS weight, n % 2 = 0 AS even,
                 ST_Collect(ST_Point(n % 100, n / 100), ST_Point(-n % 13, 4100)) AS geom
          FROM generate_series(1, 5000) n;
        ANALYZE""")


class GdalReadsOurTiles(unittest.TestCase):
    def test_each_layer_of_concatenated_tiles(self):
        tables = {"areas": 80, "lines": 30, "points": 5000}
        tile = "SELECT " + " || ".join(f"({layer_of(table)})" for table in tables)
        for table, fewest in tables.items():
            with self.subTest(table):
                features = decode(tile, table)
                self.assertGreaterEqual(len(features), fewest)
                self.assertTrue(features == stored(table))

    def test_a_tile_merged_from_parallel_workers(self):
        self.assertIn("Partial Aggregate", sql(f"{PARALLEL} EXPLAIN SELECT encode(({layer_of('points')}), 'hex')"))
        self.assertTrue(decode(layer_of("points"), "points", PARALLEL) == stored("points"))

    def test_attribute_types(self):
        row = """SELECT 5000000000 AS id, ST_Point(1, 2) AS geom, -3::int2 AS small, 9007199254740993 AS big,
                        0.5::float4 AS single, 1.50 AS decimal, '2020-02-03'::date AS day, NULL::text AS absent,
                        'Zoë' AS name, 4::information_schema.cardinal_number AS domain,
                        '{"name": "again", "i": 2.0, "r": -0.25, "b": true, "s": "x", "a": [1], "n": null}'::jsonb"""
        attributes = {"small": -3, "big": 9007199254740993, "single": 0.5, "decimal": "1.50", "day": "2020-02-03",
                      "name": "Zoë", "domain": 4, "i": 2, "r": -0.25, "b": True, "s": "x"}
        self.assertEqual(decode(f"SELECT ST_AsMVT(t, 'a', 256, 'geom', 'id') FROM ({row}) t", "a"),
                         {5000000000: (attributes, ("MultiPoint", [[1, 254]]))})


class TheManualsQuery(unittest.TestCase):
    def test_its_filter_loses_nothing_in_any_tile(self):
        query = re.search(r"```sql\n(.*?);\n```", MANUAL.read_text(), re.S)[1]
        query = query.replace("(3, 4, 2", "(z, x, y").replace("FROM countries", "FROM world")
        unfiltered, filters = re.subn(r"WHERE .*\) AS feature", ") AS feature", query)
        self.assertEqual((query.count("(z, x, y"), filters), (2, 1))
        rows = sql(f"""
            SET jit = off;
            SELECT z, count(*) FILTER (WHERE tile <> whole), count(*) FILTER (WHERE x = 0 AND tile <> '') > 0,
                   count(*) FILTER (WHERE x = (1 << z) - 1 AND tile <> '') > 0
            FROM generate_series(0, 4) z, generate_series(0, (1 << z) - 1) x, generate_series(0, (1 << z) - 1) y,
                 LATERAL ({query}) AS a (tile), LATERAL ({unfiltered}) AS b (whole)
            GROUP BY z ORDER BY z""")
        self.assertEqual(rows.split(), [f"{zoom}|0|t|t" for zoom in range(5)])


if __name__ == "__main__":
    unittest.main()
