\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on
\set slot '''POLYGON((0 0,10 0,10 10,6 10,6 2,4 2,4 10,0 10,0 0),(1 1,2 1,2 2,1 1))'''

-- Triangles of polygons: ordinates, a hole that touches, crossing rings, and no area
SELECT ST_AsEWKT(ST_TriangulatePolygon('SRID=4326;POLYGON ZM((0 0 1 5,4 0 2 6,4 4 3 7,0 0 1 5))'));
SELECT ST_NumGeometries(t), ST_Area(t), ST_Equals(t, g)
FROM unnest(ARRAY[:slot, 'POLYGON((0 0,8 0,8 8,0 8,0 0),(4 0,5 2,3 2,4 0))', 'POLYGON((0 0,4 4,4 0,0 4,0 0))']::geometry[]) g, ST_TriangulatePolygon(g) t;
SELECT ST_AsText(ST_TriangulatePolygon(g)) FROM unnest('{"POLYGON EMPTY":"LINESTRING(0 0,1 1,2 0)":"POLYGON((0 0,4 0,2 0,0 0))"}'::geometry[]) g;
SELECT ST_TriangulatePolygon(ST_Point('NaN', 0));

-- Concave hulls of polygons
SELECT ST_Area(ST_ConcaveHull(:slot, 0)), ST_Area(ST_ConcaveHull(:slot, 0, true)), ST_Area(ST_ConcaveHull(:slot, 0.5));
SELECT ST_GeometryType(h), ST_Covers(h, g), ST_Area(h), ST_Area(ST_ConvexHull(g))
FROM CAST('MULTIPOLYGON(((1 3,5 7,4 7,1 4,1 3)),((5 2,5 6,6 6,7 1,5 2)),((1 2,6 1,3 2,1 2)))' AS geometry) g, ST_ConcaveHull(g, 0) h;

-- A ring's start goes like any vertex, but not one that something touches
SELECT ST_AsText(ST_SimplifyPreserveTopology('POLYGON Z((5 0 1,10 0 2,10 10 3,0 10 4,0 0 5,5 0 1))', 1));
SELECT ST_AsText(ST_SimplifyPreserveTopology('POLYGON((5 0,10 0,10 10,0 10,0 0,5 0),(5 0,6 2,4 2,5 0))', 1));

-- Outer and inner hulls
SELECT f, ST_AsText(ST_SimplifyPolygonHull(:slot, f)) FROM unnest('{0,0.9,-0.9,1,2}'::float8[]) f;
SELECT ST_AsText(ST_SimplifyPolygonHull('POLYGON M((0 0 1,9 0 2,9 9 3,4 10 4,0 9 5,0 0 1))', 0.9, is_outer => false));
SELECT ST_AsText(ST_SimplifyPolygonHull('MULTIPOLYGON(EMPTY,((0 0,0 9,5 2,9 9,9 0,0 0)),((4 8,5 5,6 8,4 8)))', 0));
SELECT ST_SimplifyPolygonHull('LINESTRING(0 0,1 1)', 0.5);
SELECT ST_SimplifyPolygonHull(:slot, 'NaN');

-- Effective areas
\set line '''LINESTRING(5 2,3 8,6 20,7 25,10 10)'''
SELECT ST_AsText(ST_SetEffectiveArea(:line));
SELECT ST_AsText(ST_SetEffectiveArea(:line, 30)), ST_AsText(ST_SetEffectiveArea(:line, 29, 0));
SELECT ST_AsText(ST_SetEffectiveArea('POLYGON((0 0,10 0,11 5,10 12,0 10,0 0),(1 1,3 1,3 4,1 3,1 1))', 1000));
SELECT ST_AsText(ST_SetEffectiveArea(g)) FROM unnest('{"POINT(1 1)":"LINESTRING(0 0,1 1)":"MULTILINESTRING((0 0,1 1))":"POLYGON EMPTY"}'::geometry[]) g;
SELECT ST_SetEffectiveArea(:line, 'NaN');

-- Clearance
SELECT ST_MinimumClearance(g), ST_AsEWKT(ST_MinimumClearanceLine(g))
FROM unnest('{"POINT EMPTY":"MULTIPOINT(1 1,1 1)":"SRID=4326;MULTIPOINT Z(1 1 3,4 5 3,19 9 9)":"MULTILINESTRING((0 0,4 0),(2 0,2 3))":"POLYGON((0 0,1 0,1 1,0.5 0.00032,0 0))"}'::geometry[]) g;

-- Empty circles: in the hull, in a boundary, between areas, and with no room
SELECT ST_AsEWKT(center, 5), round(radius::numeric, 5) FROM ST_LargestEmptyCircle('SRID=4326;MULTIPOINT(0 0,7 1,3 5)', 1e-8);
SELECT ST_AsText(center, 6), ST_AsText(nearest), round(radius::numeric, 6) FROM ST_LargestEmptyCircle('POINT(1 1)', boundary => 'POLYGON((0 0,4 0,4 5,0 5,0 0))');
SELECT round(radius::numeric, 2) FROM ST_LargestEmptyCircle(:slot);
SELECT radius FROM ST_LargestEmptyCircle(:slot, 0, 'POLYGON((7 1,9 1,9 9,7 1))');
SELECT ST_AsText(center), radius FROM unnest('{"POINT EMPTY":"MULTIPOINT(0 0,4 0)":"POLYGON((0 0,4 0,4 4,0 4,0 0))"}'::geometry[]) g, ST_LargestEmptyCircle(g);
SELECT ST_LargestEmptyCircle('POINT(1 1)', 'NaN');
