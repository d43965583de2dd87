-- PostgreSQL's own shapes: casts between geometry and point, path, polygon and box.

CREATE FUNCTION geometry(point) RETURNS geometry
  AS 'MODULE_PATHNAME', 'geometry_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry(point) IS $$The cast from PostgreSQL's own point.$$;
CREATE CAST (point AS geometry) WITH FUNCTION geometry(point);

CREATE FUNCTION geometry(path) RETURNS geometry
  AS 'MODULE_PATHNAME', 'geometry_path' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geometry(path) IS $$The cast to a LineString, which is closed if the path is.$$;
CREATE CAST (path AS geometry) WITH FUNCTION geometry(path);

CREATE FUNCTION geometry(polygon) RETURNS geometry
  AS 'MODULE_PATHNAME', 'geometry_polygon' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geometry(polygon) IS $$The cast to a Polygon.$$;
CREATE CAST (polygon AS geometry) WITH FUNCTION geometry(polygon);

CREATE FUNCTION point(geometry) RETURNS point
  AS 'MODULE_PATHNAME', 'point_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION point(geometry) IS $$The cast of a Point's X and Y. NULL if it is empty.
Example: point('POINT(1 2)'::geometry) => (1,2)$$;
CREATE CAST (geometry AS point) WITH FUNCTION point(geometry);

CREATE FUNCTION path(geometry) RETURNS path
  AS 'MODULE_PATHNAME', 'path_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION path(geometry) IS $$The cast of a LineString to an open path. NULL if it is empty.
Example: path('LINESTRING(0 0,1 2)'::geometry) => [(0,0),(1,2)]$$;
CREATE CAST (geometry AS path) WITH FUNCTION path(geometry);

CREATE FUNCTION polygon(geometry) RETURNS polygon
  AS 'MODULE_PATHNAME', 'polygon_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION polygon(geometry) IS $$The cast of a Polygon's shell. NULL if it is empty.
Example: polygon('POLYGON((0 0,1 0,1 1,0 0))'::geometry) => ((0,0),(1,0),(1,1),(0,0))$$;
CREATE CAST (geometry AS polygon) WITH FUNCTION polygon(geometry);

CREATE FUNCTION box(geometry) RETURNS box LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN box(Box3D($1));
COMMENT ON FUNCTION box(geometry) IS $$The cast to PostgreSQL's own box. NULL for an empty geometry.
Example: box('LINESTRING(0 2,1 0)'::geometry) => (1,2),(0,0)$$;
CREATE CAST (geometry AS box) WITH FUNCTION box(geometry) AS ASSIGNMENT;
