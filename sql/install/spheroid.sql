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
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_DistanceSphere(geometry, geometry) IS $$The least distance in metres on the mean sphere of the SRID's ellipsoid, or of WGS 84 for SRID 0.
Example: round(ST_DistanceSphere('POINT(0 0)', 'POINT(0 1)')) => 111195$$;

CREATE FUNCTION ST_DistanceSphere(geom1 geometry, geom2 geometry, radius float8) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_DistanceSphere(geometry, geometry, float8) IS $$The same on a sphere of that radius.$$;

CREATE FUNCTION ST_DistanceSpheroid(geom1 geometry, geom2 geometry, spheroid spheroid) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_DistanceSpheroid(geometry, geometry, spheroid) IS $$The least distance in metres on that spheroid.
Example: round(ST_DistanceSpheroid('POINT(0 0)', 'POINT(0 1)', 'SPHEROID["GRS 1980",6378137,298.257222101]')) => 110574$$;

CREATE FUNCTION ST_DistanceSpheroid(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_DistanceSpheroid(geometry, geometry) IS $$The same on the SRID's ellipsoid.$$;

CREATE FUNCTION ST_LengthSpheroid(geom geometry, spheroid spheroid) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LengthSpheroid(geometry, spheroid) IS $$The length of the lines and rings in metres on that spheroid, with Z as a height.
Example: round(ST_LengthSpheroid('LINESTRING(0 0 0,0 0.001 1000)', 'SPHEROID["GRS 1980",6378137,298.257222101]')) => 1006$$;

CREATE FUNCTION ST_Length2DSpheroid(geom geometry, spheroid spheroid) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Length2DSpheroid(geometry, spheroid) IS $$ST_LengthSpheroid without heights.
Example: round(ST_Length2DSpheroid('LINESTRING(0 0 0,0 0.001 1000)', 'SPHEROID["GRS 1980",6378137,298.257222101]')) => 111$$;

CREATE FUNCTION spatial_least_radius(spheroid) RETURNS float8
  AS 'MODULE_PATHNAME', 'spheroid_least_radius' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_least_radius(spheroid) IS 'Internal: the fewest metres in a radian.';
