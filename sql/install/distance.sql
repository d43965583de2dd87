-- Distance: how far apart two geometries are in the plane.

CREATE FUNCTION ST_Distance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Distance(geometry, geometry) IS $$The least distance, correctly rounded. It is 0 exactly
when they intersect, and NULL if one is empty.
Example: ST_Distance('POINT(0 0)'::geometry, 'LINESTRING(3 4,9 4)') => 5$$;

CREATE FUNCTION ST_DWithin(geom1 geometry, geom2 geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_DWithin(geometry, geometry, float8) IS $$Whether ST_Distance is at most that. Uses an index.
Example: ST_DWithin('POINT(0 0)'::geometry, 'POINT(3 4)', 5) => t$$;

CREATE FUNCTION ST_ClosestPoint(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_ClosestPoint(geometry, geometry) IS $$The point of the first that is nearest the second.
Example: ST_AsText(ST_ClosestPoint('LINESTRING(0 0,4 0)', 'POINT(1 3)')) => POINT(1 0)$$;

CREATE FUNCTION ST_ShortestLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_ShortestLine(geometry, geometry) IS $$A shortest line from the first to the second.
Example: ST_AsText(ST_ShortestLine('LINESTRING(0 0,4 0)', 'POINT(1 3)')) => LINESTRING(1 0,1 3)$$;

CREATE FUNCTION ST_Distance(text, text) RETURNS float8
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN ST_Distance($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_Distance(text, text) IS $$Reads both as geometry.$$;

CREATE FUNCTION ST_DWithin(text, text, float8) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN ST_DWithin($1::geometry, $2::geometry, $3);
COMMENT ON FUNCTION ST_DWithin(text, text, float8) IS $$Reads both as geometry.$$;
