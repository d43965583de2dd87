\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on
\set five '''MULTIPOINT Z(0 0 1,4 0 2,5 3 3,0 4 4,2 2 5)''::geometry'
\set nan 'ST_MakeLine(ST_Point(0, 0), ST_Point(1, ''NaN''))'

-- Triangles and diagrams
SELECT ST_AsText(ST_DelaunayTriangles('MULTIPOINT Z(0 0 1,4 0 2,0 4 3,0 0 9)', 0, flags)) FROM generate_series(0, 2) flags;
SELECT ST_AsText(ST_DelaunayTriangles('LINESTRING(2 2,0 0,1 1)', 0, flags)) FROM generate_series(0, 2) flags;
SELECT ST_NumGeometries(ST_DelaunayTriangles('MULTIPOINT(0 0,0.1 0.1,4 0,0 4)', tolerance => t)) FROM unnest('{0,0.2}'::float8[]) t;
SELECT ST_DelaunayTriangles(:five, 0, 3);
SELECT ST_DelaunayTriangles(:five, -1);
SELECT ST_DelaunayTriangles(:nan);
SELECT ST_AsText(geom, 3) FROM ST_Dump(ST_VoronoiPolygons(:five));
SELECT ST_AsText(ST_VoronoiLines('MULTIPOINT(0 0,2 0,0 2,2 2)'));
SELECT ST_AsText(ST_VoronoiPolygons('POINT(1 1)')), ST_AsText(ST_VoronoiLines('POINT EMPTY')), ST_VoronoiLines(NULL);
SELECT ST_AsText(ST_VoronoiPolygons('POINT(1 1)', extend_to => 'LINESTRING(0 0,9 9)'));
SELECT ST_AsText(ST_VoronoiLines('MULTIPOINT(-1e308 0,1e308 0)'));
SELECT ST_AsText(ST_ConcaveHull(:five, ratio)) FROM unnest('{0.5,1}'::float8[]) ratio;
SELECT ST_AsText(ST_ConcaveHull('POLYGON((0 0,10 0,10 10,5 1,0 10,0 0))', 0));
SELECT ST_NumInteriorRings(ST_ConcaveHull(ST_Collect(ST_Point(x, y)), 0.2, true))
FROM generate_series(0, 9) x, generate_series(0, 9) y WHERE least(x, y) < 3 OR greatest(x, y) > 6;
SELECT ST_AsText(ST_ConcaveHull('LINESTRING(0 0,1 1,2 2)', 0.5)), ST_AsText(ST_ConcaveHull('POINT EMPTY', 0.5));
SELECT ST_ConcaveHull(:five, 'NaN');
