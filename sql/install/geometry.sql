-- The geometry type: input and output, modifiers, casts, equality and order.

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
