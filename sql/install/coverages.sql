-- Coverages: rows of polygons that fit together.

CREATE FUNCTION ST_CoverageInvalidEdges(geom geometry, tolerance float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_CoverageInvalidEdges(geometry, float8) IS
$$A window function: the edges of the row that cross, enter or fail to match another row, or NULL if it has none.
With a tolerance, also those along a gap no wider than that.
Example: SELECT ST_AsText(ST_CoverageInvalidEdges(geom) OVER ()) FROM ST_Dump('MULTIPOLYGON(((0 0,4 0,0 4,0 0)),((4 0,4 4,0 4,2 2,4 0)))') LIMIT 1 => LINESTRING(4 0,0 4)$$;

CREATE FUNCTION ST_CoverageSimplify(geom geometry, tolerance float8, simplifyBoundary boolean DEFAULT true)
  RETURNS geometry AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_CoverageSimplify(geometry, float8, boolean) IS
$$A window function: the row without corners whose area is at most the square of the tolerance. Neighbours still
match, and no polygon or hole vanishes. Without simplifyBoundary only shared borders change.
Example: SELECT ST_AsText(ST_CoverageSimplify(geom, 2) OVER ()) FROM ST_Dump('MULTIPOLYGON(((4 0,2 3,0 4,0 0,4 0)),((4 0,4 4,0 4,2 3,4 0)))') LIMIT 1 => POLYGON((4 0,0 4,0 0,4 0))$$;

CREATE FUNCTION ST_CoverageClean(geom geometry, gapMaximumWidth float8 DEFAULT 0.0,
                                 snappingDistance float8 DEFAULT -1.0,
                                 overlapMergeStrategy text DEFAULT 'MERGE_LONGEST_BORDER') RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_CoverageClean(geometry, float8, float8, text) IS
$$A window function: the row's polygon in a valid coverage. Snaps near borders together, closes enclosed gaps up to
that width, and gives each overlap to one row by MERGE_LONGEST_BORDER, MERGE_MAX_AREA, MERGE_MIN_AREA or
MERGE_MIN_INDEX. A negative snappingDistance picks a tiny one. Each crossing of two edges costs time, so rows that all
overlap each other take quadratic time.
Example: SELECT array_agg(ST_Area(g)) FROM (SELECT ST_CoverageClean(ST_MakeEnvelope(x, 0, x + 3, 1)) OVER () g FROM generate_series(0, 2, 2) x) t => {3,2}$$;

CREATE FUNCTION spatial_coverageunion_final(internal) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_coverageunion_final(internal) IS 'Internal: makes the result of ST_CoverageUnion.';
CREATE AGGREGATE ST_CoverageUnion(geometry) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_coverageunion_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_CoverageUnion(geometry) IS
$$The union of valid polygons, quicker than ST_Union where they share their borders. NULL if all are empty.
Example: SELECT ST_Area(ST_CoverageUnion(ST_MakeEnvelope(x, 0, x + 1, 1))) FROM generate_series(1, 3) x => 3$$;

CREATE FUNCTION ST_CoverageUnion(geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_CoverageUnion(geometry[]) IS $$The same for an array.$$;
