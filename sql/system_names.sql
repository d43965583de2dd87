-- How GeoJSON and GML name a reference system.
\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse

-- In GML 3, a geography under a URN has the register's order of axes. 7084 is registered with longitude first.
SELECT version, options, ST_AsGML(version, 'POINT(13 52)'::geography, 3, options, '')
FROM unnest(ARRAY[2, 3]) version, unnest(ARRAY[0, 1, 16, 17, 33]) options ORDER BY 1, 2;
SELECT ST_AsGML(3, ST_Point(13, 52, srid)::geography, 3, 3, '') FROM unnest(ARRAY[4269, 4979, 9518, 7084]) srid;
SELECT ST_AsGML(3, 'GEOMETRYCOLLECTION(LINESTRING(1 2 3,4 5 6),POLYGON((0 1 9,2 3 9,0 5 9,0 1 9)))'::geography, 3, 7, '');
SELECT ST_AsGML(3, ST_Point(13, 52, 4326), 3, 3, '');

-- A name that is asked for needs a row.
SELECT ST_AsGeoJSON(ST_Point(1, 2, 990077));
SELECT ST_AsGeoJSON(ST_Point(1, 2, 990077)::geography, 9, 4);
SELECT ST_AsGeoJSON(t) FROM (SELECT ST_Point(1, 2, 990077)) t;
SELECT ST_AsGML(ST_Point(1, 2, 990077));
SELECT ST_AsGML(3, ST_Point(1, 2, 990077)::geography);
SELECT ST_AsGeoJSON(ST_Point(1, 2, 990077), 9, 0), ST_AsGML(ST_Point(1, 2)), ST_AsGML('SRID=990077;POINT EMPTY'::geometry);

-- The casts leave it out, except in a restore.
SELECT to_json(ST_Point(1, 2, 990077)), ST_Point(1, 2, 990077)::jsonb;
SET check_function_bodies = off;
SELECT to_json(ST_Point(1, 2, 990077));
SELECT ST_Point(1, 2, 990077)::jsonb;
SELECT ST_Point(1, 2)::json, ST_Point(1, 2, 3857)::json;
RESET check_function_bodies;

-- A row need not have a name.
BEGIN;
INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (990077, '+proj=eqc');
SELECT ST_AsGeoJSON(ST_Point(1, 2, 990077)), ST_AsGML(ST_Point(1, 2, 990077));
UPDATE spatial_ref_sys SET auth_name = 'OURS', auth_srid = 7 WHERE srid = 990077;
SELECT ST_AsGeoJSON(ST_Point(1, 2, 990077)), ST_AsGML(ST_Point(1, 2, 990077));
ROLLBACK;
