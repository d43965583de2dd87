-- Length, area and angles: measurements on the plane, in the units of the coordinates.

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
COMMENT ON FUNCTION ST_3DLength(geometry) IS $$The length of the lines in 3D.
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
COMMENT ON FUNCTION ST_3DPerimeter(geometry) IS $$The length of the rings in 3D.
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

CREATE FUNCTION ST_GeometricMedian(g geometry, tolerance float8 DEFAULT NULL, max_iter integer DEFAULT 10000,
                                   fail_if_not_converged boolean DEFAULT false) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GeometricMedian(geometry, float8, integer, boolean) IS
$$The point from which the distances to those of a MultiPoint have the least sum. Z counts, and M is a weight. The search
stops when a step gains less than the tolerance, by default a millionth of the shortest side of the points' box.
Example: ST_AsText(ST_GeometricMedian('MULTIPOINT(0 0,1 1,200 200)'), 3) => POINT(1 1)$$;
