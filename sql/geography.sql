-- The type
SELECT ST_AsEWKT('POINT(190 10)'::geography), ST_AsEWKT('SRID=4269;LINESTRING Z(-180 90 1,540 -80 2)'::geography);
SELECT 'POINT(1 2)'::geography, 'POINT(1 2)'::geography::bytea::geography::geometry = 'SRID=4326;POINT(1 2)' AS round_trip;
SELECT 'POINT(48 122)'::geography;
SELECT 'LINESTRING(0 0,NaN 1)'::geography;
SELECT 'LINESTRING(0 0,180 0,170 10)'::geography;
SELECT 'SRID=3857;POINT(1 2)'::geography;
SELECT ST_SetSRID('POINT(1 2)'::geography, 32631);
SELECT ST_Area('SRID=900001;POINT(1 2)'::geography);
SELECT ST_Distance('SRID=4269;POINT(1 2)'::geography, 'POINT(1 2)'::geography);
CREATE TABLE typed (a geography, b geography(Point), c geography(PolygonZ, 4269));
SELECT f_geography_column, coord_dimension, srid, type FROM geography_columns WHERE f_table_name = 'typed' ORDER BY 1;
INSERT INTO typed (b) VALUES ('LINESTRING(0 0,1 1)');
INSERT INTO typed (b) VALUES ('SRID=4269;POINT(0 0)');
INSERT INTO typed (b) VALUES (ST_Point(1, 2)), ('POINT(1 2)'), ('POINT EMPTY'), ('POINT(-100 2)');
SELECT ST_AsText(b), count(*) FROM typed GROUP BY b ORDER BY b;
DROP TABLE typed;
SELECT ST_AsGeoJSON(g), ST_AsKML(g), ST_AsGML(g), ST_AsSVG(g), ST_GeoHash(g, 5) FROM ST_GeogFromText('POINT(2 48)') g \gx
-- Untyped literals are geometry.
SELECT ST_Distance('POINT(0 0)', 'POINT(3 4)'), ST_Length('LINESTRING(0 0,3 4)'), ST_AsText(ST_Centroid('POINT(0 100)'));

-- Measures: a quarter meridian, an eighth of the ellipsoid, and the same on the sphere.
SELECT round(ST_Length('LINESTRING(0 0,0 90)'::geography)), round(ST_Length('LINESTRING(0 90,0 -90)'::geography));
SELECT round(ST_Area(g) * 8 / 1e6) AS km2, round(ST_Area(g, false) * 8 / 1e6) AS sphere, round(ST_Perimeter(g)) AS rim,
       ST_AsText(ST_Centroid(g), 4) AS centroid
FROM ST_GeogFromText('POLYGON((0 0,0 90,90 0,0 0))') g;
SELECT round(ST_Distance('SRID=4267;POINT(0 0)'::geography, 'SRID=4267;POINT(0 90)')) AS clarke_1866;
SELECT ST_Distance('POINT(10 90)'::geography, 'POINT(-70 90)'), ST_Distance('POINT EMPTY'::geography, 'POINT(0 0)');
SELECT round(ST_Distance('LINESTRING(170 0,-170 0)'::geography, 'POINT(180 1)'));
SELECT ST_Distance('LINESTRING(0 90,0 -90)'::geography, 'POINT(1 1)');
SELECT ST_DWithin('POINT(0 0)'::geography, 'POINT(0 1)', d) FROM unnest('{110574,110575,Infinity}'::float8[]) d;
SELECT ST_DWithin('POINT(0 0)'::geography, 'POINT(0 1)', -1);
SELECT ST_AsText(ST_Centroid('POLYGON((179 -1,-177 -1,-177 1,179 1,179 -1))'::geography), 6);
SELECT ST_AsText(ST_Centroid('POLYGON((10 50,10.000002 50,10.000002 50.000002,10 50.000002,10 50))'::geography), 9);
SELECT degrees(ST_Azimuth('POINT(-179 0)'::geography, 'POINT(179 0)')), ST_Azimuth('POINT(1 1)'::geography, 'POINT(1 1)');
SELECT ST_Azimuth('LINESTRING(0 0,1 1)'::geography, 'POINT(1 1)');
SELECT ST_AsText(ST_Project('POINT(179.5 0 7)'::geography, 111319.490793, pi() / 2), 6);
SELECT ST_Project('POINT(0 0)'::geography, 'NaN', 0);
SELECT ST_AsText(ST_Project(a, ST_Distance(a, a), ST_Azimuth(a, a)), 6), ST_Project(a, NULL, 0) IS NULL FROM geography('POINT(1 2)'::geometry) a;
SELECT ST_AsText(ST_Segmentize('LINESTRING M(170 0 0,-170 0 8)'::geography, 600000), 6);
SELECT ST_AsText(ST_Segmentize('TRIANGLE((0 0,2 0,0 1,0 0))'::geography, 230000), 2);
SELECT round(ST_Area(ST_Buffer('LINESTRING(0 0,1e-320 1e-320)'::geography, 10, 'quad_segs=1')));
SELECT ST_Segmentize('LINESTRING(0 0,90 0)'::geography, 0);
SELECT ST_Segmentize('LINESTRING(0 0,90 0)'::geography, 1e-6);

-- Predicates
SELECT ST_Intersects(a::geography, b::geography) AS intersects, ST_Covers(a::geography, b::geography) AS covers, what
FROM (VALUES
  ('POINT(180 5)', 'POINT(-180 5)', 'the antimeridian has two names'),
  ('LINESTRING(10 0,10 10)', 'POINT(10 3.3)', 'on a meridian'),
  ('LINESTRING(10 0,10 10)', 'POINT(10.000000000000002 3.3)', 'beside it'),
  ('LINESTRING(10 0,10 4,10 10)', 'LINESTRING(10 1,10 7)', 'along it'),
  ('LINESTRING(30 80,-150 70)', 'LINESTRING(30 85,0 90,-150 85)', 'over the pole'),
  ('LINESTRING(-90 0,0 0)', 'LINESTRING(90 0,0 60)', 'opposite ends'),
  ('LINESTRING(-5 0,5 0)', 'LINESTRING(180 -5,180 5)', 'circles that cross behind'),
  ('POLYGON((0 -70,120 -70,-120 -70,0 -70))', 'POINT(0 -90)', 'a pole inside'),
  ('POLYGON((0 0,9 0,9 9,0 9,0 0))', 'POLYGON((9 9,9 0,0 0,0 9,9 9))', 'itself, reversed'),
  ('POLYGON((0 0,9 0,9 9,0 9,0 0))', 'POLYGON((0 2,3 3,0 4,0 2))', 'a shared stretch'),
  ('POLYGON((0 0,9 0,9 9,5 2,0 9,0 0))', 'LINESTRING(0 9,9 9)', 'across a bay'),
  ('POLYGON((0 0,9 0,9 9,0 9,0 0),(2 2,4 2,4 4,2 2))', 'POLYGON((2 2,4 2,4 4,2 2))', 'the hole'),
  ('POLYGON((0 0,9 0,9 9,0 9,0 0),(2 2,4 2,4 4,2 2))', 'POLYGON((1 1,8 1,8 8,1 8,1 1))', 'around the hole'),
  ('GEOMETRYCOLLECTION(POLYGON((0 0,5 0,5 9,0 0)),POLYGON((5 0,9 0,5 9,5 0)))', 'POLYGON((3 1,7 1,5 4,3 1))', 'two halves'),
  ('POLYGON((-180 -90,180 -90,180 -60,60 -60,-60 -60,-180 -60,-180 -90))', 'POLYGON((170 -80,-170 -80,180 -75,170 -80))',
   'across the slit of a polar cap'),
  ('POLYGON((0 0,9 0,9 9,0 0))', 'POINT EMPTY', 'empty')) AS cases (a, b, what);

-- Buffer and intersection. A circle of 32 sides has 99.4% of the area.
SELECT round((ST_Area(ST_Buffer(g, 1000)) / pi() / 1e6)::numeric, 3), ST_Covers(ST_Buffer(g, 1000), g)
FROM unnest('{POINT(0 0):POINT(180 60):POINT(0 -90)}'::geography[]) g;
SELECT round((ST_Area(ST_Buffer(g, 1000)) / ST_Length(g) / 2000)::numeric, 2)
FROM unnest('{LINESTRING(100 10,-120 50):LINESTRING(0 0,100 10,-160 -10,-60 0)}'::geography[]) g;
SELECT round(((ST_Area(g, false) - ST_Area(ST_Buffer(g, -1000), false)) / ST_Perimeter(g) / 1000)::numeric, 2)
FROM ST_GeogFromText('POLYGON((0 40,120 40,-120 40,0 40))') g;
SELECT ST_AsText(ST_Buffer('POINT(0 0)'::geography, -1)), ST_AsText(ST_Buffer('POINT EMPTY'::geography, 1));
SELECT round(ST_Area(ST_Buffer('POINT(0 0)'::geography, 2e7)) / 1e12);
SELECT ST_AsText(ST_SnapToGrid(ST_Intersection('POLYGON((170 0,-170 0,-170 10,170 0))'::geography,
                                               'LINESTRING(175 -5,175 1)')::geometry, 1e-9), 6);
SELECT round(ST_Area(ST_Intersection('POLYGON((0 0,90 0,0 90,0 0))'::geography, 'POLYGON((45 0,135 0,0 90,45 0))')) * 16 / 1e6);
SELECT ST_AsText(ST_Intersection('LINESTRING(0 0,100 0,-160 0,-60 0)'::geography, 'LINESTRING(170 -9,170 8)'), 4);
SELECT ST_AsText(ST_Intersection('POINT(0 0)'::geography, 'LINESTRING(1 1,2 2)'));
SELECT ST_AsText(ST_Intersection('POLYGON((0 0,7 0,7 10,0 0))'::geography, 'MULTIPOINT(7 1,7 2,7 2,7 3,50 50)'));

-- Spheres and spheroids
SELECT 'spheroid ("a ""b""", 6378137, 0)'::spheroid;
SELECT 'SPHEROID["a",6378137]'::spheroid;
SELECT 'SPHEROID["a",-1,298]'::spheroid;
SELECT ST_DistanceSphere('POINT(0 0)', 'POINT(90 0)', 2) / pi() AS half_turns;
SELECT round(ST_LengthSpheroid('POLYGON((0 0,90 0,0 90,0 0))', 'SPHEROID["ball",1000,0]') / pi());
SELECT ST_DistanceSphere('POINT(0 0)', 'POINT(0 91)');

-- Index scans equal sequential scans, over the whole globe and crowded at the poles and the antimeridian.
SELECT setseed(0.5);
CREATE TABLE places AS
SELECT id, CASE id % 5 WHEN 0 THEN ST_Buffer(p, 2e6 * random() ^ 3 + 1, 1 + id % 20)
                       WHEN 1 THEN ST_MakeLine(p::geometry, ST_Project(p, 6e6 * random() ^ 3, 7 * random())::geometry)
                       ELSE p END::geography AS g
FROM (SELECT id, ST_Point(CASE WHEN id % 7 = 0 THEN 180 ELSE 360 * random() END,
                          CASE WHEN id % 49 < 2 THEN 90 - id % 49 * 180 ELSE 180 * random() - 90 END)::geography AS p
      FROM generate_series(1, 2000) id) points;
CREATE INDEX ON places USING gist (g);
INSERT INTO places SELECT id + 2000, ST_Project(g, 3e5, id) FROM places WHERE id % 5 = 2;
INSERT INTO places VALUES (0, 'POINT EMPTY'), (-1, NULL);
CREATE TABLE probes AS SELECT * FROM places WHERE id BETWEEN 0 AND 60;
ANALYZE places, probes;
CREATE VIEW answers AS
SELECT id, ARRAY(SELECT id FROM places WHERE g && p.g ORDER BY 1) AS boxes,
       ARRAY(SELECT id FROM places WHERE ST_Intersects(g, p.g) ORDER BY 1) AS meeting,
       ARRAY(SELECT id FROM places WHERE ST_Covers(g, p.g) ORDER BY 1) AS covering,
       ARRAY(SELECT id FROM places WHERE ST_CoveredBy(g, p.g) ORDER BY 1) AS covered,
       ARRAY(SELECT id FROM places WHERE ST_DWithin(g, p.g, p.id * 2e4) ORDER BY 1) AS near,
       ARRAY(SELECT g <-> p.g FROM places ORDER BY 1 LIMIT 60) AS nearest
FROM probes p;
SET jit = off;
SET enable_indexscan = off;
SET enable_bitmapscan = off;
CREATE TABLE scanned AS TABLE answers;
RESET enable_indexscan;
SET enable_seqscan = off;
\set ECHO none
\i sql/support/outline.sql
\set ECHO all
SELECT pg_temp.outline($$SELECT id FROM places, (SELECT g FROM probes LIMIT 1) p WHERE ST_DWithin(places.g, p.g, 1000)$$);
EXPLAIN (COSTS OFF) SELECT id FROM places ORDER BY g <-> 'POINT(0 90)' LIMIT 1;
SELECT count(*) AS differences FROM (TABLE answers EXCEPT TABLE scanned) d;
SELECT sum(cardinality(meeting)) > 500 AND sum(cardinality(covering)) > 100 AND sum(cardinality(near)) > 2000 AS is_telling
FROM scanned;
DROP VIEW answers;
DROP TABLE places, probes, scanned;

-- Another SRID, whose system the backend has not read when the scan starts.
CREATE TABLE stations AS SELECT id, ST_Point(id % 100, id / 100, 4269)::geography AS g FROM generate_series(1, 5000) id;
CREATE INDEX ON stations USING gist (g);
\connect
SET enable_seqscan = off;
SELECT ARRAY(SELECT id FROM stations ORDER BY g <-> 'SRID=4269;POINT(50.1 20.2)' LIMIT 300) =
       ARRAY(SELECT id FROM stations ORDER BY (g <-> 'SRID=4269;POINT(50.1 20.2)') + 0 LIMIT 300) AS is_in_order;
DROP TABLE stations;
