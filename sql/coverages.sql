\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on
-- Two neighbours, among rows that have no polygon.
CREATE TEMP TABLE pair (n int, g geometry);
INSERT INTO pair VALUES (1, 'SRID=3857;POLYGON((0 0,5 0,6 5,5 10,0 10,0 5,0 0))'), (2, NULL), (3, 'SRID=3857;POLYGON EMPTY'),
  (4, 'SRID=3857;POINT(1 1)'), (5, 'SRID=3857;MULTIPOLYGON(((5 0,10 0,10 10,5 10,6 5,5 0)))');
SELECT n, ST_AsEWKT(ST_CoverageSimplify(g, 3) OVER (ORDER BY n)) FROM pair;
SELECT n, ST_AsText(ST_CoverageSimplify(g, 3, simplifyBoundary => false) OVER (ORDER BY n)) FROM pair;
SELECT n, ST_AsText(ST_CoverageSimplify(g, 'Infinity') OVER (ORDER BY n)) FROM pair;
SELECT n, ST_AsEWKT(ST_CoverageClean(g) OVER (ORDER BY n)) FROM pair;
SELECT count(e) FROM (SELECT ST_CoverageInvalidEdges(g) OVER () e FROM pair) t;
SELECT ST_AsEWKT(ST_CoverageUnion(g)), ST_CoverageUnion(g) = ST_CoverageUnion(array_agg(g)) FROM pair;
SELECT ST_CoverageUnion(g), ST_CoverageUnion(array_agg(g)), ST_CoverageUnion('{}'::geometry[]) FROM pair WHERE n IN (2, 3);

-- Each partition is a coverage of its own, with the settings of its first row. NULL stands for the default.
SELECT part, ST_NPoints(ST_CoverageSimplify(g, tolerance) OVER (PARTITION BY part ORDER BY n))
FROM pair, (VALUES (1, 3), (2, NULL), (3, 0)) t(part, tolerance) WHERE n IN (1, 5) ORDER BY part, n;
SELECT ST_Area(ST_CoverageClean(g, NULL, NULL, NULL) OVER (ORDER BY n)) FROM pair WHERE n IN (1, 5);

-- A gap 0.2 wide.
CREATE TEMP TABLE gap (n int, g geometry);
INSERT INTO gap VALUES (1, 'POLYGON((0 0,5 0,4.95 5,5 10,0 10,0 0))'), (2, 'POLYGON((5 0,10 0,10 10,5 10,5.15 5,5 0))');
SELECT width, ST_AsText(ST_CoverageInvalidEdges(g, width) OVER w), round(ST_Area(ST_CoverageClean(g, width) OVER w)::numeric, 6)
FROM gap, unnest('{0.19,0.21}'::float8[]) width WINDOW w AS (PARTITION BY width ORDER BY n) ORDER BY width, n;
SELECT ST_AsText(ST_CoverageClean(g, snappingDistance => 0.21) OVER (ORDER BY n)) FROM gap;

-- An overlap of 12 between rows of 24 and 100, and a duplicate of the first.
CREATE TEMP TABLE overlap (n int, g geometry);
INSERT INTO overlap VALUES (1, ST_MakeEnvelope(8, 2, 12, 8)), (2, ST_MakeEnvelope(0, 0, 10, 10)), (3, ST_MakeEnvelope(8, 2, 12, 8));
SELECT ST_AsText(ST_CoverageInvalidEdges(g) OVER (ORDER BY n)) FROM overlap;
SELECT rule, ARRAY(SELECT ST_Area(ST_CoverageClean(g, overlapMergeStrategy => rule) OVER (ORDER BY n)) FROM overlap)
FROM unnest('{MERGE_LONGEST_BORDER,MERGE_MAX_AREA,merge_min_area,MERGE_MIN_INDEX}'::text[]) rule;
SELECT ST_Area(ST_CoverageUnion(g)) FROM overlap;

-- Invalid polygons, collections, curves and Z.
SELECT ST_AsText(ST_CoverageClean(g) OVER ()) FROM unnest('{"POLYGON((0 0,2 2,2 0,0 2,0 0))":"POLYGON((0 5,1 5,2 5,0 5))":
  "GEOMETRYCOLLECTION(POINT(9 9),POLYGON((5 0,6 0,5 1,5 0)))":"POLYGON Z((7 0 1,8 0 2,7 1 3,7 0 1))"}'::geometry[]) g;
SELECT count(e) FROM (SELECT ST_CoverageInvalidEdges(g) OVER () e FROM (VALUES
  ('CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,0 2),(0 2,0 0)))'::geometry),
  ('CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 2,1 1,0 0),(0 0,3 -1,3 3,0 2)))')) v(g)) t;

-- A partition that is larger than work_mem.
SET work_mem = '64kB';
SELECT count(*), sum(ST_NPoints(s)), sum(ST_Area(s)), bool_and(ST_Equals(s, geom)), ST_Area(ST_CoverageUnion(s))
FROM (SELECT geom, ST_CoverageSimplify(ST_Segmentize(geom, 1), 0) OVER () s FROM ST_SquareGrid(4, ST_MakeEnvelope(1, 1, 159, 159))) t;
RESET work_mem;

-- Refusals.
SELECT ST_CoverageSimplify(g, -1) OVER () FROM gap;
SELECT ST_CoverageInvalidEdges(g, 'NaN') OVER () FROM gap;
SELECT ST_CoverageClean(g, -1) OVER () FROM gap;
SELECT ST_CoverageClean(g, 0, 'Infinity') OVER () FROM gap;
SELECT ST_CoverageClean(g, 0, 0, 'MERGE_ANY') OVER () FROM gap;
SELECT ST_CoverageClean(ST_SetSRID(g, n)) OVER (ORDER BY n) FROM gap;
SELECT ST_CoverageUnion(ST_SetSRID(g, n) ORDER BY n) FROM gap;
SELECT ST_CoverageClean('POLYGON((0 0,1 0,NaN 1,0 0))') OVER ();
