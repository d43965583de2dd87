-- Lenient input: readers that give NULL for bad input.

CREATE FUNCTION ST_TryGeometry(input text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_trygeometry_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_TryGeometry(text) IS $$Reads WKT, EWKT, hex WKB or GeoJSON, and gives NULL where the cast to geometry would refuse it.
Example: SELECT ST_AsText(ST_TryGeometry('POINT(1 2)')), ST_TryGeometry('POINT(1') IS NULL => POINT(1 2)|t$$;

CREATE FUNCTION ST_TryGeometry(input bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_trygeometry_bytea' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_TryGeometry(bytea) IS $$The same, from WKB or EWKB.$$;
