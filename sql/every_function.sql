-- Every function meets every sample in every argument, and must answer or refuse properly.
-- A longer run: PGOPTIONS='-c sweep.rounds=100'.
\set ECHO none
\i sql/support/calls.sql
\i sql/support/samples.sql

CREATE TABLE pools AS
  SELECT type, array_agg(value ORDER BY value) AS every,
         array_agg(value ORDER BY value) FILTER (WHERE is_ordinary) AS ordinary
  FROM samples GROUP BY type;
CREATE TABLE faults (title text, arguments text[], state text, message text);
CREATE TABLE answered (title text);

CREATE FUNCTION pick(choices text[], seed text) RETURNS text LANGUAGE sql
  RETURN choices[1 + (hashtext(seed) & 2147483647) % cardinality(choices)];

-- Each argument takes each sample in turn. The others are ordinary in even rounds and anything in odd ones.
-- In the third, those of the same type take the same sample.
CREATE FUNCTION argument_lists(f functions) RETURNS SETOF text[] LANGUAGE sql BEGIN ATOMIC
  WITH parameters AS (SELECT * FROM unnest(f.types) WITH ORDINALITY AS a(type, n) JOIN pools USING (type))
  SELECT ARRAY(SELECT CASE WHEN n = swept.n OR (round = 3 AND type = swept.type) THEN value
                           ELSE pick(CASE WHEN round % 2 = 0 THEN ordinary ELSE every END,
                                     concat_ws(' ', f.name, n, swept.n, place, round)) END
               FROM parameters ORDER BY n)
  FROM parameters swept, unnest(swept.every) WITH ORDINALITY AS s(value, place),
       generate_series(1, coalesce(current_setting('sweep.rounds', true)::integer, 4)) AS round
  UNION SELECT '{}' WHERE f.types = '{}';
END;

-- Aggregates and window functions get three rows, of which one has the first argument of the call before.
-- What a volatile function changes is undone.
CREATE PROCEDURE sweep(wanted text) LANGUAGE plpgsql AS $sweep$
DECLARE
  f functions := (SELECT functions FROM functions WHERE title = wanted);
  arguments text[] := ARRAY(SELECT format('a[%s]::%s', n, type) FROM unnest(f.types) WITH ORDINALITY AS a(type, n));
  source text := CASE WHEN f.kind <> 'f' THEN 'FROM (VALUES (call), (earlier[:1] || call[2:]), (call)) AS input(a)' END;
BEGIN
  EXECUTE format($$DO $do$
    #variable_conflict use_column
    DECLARE call text[]; earlier text[]; a text[]; answers bigint; total bigint := 0;
    BEGIN
      FOR call IN SELECT argument_lists(functions) FROM functions WHERE title = %1$L LOOP
        a := call;
        BEGIN
          SELECT count(answer::text) INTO answers FROM (%2$s LIMIT 1000) AS answers;
          total := total + answers;
          IF %3$L THEN RAISE SQLSTATE 'UNDO0'; END IF;
        EXCEPTION WHEN SQLSTATE 'UNDO0' THEN
        WHEN OTHERS OR query_canceled THEN
          IF NOT is_refusal(SQLSTATE) THEN INSERT INTO faults VALUES (%1$L, call, SQLSTATE, SQLERRM); END IF;
          EXIT WHEN SQLSTATE = '57014';
        END;
        earlier := call;
      END LOOP;
      INSERT INTO answered SELECT %1$L WHERE total > 0;
    END $do$ $$, wanted, query(f, arguments, source), f.is_volatile);
END $sweep$;

SET client_min_messages = error;
SET plan_cache_mode = force_generic_plan;
SET jit = off;
SET spatial.work_memory_limit = '4MB';
SET statement_timeout = '2min';
SELECT format('CALL sweep(%L)', title) FROM functions ORDER BY title \gexec
\set ECHO all
SELECT * FROM faults;

-- A new type needs samples.
SELECT unnest(types) AS type_without_samples FROM functions WHERE name !~ '^spatial_key_'
EXCEPT SELECT type FROM samples;

-- These gave no answer to any call, so only their refusals are tested. Give a new one a sample that it accepts.
SELECT name FROM functions LEFT JOIN answered USING (title) WHERE name !~ '^spatial_'
GROUP BY name HAVING count(answered.title) = 0 ORDER BY name;

SET client_min_messages = error;
DROP SCHEMA sweep CASCADE;
