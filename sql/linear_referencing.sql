\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

-- Linear referencing by length
SELECT ST_AsEWKT(ST_LineInterpolatePoint('LINESTRING(-1e308 0,1e308 0)', 0.5)), ST_AsEWKT(ST_LineInterpolatePoint('LINESTRING EMPTY', 0.5));
SELECT ST_LineInterpolatePoint('LINESTRING(0 0,1 0)', 1.5);
SELECT ST_LineInterpolatePoint('POINT(0 0)', 0.5);
SELECT ST_NPoints(ST_LineInterpolatePoints('LINESTRING(0 0,1 0)', 1 / 93::float8));
SELECT ST_LineInterpolatePoints('LINESTRING(0 0,1 0)', 1e-12);
SELECT ST_LineLocatePoint('LINESTRING(0 0,2 0,2 2,0 0)', 'POINT(0 0)'), ST_LineLocatePoint('LINESTRING(0 0,1 0)', 'POINT EMPTY');
SELECT ST_AsEWKT(ST_LineSubstring('LINESTRING(0 0,2 0)', 0.5, 0.5)), ST_AsEWKT(ST_LineSubstring('MULTILINESTRING((0 0,2 0),(5 0,7 0))', 0.25, 0.75));
SELECT ST_AsEWKT(ST_LineSubstring('LINESTRING M(0 0 0,0 0 1,2 0 2,2 0 3)', 0, 1));
SELECT ST_LineSubstring('LINESTRING(0 0,2 0)', 0.6, 0.5);
SELECT ST_AsEWKT(ST_AddMeasure('LINESTRING(0 0,0 0,0 0)', 1, 3));
SELECT ST_InterpolatePoint('LINESTRING(0 0,2 0)', 'POINT(1 1)');

-- Linear referencing by measure
SELECT ST_AsEWKT(ST_LocateBetween('LINESTRING M(0 0 0,1 0 2,2 0 0,3 0 4)', 9, 2));
SELECT ST_AsEWKT(ST_LocateBetween('LINESTRING ZM(0 0 0 8,8 0 16 0)', '-Infinity', 2));
SELECT ST_AsEWKT(ST_LocateBetween('LINESTRING M(0 0 0,0 0 10)', 2, 5)), ST_AsEWKT(ST_LocateAlong('LINESTRING M(0 0 0,1 0 1,1 0 1,2 0 2)', 1));
SELECT ST_AsEWKT(ST_LocateAlong('POLYGON M((0 0 0,4 0 4,4 4 8,0 0 0))', 0)), ST_AsEWKT(ST_LocateAlong('POLYGON M((0 0 0,4 0 4,4 4 8,0 0 0))', 6));
SELECT ST_AsEWKT(ST_LocateBetween('LINESTRING M(3 3 1,3 3 1)', 0, 2));
SELECT ST_AsEWKT(ST_LocateAlong(g, 0)), ST_AsEWKT(ST_LocateAlong(ST_Reverse(g), 0))
FROM ST_GeomFromText('LINESTRING M(0 0 0,4 0 4,4 4 0,0 0 0,0 0 0)') g;
SELECT ST_AsEWKT(ST_LocateAlong('LINESTRING M(0 0 0,4 0 4,4 4 8)', 4, 1)), ST_AsEWKT(ST_LocateAlong('LINESTRING M(0 0 0,4 0 4,4 4 8)', 8, 1));
SELECT ST_AsEWKT(ST_LocateBetween('LINESTRING M(0 0 0,4 0 4,4 4 8)', 1, 7, 1));
SELECT round(ST_Length(ST_LocateBetween('LINESTRING M(0 0 0,4 0 4,4 4 8)', 1, 7, -1))::numeric, 2);
SELECT ST_AsEWKT(ST_LocateAlong('LINESTRING M EMPTY', 1)), ST_AsEWKT(ST_LocateAlong('SRID=3857;LINESTRING(0 0,1 1)', 1));
SELECT ST_LocateAlong('LINESTRING M(0 0 0,1 1 NaN)', 1);
SELECT ST_LocateAlong('LINESTRING M(0 0 0,1 1 1)', 'NaN');

-- Trajectories
SELECT ST_IsValidTrajectory(g) FROM unnest('{LINESTRING M(0 0 0,0 0 1):LINESTRING M(0 0 0,1 1 NaN):LINESTRING(0 0,1 1):POINT M(0 0 0)}'::geometry[]) g;
SELECT ST_ClosestPointOfApproach(a, b), a |=| b, ST_CPAWithin(a, b, 3)
FROM CAST('LINESTRING ZM(0 0 0 0,8 0 0 8)' AS geometry) a, unnest(ARRAY[
  'LINESTRING M(8 3 0,0 3 8)', 'LINESTRING ZM(8 3 4 0,0 3 4 8)', 'LINESTRING M(0 1 0,8 1 8)', 'LINESTRING M(8 2 8,9 9 9)',
  'LINESTRING M(0 0 9,1 1 10)', 'LINESTRING M EMPTY']::geometry[]) b;
SELECT ST_ClosestPointOfApproach('LINESTRING M(-1e308 0 -1e308,1e308 0 1e308)', 'LINESTRING M(1e308 1 -1e308,-1e308 1 1e308)');
SELECT ST_DistanceCPA('LINESTRING M(0 0 0,1 1 1)', 'LINESTRING(0 0,1 1)');
SELECT ST_DistanceCPA('LINESTRING M(0 0 0,1 1 1)', 'LINESTRING M(0 0 0,1 1 2,2 2 1)');
SELECT ST_CPAWithin('LINESTRING M(0 0 0,1 1 1)', 'LINESTRING M(0 0 0,1 1 1)', 'NaN');
