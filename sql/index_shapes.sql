-- BRIN and SP-GiST on larger tables: they pass over most rows, in whatever order those came.
\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on
SET jit = off;
SET max_parallel_workers_per_gather = 0;

-- The rows that a filter keeps, whether they are those of a sequential scan, and whether the index let the scan read
-- less than this many pages.
CREATE FUNCTION search(source text, most_pages int, OUT kept bigint, OUT agrees boolean, OUT is_narrow boolean)
LANGUAGE plpgsql SET enable_seqscan = off SET enable_indexscan = on SET enable_bitmapscan = on AS $$
DECLARE
  query text := 'SELECT count(*), sum(hashint4(id)) FROM ' || source;
  plan json;
  indexed record;
  plain record;
BEGIN
  EXECUTE query INTO indexed;
  EXECUTE 'EXPLAIN (ANALYZE, BUFFERS, TIMING OFF, FORMAT json) ' || query INTO plan;
  is_narrow := (plan #>> '{0,Plan,Shared Hit Blocks}')::int + (plan #>> '{0,Plan,Shared Read Blocks}')::int < most_pages;
  SET enable_seqscan = on; SET enable_indexscan = off; SET enable_bitmapscan = off;
  EXECUTE query INTO plain;
  SELECT indexed.count, indexed IS NOT DISTINCT FROM plain INTO kept, agrees;
  RESET enable_seqscan; RESET enable_indexscan; RESET enable_bitmapscan;
END $$;

-- A track in time order, across the equator and the prime meridian. It takes some 400 pages.
CREATE TABLE track WITH (autovacuum_enabled = off) AS
SELECT id, g, g::geography AS geog
FROM generate_series(1, 30000) id, ST_PointZM(id / 1000.0 - 10, id / 3000.0 - 5, id % 1000, id, 4326) g;
CREATE TABLE searches (source) AS VALUES
  ($$track WHERE ST_Intersects(g, ST_MakeEnvelope(19.9005, -90, 30, 90, 4326))$$),
  ($$track WHERE ST_DWithin(geog, 'POINT(5 0)', 5000)$$);
CREATE INDEX by_place ON track USING brin (g, geog) WITH (pages_per_range = 4);
SELECT search(source, 20) FROM searches;
DROP INDEX by_place;

-- From version 17, workers sum up parts of the table and their summaries are joined.
ALTER TABLE track SET (parallel_workers = 2);
SET maintenance_work_mem = '128MB';
CREATE INDEX by_place ON track USING brin (g brin_geometry_inclusion_ops_4d, geog) WITH (pages_per_range = 7);
SELECT search(source, 30) FROM searches;
SELECT search($$track WHERE g &&& 'LINESTRING M(-90 -90 501,90 90 600)'$$, 30);
SELECT count(*) FROM generate_series(1, 30000, 499) n
WHERE EXISTS (SELECT FROM track WHERE g &&& ST_MakePointM(n / 1000.0 - 10, n / 3000.0 - 5, n) OFFSET 0);
DROP INDEX by_place;

CREATE INDEX by_place ON track USING spgist (g);
CREATE INDEX by_place_on_globe ON track USING spgist (geog);
SELECT search(source, 30) FROM searches;
DROP INDEX by_place, by_place_on_globe;

-- Many equal keys, and then others beside them. Three masts stand still while their heights and times rise.
CREATE TABLE masts (id serial, g geometry) WITH (autovacuum_enabled = off);
INSERT INTO masts (g) SELECT 'POINT ZM(1 1 0 0)' FROM generate_series(1, 1500);
INSERT INTO masts (g) SELECT 'POINT EMPTY' FROM generate_series(1, 1500);
INSERT INTO masts (g) SELECT ST_MakePoint(n % 3, 1, n, n) FROM generate_series(1, 15000) n;
CREATE INDEX by_place ON masts USING spgist (g spgist_geometry_ops_nd) INCLUDE (id);
SELECT search($$masts WHERE g ~~= 'POINT ZM(1 1 0 0)'$$, 150), search($$masts WHERE g ~= 'POINT EMPTY'$$, 1000);
SELECT search($$masts WHERE ST_3DDWithin(g, 'POINT Z(1 1 14000)', 5)$$, 30);
SELECT search($$masts WHERE ST_3DIntersects(g, 'LINESTRING ZM(0 1 9000 0,0 1 9010 0)')$$, 30);

-- An index-only scan, though the index cannot give back the geometry.
VACUUM masts;
SET enable_seqscan = off;
EXPLAIN (COSTS OFF) SELECT sum(id) FROM masts;
SELECT sum(id) FROM masts;
RESET enable_seqscan;

-- A row far away arrives just as a page of equal keys is full, for some count in this range.
CREATE FUNCTION after_stack(size int, OUT kept bigint) LANGUAGE plpgsql SET enable_seqscan = off AS $$
BEGIN
  CREATE TEMP TABLE stack AS SELECT ST_Point(1 + (n > size)::int * n, 1) AS g FROM generate_series(1, size + 3) n;
  CREATE INDEX ON stack USING spgist (g);
  kept := (SELECT count(*) FROM stack WHERE g >> 'POINT(2 1)');
  DROP TABLE stack;
END $$;
SELECT DISTINCT after_stack(size) FROM generate_series(222, 230) size;

-- Bounds of every size, up to infinity, each further out than those before.
DROP INDEX by_place;
CREATE INDEX by_place ON masts USING spgist (g spgist_geometry_ops_3d);
INSERT INTO masts (g) SELECT ST_MakePoint(sign * x, 5, x)
FROM unnest('{1e-320,1e-40,1,1e20,3.4028234663852886e38,1e300,Infinity}'::float8[]) x, unnest('{1,-1}'::int[]) sign,
  generate_series(1, 300) n
ORDER BY x, sign;
SELECT search($$masts WHERE g >> 'POINT(1e30 5)'$$, 150), search($$masts WHERE g ~== ST_MakePoint(-1e-40, 5, 1e-40)$$, 150);

-- With the default range of 128 pages, BRIN takes 3 pages for up to 2 million points. GiST takes one for under 300.
CREATE INDEX summary ON track USING brin (g);
CREATE INDEX tree ON track USING gist (g);
SELECT pg_relation_size('summary') / 8192, pg_relation_size('tree') / 8192 > 100;

DROP TABLE track, searches, masts;
DROP FUNCTION search, after_stack;
