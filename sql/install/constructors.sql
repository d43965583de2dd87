-- Constructors: geometries from numbers and from other geometries.

CREATE FUNCTION ST_MakePoint(x float8, y float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MakePoint(float8, float8) IS $$A point with an unknown SRID. Longitude is X.
Example: ST_AsText(ST_MakePoint(1, 2)) => POINT(1 2)$$;

CREATE FUNCTION ST_MakePoint(x float8, y float8, z float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MakePoint(float8, float8, float8) IS $$A point with Z.$$;

CREATE FUNCTION ST_MakePoint(x float8, y float8, z float8, m float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MakePoint(float8, float8, float8, float8) IS $$A point with Z and M.$$;

CREATE FUNCTION ST_MakePointM(x float8, y float8, m float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_pointm' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MakePointM(float8, float8, float8) IS $$A point with M and an unknown SRID.
Example: ST_AsText(ST_MakePointM(1, 2, 3)) => POINT M (1 2 3)$$;

CREATE FUNCTION ST_Point(x float8, y float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Point(float8, float8) IS $$A point with an unknown SRID.$$;

CREATE FUNCTION ST_Point(x float8, y float8, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Point(float8, float8, integer) IS $$A point. Longitude is X.
Example: ST_AsEWKT(ST_Point(1, 2, 4326)) => SRID=4326;POINT(1 2)$$;

CREATE FUNCTION ST_PointZ(
  xcoordinate float8, ycoordinate float8, zcoordinate float8, srid integer DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_PointZ(float8, float8, float8, integer) IS $$A point with Z.
Example: ST_AsText(ST_PointZ(1, 2, 3)) => POINT Z (1 2 3)$$;

CREATE FUNCTION ST_PointM(
  xcoordinate float8, ycoordinate float8, mcoordinate float8, srid integer DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_PointM(float8, float8, float8, integer) IS $$A point with M.
Example: ST_AsText(ST_PointM(1, 2, 3)) => POINT M (1 2 3)$$;

CREATE FUNCTION ST_PointZM(
  xcoordinate float8, ycoordinate float8, zcoordinate float8, mcoordinate float8, srid integer DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_PointZM(float8, float8, float8, float8, integer) IS $$A point with Z and M.
Example: ST_AsText(ST_PointZM(1, 2, 3, 4)) => POINT ZM (1 2 3 4)$$;

CREATE FUNCTION ST_MakeLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakeLine(geometry, geometry) IS
$$The line through two points or lines. A line that starts where the one before it ends does not repeat that vertex.
A missing Z or M is 0.
Example: ST_AsText(ST_MakeLine('POINT(0 0)', 'LINESTRING(1 1,2 0)')) => LINESTRING(0 0,1 1,2 0)$$;

CREATE FUNCTION ST_MakeLine(geoms geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_makeline_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakeLine(geometry[]) IS
$$The line through an array's points and lines. Areas and NULLs are ignored, and a lone point is doubled.$$;

CREATE FUNCTION spatial_makeline_final(internal) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_makeline_final(internal) IS 'Internal: makes the result of ST_MakeLine.';
CREATE AGGREGATE ST_MakeLine(geometry) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_makeline_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_MakeLine(geometry) IS $$The line through the rows' points and lines. Give it an ORDER BY.
Example: SELECT ST_AsText(ST_MakeLine(ST_Point(n, 0) ORDER BY n)) FROM generate_series(1, 3) n => LINESTRING(1 0,2 0,3 0)$$;

CREATE FUNCTION ST_LineFromMultiPoint(points geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineFromMultiPoint(geometry) IS $$The line through the members of a MultiPoint.
Example: ST_AsText(ST_LineFromMultiPoint('MULTIPOINT(1 2,3 4)')) => LINESTRING(1 2,3 4)$$;

CREATE FUNCTION ST_MakeEnvelope(
  xmin float8, ymin float8, xmax float8, ymax float8, srid integer DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MakeEnvelope(float8, float8, float8, float8, integer) IS $$A rectangle.
Example: ST_AsText(ST_MakeEnvelope(1, 2, 3, 4)) => POLYGON((1 2,1 4,3 4,3 2,1 2))$$;

CREATE FUNCTION ST_MakePolygon(shell geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakePolygon(geometry) IS $$The polygon within a closed LineString.
Example: ST_AsText(ST_MakePolygon('LINESTRING(0 0,1 0,1 1,0 0)')) => POLYGON((0 0,1 0,1 1,0 0))$$;

CREATE FUNCTION ST_MakePolygon(shell geometry, holes geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakePolygon(geometry, geometry[]) IS $$The polygon with that shell and those holes.$$;

CREATE FUNCTION ST_Polygon(shell geometry, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Polygon(geometry, integer) IS $$The polygon within a closed LineString, with that SRID.
Example: ST_AsEWKT(ST_Polygon('LINESTRING(0 0,1 0,1 1,0 0)', 3857)) => SRID=3857;POLYGON((0 0,1 0,1 1,0 0))$$;

CREATE FUNCTION ST_Collect(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Collect(geometry, geometry) IS
$$Both as members of one geometry: a multi type if they are single and alike, or else a collection. If one is NULL,
the other.
Example: ST_AsText(ST_Collect('POINT(1 2)', 'POINT(3 4)')) => MULTIPOINT((1 2),(3 4))$$;

CREATE FUNCTION ST_Collect(geoms geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_collect_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Collect(geometry[]) IS $$An array's geometries as members of one, without its NULLs.$$;

CREATE FUNCTION spatial_collect_final(internal) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_collect_final(internal) IS 'Internal: makes the result of ST_Collect.';
CREATE AGGREGATE ST_Collect(geometry) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_collect_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_Collect(geometry) IS $$The rows' geometries as members of one. Nothing is dissolved.
Example: SELECT ST_AsText(ST_Collect(ST_Point(n, 0))) FROM generate_series(1, 2) n => MULTIPOINT((1 0),(2 0))$$;

CREATE AGGREGATE ST_MemCollect(geometry) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_collect_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_MemCollect(geometry) IS $$Another name for the aggregate ST_Collect. It needs as much memory.
Example: SELECT ST_AsText(ST_MemCollect(ST_Point(n, 0))) FROM generate_series(1, 2) n => MULTIPOINT((1 0),(2 0))$$;
