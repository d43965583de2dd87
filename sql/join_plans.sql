-- The spatial join inside the planner's other features: each query must use it, and give a nested loop's rows.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
SET jit = off;
SET client_min_messages = warning;
CREATE SCHEMA join_plans;
SET search_path = join_plans, public;

CREATE TABLE pl (k int, id int, g geometry) PARTITION BY LIST (k);
CREATE TABLE pr (LIKE pl) PARTITION BY LIST (k);
CREATE TABLE pl0 PARTITION OF pl FOR VALUES IN (0);
CREATE TABLE pr0 PARTITION OF pr FOR VALUES IN (0);
CREATE TABLE pl1 (g geometry, gone int, id int, k int);
ALTER TABLE pl1 DROP gone;
ALTER TABLE pl ATTACH PARTITION pl1 FOR VALUES IN (1);
CREATE TABLE pr1 PARTITION OF pr FOR VALUES IN (1);
CREATE TABLE l AS SELECT id, id % 2 k, ST_Point(id % 20, id / 20) g FROM generate_series(1, 200) id;
CREATE TABLE r AS SELECT id, id % 2 k, ST_Expand(ST_Point(id % 13 * 2, id / 7), 1) g FROM generate_series(1, 150) id;
INSERT INTO pl SELECT k, id, g FROM l;
INSERT INTO pr SELECT k, id, g FROM r;
ANALYZE l, r, pl, pr;
CREATE DOMAIN dg AS geometry;
CREATE TABLE d AS SELECT id, g::dg FROM r;

-- Whole rows, system columns, partitions, placeholders, parameters, subplans, records, CTEs and domains.
CREATE TABLE cases (query text);
INSERT INTO cases VALUES
('SELECT l, r FROM l LEFT JOIN r ON ST_Intersects(l.g, r.g)'),
('SELECT l.ctid, r.ctid, r.tableoid, l.xmin::text FROM l LEFT JOIN r ON ST_Intersects(l.g, r.g)'),
('SELECT pl, pr, pl.tableoid FROM pl JOIN pr ON pl.k = pr.k AND ST_Intersects(pl.g, pr.g)'),
('SELECT pl.id, pr.id, pl.tableoid FROM pl LEFT JOIN pr ON pl.k = pr.k AND ST_Intersects(pl.g, pr.g)'),
('SELECT pl.id FROM pl WHERE NOT EXISTS (SELECT FROM pr WHERE pl.k = pr.k AND ST_Intersects(pl.g, pr.g))'),
('SELECT pl, pr FROM pl JOIN pr ON ST_Intersects(pl.g, pr.g)'),
('SELECT l.id, s.one, s.c FROM l LEFT JOIN (SELECT 1 one, coalesce(id, 0) c, g FROM r) s ON ST_Intersects(l.g, s.g)'),
('SELECT l.id, s.c FROM l LEFT JOIN (SELECT coalesce(a.id + b.id, 7) c, a.g FROM l a JOIN r b ON a.g && b.g) s ON l.g ~= s.g'),
('SELECT l.id, s.id, x.id FROM l LEFT JOIN (SELECT id, coalesce(g, ''POINT(0 0)'') g FROM r) s ON l.id = s.id + 100 JOIN r x ON s.g && x.g'),
('SELECT l.id, s.q FROM l LEFT JOIN (SELECT (SELECT max(x.id) FROM l x WHERE x.id < r.id) q, g FROM r) s ON l.g && s.g'),
('SELECT n, s.* FROM generate_series(1, 3) n, LATERAL (SELECT l.id a, r.id FROM l JOIN r ON ST_DWithin(l.g, r.g, n) ORDER BY 1, 2 LIMIT 5) s'),
('SELECT n, EXISTS (SELECT FROM l JOIN r ON l.g && r.g WHERE l.id = n * 40 OFFSET 0) FROM generate_series(0, 6) n'),
('SELECT l.id, p.geom FROM l JOIN (r CROSS JOIN LATERAL ST_DumpPoints(r.g) p) ON l.g ~= p.geom'),
('SELECT l.id, r.id FROM l LEFT JOIN r ON ST_Intersects(l.g, r.g) AND now() < ''2000-01-01'''),
('SELECT l.id, r.id FROM l JOIN r ON ST_DWithin(l.g, r.g, (SELECT min(id) FROM r))'),
('SELECT l.id, r.id FROM l JOIN r ON l.g && (SELECT x.g FROM r x WHERE x.id = r.id + 1)'),
('SELECT l.id, r.id FROM l JOIN r ON l.g && r.g AND l.id + r.id NOT IN (SELECT id FROM r)'),
('SELECT l.id, (SELECT count(*) FROM r x WHERE x.id < r.id) FROM l JOIN r ON l.g && r.g'),
('SELECT l.id, generate_series(1, r.id % 3) FROM l JOIN r ON l.g && r.g'),
('SELECT l.id, r.id FROM l RIGHT JOIN r ON l.g && r.g WHERE l.id IS NULL'),
('SELECT l.id, r.id FROM l LEFT JOIN r ON l.g && r.g AND r.id < 50 WHERE r.g IS NULL'),
('SELECT a.id, b.id, c.id FROM l a LEFT JOIN r b ON a.g && b.g LEFT JOIN l c ON ST_Touches(b.g, c.g) AND a.id < 20'),
('SELECT a.id, b.id, c.id FROM l a LEFT JOIN (r b LEFT JOIN l c ON ST_Touches(b.g, c.g) AND c.id < 9) ON a.g && coalesce(c.g, b.g)'),
('SELECT (s.x).f1, r.id FROM (SELECT ROW(id, k) x, g FROM l OFFSET 0) s JOIN r ON s.g && r.g'),
('WITH c AS MATERIALIZED (SELECT ROW(id, k) x, g FROM l) SELECT (c.x).f1, c, r.id FROM c JOIN r ON c.g && r.g'),
('WITH c AS MATERIALIZED (SELECT * FROM r) SELECT a.id, b.id FROM c a JOIN c b ON ST_Overlaps(a.g, b.g)'),
('WITH RECURSIVE w AS (SELECT id, g FROM r WHERE id < 9 UNION SELECT r.id, r.g FROM w JOIN r ON ST_Intersects(w.g, r.g)) SELECT id FROM w'),
('SELECT l.id, d.id, d.g FROM l JOIN d ON ST_Within(l.g, d.g)'),
('SELECT l.id, r.id FROM l JOIN r ON ST_DWithin(distance => 1, geom2 => l.g, geom1 => r.g)'),
('SELECT u.id, r.id FROM (SELECT id, g FROM l UNION ALL SELECT -id, ST_Centroid(g) FROM r) u JOIN r ON u.g && r.g'),
('SELECT l.k, r.k, count(*), ST_Extent(r.g)::text FROM l JOIN r ON l.g && r.g GROUP BY CUBE (1, 2)'),
('SELECT l.id, r.id FROM l JOIN r ON l.g && r.g AND ST_Expand(l.g, 1) && ST_Centroid(r.g) AND ST_Intersects(r.g, l.g)'),
('SELECT count(*) FROM l JOIN r ON l.g && r.g');
-- Equalities that are hashed: across types, with NULLs, of text, arrays and records, and with a parameter.
INSERT INTO cases SELECT format('SELECT l.id, r.id FROM l LEFT JOIN r ON ST_DWithin(l.g, r.g, 3) AND %s', equality)
FROM unnest(ARRAY['r.k::int2 = l.k::int8', 'nullif(l.id % 3, 0) = nullif(r.id % 3, 0)', 'l.k::numeric(4, 2) = r.k::numeric',
  'l.k::text = r.k::text AND l.id % 7 = r.id % 7', 'ARRAY[l.k] = ARRAY[r.k]', 'l.g = ST_Centroid(r.g)',
  'l.k = (SELECT x.k FROM r x WHERE x.id = r.id + 1)']) equality;
INSERT INTO cases VALUES
('SELECT n, (SELECT sum(l.id * r.id) FROM l JOIN r ON l.g && r.g AND (l.id + n) % 5 = (r.id * n) % 5) FROM generate_series(1, 3) n'),
('SELECT n, (SELECT sum(id) FROM r WHERE EXISTS (SELECT FROM l WHERE l.g && r.g AND l.id % 4 = n)) FROM generate_series(0, 3) n');
-- With little memory these are partitioned by hash: either side packed, and many keys, some NULL, or one large one.
CREATE TABLE many AS SELECT id, ST_Point(id, 0) g FROM generate_series(1, 6000) id;
ANALYZE many;
INSERT INTO cases
SELECT format(form, format('ST_DWithin(a.g, b.g, 40) AND nullif(a.id / 3 %% %1$s, 1) = b.id / 5 %% %1$s', keys), sizes)
FROM unnest(ARRAY[3, 50]) keys, unnest(ARRAY['(SELECT * FROM many WHERE id <= 500) a', '(SELECT * FROM many WHERE id <= 1200) a']) sizes,
  unnest(ARRAY['SELECT a.id, b.id FROM %2$s JOIN many b ON %1$s AND b.id BETWEEN 200 AND 900',
    'SELECT a.id, b.id FROM %2$s LEFT JOIN many b ON %1$s AND b.id BETWEEN 200 AND 900',
    'SELECT a.id FROM %2$s WHERE EXISTS (SELECT FROM many b WHERE %1$s AND b.id BETWEEN 200 AND 900)',
    'SELECT a.id FROM %2$s WHERE NOT EXISTS (SELECT FROM many b WHERE %1$s AND b.id BETWEEN 200 AND 900)']) form;
INSERT INTO cases VALUES ('SELECT n, (SELECT sum(a.id) FROM many a JOIN many b ON a.g && b.g AND a.id / n = b.id / n'
  ' AND a.id < 900 AND b.id < 900) FROM generate_series(1, 2) n');
-- Geography, with a figure that is constant, NULL or from a row.
INSERT INTO cases SELECT format('SELECT l.id, r.id FROM l LEFT JOIN r ON ' || test, 'l.g::geography', 'r.g::geography')
FROM unnest(ARRAY['%s && %s', 'ST_Within(%s, %s)', 'ST_DWithin(%s, %s, 111000)', 'ST_DWithin(%s, %s, 111000, false)',
  'ST_DWithin(%s, %s, 111000 * r.k, nullif(l.id %% 3, 2) = 0)']) test;

\set ECHO none
\i sql/support/plans.sql
\set ECHO all
SET spatial.enable_join = off;
CREATE TABLE answers AS SELECT *, digest_of(query) AS digest FROM cases;
RESET spatial.enable_join;
CREATE VIEW failures AS SELECT query FROM answers WHERE plan_of(query) !~ 'SpatialJoin' OR (digest_of(query) = digest) IS NOT TRUE;

SET enable_nestloop = off;
SET enable_hashjoin = off;
SET enable_mergejoin = off;
SET enable_partitionwise_join = on;
TABLE failures;

-- EXPLAIN names the fields of a subquery's record as it does under any other join, also in a plan that has run before.
CREATE FUNCTION fields_in(query text) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE line text;
BEGIN
  FOR line IN EXECUTE 'EXPLAIN (VERBOSE, COSTS OFF) ' || query LOOP
    RETURN QUERY SELECT field[1] FROM regexp_matches(line, '\)\.(\w+)', 'g') field;
  END LOOP;
END $$;
\set records 'SELECT (s.pair).key, (t.pair).value FROM (SELECT g, json_each(to_json(l)) pair FROM l OFFSET 0) s'
\set records :records ' JOIN (SELECT g, json_each(to_json(r)) pair FROM r OFFSET 0) t ON ST_Intersects(s.g, t.g)'
\set records :records ' AND (s.pair).key < (t.pair).key'
PREPARE records AS SELECT count(key || value::text) FROM (:records) joined;
EXECUTE records;
EXECUTE records;
SELECT plan_of(:'records') ~ 'SpatialJoin', ARRAY(SELECT fields_in(:'records')), ARRAY(SELECT fields_in('EXECUTE records'));
SET spatial.enable_join = off;
SELECT plan_of(:'records') ~ 'SpatialJoin', ARRAY(SELECT fields_in(:'records')), count(*) FROM (:records) joined;
RESET spatial.enable_join;

-- Under a small LIMIT the first batch has 4,096 rows, and the rest are packed only if they are needed.
SELECT size, wanted, substring(plan_of(query, true) FROM '"Batches": (\d+)') AS batches, split_part(digest_of(query), ' ', 1)
FROM (VALUES (4000, 1000), (5000, 10), (5000, 1000), (5000, 1001)) limits (size, wanted),
  format('SELECT FROM many a JOIN many b ON a.g && b.g AND (a.id + b.id) %% 20 = 0 AND b.id <= %s LIMIT %s', size, wanted) query;

-- A cursor goes back, and outlives a savepoint and its transaction.
BEGIN;
DECLARE pairs SCROLL CURSOR WITH HOLD FOR SELECT l.id, r.id FROM l JOIN r ON l.g && r.g WHERE r.id = 20;
FETCH 2 pairs;
FETCH BACKWARD 1 pairs;
SAVEPOINT s;
FETCH 2 pairs;
ROLLBACK TO s;
COMMIT;
FETCH FIRST pairs;
CLOSE pairs;

-- A generic plan, whose partitions are pruned as it starts.
SET plan_cache_mode = force_generic_plan;
PREPARE near AS SELECT count(*) = (SELECT count(*) FROM l, r WHERE l.k = $2 AND r.k = $2 AND ST_Distance(l.g, r.g) <= $1)
  FROM pl JOIN pr ON pl.k = pr.k AND ST_DWithin(pl.g, pr.g, $1) WHERE pl.k = $2;
EXECUTE near(0, 0);
EXECUTE near(1, 1);
EXECUTE near(NULL, 1);
EXECUTE near(1, 5);

-- In workers, with little memory.
SET work_mem = '64kB';
SET hash_mem_multiplier = 1;
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 0;
SET min_parallel_table_scan_size = 0;
SET max_parallel_workers_per_gather = 1;
TABLE failures;
SELECT DISTINCT substring(plan FROM '"Join Type": "(\w+)'), substring(plan FROM '"Packed Side": "(\w+)')
FROM answers, plan_of(query, true) plan WHERE query ~ 'BETWEEN' AND plan ~ '"Batches": ([4-9]|\d\d)' ORDER BY 1, 2;
SELECT count(*) > 20 FROM answers WHERE plan_of(query) ~ 'Gather';

DROP SCHEMA join_plans CASCADE;
