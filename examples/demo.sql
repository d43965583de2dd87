\set ON_ERROR_STOP on
\set ECHO all
-- Load and index the world's countries and its larger cities.
CREATE EXTENSION spatial;
CREATE TABLE countries (name text PRIMARY KEY, continent text, geom geometry(MultiPolygon, 4326));
CREATE TABLE cities (name text, geom geometry(Point, 4326));
\copy countries FROM 'countries.tsv'
\copy cities FROM 'cities.tsv'
CREATE INDEX ON countries USING gist (geom);
CREATE INDEX ON cities USING gist (geom);
ANALYZE countries, cities;

-- Which country is this point in?
SELECT name FROM countries WHERE ST_Contains(geom, ST_Point(8.65, 49.87, 4326));

-- The predicate finds the index by itself.
EXPLAIN (COSTS OFF) SELECT name FROM countries WHERE ST_Contains(geom, ST_Point(8.65, 49.87, 4326));

-- Which countries hold the most cities?
SELECT country.name, count(*) AS cities
FROM countries country JOIN cities city ON ST_Contains(country.geom, city.geom)
GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 3;

-- Which have the most neighbours?
SELECT a.name, count(*) AS neighbours
FROM countries a JOIN countries b ON ST_Touches(a.geom, b.geom)
GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 3;

-- Which cities are nearest to a point, in degrees?
SELECT name, ST_AsText(geom, 2) AS location FROM cities ORDER BY geom <-> ST_Point(8.65, 49.87, 4326) LIMIT 3;

-- Which countries are largest, on an equal-area projection?
SELECT name, round(ST_Area(ST_Transform(geom, 6933)) / 1e9) AS thousand_km2
FROM countries WHERE continent = 'Africa' ORDER BY 2 DESC LIMIT 3;

-- Predicates are exact: a line that crosses itself still covers its own first segment.
SELECT ST_Covers('LINESTRING(1 0, 0 2, 0 0, 2 2)'::geometry, 'LINESTRING(1 0, 0 2)'::geometry);
