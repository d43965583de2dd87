-- The geography type: input and output, modifiers, casts, equality and order.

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

CREATE FUNCTION spatial_gather_add(internal, geography) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_add(internal, geography) IS 'Internal: adds a row to an aggregate.';
