-- Reading GML, KML and TWKB, and writing FlatGeobuf, X3D and degrees as text. race.py describes the form.

-- setup
CREATE TABLE shapes AS
  SELECT 'city' AS kind, id, ST_SetSRID(geom, 4326) AS geom FROM cities WHERE id <= 50000
  UNION ALL SELECT 'track', id, ST_SetSRID(geom, 4326) FROM tracks WHERE id <= 10000
  UNION ALL SELECT 'country', id, ST_SetSRID(geom, 4326) FROM countries;
CREATE TABLE city_texts AS SELECT ST_AsGML(3, geom, 6, 17) AS gml, ST_AsKML(geom, 6) AS kml FROM shapes WHERE kind = 'city' AND id <= 10000;
CREATE TABLE track_texts AS SELECT ST_AsGML(2, geom, 6) AS gml, ST_AsKML(geom, 6) AS kml FROM shapes WHERE kind = 'track' AND id <= 5000;
CREATE TABLE country_texts AS SELECT ST_AsGML(3, geom, 6) AS gml, ST_AsKML(geom, 6) AS kml FROM shapes WHERE kind = 'country';
CREATE TABLE tiny_tracks AS SELECT ST_AsTWKB(geom, 5) AS twkb FROM tracks;
CREATE TABLE tiny_points AS SELECT ST_AsTWKB(geom, 5) AS twkb FROM points WHERE id <= 300000;
CREATE TABLE places AS SELECT id, 'place ' || id AS name, id / 7.0::float8 AS size, ST_SetSRID(geom, 4326) AS geom FROM cities;
CREATE TABLE roads AS SELECT id, 'road ' || id AS name, ST_SetSRID(geom, 4326) AS geom FROM tracks;
CREATE TABLE roofs AS SELECT ST_Force3D(geom, id % 50) AS geom FROM discs;

-- gml_points 1
SELECT round(sum(ST_X(ST_GeomFromGML(gml)))) FROM city_texts;

-- gml2_lines 1
SELECT sum(ST_NPoints(ST_GeomFromGML(gml))) FROM track_texts;

-- gml3_polygons 1
SELECT sum(ST_NPoints(ST_GeomFromGML(gml))) FROM country_texts;

-- kml_points 1
SELECT round(sum(ST_X(ST_GeomFromKML(kml)))) FROM city_texts;

-- kml_lines 1
SELECT sum(ST_NPoints(ST_GeomFromKML(kml))) FROM track_texts;

-- twkb_points 1
SELECT round(sum(ST_X(ST_GeomFromTWKB(twkb)))) FROM tiny_points;

-- twkb_lines 1
SELECT sum(ST_NPoints(ST_GeomFromTWKB(twkb))) FROM tiny_tracks;

-- flatgeobuf_points 1 0.2
SELECT length(ST_AsFlatGeobuf(places)) FROM places;

-- flatgeobuf_indexed_lines 1 0.1
SELECT length(ST_AsFlatGeobuf(roads, true)) FROM roads;

-- x3d 1
SELECT sum(length(ST_AsX3D(geom, 6))) FROM roofs;

-- latlon_text 1
SELECT sum(length(ST_AsLatLonText(geom))) FROM shapes WHERE kind = 'city';
