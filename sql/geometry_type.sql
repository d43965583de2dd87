-- The type: modifiers, casts, COPY, equality, order and hash.
\pset tuples_only on
\pset format unaligned

-- Modifiers
CREATE TABLE typed (a geometry(multipolygonzm, 3857), b geometry('POINT M', -1), c geometry(Geometry, 0),
  d geometry(GeometryZ, '4326'), e geometry(Tin), f geometry(Point, 999999)[]);
SELECT format_type(atttypid, atttypmod), atttypmod FROM pg_attribute WHERE attrelid = 'typed'::regclass AND attnum > 0;
DROP TABLE typed;
\set VERBOSITY terse
SELECT NULL::geometry(Blob);
SELECT NULL::geometry(4326);
SELECT NULL::geometry(Point, 1000000);
SELECT NULL::geometry(Point, 'x');
SELECT NULL::geometry(Point, 1, 2);
SELECT geometry_typmod_out(64);

CREATE TABLE places (geom geometry(Point, 4326));
INSERT INTO places VALUES ('POINT(1 2)'), ('SRID=4326;POINT EMPTY'), (NULL);
INSERT INTO places VALUES ('SRID=3857;POINT(1 2)');
INSERT INTO places VALUES ('MULTIPOINT(1 2)');
INSERT INTO places VALUES ('POINT(1 2 3)');
INSERT INTO places VALUES ('POINT M (1 2 3)');
SELECT 'POINT(1 2)'::geometry(PointZ);
SELECT ST_AsEWKT('SRID=3857;POINT(1 2)'::geometry(Point));
COPY places FROM STDIN;
POINT(3 4)
{"type": "Point", "coordinates": [5, 6]}
\.
COPY places FROM STDIN;
LINESTRING(0 0,1 1)
\.

-- Binary COPY gives a value the column's SRID, and checks it.
\getenv results PG_ABS_BUILDDIR
\cd :results
\copy (SELECT 'POINT(7 8)'::geometry) TO 'results/geometry_type.bin' (FORMAT binary)
\copy places FROM 'results/geometry_type.bin' (FORMAT binary)
\copy (SELECT 'POINT(7 8 9)'::geometry) TO 'results/geometry_type.bin' (FORMAT binary)
\copy places FROM 'results/geometry_type.bin' (FORMAT binary)
SELECT ST_AsEWKT(geom) FROM places;
DROP TABLE places;

-- Casts and arrays
SELECT g::text, g::bytea, geometry_send(g) = g::bytea, g::text::geometry = g, g::bytea::geometry = g
FROM ST_GeomFromText('POINT(1 2)', 4326) g;
SELECT ST_AsText(unnest('{POINT(1 2):"LINESTRING(0 0,1 1)":NULL}'::geometry[]));

-- Equality goes by every bit, and never refuses mixed SRIDs.
SELECT a = b, a <> b, geometry_hash(a) = geometry_hash(b)
FROM (VALUES ('POINT(NaN 1)'::geometry, 'POINT(NaN 1)'::geometry), ('POINT(0 1)', 'POINT(-0 1)'),
  ('POINT(0 1)', 'SRID=1;POINT(0 1)'), ('POINT EMPTY', 'LINESTRING EMPTY')) t(a, b);

-- Each of these is there twice: packed, inline, out of line and compressed.
CREATE TABLE shapes (geom geometry);
CREATE VIEW made AS
SELECT format('POINT(%s %s)', x, y)::geometry AS geom FROM generate_series(1, 32) x, generate_series(1, 32) y
UNION ALL SELECT format('POINT(1.00000000000%s 1)', n)::geometry FROM generate_series(1, 9) n
UNION ALL SELECT ('LINESTRING(' || repeat('1 1,', n) || '2 2)')::geometry FROM unnest('{1,20,5000}'::int[]) n
UNION ALL SELECT unnest('{POINT EMPTY:TIN EMPTY:POINT(NaN 1):POINT(-Infinity 1e300)}'::geometry[]);
INSERT INTO shapes TABLE made;
ALTER TABLE shapes ALTER geom SET STORAGE extended;
INSERT INTO shapes TABLE made;
SELECT count(*), count(DISTINCT geom) FROM shapes;
SELECT count(*) FILTER (WHERE before < geom), count(*) FILTER (WHERE before = geom), count(*) FILTER (WHERE before > geom)
FROM (SELECT geom, lag(geom) OVER (ORDER BY geom) AS before FROM shapes) t;
SELECT bool_and(geometry_hash(geom)::bit(32) = geometry_hash_extended(geom, 0)::bit(32)),
  bool_and(geometry_hash_extended(geom, 0) <> geometry_hash_extended(geom, 1)) FROM shapes;

-- The order keeps neighbours together. In a random order the mean step is about 17.
SELECT avg(step) < 2 FROM (SELECT ST_Distance(geom, lag(geom) OVER (ORDER BY geom)) AS step FROM (TABLE made LIMIT 1024) g) t;

SET enable_nestloop = off;
SET enable_mergejoin = off;
EXPLAIN (COSTS OFF) SELECT count(*) FROM shapes a JOIN shapes b USING (geom);
SELECT count(*) FROM shapes a JOIN shapes b USING (geom);
SET enable_mergejoin = on;
SET enable_hashjoin = off;
EXPLAIN (COSTS OFF) SELECT count(*) FROM shapes a JOIN shapes b USING (geom);
SELECT count(*) FROM shapes a JOIN shapes b USING (geom);

SET enable_seqscan = off;
CREATE INDEX by_hash ON shapes USING hash (geom);
SELECT count(*) FROM shapes WHERE geom = 'POINT(NaN 1)';
DROP INDEX by_hash;
CREATE INDEX ON shapes (geom) WHERE ST_NPoints(geom) < 100;
SELECT count(*) FROM shapes WHERE geom = 'POINT(3 4)' AND ST_NPoints(geom) < 100;
SELECT opcname, amvalidate(oid) FROM pg_opclass WHERE opcname IN ('btree_geometry_ops', 'hash_geometry_ops') ORDER BY 1;
DROP VIEW made;
DROP TABLE shapes;
