-- Functions that return sets make their rows as they are asked for, in a select list and in FROM.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
\set ECHO none
\i sql/support/plans.sql
\set ECHO all
SET temp_file_limit = 0;

-- Storing these 81 million cells would pass that limit at once.
\set wide 'ST_MakeEnvelope(0, 0, 9000, 9000)'
SELECT (ST_SquareGrid(1, :wide)).j LIMIT 2;
SELECT i, j, n FROM ST_SquareGrid(1, :wide) WITH ORDINALITY AS cell(geom, i, j, n) WHERE j > 1 LIMIT 2;
SELECT EXISTS (SELECT FROM ST_HexagonGrid(1, :wide) WHERE j = 7);
SELECT n, j FROM generate_series(1, 2) n, LATERAL (SELECT j FROM ST_SquareGrid(n, :wide) OFFSET n LIMIT 1) cell;
SELECT to_jsonb(cell) - 'geom' FROM ST_SquareGrid(1, :wide) WITH ORDINALITY AS cell(geom, x) LIMIT 1;
-- A grid over the limit gives its first cells.
SELECT count(*) FROM (SELECT FROM ST_SquareGrid(1e-3, :wide) LIMIT 10000) cells;
SELECT count(*) FROM (SELECT FROM ST_SquareGrid(1e-3, :wide) LIMIT 10001) cells;
SELECT (ST_HexagonGrid(1e-3, :wide)).i LIMIT 1;
RESET temp_file_limit;

-- A call in ROWS FROM beside another keeps the server's own scan, which gives the rows to compare with.
CREATE TABLE outlines AS
  SELECT n, ST_Collect(ST_Buffer(ST_Point(n, 0), n, 3), ST_MakeLine(ST_Point(0, 0), ST_Point(n, 1))) AS shape
  FROM generate_series(1, 6) n UNION ALL VALUES (7, NULL), (8, 'POINT EMPTY'::geometry);
ANALYZE outlines;
SET enable_material = off;
SET enable_memoize = off;
SET enable_hashjoin = off;
SET enable_mergejoin = off;
SELECT plan_of(streamed) ~ 'SpatialSet' AS streams, plan_of(stored) ~ 'SpatialSet' AS other_streams,
       split_part(digest_of(streamed), ' ', 1) AS row_count, digest_of(streamed) = digest_of(stored) AS is_same
FROM unnest(ARRAY[
  'SELECT n, d.path, d.geom, d.k FROM outlines, %sST_DumpPoints(shape)%s WITH ORDINALITY d(path, geom, %sk)',
  'SELECT n, d.geom, d.one FROM outlines LEFT JOIN LATERAL (SELECT geom, 1 AS one FROM %sST_Dump(shape)%s) d ON n <> 2',
  'SELECT n, d.piece FROM outlines, %sST_Subdivide(shape, 6)%s d(piece) WHERE ST_Area(piece) > 1',
  'SELECT n, (SELECT sum(k) FROM %sST_SquareGrid(1, ''LINESTRING(0 0,3 3)'')%s WITH ORDINALITY c(g, i, j, %sk) WHERE i < n) FROM outlines',
  'SELECT n, (SELECT j FROM %sST_SquareGrid(1, ''LINESTRING(0 0,3 5)'')%s WHERE j >= n LIMIT 1) FROM outlines',
  'SELECT n, (SELECT array_agg((SELECT count(*) FROM %sST_Subdivide(shape, 5)%s s(g) WHERE ST_XMin(g) < x)) FROM generate_series(0, 3) x) FROM outlines',
  'SELECT n, c.i FROM outlines LEFT JOIN %sST_HexagonGrid(2, ''LINESTRING(0 0,9 9)'')%s c ON c.i + c.j = n'
]) AS form,
     format(form, '', '', '') AS streamed, format(form, 'ROWS FROM (', ', generate_series(1, 0))', 'unused, ') AS stored;
RESET enable_material;
RESET enable_memoize;
RESET enable_hashjoin;
RESET enable_mergejoin;

-- Whole rows: of a named type, with an ordinality, of one column, read again, and in a filter under an outer join.
SELECT d, pg_typeof(d) FROM ST_Dump('MULTIPOINT(0 0)'::geometry) d;
SELECT to_jsonb(d) - 'geom' FROM ST_Dump('MULTIPOINT(0 0)'::geometry) WITH ORDINALITY d(place);
SELECT to_jsonb(s.*) -> 'ordinality' FROM ST_Subdivide('POINT(0 0)') WITH ORDINALITY s;
SELECT n, (SELECT to_jsonb(c) - 'geom' FROM ST_SquareGrid(1, 'LINESTRING(0 0,0 2)') c WHERE j = n) FROM generate_series(0, 3) n;
SELECT n, d FROM generate_series(0, 1) n
LEFT JOIN ST_DumpPoints(ST_Point(n, 0)) d ON (to_jsonb(d) #>> '{geom,coordinates,0}')::integer + n = 2;

-- What the set scan leaves to the server: volatile arguments and updates.
SELECT plan_of('SELECT * FROM ST_Dump(ST_Point(random(), 0))') ~ 'SpatialSet';
UPDATE outlines SET shape = d.geom FROM ST_Dump('MULTIPOINT(1 2)'::geometry) d WHERE n = 7 RETURNING ST_AsText(shape);

BEGIN;
DECLARE vertices CURSOR FOR SELECT path, ordinality FROM ST_DumpPoints('LINESTRING(0 0,1 1,2 2)'::geometry) WITH ORDINALITY;
FETCH 2 FROM vertices;
FETCH BACKWARD 1 FROM vertices;
FETCH LAST FROM vertices;
FETCH FIRST FROM vertices;
COMMIT;

-- Side by side, and one within another.
SELECT (ST_Dump(g)).path, (ST_DumpPoints((ST_Dump(g)).geom)).path FROM geometry('MULTILINESTRING((0 0,1 1),(2 2,3 3))'::text) g;

-- A set that is dropped early, or by an error, gives back its memory. Each holds some 300 kB.
CREATE TABLE disc AS SELECT ST_Buffer(ST_Point(0, 0), 1, 4000) AS geom;
SET spatial.work_memory_limit = '16MB';
SELECT count((SELECT piece FROM ST_Subdivide(geom, 4000 + n) piece LIMIT 1)), count((SELECT ST_Subdivide(geom, 4000 + n) LIMIT 1))
FROM disc, generate_series(1, 100) n;
DO $$
BEGIN
  FOR n IN 1..100 LOOP
    BEGIN
      PERFORM 1 / ST_SRID(piece) FROM disc, ST_Subdivide(geom, 4000) piece;
    EXCEPTION WHEN division_by_zero THEN
    END;
  END LOOP;
END $$;

DROP TABLE outlines, disc;
DROP FUNCTION plan_of, digest_of;
