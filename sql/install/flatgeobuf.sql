-- FlatGeobuf: a file of features that a reader can stream, or search by ranges of bytes.

CREATE FUNCTION spatial_flatgeobuf_add(internal, anyelement) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_flatgeobuf_add(internal, anyelement) IS 'Internal: adds a row to ST_AsFlatGeobuf.';
CREATE FUNCTION spatial_flatgeobuf_add(internal, anyelement, boolean) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_flatgeobuf_add(internal, anyelement, boolean) IS 'Internal: adds a row to ST_AsFlatGeobuf.';
CREATE FUNCTION spatial_flatgeobuf_add(internal, anyelement, boolean, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_flatgeobuf_add(internal, anyelement, boolean, text) IS 'Internal: adds a row to ST_AsFlatGeobuf.';
CREATE FUNCTION spatial_flatgeobuf_final(internal) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_flatgeobuf_final(internal) IS 'Internal: makes the result of ST_AsFlatGeobuf.';

CREATE AGGREGATE ST_AsFlatGeobuf(anyelement) (
  STYPE = internal, SFUNC = spatial_flatgeobuf_add, FINALFUNC = spatial_flatgeobuf_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsFlatGeobuf(anyelement) IS $$A FlatGeobuf file with a feature for each row, or NULL for no rows.
The first geometry column is the geometry, and the other columns are properties.
Example: SELECT substr(ST_AsFlatGeobuf(t), 1, 4) FROM (SELECT 'Rome' AS name, ST_Point(1, 2)) t => \x66676203$$;

CREATE AGGREGATE ST_AsFlatGeobuf(anyelement, boolean) (
  STYPE = internal, SFUNC = spatial_flatgeobuf_add, FINALFUNC = spatial_flatgeobuf_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsFlatGeobuf(anyelement, boolean) IS $$The same, and if true with a spatial index, which puts the features in its own order.$$;

CREATE AGGREGATE ST_AsFlatGeobuf(anyelement, boolean, text) (
  STYPE = internal, SFUNC = spatial_flatgeobuf_add, FINALFUNC = spatial_flatgeobuf_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsFlatGeobuf(anyelement, boolean, text) IS $$The same, with the geometry column named.$$;
