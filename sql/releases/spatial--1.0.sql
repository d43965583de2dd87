\echo Use "CREATE EXTENSION spatial" to load this file. \quit
-- The geometry type: its input and output, modifiers, casts, equality and order.

CREATE TYPE geometry;

CREATE FUNCTION geometry_in(cstring, oid, integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geometry_in(cstring, oid, integer) IS 'Internal: reads the text form.';
CREATE FUNCTION geometry_out(geometry) RETURNS cstring
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geometry_out(geometry) IS 'Internal: prints the text form.';
CREATE FUNCTION geometry_recv(internal, oid, integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geometry_recv(internal, oid, integer) IS 'Internal: reads the binary form.';
CREATE FUNCTION geometry_send(geometry) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geometry_send(geometry) IS 'Internal: writes the binary form.';
CREATE FUNCTION geometry_typmod_in(cstring[]) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_typmod_in(cstring[]) IS 'Internal: reads a type modifier.';
CREATE FUNCTION geometry_typmod_out(integer) RETURNS cstring
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_typmod_out(integer) IS 'Internal: prints a type modifier.';

CREATE TYPE geometry (
  INPUT = geometry_in, OUTPUT = geometry_out, RECEIVE = geometry_recv, SEND = geometry_send,
  TYPMOD_IN = geometry_typmod_in, TYPMOD_OUT = geometry_typmod_out,
  INTERNALLENGTH = VARIABLE, ALIGNMENT = double, STORAGE = external, DELIMITER = ':'
);
COMMENT ON TYPE geometry IS $$A shape in the plane. Reads WKT, EWKT, hex WKB and GeoJSON, and prints as hex EWKB.
A column can fix the type, the ordinates and the SRID, as in geometry(PointZ, 4326).
Example: ST_AsEWKT('POINT(1 2)'::geometry(Point, 4326)) => SRID=4326;POINT(1 2)$$;

CREATE FUNCTION geometry(geometry, integer, boolean) RETURNS geometry
  AS 'MODULE_PATHNAME', 'geometry_enforce_typmod' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry(geometry, integer, boolean) IS $$The cast that applies a type modifier.$$;
CREATE CAST (geometry AS geometry) WITH FUNCTION geometry(geometry, integer, boolean) AS IMPLICIT;

CREATE FUNCTION geometry(text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromewkt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geometry(text) IS $$The cast from WKT, EWKT, hex WKB or GeoJSON.$$;
CREATE CAST (text AS geometry) WITH FUNCTION geometry(text) AS IMPLICIT;

CREATE FUNCTION text(geometry) RETURNS text
  AS 'MODULE_PATHNAME', 'st_ashexewkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION text(geometry) IS $$The cast to hex EWKB.
Example: ST_Point(1, 2)::text => 0101000000000000000000F03F0000000000000040$$;
CREATE CAST (geometry AS text) WITH FUNCTION text(geometry) AS IMPLICIT;

CREATE FUNCTION geometry(bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geometry(bytea) IS $$The cast from WKB or EWKB.$$;
CREATE CAST (bytea AS geometry) WITH FUNCTION geometry(bytea) AS IMPLICIT;

CREATE FUNCTION bytea(geometry) RETURNS bytea
  AS 'MODULE_PATHNAME', 'st_asewkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION bytea(geometry) IS $$The cast to EWKB.
Example: ST_Point(1, 2)::bytea => \x0101000000000000000000f03f0000000000000040$$;
CREATE CAST (geometry AS bytea) WITH FUNCTION bytea(geometry) AS IMPLICIT;

CREATE FUNCTION geometry_eq(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_eq(geometry, geometry) IS 'Internal: the operator =.';
CREATE FUNCTION geometry_ne(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_ne(geometry, geometry) IS 'Internal: the operator <>.';
CREATE FUNCTION geometry_lt(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_lt(geometry, geometry) IS 'Internal: the operator <.';
CREATE FUNCTION geometry_le(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_le(geometry, geometry) IS 'Internal: the operator <=.';
CREATE FUNCTION geometry_gt(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_gt(geometry, geometry) IS 'Internal: the operator >.';
CREATE FUNCTION geometry_ge(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_ge(geometry, geometry) IS 'Internal: the operator >=.';
CREATE FUNCTION geometry_cmp(geom1 geometry, geom2 geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_cmp(geometry, geometry) IS 'Internal: compares two values for a B-tree.';
CREATE FUNCTION geometry_sortsupport(internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_sortsupport(internal) IS 'Internal: speeds up sorting.';
CREATE FUNCTION geometry_hash(geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_hash(geometry) IS 'Internal: hashes a value.';
CREATE FUNCTION geometry_hash_extended(geometry, bigint) RETURNS bigint
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_hash_extended(geometry, bigint) IS 'Internal: hashes a value with a seed.';

CREATE OPERATOR = (
  LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_eq,
  COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
COMMENT ON OPERATOR = (geometry, geometry) IS $$Whether the SRID, the structure and every bit of the coordinates are the same.
ST_Equals compares point sets instead.
Example: 'LINESTRING(0 0,1 1)'::geometry = 'LINESTRING(1 1,0 0)'::geometry => f$$;

CREATE OPERATOR <> (
  LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_ne,
  COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
COMMENT ON OPERATOR <> (geometry, geometry) IS $$The opposite of =.
Example: ST_Point(1, 2) <> ST_Point(1, 2, 4326) => t$$;

CREATE OPERATOR < (
  LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_lt,
  COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
COMMENT ON OPERATOR < (geometry, geometry) IS $$The sort order, which follows a Hilbert curve and so keeps neighbours together.
Example: 'POINT EMPTY'::geometry < 'POINT(1 2)'::geometry => t$$;

CREATE OPERATOR <= (
  LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_le,
  COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
COMMENT ON OPERATOR <= (geometry, geometry) IS $$Sorts before, or is the same.
Example: ST_Point(1, 2) <= ST_Point(1, 2) => t$$;

CREATE OPERATOR > (
  LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_gt,
  COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
COMMENT ON OPERATOR > (geometry, geometry) IS $$Sorts after.
Example: ST_Point(1, 2) > 'POINT EMPTY' => t$$;

CREATE OPERATOR >= (
  LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_ge,
  COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);
COMMENT ON OPERATOR >= (geometry, geometry) IS $$Sorts after, or is the same.
Example: ST_Point(1, 2) >= ST_Point(1, 2) => t$$;

CREATE OPERATOR CLASS btree_geometry_ops DEFAULT FOR TYPE geometry USING btree AS
  OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
  FUNCTION 1 geometry_cmp(geometry, geometry),
  FUNCTION 2 geometry_sortsupport(internal);

CREATE OPERATOR CLASS hash_geometry_ops DEFAULT FOR TYPE geometry USING hash AS
  OPERATOR 1 =,
  FUNCTION 1 geometry_hash(geometry),
  FUNCTION 2 geometry_hash_extended(geometry, bigint);
-- Bounding boxes: the types box2d and box3d, which hold exact doubles.

CREATE TYPE box2d;
CREATE FUNCTION box2d_in(cstring) RETURNS box2d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION box2d_in(cstring) IS 'Internal: reads the text form.';
CREATE FUNCTION box2d_out(box2d) RETURNS cstring
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION box2d_out(box2d) IS 'Internal: prints the text form.';
CREATE TYPE box2d (INPUT = box2d_in, OUTPUT = box2d_out, INTERNALLENGTH = 32, ALIGNMENT = double);
COMMENT ON TYPE box2d IS $$A rectangle with no SRID, written BOX(0 0,20 10).$$;

CREATE TYPE box3d;
CREATE FUNCTION box3d_in(cstring) RETURNS box3d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION box3d_in(cstring) IS 'Internal: reads the text form.';
CREATE FUNCTION box3d_out(box3d) RETURNS cstring
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION box3d_out(box3d) IS 'Internal: prints the text form.';
CREATE TYPE box3d (INPUT = box3d_in, OUTPUT = box3d_out, INTERNALLENGTH = 56, ALIGNMENT = double);
COMMENT ON TYPE box3d IS $$A box in X, Y and Z, written BOX3D(0 0 0,3 4 12). It keeps an SRID, which its text omits.$$;

CREATE FUNCTION Box2D(geometry) RETURNS box2d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION Box2D(geometry) IS $$The box in X and Y, or NULL for an empty geometry.
Example: Box2D('LINESTRING Z(1 5 2,3 4 9)'::geometry) => BOX(1 4,3 5)$$;
CREATE CAST (geometry AS box2d) WITH FUNCTION Box2D(geometry) AS IMPLICIT;

CREATE FUNCTION Box3D(geometry) RETURNS box3d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION Box3D(geometry) IS $$The box in X, Y and Z, or NULL for an empty geometry. A missing Z is 0.
Example: Box3D('LINESTRING Z(1 5 2,3 4 9)'::geometry) => BOX3D(1 4 2,3 5 9)$$;
CREATE CAST (geometry AS box3d) WITH FUNCTION Box3D(geometry) AS IMPLICIT;

CREATE FUNCTION Box2D(box3d) RETURNS box2d
  AS 'MODULE_PATHNAME', 'box2d_box3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION Box2D(box3d) IS $$The cast that drops Z.$$;
CREATE CAST (box3d AS box2d) WITH FUNCTION Box2D(box3d) AS IMPLICIT;

CREATE FUNCTION Box3D(box2d) RETURNS box3d
  AS 'MODULE_PATHNAME', 'box3d_box2d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION Box3D(box2d) IS $$The cast that adds a Z of 0.$$;
CREATE CAST (box2d AS box3d) WITH FUNCTION Box3D(box2d) AS IMPLICIT;

CREATE FUNCTION box(box3d) RETURNS box
  AS 'MODULE_PATHNAME', 'box_box3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION box(box3d) IS $$The cast to PostgreSQL's own box.$$;
CREATE CAST (box3d AS box) WITH FUNCTION box(box3d) AS IMPLICIT;

CREATE FUNCTION geometry(box2d) RETURNS geometry
  AS 'MODULE_PATHNAME', 'geometry_box2d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry(box2d) IS $$The cast to a polygon, or the line or point that it collapses to.$$;
CREATE CAST (box2d AS geometry) WITH FUNCTION geometry(box2d) AS IMPLICIT;

CREATE FUNCTION geometry(box3d) RETURNS geometry
  AS 'MODULE_PATHNAME', 'geometry_box3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry(box3d) IS $$The cast to a closed surface, or the shape that it collapses to.$$;
CREATE CAST (box3d AS geometry) WITH FUNCTION geometry(box3d) AS IMPLICIT;

CREATE FUNCTION ST_XMin(box box3d) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_XMin(box3d) IS $$The least X of a box or a geometry.
Example: ST_XMin('LINESTRING Z(1 5 2,3 4 9)'::geometry) => 1$$;

CREATE FUNCTION ST_XMax(box box3d) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_XMax(box3d) IS $$The greatest X of a box or a geometry.
Example: ST_XMax('LINESTRING Z(1 5 2,3 4 9)'::geometry) => 3$$;

CREATE FUNCTION ST_YMin(box box3d) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_YMin(box3d) IS $$The least Y of a box or a geometry.
Example: ST_YMin('LINESTRING Z(1 5 2,3 4 9)'::geometry) => 4$$;

CREATE FUNCTION ST_YMax(box box3d) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_YMax(box3d) IS $$The greatest Y of a box or a geometry.
Example: ST_YMax('LINESTRING Z(1 5 2,3 4 9)'::geometry) => 5$$;

CREATE FUNCTION ST_ZMin(box box3d) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_ZMin(box3d) IS $$The least Z of a box or a geometry.
Example: ST_ZMin('LINESTRING Z(1 5 2,3 4 9)'::geometry) => 2$$;

CREATE FUNCTION ST_ZMax(box box3d) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_ZMax(box3d) IS $$The greatest Z of a box or a geometry.
Example: ST_ZMax('LINESTRING Z(1 5 2,3 4 9)'::geometry) => 9$$;

CREATE FUNCTION ST_MakeBox2D(geom1 geometry, geom2 geometry) RETURNS box2d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MakeBox2D(geometry, geometry) IS $$The box with two points as opposite corners.
Example: ST_MakeBox2D('POINT(3 0)', 'POINT(1 2)') => BOX(1 0,3 2)$$;

CREATE FUNCTION ST_3DMakeBox(geom1 geometry, geom2 geometry) RETURNS box3d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_3DMakeBox(geometry, geometry) IS $$The 3D box with two points as opposite corners.
Example: ST_3DMakeBox('POINT(0 0 0)', 'POINT(1 2 3)') => BOX3D(0 0 0,1 2 3)$$;

CREATE FUNCTION ST_Expand(geom geometry, distance float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Expand(geometry, float8) IS
$$The bounding box as a polygon, grown by a distance on every side.
A negative distance shrinks it, and can leave it empty.
Example: ST_AsText(ST_Expand('POINT(1 1)'::geometry, 1)) => POLYGON((0 0,0 2,2 2,2 0,0 0))$$;

CREATE FUNCTION ST_Expand(geom geometry, dx float8, dy float8, dz float8 DEFAULT 0, dm float8 DEFAULT 0)
  RETURNS geometry AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Expand(geometry, float8, float8, float8, float8) IS
$$The same, with a distance for each axis.$$;

CREATE FUNCTION ST_Expand(box box2d, distance float8) RETURNS box2d
  AS 'MODULE_PATHNAME', 'st_expand_box2d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Expand(box2d, float8) IS $$A box grown on every side, or NULL if it shrinks away.$$;

CREATE FUNCTION ST_Expand(box box2d, dx float8, dy float8) RETURNS box2d
  AS 'MODULE_PATHNAME', 'st_expand_box2d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Expand(box2d, float8, float8) IS $$The same, with a distance for each axis.$$;

CREATE FUNCTION ST_Expand(box box3d, distance float8) RETURNS box3d
  AS 'MODULE_PATHNAME', 'st_expand_box3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Expand(box3d, float8) IS $$A 3D box grown on every side, or NULL if it shrinks away.$$;

CREATE FUNCTION ST_Expand(box box3d, dx float8, dy float8, dz float8 DEFAULT 0) RETURNS box3d
  AS 'MODULE_PATHNAME', 'st_expand_box3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Expand(box3d, float8, float8, float8) IS $$The same, with a distance for each axis.$$;

CREATE FUNCTION ST_CombineBBox(box box2d, geom geometry) RETURNS box2d
  AS 'MODULE_PATHNAME', 'st_combinebbox_box2d' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_CombineBBox(box2d, geometry) IS $$The box of both, passing over NULL and empty ones.
Example: ST_CombineBBox('BOX(0 0,1 1)'::box2d, 'POINT(2 3)'::geometry) => BOX(0 0,2 3)$$;

CREATE FUNCTION ST_CombineBBox(box box3d, geom geometry) RETURNS box3d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_CombineBBox(box3d, geometry) IS $$The same in 3D.$$;

CREATE FUNCTION ST_CombineBBox(box1 box3d, box2 box3d) RETURNS box3d
  AS 'MODULE_PATHNAME', 'st_combinebbox_boxes' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ST_CombineBBox(box3d, box3d) IS $$The same for two boxes.$$;

CREATE AGGREGATE ST_Extent(geometry) (
  SFUNC = ST_CombineBBox, STYPE = box3d, COMBINEFUNC = ST_CombineBBox, FINALFUNC = Box2D, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_Extent(geometry) IS $$The box of all the rows, or NULL if each is NULL or empty.
Example: SELECT ST_Extent(g) FROM unnest('{POINT(0 3):POINT(2 1)}'::geometry[]) g => BOX(0 1,2 3)$$;

CREATE AGGREGATE ST_3DExtent(geometry) (
  SFUNC = ST_CombineBBox, STYPE = box3d, COMBINEFUNC = ST_CombineBBox, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_3DExtent(geometry) IS $$The 3D box of all the rows, or NULL if each is NULL or empty.
Example: SELECT ST_3DExtent(g) FROM unnest('{POINT(0 3 5):POINT(2 1)}'::geometry[]) g => BOX3D(0 1 0,2 3 5)$$;
-- The state shared by the aggregates that need all their geometries at once.

CREATE FUNCTION spatial_gather_add(internal, geometry) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_add(internal, geometry) IS 'Internal: adds a row to an aggregate.';
CREATE FUNCTION spatial_gather_add(internal, geometry, float8) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_add(internal, geometry, float8) IS 'Internal: adds a row to an aggregate.';
CREATE FUNCTION spatial_gather_combine(internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_combine(internal, internal) IS 'Internal: merges two states of an aggregate.';
CREATE FUNCTION spatial_gather_serialize(internal) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_serialize(internal) IS 'Internal: packs the state of an aggregate.';
CREATE FUNCTION spatial_gather_deserialize(bytea, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_deserialize(bytea, internal) IS 'Internal: unpacks the state of an aggregate.';
-- Statistics: what ANALYZE learns of a geometry column, and how the planner uses it.

CREATE FUNCTION geometry_analyze(internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c STRICT;
COMMENT ON FUNCTION geometry_analyze(internal) IS 'Internal: gathers the statistics of a column.';
ALTER TYPE geometry SET (ANALYZE = geometry_analyze);

-- A predicate declared with this reaches an index, is estimated from the statistics, and can drive the spatial join.
CREATE FUNCTION spatial_support(internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_support(internal) IS 'Internal: tells the planner about a predicate.';
CREATE FUNCTION spatial_filter_selectivity(internal, oid, internal, integer) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_filter_selectivity(internal, oid, internal, integer) IS 'Internal: estimates the rows that an operator keeps.';
CREATE FUNCTION spatial_join_selectivity(internal, oid, internal, smallint, internal) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_join_selectivity(internal, oid, internal, smallint, internal) IS 'Internal: estimates the pairs that an operator keeps.';

-- ST_DWithin(a, b, r) searches an index on a for a && spatial_reach(b, r).
CREATE FUNCTION spatial_reach(geometry, float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_reach(geometry, float8) IS 'Internal: a value whose box holds all that lies within a distance.';

CREATE FUNCTION ST_EstimatedExtent(schema_name text, table_name text, column_name text, parent_only boolean)
  RETURNS box2d AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_EstimatedExtent(text, text, text, boolean) IS
$$The box of the rows that ANALYZE last sampled, or NULL if it has seen none or row security hides them.
Example: CREATE TABLE stops AS SELECT ST_Point(1, 2) AS geom; ANALYZE stops; SELECT ST_EstimatedExtent('stops', 'geom') => BOX(1 2,1 2)$$;

CREATE FUNCTION ST_EstimatedExtent(schema_name text, table_name text, column_name text) RETURNS box2d
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_EstimatedExtent(text, text, text) IS 'The same, with the table''s children and partitions.';

CREATE FUNCTION ST_EstimatedExtent(table_name text, column_name text) RETURNS box2d
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_EstimatedExtent(text, text) IS 'The same, for a table on the search path.';
-- Operators and indexes: they compare bounding boxes rounded outward to single precision, and ignore SRIDs.

CREATE FUNCTION geometry_overlaps(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_overlaps(geometry, geometry) IS 'Internal: the operator &&.';
CREATE OPERATOR && (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_overlaps, COMMUTATOR = &&,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR && (geometry, geometry) IS $$Whether the boxes share a point.
Example: 'LINESTRING(0 0,2 2)'::geometry && 'POINT(2 0)' => t$$;

CREATE FUNCTION geometry_contains(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_contains(geometry, geometry) IS 'Internal: the operator ~.';
CREATE OPERATOR ~ (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_contains, COMMUTATOR = @,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR ~ (geometry, geometry) IS $$Whether the first box contains the second.
Example: 'LINESTRING(0 0,2 2)'::geometry ~ 'POINT(2 0)' => t$$;

CREATE FUNCTION geometry_within(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_within(geometry, geometry) IS 'Internal: the operator @.';
CREATE OPERATOR @ (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_within, COMMUTATOR = ~,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR @ (geometry, geometry) IS $$Whether the first box lies within the second.
Example: 'POINT(2 0)'::geometry @ 'LINESTRING(0 0,2 2)' => t$$;

CREATE FUNCTION geometry_same(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_same(geometry, geometry) IS 'Internal: the operator ~=.';
CREATE OPERATOR ~= (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_same, COMMUTATOR = ~=,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR ~= (geometry, geometry) IS $$Whether the boxes are the same. Those of two empty geometries are.
Example: 'LINESTRING(0 2,2 0)'::geometry ~= 'LINESTRING(0 0,2 2)' => t$$;

CREATE FUNCTION geometry_left(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_left(geometry, geometry) IS 'Internal: the operator <<.';
CREATE OPERATOR << (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_left, COMMUTATOR = >>,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR << (geometry, geometry) IS $$Whether the first box lies wholly left of the second.
Example: 'POINT(0 0)'::geometry << 'POINT(1 0)' => t$$;

CREATE FUNCTION geometry_right(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_right(geometry, geometry) IS 'Internal: the operator >>.';
CREATE OPERATOR >> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_right, COMMUTATOR = <<,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR >> (geometry, geometry) IS $$Whether the first box lies wholly right of the second.
Example: 'POINT(1 0)'::geometry >> 'POINT(0 0)' => t$$;

CREATE FUNCTION geometry_below(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_below(geometry, geometry) IS 'Internal: the operator <<|.';
CREATE OPERATOR <<| (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_below, COMMUTATOR = |>>,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR <<| (geometry, geometry) IS $$Whether the first box lies wholly below the second.
Example: 'POINT(0 0)'::geometry <<| 'POINT(0 1)' => t$$;

CREATE FUNCTION geometry_above(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_above(geometry, geometry) IS 'Internal: the operator |>>.';
CREATE OPERATOR |>> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_above, COMMUTATOR = <<|,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR |>> (geometry, geometry) IS $$Whether the first box lies wholly above the second.
Example: 'POINT(0 1)'::geometry |>> 'POINT(0 0)' => t$$;

CREATE FUNCTION geometry_overleft(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_overleft(geometry, geometry) IS 'Internal: the operator &<.';
CREATE OPERATOR &< (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_overleft,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR &< (geometry, geometry) IS $$Whether the first box reaches no further right than the second.
Example: 'POINT(2 0)'::geometry &< 'LINESTRING(0 0,2 2)' => t$$;

CREATE FUNCTION geometry_overright(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_overright(geometry, geometry) IS 'Internal: the operator &>.';
CREATE OPERATOR &> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_overright,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR &> (geometry, geometry) IS $$Whether the first box reaches no further left than the second.
Example: 'POINT(2 0)'::geometry &> 'LINESTRING(0 0,2 2)' => t$$;

CREATE FUNCTION geometry_overbelow(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_overbelow(geometry, geometry) IS 'Internal: the operator &<|.';
CREATE OPERATOR &<| (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_overbelow,
  RESTRICT = positionsel, JOIN = positionjoinsel);
COMMENT ON OPERATOR &<| (geometry, geometry) IS $$Whether the first box reaches no higher than the second.
Example: 'POINT(2 0)'::geometry &<| 'LINESTRING(0 0,2 2)' => t$$;

CREATE FUNCTION geometry_overabove(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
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

CREATE FUNCTION geometry_distance_box(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_distance_box(geometry, geometry) IS 'Internal: the operator <#>.';
CREATE OPERATOR <#> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_distance_box, COMMUTATOR = <#>);
COMMENT ON OPERATOR <#> (geometry, geometry) IS $$The distance between the boxes, or NULL if one is empty.
Example: 'LINESTRING(0 1,1 0)'::geometry <#> 'POINT(4 5)' => 5$$;

CREATE FUNCTION geometry_distance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION geometry_distance(geometry, geometry) IS 'Internal: the operator <->.';
CREATE OPERATOR <-> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_distance, COMMUTATOR = <->);
COMMENT ON OPERATOR <-> (geometry, geometry) IS $$ST_Distance, which checks SRIDs, in the form that lets an index find the nearest rows first.
Example: 'POINT(0 0)'::geometry <-> 'POINT(3 4)' => 5$$;

CREATE FUNCTION geometry_distance_nd(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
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
COMMENT ON TYPE spatial_key_2d IS 'Internal: the key of a GiST index.';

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

CREATE TYPE spatial_key_nd;
CREATE FUNCTION spatial_key_nd_in(cstring) RETURNS spatial_key_nd
  AS 'MODULE_PATHNAME', 'spatial_key_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_key_nd_in(cstring) IS 'Internal: refuses, since keys have no text.';
CREATE FUNCTION spatial_key_nd_out(spatial_key_nd) RETURNS cstring
  AS 'MODULE_PATHNAME', 'spatial_key_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_key_nd_out(spatial_key_nd) IS 'Internal: refuses, since keys have no text.';
CREATE TYPE spatial_key_nd (INPUT = spatial_key_nd_in, OUTPUT = spatial_key_nd_out, INTERNALLENGTH = 32);
COMMENT ON TYPE spatial_key_nd IS 'Internal: the key of a GiST index.';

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
COMMENT ON OPERATOR CLASS gist_geometry_ops_nd USING gist IS 'Indexes boxes in X, Y, Z and M, for &&& and <<->> as well.';
-- The geography type: its input and output, modifiers, casts, equality and order.

CREATE TYPE geography;

CREATE FUNCTION geography_in(cstring, oid, integer) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geography_in(cstring, oid, integer) IS 'Internal: reads the text form.';
CREATE FUNCTION geography_out(geography) RETURNS cstring
  AS 'MODULE_PATHNAME', 'geometry_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geography_out(geography) IS 'Internal: prints the text form.';
CREATE FUNCTION geography_recv(internal, oid, integer) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geography_recv(internal, oid, integer) IS 'Internal: reads the binary form.';
CREATE FUNCTION geography_send(geography) RETURNS bytea
  AS 'MODULE_PATHNAME', 'geometry_send' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geography_send(geography) IS 'Internal: writes the binary form.';
CREATE FUNCTION geography_typmod_in(cstring[]) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_typmod_in(cstring[]) IS 'Internal: reads a type modifier.';
CREATE FUNCTION geography_typmod_out(integer) RETURNS cstring
  AS 'MODULE_PATHNAME', 'geometry_typmod_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_typmod_out(integer) IS 'Internal: prints a type modifier.';

CREATE TYPE geography (
  INPUT = geography_in, OUTPUT = geography_out, RECEIVE = geography_recv, SEND = geography_send,
  TYPMOD_IN = geography_typmod_in, TYPMOD_OUT = geography_typmod_out,
  INTERNALLENGTH = VARIABLE, ALIGNMENT = double, STORAGE = external, DELIMITER = ':'
);
COMMENT ON TYPE geography IS $$A shape on the globe, in degrees of longitude and latitude, measured in metres.
It reads and prints as geometry does. Its SRID is 4326 unless it names another.
Example: ST_AsEWKT('POINT(190 10)'::geography) => SRID=4326;POINT(-170 10)$$;

CREATE FUNCTION geography(geography, integer, boolean) RETURNS geography
  AS 'MODULE_PATHNAME', 'geometry_enforce_typmod' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography(geography, integer, boolean) IS $$The cast that applies a type modifier.$$;
CREATE CAST (geography AS geography) WITH FUNCTION geography(geography, integer, boolean) AS IMPLICIT;

CREATE FUNCTION geography(geometry) RETURNS geography
  AS 'MODULE_PATHNAME', 'geography_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geography(geometry) IS $$The cast that reads X as longitude and Y as latitude.$$;
CREATE CAST (geometry AS geography) WITH FUNCTION geography(geometry) AS IMPLICIT;

CREATE FUNCTION geometry(geography) RETURNS geometry
  AS 'MODULE_PATHNAME', 'geometry_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geometry(geography) IS $$The cast that keeps the coordinates and the SRID.$$;
CREATE CAST (geography AS geometry) WITH FUNCTION geometry(geography);

CREATE FUNCTION geography(bytea) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_geogfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geography(bytea) IS $$The cast from WKB or EWKB.$$;
CREATE CAST (bytea AS geography) WITH FUNCTION geography(bytea) AS IMPLICIT;

CREATE FUNCTION bytea(geography) RETURNS bytea
  AS 'MODULE_PATHNAME', 'st_asewkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION bytea(geography) IS $$The cast to EWKB.$$;
CREATE CAST (geography AS bytea) WITH FUNCTION bytea(geography) AS IMPLICIT;

CREATE FUNCTION geography_eq(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'geometry_eq' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_eq(geography, geography) IS 'Internal: the operator =.';
CREATE FUNCTION geography_ne(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'geometry_ne' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_ne(geography, geography) IS 'Internal: the operator <>.';
CREATE FUNCTION geography_lt(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'geometry_lt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_lt(geography, geography) IS 'Internal: the operator <.';
CREATE FUNCTION geography_le(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'geometry_le' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_le(geography, geography) IS 'Internal: the operator <=.';
CREATE FUNCTION geography_gt(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'geometry_gt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_gt(geography, geography) IS 'Internal: the operator >.';
CREATE FUNCTION geography_ge(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'geometry_ge' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_ge(geography, geography) IS 'Internal: the operator >=.';
CREATE FUNCTION geography_cmp(geog1 geography, geog2 geography) RETURNS integer
  AS 'MODULE_PATHNAME', 'geometry_cmp' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_cmp(geography, geography) IS 'Internal: compares two values for a B-tree.';
CREATE FUNCTION geography_sortsupport(internal) RETURNS void
  AS 'MODULE_PATHNAME', 'geometry_sortsupport' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_sortsupport(internal) IS 'Internal: speeds up sorting.';
CREATE FUNCTION geography_hash(geography) RETURNS integer
  AS 'MODULE_PATHNAME', 'geometry_hash' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_hash(geography) IS 'Internal: hashes a value.';
CREATE FUNCTION geography_hash_extended(geography, bigint) RETURNS bigint
  AS 'MODULE_PATHNAME', 'geometry_hash_extended' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_hash_extended(geography, bigint) IS 'Internal: hashes a value with a seed.';

CREATE OPERATOR = (
  LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_eq,
  COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES
);
COMMENT ON OPERATOR = (geography, geography) IS $$Whether the SRID, the structure and every bit of the coordinates are the same.$$;

CREATE OPERATOR <> (
  LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_ne,
  COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel
);
COMMENT ON OPERATOR <> (geography, geography) IS $$The opposite of =.$$;

CREATE OPERATOR < (
  LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_lt,
  COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel
);
COMMENT ON OPERATOR < (geography, geography) IS $$The sort order, which follows a Hilbert curve through first vertices.$$;

CREATE OPERATOR <= (
  LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_le,
  COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel
);
COMMENT ON OPERATOR <= (geography, geography) IS $$Sorts before, or is the same.$$;

CREATE OPERATOR > (
  LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_gt,
  COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel
);
COMMENT ON OPERATOR > (geography, geography) IS $$Sorts after.$$;

CREATE OPERATOR >= (
  LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_ge,
  COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel
);
COMMENT ON OPERATOR >= (geography, geography) IS $$Sorts after, or is the same.$$;

CREATE OPERATOR CLASS btree_geography_ops DEFAULT FOR TYPE geography USING btree AS
  OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
  FUNCTION 1 geography_cmp(geography, geography),
  FUNCTION 2 geography_sortsupport(internal);

CREATE OPERATOR CLASS hash_geography_ops DEFAULT FOR TYPE geography USING hash AS
  OPERATOR 1 =,
  FUNCTION 1 geography_hash(geography),
  FUNCTION 2 geography_hash_extended(geography, bigint);
-- Accessors: what a geometry is, and the parts that it is made of.

CREATE FUNCTION GeometryType(geom geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION GeometryType(geometry) IS $$The type in capitals, with an M if there is M but no Z.
Example: GeometryType('LINESTRING M(0 0 1,1 1 2)'::geometry) => LINESTRINGM$$;

CREATE FUNCTION ST_GeometryType(geom geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_GeometryType(geometry) IS $$The type, with the prefix ST_.
Example: ST_GeometryType('LINESTRING(0 0,1 1)') => ST_LineString$$;

CREATE FUNCTION ST_SRID(geom geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_SRID(geometry) IS $$The number of the reference system, or 0 if it is unknown.
Example: ST_SRID('SRID=4326;POINT(1 2)'::geometry) => 4326$$;

CREATE FUNCTION ST_IsEmpty(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_IsEmpty(geometry) IS $$Whether there is no vertex at all.
Example: ST_IsEmpty('GEOMETRYCOLLECTION(POINT EMPTY)') => t$$;

CREATE FUNCTION ST_IsCollection(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_IsCollection(geometry) IS $$Whether the type is one that has members.
Example: ST_IsCollection('MULTIPOINT(1 2)') => t$$;

CREATE FUNCTION ST_NDims(geom geometry) RETURNS smallint
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NDims(geometry) IS $$The number of ordinates in a vertex: 2, 3 or 4.
Example: ST_NDims('POINT M(1 2 3)') => 3$$;

CREATE FUNCTION ST_CoordDim(geometry geometry) RETURNS smallint
  AS 'MODULE_PATHNAME', 'st_ndims' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_CoordDim(geometry) IS $$The standard's name for ST_NDims.
Example: ST_CoordDim('POINT(1 2 3 4)') => 4$$;

CREATE FUNCTION ST_Zmflag(geom geometry) RETURNS smallint
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Zmflag(geometry) IS $$0 for XY, 1 for XYM, 2 for XYZ and 3 for XYZM.
Example: ST_Zmflag('POINT Z(1 2 3)') => 2$$;

CREATE FUNCTION ST_Is3D(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Is3D(geometry) IS $$Whether the vertices have Z.
Example: ST_Is3D('POINT M(1 2 3)') => f$$;

CREATE FUNCTION ST_HasZ(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_is3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_HasZ(geometry) IS $$Another name for ST_Is3D.
Example: ST_HasZ('POINT Z(1 2 3)') => t$$;

CREATE FUNCTION ST_IsMeasured(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_IsMeasured(geometry) IS $$Whether the vertices have M.
Example: ST_IsMeasured('POINT M(1 2 3)') => t$$;

CREATE FUNCTION ST_HasM(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_ismeasured' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_HasM(geometry) IS $$Another name for ST_IsMeasured.
Example: ST_HasM('POINT Z(1 2 3)') => f$$;

CREATE FUNCTION ST_HasArc(geometry geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_HasArc(geometry) IS $$Always false, since circular arcs are refused at input.
Example: ST_HasArc('LINESTRING(0 0,1 1)') => f$$;

CREATE FUNCTION ST_Dimension(geom geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Dimension(geometry) IS
$$0 for points, 1 for lines and 2 for areas: the highest among the members. -1 if the geometry is empty.
Example: ST_Dimension('GEOMETRYCOLLECTION(POINT(0 0),LINESTRING(0 0,1 1))') => 1$$;

CREATE FUNCTION ST_MemSize(geom geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MemSize(geometry) IS
$$The bytes that the value takes, with its index and before any compression.
Example: ST_MemSize('POINT(1 2)') => 24$$;

CREATE FUNCTION ST_IsClosed(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_IsClosed(geometry) IS
$$Whether each line ends at the X and Y where it starts, and each polyhedral surface encloses a solid. False if the
geometry is empty.
Example: ST_IsClosed('LINESTRING(0 0,1 0,1 1,0 0)') => t$$;

CREATE FUNCTION ST_X(point geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_X(geometry) IS $$A point's X, or NULL if it is empty. Other types are refused.
Example: ST_X('POINT(1 2)') => 1$$;

CREATE FUNCTION ST_Y(point geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Y(geometry) IS $$A point's Y, or NULL if it is empty. Other types are refused.
Example: ST_Y('POINT(1 2)') => 2$$;

CREATE FUNCTION ST_Z(point geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Z(geometry) IS $$A point's Z, or NULL if it has none. Other types are refused.
Example: ST_Z('POINT(1 2 3 4)') => 3$$;

CREATE FUNCTION ST_M(point geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_M(geometry) IS $$A point's M, or NULL if it has none. Other types are refused.
Example: ST_M('POINT(1 2 3 4)') => 4$$;

CREATE FUNCTION ST_NPoints(geom geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NPoints(geometry) IS $$The number of vertices. A ring's first counts twice.
Example: ST_NPoints('POLYGON((0 0,1 0,1 1,0 0))') => 4$$;

CREATE FUNCTION ST_NumPoints(line geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumPoints(geometry) IS $$The number of a LineString's vertices. NULL for other types.
Example: ST_NumPoints('LINESTRING(0 0,1 1,2 0)') => 3$$;

CREATE FUNCTION ST_PointN(line geometry, n integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_PointN(geometry, integer) IS
$$A LineString's nth vertex, from 1, or from -1 at the end. NULL if there is none.
Example: ST_AsText(ST_PointN('LINESTRING(0 0,1 1,2 0)', -2)) => POINT(1 1)$$;

CREATE FUNCTION ST_StartPoint(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_StartPoint(geometry) IS $$The first vertex of any geometry. NULL if it is empty.
Example: ST_AsText(ST_StartPoint('LINESTRING(0 0,1 1)')) => POINT(0 0)$$;

CREATE FUNCTION ST_EndPoint(line geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_EndPoint(geometry) IS $$A LineString's last vertex. NULL if it is empty, and for other types.
Example: ST_AsText(ST_EndPoint('LINESTRING(0 0,1 1)')) => POINT(1 1)$$;

CREATE FUNCTION ST_NRings(geom geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NRings(geometry) IS $$The number of shells and holes.
Example: ST_NRings('POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))') => 2$$;

CREATE FUNCTION ST_NumInteriorRings(polygon geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumInteriorRings(geometry) IS
$$The number of holes in a Polygon or Triangle. NULL for other types.
Example: ST_NumInteriorRings('POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))') => 1$$;

CREATE FUNCTION ST_NumInteriorRing(polygon geometry) RETURNS integer
  AS 'MODULE_PATHNAME', 'st_numinteriorrings' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumInteriorRing(geometry) IS $$The standard's name for ST_NumInteriorRings.
Example: ST_NumInteriorRing('POLYGON((0 0,9 0,9 9,0 0))') => 0$$;

CREATE FUNCTION ST_ExteriorRing(polygon geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ExteriorRing(geometry) IS
$$The shell of a Polygon or Triangle, as a line. NULL for other types.
Example: ST_AsText(ST_ExteriorRing('POLYGON((0 0,1 0,1 1,0 0))')) => LINESTRING(0 0,1 0,1 1,0 0)$$;

CREATE FUNCTION ST_InteriorRingN(polygon geometry, n integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_InteriorRingN(geometry, integer) IS
$$A Polygon's nth hole, from 1, as a line. NULL if there is none.
Example: ST_AsText(ST_InteriorRingN('POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))', 1)) => LINESTRING(5 1,8 1,8 4,5 1)$$;

CREATE FUNCTION ST_NumGeometries(geom geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumGeometries(geometry) IS
$$The number of members. 1 for a type without members, and 0 if the geometry is empty.
Example: ST_NumGeometries('MULTIPOINT(1 2,3 4)') => 2$$;

CREATE FUNCTION ST_GeometryN(geom geometry, n integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeometryN(geometry, integer) IS
$$The nth member, from 1. A type without members is its own first. NULL if there is none.
Example: ST_AsText(ST_GeometryN('MULTIPOINT(1 2,3 4)', 2)) => POINT(3 4)$$;

CREATE TYPE geometry_dump AS (path integer[], geom geometry);
COMMENT ON TYPE geometry_dump IS $$A piece of a geometry, and its positions from the outermost member inward.$$;

CREATE FUNCTION ST_Dump(geom geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 10;
COMMENT ON FUNCTION ST_Dump(geometry) IS $$A row for each point, line, polygon or triangle, at any depth.
Example: SELECT ST_AsText(geom) FROM ST_Dump('MULTIPOINT(1 2,3 4)') WHERE path = '{2}' => POINT(3 4)$$;

CREATE FUNCTION ST_DumpPoints(geom geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 10;
COMMENT ON FUNCTION ST_DumpPoints(geometry) IS $$A row for each vertex. Its path lists members, ring and vertex.
Example: SELECT ST_AsText(geom) FROM ST_DumpPoints('POLYGON((0 0,1 0,1 1,0 0))') WHERE path = '{1,3}' => POINT(1 1)$$;

CREATE FUNCTION ST_DumpSegments(geom geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 10;
COMMENT ON FUNCTION ST_DumpSegments(geometry) IS $$A row for each segment, with the path of its first vertex.
Example: SELECT ST_AsText(geom) FROM ST_DumpSegments('LINESTRING(0 0,1 0,1 1)') WHERE path = '{2}' => LINESTRING(1 0,1 1)$$;

CREATE FUNCTION ST_DumpRings(geom geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 10;
COMMENT ON FUNCTION ST_DumpRings(geometry) IS
$$A row for each ring of a Polygon, as a polygon. The shell's path is {0}.
Example: SELECT max(path) FROM ST_DumpRings('POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))') => {1}$$;

CREATE FUNCTION ST_EqualsExact(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_EqualsExact(geometry, geometry) IS
$$Whether both have the same types and the same vertices in the same order, Z and M included.
Example: ST_EqualsExact('LINESTRING(0 0,1 1)', 'LINESTRING(1 1,0 0)') => f$$;

CREATE FUNCTION ST_OrderingEquals(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_equalsexact' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_OrderingEquals(geometry, geometry) IS $$Another name for ST_EqualsExact.
Example: ST_OrderingEquals('LINESTRING(0 0,1 1)', 'LINESTRING(0 0,1 1)') => t$$;
-- Buffer: the points within a distance of a geometry.

CREATE FUNCTION ST_Buffer(geom geometry, radius float8, options text DEFAULT '') RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Buffer(geometry, float8, text) IS $$The points within that distance, or for a negative
one, those of an area that lie deeper. The options are quad_segs=8, endcap=round, flat or square, join=round, mitre or
bevel, mitre_limit=5, and side=both, left or right.
Example: ST_Area(ST_Buffer('LINESTRING(0 0,10 0)'::geometry, 1, 'endcap=square')) => 24$$;

CREATE FUNCTION ST_Buffer(geom geometry, radius float8, quadsegs integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_buffer_segments' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Buffer(geometry, float8, integer) IS $$With that many segments to a quarter circle.$$;

CREATE FUNCTION ST_Buffer(text, float8) RETURNS geometry
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Buffer($1::geometry, $2);
COMMENT ON FUNCTION ST_Buffer(text, float8) IS $$Reads the text as geometry.$$;

CREATE FUNCTION ST_Buffer(text, float8, integer) RETURNS geometry
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Buffer($1::geometry, $2, $3);
COMMENT ON FUNCTION ST_Buffer(text, float8, integer) IS $$Reads the text as geometry.$$;

CREATE FUNCTION ST_Buffer(text, float8, text) RETURNS geometry
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Buffer($1::geometry, $2, $3);
COMMENT ON FUNCTION ST_Buffer(text, float8, text) IS $$Reads the text as geometry.$$;

CREATE FUNCTION ST_OffsetCurve(line geometry, distance float8, params text DEFAULT '') RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_OffsetCurve(geometry, float8, text) IS $$The line at that distance to the left, or to
the right for a negative one. Takes ST_Buffer's quad_segs, join and mitre_limit.
Example: ST_AsText(ST_OffsetCurve('LINESTRING(0 0,4 0,4 4)', 1)) => LINESTRING(0 1,3 1,3 4)$$;
-- Catalog: the views and version functions by which clients find spatial columns and learn what the server can do.

CREATE FUNCTION postgis_typmod_type(integer) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_typmod_type(integer) IS $$The geometry type in a column's type modifier.
Example: postgis_typmod_type(geometry_typmod_in('{pointz,4326}')) => PointZ$$;

CREATE FUNCTION postgis_typmod_srid(integer) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_typmod_srid(integer) IS $$The SRID in a column's type modifier, or 0.
Example: postgis_typmod_srid(geometry_typmod_in('{pointz,4326}')) => 4326$$;

CREATE FUNCTION postgis_typmod_dims(integer) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_typmod_dims(integer) IS $$The number of ordinates in a column's type modifier. NULL if it has none.
Example: postgis_typmod_dims(geometry_typmod_in('{pointz,4326}')) => 3$$;

-- PointZM is POINT, and PointM is POINTM.
CREATE FUNCTION spatial_listed_type(type_name text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN pg_catalog.upper(pg_catalog.regexp_replace(type_name, 'ZM?$', '') COLLATE "C");
COMMENT ON FUNCTION spatial_listed_type(text) IS 'Internal: a modifier''s type as geometry_columns and GeometryType spell it.';

-- The constraint is read as AddGeometryColumn writes one. A quoted name could hold anything, so it becomes an x first.
CREATE FUNCTION spatial_column_check(relation oid, column_number smallint, accessor text, OUT name name, OUT value text)
  LANGUAGE sql STABLE STRICT PARALLEL SAFE
  SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off AS $body$
  SELECT conname, found[1]
  FROM pg_constraint,
    format($$^\(+[^()]*\m%s\([^()]+\) = %s\)( OR \([^()]+ IS NULL\)\))?$$, accessor,
           CASE accessor WHEN 'geometrytype' THEN $$'(\w+)'::text$$ ELSE $$(\d{1,6})$$ END) pattern,
    regexp_match(regexp_replace(pg_get_expr(conbin, conrelid), '"[^"]*"', 'x', 'g'), pattern || '$') found
  WHERE conrelid = relation AND contype = 'c' AND conkey = ARRAY[column_number] AND found IS NOT NULL
  ORDER BY conname
$body$;
COMMENT ON FUNCTION spatial_column_check(oid, smallint, text) IS 'Internal: the CHECK constraint that fixes what an accessor gives for a column, and that value.';

-- The planner inlines this into the views.
CREATE FUNCTION spatial_columns(type_name name)
  RETURNS TABLE (relation oid, schema_name name, table_name name, column_name name, column_number smallint, typmod integer)
  LANGUAGE sql STABLE PARALLEL SAFE
BEGIN ATOMIC
  SELECT c.oid, n.nspname, c.relname, a.attname, a.attnum, a.atttypmod
  FROM pg_catalog.pg_attribute a
    JOIN pg_catalog.pg_type t ON t.oid = a.atttypid
    JOIN pg_catalog.pg_extension e ON e.extnamespace = t.typnamespace
    JOIN pg_catalog.pg_class c ON c.oid = a.attrelid
    JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE t.typname = type_name AND e.extname = 'spatial' AND c.relkind IN ('r', 'p', 'v', 'm', 'f')
    AND NOT pg_catalog.pg_is_other_temp_schema(n.oid) AND pg_catalog.has_column_privilege(c.oid, a.attnum, 'SELECT');
END;
COMMENT ON FUNCTION spatial_columns(name) IS 'Internal: the columns of one of our types that the user may read.';

CREATE VIEW geometry_columns AS
SELECT pg_catalog.current_database()::varchar(256) AS f_table_catalog,
       schema_name AS f_table_schema,
       table_name AS f_table_name,
       column_name AS f_geometry_column,
       coalesce(postgis_typmod_dims(typmod),
                (spatial_column_check(relation, column_number, 'st_ndims'::text)).value::integer, 2) AS coord_dimension,
       coalesce(nullif(postgis_typmod_srid(typmod), 0),
                (spatial_column_check(relation, column_number, 'st_srid'::text)).value::integer, 0) AS srid,
       coalesce(nullif(spatial_listed_type(postgis_typmod_type(typmod)), 'GEOMETRY'),
                (spatial_column_check(relation, column_number, 'geometrytype'::text)).value,
                'GEOMETRY')::varchar(30) AS type
FROM spatial_columns('geometry'::name);
COMMENT ON VIEW geometry_columns IS 'Each geometry column that you may read, with what its type modifier or its constraints fix.';

-- Older clients register their columns here.
CREATE RULE ignore_insert AS ON INSERT TO geometry_columns DO INSTEAD NOTHING;
CREATE RULE ignore_update AS ON UPDATE TO geometry_columns DO INSTEAD NOTHING;
CREATE RULE ignore_delete AS ON DELETE TO geometry_columns DO INSTEAD NOTHING;

CREATE VIEW geography_columns AS
SELECT pg_catalog.current_database() AS f_table_catalog,
       schema_name AS f_table_schema,
       table_name AS f_table_name,
       column_name AS f_geography_column,
       postgis_typmod_dims(typmod) AS coord_dimension,
       postgis_typmod_srid(typmod) AS srid,
       postgis_typmod_type(typmod) AS type
FROM spatial_columns('geography'::name);
COMMENT ON VIEW geography_columns IS 'Each geography column that you may read, with what its type modifier fixes.';

GRANT SELECT ON geometry_columns, geography_columns TO PUBLIC;

CREATE FUNCTION spatial_version() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
  RETURN (SELECT extversion FROM pg_catalog.pg_extension WHERE extname = 'spatial');
COMMENT ON FUNCTION spatial_version() IS $$The version of this extension.
Example: spatial_version() => 1.0$$;

-- Clients choose their SQL by these, so they give the version of PostGIS whose SQL we speak.
CREATE FUNCTION postgis_lib_version() RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN '3.3.2';
COMMENT ON FUNCTION postgis_lib_version() IS $$The version of PostGIS whose SQL this extension speaks.
Example: postgis_lib_version() => 3.3.2$$;

CREATE FUNCTION postgis_version() RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN '3.3 USE_GEOS=1 USE_PROJ=1 USE_STATS=1';
COMMENT ON FUNCTION postgis_version() IS $$That version, with the flags that tell clients that predicates, transformations and statistics work.
Example: postgis_version() => 3.3 USE_GEOS=1 USE_PROJ=1 USE_STATS=1$$;

CREATE FUNCTION postgis_geos_version() RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN '3.11.0 compatible (spatial does not use GEOS)';
COMMENT ON FUNCTION postgis_geos_version() IS $$For clients that would take NULL to mean that there are no predicates.
Example: postgis_geos_version() => 3.11.0 compatible (spatial does not use GEOS)$$;

CREATE FUNCTION postgis_proj_version() RETURNS text AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE;
COMMENT ON FUNCTION postgis_proj_version() IS $$The version of PROJ in use.
Example: postgis_proj_version() ~ '^\d+\.\d+\.\d+$' => t$$;

CREATE FUNCTION postgis_full_version() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
  RETURN pg_catalog.format('POSTGIS="%s compatible" SPATIAL="%s" PROJ="%s" (this is the extension spatial, not PostGIS)',
                           postgis_lib_version(), spatial_version(), postgis_proj_version());
COMMENT ON FUNCTION postgis_full_version() IS $$All these versions, as KEY="value" pairs.
Example: postgis_full_version() LIKE '%spatial, not PostGIS%' => t$$;
-- Clusters: groups of rows that lie close together.

CREATE FUNCTION ST_ClusterDBSCAN(geom geometry, eps float8, minpoints integer) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ClusterDBSCAN(geometry, float8, integer) IS
$$A window function: the number of the row's cluster, or NULL for noise. A cluster grows from rows that have at
least minpoints rows, themselves included, within eps.
Example: SELECT array_agg(n) FROM (SELECT ST_ClusterDBSCAN(geom, 1, 2) OVER () n FROM ST_Dump('MULTIPOINT(0 0,1 0,9 0)')) t => {0,0,NULL}$$;

CREATE FUNCTION ST_ClusterKMeans(geom geometry, k integer, max_radius float8 DEFAULT NULL) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ClusterKMeans(geometry, integer, float8) IS
$$A window function: the number of the row's cluster among k, or among more if max_radius needs them.
Z counts, and a point's M is its weight.
Example: SELECT array_agg(n) FROM (SELECT ST_ClusterKMeans(geom, 2) OVER () n FROM ST_Dump('MULTIPOINT(0 0,1 0,9 0)')) t => {0,0,1}$$;

CREATE FUNCTION spatial_clusterwithin_final(internal) RETURNS geometry[]
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_clusterwithin_final(internal) IS 'Internal: makes the result of ST_ClusterWithin.';
CREATE AGGREGATE ST_ClusterWithin(geometry, float8) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_clusterwithin_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_ClusterWithin(geometry, float8) IS
$$A collection for each group of rows that steps of at most that distance connect.
Example: SELECT cardinality(ST_ClusterWithin(geom, 1)) FROM ST_Dump('MULTIPOINT(0 0,1 0,9 0)') => 2$$;

CREATE FUNCTION ST_ClusterWithin(geoms geometry[], distance float8) RETURNS geometry[]
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ClusterWithin(geometry[], float8) IS $$The same for an array.$$;

CREATE FUNCTION spatial_clusterintersecting_final(internal) RETURNS geometry[]
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_clusterintersecting_final(internal) IS
  'Internal: makes the result of ST_ClusterIntersecting.';
CREATE AGGREGATE ST_ClusterIntersecting(geometry) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_clusterintersecting_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_ClusterIntersecting(geometry) IS
$$A collection for each group of rows that are connected by intersecting.
Example: SELECT cardinality(ST_ClusterIntersecting(geom)) FROM ST_Dump('MULTIPOINT(0 0,1 0,9 0)') => 3$$;

CREATE FUNCTION ST_ClusterIntersecting(geoms geometry[]) RETURNS geometry[]
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ClusterIntersecting(geometry[]) IS $$The same for an array.$$;
-- Column management: adding, dropping and changing geometry columns by name, as loaders and older clients do.

-- These run with the caller's rights. Those that can fire the caller's triggers also keep the caller's search_path, so
-- they qualify every name and operator, and give each argument its exact type.

CREATE FUNCTION spatial_find_table(schema_name varchar, table_name varchar) RETURNS regclass
  LANGUAGE sql STABLE STRICT PARALLEL SAFE
  RETURN pg_catalog.concat_ws('.', pg_catalog.quote_ident(nullif(schema_name::text, '')), pg_catalog.quote_ident(table_name))::regclass;
COMMENT ON FUNCTION spatial_find_table(varchar, varchar) IS 'Internal: the table of that name. An empty schema name means the search path.';

CREATE FUNCTION spatial_find_column(relation regclass, column_name varchar) RETURNS geometry_columns
  LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  listed @extschema@.geometry_columns;
BEGIN
  SELECT g.* INTO listed FROM @extschema@.geometry_columns g, pg_class c, pg_namespace n
  WHERE c.oid = relation AND n.oid = c.relnamespace
    AND (g.f_table_schema, g.f_table_name, g.f_geometry_column) = (n.nspname, c.relname, column_name::name);
  IF NOT FOUND THEN
    RAISE undefined_column USING MESSAGE = format('%s has no geometry column "%s" that you may read', relation, column_name);
  END IF;
  RETURN listed;
END $$;
COMMENT ON FUNCTION spatial_find_column(regclass, varchar) IS 'Internal: a column''s row of geometry_columns.';

CREATE FUNCTION spatial_column_srid(wanted integer) RETURNS integer
  LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF wanted > 0 AND NOT EXISTS (SELECT FROM @extschema@.spatial_ref_sys WHERE srid = wanted) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('SRID %s is not in spatial_ref_sys', wanted);
  END IF;
  RETURN greatest(wanted, 0);
END $$;
COMMENT ON FUNCTION spatial_column_srid(integer) IS 'Internal: the SRID to give a column, which is 0 for a negative one.';

CREATE FUNCTION spatial_column_type(type_name varchar, ordinates integer) RETURNS text
  LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  typmod integer := @extschema@.geometry_typmod_in(ARRAY[type_name::cstring]);
  named integer := coalesce(@extschema@.postgis_typmod_dims(typmod), 2);
BEGIN
  IF ordinates NOT BETWEEN 2 AND 4 OR named NOT IN (2, ordinates) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('a %s cannot have %s ordinates', type_name, ordinates);
  END IF;
  RETURN @extschema@.postgis_typmod_type(typmod) || left('ZM', ordinates - named);
END $$;
COMMENT ON FUNCTION spatial_column_type(varchar, integer) IS 'Internal: a type''s name in a modifier, as in PointZ for POINT with 3 ordinates.';

CREATE FUNCTION spatial_add_check(relation regclass, column_name varchar, aspect varchar, value varchar) RETURNS void
  LANGUAGE plpgsql STRICT SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format('ALTER TABLE %s ADD CONSTRAINT %I CHECK (%s.' ||
                 CASE aspect WHEN 'srid' THEN 'ST_SRID(%I) = %s)' WHEN 'dims' THEN 'ST_NDims(%I) = %s)'
                             WHEN 'geotype' THEN 'GeometryType(%I) = %L)' END,
                 relation, format('enforce_%s_%s', aspect, column_name), '@extschema@', column_name,
                 CASE aspect WHEN 'geotype' THEN @extschema@.spatial_listed_type(value::text) ELSE value::integer::text END);
END $$;
COMMENT ON FUNCTION spatial_add_check(regclass, varchar, varchar, varchar) IS 'Internal: adds the CHECK constraint that fixes a column''s srid, dims or geotype.';

CREATE FUNCTION Find_SRID(schema_name varchar, table_name varchar, column_name varchar) RETURNS integer
  LANGUAGE sql STABLE STRICT PARALLEL SAFE
  RETURN (spatial_find_column(spatial_find_table(schema_name, table_name), column_name)).srid;
COMMENT ON FUNCTION Find_SRID(varchar, varchar, varchar) IS $$The SRID of a geometry column. An empty schema name means the search path.
Example: CREATE TABLE wells (geom geometry(Point, 4326)); SELECT Find_SRID('', 'wells', 'geom') => 4326$$;

CREATE FUNCTION AddGeometryColumn(schema_name varchar, table_name varchar, column_name varchar, new_srid integer,
                                  new_type varchar, new_dim integer, use_typmod boolean DEFAULT true) RETURNS text
  LANGUAGE plpgsql STRICT AS $$
DECLARE
  relation pg_catalog.regclass := @extschema@.spatial_find_table(schema_name, table_name);
  srid integer := @extschema@.spatial_column_srid(new_srid);
  type varchar := @extschema@.spatial_column_type(new_type, new_dim);
  added @extschema@.geometry_columns;
BEGIN
  IF column_name OPERATOR(pg_catalog.=) '' THEN
    RAISE invalid_name USING MESSAGE = 'the new column needs a name';
  END IF;
  IF use_typmod THEN
    EXECUTE pg_catalog.format('ALTER TABLE %s ADD %I %s.geometry(%s, %s)', relation, column_name, '@extschema@', type, srid);
  ELSE
    EXECUTE pg_catalog.format('ALTER TABLE %s ADD %I %s.geometry', relation, column_name, '@extschema@');
    PERFORM @extschema@.spatial_add_check(relation, column_name, 'srid'::varchar, srid::varchar);
    PERFORM @extschema@.spatial_add_check(relation, column_name, 'dims'::varchar, new_dim::varchar);
    PERFORM @extschema@.spatial_add_check(relation, column_name, 'geotype'::varchar, type)
    WHERE type OPERATOR(pg_catalog.!~) '^GeometryZ?M?$';
  END IF;
  added := @extschema@.spatial_find_column(relation, column_name);
  RETURN pg_catalog.format('%s.%s.%s SRID:%s TYPE:%s DIMS:%s ', added.f_table_schema, table_name, column_name, srid, new_type, new_dim);
END $$;
COMMENT ON FUNCTION AddGeometryColumn(varchar, varchar, varchar, integer, varchar, integer, boolean) IS $$Adds a geometry column.
3 ordinates are XYZ unless the type ends in M. Without use_typmod, CHECK constraints take the place of the type modifier.
Example: CREATE TABLE public.roads (); SELECT rtrim(AddGeometryColumn('roads', 'geom', 4326, 'LINESTRING', 2)) => public.roads.geom SRID:4326 TYPE:LINESTRING DIMS:2$$;

CREATE FUNCTION DropGeometryColumn(schema_name varchar, table_name varchar, column_name varchar) RETURNS text
  LANGUAGE plpgsql STRICT AS $$
DECLARE
  relation pg_catalog.regclass := @extschema@.spatial_find_table(schema_name, table_name);
  listed @extschema@.geometry_columns := @extschema@.spatial_find_column(relation, column_name);
BEGIN
  EXECUTE pg_catalog.format('ALTER TABLE %s DROP %I', relation, column_name);
  RETURN pg_catalog.format('%s.%s.%s effectively removed.', listed.f_table_schema, table_name, column_name);
END $$;
COMMENT ON FUNCTION DropGeometryColumn(varchar, varchar, varchar) IS $$Drops a column, if it is a geometry column.
Example: CREATE TABLE public.lakes (geom geometry); SELECT DropGeometryColumn('lakes', 'geom') => public.lakes.geom effectively removed.$$;

CREATE FUNCTION UpdateGeometrySRID(schema_name varchar, table_name varchar, column_name varchar, new_srid integer)
  RETURNS text LANGUAGE plpgsql STRICT AS $$
DECLARE
  relation pg_catalog.regclass := @extschema@.spatial_find_table(schema_name, table_name);
  listed @extschema@.geometry_columns := @extschema@.spatial_find_column(relation, column_name);
  srid integer := @extschema@.spatial_column_srid(new_srid);
  relabelled varchar := pg_catalog.format('%s.ST_SetSRID(%I, %s)', '@extschema@', column_name, srid);
  typmod integer;
  srid_check pg_catalog.name;
BEGIN
  SELECT atttypmod, (@extschema@.spatial_column_check(attrelid, attnum, 'st_srid'::pg_catalog.text)).name INTO typmod, srid_check
  FROM pg_catalog.pg_attribute
  WHERE attrelid OPERATOR(pg_catalog.=) relation AND attname OPERATOR(pg_catalog.=) listed.f_geometry_column;
  IF srid_check IS NOT NULL THEN
    EXECUTE pg_catalog.format('ALTER TABLE %s DROP CONSTRAINT %I', relation, srid_check);
  END IF;
  IF typmod OPERATOR(pg_catalog.>=) 0 OR srid_check IS NULL THEN
    EXECUTE pg_catalog.format('ALTER TABLE %s ALTER %I TYPE %s.geometry(%s, %s) USING %s', relation, column_name,
                              '@extschema@', @extschema@.postgis_typmod_type(typmod), srid, relabelled);
  ELSE
    EXECUTE pg_catalog.format('UPDATE %s SET %I = %s', relation, column_name, relabelled);
    PERFORM @extschema@.spatial_add_check(relation, column_name, 'srid'::varchar, srid::varchar);
  END IF;
  RETURN pg_catalog.format('%s.%s.%s SRID changed to %s', listed.f_table_schema, table_name, column_name, srid);
END $$;
COMMENT ON FUNCTION UpdateGeometrySRID(varchar, varchar, varchar, integer) IS $$Gives a column and its values another SRID. No coordinate changes: for that, use ST_Transform.
Example: CREATE TABLE public.rails (geom geometry); SELECT UpdateGeometrySRID('rails', 'geom', 3857) => public.rails.geom SRID changed to 3857$$;

CREATE FUNCTION AddGeometryColumn(table_name varchar, column_name varchar, new_srid integer, new_type varchar,
                                  new_dim integer, use_typmod boolean DEFAULT true) RETURNS text LANGUAGE sql STRICT
  RETURN AddGeometryColumn(''::varchar, table_name, column_name, new_srid, new_type, new_dim, use_typmod);
COMMENT ON FUNCTION AddGeometryColumn(varchar, varchar, integer, varchar, integer, boolean) IS 'To a table on the search path.';

CREATE FUNCTION DropGeometryColumn(table_name varchar, column_name varchar) RETURNS text LANGUAGE sql STRICT
  RETURN DropGeometryColumn(''::varchar, table_name, column_name);
COMMENT ON FUNCTION DropGeometryColumn(varchar, varchar) IS 'From a table on the search path.';

CREATE FUNCTION UpdateGeometrySRID(table_name varchar, column_name varchar, new_srid integer) RETURNS text
  LANGUAGE sql STRICT
  RETURN UpdateGeometrySRID(''::varchar, table_name, column_name, new_srid);
COMMENT ON FUNCTION UpdateGeometrySRID(varchar, varchar, integer) IS 'Of a table on the search path.';

CREATE FUNCTION AddGeometryColumn(catalog_name varchar, schema_name varchar, table_name varchar, column_name varchar,
                                  new_srid_in integer, new_type varchar, new_dim integer, use_typmod boolean DEFAULT true)
  RETURNS text LANGUAGE sql STRICT
  RETURN AddGeometryColumn(schema_name, table_name, column_name, new_srid_in, new_type, new_dim, use_typmod);
COMMENT ON FUNCTION AddGeometryColumn(varchar, varchar, varchar, varchar, integer, varchar, integer, boolean) IS 'The catalog name is ignored.';

CREATE FUNCTION DropGeometryColumn(catalog_name varchar, schema_name varchar, table_name varchar, column_name varchar)
  RETURNS text LANGUAGE sql STRICT
  RETURN DropGeometryColumn(schema_name, table_name, column_name);
COMMENT ON FUNCTION DropGeometryColumn(varchar, varchar, varchar, varchar) IS 'The catalog name is ignored.';

CREATE FUNCTION UpdateGeometrySRID(catalog_name varchar, schema_name varchar, table_name varchar, column_name varchar,
                                   new_srid_in integer) RETURNS text LANGUAGE sql STRICT
  RETURN UpdateGeometrySRID(schema_name, table_name, column_name, new_srid_in);
COMMENT ON FUNCTION UpdateGeometrySRID(varchar, varchar, varchar, varchar, integer) IS 'The catalog name is ignored.';
-- Constructors: geometries from numbers and from other geometries.

CREATE FUNCTION ST_MakePoint(x float8, y float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MakePoint(float8, float8) IS $$A point with an unknown SRID. Longitude is X.
Example: ST_AsText(ST_MakePoint(1, 2)) => POINT(1 2)$$;

CREATE FUNCTION ST_MakePoint(x float8, y float8, z float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MakePoint(float8, float8, float8) IS $$A point with Z.$$;

CREATE FUNCTION ST_MakePoint(x float8, y float8, z float8, m float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MakePoint(float8, float8, float8, float8) IS $$A point with Z and M.$$;

CREATE FUNCTION ST_MakePointM(x float8, y float8, m float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_pointm' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MakePointM(float8, float8, float8) IS $$A point with M and an unknown SRID.
Example: ST_AsText(ST_MakePointM(1, 2, 3)) => POINT M (1 2 3)$$;

CREATE FUNCTION ST_Point(x float8, y float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Point(float8, float8) IS $$A point with an unknown SRID.$$;

CREATE FUNCTION ST_Point(x float8, y float8, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Point(float8, float8, integer) IS $$A point. Longitude is X.
Example: ST_AsEWKT(ST_Point(1, 2, 4326)) => SRID=4326;POINT(1 2)$$;

CREATE FUNCTION ST_PointZ(
  xcoordinate float8, ycoordinate float8, zcoordinate float8, srid integer DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_PointZ(float8, float8, float8, integer) IS $$A point with Z.
Example: ST_AsText(ST_PointZ(1, 2, 3)) => POINT Z (1 2 3)$$;

CREATE FUNCTION ST_PointM(
  xcoordinate float8, ycoordinate float8, mcoordinate float8, srid integer DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_PointM(float8, float8, float8, integer) IS $$A point with M.
Example: ST_AsText(ST_PointM(1, 2, 3)) => POINT M (1 2 3)$$;

CREATE FUNCTION ST_PointZM(
  xcoordinate float8, ycoordinate float8, zcoordinate float8, mcoordinate float8, srid integer DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_PointZM(float8, float8, float8, float8, integer) IS $$A point with Z and M.
Example: ST_AsText(ST_PointZM(1, 2, 3, 4)) => POINT ZM (1 2 3 4)$$;

CREATE FUNCTION ST_MakeLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakeLine(geometry, geometry) IS
$$The line through two points or lines. A line that starts where the one before it ends does not repeat that vertex.
A missing Z or M is 0.
Example: ST_AsText(ST_MakeLine('POINT(0 0)', 'LINESTRING(1 1,2 0)')) => LINESTRING(0 0,1 1,2 0)$$;

CREATE FUNCTION ST_MakeLine(geoms geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_makeline_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakeLine(geometry[]) IS
$$The line through an array's points and lines. Areas and NULLs are passed over, and a lone point is doubled.$$;

CREATE FUNCTION spatial_makeline_final(internal) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_makeline_final(internal) IS 'Internal: makes the result of ST_MakeLine.';
CREATE AGGREGATE ST_MakeLine(geometry) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_makeline_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_MakeLine(geometry) IS $$The line through the rows' points and lines. Give it an ORDER BY.
Example: SELECT ST_AsText(ST_MakeLine(ST_Point(n, 0) ORDER BY n)) FROM generate_series(1, 3) n => LINESTRING(1 0,2 0,3 0)$$;

CREATE FUNCTION ST_LineFromMultiPoint(points geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineFromMultiPoint(geometry) IS $$The line through the members of a MultiPoint.
Example: ST_AsText(ST_LineFromMultiPoint('MULTIPOINT(1 2,3 4)')) => LINESTRING(1 2,3 4)$$;

CREATE FUNCTION ST_MakeEnvelope(
  xmin float8, ymin float8, xmax float8, ymax float8, srid integer DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MakeEnvelope(float8, float8, float8, float8, integer) IS $$A rectangle.
Example: ST_AsText(ST_MakeEnvelope(1, 2, 3, 4)) => POLYGON((1 2,1 4,3 4,3 2,1 2))$$;

CREATE FUNCTION ST_MakePolygon(shell geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakePolygon(geometry) IS $$The polygon within a closed LineString.
Example: ST_AsText(ST_MakePolygon('LINESTRING(0 0,1 0,1 1,0 0)')) => POLYGON((0 0,1 0,1 1,0 0))$$;

CREATE FUNCTION ST_MakePolygon(shell geometry, holes geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MakePolygon(geometry, geometry[]) IS $$The polygon with that shell and those holes.$$;

CREATE FUNCTION ST_Polygon(shell geometry, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Polygon(geometry, integer) IS $$The polygon within a closed LineString, with that SRID.
Example: ST_AsEWKT(ST_Polygon('LINESTRING(0 0,1 0,1 1,0 0)', 3857)) => SRID=3857;POLYGON((0 0,1 0,1 1,0 0))$$;

CREATE FUNCTION ST_Collect(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Collect(geometry, geometry) IS
$$Both as members of one geometry: a multi type if they are single and alike, or else a collection. If one is NULL,
the other.
Example: ST_AsText(ST_Collect('POINT(1 2)', 'POINT(3 4)')) => MULTIPOINT((1 2),(3 4))$$;

CREATE FUNCTION ST_Collect(geoms geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_collect_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Collect(geometry[]) IS $$An array's geometries as members of one, without its NULLs.$$;

CREATE FUNCTION spatial_collect_final(internal) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_collect_final(internal) IS 'Internal: makes the result of ST_Collect.';
CREATE AGGREGATE ST_Collect(geometry) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_collect_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_Collect(geometry) IS $$The rows' geometries as members of one. Nothing is dissolved.
Example: SELECT ST_AsText(ST_Collect(ST_Point(n, 0))) FROM generate_series(1, 2) n => MULTIPOINT((1 0),(2 0))$$;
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

CREATE FUNCTION ST_CurveToLine(
  geom geometry, tol float8 DEFAULT 32, toltype integer DEFAULT 0, flags integer DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_CurveToLine(geometry, float8, integer, integer) IS
$$Turns a MultiSurface of polygons into a MultiPolygon. There are no arcs, so other types stay and the options do
nothing.
Example: ST_AsText(ST_CurveToLine('MULTISURFACE(((0 0,1 0,1 1,0 0)))')) => MULTIPOLYGON(((0 0,1 0,1 1,0 0)))$$;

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
-- Distance: how far apart two geometries are in the plane.

CREATE FUNCTION ST_Distance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Distance(geometry, geometry) IS $$The least distance, correctly rounded. It is 0 exactly
when they intersect, and NULL if one is empty.
Example: ST_Distance('POINT(0 0)'::geometry, 'LINESTRING(3 4,9 4)') => 5$$;

CREATE FUNCTION ST_DWithin(geom1 geometry, geom2 geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_DWithin(geometry, geometry, float8) IS $$Whether ST_Distance is at most that. Uses an index.
Example: ST_DWithin('POINT(0 0)'::geometry, 'POINT(3 4)', 5) => t$$;

CREATE FUNCTION ST_ClosestPoint(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_ClosestPoint(geometry, geometry) IS $$The point of the first that is nearest the second.
Example: ST_AsText(ST_ClosestPoint('LINESTRING(0 0,4 0)', 'POINT(1 3)')) => POINT(1 0)$$;

CREATE FUNCTION ST_ShortestLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_ShortestLine(geometry, geometry) IS $$A shortest line from the first to the second.
Example: ST_AsText(ST_ShortestLine('LINESTRING(0 0,4 0)', 'POINT(1 3)')) => LINESTRING(1 0,1 3)$$;

CREATE FUNCTION ST_Distance(text, text) RETURNS float8
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Distance($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_Distance(text, text) IS $$Reads both as geometry.$$;

CREATE FUNCTION ST_DWithin(text, text, float8) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN ST_DWithin($1::geometry, $2::geometry, $3);
COMMENT ON FUNCTION ST_DWithin(text, text, float8) IS $$Reads both as geometry.$$;

CREATE FUNCTION ST_PointInsideCircle(point geometry, center_x float8, center_y float8, radius float8) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN ST_Distance(ST_Point(ST_X(point), ST_Y(point)), ST_Point(center_x, center_y)) < radius;
COMMENT ON FUNCTION ST_PointInsideCircle(geometry, float8, float8, float8) IS
$$Whether a point is inside a circle, and not on it. Unlike ST_DWithin, it uses no index.
Example: ST_PointInsideCircle('POINT(3 4)', 0, 0, 5) => f$$;

CREATE FUNCTION ST_MaxDistance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_MaxDistance(geometry, geometry) IS
$$The greatest distance from a point of one to a point of the other.
Example: ST_MaxDistance('POINT(0 0)', 'LINESTRING(1 0,3 4)') => 5$$;

CREATE FUNCTION ST_DFullyWithin(geom1 geometry, geom2 geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_DFullyWithin(geometry, geometry, float8) IS
$$Whether ST_MaxDistance is at most that. Uses an index.
Example: ST_DFullyWithin('POINT(0 0)', 'LINESTRING(1 0,3 4)', 4) => f$$;

CREATE FUNCTION ST_LongestLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LongestLine(geometry, geometry) IS $$A longest line from the first to the second.
Example: ST_AsText(ST_LongestLine('POINT(0 0)', 'LINESTRING(1 0,3 4)')) => LINESTRING(0 0,3 4)$$;

CREATE FUNCTION ST_HausdorffDistance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_HausdorffDistance(geometry, geometry) IS
$$How unlike they are: the farthest that a vertex of either is from the points, lines and rings of the other.
Example: ST_HausdorffDistance('LINESTRING(0 0,4 0)', 'LINESTRING(0 1,2 3,4 1)') => 3$$;

CREATE FUNCTION ST_HausdorffDistance(geom1 geometry, geom2 geometry, densify_frac float8) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_HausdorffDistance(geometry, geometry, float8) IS
$$Also measures from each such fraction of every segment.$$;

CREATE FUNCTION ST_3DDistance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_3DDistance(geometry, geometry) IS
$$The least distance in space. If one has no Z, the planar distance.
Example: ST_3DDistance('POINT(1 1 3)', 'POLYGON((0 0 0,4 0 0,0 4 0,0 0 0))') => 3$$;

CREATE FUNCTION ST_3DDWithin(geom1 geometry, geom2 geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_3DDWithin(geometry, geometry, float8) IS
$$Whether ST_3DDistance is at most that. Uses an index.
Example: ST_3DDWithin('POINT(0 0 0)', 'POINT(1 2 2)', 3) => t$$;

CREATE FUNCTION ST_3DIntersects(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_3DIntersects(geometry, geometry) IS $$Whether they share a point in space. Uses an index.
Example: ST_3DIntersects('LINESTRING(0 0 0,2 2 0)', 'LINESTRING(0 2 1,2 0 1)') => f$$;

CREATE FUNCTION ST_3DClosestPoint(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_3DClosestPoint(geometry, geometry) IS
$$The point of the first that is nearest the second in space.
Example: ST_AsText(ST_3DClosestPoint('LINESTRING(0 0 0,0 0 4)', 'POINT(1 1 3)')) => POINT Z (0 0 3)$$;

CREATE FUNCTION ST_3DShortestLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_3DShortestLine(geometry, geometry) IS $$A shortest line in space from the first to the second.
Example: ST_AsText(ST_3DShortestLine('LINESTRING(0 0 0,0 0 4)', 'POINT(1 1 3)')) => LINESTRING Z (0 0 3,1 1 3)$$;
-- Editing: moving, turning and adding vertices.

CREATE FUNCTION ST_Translate(geom geometry, deltax float8, deltay float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Translate(geometry, float8, float8) IS $$Moves a geometry.
Example: ST_AsText(ST_Translate('POINT(1 2)', 10, 20)) => POINT(11 22)$$;

CREATE FUNCTION ST_Translate(geom geometry, deltax float8, deltay float8, deltaz float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Translate(geometry, float8, float8, float8) IS $$Also in Z, if it has Z.$$;

CREATE FUNCTION ST_Scale(geom geometry, xfactor float8, yfactor float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Scale(geometry, float8, float8) IS $$Multiplies X and Y.
Example: ST_AsText(ST_Scale('POINT(1 2)', 2, 3)) => POINT(2 6)$$;

CREATE FUNCTION ST_Scale(geom geometry, xfactor float8, yfactor float8, zfactor float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Scale(geometry, float8, float8, float8) IS $$Also Z, if it has Z.$$;

CREATE FUNCTION ST_Scale(geom geometry, factor geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_scale_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Scale(geometry, geometry) IS $$Multiplies each ordinate by that of a point.$$;

CREATE FUNCTION ST_Scale(geom geometry, factor geometry, origin geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_scale_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Scale(geometry, geometry, geometry) IS $$The same, about another origin.$$;

CREATE FUNCTION ST_TransScale(
  geom geometry, deltax float8, deltay float8, xfactor float8, yfactor float8
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_TransScale(geometry, float8, float8, float8, float8) IS $$Moves, then multiplies X and Y.
Example: ST_AsText(ST_TransScale('POINT(1 2)', 1, 1, 2, 3)) => POINT(4 9)$$;

CREATE FUNCTION ST_Rotate(geom geometry, radians float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Rotate(geometry, float8) IS $$Turns a geometry counter-clockwise about (0 0).
Example: ST_Y(ST_Rotate('POINT(2 0)', pi() / 2)) => 2$$;

CREATE FUNCTION ST_Rotate(geom geometry, radians float8, x0 float8, y0 float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Rotate(geometry, float8, float8, float8) IS $$About (x0 y0).$$;

CREATE FUNCTION ST_Rotate(geom geometry, radians float8, origin geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_rotate_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Rotate(geometry, float8, geometry) IS $$About a point.$$;

CREATE FUNCTION ST_RotateX(geom geometry, radians float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RotateX(geometry, float8) IS $$Turns a geometry about the X axis, from Y towards Z.
Example: ST_Z(ST_RotateX('POINT(0 2 0)', pi() / 2)) => 2$$;

CREATE FUNCTION ST_RotateY(geom geometry, radians float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RotateY(geometry, float8) IS $$Turns a geometry about the Y axis, from Z towards X.
Example: ST_X(ST_RotateY('POINT(0 0 2)', pi() / 2)) => 2$$;

CREATE FUNCTION ST_RotateZ(geom geometry, radians float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_rotate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RotateZ(geometry, float8) IS $$Turns a geometry about the Z axis, from X towards Y.
Example: ST_Y(ST_RotateZ('POINT(2 0)', pi() / 2)) => 2$$;

CREATE FUNCTION ST_Affine(
  geom geometry, a float8, b float8, d float8, e float8, xoff float8, yoff float8
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Affine(geometry, float8, float8, float8, float8, float8, float8) IS
$$Maps (x y) to (ax + by + xoff, dx + ey + yoff).
Example: ST_AsText(ST_Affine('POINT(1 2)', 1, 2, 3, 4, 5, 6)) => POINT(10 17)$$;

CREATE FUNCTION ST_Affine(
  geom geometry, a float8, b float8, c float8, d float8, e float8, f float8, g float8, h float8, i float8, xoff float8,
  yoff float8, zoff float8
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_affine_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Affine(
  geometry, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8
) IS
$$In space: the rows of the matrix are abc, def and ghi.$$;

CREATE FUNCTION ST_FlipCoordinates(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_FlipCoordinates(geometry) IS $$Swaps X and Y, as for data that came latitude first.
Example: ST_AsText(ST_FlipCoordinates('POINT(1 2)')) => POINT(2 1)$$;

CREATE FUNCTION ST_SwapOrdinates(geom geometry, ords cstring) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SwapOrdinates(geometry, cstring) IS $$Swaps two of x, y, z and m.
Example: ST_AsText(ST_SwapOrdinates('POINT(1 2 3)', 'xz')) => POINT Z (3 2 1)$$;

CREATE FUNCTION ST_ShiftLongitude(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ShiftLongitude(geometry) IS $$Switches longitudes between -180..180 and 0..360.
Example: ST_AsText(ST_ShiftLongitude('LINESTRING(-10 0,190 0)')) => LINESTRING(350 0,-170 0)$$;

CREATE FUNCTION ST_Reverse(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Reverse(geometry) IS $$Reverses each line and ring. Members keep their order.
Example: ST_AsText(ST_Reverse('LINESTRING(0 0,1 1)')) => LINESTRING(1 1,0 0)$$;

CREATE FUNCTION ST_ForcePolygonCW(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ForcePolygonCW(geometry) IS $$Makes shells run clockwise and holes counter-clockwise.
Example: ST_AsText(ST_ForcePolygonCW('POLYGON((0 0,1 0,1 1,0 0))')) => POLYGON((0 0,1 1,1 0,0 0))$$;

CREATE FUNCTION ST_ForceRHR(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_forcepolygoncw' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ForceRHR(geometry) IS $$Another name for ST_ForcePolygonCW.
Example: ST_AsText(ST_ForceRHR('POLYGON((0 0,1 0,1 1,0 0))')) => POLYGON((0 0,1 1,1 0,0 0))$$;

CREATE FUNCTION ST_ForcePolygonCCW(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ForcePolygonCCW(geometry) IS
$$Makes shells run counter-clockwise and holes clockwise, as GeoJSON asks.
Example: ST_AsText(ST_ForcePolygonCCW('POLYGON((0 0,1 1,1 0,0 0))')) => POLYGON((0 0,1 0,1 1,0 0))$$;

CREATE FUNCTION ST_IsPolygonCW(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_IsPolygonCW(geometry) IS $$Whether ST_ForcePolygonCW would change nothing.
Example: ST_IsPolygonCW('POLYGON((0 0,1 0,1 1,0 0))') => f$$;

CREATE FUNCTION ST_IsPolygonCCW(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_IsPolygonCCW(geometry) IS $$Whether ST_ForcePolygonCCW would change nothing.
Example: ST_IsPolygonCCW('POLYGON((0 0,1 0,1 1,0 0))') => t$$;

CREATE FUNCTION ST_Segmentize(geom geometry, max_length float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Segmentize(geometry, float8) IS $$Cuts each longer segment into equal parts.
Example: ST_AsText(ST_Segmentize('LINESTRING(0 0,6 0)'::geometry, 4)) => LINESTRING(0 0,3 0,6 0)$$;

CREATE FUNCTION ST_ChaikinSmoothing(
  geom geometry, iterations integer DEFAULT 1, preserve_endpoints boolean DEFAULT false
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ChaikinSmoothing(geometry, integer, boolean) IS
$$Cuts corners, 1 to 5 times, which doubles the vertices each time. The ends of lines always stay; the last argument
keeps the starts of rings too.
Example: ST_AsText(ST_ChaikinSmoothing('LINESTRING(0 0,8 0,8 8)')) => LINESTRING(0 0,6 0,8 2,8 8)$$;

CREATE FUNCTION ST_AddPoint(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AddPoint(geometry, geometry) IS $$Appends a point to a LineString.
Example: ST_AsText(ST_AddPoint('LINESTRING(0 0,1 1)', 'POINT(2 0)')) => LINESTRING(0 0,1 1,2 0)$$;

CREATE FUNCTION ST_AddPoint(geom1 geometry, geom2 geometry, n integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AddPoint(geometry, geometry, integer) IS
$$Inserts it before vertex n, counted from 0. -1 appends.$$;

CREATE FUNCTION ST_SetPoint(line geometry, n integer, point geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SetPoint(geometry, integer, geometry) IS
$$Replaces vertex n of a LineString, counted from 0, or from -1 at the end.
Example: ST_AsText(ST_SetPoint('LINESTRING(0 0,1 1)', -1, 'POINT(2 0)')) => LINESTRING(0 0,2 0)$$;

CREATE FUNCTION ST_RemovePoint(line geometry, n integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RemovePoint(geometry, integer) IS $$Removes vertex n of a LineString, counted from 0.
Example: ST_AsText(ST_RemovePoint('LINESTRING(0 0,1 1,2 0)', 1)) => LINESTRING(0 0,2 0)$$;

CREATE FUNCTION ST_Scroll(line geometry, point geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Scroll(geometry, geometry) IS $$Starts a closed LineString at another of its vertices.
Example: ST_AsText(ST_Scroll('LINESTRING(0 0,1 0,1 1,0 0)', 'POINT(1 1)')) => LINESTRING(1 1,0 0,1 0,1 1)$$;

CREATE FUNCTION ST_Snap(geom1 geometry, geom2 geometry, tolerance float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Snap(geometry, geometry, float8) IS
$$Moves or adds vertices so that the first runs through the vertices of the second that are nearer than the tolerance.
Example: ST_AsText(ST_Snap('LINESTRING(0 0,9 0)', 'MULTIPOINT(0 1,5 1)', 2)) => LINESTRING(0 1,5 1,9 0)$$;
-- Other formats: GML, KML and SVG out, and geohashes and encoded polylines in and out.

CREATE FUNCTION ST_AsGML(version integer, geom geometry, maxdecimaldigits integer DEFAULT 15, options integer DEFAULT 0,
    nprefix text DEFAULT NULL, id text DEFAULT NULL) RETURNS text
  AS 'MODULE_PATHNAME', 'st_asgml_version' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGML(integer, geometry, integer, integer, text, text) IS $$GML 2 or 3. NULL if empty.
The options are a sum of: 1 a long srsName, 32 only the envelope, and for version 3, 2 no srsDimension,
4 LineString for Curve, 16 latitude first. The namespace prefix is gml unless given.
Example: ST_AsGML(3, 'POINT(1 2)'::geometry, options => 2, nprefix => '') => <Point><pos>1 2</pos></Point>$$;

CREATE FUNCTION ST_AsGML(geom geometry, maxdecimaldigits integer DEFAULT 15, options integer DEFAULT 0) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGML(geometry, integer, integer) IS $$The same, in version 2.$$;

CREATE FUNCTION ST_AsGML(text) RETURNS text
  AS 'MODULE_PATHNAME', 'st_asgml_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGML(text) IS $$The same in version 2, for a geometry given as text.$$;

CREATE FUNCTION ST_AsKML(geom geometry, maxdecimaldigits integer DEFAULT 15, nprefix text DEFAULT '') RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsKML(geometry, integer, text) IS $$A KML geometry, transformed to SRID 4326. NULL if empty.
Example: ST_AsKML('SRID=4326;POINT(1 2)'::geometry) => <Point><coordinates>1,2</coordinates></Point>$$;

CREATE FUNCTION ST_AsKML(text) RETURNS text
  AS 'MODULE_PATHNAME', 'st_askml_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsKML(text) IS $$The same, for a geometry given as text.$$;

CREATE FUNCTION ST_AsSVG(geom geometry, rel integer DEFAULT 0, maxdecimaldigits integer DEFAULT 15) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsSVG(geometry, integer, integer) IS $$SVG path data, or a point's attributes, with Y negated.
The moves are relative if rel is 1.
Example: ST_AsSVG('POLYGON((0 0,2 0,2 2,0 0))'::geometry) => M 0 0 L 2 0 2 -2 Z$$;

CREATE FUNCTION ST_AsSVG(text) RETURNS text
  AS 'MODULE_PATHNAME', 'st_assvg_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsSVG(text) IS $$The same, for a geometry given as text.$$;

CREATE FUNCTION ST_GeoHash(geom geometry, maxchars integer DEFAULT 0) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeoHash(geometry, integer) IS $$The geohash of the centre of a geometry's box, in degrees.
Without maxchars it is that of a cell that holds the whole geometry: 20 characters for a point.
Example: ST_GeoHash('POINT(10.40744 57.64911)'::geometry, 6) => u4pruy$$;

CREATE FUNCTION ST_PointFromGeoHash(geohash text, maxchars integer DEFAULT NULL) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ST_PointFromGeoHash(text, integer) IS $$The centre of a geohash's cell, or of that of its first characters.
Example: ST_AsText(ST_PointFromGeoHash('u4pruy', 1)) => POINT(22.5 67.5)$$;

CREATE FUNCTION ST_GeomFromGeoHash(geohash text, maxchars integer DEFAULT NULL) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ST_GeomFromGeoHash(text, integer) IS $$A geohash's cell, or that of its first characters, as a polygon.
Example: ST_AsText(ST_GeomFromGeoHash('u')) => POLYGON((0 45,0 90,45 90,45 45,0 45))$$;

CREATE FUNCTION ST_Box2dFromGeoHash(geohash text, maxchars integer DEFAULT NULL) RETURNS box2d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ST_Box2dFromGeoHash(text, integer) IS $$A geohash's cell, or that of its first characters, as a box.
Example: ST_Box2dFromGeoHash('u') => BOX(0 45,45 90)$$;

CREATE FUNCTION ST_AsEncodedPolyline(geom geometry, nprecision integer DEFAULT 5) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsEncodedPolyline(geometry, integer) IS $$A LineString or MultiPoint in degrees as an encoded polyline,
with that many decimals.
Example: ST_AsEncodedPolyline('SRID=4326;LINESTRING(1 2,4 5)') => _seK_ibE_}hQ_}hQ$$;

CREATE FUNCTION ST_LineFromEncodedPolyline(txtin text, nprecision integer DEFAULT 5) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineFromEncodedPolyline(text, integer) IS $$Reads an encoded polyline that has that many decimals.
Example: ST_AsEWKT(ST_LineFromEncodedPolyline('_seK_ibE_}hQ_}hQ')) => SRID=4326;LINESTRING(1 2,4 5)$$;
-- Generators: regular grids and random points.

CREATE FUNCTION ST_SquareGrid(size float8, bounds geometry, OUT geom geometry, OUT i integer, OUT j integer)
  RETURNS SETOF record
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SquareGrid(float8, geometry) IS
$$The squares of that side that cover the box of the bounds, with their columns and rows.
Example: SELECT count(*) FROM ST_SquareGrid(2, 'LINESTRING(1 1,5 3)') => 6$$;

CREATE FUNCTION ST_HexagonGrid(size float8, bounds geometry, OUT geom geometry, OUT i integer, OUT j integer)
  RETURNS SETOF record
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_HexagonGrid(float8, geometry) IS
$$The hexagons of that side that cover the box of the bounds, with their columns and rows.
Example: SELECT count(*) FROM ST_HexagonGrid(1, 'LINESTRING(0 0,1 1)') => 3$$;

CREATE FUNCTION ST_Square(size float8, cell_i integer, cell_j integer, origin geometry DEFAULT 'POINT(0 0)')
  RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Square(float8, integer, integer, geometry) IS
$$One cell of ST_SquareGrid, moved by the origin.
Example: ST_AsText(ST_Square(2, 1, 0)) => POLYGON((2 0,2 2,4 2,4 0,2 0))$$;

CREATE FUNCTION ST_Hexagon(size float8, cell_i integer, cell_j integer, origin geometry DEFAULT 'POINT(0 0)')
  RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Hexagon(float8, integer, integer, geometry) IS
$$One cell of ST_HexagonGrid, moved by the origin.
Example: ST_XMax(ST_Hexagon(2, 1, 0)) => 5$$;

CREATE FUNCTION ST_GeneratePoints(area geometry, npoints integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GeneratePoints(geometry, integer) IS
$$That many random points, spread uniformly inside an area.
Example: ST_NumGeometries(ST_GeneratePoints('POLYGON((0 0,4 0,0 4,0 0))', 12)) => 12$$;

CREATE FUNCTION ST_GeneratePoints(area geometry, npoints integer, seed integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GeneratePoints(geometry, integer, integer) IS $$The same seed gives the same points.$$;
-- Geography in and out: the readers and writers of geometry, for the globe.

CREATE FUNCTION ST_GeogFromText(wkt text) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeogFromText(text) IS $$A geography from WKT or EWKT.
Example: ST_AsEWKT(ST_GeogFromText('POINT(2 48)')) => SRID=4326;POINT(2 48)$$;

CREATE FUNCTION ST_GeographyFromText(wkt text) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_geogfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeographyFromText(text) IS $$Another name for ST_GeogFromText.
Example: ST_SRID(ST_GeographyFromText('SRID=4269;POINT(-71 42)')) => 4269$$;

CREATE FUNCTION ST_GeogFromWKB(wkb bytea) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeogFromWKB(bytea) IS $$A geography from WKB or EWKB.
Example: ST_AsEWKT(ST_GeogFromWKB(ST_AsBinary('POINT(2 48)'::geometry))) => SRID=4326;POINT(2 48)$$;

CREATE FUNCTION ST_SRID(geog geography) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_SRID(geography) IS $$The same for a geography.$$;

CREATE FUNCTION ST_SetSRID(geog geography, srid integer) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_setsrid_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SetSRID(geography, integer) IS $$The same for a geography, where 0 stands for 4326.$$;

CREATE FUNCTION GeometryType(geog geography) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION GeometryType(geography) IS $$The same for a geography.$$;

CREATE FUNCTION ST_AsText(geog geography) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsText(geography) IS $$The same for a geography.$$;

CREATE FUNCTION ST_AsText(geog geography, maxdecimaldigits integer) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsText(geography, integer) IS $$The same for a geography.$$;

CREATE FUNCTION ST_AsEWKT(geog geography) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsEWKT(geography) IS $$The same for a geography.$$;

CREATE FUNCTION ST_AsEWKT(geog geography, maxdecimaldigits integer) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsEWKT(geography, integer) IS $$The same for a geography.$$;

CREATE FUNCTION ST_AsBinary(geog geography) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsBinary(geography) IS $$The same for a geography.$$;

CREATE FUNCTION ST_AsBinary(geog geography, byte_order text) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsBinary(geography, text) IS $$The same for a geography.$$;

CREATE FUNCTION ST_AsGeoJSON(geog geography, maxdecimaldigits integer DEFAULT 9, options integer DEFAULT 0) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGeoJSON(geography, integer, integer) IS $$The same for a geography.$$;

CREATE FUNCTION ST_AsKML(geog geography, maxdecimaldigits integer DEFAULT 15, nprefix text DEFAULT '') RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsKML(geography, integer, text) IS $$The same for a geography.$$;

CREATE FUNCTION ST_AsSVG(geog geography, rel integer DEFAULT 0, maxdecimaldigits integer DEFAULT 15) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsSVG(geography, integer, integer) IS $$The same for a geography.$$;

CREATE FUNCTION ST_GeoHash(geog geography, maxchars integer DEFAULT 0) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeoHash(geography, integer) IS $$The same for a geography.$$;

CREATE FUNCTION ST_AsGML(geog geography, maxdecimaldigits integer DEFAULT 15, options integer DEFAULT 0,
    nprefix text DEFAULT 'gml', id text DEFAULT '') RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGML(geography, integer, integer, text, text) IS $$The same for a geography.$$;

CREATE FUNCTION ST_AsGML(version integer, geog geography, maxdecimaldigits integer DEFAULT 15,
    options integer DEFAULT 0, nprefix text DEFAULT 'gml', id text DEFAULT '') RETURNS text
  AS 'MODULE_PATHNAME', 'st_asgml_version' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGML(integer, geography, integer, integer, text, text) IS $$The same for a geography.$$;
-- Geography functions: measures, predicates and constructions on the globe, in metres.

CREATE FUNCTION ST_Distance(geog1 geography, geog2 geography, use_spheroid boolean DEFAULT true) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_distance_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Distance(geography, geography, boolean) IS $$The least distance in metres, on the ellipsoid or on its mean sphere. NULL if one is empty.
Example: round(ST_Distance('POINT(179.5 0)'::geography, 'POINT(-179.5 0)')) => 111319$$;

CREATE FUNCTION ST_DWithin(geog1 geography, geog2 geography, tolerance float8, use_spheroid boolean DEFAULT true)
  RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_dwithin_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25
  SUPPORT spatial_support;
COMMENT ON FUNCTION ST_DWithin(geography, geography, float8, boolean) IS $$Whether ST_Distance is at most that many metres. Uses an index.
Example: ST_DWithin('POINT(0 89.9)'::geography, 'POINT(180 89.9)', 25000) => t$$;

CREATE FUNCTION ST_Intersects(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_intersects_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25
  SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Intersects(geography, geography) IS $$Whether they share a point on the globe. Uses an index.
Example: ST_Intersects('LINESTRING(0 80,180 80)'::geography, 'POINT(0 90)') => t$$;

CREATE FUNCTION ST_Covers(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_covers_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25
  SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Covers(geography, geography) IS $$Whether every point of the second is one of the first. Uses an index.
Example: ST_Covers('POLYGON((0 80,120 80,-120 80,0 80))'::geography, 'POINT(0 90)') => t$$;

CREATE FUNCTION ST_CoveredBy(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_coveredby_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25
  SUPPORT spatial_support;
COMMENT ON FUNCTION ST_CoveredBy(geography, geography) IS $$ST_Covers with its arguments swapped.$$;

CREATE FUNCTION ST_Length(geog geography, use_spheroid boolean DEFAULT true) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_length_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Length(geography, boolean) IS $$The length of the lines in metres, with Z as a height.
Example: round(ST_Length('LINESTRING(0 0,0 90)'::geography)) => 10001966$$;

CREATE FUNCTION ST_Perimeter(geog geography, use_spheroid boolean DEFAULT true) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_perimeter_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Perimeter(geography, boolean) IS $$The length of the rings in metres, with Z as a height.$$;

CREATE FUNCTION ST_Area(geog geography, use_spheroid boolean DEFAULT true) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_area_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Area(geography, boolean) IS $$The area in square metres. A ring encloses the smaller of its two sides.
Example: round(ST_Area('POLYGON((0 0,1 0,1 1,0 1,0 0))'::geography) / 1e6) => 12309$$;

CREATE FUNCTION ST_Centroid(geog geography, use_spheroid boolean DEFAULT true) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_centroid_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Centroid(geography, boolean) IS $$The point of the globe above the centre of mass.
Example: ST_AsText(ST_Centroid('MULTIPOINT(179 0,-177 0)'::geography), 6) => POINT(-179 0)$$;

CREATE FUNCTION ST_Azimuth(geog1 geography, geog2 geography) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_azimuth_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Azimuth(geography, geography) IS $$The direction in which the geodesic between two points starts, in radians clockwise from north.
Example: degrees(ST_Azimuth('POINT(179 0)'::geography, 'POINT(-179 0)')) => 90$$;

CREATE FUNCTION ST_Project(geog geography, distance float8, azimuth float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_project_geography' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Project(geography, float8, float8) IS $$The point that many metres from a point, setting out at an azimuth in radians. A NULL azimuth is north.
Example: ST_AsText(ST_Project('POINT(0 0)'::geography, 100000, radians(90)), 4) => POINT(0.8983 0)$$;

CREATE FUNCTION ST_Segmentize(geog geography, max_segment_length float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_segmentize_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Segmentize(geography, float8) IS $$Halves each edge along its great circle until no piece is longer than that many metres.
Example: ST_AsText(ST_Segmentize('LINESTRING(0 45,90 45)'::geography, 4000000), 2) => LINESTRING(0 45,45 54.74,90 45)$$;

CREATE FUNCTION ST_Buffer(geography, float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_buffer_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Buffer(geography, float8) IS $$The points within that many metres, or for a negative distance, those of an area that lie deeper.
Example: ST_Covers(ST_Buffer('POINT(0 89.99)'::geography, 2000), 'POINT(0 90)') => t$$;

CREATE FUNCTION ST_Buffer(geography, float8, integer) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_buffer_geography_segments' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Buffer(geography, float8, integer) IS $$With that many segments to a quarter circle.$$;

CREATE FUNCTION ST_Buffer(geography, float8, text) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_buffer_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Buffer(geography, float8, text) IS $$With the options that the buffer of a geometry takes.$$;

CREATE FUNCTION ST_Intersection(geography, geography) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_intersection_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Intersection(geography, geography) IS $$The points that they share on the globe.
Example: ST_AsText(ST_Intersection('LINESTRING(170 0,-160 0)'::geography, 'LINESTRING(-175 -5,-175 5)'), 6) => POINT(-175 0)$$;
-- Geography operators and indexes: they compare boxes in space around the shapes on the globe.

CREATE FUNCTION geography_overlaps(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE SUPPORT spatial_support;
COMMENT ON FUNCTION geography_overlaps(geography, geography) IS 'Internal: the operator &&.';
CREATE OPERATOR && (LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_overlaps, COMMUTATOR = &&,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR && (geography, geography) IS $$Whether the boxes in space share a point.
Example: 'LINESTRING(179 0,-179 0)'::geography && 'POINT(180 0)' => t$$;

CREATE FUNCTION geography_distance_knn(geog1 geography, geog2 geography) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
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
COMMENT ON TYPE spatial_key_globe IS 'Internal: the key of a GiST index.';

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
COMMENT ON OPERATOR CLASS gist_geography_ops USING gist IS 'Indexes boxes in space, which have no seam and no pole.';
-- GeoJSON: geometries and features in and out, and the casts to json and jsonb.

CREATE FUNCTION ST_AsGeoJSON(geom geometry, maxdecimaldigits integer DEFAULT 9, options integer DEFAULT 8) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGeoJSON(geometry, integer, integer) IS $$A GeoJSON geometry, without M. The options are a sum of:
1 a bbox, 2 a short crs name, 4 a long one, 8 a short one unless the SRID is 4326.
Example: ST_AsGeoJSON('POINT(1.25 2)'::geometry) => {"type":"Point","coordinates":[1.25,2]}$$;

CREATE FUNCTION ST_AsGeoJSON(text) RETURNS text
  AS 'MODULE_PATHNAME', 'st_asgeojson_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGeoJSON(text) IS $$The same with no options, for a geometry given as text.$$;

CREATE FUNCTION ST_AsGeoJSON(r record, geom_column text DEFAULT '', maxdecimaldigits integer DEFAULT 9,
    pretty_bool boolean DEFAULT false, id_column text DEFAULT '') RETURNS text
  AS 'MODULE_PATHNAME', 'st_asgeojson_record' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsGeoJSON(record, text, integer, boolean, text) IS $$A row as a GeoJSON Feature.
Its geometry is the column named, or else the first geometry or geography. The other columns are its properties.
Example: SELECT ST_AsGeoJSON(t)::json -> 'properties' FROM (SELECT 7 AS id, 'POINT(1 2)'::geometry) t => {"id": 7}$$;

CREATE FUNCTION ST_GeomFromGeoJSON(geojson text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromGeoJSON(text) IS $$Reads a GeoJSON geometry, or a Feature's. NULL if that is null.
The SRID is 4326 unless a crs member names another.
Example: ST_AsEWKT(ST_GeomFromGeoJSON('{"type":"Point","coordinates":[1,2]}')) => SRID=4326;POINT(1 2)$$;

CREATE FUNCTION ST_GeomFromGeoJSON(geojson json) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromGeoJSON(json) IS $$The same, from json.$$;

CREATE FUNCTION ST_GeomFromGeoJSON(geojson jsonb) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromgeojson_jsonb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromGeoJSON(jsonb) IS $$The same, from jsonb.$$;

CREATE FUNCTION "json"(geometry) RETURNS json
  AS 'MODULE_PATHNAME', 'json_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION "json"(geometry) IS $$The cast to GeoJSON, with 15 decimals and a crs member. to_json uses it.
Example: to_json('POINT(1 2)'::geometry) => {"type":"Point","coordinates":[1,2]}$$;
CREATE CAST (geometry AS json) WITH FUNCTION "json"(geometry);

CREATE FUNCTION jsonb(geometry) RETURNS jsonb
  AS 'MODULE_PATHNAME', 'jsonb_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION jsonb(geometry) IS $$The cast to GeoJSON, as jsonb.
Example: 'POINT(1 2)'::geometry::jsonb => {"type": "Point", "coordinates": [1, 2]}$$;
CREATE CAST (geometry AS jsonb) WITH FUNCTION jsonb(geometry);
-- Maps: annotation text, and SVG documents to look at.

CREATE TYPE annotation_text AS (
  value text, location geometry, leader_line geometry,
  font_family text, font_size float8, font_weight text, font_style text, fill text, stroke text, stroke_width float8,
  horizontal_alignment text, vertical_alignment text, rotation float8
);
COMMENT ON TYPE annotation_text IS $$Text placed at a point or along a line, with its style. An array of them is one
label, in which each element inherits what it leaves NULL from the one before.$$;

CREATE FUNCTION ST_AnnotationText(
  value text DEFAULT NULL, location geometry DEFAULT NULL, leader_line geometry DEFAULT NULL,
  font_family text DEFAULT NULL, font_size float8 DEFAULT NULL, font_weight text DEFAULT NULL,
  font_style text DEFAULT NULL, fill text DEFAULT NULL, stroke text DEFAULT NULL, stroke_width float8 DEFAULT NULL,
  horizontal_alignment text DEFAULT NULL, vertical_alignment text DEFAULT NULL, rotation float8 DEFAULT NULL
) RETURNS annotation_text LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN ROW($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13)::annotation_text;
COMMENT ON FUNCTION ST_AnnotationText IS $$An annotation from the fields that you name.
Example: (ST_AnnotationText('Rome', ST_Point(12.5, 41.9), font_size => 14)).font_size => 14$$;

CREATE FUNCTION ST_AnnotationEnvelope(annotation annotation_text, scale float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_AnnotationEnvelope(annotation_text, float8) IS $$A rectangle around the text and its leader
line, on a map with scale units to a pixel. NULL if it has no location.
Example: round(ST_XMax(ST_AnnotationEnvelope(ST_AnnotationText('Rome', ST_Point(0, 0)), 10))) => 390$$;

CREATE FUNCTION ST_AnnotationEnvelope(annotations annotation_text[], scale float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_annotationenvelope_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_AnnotationEnvelope(annotation_text[], float8) IS $$Around a whole label.$$;

CREATE FUNCTION ST_ValidityNotes(geom geometry) RETURNS annotation_text[]
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ValidityNotes(geometry) IS $$An annotation at each defect, for ST_AsSVGMap. None if it is valid.
Example: (ST_ValidityNotes('POLYGON((0 0,2 2,2 0,0 2,0 0))'))[1].value => Self-intersection$$;

CREATE FUNCTION spatial_map_add(internal, geometry) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add(internal, geometry) IS 'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add(internal, geometry, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add(internal, geometry, text) IS 'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add(internal, geometry, text, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add(internal, geometry, text, text) IS 'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add_annotation(internal, geometry, annotation_text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_annotation(internal, geometry, annotation_text) IS
  'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add_annotation(internal, geometry, annotation_text, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_annotation(internal, geometry, annotation_text, text) IS
  'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add_annotations(internal, geometry, annotation_text[]) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_annotations(internal, geometry, annotation_text[]) IS
  'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add_annotations(internal, geometry, annotation_text[], text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_annotations(internal, geometry, annotation_text[], text) IS
  'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_final(internal) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_map_final(internal) IS 'Internal: makes the result of ST_AsSVGMap.';

CREATE AGGREGATE ST_AsSVGMap(geom geometry) (
  STYPE = internal, SFUNC = spatial_map_add, FINALFUNC = spatial_map_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geometry) IS $$An SVG document that shows all the rows, north up and fitted to them.
Example: SELECT left(ST_AsSVGMap(ST_Point(1, 2)), 4) => <svg$$;

CREATE AGGREGATE ST_AsSVGMap(geom geometry, label text) (
  STYPE = internal, SFUNC = spatial_map_add, FINALFUNC = spatial_map_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geometry, text) IS $$With a label wherever one fits.$$;

CREATE AGGREGATE ST_AsSVGMap(geom geometry, label text, style text) (
  STYPE = internal, SFUNC = spatial_map_add, FINALFUNC = spatial_map_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geometry, text, text) IS $$With CSS for the geometry.$$;

CREATE AGGREGATE ST_AsSVGMap(geom geometry, annotation annotation_text) (
  STYPE = internal, SFUNC = spatial_map_add_annotation, FINALFUNC = spatial_map_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geometry, annotation_text) IS $$With an annotation for each row.$$;

CREATE AGGREGATE ST_AsSVGMap(geom geometry, annotation annotation_text, style text) (
  STYPE = internal, SFUNC = spatial_map_add_annotation, FINALFUNC = spatial_map_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geometry, annotation_text, text) IS $$With CSS for the geometry.$$;

CREATE AGGREGATE ST_AsSVGMap(geom geometry, annotations annotation_text[]) (
  STYPE = internal, SFUNC = spatial_map_add_annotations, FINALFUNC = spatial_map_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geometry, annotation_text[]) IS $$With a label of several elements.$$;

CREATE AGGREGATE ST_AsSVGMap(geom geometry, annotations annotation_text[], style text) (
  STYPE = internal, SFUNC = spatial_map_add_annotations, FINALFUNC = spatial_map_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geometry, annotation_text[], text) IS $$With CSS for the geometry.$$;
-- Measurements: areas, lengths and angles, in the units of the coordinates.

CREATE FUNCTION ST_Area(geom geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Area(geometry) IS $$The planar area, summed over members. 0 for points and lines.
Example: ST_Area('POLYGON((0 0,2 0,2 2,0 0))') => 2$$;

CREATE FUNCTION ST_Area(text) RETURNS float8
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Area($1::geometry);
COMMENT ON FUNCTION ST_Area(text) IS $$Reads the text as a geometry.$$;

CREATE FUNCTION ST_Area2D(geom geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_area' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Area2D(geometry) IS $$Another name for ST_Area.
Example: ST_Area2D('POLYGON((0 0,2 0,2 2,0 0))') => 2$$;

CREATE FUNCTION ST_Length(geom geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Length(geometry) IS $$The planar length of the lines. 0 for points and areas.
Example: ST_Length('LINESTRING(0 0,3 4)') => 5$$;

CREATE FUNCTION ST_Length(text) RETURNS float8
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Length($1::geometry);
COMMENT ON FUNCTION ST_Length(text) IS $$Reads the text as a geometry.$$;

CREATE FUNCTION ST_Length2D(geom geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_length' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Length2D(geometry) IS $$Another name for ST_Length.
Example: ST_Length2D('LINESTRING(0 0 0,3 4 12)') => 5$$;

CREATE FUNCTION ST_3DLength(geom geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_3DLength(geometry) IS $$The length of the lines in space.
Example: ST_3DLength('LINESTRING(0 0 0,3 4 12)') => 13$$;

CREATE FUNCTION ST_Perimeter(geom geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Perimeter(geometry) IS $$The planar length of the rings. 0 for points and lines.
Example: ST_Perimeter('POLYGON((0 0,3 0,3 4,0 0))'::geometry) => 12$$;

CREATE FUNCTION ST_Perimeter2D(geom geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_perimeter' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Perimeter2D(geometry) IS $$Another name for ST_Perimeter.
Example: ST_Perimeter2D('POLYGON((0 0,3 0,3 4,0 0))') => 12$$;

CREATE FUNCTION ST_3DPerimeter(geom geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_3DPerimeter(geometry) IS $$The length of the rings in space.
Example: ST_3DPerimeter('POLYGON((0 0 0,3 0 0,3 0 4,0 0 0))') => 12$$;

CREATE FUNCTION ST_Azimuth(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Azimuth(geometry, geometry) IS
$$The direction from one point to another, in radians clockwise from north (+Y). NULL if they coincide.
Example: degrees(ST_Azimuth(ST_Point(0, 0), ST_Point(1, 0))) => 90$$;

CREATE FUNCTION ST_Angle(pt1 geometry, pt2 geometry, pt3 geometry, pt4 geometry DEFAULT 'POINT EMPTY') RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Angle(geometry, geometry, geometry, geometry) IS
$$Radians clockwise from pt1 to pt3 around pt2. With four points, from the direction pt1-pt2 to the direction
pt3-pt4.
Example: degrees(ST_Angle('POINT(0 1)', 'POINT(0 0)', 'POINT(1 0)')) => 90$$;

CREATE FUNCTION ST_Angle(line1 geometry, line2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_angle_lines' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Angle(geometry, geometry) IS
$$Radians clockwise between two lines, each taken from its start to its end.$$;
-- Overlay: set operations, precision and repair, which never fail and always give a valid result.

CREATE FUNCTION ST_Intersection(geom1 geometry, geom2 geometry, gridSize float8 DEFAULT -1) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Intersection(geometry, geometry, float8) IS $$The points that both have. With a
positive gridSize, as in all set operations, the result is valid on that grid.
Example: ST_AsText(ST_Intersection('LINESTRING(0 0,2 2)'::geometry, 'LINESTRING(0 2,2 0)')) => POINT(1 1)$$;

CREATE FUNCTION ST_Intersection(text, text) RETURNS geometry
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Intersection($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_Intersection(text, text) IS $$Reads both as geometry.$$;

CREATE FUNCTION ST_Difference(geom1 geometry, geom2 geometry, gridSize float8 DEFAULT -1) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Difference(geometry, geometry, float8) IS $$The points of the first that the second lacks,
with their boundary.
Example: ST_AsText(ST_Difference('LINESTRING(0 0,4 0)', 'LINESTRING(3 0,9 0)')) => LINESTRING(0 0,3 0)$$;

CREATE FUNCTION ST_SymDifference(geom1 geometry, geom2 geometry, gridSize float8 DEFAULT -1) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_SymDifference(geometry, geometry, float8) IS $$The points that just one has, with their
boundary.
Example: ST_AsText(ST_SymDifference('LINESTRING(0 0,4 0)', 'LINESTRING(0 0,9 0)')) => LINESTRING(4 0,9 0)$$;

CREATE FUNCTION ST_SymmetricDifference(geom1 geometry, geom2 geometry, gridSize float8 DEFAULT -1) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_symdifference' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_SymmetricDifference(geometry, geometry, float8) IS $$Another name for ST_SymDifference.
Example: ST_AsText(ST_SymmetricDifference('MULTIPOINT(0 0,1 1)', 'POINT(0 0)')) => POINT(1 1)$$;

CREATE FUNCTION ST_Union(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Union(geometry, geometry) IS $$The points that either has.
Example: ST_Area(ST_Union('POLYGON((0 0,2 0,2 2,0 0))'::geometry, 'POLYGON((0 0,2 0,0 2,0 0))'::geometry)) => 3$$;

CREATE FUNCTION ST_Union(geom1 geometry, geom2 geometry, gridSize float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Union(geometry, geometry, float8) IS $$The same, on a grid.$$;

CREATE FUNCTION ST_Union(geoms geometry[], gridSize float8 DEFAULT -1) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_union_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Union(geometry[], float8) IS $$The union of an array. NULLs are passed over.$$;

CREATE FUNCTION spatial_union_final(internal) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_union_final(internal) IS 'Internal: makes the result of ST_Union.';

CREATE AGGREGATE ST_Union(geom geometry) (
  STYPE = internal, SFUNC = spatial_gather_add, FINALFUNC = spatial_union_final, COMBINEFUNC = spatial_gather_combine,
  SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_Union(geometry) IS $$The union of a column. NULLs are passed over.$$;

CREATE AGGREGATE ST_Union(geom geometry, gridSize float8) (
  STYPE = internal, SFUNC = spatial_gather_add, FINALFUNC = spatial_union_final, COMBINEFUNC = spatial_gather_combine,
  SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_Union(geometry, float8) IS $$The same, on a grid.$$;

CREATE AGGREGATE ST_MemUnion(geom geometry) (
  STYPE = internal, SFUNC = spatial_gather_add, FINALFUNC = spatial_union_final, COMBINEFUNC = spatial_gather_combine,
  SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_MemUnion(geometry) IS $$Another name for the aggregate ST_Union. It needs as much memory.
Example: SELECT ST_AsText(ST_MemUnion(geom)) FROM ST_Dump('MULTIPOINT(1 2,1 2)') => POINT(1 2)$$;

CREATE FUNCTION ST_UnaryUnion(geom geometry, gridSize float8 DEFAULT -1) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_UnaryUnion(geometry, float8) IS $$The union of a geometry's members.
Example: ST_NumGeometries(ST_UnaryUnion('MULTILINESTRING((0 0,2 2),(0 2,2 0))')) => 4$$;

CREATE FUNCTION ST_ReducePrecision(geom geometry, gridSize float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ReducePrecision(geometry, float8) IS $$Rounds to a grid, with halves going up. Areas
stay valid, and what collapses is dropped.
Example: ST_AsText(ST_ReducePrecision('POINT(0.2999 1.26)', 0.1)) => POINT(0.3 1.3)$$;

CREATE FUNCTION ST_ReducePrecision(geom geometry, model text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_reduceprecision_model' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ReducePrecision(geometry, text) IS $$The same for the model 'single' (float4) or
'double'.$$;

CREATE FUNCTION ST_MakeValid(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_MakeValid(geometry) IS $$A valid geometry that keeps every edge and vertex. Valid input comes
back unchanged.
Example: ST_NumGeometries(ST_MakeValid('POLYGON((0 0,2 2,2 0,0 2,0 0))')) => 2$$;

CREATE FUNCTION ST_MakeValid(geom geometry, params text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_MakeValid(geometry, text) IS $$With the options method=linework or structure, and
keepcollapsed=true or false.$$;

CREATE FUNCTION ST_Node(g geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Node(geometry) IS $$Lines, split wherever they meet.
Example: ST_NumGeometries(ST_Node('LINESTRING(0 0,2 2,0 2,2 0)')) => 3$$;

CREATE FUNCTION ST_Polygonize(geoms geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Polygonize(geometry[]) IS $$A collection of every face that the lines enclose.
Example: ST_NumGeometries(ST_Polygonize(ARRAY['LINESTRING(0 0,2 0,2 2,0 2,0 0,2 2)'::geometry])) => 2$$;

CREATE FUNCTION spatial_polygonize_final(internal) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_polygonize_final(internal) IS 'Internal: makes the result of ST_Polygonize.';

CREATE AGGREGATE ST_Polygonize(geom geometry) (
  STYPE = internal, SFUNC = spatial_gather_add, FINALFUNC = spatial_polygonize_final,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize,
  DESERIALFUNC = spatial_gather_deserialize, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_Polygonize(geometry) IS $$The same for a column.$$;

CREATE FUNCTION ST_BuildArea(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_BuildArea(geometry) IS $$The area that lines enclose, with inner outlines as holes. NULL if
they enclose none.
Example: ST_Area(ST_BuildArea('MULTILINESTRING((0 0,4 0,4 4,0 0),(2 1,3 1,3 2,2 1))')) => 7.5$$;

CREATE FUNCTION ST_BdPolyFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_BdPolyFromText(text, integer) IS $$The one polygon whose rings a MultiLineString gives.
Example: ST_Area(ST_BdPolyFromText('MULTILINESTRING((0 0,4 0,4 4,0 0))', 0)) => 8$$;

CREATE FUNCTION ST_BdMPolyFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_BdMPolyFromText(text, integer) IS $$The multipolygon whose rings a MultiLineString gives.
Example: GeometryType(ST_BdMPolyFromText('MULTILINESTRING((0 0,4 0,4 4,0 0))', 0)) => MULTIPOLYGON$$;

CREATE FUNCTION ST_LineMerge(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineMerge(geometry) IS $$Joins lines wherever exactly two of them end.
Example: ST_AsText(ST_LineMerge('MULTILINESTRING((0 0,1 1),(1 1,2 0))')) => LINESTRING(0 0,1 1,2 0)$$;

CREATE FUNCTION ST_LineMerge(geom geometry, directed boolean) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_LineMerge(geometry, boolean) IS $$If directed, never turns a line around.$$;

CREATE FUNCTION ST_Split(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Split(geometry, geometry) IS $$A collection of the pieces into which the second cuts the
lines and areas of the first.
Example: ST_NumGeometries(ST_Split('LINESTRING(0 0,4 0)', 'MULTIPOINT(1 0,3 0)')) => 3$$;

CREATE FUNCTION ST_ClipByBox2D(geom geometry, box box2d) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_ClipByBox2D(geometry, box2d) IS $$What lies in the box, without dropping in dimension.
Example: ST_AsText(ST_ClipByBox2D('LINESTRING(0 0,4 4)', 'BOX(1 0,2 9)'::box2d)) => LINESTRING(1 1,2 2)$$;

CREATE FUNCTION ST_Subdivide(geom geometry, maxVertices integer DEFAULT 256, gridSize float8 DEFAULT -1)
  RETURNS SETOF geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Subdivide(geometry, integer, float8) IS $$Pieces of at most so many vertices, which
together make up the geometry.
Example: SELECT count(*) FROM ST_Subdivide('LINESTRING(0 0,1 1,2 0,3 1,4 0,5 1)', 5) => 2$$;
-- Reference data: the lists of ISO 19125-1 Annex B, as views.

CREATE VIEW srs_linear_units AS SELECT name, metres::float8 FROM (VALUES
  ('Metre', 1.0),
  ('International Foot', 0.3048),
  ('U.S. Foot', 12.0 / 39.37),
  ('Modified American Foot', 12.0004584 / 39.37),
  ('Clarke''s Foot', 12.0 / 39.370432),
  ('Indian Foot', 12.0 / 39.370141),
  ('Link', 7.92 / 39.370432),
  ('Link (Benoit)', 7.92 / 39.370113),
  ('Link (Sears)', 7.92 / 39.370147),
  ('Chain (Benoit)', 792.0 / 39.370113),
  ('Chain (Sears)', 792.0 / 39.370147),
  ('Yard (Indian)', 36.0 / 39.370141),
  ('Yard (Sears)', 36.0 / 39.370147),
  ('Fathom', 1.8288),
  ('Nautical Mile', 1852.0),
  ('South African Cape Foot', 0.31485557516),
  ('South African Geodetic Foot', 0.3047972654),
  ('German Legal Meter', 1.0000135965)
) AS annex (name, metres);
COMMENT ON VIEW srs_linear_units IS 'Units of length, in metres.';

CREATE VIEW srs_angular_units (name, radians) AS VALUES
  ('Radian', 1::float8),
  ('Decimal Degree', pg_catalog.pi() / 180::float8),
  ('Decimal Minute', pg_catalog.pi() / 10800::float8),
  ('Decimal Second', pg_catalog.pi() / 648000::float8),
  ('Gon', pg_catalog.pi() / 200::float8),
  ('Grad', pg_catalog.pi() / 200::float8);
COMMENT ON VIEW srs_angular_units IS 'Units of angle, in radians.';

CREATE VIEW srs_ellipsoids AS SELECT name, semi_major_axis::float8, inverse_flattening::float8 FROM (VALUES
  ('Airy', 6377563.396, 299.3249646),
  ('Modified Airy', 6377340.189, 299.3249646),
  ('Australian', 6378160, 298.25),
  ('Bessel', 6377397.155, 299.1528128),
  ('Modified Bessel', 6377492.018, 299.1528128),
  ('Bessel (Namibia)', 6377483.865, 299.1528128),
  ('Clarke 1866', 6378206.4, 294.9786982),
  ('Clarke 1866 (Michigan)', 6378693.704, 294.978684677),
  ('Clarke 1880 (Arc)', 6378249.145, 293.466307656),
  ('Clarke 1880 (Benoit)', 6378300.79, 293.466234571),
  ('Clarke 1880 (IGN)', 6378249.2, 293.46602),
  ('Clarke 1880 (Modified)', 6378249.145, 293.4663158),
  ('Clarke 1880 (RGS)', 6378249.145, 293.465),
  ('Clarke 1880 (SGA)', 6378249.2, 293.46598),
  ('Everest 1830', 6377276.345, 300.8017),
  ('Everest 1975', 6377301.243, 300.8017),
  ('Everest (Sarawak and Sabah)', 6377298.556, 300.8017),
  ('Modified Everest 1948', 6377304.063, 300.8017),
  ('GEM10C', 6378137, 298.257222101),
  ('GRS 1980', 6378137, 298.257222101),
  ('Helmert 1906', 6378200, 298.3),
  ('International 1924', 6378388, 297.0),
  ('Krasovsky', 6378245, 298.3),
  ('NWL9D', 6378145, 298.25),
  ('OSU_86F', 6378136.2, 298.25722),
  ('OSU_91A', 6378136.3, 298.25722),
  ('Plessis 1817', 6376523, 308.64),
  ('Sphere (radius = 1.0)', 1, 0),
  ('Sphere (radius = 6 371 000 m)', 6371000, 0),
  ('Struve 1860', 6378297, 294.73),
  ('War Office', 6378300.583, 296),
  ('WGS 1984', 6378137, 298.257223563)
) AS annex (name, semi_major_axis, inverse_flattening);
COMMENT ON VIEW srs_ellipsoids IS 'Ellipsoids, in metres. A sphere has an inverse flattening of 0.';

-- This script is read in the database's encoding, so only UTF-8 keeps the accents.
CREATE VIEW srs_datums AS
SELECT CASE WHEN pg_catalog.getdatabaseencoding() = 'UTF8' THEN name
            ELSE pg_catalog.replace(pg_catalog.replace(name, 'ç', 'c'), 'ô', 'o') END AS name,
       srid, note
FROM (VALUES
  ('Adindan', 4201, NULL),
  ('Afgooye', 4205, NULL),
  ('Agadez', 4206, NULL),
  ('Ain el Abd 1970', 4204, NULL),
  ('Amersfoort', 4289, NULL),
  ('Ancienne Triangulation Française', 4901, 'On the Paris meridian, in grads.'),
  ('Aratu', 4208, NULL),
  ('Arc 1950', 4209, NULL),
  ('Arc 1960', 4210, NULL),
  ('Australian Geodetic Datum 1966', 4202, NULL),
  ('Australian Geodetic Datum 1984', 4203, NULL),
  ('Barbados', 4212, NULL),
  ('Batavia', 4211, NULL),
  ('Beduaram', 4213, NULL),
  ('Beijing 1954', 4214, NULL),
  ('Bermuda 1957', 4216, NULL),
  ('Bern 1898', 4801, 'On the Bern meridian.'),
  ('Bern 1938', 4306, NULL),
  ('Bogota', 4218, NULL),
  ('Bukit Rimpah', 4219, NULL),
  ('Camacupa', 4220, 'EPSG has several datums of this name. This is Camacupa 1948.'),
  ('Campo Inchauspe', 4221, NULL),
  ('Cape', 4222, NULL),
  ('Carthage', 4223, NULL),
  ('Chua', 4224, NULL),
  ('Conakry 1905', 4315, NULL),
  ('Corrego Alegre', 4225, 'EPSG has several datums of this name. This is Corrego Alegre 1970-72.'),
  ('Côte d''Ivoire', 4226, 'Deprecated by EPSG.'),
  ('Datum 73', 4274, NULL),
  ('Deir ez Zor', 4227, NULL),
  ('Deutsche Hauptdreiecksnetz', 4314, NULL),
  ('Douala', 4228, 'Deprecated by EPSG.'),
  ('Egypt 1907', 4229, NULL),
  ('European Datum 1950', 4230, NULL),
  ('European Datum 1987', 4231, NULL),
  ('European Reference System 1989', 4258, NULL),
  ('Fahud', 4232, NULL),
  ('Gandajika 1970', 4233, 'Deprecated by EPSG.'),
  ('Garoua', 4234, 'Deprecated by EPSG.'),
  ('Geocentric Datum of Australia 1994', 4283, NULL),
  ('Guyane Française', 4235, 'Deprecated by EPSG.'),
  ('Hartebeeshoek(WGS84) South African', 4148, NULL),
  ('Herat North', 4255, NULL),
  ('Hito XVIII 1963', 4254, NULL),
  ('Hu Tzu Shan', 4236, NULL),
  ('Hungarian Datum 1972', 4237, NULL),
  ('Indian 1954', 4239, NULL),
  ('Indian 1975', 4240, NULL),
  ('Indonesian Datum 1974', 4238, NULL),
  ('Jamaica 1875', 4241, NULL),
  ('Jamaica 1969', 4242, NULL),
  ('Japanese Geodetic Datum 2000', 4612, NULL),
  ('Kalianpur', 4243, 'EPSG has several datums of this name. This is Kalianpur 1880.'),
  ('Kandawala', 4244, NULL),
  ('Kertau', 4245, 'EPSG has several datums of this name. This is Kertau 1968.'),
  ('Kuwait Oil Company', 4246, NULL),
  ('La Canoa', 4247, NULL),
  ('Lake', 4249, NULL),
  ('Leigon', 4250, NULL),
  ('Liberia 1964', 4251, NULL),
  ('Lisbon', 4207, 'EPSG has several datums of this name. This is Lisbon 1937.'),
  ('Loma Quintana', 4288, NULL),
  ('Lome', 4252, NULL),
  ('Luzon 1911', 4253, NULL),
  ('M''poraloko', 4266, NULL),
  ('Mahe 1971', 4256, NULL),
  ('Makassar', 4257, NULL),
  ('Malongo 1987', 4259, NULL),
  ('Manoca', 4260, 'Deprecated by EPSG.'),
  ('Massawa', 4262, NULL),
  ('Merchich', 4261, NULL),
  ('Mhast', 4264, 'Deprecated by EPSG.'),
  ('Militar-Geographische Institute', 4312, NULL),
  ('Minna', 4263, NULL),
  ('Monte Mario', 4265, NULL),
  ('NAD Michigan', 4268, 'Deprecated by EPSG.'),
  ('Nahrwan 1967', 4270, NULL),
  ('Naparima 1972', 4271, NULL),
  ('New Zealand Geodetic Datum 1949', 4272, NULL),
  ('NGO 1948', 4273, NULL),
  ('Nord de Guerre', 4902, 'On the Paris meridian, in grads. Deprecated by EPSG.'),
  ('Nord Sahara 1959', 4307, NULL),
  ('North American Datum 1927', 4267, NULL),
  ('North American Datum 1983', 4269, NULL),
  ('Nouvelle Triangulation Française', 4275, NULL),
  ('NSWC 9Z-2', 4276, NULL),
  ('OS (SN) 1980', 4279, NULL),
  ('OSGB 1936', 4277, NULL),
  ('OSGB 1970 (SN)', 4278, NULL),
  ('Padang 1884', 4280, 'Deprecated by EPSG.'),
  ('Palestine 1923', 4281, NULL),
  ('Pointe Noire', 4282, NULL),
  ('Provisional South American Datum 1956', 4248, NULL),
  ('Pulkovo 1942', 4284, NULL),
  ('Qatar', 4285, 'EPSG has several datums of this name. This is Qatar 1974.'),
  ('Qatar 1948', 4286, NULL),
  ('Qornoq', 4287, 'Deprecated by EPSG.'),
  ('Reseau National Belge 1950', 4215, NULL),
  ('Reseau National Belge 1972', 4313, NULL),
  ('RT38', 4308, 'EPSG has this as another name of Stockholm 1938.'),
  ('Sapper Hill 1943', 4292, NULL),
  ('Schwarzeck', 4293, NULL),
  ('Segora', 4294, 'Deprecated by EPSG.'),
  ('Serindung', 4295, NULL),
  ('South American Datum 1969', 4291, 'Deprecated by EPSG.'),
  ('Stockholm 1938', 4308, NULL),
  ('Sudan', 4296, 'Deprecated by EPSG.'),
  ('Tananarive 1925', 4297, NULL),
  ('Timbalai 1948', 4298, NULL),
  ('TM65', 4299, NULL),
  ('TM75', 4300, NULL),
  ('Tokyo', 4301, NULL),
  ('Trinidad 1903', 4302, NULL),
  ('Trucial Coast 1948', 4303, NULL),
  ('Voirol 1875', 4304, NULL),
  ('Voirol Unifie 1960', 4305, 'EPSG does not define it. The system is from Esri''s register, in grads.'),
  ('WGS 1972', 4322, NULL),
  ('WGS 1972 Transit Broadcast Ephemeris', 4324, NULL),
  ('WGS 1984', 4326, NULL),
  ('Yacare', 4309, NULL),
  ('Yoff', 4310, NULL),
  ('Zanderij', 4311, NULL)
) AS annex (name, srid, note);
COMMENT ON VIEW srs_datums IS 'Geodetic datums, each with the SRID of a geographic system on it.';

CREATE VIEW srs_prime_meridians AS
SELECT name, (sign::numeric * ((degrees * 3600 + minutes * 60)::numeric + seconds) / 3600::numeric(30, 25))::float8 AS longitude
FROM (VALUES
  ('Greenwich', 1, 0, 0, 0),
  ('Bern', 1, 7, 26, 22.5),
  ('Bogota', -1, 74, 4, 51.3),
  ('Brussels', 1, 4, 22, 4.71),
  ('Ferro', -1, 17, 40, 0),
  ('Jakarta', 1, 106, 48, 27.79),
  ('Lisbon', -1, 9, 7, 54.862),
  ('Madrid', -1, 3, 41, 16.58),
  ('Paris', 1, 2, 20, 14.025),
  ('Rome', 1, 12, 27, 8.4),
  ('Stockholm', 1, 18, 3, 29)
) AS annex (name, sign, degrees, minutes, seconds);
COMMENT ON VIEW srs_prime_meridians IS 'Prime meridians, in degrees east of Greenwich.';

CREATE VIEW srs_projections (name, family, wkt_name, proj_name) AS VALUES
  ('Cassini', 'cylindrical', 'Cassini_Soldner', 'cass'),
  ('Gauss-Kruger', 'cylindrical', 'Gauss_Kruger', 'tmerc'),
  ('Mercator', 'cylindrical', 'Mercator_1SP', 'merc'),
  ('Oblique Mercator (Hotine)', 'cylindrical', 'Hotine_Oblique_Mercator', 'omerc'),
  ('Transverse Mercator', 'cylindrical', 'Transverse_Mercator', 'tmerc'),
  ('Albers conic equal-area', 'conic', 'Albers_Conic_Equal_Area', 'aea'),
  ('Lambert conformal conic', 'conic', 'Lambert_Conformal_Conic_2SP', 'lcc'),
  ('Polar Stereographic', 'azimuthal', 'Polar_Stereographic', 'stere'),
  ('Stereographic', 'azimuthal', 'Stereographic', 'stere');
COMMENT ON VIEW srs_projections IS 'Map projections, with their names in WKT and in PROJ strings.';

CREATE VIEW srs_projection_parameters (name, description) AS VALUES
  ('central_meridian', 'The longitude from which x is measured.'),
  ('scale_factor', 'The scale of the map at its origin, or along its central line.'),
  ('standard_parallel_1', 'A latitude at which the scale is true.'),
  ('standard_parallel_2', 'A second latitude at which the scale is true.'),
  ('longitude_of_center', 'The longitude of the projection''s centre.'),
  ('latitude_of_center', 'The latitude of the projection''s centre.'),
  ('latitude_of_origin', 'The latitude from which y is measured.'),
  ('false_easting', 'An offset to every x, to keep it positive.'),
  ('false_northing', 'An offset to every y, to keep it positive.'),
  ('azimuth', 'The bearing of an oblique projection''s central line, clockwise from north.'),
  ('longitude_of_point_1', 'For a projection given by two points, the longitude of the first.'),
  ('latitude_of_point_1', 'For a projection given by two points, the latitude of the first.'),
  ('longitude_of_point_2', 'For a projection given by two points, the longitude of the second.'),
  ('latitude_of_point_2', 'For a projection given by two points, the latitude of the second.');
COMMENT ON VIEW srs_projection_parameters IS 'The parameters that map projections take.';

GRANT SELECT ON srs_linear_units, srs_angular_units, srs_ellipsoids, srs_datums, srs_prime_meridians, srs_projections,
  srs_projection_parameters TO PUBLIC;
-- Reference systems: the table of them, their text form, and transformation between them.

CREATE TABLE spatial_ref_sys (
  srid integer PRIMARY KEY CHECK (srid > 0 AND srid <= 998999),
  auth_name varchar(256),
  auth_srid integer,
  srtext varchar(2048),
  proj4text varchar(2048)
);
COMMENT ON TABLE spatial_ref_sys IS 'The reference system that each SRID stands for.';
GRANT SELECT ON spatial_ref_sys TO PUBLIC;
GRANT INSERT, UPDATE, DELETE ON spatial_ref_sys TO pg_database_owner WITH GRANT OPTION;

-- The creator is named only if it has no such rights yet. Before PostgreSQL 17, a role that an install script has named
-- stays in dumps, as a bare number, after it is dropped.
DO $$
DECLARE
  creator name := (SELECT pg_catalog.pg_get_userbyid(extowner) FROM pg_catalog.pg_extension WHERE extname = 'spatial');
BEGIN
  IF NOT pg_catalog.pg_has_role(creator, 'pg_database_owner', 'USAGE') THEN
    EXECUTE pg_catalog.format('GRANT INSERT, UPDATE, DELETE ON spatial_ref_sys TO %I WITH GRANT OPTION', creator);
  END IF;
END $$;

CREATE FUNCTION spatial_srs_register()
  RETURNS TABLE (srid integer, auth_name text, auth_srid integer, srtext text, proj4text text)
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE ROWS 10000;
COMMENT ON FUNCTION spatial_srs_register() IS 'Internal: the reference systems that this build of the library knows.';
INSERT INTO spatial_ref_sys SELECT * FROM spatial_srs_register();

-- Which rows came with the extension is settled now, by their content. So a dump holds every row that a user added or
-- changed, at whatever SRID, and no other, whichever PROJ the library is built with later. The dump's filter spells the
-- test out, so that pg_dump still works once the schema has been renamed.
DO $$
DECLARE
  is_shipped text := pg_catalog.format('pg_catalog.hash_record_extended(spatial_ref_sys, 0) = ANY (%L::bigint[])',
    (SELECT pg_catalog.array_agg(pg_catalog.hash_record_extended(spatial_ref_sys, 0)) FROM spatial_ref_sys));
BEGIN
  EXECUTE pg_catalog.format('CREATE FUNCTION spatial_srs_is_shipped(spatial_ref_sys spatial_ref_sys) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN %s', is_shipped);
  PERFORM pg_catalog.pg_extension_config_dump('spatial_ref_sys', pg_catalog.format('WHERE NOT %s', is_shipped));
END $$;
COMMENT ON FUNCTION spatial_srs_is_shipped(spatial_ref_sys) IS 'Internal: whether a row is as the extension made it.';

-- A restored row may have an SRID that this build ships. It takes that row's place, so that the restore goes on.
CREATE FUNCTION spatial_srs_make_way() RETURNS trigger LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  existing @extschema@.spatial_ref_sys;
BEGIN
  SELECT * INTO existing FROM @extschema@.spatial_ref_sys WHERE srid = NEW.srid;
  IF NOT FOUND THEN
    RETURN NEW;
  ELSIF existing IS NOT DISTINCT FROM NEW THEN
    RETURN NULL;
  ELSIF @extschema@.spatial_srs_is_shipped(existing) THEN
    RAISE NOTICE 'the new row replaces the shipped definition of SRID %', NEW.srid;
    DELETE FROM @extschema@.spatial_ref_sys WHERE srid = NEW.srid;
  END IF;
  RETURN NEW;
END $$;
COMMENT ON FUNCTION spatial_srs_make_way() IS 'Internal: lets a new row of spatial_ref_sys replace a shipped one.';
CREATE TRIGGER make_way BEFORE INSERT ON spatial_ref_sys FOR EACH ROW EXECUTE FUNCTION spatial_srs_make_way();

-- Row by row and always, because logical replication fires no other kind.
CREATE FUNCTION spatial_srs_changed() RETURNS trigger AS 'MODULE_PATHNAME' LANGUAGE c;
COMMENT ON FUNCTION spatial_srs_changed() IS 'Internal: has every backend forget what it knows of spatial_ref_sys.';
REVOKE ALL ON FUNCTION spatial_srs_changed() FROM PUBLIC;
CREATE TRIGGER changed AFTER INSERT OR UPDATE OR DELETE ON spatial_ref_sys
  FOR EACH ROW EXECUTE FUNCTION spatial_srs_changed();
CREATE TRIGGER truncated AFTER TRUNCATE ON spatial_ref_sys EXECUTE FUNCTION spatial_srs_changed();
ALTER TABLE spatial_ref_sys ENABLE ALWAYS TRIGGER make_way, ENABLE ALWAYS TRIGGER changed, ENABLE ALWAYS TRIGGER truncated;

CREATE FUNCTION ST_Transform(geom geometry, to_srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Transform(geometry, integer) IS $$The geometry in another reference system, with longitude or easting first. A point that has no place there is an error.
Example: ST_AsText(ST_Transform('SRID=4326;POINT(10 50)'::geometry, 3857), 1) => POINT(1113194.9 6446275.8)$$;

CREATE FUNCTION ST_Transform(geom geometry, to_proj text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_transform_to_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Transform(geometry, text) IS 'To a system given as WKT, a PROJ string or a code such as EPSG:3857. The result has SRID 0.';

CREATE FUNCTION ST_Transform(geom geometry, from_proj text, to_srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_transform_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Transform(geometry, text, integer) IS 'From a system given as text, whatever SRID the geometry has.';

CREATE FUNCTION ST_Transform(geom geometry, from_proj text, to_proj text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_transform_between_texts' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Transform(geometry, text, text) IS 'Between two systems given as text. The result has SRID 0.';

CREATE TYPE srs_description AS (
  kind text,
  name text,
  authority text,
  unit text,
  unit_factor float8,
  datum text,
  ellipsoid text,
  semi_major_axis float8,
  inverse_flattening float8,
  prime_meridian text,
  prime_meridian_longitude float8,
  angular_unit text,
  angular_unit_factor float8,
  projection text,
  parameters jsonb
);
COMMENT ON TYPE srs_description IS 'The parts of a reference system, as ST_DescribeSRS gives them.';

CREATE FUNCTION ST_DescribeSRS(srtext text) RETURNS srs_description
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_DescribeSRS(text) IS $$The parts of a projected, geographic or geocentric system, from the standard's text form or a .prj file.
Example: (ST_DescribeSRS('GEOGCS["g",DATUM["d",ELLIPSOID["e",6371000,0]],PRIMEM["p",0],UNIT["Radian",1]]')).kind => geographic$$;

CREATE FUNCTION ST_DescribeSRS(srid integer) RETURNS srs_description
  AS 'MODULE_PATHNAME', 'st_describesrs_srid' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_DescribeSRS(integer) IS 'The parts of a system in spatial_ref_sys.';
-- Linear referencing: places on lines, by share of length or by measure.

CREATE FUNCTION ST_LineInterpolatePoint(line geometry, fraction float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineInterpolatePoint(geometry, float8) IS
$$The point at that share, from 0 to 1, of a LineString's length.
Example: ST_AsText(ST_LineInterpolatePoint('LINESTRING(0 0,8 0)', 0.25)) => POINT(2 0)$$;

CREATE FUNCTION ST_3DLineInterpolatePoint(line geometry, fraction float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_3DLineInterpolatePoint(geometry, float8) IS
$$The point at that share of a LineString's length in space.
Example: ST_AsText(ST_3DLineInterpolatePoint('LINESTRING(0 0 0,0 0 4,4 0 4)', 0.25)) => POINT Z (0 0 2)$$;

CREATE FUNCTION ST_LineInterpolatePoints(line geometry, fraction float8, repeat boolean DEFAULT true) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineInterpolatePoints(geometry, float8, boolean) IS
$$The points at each multiple of that share of a LineString's length.
Example: ST_AsText(ST_LineInterpolatePoints('LINESTRING(0 0,8 0)', 0.5)) => MULTIPOINT((4 0),(8 0))$$;

CREATE FUNCTION ST_LineLocatePoint(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineLocatePoint(geometry, geometry) IS
$$The share of a LineString's length at which it first comes nearest to a point.
Example: ST_LineLocatePoint('LINESTRING(0 0,8 0)', 'POINT(2 5)') => 0.25$$;

CREATE FUNCTION ST_LineSubstring(line geometry, start_fraction float8, end_fraction float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineSubstring(geometry, float8, float8) IS
$$What lies between two shares of the length of a LineString or MultiLineString. A point if they are equal.
Example: ST_AsText(ST_LineSubstring('LINESTRING(0 0,4 0,4 4)', 0.25, 0.75)) => LINESTRING(2 0,4 0,4 2)$$;

CREATE FUNCTION ST_AddMeasure(line geometry, measure_start float8, measure_end float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AddMeasure(geometry, float8, float8) IS
$$Gives a LineString or MultiLineString an M that changes evenly with length.
Example: ST_AsText(ST_AddMeasure('LINESTRING(0 0,1 0,4 0)', 0, 100)) => LINESTRING M (0 0 0,1 0 25,4 0 100)$$;

CREATE FUNCTION ST_InterpolatePoint(line geometry, point geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_InterpolatePoint(geometry, geometry) IS
$$The M of a LineString where it first comes nearest to a point.
Example: ST_InterpolatePoint('LINESTRING M(0 0 0,8 0 100)', 'POINT(2 5)') => 25$$;

CREATE FUNCTION ST_LocateAlong(geometry geometry, measure float8, leftrightoffset float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LocateAlong(geometry, float8, float8) IS
$$The points and stretches that have this M. A positive offset moves them to the left of their line.
Example: ST_AsText(ST_LocateAlong('LINESTRING M(0 0 0,8 0 100)', 25)) => MULTIPOINT M ((2 0 25))$$;

CREATE FUNCTION ST_LocateBetween(
  geometry geometry, frommeasure float8, tomeasure float8, leftrightoffset float8 DEFAULT 0.0
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LocateBetween(geometry, float8, float8, float8) IS
$$The points and stretches whose M is in this closed range. An empty Point if there are none, and NULL for an empty
geometry.
Example: ST_AsText(ST_LocateBetween('LINESTRING M(0 0 0,8 0 100)', 25, 50)) => MULTILINESTRING M ((2 0 25,4 0 50))$$;

CREATE FUNCTION ST_LocateBetweenElevations(geometry geometry, fromelevation float8, toelevation float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LocateBetweenElevations(geometry, float8, float8) IS $$As ST_LocateBetween, by Z.
Example: ST_AsText(ST_LocateBetweenElevations('LINESTRING Z(0 0 0,8 0 100)', 25, 50)) => MULTILINESTRING Z ((2 0 25,4 0 50))$$;

CREATE FUNCTION ST_IsValidTrajectory(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_IsValidTrajectory(geometry) IS $$Whether it is a LineString whose M, read as time, rises at every vertex.
Example: ST_IsValidTrajectory('LINESTRING M(0 0 5,8 0 5)') => f$$;

CREATE FUNCTION ST_ClosestPointOfApproach(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ClosestPointOfApproach(geometry, geometry) IS $$The first time at which two trajectories are closest. NULL if they share no time.
Example: ST_ClosestPointOfApproach('LINESTRING M(0 0 0,8 0 60)', 'LINESTRING M(8 3 0,0 3 60)') => 30$$;

CREATE FUNCTION ST_DistanceCPA(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_DistanceCPA(geometry, geometry) IS $$How far apart two trajectories are when they are closest: in space if both have Z. NULL if they share no time.
Example: ST_DistanceCPA('LINESTRING M(0 0 0,8 0 60)', 'LINESTRING M(8 3 0,0 3 60)') => 3$$;

CREATE FUNCTION ST_CPAWithin(geom1 geometry, geom2 geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_CPAWithin(geometry, geometry, float8) IS $$Whether two trajectories are ever within that distance at the same time.
Example: ST_CPAWithin('LINESTRING M(0 0 0,8 0 60)', 'LINESTRING M(8 3 0,0 3 60)', 3) => t$$;

CREATE OPERATOR |=| (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = ST_DistanceCPA, COMMUTATOR = |=|);
COMMENT ON OPERATOR |=| (geometry, geometry) IS $$ST_DistanceCPA.
Example: 'LINESTRING M(0 0 0,8 0 60)'::geometry |=| 'LINESTRING M(8 3 0,0 3 60)' => 3$$;
-- Relations: exact tests of how two geometries meet.

CREATE FUNCTION ST_Intersects(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Intersects(geometry, geometry) IS $$Whether they share a point.
Example: ST_Intersects('LINESTRING(0 0,2 2)'::geometry, 'POINT(1 1)') => t$$;

CREATE FUNCTION ST_Disjoint(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Disjoint(geometry, geometry) IS $$Whether they share no point. It cannot use an index.
Example: ST_Disjoint('LINESTRING(0 0,2 2)', 'POINT(1 0)') => t$$;

CREATE FUNCTION ST_Equals(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Equals(geometry, geometry) IS $$Whether they are the same set of points, however drawn.
Example: ST_Equals('LINESTRING(0 0,2 2)', 'LINESTRING(2 2,1 1,0 0)') => t$$;

CREATE FUNCTION ST_Touches(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Touches(geometry, geometry) IS $$Whether they meet, but their interiors do not.
Example: ST_Touches('LINESTRING(0 0,2 2)', 'POINT(2 2)') => t$$;

CREATE FUNCTION ST_Crosses(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Crosses(geometry, geometry) IS $$Whether the one of lower dimension is partly inside the
other and partly outside it, or two lines' interiors meet at points only.
Example: ST_Crosses('LINESTRING(0 0,2 2)', 'LINESTRING(0 2,2 0)') => t$$;

CREATE FUNCTION ST_Overlaps(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Overlaps(geometry, geometry) IS $$Whether two of one dimension share a part of that
dimension, and each has a part of its own.
Example: ST_Overlaps('LINESTRING(0 0,2 0)', 'LINESTRING(1 0,3 0)') => t$$;

CREATE FUNCTION ST_Contains(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Contains(geometry, geometry) IS $$Whether the second lies in the first, and not only on
its boundary.
Example: ST_Contains('POLYGON((0 0,4 0,4 4,0 0))', 'POINT(2 0)') => f$$;

CREATE FUNCTION ST_Within(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Within(geometry, geometry) IS $$Whether the first lies in the second, and not only on
its boundary.
Example: ST_Within('POINT(2 1)', 'POLYGON((0 0,4 0,4 4,0 0))') => t$$;

CREATE FUNCTION ST_Covers(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Covers(geometry, geometry) IS $$Whether no point of the second is outside the first.
Example: ST_Covers('POLYGON((0 0,4 0,4 4,0 0))'::geometry, 'POINT(2 0)') => t$$;

CREATE FUNCTION ST_CoveredBy(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_CoveredBy(geometry, geometry) IS $$Whether no point of the first is outside the second.
Example: ST_CoveredBy('POINT(2 0)'::geometry, 'POLYGON((0 0,4 0,4 4,0 0))') => t$$;

CREATE FUNCTION ST_ContainsProperly(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_ContainsProperly(geometry, geometry) IS $$Whether the second lies in the first's interior.
Example: ST_ContainsProperly('POLYGON((0 0,4 0,4 4,0 0))', 'LINESTRING(2 0,2 1)') => f$$;

CREATE FUNCTION ST_Coincident(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Coincident(geometry, geometry) IS $$Whether their lines or outlines share a stretch.
Example: ST_Coincident('POLYGON((0 0,4 0,4 4,0 0))', 'LINESTRING(3 0,9 0)') => t$$;

CREATE FUNCTION ST_Relationship(geom1 geometry, geom2 geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relationship(geometry, geometry) IS $$The first that holds of EQUALS, DISJOINT, WITHIN,
CONTAINS, TOUCHES, CROSSES and OVERLAPS.
Example: ST_Relationship('LINESTRING(2 1,9 1)', 'POLYGON((0 0,4 0,4 4,0 0))') => CROSSES$$;

CREATE FUNCTION ST_Relate(geom1 geometry, geom2 geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relate(geometry, geometry) IS $$The intersection matrix (DE-9IM): the dimension, or F for
none, of what the interior, boundary and exterior of the first share with each of the second's.
Example: ST_Relate('LINESTRING(0 0,2 2)', 'LINESTRING(0 2,2 0)') => 0F1FF0102$$;

CREATE FUNCTION ST_Relate(geom1 geometry, geom2 geometry, pattern text) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_relate_pattern' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relate(geometry, geometry, text) IS $$Whether the matrix matches nine of T, F, *, 0, 1 and 2.$$;

CREATE FUNCTION ST_RelateMatch(matrix text, pattern text) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_RelateMatch(text, text) IS $$Whether an intersection matrix matches a pattern.
Example: ST_RelateMatch('212101212', 'T*T***T**') => t$$;

CREATE FUNCTION ST_Intersects(text, text) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN ST_Intersects($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_Intersects(text, text) IS $$Reads both as geometry.$$;

CREATE FUNCTION ST_Covers(text, text) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN ST_Covers($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_Covers(text, text) IS $$Reads both as geometry.$$;

CREATE FUNCTION ST_CoveredBy(text, text) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN ST_CoveredBy($1::geometry, $2::geometry);
COMMENT ON FUNCTION ST_CoveredBy(text, text) IS $$Reads both as geometry.$$;
-- PostgreSQL's own shapes: casts between geometry and point, path, polygon and box.

CREATE FUNCTION geometry(point) RETURNS geometry
  AS 'MODULE_PATHNAME', 'geometry_point' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry(point) IS $$The cast from PostgreSQL's own point.$$;
CREATE CAST (point AS geometry) WITH FUNCTION geometry(point);

CREATE FUNCTION geometry(path) RETURNS geometry
  AS 'MODULE_PATHNAME', 'geometry_path' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geometry(path) IS $$The cast to a LineString, which is closed if the path is.$$;
CREATE CAST (path AS geometry) WITH FUNCTION geometry(path);

CREATE FUNCTION geometry(polygon) RETURNS geometry
  AS 'MODULE_PATHNAME', 'geometry_polygon' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION geometry(polygon) IS $$The cast to a Polygon.$$;
CREATE CAST (polygon AS geometry) WITH FUNCTION geometry(polygon);

CREATE FUNCTION point(geometry) RETURNS point
  AS 'MODULE_PATHNAME', 'point_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION point(geometry) IS $$The cast of a Point's X and Y. NULL if it is empty.
Example: point('POINT(1 2)'::geometry) => (1,2)$$;
CREATE CAST (geometry AS point) WITH FUNCTION point(geometry);

CREATE FUNCTION path(geometry) RETURNS path
  AS 'MODULE_PATHNAME', 'path_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION path(geometry) IS $$The cast of a LineString to an open path. NULL if it is empty.
Example: path('LINESTRING(0 0,1 2)'::geometry) => [(0,0),(1,2)]$$;
CREATE CAST (geometry AS path) WITH FUNCTION path(geometry);

CREATE FUNCTION polygon(geometry) RETURNS polygon
  AS 'MODULE_PATHNAME', 'polygon_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION polygon(geometry) IS $$The cast of a Polygon's shell. NULL if it is empty.
Example: polygon('POLYGON((0 0,1 0,1 1,0 0))'::geometry) => ((0,0),(1,0),(1,1),(0,0))$$;
CREATE CAST (geometry AS polygon) WITH FUNCTION polygon(geometry);

CREATE FUNCTION box(geometry) RETURNS box LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN box(Box3D($1));
COMMENT ON FUNCTION box(geometry) IS $$The cast to PostgreSQL's own box. NULL for an empty geometry.
Example: box('LINESTRING(0 2,1 0)'::geometry) => (1,2),(0,0)$$;
CREATE CAST (geometry AS box) WITH FUNCTION box(geometry) AS ASSIGNMENT;
-- Derived shapes: boundaries, hulls and centres.

CREATE FUNCTION ST_Envelope(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Envelope(geometry) IS
$$The bounding box as a 2D polygon, or the line or point that it collapses to.
Example: ST_AsText(ST_Envelope('LINESTRING(1 2,3 5)')) => POLYGON((1 2,3 2,3 5,1 5,1 2))$$;

CREATE FUNCTION ST_BoundingDiagonal(geom geometry, fits boolean DEFAULT false) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_BoundingDiagonal(geometry, boolean) IS
$$The line from the lowest to the highest of each ordinate. It always fits exactly.
Example: ST_AsText(ST_BoundingDiagonal('LINESTRING(0 5 1,3 1 0)')) => LINESTRING Z (0 1 0,3 5 1)$$;

CREATE FUNCTION ST_Boundary(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Boundary(geometry) IS
$$The rings of polygons, the free edges of polyhedral surfaces, and the points where an odd number of lines end.
Example: ST_AsText(ST_Boundary('MULTILINESTRING((0 0,1 1),(1 1,2 0))')) => MULTIPOINT((0 0),(2 0))$$;

CREATE FUNCTION ST_ConvexHull(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ConvexHull(geometry) IS
$$The smallest convex polygon, line or point that covers the geometry. Its corners are vertices of the input.
Example: ST_AsText(ST_ConvexHull('MULTIPOINT(0 0,2 0,4 0,2 1,2 3)')) => POLYGON((0 0,2 3,4 0,0 0))$$;

CREATE FUNCTION ST_Centroid(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Centroid(geometry) IS
$$The 2D centre of mass of the members of the highest dimension. It may lie outside them.
Example: ST_AsText(ST_Centroid('POLYGON((0 0,3 0,3 3,0 0))')) => POINT(2 1)$$;

CREATE FUNCTION ST_Centroid(text) RETURNS geometry
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Centroid($1::geometry);
COMMENT ON FUNCTION ST_Centroid(text) IS $$Reads the text as a geometry.$$;

CREATE FUNCTION ST_PointOnSurface(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_PointOnSurface(geometry) IS
$$A point that is exactly on the geometry: inside an area, or else at a vertex.
Example: ST_AsText(ST_PointOnSurface('POLYGON((0 0,4 0,4 4,0 0))')) => POINT(3 2)$$;

CREATE FUNCTION ST_MinimumBoundingRadius(geom geometry, OUT center geometry, OUT radius float8) RETURNS record
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_MinimumBoundingRadius(geometry) IS
$$The centre and radius of the smallest circle around the geometry.
Example: (ST_MinimumBoundingRadius('LINESTRING(0 0,6 8)')).radius => 5$$;

CREATE FUNCTION ST_MinimumBoundingCircle(inputgeom geometry, segs_per_quarter integer DEFAULT 48) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_MinimumBoundingCircle(geometry, integer) IS
$$A regular polygon that covers the smallest circle around the geometry.
Example: ST_NPoints(ST_MinimumBoundingCircle('LINESTRING(0 0,6 8)', 8)) => 33$$;

CREATE FUNCTION ST_MaximumInscribedCircle(geom geometry, OUT center geometry, OUT nearest geometry, OUT radius float8)
  RETURNS record
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_MaximumInscribedCircle(geometry) IS
$$The largest circle inside an area, and a point where it touches. Its centre is a good place for a label.
For points and lines, the largest circle between them whose centre is in their convex hull.
Example: SELECT radius FROM ST_MaximumInscribedCircle('POLYGON((0 0,4 0,4 4,0 4,0 0))') => 2$$;

CREATE FUNCTION ST_OrientedEnvelope(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_OrientedEnvelope(geometry) IS $$The rectangle of least area around it, at any angle.
Example: ST_Area(ST_OrientedEnvelope('MULTIPOINT(0 1,1 0,3 2,2 3,1 1)')) => 4$$;
-- Simplification: the same shape with fewer vertices.

CREATE FUNCTION ST_Simplify(geom geometry, tolerance float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Simplify(geometry, float8) IS
$$Drops vertices that are within the tolerance of the result (Douglas-Peucker). The result may be invalid. Parts that
collapse are dropped, and it is NULL if all do.
Example: ST_AsText(ST_Simplify('LINESTRING(0 0,5 1,10 0,10 9)', 2)) => LINESTRING(0 0,10 0,10 9)$$;

CREATE FUNCTION ST_Simplify(geom geometry, tolerance float8, preserve_collapsed boolean) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Simplify(geometry, float8, boolean) IS $$Can keep lines and shells from collapsing.$$;

CREATE FUNCTION ST_SimplifyPreserveTopology(geom geometry, tolerance float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_SimplifyPreserveTopology(geometry, float8) IS
$$As ST_Simplify, but no part collapses, or comes to touch or pass over another. A valid geometry stays valid.
Example: ST_AsText(ST_SimplifyPreserveTopology('POLYGON((0 0,4 0,4 4,0 4,0 0))', 9)) => POLYGON((0 0,4 4,0 4,0 0))$$;

CREATE FUNCTION ST_SimplifyVW(geom geometry, tolerance float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_SimplifyVW(geometry, float8) IS
$$Drops vertices whose triangle with their neighbours has less than this area, least first (Visvalingam-Whyatt).
Example: ST_AsText(ST_SimplifyVW('LINESTRING(0 0,5 1,10 0,10 9)', 6)) => LINESTRING(0 0,10 0,10 9)$$;

CREATE FUNCTION ST_RemoveRepeatedPoints(geom geometry, tolerance float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RemoveRepeatedPoints(geometry, float8) IS
$$Drops each vertex that repeats the last one kept, or is within the tolerance of it. Nothing collapses.
Example: ST_AsText(ST_RemoveRepeatedPoints('LINESTRING(0 0,1 1,1 1,2 0)')) => LINESTRING(0 0,1 1,2 0)$$;

CREATE FUNCTION ST_SnapToGrid(geom geometry, size float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SnapToGrid(geometry, float8) IS
$$Rounds X and Y to multiples of the size, and drops repeated vertices and collapsed parts. The result may be
invalid.
Example: ST_AsText(ST_SnapToGrid('LINESTRING(0.29 0,0.31 0,1.26 1)', 0.1)) => LINESTRING(0.3 0,1.3 1)$$;

CREATE FUNCTION ST_SnapToGrid(geom geometry, sizex float8, sizey float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SnapToGrid(geometry, float8, float8) IS $$With a size for each axis. 0 leaves an axis alone.$$;

CREATE FUNCTION ST_SnapToGrid(
  geom geometry, originx float8, originy float8, sizex float8, sizey float8
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_snaptogrid_origin' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SnapToGrid(geometry, float8, float8, float8, float8) IS $$On a grid through another origin.$$;

CREATE FUNCTION ST_SnapToGrid(
  geom1 geometry, geom2 geometry, sizex float8, sizey float8, sizez float8, sizem float8
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_snaptogrid_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SnapToGrid(geometry, geometry, float8, float8, float8, float8) IS
$$On a grid through the point geom2, in Z and M too.$$;
-- Spheres and spheroids: metres from a geometry whose coordinates are longitude and latitude.

CREATE TYPE spheroid;
CREATE FUNCTION spheroid_in(cstring) RETURNS spheroid
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spheroid_in(cstring) IS 'Internal: reads the text form.';
CREATE FUNCTION spheroid_out(spheroid) RETURNS cstring
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spheroid_out(spheroid) IS 'Internal: prints the text form.';
CREATE TYPE spheroid (INPUT = spheroid_in, OUTPUT = spheroid_out, INTERNALLENGTH = 80, ALIGNMENT = double);
COMMENT ON TYPE spheroid IS $$An ellipsoid: its name, its semi-major axis in metres, and its inverse flattening or 0.
Example: 'SPHEROID["GRS 1980",6378137,298.257222101]'::spheroid => SPHEROID("GRS 1980",6378137,298.257222101)$$;

CREATE FUNCTION ST_DistanceSphere(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_DistanceSphere(geometry, geometry) IS $$The least distance in metres on the mean sphere of the SRID's ellipsoid, or of WGS 84 for SRID 0.
Example: round(ST_DistanceSphere('POINT(0 0)', 'POINT(0 1)')) => 111195$$;

CREATE FUNCTION ST_DistanceSphere(geom1 geometry, geom2 geometry, radius float8) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_DistanceSphere(geometry, geometry, float8) IS $$The same on a sphere of that radius.$$;

CREATE FUNCTION ST_DistanceSpheroid(geom1 geometry, geom2 geometry, spheroid spheroid) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_DistanceSpheroid(geometry, geometry, spheroid) IS $$The least distance in metres on that spheroid.
Example: round(ST_DistanceSpheroid('POINT(0 0)', 'POINT(0 1)', 'SPHEROID["GRS 1980",6378137,298.257222101]')) => 110574$$;

CREATE FUNCTION ST_DistanceSpheroid(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_DistanceSpheroid(geometry, geometry) IS $$The same on the SRID's ellipsoid.$$;

CREATE FUNCTION ST_LengthSpheroid(geom geometry, spheroid spheroid) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LengthSpheroid(geometry, spheroid) IS $$The length of the lines and rings in metres on that spheroid, with Z as a height.
Example: round(ST_LengthSpheroid('LINESTRING(0 0 0,0 0.001 1000)', 'SPHEROID["GRS 1980",6378137,298.257222101]')) => 1006$$;

CREATE FUNCTION ST_Length2DSpheroid(geom geometry, spheroid spheroid) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Length2DSpheroid(geometry, spheroid) IS $$ST_LengthSpheroid without heights.
Example: round(ST_Length2DSpheroid('LINESTRING(0 0 0,0 0.001 1000)', 'SPHEROID["GRS 1980",6378137,298.257222101]')) => 111$$;
-- Surfaces: the patches of a PolyhedralSurface or TIN.

CREATE FUNCTION ST_NumPatches(surface geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumPatches(geometry) IS $$The number of patches. NULL for other types.
Example: ST_NumPatches('TIN(((0 0,2 0,2 2,0 0)),((0 0,2 2,0 2,0 0)))') => 2$$;

CREATE FUNCTION ST_PatchN(surface geometry, n integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PatchN(geometry, integer) IS $$The nth patch, from 1. NULL if there is none.
Example: ST_AsText(ST_PatchN('TIN(((0 0,2 0,2 2,0 0)),((0 0,2 2,0 2,0 0)))', 2)) => TRIANGLE((0 0,2 2,0 2,0 0))$$;

CREATE FUNCTION ST_BoundingPolygons(surface geometry, patch geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_BoundingPolygons(geometry, geometry) IS
$$The patches that share a stretch of edge with one of the surface's own, as a MultiPolygon.
Example: ST_AsText(ST_BoundingPolygons('TIN(((0 0,2 0,2 2,0 0)),((0 0,2 2,0 2,0 0)))', 'POLYGON((0 0,2 0,2 2,0 0))')) => MULTIPOLYGON(((0 0,2 2,0 2,0 0)))$$;
-- Vector tiles: Mapbox Vector Tiles for web maps.

CREATE FUNCTION ST_TileEnvelope(
  zoom integer, x integer, y integer,
  bounds geometry
    DEFAULT 'SRID=3857;LINESTRING(-20037508.342789244 -20037508.342789244,20037508.342789244 20037508.342789244)',
  margin float8 DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_TileEnvelope(integer, integer, integer, geometry, float8) IS $$The rectangle of a tile, in
Web Mercator or in a pyramid over other bounds. Rows count from the top. The margin is a share of the tile's size.
Example: ST_AsText(ST_TileEnvelope(1, 0, 0, 'LINESTRING(0 0,8 8)')) => POLYGON((0 4,0 8,4 8,4 4,0 4))$$;

CREATE FUNCTION ST_AsMVTGeom(
  geom geometry, bounds box2d, extent integer DEFAULT 4096, buffer integer DEFAULT 256, clip_geom boolean DEFAULT true
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_AsMVTGeom(geometry, box2d, integer, integer, boolean) IS $$The geometry in whole cells of a
tile, with Y running down, clipped at buffer cells beyond its edge. Areas come out valid. NULL if nothing is left.
Example: ST_AsText(ST_AsMVTGeom('LINESTRING(1 1,9 1)', 'BOX(0 0,4 4)', 40, 2)) => LINESTRING(10 30,42 30)$$;

CREATE FUNCTION spatial_tile_add(internal, anyelement) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 25;
COMMENT ON FUNCTION spatial_tile_add(internal, anyelement) IS 'Internal: adds a row to ST_AsMVT.';
CREATE FUNCTION spatial_tile_add(internal, anyelement, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 25;
COMMENT ON FUNCTION spatial_tile_add(internal, anyelement, text) IS 'Internal: adds a row to ST_AsMVT.';
CREATE FUNCTION spatial_tile_add(internal, anyelement, text, integer) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 25;
COMMENT ON FUNCTION spatial_tile_add(internal, anyelement, text, integer) IS 'Internal: adds a row to ST_AsMVT.';
CREATE FUNCTION spatial_tile_add(internal, anyelement, text, integer, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 25;
COMMENT ON FUNCTION spatial_tile_add(internal, anyelement, text, integer, text) IS 'Internal: adds a row to ST_AsMVT.';
CREATE FUNCTION spatial_tile_add(internal, anyelement, text, integer, text, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 25;
COMMENT ON FUNCTION spatial_tile_add(internal, anyelement, text, integer, text, text) IS
  'Internal: adds a row to ST_AsMVT.';
CREATE FUNCTION spatial_tile_combine(internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_tile_combine(internal, internal) IS 'Internal: merges two states of ST_AsMVT.';
CREATE FUNCTION spatial_tile_serialize(internal) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_tile_serialize(internal) IS 'Internal: packs the state of ST_AsMVT.';
CREATE FUNCTION spatial_tile_deserialize(bytea, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_tile_deserialize(bytea, internal) IS 'Internal: unpacks the state of ST_AsMVT.';
CREATE FUNCTION spatial_tile_final(internal) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_tile_final(internal) IS 'Internal: makes the result of ST_AsMVT.';

CREATE AGGREGATE ST_AsMVT("row" anyelement) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsMVT(anyelement) IS $$A vector tile with one layer, "default", and a feature for each row.
The first geometry column, from ST_AsMVTGeom, is its shape, and the other columns are its attributes.
Example: SELECT length(ST_AsMVT(t)) FROM (SELECT ST_Point(1, 2) AS geom, 'Rome' AS name) t => 43$$;

CREATE AGGREGATE ST_AsMVT("row" anyelement, name text) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsMVT(anyelement, text) IS $$With a name for the layer.$$;

CREATE AGGREGATE ST_AsMVT("row" anyelement, name text, extent integer) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsMVT(anyelement, text, integer) IS $$With the extent that ST_AsMVTGeom was given, if not 4096.$$;

CREATE AGGREGATE ST_AsMVT("row" anyelement, name text, extent integer, geom_name text) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsMVT(anyelement, text, integer, text) IS $$With the name of the geometry column.$$;

CREATE AGGREGATE ST_AsMVT("row" anyelement, name text, extent integer, geom_name text, feature_id_name text) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsMVT(anyelement, text, integer, text, text) IS $$With the name of an integer column that holds feature ids.$$;
-- Triangulation: Delaunay triangles, Voronoi diagrams and concave hulls.

CREATE FUNCTION ST_DelaunayTriangles(g1 geometry, tolerance float8 DEFAULT 0, flags integer DEFAULT 0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_DelaunayTriangles(geometry, float8, integer) IS
$$The Delaunay triangulation of the vertices: a collection of polygons (flags 0), its edges (1) or a TIN (2).
Vertices nearer than the tolerance count as one.
Example: ST_NumGeometries(ST_DelaunayTriangles('MULTIPOINT(0 0,4 0,0 4,1 1)')) => 3$$;

CREATE FUNCTION ST_VoronoiPolygons(g1 geometry, tolerance float8 DEFAULT 0, extend_to geometry DEFAULT NULL)
  RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_VoronoiPolygons(geometry, float8, geometry) IS
$$For each vertex, the area that is nearest to it. The diagram fills the vertices' box, grown by its longer side
and to hold extend_to.
Example: ST_AsText(ST_GeometryN(ST_VoronoiPolygons('MULTIPOINT(0 0,2 0)'), 1)) => POLYGON((-2 -2,-2 2,1 2,1 -2,-2 -2))$$;

CREATE FUNCTION ST_VoronoiLines(g1 geometry, tolerance float8 DEFAULT 0, extend_to geometry DEFAULT NULL)
  RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_VoronoiLines(geometry, float8, geometry) IS
$$The lines between the cells of ST_VoronoiPolygons.
Example: ST_AsText(ST_VoronoiLines('MULTIPOINT(0 0,2 0)')) => MULTILINESTRING((1 2,1 -2))$$;

CREATE FUNCTION ST_ConcaveHull(param_geom geometry, param_pctconvex float8, param_allow_holes boolean DEFAULT false)
  RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ConcaveHull(geometry, float8, boolean) IS
$$A valid polygon that covers the geometry, from as tight as can be (0) to the convex hull (1).
Example: ST_AsText(ST_ConcaveHull('MULTIPOINT(0 0,4 4,8 0,4 1)', 0.5)) => POLYGON((0 0,4 4,8 0,4 1,0 0))$$;
-- Typed constructors: the standard's readers of WKT and WKB that give NULL for any other type.

CREATE FUNCTION ST_PointFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointFromText(text) IS $$Reads a Point from WKT. NULL for any other type.
Example: ST_AsText(ST_PointFromText('POINT(1 2)')) => POINT(1 2)$$;
CREATE FUNCTION ST_PointFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_PointFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointFromWKB(bytea) IS $$Reads a Point from WKB. NULL for any other type.
Example: ST_AsText(ST_PointFromWKB(ST_AsBinary('POINT(1 2)'::geometry))) => POINT(1 2)$$;
CREATE FUNCTION ST_PointFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PointFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_LineFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineFromText(text) IS $$Reads a LineString from WKT. NULL for any other type.
Example: ST_AsText(ST_LineFromText('LINESTRING(0 0,1 1)')) => LINESTRING(0 0,1 1)$$;
CREATE FUNCTION ST_LineFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_LineStringFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_linefromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineStringFromText(text) IS $$Another name for ST_LineFromText.
Example: ST_AsText(ST_LineStringFromText('LINESTRING(0 0,1 1)')) => LINESTRING(0 0,1 1)$$;
CREATE FUNCTION ST_LineStringFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_linefromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineStringFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_LineFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineFromWKB(bytea) IS $$Reads a LineString from WKB. NULL for any other type.
Example: ST_AsText(ST_LineFromWKB(ST_AsBinary('LINESTRING(0 0,1 1)'::geometry))) => LINESTRING(0 0,1 1)$$;
CREATE FUNCTION ST_LineFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_LineStringFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_linefromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineStringFromWKB(bytea) IS $$Another name for ST_LineFromWKB.
Example: ST_AsText(ST_LineStringFromWKB(ST_AsBinary('LINESTRING(0 0,1 1)'::geometry))) => LINESTRING(0 0,1 1)$$;
CREATE FUNCTION ST_LineStringFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_linefromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineStringFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_PolyFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolyFromText(text) IS $$Reads a Polygon from WKT. NULL for any other type.
Example: ST_AsText(ST_PolyFromText('POLYGON((0 0,1 0,1 1,0 0))')) => POLYGON((0 0,1 0,1 1,0 0))$$;
CREATE FUNCTION ST_PolyFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolyFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_PolygonFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_polyfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolygonFromText(text) IS $$Another name for ST_PolyFromText.
Example: ST_AsText(ST_PolygonFromText('POLYGON((0 0,1 0,1 1,0 0))')) => POLYGON((0 0,1 0,1 1,0 0))$$;
CREATE FUNCTION ST_PolygonFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_polyfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolygonFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_PolyFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolyFromWKB(bytea) IS $$Reads a Polygon from WKB. NULL for any other type.
Example: ST_AsText(ST_PolyFromWKB(ST_AsBinary('POLYGON((0 0,1 0,1 1,0 0))'::geometry))) => POLYGON((0 0,1 0,1 1,0 0))$$;
CREATE FUNCTION ST_PolyFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolyFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_PolygonFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_polyfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolygonFromWKB(bytea) IS $$Another name for ST_PolyFromWKB.
Example: ST_AsText(ST_PolygonFromWKB(ST_AsBinary('POLYGON((0 0,1 0,1 1,0 0))'::geometry))) => POLYGON((0 0,1 0,1 1,0 0))$$;
CREATE FUNCTION ST_PolygonFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_polyfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PolygonFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MPointFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPointFromText(text) IS $$Reads a MultiPoint from WKT. NULL for any other type.
Example: ST_AsText(ST_MPointFromText('MULTIPOINT((1 2))')) => MULTIPOINT((1 2))$$;
CREATE FUNCTION ST_MPointFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPointFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiPointFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpointfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPointFromText(text) IS $$Another name for ST_MPointFromText.
Example: ST_AsText(ST_MultiPointFromText('MULTIPOINT((1 2))')) => MULTIPOINT((1 2))$$;
CREATE FUNCTION ST_MultiPointFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpointfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPointFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MPointFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPointFromWKB(bytea) IS $$Reads a MultiPoint from WKB. NULL for any other type.
Example: ST_AsText(ST_MPointFromWKB(ST_AsBinary('MULTIPOINT((1 2))'::geometry))) => MULTIPOINT((1 2))$$;
CREATE FUNCTION ST_MPointFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPointFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiPointFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpointfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPointFromWKB(bytea) IS $$Another name for ST_MPointFromWKB.
Example: ST_AsText(ST_MultiPointFromWKB(ST_AsBinary('MULTIPOINT((1 2))'::geometry))) => MULTIPOINT((1 2))$$;
CREATE FUNCTION ST_MultiPointFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpointfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPointFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MLineFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MLineFromText(text) IS $$Reads a MultiLineString from WKT. NULL for any other type.
Example: ST_AsText(ST_MLineFromText('MULTILINESTRING((0 0,1 1))')) => MULTILINESTRING((0 0,1 1))$$;
CREATE FUNCTION ST_MLineFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MLineFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiLineStringFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mlinefromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiLineStringFromText(text) IS $$Another name for ST_MLineFromText.
Example: ST_AsText(ST_MultiLineStringFromText('MULTILINESTRING((0 0,1 1))')) => MULTILINESTRING((0 0,1 1))$$;
CREATE FUNCTION ST_MultiLineStringFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mlinefromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiLineStringFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MLineFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MLineFromWKB(bytea) IS $$Reads a MultiLineString from WKB. NULL for any other type.
Example: ST_AsText(ST_MLineFromWKB(ST_AsBinary('MULTILINESTRING((0 0,1 1))'::geometry))) => MULTILINESTRING((0 0,1 1))$$;
CREATE FUNCTION ST_MLineFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MLineFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiLineFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mlinefromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiLineFromWKB(bytea) IS $$Another name for ST_MLineFromWKB.
Example: ST_AsText(ST_MultiLineFromWKB(ST_AsBinary('MULTILINESTRING((0 0,1 1))'::geometry))) => MULTILINESTRING((0 0,1 1))$$;
CREATE FUNCTION ST_MultiLineFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mlinefromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiLineFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiLineStringFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mlinefromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiLineStringFromWKB(bytea) IS $$Another name for ST_MLineFromWKB.
Example: ST_AsText(ST_MultiLineStringFromWKB(ST_AsBinary('MULTILINESTRING((0 0,1 1))'::geometry))) => MULTILINESTRING((0 0,1 1))$$;
CREATE FUNCTION ST_MultiLineStringFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mlinefromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiLineStringFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MPolyFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPolyFromText(text) IS $$Reads a MultiPolygon from WKT. NULL for any other type.
Example: ST_AsText(ST_MPolyFromText('MULTIPOLYGON EMPTY')) => MULTIPOLYGON EMPTY$$;
CREATE FUNCTION ST_MPolyFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPolyFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiPolygonFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpolyfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPolygonFromText(text) IS $$Another name for ST_MPolyFromText.
Example: ST_AsText(ST_MultiPolygonFromText('MULTIPOLYGON EMPTY')) => MULTIPOLYGON EMPTY$$;
CREATE FUNCTION ST_MultiPolygonFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpolyfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPolygonFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MPolyFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPolyFromWKB(bytea) IS $$Reads a MultiPolygon from WKB. NULL for any other type.
Example: ST_AsText(ST_MPolyFromWKB(ST_AsBinary('MULTIPOLYGON EMPTY'::geometry))) => MULTIPOLYGON EMPTY$$;
CREATE FUNCTION ST_MPolyFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MPolyFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiPolyFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpolyfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPolyFromWKB(bytea) IS $$Another name for ST_MPolyFromWKB.
Example: ST_AsText(ST_MultiPolyFromWKB(ST_AsBinary('MULTIPOLYGON EMPTY'::geometry))) => MULTIPOLYGON EMPTY$$;
CREATE FUNCTION ST_MultiPolyFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpolyfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPolyFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_MultiPolygonFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpolyfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPolygonFromWKB(bytea) IS $$Another name for ST_MPolyFromWKB.
Example: ST_AsText(ST_MultiPolygonFromWKB(ST_AsBinary('MULTIPOLYGON EMPTY'::geometry))) => MULTIPOLYGON EMPTY$$;
CREATE FUNCTION ST_MultiPolygonFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_mpolyfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_MultiPolygonFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_GeomCollFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomCollFromText(text) IS $$Reads a GeometryCollection from WKT. NULL for any other type.
Example: ST_AsText(ST_GeomCollFromText('GEOMETRYCOLLECTION EMPTY')) => GEOMETRYCOLLECTION EMPTY$$;
CREATE FUNCTION ST_GeomCollFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomCollFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_GeomCollFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomCollFromWKB(bytea) IS $$Reads a GeometryCollection from WKB. NULL for any other type.
Example: ST_AsText(ST_GeomCollFromWKB(ST_AsBinary('GEOMETRYCOLLECTION EMPTY'::geometry))) => GEOMETRYCOLLECTION EMPTY$$;
CREATE FUNCTION ST_GeomCollFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomCollFromWKB(bytea, integer) IS $$The same, with that SRID.$$;
-- Unindexed predicates: the same tests, for a query that must use neither an index nor the spatial join.

CREATE FUNCTION _ST_Intersects(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_intersects' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Intersects(geometry, geometry) IS $$ST_Intersects, row by row.
Example: _ST_Intersects('LINESTRING(0 0,2 2)', 'POINT(1 1)') => t$$;

CREATE FUNCTION _ST_Equals(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_equals' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Equals(geometry, geometry) IS $$ST_Equals, row by row.
Example: _ST_Equals('LINESTRING(0 0,2 2)', 'LINESTRING(2 2,0 0)') => t$$;

CREATE FUNCTION _ST_Touches(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_touches' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Touches(geometry, geometry) IS $$ST_Touches, row by row.
Example: _ST_Touches('LINESTRING(0 0,2 2)', 'POINT(2 2)') => t$$;

CREATE FUNCTION _ST_Crosses(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_crosses' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Crosses(geometry, geometry) IS $$ST_Crosses, row by row.
Example: _ST_Crosses('LINESTRING(0 0,2 2)', 'LINESTRING(0 2,2 0)') => t$$;

CREATE FUNCTION _ST_Overlaps(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_overlaps' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Overlaps(geometry, geometry) IS $$ST_Overlaps, row by row.
Example: _ST_Overlaps('LINESTRING(0 0,2 2)', 'LINESTRING(1 1,3 3)') => t$$;

CREATE FUNCTION _ST_Contains(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_contains' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Contains(geometry, geometry) IS $$ST_Contains, row by row.
Example: _ST_Contains('POLYGON((0 0,4 0,4 4,0 0))', 'POINT(2 1)') => t$$;

CREATE FUNCTION _ST_Within(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_within' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Within(geometry, geometry) IS $$ST_Within, row by row.
Example: _ST_Within('POINT(2 1)', 'POLYGON((0 0,4 0,4 4,0 0))') => t$$;

CREATE FUNCTION _ST_Covers(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_covers' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Covers(geometry, geometry) IS $$ST_Covers, row by row.
Example: _ST_Covers('POLYGON((0 0,4 0,4 4,0 0))'::geometry, 'POINT(2 0)') => t$$;

CREATE FUNCTION _ST_CoveredBy(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_coveredby' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_CoveredBy(geometry, geometry) IS $$ST_CoveredBy, row by row.
Example: _ST_CoveredBy('POINT(2 0)'::geometry, 'POLYGON((0 0,4 0,4 4,0 0))') => t$$;

CREATE FUNCTION _ST_ContainsProperly(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_containsproperly' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_ContainsProperly(geometry, geometry) IS $$ST_ContainsProperly, row by row.
Example: _ST_ContainsProperly('POLYGON((0 0,4 0,4 4,0 0))', 'POINT(2 1)') => t$$;

CREATE FUNCTION _ST_DWithin(geom1 geometry, geom2 geometry, distance float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_dwithin' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_DWithin(geometry, geometry, float8) IS $$ST_DWithin, row by row.
Example: _ST_DWithin('POINT(0 0)'::geometry, 'POINT(3 4)', 5) => t$$;

CREATE FUNCTION _ST_Covers(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_covers_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_Covers(geography, geography) IS $$The same on the globe.
Example: _ST_Covers('LINESTRING(179 0,-179 0)'::geography, 'POINT(180 0)') => t$$;

CREATE FUNCTION _ST_CoveredBy(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_coveredby_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_CoveredBy(geography, geography) IS $$The same on the globe.
Example: _ST_CoveredBy('POINT(180 0)'::geography, 'LINESTRING(179 0,-179 0)') => t$$;

CREATE FUNCTION _ST_DWithin(geog1 geography, geog2 geography, tolerance float8, use_spheroid boolean DEFAULT true)
  RETURNS boolean AS 'MODULE_PATHNAME', 'st_dwithin_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _ST_DWithin(geography, geography, float8, boolean) IS $$The same on the globe, in metres.
Example: _ST_DWithin('POINT(0 0)'::geography, 'POINT(0 1)', 100000) => f$$;
-- Validity: whether a geometry keeps the standard's rules, and where it breaks them.

CREATE TYPE valid_detail AS (valid boolean, reason varchar, location geometry);
COMMENT ON TYPE valid_detail IS 'The result of ST_IsValidDetail.';

CREATE FUNCTION ST_IsValid(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValid(geometry) IS $$Whether it keeps every rule of the standard.
Example: ST_IsValid('POLYGON((0 0,2 2,2 0,0 2,0 0))') => f$$;

CREATE FUNCTION ST_IsValid(geom geometry, flags integer) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValid(geometry, integer) IS $$With flags 1, a ring may touch itself to form a hole.$$;

CREATE FUNCTION ST_IsValidReason(geom geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValidReason(geometry) IS $$"Valid Geometry", or a broken rule and its place.
Example: ST_IsValidReason('POLYGON((0 0,2 2,2 0,0 2,0 0))') => Self-intersection[1 1]$$;

CREATE FUNCTION ST_IsValidReason(geom geometry, flags integer) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValidReason(geometry, integer) IS $$With the flags of ST_IsValid.$$;

CREATE FUNCTION ST_IsValidDetail(geom geometry, flags integer DEFAULT 0) RETURNS valid_detail
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValidDetail(geometry, integer) IS $$Whether it is valid, and if not a broken rule
and its place as a point.
Example: ST_AsText((ST_IsValidDetail('POLYGON((0 0,2 2,2 0,0 2,0 0))')).location) => POINT(1 1)$$;

CREATE FUNCTION ST_IsSimple(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsSimple(geometry) IS $$Whether it meets itself only where its members' boundaries meet.
Example: ST_IsSimple('LINESTRING(0 0,2 2,2 0,0 2)') => f$$;

CREATE FUNCTION ST_IsRing(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsRing(geometry) IS $$Whether a line is closed and simple.
Example: ST_IsRing('LINESTRING(0 0,2 0,2 2,0 0)') => t$$;
-- WKT and WKB: the standard's text and binary forms, and the extended ones that carry an SRID.

CREATE FUNCTION ST_AsText(geom geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsText(geometry) IS $$WKT, with the fewest digits that read back to the same coordinates.
Example: ST_AsText('point z(1.50 2 3)'::geometry) => POINT Z (1.5 2 3)$$;
CREATE FUNCTION ST_AsText(geom geometry, maxdecimaldigits integer) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsText(geometry, integer) IS $$The same, rounded to at most that many decimals.$$;
CREATE FUNCTION ST_AsText(text) RETURNS text
  AS 'MODULE_PATHNAME', 'st_astext_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsText(text) IS $$The same, for a geometry given as text.$$;

CREATE FUNCTION ST_AsEWKT(geom geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsEWKT(geometry) IS $$EWKT: WKT with the SRID before it.
Example: ST_AsEWKT('SRID=4326;POINT Z (1 2 3)'::geometry) => SRID=4326;POINT(1 2 3)$$;
CREATE FUNCTION ST_AsEWKT(geom geometry, maxdecimaldigits integer) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsEWKT(geometry, integer) IS $$The same, rounded to at most that many decimals.$$;
CREATE FUNCTION ST_AsEWKT(text) RETURNS text
  AS 'MODULE_PATHNAME', 'st_asewkt_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsEWKT(text) IS $$The same, for a geometry given as text.$$;

CREATE FUNCTION ST_AsBinary(geom geometry) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsBinary(geometry) IS $$Little-endian ISO WKB, which has no SRID.
Example: ST_AsBinary('POINT(1 2)'::geometry) => \x0101000000000000000000f03f0000000000000040$$;
CREATE FUNCTION ST_AsBinary(geom geometry, byte_order text) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsBinary(geometry, text) IS $$The same, in the byte order 'NDR' (little-endian) or 'XDR' (big-endian).$$;

CREATE FUNCTION ST_AsEWKB(geom geometry) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsEWKB(geometry) IS $$Little-endian extended WKB, which keeps the SRID.
Example: ST_AsEWKB('SRID=4326;POINT(1 2)'::geometry) => \x0101000020e6100000000000000000f03f0000000000000040$$;
CREATE FUNCTION ST_AsEWKB(geom geometry, byte_order text) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsEWKB(geometry, text) IS $$The same, in the byte order 'NDR' (little-endian) or 'XDR' (big-endian).$$;

CREATE FUNCTION ST_AsHEXEWKB(geom geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsHEXEWKB(geometry) IS $$Little-endian extended WKB as hex digits.
Example: ST_AsHEXEWKB('SRID=4326;POINT(1 2)'::geometry) => 0101000020E6100000000000000000F03F0000000000000040$$;
CREATE FUNCTION ST_AsHEXEWKB(geom geometry, byte_order text) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsHEXEWKB(geometry, text) IS $$The same, in the byte order 'NDR' (little-endian) or 'XDR' (big-endian).$$;

CREATE FUNCTION ST_GeomFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromText(text) IS $$Reads WKT or EWKT.
Example: ST_AsEWKT(ST_GeomFromText('POINT(1 2)', 4326)) => SRID=4326;POINT(1 2)$$;
CREATE FUNCTION ST_GeomFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_GeometryFromText(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeometryFromText(text) IS $$Another name for ST_GeomFromText.
Example: ST_AsText(ST_GeometryFromText('POINT(1 2)')) => POINT(1 2)$$;
CREATE FUNCTION ST_GeometryFromText(wkt text, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeometryFromText(text, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_WKTToSQL(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromtext' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_WKTToSQL(text) IS $$The standard's name for ST_GeomFromText.
Example: ST_AsText(ST_WKTToSQL('POINT(1 2)')) => POINT(1 2)$$;

CREATE FUNCTION ST_GeomFromEWKT(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromEWKT(text) IS $$Reads whatever the type's input does: WKT, EWKT, hex WKB or GeoJSON.
Example: ST_AsEWKT(ST_GeomFromEWKT('srid=4326; point(1 2)')) => SRID=4326;POINT(1 2)$$;

CREATE FUNCTION GeomFromEWKT(wkt text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromewkt' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION GeomFromEWKT(text) IS $$An older name for ST_GeomFromEWKT.
Example: ST_AsText(GeomFromEWKT('POINT(1 2)')) => POINT(1 2)$$;

CREATE FUNCTION ST_GeomFromWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromWKB(bytea) IS $$Reads ISO or extended WKB, in either byte order.
Example: ST_AsText(ST_GeomFromWKB('\x0101000000000000000000f03f0000000000000040')) => POINT(1 2)$$;
CREATE FUNCTION ST_GeomFromWKB(wkb bytea, srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromWKB(bytea, integer) IS $$The same, with that SRID.$$;

CREATE FUNCTION ST_WKBToSQL(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_WKBToSQL(bytea) IS $$The standard's name for ST_GeomFromWKB.
Example: ST_AsText(ST_WKBToSQL(ST_AsBinary('POINT(1 2)'::geometry))) => POINT(1 2)$$;

CREATE FUNCTION ST_GeomFromEWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromEWKB(bytea) IS $$Another name for ST_GeomFromWKB.
Example: ST_AsText(ST_GeomFromEWKB(ST_AsBinary('POINT(1 2)'::geometry))) => POINT(1 2)$$;

CREATE FUNCTION GeomFromEWKB(wkb bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromwkb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION GeomFromEWKB(bytea) IS $$An older name for ST_GeomFromWKB.
Example: ST_AsText(GeomFromEWKB(ST_AsBinary('POINT(1 2)'::geometry))) => POINT(1 2)$$;
