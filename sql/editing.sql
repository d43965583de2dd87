\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

-- Moving
SELECT ST_AsEWKT(ST_Translate('SRID=3857;POINT M(1 2 3)', 1, 1, 1)), ST_AsEWKT(ST_Translate('POINT(1 2 NaN)', 1, 1));
SELECT ST_Translate('POINT(1 2)', 'NaN', 0);
SELECT ST_Scale('POINT(1e300 2)', 1e300, 1);
SELECT ST_AsEWKT(ST_Scale('POINT(1 1 1 1)', 'POINT M(2 3 4)')), ST_AsEWKT(ST_Scale('POINT(1 1 1 1)', 'POINT(2 3 4 5)', ST_PointZM(1, 0, 2, 3)));
SELECT ST_AsEWKT(ST_Affine('POINT(1 2 3)', 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 20, 30));
SELECT ST_AsText(ST_Rotate('LINESTRING(1 1,3 1)', pi() / 2, ST_Point(1, 1)), 9);
SELECT ST_SwapOrdinates('POINT(1 2)', 'xm');
SELECT ST_SwapOrdinates('POINT(1 2)', 'xyz');
SELECT ST_AsEWKT(ST_ForcePolygonCCW('GEOMETRYCOLLECTION(LINESTRING(0 0,1 1),POLYGON((0 0,9 9,9 0,0 0),(5 1,8 1,8 4,5 1)))'));

-- Adding and replacing vertices
SELECT ST_AsEWKT(ST_Segmentize('LINESTRING(0 0 0,6 0 3,6 0 9)'::geometry, 2.5));
SELECT ST_Segmentize('LINESTRING(0 0,1 0)'::geometry, 0);
SELECT ST_Segmentize('LINESTRING(0 0,1 0)'::geometry, 1e-12);
SELECT ST_AsEWKT(ST_ChaikinSmoothing('POLYGON((0 0,8 0,8 8,0 0))')), ST_AsEWKT(ST_ChaikinSmoothing('LINESTRING M(0 0 0,8 0 4,8 8 8)'));
SELECT ST_ChaikinSmoothing('LINESTRING(0 0,1 0)', 6);
SELECT ST_AsEWKT(ST_AddPoint('LINESTRING(0 0 1,1 1 1)', 'POINT(5 5)', 0)), ST_AsEWKT(ST_AddPoint('LINESTRING EMPTY', 'POINT(5 5)'));
SELECT ST_AddPoint('LINESTRING(0 0,1 1)', 'POINT(5 5)', 3);
SELECT ST_AddPoint('SRID=3857;LINESTRING(0 0,1 1)', 'SRID=4326;POINT(5 5)');
SELECT ST_SetPoint('LINESTRING(0 0,1 1)', -2147483648, 'POINT(5 5)');
SELECT ST_SetPoint('LINESTRING EMPTY', 0, 'POINT(5 5)');
SELECT ST_RemovePoint('LINESTRING(0 0,1 1)', 0);
SELECT ST_Scroll('LINESTRING(0 0,1 0,1 1,0 0)', 'POINT(5 5)');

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
