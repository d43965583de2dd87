-- BRIN indexes: one box for each range of pages.

CREATE FUNCTION spatial_brin_opcinfo(internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_opcinfo(internal) IS 'Internal: says what a summary is stored as.';

CREATE FUNCTION spatial_brin_2d_add_value(internal, internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_2d_add_value(internal, internal, internal, internal) IS
  'Internal: grows a summary to hold a value.';
CREATE FUNCTION spatial_brin_2d_consistent(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_2d_consistent(internal, internal, internal) IS
  'Internal: tests a summary against a search.';
CREATE FUNCTION spatial_brin_2d_union(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_2d_union(internal, internal, internal) IS 'Internal: grows a summary to hold another.';

CREATE OPERATOR CLASS brin_geometry_inclusion_ops_2d DEFAULT FOR TYPE geometry USING brin AS
  STORAGE spatial_key_2d,
  OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
  OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>,
  FUNCTION 1 spatial_brin_opcinfo(internal),
  FUNCTION 2 spatial_brin_2d_add_value(internal, internal, internal, internal),
  FUNCTION 3 spatial_brin_2d_consistent(internal, internal, internal),
  FUNCTION 4 spatial_brin_2d_union(internal, internal, internal);
COMMENT ON OPERATOR CLASS brin_geometry_inclusion_ops_2d USING brin IS 'Summarizes boxes in X and Y.';

CREATE FUNCTION spatial_brin_3d_add_value(internal, internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_3d_add_value(internal, internal, internal, internal) IS
  'Internal: grows a summary to hold a value.';
CREATE FUNCTION spatial_brin_3d_consistent(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_3d_consistent(internal, internal, internal) IS
  'Internal: tests a summary against a search.';
CREATE FUNCTION spatial_brin_3d_union(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_3d_union(internal, internal, internal) IS 'Internal: grows a summary to hold another.';

CREATE OPERATOR CLASS brin_geometry_inclusion_ops_3d FOR TYPE geometry USING brin AS
  STORAGE spatial_key_3d,
  OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
  OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>,
  OPERATOR 15 &&&, OPERATOR 17 ~~=, OPERATOR 18 ~~, OPERATOR 19 @@,
  OPERATOR 20 &/&, OPERATOR 21 ~==, OPERATOR 22 @>>, OPERATOR 23 <<@,
  FUNCTION 1 spatial_brin_opcinfo(internal),
  FUNCTION 2 spatial_brin_3d_add_value(internal, internal, internal, internal),
  FUNCTION 3 spatial_brin_3d_consistent(internal, internal, internal),
  FUNCTION 4 spatial_brin_3d_union(internal, internal, internal);
COMMENT ON OPERATOR CLASS brin_geometry_inclusion_ops_3d USING brin IS 'Summarizes boxes in X, Y and Z.';

CREATE FUNCTION spatial_brin_nd_add_value(internal, internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_nd_add_value(internal, internal, internal, internal) IS
  'Internal: grows a summary to hold a value.';
CREATE FUNCTION spatial_brin_nd_consistent(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_nd_consistent(internal, internal, internal) IS
  'Internal: tests a summary against a search.';
CREATE FUNCTION spatial_brin_nd_union(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_nd_union(internal, internal, internal) IS 'Internal: grows a summary to hold another.';

CREATE OPERATOR CLASS brin_geometry_inclusion_ops_4d FOR TYPE geometry USING brin AS
  STORAGE spatial_key_nd,
  OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
  OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>,
  OPERATOR 15 &&&, OPERATOR 17 ~~=, OPERATOR 18 ~~, OPERATOR 19 @@,
  OPERATOR 20 &/&, OPERATOR 21 ~==, OPERATOR 22 @>>, OPERATOR 23 <<@,
  FUNCTION 1 spatial_brin_opcinfo(internal),
  FUNCTION 2 spatial_brin_nd_add_value(internal, internal, internal, internal),
  FUNCTION 3 spatial_brin_nd_consistent(internal, internal, internal),
  FUNCTION 4 spatial_brin_nd_union(internal, internal, internal);
COMMENT ON OPERATOR CLASS brin_geometry_inclusion_ops_4d USING brin IS 'Summarizes boxes in X, Y, Z and M.';

CREATE FUNCTION spatial_brin_globe_add_value(internal, internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_globe_add_value(internal, internal, internal, internal) IS
  'Internal: grows a summary to hold a value.';
CREATE FUNCTION spatial_brin_globe_consistent(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_globe_consistent(internal, internal, internal) IS
  'Internal: tests a summary against a search.';
CREATE FUNCTION spatial_brin_globe_union(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_globe_union(internal, internal, internal) IS
  'Internal: grows a summary to hold another.';

CREATE OPERATOR CLASS brin_geography_inclusion_ops DEFAULT FOR TYPE geography USING brin AS
  STORAGE spatial_key_globe,
  OPERATOR 3 &&,
  OPERATOR 6 &&=,
  FUNCTION 1 spatial_brin_opcinfo(internal),
  FUNCTION 2 spatial_brin_globe_add_value(internal, internal, internal, internal),
  FUNCTION 3 spatial_brin_globe_consistent(internal, internal, internal),
  FUNCTION 4 spatial_brin_globe_union(internal, internal, internal);
COMMENT ON OPERATOR CLASS brin_geography_inclusion_ops USING brin IS 'Summarizes geocentric boxes around shapes on the globe.';
