\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

-- The operators, on a box against one left of it, above it, inside it and equal to it.
SELECT a && b, a ~ b, a @ b, a ~= b, a << b, a >> b, a <<| b, a |>> b, a &< b, a &> b, a &<| b, a |&> b, a <#> b, a <-> b
FROM CAST('LINESTRING(0 0,2 2)' AS geometry) a,
  unnest('{POINT(-3 0):POINT(2 5):POINT(1 1):LINESTRING(0 2,2 0):POINT EMPTY}'::geometry[]) b;
SELECT e && e, e ~ e, e ~= 'POLYGON EMPTY', e && 'LINESTRING(-Inf -Inf,Inf Inf)' FROM CAST('POINT EMPTY' AS geometry) e;
SELECT 'SRID=4326;POINT(1 1)'::geometry && 'POINT(1 1)', 'SRID=4326;POINT(1 1)'::geometry &&& 'POINT(1 1)';
SELECT 'SRID=4326;POINT(1 1)'::geometry <-> 'POINT(1 1)';
SELECT 'POINT ZM(1 1 5 4)'::geometry &&& b
FROM unnest('{POINT(1 1):POINT Z(1 1 5):POINT Z(1 1 6):POINT M(1 1 4):POINT M(1 1 5):POINT EMPTY}'::geometry[]) b;

-- Shapes on a small grid, so that many touch or coincide, among NULL, empty, huge, tiny and non-finite ones.
SELECT setseed(0.25);
CREATE FUNCTION random_shape(kind int) RETURNS geometry LANGUAGE sql AS $$
  SELECT format((ARRAY[
    'POINT(%s %s)', 'POINT Z(%s %s %s)', 'LINESTRING M(%s %s 1,%s %s 2)', 'LINESTRING(%s %s,%s %s)',
    'POLYGON((%1$s %2$s,%3$s %2$s,%3$s %4$s,%1$s %4$s,%1$s %2$s))', 'POLYGON((%1$s %2$s,%3$s %2$s,%3$s %4$s,%1$s %2$s))',
    'POINT(%s.00000001 %s)', 'POINT(%se298 %se-300)', 'LINESTRING(%se298 %s,-1e300 %se100)', 'POINT EMPTY',
    'POLYGON EMPTY', NULL, 'POINT(Infinity %s)', 'LINESTRING(%s %s,NaN 3)', 'POINT(NaN %s)'
  ])[kind], x, y, x + ceil(random() * 4), y + ceil(random() * 4))::geometry
  FROM (SELECT floor(random() * 24) - 8 AS x, floor(random() * 24) - 8 AS y) corner
$$;
CREATE TABLE shapes (id int, kind int, g geometry) WITH (autovacuum_enabled = off);
INSERT INTO shapes SELECT i, k, random_shape(k) FROM generate_series(1, 750) i, LATERAL (SELECT i % 15 + 1) kinds (k);
CREATE TABLE queries AS SELECT id, kind, g FROM shapes WHERE id <= 15 OR id <= 60 AND kind IN (4, 5);

-- For each subquery, how many of the queries get another answer through the index than by a sequential scan.
-- The rows and queries of a kind above 12 are those that exact functions refuse.
CREATE FUNCTION compare_plans(subquery text, OUT is_indexed boolean, OUT has_answers boolean, OUT differences bigint)
LANGUAGE plpgsql AS $$
DECLARE
  query text := format('SELECT q.id, ARRAY(%s)::text AS answer FROM queries q', subquery);
  plan json;
BEGIN
  SET LOCAL enable_seqscan = on; SET LOCAL enable_indexscan = off; SET LOCAL enable_bitmapscan = off;
  EXECUTE 'CREATE TEMP TABLE plain AS ' || query;
  SET LOCAL enable_seqscan = off; SET LOCAL enable_indexscan = on;
  EXECUTE 'EXPLAIN (FORMAT json) ' || query INTO plan;
  is_indexed := plan::text ~ '"(Index Cond|Order By)"';
  has_answers := EXISTS (SELECT FROM plain WHERE answer <> '{}');
  EXECUTE format('SELECT count(*) FROM (%s EXCEPT TABLE plain) d', query) INTO differences;
  DROP TABLE plain;
END $$;

CREATE TABLE subqueries AS
SELECT format('SELECT id FROM shapes s WHERE %s ORDER BY id', condition) AS subquery FROM (
  SELECT format('s.g %s q.g', op)
  FROM unnest('{&&,~,@,~=,<<,>>,<<|,|>>,&<,&>,&<|,|&>}'::text[]) op
  UNION ALL
  SELECT format('s.kind <= 12 AND q.kind <= 12 AND ST_%s(%s)', name, operands)
  FROM unnest('{Intersects,Contains,Within,Covers,CoveredBy,ContainsProperly,Touches,Crosses,Overlaps,Equals,
    Coincident,EqualsExact,OrderingEquals}'::text[]) name, unnest(ARRAY['s.g, q.g', 'q.g, s.g']) operands
  UNION ALL
  SELECT format('s.kind <= 12 AND q.kind <= 12 AND ST_DWithin(%s, %L::float8)', operands, radius)
  FROM unnest(ARRAY['s.g, q.g', 'q.g, s.g']) operands, unnest('{0,1e-8,5,1e299,Infinity}'::text[]) radius
) conditions (condition)
UNION ALL VALUES
  ('SELECT s.g <-> q.g FROM shapes s WHERE s.kind <= 12 AND q.kind <= 12 ORDER BY 1 LIMIT 40'),
  ('SELECT s.g <-> q.g FROM shapes s WHERE s.kind <= 12 AND q.id IN (1, 9, 11) ORDER BY 1'),
  ('SELECT s.g <#> q.g FROM shapes s ORDER BY 1');
CREATE VIEW verdict AS
SELECT count(*) AS compared,
  array_agg(subquery) FILTER (WHERE NOT is_indexed OR NOT has_answers OR differences > 0) AS failed
FROM subqueries, compare_plans(subquery);
SET jit = off;

-- A sorted build.
CREATE INDEX by_box ON shapes USING gist (g);
TABLE verdict;

-- A build by insertion, and then updates.
DROP INDEX by_box;
CREATE INDEX by_box ON shapes USING gist (g) WITH (buffering = on, fillfactor = 10);
TABLE verdict;
UPDATE shapes SET kind = id % 14 + 1, g = random_shape(id % 14 + 1) WHERE id > 60 AND id % 2 = 0;
DELETE FROM shapes WHERE id > 60 AND id % 7 = 0;
VACUUM shapes;
TABLE verdict;

-- The class for all axes.
DROP INDEX by_box;
CREATE INDEX by_box ON shapes USING gist (g gist_geometry_ops_nd);
INSERT INTO shapes SELECT -i, i % 15 + 1, random_shape(i % 15 + 1) FROM generate_series(1, 200) i;
INSERT INTO subqueries VALUES ('SELECT id FROM shapes s WHERE s.g &&& q.g ORDER BY id');
TABLE verdict;

-- The conditions that predicates become. A radius from the indexed row cannot be searched for.
SET enable_seqscan = off;
SET enable_bitmapscan = off;
SET spatial.enable_join = off;
\set ECHO none
\i sql/support/outline.sql
\set ECHO all
SELECT pg_temp.outline($$SELECT FROM queries q, shapes s WHERE ST_Contains(q.g, s.g)$$);
SELECT pg_temp.outline($$SELECT FROM queries q, shapes s WHERE ST_DWithin(q.g, s.g, q.id)$$);
SELECT pg_temp.outline($$SELECT FROM shapes WHERE ST_DWithin(g, 'POINT(0 0)', id)$$);
SELECT count(*) FROM shapes WHERE kind = 1 AND ST_DWithin(g, 'POINT(99 99)', -1);
SELECT count(*) FROM shapes WHERE kind = 0 AND ST_DWithin(g, 'POINT(99 99)', -1);

-- A btree has an operator of the same strategy number as &&.
DROP INDEX by_box;
CREATE INDEX ON shapes (g);
SELECT pg_temp.outline($$SELECT id FROM shapes WHERE ST_Intersects(g, 'POINT(0 0)'::geometry)$$);

-- Many equal keys.
CREATE TABLE stack (g geometry);
CREATE INDEX ON stack USING gist (g);
INSERT INTO stack SELECT g FROM unnest('{POINT(1 1):POINT EMPTY}'::geometry[]) g, generate_series(1, 2000);
SELECT count(*) FROM stack WHERE g ~= 'POINT(1 1)';
SELECT count(*) FROM stack WHERE ST_Equals(g, 'LINESTRING EMPTY');

DROP VIEW verdict;
DROP TABLE shapes, queries, subqueries, stack;
DROP FUNCTION random_shape, compare_plans;

-- Nearest first in all axes, among values with and without Z and M
SELECT 'POINT ZM(0 0 0 0)'::geometry <<->> b
FROM unnest('{POINT(3 4):POINT Z(3 4 12):POINT M(3 4 12):POINT ZM(1 2 2 4):LINESTRING M(3 4 -1,9 9 1):POINT EMPTY}'::geometry[]) b;
CREATE TABLE cloud AS
SELECT (ARRAY[p, ST_Force2D(p), ST_Force3DZ(p), ST_Force3DM(p), ST_MakeLine(p, ST_Translate(p, 3, 1, 7)), 'POINT EMPTY'])[n % 6 + 1] AS g
FROM generate_series(1, 3000) n, ST_MakePoint(n % 37, n % 41, n % 43, n % 47) p;
CREATE INDEX ON cloud USING gist (g gist_geometry_ops_nd);
SET enable_seqscan = off;
EXPLAIN (COSTS OFF) SELECT FROM cloud ORDER BY g <<->> 'POINT(5 5 5 5)';
SELECT ARRAY(SELECT g <<->> q FROM cloud ORDER BY 1) = ARRAY(SELECT (g <<->> q) + 0 FROM cloud ORDER BY 1)
FROM unnest('{POINT(5 5 5 5):POINT(-9 9):LINESTRING Z(0 0 50,9 9 60):POINT EMPTY}'::geometry[]) q;
DROP TABLE cloud;
