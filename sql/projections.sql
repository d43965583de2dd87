-- Each projection of Annex B, written in the standard's text form, against cs2cs given the same as a PROJ string.
\pset format unaligned
\pset tuples_only on

CREATE TEMP TABLE cases (name text, parameters json, options text, cs2cs text);
INSERT INTO cases VALUES
  ('Cassini', '{"latitude_of_origin": 52, "central_meridian": 13, "false_easting": 40000, "false_northing": 10000}',
   '+lat_0=52 +lon_0=13 +x_0=40000 +y_0=10000'),
  ('Gauss-Kruger', '{"latitude_of_origin": 0, "central_meridian": 9, "scale_factor": 1, "false_easting": 3500000}',
   '+lon_0=9 +x_0=3500000'),
  ('Mercator', '{"central_meridian": 5, "scale_factor": 0.997}', '+lon_0=5 +k=0.997'),
  ('Oblique Mercator (Hotine)', '{"latitude_of_center": 57, "longitude_of_center": 12, "azimuth": 33, "scale_factor": 0.9999}',
   '+no_uoff +lat_0=57 +lonc=12 +alpha=33 +k=0.9999'),
  ('Transverse Mercator', '{"latitude_of_origin": 49, "central_meridian": 8, "scale_factor": 0.9996}',
   '+lat_0=49 +lon_0=8 +k=0.9996'),
  ('Albers conic equal-area',
   '{"standard_parallel_1": 43, "standard_parallel_2": 62, "latitude_of_center": 30, "longitude_of_center": 10}',
   '+lat_1=43 +lat_2=62 +lat_0=30 +lon_0=10'),
  ('Lambert conformal conic',
   '{"standard_parallel_1": 35, "standard_parallel_2": 65, "latitude_of_origin": 52, "central_meridian": 10}',
   '+lat_1=35 +lat_2=65 +lat_0=52 +lon_0=10'),
  ('Polar Stereographic', '{"latitude_of_origin": 90, "central_meridian": -45, "scale_factor": 0.994}',
   '+lat_0=90 +lon_0=-45 +k=0.994'),
  ('Stereographic', '{"latitude_of_origin": 52, "central_meridian": 5, "scale_factor": 0.9999}',
   '+lat_0=52 +lon_0=5 +k=0.9999');

SELECT string_agg(format('echo 11 60 | cs2cs -f %%.6f +proj=longlat +ellps=GRS80 +to +proj=%s +ellps=GRS80 %s',
                         proj_name, options), '; ' ORDER BY name) AS commands
FROM cases JOIN srs_projections USING (name) \gset
\set answers `:commands`
UPDATE cases SET cs2cs = (string_to_array(:'answers', E'\n'))[(SELECT count(*) FROM cases c WHERE c.name <= cases.name)];

\set base 'GEOGCS["g",DATUM["d",ELLIPSOID["GRS 1980",6378137,298.257222101]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]'
-- Under the annex's name for it, and under the one that .prj files use.
SELECT name, spelling, abs(ours[1]::float8 - theirs[1]::float8) < 1e-5 AND abs(ours[2]::float8 - theirs[2]::float8) < 1e-5
FROM srs_projections LEFT JOIN cases USING (name), unnest(ARRAY[name, wkt_name]) WITH ORDINALITY s (spelling, n),
  format('PROJCS["p",%s,PROJECTION["%s"],%s,UNIT["Metre",1]]', :'base', spelling,
         (SELECT string_agg(format('PARAMETER["%s",%s]', key, value), ',') FROM json_each_text(parameters))) wkt,
  regexp_match(ST_AsText(ST_Transform('POINT(11 60)'::geometry, :'base', wkt)), '\((.*) (.*)\)') ours,
  regexp_split_to_array(cs2cs, '\s') theirs
ORDER BY name, n;

-- The parameters pick the variant, as the PROJ string beside them says.
SELECT name, ST_Distance(ST_Transform(p, :'base', wkt), ST_Transform(p, :'base', '+ellps=GRS80 +proj=' || options)) < 1e-5
FROM (VALUES
  ('Mercator', '{"standard_parallel_1": 40}'::json, 'merc +lat_ts=40'),
  ('Lambert conformal conic', '{"latitude_of_origin": 52, "scale_factor": 0.99}', 'lcc +lat_0=52 +lat_1=52 +k_0=0.99'),
  ('Oblique Mercator (Hotine)', '{"latitude_of_center": 50, "scale_factor": 1, "latitude_of_point_1": 40,
     "longitude_of_point_1": 1, "latitude_of_point_2": 62, "longitude_of_point_2": 20}',
   'omerc +lat_0=50 +lat_1=40 +lon_1=1 +lat_2=62 +lon_2=20')) variants (name, parameters, options),
  ST_Point(11, 60) p,
  format('PROJCS["p",%s,PROJECTION["%s"],%s,UNIT["Metre",1]]', :'base', name,
         (SELECT string_agg(format('PARAMETER["%s",%s]', key, value), ',') FROM json_each_text(parameters))) wkt;

SELECT ST_Transform(ST_Point(11, 60), :'base', format('PROJCS["p",%s,PROJECTION["Flat"],UNIT["Metre",1]]', :'base'));
