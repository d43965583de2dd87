-- Generators: regular grids and random points.

CREATE FUNCTION ST_SquareGrid(size float8, bounds geometry, OUT geom geometry, OUT i integer, OUT j integer)
  RETURNS SETOF record
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_SquareGrid(float8, geometry) IS
$$The squares of that side that cover the box of the bounds, with their columns and rows.
Example: SELECT count(*) FROM ST_SquareGrid(2, 'LINESTRING(1 1,5 3)') => 6$$;

CREATE FUNCTION ST_HexagonGrid(size float8, bounds geometry, OUT geom geometry, OUT i integer, OUT j integer)
  RETURNS SETOF record
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_HexagonGrid(float8, geometry) IS
$$The hexagons of that side that cover the box of the bounds, with their columns and rows.
Example: SELECT count(*) FROM ST_HexagonGrid(1, 'LINESTRING(0 0,1 1)') => 3$$;

CREATE FUNCTION ST_Square(size float8, cell_i integer, cell_j integer, origin geometry DEFAULT 'POINT(0 0)')
  RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Square(float8, integer, integer, geometry) IS
$$One cell of ST_SquareGrid, moved by the origin.
Example: ST_AsText(ST_Square(2, 1, 0)) => POLYGON((2 0,2 2,4 2,4 0,2 0))$$;

CREATE FUNCTION ST_Hexagon(size float8, cell_i integer, cell_j integer, origin geometry DEFAULT 'POINT(0 0)')
  RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Hexagon(float8, integer, integer, geometry) IS
$$One cell of ST_HexagonGrid, moved by the origin.
Example: ST_XMax(ST_Hexagon(2, 1, 0)) => 5$$;

CREATE FUNCTION ST_GeneratePoints(area geometry, npoints integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c VOLATILE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GeneratePoints(geometry, integer) IS
$$That many random points, spread uniformly inside an area.
Example: ST_NumGeometries(ST_GeneratePoints('POLYGON((0 0,4 0,0 4,0 0))', 12)) => 12$$;

CREATE FUNCTION ST_GeneratePoints(area geometry, npoints integer, seed integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GeneratePoints(geometry, integer, integer) IS $$The same seed gives the same points.$$;
