-- Distance: how far apart two geometries are, on the plane or in 3D, and how much they differ.

CREATE FUNCTION ST_Distance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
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
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Distance($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_Distance(text, text) IS $$Reads both as geometry.$$;

CREATE FUNCTION ST_DWithin(text, text, float8) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN ST_DWithin($1::geometry, $2::geometry, $3);
COMMENT ON FUNCTION ST_DWithin(text, text, float8) IS $$Reads both as geometry.$$;

CREATE FUNCTION ST_PointInsideCircle(point geometry, center_x float8, center_y float8, radius float8) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointInsideCircle(geometry, float8, float8, float8) IS
$$Whether a point is inside a circle, and not on it. Unlike ST_DWithin, it uses no index.
Example: ST_PointInsideCircle('POINT(3 4)', 0, 0, 5) => f$$;

CREATE FUNCTION ST_MaxDistance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_MaxDistance(geometry, geometry) IS
$$The greatest distance from a point of one to a point of the other.
Example: ST_MaxDistance('POINT(0 0)', 'LINESTRING(1 0,3 4)') => 5$$;

CREATE FUNCTION ST_DFullyWithin(geom1 geometry, geom2 geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_DFullyWithin(geometry, geometry, float8) IS
$$Whether ST_MaxDistance is at most that. Uses an index.
Example: ST_DFullyWithin('POINT(0 0)', 'LINESTRING(1 0,3 4)', 4) => f$$;

CREATE FUNCTION ST_LongestLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LongestLine(geometry, geometry) IS $$A longest line from the first to the second.
Example: ST_AsText(ST_LongestLine('POINT(0 0)', 'LINESTRING(1 0,3 4)')) => LINESTRING(0 0,3 4)$$;

CREATE FUNCTION ST_HausdorffDistance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_HausdorffDistance(geometry, geometry) IS
$$The discrete Hausdorff distance, which tells how much they differ: the farthest that a vertex of either is from the
points, lines and rings of the other.
Example: ST_HausdorffDistance('LINESTRING(0 0,4 0)', 'LINESTRING(0 1,2 3,4 1)') => 3$$;

CREATE FUNCTION ST_HausdorffDistance(geom1 geometry, geom2 geometry, densify_frac float8) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_HausdorffDistance(geometry, geometry, float8) IS
$$Also measures from each such fraction of every segment.$$;

CREATE FUNCTION ST_FrechetDistance(geom1 geometry, geom2 geometry, float8 DEFAULT -1) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_FrechetDistance(geometry, geometry, float8) IS
$$The discrete Frechet distance, which tells how much two lines differ, heeding their direction: the largest gap in
the best pairing of their vertices that keeps their order. A fraction above 0 adds a vertex at each such fraction of every
segment. At worst the time is quadratic: the vertices of one times those of the other.
Example: ST_FrechetDistance('LINESTRING(0 0,4 0)', 'LINESTRING(4 3,0 3)') => 5$$;

CREATE FUNCTION ST_3DDistance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_3DDistance(geometry, geometry) IS
$$The least distance in 3D. If one has no Z, the planar distance.
Example: ST_3DDistance('POINT(1 1 3)', 'POLYGON((0 0 0,4 0 0,0 4 0,0 0 0))') => 3$$;

CREATE FUNCTION ST_3DDWithin(geom1 geometry, geom2 geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_3DDWithin(geometry, geometry, float8) IS
$$Whether ST_3DDistance is at most that. Uses an index.
Example: ST_3DDWithin('POINT(0 0 0)', 'POINT(1 2 2)', 3) => t$$;

CREATE FUNCTION ST_3DIntersects(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_3DIntersects(geometry, geometry) IS $$Whether they share a point in 3D. Uses an index.
Example: ST_3DIntersects('LINESTRING(0 0 0,2 2 0)', 'LINESTRING(0 2 1,2 0 1)') => f$$;

CREATE FUNCTION ST_3DClosestPoint(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_3DClosestPoint(geometry, geometry) IS
$$The point of the first that is nearest the second in 3D.
Example: ST_AsText(ST_3DClosestPoint('LINESTRING(0 0 0,0 0 4)', 'POINT(1 1 3)')) => POINT Z (0 0 3)$$;

CREATE FUNCTION ST_3DShortestLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_3DShortestLine(geometry, geometry) IS $$A shortest line in 3D from the first to the second.
Example: ST_AsText(ST_3DShortestLine('LINESTRING(0 0 0,0 0 4)', 'POINT(1 1 3)')) => LINESTRING Z (0 0 3,1 1 3)$$;

CREATE FUNCTION ST_3DMaxDistance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_3DMaxDistance(geometry, geometry) IS
$$The greatest distance in 3D from a point of one to a point of the other. If one has no Z, ST_MaxDistance.
Example: ST_3DMaxDistance('POINT(0 0 0)', 'LINESTRING(1 0 0,2 3 6)') => 7$$;

CREATE FUNCTION ST_3DDFullyWithin(geom1 geometry, geom2 geometry, float8) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_3DDFullyWithin(geometry, geometry, float8) IS
$$Whether ST_3DMaxDistance is at most that. Uses an index.
Example: ST_3DDFullyWithin('POINT(0 0 0)', 'LINESTRING(1 0 0,2 3 6)', 6) => f$$;

CREATE FUNCTION ST_3DLongestLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_3DLongestLine(geometry, geometry) IS $$A longest line in 3D from the first to the second.
Example: ST_AsText(ST_3DLongestLine('POINT(0 0 0)', 'LINESTRING(1 0 0,2 3 6)')) => LINESTRING Z (0 0 0,2 3 6)$$;
