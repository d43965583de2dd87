-- Storage: what a value holds, and how to make it compress.

CREATE FUNCTION ST_Summary(geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Summary(geometry) IS
$$A line for each part and ring. The flags are Z, M, B for postgis_hasbbox, G for geography and S for an SRID.
Example: ST_Summary('SRID=4326;LINESTRING(0 0,1 1,2 0)'::geometry) => LineString[BS] with 3 points$$;

CREATE FUNCTION ST_Summary(geography) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Summary(geography) IS $$As for a geometry.$$;

CREATE FUNCTION ST_QuantizeCoordinates(g geometry, prec_x integer, prec_y integer DEFAULT NULL,
                                       prec_z integer DEFAULT NULL, prec_m integer DEFAULT NULL) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_QuantizeCoordinates(geometry, integer, integer, integer, integer) IS
$$Zeroes the bits that so many decimals do not need, so that the value compresses better. A NULL precision is that of X.
The result may be invalid.
Example: ST_AsText(ST_QuantizeCoordinates('POINT(1.23456789 1.23456789)', 1, 3)) => POINT(1.21875 1.234375)$$;

CREATE FUNCTION postgis_hasbbox(geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_hasbbox(geometry) IS
$$Whether PostGIS would store the value with a box: true unless it is empty, one point or one segment.
Example: postgis_hasbbox('POINT(1 2)') => f$$;

CREATE FUNCTION postgis_addbbox(geometry) RETURNS geometry LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1;
COMMENT ON FUNCTION postgis_addbbox(geometry) IS $$The same value, since its box is always at hand.
Example: ST_AsText(postgis_addbbox('POINT(1 2)')) => POINT(1 2)$$;

CREATE FUNCTION postgis_dropbbox(geometry) RETURNS geometry LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1;
COMMENT ON FUNCTION postgis_dropbbox(geometry) IS $$The same value, since its box cannot be dropped.
Example: ST_AsText(postgis_dropbbox('POINT(1 2)')) => POINT(1 2)$$;
