-- Circular arcs. Where PostGIS 3.6 answers too, it gives these values, but for what docs/postgis.md lists.
\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on
\set ECHO none
\i sql/support/plans.sql
\set ECHO all

CREATE TABLE curves (name text, g geometry);
INSERT INTO curves VALUES
  ('string', 'CIRCULARSTRING(0 0,1 1,2 0,3 -1,4 0)'), ('major', 'CIRCULARSTRING(3 4,-3 4,0 -5)'),
  ('circle', 'CIRCULARSTRING(0 0,4 0,0 0)'), ('straight', 'CIRCULARSTRING(0 0,1 1,3 3)'),
  ('helix', 'SRID=2056;CIRCULARSTRING ZM(0 0 1 2,1 1 3 4,2 0 9 6)'),
  ('compound', 'COMPOUNDCURVEM((-1 0 1,0 0 2),CIRCULARSTRINGM(0 0 2,1 1 3,2 0 4))'),
  ('polygon', 'CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,4 4,8 0),(8 0,0 0)),CIRCULARSTRING(2 1,3 1,2 1),(5 1,6 1,6 2,5 1))'),
  ('lines', 'MULTICURVE((0 0,3 4),CIRCULARSTRING(4 0,5 1,6 0))'),
  ('surfaces', 'MULTISURFACE(CURVEPOLYGON(CIRCULARSTRING(0 0,4 0,0 0)),((9 9,9 8,8 8,9 9)))'),
  ('mixed', 'GEOMETRYCOLLECTION(POINT(9 9),CIRCULARSTRING(4 0,5 1,6 0))'), ('empty', 'COMPOUNDCURVE EMPTY');
CREATE FUNCTION the(wanted text) RETURNS geometry LANGUAGE sql RETURN (SELECT g FROM curves WHERE name = wanted);

-- Wire formats
SELECT ST_AsText(g), ST_AsEWKT(g)::geometry = g AND g::text::geometry = g AND ST_GeomFromEWKB(ST_AsEWKB(g, 'XDR')) = g
FROM curves;
SELECT ST_AsBinary(the('compound')), the('helix');
SELECT ST_AsGML(3, g, 9, 2, '') FROM curves WHERE name IN ('compound', 'polygon', 'lines', 'surfaces');
SELECT ST_AsGML(3, the('major'), 9, 32, ''), left(ST_AsGML(the('string'), 2), 60);
SELECT ST_AsSVG(g), ST_AsSVG(g, 1) FROM curves;
SELECT ST_GeomFromGeoJSON(ST_AsGeoJSON(the('polygon')))::geometry(Polygon) IS NOT NULL;
SELECT 'CIRCULARSTRING(0 0,1 1,2 0,3 1)'::geometry;
SELECT 'COMPOUNDCURVE((0 0,1 1),(2 2,3 3))'::geometry;
SELECT 'COMPOUNDCURVE(COMPOUNDCURVE((0 0,1 1)))'::geometry;
SELECT 'CURVEPOLYGON(CIRCULARSTRING(0 0,1 1,2 0))'::geometry;
SELECT 'CURVEPOLYGON((0 0,1 1,0 0))'::geometry;
SELECT the('string')::geography;
SELECT 'GEOMETRYCOLLECTION(CURVEPOLYGON EMPTY)'::geography;

-- Columns
SELECT ST_AsEWKT(the('string')::geometry(CircularString, 2056)), ST_AsText(the('major')::geometry(MultiCurve));
SELECT GeometryType(the('polygon')::geometry(MultiSurface));
SELECT the('string')::geometry(LineString);

-- Accessors
SELECT name, GeometryType(g), ST_GeometryType(g), ST_HasArc(g), ST_IsCollection(g), ST_IsClosed(g), ST_NPoints(g),
  ST_NumPoints(g), ST_NumGeometries(g), ST_NRings(g), ST_NumInteriorRings(g), ST_NumCurves(g), ST_IsValid(g), Box2D(g)
FROM curves;
SELECT ST_AsText(part) FROM unnest(ARRAY[
  ST_CurveN(the('compound'), 2), ST_CurveN(the('compound'), 3), ST_CurveN(the('string'), 1), ST_GeometryN(the('surfaces'), 1),
  ST_PointN(the('string'), 2), ST_EndPoint(the('compound')), ST_ExteriorRing(the('polygon')),
  ST_InteriorRingN(the('polygon'), 1), ST_Boundary(the('surfaces')), ST_Boundary(the('string'))]) part;
SELECT name, path, ST_AsText(geom) FROM curves, ST_Dump(g) WHERE name IN ('compound', 'surfaces');
SELECT name, path, ST_AsText(geom) FROM curves, ST_DumpSegments(g) WHERE name IN ('string', 'compound');
SELECT path, ST_AsText(geom) FROM ST_DumpRings(the('polygon'));
SELECT string_agg(path::text, ' ') FROM ST_DumpPoints(the('polygon'));

-- What keeps the arcs
SELECT ST_AsText(result, 3) FROM unnest(ARRAY[
  ST_Multi(the('polygon')), ST_Collect(the('major'), the('circle')), ST_Collect(ARRAY[the('major'), 'POINT(1 1)']),
  (SELECT ST_Collect(g) FROM curves WHERE name IN ('major', 'circle')), ST_ForceCollection(the('lines')),
  ST_CollectionHomogenize(ST_Collect(the('mixed'), the('major'))), ST_Reverse(the('compound')),
  ST_ForcePolygonCCW(the('polygon')), ST_Force2D(the('helix')), ST_FlipCoordinates(the('major')),
  ST_Rotate(the('major'), 1), ST_Transform(ST_SetSRID(the('string'), 4326), 3857), ST_MakeValid(the('surfaces')),
  ST_ForceCurve('LINESTRING(0 0,1 1)'), ST_ForceCurve('POLYGON((0 0,1 0,1 1,0 0))'), ST_ForceCurve('POINT(1 1)'),
  ST_ForceCurve('MULTILINESTRING((0 0,1 1))'), ST_ForceCurve('MULTIPOLYGON(((0 0,1 0,1 1,0 0)))')]) result;
-- A change of datum moves points of different heights apart, but a circle stays closed.
SELECT ST_IsValid(ST_Transform('SRID=4979;CURVEPOLYGON(CIRCULARSTRING(8 47 0,8.1 47 0,8 47 900))', 4978));

-- Closed forms
SELECT name, round((ST_Length(g) / pi())::numeric, 12), round(ST_3DLength(g)::numeric, 12),
  round(ST_Perimeter(g)::numeric, 12), round(ST_Area(g)::numeric, 12)
FROM curves;
SELECT round(ST_Distance(a, b)::numeric, 12), ST_AsText(ST_ShortestLine(a, b), 9), a <-> b = ST_Distance(b, a),
  ST_DWithin(a, b, ST_Distance(a, b)), ST_DWithin(a, b, greatest(ST_Distance(a, b) - 1e-9, 0))
FROM (VALUES (the('major'), 'POINT(-6 8)'::geometry), (the('major'), 'POINT(0 0)'), (the('major'), 'LINESTRING(-10 0,2 9)'),
  (the('major'), 'CIRCULARSTRING(-9 12,-7 11,-9 12)'), (the('circle'), 'LINESTRING(2 0,2 9)'),
  (the('polygon'), 'POINT(2.6 1)'), (the('polygon'), 'POINT(4.1 3.9987)')) pairs (a, b);

-- Chords and back
SELECT ST_AsText(ST_CurveToLine('CIRCULARSTRING(200 0,100 -100,0 0)', tol, toltype, flags), 2)
FROM (VALUES (2, 0, 0), (20, 1, 0), (20, 1, 1), (20, 1, 3), (0.9, 2, 0), (0.9, 2, 1), (0.9, 2, 3), (999, 1, 0))
  options (tol, toltype, flags);
SELECT ST_AsText(ST_CurveToLine(g, 1), 2) FROM curves;
SELECT ST_AsText(ST_CurveToLine(the('helix'), 2), 2);
SELECT ST_CurveToLine(the('string'), 0);
SELECT ST_CurveToLine(the('string'), 2.5);
SELECT ST_CurveToLine(the('string'), 1, 3);
SELECT ST_CurveToLine(the('string'), 1e-9, 2);
SELECT ST_AsText(ST_LineToCurve(ST_CurveToLine(g, 8, 0, 1)), 3) FROM curves;
SELECT ST_AsText(ST_LineToCurve(ST_Buffer('LINESTRING(2 2,6 2)'::geometry, 1)), 3),
  ST_AsText(ST_LineToCurve(ST_MakeEnvelope(0, 0, 1, 1)));

-- The rest see chords, however the value reaches them.
SELECT ST_NPoints(ST_ConvexHull(the('circle'))), round(ST_Area(ST_Union(ARRAY[the('surfaces')]))::numeric, 6),
  (SELECT round(ST_Area(ST_Union(g))::numeric, 6) FROM curves WHERE name = 'surfaces'),
  ST_AsText(ST_Centroid(ST_Translate(the('circle'), 0, 1)), 9), GeometryType(ST_CollectionExtract(the('surfaces'), 3));
SET spatial.cache_size = 0;
SELECT ST_Contains(the('polygon'), 'POINT(4 3)');
RESET spatial.cache_size;
SELECT the('major') = ST_Reverse(the('major')), ST_Equals(the('major'), ST_Reverse(the('major'))),
  ST_OrderingEquals(the('straight'), 'LINESTRING(0 0,1 1,3 3)'), count(DISTINCT g)
FROM (SELECT g FROM curves UNION ALL SELECT g FROM curves UNION ALL SELECT ST_CurveToLine(g) FROM curves) t;

-- Indexes and the join give the rows of a plain scan, with their arcs. The last parcel is TOASTed.
SET jit = off;
SELECT setseed(0.25);
CREATE TABLE parcels AS
SELECT id, ST_Translate(ST_Rotate(CASE id % 3 WHEN 0 THEN the('polygon') WHEN 1 THEN the('major') ELSE the('circle') END,
                                  random() * 6), random() * 60, random() * 60) AS g
FROM generate_series(1, 90) id;
INSERT INTO parcels SELECT 0, ST_Collect(g) FROM parcels WHERE id % 2 = 0;
CREATE TABLE spots AS SELECT id, ST_Point(random() * 60, random() * 60) AS g FROM generate_series(1, 120) id;
INSERT INTO spots SELECT -id, g FROM parcels WHERE id < 12;
ANALYZE parcels, spots;
CREATE TABLE queries AS
SELECT format('SELECT p.id, p.g, s.g FROM parcels p JOIN spots s ON %s', condition) AS query
FROM unnest(ARRAY['ST_Intersects(p.g, s.g)', 'ST_DWithin(p.g, s.g, 1.5)', 'ST_OrderingEquals(p.g, s.g)', 'p.g && s.g']) condition;
CREATE TABLE joined AS SELECT query, plan_of(query) ~ 'Custom Scan' AS is_joined, digest_of(query) FROM queries;
SET spatial.enable_join = off;
SELECT is_joined, plan_of(query) ~ 'Custom Scan', digest_of = digest_of(query) FROM joined;
CREATE VIEW nearest AS
SELECT s.id, ARRAY(SELECT p.g <-> s.g FROM parcels p ORDER BY p.g <-> s.g LIMIT 4) FROM spots s WHERE s.id % 5 = 0;
CREATE TABLE scanned AS SELECT digest_of('TABLE nearest');
CREATE INDEX parcels_index ON parcels USING gist (g);
SET enable_seqscan = off;
SELECT plan_of(query) ~ 'parcels_index', digest_of = digest_of(query) FROM joined;
SELECT plan_of('TABLE nearest') ~ 'parcels_index', digest_of = digest_of('TABLE nearest') FROM scanned;

SET client_min_messages = error;
DROP TABLE curves, parcels, spots, queries, joined, scanned CASCADE;
DROP FUNCTION plan_of, digest_of;
