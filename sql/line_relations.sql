\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse

-- Boundary node rules, at points where one, two and three lines end, and at a line of no length.
SELECT rule, array_agg(left(ST_Relate(ST_Point(x, 0),
  'MULTILINESTRING((1 0,2 0),(2 0,3 0),(3 0,4 1,3 1,3 0),(5 0,5 0))', rule), 3) ORDER BY x)
FROM generate_series(1, 4) rule, unnest('{1,2,3,5}'::float8[]) x GROUP BY rule ORDER BY rule;
SELECT ST_Relate('POINT(0 0)'::geometry, 'POINT(0 0)', 5);

-- An untyped third argument is still a pattern.
PREPARE related AS SELECT ST_Relate('POINT(0 0)'::geometry, 'POINT(0 0)'::geometry, $1);
EXECUTE related('T*F**F***');

-- On a grid
\set a '''LINESTRING(-122.41 47.31,-122.45 47.39)''::geometry'
\set b '''LINESTRING(-122.42 47.33,-122.43 47.35)''::geometry'
SELECT size, ST_Coincident(:a, :b, size), ST_Relationship(:a, :b, size), ST_Relate(:a, :b, gridSize => size),
  ST_Relate(:a, :b, 'T*****FF*', size)
FROM unnest('{1e-7,0.01,1}'::float8[]) size;
SELECT ST_Relate(:a, :b, gridSize => 0) = ST_Relate(:a, :b), ST_Relate(:a, :b, 1e-7);
SELECT ST_Relate(:a, :b, gridSize => 'NaN');

-- An index and a join find lines whose boxes are apart, if they round to the same cells.
CREATE TEMP TABLE edges AS
SELECT n, ST_MakeLine(ST_Point(0, n / 2 + n % 2 * 0.8 - 0.4), ST_Point(9, n / 2 + n % 2 * 0.8 - 0.4)) AS geom
FROM generate_series(0, 399) n;
SELECT count(*) FROM edges a JOIN edges b ON ST_Coincident(a.geom, b.geom, 1) WHERE a.n < b.n;
CREATE INDEX ON edges USING gist (geom);
SET enable_seqscan = off;
SELECT n FROM edges WHERE ST_Coincident(geom, 'LINESTRING(1 7,2 7)', 1) ORDER BY n;
RESET enable_seqscan;

-- Crossing directions
SELECT line, ST_LineCrossingDirection('LINESTRING(0 0,0 5,0 10)', 'LINESTRING' || line) FROM unnest(ARRAY[' EMPTY',
  '(5 5,-5 5)', '(-5 4,5 4)', '(5 5,0 5)', '(0 5,5 5)', '(5 4,0 4,0 6,-5 6)', '(5 4,-5 4,5 2)', '(-5 4,5 4,-5 2)',
  '(5 1,-5 2,5 3,-5 4)', '(-5 1,5 2,-5 3,5 4)', '(5 2,-5 2,-5 20,5 20,5 4,-5 4)']) line;
SELECT ST_LineCrossingDirection('POINT(0 0)', 'LINESTRING(0 0,1 1)');

-- Shared paths
SELECT ST_AsEWKT(ST_SharedPaths('SRID=3857;LINESTRING(0 0,5 0,10 0,10 10)', 'SRID=3857;MULTILINESTRING((2 0,7 0),(10 9,10 3))'));
SELECT ST_AsText(ST_SharedPaths('LINESTRING(0 0,5 0)', 'LINESTRING(2 -1,2 1)'));
SELECT ST_AsText(ST_SharedPaths('LINESTRING Z(0 0 1,10 0 11)', 'MULTILINESTRING ZM((2 0 0 5,5 0 0 6),(12 0 0 0,7 0 0 10))'));
SELECT ST_SharedPaths('POINT(0 0)', 'LINESTRING(0 0,1 1)');
