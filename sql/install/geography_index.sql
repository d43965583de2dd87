-- Geography operators and indexes: comparisons of geocentric boxes around the shapes on the globe.

ALTER TYPE geography SET (ANALYZE = geometry_analyze);

CREATE FUNCTION geography_overlaps(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE SUPPORT spatial_support;
COMMENT ON FUNCTION geography_overlaps(geography, geography) IS 'Internal: the operator &&.';
CREATE OPERATOR && (LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_overlaps, COMMUTATOR = &&,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR && (geography, geography) IS $$Whether the geocentric boxes share a point.
Example: 'LINESTRING(179 0,-179 0)'::geography && 'POINT(180 0)' => t$$;

CREATE FUNCTION geography_distance_knn(geog1 geography, geog2 geography) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION geography_distance_knn(geography, geography) IS 'Internal: the operator <->.';
CREATE OPERATOR <-> (LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_distance_knn, COMMUTATOR = <->);
COMMENT ON OPERATOR <-> (geography, geography) IS $$ST_Distance on the sphere, in the form that lets an index find the nearest rows first.
Example: round('POINT(0 0)'::geography <-> 'POINT(0 1)') => 111195$$;

CREATE FUNCTION spatial_reach(geography, float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'spatial_reach_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_reach(geography, float8) IS 'Internal: what an index is searched with for ST_DWithin.';

CREATE TYPE spatial_key_globe;
CREATE FUNCTION spatial_key_globe_in(cstring) RETURNS spatial_key_globe
  AS 'MODULE_PATHNAME', 'spatial_key_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_key_globe_in(cstring) IS 'Internal: refuses, since keys have no text.';
CREATE FUNCTION spatial_key_globe_out(spatial_key_globe) RETURNS cstring
  AS 'MODULE_PATHNAME', 'spatial_key_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_key_globe_out(spatial_key_globe) IS 'Internal: refuses, since keys have no text.';
CREATE TYPE spatial_key_globe (INPUT = spatial_key_globe_in, OUTPUT = spatial_key_globe_out, INTERNALLENGTH = 24);
COMMENT ON TYPE spatial_key_globe IS 'Internal: the key of an index.';

CREATE FUNCTION geography_gist_consistent(internal, geography, smallint, oid, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_gist_consistent(internal, geography, smallint, oid, internal) IS
  'Internal: tests a key against a search.';
CREATE FUNCTION geography_gist_union(internal, internal) RETURNS spatial_key_globe
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_gist_union(internal, internal) IS 'Internal: makes the key that holds others.';
CREATE FUNCTION geography_gist_compress(internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_gist_compress(internal) IS 'Internal: makes the key of a value.';
CREATE FUNCTION geography_gist_penalty(internal, internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_gist_penalty(internal, internal, internal) IS 'Internal: prices adding a key to a page.';
CREATE FUNCTION geography_gist_picksplit(internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_gist_picksplit(internal, internal) IS 'Internal: divides a full page.';
CREATE FUNCTION geography_gist_same(spatial_key_globe, spatial_key_globe, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_gist_same(spatial_key_globe, spatial_key_globe, internal) IS
  'Internal: compares two keys.';
CREATE FUNCTION geography_gist_distance(internal, geography, smallint, oid, internal) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_gist_distance(internal, geography, smallint, oid, internal) IS
  'Internal: bounds the distance to a key from below.';
CREATE FUNCTION geography_gist_sortsupport(internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_gist_sortsupport(internal) IS 'Internal: orders keys for a sorted build.';

CREATE OPERATOR CLASS gist_geography_ops DEFAULT FOR TYPE geography USING gist AS
  STORAGE spatial_key_globe,
  OPERATOR 3 &&,
  OPERATOR 13 <-> FOR ORDER BY pg_catalog.float_ops,
  FUNCTION 1 geography_gist_consistent(internal, geography, smallint, oid, internal),
  FUNCTION 2 geography_gist_union(internal, internal),
  FUNCTION 3 geography_gist_compress(internal),
  FUNCTION 5 geography_gist_penalty(internal, internal, internal),
  FUNCTION 6 geography_gist_picksplit(internal, internal),
  FUNCTION 7 geography_gist_same(spatial_key_globe, spatial_key_globe, internal),
  FUNCTION 8 geography_gist_distance(internal, geography, smallint, oid, internal),
  FUNCTION 11 geography_gist_sortsupport(internal);
COMMENT ON OPERATOR CLASS gist_geography_ops USING gist IS 'Indexes geocentric boxes, which have no seam and no pole.';

CREATE FUNCTION geography_may_equal(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE SUPPORT spatial_support;
COMMENT ON FUNCTION geography_may_equal(geography, geography) IS 'Internal: the operator &&=.';
CREATE OPERATOR &&= (LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_may_equal, COMMUTATOR = &&=,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR &&= (geography, geography) IS $$Whether the boxes share a point or both are empty. An index is searched with it for ST_Equals.
Example: 'POINT EMPTY'::geography &&= 'LINESTRING EMPTY' => t$$;
ALTER OPERATOR FAMILY gist_geography_ops USING gist ADD OPERATOR 6 &&= (geography, geography);
