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
