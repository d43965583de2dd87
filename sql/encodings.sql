-- The engine works in UTF-8, whatever the database's encoding.
\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse
\set home :DBNAME
CREATE DATABASE regress_euc ENCODING 'EUC_JP' LOCALE 'C' TEMPLATE template0;
\c regress_euc
SET client_encoding = 'UTF8';
CREATE EXTENSION spatial;

SELECT name FROM srs_datums WHERE name ~ 'Ivoire';
CREATE TABLE named AS SELECT 'POINT(1 1)'::geometry AS geom, '東京' AS 名, '{"区": "港"}'::jsonb AS more;
SELECT ST_AsGeoJSON(named) FROM named;
SELECT id, properties FROM ST_FeaturesFromGeoJSON((SELECT ST_AsFeatureCollection(named, '', 9, '名') FROM named));
SELECT ST_FeaturesFromGeoJSON('{"type":"Feature","id":"\ud83d\ude00","geometry":null}');
SELECT position(convert_to(word, 'UTF8') IN tile) > 0
FROM (SELECT ST_AsMVT(named, '層') AS tile FROM named) t, unnest('{層,名,東京,区,港}'::text[]) word;
SELECT ST_AsSVGMap(geom, 名) LIKE '%>東京<%', ST_AsSVGMap(geom, ST_AnnotationText(名, geom)) LIKE '%>東京<%' FROM named;
SELECT 'SPHEROID["楕円体",1,0]'::spheroid;
SELECT name, parameters FROM ST_DescribeSRS('PROJCS["平面",GEOGCS["g",DATUM["d",ELLIPSOID["e",1,0]],PRIMEM["p",0],
  UNIT["u",1]],PROJECTION["x"],PARAMETER["縮尺",1e3],UNIT["m",1]]');
SELECT ST_GeomFromText('POINT(点)');

\c :home
DROP DATABASE regress_euc;
