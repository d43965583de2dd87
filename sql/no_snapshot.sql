-- After a COMMIT in a loop, PL/pgSQL checks the next value of a domain with no snapshot.
\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse

-- Each SRID is new to the session. The last row's text is stored out of line.
INSERT INTO spatial_ref_sys
SELECT 990001, 'OURS', 7, replace(srtext, '"WGS 84",DATUM', '"' || noise || '",DATUM'), '+proj=longlat +title=' || noise
FROM spatial_ref_sys, (SELECT string_agg(md5(n::text), '') AS noise FROM generate_series(1, 50) n) t WHERE srid = 4326;
CREATE TYPE mood AS ENUM ('calm');
CREATE FUNCTION mood_json(mood) RETURNS json LANGUAGE sql BEGIN ATOMIC SELECT '"very calm"'::json; END;
CREATE CAST (mood AS json) WITH FUNCTION mood_json(mood);
CREATE FUNCTION passes(condition text) RETURNS void LANGUAGE plpgsql AS $$ BEGIN
  DROP DOMAIN IF EXISTS checked;
  EXECUTE format('CREATE DOMAIN checked AS geometry CHECK (VALUE IS NULL OR %s)', condition);
END $$ SET client_min_messages = warning;
\set loop 'DO $$ DECLARE p checked; BEGIN FOR p IN SELECT ST_Point(2, 48, s) FROM unnest(ARRAY[4326, 4258, 990001]) s LOOP RAISE INFO ''%'', ST_SRID(p); COMMIT; END LOOP; END $$'

SELECT passes('ST_X(ST_Transform(VALUE, 3857)) > 0');
\c
:loop;
SELECT passes('ST_DistanceSpheroid(VALUE, VALUE) = 0');
\c
:loop;
SELECT passes('ST_SRID(ST_GeomFromGeoJSON(ST_AsGeoJSON(VALUE))) = ST_SRID(VALUE)');
\c
:loop;
SELECT passes('(ST_DescribeSRS(ST_SRID(VALUE))).kind = ''geographic''');
\c
:loop;
SELECT passes('ST_AsGeoJSON(ROW(VALUE, ''calm''::mood)) LIKE ''%very calm%''');
:loop;
SELECT passes('ST_PointInsideCircle(ST_Transform(VALUE, 3857), 0, 0, 1e8)');
:loop;
CREATE TABLE model (geom geometry(Point, 3857));
SELECT passes('ST_SRID(VALUE) <> Find_SRID('''', ''model'', ''geom'') AND postgis_full_version() <> postgis_lib_revision()');
:loop;

DROP TABLE model;
DROP DOMAIN checked;
DROP FUNCTION passes;
DROP CAST (mood AS json);
DROP FUNCTION mood_json;
DROP TYPE mood;
DELETE FROM spatial_ref_sys WHERE srid = 990001;
