-- Derived shapes: boundaries, hulls and centres.

CREATE FUNCTION ST_Envelope(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Envelope(geometry) IS
$$The bounding box as a 2D polygon, or the line or point that it collapses to.
Example: ST_AsText(ST_Envelope('LINESTRING(1 2,3 5)')) => POLYGON((1 2,3 2,3 5,1 5,1 2))$$;

CREATE FUNCTION ST_BoundingDiagonal(geom geometry, fits boolean DEFAULT false) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_BoundingDiagonal(geometry, boolean) IS
$$The line from the lowest to the highest of each ordinate. It always fits exactly.
Example: ST_AsText(ST_BoundingDiagonal('LINESTRING(0 5 1,3 1 0)')) => LINESTRING Z (0 1 0,3 5 1)$$;

CREATE FUNCTION ST_Boundary(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Boundary(geometry) IS
$$The rings of polygons, the free edges of polyhedral surfaces, and the points where an odd number of lines end.
Example: ST_AsText(ST_Boundary('MULTILINESTRING((0 0,1 1),(1 1,2 0))')) => MULTIPOINT((0 0),(2 0))$$;

CREATE FUNCTION ST_ConvexHull(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ConvexHull(geometry) IS
$$The smallest convex polygon, line or point that covers the geometry. Its corners are vertices of the input.
Example: ST_AsText(ST_ConvexHull('MULTIPOINT(0 0,2 0,4 0,2 1,2 3)')) => POLYGON((0 0,2 3,4 0,0 0))$$;

CREATE FUNCTION ST_Centroid(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Centroid(geometry) IS
$$The 2D centre of mass of the members of the highest dimension. It may lie outside them.
Example: ST_AsText(ST_Centroid('POLYGON((0 0,3 0,3 3,0 0))')) => POINT(2 1)$$;

CREATE FUNCTION ST_Centroid(text) RETURNS geometry
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Centroid($1::geometry);
COMMENT ON FUNCTION ST_Centroid(text) IS $$Reads the text as a geometry.$$;

CREATE FUNCTION ST_PointOnSurface(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_PointOnSurface(geometry) IS
$$A point that is exactly on the geometry: inside an area, or else at a vertex.
Example: ST_AsText(ST_PointOnSurface('POLYGON((0 0,4 0,4 4,0 0))')) => POINT(3 2)$$;

CREATE FUNCTION ST_MinimumBoundingRadius(geom geometry, OUT center geometry, OUT radius float8) RETURNS record
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_MinimumBoundingRadius(geometry) IS
$$The centre and radius of the smallest circle around the geometry.
Example: (ST_MinimumBoundingRadius('LINESTRING(0 0,6 8)')).radius => 5$$;

CREATE FUNCTION ST_MinimumBoundingCircle(inputgeom geometry, segs_per_quarter integer DEFAULT 48) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_MinimumBoundingCircle(geometry, integer) IS
$$A regular polygon that covers the smallest circle around the geometry.
Example: ST_NPoints(ST_MinimumBoundingCircle('LINESTRING(0 0,6 8)', 8)) => 33$$;

CREATE FUNCTION ST_MaximumInscribedCircle(geom geometry, OUT center geometry, OUT nearest geometry, OUT radius float8)
  RETURNS record
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_MaximumInscribedCircle(geometry) IS
$$The largest circle inside an area, and a point where it touches. Its centre is a good place for a label.
For points and lines, the largest circle between them whose centre is in their convex hull.
It is slow where nearly every centre is as good as the best, as within a dense line that crosses itself everywhere.
Example: SELECT radius FROM ST_MaximumInscribedCircle('POLYGON((0 0,4 0,4 4,0 4,0 0))') => 2$$;

CREATE FUNCTION ST_LargestEmptyCircle(
  geom geometry, tolerance float8 DEFAULT 0.0, boundary geometry DEFAULT 'POINT EMPTY',
  OUT center geometry, OUT nearest geometry, OUT radius float8
) RETURNS record
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_LargestEmptyCircle(geometry, float8, geometry) IS
$$The largest circle between the geometry's points, lines and areas, and a point where it touches. Its centre is in the
boundary, or else in the convex hull. A tolerance says how far the radius may fall short.
It is slow where nearly every centre is as good as the best, as within a dense line that crosses itself everywhere.
Example: SELECT ST_AsText(center) FROM ST_LargestEmptyCircle('MULTIPOINT(0 0,6 0,6 8,0 8)') => POINT(3 4)$$;

CREATE FUNCTION ST_MinimumClearance(geom geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_MinimumClearance(geometry) IS
$$The least distance from a vertex to another, or to a segment that does not end at it: how far a vertex can move
before the geometry may become invalid. Infinity unless two vertices differ. Time approaches n to the power 1.5 where
most segments cross each other.
Example: ST_MinimumClearance('POLYGON((0 0,9 0,9 9,4 1,0 9,0 0))') => 1$$;

CREATE FUNCTION ST_MinimumClearanceLine(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_MinimumClearanceLine(geometry) IS
$$The line from a vertex across the minimum clearance. It is empty if there is none.
Example: ST_AsText(ST_MinimumClearanceLine('POLYGON((0 0,8 0,8 9,4 1,0 9,0 0))')) => LINESTRING(4 1,4 0)$$;

CREATE FUNCTION ST_OrientedEnvelope(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_OrientedEnvelope(geometry) IS $$The rectangle of least area around it, at any angle.
Example: ST_Area(ST_OrientedEnvelope('MULTIPOINT(0 1,1 0,3 2,2 3,1 1)')) => 4$$;
