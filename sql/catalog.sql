\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse
\set listing 'SELECT f_table_name, f_geometry_column, coord_dimension, srid, type FROM geometry_columns WHERE f_table_schema = ''Cat alog'' ORDER BY 1, 2'

CREATE SCHEMA "Cat alog";
SET search_path = "Cat alog", public;

SELECT postgis_typmod_type(-1), postgis_typmod_srid(-1), postgis_typmod_dims(-1) IS NULL;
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
DROP SCHEMA "Cat alog" CASCADE;
