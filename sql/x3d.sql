\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse

SELECT ST_AsX3D(wkt::geometry) FROM unnest(ARRAY[
  'POINT ZM(1 2 3 4)', 'POINT EMPTY', 'MULTIPOINT(1 2,EMPTY,3 4)', 'MULTIPOINT(1 2 3)', 'LINESTRING(0 0 1,1 0 1,0 0 1)',
  'MULTILINESTRING((1 2,3 4),EMPTY,(0 0,1 0,1 1,0 0),(5 5,6 6))', 'POLYGON((0 0,9 0,9 9,0 0),(2 1,3 1,3 2,2 1))',
  'TRIANGLE((0 0,1 0,1 1,0 0))', 'TIN(((0 0 1,1 0 1,1 1 1,0 0 1)),((0 0 1,1 0 1,1 2 1,0 0 1)))',
  'POLYHEDRALSURFACE(((0 0 1,1 0 1,1 1 1,0 0 1)))',
  'GEOMETRYCOLLECTION(POINT EMPTY,POINT(1 2),TRIANGLE((0 0,1 0,1 1,0 0)))']) wkt;
SELECT ST_AsX3D('SRID=4326;LINESTRING(1.26 2 3,4 5 6)', 1, options) FROM unnest('{NULL,1,2,3}'::int[]) options;
SELECT ST_AsX3D('POINT(1 2)', 15, 2);
