-- Geography functions: measures, predicates and constructions on the globe, in metres.

CREATE FUNCTION ST_Distance(geog1 geography, geog2 geography, use_spheroid boolean DEFAULT true) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_distance_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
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
