-- Extending: continuing in a straight line, past a point or the ends of a line.

CREATE FUNCTION ST_LineExtend(geom geometry, distance_forward float8, distance_backward float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineExtend(geometry, float8, float8) IS
$$A LineString with a new vertex that far past its end, and one that far before its start. NULL if it is empty.
Example: ST_AsText(ST_LineExtend('LINESTRING(0 0,0 10)', 5, 6)) => LINESTRING(0 -6,0 0,0 10,0 15)$$;

-- Declared on plain geometries, this ST_Project would capture ST_Project(geom, $1, $2), which goes over the globe. So
-- its first parameter is a domain, which no argument matches exactly, and its second is a twin of geometry in the
-- category of numbers, where the server prefers float8 for an untyped argument.
CREATE DOMAIN spatial_planar_origin AS geometry;
COMMENT ON DOMAIN spatial_planar_origin IS 'Internal: a geometry as the first argument of ST_Project.';
CREATE TYPE spatial_planar_waypoint;
CREATE FUNCTION spatial_planar_waypoint_in(cstring, oid, integer) RETURNS spatial_planar_waypoint
  AS 'MODULE_PATHNAME', 'geometry_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_planar_waypoint_in(cstring, oid, integer) IS 'Internal: reads a geometry.';
CREATE FUNCTION spatial_planar_waypoint_out(spatial_planar_waypoint) RETURNS cstring
  AS 'MODULE_PATHNAME', 'geometry_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_planar_waypoint_out(spatial_planar_waypoint) IS 'Internal: writes a geometry.';
CREATE TYPE spatial_planar_waypoint (
  INPUT = spatial_planar_waypoint_in, OUTPUT = spatial_planar_waypoint_out, LIKE = geometry, CATEGORY = 'N');
COMMENT ON TYPE spatial_planar_waypoint IS 'Internal: a geometry as the second argument of ST_Project.';
CREATE CAST (geometry AS spatial_planar_waypoint) WITHOUT FUNCTION AS IMPLICIT;

CREATE FUNCTION ST_Project(geom1 spatial_planar_origin, geom2 spatial_planar_waypoint, distance float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Project(spatial_planar_origin, spatial_planar_waypoint, float8) IS $$The point in the plane that far
past the second point, as seen from the first. The second must be given as a geometry.
Example: ST_AsText(ST_Project(ST_Point(0, 0), ST_Point(3, 4), 10)) => POINT(9 12)$$;
