-- A session of each map server that tests/clients does not run: it finds the layers, asks for their bounds, and draws.
-- Every answer is the one that PostGIS 3.6 gives.
\pset format unaligned
\pset tuples_only on
SET client_min_messages = warning;

CREATE SCHEMA town;
CREATE TABLE town.parks (id int PRIMARY KEY, name varchar(20), geom geometry(MultiPolygon, 3857));
INSERT INTO town.parks VALUES
  (1, 'Green', 'MULTIPOLYGON(((1e6 1e6,1e6 3e6,2e6 3000001,3e6 3e6,3e6 1e6,1e6 1e6)))'),
  (2, 'Far', 'MULTIPOLYGON(((-9e6 -9e6,-9e6 -8e6,-8e6 -8e6,-9e6 -9e6)))');
CREATE TABLE town.paths (id int PRIMARY KEY, geom geometry(LineStringZ, 4326));
INSERT INTO town.paths VALUES (1, 'LINESTRING(10 10 1,15 10.01 2,20 10 3)');
CREATE TABLE town.bends (id int PRIMARY KEY, geom geometry(CircularString, 3857));
INSERT INTO town.bends VALUES (1, 'CIRCULARSTRING(1e6 1e6,1.01e6 1.01e6,1.02e6 1e6)');
CREATE TABLE town.wells (id int PRIMARY KEY, geog geography(Point, 4326));
INSERT INTO town.wells VALUES (1, 'POINT(10 20)'), (2, 'POINT(170 60)'), (3, 'POINT(-100 -30)');
CREATE INDEX ON town.parks USING gist (geom);
CREATE INDEX ON town.paths USING spgist (geom);
CREATE INDEX ON town.bends USING brin (geom);
CREATE INDEX ON town.wells USING gist (geog);
ANALYZE town.parks, town.paths, town.bends, town.wells;

-- GeoServer
SELECT TYPE, SRID, COORD_DIMENSION FROM GEOMETRY_COLUMNS WHERE F_TABLE_SCHEMA = 'town' ORDER BY F_TABLE_NAME;
SELECT TYPE, SRID, COORD_DIMENSION FROM GEOGRAPHY_COLUMNS WHERE F_TABLE_SCHEMA = 'town';
SELECT Box2D(ST_Force2D(ST_Envelope(ST_Extent(geom::geometry)))) FROM town.parks;
SELECT Box2D(ST_SnapToGrid(ST_Force2D(ST_Envelope(ST_EstimatedExtent('town', 'parks', 'geom'))), 1e6));
SELECT id, encode(ST_AsTWKB(ST_Simplify(ST_Force2D(geom), 2000, true), -3), 'base64') FROM town.parks
WHERE geom && ST_GeomFromText('POLYGON ((0 0, 0 4e6, 4e6 4e6, 4e6 0, 0 0))', 3857);
SELECT encode(ST_AsTWKB(ST_Simplify(ST_Force2D(geom), 0.1, true), 1), 'base64'), encode(ST_AsEWKB(geom), 'hex') FROM town.paths;
SELECT ST_AsText(ST_AsBinary(CASE WHEN ST_HasArc(geom) THEN geom ELSE ST_Simplify(ST_Force2D(geom), 2000, true) END)::geometry)
FROM town.bends;
SELECT id, encode(ST_AsBinary(geog), 'base64') FROM town.wells
WHERE geog && ST_GeogFromText('POLYGON ((0 0, 0 30, 30 30, 30 0, 0 0))');

-- pg_tileserv and pg_featureserv. The planner may apply the modifier's functions to a column of any type.
SELECT count(postgis_typmod_type(atttypmod)) = count(*), count(postgis_typmod_srid(atttypmod)) = count(*) FROM pg_attribute;
SELECT relname, attname, postgis_typmod_srid(atttypmod), rtrim(postgis_typmod_type(atttypmod), 'ZM')
FROM pg_class c JOIN pg_attribute ON attrelid = c.oid JOIN pg_type t ON t.oid = atttypid
WHERE relkind IN ('r', 'v', 'm', 'p', 'f') AND typname IN ('geometry', 'geography') AND relnamespace = 'town'::regnamespace
  AND has_table_privilege(c.oid, 'SELECT') AND postgis_typmod_srid(atttypmod) > 0
ORDER BY 1;
SELECT round(ST_XMin(box)), round(ST_YMin(box)), round(ST_XMax(box)), round(ST_YMax(box))
FROM coalesce(ST_Transform(ST_SetSRID(ST_EstimatedExtent('town', 'paths', 'geom'), 4326), 4326),
              ST_MakeEnvelope(-180, -90, 180, 90, 4326)) box;
SELECT ST_AsMVT(tile, 'town.paths', 4096, 'geom', 'id') FROM (
  SELECT ST_AsMVTGeom(ST_Transform(ST_Force2D(geom), 3857), clip, 4096, 256) AS geom, id
  FROM town.paths, ST_MakeEnvelope(0, 0, 5e6, 5e6, 3857) clip
  WHERE ST_Intersects(geom, ST_Transform(ST_Segmentize(ST_Expand(clip, 312500), 1.25e6), 4326)) LIMIT 50000) tile;
SELECT ST_AsGeoJSON(ST_Transform(geom, 4326), 2), name::text FROM town.parks
WHERE ST_Intersects(geom, ST_Transform(ST_MakeEnvelope(-90, -70, 0, 0, 4326), 3857)) LIMIT 10;
SELECT ST_AsGeoJSON(ST_Transform(ST_Centroid(geom), 4326), 0) FROM town.paths
WHERE ST_DWithin(geom, 'SRID=4326;POINT(10 11)'::geometry, 2);

-- martin
SELECT f_table_name, srid, type, (
  SELECT opcname FROM pg_index JOIN pg_opclass o ON o.oid = indclass[0]
  WHERE indrelid = format('town.%I', f_table_name)::regclass AND opcname IN
    ('gist_geometry_ops_2d', 'spgist_geometry_ops_2d', 'brin_geometry_inclusion_ops_2d', 'gist_geography_ops'))
FROM (TABLE geometry_columns UNION ALL TABLE geography_columns) layers WHERE f_table_schema = 'town' ORDER BY 1;
SELECT ST_AsText(ST_Transform(ST_SetSRID(ST_Extent(geom::geometry), 3857), 4326), 2) FROM town.parks;
SELECT ST_EstimatedExtent('town', 'wells', 'geog') IS NOT NULL;
PREPARE path_tile AS SELECT ST_AsMVT(tile, 'paths', 4096, 'geom', 'id') FROM (
  SELECT ST_AsMVTGeom(ST_Transform(ST_CurveToLine(geom::geometry), 3857), ST_TileEnvelope($1::int, $2::int, $3::int), 4096, 64, true) AS geom, id
  FROM town.paths WHERE geom && ST_Transform(ST_TileEnvelope($1::int, $2::int, $3::int, margin => 0.015625), 4326)) tile;
EXECUTE path_tile(1, 1, 0);
EXECUTE path_tile(1, 0, 1);
SELECT Box2D(ST_AsMVTGeom(ST_Transform(ST_CurveToLine(geom::geometry), 3857), ST_TileEnvelope(4, 8, 7), 4096, 64, true))
FROM town.bends WHERE geom && ST_TileEnvelope(4, 8, 7, margin => 0.015625);
-- For geography the tile's box grows in degrees, and may pass 180.
PREPARE well_tile AS SELECT ST_AsMVT(tile, 'wells', 4096, 'geom', 'id') FROM (
  SELECT ST_AsMVTGeom(ST_Transform(ST_CurveToLine(geog::geometry), 3857), ST_TileEnvelope($1::int, $2::int, $3::int), 4096, 64, true) AS geom, id
  FROM town.wells
  WHERE geog && ST_Expand(ST_Transform(ST_TileEnvelope($1::int, $2::int, $3::int), 4326), 0.015625 * 360 / 2 ^ $1::int)) tile;
EXECUTE well_tile(2, 2, 1);
EXECUTE well_tile(2, 3, 1);
-- The world's box passes the poles, so the lowest zooms need the column as geometry.
SELECT count(*) FROM town.wells WHERE geog::geometry && ST_Expand(ST_Transform(ST_TileEnvelope(0, 0, 0), 4326), 5.625);

DROP SCHEMA town CASCADE;
