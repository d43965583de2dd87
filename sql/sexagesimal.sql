\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse

SELECT template, ST_AsLatLonText('POINT(-3.2342342 -2.32498)', template) FROM unnest(ARRAY[
  '', 'DDD MM.MMM C', 'C D.DDDD', 'D M S', 'S M D', '%s D %n é']) template;
SELECT point, ST_AsLatLonText(point::geometry), ST_AsLatLonText(point::geometry, 'D M') FROM unnest(ARRAY[
  'POINT(0 0)', 'POINT(-180 90)', 'POINT(181 91)', 'POINT(-302.25 -792.5)', 'POINT(10.99999999 59.9999)']) point;
SELECT ST_AsLatLonText('POINT(1 2)', 'M');
SELECT ST_AsLatLonText('POINT(1 2)', 'D S');
SELECT ST_AsLatLonText('POINT(1 2)', 'D Degrees');
SELECT ST_AsLatLonText('POINT(1 2)', repeat('D', 101));
SELECT ST_AsLatLonText('POINT(Infinity 2)');
SELECT ST_AsLatLonText('POINT EMPTY');
SELECT ST_AsLatLonText('MULTIPOINT(1 2)');
