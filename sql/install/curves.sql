-- Circular arcs: curved types, and conversion between arcs and straight segments.

CREATE FUNCTION ST_HasArc(geometry geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_HasArc(geometry) IS $$Whether it is or holds a CircularString.
Example: ST_HasArc('COMPOUNDCURVE((-1 0,0 0),CIRCULARSTRING(0 0,1 1,2 0))') => t$$;

CREATE FUNCTION ST_NumCurves(geometry geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumCurves(geometry) IS $$The number of pieces of a CompoundCurve. NULL for other types.
Example: ST_NumCurves('COMPOUNDCURVE((-1 0,0 0),CIRCULARSTRING(0 0,1 1,2 0))') => 2$$;

CREATE FUNCTION ST_CurveN(geometry geometry, i integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_CurveN(geometry, integer) IS
$$A piece of a CompoundCurve, counting from 1. NULL if there is none, and for other types.
Example: ST_AsText(ST_CurveN('COMPOUNDCURVE((-1 0,0 0),CIRCULARSTRING(0 0,1 1,2 0))', 1)) => LINESTRING(-1 0,0 0)$$;

CREATE FUNCTION ST_CurveToLine(
  geom geometry, tol float8 DEFAULT 32, toltype integer DEFAULT 0, flags integer DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_CurveToLine(geometry, float8, integer, integer) IS
$$Cuts arcs into chords, and turns curved types into straight ones. By toltype, tol is the number of chords in a quarter
circle (0), the farthest that a chord may stray (1), or its widest angle in radians (2). Flag 1 makes the steps equal,
and so the same from either end. Flags 3 keep the full angle, and put half of what is left over at each end.
Example: ST_AsText(ST_CurveToLine('CIRCULARSTRING(0 0,1 1,2 0)', 2), 1) => LINESTRING(0 0,0.3 0.7,1 1,1.7 0.7,2 0)$$;

CREATE FUNCTION ST_LineToCurve(geometry geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineToCurve(geometry) IS
$$Turns each run of at least 3 equal chords of one circle, with at least 2 in a quarter circle, into an arc.
Example: ST_AsText(ST_LineToCurve(ST_CurveToLine('CIRCULARSTRING(0 0,1 1,2 0)')), 9) => CIRCULARSTRING(0 0,1 1,2 0)$$;

CREATE FUNCTION ST_ForceCurve(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ForceCurve(geometry) IS
$$The same lines or polygons as a CompoundCurve, CurvePolygon, MultiCurve or MultiSurface. Other types stay.
Example: ST_AsText(ST_ForceCurve('LINESTRING(0 0,1 1)')) => COMPOUNDCURVE((0 0,1 1))$$;
