-- Clusters: groups of rows that lie close together.

CREATE FUNCTION ST_ClusterDBSCAN(geom geometry, eps float8, minpoints integer) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ClusterDBSCAN(geometry, float8, integer) IS
$$A window function: the number of the row's cluster, or NULL for noise. A cluster grows from rows that have at
least minpoints rows, themselves included, within eps.
Example: SELECT array_agg(n) FROM (SELECT ST_ClusterDBSCAN(geom, 1, 2) OVER () n FROM ST_Dump('MULTIPOINT(0 0,1 0,9 0)')) t => {0,0,NULL}$$;

CREATE FUNCTION ST_ClusterKMeans(geom geometry, k integer, max_radius float8 DEFAULT NULL) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ClusterKMeans(geometry, integer, float8) IS
$$A window function: the number of the row's cluster among k, or among more if max_radius needs them.
Z counts, and a point's M is its weight.
Example: SELECT array_agg(n) FROM (SELECT ST_ClusterKMeans(geom, 2) OVER () n FROM ST_Dump('MULTIPOINT(0 0,1 0,9 0)')) t => {0,0,1}$$;

CREATE FUNCTION ST_ClusterWithinWin(geometry, distance float8) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ClusterWithinWin(geometry, float8) IS
$$A window function: the number of the row's group, among those that steps of at most that distance connect.
Example: SELECT array_agg(n) FROM (SELECT ST_ClusterWithinWin(geom, 1) OVER () n FROM ST_Dump('MULTIPOINT(0 0,1 0,9 0)')) t => {0,0,1}$$;

CREATE FUNCTION ST_ClusterIntersectingWin(geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ClusterIntersectingWin(geometry) IS
$$A window function: the number of the row's group, among those that are connected by intersecting.
Example: SELECT array_agg(n) FROM (SELECT ST_ClusterIntersectingWin(geom) OVER () n FROM ST_Dump('MULTIPOINT(0 0,1 0,0 0)')) t => {0,1,0}$$;

CREATE FUNCTION spatial_clusterwithin_final(internal) RETURNS geometry[]
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_clusterwithin_final(internal) IS 'Internal: makes the result of ST_ClusterWithin.';
CREATE AGGREGATE ST_ClusterWithin(geometry, float8) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_clusterwithin_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_ClusterWithin(geometry, float8) IS
$$A collection for each group of rows that steps of at most that distance connect.
Example: SELECT cardinality(ST_ClusterWithin(geom, 1)) FROM ST_Dump('MULTIPOINT(0 0,1 0,9 0)') => 2$$;

CREATE FUNCTION ST_ClusterWithin(geoms geometry[], distance float8) RETURNS geometry[]
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ClusterWithin(geometry[], float8) IS $$The same for an array.$$;

CREATE FUNCTION spatial_clusterintersecting_final(internal) RETURNS geometry[]
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_clusterintersecting_final(internal) IS
  'Internal: makes the result of ST_ClusterIntersecting.';
CREATE AGGREGATE ST_ClusterIntersecting(geometry) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_clusterintersecting_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_ClusterIntersecting(geometry) IS
$$A collection for each group of rows that are connected by intersecting.
Example: SELECT cardinality(ST_ClusterIntersecting(geom)) FROM ST_Dump('MULTIPOINT(0 0,1 0,9 0)') => 3$$;

CREATE FUNCTION ST_ClusterIntersecting(geoms geometry[]) RETURNS geometry[]
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ClusterIntersecting(geometry[]) IS $$The same for an array.$$;
