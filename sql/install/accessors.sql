-- Accessors: what a geometry is, and the parts that it is made of.

CREATE FUNCTION GeometryType(geom geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION GeometryType(geometry) IS $$The type in capitals, with an M if there is M but no Z.
Example: GeometryType('LINESTRING M(0 0 1,1 1 2)'::geometry) => LINESTRINGM$$;

CREATE FUNCTION ST_GeometryType(geom geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_GeometryType(geometry) IS $$The type, with the prefix ST_.
Example: ST_GeometryType('LINESTRING(0 0,1 1)') => ST_LineString$$;

CREATE FUNCTION ST_SRID(geom geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_SRID(geometry) IS $$The number of the reference system, or 0 if it is unknown.
Example: ST_SRID('SRID=4326;POINT(1 2)'::geometry) => 4326$$;

CREATE FUNCTION ST_IsEmpty(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_IsEmpty(geometry) IS $$Whether there is no vertex at all.
Example: ST_IsEmpty('GEOMETRYCOLLECTION(POINT EMPTY)') => t$$;

CREATE FUNCTION ST_IsCollection(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_IsCollection(geometry) IS $$Whether the type is one that has members.
Example: ST_IsCollection('MULTIPOINT(1 2)') => t$$;

CREATE FUNCTION ST_NDims(geom geometry) RETURNS smallint
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NDims(geometry) IS $$The number of ordinates in a vertex: 2, 3 or 4.
Example: ST_NDims('POINT M(1 2 3)') => 3$$;

CREATE FUNCTION ST_CoordDim(geometry geometry) RETURNS smallint
  AS 'MODULE_PATHNAME', 'st_ndims' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_CoordDim(geometry) IS $$The standard's name for ST_NDims.
Example: ST_CoordDim('POINT(1 2 3 4)') => 4$$;

CREATE FUNCTION ST_Zmflag(geom geometry) RETURNS smallint
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Zmflag(geometry) IS $$0 for XY, 1 for XYM, 2 for XYZ and 3 for XYZM.
Example: ST_Zmflag('POINT Z(1 2 3)') => 2$$;

CREATE FUNCTION ST_Is3D(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Is3D(geometry) IS $$Whether the vertices have Z.
Example: ST_Is3D('POINT M(1 2 3)') => f$$;

CREATE FUNCTION ST_HasZ(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_is3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_HasZ(geometry) IS $$Another name for ST_Is3D.
Example: ST_HasZ('POINT Z(1 2 3)') => t$$;

CREATE FUNCTION ST_IsMeasured(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_IsMeasured(geometry) IS $$Whether the vertices have M.
Example: ST_IsMeasured('POINT M(1 2 3)') => t$$;

CREATE FUNCTION ST_HasM(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_ismeasured' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_HasM(geometry) IS $$Another name for ST_IsMeasured.
Example: ST_HasM('POINT Z(1 2 3)') => f$$;

CREATE FUNCTION ST_Dimension(geom geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Dimension(geometry) IS
$$0 for points, 1 for lines and 2 for areas: the highest among the members. -1 if the geometry is empty.
Example: ST_Dimension('GEOMETRYCOLLECTION(POINT(0 0),LINESTRING(0 0,1 1))') => 1$$;

CREATE FUNCTION ST_MemSize(geom geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MemSize(geometry) IS
$$The bytes that the value takes, with its index and before any compression.
Example: ST_MemSize('POINT(1 2)') => 24$$;

CREATE FUNCTION ST_IsClosed(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_IsClosed(geometry) IS
$$Whether each line ends at the X and Y where it starts, and each polyhedral surface encloses a solid. False if the
geometry is empty.
Example: ST_IsClosed('LINESTRING(0 0,1 0,1 1,0 0)') => t$$;

CREATE FUNCTION ST_X(point geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_X(geometry) IS $$A point's X, or NULL if it is empty. Other types are refused.
Example: ST_X('POINT(1 2)') => 1$$;

CREATE FUNCTION ST_Y(point geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Y(geometry) IS $$A point's Y, or NULL if it is empty. Other types are refused.
Example: ST_Y('POINT(1 2)') => 2$$;

CREATE FUNCTION ST_Z(point geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Z(geometry) IS $$A point's Z, or NULL if it has none. Other types are refused.
Example: ST_Z('POINT(1 2 3 4)') => 3$$;

CREATE FUNCTION ST_M(point geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_M(geometry) IS $$A point's M, or NULL if it has none. Other types are refused.
Example: ST_M('POINT(1 2 3 4)') => 4$$;

CREATE FUNCTION ST_NPoints(geom geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NPoints(geometry) IS $$The number of vertices. A ring's first counts twice.
Example: ST_NPoints('POLYGON((0 0,1 0,1 1,0 0))') => 4$$;

CREATE FUNCTION ST_NumPoints(line geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumPoints(geometry) IS $$The number of a LineString's vertices. NULL for other types.
Example: ST_NumPoints('LINESTRING(0 0,1 1,2 0)') => 3$$;

CREATE FUNCTION ST_PointN(line geometry, n integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_PointN(geometry, integer) IS
$$A LineString's nth vertex, from 1, or from -1 at the end. NULL if there is none.
Example: ST_AsText(ST_PointN('LINESTRING(0 0,1 1,2 0)', -2)) => POINT(1 1)$$;

CREATE FUNCTION ST_StartPoint(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_StartPoint(geometry) IS $$The first vertex of any geometry. NULL if it is empty.
Example: ST_AsText(ST_StartPoint('LINESTRING(0 0,1 1)')) => POINT(0 0)$$;

CREATE FUNCTION ST_EndPoint(line geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_EndPoint(geometry) IS $$A LineString's last vertex. NULL if it is empty, and for other types.
Example: ST_AsText(ST_EndPoint('LINESTRING(0 0,1 1)')) => POINT(1 1)$$;

CREATE FUNCTION ST_NRings(geom geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NRings(geometry) IS $$The number of shells and holes.
Example: ST_NRings('POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))') => 2$$;

CREATE FUNCTION ST_NumInteriorRings(polygon geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumInteriorRings(geometry) IS
$$The number of holes in a Polygon or Triangle. NULL for other types.
Example: ST_NumInteriorRings('POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))') => 1$$;

CREATE FUNCTION ST_NumInteriorRing(polygon geometry) RETURNS integer
  AS 'MODULE_PATHNAME', 'st_numinteriorrings' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumInteriorRing(geometry) IS $$The standard's name for ST_NumInteriorRings.
Example: ST_NumInteriorRing('POLYGON((0 0,9 0,9 9,0 0))') => 0$$;

CREATE FUNCTION ST_ExteriorRing(polygon geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ExteriorRing(geometry) IS
$$The shell of a Polygon or Triangle, as a line. NULL for other types.
Example: ST_AsText(ST_ExteriorRing('POLYGON((0 0,1 0,1 1,0 0))')) => LINESTRING(0 0,1 0,1 1,0 0)$$;

CREATE FUNCTION ST_InteriorRingN(polygon geometry, n integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_InteriorRingN(geometry, integer) IS
$$A Polygon's nth hole, from 1, as a line. NULL if there is none.
Example: ST_AsText(ST_InteriorRingN('POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))', 1)) => LINESTRING(5 1,8 1,8 4,5 1)$$;

CREATE FUNCTION ST_NumGeometries(geom geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumGeometries(geometry) IS
$$The number of members. 1 for a type without members, and 0 if the geometry is empty.
Example: ST_NumGeometries('MULTIPOINT(1 2,3 4)') => 2$$;

CREATE FUNCTION ST_GeometryN(geom geometry, n integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeometryN(geometry, integer) IS
$$The nth member, from 1. A type without members is its own first. NULL if there is none.
Example: ST_AsText(ST_GeometryN('MULTIPOINT(1 2,3 4)', 2)) => POINT(3 4)$$;

CREATE TYPE geometry_dump AS (path integer[], geom geometry);
COMMENT ON TYPE geometry_dump IS $$A piece of a geometry, and its positions from the outermost member inward.$$;

CREATE FUNCTION ST_Dump(geom geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 10 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Dump(geometry) IS $$A row for each point, line, polygon or triangle, at any depth.
Example: SELECT ST_AsText(geom) FROM ST_Dump('MULTIPOINT(1 2,3 4)') WHERE path = '{2}' => POINT(3 4)$$;

CREATE FUNCTION ST_DumpPoints(geom geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 10 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_DumpPoints(geometry) IS $$A row for each vertex. Its path lists members, ring and vertex.
Example: SELECT ST_AsText(geom) FROM ST_DumpPoints('POLYGON((0 0,1 0,1 1,0 0))') WHERE path = '{1,3}' => POINT(1 1)$$;

CREATE FUNCTION ST_DumpSegments(geom geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 10 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_DumpSegments(geometry) IS $$A row for each segment, with the path of its first vertex.
Example: SELECT ST_AsText(geom) FROM ST_DumpSegments('LINESTRING(0 0,1 0,1 1)') WHERE path = '{2}' => LINESTRING(1 0,1 1)$$;

CREATE FUNCTION ST_DumpRings(geom geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 10 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_DumpRings(geometry) IS
$$A row for each ring of a Polygon, as a polygon. The shell's path is {0}.
Example: SELECT max(path) FROM ST_DumpRings('POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))') => {1}$$;

CREATE FUNCTION ST_EqualsExact(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_EqualsExact(geometry, geometry) IS
$$Whether both have the same types and the same vertices in the same order, Z and M included.
Example: ST_EqualsExact('LINESTRING(0 0,1 1)', 'LINESTRING(1 1,0 0)') => f$$;

CREATE FUNCTION ST_OrderingEquals(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_equalsexact' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_OrderingEquals(geometry, geometry) IS $$Another name for ST_EqualsExact.
Example: ST_OrderingEquals('LINESTRING(0 0,1 1)', 'LINESTRING(0 0,1 1)') => t$$;
