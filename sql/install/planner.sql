-- Statistics: what ANALYZE learns of a geometry column, and how the planner uses it.

CREATE FUNCTION geometry_analyze(internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c STRICT;
COMMENT ON FUNCTION geometry_analyze(internal) IS 'Internal: gathers the statistics of a column.';
ALTER TYPE geometry SET (ANALYZE = geometry_analyze);

-- A predicate declared with this reaches an index, is estimated from the statistics, and can drive the spatial join.
CREATE FUNCTION spatial_support(internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_support(internal) IS 'Internal: tells the planner about a predicate.';
CREATE FUNCTION spatial_filter_selectivity(internal, oid, internal, integer) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_filter_selectivity(internal, oid, internal, integer) IS 'Internal: estimates the rows that an operator keeps.';
CREATE FUNCTION spatial_join_selectivity(internal, oid, internal, smallint, internal) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_join_selectivity(internal, oid, internal, smallint, internal) IS 'Internal: estimates the pairs that an operator keeps.';

-- ST_DWithin(a, b, r) searches an index on a for a && spatial_reach(b, r).
CREATE FUNCTION spatial_reach(geometry, float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
COMMENT ON FUNCTION spatial_reach(geometry, float8) IS 'Internal: a value whose box holds all that lies within a distance.';

-- ST_3DDWithin searches an index that has Z for a &&& spatial_reach_3d(b, r).
CREATE FUNCTION spatial_reach_3d(geometry, float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_reach_3d(geometry, float8) IS 'Internal: the same in X, Y and Z.';

CREATE FUNCTION ST_EstimatedExtent(schema_name text, table_name text, column_name text, parent_only boolean)
  RETURNS box2d AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_EstimatedExtent(text, text, text, boolean) IS
$$The box of the rows that ANALYZE last sampled, or else of those in a GiST index. For geography it is in degrees.
NULL if there is neither, or row security hides the rows.
Example: CREATE TABLE stops AS SELECT ST_Point(1, 2) AS geom; ANALYZE stops; SELECT ST_EstimatedExtent('stops', 'geom') => BOX(1 2,1 2)$$;

CREATE FUNCTION ST_EstimatedExtent(schema_name text, table_name text, column_name text) RETURNS box2d
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_EstimatedExtent(text, text, text) IS 'The same, with the table''s children and partitions.';

CREATE FUNCTION ST_EstimatedExtent(table_name text, column_name text) RETURNS box2d
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_EstimatedExtent(text, text) IS 'The same, for a table on the search path.';
