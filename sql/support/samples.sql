-- Awkward values of each type that a function takes, as text. Most functions accept some of the ordinary ones.
CREATE TABLE samples (type regtype, value text COLLATE "C", is_ordinary boolean);

CREATE PROCEDURE add(type regtype, ordinary text[], awkward text[]) LANGUAGE sql BEGIN ATOMIC
  INSERT INTO samples SELECT type, unnest(ordinary), true UNION ALL SELECT type, unnest(awkward), false;
END;

CALL add('geometry', ARRAY[
  'POINT(1 1)', 'POINT ZM(2 3 4 5)', 'LINESTRING(0 0,4 4,8 0)', 'LINESTRING ZM(0 0 0 0,2 1 1 1,3 5 2 3)',
  'LINESTRING(1 1,2 1,2 2,1 1)', 'POLYGON((0 0,9 0,9 9,0 9,0 0),(2 2,2 4,4 4,2 2))', 'MULTIPOINT(0 0,5 1,2 7,5 1)',
  'MULTILINESTRING((0 0,3 0,3 3),(3 3,0 0))', 'MULTIPOLYGON(((0 0,2 0,2 2,0 0)),((2 2,5 2,5 5,2 2)))',
  'GEOMETRYCOLLECTION(POINT(7 7),LINESTRING(0 1,5 1),POLYGON((0 0,3 0,3 3,0 0)))'
], ARRAY[
  -- The other types and dimensions
  'POINT M(1 2 3)', 'LINESTRING M(0 0 1,4 4 2)', 'LINESTRING Z(1 1 0,1 1 5)', 'TRIANGLE((0 0,4 0,0 4,0 0))',
  'POLYGON Z((0 0 0,4 0 0,4 0 4,0 0 0))', 'MULTIPOINT ZM(0 0 1 1,1 1 2 2)', 'POLYGON M((0 0 1,4 0 2,4 4 3,0 0 4))',
  'TIN Z(((0 0 0,0 1 0,1 0 0,0 0 0)),((0 0 0,1 0 0,0 0 1,0 0 0)),((0 0 0,0 0 1,0 1 0,0 0 0)),((1 0 0,0 1 0,0 0 1,1 0 0)))',
  'POLYHEDRALSURFACE(((0 0,1 0,1 1,0 1,0 0)),((1 0,2 0,2 1,1 1,1 0)))',
  'GEOMETRYCOLLECTION(TIN(((0 0,1 0,0 1,0 0))),GEOMETRYCOLLECTION(MULTIPOINT(1 1),TRIANGLE((0 0,4 0,0 4,0 0))))',
  repeat('GEOMETRYCOLLECTION(', 199) || 'POINT(1 1)' || repeat(')', 199),
  -- Long enough to carry a segment tree
  ST_AsText(ST_Segmentize('POLYGON((0 0,9 0,9 9,0 0))'::geometry, 0.4)),
  'LINESTRING(' || repeat('1 1,', 70) || '1 1)', 'LINESTRING(' || repeat('0 0,1 2,', 35) || 'NaN 1)',
  -- Reference systems
  'SRID=4326;POINT(2 48)', 'SRID=4326;POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90))', 'SRID=3857;POINT(1e30 0)',
  'SRID=999999;POINT(1 1)', 'POINT(0 90)', 'LINESTRING(0 0,180 0)', 'POLYGON((0 80,120 80,-120 80,0 80))',
  -- Empties
  'POINT EMPTY', 'LINESTRING EMPTY', 'POLYGON EMPTY', 'MULTIPOINT EMPTY', 'MULTILINESTRING EMPTY', 'MULTIPOLYGON EMPTY',
  'GEOMETRYCOLLECTION EMPTY', 'TRIANGLE EMPTY', 'TIN EMPTY', 'POLYHEDRALSURFACE Z EMPTY', 'POINT ZM EMPTY',
  'LINESTRING ZM EMPTY', 'MULTIPOINT(EMPTY)', 'MULTIPOINT(EMPTY,1 1)', 'MULTILINESTRING(EMPTY)',
  'MULTILINESTRING ZM(EMPTY,(0 0 0 0,1 1 1 1),EMPTY)', 'MULTIPOLYGON(EMPTY)', 'MULTIPOLYGON(EMPTY,((0 0,2 0,2 2,0 0)))',
  'TIN Z(EMPTY,((0 0 0,1 0 0,0 1 1,0 0 0)))', 'POLYHEDRALSURFACE(((0 0,1 0,0 1,0 0)),EMPTY)',
  'GEOMETRYCOLLECTION(POINT EMPTY,GEOMETRYCOLLECTION(POLYGON EMPTY))', 'GEOMETRYCOLLECTION(POLYGON EMPTY,POINT(1 1))',
  'GEOMETRYCOLLECTION(POINT EMPTY,LINESTRING EMPTY,LINESTRING(0 0,2 2))',
  -- Not finite
  'POINT(NaN 1)', 'POINT(Infinity -Infinity)', 'POINT ZM(1 1 NaN Infinity)', 'LINESTRING(0 0,NaN NaN,2 2)',
  'LINESTRING(-Infinity 0,Infinity 1)', 'LINESTRING ZM(0 0 NaN NaN,1 1 Infinity 1,2 0 0 Infinity)',
  'POLYGON((0 0,4 0,NaN 4,0 0))', 'POLYGON((0 0,Infinity 0,4 Infinity,0 0))', 'MULTIPOINT(0 0,1 NaN,Infinity 2)',
  'TIN Z(((0 0 0,1 0 NaN,0 1 Infinity,0 0 0)))',
  -- Extreme
  'POINT(1.7e308 -1.7e308)', 'LINESTRING ZM(-1.7e308 -1.7e308 -1.7e308 -1.7e308,1.7e308 1.7e308 1.7e308 1.7e308)',
  'POLYGON((-1.7e308 -1.7e308,1.7e308 -1.7e308,0 1.7e308,-1.7e308 -1.7e308))', 'POLYGON((0 0,1e300 0,1e300 1e300,0 0))',
  'MULTIPOINT(0 0,1e300 1,-1e300 1e-300,5e-324 1e300)', 'POLYGON((0 0,5e-324 0,5e-324 5e-324,0 0))',
  'LINESTRING(0 0,1e-300 1e-300,1e-300 0)', 'POLYGON((0 0,1e15 0,1e15 1e-15,0 0))',
  'POLYGON((1e16 1e16,10000000000000002 1e16,1e16 10000000000000002,1e16 1e16))',
  'TIN Z(((0 0 0,1e300 0 1e300,0 1e300 -1e300,0 0 0)))',
  -- Curves
  'CIRCULARSTRING(0 0,1 1,2 0)', 'CIRCULARSTRING ZM(0 0 0 0,4 0 1 1,0 0 2 2)', 'CIRCULARSTRING(0 0,3 3,1 1,1 1,1 1)',
  'COMPOUNDCURVE(CIRCULARSTRING EMPTY,(-1 0,0 0),CIRCULARSTRING(0 0,1 1,2 0))', 'MULTICURVE(EMPTY,CIRCULARSTRING(4 0,5 1,6 0))',
  'CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,4 4,8 0),(8 0,0 0)),CIRCULARSTRING(2 1,3 1,2 1))',
  'MULTISURFACE(CURVEPOLYGON(EMPTY,(0 0,1 0,1 1,0 0)),TIN(((5 5,6 5,5 6,5 5))))', 'CIRCULARSTRING EMPTY', 'CURVEPOLYGON Z EMPTY',
  'CIRCULARSTRING(0 0,NaN 1,2 0)', 'CURVEPOLYGON(CIRCULARSTRING(0 0,1e300 1e300,0 0))', 'CIRCULARSTRING(-1 0,0 5e-324,1 0)',
  -- Malformed: an open ring with a hole of one point, a line of one point, an open triangle, and a curved ring with a
  -- gap and an even number of points
  '010300000002000000040000000000000000000000000000000000000000000000000010400000000000000000000000000000104000000000000010400000000000000000000000000000104001000000000000000000F03F000000000000F03F',
  '010200000001000000000000000000F03F0000000000000040',
  '0110000000010000000111000000010000000400000000000000000000000000000000000000000000000000104000000000000000000000000000001040000000000000104000000000000000000000000000001040',
  '010A0000000100000001090000000200000001080000000400000000000000000000000000000000000000000000000000F03F000000000000F03F000000000000004000000000000000000000000000000840000000000000000001020000000100000000000000000014400000000000001440',
  -- Invalid or collapsed
  'LINESTRING(1 1,1 1)', 'LINESTRING(0 0,4 4,0 0,4 4)', 'POLYGON((1 1,1 1,1 1,1 1))', 'POLYGON((0 0,2 2,4 4,0 0))',
  'POLYGON((0 0,4 4,4 0,0 4,0 0))', 'POLYGON((0 0,4 0,8 0,4 0,4 4,0 0))', 'TRIANGLE((0 0,0 0,0 0,0 0))',
  'POLYGON((0 0,1 0,1 1,0 0),(5 5,9 5,9 9,5 5))', 'POLYGON((0 0,4 0,4 4,0 0),(0 0,4 0,4 4,0 0))',
  'MULTIPOLYGON(((0 0,4 0,4 4,0 0)),((0 0,4 0,4 4,0 0)),((1 0,5 0,5 4,1 0)))',
  'POLYHEDRALSURFACE Z(((0 0 0,1 0 0,1 1 7,0 1 0,0 0 0)),((0 0 0,1 1 1,2 2 2,0 0 0)))']);

-- The one name finds both a table and its column.
CREATE TABLE geom AS SELECT value::geometry AS geom FROM samples;
ANALYZE geom;

CALL add('float8', '{0.5,1,3}', '{0,-0,-1,0.1,1e-9,1e9,5e-324,1e-300,1e300,1.7e308,-1.7e308,NaN,Infinity,-Infinity}');
CALL add('integer', '{0,1,2,3}', '{-1,-2,5,8,31,32,64,256,3857,4326,1000000,2147483647,-2147483647,-2147483648}');
CALL add('smallint', '{1}', '{0,-32768}');
CALL add('bigint', '{1}', '{0,-9223372036854775808}');
CALL add('boolean', '{true,false}', '{}');
CALL add('oid', '{0}', '{4294967295}');
CALL add('regclass', '{pg_class}', '{0}');
CALL add('name', '{geometry}', '{""}');
CALL add('varchar', '{geom,point}', ARRAY['', 'sweep', '''"; --', repeat('x', 100)]);
CALL add('box2d', '{"BOX(0 0,5 5)"}', ARRAY['BOX(1 1,1 1)', 'BOX(0 0,5e-324 5e-324)', 'BOX(0 0,9 0)',
  'BOX(-1.7e308 -1.7e308,1.7e308 1.7e308)', 'BOX(-Infinity 0,Infinity 1)', 'BOX(NaN 0,1 NaN)']);
CALL add('box3d', '{"BOX3D(0 0 0,5 5 5)"}', ARRAY['BOX3D(1 1 1,1 1 1)', 'BOX3D(0 0 0,0 1 1)',
  'BOX3D(-1.7e308 -1.7e308 -1.7e308,1.7e308 1.7e308 1.7e308)', 'BOX3D(0 0 -Infinity,1 Infinity 1)', 'BOX3D(NaN 0 0,1 1 NaN)']);
CALL add('point', '{"(1,2)"}', '{"(NaN,Infinity)","(NaN,NaN)"}');
CALL add('path', '{"[(0,0),(1,1)]"}', '{"[(0,0)]","((0,0))","((0,0),(1,1))","[(NaN,0),(1e308,Infinity)]"}');
CALL add('polygon', '{"((0,0),(1,0),(1,1))"}', '{"((0,0))","((0,0),(1,1))","((NaN,0),(1,0),(1,Infinity))"}');
CALL add('spheroid', ARRAY['SPHEROID["WGS 84",6378137,298.257223563]'], ARRAY['SPHEROID["",1,0]', 'SPHEROID["",0,1]',
  'SPHEROID["",1.7e308,1.0000001]', 'SPHEROID["",5e-324,1e308]', 'SPHEROID["",NaN,-1]']);
CALL add('json', ARRAY['{"type":"Point","coordinates":[1,2]}'], ARRAY['null', '[]', '{}', '{"type":"Polygon"}',
  '{"type":"FeatureCollection","features":[{"type":"Feature","id":[],"properties":{"a":1e999},"geometry":null},7]}',
  '{"type":"Polygon","coordinates":[[]]}', '{"type":"Point","coordinates":[1e999,2]}',
  '{"type":"MultiPoint","coordinates":[[],[1,2,3,4,5]]}', '{"type":"GeometryCollection","geometries":[null]}',
  repeat('[', 2000) || repeat(']', 2000)]);
CALL add('text', ARRAY['', 'geom', 'POINT(1 1)', 'NDR', 'T********', 'EPSG:4326'], ARRAY[
  ' ', 'é𝄞', '<&"''>\%s', repeat('(', 5000), repeat('z', 300), 'u09tvw', '_p~iF~ps|U_ulLnnqC', '212101212', 'id', '1.1',
  'SRID=4326;POINT(1 1)', 'POINT EMPTY', 'POINT(NaN 1)',
  'MULTILINESTRING((0 0,1 0,1 1,0 0))', 'POINT(', 'POINT(1e999 0)', 'LINESTRING(0 0)', 'POLYGON((0 0,1 1))', 'SRID=-2147483649;POINT(0 0)', '0101',
  'quad_segs=2147483647', 'quad_segs=-1 endcap=flat', 'join=mitre mitre_limit=1e308', 'mitre_limit=NaN', 'side=left', '=',
  'method=structure keepcollapsed=true', 'fill=red', 'single', '+proj=merc', '+proj=merc +a=0', 'GEOGCS[]']);
CALL add('text', '{}', ARRAY['<Point><coordinates>1,2</coordinates></Point>', '<Point id="a" href="#a"/>', 'D M.MM']);
CALL add('bytea', '{}', ARRAY['\x02000202020808']);
CALL add('cstring', '{xy,"POINT(1 1)"}', '{"",zm,xx,q,"BOX(0 0,1 1)","BOX3D(0 0 0,1 1 1)",BOX(,point,4326,-1,99999999999}');
CALL add('cstring', '{}', ARRAY['SPHEROID["",1,300]', 'SPHEROID["', 'SPHEROID["",1e999,']);
CALL add('bytea', '{}', ARRAY['', '\x01', '\x0102000000ffffffff', '\x0107000000ffffff7f', '\x01ffffffff',
  '\x01030000000100000000000000', '\x010200000001000000' || repeat('00', 16)]);

-- The rest are made from those.
INSERT INTO samples
  SELECT 'bytea'::regtype, ST_AsEWKB(value::geometry)::text, is_ordinary FROM samples WHERE type = 'geometry'::regtype
  UNION ALL SELECT 'text', value, false FROM samples WHERE type IN ('geometry'::regtype, 'json') AND is_ordinary
  UNION ALL SELECT 'text', srtext, false FROM spatial_ref_sys WHERE srid = 3857
  UNION ALL SELECT 'jsonb', value, is_ordinary FROM samples WHERE type = 'json'::regtype
  UNION ALL SELECT 'geography', value, is_ordinary FROM samples WHERE type = 'geometry'::regtype
  UNION ALL SELECT twin, value, is_ordinary
            FROM samples, unnest('{spatial_waypoint,spatial_planar_origin,spatial_planar_waypoint}'::regtype[]) AS twin
            WHERE type = 'geometry'::regtype
  UNION ALL SELECT 'spatial_ref_sys', system::text, true FROM spatial_ref_sys system WHERE srid = 4326
  UNION ALL SELECT 'feature', format('(-1,"%s",é,NaN,"{""a"":[1e400]}")', value), is_ordinary
            FROM samples WHERE type = 'geometry'::regtype
  UNION ALL SELECT 'annotation_text', ST_AnnotationText('Rome', value::geometry, value::geometry)::text, is_ordinary
            FROM samples WHERE type = 'geometry'::regtype
  UNION ALL SELECT 'annotation_text', annotation::text, false
            FROM samples, unnest(ARRAY['POINT(1 1)', 'LINESTRING(0 0,9 9)']::geometry[]) AS place, LATERAL (VALUES
              (ST_AnnotationText('Rome', place, font_size => value::float8)),
              (ST_AnnotationText(E'\n', place, stroke_width => value::float8)),
              (ST_AnnotationText('Rome', place, rotation => value::float8))) AS a(annotation)
            WHERE type = 'float8'::regtype;
INSERT INTO samples SELECT DISTINCT type, NULL, false FROM samples;
INSERT INTO samples
  SELECT typarray, list::text, is_ordinary
  FROM samples JOIN pg_type ON oid = type,
       LATERAL (SELECT min(value) FROM samples other WHERE other.type = samples.type AND is_ordinary) AS plain(first),
       LATERAL (VALUES (ARRAY[value]), (ARRAY[first, value, value])) AS lists(list)
  UNION ALL
  SELECT DISTINCT typarray, unnest(ARRAY['{}', '{{NULL},{NULL}}', NULL]), false FROM samples JOIN pg_type ON oid = type;
-- Arrays of geometries are written with colons.
UPDATE samples SET value = '{' || array_to_string(ARRAY(
    SELECT coalesce('"' || element || '"', 'NULL') FROM unnest(value::text[]) AS element), typdelim::text) || '}'
  FROM pg_type WHERE oid = type AND typcategory = 'A' AND typdelim <> ',' AND value IS NOT NULL;
