-- Unindexed predicates: the same tests, for a query that must use neither an index nor the spatial join.

CREATE FUNCTION _ST_Intersects(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_intersects' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Intersects(geometry, geometry) IS $$ST_Intersects, without an index.
Example: _ST_Intersects('LINESTRING(0 0,2 2)', 'POINT(1 1)') => t$$;

CREATE FUNCTION _ST_Equals(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_equals' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Equals(geometry, geometry) IS $$ST_Equals, without an index.
Example: _ST_Equals('LINESTRING(0 0,2 2)', 'LINESTRING(2 2,0 0)') => t$$;

CREATE FUNCTION _ST_Touches(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_touches' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Touches(geometry, geometry) IS $$ST_Touches, without an index.
Example: _ST_Touches('LINESTRING(0 0,2 2)', 'POINT(2 2)') => t$$;

CREATE FUNCTION _ST_Crosses(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_crosses' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Crosses(geometry, geometry) IS $$ST_Crosses, without an index.
Example: _ST_Crosses('LINESTRING(0 0,2 2)', 'LINESTRING(0 2,2 0)') => t$$;

CREATE FUNCTION _ST_Overlaps(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_overlaps' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Overlaps(geometry, geometry) IS $$ST_Overlaps, without an index.
Example: _ST_Overlaps('LINESTRING(0 0,2 2)', 'LINESTRING(1 1,3 3)') => t$$;

CREATE FUNCTION _ST_Contains(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_contains' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Contains(geometry, geometry) IS $$ST_Contains, without an index.
Example: _ST_Contains('POLYGON((0 0,4 0,4 4,0 0))', 'POINT(2 1)') => t$$;

CREATE FUNCTION _ST_Within(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_within' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Within(geometry, geometry) IS $$ST_Within, without an index.
Example: _ST_Within('POINT(2 1)', 'POLYGON((0 0,4 0,4 4,0 0))') => t$$;

CREATE FUNCTION _ST_Covers(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_covers' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Covers(geometry, geometry) IS $$ST_Covers, without an index.
Example: _ST_Covers('POLYGON((0 0,4 0,4 4,0 0))'::geometry, 'POINT(2 0)') => t$$;

CREATE FUNCTION _ST_CoveredBy(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_coveredby' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_CoveredBy(geometry, geometry) IS $$ST_CoveredBy, without an index.
Example: _ST_CoveredBy('POINT(2 0)'::geometry, 'POLYGON((0 0,4 0,4 4,0 0))') => t$$;

CREATE FUNCTION _ST_ContainsProperly(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_containsproperly' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_ContainsProperly(geometry, geometry) IS $$ST_ContainsProperly, without an index.
Example: _ST_ContainsProperly('POLYGON((0 0,4 0,4 4,0 0))', 'POINT(2 1)') => t$$;

CREATE FUNCTION _ST_DWithin(geom1 geometry, geom2 geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_dwithin' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_DWithin(geometry, geometry, float8) IS $$ST_DWithin, without an index.
Example: _ST_DWithin('POINT(0 0)'::geometry, 'POINT(3 4)', 5) => t$$;

CREATE FUNCTION _ST_Covers(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_covers_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Covers(geography, geography) IS $$The same on the globe.
Example: _ST_Covers('LINESTRING(179 0,-179 0)'::geography, 'POINT(180 0)') => t$$;

CREATE FUNCTION _ST_CoveredBy(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_coveredby_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_CoveredBy(geography, geography) IS $$The same on the globe.
Example: _ST_CoveredBy('POINT(180 0)'::geography, 'LINESTRING(179 0,-179 0)') => t$$;

CREATE FUNCTION _ST_DWithin(geog1 geography, geog2 geography, tolerance float8, use_spheroid boolean DEFAULT true)
  RETURNS boolean AS 'MODULE_PATHNAME', 'st_dwithin_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_DWithin(geography, geography, float8, boolean) IS $$The same on the globe, in metres.
Example: _ST_DWithin('POINT(0 0)'::geography, 'POINT(0 1)', 100000) => f$$;
