-- The state shared by the aggregates that need all their geometries at once.

CREATE FUNCTION spatial_gather_add(internal, geometry) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_add(internal, geometry) IS 'Internal: adds a row to an aggregate.';
CREATE FUNCTION spatial_gather_add(internal, geometry, float8) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_add(internal, geometry, float8) IS 'Internal: adds a row to an aggregate.';
CREATE FUNCTION spatial_gather_add(internal, bytea) RETURNS internal
  AS 'MODULE_PATHNAME', 'spatial_gather_add_bytes' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_add(internal, bytea) IS 'Internal: adds a row to an aggregate.';
CREATE FUNCTION spatial_gather_combine(internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_combine(internal, internal) IS 'Internal: merges two states of an aggregate.';
CREATE FUNCTION spatial_gather_serialize(internal) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_serialize(internal) IS 'Internal: packs the state of an aggregate.';
CREATE FUNCTION spatial_gather_deserialize(bytea, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_deserialize(bytea, internal) IS 'Internal: unpacks the state of an aggregate.';
