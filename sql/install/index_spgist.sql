-- SP-GiST indexes: a quadtree over the bounds of the boxes.

CREATE FUNCTION spatial_spgist_config(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_config(internal, internal) IS 'Internal: says what inner tuples are stored as.';

CREATE FUNCTION spatial_spgist_2d_choose(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_2d_choose(internal, internal) IS 'Internal: finds the way down for a new key.';
CREATE FUNCTION spatial_spgist_2d_picksplit(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_2d_picksplit(internal, internal) IS 'Internal: divides a full leaf.';
CREATE FUNCTION spatial_spgist_2d_inner_consistent(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_2d_inner_consistent(internal, internal) IS
  'Internal: finds the branches that a search enters.';
CREATE FUNCTION spatial_spgist_2d_leaf_consistent(internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_2d_leaf_consistent(internal, internal) IS 'Internal: tests a key against a search.';
CREATE FUNCTION spatial_spgist_2d_compress(geometry) RETURNS spatial_key_2d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_2d_compress(geometry) IS 'Internal: makes the key of a value.';

CREATE OPERATOR CLASS spgist_geometry_ops_2d DEFAULT FOR TYPE geometry USING spgist AS
  STORAGE spatial_key_2d,
  OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
  OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>,
  FUNCTION 1 spatial_spgist_config(internal, internal),
  FUNCTION 2 spatial_spgist_2d_choose(internal, internal),
  FUNCTION 3 spatial_spgist_2d_picksplit(internal, internal),
  FUNCTION 4 spatial_spgist_2d_inner_consistent(internal, internal),
  FUNCTION 5 spatial_spgist_2d_leaf_consistent(internal, internal),
  FUNCTION 6 spatial_spgist_2d_compress(geometry);
COMMENT ON OPERATOR CLASS spgist_geometry_ops_2d USING spgist IS 'Indexes boxes in X and Y.';

CREATE FUNCTION spatial_spgist_3d_choose(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_3d_choose(internal, internal) IS 'Internal: finds the way down for a new key.';
CREATE FUNCTION spatial_spgist_3d_picksplit(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_3d_picksplit(internal, internal) IS 'Internal: divides a full leaf.';
CREATE FUNCTION spatial_spgist_3d_inner_consistent(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_3d_inner_consistent(internal, internal) IS
  'Internal: finds the branches that a search enters.';
CREATE FUNCTION spatial_spgist_3d_leaf_consistent(internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_3d_leaf_consistent(internal, internal) IS 'Internal: tests a key against a search.';
CREATE FUNCTION spatial_spgist_3d_compress(geometry) RETURNS spatial_key_3d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_3d_compress(geometry) IS 'Internal: makes the key of a value.';

CREATE OPERATOR CLASS spgist_geometry_ops_3d FOR TYPE geometry USING spgist AS
  STORAGE spatial_key_3d,
  OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
  OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>,
  OPERATOR 15 &&&, OPERATOR 17 ~~=, OPERATOR 18 ~~, OPERATOR 19 @@,
  OPERATOR 20 &/&, OPERATOR 21 ~==, OPERATOR 22 @>>, OPERATOR 23 <<@,
  FUNCTION 1 spatial_spgist_config(internal, internal),
  FUNCTION 2 spatial_spgist_3d_choose(internal, internal),
  FUNCTION 3 spatial_spgist_3d_picksplit(internal, internal),
  FUNCTION 4 spatial_spgist_3d_inner_consistent(internal, internal),
  FUNCTION 5 spatial_spgist_3d_leaf_consistent(internal, internal),
  FUNCTION 6 spatial_spgist_3d_compress(geometry);
COMMENT ON OPERATOR CLASS spgist_geometry_ops_3d USING spgist IS 'Indexes boxes in X, Y and Z.';

CREATE FUNCTION spatial_spgist_nd_choose(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_nd_choose(internal, internal) IS 'Internal: finds the way down for a new key.';
CREATE FUNCTION spatial_spgist_nd_picksplit(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_nd_picksplit(internal, internal) IS 'Internal: divides a full leaf.';
CREATE FUNCTION spatial_spgist_nd_inner_consistent(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_nd_inner_consistent(internal, internal) IS
  'Internal: finds the branches that a search enters.';
CREATE FUNCTION spatial_spgist_nd_leaf_consistent(internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_nd_leaf_consistent(internal, internal) IS 'Internal: tests a key against a search.';
CREATE FUNCTION spatial_spgist_nd_compress(geometry) RETURNS spatial_key_nd
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_nd_compress(geometry) IS 'Internal: makes the key of a value.';

CREATE OPERATOR CLASS spgist_geometry_ops_nd FOR TYPE geometry USING spgist AS
  STORAGE spatial_key_nd,
  OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
  OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>,
  OPERATOR 15 &&&, OPERATOR 17 ~~=, OPERATOR 18 ~~, OPERATOR 19 @@,
  OPERATOR 20 &/&, OPERATOR 21 ~==, OPERATOR 22 @>>, OPERATOR 23 <<@,
  FUNCTION 1 spatial_spgist_config(internal, internal),
  FUNCTION 2 spatial_spgist_nd_choose(internal, internal),
  FUNCTION 3 spatial_spgist_nd_picksplit(internal, internal),
  FUNCTION 4 spatial_spgist_nd_inner_consistent(internal, internal),
  FUNCTION 5 spatial_spgist_nd_leaf_consistent(internal, internal),
  FUNCTION 6 spatial_spgist_nd_compress(geometry);
COMMENT ON OPERATOR CLASS spgist_geometry_ops_nd USING spgist IS 'Indexes boxes in X, Y, Z and M.';

CREATE FUNCTION spatial_spgist_globe_choose(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_globe_choose(internal, internal) IS 'Internal: finds the way down for a new key.';
CREATE FUNCTION spatial_spgist_globe_picksplit(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_globe_picksplit(internal, internal) IS 'Internal: divides a full leaf.';
CREATE FUNCTION spatial_spgist_globe_inner_consistent(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_globe_inner_consistent(internal, internal) IS
  'Internal: finds the branches that a search enters.';
CREATE FUNCTION spatial_spgist_globe_leaf_consistent(internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_globe_leaf_consistent(internal, internal) IS
  'Internal: tests a key against a search.';
CREATE FUNCTION spatial_spgist_globe_compress(geography) RETURNS spatial_key_globe
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_globe_compress(geography) IS 'Internal: makes the key of a value.';

CREATE OPERATOR CLASS spgist_geography_ops_nd DEFAULT FOR TYPE geography USING spgist AS
  STORAGE spatial_key_globe,
  OPERATOR 3 &&,
  OPERATOR 6 &&=,
  FUNCTION 1 spatial_spgist_config(internal, internal),
  FUNCTION 2 spatial_spgist_globe_choose(internal, internal),
  FUNCTION 3 spatial_spgist_globe_picksplit(internal, internal),
  FUNCTION 4 spatial_spgist_globe_inner_consistent(internal, internal),
  FUNCTION 5 spatial_spgist_globe_leaf_consistent(internal, internal),
  FUNCTION 6 spatial_spgist_globe_compress(geography);
COMMENT ON OPERATOR CLASS spgist_geography_ops_nd USING spgist IS 'Indexes geocentric boxes around shapes on the globe.';
