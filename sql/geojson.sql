-- GeoJSON in and out.
\pset tuples_only on
\pset format unaligned
CREATE FUNCTION pg_temp.reading(input text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
  RETURN coalesce(ST_AsEWKT(ST_GeomFromGeoJSON(input)), 'NULL');
EXCEPTION WHEN OTHERS THEN
  RETURN SQLSTATE || ' / ' || SQLERRM;
END $$;

SELECT ST_AsGeoJSON(g) FROM unnest(ARRAY[
  'POINT(0.1234567891 -0)', 'POINT ZM (1 2 3 4)', 'LINESTRING M (0 0 1,1 1 2)', 'POINT EMPTY', 'MULTIPOINT(EMPTY,1 2)',
  'POLYGON((0 0,9 0,9 9,0 0),(2 1,3 1,3 2,2 1))', 'TIN(((0 0,1 0,0 1,0 0)))', 'POLYHEDRALSURFACE(((0 0,1 0,0 1,0 0)))',
  'GEOMETRYCOLLECTION(GEOMETRYCOLLECTION(POINT(1 2)),LINESTRING EMPTY)', 'SRID=4326;POINT(1 2)', 'SRID=3857;POINT(1 2)'
]::geometry[]) g;
SELECT ST_AsGeoJSON('SRID=4326;LINESTRING(1.256 2 3,-4 5.5 1)'::geometry, 2, options) FROM unnest(ARRAY[1, 2, 4]) options;
SELECT ST_AsGeoJSON('POINT(1 2)'), ST_AsGeoJSON('POLYGON EMPTY'::geometry, 9, 1);
SELECT ST_AsGeoJSON('LINESTRING(0 0 0,1 1 NaN)'::geometry);
SELECT to_json(t), to_jsonb(t) FROM (SELECT 'SRID=4326;POINT(0.1234567891 2)'::geometry AS g) t;

-- As real tools write it
SELECT pg_temp.reading(input) FROM unnest(ARRAY[
  '{"bbox": [1, 2, 1, 2], "coordinates": [1, 2], "extra": {"type": "Polygon"}, "type": "point"}',
  '{"type": "Point", "coordinates": ["1.5", "2"], "crs": null}',
  '{"type": "LineString", "coordinates": [[1, 2, 3, null], [4, 5, 6, 1700000000]]}',
  '{"type": "Point", "coordinates": [100000000000000000000, 2, null]}',
  '{"type": "LineString", "coordinates": [[1, 2], [3, 4, 5], [6, 7, null], [8, 9]]}',
  '{"type": "GeometryCollection", "geometries": [{"type": "MultiPoint", "coordinates": [[1, 2]]}, {"type": "Point", "coordinates": [3, 4, 5]}]}',
  '{"type": "Point", "coordinates": [1, 2], "size": 1e999, "cut short": "\ud83d"}',
  '{"type": "Polygon", "coordinates": [[]]}',
  '{"type": "MultiPoint", "coordinates": [[], [1, 2]]}',
  '{"type": "Point", "coordinates": [1, 2], "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::3857"}}}',
  '{"type": "Point", "coordinates": [1, 2], "crs": {"type": "EPSG", "properties": {"code": 27700}}}',
  '{"properties": {"type": "shop"}, "geometry": {"type": "Point", "coordinates": [1, 2]}, "type": "Feature"}',
  '{"type": "Feature", "geometry": null}', 'null'
]) input;
SELECT ST_AsEWKT(ST_GeomFromGeoJSON(j::json)), ST_AsEWKT(ST_GeomFromGeoJSON(j::jsonb)), ST_AsEWKT(j::geometry)
FROM concat('{"type": "Point", "coordinates": [1e300, 2]}') j;

-- Malformed paths are kept, both ways. Curves are written as chords.
SELECT ST_AsEWKT(g), ST_IsValid(g), ST_AsGeoJSON(g) = j AND g::json::text = j AND ST_AsGeoJSON(j::geography) = j,
       (SELECT ST_AsGeoJSON(f)::json ->> 'geometry' = j FROM ST_FeaturesFromGeoJSON(j) f)
FROM unnest(ARRAY[
  '{"type":"Polygon","coordinates":[[[0,0],[4,0],[4,4],[0,4]],[[1,2]]]}', '{"type":"LineString","coordinates":[[1,2,3]]}',
  '{"type":"GeometryCollection","geometries":[{"type":"MultiPolygon","coordinates":[[[[1,2],[3,4],[1,2]]]]}]}'
]) j, CAST(j AS geometry) g;
SELECT ST_AsGeoJSON(g) = ST_AsGeoJSON(ST_CurveToLine(g)), ST_AsTWKB(g, 3) = ST_AsTWKB(ST_CurveToLine(g), 3) FROM unnest(ARRAY[
  'CIRCULARSTRING(0 0,1 1,2 0)', 'GEOMETRYCOLLECTION(MULTISURFACE(CURVEPOLYGON((0 0,1 0,0 1,0 0))))']::geometry[]) g;

-- Malformed text
SELECT pg_temp.reading(input) FROM unnest(ARRAY[
  '', '[1, 2]', '{}', '{"type": 1}', '{"type": "Circle"}', '{"type": "Point"}', '{"type": "Point', '{''type'': ''Point''}',
  '{"type": "Point", "coordinates": [1, 2]', '{"type": "Point", "coordinates": [1, 2]} {}',
  '{"type": "Point", "coordinates": [1 2]}', '{"type": "Point", "coordinates": [1, 2,]}',
  '{"type": "Point", "coordinates": [1]}', '{"type": "Point", "coordinates": [1, null]}',
  '{"type": "Point", "coordinates": [1, NaN]}', '{"type": "Point", "coordinates": [1, 1e999]}',
  '{"type": "Point", "coordinates": ["1,5", 2]}', '{"type": "Point", "coordinates": [[1, 2]]}',
  '{"type": "Point", "coordinates": [1, 2], "coordinates": [3, 4]}', '{"type": "LineString", "coordinates": [1, 2]}',
  '{"type": "Point", "coordinates": [1),3)]}', '{"type": "Point", "coordinates": [01, 2]}', 'NULL',
  '{"type": "Point", "coordinates": [1., 2]}', '{"type": "Point", "coordinates": [1, 2, 3, x]}',
  '{"type": "Point", "coordinates": [1, 2], "bbox": [1 2}}', '{"type": "Point", "coordinates": [1, 2], "a": "\x"}',
  '{"type": "CircularString", "coordinates": [[0, 0], [1, 1], [2, 0]]}',
  '{"type": "Point", "coordinates": [1, 2], "crs": {"type": "link", "properties": {"href": "a.prj"}}}',
  '{"type": "Point", "coordinates": [1, 2], "crs": {"type": "name", "properties": {"name": "NOBODY:1"}}}'
]) input;
SELECT ST_GeomFromGeoJSON('{"type": "FeatureCollection", "features": []}');
SELECT '{"type": "Feature", "geometry": null}'::text::geometry;

-- A system of one's own is named both ways, and its name stays text.
BEGIN;
INSERT INTO spatial_ref_sys (srid, auth_name, auth_srid) VALUES (990001, 'My "own"', 5);
SELECT j, ST_SRID(ST_GeomFromGeoJSON(j)) FROM ST_AsGeoJSON('SRID=990001;POINT(1 2)'::geometry) j;
ROLLBACK;

-- Features
CREATE DOMAIN place AS geometry;
CREATE TABLE shops (id int, gone int, "a ""b""" text, tags int[], here place, there geometry);
INSERT INTO shops VALUES (7, 0, E'x\n"y"', '{1,2}', 'SRID=3857;POINT(1.25 2)', NULL);
ALTER TABLE shops DROP gone;
SELECT ST_AsGeoJSON(s) FROM shops s;
SELECT ST_AsGeoJSON(s, maxdecimaldigits => 0, id_column => 'id') FROM shops s;
SELECT ST_AsGeoJSON(s, 'there', pretty_bool => true) FROM shops s;
SELECT ST_AsGeoJSON(s, 'id') FROM shops s;
SELECT ST_AsGeoJSON(s, id_column => 'key') FROM shops s;
SELECT ST_AsGeoJSON(ROW(1, 2));
DROP TABLE shops;
DROP DOMAIN place;

-- Our conversions to and from jsonb agree with the server's.
SELECT g::jsonb = g::json::jsonb AS written, ST_GeomFromGeoJSON(g::jsonb) = ST_GeomFromGeoJSON(g::json) AS read
FROM unnest(ARRAY['SRID=3857;POINT Z(1e300 -0.5 3)', 'GEOMETRYCOLLECTION(POINT EMPTY,POLYGON((0 0,1 0,1 1,0 0)))']::geometry[]) g;
SELECT ST_AsText(ST_GeomFromGeoJSON('{"type":"Point","coordinates":[1,2],"a\"":[true,false,null,{},[],"é\n"]}'::jsonb));
SELECT ST_GeomFromGeoJSON('null'::jsonb) IS NULL AS is_null;
