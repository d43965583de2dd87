-- Validity: whether a geometry keeps the standard's rules, and where it breaks them.

CREATE TYPE valid_detail AS (valid boolean, reason varchar, location geometry);
COMMENT ON TYPE valid_detail IS 'The result of ST_IsValidDetail.';

CREATE FUNCTION ST_IsValid(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValid(geometry) IS $$Whether it keeps every rule of the standard.
Example: ST_IsValid('POLYGON((0 0,2 2,2 0,0 2,0 0))') => f$$;

CREATE FUNCTION ST_IsValid(geom geometry, flags integer) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValid(geometry, integer) IS $$With flags 1, a ring may touch itself to form a hole.$$;

CREATE FUNCTION ST_IsValidReason(geom geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValidReason(geometry) IS $$"Valid Geometry", or a broken rule and its place.
Example: ST_IsValidReason('POLYGON((0 0,2 2,2 0,0 2,0 0))') => Self-intersection[1 1]$$;

CREATE FUNCTION ST_IsValidReason(geom geometry, flags integer) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValidReason(geometry, integer) IS $$With the flags of ST_IsValid.$$;

CREATE FUNCTION ST_IsValidDetail(geom geometry, flags integer DEFAULT 0) RETURNS valid_detail
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValidDetail(geometry, integer) IS $$Whether it is valid, and if not a broken rule
and its place as a point.
Example: ST_AsText((ST_IsValidDetail('POLYGON((0 0,2 2,2 0,0 2,0 0))')).location) => POINT(1 1)$$;

CREATE FUNCTION ST_IsSimple(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsSimple(geometry) IS $$Whether it meets itself only where its members' boundaries meet.
Example: ST_IsSimple('LINESTRING(0 0,2 2,2 0,0 2)') => f$$;

CREATE FUNCTION ST_IsRing(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsRing(geometry) IS $$Whether a line is closed and simple.
Example: ST_IsRing('LINESTRING(0 0,2 0,2 2,0 0)') => t$$;

CREATE FUNCTION ST_IsValid(geog geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValid(geography) IS $$Whether it keeps every rule of the standard on the globe.
Example: ST_IsValid('POLYGON((0 80,120 80,-120 80,0 80))'::geography) => t$$;

CREATE FUNCTION ST_IsValid(geog geography, flags integer) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValid(geography, integer) IS $$With flags 1, a ring may touch itself to form a hole.$$;

CREATE FUNCTION ST_IsValidReason(geog geography) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValidReason(geography) IS $$"Valid Geometry", or a rule that it breaks on the globe and its place.
Example: ST_IsValidReason('POLYGON((0 0,20 0,10 5,10 -5,0 0))'::geography) => Self-intersection[10 0]$$;

CREATE FUNCTION ST_IsValidReason(geog geography, flags integer) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValidReason(geography, integer) IS $$With the flags of ST_IsValid.$$;

CREATE FUNCTION ST_IsValidDetail(geog geography, flags integer DEFAULT 0) RETURNS valid_detail
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValidDetail(geography, integer) IS $$Whether it is valid on the globe, and if not a broken rule
and its place as a point in degrees.
Example: ST_AsText((ST_IsValidDetail('POLYGON((0 0,20 0,10 5,10 -5,0 0))'::geography)).location) => POINT(10 0)$$;

CREATE FUNCTION ST_IsSimple(geog geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsSimple(geography) IS $$Whether it meets itself on the globe only where its members' boundaries meet.
Example: ST_IsSimple('MULTIPOINT(0 90,45 90)'::geography) => f$$;

CREATE FUNCTION ST_IsRing(geog geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsRing(geography) IS $$Whether a line is closed and simple on the globe.
Example: ST_IsRing('LINESTRING(-180 0,-60 0,60 0,180 0)'::geography) => t$$;
