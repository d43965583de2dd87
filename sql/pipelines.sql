-- Transforming by a chosen operation, and PROJ's database.
\set VERBOSITY terse
\pset null NULL
\pset format unaligned
\pset tuples_only on

-- Pipelines
\set utm '''+proj=utm +zone=31 +ellps=WGS84'''
SELECT ST_TransformPipeline(g, :utm, 32631) = ST_Transform(g, 32631),
       ST_AsEWKT(ST_SnapToGrid(ST_InverseTransformPipeline(ST_Transform(g, 32631), :utm), 1e-7))
FROM geometry('SRID=4326;LINESTRING(2 49 5 6,3 50 7 8)'::text) g;
SELECT ST_AsText(ST_TransformPipeline('POINT(3 0)', 'CONVERSION["zone 31",METHOD["Transverse Mercator",ID["EPSG",9807]],
  PARAMETER["Longitude of natural origin",3,ANGLEUNIT["degree",0.0174532925199433]],PARAMETER["False easting",500000,LENGTHUNIT["metre",1]]]'), 3);
SELECT ST_TransformPipeline('POINT(0 0)', 'EPSG:4326');
SELECT ST_TransformPipeline('POINT(0 0)', 'UTM zone 31N');
SELECT ST_TransformPipeline('POINT(0 0)', 'POINT(0 0)');
SELECT ST_TransformPipeline('POINT(0 0)', 'urn:ogc:def:ellipsoid:EPSG::7030');
SELECT ST_InverseTransformPipeline('POINT(0 0)', '+proj=affine +s11=0 +s22=0');

-- A changed row is heeded at once, also for the systems that do without PROJ.
BEGIN;
SELECT round(ST_X(ST_Transform(ST_Point(90, 0, 4326), 3857)));
UPDATE spatial_ref_sys SET srtext = NULL, proj4text = '+proj=webmerc +datum=WGS84 +x_0=1000' WHERE srid = 3857;
SELECT round(ST_X(ST_Transform(ST_Point(90, 0, 4326), 3857)));
ROLLBACK;
SELECT round(ST_X(ST_Transform(ST_Point(90, 0, 4326), 3857)));

-- PROJ's database
SELECT auth_name, auth_srid, srname, left(srtext, 15), ST_AsEWKT(point_sw), ST_AsEWKT(point_ne) FROM postgis_srs('epsg', '4326');
SELECT (SELECT count(*) FROM postgis_srs('EPSG', '1')), (SELECT count(*) FROM postgis_srs_codes('nobody')),
       (SELECT count(*) FROM postgis_srs_search('SRID=4326;POINT EMPTY')), get_proj4_from_srid(1);
SELECT auth_srid FROM postgis_srs_search('SRID=3857;POINT(1000000 6000000)') WHERE auth_srid IN ('3857', '32632', '32633');
