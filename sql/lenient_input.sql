-- Input that is mended on its way in, and bad input that does not stop a load.
\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse

-- A Multi column takes a single geometry, however it arrives.
CREATE TABLE single (geom geometry, geog geography);
CREATE TABLE multi (geom geometry(MultiLineStringZ, 3857), geog geography(MultiPoint));
INSERT INTO single VALUES ('LINESTRING(1 2 3,4 5 6)', 'POINT(7 8)'), ('LINESTRING Z EMPTY', 'POINT EMPTY');
INSERT INTO multi TABLE single;
COPY multi FROM STDIN;
LINESTRING(1 2 3,4 5 6)	POINT(7 8)
LINESTRING Z EMPTY	POINT EMPTY
\.
\copy single TO 'results/single.copy' (FORMAT binary)
\copy multi FROM 'results/single.copy' (FORMAT binary)
SELECT ST_AsEWKT(geom), ST_AsEWKT(geog), count(*) FROM multi GROUP BY geom, geog ORDER BY 1;
SELECT count(*) FROM multi WHERE geog && 'POINT(7 8)'::geography AND geom && ST_Point(2, 3);
ALTER TABLE single ALTER geog TYPE geography(MultiPoint);
SELECT GeometryType(geog) FROM single;
DROP TABLE single, multi;
SELECT g::geometry(MultiPolygon) = ST_Multi(g) FROM ST_Buffer(ST_Point(0, 0), 1, 5000) g;
SELECT ST_AsText('TRIANGLE((0 0,1 0,0 1,0 0))'::geometry(Tin)), ST_AsEWKT('MULTIPOINT M(EMPTY)'::geometry(PointM, 4326));
SELECT ST_AsText('CIRCULARSTRING(0 0,1 1,2 0)'::geometry(MultiCurve)), ST_AsText('COMPOUNDCURVE((0 0,1 1))'::geometry(MultiCurve)),
       ST_AsText('CURVEPOLYGON(CIRCULARSTRING(0 0,1 1,0 0))'::geometry(MultiSurface));
SELECT ST_AsText(j::geometry(MultiLineString)), ST_AsText(j::geography::geography(MultiLineString))
FROM concat('{"type":"LineString","coordinates":[[1,2]]}') j;
SELECT 'POINT(1 2)'::geometry(MultiLineString);
SELECT 'POINT(1 2)'::geometry(GeometryCollection);
SELECT 'POINT(1 2 3)'::geometry(MultiPoint);
SELECT 'MULTILINESTRING EMPTY'::geometry(LineString);
SELECT 'LINESTRING(0 0,180 0)'::geography::geography(MultiLineString);

-- Rounding noise past a pole
SELECT ST_AsText('MULTIPOINT(1 90.00000000000001,2 -90.0000000009,3 89.9999999999)'::geography);
SELECT ST_DistanceSphere('POINT(0 90.0000000009)', 'POINT(0 90)');
SELECT ST_Point(0, -90.0000000011)::geography;

-- NULL for bad input
SELECT left(input, 50), ST_AsEWKT(ST_TryGeometry(input)) FROM unnest(ARRAY[
  'SRID=4326;POINT(1 2)', '0101000000000000000000F03F0000000000000040', '{"type":"Point","coordinates":[1,2]}', NULL, '',
  'POINT(1', 'POINT(1e999 0)', 'SRID=1000000;POINT(1 2)', 'POLYGON((0 0,1 0,1 1,0 1))', '0101', '{"type":"Feature","geometry":null}',
  repeat('GEOMETRYCOLLECTION(', 300)]) input;
SELECT ST_AsEWKT(ST_TryGeometry(input))
FROM unnest(ARRAY[ST_Point(1, 2, 3857)::bytea, '', '\x0102000000ffffffff', '\x01ff000000']) input;

-- Soft errors are the hard ones, unraised. A server without them has only the second kind to compare.
CREATE FUNCTION pg_temp.raised(input text, type text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE hint text;
BEGIN
  EXECUTE format('SELECT %L::%s', input, type);
  RETURN '';
EXCEPTION WHEN OTHERS THEN
  GET STACKED DIAGNOSTICS hint = PG_EXCEPTION_HINT;
  RETURN concat_ws(' / ', SQLSTATE, SQLERRM, nullif(hint, ''));
END $$;
CREATE FUNCTION pg_temp.reported(input text, type text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
  IF current_setting('server_version_num')::int < 160000 THEN RETURN pg_temp.raised(input, type); END IF;
  RETURN (SELECT concat_ws(' / ', sql_error_code, message, hint) FROM pg_input_error_info(input, type)
          WHERE pg_input_is_valid(input, type) = (message IS NULL));
END $$;
CREATE DOMAIN pg_temp.site AS geometry(Point);
SELECT type, left(pg_temp.reported(input, type), 70), pg_temp.reported(input, type) = pg_temp.raised(input, type) FROM (VALUES
  ('POINT(1 2)', 'geometry(MultiPoint, 4326)'), ('POINT(1,5 2,5)', 'geometry'), ('0101', 'geometry'), ('{"type":1}', 'geometry'),
  ('POINT(1e999 0)', 'geometry'), (repeat('GEOMETRYCOLLECTION(', 300), 'geometry'), ('POINT(1 2)', 'geometry(Polygon)'),
  ('SRID=3857;POINT(1 2)', 'geometry(Point, 4326)'), ('{POINT(1 2):POINT(}', 'geometry[]'), ('POINT(1 2 3)', 'pg_temp.site'),
  ('POINT(1 2)', 'geography'), ('POINT(1 91)', 'geography'), ('SRID=3857;POINT(1 2)', 'geography'), ('POINT(', 'geography'),
  ('CIRCULARSTRING(0 0,1 1,2 0)', 'geography'),
  ('BOX(0 0,1 1)', 'box2d'), ('BOX(0 0)', 'box2d'), ('BOX3D(0 0 0,1 1 1)', 'box3d'), ('BOX3D', 'box3d'),
  ('SPHEROID["a",1,300]', 'spheroid'), ('SPHEROID["a",-1,300]', 'spheroid')) AS cases(input, type);

CREATE TABLE loaded (id int, geom geometry(Point, 4326));
SELECT current_setting('server_version_num')::int >= 170000 AS can_skip_rows \gset
\copy (VALUES (1, 'POINT(1 2)'), (2, 'POINT(1'), (3, 'SRID=3857;POINT(1 2)'), (4, 'POINT(3 4)')) TO 'results/mixed.copy'
\set ECHO none
SET client_min_messages = warning;
\if :can_skip_rows
\copy loaded FROM 'results/mixed.copy' (ON_ERROR ignore)
\else
CREATE TEMP TABLE raw (id int, input text);
\copy raw FROM 'results/mixed.copy'
INSERT INTO loaded SELECT id, geom FROM raw, ST_TryGeometry(input) geom WHERE ST_SRID(geom) IN (0, 4326);
\endif
\set ECHO all
SELECT id, ST_AsEWKT(geom) FROM loaded;
DROP TABLE loaded;

-- A lack of memory or time says nothing about the input, so it stays an error.
CREATE TEMP TABLE large AS SELECT input, input::geometry::bytea AS wkb FROM concat('LINESTRING(', repeat('1 2,', 300000), '1 2)') input;
CREATE FUNCTION pg_temp.is_readable(input text) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  IF current_setting('server_version_num')::int < 160000 THEN RETURN ST_TryGeometry(input) IS NOT NULL; END IF;
  RETURN pg_input_is_valid(input, 'geometry');
END $$;
SET spatial.work_memory_limit = '4MB';
SELECT ST_TryGeometry(input) FROM large;
SELECT ST_TryGeometry(wkb) FROM large;
SELECT pg_temp.is_readable(input) FROM large;
RESET spatial.work_memory_limit;
SELECT ST_TryGeometry(CASE WHEN pg_cancel_backend(pg_backend_pid()) THEN 'LINESTRING(1 2,3 4)' END);
