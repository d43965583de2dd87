-- Lines on the globe: linear referencing, closest points and simplification of geography.

CREATE FUNCTION ST_LineInterpolatePoint(line geography, fraction float8, use_spheroid boolean DEFAULT true)
  RETURNS geography
  AS 'MODULE_PATHNAME', 'st_lineinterpolatepoints_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineInterpolatePoint(geography, float8, boolean) IS $$The point at that fraction of a line's length.
Example: ST_AsText(ST_LineInterpolatePoint('LINESTRING(170 0,-150 0)'::geography, 0.5), 6) => POINT(-170 0)$$;

CREATE FUNCTION ST_LineInterpolatePoints(
  line geography, fraction float8, use_spheroid boolean DEFAULT true, repeat boolean DEFAULT true
) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_lineinterpolatepoints_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineInterpolatePoints(geography, float8, boolean, boolean) IS $$A point at each multiple of that fraction.
Example: ST_AsText(ST_LineInterpolatePoints('LINESTRING(170 0,-150 0)'::geography, 0.5), 6) => MULTIPOINT((-170 0),(-150 0))$$;

CREATE FUNCTION ST_LineLocatePoint(line geography, point geography, use_spheroid boolean DEFAULT true) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_linelocatepoint_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineLocatePoint(geography, geography, boolean) IS
$$The fraction of a line's length at which it first comes nearest to a point.
Example: round(ST_LineLocatePoint('LINESTRING(170 0,-150 0)'::geography, 'POINT(180 5)')::numeric, 6) => 0.250000$$;

CREATE FUNCTION ST_LineSubstring(line geography, start_fraction float8, end_fraction float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_linesubstring_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineSubstring(geography, float8, float8) IS $$The part between two fractions of the length.
Example: ST_AsText(ST_LineSubstring('LINESTRING(170 0,-150 0)'::geography, 0, 0.5), 6) => LINESTRING(170 0,-170 0)$$;

CREATE FUNCTION ST_ClosestPoint(geog1 geography, geog2 geography, use_spheroid boolean DEFAULT true) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_closestpoint_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_ClosestPoint(geography, geography, boolean) IS $$The point of the first from which ST_Distance measures.
It is the nearest on the sphere, whatever the last argument.
Example: ST_AsText(ST_ClosestPoint('LINESTRING(-60 50,60 50)'::geography, 'POINT(0 80)'), 2) => POINT(0 67.24)$$;

CREATE FUNCTION ST_ShortestLine(geog1 geography, geog2 geography, use_spheroid boolean DEFAULT true) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_shortestline_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_ShortestLine(geography, geography, boolean) IS $$The line along which ST_Distance measures.
Example: ST_AsText(ST_ShortestLine('LINESTRING(170 0,-150 0)'::geography, 'POINT(-175 5)'), 6) => LINESTRING(-175 0,-175 5)$$;

CREATE FUNCTION ST_Simplify(geog geography, tolerance float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_simplify_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Simplify(geography, float8) IS $$Drops vertices that are within that many metres of the edge that replaces them.
NULL if all collapses.
Example: ST_AsText(ST_Simplify('LINESTRING(179 0,180 0.001,-179 0)'::geography, 200)) => LINESTRING(179 0,-179 0)$$;

CREATE FUNCTION ST_Simplify(geog geography, tolerance float8, preserve_collapsed boolean) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_simplify_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Simplify(geography, float8, boolean) IS $$If true, lines keep two vertices and shells four.$$;

-- With a geography as its second argument, this ST_Project would make ST_Project(geog, $1, $2) ambiguous. So it takes
-- a twin of that type in the category of numbers, where the server prefers float8 for an untyped argument.
CREATE TYPE spatial_waypoint;
CREATE FUNCTION spatial_waypoint_in(cstring, oid, integer) RETURNS spatial_waypoint
  AS 'MODULE_PATHNAME', 'geography_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_waypoint_in(cstring, oid, integer) IS 'Internal: reads a geography.';
CREATE FUNCTION spatial_waypoint_out(spatial_waypoint) RETURNS cstring
  AS 'MODULE_PATHNAME', 'geometry_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_waypoint_out(spatial_waypoint) IS 'Internal: writes a geography.';
CREATE TYPE spatial_waypoint (INPUT = spatial_waypoint_in, OUTPUT = spatial_waypoint_out, LIKE = geography, CATEGORY = 'N');
COMMENT ON TYPE spatial_waypoint IS 'Internal: a geography as an argument of ST_Project.';
CREATE CAST (geography AS spatial_waypoint) WITHOUT FUNCTION AS IMPLICIT;

CREATE FUNCTION ST_Project(geog_from geography, geog_to spatial_waypoint, distance float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_project_past' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Project(geography, spatial_waypoint, float8) IS $$The point that many metres past the second
point, setting out at the azimuth from the first to the second. Both must be given as geography. NULL if they coincide.
Example: ST_AsText(ST_Project('POINT(0 0)'::geography, 'POINT(5 0)'::geography, 100000), 4) => POINT(5.8983 0)$$;
