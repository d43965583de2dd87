-- Overlay on the globe: set operations and repair of geography.
--
-- An area that no rings can bound on their smaller side, such as a band round the equator, comes as a collection of
-- pieces.

CREATE FUNCTION ST_Difference(geog1 geography, geog2 geography) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Difference(geography, geography) IS $$The points of the first that the second lacks, on the globe.
Example: ST_AsText(ST_Difference('LINESTRING(170 0,-170 0)'::geography, 'LINESTRING(175 0,-160 0)')) => LINESTRING(170 0,175 0)$$;

CREATE FUNCTION ST_SymDifference(geog1 geography, geog2 geography) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_SymDifference(geography, geography) IS $$The points that just one has, on the globe.
Example: ST_AsText(ST_SymDifference('MULTIPOINT(180 0,1 1)'::geography, 'POINT(-180 0)')) => POINT(1 1)$$;

CREATE FUNCTION ST_Union(geog1 geography, geog2 geography) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Union(geography, geography) IS $$The points that either has, on the globe.
Example: ST_AsText(ST_Union('POINT(10 90)'::geography, 'POINT(20 90)')) => POINT(10 90)$$;

CREATE FUNCTION ST_Union(geogs geography[]) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_union_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Union(geography[]) IS $$The union of an array, on the globe. NULLs are ignored.$$;

CREATE FUNCTION spatial_union_geography_final(internal) RETURNS geography
  AS 'MODULE_PATHNAME', 'spatial_union_final' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_union_geography_final(internal) IS 'Internal: makes the result of ST_Union.';

CREATE AGGREGATE ST_Union(geog geography) (
  STYPE = internal, SFUNC = spatial_gather_add, FINALFUNC = spatial_union_geography_final,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize,
  DESERIALFUNC = spatial_gather_deserialize, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_Union(geography) IS $$The union of a column, on the globe. NULLs are ignored.$$;

CREATE FUNCTION ST_UnaryUnion(geog geography) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_UnaryUnion(geography) IS $$The union of a geography's members.
Example: ST_AsText(ST_UnaryUnion('GEOMETRYCOLLECTION(POINT(180 0),LINESTRING(170 0,-170 0))'::geography)) => LINESTRING(170 0,-170 0)$$;

CREATE FUNCTION ST_MakeValid(geog geography) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_MakeValid(geography) IS $$A geography that is valid on the globe and keeps every edge and vertex.
Example: ST_NumGeometries(ST_MakeValid('POLYGON((179 0,-179 2,-179 0,179 2,179 0))'::geography)::geometry) => 2$$;

CREATE FUNCTION ST_MakeValid(geog geography, params text) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_MakeValid(geography, text) IS $$With the options that the repair of a geometry takes.$$;
