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
