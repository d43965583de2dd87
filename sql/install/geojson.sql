-- GeoJSON: geometries and features in and out, and the casts to json and jsonb.

CREATE FUNCTION ST_AsGeoJSON(geom geometry, maxdecimaldigits integer DEFAULT 9, options integer DEFAULT 8) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGeoJSON(geometry, integer, integer) IS $$A GeoJSON geometry, without M. The options are a sum of:
1 a bbox, 2 a short crs name, 4 a long one, 8 a short one unless the SRID is 4326.
Example: ST_AsGeoJSON('POINT(1.25 2)'::geometry) => {"type":"Point","coordinates":[1.25,2]}$$;

CREATE FUNCTION ST_AsGeoJSON(text) RETURNS text
  AS 'MODULE_PATHNAME', 'st_asgeojson_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGeoJSON(text) IS $$The same with no options, for a geometry given as text.$$;

CREATE FUNCTION ST_AsGeoJSON(r record, geom_column text DEFAULT '', maxdecimaldigits integer DEFAULT 9,
    pretty_bool boolean DEFAULT false, id_column text DEFAULT '') RETURNS text
  AS 'MODULE_PATHNAME', 'st_asgeojson_record' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGeoJSON(record, text, integer, boolean, text) IS $$A row as a GeoJSON Feature.
Its geometry is the column named, or else the first geometry or geography. The other columns are its properties.
Example: SELECT ST_AsGeoJSON(t)::json -> 'properties' FROM (SELECT 7 AS id, 'POINT(1 2)'::geometry) t => {"id": 7}$$;

CREATE FUNCTION ST_GeomFromGeoJSON(geojson text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromGeoJSON(text) IS $$Reads a GeoJSON geometry, or a Feature's. NULL if that is null.
The SRID is 4326 unless a crs member names another.
Example: ST_AsEWKT(ST_GeomFromGeoJSON('{"type":"Point","coordinates":[1,2]}')) => SRID=4326;POINT(1 2)$$;

CREATE FUNCTION ST_GeomFromGeoJSON(geojson json) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromGeoJSON(json) IS $$The same, from json.$$;

CREATE FUNCTION ST_GeomFromGeoJSON(geojson jsonb) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromgeojson_jsonb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromGeoJSON(jsonb) IS $$The same, from jsonb.$$;

CREATE FUNCTION "json"(geometry) RETURNS json
  AS 'MODULE_PATHNAME', 'json_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION "json"(geometry) IS $$The cast to GeoJSON, with 15 decimals and a crs member. to_json uses it.
Example: to_json('POINT(1 2)'::geometry) => {"type":"Point","coordinates":[1,2]}$$;
CREATE CAST (geometry AS json) WITH FUNCTION "json"(geometry);

CREATE FUNCTION jsonb(geometry) RETURNS jsonb
  AS 'MODULE_PATHNAME', 'jsonb_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION jsonb(geometry) IS $$The cast to GeoJSON, as jsonb.
Example: 'POINT(1 2)'::geometry::jsonb => {"type": "Point", "coordinates": [1, 2]}$$;
CREATE CAST (geometry AS jsonb) WITH FUNCTION jsonb(geometry);
