-- Tiny WKB: the compact binary format in which map servers fetch what they draw.

CREATE FUNCTION ST_AsTWKB(geom geometry, prec integer DEFAULT NULL, prec_z integer DEFAULT NULL, prec_m integer DEFAULT NULL,
    with_sizes boolean DEFAULT NULL, with_boxes boolean DEFAULT NULL) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsTWKB(geometry, integer, integer, integer, boolean, boolean) IS $$Tiny WKB, with X and Y rounded to prec decimals (-7 to 7), and Z and M to theirs (0 to 7).
By default prec is 5 for an SRID in degrees, and all else is 0. Each geometry can carry its size in bytes and its box.
Example: ST_AsTWKB('LINESTRING(1 1,5 5)'::geometry) => \x02000202020808$$;

CREATE FUNCTION ST_AsTWKB(geom geometry[], ids bigint[], prec integer DEFAULT NULL, prec_z integer DEFAULT NULL,
    prec_m integer DEFAULT NULL, with_sizes boolean DEFAULT NULL, with_boxes boolean DEFAULT NULL) RETURNS bytea
  AS 'MODULE_PATHNAME', 'st_astwkb_array' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsTWKB(geometry[], bigint[], integer, integer, integer, boolean, boolean) IS $$Several geometries as one, each with its id. A pair with a NULL is left out.
Example: ST_AsTWKB(ARRAY[ST_Point(1, 2), ST_Point(3, 4)], ARRAY[5, 6]) => \x0404020a0c02040404$$;

CREATE FUNCTION ST_GeomFromTWKB(bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromTWKB(bytea) IS $$Reads Tiny WKB. It has no SRID, and its ids and boxes are ignored.
Example: ST_AsText(ST_GeomFromTWKB('\x02000202020808')) => LINESTRING(1 1,5 5)$$;
