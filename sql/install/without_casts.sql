-- Calls without casts: overloads for untyped arguments, where a function takes both geometry and geography.
--
-- An untyped literal and a bytea convert to either type, so the server cannot choose. It does choose an overload that
-- takes text or bytea first, and that one reads it as geometry. Since a geography converts to bytea as well, a call
-- on a geography and a geometry then needs an overload of its own.

DO $companions$
DECLARE
  planar CONSTANT regprocedure[] := ARRAY[
    'ST_Disjoint(geometry, geometry)', 'ST_Equals(geometry, geometry)', 'ST_Touches(geometry, geometry)',
    'ST_Crosses(geometry, geometry)', 'ST_Overlaps(geometry, geometry)', 'ST_Contains(geometry, geometry)',
    'ST_Within(geometry, geometry)', 'ST_ContainsProperly(geometry, geometry)', 'ST_Coincident(geometry, geometry)',
    'ST_Relationship(geometry, geometry)', 'ST_Relate(geometry, geometry)', 'ST_Relate(geometry, geometry, text)',
    'ST_IsValid(geometry)', 'ST_IsValid(geometry, integer)', 'ST_IsValidReason(geometry)',
    'ST_IsValidReason(geometry, integer)', 'ST_IsValidDetail(geometry, integer)', 'ST_IsSimple(geometry)',
    'ST_IsRing(geometry)',
    'ST_Difference(geometry, geometry, float8)', 'ST_SymDifference(geometry, geometry, float8)',
    'ST_Union(geometry, geometry)', 'ST_UnaryUnion(geometry, float8)', 'ST_MakeValid(geometry)',
    'ST_MakeValid(geometry, text)',
    'ST_X(geometry)', 'ST_Y(geometry)', 'ST_Z(geometry)', 'ST_M(geometry)', 'ST_GeometryType(geometry)',
    'ST_IsEmpty(geometry)', 'ST_NPoints(geometry)', 'ST_NumPoints(geometry)', 'ST_NRings(geometry)',
    'ST_NumInteriorRings(geometry)', 'ST_NumGeometries(geometry)', 'ST_Dump(geometry)', 'ST_DumpPoints(geometry)',
    'ST_Collect(geometry, geometry)', 'ST_MakeLine(geometry, geometry)', 'ST_Simplify(geometry, float8)',
    'ST_Simplify(geometry, float8, boolean)', 'ST_LineInterpolatePoint(geometry, float8)',
    'ST_LineInterpolatePoints(geometry, float8, boolean)', 'ST_LineSubstring(geometry, float8, float8)',
    'ST_LineLocatePoint(geometry, geometry)', 'ST_ClosestPoint(geometry, geometry)', 'ST_ShortestLine(geometry, geometry)'
  ];
  companion record;
BEGIN
  FOR companion IN
    SELECT proname AS name, pg_catalog.pg_get_function_result(oid) AS result, proisstrict AS is_strict,
           pg_catalog.regexp_replace(pg_catalog.pg_get_function_arguments(oid), 'geometry(?=,|$)', given) AS parameters,
           pg_catalog.regexp_replace(pg_catalog.oidvectortypes(proargtypes), 'geometry', given) AS types,
           (SELECT pg_catalog.concat('$1::geometry', pg_catalog.string_agg(pg_catalog.concat(', $', n), '' ORDER BY n))
            FROM pg_catalog.generate_series(2, pronargs) AS n) AS arguments,
           pg_catalog.format('Reads the %s as geometry.', given) AS comment
    FROM pg_proc, pg_catalog.unnest(ARRAY['text', 'bytea']) AS given WHERE oid = ANY (planar::oid[])
    UNION ALL
    SELECT proname, pg_catalog.pg_get_function_result(oid), proisstrict,
           pg_catalog.concat(pg_catalog.quote_ident(proargnames[1]), ' geography, ',
                             pg_catalog.quote_ident(proargnames[2]), ' geometry'), 'geography, geometry',
           '$1, $2::geography', 'Reads the geometry as geography.'
    FROM pg_proc
    WHERE (proname, pronamespace, proowner) IN (
        SELECT proname, pronamespace, proowner FROM pg_proc WHERE oid = ANY (planar::oid[]))
      AND pronargs - pronargdefaults = 2 AND pg_catalog.oidvectortypes(proargtypes) LIKE 'geography, geography%'
    ORDER BY name, types
  LOOP
    EXECUTE pg_catalog.format(
      'CREATE FUNCTION %1$I(%2$s) RETURNS %3$s LANGUAGE sql IMMUTABLE %4$s PARALLEL SAFE RETURN %1$I(%5$s)',
      companion.name, companion.parameters, companion.result,
      CASE WHEN companion.is_strict THEN 'STRICT' END, companion.arguments);
    EXECUTE pg_catalog.format(
      'COMMENT ON FUNCTION %I(%s) IS %L', companion.name, companion.types, companion.comment);
  END LOOP;
END $companions$;

-- Were this pattern text too, a call with an untyped second argument would fit it as well as the form for geographies.
CREATE FUNCTION ST_Relate(geog1 geography, geog2 geometry, pattern name) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Relate($1, $2::geography, $3::text);
COMMENT ON FUNCTION ST_Relate(geography, geometry, name) IS $$Reads the geometry as geography.$$;

-- The globe has no grid. Without these, a geography with a gridSize would convert to bytea and get a planar answer.

CREATE FUNCTION ST_Difference(geog1 geography, geog2 geometry, gridSize float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'spatial_refuse_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Difference(geography, geometry, float8) IS $$An error, since the globe has no grid.$$;
CREATE FUNCTION ST_SymDifference(geog1 geography, geog2 geometry, gridSize float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'spatial_refuse_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_SymDifference(geography, geometry, float8) IS $$An error, since the globe has no grid.$$;
CREATE FUNCTION ST_UnaryUnion(geog geography, gridSize float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'spatial_refuse_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_UnaryUnion(geography, float8) IS $$An error, since the globe has no grid.$$;

-- Aggregates and arrays have no untyped calls to save, but bytea converts to either type there too.

CREATE AGGREGATE ST_Collect(bytea) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_collect_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_Collect(bytea) IS $$Reads the bytea as geometry.$$;
CREATE FUNCTION ST_Collect(bytea[]) RETURNS geometry LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Collect($1::geometry[]);
COMMENT ON FUNCTION ST_Collect(bytea[]) IS $$Reads the bytea as geometry.$$;

CREATE AGGREGATE ST_MakeLine(bytea) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_makeline_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_MakeLine(bytea) IS $$Reads the bytea as geometry.$$;
CREATE FUNCTION ST_MakeLine(bytea[]) RETURNS geometry LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_MakeLine($1::geometry[]);
COMMENT ON FUNCTION ST_MakeLine(bytea[]) IS $$Reads the bytea as geometry.$$;

CREATE AGGREGATE ST_Union(bytea) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_union_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_Union(bytea) IS $$Reads the bytea as geometry.$$;
CREATE FUNCTION ST_Union(bytea[]) RETURNS geometry LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Union($1::geometry[]);
COMMENT ON FUNCTION ST_Union(bytea[]) IS $$Reads the bytea as geometry.$$;

-- Since && takes a geography with a geometry, a bytea beside either needs to be told that it is of the same type.

CREATE FUNCTION spatial_overlaps(geometry, bytea) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1 && $2::geometry;
COMMENT ON FUNCTION spatial_overlaps(geometry, bytea) IS 'Internal: the operator &&.';
CREATE OPERATOR && (LEFTARG = geometry, RIGHTARG = bytea, FUNCTION = spatial_overlaps);
COMMENT ON OPERATOR && (geometry, bytea) IS $$Reads the bytea as geometry.$$;

CREATE FUNCTION spatial_overlaps(bytea, geometry) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1::geometry && $2;
COMMENT ON FUNCTION spatial_overlaps(bytea, geometry) IS 'Internal: the operator &&.';
CREATE OPERATOR && (LEFTARG = bytea, RIGHTARG = geometry, FUNCTION = spatial_overlaps);
COMMENT ON OPERATOR && (bytea, geometry) IS $$Reads the bytea as geometry.$$;

CREATE FUNCTION spatial_overlaps(geography, bytea) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1 && $2::geography;
COMMENT ON FUNCTION spatial_overlaps(geography, bytea) IS 'Internal: the operator &&.';
CREATE OPERATOR && (LEFTARG = geography, RIGHTARG = bytea, FUNCTION = spatial_overlaps);
COMMENT ON OPERATOR && (geography, bytea) IS $$Reads the bytea as geography.$$;

CREATE FUNCTION spatial_overlaps(bytea, geography) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1::geography && $2;
COMMENT ON FUNCTION spatial_overlaps(bytea, geography) IS 'Internal: the operator &&.';
CREATE OPERATOR && (LEFTARG = bytea, RIGHTARG = geography, FUNCTION = spatial_overlaps);
COMMENT ON OPERATOR && (bytea, geography) IS $$Reads the bytea as geography.$$;
