-- Linear referencing: places on lines, by fraction of length or by M value, and trajectories.

CREATE FUNCTION ST_LineInterpolatePoint(line geometry, fraction float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineInterpolatePoint(geometry, float8) IS
$$The point at that fraction, from 0 to 1, of the length of a LineString, or of a MultiLineString's parts in order.
Example: ST_AsText(ST_LineInterpolatePoint('LINESTRING(0 0,8 0)', 0.25)) => POINT(2 0)$$;

CREATE FUNCTION ST_3DLineInterpolatePoint(line geometry, fraction float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_3DLineInterpolatePoint(geometry, float8) IS
$$The point at that fraction of a line's length in 3D.
Example: ST_AsText(ST_3DLineInterpolatePoint('LINESTRING(0 0 0,0 0 4,4 0 4)', 0.25)) => POINT Z (0 0 2)$$;

CREATE FUNCTION ST_LineInterpolatePoints(line geometry, fraction float8, repeat boolean DEFAULT true) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineInterpolatePoints(geometry, float8, boolean) IS
$$The points at each multiple of that fraction of a line's length.
Example: ST_AsText(ST_LineInterpolatePoints('LINESTRING(0 0,8 0)', 0.5)) => MULTIPOINT((4 0),(8 0))$$;

CREATE FUNCTION ST_LineLocatePoint(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineLocatePoint(geometry, geometry) IS
$$The fraction of a line's length at which it first comes nearest to a point.
Example: ST_LineLocatePoint('LINESTRING(0 0,8 0)', 'POINT(2 5)') => 0.25$$;

CREATE FUNCTION ST_LineSubstring(line geometry, start_fraction float8, end_fraction float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineSubstring(geometry, float8, float8) IS
$$What lies between two fractions of the length of a LineString or MultiLineString. A point if they are equal.
Example: ST_AsText(ST_LineSubstring('LINESTRING(0 0,4 0,4 4)', 0.25, 0.75)) => LINESTRING(2 0,4 0,4 2)$$;

CREATE FUNCTION ST_AddMeasure(line geometry, measure_start float8, measure_end float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AddMeasure(geometry, float8, float8) IS
$$Gives a LineString or MultiLineString an M that changes linearly with length.
Example: ST_AsText(ST_AddMeasure('LINESTRING(0 0,1 0,4 0)', 0, 100)) => LINESTRING M (0 0 0,1 0 25,4 0 100)$$;

CREATE FUNCTION ST_InterpolatePoint(line geometry, point geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_InterpolatePoint(geometry, geometry) IS
$$The M of a line where it first comes nearest to a point.
Example: ST_InterpolatePoint('LINESTRING M(0 0 0,8 0 100)', 'POINT(2 5)') => 25$$;

CREATE FUNCTION ST_LocateAlong(geometry geometry, measure float8, leftrightoffset float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LocateAlong(geometry, float8, float8) IS
$$The points and sections that have this M. A positive offset moves them to the left of their line.
Example: ST_AsText(ST_LocateAlong('LINESTRING M(0 0 0,8 0 100)', 25)) => MULTIPOINT M ((2 0 25))$$;

CREATE FUNCTION ST_LocateBetween(
  geometry geometry, frommeasure float8, tomeasure float8, leftrightoffset float8 DEFAULT 0.0
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LocateBetween(geometry, float8, float8, float8) IS
$$The points and sections whose M is in this closed range. An empty Point if there are none, and NULL for an empty
geometry.
Example: ST_AsText(ST_LocateBetween('LINESTRING M(0 0 0,8 0 100)', 25, 50)) => MULTILINESTRING M ((2 0 25,4 0 50))$$;

CREATE FUNCTION ST_LocateBetweenElevations(geometry geometry, fromelevation float8, toelevation float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LocateBetweenElevations(geometry, float8, float8) IS $$As ST_LocateBetween, by Z.
Example: ST_AsText(ST_LocateBetweenElevations('LINESTRING Z(0 0 0,8 0 100)', 25, 50)) => MULTILINESTRING Z ((2 0 25,4 0 50))$$;

CREATE FUNCTION ST_IsValidTrajectory(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_IsValidTrajectory(geometry) IS $$Whether it is a LineString whose M, read as time, rises at every vertex.
Example: ST_IsValidTrajectory('LINESTRING M(0 0 5,8 0 5)') => f$$;

CREATE FUNCTION ST_ClosestPointOfApproach(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ClosestPointOfApproach(geometry, geometry) IS $$The first time at which two trajectories are closest. NULL if they share no time.
Example: ST_ClosestPointOfApproach('LINESTRING M(0 0 0,8 0 60)', 'LINESTRING M(8 3 0,0 3 60)') => 30$$;

CREATE FUNCTION ST_DistanceCPA(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_DistanceCPA(geometry, geometry) IS $$How far apart two trajectories are when they are closest: in 3D if both have Z. NULL if they share no time.
Example: ST_DistanceCPA('LINESTRING M(0 0 0,8 0 60)', 'LINESTRING M(8 3 0,0 3 60)') => 3$$;

CREATE FUNCTION ST_CPAWithin(geom1 geometry, geom2 geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_CPAWithin(geometry, geometry, float8) IS $$Whether two trajectories are ever within that distance at the same time.
Example: ST_CPAWithin('LINESTRING M(0 0 0,8 0 60)', 'LINESTRING M(8 3 0,0 3 60)', 3) => t$$;

CREATE OPERATOR |=| (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = ST_DistanceCPA, COMMUTATOR = |=|);
COMMENT ON OPERATOR |=| (geometry, geometry) IS $$ST_DistanceCPA.
Example: 'LINESTRING M(0 0 0,8 0 60)'::geometry |=| 'LINESTRING M(8 3 0,0 3 60)' => 3$$;
