-- Rows that a user adds to spatial_ref_sys, in a database whose owner is no superuser.
\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse
\set home :DBNAME

CREATE ROLE regress_surveyor;
CREATE ROLE regress_reader;
CREATE DATABASE regress_survey OWNER regress_surveyor;
CREATE DATABASE regress_restored;
\c regress_survey
SET ROLE regress_surveyor;
CREATE SCHEMA "G I S";
GRANT USAGE ON SCHEMA "G I S" TO PUBLIC;
CREATE EXTENSION spatial SCHEMA "G I S";
SET search_path = "G I S";

INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (990001, '+proj=eqc +datum=WGS84 +x_0=1');
PREPARE origin AS SELECT ST_AsText(ST_Transform('SRID=4326;POINT(0 0)'::geometry, 990001));
EXECUTE origin;

-- A change reaches a plan into which the old answer was folded, and so does its rollback.
BEGIN;
UPDATE spatial_ref_sys SET proj4text = '+proj=eqc +datum=WGS84 +x_0=2' WHERE srid = 990001;
EXECUTE origin;
ROLLBACK;
EXECUTE origin;

-- So does another backend's.
\! psql -Xq regress_survey -c "UPDATE \"G I S\".spatial_ref_sys SET proj4text = '+proj=eqc +datum=WGS84 +x_0=3' WHERE srid = 990001"
EXECUTE origin;

-- An old snapshot does not put an old row into the cache.
BEGIN ISOLATION LEVEL REPEATABLE READ;
SELECT 'snapshot taken';
\! psql -Xq regress_survey -c "UPDATE \"G I S\".spatial_ref_sys SET proj4text = '+proj=eqc +datum=WGS84 +x_0=4' WHERE srid = 990001"
SELECT count(*) FROM spatial_ref_sys WHERE srid = 990001;
EXECUTE origin;
COMMIT;
EXECUTE origin;

-- A change reaches the check of a domain and the predicate of an index, into which the old answer was folded.
CREATE DOMAIN east_of_origin AS float8 CHECK (VALUE > ST_X(ST_Transform(ST_Point(0, 0, 4326), 990001)));
CREATE TEMP TABLE marks (x float8);
CREATE UNIQUE INDEX ON marks (x) WHERE x > ST_X(ST_Transform(ST_Point(0, 0, 4326), 990001));
SELECT 5::east_of_origin;
INSERT INTO marks VALUES (5), (5);
\! psql -Xq regress_survey -c "UPDATE \"G I S\".spatial_ref_sys SET proj4text = '+proj=eqc +datum=WGS84 +x_0=6' WHERE srid = 990001"
SELECT 5::east_of_origin;
INSERT INTO marks VALUES (5), (5) RETURNING x;
DROP DOMAIN east_of_origin;
DROP TABLE marks;

-- A user's row replaces a shipped one, and its text decides, whatever code it claims.
INSERT INTO spatial_ref_sys VALUES (3035, 'EPSG', 3035, NULL, '+proj=eqc +datum=WGS84 +x_0=5');
SELECT ST_AsText(ST_Transform('SRID=4326;POINT(0 0)'::geometry, 3035));
-- The same row again is passed over, and a different one is a duplicate.
INSERT INTO spatial_ref_sys SELECT * FROM spatial_ref_sys WHERE srid IN (3035, 4326);
INSERT INTO spatial_ref_sys VALUES (3035, 'EPSG', 3035, NULL, '+proj=eqc');

-- A code is enough, and a row with nothing usable is refused by cause.
INSERT INTO spatial_ref_sys VALUES (990002, 'EPSG', 32631, NULL, NULL), (990003, NULL, NULL, 'GEOGCS["g"]', NULL);
SELECT ST_AsText(ST_Transform('SRID=4326;POINT(3 0)'::geometry, 990002), 3);
SELECT ST_Transform('SRID=4326;POINT(3 0)'::geometry, 990003);
DELETE FROM spatial_ref_sys WHERE srid = 990002;
SELECT ST_Transform('SRID=4326;POINT(3 0)'::geometry, 990002);

-- Everyone reads, and only the owner writes.
SET ROLE regress_reader;
SELECT count(*) FROM spatial_ref_sys JOIN srs_datums USING (srid);
DELETE FROM spatial_ref_sys;
RESET ROLE;

-- A dump holds these rows and no other, and they win again in the restored database.
UPDATE spatial_ref_sys SET auth_name = 'edited' WHERE srid = 2154;
\! pg_dump regress_survey | psql -Xq -v ON_ERROR_STOP=1 -o /dev/null regress_restored
\c regress_restored
SET search_path = "G I S";
SELECT srid, auth_name, left(proj4text, 30) FROM spatial_ref_sys s WHERE NOT spatial_srs_is_shipped(s) ORDER BY srid;

-- The cache follows the extension to a new table.
SELECT ST_AsText(ST_Transform('SRID=4326;POINT(0 0)'::geometry, 3035));
DROP EXTENSION spatial;
CREATE EXTENSION spatial;
SELECT ST_AsText(ST_Transform('SRID=4326;POINT(10 52)'::geometry, 3035), 0);

\c :home
DROP DATABASE regress_survey;
DROP DATABASE regress_restored;
DROP ROLE regress_surveyor, regress_reader;
