-- The bytes here are those that PostGIS 3.6 writes.
\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse

-- Types, empties, and repeated vertices, which go unless a path needs them
SELECT wkt, ST_AsTWKB(wkt::geometry), ST_AsTWKB(wkt::geometry, 1, 2, 3, true, true) FROM unnest(ARRAY[
  'POINT(1 2)', 'POINT(0.5 -2.5)', 'POINT Z(1 2 3)', 'POINT M(1 2 3)', 'POINT ZM(1 2 3 4)', 'POINT Z EMPTY',
  'LINESTRING(0 0,0 0,1 1,1.1 1,2 2,2 2)', 'LINESTRING(0 0,0 0,0 0)', 'LINESTRING Z(0 0 0,0 0 1,0 0 1,0 0 2)',
  'POLYGON((0 0,90 0,0 90,0 0),(1 1,1.1 1,1.1 1.1,1 1.1,1 1))', 'MULTIPOINT(1 1,1 1,EMPTY,2 2)', 'MULTIPOINT(EMPTY)',
  'MULTILINESTRING((3 3,1 1),EMPTY,(1 1,2 2))', 'MULTIPOLYGON(EMPTY,((1 1,2 2,3 1,1 1)))', 'TRIANGLE((0 0,1 0,0 1,0 0))',
  'TIN(((0 0,1 0,0 1,0 0)))', 'GEOMETRYCOLLECTION(POINT EMPTY,POINT(5 6),GEOMETRYCOLLECTION(POINT(7 8)))']) wkt;
SELECT precision, ST_AsTWKB('POINT(1234567.1234567 -150)', precision) FROM generate_series(-7, 7) precision;
SELECT srid, ST_AsTWKB(ST_PointZ(1, 2, 3, srid)) FROM unnest('{0,4326,4269,3857}'::int[]) srid;
SELECT md5(ST_AsTWKB(ST_MakeLine(ST_Point(n * n % 1009, n / 3.0) ORDER BY n), 1, with_sizes => true))
FROM generate_series(1, 500) n;

-- With ids
SELECT ST_AsTWKB(members::geometry[], '{5,-6,2147483647}', with_boxes => true) FROM unnest(ARRAY[
  '{POINT(1 2):POINT EMPTY:POINT(3 4)}', '{POINT(1 2):NULL:"LINESTRING(1 2,3 4)"}', '{NULL:NULL:NULL}',
  '{LINESTRING EMPTY:"LINESTRING(1 2,3 4)":NULL}', '{POINT EMPTY:NULL:NULL}', '{SRID=4326;POINT(1 2):NULL:NULL}']) members;
SELECT ST_AsTWKB('{POINT(1 2):POINT(3 4)}'::geometry[], '{NULL,6}'::bigint[]), ST_AsTWKB(NULL::geometry) IS NULL;

-- Where PostGIS refuses, or writes what cannot be read back
SELECT ST_AsTWKB((type || '(((0 0,1 0,0 1,0 0)))')::geometry) FROM unnest('{MULTIPOLYGON,POLYHEDRALSURFACE,MULTISURFACE}'::text[]) type;
SELECT ST_AsTWKB(ST_Point(1, 2, 987), 0), ST_AsTWKB(ARRAY[ST_Point(1, 2)], ARRAY[9223372036854775807]);
SELECT ST_AsTWKB(ST_Point(1, 2, 987));
SELECT ST_AsTWKB('POINT(1 2)', 8);
SELECT ST_AsTWKB('POINT(1 2 3)', 0, -1);
SELECT ST_AsTWKB('POINT(1e12 2)', 7);
SELECT ST_AsTWKB('POINT(1 2 NaN)');
SELECT ST_AsTWKB(ARRAY[ST_Point(1, 2)], ARRAY[1, 2]);
SELECT ST_AsTWKB(ARRAY[ST_Point(1, 2), ST_PointZ(1, 2, 3)], ARRAY[1, 2]);
SELECT ST_AsTWKB(ARRAY[ST_Point(1, 2), ST_Point(1, 2, 4326)], ARRAY[1, 2]);

-- Reading TWKB: decimals, sizes, boxes, ids, and a ring that is left open
SELECT ST_AsText(ST_GeomFromTWKB(bytes)) FROM unnest(ARRAY[
  ST_AsTWKB('LINESTRING ZM(0.31 -0.7 1.26 2.5,123.456 1.1 3 4)'::geometry, 2, 1, 0, true, true),
  ST_AsTWKB('POINT(12345678 -149)'::geometry, -2), ST_AsTWKB(ARRAY[ST_Point(1, 2), 'LINESTRING(3 4,5 6)'], ARRAY[5, 6]),
  '\x030001040000020000020100', '\x0110']) bytes;
SELECT ST_GeomFromTWKB('');
SELECT ST_GeomFromTWKB('\x0800');
SELECT ST_GeomFromTWKB('\x01000204ff');
SELECT ST_GeomFromTWKB('\x0102030204');
SELECT ST_GeomFromTWKB('\x0200ffffffff0f0202');
SELECT ST_GeomFromTWKB('\x0200010202');
SELECT ST_GeomFromTWKB('\x0100ffffffffffffffffffff0100');
SELECT ST_GeomFromTWKB('\x020002feffffffffffffffff01000200');
SELECT ST_GeomFromTWKB('\x070001010801020406');
SELECT ST_GeomFromTWKB(decode(repeat('070001', 201) || '0110', 'hex'));
