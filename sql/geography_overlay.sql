-- Overlay, repair and buffer of geography. Areas are shares of the sphere.
CREATE FUNCTION pg_temp.share(g geography) RETURNS numeric LANGUAGE sql
  RETURN round((ST_Area(g, false) / ST_Area('POLYGON((0 0,90 0,0 90,0 0))'::geography, false) / 8)::numeric, 9);

-- Two octants that overlap by half, across 180: 1/16, 3/16, 1/16 and 1/8.
SELECT pg_temp.share(ST_Intersection(a, b)) AS both, pg_temp.share(ST_Union(a, b)) AS either,
       pg_temp.share(ST_Difference(a, b)) AS first, pg_temp.share(ST_SymDifference(a, b)) AS one,
       pg_temp.share(ST_Union(ARRAY[a, NULL, b])) AS array, pg_temp.share(ST_UnaryUnion(ST_Collect(a, b))) AS unary
FROM CAST('POLYGON((135 0,-135 0,0 90,135 0))' AS geography) a, CAST('POLYGON((-180 0,-90 0,33 90,-180 0))' AS geography) b;

-- Meridians and the equator are exact, and a position is one point whatever names it.
SELECT ST_AsText(ST_Intersection('LINESTRING(20.1 0,20.1 10)'::geography, 'LINESTRING(20.1 2,20.1 15)'));
SELECT ST_AsText(ST_Intersection('LINESTRING(170 0,-160 0)'::geography, 'LINESTRING(-175.3 -5,-175.3 7)'));
SELECT ST_AsText(ST_Difference('LINESTRING(10 80,-170 80)'::geography, 'LINESTRING(77 90,10 85)'));
SELECT ST_AsText(ST_Intersection('POLYGON((170 -5,180 -5,180 5,170 -5))'::geography, 'POLYGON((-180 0,-170 0,-180 9,-180 0))'));
SELECT ST_AsText(ST_UnaryUnion('MULTIPOINT(180 1,-180 1,5 -90,6 -90)'::geography));

-- Z and M, by the rules of the plane.
SELECT ST_AsText(ST_Intersection('LINESTRING ZM(170 0 0 8,-170 0 20 4)'::geography, 'LINESTRING(-175 -5,-175 5)'), 9);
SELECT ST_AsText(ST_Intersection('POINT(179 1)'::geography, 'POLYGON Z((170 0 3,-170 0 3,180 9 3,170 0 3))'));
SELECT ST_AsText(ST_Union('POINT Z(1 2 3)'::geography, 'POINT(1 2)')), ST_AsText(ST_Difference('POINT Z(1 2 3)'::geography, 'POINT(4 5)'));

-- Empty values, NULL and reference systems.
SELECT ST_AsText(ST_Union('POINT EMPTY'::geography, 'POINT(1 2)')), ST_AsText(ST_Difference(g, g)), ST_Union(ARRAY[]::geography[]) IS NULL
FROM CAST('POLYGON((0 0,1 0,0 1,0 0))' AS geography) g;
SELECT ST_SRID(ST_Union('SRID=4269;POINT(1 2)'::geography, 'SRID=4269;POINT(3 4)'));
SELECT ST_Union('SRID=4269;POINT(1 2)'::geography, 'POINT(3 4)');
SELECT ST_UnaryUnion('LINESTRING(0 0,180 0)'::geography);

-- The aggregate joins 36 lunes into the whole world, also in parallel.
CREATE TABLE lunes AS
SELECT format('POLYGON((0 90,%s 0,0 -90,%s 0,0 90))', x, x + 10)::geography AS geog FROM generate_series(-180, 170, 10) x;
SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0;
EXPLAIN (COSTS OFF) SELECT ST_Union(geog) FROM lunes;
SELECT ST_GeometryType(world), ST_NumGeometries(world), ST_IsValid(world), pg_temp.share(world)
FROM (SELECT ST_Union(geog) AS world FROM lunes) t;
RESET ALL;
DROP TABLE lunes;

-- Valid on the plane, but on the globe the long edge bulges over the notch.
SELECT ST_IsValid(g), ST_IsValid(ST_MakeValid(g)), ST_NumGeometries(ST_MakeValid(g)), ST_IsValid(ST_MakeValid(g, 'method=structure'))
FROM CAST('POLYGON((-60 50,60 50,60 70,0 55,-60 70,-60 50))' AS geography) g;
SELECT ST_AsText(ST_MakeValid('LINESTRING(10 90,20 90)'::geography));

-- A band round the equator, a disc of three quarters of the globe, and all of it.
SELECT ST_GeometryType(b), ST_IsValid(b), round((ST_Area(b) / ST_Length(l) / 2000)::numeric, 4)
FROM CAST('LINESTRING(0 0,120 0,-120 0,0 0)' AS geography) l, ST_Buffer(l, 1000) b;
SELECT round(pg_temp.share(ST_Buffer('POINT(8 50)'::geography, metres, 64)), 2) FROM unnest(ARRAY[4e7 / 3, 3e7]) metres;

-- Calls without casts are of geometry.
SELECT pg_typeof(ST_Difference('POINT(0 0)', 'POINT(1 1)')), pg_typeof(ST_MakeValid('POINT(0 0)')),
       pg_typeof(ST_UnaryUnion('POINT(0 0)'::geometry::bytea)), pg_typeof(ST_Union('POINT(0 0)'::geometry::bytea));
