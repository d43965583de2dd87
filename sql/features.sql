-- Whole GeoJSON files, to rows and back.
\pset format unaligned
\pset tuples_only on
\pset null -
\set VERBOSITY terse
CREATE FUNCTION pg_temp.reading(input bytea) RETURNS SETOF text LANGUAGE plpgsql AS $$
BEGIN
  RETURN QUERY SELECT format('%s|%s|%s', id, properties, ST_AsEWKT(geom)) FROM ST_FeaturesFromGeoJSON(input);
EXCEPTION WHEN OTHERS THEN
  RETURN NEXT SQLSTATE || ' / ' || SQLERRM;
END $$;
CREATE FUNCTION pg_temp.second(feature text) RETURNS bytea
  RETURN convert_to('{"type":"FeatureCollection","features":[{"type":"Feature","geometry":null},' || feature || ']}', 'UTF8');

SELECT $${"features": [
  {"id": 12345678901234567890, "type": "Feature", "properties": {"name": "Zo\u00eb \"Z\"", "tags": [1, {"a": null}], "x": 1.10},
   "geometry": {"type": "Point", "coordinates": [1, 2, 3]}, "bbox": [1, 2, 1, 2]},
  {"type": "Feature", "id": "way/\u00e9", "geometry": {"type": "LineString", "coordinates": [[1, 2], [3, 4]]}, "properties": null},
  {"type": "Feature", "id": null, "geometry": null, "properties": []},
  {"type": "Feature", "geometry": {"type": "Point", "coordinates": [5, 6], "crs": {"properties": {"name": "EPSG:2154"}}}}],
  "type": "FeatureCollection", "name": "mixed", "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::3857"}}}$$ AS file \gset
CREATE TABLE loaded AS SELECT * FROM ST_FeaturesFromGeoJSON(:'file');
SELECT id, properties, ST_AsEWKT(geom) FROM loaded;
SELECT ARRAY(SELECT f::text FROM ST_FeaturesFromGeoJSON(:'file'::json) f) = expected,
       ARRAY(SELECT f::text FROM ST_FeaturesFromGeoJSON(:'file'::jsonb) f) = expected,
       ARRAY(SELECT f::text FROM ST_FeaturesFromGeoJSON(U&'\FEFF' || :'file') f) = expected,
       ARRAY(SELECT f::text FROM ST_FeaturesFromGeoJSON('\xefbbbf' || convert_to(:'file', 'UTF8')) f) = expected
FROM (SELECT ARRAY(SELECT loaded::text FROM loaded)) AS e(expected);
PREPARE counted AS SELECT count(*) FROM ST_FeaturesFromGeoJSON($1);
EXECUTE counted(:'file');

SELECT pg_temp.reading(input::bytea) FROM unnest(ARRAY[
  '{"type":"FeatureCollection","features":[]}', 'null', '{"type":"Point","coordinates":[1,2]}',
  '{"type":"Feature","id":"a","properties":{},"geometry":{"type":"Point","coordinates":[1,2]},"crs":{"properties":{"code":3857}}}']) input;

-- Errors name the feature.
SELECT pg_temp.reading(pg_temp.second(feature)) FROM unnest(ARRAY[
  'null', '{"type":"Feature"}', '{"type":"FeatureCollection","features":[]}',
  '{"type":"Feature","geometry":{"type":"Point","coordinates":[1]}}',
  '{"type":"Feature","geometry":{"type":"Point","coordinates":[1,2}}',
  '{"type":"Feature","geometry":null,"properties":{"a":NaN}}', '{"type":"Feature","geometry":null,"properties":"a"}',
  '{"type":"Feature","geometry":null,"properties":{"a":"\u0000"}}', '{"type":"Feature","geometry":null,"id":"\u0000"}',
  '{"type":"Feature","geometry":null,"properties":{"a":' || repeat('[', 600) || repeat(']', 600) || '}}',
  '{"type":"Point","coordinates":[1,2],"crs":{"properties":{"name":"NOBODY:1"}}}']) feature;
SELECT pg_temp.reading(input::bytea) FROM unnest(ARRAY[
  '', '[]', '{"type":"FeatureCollection"}', '{"type":"FeatureCollection","features":{}}',
  '{"type":"FeatureCollection","features":[]} {}', '{"type":"FeatureCollection","features":[],"crs":"x"}',
  '{"type":"FeatureCollection","features":[', '{"name":"Zo\353"}', '{"name":"a\012"}', '{"name":"a}', '\377\376{\000']) input;

-- And back
SELECT ST_AsFeatureCollection(loaded) FROM loaded;
SELECT ST_AsFeatureCollection(loaded) FROM loaded WHERE false;
SELECT ST_AsFeatureCollection(t) FROM (SELECT NULL::geometry, ' [1]'::json AS properties) t;
CREATE TABLE shops (id int, name text, properties jsonb, here geography, there geometry);
INSERT INTO shops VALUES (1, E'a"\n', '{"b": 2}', 'POINT(1.26 2)', NULL), (2, NULL, NULL, NULL, 'SRID=3857;POINT(3.26 4)');
SELECT ST_AsFeatureCollection(s ORDER BY id DESC)::jsonb -> 'features' = jsonb_agg(ST_AsGeoJSON(s)::jsonb ORDER BY id DESC) FROM shops s;
SELECT ST_AsFeatureCollection(s, 'there', 1, 'id') FROM (SELECT id, name, there FROM shops) s;
SELECT n, json_array_length(ST_AsFeatureCollection(s)::json -> 'features')
FROM generate_series(2, 3) n LEFT JOIN shops s ON id = n GROUP BY n ORDER BY n;
SELECT json_array_length((ST_AsFeatureCollection(s) OVER (ORDER BY id))::json -> 'features') FROM shops s;
SELECT ST_AsFeatureCollection(here) FROM shops;
SELECT ST_AsFeatureCollection(s, 'name') FROM shops s;
SELECT ST_AsFeatureCollection(s, '', 9, 'key') FROM shops s;
DROP TABLE loaded, shops;

-- Hash aggregation sees the text grow, and spills. The groups alone would fit.
CREATE FUNCTION pg_temp.spills(width int) RETURNS boolean LANGUAGE plpgsql SET work_mem = '1MB' SET enable_sort = off AS $$
DECLARE plan jsonb;
BEGIN
  EXECUTE format('EXPLAIN (ANALYZE, FORMAT json) SELECT ST_AsFeatureCollection(t)
    FROM (SELECT n, repeat(''x'', %s), ST_Point(n, n) FROM generate_series(0, 999) n) t GROUP BY n / 10', width) INTO plan;
  RETURN (plan #> '{0,Plan,HashAgg Batches}')::int > 1;
END $$;
SELECT pg_temp.spills(1), pg_temp.spills(10000);

-- One call sees a row type change under it
CREATE TABLE changing AS SELECT 1 AS a, ST_Point(1, 2) AS geom;
CREATE FUNCTION pg_temp.features_as_it_changes() RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE r record;
BEGIN
  FOR n IN 1..3 LOOP
    EXECUTE 'SELECT c::record FROM changing c' INTO r;
    RETURN NEXT ST_AsGeoJSON(r.c);
    EXECUTE format('ALTER TABLE changing ADD COLUMN %I int DEFAULT %s', 'added' || n, n);
  END LOOP;
END $$;
SELECT pg_temp.features_as_it_changes();
SELECT ST_AsGeoJSON(CASE n WHEN 2 THEN ROW(n, ST_Point(n, n)) ELSE ROW(ST_Point(n, n), 'x'::text, n) END) FROM generate_series(1, 3) n;
DROP TABLE changing;
