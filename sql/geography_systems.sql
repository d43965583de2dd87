-- Which systems a geography may be in.
\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse

-- By every way in: a projected system that has only WKT 2, and a geographic one in grads.
SELECT 'SRID=3139;POINT(1 2)'::geography;
SELECT ST_Point(1, 2, 3139)::geography;
SELECT ST_GeogFromText('SRID=4807;POINT(1 2)');
SELECT ST_GeogFromWKB(ST_AsEWKB(ST_Point(1, 2, 4807)));
SELECT ST_SetSRID('POINT(1 2)'::geography, 4807);
SELECT NULL::geography(Point, 4807);
SELECT ST_DistanceSphere(ST_Point(1, 2, 4807), ST_Point(3, 4, 4807));

-- The register, against what its texts say. A sample stands for the thousands of plain projected systems.
CREATE FUNCTION pg_temp.is_taken(srid integer) RETURNS boolean LANGUAGE plpgsql AS $$ BEGIN
  RETURN ST_Point(1, 2, srid)::geography IS NOT NULL;
EXCEPTION WHEN invalid_parameter_value THEN
  RETURN false;
END $$;
SELECT count(*) > 1500, count(*) FILTER (WHERE taken) > 1000, array_agg(srid) FILTER (WHERE taken <> in_degrees)
FROM (SELECT * FROM spatial_ref_sys WHERE srtext NOT LIKE 'PROJCS%' OR srid % 50 = 0 OFFSET 0) s, pg_temp.is_taken(srid) taken,
     LATERAL (SELECT srtext ~ '^(COMPD_CS\["[^"]*",|COMPOUNDCRS\["[^"]*",)?GEOGCR?S\[' AND srtext !~* 'UNIT\["(grad|radian)') t (in_degrees);

-- A restore takes them, but they cannot be measured. Nor can a system of one's own in grads.
SET check_function_bodies = off;
CREATE TEMP TABLE restored AS SELECT 'SRID=4807;POINT(1 2)'::geography(Point, 4807) AS geog;
RESET check_function_bodies;
SELECT ST_AsEWKT(geog) FROM restored;
SELECT ST_Distance(geog, geog) FROM restored;
BEGIN;
INSERT INTO spatial_ref_sys (srid, srtext) SELECT 990001, srtext FROM spatial_ref_sys WHERE srid = 4807;
SELECT ST_Length('SRID=990001;LINESTRING(1 2,3 4)'::geography);
ROLLBACK;
