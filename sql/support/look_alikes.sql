-- Traps for SQL that finds a function or operator without an exact match, and ways to see what an install has made.
CREATE SCHEMA audit;
GRANT ALL ON SCHEMA audit TO PUBLIC;

CREATE VIEW audit.members AS
  SELECT classid, objid FROM pg_depend JOIN pg_extension e ON refobjid = e.oid WHERE deptype = 'e' AND extname = 'spatial';

CREATE VIEW audit.sql_bodies (definition) AS
  SELECT pg_get_functiondef(objid) FROM audit.members JOIN pg_proc p ON (classid, objid) = (p.tableoid, p.oid)
  WHERE prokind = 'f' AND probin IS NULL
  UNION ALL SELECT pg_get_viewdef(objid) FROM audit.members WHERE classid = 'pg_class'::regclass
  UNION ALL SELECT pg_get_constraintdef(oid) FROM audit.members JOIN pg_constraint ON conrelid = objid;

CREATE VIEW audit.definitions AS
  SELECT definition FROM audit.sql_bodies
  UNION ALL SELECT concat(pg_describe_object(classid, objid, 0), obj_description(objid, classid::regclass::name))
  FROM audit.members;

-- What the extension's objects, or their rules, triggers and constraints, need of objects that a user has made.
CREATE VIEW audit.foreign_dependencies AS
  SELECT pg_describe_object(classid, objid, 0) AS object, pg_describe_object(refclassid, refobjid, 0) AS needs
  FROM pg_depend
  WHERE (refclassid, refobjid) IN (SELECT tableoid, oid FROM pg_proc WHERE prosrc ~ 'was called by'
                                   UNION ALL SELECT tableoid, oid FROM pg_operator WHERE oprcode::text ~ 'trap')
    AND NOT (classid = 'pg_operator'::regclass AND objid IN (SELECT oid FROM pg_operator WHERE oprcode::text ~ 'trap'));

-- The statements that make each function that a body names, with one argument of another type, and each common operator
-- on every pair of types.
CREATE VIEW audit.look_alikes (step, statement) AS
  WITH types (type) AS (
    SELECT unnest('{text,varchar,name,"\"char\"",smallint,integer,bigint,float8,numeric,oid,regclass}'::regtype[])::text),
  pairs AS (SELECT a.type AS a, b.type AS b FROM types a, types b),
  called (name) AS (SELECT lower((regexp_matches(definition, '(\w+)\(', 'g'))[1]) FROM audit.sql_bodies),
  signatures AS (
    SELECT proname::text AS name, ARRAY(SELECT format_type(type, NULL) FROM unnest(proargtypes) type) AS arguments
    FROM pg_proc WHERE proname IN (TABLE called) AND proname NOT IN (SELECT typname FROM pg_type)),
  functions AS (
    SELECT name, arguments[:n - 1] || type || arguments[n + 1:] AS arguments
    FROM signatures, generate_subscripts(arguments, 1) n, types
    UNION SELECT 'trap', ARRAY[a, b] FROM pairs
    EXCEPT TABLE signatures)
  SELECT 1, format('CREATE FUNCTION %I(%s) RETURNS boolean LANGUAGE plpgsql AS %L', name, array_to_string(arguments, ','),
                   $$BEGIN RAISE 'a look-alike was called by %', current_user; END$$)
  FROM functions
  UNION ALL
  SELECT 2, format('CREATE OPERATOR %s (LEFTARG = %s, RIGHTARG = %s, FUNCTION = trap)', name, a, b)
  FROM unnest('{=,<>,<,<=,>,>=,+,-,*,/,||,~,!~}'::text[]) name, pairs;

GRANT SELECT ON ALL TABLES IN SCHEMA audit TO PUBLIC;

-- Runs those statements of audit.traps that can run now, in the current schema, and counts them.
CREATE FUNCTION audit.set_traps() RETURNS integer LANGUAGE plpgsql AS $$
DECLARE
  trap record;
  count integer := 0;
BEGIN
  FOR trap IN SELECT * FROM audit.traps ORDER BY step LOOP
    BEGIN
      EXECUTE trap.statement;
      count := count + 1;
    EXCEPTION WHEN undefined_object OR duplicate_function OR feature_not_supported THEN
    END;
  END LOOP;
  RETURN count;
END $$;
