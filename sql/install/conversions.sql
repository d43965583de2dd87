-- Conversions: the same vertices under another SRID, type, dimension or order.

CREATE FUNCTION ST_SetSRID(geom geometry, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_SetSRID(geometry, integer) IS
$$Labels a geometry with an SRID, and moves nothing. A negative one is unknown.
Example: ST_AsEWKT(ST_SetSRID(ST_Point(1, 2), 4326)) => SRID=4326;POINT(1 2)$$;

CREATE FUNCTION ST_Force2D(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Force2D(geometry) IS $$Drops Z and M.
Example: ST_AsText(ST_Force2D('POINT(1 2 3 4)')) => POINT(1 2)$$;

CREATE FUNCTION ST_Force3D(geom geometry, zvalue float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Force3D(geometry, float8) IS $$Drops M, and adds Z if there is none.
Example: ST_AsText(ST_Force3D('POINT(1 2)', 9)) => POINT Z (1 2 9)$$;

CREATE FUNCTION ST_Force3DZ(geom geometry, zvalue float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_force3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Force3DZ(geometry, float8) IS $$Another name for ST_Force3D.
Example: ST_AsText(ST_Force3DZ('POINT(1 2)')) => POINT Z (1 2 0)$$;

CREATE FUNCTION ST_Force3DM(geom geometry, mvalue float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Force3DM(geometry, float8) IS $$Drops Z, and adds M if there is none.
Example: ST_AsText(ST_Force3DM('POINT(1 2 3)')) => POINT M (1 2 0)$$;

CREATE FUNCTION ST_Force4D(geom geometry, zvalue float8 DEFAULT 0.0, mvalue float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Force4D(geometry, float8, float8) IS $$Adds Z and M where there are none.
Example: ST_AsText(ST_Force4D('POINT M(1 2 4)', 3)) => POINT ZM (1 2 3 4)$$;

CREATE FUNCTION ST_Multi(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Multi(geometry) IS $$Wraps a single geometry in its multi type, and leaves others as they are.
Example: ST_AsText(ST_Multi('POINT(1 2)')) => MULTIPOINT((1 2))$$;

CREATE FUNCTION ST_ForceCollection(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ForceCollection(geometry) IS $$The same members in a GeometryCollection.
Example: ST_AsText(ST_ForceCollection('MULTIPOINT(1 2)')) => GEOMETRYCOLLECTION(POINT(1 2))$$;

CREATE FUNCTION ST_ForceSFS(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ForceSFS(geometry) IS
$$Turns triangles into polygons and polyhedral surfaces into collections, for readers of Simple Features 1.1.
Example: ST_AsText(ST_ForceSFS('TRIANGLE((0 0,1 0,1 1,0 0))')) => POLYGON((0 0,1 0,1 1,0 0))$$;

CREATE FUNCTION ST_ForceSFS(geom geometry, version text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ForceSFS(geometry, text) IS $$With the types of version 1.1 or 1.2.$$;

CREATE FUNCTION ST_Points(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Points(geometry) IS $$Every vertex, in a MultiPoint.
Example: ST_AsText(ST_Points('LINESTRING(0 0,1 1)')) => MULTIPOINT((0 0),(1 1))$$;

CREATE FUNCTION ST_CollectionExtract(geom geometry, type integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_CollectionExtract(geometry, integer) IS
$$The points (1), lines (2) or polygons (3) at any depth of a collection, in a multi type.
Example: ST_AsText(ST_CollectionExtract('GEOMETRYCOLLECTION(POINT(1 2),LINESTRING(0 0,1 1))', 1)) => MULTIPOINT((1 2))$$;

CREATE FUNCTION ST_CollectionExtract(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_CollectionExtract(geometry) IS $$Those of the highest dimension.$$;

CREATE FUNCTION ST_CollectionHomogenize(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_CollectionHomogenize(geometry) IS $$The same members in the simplest type that holds them.
Example: ST_AsText(ST_CollectionHomogenize('GEOMETRYCOLLECTION(POINT(1 2),MULTIPOINT(3 4))')) => MULTIPOINT((1 2),(3 4))$$;

CREATE FUNCTION ST_Normalize(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Normalize(geometry) IS
$$The normal form: members and holes ascending, lines and rings from their least end or vertex, shells clockwise and
holes counter-clockwise.
Example: ST_AsText(ST_Normalize('POLYGON((1 1,0 0,1 0,1 1))')) => POLYGON((0 0,1 1,1 0,0 0))$$;
