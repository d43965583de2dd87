\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse
\set listing 'SELECT f_table_name, f_geometry_column, coord_dimension, srid, type FROM geometry_columns WHERE f_table_schema = ''Cat alog'' ORDER BY 1, 2'

CREATE SCHEMA "Cat alog";
SET search_path = "Cat alog", public;

SELECT postgis_typmod_type(-1), postgis_typmod_srid(-1), postgis_typmod_dims(-1) IS NULL;
-- The planner may apply these to the modifier of any type.
SELECT typmod, postgis_typmod_type(typmod), postgis_typmod_srid(typmod), postgis_typmod_dims(typmod)
FROM unnest('{-2147483648,67,256000000,268435456,536871172,2147483647}'::int[]) typmod;
SELECT postgis_scripts_installed() = postgis_scripts_released(), split_part(postgis_scripts_installed(), ' ', 1);
SELECT postgis_full_version() ~ '^POSTGIS="3\.3\.2 compatible" SPATIAL="[\d.]+" PROJ="[\d.]+" ';

-- The views
CREATE TABLE typed (bare geometry, m geometry(PointM), z geometry(TinZ, 4326), zm geometry(GeometryZM), many geometry[]);
CREATE INDEX ON typed (z);
CREATE VIEW shown AS SELECT z FROM typed;
CREATE TABLE checked (
  fixed geometry CHECK (ST_SRID(fixed) = 3857) CHECK (ST_NDims(fixed) = 3) CHECK (GeometryType(fixed) = 'POINTM' OR fixed IS NULL),
  open geometry CHECK (ST_SRID(open) = 3857 OR ST_SRID(open) = 4326) CHECK (NOT GeometryType(open) = 'POINT'));
:listing;
INSERT INTO geometry_columns VALUES ('', 'Cat alog', 'ignored', 'g', 2, 0, 'POINT');
DELETE FROM geometry_columns;
SELECT count(*) FROM (SELECT * FROM geometry_columns UNION SELECT * FROM geography_columns) c WHERE f_table_schema = 'Cat alog';

CREATE TABLE compound (
  a geometry CHECK (ST_IsValid(a) AND (2154 = ST_SRID(a) AND ST_NDims(a) = 3) AND GeometryType(a) = 'POINT'),
  b geometry, c geometry, CHECK (ST_SRID(b) = 4326 AND ST_SRID(c) = 3857),
  d geometry CHECK (d IS NULL OR (ST_SRID(d) = 3035 AND NOT ST_IsEmpty(d))),
  e geometry CHECK (b IS NULL OR ST_SRID(e) = 4326) CHECK (NOT (ST_NDims(e) = 3 AND ST_IsValid(e))),
  f geometry CHECK (ST_SRID(ST_Transform(f, 4326)) = 4326 AND ST_NDims(f) <> 3 AND ST_NPoints(f) = 4));
SELECT f_geometry_column, coord_dimension, srid, type FROM geometry_columns WHERE f_table_name = 'compound' ORDER BY 1;
-- A constraint that demands more than an SRID is not the function's to drop.
INSERT INTO compound (d) VALUES ('SRID=3035;POINT(1 2)');
SELECT UpdateGeometrySRID('compound', 'd', 4326);
DROP TABLE compound;

-- A user sees the columns that it may read.
CREATE ROLE regress_viewer;
GRANT SELECT (m) ON typed TO regress_viewer;
SET ROLE regress_viewer;
:listing;
RESET ROLE;
DROP TABLE typed, checked CASCADE;
DROP ROLE regress_viewer;

-- Management
CREATE TABLE "t;'" (id int);
SELECT AddGeometryColumn('t;''', 'a "', 4326, 'POINT', 2);
SELECT AddGeometryColumn('', 't;''', 'b', '4326', 'MULTILINESTRING', 3);
SELECT AddGeometryColumn('Cat alog', 't;''', 'c', -1, 'pointm', 3);
SELECT AddGeometryColumn('', 'Cat alog', 't;''', 'd', 3857, 'POINT', 4, false);
SELECT AddGeometryColumn('t;''', 'e', 0, 'GEOMETRY', 2, use_typmod => false);
SELECT AddGeometryColumn('t;''', 'x', 4326, 'POINTM', 2);
SELECT AddGeometryColumn('t;''', 'x', 4326, 'POINT', -2147483648);
SELECT AddGeometryColumn('t;''', 'x', 4326, 'POINT); DROP TABLE t; --', 2);
SELECT AddGeometryColumn('t;''', 'x', 987654, 'POINT', 2);
SELECT AddGeometryColumn('missing', 'x', 4326, 'POINT', 2);
:listing;
INSERT INTO "t;'" (d) VALUES ('SRID=3857;POINT(1 2)');
INSERT INTO "t;'" ("a """, d) VALUES ('POINT(1 2)', 'SRID=3857;POINT(1 2 3 4)');
SELECT UpdateGeometrySRID('t;''', 'a "', 3035), UpdateGeometrySRID('Cat alog', 't;''', 'd', 4326);
SELECT ST_AsEWKT("a """), ST_AsEWKT(d) FROM "t;'";
SELECT Find_SRID('', 't;''', 'a "'), Find_SRID('Cat alog', 't;''', 'd');
SELECT Find_SRID('', 't;''', 'id');
SELECT DropGeometryColumn('t;''', 'b'), DropGeometryColumn('', 't;''', 'd');
SELECT DropGeometryColumn('t;''', 'id');
:listing;
SELECT DropGeometryTable('t;''');
SELECT to_regclass('"t;''"') IS NULL, DropGeometryTable('', 'Cat alog', 't;''');
SELECT DropGeometryTable('');

CREATE TABLE curved AS SELECT 'MULTICURVE Z((0 0 0,1 1 1))'::geometry AS found;
SELECT Populate_Geometry_Columns('curved'::regclass), AddGeometryColumn('curved', 'a', 4326, 'CURVEPOLYGON', 2),
       AddGeometryColumn('curved', 'b', 4326, 'CIRCULARSTRINGM', 3), AddGeometryColumn('curved', 'c', 0, 'COMPOUNDCURVE', 4, false);
INSERT INTO curved (a, c) VALUES ('CURVEPOLYGON(CIRCULARSTRING(0 0,1 1,0 0))', 'COMPOUNDCURVE ZM((0 0 0 0,1 1 1 1))');
:listing;
DROP TABLE curved;

CREATE TABLE "lo'ose" (a geometry, m geometry, typed geometry(Point), blank geometry, mixed geometry, single geometry,
                       any_type geometry(Geometry, 4326), globe geography);
INSERT INTO "lo'ose" VALUES
  (NULL, 'POINT M(1 2 3)', 'SRID=4326;POINT(1 2)', NULL, 'POINT(1 2)', 'MULTIPOINT(1 2)', 'POINT(1 2)', 'POINT(1 2)'),
  ('SRID=3857;POINT(1 2 3)', NULL, NULL, NULL, 'LINESTRING(1 2,3 4)', 'MULTIPOINT(3 4)', NULL, NULL);
CREATE TABLE by_checks AS TABLE "lo'ose";
SELECT Populate_Geometry_Columns('"lo''ose"'::regclass), Populate_Geometry_Columns('by_checks'::regclass, false);
:listing;
SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = 'by_checks'::regclass ORDER BY conname;
SELECT Populate_Geometry_Columns('by_checks'::regclass, false), Populate_Geometry_Columns(0), Populate_Geometry_Columns(NULL::oid);
DROP TABLE "lo'ose", by_checks;

CREATE TABLE part (n int, geom geometry);
CREATE TABLE whole (LIKE part) PARTITION BY LIST (n);
ALTER TABLE whole ATTACH PARTITION part DEFAULT;
INSERT INTO whole VALUES (1, 'SRID=4326;POINT(1 2)');
CREATE TABLE viewed AS SELECT geom FROM whole;
CREATE VIEW viewer AS TABLE viewed;
CREATE ROLE regress_keeper;
GRANT USAGE ON SCHEMA "Cat alog" TO regress_keeper;
SELECT format('ALTER TABLE %s OWNER TO regress_keeper', name) FROM unnest('{part,whole,viewed,viewer}'::text[]) name \gexec
SET ROLE regress_keeper;
SELECT Populate_Geometry_Columns();
:listing;
RESET ROLE;
DROP OWNED BY regress_keeper;
DROP ROLE regress_keeper;
DROP SCHEMA "Cat alog" CASCADE;
