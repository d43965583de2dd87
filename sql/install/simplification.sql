-- Simplification: the same shape with fewer vertices.

CREATE FUNCTION ST_Simplify(geom geometry, tolerance float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Simplify(geometry, float8) IS
$$Drops vertices that are within the tolerance of the result (Douglas-Peucker). The result may be invalid. Parts that
collapse are dropped, and it is NULL if all do.
Example: ST_AsText(ST_Simplify('LINESTRING(0 0,5 1,10 0,10 9)', 2)) => LINESTRING(0 0,10 0,10 9)$$;

CREATE FUNCTION ST_Simplify(geom geometry, tolerance float8, preserve_collapsed boolean) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Simplify(geometry, float8, boolean) IS $$Can keep lines and shells from collapsing.$$;

CREATE FUNCTION ST_SimplifyPreserveTopology(geom geometry, tolerance float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_SimplifyPreserveTopology(geometry, float8) IS
$$As ST_Simplify, but no part collapses, or comes to touch or pass over another. A valid geometry stays valid.
Example: ST_AsText(ST_SimplifyPreserveTopology('POLYGON((0 0,4 0,4 4,0 4,0 0))', 9)) => POLYGON((0 0,4 4,0 4,0 0))$$;

CREATE FUNCTION ST_SimplifyVW(geom geometry, tolerance float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_SimplifyVW(geometry, float8) IS
$$Drops vertices whose triangle with their neighbours has less than this area, least first (Visvalingam-Whyatt).
Example: ST_AsText(ST_SimplifyVW('LINESTRING(0 0,5 1,10 0,10 9)', 6)) => LINESTRING(0 0,10 0,10 9)$$;

CREATE FUNCTION ST_SetEffectiveArea(geom geometry, threshold float8 DEFAULT -1, set_area integer DEFAULT 1)
  RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_SetEffectiveArea(geometry, float8, integer) IS
$$As ST_SimplifyVW, and unless set_area is 0, sets each vertex's M to the greatest tolerance that keeps it.
Example: ST_M(ST_PointN(ST_SetEffectiveArea('LINESTRING(0 0,5 1,10 0,10 9)'), 2)) => 5$$;

CREATE FUNCTION ST_SimplifyPolygonHull(geom geometry, vertex_fraction float8, is_outer boolean DEFAULT true)
  RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_SimplifyPolygonHull(geometry, float8, boolean) IS
$$A Polygon or MultiPolygon with about this fraction of the vertices, which covers the original, or lies in it if not
is_outer. A valid geometry stays valid. Time approaches n to the power 1.5 for a star of long spikes.
Example: ST_AsText(ST_SimplifyPolygonHull('POLYGON((0 0,0 4,2 3,4 4,4 0,0 0))', 0.5)) => POLYGON((0 0,0 4,4 4,4 0,0 0))$$;

CREATE FUNCTION ST_RemoveRepeatedPoints(geom geometry, tolerance float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RemoveRepeatedPoints(geometry, float8) IS
$$Drops each vertex that repeats the last one kept, or is within the tolerance of it. Nothing collapses.
Example: ST_AsText(ST_RemoveRepeatedPoints('LINESTRING(0 0,1 1,1 1,2 0)')) => LINESTRING(0 0,1 1,2 0)$$;

CREATE FUNCTION ST_SnapToGrid(geom geometry, size float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SnapToGrid(geometry, float8) IS
$$Rounds X and Y to multiples of the size, and drops repeated vertices and collapsed parts. The result may be
invalid.
Example: ST_AsText(ST_SnapToGrid('LINESTRING(0.29 0,0.31 0,1.26 1)', 0.1)) => LINESTRING(0.3 0,1.3 1)$$;

CREATE FUNCTION ST_SnapToGrid(geom geometry, sizex float8, sizey float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SnapToGrid(geometry, float8, float8) IS $$With a size for each axis. 0 leaves an axis alone.$$;

CREATE FUNCTION ST_SnapToGrid(
  geom geometry, originx float8, originy float8, sizex float8, sizey float8
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_snaptogrid_origin' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SnapToGrid(geometry, float8, float8, float8, float8) IS $$On a grid through another origin.$$;

CREATE FUNCTION ST_SnapToGrid(
  geom1 geometry, geom2 geometry, sizex float8, sizey float8, sizez float8, sizem float8
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_snaptogrid_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SnapToGrid(geometry, geometry, float8, float8, float8, float8) IS
$$On a grid through the point geom2, in Z and M too.$$;
