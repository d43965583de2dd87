\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

-- It is there for a connection's first query.
CREATE TABLE l (id int, srid int, g geometry, label text) WITH (parallel_workers = 2, autovacuum_enabled = off);
CREATE TABLE r (LIKE l) WITH (parallel_workers = 2, autovacuum_enabled = off);
\connect
EXPLAIN (COSTS OFF) SELECT l.id FROM l JOIN r ON ST_Intersects(l.g, r.g);
\connect
EXPLAIN (COSTS OFF) SELECT l.id FROM l LEFT JOIN r ON l.g && r.g AND l.id < r.id WHERE r.label IS NULL;
SET jit = off;

-- Shapes on a small grid, so that many touch or coincide, among NULL, empty, huge and TOASTed ones, in two SRIDs.
SELECT setseed(0.5);
CREATE FUNCTION random_rows(count int) RETURNS SETOF l LANGUAGE sql AS $$
  SELECT id, srid, ST_SetSRID(CASE WHEN id % 97 = 0 THEN large ELSE small END, srid), repeat(md5(id::text), 8)
  FROM (
    SELECT id, CASE WHEN random() < 0.1 THEN 4326 ELSE 0 END AS srid, floor(random() * 12) AS x,
      floor(random() * 12) AS y, ceil(random() * 3) AS w, ceil(random() * 3) AS h
    FROM generate_series(1, count) id) dice,
  CAST(format((ARRAY[
    'POINT(%s %s)', 'POINT Z(%s %s %s)', 'LINESTRING(%s %s,%s %s)', 'LINESTRING(%1$s %2$s,%3$s %2$s)',
    'POLYGON((%1$s %2$s,%3$s %2$s,%3$s %4$s,%1$s %4$s,%1$s %2$s))', 'POLYGON((%1$s %2$s,%3$s %2$s,%3$s %4$s,%1$s %2$s))',
    'POINT(%se298 %s)', 'POLYGON EMPTY'
  ])[id % 9 + 1], x, y, x + w, y + h) AS geometry) small,
  LATERAL (SELECT ST_MakeLine(ST_MakePoint(x + i / 64.0, y + i % 2) ORDER BY i) FROM generate_series(0, 130) i) zigzag (large)
$$;
INSERT INTO l SELECT * FROM random_rows(110);
INSERT INTO r SELECT * FROM random_rows(130);
ANALYZE l, r;

\set ECHO none
\i sql/support/plans.sql
\set ECHO all

-- Each type of join with each predicate. The SRIDs are compared in a way that no hash join can use.
CREATE TABLE cases AS
SELECT format(form, 'l.srid - r.srid = 0 AND ' || condition) AS query, condition = 'ST_Intersects(l.g, r.g)' AS is_basic
FROM (
  SELECT format('ST_%s(l.g, r.g)', name)
  FROM unnest('{Intersects,Contains,Within,Covers,CoveredBy,ContainsProperly,Touches,Crosses,Overlaps,Equals,
    Coincident,OrderingEquals}'::text[]) name
  UNION ALL SELECT format('l.g %s r.g', op) FROM unnest('{&&,~,@,~=,&&&}'::text[]) op
  UNION ALL VALUES ('ST_DWithin(l.g, r.g, 1)'), ('ST_DWithin(r.g, l.g, nullif(l.id % 4, 3))'),
    ('ST_Contains(ST_Expand(r.g, 1), l.g) AND l.id % 3 > 0 AND r.id % 5 > 0 AND ST_Distance(l.g, r.g) < 1')
) conditions (condition), (VALUES
  ('SELECT l.*, r.* FROM l JOIN r ON %s'),
  ('SELECT l.*, r.* FROM l LEFT JOIN r ON %s WHERE coalesce(r.id, 0) <> l.id'),
  ('SELECT l.* FROM l WHERE EXISTS (SELECT FROM r WHERE %s)'),
  ('SELECT l.* FROM l WHERE NOT EXISTS (SELECT FROM r WHERE %s)')) forms (form);

SET spatial.enable_join = off;
SET max_parallel_workers_per_gather = 0;
CREATE TABLE answers AS SELECT *, digest_of(query) AS digest FROM cases;
SELECT count(*), count(digest), count(*) FILTER (WHERE is_basic AND plan_of(query) ~ 'SpatialJoin') FROM answers;
RESET spatial.enable_join;

CREATE FUNCTION verdict(OUT joined bigint, OUT packed_left bigint, OUT batched bool, OUT parallel bigint,
  OUT failed text[]) LANGUAGE sql AS $$
  SELECT count(*) FILTER (WHERE plan ~ 'SpatialJoin'), count(*) FILTER (WHERE plan ~ '"Packed Side": "left"'),
    count(*) FILTER (WHERE plan ~ '"Batches": ([2-9]|\d\d)') > count(*) / 2, count(*) FILTER (WHERE plan ~ 'Gather'),
    array_agg(query) FILTER (WHERE digest_of(query) IS DISTINCT FROM digest)
  FROM answers, plan_of(query, true) plan
$$;
-- The planner's belief about the size of a table decides which side it packs.
CREATE PROCEDURE believe_larger(larger regclass) LANGUAGE sql AS $$
  UPDATE pg_class SET reltuples = CASE WHEN oid = larger THEN 30000 ELSE 100 END WHERE oid IN ('l'::regclass, 'r'::regclass)
$$;

CALL believe_larger('l');
SELECT * FROM verdict();
SET work_mem = '64kB';
SET hash_mem_multiplier = 1;
SELECT * FROM verdict();
CALL believe_larger('r');
SELECT * FROM verdict();
SELECT max(substring(plan_of(query, true) FROM '"Peak Memory Usage": (\d+)')::int) <= 64 FROM answers WHERE is_basic;
RESET work_mem;
SELECT * FROM verdict();

-- Parallel workers, in batches. They are slow to start, so one predicate of each kind must do.
DELETE FROM answers WHERE NOT is_basic AND query !~ 'ST_Equals|nullif';
CALL believe_larger('l');
SET work_mem = '64kB';
SET max_parallel_workers_per_gather = 1;
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 0;
SELECT * FROM verdict();
SET max_parallel_workers_per_gather = 0;

-- Rescans, with a parameter in the streamed side, the packed side, a key, the radius or another clause.
TRUNCATE answers;
SET spatial.enable_join = off;
INSERT INTO answers SELECT query, true, digest_of(query)
FROM unnest(ARRAY['JOIN', 'LEFT JOIN']) type, (VALUES
    ('l.id % 3 = n', 'true', 'l.g && r.g'), ('true', 'r.id % 3 = n', 'l.g && r.g'),
    ('true', 'true', 'l.g && ST_Expand(r.g, n)'), ('srid = 0', 'srid = 0', 'ST_DWithin(l.g, r.g, n)'),
    ('true', 'true', 'l.g && r.g AND (l.id + r.id) % 3 = n')) parts (left_filter, right_filter, condition),
  format('SELECT n, (SELECT count(*) + sum(l.id + r.id + length(l.label || r.label)) FROM (SELECT * FROM l WHERE %s) l '
    '%s (SELECT * FROM r WHERE %s) r ON %s) FROM generate_series(0, 2) n', left_filter, type, right_filter, condition) query;
RESET spatial.enable_join;
SELECT * FROM verdict();
RESET work_mem;
SELECT * FROM verdict();
CALL believe_larger('r');
SELECT * FROM verdict();

-- Columns and expressions that an outer join sets to NULL, used above it, beside it and in further outer joins.
TRUNCATE answers;
SET spatial.enable_join = off;
INSERT INTO answers SELECT query, true, digest_of(query) FROM (VALUES
  ('SELECT l.id, r.label FROM l LEFT JOIN r ON l.g && r.g AND l.id < r.id WHERE r.id IS NULL'),
  ('SELECT l.id, r, r.ctid FROM l LEFT JOIN r ON l.g && r.g ORDER BY r.id + 1'),
  ('SELECT l.id, s.* FROM l LEFT JOIN (SELECT id, 1, coalesce(g, ''POINT(1 1)'') AS g FROM r) s ON l.g && s.g'),
  ('SELECT l.id, r.id, m.id FROM l LEFT JOIN r ON l.g && r.g AND l.id < 9 LEFT JOIN l m ON r.g && m.g'),
  ('SELECT l.id, r.id, m.id FROM l LEFT JOIN (r LEFT JOIN l m ON r.g ~= m.g) ON l.g ~= r.g WHERE m.id IS DISTINCT FROM 3'),
  ('SELECT m.id, s.* FROM l m LEFT JOIN (SELECT l.g, coalesce(r.id, -l.id) FROM l LEFT JOIN r ON l.g ~= r.g) s ON m.g ~= s.g'),
  ('SELECT l.id, r.id, m.id FROM l LEFT JOIN r ON l.g ~= r.g JOIN l m ON coalesce(r.g, l.g) ~= m.g')) queries (query);
RESET spatial.enable_join;
SELECT joined, failed FROM verdict();
CALL believe_larger('l');
SELECT joined, failed FROM verdict();
CALL believe_larger('r');

-- Errors are those of the predicate, and clauses that guard it still do.
SELECT count(*) FROM l JOIN r ON ST_Intersects(l.g, r.g) WHERE l.srid = 0 AND r.srid = 4326;
SELECT count(*) FROM l JOIN r ON ST_DWithin(l.g, r.g, -1) WHERE l.srid = 0 AND r.srid = 0;
SELECT count(*), count(r.id) FROM l LEFT JOIN r ON l.id < 0 AND l.label::geometry && r.g;
SELECT count(*) FROM l JOIN r ON l.g && r.label::geometry WHERE l.id < 0;

-- It serves under row locks and row security, and needs the right to call its predicate.
SELECT plan_of('SELECT FROM l JOIN r ON l.g && r.g WHERE l.id < 9 FOR UPDATE OF l') ~ 'SpatialJoin';
SELECT plan_of('UPDATE l SET id = l.id FROM r WHERE l.g && r.g AND l.id < 9') ~ 'SpatialJoin';
CREATE ROLE regress_joiner;
GRANT SELECT ON l, r TO regress_joiner;
BEGIN;
REVOKE EXECUTE ON FUNCTION geometry_overlaps FROM PUBLIC;
SET ROLE regress_joiner;
SELECT count(*) FROM l JOIN r ON l.g && r.g;
ROLLBACK;
ALTER TABLE r ENABLE ROW LEVEL SECURITY;
CREATE POLICY even ON r USING (id % 2 = 0);
SET ROLE regress_joiner;
SELECT plan_of('SELECT FROM l JOIN r ON l.g && r.g') ~ 'SpatialJoin';
RESET ROLE;

DROP ROUTINE random_rows, plan_of, digest_of, verdict, believe_larger;
DROP TABLE l, r, cases, answers;
DROP ROLE regress_joiner;
