-- GML, KML, SVG, geohashes and encoded polylines.
\pset tuples_only on
\pset format unaligned
\pset null NULL
CREATE TEMP TABLE shapes AS SELECT unnest(ARRAY[
  'POINT ZM (1 2 3 4)', 'POLYGON((0 0,9 0,9 9,0 0),(2 1,3 1,3 2,2 1))', 'MULTIPOINT(1 2,EMPTY,3 4)',
  'MULTILINESTRING(EMPTY,(1 2,3 4))', 'TIN(((0 0,1 0,0 1,0 0)))', 'MULTISURFACE(POLYHEDRALSURFACE(((0 0,1 0,0 1,0 0))))',
  'GEOMETRYCOLLECTION(POINT EMPTY,POINT(1 2),GEOMETRYCOLLECTION(LINESTRING(1 2,3 4)))', 'POLYGON EMPTY'
]::geometry[]) g;

SELECT ST_AsGML(2, g, nprefix => '') FROM shapes;
SELECT ST_AsGML(3, g, options => 2, nprefix => '') FROM shapes;
SELECT ST_AsGML(version, 'SRID=4326;LINESTRING(1.26 2 3,4 5 6)'::geometry, 1, options, NULL, 'a"<b')
FROM (VALUES (2, 1), (2, 32), (3, 0), (3, 4 + 16), (3, 32)) t(version, options);
SELECT ST_AsGML('POINT(1 2)'), ST_AsGML(3, 'POINT EMPTY'::geometry, 15, 32), ST_AsGML(NULL::geometry);
SELECT ST_AsGML(4, 'POINT(1 2)'::geometry);
SELECT ST_AsGML(3, 'POINT(1 2)'::geometry, 15, 8);
SELECT ST_AsGML(3, 'POINT(1 2)'::geometry, nprefix => 'a><script');

SELECT ST_AsKML(ST_SetSRID(g, 4326)) FROM shapes;
SELECT ST_AsKML('SRID=3857;POINT(111319.490793 0)'::geometry, 6, 'kml');
SELECT ST_AsKML('POINT(1 2)');

SELECT ST_AsSVG(g), ST_AsSVG(g, 1) FROM shapes;
SELECT ST_AsSVG('LINESTRING(0 0,0.4 0,0.8 0,1.2 0,1.6 0)'::geometry, 1, 0);
SELECT ST_AsSVG('LINESTRING(0 0,1e300 0.5)'::geometry, 1, 2147483647);
SELECT ST_AsSVG('POINT(NaN 1)');

SELECT ST_GeoHash(g), ST_GeoHash(g, 4) FROM unnest(ARRAY[
  'POINT(10.40744 57.64911)', 'POINT(180 90)', 'POINT(-180 -90)', 'LINESTRING(1 1,1.001 1.001)', 'LINESTRING(-1 -1,1 1)',
  'POINT EMPTY']::geometry[]) g;
SELECT length(ST_GeoHash('POINT(1 2)'::geometry, 2147483647));
SELECT ST_GeoHash('POINT(1 91)'::geometry);
SELECT ST_Box2dFromGeoHash('U4pr', n) FROM unnest(ARRAY[NULL, -1, 0, 2, 9]) n;
SELECT ST_AsText(ST_PointFromGeoHash('u4pruydqqvj'), 5), ST_AsText(ST_GeomFromGeoHash('u4')), ST_GeomFromGeoHash(NULL);
SELECT ST_PointFromGeoHash('u4pa');

SELECT ST_AsEncodedPolyline('SRID=4326;LINESTRING(-120.2 38.5,-120.95 40.7,-126.453 43.252)');
SELECT ST_AsEncodedPolyline('MULTIPOINT(1 2,EMPTY,3 4)', 0), ST_AsEncodedPolyline('LINESTRING EMPTY');
SELECT ST_AsEncodedPolyline('POINT(1 2)');
SELECT ST_AsEncodedPolyline('SRID=3857;LINESTRING(0 0,1 1)');
SELECT ST_AsEncodedPolyline('LINESTRING(0 0,1e300 1)');
SELECT ST_AsEncodedPolyline('LINESTRING(0 0,1 1)', -1);
SELECT ST_AsEWKT(ST_LineFromEncodedPolyline('_p~iF~ps|U_ulLnnqC_mqNvxq`@', n)) FROM unnest(ARRAY[5, 6]) n;
SELECT ST_AsEWKT(ST_LineFromEncodedPolyline(''));
SELECT ST_LineFromEncodedPolyline('_p~iF~ps|U_ulL');
SELECT ST_AsEWKT(ST_LineFromEncodedPolyline('_p~iF~ps|U'));
SELECT ST_LineFromEncodedPolyline('_p~1F');
SELECT ST_LineFromEncodedPolyline(repeat('~', 20));

-- Extreme numbers
SELECT ST_AsGML(3, 'POINT(Infinity -Infinity NaN)'::geometry);
SELECT ST_AsGML(3, 'LINESTRING(0 0 NaN,1 1 2,2 2 1)'::geometry, 15, 32);
SELECT ST_AsSVG('LINESTRING(-1e308 0,1e308 0)'::geometry, 1);
