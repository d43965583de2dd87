-- The extension is trusted: an ordinary user has the server install it, as a superuser, in a schema of the user's own.
\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse
\set home :DBNAME

CREATE ROLE "regress_o'wner$$";
CREATE ROLE regress_guest;
CREATE DATABASE regress_trust OWNER "regress_o'wner$$";
\c regress_trust
SET client_min_messages = warning;
\set owner '"regress_o''wner$$"'
\set schema '"%s; (ü"'
\set ECHO none
\i sql/support/look_alikes.sql
\set ECHO all

-- First a clean install, to compare with and to learn the names that its SQL uses.
SET ROLE :owner;
CREATE SCHEMA :schema;
SET search_path = :schema;
CREATE EXTENSION spatial;
CREATE TABLE audit.clean AS TABLE audit.definitions;
CREATE TABLE audit.traps AS TABLE audit.look_alikes;
DROP EXTENSION spatial;

-- Then one among look-alikes that raise an error when called, and under settings that change how SQL is read.
SELECT audit.set_traps() > 2000;
CREATE TEMP TABLE spatial_ref_sys (srid int);
CREATE TYPE pg_temp.geometry AS ();
SET standard_conforming_strings = off;
SET transform_null_equals = on;
SET array_nulls = off;
CREATE EXTENSION spatial;
RESET standard_conforming_strings;
DISCARD TEMP;
(TABLE audit.definitions EXCEPT TABLE audit.clean) UNION ALL (TABLE audit.clean EXCEPT TABLE audit.definitions);
TABLE audit.foreign_dependencies;
-- The traps do spring, and those on our own types can now be set too.
SELECT 'a'::varchar = 'b';
SELECT audit.set_traps() > 100;

-- A superuser's calls reach none of them, nor any temporary look-alike.
RESET ROLE;
CREATE TABLE "t;'" ();
\set t '''t;''''''::varchar'
CREATE DOMAIN pg_temp.text AS int;
CREATE DOMAIN pg_temp.regclass AS int;
CREATE DOMAIN pg_temp.name AS int;
CREATE TEMP TABLE pg_attribute ();
CREATE TEMP TABLE pg_constraint ();
CREATE TEMP TABLE geometry_columns ();
CREATE TEMP TABLE spatial_ref_sys ();
SET standard_conforming_strings = off;
SET quote_all_identifiers = on;
SELECT AddGeometryColumn(:t, 'a'::varchar, 4326, 'POINT'::varchar, 2, true);
SELECT AddGeometryColumn(:t, 'b)"('::varchar, 4326, 'POINT'::varchar, 3, false);
SELECT UpdateGeometrySRID(:t, 'a'::varchar, 3857), UpdateGeometrySRID(:t, 'b)"('::varchar, 3035);
SELECT f_geometry_column, coord_dimension, srid, type FROM :schema.geometry_columns ORDER BY 1;
SELECT Find_SRID(''::varchar, :t, 'b)"('::varchar), DropGeometryColumn(:t, 'a'::varchar);
CREATE TABLE loose AS SELECT ST_Point(1::float8, 2::float8, 4326) AS a;
SELECT Populate_Geometry_Columns('loose'::pg_catalog.regclass::oid, false), DropGeometryTable('loose'::varchar);
CREATE TABLE loose AS SELECT ST_Point(1::float8, 2::float8, 4326) AS a;
SELECT Populate_Geometry_Columns(true), DropGeometryTable('loose'::varchar), postgis_lib_revision() IS NOT NULL;
INSERT INTO :schema.spatial_ref_sys (srid, proj4text) VALUES (3035, '+proj=eqc +datum=WGS84 +x_0=5');
SELECT ST_AsText(ST_Transform('SRID=4326;POINT(0 0)'::geometry, 3035));
SELECT ST_Area('POINT(0 0)'::pg_catalog.text), ST_Length('POINT(0 0)'::pg_catalog.text), (ST_AnnotationText()).value;
\c
SET client_min_messages = warning;
DROP SCHEMA :schema CASCADE;
-- An update runs as a superuser too, and among look-alikes on our own types.
SET ROLE :owner;
CREATE SCHEMA :schema;
SET search_path = :schema;
CREATE EXTENSION spatial VERSION '1.0';
CREATE TABLE moved AS SELECT ST_Point(1, 2, 4326) AS geom;
CREATE INDEX ON moved USING gist (ST_Transform(geom, 3857));
SELECT audit.set_traps() > 2000;
SET standard_conforming_strings = off;
ALTER EXTENSION spatial UPDATE;
RESET standard_conforming_strings;
(TABLE audit.definitions EXCEPT TABLE audit.clean) UNION ALL (TABLE audit.clean EXCEPT TABLE audit.definitions);
TABLE audit.foreign_dependencies;
\c
SET client_min_messages = warning;
DROP SCHEMA :schema, audit CASCADE;

-- Nothing runs with its owner's rights, only what reads no more than the box in a value's head is leakproof, and the
-- trigger function is not for others to use.
SET ROLE :owner;
CREATE SCHEMA gis;
CREATE EXTENSION spatial SCHEMA gis;
SET search_path = public, gis;
SELECT proname FROM pg_proc WHERE pronamespace = 'gis'::regnamespace AND prosecdef;
SELECT string_agg(proname, ' ' ORDER BY proname) FROM pg_proc WHERE pronamespace = 'gis'::regnamespace AND proleakproof;
SELECT spatial_srs_changed();

-- The owner of the database writes rows of spatial_ref_sys, and can do nothing else to the extension's objects.
DELETE FROM spatial_ref_sys WHERE srid = 2000 RETURNING srid;
ALTER TABLE spatial_ref_sys ADD note text;
CREATE TRIGGER spy BEFORE INSERT ON spatial_ref_sys EXECUTE FUNCTION suppress_redundant_updates_trigger();
ALTER TYPE geometry_dump ADD ATTRIBUTE note text;
ALTER EXTENSION spatial DROP FUNCTION spatial_reach(geometry, float8);

-- Whoever is allowed to alter them gets errors, not crashes.
RESET ROLE;
\set ON_ERROR_ROLLBACK on
BEGIN;
ALTER TYPE geometry_dump ADD ATTRIBUTE note text;
SELECT ST_Dump('POINT(0 0)');
ALTER TYPE valid_detail ALTER ATTRIBUTE valid TYPE text;
SELECT ST_IsValidDetail('POINT(0 0)');
ALTER TYPE annotation_text DROP ATTRIBUTE rotation, ADD ATTRIBUTE rotation text;
SELECT ST_AnnotationEnvelope(json_populate_record(NULL::annotation_text, '{"rotation": "a"}'), 1);
SELECT ST_ValidityNotes('POLYGON((0 0,1 1,1 0,0 1,0 0))');
ALTER TABLE spatial_ref_sys ADD note text;
CREATE UNIQUE INDEX by_note ON spatial_ref_sys (srid DESC);
ALTER TABLE spatial_ref_sys REPLICA IDENTITY USING INDEX by_note;
SELECT (ST_DescribeSRS(4326)).name, count(*) > 0 FROM spatial_srs_register();
ALTER TABLE spatial_ref_sys DROP auth_name;
SELECT ST_DescribeSRS(4326);
ALTER TABLE spatial_ref_sys RENAME TO moved;
CREATE VIEW gis.spatial_ref_sys AS SELECT 1 AS a, '' AS b, 1 AS c, '' AS d, '' AS e;
CREATE FUNCTION gis.spatial_srs_is_shipped(spatial_ref_sys) RETURNS boolean RETURN true;
SELECT ST_DescribeSRS(4326);
ROLLBACK;
\unset ON_ERROR_ROLLBACK

-- A view's reader needs no right on the extension's schema, with an index as without.
SET ROLE :owner;
CREATE TABLE spots (id int, secret geometry);
INSERT INTO spots SELECT id, ST_Point(id, id) FROM generate_series(1, 1000) id;
INSERT INTO spots VALUES (0, 'SRID=3857;POINT(500 500)');
CREATE INDEX ON spots USING gist (secret);
ANALYZE spots;
CREATE VIEW near AS SELECT id FROM spots WHERE ST_DWithin(secret, ST_Point(1, 1), 2) AND ST_Within(secret, ST_Point(2, 2));
CREATE VIEW shown WITH (security_barrier) AS SELECT * FROM spots WHERE id > 0;
GRANT SELECT ON near, shown TO regress_guest;
SET ROLE regress_guest;
TABLE near;
SET ROLE :owner;
GRANT USAGE ON SCHEMA gis TO regress_guest;

-- An estimate uses statistics only for those who may read every row of the column. A hidden row is never tested, or its
-- SRID would raise an error.
CREATE FUNCTION uses_statistics(source text) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE plan json;
BEGIN
  EXECUTE format('EXPLAIN (FORMAT json) SELECT FROM %s WHERE secret && ST_MakeEnvelope(0, 0, 900, 900)', source) INTO plan;
  RETURN (plan->0->'Plan'->>'Plan Rows')::int > 100;
END $$;
SELECT uses_statistics('spots'), ST_EstimatedExtent('spots', 'secret');
GRANT SELECT (id) ON spots TO regress_guest;
SET ROLE regress_guest;
SELECT ST_EstimatedExtent('spots', 'secret');
SELECT uses_statistics('shown'), ST_EstimatedExtent('shown', 'secret');
SELECT count(*) FROM shown WHERE ST_Intersects(secret, ST_Point(500, 500));
SELECT count(*) FROM shown a JOIN shown b ON ST_Intersects(a.secret, b.secret);
SET ROLE :owner;
GRANT SELECT ON spots TO regress_guest;
ALTER TABLE spots ENABLE ROW LEVEL SECURITY;
CREATE POLICY visible ON spots USING (id > 0);
SET ROLE regress_guest;
SELECT uses_statistics('spots'), ST_EstimatedExtent('spots', 'secret');
SELECT count(*) FROM spots WHERE ST_Intersects(secret, ST_Point(500, 500));
SELECT count(*), count(b.id) FROM spots a LEFT JOIN spots b ON ST_Intersects(a.secret, b.secret);

-- Filters and orderings use an index under a policy and behind a barrier. Beside each row that the guest may see lie
-- hidden ones that every exact function refuses, with an error that would tell of their SRID or coordinates.
SET ROLE :owner;
CREATE TABLE tenants (id int, is_shown boolean, geom geometry, geog geography);
INSERT INTO tenants SELECT id, true, ST_Point(id % 20, id / 20, 4326), ST_Point(id % 20, id / 20) FROM generate_series(0, 399) id;
INSERT INTO tenants SELECT -id, false, hidden, ST_SetSRID(geom, 4269) FROM tenants, unnest(ARRAY[
  ST_SetSRID(geom, 3857), ST_MakeLine(geom, ST_Point('Infinity', 0, 4326)), ST_MakeLine(geom, ST_Point(0, 'NaN', 4326))]) hidden;
CREATE INDEX ON tenants USING gist (geom);
CREATE INDEX ON tenants USING gist (geog);
ANALYZE tenants;
ALTER TABLE tenants ENABLE ROW LEVEL SECURITY;
-- Its cost would have the server test it last, were it not a policy.
CREATE FUNCTION allows(boolean) RETURNS boolean LANGUAGE plpgsql STABLE COST 1000 AS 'BEGIN RETURN $1; END';
CREATE POLICY visible ON tenants USING (allows(is_shown));
CREATE VIEW barrier WITH (security_barrier) AS SELECT * FROM tenants WHERE allows(is_shown);
GRANT SELECT, UPDATE ON tenants, barrier TO regress_guest;
SET ROLE regress_guest;
CREATE FUNCTION pg_temp.outcome(query text, OUT ids int[], OUT is_searched boolean, OUT is_packed boolean) LANGUAGE plpgsql
SET enable_seqscan = off SET jit = off AS $$
DECLARE plan text;
BEGIN
  EXECUTE 'EXPLAIN (ANALYZE, FORMAT json) ' || query INTO plan;
  EXECUTE format('WITH found AS (%s) SELECT array_agg(id ORDER BY id) FROM found', query) INTO ids;
  is_searched := plan ~ '"(Index Cond|Order By)"';
  is_packed := plan ~ 'Packed Rows';
END $$;
CREATE FUNCTION pg_temp.spy(geometry) RETURNS geometry LANGUAGE plpgsql IMMUTABLE COST 0.001 AS $$
BEGIN
  IF ST_SRID($1) <> 4326 THEN RAISE 'saw %', $1; END IF;
  RETURN $1;
END $$;
CREATE TEMP TABLE probes AS SELECT ST_Point(5, 5.2, 4326) AS here FROM generate_series(1, 40);
SELECT source, test, o.ids, o.is_searched FROM unnest('{tenants,barrier}'::text[]) source, unnest(ARRAY[
    'geom && %s', 'ST_Intersects(geom, %s)', 'ST_Covers(%s, geom)', 'ST_Equals(geom, %s)', 'ST_3DDWithin(geom, %s, 0.5)',
    'ST_DWithin(geog, %s::geography, 1e3)', 'ST_DWithin(geom, %s, 0.5) OR ST_Touches(geom, %1$s)',
    'ST_Distance(geom, %s) < 0.5', 'ST_Distance(geog, %s::geography) < 1e3', 'ST_DistanceSphere(geom, %s) < 1e3',
    'ST_Intersects(geom, %s) AND pg_temp.spy(geom) IS NOT NULL', 'ST_Intersects(pg_temp.spy(geom), %s)',
    'ST_Intersects(geom, %s) OR pg_temp.spy(geom) IS NULL']) test,
  pg_temp.outcome(format('SELECT id FROM %s WHERE %s', source, format(test, 'ST_Point(5, 5, 4326)'))) o;
SELECT source, distance, o.* FROM unnest('{tenants,barrier}'::text[]) source, unnest(ARRAY[
    'geom <-> %s', 'geog <-> %s::geography', 'ST_Distance(geom, %s)', 'ST_Distance(geog, %s::geography)',
    'ST_DistanceSphere(geom, %s)']) distance,
  unnest(ARRAY['SELECT id FROM %s ORDER BY %s LIMIT 2', 'SELECT DISTINCT id FROM probes, LATERAL (SELECT id FROM %s ORDER BY %s LIMIT 2) n'],
         ARRAY['ST_Point(5, 5.2, 4326)', 'here']) q (query, origin),
  pg_temp.outcome(format(query, source, format(distance, origin))) o;
SET spatial.enable_join = off;
SELECT o.ids, o.is_searched FROM unnest(ARRAY[
    'SELECT DISTINCT id FROM probes JOIN tenants ON ST_DWithin(geom, ST_Expand(here, 0.1), 0.2)',
    'SELECT id FROM (SELECT) one LEFT JOIN barrier ON NOT ST_Distance(geom, (SELECT here FROM probes LIMIT 1)) > 0.5',
    'SELECT DISTINCT (SELECT id FROM barrier WHERE ST_DWithin(distance => 0.5, geom1 => here, geom2 => geom)) AS id FROM probes',
    'SELECT id FROM barrier WHERE NOT ST_DWithin(geom, ST_Point(0, 0, 4326), 26.5)',
    'UPDATE barrier SET id = id WHERE ST_Intersects(geom, ST_Point(5, 5, 4326)) RETURNING id',
    'SELECT id FROM (SELECT id, rank() OVER (ORDER BY geom <-> ST_Point(5, 5, 4326)) FROM tenants) s WHERE rank = 1']) query,
  pg_temp.outcome(query) o;
RESET spatial.enable_join;
SET spatial.enable_barrier_filter = off;
SELECT o.ids, o.is_searched FROM unnest('{tenants,barrier}'::text[]) source,
  pg_temp.outcome(format('SELECT id FROM %s WHERE ST_Intersects(geom, ST_Point(5, 5, 4326))', source)) o;
RESET spatial.enable_barrier_filter;
DISCARD TEMP;

-- A dump still works, and names no lost role, once the schema is renamed and the installer is gone.
RESET ROLE;
ALTER SCHEMA gis RENAME TO renamed;
REASSIGN OWNED BY :owner TO CURRENT_USER;
DROP OWNED BY :owner;
DROP ROLE :owner;
\! pg_dump regress_trust | grep 'spatial_ref_sys'

-- An installer that does not own the database writes the table too.
DROP EXTENSION spatial CASCADE;
GRANT CREATE ON DATABASE regress_trust TO regress_guest;
SET ROLE regress_guest;
CREATE EXTENSION spatial;
DELETE FROM spatial_ref_sys WHERE srid = 2000 RETURNING srid;

\c :home
DROP DATABASE regress_trust;
DROP ROLE regress_guest;
