-- Editing: moving, turning and adding vertices.

CREATE FUNCTION ST_Translate(geom geometry, deltax float8, deltay float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Translate(geometry, float8, float8) IS $$Moves a geometry.
Example: ST_AsText(ST_Translate('POINT(1 2)', 10, 20)) => POINT(11 22)$$;

CREATE FUNCTION ST_Translate(geom geometry, deltax float8, deltay float8, deltaz float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Translate(geometry, float8, float8, float8) IS $$Also in Z, if it has Z.$$;

CREATE FUNCTION ST_Scale(geom geometry, xfactor float8, yfactor float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Scale(geometry, float8, float8) IS $$Multiplies X and Y.
Example: ST_AsText(ST_Scale('POINT(1 2)', 2, 3)) => POINT(2 6)$$;

CREATE FUNCTION ST_Scale(geom geometry, xfactor float8, yfactor float8, zfactor float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Scale(geometry, float8, float8, float8) IS $$Also Z, if it has Z.$$;

CREATE FUNCTION ST_Scale(geom geometry, factor geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_scale_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Scale(geometry, geometry) IS $$Multiplies each ordinate by that of a point.$$;

CREATE FUNCTION ST_Scale(geom geometry, factor geometry, origin geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_scale_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Scale(geometry, geometry, geometry) IS $$The same, about another origin.$$;

CREATE FUNCTION ST_TransScale(
  geom geometry, deltax float8, deltay float8, xfactor float8, yfactor float8
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_TransScale(geometry, float8, float8, float8, float8) IS $$Moves, then multiplies X and Y.
Example: ST_AsText(ST_TransScale('POINT(1 2)', 1, 1, 2, 3)) => POINT(4 9)$$;

CREATE FUNCTION ST_Rotate(geom geometry, radians float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Rotate(geometry, float8) IS $$Turns a geometry counter-clockwise about (0 0).
Example: ST_Y(ST_Rotate('POINT(2 0)', pi() / 2)) => 2$$;

CREATE FUNCTION ST_Rotate(geom geometry, radians float8, x0 float8, y0 float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Rotate(geometry, float8, float8, float8) IS $$About (x0 y0).$$;

CREATE FUNCTION ST_Rotate(geom geometry, radians float8, origin geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_rotate_geometry' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Rotate(geometry, float8, geometry) IS $$About a point.$$;

CREATE FUNCTION ST_RotateX(geom geometry, radians float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RotateX(geometry, float8) IS $$Turns a geometry about the X axis, from Y towards Z.
Example: ST_Z(ST_RotateX('POINT(0 2 0)', pi() / 2)) => 2$$;

CREATE FUNCTION ST_RotateY(geom geometry, radians float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RotateY(geometry, float8) IS $$Turns a geometry about the Y axis, from Z towards X.
Example: ST_X(ST_RotateY('POINT(0 0 2)', pi() / 2)) => 2$$;

CREATE FUNCTION ST_RotateZ(geom geometry, radians float8) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_rotate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RotateZ(geometry, float8) IS $$Turns a geometry about the Z axis, from X towards Y.
Example: ST_Y(ST_RotateZ('POINT(2 0)', pi() / 2)) => 2$$;

CREATE FUNCTION ST_Affine(
  geom geometry, a float8, b float8, d float8, e float8, xoff float8, yoff float8
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Affine(geometry, float8, float8, float8, float8, float8, float8) IS
$$Maps (x y) to (ax + by + xoff, dx + ey + yoff).
Example: ST_AsText(ST_Affine('POINT(1 2)', 1, 2, 3, 4, 5, 6)) => POINT(10 17)$$;

CREATE FUNCTION ST_Affine(
  geom geometry, a float8, b float8, c float8, d float8, e float8, f float8, g float8, h float8, i float8, xoff float8,
  yoff float8, zoff float8
) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_affine_3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Affine(
  geometry, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8
) IS
$$In 3D: the rows of the matrix are abc, def and ghi.$$;

CREATE FUNCTION ST_FlipCoordinates(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_FlipCoordinates(geometry) IS $$Swaps X and Y, as for data that came latitude first.
Example: ST_AsText(ST_FlipCoordinates('POINT(1 2)')) => POINT(2 1)$$;

CREATE FUNCTION ST_SwapOrdinates(geom geometry, ords cstring) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SwapOrdinates(geometry, cstring) IS $$Swaps two of x, y, z and m.
Example: ST_AsText(ST_SwapOrdinates('POINT(1 2 3)', 'xz')) => POINT Z (3 2 1)$$;

CREATE FUNCTION ST_ShiftLongitude(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ShiftLongitude(geometry) IS $$Switches longitudes between -180..180 and 0..360.
Example: ST_AsText(ST_ShiftLongitude('LINESTRING(-10 0,190 0)')) => LINESTRING(350 0,-170 0)$$;

CREATE FUNCTION ST_Reverse(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Reverse(geometry) IS $$Reverses each line and ring. Members keep their order.
Example: ST_AsText(ST_Reverse('LINESTRING(0 0,1 1)')) => LINESTRING(1 1,0 0)$$;

CREATE FUNCTION ST_ForcePolygonCW(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ForcePolygonCW(geometry) IS $$Makes shells run clockwise and holes counter-clockwise.
Example: ST_AsText(ST_ForcePolygonCW('POLYGON((0 0,1 0,1 1,0 0))')) => POLYGON((0 0,1 1,1 0,0 0))$$;

CREATE FUNCTION ST_ForceRHR(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_forcepolygoncw' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ForceRHR(geometry) IS $$Another name for ST_ForcePolygonCW.
Example: ST_AsText(ST_ForceRHR('POLYGON((0 0,1 0,1 1,0 0))')) => POLYGON((0 0,1 1,1 0,0 0))$$;

CREATE FUNCTION ST_ForcePolygonCCW(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ForcePolygonCCW(geometry) IS
$$Makes shells run counter-clockwise and holes clockwise, as GeoJSON asks.
Example: ST_AsText(ST_ForcePolygonCCW('POLYGON((0 0,1 1,1 0,0 0))')) => POLYGON((0 0,1 0,1 1,0 0))$$;

CREATE FUNCTION ST_IsPolygonCW(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_IsPolygonCW(geometry) IS $$Whether ST_ForcePolygonCW would change nothing.
Example: ST_IsPolygonCW('POLYGON((0 0,1 0,1 1,0 0))') => f$$;

CREATE FUNCTION ST_IsPolygonCCW(geom geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_IsPolygonCCW(geometry) IS $$Whether ST_ForcePolygonCCW would change nothing.
Example: ST_IsPolygonCCW('POLYGON((0 0,1 0,1 1,0 0))') => t$$;

CREATE FUNCTION ST_Segmentize(geom geometry, max_length float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Segmentize(geometry, float8) IS $$Cuts each longer segment into equal parts.
Example: ST_AsText(ST_Segmentize('LINESTRING(0 0,6 0)'::geometry, 4)) => LINESTRING(0 0,3 0,6 0)$$;

CREATE FUNCTION ST_ChaikinSmoothing(
  geom geometry, iterations integer DEFAULT 1, preserve_endpoints boolean DEFAULT false
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ChaikinSmoothing(geometry, integer, boolean) IS
$$Cuts corners, 1 to 5 times, which doubles the vertices each time. The ends of lines always stay; the last argument
keeps the starts of rings too.
Example: ST_AsText(ST_ChaikinSmoothing('LINESTRING(0 0,8 0,8 8)')) => LINESTRING(0 0,6 0,8 2,8 8)$$;

CREATE FUNCTION ST_AddPoint(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AddPoint(geometry, geometry) IS $$Appends a point to a LineString.
Example: ST_AsText(ST_AddPoint('LINESTRING(0 0,1 1)', 'POINT(2 0)')) => LINESTRING(0 0,1 1,2 0)$$;

CREATE FUNCTION ST_AddPoint(geom1 geometry, geom2 geometry, n integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AddPoint(geometry, geometry, integer) IS
$$Inserts it before vertex n, counted from 0. -1 appends.$$;

CREATE FUNCTION ST_SetPoint(line geometry, n integer, point geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_SetPoint(geometry, integer, geometry) IS
$$Replaces vertex n of a LineString, counted from 0, or from -1 at the end.
Example: ST_AsText(ST_SetPoint('LINESTRING(0 0,1 1)', -1, 'POINT(2 0)')) => LINESTRING(0 0,2 0)$$;

CREATE FUNCTION ST_RemovePoint(line geometry, n integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RemovePoint(geometry, integer) IS $$Removes vertex n of a LineString, counted from 0.
Example: ST_AsText(ST_RemovePoint('LINESTRING(0 0,1 1,2 0)', 1)) => LINESTRING(0 0,2 0)$$;

CREATE FUNCTION ST_Scroll(line geometry, point geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Scroll(geometry, geometry) IS $$Starts a closed LineString at another of its vertices.
Example: ST_AsText(ST_Scroll('LINESTRING(0 0,1 0,1 1,0 0)', 'POINT(1 1)')) => LINESTRING(1 1,0 0,1 0,1 1)$$;

CREATE FUNCTION ST_Snap(geom1 geometry, geom2 geometry, tolerance float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Snap(geometry, geometry, float8) IS
$$Moves or adds vertices so that the first runs through the vertices of the second that are nearer than the tolerance.
Example: ST_AsText(ST_Snap('LINESTRING(0 0,9 0)', 'MULTIPOINT(0 1,5 1)', 2)) => LINESTRING(0 1,5 1,9 0)$$;
