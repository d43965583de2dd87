-- For tests that call every function of the extension. They drop the schema `sweep` when they are done.
CREATE SCHEMA sweep;
SET search_path = sweep, public;

-- Stands in for "any row".
CREATE TYPE feature AS (id bigint, geom geometry, name text, size float8, tags jsonb);

CREATE VIEW members AS
  SELECT classid, objid FROM pg_depend
  WHERE deptype = 'e' AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'spatial');

-- Those that take `internal` cannot be called from SQL: aggregates and indexes reach them. Also left out are the
-- private steps of the table management functions.
CREATE TABLE functions AS
  SELECT oid::regprocedure AS signature, oid::regprocedure::text COLLATE "C" AS title, proname AS name, prokind AS kind,
         provolatile = 'v' AS is_volatile,
         ARRAY(SELECT CASE WHEN type IN ('record'::regtype, 'anyelement'::regtype) THEN CASE proname WHEN 'st_assvgmap' THEN 'geography' ELSE 'feature' END::regtype
                           WHEN type = 'anycompatible'::regtype THEN 'float8' ELSE type::regtype END
               FROM unnest(proargtypes) WITH ORDINALITY AS a(type, n) ORDER BY n) AS types
  FROM pg_proc JOIN members ON (classid, objid) = (tableoid, oid)
  WHERE 'internal'::regtype <> ALL (proargtypes) AND prorettype NOT IN ('trigger'::regtype, 'event_trigger'::regtype)
    AND NOT (proname ~ '^spatial_(?!version$)' AND prolang = (SELECT oid FROM pg_language WHERE lanname = 'plpgsql'));

-- A query that calls `f` on the expressions `arguments`, which may read `source`. Its column is `answer`.
CREATE FUNCTION query(f functions, arguments text[], source text) RETURNS text LANGUAGE sql
  RETURN format('SELECT %I(%s) %s AS answer %s', f.name, array_to_string(arguments, ', '),
                CASE f.kind WHEN 'w' THEN 'OVER ()' END, source);

-- Bad data, a limit, an unsupported case or a missing object. Never an internal error, a timeout or no memory.
CREATE FUNCTION is_refusal(state text) RETURNS boolean LANGUAGE sql
  RETURN left(state, 2) IN ('22', '54', '0A') OR state IN ('3F000', '42P01', '42703', '42704', '42602', '42701');
