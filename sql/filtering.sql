-- Extending, filtering, wrapping and cleaning, and what concerns storage.
\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on
\set straight '''LINESTRING(0 0,100 0)'''

-- Extending. An untyped second argument of ST_Project is a distance over the globe.
SELECT ST_AsText(ST_LineExtend(g, 5, 10))
FROM unnest('{LINESTRING(0 0 1 2,0 0 1 2,0 10 3 6):LINESTRING(1 1,1 1):LINESTRING EMPTY}'::geometry[]) g;
SELECT ST_LineExtend(:straight, -1);
SELECT ST_LineExtend('LINESTRING(0 0,1e308 0)', 1e308);
SELECT ST_AsText(ST_Project(ST_MakePoint(0, 0, 1), b, 10)) FROM unnest('{POINT(3 4 2):POINT(3 4):POINT(0 0 5):POINT EMPTY}'::geometry[]) b;
SELECT pg_typeof(ST_Project(p, '1000', 1)), pg_typeof(ST_Project(p, p, 1)), pg_typeof(ST_Project(p::geography, p::geography, 1)) FROM ST_Point(0, 0) p;

-- Filters
SELECT ST_AsText(ST_FilterByM(g, 2, 5)), ST_AsText(ST_FilterByM(g, NULL, 2, true))
FROM unnest('{LINESTRING M(0 0 1,1 1 2,2 2 3):MULTIPOINT M(0 0 1,1 1 9):POLYGON M((0 0 1,9 0 5,9 9 5,0 9 5,0 0 1)):POINT(1 2)}'::geometry[]) g;
SELECT ST_FilterByM(:straight, 2, 1);
SELECT ST_AsText(ST_RemoveSmallParts('MULTIPOLYGON(((0 0,9 0,9 9,0 0),(5 1,6 1,6 4,5 1)),((20 0,23 0,23 2,20 0)))', width, height))
FROM (VALUES (1, 2), (2, 2), (1, 3), (10, 0)) least(width, height);
SELECT ST_AsText(ST_RemoveIrrelevantPointsForView(g, 'BOX(4 4,6 6)'))
FROM unnest('{LINESTRING(0 0 1,1 0 2,5 5 3,9 9 4,9 8 5):POLYGON((0 0,5 0,9 0,9 9,0 9,0 0),(1 1,2 1,2 2,1 1)):LINESTRING(0 0,9 0):POINT(0 0)}'::geometry[]) g;

-- Wrapping and cleaning
SELECT ST_AsText(ST_Normalize(ST_WrapX(g, 5, 10)))
FROM unnest('{MULTIPOINT(4 0,5 0):LINESTRING M(0 0 0,10 0 4):POLYGON((0 0,10 0,10 1,0 1,0 0)):MULTILINESTRING((0 0,6 0),(7 0,8 0))}'::geometry[]) g;
SELECT ST_WrapX(:straight, 'NaN', 1);
SELECT ST_GeometryType(ST_CleanGeometry(g))
FROM unnest('{POLYGON((0 0,2 2,2 0,0 2,0 0)):POLYGON((0 0,2 0,2 2,3 3,2 2,0 0)):LINESTRING(0 0,0 0):CIRCULARSTRING(0 0,1 1,2 0)}'::geometry[]) g;

-- Storage
SELECT ST_Summary('SRID=3857;GEOMETRYCOLLECTION M(POINT M EMPTY,MULTIPOLYGON M(((0 0 1,1 0 1,1 1 1,0 0 1))),CIRCULARSTRING M(0 0 1,1 1 1,2 0 1))'::geometry);
SELECT ST_Summary('POINT(0 0 1)'::geography);
SELECT ST_AsText(ST_QuantizeCoordinates('POINT(1.23456789 1.23456789 1.23456789 NaN)', 1, prec_z => 2147483647));
SELECT ST_QuantizeCoordinates('POINT(1 1)', NULL);
