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

-- Fitted shapes and snapping
SELECT ST_AsText(ST_OrientedEnvelope(g))
FROM unnest('{"POINT EMPTY":"POINT(1 1 1)":"MULTIPOINT(0 0,2 0)":"MULTIPOINT(0.1 0,4 0,4 2,0.1 2)":"MULTIPOINT(0 1,1 0,3 2,2 3)"}'::geometry[]) g;
SELECT ST_AsText(center, 5), round(radius::numeric, 5)
FROM unnest('{"POINT EMPTY":"POINT(1 1)":"LINESTRING(0 0,4 0,4 4)":"POLYGON((0 0,4 0,0 3,0 0))"}'::geometry[]) g, ST_MaximumInscribedCircle(g);
SELECT ST_AsText(ST_Snap('LINESTRING(0 0,10 0)', 'MULTIPOINT(5 0.1,3 -0.1,0.1 0.1,10.5 0)', 0.5));
SELECT ST_AsText(ST_Snap('LINESTRING ZM(0 0 0 0,10 0 10 20)', 'POINT(5 0.1)', 0.5));
SELECT ST_AsText(ST_Snap('TRIANGLE((0 0,4 0,0 3,0 0))', 'MULTIPOINT(0.1 0.1,2 0.1)', 1));
SELECT ST_Snap(:five, :five, 'NaN');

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

-- Clusters
CREATE TEMP TABLE places AS SELECT * FROM unnest(
  '{"POINT(9 9)":NULL:"POINT(0 0)":"LINESTRING(1 0,0 0)":"POINT(9 8)":"POINT EMPTY":"POINT(30 30)"}'::geometry[]) WITH ORDINALITY t(g, n);
SELECT n, ST_ClusterDBSCAN(g, 1, 2) OVER w, ST_ClusterDBSCAN(g, 1, 2) OVER (PARTITION BY n < 4 ORDER BY n),
  ST_ClusterKMeans(g, 2) OVER w, ST_ClusterKMeans(g, 1, 1) OVER w, ST_ClusterKMeans(g, 2147483647) OVER w
FROM places WINDOW w AS (ORDER BY n) ORDER BY n;
SELECT ST_AsText(unnest(ST_ClusterWithin(g, 1))) FROM places;
SELECT cardinality(ST_ClusterIntersecting(array_agg(g))), ST_ClusterIntersecting(g) FILTER (WHERE n = 2) FROM places;
SELECT ST_ClusterDBSCAN(g, -1, 2) OVER () FROM places;
SELECT ST_ClusterDBSCAN(g, NULL, 2) OVER () FROM places;
SELECT ST_ClusterKMeans(g, 0) OVER () FROM places;
SELECT ST_ClusterKMeans(ST_SetSRID(g, n::int), 2) OVER () FROM places;
SELECT ST_ClusterKMeans('POINT M(0 0 0)', 1) OVER ();
DROP TABLE places;
