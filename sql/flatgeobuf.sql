-- The client tests have GDAL read the files.
\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse

SELECT ST_AsFlatGeobuf(t) IS NULL FROM (SELECT ST_Point(1, 2) WHERE false) t;
-- The index has 40 bytes for each node: the leaves, and a sixteenth as many on each level above.
SELECT n, (length(ST_AsFlatGeobuf(t, true)) - length(ST_AsFlatGeobuf(t))) / 40.0
FROM unnest('{1,16,17,257}'::int[]) n, LATERAL (SELECT ST_Point(i, i) FROM generate_series(1, n) i) t GROUP BY n ORDER BY n;
-- As a window function, it goes on after each result.
SELECT ST_AsFlatGeobuf(t, true) OVER (ORDER BY i) = (SELECT ST_AsFlatGeobuf(u, true) FROM (SELECT i, ST_Point(i, 0) FROM generate_series(1, t.i) i) u)
FROM (SELECT i, ST_Point(i, 0) FROM generate_series(1, 3) i) t;
SELECT ST_AsFlatGeobuf(ST_Point(1, 2));
SELECT ST_AsFlatGeobuf(t) FROM (SELECT 1) t;
SELECT ST_AsFlatGeobuf(t, false, 'shape') FROM (SELECT ST_Point(1, 2) AS geom) t;
SELECT ST_AsFlatGeobuf(t) FROM (VALUES (ST_Point(1, 2)), (ST_Point(1, 2, 4326))) t;
SELECT ST_AsFlatGeobuf(t) FROM (VALUES (ST_Point(1, 2)), (ST_PointM(1, 2, 3))) t;
SELECT ST_AsFlatGeobuf(CASE n WHEN 1 THEN ROW(ST_Point(1, 2), n) ELSE ROW(ST_Point(1, 2), 'x'::text) END) FROM generate_series(1, 2) n;
