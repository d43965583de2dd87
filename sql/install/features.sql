-- Features: whole GeoJSON files, to rows and back.

CREATE FUNCTION ST_FeaturesFromGeoJSON(geojson text) RETURNS TABLE (id text, properties jsonb, geom geometry)
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_FeaturesFromGeoJSON(text) IS $$A row for each feature of a GeoJSON FeatureCollection, or one for a Feature or a geometry.
What a feature lacks is NULL. The SRID is 4326 unless a crs member names another.
Example: SELECT id, properties, ST_AsEWKT(geom) FROM ST_FeaturesFromGeoJSON('{"type":"Feature","id":7,"properties":{"a":1},"geometry":{"type":"Point","coordinates":[1,2]}}') => 7|{"a": 1}|SRID=4326;POINT(1 2)$$;

CREATE FUNCTION ST_FeaturesFromGeoJSON(geojson json) RETURNS TABLE (id text, properties jsonb, geom geometry)
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_FeaturesFromGeoJSON(json) IS $$The same, from json.$$;

CREATE FUNCTION ST_FeaturesFromGeoJSON(geojson jsonb) RETURNS TABLE (id text, properties jsonb, geom geometry)
  AS 'MODULE_PATHNAME', 'st_featuresfromgeojson_jsonb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_FeaturesFromGeoJSON(jsonb) IS $$The same, from jsonb.$$;

CREATE FUNCTION ST_FeaturesFromGeoJSON(geojson bytea) RETURNS TABLE (id text, properties jsonb, geom geometry)
  AS 'MODULE_PATHNAME', 'st_featuresfromgeojson_bytea' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_FeaturesFromGeoJSON(bytea) IS $$The same, from a file's bytes, which are UTF-8 with or without a byte-order mark.$$;

CREATE FUNCTION spatial_features_add(internal, anyelement) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_features_add(internal, anyelement) IS 'Internal: adds a row to ST_AsFeatureCollection.';
CREATE FUNCTION spatial_features_add(internal, anyelement, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_features_add(internal, anyelement, text) IS 'Internal: adds a row to ST_AsFeatureCollection.';
CREATE FUNCTION spatial_features_add(internal, anyelement, text, integer) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_features_add(internal, anyelement, text, integer) IS 'Internal: adds a row to ST_AsFeatureCollection.';
CREATE FUNCTION spatial_features_add(internal, anyelement, text, integer, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_features_add(internal, anyelement, text, integer, text) IS 'Internal: adds a row to ST_AsFeatureCollection.';
CREATE FUNCTION spatial_features_final(internal) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_features_final(internal) IS 'Internal: makes the result of ST_AsFeatureCollection.';

CREATE AGGREGATE ST_AsFeatureCollection("row" anyelement) (
  STYPE = internal, SFUNC = spatial_features_add, FINALFUNC = spatial_features_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsFeatureCollection(anyelement) IS $$A GeoJSON FeatureCollection, with each row as ST_AsGeoJSON writes it.
A row that has only a geometry, json or jsonb `properties` and perhaps an `id` is written as the feature that it was read from.
Example: SELECT ST_AsFeatureCollection(t)::json #> '{features,0,properties}' FROM (SELECT 'Rome' AS name, ST_Point(1, 2)) t => {"name": "Rome"}$$;

CREATE AGGREGATE ST_AsFeatureCollection("row" anyelement, geom_column text) (
  STYPE = internal, SFUNC = spatial_features_add, FINALFUNC = spatial_features_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsFeatureCollection(anyelement, text) IS $$The same, with the geometry column named. An empty name means the first.$$;

CREATE AGGREGATE ST_AsFeatureCollection("row" anyelement, geom_column text, maxdecimaldigits integer) (
  STYPE = internal, SFUNC = spatial_features_add, FINALFUNC = spatial_features_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsFeatureCollection(anyelement, text, integer) IS $$The same, with that many decimals in place of 9.$$;

CREATE AGGREGATE ST_AsFeatureCollection("row" anyelement, geom_column text, maxdecimaldigits integer, id_column text) (
  STYPE = internal, SFUNC = spatial_features_add, FINALFUNC = spatial_features_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsFeatureCollection(anyelement, text, integer, text) IS $$The same, with that column as each feature's id.$$;
