\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

-- Dropping vertices
SELECT ST_AsEWKT(ST_SnapToGrid('LINESTRING(0.5 1.5,2.5 -0.5)', 1)), ST_AsEWKT(ST_SnapToGrid('POINT(1e300 0.3)', 1e-300));
SELECT ST_AsEWKT(ST_SnapToGrid('LINESTRING(0 0,0.1 0.1)', 1)), ST_AsEWKT(ST_SnapToGrid('MULTILINESTRING((0 0,0.1 0),(0 0,2.1 0))', 1));
SELECT ST_AsEWKT(ST_SnapToGrid('POINT(1.2 1.2 1.2 1.2)', 'POINT(0.5 0 0 0)', 1, 0, 2, 1));
SELECT ST_SnapToGrid('POINT(1 1)', -1);
SELECT ST_AsEWKT(ST_Simplify('POLYGON((0 0,1 0,1 1,0 1,0 0))', 9)), ST_AsEWKT(ST_Simplify('POLYGON((0 0,1 0,1 1,0 1,0 0))', 9, true));
SELECT ST_AsEWKT(ST_Simplify('LINESTRING(0 0,1e300 1e299,2e300 0)', 2e299)), ST_AsEWKT(ST_Simplify('POINT EMPTY', 1));
SELECT ST_Simplify('LINESTRING(0 0,1 1)', 'NaN');
SELECT ST_AsEWKT(ST_SimplifyPreserveTopology('POLYGON((0 0,50 0,50 50,25 55,0 50,0 0),(24 51,26 51,25 53,24 51))', 9));
SELECT ST_AsEWKT(ST_SimplifyPreserveTopology('MULTILINESTRING((0 0,5 1,10 0),(0 0,5 -1,10 0))', 9));
SELECT ST_AsEWKT(ST_SimplifyVW('POLYGON((0 0,1 0,1 1,0 1,0 0),(0.1 0.1,0.2 0.1,0.2 0.2,0.1 0.1))', 9));
SELECT ST_AsEWKT(ST_RemoveRepeatedPoints('LINESTRING(0 0,1 0,2 0,3 0,4 0,4.5 0)', 1)), ST_AsEWKT(ST_RemoveRepeatedPoints('LINESTRING(0 0,0 0,0 0)'));
SELECT ST_AsEWKT(ST_RemoveRepeatedPoints('MULTIPOINT(5 5,0 0,1 0,5 5,2 0,EMPTY)', 1));
