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
