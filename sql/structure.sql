\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

-- Accessors
SELECT GeometryType(g), ST_Dimension(g), ST_NumGeometries(g), ST_NPoints(g), ST_NRings(g), ST_IsClosed(g)
FROM unnest(ARRAY['POINT M EMPTY', 'LINESTRING Z(0 0 0,1 0 0,0 0 1)', 'TRIANGLE((0 0,1 0,1 1,0 0))',
  'GEOMETRYCOLLECTION(POLYGON EMPTY,LINESTRING(0 0,1 1))', 'MULTILINESTRING(EMPTY,(0 0,1 1,0 0))']::geometry[]) g;
SELECT ST_X('POINT EMPTY'), ST_Z('POINT M(1 2 3)'), ST_M('POINT M(1 2 3)'), ST_X(ST_MakePoint('Infinity', 0));
SELECT ST_X('MULTIPOINT(1 2)');
SELECT n, ST_AsText(ST_PointN('LINESTRING(0 0,1 1)', n)) FROM unnest(ARRAY[-2147483648, -3, -2, 0, 2, 3]) n;
SELECT n, ST_AsText(ST_GeometryN('MULTIPOINT(EMPTY,1 1)', n)) FROM unnest(ARRAY[-2147483648, 0, 1, 2, 3]) n;
SELECT ST_AsEWKT(ST_ExteriorRing('POLYGON EMPTY')), ST_AsEWKT(ST_InteriorRingN('POLYGON((0 0,1 0,1 1,0 0))', 1));
SELECT path, ST_AsEWKT(geom) FROM ST_Dump('SRID=3857;GEOMETRYCOLLECTION(POINT EMPTY,MULTIPOINT(1 1,2 2))');
SELECT array_agg(path::text) FROM ST_DumpPoints('GEOMETRYCOLLECTION(POINT(1 1),POINT EMPTY,TIN(((0 0,1 0,1 1,0 0))))');
SELECT array_agg(path::text) FROM ST_DumpSegments('GEOMETRYCOLLECTION(POINT(1 1),LINESTRING(0 0,1 0,1 1))');
SELECT ST_DumpRings('MULTIPOLYGON EMPTY');
SELECT ST_EqualsExact('POINT(0 0)', 'POINT(-0 0)'), ST_EqualsExact('POINT(0 0)', 'POINT(0 0 0)');
SELECT ST_EqualsExact('MULTIPOINT(EMPTY,1 1)', 'MULTIPOINT(1 1,EMPTY)');
SELECT ST_EqualsExact('MULTILINESTRING((0 0,1 1,2 2),(3 3,4 4))', 'MULTILINESTRING((0 0,1 1),(2 2,3 3,4 4))');

-- Constructors
SELECT ST_AsEWKT(ST_MakePoint('NaN', 'NaN')), ST_AsEWKT(ST_Point(1, 2, -5)), ST_AsEWKT(ST_MakePoint(1, 2, NULL));
SELECT ST_Point(1, 2, 1000000);
SELECT ST_AsEWKT(ST_MakeLine(ARRAY['POINT(1 1)'::geometry])), ST_AsEWKT(ST_MakeLine(ARRAY['POINT EMPTY'::geometry]));
SELECT ST_AsEWKT(ST_MakeLine(ARRAY['POINT(1 1)', NULL, 'LINESTRING(1 1,2 2)', 'POINT(2 2 7)']::geometry[]));
SELECT ST_MakeLine('POINT(1 1)', 'POLYGON((0 0,1 0,1 1,0 0))');
SELECT ST_MakeLine('SRID=4326;POINT(1 1)', 'POINT(2 2)');
SELECT ST_AsEWKT(ST_MakePolygon('LINESTRING(0 0,9 0,9 9,0 0)', ARRAY['LINESTRING(5 1,8 1,8 4,5 1)'::geometry, NULL]));
SELECT ST_MakePolygon('LINESTRING(0 0,9 0,9 9,0 9)');
SELECT ST_MakePolygon('LINESTRING(0 0,9 0,9 9,0 0)', ARRAY['POINT(1 1)'::geometry]);
SELECT ST_AsEWKT(ST_Collect('POINT(1 1)', NULL)), ST_AsEWKT(ST_Collect(ARRAY[]::geometry[]));
SELECT ST_AsEWKT(ST_Collect('POINT EMPTY', 'POINT(1 2 3)')), ST_AsEWKT(ST_Collect('MULTIPOINT(1 1)', 'MULTIPOINT(2 2)'));
SELECT ST_Collect('POINT(1 1)', 'POINT(1 1 1)');
SELECT ST_Collect(g), ST_MakeLine(g) FROM (VALUES (NULL::geometry)) t(g);

-- Aggregates in parallel
CREATE TABLE stops AS SELECT ST_Point(n, n % 7) AS g FROM generate_series(1, 20000) n;
SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0;
EXPLAIN (COSTS OFF) SELECT ST_Collect(g) FROM stops;
SELECT ST_NumGeometries(ST_Collect(g)), ST_X(ST_Centroid(ST_Collect(g))), ST_NPoints(ST_MakeLine(g)) FROM stops;
RESET ALL;
DROP TABLE stops;

-- Conversions
SELECT ST_AsEWKT(ST_Force4D('GEOMETRYCOLLECTION M(POINT M(1 2 3),LINESTRING M EMPTY)', 9)), ST_AsEWKT(ST_Multi('POINT EMPTY'));
SELECT ST_AsEWKT(ST_ForceSFS('GEOMETRYCOLLECTION(TIN(((0 0,1 0,1 1,0 0))),MULTISURFACE(((0 0,1 0,1 1,0 0))))'));
SELECT ST_AsEWKT(ST_CollectionExtract('POINT(1 1)', 2)), ST_AsEWKT(ST_CollectionExtract('GEOMETRYCOLLECTION(POINT(1 1),POLYGON EMPTY)'));
SELECT ST_CollectionExtract('POINT(1 1)', 4);
SELECT ST_AsEWKT(ST_CollectionHomogenize('GEOMETRYCOLLECTION(LINESTRING(0 0,1 1),POINT(1 1),MULTIPOINT(2 2))'));
SELECT GeometryType(ST_CollectionHomogenize('POLYHEDRALSURFACE(((0 0,1 0,0 1,0 0)),((1 0,1 1,0 1,1 0)))'));
SELECT ST_AsEWKT(ST_Normalize('MULTILINESTRING Z((5 5 0,4 4 0),(0 0 2,1 1 0,0 0 1))'));
SELECT ST_Normalize(ST_MakePoint('Infinity', 0));
