\pset format unaligned
\pset tuples_only on
CREATE FUNCTION pg_temp.find(path text, svg text) RETURNS text[] LANGUAGE sql
  RETURN xpath(path, svg::xml, '{{s,http://www.w3.org/2000/svg}}')::text[];

-- A whole document: north up, in layers, with each label by its shape
SELECT ST_AsSVGMap(g::geometry, label) FROM (VALUES
  ('POINT(0 5)', 'dot'), ('LINESTRING(0 0,10 0)', 'line'), ('POLYGON((4 2,10 2,10 5,4 5,4 2))', 'area'),
  ('POINT EMPTY', 'empty'), (NULL, 'null')) t (g, label);
SELECT pg_temp.find('/s:svg/@viewBox', ST_AsSVGMap(NULL));
SELECT ST_AsSVGMap(ST_Point(1, 1)) IS NULL WHERE false;
SELECT g, pg_temp.find('//s:path/@d', ST_AsSVGMap(g::geometry)) FROM unnest(ARRAY[
  'LINESTRING(-1e308 -1e308,1e308 1e308)', 'LINESTRING(0 0,2e-323 2e-323)', 'LINESTRING(1 1,1 1)',
  'SRID=4326;LINESTRING(0 59,2 61)', 'GEOMETRYCOLLECTION(POLYGON EMPTY,TIN Z(((0 0 1,1 0 1,0 1 1,0 0 1))))'
]) WITH ORDINALITY t (g, n) GROUP BY g, n ORDER BY n;
SELECT ST_AsSVGMap('POINT(1 Infinity)');
SELECT ST_AsSVGMap(ST_Point(1, 1, srid)) FROM (VALUES (4326), (3857)) t (srid);

-- What users write stays text
SELECT pg_temp.find('//s:text/text()', svg), pg_temp.find('count(//s:script | //@onload)', svg)
FROM (SELECT ST_AsSVGMap(ST_Point(0, 0), E'</text><script>\x01&', '" onload="x"><script>')) t (svg);
SELECT pg_temp.find('count(//s:script | //@onload)', ST_AsSVGMap(NULL, ST_AnnotationText(
  'a', ST_Point(0, 0), font_family => '"><script>', fill => '" onload="', stroke => '"/><script>')));
SELECT pg_temp.find('//s:text/text()', ST_AsSVGMap(ST_Point(0, 0), U&'a\FFFFb\FFFE'));
SELECT ST_AsSVGMap(ST_Point(0, 0), 'a', 'fill: URL(picture.svg#a)');
SELECT ST_AsSVGMap(ST_Point(0, 0), ST_AnnotationText('a', fill => 'u\72l(#a)'));

-- Labels that do not fit stay as tooltips
SELECT pg_temp.find('count(//s:text)', svg), pg_temp.find('count(//s:title)', svg)
FROM (SELECT ST_AsSVGMap(ST_Point(0, 0), 'number ' || n) FROM generate_series(1, 20) n) t (svg);

-- Inheritance, alignment and rotation
SELECT ST_AsSVGMap(NULL, ARRAY[
  ST_AnnotationText('A', ST_Point(0, 0), 'LINESTRING(0 0,1 1)', font_size => 20, fill => 'red', rotation => 90),
  NULL, ST_AnnotationText(E'B\nC', font_weight => 'bold'),
  ST_AnnotationText(location => 'LINESTRING(2 0,4 0)', horizontal_alignment => 'end', vertical_alignment => 'top')]);
SELECT pg_temp.find('//s:text[not(@aria-hidden)]/text()', ST_AsSVGMap(NULL, ST_AnnotationText(
  word, 'LINESTRING(0 0,1 1,2 0)', horizontal_alignment => 'center'))) FROM unnest('{Zoë,سلام}'::text[]) word
GROUP BY word ORDER BY word COLLATE "C";

-- Envelopes: "00" is 1.112 ems wide, and 18% is added; the text rises 0.9 ems and falls 0.25
SELECT ST_AsEWKT(ST_SnapToGrid(ST_AnnotationEnvelope(ST_AnnotationText(
  '00', ST_Point(100, 100, 3857), font_size => 10, stroke_width => 0, rotation => angle), 2), 0.01))
FROM unnest('{0,90}'::float8[]) angle;
SELECT ST_AnnotationEnvelope(ARRAY[ST_AnnotationText('', ST_Point(0, 0), 'LINESTRING(1 2,3 4)')], 1)::box2d;
SELECT ST_AnnotationEnvelope(ST_AnnotationText('nowhere'), 1) IS NULL;
CREATE TABLE notes AS SELECT ARRAY[ST_AnnotationText('note ' || n, ST_Point(n * 100, 0))] AS label
FROM generate_series(1, 100) n;
CREATE INDEX ON notes USING gist (ST_AnnotationEnvelope(label, 1));
SET enable_seqscan = off;
SELECT label[1].value FROM notes WHERE ST_AnnotationEnvelope(label, 1) && ST_Point(720, 5);
RESET enable_seqscan;
DROP TABLE notes;
SELECT ST_AnnotationEnvelope(ST_AnnotationText('a', ST_Point(0, 0)), 0);
SELECT ST_AnnotationEnvelope(ST_AnnotationText('a', ST_Point(0, 0)), 1e308);
SELECT ST_AnnotationEnvelope(ST_AnnotationText('a', 'LINESTRING(0 0,1 1)'), 1e-320);
SELECT ST_AnnotationEnvelope(ST_AnnotationText('a', ST_MakeEnvelope(0, 0, 1, 1)), 1);
SELECT ST_AnnotationEnvelope(ST_AnnotationText('a', ST_Point(0, 0), ST_Point(1, 1)), 1);
SELECT ST_AnnotationEnvelope(ST_AnnotationText('a', ST_Point(0, 0, 4326), 'LINESTRING(0 0,1 1)'), 1);
SELECT ST_AnnotationEnvelope(ST_AnnotationText('a', font_size => 'NaN'), 1);
SELECT ST_AnnotationEnvelope(ST_AnnotationText('a', rotation => 'Infinity'), 1);
SELECT ST_AnnotationEnvelope(ST_AnnotationText('a', horizontal_alignment => 'left'), 1);

-- A hole larger than its shell makes the area negative.
SELECT pg_temp.find('//s:text/text()', ST_AsSVGMap('POLYGON((0 0,1 0,1 1,0 0),(5 5,9 5,9 9,5 5))', 'Holey'::text));

-- Notes on defects
SELECT value, ST_AsEWKT(location)
FROM unnest(ST_ValidityNotes('SRID=3857;POLYGON((0 0,2 2,4 0,4 2,2 0,0 2,0 0))')) ORDER BY 2;
SELECT ST_ValidityNotes('POLYGON((0 0,1 0,0 1,0 0))');
SELECT pg_temp.find('//s:text/text()', ST_AsSVGMap(g, ST_ValidityNotes(g)))
FROM CAST('POLYGON((0 0,4 0,0 4,0 0),(5 5,6 5,5 6,5 5))' AS geometry) g;
-- An untyped shape beside a row that is not cast.
SELECT ST_AsSVGMap('POINT(1 2)', ROW('Rome', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL))
       LIKE '%>Rome<%' AS takes_a_bare_row;
