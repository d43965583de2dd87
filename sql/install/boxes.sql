-- Bounding boxes: the types box2d and box3d, which hold exact doubles.

CREATE TYPE box2d;
CREATE FUNCTION box2d_in(cstring) RETURNS box2d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION box2d_in(cstring) IS 'Internal: reads the text form.';
CREATE FUNCTION box2d_out(box2d) RETURNS cstring
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION box2d_out(box2d) IS 'Internal: prints the text form.';
CREATE TYPE box2d (INPUT = box2d_in, OUTPUT = box2d_out, INTERNALLENGTH = 32, ALIGNMENT = double);
COMMENT ON TYPE box2d IS $$A rectangle with no SRID, written BOX(0 0,20 10).$$;

CREATE TYPE box3d;
CREATE FUNCTION box3d_in(cstring) RETURNS box3d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION box3d_in(cstring) IS 'Internal: reads the text form.';
CREATE FUNCTION box3d_out(box3d) RETURNS cstring
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION box3d_out(box3d) IS 'Internal: prints the text form.';
CREATE TYPE box3d (INPUT = box3d_in, OUTPUT = box3d_out, INTERNALLENGTH = 56, ALIGNMENT = double);
COMMENT ON TYPE box3d IS $$A box in X, Y and Z, written BOX3D(0 0 0,3 4 12). It keeps an SRID, which its text omits.$$;

CREATE FUNCTION Box2D(geometry) RETURNS box2d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION Box2D(geometry) IS $$The box in X and Y, or NULL for an empty geometry.
Example: Box2D('LINESTRING Z(1 5 2,3 4 9)'::geometry) => BOX(1 4,3 5)$$;
CREATE CAST (geometry AS box2d) WITH FUNCTION Box2D(geometry) AS IMPLICIT;

CREATE FUNCTION Box3D(geometry) RETURNS box3d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION Box3D(geometry) IS $$The box in X, Y and Z, or NULL for an empty geometry. A missing Z is 0.
Example: Box3D('LINESTRING Z(1 5 2,3 4 9)'::geometry) => BOX3D(1 4 2,3 5 9)$$;
CREATE CAST (geometry AS box3d) WITH FUNCTION Box3D(geometry) AS IMPLICIT;

CREATE FUNCTION Box2D(box3d) RETURNS box2d
  AS 'MODULE_PATHNAME', 'box2d_box3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION Box2D(box3d) IS $$The cast that drops Z.$$;
CREATE CAST (box3d AS box2d) WITH FUNCTION Box2D(box3d) AS IMPLICIT;

CREATE FUNCTION Box3D(box2d) RETURNS box3d
  AS 'MODULE_PATHNAME', 'box3d_box2d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION Box3D(box2d) IS $$The cast that adds a Z of 0.$$;
CREATE CAST (box2d AS box3d) WITH FUNCTION Box3D(box2d) AS IMPLICIT;

CREATE FUNCTION box(box3d) RETURNS box
  AS 'MODULE_PATHNAME', 'box_box3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION box(box3d) IS $$The cast to PostgreSQL's own box.$$;
CREATE CAST (box3d AS box) WITH FUNCTION box(box3d) AS IMPLICIT;

CREATE FUNCTION geometry(box2d) RETURNS geometry
  AS 'MODULE_PATHNAME', 'geometry_box2d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry(box2d) IS $$The cast to a polygon, or the line or point that it collapses to.$$;
CREATE CAST (box2d AS geometry) WITH FUNCTION geometry(box2d) AS IMPLICIT;

CREATE FUNCTION geometry(box3d) RETURNS geometry
  AS 'MODULE_PATHNAME', 'geometry_box3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry(box3d) IS $$The cast to a closed surface, or the shape that it collapses to.$$;
CREATE CAST (box3d AS geometry) WITH FUNCTION geometry(box3d) AS IMPLICIT;

CREATE FUNCTION ST_XMin(box box3d) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_XMin(box3d) IS $$The least X of a box or a geometry.
Example: ST_XMin('LINESTRING Z(1 5 2,3 4 9)'::geometry) => 1$$;

CREATE FUNCTION ST_XMax(box box3d) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_XMax(box3d) IS $$The greatest X of a box or a geometry.
Example: ST_XMax('LINESTRING Z(1 5 2,3 4 9)'::geometry) => 3$$;

CREATE FUNCTION ST_YMin(box box3d) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_YMin(box3d) IS $$The least Y of a box or a geometry.
Example: ST_YMin('LINESTRING Z(1 5 2,3 4 9)'::geometry) => 4$$;

CREATE FUNCTION ST_YMax(box box3d) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_YMax(box3d) IS $$The greatest Y of a box or a geometry.
Example: ST_YMax('LINESTRING Z(1 5 2,3 4 9)'::geometry) => 5$$;

CREATE FUNCTION ST_ZMin(box box3d) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_ZMin(box3d) IS $$The least Z of a box or a geometry.
Example: ST_ZMin('LINESTRING Z(1 5 2,3 4 9)'::geometry) => 2$$;

CREATE FUNCTION ST_ZMax(box box3d) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_ZMax(box3d) IS $$The greatest Z of a box or a geometry.
Example: ST_ZMax('LINESTRING Z(1 5 2,3 4 9)'::geometry) => 9$$;

CREATE FUNCTION ST_MakeBox2D(geom1 geometry, geom2 geometry) RETURNS box2d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_MakeBox2D(geometry, geometry) IS $$The box with two points as opposite corners.
Example: ST_MakeBox2D('POINT(3 0)', 'POINT(1 2)') => BOX(1 0,3 2)$$;

CREATE FUNCTION ST_3DMakeBox(geom1 geometry, geom2 geometry) RETURNS box3d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_3DMakeBox(geometry, geometry) IS $$The 3D box with two points as opposite corners.
Example: ST_3DMakeBox('POINT(0 0 0)', 'POINT(1 2 3)') => BOX3D(0 0 0,1 2 3)$$;

CREATE FUNCTION ST_Expand(geom geometry, distance float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Expand(geometry, float8) IS
$$The bounding box as a polygon, grown by a distance on every side.
A negative distance shrinks it, and can leave it empty.
Example: ST_AsText(ST_Expand('POINT(1 1)'::geometry, 1)) => POLYGON((0 0,0 2,2 2,2 0,0 0))$$;

CREATE FUNCTION ST_Expand(geom geometry, dx float8, dy float8, dz float8 DEFAULT 0, dm float8 DEFAULT 0)
  RETURNS geometry AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Expand(geometry, float8, float8, float8, float8) IS
$$The same, with a distance for each axis.$$;

CREATE FUNCTION ST_Expand(box box2d, distance float8) RETURNS box2d
  AS 'MODULE_PATHNAME', 'st_expand_box2d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Expand(box2d, float8) IS $$A box grown on every side, or NULL if it shrinks away.$$;

CREATE FUNCTION ST_Expand(box box2d, dx float8, dy float8) RETURNS box2d
  AS 'MODULE_PATHNAME', 'st_expand_box2d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Expand(box2d, float8, float8) IS $$The same, with a distance for each axis.$$;

CREATE FUNCTION ST_Expand(box box3d, distance float8) RETURNS box3d
  AS 'MODULE_PATHNAME', 'st_expand_box3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Expand(box3d, float8) IS $$A 3D box grown on every side, or NULL if it shrinks away.$$;

CREATE FUNCTION ST_Expand(box box3d, dx float8, dy float8, dz float8 DEFAULT 0) RETURNS box3d
  AS 'MODULE_PATHNAME', 'st_expand_box3d' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Expand(box3d, float8, float8, float8) IS $$The same, with a distance for each axis.$$;

CREATE FUNCTION ST_CombineBBox(box box2d, geom geometry) RETURNS box2d
  AS 'MODULE_PATHNAME', 'st_combinebbox_box2d' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_CombineBBox(box2d, geometry) IS $$The box of both, ignoring NULL and empty ones.
Example: ST_CombineBBox('BOX(0 0,1 1)'::box2d, 'POINT(2 3)'::geometry) => BOX(0 0,2 3)$$;

CREATE FUNCTION ST_CombineBBox(box box3d, geom geometry) RETURNS box3d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_CombineBBox(box3d, geometry) IS $$The same in 3D.$$;

CREATE FUNCTION ST_CombineBBox(box1 box3d, box2 box3d) RETURNS box3d
  AS 'MODULE_PATHNAME', 'st_combinebbox_boxes' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ST_CombineBBox(box3d, box3d) IS $$The same for two boxes.$$;

CREATE AGGREGATE ST_Extent(geometry) (
  SFUNC = ST_CombineBBox, STYPE = box3d, COMBINEFUNC = ST_CombineBBox, FINALFUNC = Box2D, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_Extent(geometry) IS $$The box of all the rows, or NULL if each is NULL or empty.
Example: SELECT ST_Extent(g) FROM unnest('{POINT(0 3):POINT(2 1)}'::geometry[]) g => BOX(0 1,2 3)$$;

CREATE AGGREGATE ST_3DExtent(geometry) (
  SFUNC = ST_CombineBBox, STYPE = box3d, COMBINEFUNC = ST_CombineBBox, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_3DExtent(geometry) IS $$The 3D box of all the rows, or NULL if each is NULL or empty.
Example: SELECT ST_3DExtent(g) FROM unnest('{POINT(0 3 5):POINT(2 1)}'::geometry[]) g => BOX3D(0 1 0,2 3 5)$$;
