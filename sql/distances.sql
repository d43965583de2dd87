\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on
\set five '''MULTIPOINT Z(0 0 1,4 0 2,5 3 3,0 4 4,2 2 5)''::geometry'

-- Distances
SELECT ST_MaxDistance(:five, :five), ST_AsText(ST_LongestLine('POINT(0 0)', :five)), ST_MaxDistance(:five, 'POINT EMPTY');
SELECT ST_DFullyWithin('POINT(0 0)', 'LINESTRING(0 0,3 4)', 5), ST_DFullyWithin('POINT EMPTY', :five, 9);
SELECT ST_DFullyWithin(:five, :five, -1);
SELECT ST_HausdorffDistance(a, b), ST_HausdorffDistance(a, b, 0.5), ST_HausdorffDistance(a, 'POINT EMPTY')
FROM (VALUES ('LINESTRING(130 0,0 0,0 150)'::geometry, 'LINESTRING(10 10,10 150,130 10)'::geometry)) t(a, b);
SELECT ST_HausdorffDistance(:five, :five, 0);
SELECT ST_HausdorffDistance(:five, :five, 1e-300);
SELECT ST_3DDistance(a, 'POLYGON((0 0 0,9 0 0,0 9 0,0 0 0),(1 1 0,3 1 0,3 3 0,1 3 0,1 1 0))')
FROM unnest('{"LINESTRING(4 1 -1,4 2 1)":"LINESTRING(2 2 -1,2 2 1)":"POINT(4 4 2)":"POINT(4 4)":"POINT Z EMPTY"}'::geometry[]) a;
SELECT ST_AsText(ST_3DShortestLine('LINESTRING(0 0 0,2 2 0)', 'LINESTRING(0 2 1,2 0 1)'));
SELECT ST_3DIntersects('LINESTRING(0 0 0,1 1 1)', 'POINT(0.1 0.1 0.1)'), ST_3DDistance('POINT(0 0 0)', 'POINT(0 0 1e300)');
SELECT ST_3DDistance(:five, ST_MakePoint(0, 0, 'Infinity'));
