\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on
\set five '''MULTIPOINT Z(0 0 1,4 0 2,5 3 3,0 4 4,2 2 5)''::geometry'

-- Grids and random points
SELECT i, j, ST_AsEWKT(geom) FROM ST_SquareGrid(1, 'SRID=3857;LINESTRING(-0.5 0,0 0.5)');
SELECT i, j, ST_AsText(geom, 3) FROM ST_HexagonGrid(1, 'LINESTRING(-1.2 0,1 1)');
SELECT ST_AsEWKT(ST_Square(1, -1, 2, 'SRID=4326;POINT(10 10)')), (SELECT count(*) FROM ST_SquareGrid(0, :five));
SELECT count(*) FROM ST_SquareGrid(1e-6, :five);
SELECT count(*) FROM ST_HexagonGrid(1, 'POINT(1e300 0)');
SELECT ST_Hexagon(1, 0, 0, 'POINT EMPTY');
SELECT ST_GeneratePoints(a, 5, 1) = ST_GeneratePoints(a, 5, 1), ST_GeneratePoints(a, 5) = ST_GeneratePoints(a, 5), ST_GeneratePoints(a, 0)
FROM ST_ConvexHull(:five) a;
SELECT ST_NumGeometries(ST_GeneratePoints('POLYGON((0 0,2 2,2 0,0 2,0 0))', 9)), ST_AsText(ST_GeneratePoints('POLYGON((0 0,1 1,2 2,0 0))', 9));
SELECT ST_GeneratePoints(:five, 3);
SELECT ST_GeneratePoints(ST_ConvexHull(:five), 2147483647);
