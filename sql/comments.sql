-- The comments are the reference: everything has one, and its examples are true.
\set ECHO none
\i sql/support/calls.sql

CREATE VIEW documented AS
  SELECT pg_describe_object(classid, objid, 0) COLLATE "C" AS object, classid, objid,
         obj_description(objid, classid::regclass::name) AS comment
  FROM members;

-- A function is internal if its name says so, or if it only serves a type, an operator or an index.
CREATE VIEW for_users AS
  SELECT documented.* FROM documented JOIN functions ON (classid, objid) = ('pg_proc'::regclass, signature)
  WHERE name ~ '^(st_|spatial_version$)' OR (name !~ '^spatial_' AND NOT EXISTS (
    SELECT FROM pg_depend WHERE (refclassid, refobjid) = (documented.classid, documented.objid)
      AND classid = ANY ('{pg_type,pg_operator,pg_amproc}'::regclass[])))
  UNION ALL
  SELECT documented.* FROM documented JOIN pg_type ON (classid, objid) = (pg_type.tableoid, oid)
  WHERE typname !~ '^(_|spatial_)' AND NOT EXISTS (SELECT FROM pg_class WHERE oid = typrelid AND relkind <> 'c')
  UNION ALL
  SELECT * FROM documented WHERE classid = 'pg_operator'::regclass;

-- The rows of an example as psql -At prints them, on one line. What it changes is undone. It is an expression or a
-- query, and statements that make its tables can come before a query.
CREATE FUNCTION printed(example text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  parts text[] := regexp_match(example, '^(CREATE .*; )?(.*)$');
  query text := CASE WHEN parts[2] ~ '^(SELECT|WITH) ' THEN '' ELSE 'SELECT ' END || parts[2];
  width integer;
  answer text;
BEGIN
  IF parts[1] IS NOT NULL THEN EXECUTE parts[1]; END IF;
  EXECUTE format('CREATE TEMP VIEW example AS SELECT * FROM (%s) AS q', query);
  SELECT count(*) INTO width FROM pg_attribute WHERE attrelid = 'example'::regclass AND attnum > 0;
  EXECUTE format('SELECT string_agg(format(%L, %s), '' '') FROM example', ltrim(repeat('|%s', width), '|'),
                 (SELECT string_agg(quote_ident(attname), ', ' ORDER BY attnum)
                  FROM pg_attribute WHERE attrelid = 'example'::regclass AND attnum > 0)) INTO answer;
  RAISE SQLSTATE 'UNDO0';
EXCEPTION
  WHEN SQLSTATE 'UNDO0' THEN RETURN answer;
  WHEN OTHERS THEN RETURN 'ERROR: ' || SQLERRM;
END $$;

-- Named arguments have arrows too, so the value follows the last.
CREATE TABLE examples AS
  SELECT object, part[2] AS promised, printed(part[1])
  FROM documented, regexp_matches(comment, 'Example: (.*)', 'gn') AS line, regexp_match(line[1], '(.*) => (.*)') AS part;
\set ECHO all
SELECT object AS without_comment FROM documented
WHERE comment IS NULL AND (classid = 'pg_proc'::regclass OR object IN (SELECT object FROM for_users)) ORDER BY object;
SELECT object AS wrongly_marked FROM documented
WHERE classid = 'pg_proc'::regclass AND comment LIKE 'Internal: %' = (object IN (SELECT object FROM for_users))
ORDER BY object;
SELECT * FROM examples WHERE promised IS NULL OR printed IS DISTINCT FROM promised ORDER BY object;
SELECT count(*) > 200 AS examples_were_found FROM examples;

SET client_min_messages = error;
DROP SCHEMA sweep CASCADE;
