-- Triangulation: Delaunay triangles, Voronoi diagrams and concave hulls.

CREATE FUNCTION ST_DelaunayTriangles(g1 geometry, tolerance float8 DEFAULT 0, flags integer DEFAULT 0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_DelaunayTriangles(geometry, float8, integer) IS
$$The Delaunay triangulation of the vertices: a collection of polygons (flags 0), its edges (1) or a TIN (2).
Vertices nearer than the tolerance count as one.
Example: ST_NumGeometries(ST_DelaunayTriangles('MULTIPOINT(0 0,4 0,0 4,1 1)')) => 3$$;

CREATE FUNCTION ST_TriangulatePolygon(g1 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_TriangulatePolygon(geometry) IS
$$A collection of the triangles that fill each polygon: its constrained Delaunay triangulation.
Example: ST_NumGeometries(ST_TriangulatePolygon('POLYGON((0 0,4 0,4 4,2 1,0 4,0 0))')) => 3$$;

CREATE FUNCTION ST_VoronoiPolygons(g1 geometry, tolerance float8 DEFAULT 0, extend_to geometry DEFAULT NULL)
  RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_VoronoiPolygons(geometry, float8, geometry) IS
$$For each vertex, the area that is nearest to it. The diagram fills the vertices' box, grown by its longer side
and to hold extend_to.
Example: ST_AsText(ST_GeometryN(ST_VoronoiPolygons('MULTIPOINT(0 0,2 0)'), 1)) => POLYGON((-2 -2,-2 2,1 2,1 -2,-2 -2))$$;

CREATE FUNCTION ST_VoronoiLines(g1 geometry, tolerance float8 DEFAULT 0, extend_to geometry DEFAULT NULL)
  RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_VoronoiLines(geometry, float8, geometry) IS
$$The lines between the cells of ST_VoronoiPolygons.
Example: ST_AsText(ST_VoronoiLines('MULTIPOINT(0 0,2 0)')) => MULTILINESTRING((1 2,1 -2))$$;

CREATE FUNCTION ST_ConcaveHull(param_geom geometry, param_pctconvex float8, param_allow_holes boolean DEFAULT false)
  RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ConcaveHull(geometry, float8, boolean) IS
$$A valid polygon that covers the geometry, from as tight as can be (0) to the convex hull (1). It follows the
outlines of polygons.
Example: ST_AsText(ST_ConcaveHull('MULTIPOINT(0 0,4 4,8 0,4 1)', 0.5)) => POLYGON((0 0,4 4,8 0,4 1,0 0))$$;
