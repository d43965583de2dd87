-- Filtering: dropping the vertices and parts that fail a test.

CREATE FUNCTION ST_FilterByM(geometry, float8, float8 DEFAULT NULL, boolean DEFAULT false) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_FilterByM(geometry, float8, float8, boolean) IS
$$The vertices whose M lies between two bounds, of which a NULL one is open. Lines and rings left with too few are
dropped. The result keeps M only if the last argument is true.
Example: ST_AsText(ST_FilterByM('LINESTRING M (0 0 1,1 1 2,2 2 3)', 2)) => LINESTRING(1 1,2 2)$$;

CREATE FUNCTION ST_RemoveSmallParts(geometry, float8, float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RemoveSmallParts(geometry, float8, float8) IS
$$Drops each line and ring whose box has less than that width, or less than that height. Points and GeometryCollections
stay as they are.
Example: ST_AsText(ST_RemoveSmallParts('MULTILINESTRING((0 0,1 1),(0 0,9 9))', 2, 2)) => MULTILINESTRING((0 0,9 9))$$;

CREATE FUNCTION ST_RemoveIrrelevantPointsForView(geometry, box2d, boolean DEFAULT false) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RemoveIrrelevantPointsForView(geometry, box2d, boolean) IS
$$Drops vertices of lines and polygons that make no difference to what is drawn within the box. Outside it the result may
be invalid. True drops more, for edges that will be drawn straight. Points and GeometryCollections stay as they are.
Example: ST_AsText(ST_RemoveIrrelevantPointsForView('LINESTRING(0 5,2 5,8 5,9 5)', 'BOX(4 4,6 6)')) => LINESTRING(2 5,8 5)$$;
