\pset format unaligned
\pset tuples_only on
-- Envelopes
SELECT ST_AsEWKT(ST_TileEnvelope(1, 1, 0));
SELECT ST_TileEnvelope(2, 1, 1, 'SRID=4326;LINESTRING(0 0,8 4)')::box2d;
SELECT ST_TileEnvelope(2, 0, 0, 'LINESTRING(0 0,8 8)', margin => 0.25)::box2d;
SELECT ST_TileEnvelope(2, 3, 3, 'LINESTRING(0 0,8 8)', margin => 0.25)::box2d;
SELECT ST_TileEnvelope(2, 1, 1, 'LINESTRING(0 0,8 8)', margin => 1.25)::box2d;
SELECT ST_TileEnvelope(0, 0, 0, 'LINESTRING(0 0,8 8)', margin => 0.25)::box2d;
SELECT ST_XMax(ST_TileEnvelope(31, 2147483646, 7)) = ST_XMin(ST_TileEnvelope(31, 2147483647, 7));
SELECT ST_TileEnvelope(32, 0, 0);
SELECT ST_TileEnvelope(2, 4, 0);
SELECT ST_TileEnvelope(2, 0, 0, 'POINT(1 1)');
SELECT ST_TileEnvelope(2, 0, 0, margin => -0.6);
SELECT ST_TileEnvelope(2, 0, 0, margin => 'NaN');
SELECT ST_TileEnvelope(2, 0, 0, 'LINESTRING(-1e308 0,1e308 1)');

-- Geometry on the grid
SELECT g, ST_AsEWKT(ST_AsMVTGeom(g::geometry, 'BOX(0 0,10 10)', 10, 1)) FROM unnest(ARRAY[
  'SRID=3857;POINT Z(0.5 1.5 3)', 'POINT(11.4 2)', 'POINT(11.6 2)', 'POINT EMPTY',
  'MULTIPOINT(1 1,EMPTY,2 2,1.1 1,30 30)',
  'LINESTRING(0 0,1 1,2 2,2 2,20 2)', 'LINESTRING(0 0,5 5,2 2)', 'LINESTRING(0.4 0.4,0.6 0.6)',
  'LINESTRING(5 5,50 5,50 7,5 7)', 'LINESTRING(-1e300 5,1e300 5)',
  'POLYGON((-1e300 -1e300,1e300 -1e300,0 1e300,-1e300 -1e300))', 'POLYGON((0 0,4 4,4 0,0 4,0 0))',
  'POLYGON((0 0,9 0,9 0.3,0 0))', 'POLYGON((0 0,9 0,9 9,0 9,0 0),(2 0.2,6 0.2,4 4,2 0.2))',
  'TRIANGLE((0 0,4 0,4 4,0 0))', 'GEOMETRYCOLLECTION(POINT(1 1),POLYGON EMPTY,LINESTRING(0 0,40 40))']) g;
-- Whatever wobbles about the edge is rounded onto it before it is clipped.
SELECT g, ST_AsText(ST_AsMVTGeom(g::geometry, 'BOX(0 0,100 100)', 100, 0)) FROM unnest(ARRAY[
  'LINESTRING(10 100.2,50 99.9,90 100.3)', 'LINESTRING(-0.3 10,-0.4 90)', 'LINESTRING(-0.6 10,-0.4 90)',
  'LINESTRING(100.4 -20,99.8 50,100.4 120)', 'POLYGON((0.6 10,-0.4 50,0.6 90,-20 50,0.6 10))',
  'POLYGON((-0.4 10,0.6 90,-9 90,-0.4 10))', 'POLYGON((50 10,150 10,150 90,50 90,50 70,120 70,120 30,50 30,50 10))',
  'POLYGON((-9 -9,200 -9,200 200,-9 200,-9 -9),(-5 -5,150 -5,150 150,-5 150,-5 -5))',
  'LINESTRING(-1e308 -1e308,1e308 1e308)']) g;
SELECT ST_AsText(ST_AsMVTGeom('LINESTRING(1 1,30 1)', 'BOX(0 0,10 10)', 10, clip_geom => false));
SELECT ST_AsText(ST_AsMVTGeom('LINESTRING(1 1,30 1)', ST_MakeEnvelope(0, 0, 2, 4), NULL, NULL, NULL));
SELECT ST_AsMVTGeom('POINT(1 1)', 'BOX(0 0,0 10)');
SELECT ST_AsMVTGeom('POINT(1 1)', 'BOX(0 0,1 1)', 0);
SELECT ST_AsMVTGeom('POINT(1 1)', 'BOX(0 0,1 1)', 10, -1);
SELECT ST_AsMVTGeom('POINT(1 NaN)', 'BOX(0 0,1 1)');
SELECT ST_AsMVTGeom('POINT(1e308 1)', 'BOX(0 0,1 1)', clip_geom => false);

-- Encoding. tests/tiles.py has GDAL read larger tiles.
SELECT ST_AsMVT(t) FROM (SELECT ST_Point(25, 17) AS geom) t;
SELECT ST_AsMVT(t, 'a', 256) FROM (SELECT 'POLYGON((3 6,20 34,8 12,8 12,3 6))'::geometry AS geom) t;
SELECT ST_AsMVT(t, 'a', 256, 'g', 'id') FROM (SELECT 7 AS id, 'LINESTRING(2 2,2 10,10 10)'::geometry AS g, -2 AS n) t;
SELECT ST_AsMVT(t) FROM (SELECT ST_Point(1, 1) AS geom WHERE false) t;
SELECT ST_AsMVT(t) FROM (VALUES (NULL::geometry), ('POINT EMPTY'), ('LINESTRING(1 1,1.2 1)')) t;
SELECT ST_AsMVT(1);
SELECT ST_AsMVT(t) FROM (SELECT 1 AS n) t;
SELECT ST_AsMVT(t, 'a', 0) FROM (SELECT ST_Point(1, 1) AS g) t;
SELECT ST_AsMVT(t, 'a', 256, 'geom') FROM (SELECT ST_Point(1, 1) AS g) t;
SELECT ST_AsMVT(t, 'a', 256, 'g', 'id') FROM (SELECT ST_Point(1, 1) AS g, 'x' AS id) t;
SELECT ST_AsMVT(t) FROM (SELECT ST_Point(1e10, 1) AS g) t;
