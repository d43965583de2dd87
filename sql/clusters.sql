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
