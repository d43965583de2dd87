-- Aggregates keep their state where hash aggregation counts it. So it spills, and gives what sorting gives.
\pset format unaligned
\pset tuples_only on
SET jit = off;
SET max_parallel_workers_per_gather = 0;
SET work_mem = '512kB';
SET hash_mem_multiplier = 1;

-- 20 groups of 400 kB each, which come one after another or all at once.
CREATE VIEW features AS
SELECT n, n / 100 AS block, n % 20 AS stripe, ST_Point(n % 50, n / 50) AS geom, repeat(md5(n::text), 125) AS name,
       ST_Segmentize(ST_MakeLine(ST_Point(0, n), ST_Point(250, n)), 1) AS line
FROM generate_series(0, 1999) n;

-- Whether the hash table spilled, whether it counted at least a group and at most half of them, and whether the results
-- are those of a sort. Spilling keeps the order of a group's rows, so the sort is made to keep it too.
CREATE FUNCTION spills(call text, key text, OUT has_spilled boolean, OUT is_counted boolean, OUT agrees boolean)
LANGUAGE plpgsql AS $$
DECLARE
  query text := format('SELECT %s AS key, %s AS result FROM %%s GROUP BY 1', key, call);
  plan jsonb;
BEGIN
  SET LOCAL enable_sort = off;
  SET LOCAL enable_hashagg = on;
  EXECUTE 'EXPLAIN (ANALYZE, FORMAT json) CREATE TEMP TABLE hashed AS ' || format(query, 'features') INTO plan;
  has_spilled := (plan #>> '{0,Plan,HashAgg Batches}')::int > 1;
  is_counted := (plan #>> '{0,Plan,Peak Memory Usage}')::int BETWEEN 400 AND 4000;
  SET LOCAL enable_sort = on;
  SET LOCAL enable_hashagg = off;
  EXECUTE format('SELECT count(*) = 20 FROM hashed JOIN (%s) sorted USING (key, result)',
                 format(query, format('(SELECT * FROM features ORDER BY %s, n) ordered', key))) INTO agrees;
  DROP TABLE hashed;
END $$;

SELECT call, key, spills(call, key) FROM unnest(ARRAY['block', 'stripe']) key, unnest(ARRAY[
  'md5(ST_AsMVT(ROW(geom, name)))',
  'md5(ST_AsSVGMap(geom, NULL::text, ''--id:'' || name))',
  'md5(ST_AsSVGMap(line))']) call;
SELECT spills('ST_Collect(line)', 'block');

DROP VIEW features;
DROP FUNCTION spills;
