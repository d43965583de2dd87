-- Relations: exact tests of how two geometries meet.

CREATE FUNCTION ST_Intersects(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Intersects(geometry, geometry) IS $$Whether they share a point.
Example: ST_Intersects('LINESTRING(0 0,2 2)'::geometry, 'POINT(1 1)') => t$$;

CREATE FUNCTION ST_Disjoint(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Disjoint(geometry, geometry) IS $$Whether they share no point. It cannot use an index.
Example: ST_Disjoint('LINESTRING(0 0,2 2)', 'POINT(1 0)') => t$$;

CREATE FUNCTION ST_Equals(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Equals(geometry, geometry) IS $$Whether they are the same set of points, however drawn.
Example: ST_Equals('LINESTRING(0 0,2 2)', 'LINESTRING(2 2,1 1,0 0)') => t$$;

CREATE FUNCTION ST_Touches(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Touches(geometry, geometry) IS $$Whether they meet, but their interiors do not.
Example: ST_Touches('LINESTRING(0 0,2 2)', 'POINT(2 2)') => t$$;

CREATE FUNCTION ST_Crosses(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Crosses(geometry, geometry) IS $$Whether the one of lower dimension is partly inside the
other and partly outside it, or two lines' interiors meet at points only.
Example: ST_Crosses('LINESTRING(0 0,2 2)', 'LINESTRING(0 2,2 0)') => t$$;

CREATE FUNCTION ST_Overlaps(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Overlaps(geometry, geometry) IS $$Whether two of one dimension share a part of that
dimension, and each has a part of its own.
Example: ST_Overlaps('LINESTRING(0 0,2 0)', 'LINESTRING(1 0,3 0)') => t$$;

CREATE FUNCTION ST_Contains(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Contains(geometry, geometry) IS $$Whether the second lies in the first, and not only on
its boundary.
Example: ST_Contains('POLYGON((0 0,4 0,4 4,0 0))', 'POINT(2 0)') => f$$;

CREATE FUNCTION ST_Within(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Within(geometry, geometry) IS $$Whether the first lies in the second, and not only on
its boundary.
Example: ST_Within('POINT(2 1)', 'POLYGON((0 0,4 0,4 4,0 0))') => t$$;

CREATE FUNCTION ST_Covers(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Covers(geometry, geometry) IS $$Whether no point of the second is outside the first.
Example: ST_Covers('POLYGON((0 0,4 0,4 4,0 0))'::geometry, 'POINT(2 0)') => t$$;

CREATE FUNCTION ST_CoveredBy(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_CoveredBy(geometry, geometry) IS $$Whether no point of the first is outside the second.
Example: ST_CoveredBy('POINT(2 0)'::geometry, 'POLYGON((0 0,4 0,4 4,0 0))') => t$$;

CREATE FUNCTION ST_ContainsProperly(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_ContainsProperly(geometry, geometry) IS $$Whether the second lies in the first's interior.
Example: ST_ContainsProperly('POLYGON((0 0,4 0,4 4,0 0))', 'LINESTRING(2 0,2 1)') => f$$;

CREATE FUNCTION ST_Coincident(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Coincident(geometry, geometry) IS $$Whether their lines or outlines run along each other.
Example: ST_Coincident('POLYGON((0 0,4 0,4 4,0 0))', 'LINESTRING(3 0,9 0)') => t$$;

CREATE FUNCTION ST_Relationship(geom1 geometry, geom2 geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relationship(geometry, geometry) IS $$The first that holds of EQUALS, DISJOINT, WITHIN,
CONTAINS, TOUCHES, CROSSES and OVERLAPS.
Example: ST_Relationship('LINESTRING(2 1,9 1)', 'POLYGON((0 0,4 0,4 4,0 0))') => CROSSES$$;

CREATE FUNCTION ST_Relate(geom1 geometry, geom2 geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relate(geometry, geometry) IS $$The intersection matrix (DE-9IM): the dimension, or F for
none, of what the interior, boundary and exterior of the first share with each of the second's.
Example: ST_Relate('LINESTRING(0 0,2 2)', 'LINESTRING(0 2,2 0)') => 0F1FF0102$$;

CREATE FUNCTION ST_Relate(geom1 geometry, geom2 geometry, pattern text) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_relate_pattern' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relate(geometry, geometry, text) IS $$Whether the matrix matches nine of T, F, *, 0, 1 and 2.$$;

CREATE FUNCTION ST_Relate(geom1 geometry, geom2 geometry, integer) RETURNS text
  AS 'MODULE_PATHNAME', 'st_relate_by_rule' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relate(geometry, geometry, integer) IS $$The matrix under a boundary node rule. Where lines end,
they have a boundary if the ends there are: 1, odd in number; 2, any in number; 3, more than one; 4, just one.
Example: ST_Relate('LINESTRING(0 0,2 0,2 2,0 0)'::geometry, 'POINT(0 0)', 2) => FF10FFFF2$$;

CREATE FUNCTION ST_Relate(geom1 geometry, geom2 geometry, gridSize float8) RETURNS text
  AS 'MODULE_PATHNAME', 'st_relate_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relate(geometry, geometry, float8) IS $$The matrix, with each coordinate read as the nearest whole
number of cells. Name the argument, or a whole number is taken for a boundary node rule.
Example: ST_Relate('LINESTRING(2 0,0 2)'::geometry, 'POINT(0.4 1.6)', gridSize => 0.1) => 0F1FF0FF2$$;

CREATE FUNCTION ST_Relate(geom1 geometry, geom2 geometry, pattern text, gridSize float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_relate_pattern_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relate(geometry, geometry, text, float8) IS $$Whether the matrix on that grid matches a pattern.
Example: ST_Relate('LINESTRING(2 0,0 2)', 'POINT(0.4 1.6)', 'T*****FF*', 0.1) => t$$;

CREATE FUNCTION ST_Relationship(geom1 geometry, geom2 geometry, gridSize float8) RETURNS text
  AS 'MODULE_PATHNAME', 'st_relationship_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relationship(geometry, geometry, float8) IS $$With each coordinate read as the nearest whole
number of cells.
Example: ST_Relationship('LINESTRING(2 0,0 2)', 'POINT(0.4 1.6)', 0.1) => CONTAINS$$;

CREATE FUNCTION ST_Coincident(geom1 geometry, geom2 geometry, gridSize float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_coincident_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Coincident(geometry, geometry, float8) IS $$With each coordinate read as the nearest whole number
of cells.
Example: ST_Coincident('LINESTRING(2 0,0 2)', 'LINESTRING(0.4 1.6,0.7 1.3)', 0.1) => t$$;

CREATE FUNCTION ST_LineCrossingDirection(line1 geometry, line2 geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineCrossingDirection(geometry, geometry) IS $$How the second LineString crosses the first: 0 for
never, 1 for once, 2 for more often one way than the other, and 3 for as often. It is negative if the only, the commoner
or the first way is to the left. Each crossing costs time, so it can be quadratic.
Example: ST_LineCrossingDirection('LINESTRING(0 0,0 9)', 'LINESTRING(5 5,-5 5)') => -1$$;

CREATE FUNCTION ST_SharedPaths(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_SharedPaths(geometry, geometry) IS $$The sections that two sets of lines share, in the first's
direction, as two MultiLineStrings: where they run the same way, and where opposite ways. Each pair of segments that
meet costs time, so lines that go back and forth along one section can take quadratic time.
Example: ST_AsText(ST_GeometryN(ST_SharedPaths('LINESTRING(0 0,9 0)', 'LINESTRING(5 0,2 0,2 4)'), 2)) => MULTILINESTRING((2 0,5 0))$$;

CREATE FUNCTION Equals(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_equals' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION Equals(geometry, geometry) IS $$An old name for ST_Equals. It cannot use an index.
Example: Equals('LINESTRING(0 0,2 2)', 'LINESTRING(2 2,0 0)') => t$$;

CREATE FUNCTION ST_RelateMatch(matrix text, pattern text) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_RelateMatch(text, text) IS $$Whether an intersection matrix matches a pattern.
Example: ST_RelateMatch('212101212', 'T*T***T**') => t$$;

CREATE FUNCTION ST_Intersects(text, text) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN ST_Intersects($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_Intersects(text, text) IS $$Reads both as geometry.$$;

CREATE FUNCTION ST_Covers(text, text) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN ST_Covers($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_Covers(text, text) IS $$Reads both as geometry.$$;

CREATE FUNCTION ST_CoveredBy(text, text) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN ST_CoveredBy($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_CoveredBy(text, text) IS $$Reads both as geometry.$$;
