\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

-- Clusters
CREATE TEMP TABLE places AS SELECT * FROM unnest(
  '{"POINT(9 9)":NULL:"POINT(0 0)":"LINESTRING(1 0,0 0)":"POINT(9 8)":"POINT EMPTY":"POINT(30 30)"}'::geometry[]) WITH ORDINALITY t(g, n);
SELECT n, ST_ClusterDBSCAN(g, 1, 2) OVER w, ST_ClusterDBSCAN(g, 1, 2) OVER (PARTITION BY n < 4 ORDER BY n),
  ST_ClusterKMeans(g, 2) OVER w, ST_ClusterKMeans(g, 1, 1) OVER w, ST_ClusterKMeans(g, 2147483647) OVER w
FROM places WINDOW w AS (ORDER BY n) ORDER BY n;
SELECT ST_AsText(unnest(ST_ClusterWithin(g, 1))) FROM places;
SELECT cardinality(ST_ClusterIntersecting(array_agg(g))), ST_ClusterIntersecting(g) FILTER (WHERE n = 2) FROM places;
SELECT ST_ClusterDBSCAN(g, -1, 2) OVER () FROM places;
SELECT ST_ClusterDBSCAN(g, NULL, 2) OVER () FROM places;
SELECT ST_ClusterKMeans(g, 0) OVER () FROM places;
SELECT ST_ClusterKMeans(ST_SetSRID(g, n::int), 2) OVER () FROM places;
SELECT ST_ClusterKMeans('POINT M(0 0 0)', 1) OVER ();
DROP TABLE places;

-- The window forms of ST_ClusterWithin and ST_ClusterIntersecting. An empty geometry is a group of its own.
SELECT part, ST_AsText(g), ST_ClusterWithinWin(g, 1) OVER w AS within, ST_ClusterIntersectingWin(g) OVER w AS meeting
FROM (VALUES (1, 1, NULL::geometry), (1, 2, 'POINT EMPTY'), (1, 3, 'POINT(0 0)'), (1, 4, 'POINT EMPTY'), (1, 5, 'POINT(5 5)'),
  (1, 6, 'POINT(0 1)'), (1, 7, 'LINESTRING(0 0,-3 0)'), (2, 8, NULL), (3, 9, 'POINT(0 0)')) t(part, n, g)
WINDOW w AS (PARTITION BY part ORDER BY n) ORDER BY n;
SELECT ST_ClusterWithinWin('POINT(0 0)', NULL) OVER ();
SELECT ST_ClusterWithinWin('POINT(0 0)', -1) OVER ();
SELECT ST_ClusterIntersectingWin(g) OVER () FROM (VALUES ('POINT(0 0)'::geometry), ('SRID=4326;POINT(0 0)')) t(g);
SELECT ST_ClusterKMeans(NULL, 2) OVER (), ST_ClusterDBSCAN(NULL, 1, 1) OVER ();
