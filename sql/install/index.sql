-- Operators and indexes: comparisons of bounding boxes, which ignore SRIDs. Most round outward to single precision.

CREATE FUNCTION geometry_overlaps(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_overlaps(geometry, geometry) IS 'Internal: the operator &&.';
CREATE OPERATOR && (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_overlaps, COMMUTATOR = &&,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR && (geometry, geometry) IS $$Whether the boxes share a point.
Example: 'LINESTRING(0 0,2 2)'::geometry && 'POINT(2 0)' => t$$;

CREATE FUNCTION geometry_contains(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_contains(geometry, geometry) IS 'Internal: the operator ~.';
CREATE OPERATOR ~ (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_contains, COMMUTATOR = @,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR ~ (geometry, geometry) IS $$Whether the first box contains the second.
Example: 'LINESTRING(0 0,2 2)'::geometry ~ 'POINT(2 0)' => t$$;

CREATE FUNCTION geometry_within(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_within(geometry, geometry) IS 'Internal: the operator @.';
CREATE OPERATOR @ (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_within, COMMUTATOR = ~,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR @ (geometry, geometry) IS $$Whether the first box lies within the second.
Example: 'POINT(2 0)'::geometry @ 'LINESTRING(0 0,2 2)' => t$$;

CREATE FUNCTION geometry_same(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_same(geometry, geometry) IS 'Internal: the operator ~=.';
CREATE OPERATOR ~= (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_same, COMMUTATOR = ~=,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR ~= (geometry, geometry) IS $$Whether the boxes are the same. Those of two empty geometries are.
Example: 'LINESTRING(0 2,2 0)'::geometry ~= 'LINESTRING(0 0,2 2)' => t$$;

CREATE FUNCTION geometry_left(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
COMMENT ON FUNCTION geometry_left(geometry, geometry) IS 'Internal: the operator <<.';
CREATE OPERATOR << (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_left, COMMUTATOR = >>,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR << (geometry, geometry) IS $$Whether the first box lies wholly left of the second.
Example: 'POINT(0 0)'::geometry << 'POINT(1 0)' => t$$;

CREATE FUNCTION geometry_right(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
COMMENT ON FUNCTION geometry_right(geometry, geometry) IS 'Internal: the operator >>.';
CREATE OPERATOR >> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_right, COMMUTATOR = <<,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR >> (geometry, geometry) IS $$Whether the first box lies wholly right of the second.
Example: 'POINT(1 0)'::geometry >> 'POINT(0 0)' => t$$;

CREATE FUNCTION geometry_below(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
COMMENT ON FUNCTION geometry_below(geometry, geometry) IS 'Internal: the operator <<|.';
CREATE OPERATOR <<| (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_below, COMMUTATOR = |>>,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR <<| (geometry, geometry) IS $$Whether the first box lies wholly below the second.
Example: 'POINT(0 0)'::geometry <<| 'POINT(0 1)' => t$$;

CREATE FUNCTION geometry_above(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
COMMENT ON FUNCTION geometry_above(geometry, geometry) IS 'Internal: the operator |>>.';
CREATE OPERATOR |>> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_above, COMMUTATOR = <<|,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR |>> (geometry, geometry) IS $$Whether the first box lies wholly above the second.
Example: 'POINT(0 1)'::geometry |>> 'POINT(0 0)' => t$$;

CREATE FUNCTION geometry_overleft(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
COMMENT ON FUNCTION geometry_overleft(geometry, geometry) IS 'Internal: the operator &<.';
CREATE OPERATOR &< (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_overleft,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR &< (geometry, geometry) IS $$Whether the first box reaches no further right than the second.
Example: 'POINT(2 0)'::geometry &< 'LINESTRING(0 0,2 2)' => t$$;

CREATE FUNCTION geometry_overright(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
COMMENT ON FUNCTION geometry_overright(geometry, geometry) IS 'Internal: the operator &>.';
CREATE OPERATOR &> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_overright,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR &> (geometry, geometry) IS $$Whether the first box reaches no further left than the second.
Example: 'POINT(2 0)'::geometry &> 'LINESTRING(0 0,2 2)' => t$$;

CREATE FUNCTION geometry_overbelow(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
COMMENT ON FUNCTION geometry_overbelow(geometry, geometry) IS 'Internal: the operator &<|.';
CREATE OPERATOR &<| (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_overbelow,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR &<| (geometry, geometry) IS $$Whether the first box reaches no higher than the second.
Example: 'POINT(2 0)'::geometry &<| 'LINESTRING(0 0,2 2)' => t$$;

CREATE FUNCTION geometry_overabove(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
COMMENT ON FUNCTION geometry_overabove(geometry, geometry) IS 'Internal: the operator |&>.';
CREATE OPERATOR |&> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_overabove,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR |&> (geometry, geometry) IS $$Whether the first box reaches no lower than the second.
Example: 'POINT(2 0)'::geometry |&> 'LINESTRING(0 0,2 2)' => t$$;

CREATE FUNCTION geometry_overlaps_nd(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_overlaps_nd(geometry, geometry) IS 'Internal: the operator &&&.';
CREATE OPERATOR &&& (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_overlaps_nd, COMMUTATOR = &&&,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR &&& (geometry, geometry) IS $$Whether the boxes share a point in X, Y, and whichever of Z and M both have.
Example: 'POINT Z(1 1 5)'::geometry &&& 'LINESTRING Z(0 0 0,2 2 2)' => f$$;

CREATE FUNCTION geometry_contains_nd(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_contains_nd(geometry, geometry) IS 'Internal: the operator ~~.';
CREATE OPERATOR ~~ (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_contains_nd, COMMUTATOR = @@,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR ~~ (geometry, geometry) IS
$$Whether the first box contains the second in X, Y, and whichever of Z and M both have.
Example: 'LINESTRING Z(0 0 1,2 2 3)'::geometry ~~ 'POINT Z(1 1 5)' => f$$;

CREATE FUNCTION geometry_within_nd(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_within_nd(geometry, geometry) IS 'Internal: the operator @@.';
CREATE OPERATOR @@ (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_within_nd, COMMUTATOR = ~~,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR @@ (geometry, geometry) IS
$$Whether the first box lies within the second in X, Y, and whichever of Z and M both have.
Example: 'POINT(1 1)'::geometry @@ 'LINESTRING Z(0 0 1,2 2 3)' => t$$;

CREATE FUNCTION geometry_same_nd(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_same_nd(geometry, geometry) IS 'Internal: the operator ~~=.';
CREATE OPERATOR ~~= (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_same_nd, COMMUTATOR = ~~=,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR ~~= (geometry, geometry) IS
$$Whether the boxes are the same in X, Y, and whichever of Z and M both have.
Example: 'LINESTRING Z(0 0 1,2 2 3)'::geometry ~~= 'LINESTRING(0 2,2 0)' => t$$;

CREATE FUNCTION geometry_overlaps_3d(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_overlaps_3d(geometry, geometry) IS 'Internal: the operator &/&.';
CREATE OPERATOR &/& (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_overlaps_3d, COMMUTATOR = &/&,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR &/& (geometry, geometry) IS
$$Whether the exact boxes in X, Y and Z share a point. A missing Z is 0.
Example: 'POINT(1 1)'::geometry &/& 'LINESTRING Z(0 0 1,2 2 3)' => f$$;

CREATE FUNCTION geometry_contains_3d(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_contains_3d(geometry, geometry) IS 'Internal: the operator @>>.';
CREATE OPERATOR @>> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_contains_3d, COMMUTATOR = <<@,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR @>> (geometry, geometry) IS
$$Whether the first exact box in X, Y and Z contains the second. A missing Z is 0.
Example: 'LINESTRING Z(0 0 1,2 2 3)'::geometry @>> 'POINT Z(2 0 2)' => t$$;

CREATE FUNCTION geometry_contained_3d(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_contained_3d(geometry, geometry) IS 'Internal: the operator <<@.';
CREATE OPERATOR <<@ (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_contained_3d, COMMUTATOR = @>>,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR <<@ (geometry, geometry) IS
$$Whether the first exact box in X, Y and Z lies within the second. A missing Z is 0.
Example: 'POINT Z(2 0 2)'::geometry <<@ 'LINESTRING Z(0 0 1,2 2 3)' => t$$;

CREATE FUNCTION geometry_same_3d(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_same_3d(geometry, geometry) IS 'Internal: the operator ~==.';
CREATE OPERATOR ~== (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_same_3d, COMMUTATOR = ~==,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR ~== (geometry, geometry) IS
$$Whether the exact boxes in X, Y and Z are the same. A missing Z is 0.
Example: 'POINT(1 1)'::geometry ~== 'POINT ZM(1 1 0 7)' => t$$;

CREATE FUNCTION geometry_distance_box(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_distance_box(geometry, geometry) IS 'Internal: the operator <#>.';
CREATE OPERATOR <#> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_distance_box, COMMUTATOR = <#>);
COMMENT ON OPERATOR <#> (geometry, geometry) IS $$The distance between the boxes, or NULL if one is empty.
Example: 'LINESTRING(0 1,1 0)'::geometry <#> 'POINT(4 5)' => 5$$;

CREATE FUNCTION geometry_distance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_distance(geometry, geometry) IS 'Internal: the operator <->.';
CREATE OPERATOR <-> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_distance, COMMUTATOR = <->);
COMMENT ON OPERATOR <-> (geometry, geometry) IS $$ST_Distance, which checks SRIDs, in the form that lets an index find the nearest rows first.
Example: 'POINT(0 0)'::geometry <-> 'POINT(3 4)' => 5$$;

CREATE FUNCTION geometry_distance_nd(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_distance_nd(geometry, geometry) IS 'Internal: the operator <<->>.';
CREATE OPERATOR <<->> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_distance_nd, COMMUTATOR = <<->>);
COMMENT ON OPERATOR <<->> (geometry, geometry) IS $$ST_3DDistance, with the gap between their ranges of M as a further axis if both have M.
Example: 'POINT Z(0 0 0)'::geometry <<->> 'POINT Z(3 4 12)' => 13$$;

CREATE TYPE spatial_key_2d;
CREATE FUNCTION spatial_key_2d_in(cstring) RETURNS spatial_key_2d
  AS 'MODULE_PATHNAME', 'spatial_key_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_key_2d_in(cstring) IS 'Internal: refuses, since keys have no text.';
CREATE FUNCTION spatial_key_2d_out(spatial_key_2d) RETURNS cstring
  AS 'MODULE_PATHNAME', 'spatial_key_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_key_2d_out(spatial_key_2d) IS 'Internal: refuses, since keys have no text.';
CREATE TYPE spatial_key_2d (INPUT = spatial_key_2d_in, OUTPUT = spatial_key_2d_out, INTERNALLENGTH = 16);
COMMENT ON TYPE spatial_key_2d IS 'Internal: the key of an index.';

CREATE FUNCTION geometry_gist_2d_consistent(internal, geometry, smallint, oid, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_2d_consistent(internal, geometry, smallint, oid, internal) IS
  'Internal: tests a key against a search.';
CREATE FUNCTION geometry_gist_2d_union(internal, internal) RETURNS spatial_key_2d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_2d_union(internal, internal) IS 'Internal: makes the key that holds others.';
CREATE FUNCTION geometry_gist_2d_compress(internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_2d_compress(internal) IS 'Internal: makes the key of a value.';
CREATE FUNCTION geometry_gist_2d_penalty(internal, internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_2d_penalty(internal, internal, internal) IS
  'Internal: prices adding a key to a page.';
CREATE FUNCTION geometry_gist_2d_picksplit(internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_2d_picksplit(internal, internal) IS 'Internal: divides a full page.';
CREATE FUNCTION geometry_gist_2d_same(spatial_key_2d, spatial_key_2d, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_2d_same(spatial_key_2d, spatial_key_2d, internal) IS 'Internal: compares two keys.';
CREATE FUNCTION geometry_gist_2d_distance(internal, geometry, smallint, oid, internal) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_2d_distance(internal, geometry, smallint, oid, internal) IS
  'Internal: bounds the distance to a key from below.';
CREATE FUNCTION geometry_gist_2d_sortsupport(internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_2d_sortsupport(internal) IS 'Internal: orders keys for a sorted build.';

CREATE OPERATOR CLASS gist_geometry_ops_2d DEFAULT FOR TYPE geometry USING gist AS
  STORAGE spatial_key_2d,
  OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
  OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>,
  OPERATOR 13 <-> FOR ORDER BY pg_catalog.float_ops,
  OPERATOR 14 <#> FOR ORDER BY pg_catalog.float_ops,
  FUNCTION 1 geometry_gist_2d_consistent(internal, geometry, smallint, oid, internal),
  FUNCTION 2 geometry_gist_2d_union(internal, internal),
  FUNCTION 3 geometry_gist_2d_compress(internal),
  FUNCTION 5 geometry_gist_2d_penalty(internal, internal, internal),
  FUNCTION 6 geometry_gist_2d_picksplit(internal, internal),
  FUNCTION 7 geometry_gist_2d_same(spatial_key_2d, spatial_key_2d, internal),
  FUNCTION 8 geometry_gist_2d_distance(internal, geometry, smallint, oid, internal),
  FUNCTION 11 geometry_gist_2d_sortsupport(internal);
COMMENT ON OPERATOR CLASS gist_geometry_ops_2d USING gist IS 'Indexes boxes in X and Y.';

CREATE TYPE spatial_key_3d;
CREATE FUNCTION spatial_key_3d_in(cstring) RETURNS spatial_key_3d
  AS 'MODULE_PATHNAME', 'spatial_key_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_key_3d_in(cstring) IS 'Internal: refuses, since keys have no text.';
CREATE FUNCTION spatial_key_3d_out(spatial_key_3d) RETURNS cstring
  AS 'MODULE_PATHNAME', 'spatial_key_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_key_3d_out(spatial_key_3d) IS 'Internal: refuses, since keys have no text.';
CREATE TYPE spatial_key_3d (INPUT = spatial_key_3d_in, OUTPUT = spatial_key_3d_out, INTERNALLENGTH = 24);
COMMENT ON TYPE spatial_key_3d IS 'Internal: the key of an index.';

CREATE TYPE spatial_key_nd;
CREATE FUNCTION spatial_key_nd_in(cstring) RETURNS spatial_key_nd
  AS 'MODULE_PATHNAME', 'spatial_key_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_key_nd_in(cstring) IS 'Internal: refuses, since keys have no text.';
CREATE FUNCTION spatial_key_nd_out(spatial_key_nd) RETURNS cstring
  AS 'MODULE_PATHNAME', 'spatial_key_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_key_nd_out(spatial_key_nd) IS 'Internal: refuses, since keys have no text.';
CREATE TYPE spatial_key_nd (INPUT = spatial_key_nd_in, OUTPUT = spatial_key_nd_out, INTERNALLENGTH = 32);
COMMENT ON TYPE spatial_key_nd IS 'Internal: the key of an index.';

CREATE FUNCTION geometry_gist_nd_consistent(internal, geometry, smallint, oid, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_nd_consistent(internal, geometry, smallint, oid, internal) IS
  'Internal: tests a key against a search.';
CREATE FUNCTION geometry_gist_nd_union(internal, internal) RETURNS spatial_key_nd
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_nd_union(internal, internal) IS 'Internal: makes the key that holds others.';
CREATE FUNCTION geometry_gist_nd_compress(internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_nd_compress(internal) IS 'Internal: makes the key of a value.';
CREATE FUNCTION geometry_gist_nd_penalty(internal, internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_nd_penalty(internal, internal, internal) IS
  'Internal: prices adding a key to a page.';
CREATE FUNCTION geometry_gist_nd_picksplit(internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_nd_picksplit(internal, internal) IS 'Internal: divides a full page.';
CREATE FUNCTION geometry_gist_nd_same(spatial_key_nd, spatial_key_nd, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_nd_same(spatial_key_nd, spatial_key_nd, internal) IS 'Internal: compares two keys.';
CREATE FUNCTION geometry_gist_nd_distance(internal, geometry, smallint, oid, internal) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_nd_distance(internal, geometry, smallint, oid, internal) IS
  'Internal: bounds the distance to a key from below.';
CREATE FUNCTION geometry_gist_nd_sortsupport(internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gist_nd_sortsupport(internal) IS 'Internal: orders keys for a sorted build.';

CREATE OPERATOR CLASS gist_geometry_ops_nd FOR TYPE geometry USING gist AS
  STORAGE spatial_key_nd,
  OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
  OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>,
  OPERATOR 13 <-> FOR ORDER BY pg_catalog.float_ops,
  OPERATOR 14 <#> FOR ORDER BY pg_catalog.float_ops,
  OPERATOR 15 &&&,
  OPERATOR 16 <<->> FOR ORDER BY pg_catalog.float_ops,
  FUNCTION 1 geometry_gist_nd_consistent(internal, geometry, smallint, oid, internal),
  FUNCTION 2 geometry_gist_nd_union(internal, internal),
  FUNCTION 3 geometry_gist_nd_compress(internal),
  FUNCTION 5 geometry_gist_nd_penalty(internal, internal, internal),
  FUNCTION 6 geometry_gist_nd_picksplit(internal, internal),
  FUNCTION 7 geometry_gist_nd_same(spatial_key_nd, spatial_key_nd, internal),
  FUNCTION 8 geometry_gist_nd_distance(internal, geometry, smallint, oid, internal),
  FUNCTION 11 geometry_gist_nd_sortsupport(internal);
ALTER OPERATOR FAMILY gist_geometry_ops_nd USING gist ADD
  OPERATOR 17 ~~= (geometry, geometry), OPERATOR 18 ~~ (geometry, geometry), OPERATOR 19 @@ (geometry, geometry),
  OPERATOR 20 &/& (geometry, geometry), OPERATOR 21 ~== (geometry, geometry),
  OPERATOR 22 @>> (geometry, geometry), OPERATOR 23 <<@ (geometry, geometry);
COMMENT ON OPERATOR CLASS gist_geometry_ops_nd USING gist IS 'Indexes boxes in X, Y, Z and M, for &&& and <<->> as well.';
