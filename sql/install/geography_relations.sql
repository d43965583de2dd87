-- Geography relations: the exact tests of geometry, with great circles for edges.

CREATE FUNCTION ST_Disjoint(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Disjoint(geography, geography) IS $$Whether they share no point on the globe. It cannot use an index.
Example: ST_Disjoint('LINESTRING(170 0,-170 0)'::geography, 'POINT(0 0)') => t$$;

CREATE FUNCTION ST_Equals(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Equals(geography, geography) IS $$Whether they are the same set of points on the globe, however drawn.
Example: ST_Equals('LINESTRING(0 80,180 80)'::geography, 'LINESTRING(-180 80,45 90,0 80)') => t$$;

CREATE FUNCTION ST_Touches(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Touches(geography, geography) IS $$Whether they meet on the globe, but their interiors do not.
Example: ST_Touches('LINESTRING(170 0,180 0)'::geography, 'POINT(-180 0)') => t$$;

CREATE FUNCTION ST_Crosses(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Crosses(geography, geography) IS $$Whether they cross on the globe.
Example: ST_Crosses('LINESTRING(0 80,180 80)'::geography, 'LINESTRING(90 80,-90 80)') => t$$;

CREATE FUNCTION ST_Overlaps(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Overlaps(geography, geography) IS $$Whether they overlap on the globe.
Example: ST_Overlaps('LINESTRING(170 0,-175 0)'::geography, 'LINESTRING(175 0,-170 0)') => t$$;

CREATE FUNCTION ST_Contains(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Contains(geography, geography) IS $$Whether the second lies in the first on the globe, and not only on
its boundary.
Example: ST_Contains('POLYGON((0 80,120 80,-120 80,0 80))'::geography, 'POINT(0 90)') => t$$;

CREATE FUNCTION ST_Within(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Within(geography, geography) IS $$ST_Contains with its arguments swapped.
Example: ST_Within('POINT(180 0)'::geography, 'LINESTRING(170 0,-170 0)') => t$$;

CREATE FUNCTION ST_ContainsProperly(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_ContainsProperly(geography, geography) IS $$Whether the second lies in the first's interior on the globe.
Example: ST_ContainsProperly('POLYGON((0 0,90 0,0 90,0 0))'::geography, 'LINESTRING(9 9,9 90)') => f$$;

CREATE FUNCTION ST_Coincident(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Coincident(geography, geography) IS $$Whether their lines or outlines run along each other on the globe.
Example: ST_Coincident('POLYGON((0 0,90 0,0 90,0 0))'::geography, 'LINESTRING(90 80,-90 80)') => t$$;

CREATE FUNCTION ST_Relationship(geog1 geography, geog2 geography) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relationship(geography, geography) IS $$The name of how they relate on the globe.
Example: ST_Relationship('LINESTRING(0 80,180 80)'::geography, 'POINT(0 90)') => CONTAINS$$;

CREATE FUNCTION ST_Relate(geog1 geography, geog2 geography) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relate(geography, geography) IS $$The intersection matrix (DE-9IM) on the globe.
Example: ST_Relate('LINESTRING(170 0,-170 0)'::geography, 'LINESTRING(180 -5,180 5)') => 0F1FF0102$$;

CREATE FUNCTION ST_Relate(geog1 geography, geog2 geography, pattern text) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_relate_pattern' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relate(geography, geography, text) IS $$Whether the matrix on the globe matches a pattern.$$;
