\set square '''POLYGON((0 0,4 0,4 4,0 4,0 0))''::geometry'
\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse

-- One pair for each relationship, with every named predicate.
SELECT ST_Relationship(g, :square), ST_Relate(g, :square), concat_ws(' ',
  CASE WHEN ST_Equals(g, :square) THEN 'equals' END, CASE WHEN ST_Disjoint(g, :square) THEN 'disjoint' END,
  CASE WHEN ST_Intersects(g, :square) THEN 'intersects' END, CASE WHEN ST_Touches(g, :square) THEN 'touches' END,
  CASE WHEN ST_Crosses(g, :square) THEN 'crosses' END, CASE WHEN ST_Overlaps(g, :square) THEN 'overlaps' END,
  CASE WHEN ST_Within(g, :square) THEN 'within' END, CASE WHEN ST_Contains(g, :square) THEN 'contains' END,
  CASE WHEN ST_CoveredBy(g, :square) THEN 'coveredby' END, CASE WHEN ST_Covers(g, :square) THEN 'covers' END,
  CASE WHEN ST_ContainsProperly(g, :square) THEN 'properly' END, CASE WHEN ST_Coincident(g, :square) THEN 'coincident' END)
FROM unnest(ARRAY['POLYGON((4 4,4 0,0 0,0 4,4 4))', 'POINT(9 9)', 'POINT(1 1)', 'POLYGON((-1 -1,12 -1,-1 12,-1 -1))',
  'LINESTRING(1 0,3 0)', 'LINESTRING(1 1,9 1)', 'POLYGON((2 2,6 2,6 6,2 2))', 'POLYGON EMPTY']::geometry[]) g;

-- A collection is the union of its members, and a line of no length is its point.
SELECT ST_Equals('GEOMETRYCOLLECTION(POLYGON((0 0,3 0,3 4,0 4,0 0)),POLYGON((1 0,4 0,4 4,1 4,1 0)),POINT(2 2))', :square);
SELECT ST_Relate('LINESTRING(1 1,1 1)', 'POINT(1 1)');
-- The line crosses itself at (2/3, 2/3), which is no pair of doubles.
SELECT ST_Relate('LINESTRING(1 0,0 2,0 0,2 2)', 'LINESTRING(0 0,2 2)');

-- Patterns
SELECT ST_Relate('POINT(1 1)', :square, 't*f**f***'), ST_RelateMatch('0FFFFF212', '1********');
SELECT ST_Relate('POINT(1 1)', :square, 'T*F');
SELECT ST_Relate('POINT(1 1)', :square, 'T*F**X***');
SELECT ST_RelateMatch('T********', '*********');

-- Distance
SELECT ST_Distance('POINT(7 8)', :square), ST_Distance('POINT(1 1)', :square), ST_Distance('POINT EMPTY', :square);
SELECT ST_DWithin('POINT(7 8)', :square, 5), ST_DWithin('POINT(7 8)', :square, 4.999999999999999);
SELECT ST_AsText(ST_ShortestLine('LINESTRING(6 2,9 9)', :square)), ST_AsText(ST_ClosestPoint(:square, 'POINT(1 2)'));
SELECT ST_DWithin('POINT(7 8)', :square, -1);

-- Refusals
SELECT ST_Intersects('SRID=4326;POINT(0 0)', :square);
SELECT ST_Touches('LINESTRING(0 0,1 NaN)', :square);

-- Each rule of validity
SELECT ST_IsValid(g), ST_IsValidReason(g) FROM unnest(ARRAY[
  'POLYGON((0 0,9 0,9 9,0 9,0 0),(0 0,2 1,1 2,0 0),(2 1,4 1,4 3,2 1))',
  'POINT(Infinity 0)',
  'LINESTRING(1 1,1 1)',
  'POLYGON((0 0,2 2,2 0,0 2,0 0))',
  'POLYGON((0 0,4 0,4 4,0 0),(0 0,4 0,4 4,0 0))',
  'POLYGON((0 0,4 0,2 2,4 4,0 4,2 2,0 0))',
  'POLYGON((0 0,4 0,4 4,0 0),(7 7,8 7,8 8,7 7))',
  'POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,8 1,8 8,1 1),(5 2,7 2,7 4,5 2))',
  'MULTIPOLYGON(((0 0,9 0,9 9,0 0)),((5 2,7 2,7 4,5 2)))',
  'POLYGON((0 0,4 0,4 4,0 4,0 0),(0 2,2 1,4 2,2 3,0 2))',
  'GEOMETRYCOLLECTION(POINT(0 0),LINESTRING(1 1,1 1))']::geometry[]) g;
SELECT ST_IsValid(g), ST_IsValid(g, 1) FROM unnest(ARRAY[
  'POLYGON((0 0,4 0,4 4,0 4,0 0,1 2,2 1,0 0))', 'POLYGON((0 0,4 0,2 2,4 4,0 4,2 2,0 0))']::geometry[]) g;
SELECT valid, reason, ST_AsEWKT(location) FROM ST_IsValidDetail('SRID=3857;POLYGON((0 0,2 2,2 0,0 2,0 0))');
SELECT ST_IsSimple('MULTILINESTRING((0 0,1 1),(1 1,2 0))'), ST_IsSimple('MULTILINESTRING((0 0,2 2),(1 1,2 0))');
SELECT ST_IsRing('POINT(0 0)');

-- The unindexed predicates give the same answers, and leave an index alone.
CREATE TEMP TABLE figures AS SELECT unnest(ARRAY[
  'POLYGON((0 0,4 0,4 4,0 0))', 'POLYGON((1 0,5 0,5 4,1 0))', 'LINESTRING(2 1,9 1)', 'LINESTRING(2 0,2 1)', 'POINT(2 0)',
  'POINT(2 1)', 'POINT(9 9)']::geometry[]) AS g;
SELECT bool_and(
  (_ST_Intersects(a, b), _ST_Equals(a, b), _ST_Touches(a, b), _ST_Crosses(a, b), _ST_Overlaps(a, b), _ST_Contains(a, b),
   _ST_Within(a, b), _ST_Covers(a, b), _ST_CoveredBy(a, b), _ST_ContainsProperly(a, b), _ST_DWithin(a, b, 1)) =
  (ST_Intersects(a, b), ST_Equals(a, b), ST_Touches(a, b), ST_Crosses(a, b), ST_Overlaps(a, b), ST_Contains(a, b),
   ST_Within(a, b), ST_Covers(a, b), ST_CoveredBy(a, b), ST_ContainsProperly(a, b), ST_DWithin(a, b, 1)))
FROM figures x(a), figures y(b);
CREATE INDEX ON figures USING gist (g);
SET enable_seqscan = off;
SET jit = off;
\set ECHO none
\i sql/support/outline.sql
\set ECHO all
SELECT pg_temp.outline($$SELECT * FROM figures WHERE _ST_Intersects(g, ST_Point(2, 1))$$);
RESET ALL;
DROP TABLE figures;

SELECT r, ST_PointInsideCircle('SRID=3857;POINT(4 6)', 1, 2, r) FROM unnest('{5.001,5,-9}'::float8[]) r;
SELECT ST_PointInsideCircle('POINT EMPTY', 0, 0, 1);
SELECT ST_PointInsideCircle('LINESTRING(0 0,1 1)', 0, 0, 9);
