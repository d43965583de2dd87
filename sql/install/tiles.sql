-- Vector tiles: Mapbox Vector Tiles for web maps.

CREATE FUNCTION ST_TileEnvelope(
  zoom integer, x integer, y integer,
  bounds geometry
    DEFAULT 'SRID=3857;LINESTRING(-20037508.342789244 -20037508.342789244,20037508.342789244 20037508.342789244)',
  margin float8 DEFAULT 0
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_TileEnvelope(integer, integer, integer, geometry, float8) IS $$The rectangle of a tile, in
Web Mercator or in a pyramid over other bounds. Rows count from the top. The margin is a fraction of the tile's size.
Example: ST_AsText(ST_TileEnvelope(1, 0, 0, 'LINESTRING(0 0,8 8)')) => POLYGON((0 4,0 8,4 8,4 4,0 4))$$;

CREATE FUNCTION ST_AsMVTGeom(
  geom geometry, bounds box2d, extent integer DEFAULT 4096, buffer integer DEFAULT 256, clip_geom boolean DEFAULT true
) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_AsMVTGeom(geometry, box2d, integer, integer, boolean) IS $$The geometry in whole cells of a
tile, with Y running down, clipped at buffer cells beyond its edge. Areas come out valid. NULL if nothing is left.
Example: ST_AsText(ST_AsMVTGeom('LINESTRING(1 1,9 1)', 'BOX(0 0,4 4)', 40, 2)) => LINESTRING(10 30,42 30)$$;

CREATE FUNCTION spatial_tile_add(internal, anyelement) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 25;
COMMENT ON FUNCTION spatial_tile_add(internal, anyelement) IS 'Internal: adds a row to ST_AsMVT.';
CREATE FUNCTION spatial_tile_add(internal, anyelement, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 25;
COMMENT ON FUNCTION spatial_tile_add(internal, anyelement, text) IS 'Internal: adds a row to ST_AsMVT.';
CREATE FUNCTION spatial_tile_add(internal, anyelement, text, integer) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 25;
COMMENT ON FUNCTION spatial_tile_add(internal, anyelement, text, integer) IS 'Internal: adds a row to ST_AsMVT.';
CREATE FUNCTION spatial_tile_add(internal, anyelement, text, integer, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 25;
COMMENT ON FUNCTION spatial_tile_add(internal, anyelement, text, integer, text) IS 'Internal: adds a row to ST_AsMVT.';
CREATE FUNCTION spatial_tile_add(internal, anyelement, text, integer, text, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 25;
COMMENT ON FUNCTION spatial_tile_add(internal, anyelement, text, integer, text, text) IS
  'Internal: adds a row to ST_AsMVT.';
CREATE FUNCTION spatial_tile_combine(internal, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_tile_combine(internal, internal) IS 'Internal: merges two states of ST_AsMVT.';
CREATE FUNCTION spatial_tile_serialize(internal) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_tile_serialize(internal) IS 'Internal: packs the state of ST_AsMVT.';
CREATE FUNCTION spatial_tile_deserialize(bytea, internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_tile_deserialize(bytea, internal) IS 'Internal: unpacks the state of ST_AsMVT.';
CREATE FUNCTION spatial_tile_final(internal) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_tile_final(internal) IS 'Internal: makes the result of ST_AsMVT.';

-- Hash aggregation checks its memory only as it starts a group. SSPACE, the size of a usual tile, keeps it from
-- starting thousands while they are still small.
CREATE AGGREGATE ST_AsMVT("row" anyelement) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsMVT(anyelement) IS $$A vector tile with one layer, "default", and a feature for each row.
The first geometry column, from ST_AsMVTGeom, is its shape, and the other columns are its attributes.
Example: SELECT length(ST_AsMVT(t)) FROM (SELECT ST_Point(1, 2) AS geom, 'Rome' AS name) t => 43$$;

CREATE AGGREGATE ST_AsMVT("row" anyelement, name text) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsMVT(anyelement, text) IS $$With a name for the layer.$$;

CREATE AGGREGATE ST_AsMVT("row" anyelement, name text, extent integer) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsMVT(anyelement, text, integer) IS $$With the extent that ST_AsMVTGeom was given, if not 4096.$$;

CREATE AGGREGATE ST_AsMVT("row" anyelement, name text, extent integer, geom_name text) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsMVT(anyelement, text, integer, text) IS $$With the name of the geometry column.$$;

CREATE AGGREGATE ST_AsMVT("row" anyelement, name text, extent integer, geom_name text, feature_id_name text) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsMVT(anyelement, text, integer, text, text) IS $$With the name of an integer column that holds feature ids.$$;
