-- Overlay: set operations, precision and repair, which never fail and always give a valid result.

CREATE FUNCTION ST_Intersection(geom1 geometry, geom2 geometry, gridSize float8 DEFAULT -1) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Intersection(geometry, geometry, float8) IS $$The points that both have. With a
positive gridSize, as in all set operations, the result is valid on that grid.
Example: ST_AsText(ST_Intersection('LINESTRING(0 0,2 2)'::geometry, 'LINESTRING(0 2,2 0)')) => POINT(1 1)$$;

CREATE FUNCTION ST_Intersection(text, text) RETURNS geometry
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Intersection($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_Intersection(text, text) IS $$Reads both as geometry.$$;

CREATE FUNCTION ST_Difference(geom1 geometry, geom2 geometry, gridSize float8 DEFAULT -1) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Difference(geometry, geometry, float8) IS $$The points of the first that the second lacks,
with their boundary.
Example: ST_AsText(ST_Difference('LINESTRING(0 0,4 0)', 'LINESTRING(3 0,9 0)')) => LINESTRING(0 0,3 0)$$;

CREATE FUNCTION ST_SymDifference(geom1 geometry, geom2 geometry, gridSize float8 DEFAULT -1) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_SymDifference(geometry, geometry, float8) IS $$The points that just one has, with their
boundary.
Example: ST_AsText(ST_SymDifference('LINESTRING(0 0,4 0)', 'LINESTRING(0 0,9 0)')) => LINESTRING(4 0,9 0)$$;

CREATE FUNCTION ST_SymmetricDifference(geom1 geometry, geom2 geometry, gridSize float8 DEFAULT -1) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_symdifference' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_SymmetricDifference(geometry, geometry, float8) IS $$Another name for ST_SymDifference.
Example: ST_AsText(ST_SymmetricDifference('MULTIPOINT(0 0,1 1)', 'POINT(0 0)')) => POINT(1 1)$$;

CREATE FUNCTION ST_Union(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Union(geometry, geometry) IS $$The points that either has.
Example: ST_Area(ST_Union('POLYGON((0 0,2 0,2 2,0 0))'::geometry, 'POLYGON((0 0,2 0,0 2,0 0))'::geometry)) => 3$$;

CREATE FUNCTION ST_Union(geom1 geometry, geom2 geometry, gridSize float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Union(geometry, geometry, float8) IS $$The same, on a grid.$$;

CREATE FUNCTION ST_Union(geoms geometry[], gridSize float8 DEFAULT -1) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_union_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Union(geometry[], float8) IS $$The union of an array. NULLs are ignored.$$;

CREATE FUNCTION spatial_union_final(internal) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_union_final(internal) IS 'Internal: makes the result of ST_Union.';

CREATE AGGREGATE ST_Union(geom geometry) (
  STYPE = internal, SFUNC = spatial_gather_add, FINALFUNC = spatial_union_final, COMBINEFUNC = spatial_gather_combine,
  SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_Union(geometry) IS $$The union of a column. NULLs are ignored.$$;

CREATE AGGREGATE ST_Union(geom geometry, gridSize float8) (
  STYPE = internal, SFUNC = spatial_gather_add, FINALFUNC = spatial_union_final, COMBINEFUNC = spatial_gather_combine,
  SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_Union(geometry, float8) IS $$The same, on a grid.$$;

CREATE AGGREGATE ST_MemUnion(geom geometry) (
  STYPE = internal, SFUNC = spatial_gather_add, FINALFUNC = spatial_union_final, COMBINEFUNC = spatial_gather_combine,
  SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_MemUnion(geometry) IS $$Another name for the aggregate ST_Union. It needs as much memory.
Example: SELECT ST_AsText(ST_MemUnion(geom)) FROM ST_Dump('MULTIPOINT(1 2,1 2)') => POINT(1 2)$$;

CREATE FUNCTION ST_UnaryUnion(geom geometry, gridSize float8 DEFAULT -1) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_UnaryUnion(geometry, float8) IS $$The union of a geometry's members.
Example: ST_NumGeometries(ST_UnaryUnion('MULTILINESTRING((0 0,2 2),(0 2,2 0))')) => 4$$;

CREATE FUNCTION ST_ReducePrecision(geom geometry, gridSize float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ReducePrecision(geometry, float8) IS $$Rounds to a grid, with halves going up. Areas
stay valid, and what collapses is dropped.
Example: ST_AsText(ST_ReducePrecision('POINT(0.2999 1.26)', 0.1)) => POINT(0.3 1.3)$$;

CREATE FUNCTION ST_ReducePrecision(geom geometry, model text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_reduceprecision_model' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ReducePrecision(geometry, text) IS $$The same for the model 'single' (float4) or
'double'.$$;

CREATE FUNCTION ST_MakeValid(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_MakeValid(geometry) IS $$A valid geometry that keeps every edge and vertex. Valid input comes
back unchanged.
Example: ST_NumGeometries(ST_MakeValid('POLYGON((0 0,2 2,2 0,0 2,0 0))')) => 2$$;

CREATE FUNCTION ST_MakeValid(geom geometry, params text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_MakeValid(geometry, text) IS $$With the options method=linework or structure, and
keepcollapsed=true or false.$$;

CREATE FUNCTION ST_CleanGeometry(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_CleanGeometry(geometry) IS
$$ST_MakeValid, but NULL if that lowers the dimension or makes a collection of what was none.
Example: ST_CleanGeometry('POLYGON((0 0,2 2,1 1,0 0))') IS NULL => t$$;

CREATE FUNCTION ST_Node(g geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Node(geometry) IS $$Lines, split wherever they meet.
Example: ST_NumGeometries(ST_Node('LINESTRING(0 0,2 2,0 2,2 0)')) => 3$$;

CREATE FUNCTION ST_Polygonize(geoms geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Polygonize(geometry[]) IS $$A collection of every face that the lines enclose.
Example: ST_NumGeometries(ST_Polygonize(ARRAY['LINESTRING(0 0,2 0,2 2,0 2,0 0,2 2)'::geometry])) => 2$$;

CREATE FUNCTION spatial_polygonize_final(internal) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_polygonize_final(internal) IS 'Internal: makes the result of ST_Polygonize.';

CREATE AGGREGATE ST_Polygonize(geom geometry) (
  STYPE = internal, SFUNC = spatial_gather_add, FINALFUNC = spatial_polygonize_final,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize,
  DESERIALFUNC = spatial_gather_deserialize, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_Polygonize(geometry) IS $$The same for a column.$$;

CREATE FUNCTION ST_BuildArea(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_BuildArea(geometry) IS $$The area that lines enclose, with inner outlines as holes. NULL if
they enclose none.
Example: ST_Area(ST_BuildArea('MULTILINESTRING((0 0,4 0,4 4,0 0),(2 1,3 1,3 2,2 1))')) => 7.5$$;

CREATE FUNCTION ST_BdPolyFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_BdPolyFromText(text, integer) IS $$The one polygon whose rings a MultiLineString gives.
Example: ST_Area(ST_BdPolyFromText('MULTILINESTRING((0 0,4 0,4 4,0 0))', 0)) => 8$$;

CREATE FUNCTION ST_BdMPolyFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_BdMPolyFromText(text, integer) IS $$The multipolygon whose rings a MultiLineString gives.
Example: GeometryType(ST_BdMPolyFromText('MULTILINESTRING((0 0,4 0,4 4,0 0))', 0)) => MULTIPOLYGON$$;

CREATE FUNCTION ST_LineMerge(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineMerge(geometry) IS $$Joins lines wherever exactly two of them end.
Example: ST_AsText(ST_LineMerge('MULTILINESTRING((0 0,1 1),(1 1,2 0))')) => LINESTRING(0 0,1 1,2 0)$$;

CREATE FUNCTION ST_LineMerge(geom geometry, directed boolean) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineMerge(geometry, boolean) IS $$If directed, never turns a line around.$$;

CREATE FUNCTION ST_Split(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Split(geometry, geometry) IS $$A collection of the pieces into which the second cuts the
lines and areas of the first.
Example: ST_NumGeometries(ST_Split('LINESTRING(0 0,4 0)', 'MULTIPOINT(1 0,3 0)')) => 3$$;

CREATE FUNCTION ST_ClipByBox2D(geom geometry, box box2d) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ClipByBox2D(geometry, box2d) IS $$What lies in the box, without dropping in dimension.
Example: ST_AsText(ST_ClipByBox2D('LINESTRING(0 0,4 4)', 'BOX(1 0,2 9)'::box2d)) => LINESTRING(1 1,2 2)$$;

CREATE FUNCTION ST_WrapX(geom geometry, wrap float8, move float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_WrapX(geometry, float8, float8) IS $$Cuts at X = wrap, and moves along X what lies to the left if
the move is positive, or to the right if it is negative. Halves of a polygon that then meet are joined.
Example: ST_AsText(ST_WrapX('LINESTRING(170 0,190 0)', 180, -360)) => MULTILINESTRING((170 0,180 0),(-180 0,-170 0))$$;

CREATE FUNCTION ST_Subdivide(geom geometry, maxVertices integer DEFAULT 256, gridSize float8 DEFAULT -1)
  RETURNS SETOF geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Subdivide(geometry, integer, float8) IS $$Pieces of at most so many vertices, which
together make up the geometry.
Example: SELECT count(*) FROM ST_Subdivide('LINESTRING(0 0,1 1,2 0,3 1,4 0,5 1)', 5) => 2$$;
