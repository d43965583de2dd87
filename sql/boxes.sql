\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

-- Text
SELECT 'BOX(3 4,1 2)'::box2d, ' box ( 1 2 , 3 4 ) '::box2d, 'BOX(-inf 0.30000000000000004,1000000 1e300)'::box2d;
SELECT 'BOX3D(3 4 5,1 2 0)'::box3d, 'BOX3D(1 2, 3 4)'::box3d;
SELECT 'BOX(1 2,3)'::box2d;
SELECT 'BOX(1-2,3 4)'::box2d;
SELECT 'BOX(1 2 3,4 5 6)'::box2d;
SELECT 'BOX(1 2,3 4) x'::box2d;
SELECT 'BOX(NaN 2,3 4)'::box2d;
SELECT 'BOX(1 2,3 4)'::box3d;
SELECT 'BOX3D(1 2 3,3 4)'::box3d;

-- Casts
SELECT g::box2d, g::box3d, ST_XMin(g), ST_YMax(g), ST_ZMin(g)
FROM unnest('{POINT(0.1 2):LINESTRING Z(1 5 2,3 4 9):POINT M(1 2 3):POLYGON EMPTY}'::geometry[]) g;
SELECT Box2D('POINT(NaN 1)'::geometry);
SELECT ST_AsText(b::box2d) FROM unnest(ARRAY['BOX(1 2,1 2)', 'BOX(1 2,1 4)', 'BOX(1 2,3 4)']) b;
SELECT ST_AsText(b::box3d) FROM unnest(ARRAY['BOX3D(1 2 3,1 2 3)', 'BOX3D(1 2 0,1 2 5)', 'BOX3D(1 2,3 4)',
  'BOX3D(1 2 0,1 4 5)', 'BOX3D(1 2 0,3 2 5)', 'BOX3D(1 2 0,3 4 5)']) b;
SELECT ST_AsEWKT(g::box3d), ST_AsEWKT(g::box2d) FROM CAST('SRID=4326;POINT(1 2)' AS geometry) g;
SELECT 'BOX3D(1 2 0,3 4 5)'::box3d::box2d, 'BOX(1 2,3 4)'::box2d::box3d, 'BOX3D(1 2,3 4)'::box3d::box;

-- From corners
SELECT ST_MakeBox2D('POINT(3 0)', 'POINT(1 2)'), ST_3DMakeBox('POINT(3 4 5)', 'POINT(1 2)');
SELECT ST_MakeBox2D('POINT EMPTY', 'POINT(1 2)');
SELECT ST_MakeBox2D('LINESTRING(0 0,1 1)', 'POINT(1 2)');
SELECT ST_MakeBox2D('SRID=4326;POINT(0 0)', 'POINT(1 2)');

-- Growing and shrinking
SELECT ST_AsEWKT(ST_Expand(g, 1)), ST_AsEWKT(ST_Expand(g, 1, 2, 3, 4)), ST_AsEWKT(ST_Expand(g, -1))
FROM unnest('{SRID=3;POINT(1 2):LINESTRING ZM(0 0 1 2,4 4 2 6):LINESTRING EMPTY}'::geometry[]) g;
SELECT ST_Expand(b, 1), ST_Expand(b, 1, 2), ST_Expand(b, -0.5), ST_Expand(b, -3) FROM CAST('BOX(0 0,1 1)' AS box2d) b;
SELECT ST_Expand(b, 1), ST_Expand(b, 1, 2), ST_Expand(b, 'Infinity') FROM CAST('BOX3D(0 0,1 1)' AS box3d) b;
SELECT ST_Expand('POINT(0 0)'::geometry, 'NaN');

-- Extents
SELECT ST_Extent(g), ST_3DExtent(g) FROM unnest('{NULL:POINT EMPTY:SRID=3;POINT(1 2):POINT(3 4 5)}'::geometry[]) g;
SELECT ST_Extent(g), ST_3DExtent(g) FROM unnest('{NULL:POINT EMPTY}'::geometry[]) g;
SELECT ST_CombineBBox(NULL::box2d, 'POINT(2 3)'::geometry), ST_CombineBBox('BOX(0 0,1 1)'::box2d, NULL::geometry);
CREATE TABLE spread WITH (parallel_workers = 2) AS
SELECT format('POINT(%s %s 7)', i, -i)::geometry AS g FROM generate_series(1, 5000) i;
SET parallel_setup_cost = 0;
EXPLAIN (COSTS OFF) SELECT ST_Extent(g), ST_3DExtent(g) FROM spread;
SELECT ST_Extent(g), ST_3DExtent(g) FROM spread;
DROP TABLE spread;

-- PostgreSQL's own shapes
SELECT ST_AsText(point(1, 2)::geometry), ST_AsText(polygon '(0,0),(1,1),(2,0)'::geometry);
SELECT ST_AsText(path '[(0,0),(1,1),(2,0)]'::geometry), ST_AsText(path '((0,0),(1,1),(2,0))'::geometry);
SELECT 'POINT Z(1 2 3)'::geometry::point, 'LINESTRING M(0 0 5,1 2 6)'::geometry::path, 'LINESTRING(0 1,0.1 0)'::geometry::box;
SELECT p, box(p), p @> point(8, 2) FROM CAST('POLYGON((0 -1,9 0,9 8,0 -1),(5 1,8 1,8 4,5 1))'::geometry AS polygon) p;
SELECT num_nulls('POINT EMPTY'::geometry::point, 'LINESTRING EMPTY'::geometry::path, 'POLYGON EMPTY'::geometry::polygon);
SELECT 'POINT(1 2)'::geometry::path;
SELECT ST_AsText(path '[(0,0)]'::geometry);
SELECT ST_AsText(polygon '(0,0),(1,1)'::geometry);
SELECT polygon '(NaN,0),(1,1),(2,0)'::geometry;
