-- Distance tests and orderings use an index, the join or packed rows, and give what the plain plan gives.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
\set ECHO none
\i sql/support/plans.sql
\set ECHO all
SET jit = off;
SET max_parallel_workers_per_gather = 0;

-- Shapes gather at the 180th meridian, at a pole, and elsewhere. Many lie on a grid, which makes ties. Some lines cross
-- that meridian, bow far out of their boxes or pass a pole, and some longitudes need wrapping.
SELECT setseed(0.5);
CREATE TABLE spots (id int, kind int, geom geometry, geog geography) WITH (autovacuum_enabled = off);
INSERT INTO spots (id, kind, geom)
SELECT id, id % 3, ST_SetSRID(CASE id % 20
    WHEN 0 THEN ST_MakeLine(ST_Point(x, y), ST_Point(-x + 0.5, y - 1))
    WHEN 1 THEN ST_MakeLine(ST_Point(x - 50, y), ST_Point(x + 50, y))
    WHEN 2 THEN ST_MakeEnvelope(x, y - 2, x + 3, y - 1)
    WHEN 3 THEN format('CIRCULARSTRING(%s %s,%s %s,%s %2$s)', x, y - 3, x + 1, y - 2, x + 2)::geometry
    WHEN 4 THEN ST_Point(x + 720, y)
    WHEN 5 THEN (ARRAY[NULL, 'POINT EMPTY', 'POLYGON EMPTY', 'POLYGON((0 87,120 87,-120 87,0 87))']::geometry[])[id / 20 % 4 + 1]
    WHEN 6 THEN ST_PointZ(x + random(), y - random(), id % 7)
    ELSE ST_Point(x, y) END, 4326)
FROM generate_series(1, 240) id, LATERAL (SELECT floor(random() * 3) AS place, floor(random() * 8) AS u, floor(random() * 8) AS v WHERE id > 0) r,
  LATERAL (SELECT CASE place WHEN 0 THEN (176 + u + 180)::int % 360 - 180 WHEN 1 THEN u * 45 - 170 ELSE u + 10 END AS x,
                  CASE place WHEN 0 THEN v - 64 WHEN 1 THEN 90 - v / 2 ELSE v - 3 END AS y) p;
UPDATE spots SET geog = ST_CurveToLine(geom);
CREATE TABLE origins AS SELECT * FROM spots WHERE id <= 10 OR id IN (20, 25, 65, 85);
CREATE TABLE unindexed AS TABLE spots;
CREATE INDEX spots_geom ON spots USING gist (geom) WITH (fillfactor = 10);
CREATE INDEX spots_geog ON spots USING gist (geog) WITH (fillfactor = 10);
ANALYZE spots, origins, unindexed;

CREATE FUNCTION plain_digest_of(query text) RETURNS text LANGUAGE sql
  SET spatial.enable_distance_filter = off SET spatial.enable_distance_order = off SET spatial.enable_nearest_packing = off
  SET enable_indexscan = off SET enable_bitmapscan = off SET enable_seqscan = on
  RETURN digest_of(query);
-- 'ok' if the plan matches the pattern, and the rows are the plain plan's.
CREATE FUNCTION verdict(query text, pattern text) RETURNS text LANGUAGE sql RETURN CASE
  WHEN plan_of(query, pattern ~ 'Packed') !~ pattern THEN 'other plan: ' || query
  WHEN (digest_of(query) = plain_digest_of(query)) IS NOT TRUE THEN 'other rows, or none: ' || query
  ELSE 'ok' END;

CREATE TABLE distances (distance, radius) AS VALUES
  ('ST_Distance(s.geom, o.geom)', 2), ('ST_Distance(o.geom, s.geom)', 1), ('ST_3DDistance(s.geom, o.geom)', 2),
  ('ST_Distance(s.geog, o.geog)', 222000), ('ST_Distance(o.geog, s.geog, false)', 333600),
  ('ST_DistanceSphere(s.geom, o.geom)', 222400), ('ST_DistanceSphere(o.geom, s.geom, 1000)', 53),
  ('ST_DistanceSpheroid(s.geom, o.geom)', 221200),
  ('ST_DistanceSpheroid(s.geom, o.geom, ''SPHEROID["flat",1000000,10]'')', 43000);

-- Filters, by index.
SET enable_seqscan = off;
SELECT verdict(format('SELECT o.id, ARRAY(SELECT id FROM spots s WHERE %s ORDER BY id) FROM origins o',
                      format(test, distance, radius)), 'Index Cond') AS v, count(*)
FROM (TABLE distances UNION ALL VALUES ('(s.geom <-> o.geom)', 1), ('(s.geog <-> o.geog)', 222400)) d,
  unnest(ARRAY['%s < %s', '%2$s::float4 >= %1$s', '%s = 0']) test GROUP BY v;
SELECT verdict(format('SELECT o.id, ARRAY(SELECT id FROM spots s WHERE %s ORDER BY id) FROM origins o WHERE id IN (7, 8)',
                      format(test, distance, radius)), 'Index Cond') AS v, count(*)
FROM distances, unnest(ARRAY['%s <= ''NaN''', '%s < ''Infinity''', '%s <= -1', '%s <= 1e308', '%s <= nullif(o.id, 7) * %s',
                             '%s BETWEEN %s / 2 AND %2$s', '%s < %s AND kind = 1 OR %1$s <= 0']) test GROUP BY v;
-- Other comparisons say nothing of the boxes, nor does a radius from the same row.
SELECT verdict(format('SELECT id FROM spots WHERE %s', format(test, 'ST_Distance(geom, ST_Point(12, 0, 4326))')), '^(?!.*Index Cond)')
FROM unnest(ARRAY['%s > 2', '2 < %s', 'NOT %s < 2', '%s < kind', '%s < 2 OR kind = 1', '%s < 2 + 0 * random()']) test;

-- Every class of geometry serves the search in degrees.
CREATE FUNCTION verdict_with(method text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE result text;
BEGIN
  EXECUTE 'CREATE INDEX only_one ON unindexed USING ' || method;
  result := verdict('SELECT o.id, ARRAY(SELECT id FROM unindexed s WHERE ST_DistanceSphere(s.geom, o.geom) < 3e5 ORDER BY id)
                     FROM origins o', 'Index Cond');
  DROP INDEX only_one;
  RETURN result;
END $$;
SELECT verdict_with(format('%s (geom %s)', amname, opcname)) AS v, count(*) FROM pg_opclass c JOIN pg_am am ON am.oid = opcmethod
WHERE opcintype = 'geometry'::regtype AND amname IN ('brin', 'spgist', 'gist') GROUP BY v;

-- Joins, by index and without one.
SET spatial.enable_join = off;
SELECT verdict(format('SELECT o.id, s.id FROM origins o LEFT JOIN spots s ON %s <= %s', distance, radius), 'Index Cond') AS v, count(*)
FROM distances GROUP BY v;
RESET spatial.enable_join;
RESET enable_seqscan;
SELECT verdict(format(query, distance, radius), 'SpatialJoin') AS v, count(*)
FROM distances, unnest(ARRAY['SELECT o.id, s.id FROM origins o JOIN unindexed s ON %s < %s',
                             'SELECT id FROM unindexed s WHERE NOT EXISTS (SELECT FROM origins o WHERE %s <= %s)']) query
GROUP BY v;

-- Orderings, by index. All rows come in order, those without a distance last.
SET enable_seqscan = off;
SET enable_bitmapscan = off;
SET spatial.enable_nearest_packing = off;
SELECT verdict(format('SELECT o.id, ARRAY(%s) FROM origins o', format(query, distance)), 'SpatialNearest.*Index Scan') AS v, count(*)
FROM distances, unnest(ARRAY['SELECT %s FROM spots s ORDER BY 1 LIMIT 236',
                             'SELECT id FROM spots s WHERE kind <> o.kind ORDER BY %s, id LIMIT 3 OFFSET 2']) query GROUP BY v;
SELECT verdict(format(query, 'ST_DistanceSphere(geom, ST_Point(180, -60, 4326))'), 'SpatialNearest') FROM unnest(ARRAY[
  'SELECT id FROM spots ORDER BY %s FETCH FIRST 9 ROWS WITH TIES',
  'SELECT %s FROM spots WHERE %1$s < 2e5 ORDER BY 1 LIMIT 50',
  'SELECT %s FROM spots ORDER BY 1 LIMIT 5 FOR UPDATE',
  'SELECT min(%s) FROM spots',
  'SELECT %s FROM spots, generate_series(1, 2) ORDER BY 1 LIMIT 5']) query;
SELECT verdict(format('SELECT %s FROM spots ORDER BY 1 %s LIMIT 30', 'ST_Distance(geom, ST_Point(12, 0, 4326))', way), '^(?!.*SpatialNearest)')
FROM unnest('{DESC,DESC NULLS LAST,NULLS FIRST}'::text[]) way;
-- Where the boxes tell nothing, the rows that wait are sorted within work_mem.
CREATE TABLE diagonals AS SELECT ST_MakeLine(ST_Point(-n, -n - 1), ST_Point(n + n % 7, n)) AS geom FROM generate_series(1, 2000) n;
CREATE INDEX ON diagonals USING gist (geom);
SET work_mem = '64kB';
SELECT verdict('SELECT ARRAY(SELECT ST_Distance(geom, ST_Point(0, 1)) FROM diagonals ORDER BY 1 LIMIT ' || n || ')', 'SpatialNearest')
FROM unnest('{3,1900}'::int[]) n;
RESET work_mem;
RESET spatial.enable_nearest_packing;
RESET enable_bitmapscan;
RESET enable_seqscan;

-- The nearest for each row, packed, with an index and without.
SELECT verdict(format('SELECT o.id, ARRAY(%s) FROM origins o', format(query, distance, source)), 'Packed Rows') AS v, count(*)
FROM (SELECT distance FROM distances UNION ALL VALUES ('s.geom <-> o.geom'), ('o.geog <-> s.geog')) d, (VALUES
  ('SELECT %s FROM %s s ORDER BY 1 LIMIT 236', 'unindexed'),
  ('SELECT id FROM %2$s s WHERE id <> o.id AND kind < 2 ORDER BY %1$s, id LIMIT 3', 'spots')) q (query, source) GROUP BY v;
SELECT verdict(format(query, 'ST_Distance(s.geom, o.geom)'), 'Packed Rows') FROM unnest(ARRAY[
  'WITH s AS MATERIALIZED (TABLE unindexed) SELECT o.id, n.* FROM origins o, LATERAL (SELECT %s, s.id FROM s ORDER BY 1, 2 LIMIT 2) n',
  'SELECT o.id, n.* FROM origins o LEFT JOIN LATERAL (SELECT %s FROM (TABLE unindexed LIMIT 200) s ORDER BY 1 LIMIT 2) n ON true',
  'SELECT (SELECT %s FROM unnest(ARRAY(SELECT geom FROM spots)) s (geom) WHERE %1$s > 1 AND o.id > 2 ORDER BY 1 LIMIT 1) FROM origins o',
  'SELECT (SELECT %s FROM (SELECT ST_Envelope(geom) AS geom FROM unindexed) s ORDER BY 1 LIMIT 1 OFFSET o.id) FROM origins o',
  -- The side changes with each k, and is packed anew.
  'SELECT k, ARRAY(SELECT (SELECT %s FROM (SELECT * FROM unindexed WHERE kind = k OFFSET 0) s ORDER BY 1 LIMIT 1) FROM origins o)
   FROM generate_series(0, 3) k']) query;
-- A costly filter makes a sort seem nearly as cheap.
CREATE FUNCTION is_wanted(int) RETURNS boolean LANGUAGE plpgsql STABLE COST 100000 AS 'BEGIN RETURN $1 > 0; END';
SELECT verdict('SELECT (SELECT ST_Distance(s.geom, o.geom) FROM unindexed s WHERE is_wanted(kind) ORDER BY 1 LIMIT 1) FROM origins o',
               'Packed Rows');
DROP FUNCTION is_wanted;
-- The rows are packed anew if they stay the same, but what is measured of them changes.
SELECT verdict(format('SELECT k, ARRAY(SELECT (SELECT ST_Distance(ST_Translate(s.geom, %s, 0), o.geom) FROM unindexed s ORDER BY 1 LIMIT 1)
                       FROM origins o) FROM generate_series(0, 90, 30) k', shift), pattern)
FROM (VALUES ('k', 'Packed Rows'), ('(SELECT k)', 'Packed Rows'), ('o.id * 9', '^(?!.*Packed Rows)')) v (shift, pattern);
-- Shapes beyond the nearest few are passed over unmeasured, but not those that tie with them.
SELECT verdict(format('SELECT o.id, ARRAY(SELECT %s FROM unindexed s WHERE %s ORDER BY 1 LIMIT %s) FROM origins o', distance, filter, count),
               'Packed Rows') AS v, count(*)
FROM unnest(ARRAY['ST_Distance(s.geom, o.geom)', 'o.geom <-> s.geom', 'ST_3DDistance(s.geom, o.geom)']) distance,
  unnest(ARRAY['id % 20 < 4', 'id % 20 < 4 AND id <> o.id']) filter, unnest(ARRAY['1', '4', '2 OFFSET 5']) count GROUP BY v;
-- A side that changes every time, or that outgrows the memory, is not packed.
SELECT verdict(format(query, 'ST_Distance(s.geom, o.geom)'), '^(?!.*Packed Rows)') FROM unnest(ARRAY[
  'SELECT (SELECT %s FROM (SELECT * FROM unindexed WHERE id > o.id OFFSET 0) s ORDER BY 1 LIMIT 1) FROM origins o',
  'SELECT (SELECT %s FROM unindexed s WHERE random() < 2 ORDER BY 1 LIMIT 1) FROM origins o']) query;
SET work_mem = '64kB';
SELECT verdict('SELECT (SELECT ST_Distance(s.geom, ST_SetSRID(o.geom, 0)) FROM diagonals s WHERE ST_NPoints(geom) = 2 ORDER BY 1 LIMIT 1)
                FROM origins o', '^(?!.*Packed Rows).*SpatialNearest');
RESET work_mem;

-- An inequality that leaves a few rows for each keeps its B-tree, whether a filter or the statistics show that.
CREATE TABLE numbered WITH (autovacuum_enabled = off) AS
SELECT id, ST_Point(id % 100, id / 100, 4326) AS geom FROM generate_series(1, 5000) id;
ALTER TABLE numbered ADD PRIMARY KEY (id);
CREATE INDEX ON numbered USING gist (geom);
CREATE TABLE first_few AS SELECT * FROM numbered WHERE id <= 20;
ANALYZE numbered, first_few;
SELECT verdict(format('SELECT a.id, b.id FROM numbered a JOIN %s AND %s', partner, test),
               '^(?!.*(SpatialJoin|geom_idx)).*Index Cond.: .\(a.id [<>]') AS v, count(*)
FROM unnest(ARRAY['numbered b ON a.id < b.id AND b.id <= 20', 'numbered b ON b.id <= a.id AND 4980 < b.id', 'first_few b ON a.id < b.id']) partner,
  unnest(ARRAY['ST_Distance(a.geom, b.geom) < 30', 'ST_DWithin(a.geom::geography, b.geom::geography, 2e6)']) test GROUP BY v;
SELECT plan_of(format('SELECT FROM numbered a JOIN numbered b ON ST_DWithin(a.geom::geography, b.geom::geography, 1e5) AND %s', range))
  ~ 'SpatialJoin' FROM unnest(ARRAY['a.id < b.id', 'a.id > b.id AND b.id <= 20']) range;
DROP TABLE numbered, first_few;

-- Partitions each have a scan of their own.
CREATE TABLE parted (LIKE spots) PARTITION BY LIST (kind);
CREATE TABLE parted_0 PARTITION OF parted FOR VALUES IN (0);
CREATE TABLE parted_rest (geog geography, geom geometry, kind int, id int);
ALTER TABLE parted ATTACH PARTITION parted_rest DEFAULT;
INSERT INTO parted TABLE spots;
CREATE INDEX ON parted USING gist (geom);
ANALYZE parted;
SET enable_seqscan = off;
SELECT verdict('SELECT id FROM parted WHERE ST_DistanceSphere(geom, ST_Point(180, -60, 4326)) < 2e5', 'Index Cond.*Index Cond'),
  verdict('SELECT ARRAY(SELECT id FROM parted s ORDER BY ST_Distance(s.geom, o.geom), id LIMIT 4) FROM origins o',
          'Merge Append.*SpatialNearest.*SpatialNearest');

-- A filter keeps rows of another SRID, or that are not finite, from the distance function. Without it they are refused.
INSERT INTO spots (id, kind, geom) VALUES (-1, -1, ST_Point(12.5, 0.5, 3857)), (-2, -2, ST_Point('Infinity', 0, 4326));
SELECT verdict(format(query, 'ST_Distance(geom, ST_Point(12, 0, 4326))'), 'Index Scan') FROM unnest(ARRAY[
  'SELECT %s FROM spots WHERE kind >= 0 ORDER BY 1 LIMIT 500', 'SELECT id FROM spots WHERE kind >= 0 AND %s < 1']) query;
SELECT id FROM spots ORDER BY ST_Distance(geom, ST_Point(12.5, 0.5, 4326)) LIMIT 20;
SELECT id FROM spots WHERE ST_Distance(geom, ST_Point(12, 0, 4326)) < 1;
SELECT id FROM spots WHERE kind <> -1 ORDER BY ST_Distance(geom, ST_Point(12, 0, 4326)) LIMIT 500;
SELECT id FROM spots WHERE ST_DistanceSphere(geom, ST_Point(12, 0, 3857)) < 1;
DELETE FROM spots WHERE id < 0;

-- A generic plan takes its radius and origin as they come. A view keeps its text.
SET enable_bitmapscan = off;
SET plan_cache_mode = force_generic_plan;
PREPARE around (geography, float8, int) AS
SELECT count(*) FROM (SELECT FROM spots WHERE ST_Distance(geog, $1) <= $2 ORDER BY ST_Distance(geog, $1) LIMIT $3) s;
EXPLAIN (COSTS OFF) EXECUTE around('POINT(0 90)', 0, 1);
EXECUTE around('POINT(0 90)', 'NaN', 7);
EXECUTE around('POINT(0 90)', NULL, 7);
EXECUTE around(NULL, 1e9, 7);
-- A plan that is kept still runs when a setting would no longer choose it.
PREPARE pairs AS SELECT count(*) > 0 FROM origins o JOIN unindexed s ON ST_Distance(s.geom, o.geom) < 1;
SELECT plan_of('EXECUTE pairs') ~ 'SpatialJoin';
SET spatial.enable_distance_filter = off;
EXECUTE pairs;
CREATE VIEW nearby AS SELECT id FROM spots WHERE ST_DistanceSphere(geom, ST_Point(12, 0, 4326)) < 1000;
SELECT pg_get_viewdef('nearby') ~ 'st_distancesphere.*<', pg_get_viewdef('nearby') ~ 'spatial_';

-- Each works in a connection's first query, and each has its setting.
\c
SELECT plan_of('SELECT FROM diagonals WHERE ST_Distance(geom, (SELECT geom FROM origins LIMIT 1)) < 1') ~ 'Index Cond';
\c
EXPLAIN (COSTS OFF) SELECT (SELECT id FROM spots s ORDER BY ST_Distance(s.geog, o.geog) LIMIT 1) FROM origins o;
SET spatial.enable_distance_filter = off;
SET spatial.enable_distance_order = off;
SET spatial.enable_nearest_packing = off;
EXPLAIN (COSTS OFF)
SELECT (SELECT id FROM spots s WHERE ST_Distance(s.geog, o.geog) < 1 ORDER BY ST_Distance(s.geog, o.geog) LIMIT 1) FROM origins o;

DROP VIEW nearby;
DROP TABLE spots, origins, unindexed, distances, diagonals, parted;
DROP FUNCTION verdict_with, verdict, plain_digest_of, plan_of, digest_of;
