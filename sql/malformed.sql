-- Open rings, short rings and lines of one point are kept wherever PostGIS keeps them.
\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

-- A count and its points, as big-endian WKB.
CREATE FUNCTION pg_temp.points(VARIADIC ordinates float8[]) RETURNS bytea LANGUAGE sql
  RETURN int4send(cardinality(ordinates) / 2) || (SELECT string_agg(float8send(n), '') FROM unnest(ordinates) n);
CREATE TABLE malformed AS SELECT name, wkb, encode(wkb, 'hex')::geometry AS g FROM (VALUES
  ('open', '\x000000000300000001' || pg_temp.points(0, 0, 4, 0, 4, 4, 0, 4)),
  ('short', '\x000000000300000001' || pg_temp.points(0, 0, 1, 1, 0, 0)),
  ('dot hole', '\x000000000300000002' || pg_temp.points(0, 0, 4, 0, 4, 4, 0, 0) || pg_temp.points(3, 1)),
  ('dot', '\x0000000002' || pg_temp.points(1, 2)),
  ('dot among lines', '\x0000000005000000020000000002' || pg_temp.points(0, 0, 3, 4) || '\x0000000002' || pg_temp.points(7, 7)),
  ('open triangle', '\x000000001100000001' || pg_temp.points(0, 0, 4, 0, 4, 4)),
  ('even arcs', '\x0000000008' || pg_temp.points(0, 0, 1, 0, 2, 0, 2, 1)),
  ('gap', '\x0000000009000000020000000002' || pg_temp.points(0, 0, 1, 0) || '\x0000000002' || pg_temp.points(2, 0, 3, 0)),
  ('open curved ring', '\x000000000a000000010000000002' || pg_temp.points(0, 0, 4, 0, 4, 4, 0, 4))) given (name, wkb);

SELECT ST_AsText(g), ST_AsBinary(g, 'XDR') = wkb, ST_NPoints(g), ST_IsClosed(g), ST_IsValid(g), ST_IsValidReason(g),
  ST_Length(g), ST_Area(g), ST_AsText(ST_MakeValid(g)), ST_IsValid(ST_MakeValid(g))
FROM malformed;

-- As in PostGIS, WKT refuses them all, and the functions that read WKB let only curves off.
SELECT name, ST_TryGeometry(ST_AsText(g)) IS NULL, ST_TryGeometry(wkb) = g FROM malformed;
SELECT ST_GeomFromWKB(wkb) FROM malformed WHERE name = 'open';

-- Edits, columns and binary COPY change nothing.
SELECT bool_and(ST_Reverse(ST_Reverse(g)) = g), bool_and(ST_Translate(g, 0, 0) = g), bool_and(ST_Force2D(ST_Force4D(g)) = g),
  bool_and(ST_SetSRID(g::geometry(Geometry, 3857), 0) = g), bool_and(ST_GeometryN(ST_Collect(g, g), 2) = g),
  bool_and(ST_NPoints(ST_Transform(ST_SetSRID(g, 4326), 3857)) = ST_NPoints(g))
FROM malformed;
CREATE TABLE copied (LIKE malformed);
\copy malformed TO 'results/malformed.bin' (FORMAT binary)
\copy copied FROM 'results/malformed.bin' (FORMAT binary)
SELECT count(*) FROM malformed JOIN copied USING (g);
SELECT ST_AsText(ST_AddPoint(g, 'POINT(3 4)')), ST_AsText(ST_SetPoint(g, 0, 'POINT(3 4)')), ST_AsText(g::geometry(MultiLineString))
FROM malformed WHERE name = 'dot';
SELECT ST_AsText(ST_ExteriorRing(g)), ST_AsText(ST_ForcePolygonCW(g)), ST_Contains(g, 'POINT(1 2)'), ST_Distance(g, 'POINT(-1 2)')
FROM malformed WHERE name = 'open';

-- Geography keeps them too. The box holds the edge that closes the ring, which bulges towards the pole.
SELECT bool_and(ST_AsBinary(g::geography, 'XDR') = wkb AND ST_GeogFromWKB(wkb)::text::geography::geometry = ST_SetSRID(g, 4326))
FROM malformed WHERE name IN ('open', 'short', 'dot hole', 'dot');
SELECT g && 'POINT(0 80)'::geography, ST_Intersects(g, 'POINT(0 80)'::geography), ST_Area(g) = ST_Area('POLYGON((-80 60,0 10,80 60,-80 60))'::geography)
FROM ST_GeogFromWKB('\x000000000300000001' || pg_temp.points(-80, 60, 0, 10, 80, 60)) g;
SELECT ST_GeogFromWKB('\x000000000300000001' || pg_temp.points(0, 0, 90, 10, 180, 0));

-- SQL Server writes NULL for an ordinate that is missing.
SELECT ST_AsText(text::geometry) FROM unnest(ARRAY['POINT (1 2 NULL 4)', 'POINT (1 2 3 null)', 'POINT (1 2 NULL NULL)',
  'POINT (1 2 NULL)', 'MULTIPOINT ((1 2 NULL 4), (5 6 NULL 8))', 'CIRCULARSTRING (0 0 NULL 1, 1 1 NULL 2, 2 0 NULL 3)']) text;
SELECT 'LINESTRING (0 0 NULL 1, 1 1 2)'::geometry;
SELECT 'LINESTRING (0 0 1 2, 1 1 NULL 2)'::geometry;
SELECT 'POINT (1 NULL)'::geometry;
SELECT 'POINT (1 2 NULL 4 5)'::geometry;

DROP TABLE malformed, copied;
