\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on
\set five '''MULTIPOINT Z(0 0 1,4 0 2,5 3 3,0 4 4,2 2 5)''::geometry'

-- Fitted shapes and snapping
SELECT ST_AsText(ST_OrientedEnvelope(g))
FROM unnest('{"POINT EMPTY":"POINT(1 1 1)":"MULTIPOINT(0 0,2 0)":"MULTIPOINT(0.1 0,4 0,4 2,0.1 2)":"MULTIPOINT(0 1,1 0,3 2,2 3)"}'::geometry[]) g;
SELECT ST_AsText(center, 5), round(radius::numeric, 5)
FROM unnest('{"POINT EMPTY":"POINT(1 1)":"LINESTRING(0 0,4 0,4 4)":"POLYGON((0 0,4 0,0 3,0 0))"}'::geometry[]) g, ST_MaximumInscribedCircle(g);
SELECT ST_AsText(ST_Snap('LINESTRING(0 0,10 0)', 'MULTIPOINT(5 0.1,3 -0.1,0.1 0.1,10.5 0)', 0.5));
SELECT ST_AsText(ST_Snap('LINESTRING ZM(0 0 0 0,10 0 10 20)', 'POINT(5 0.1)', 0.5));
SELECT ST_AsText(ST_Snap('TRIANGLE((0 0,4 0,0 3,0 0))', 'MULTIPOINT(0.1 0.1,2 0.1)', 1));
SELECT ST_Snap(:five, :five, 'NaN');
