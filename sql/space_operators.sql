-- The box operators that look at Z and M.
\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

CREATE FUNCTION holding(a geometry, b geometry) RETURNS text LANGUAGE sql RETURN concat_ws(' ',
  CASE WHEN a &&& b THEN '&&&' END, CASE WHEN a ~~ b THEN '~~' END, CASE WHEN a @@ b THEN '@@' END,
  CASE WHEN a ~~= b THEN '~~=' END, CASE WHEN a &/& b THEN '&/&' END, CASE WHEN a @>> b THEN '@>>' END,
  CASE WHEN a <<@ b THEN '<<@' END, CASE WHEN a ~== b THEN '~==' END);

-- The first four pass over an axis that either value lacks. The others read a missing Z as 0, and never look at M.
CREATE TABLE samples AS SELECT * FROM unnest(ARRAY['POINT(1 1)', 'POINT Z(1 1 0)', 'POINT M(1 1 5)',
  'POINT ZM(1 1 5 20)', 'LINESTRING(0 0,2 2)', 'LINESTRING Z(0 0 1,2 2 9)', 'LINESTRING ZM(0 0 1 1,2 2 9 9)'])
  WITH ORDINALITY s(wkt, n);
SELECT a.wkt, b.wkt, holding(a.wkt, b.wkt) FROM samples a JOIN samples b ON a.n <= b.n ORDER BY a.n, b.n;
SELECT holding('POINT EMPTY', 'POINT EMPTY'), holding('POINT(1 1)', 'POINT Z EMPTY'), holding('POINT EMPTY', 'POINT(1 1)');

-- The first four round to single precision, and the others are exact. None looks at SRIDs, or fails.
SELECT holding('POINT Z(1 1 1.000000001)', 'POINT Z(1 1 1.000000002)');
SELECT holding('SRID=4326;POINT(1 1)', 'SRID=3857;POINT(1 1)');
SELECT holding('LINESTRING Z(-Inf 0 -Inf,NaN 1 NaN,Inf 2 3)', 'POINT Z(1 1 1)'), holding('POINT Z(1 1 NaN)', 'POINT(1 1)');

-- The spatial join answers as a plain one does.
CREATE TABLE boxes AS SELECT wkt::geometry AS g FROM samples, generate_series(1, 30);
ANALYZE boxes;
CREATE FUNCTION join_size(op text, OUT is_spatial boolean, OUT agrees boolean) LANGUAGE plpgsql AS $$
DECLARE
  query text := format('SELECT count(*) FROM boxes a JOIN boxes b ON a.g %s b.g', op);
  plan text;
BEGIN
  EXECUTE 'EXPLAIN (FORMAT json) ' || query INTO plan;
  is_spatial := plan ~ 'Custom Scan';
  EXECUTE format('SELECT (%1$s) = (%1$s IS TRUE)', query) INTO agrees;
END $$;
SELECT op, join_size(op) FROM unnest('{&&&,~~,@@,~~=,&/&,@>>,<<@,~==}'::text[]) op;

-- Text is searched and matched as it is without these operators.
SELECT 'fat cats' @@ 'cat', 'fat cats'::text @@ 'cat', 'fat cats'::varchar @@ 'cat'::varchar, 'cat' @@ 'cat'::tsquery,
  to_tsvector('simple', 'cat') @@ 'cat';
SELECT 'abc' LIKE 'a%', 'abc'::text LIKE 'a%', 'abc'::varchar LIKE 'a%', 'abc' LIKE 'a%'::varchar, 'abc'::name LIKE 'a%',
  'abc'::char(3) LIKE 'a%', 'abc'::bytea LIKE 'a%', 'abc' ~~ ANY (ARRAY['a%']), 'POINT(1 1)'::geography LIKE '%';
PREPARE untyped AS SELECT $1 LIKE $2, $3 @@ $4;
SELECT parameter_types FROM pg_prepared_statements WHERE name = 'untyped';

-- Beside text or bytea, a geometry is matched by LIKE. It is never searched for words.
SELECT g LIKE '0101%'::text, g LIKE '0102%'::varchar, g LIKE '\x010125'::bytea, g::text LIKE g, g::bytea LIKE g,
  g @@ 'LINESTRING(0 0,2 2)'::text, 'POINT(1 1)'::text @@ g, g @@ 'LINESTRING(0 0,2 2)', g @@ 'BOX(0 0,2 2)'::box2d
FROM ST_Point(1, 1) g;

DROP TABLE samples, boxes;
DROP FUNCTION holding, join_size;
