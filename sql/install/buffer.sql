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
