-- Parts of geographies: their coordinates, counts and members, and collecting them.

CREATE FUNCTION ST_X(point geography) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_X(geography) IS $$The longitude of a point.
Example: ST_X('POINT(13 52)'::geography) => 13$$;

CREATE FUNCTION ST_Y(point geography) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Y(geography) IS $$The latitude of a point.$$;

CREATE FUNCTION ST_Z(point geography) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Z(geography) IS $$The height of a point.$$;

CREATE FUNCTION ST_M(point geography) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_M(geography) IS $$The measure of a point.$$;

CREATE FUNCTION ST_GeometryType(geog geography) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_GeometryType(geography) IS $$As for a geometry.$$;

CREATE FUNCTION ST_IsEmpty(geog geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_IsEmpty(geography) IS $$As for a geometry.$$;

CREATE FUNCTION ST_NPoints(geog geography) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NPoints(geography) IS $$As for a geometry.$$;

CREATE FUNCTION ST_NumPoints(line geography) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumPoints(geography) IS $$As for a geometry.$$;

CREATE FUNCTION ST_NRings(geog geography) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NRings(geography) IS $$As for a geometry.$$;

CREATE FUNCTION ST_NumInteriorRings(polygon geography) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumInteriorRings(geography) IS $$As for a geometry.$$;

CREATE FUNCTION ST_NumGeometries(geog geography) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumGeometries(geography) IS $$As for a geometry.$$;

CREATE TYPE geography_dump AS (path integer[], geom geography);
COMMENT ON TYPE geography_dump IS $$A piece of a geography, and its positions from the outermost member inward.$$;

CREATE FUNCTION ST_Dump(geog geography) RETURNS SETOF geography_dump LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE ROWS 10
  BEGIN ATOMIC SELECT path, geom::geography FROM ST_Dump($1::geometry); END;
COMMENT ON FUNCTION ST_Dump(geography) IS $$Each point, line and polygon.
Example: SELECT array_agg(round(ST_Length(geom))) FROM ST_Dump('MULTILINESTRING((179 0,-180 0),(0 0,0 1))'::geography) => {111319,110574}$$;

CREATE FUNCTION ST_DumpPoints(geog geography) RETURNS SETOF geography_dump LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE ROWS 10
  BEGIN ATOMIC SELECT path, geom::geography FROM ST_DumpPoints($1::geometry); END;
COMMENT ON FUNCTION ST_DumpPoints(geography) IS $$Each vertex.$$;

CREATE FUNCTION ST_Collect(geog1 geography, geog2 geography) RETURNS geography
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN ST_Collect($1::geometry, $2::geometry)::geography;
COMMENT ON FUNCTION ST_Collect(geography, geography) IS $$As for geometries.
Example: ST_AsText(ST_Collect('POINT(179 0)'::geography, 'POINT(-179 0)')) => MULTIPOINT((179 0),(-179 0))$$;

CREATE FUNCTION ST_Collect(geogs geography[]) RETURNS geography
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Collect($1::geometry[])::geography;
COMMENT ON FUNCTION ST_Collect(geography[]) IS $$Of an array.$$;

CREATE FUNCTION spatial_collect_final_geography(internal) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_collect_final_geography(internal) IS 'Internal: makes the result of ST_Collect.';
CREATE AGGREGATE ST_Collect(geography) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_collect_final_geography, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_Collect(geography) IS $$Of all the rows.$$;

CREATE FUNCTION ST_MakeLine(geog1 geography, geog2 geography) RETURNS geography
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_MakeLine($1::geometry, $2::geometry)::geography;
COMMENT ON FUNCTION ST_MakeLine(geography, geography) IS $$As for geometries.
Example: round(ST_Length(ST_MakeLine('POINT(179 0)'::geography, 'POINT(-179 0)'))) => 222639$$;

CREATE FUNCTION ST_MakeLine(geogs geography[]) RETURNS geography
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_MakeLine($1::geometry[])::geography;
COMMENT ON FUNCTION ST_MakeLine(geography[]) IS $$Of an array.$$;

CREATE FUNCTION spatial_makeline_final_geography(internal) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_makeline_final_geography(internal) IS 'Internal: makes the result of ST_MakeLine.';
CREATE AGGREGATE ST_MakeLine(geography) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_makeline_final_geography, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_MakeLine(geography) IS $$Of all the rows.$$;
