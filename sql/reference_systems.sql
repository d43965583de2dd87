\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse

-- The register
SELECT srid, auth_name, auth_srid, split_part(srtext, ',', 1) FROM spatial_ref_sys
WHERE srid IN (3857, 4326, 4978, 4979, 102003, 900913) ORDER BY srid;
SELECT proj4text FROM spatial_ref_sys WHERE srid = 32631;
SELECT proj4text ~ '\+towgs84=-199.87,74.79,246.62' FROM spatial_ref_sys WHERE srid = 2100;

-- Annex B
SELECT count(*), count(*) FILTER (WHERE (ST_DescribeSRS(srid)).kind = 'geographic') FROM srs_datums;
SELECT name, note FROM srs_datums JOIN spatial_ref_sys USING (srid) WHERE auth_name <> 'EPSG';
SELECT metres FROM srs_linear_units WHERE name = 'U.S. Foot';
SELECT radians = radians(1) FROM srs_angular_units WHERE name = 'Decimal Degree';
SELECT * FROM srs_ellipsoids WHERE name = 'Airy';
SELECT * FROM srs_prime_meridians WHERE name IN ('Bogota', 'Paris');

-- ST_DescribeSRS
SELECT kind, count(*) > 200 FROM spatial_ref_sys, ST_DescribeSRS(srtext) WHERE srtext !~ '^[A-Z]+CRS' GROUP BY 1 ORDER BY 1;
SELECT * FROM ST_DescribeSRS(27700);
SELECT * FROM ST_DescribeSRS(4807);
SELECT * FROM ST_DescribeSRS(4978);
SELECT ST_DescribeSRS('GEOGCS["g",DATUM["d",ELLIPSOID["e",6378137,298.3]],PRIMEM["p",0],UNIT["u",0]]');
SELECT ST_DescribeSRS('');
SELECT ST_DescribeSRS(987654);

-- ST_Transform
\set darmstadt '''SRID=4326;POINT(8.641549 49.865556)''::geometry'
SELECT ST_AsEWKT(ST_Transform(:darmstadt, 3035), 0);
SELECT ST_AsEWKT(ST_Transform(ST_Transform(:darmstadt, 3035), 4326), 6);
SELECT ST_AsEWKT(ST_Transform(:darmstadt, 'EPSG:3035'), 0);
SELECT ST_AsEWKT(ST_Transform(:darmstadt, '+init=epsg:3035'), 0);
SELECT ST_AsEWKT(ST_Transform(:darmstadt, to_proj => '+proj=utm +zone=32 +datum=WGS84'), 0);
SELECT ST_AsEWKT(ST_Transform('POINT(500000 0)'::geometry, '+proj=utm +zone=32 +datum=WGS84', 4326), 6);
SELECT ST_AsEWKT(ST_Transform('POINT(500000 0)'::geometry, 'EPSG:32632', 'EPSG:4326'), 6);
SELECT ST_AsEWKT(ST_Transform('SRID=4979;POINT ZM(0 0 10 7)'::geometry, 4978), 3);
SELECT ST_AsEWKT(ST_Transform('SRID=4326;GEOMETRYCOLLECTION(POINT EMPTY,TIN(((0 0,1 0,0 1,0 0))))'::geometry, 3857), 0);
SELECT ST_AsEWKT(ST_Transform('SRID=4326;POINT EMPTY'::geometry, 3857));
SELECT ST_AsEWKT(ST_Transform('SRID=987654;POINT(1 2)'::geometry, 987654));
SELECT ST_Transform('SRID=4326;LINESTRING(0 0,50 100)'::geometry, 3857);
SELECT ST_Transform('SRID=4326;POINT(NaN 1)'::geometry, 3857);
SELECT ST_Transform('POINT(1 2)'::geometry, 3857);
SELECT ST_Transform(:darmstadt, 0);
SELECT ST_Transform(:darmstadt, -2147483648);
SELECT ST_Transform(:darmstadt, 'Amersfoort');
SELECT ST_Transform(:darmstadt, 'EPSG:5703');
SELECT ST_Transform(:darmstadt, '+proj=longlat +ellps=GRS80 +nadgrids=./no-such-grid.gsb');
SELECT ST_Transform(:darmstadt, '+proj=longlat +ellps=GRS80 +geoidgrids=egm96_15.gtx,@../no-such-grid.gtx');
SELECT ST_Transform(:darmstadt, '+proj=longlat +ellps=GRS80 +nadgrids=file:///no-such-grid.gsb');
-- Esri's text for a system on the Paris meridian
SELECT ST_Transform(:darmstadt, 'GEOGCS["GCS_NTF_Paris",DATUM["D_NTF",SPHEROID["Clarke_1880_IGN",6378249.2,293.466021293627]],
  PRIMEM["Paris",2.33722917],UNIT["Grad",0.0157079632679489]]') = ST_SetSRID(ST_Transform(:darmstadt, 4807), 0);

-- More systems than the cache holds
SELECT count(*) FROM generate_series(1, 600) n
WHERE ST_AsText(ST_Transform('POINT(0 0)'::geometry, '+proj=longlat +R=1', '+proj=eqc +R=1 +x_0=' || n)) = format('POINT(%s 0)', n);
