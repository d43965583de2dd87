\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

-- Points that crowd towards one corner, and triangles that tile half the plane. ANALYZE reads every row.
SELECT setseed(0.75);
CREATE TABLE dots WITH (autovacuum_enabled = off) AS
SELECT i, ST_MakePoint(100 * random() ^ 2, 100 * random() ^ 2) AS g FROM generate_series(1, 8000) i;
INSERT INTO dots SELECT 0, g
FROM unnest('{NULL:POINT EMPTY:POINT(NaN 1):POINT(Inf 1)}'::geometry[]) g, generate_series(1, 500);
CREATE TABLE triangles WITH (autovacuum_enabled = off) AS
SELECT format('POLYGON((%1$s %2$s,%3$s %2$s,%3$s %4$s,%1$s %2$s))', x, y, x + 4, y + 4)::geometry AS g
FROM generate_series(0, 96, 4) x, generate_series(0, 96, 4) y;
SELECT ST_EstimatedExtent('triangles', 'g');
ANALYZE dots, triangles;

CREATE FUNCTION is_well_estimated(query text) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE plan json;
BEGIN
  EXECUTE 'EXPLAIN (ANALYZE, TIMING OFF, FORMAT json) SELECT FROM ' || query INTO plan;
  plan := plan -> 0 -> 'Plan';
  RETURN (plan ->> 'Plan Rows')::float8 / greatest((plan ->> 'Actual Rows')::float8, 1) BETWEEN 0.4 AND 2.5;
END $$;
SELECT is_well_estimated($$dots WHERE g && 'BOX(0 0,10 10)'::box2d$$);
SELECT is_well_estimated($$dots WHERE g && 'BOX(70 70,90 90)'::box2d$$);
SELECT is_well_estimated($$dots WHERE g && 'BOX(200 200,300 300)'::box2d$$);
SELECT is_well_estimated($$dots WHERE g && 'BOX(-Inf -Inf,5 Inf)'::box2d$$);
SELECT is_well_estimated($$dots WHERE g && 'POINT EMPTY'$$);
SELECT is_well_estimated($$triangles WHERE ST_DWithin('POINT(50 50)', g, 20)$$);
SELECT is_well_estimated($$triangles WHERE ST_Within(g, 'BOX(0 0,40 40)'::box2d)$$);
DELETE FROM dots WHERE i = 0;
ANALYZE dots;
SELECT is_well_estimated('triangles t JOIN dots d ON t.g && d.g');
SELECT is_well_estimated('triangles t JOIN dots d ON ST_Contains(t.g, d.g)');
SELECT is_well_estimated('triangles t JOIN dots d ON ST_Within(t.g, d.g) AND d.i = 1');
SELECT is_well_estimated('triangles t JOIN dots d ON t.g && ST_Expand(d.g, 5)');
SELECT is_well_estimated('dots a JOIN dots b ON ST_DWithin(a.g, b.g, 0.5)');
SELECT is_well_estimated('dots a JOIN dots b ON ST_Equals(a.g, b.g)');
SELECT is_well_estimated('dots d WHERE EXISTS (SELECT FROM triangles t WHERE ST_Intersects(t.g, d.g))');
SELECT is_well_estimated('dots d WHERE NOT EXISTS (SELECT FROM triangles t WHERE ST_Intersects(t.g, d.g))');

-- Geography is estimated in metres, also through casts: on both sides of 180, and around a pole.
CREATE TABLE buoys WITH (autovacuum_enabled = off) AS
SELECT i, g, g::geometry AS flat, 8000 * abs(i % 5) AS reach
FROM (SELECT i, ST_Point(175 + 10 * random(), 55 + 10 * random())::geography AS g FROM generate_series(1, 3000) i
      UNION ALL SELECT -i, ST_Point(360 * random(), sqrt(random()) - 90)::geography FROM generate_series(1, 1000) i) b;
CREATE TABLE lanes WITH (autovacuum_enabled = off) AS
SELECT ST_MakeEnvelope(179.5, y, 180.5, y + 0.5)::geography AS g FROM generate_series(50, 69.5, 0.5) y;
ANALYZE buoys, lanes;
SELECT query, is_well_estimated(query) FROM (VALUES
  ($$buoys WHERE ST_DWithin(g, 'POINT(177 60)', 80000)$$),
  ($$buoys WHERE ST_DWithin(g, 'POINT(180 60)', 200000)$$),
  ($$buoys WHERE ST_DWithin(g, 'POINT(0 -90)', 50000)$$),
  ($$buoys WHERE ST_DWithin(g, 'POINT(90 -89.5)', 30000)$$),
  ($$buoys WHERE ST_DWithin(g, 'POINT(0 0)', 1000000)$$),
  ($$buoys WHERE ST_DWithin(flat::geography, 'POINT(-179.9 60)', 200000)$$),
  ($$buoys WHERE ST_Intersects(g, 'POLYGON((179 58,-179 58,-179 62,179 62,179 58))')$$),
  ($$buoys WHERE g::geometry && 'BOX(176 55,178 60)'::box2d$$),
  ('buoys b JOIN lanes l ON ST_Intersects(l.g, b.g)'),
  ('buoys a JOIN buoys b ON ST_DWithin(a.g, b.g, 20000)'),
  ('buoys a JOIN buoys b ON ST_DWithin(a.flat::geography, ST_SetSRID(b.flat, 4326)::geography, 20000)'),
  ('buoys a JOIN buoys b ON ST_DWithin(a.g, b.g, b.reach)')) queries (query);
DROP TABLE buoys, lanes;

-- The ordinary statistics are kept too.
SELECT n_distinct, null_frac FROM pg_stats WHERE tablename = 'triangles';

-- They are all that PostgreSQL 18's pg_dump and pg_upgrade carry over. Estimates then come from their values.
BEGIN;
CREATE DOMAIN spot AS geometry;
CREATE TABLE spots AS SELECT (CASE i % 4 WHEN 0 THEN ST_Point(500, 500) WHEN 1 THEN NULL ELSE g END)::spot AS g FROM dots;
ANALYZE spots;
UPDATE pg_statistic SET stakind1 = stakind1 % 19125, stakind2 = stakind2 % 19125, stakind3 = stakind3 % 19125,
                        stakind4 = stakind4 % 19125
WHERE starelid IN ('dots'::regclass, 'triangles'::regclass, 'spots'::regclass);
SELECT ST_EstimatedExtent('triangles', 'g');
SELECT is_well_estimated($$dots WHERE g && 'BOX(0 0,10 10)'::box2d$$);
SELECT is_well_estimated($$dots WHERE g && 'BOX(50 50,100 100)'::box2d$$);
SELECT is_well_estimated($$dots WHERE g && 'BOX(200 200,300 300)'::box2d$$);
SELECT is_well_estimated($$spots WHERE g && 'BOX(0 0,100 100)'::box2d$$);
SELECT is_well_estimated($$spots WHERE g && 'BOX(499 499,501 501)'::box2d$$);
SELECT is_well_estimated($$triangles WHERE ST_DWithin('POINT(50 50)', g, 20)$$);
SELECT is_well_estimated('triangles t JOIN dots d ON ST_Contains(t.g, d.g)');
ROLLBACK;

SELECT ST_EstimatedExtent('triangles', 'g'), ST_EstimatedExtent('public', 'triangles', 'g', true);
SELECT ST_EstimatedExtent('dots', 'i');
SELECT ST_EstimatedExtent('triangles', 'missing');
SELECT ST_EstimatedExtent('public', 'missing', 'g');
CREATE ROLE regress_estimator;
GRANT SELECT ON dots TO regress_estimator;
ALTER TABLE dots ENABLE ROW LEVEL SECURITY;
SET ROLE regress_estimator;
SELECT ST_EstimatedExtent('triangles', 'g');
SELECT ST_EstimatedExtent('dots', 'g');
RESET ROLE;

DROP TABLE dots, triangles;
DROP FUNCTION is_well_estimated;
DROP ROLE regress_estimator;
