-- Surfaces: the patches of a PolyhedralSurface or TIN.

CREATE FUNCTION ST_NumPatches(surface geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumPatches(geometry) IS $$The number of patches. NULL for other types.
Example: ST_NumPatches('TIN(((0 0,2 0,2 2,0 0)),((0 0,2 2,0 2,0 0)))') => 2$$;

CREATE FUNCTION ST_PatchN(surface geometry, n integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_PatchN(geometry, integer) IS $$The nth patch, from 1. NULL if there is none.
Example: ST_AsText(ST_PatchN('TIN(((0 0,2 0,2 2,0 0)),((0 0,2 2,0 2,0 0)))', 2)) => TRIANGLE((0 0,2 2,0 2,0 0))$$;

CREATE FUNCTION ST_BoundingPolygons(surface geometry, patch geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_BoundingPolygons(geometry, geometry) IS
$$The patches that share part of an edge with one of the surface's own, as a MultiPolygon.
Example: ST_AsText(ST_BoundingPolygons('TIN(((0 0,2 0,2 2,0 0)),((0 0,2 2,0 2,0 0)))', 'POLYGON((0 0,2 0,2 2,0 0))')) => MULTIPOLYGON(((0 0,2 2,0 2,0 0)))$$;
