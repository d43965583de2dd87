\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse
CREATE FUNCTION pg_temp.outcome(reader text, document text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
  RETURN ST_AsEWKT(CASE reader WHEN 'GML' THEN ST_GeomFromGML(document) ELSE ST_GeomFromKML(document) END, 6);
EXCEPTION WHEN OTHERS THEN RETURN SQLSTATE || ' ' || SQLERRM;
END $$;
CREATE FUNCTION pg_temp.gml(VARIADIC documents text[]) RETURNS SETOF text
  BEGIN ATOMIC SELECT pg_temp.outcome('GML', d) FROM unnest(documents) d; END;
CREATE FUNCTION pg_temp.kml(VARIADIC documents text[]) RETURNS SETOF text
  BEGIN ATOMIC SELECT pg_temp.outcome('KML', d) FROM unnest(documents) d; END;
\set ring '<LinearRing><posList>0 0 4 0 4 4 0 0</posList></LinearRing>'
\set face '<exterior>' :ring '</exterior>'

-- Names of systems, and their order of axes
SELECT name, pg_temp.gml(format('<Point srsName="%s"><pos>1 2</pos></Point>', name)) FROM unnest(ARRAY[
  'EPSG:4326', 'epsg:4326', ' 4326 ', '', 'http://www.opengis.net/gml/srs/epsg.xml#4326', 'CRS:84',
  'urn:ogc:def:crs:OGC:1.3:CRS84', 'http://www.opengis.net/def/crs/OGC/1.3/CRS84', 'urn:ogc:def:crs:EPSG::4326',
  'urn:ogc:def:crs:EPSG:4326', 'urn:x-ogc:def:crs:EPSG:6.6:4326', 'urn:EPSG:geographicCRS:4326',
  'http://www.opengis.net/def/crs/EPSG/0/4258', 'https://www.opengis.net/def/crs/EPSG/0/3035',
  'urn:ogc:def:crs:EPSG::31467', 'urn:ogc:def:crs:EPSG::27700', 'urn:ogc:def:crs:EPSG::3031', 'urn:ogc:def:crs:EPSG::32661',
  'osgb:BNG', 'urn:ogc:def:crs:OGC:2:84', 'urn:opengis:crs:EPSG::4326', 'http://www.opengis.net/def/crs/EPSG/0/4258/',
  'ESRI:54009', 'urn:adv:crs:ETRS89_UTM32', 'EPSG:99999', 'EPSG:4326x', 'SDO:8307']) name;
SELECT name, pg_temp.gml(format('<LineString srsName="%s"><posList>1 2 3 4 5 6</posList></LineString>', name)) FROM unnest(ARRAY[
  'EPSG:4979', 'EPSG:7415', 'EPSG:25832+5783', 'urn:ogc:def:crs,crs:EPSG::4258,crs:EPSG::5783',
  'urn:adv:crs:ETRS89_UTM33*DE_DHHN92_NH',
  'http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/4258&amp;2=http://www.opengis.net/def/crs/EPSG/0/5783']) name;
SELECT ST_AsEWKT(ST_GeomFromGML(format('<Point srsName="%s"><pos>1 2</pos></Point>', name), 3857))
FROM unnest('{"",SDO:8307,urn:ogc:def:crs:EPSG::4326}'::text[]) name;
BEGIN;
INSERT INTO spatial_ref_sys VALUES (900001, 'town', 7, NULL, '+proj=longlat +ellps=GRS80');
SELECT pg_temp.gml('<Point srsName="urn:ogc:def:crs:town::7"><pos>1 2</pos></Point>');
ROLLBACK;
SELECT ST_AsEWKT(ST_GeomFromGML(ST_AsGML(3, 'POINT(13 52)'::geography, 15, 1)));
-- A member in another system, and a feature's envelope as the default
SELECT pg_temp.gml(
  '<MultiPoint srsName="EPSG:3857"><pointMember><Point><pos>5 6</pos></Point></pointMember>
   <pointMember><Point srsName="urn:ogc:def:crs:EPSG::4326"><pos>0 1</pos></Point></pointMember></MultiPoint>',
  '<Road><boundedBy><Envelope srsName="EPSG:2056" srsDimension="3"/></boundedBy>
   <axis><LineString><posList>1 2 3 4 5 6</posList></LineString></axis></Road>');

-- Segments and rings where curves belong
SELECT pg_temp.gml(
  '<Arc><posList>0 0 1 1 2 0</posList></Arc>', '<MultiCurve><curveMember>' || :'ring' || '</curveMember></MultiCurve>',
  '<Ring><curveMember><Arc><posList>0 0 1 1 2 0</posList></Arc></curveMember>
   <curveMember><LineStringSegment><posList>2 0 0 0</posList></LineStringSegment></curveMember></Ring>');

-- Positions
SELECT pg_temp.gml(
  '<Point><pos> 1e2&#10;+.5&#9;-3. </pos></Point>', '<Point><coord><Y>2</Y><X>1</X></coord></Point>',
  '<LineString><coordinates>1, 2 3 ,4 </coordinates></LineString>',
  '<LineString><coordinates cs=" " ts=",">1 2, 3 4,</coordinates></LineString>',
  '<LineString><coordinates cs=" " ts="&#10;">1 2 3&#10; 4 5 6</coordinates></LineString>',
  '<LineString><coordinates cs="." ts=";" decimal=",">1,5.2;3.4,25</coordinates></LineString>',
  '<LineString><posList count="2">1 2 3 4 5 6</posList></LineString>',
  '<LineString><posList dimension="3">1 2 3 4 5 6</posList></LineString>',
  '<MultiCurve srsDimension="3"><curveMember><LineString><posList>1 2 3 4 5 6</posList></LineString></curveMember></MultiCurve>',
  '<LineString><pos>1 2 3</pos><pointProperty><Point><pos>4 5</pos></Point></pointProperty></LineString>',
  '<Point><pos>1<!-- c -->0 <![CDATA[2]]></pos></Point>',
  '<?xml version="1.0" encoding="ISO-8859-1"?><Point><name>é</name><pos>1 2</pos></Point>',
  E' \n<?xml version="1.0"?><Point><pos>1 2</pos></Point>',
  '<g:Point xmlns:g="http://www.opengis.net/gml/3.2" xmlns:f="urn:f" f:srsName="x"><f:pos>1 2</f:pos><g:pos>3 4</g:pos></g:Point>',
  '<Point><pos>1,5 2,5</pos></Point>', '<Point><pos>1 1e999</pos></Point>', '<Point><pos>1 2-3</pos></Point>',
  '<Point><pos srsDimension="3">1 2</pos></Point>', '<Point><pos srsDimension="4">1 2 3 4</pos></Point>',
  '<Point><pos>1 2</pos><pos>3 4</pos></Point>', '<Point><coord><X>1</X></coord></Point>',
  '<LineString><posList>1 2 3 4 5 6 7 8 9</posList></LineString>', '<Point><coordinates>1,5,2,5</coordinates></Point>',
  '<Point><coordinates decimal=",">1,5</coordinates></Point>', '<Point>1 2</Point>', '<Point><Pos>1 2</Pos></Point>',
  '<Point><coordinate>1,2</coordinate></Point>', '<Point><pos>1 <b/>2</pos></Point>');

-- Curves
SELECT pg_temp.gml('<Curve srsName="EPSG:3857"><segments>' || segments || '</segments></Curve>') FROM unnest(ARRAY[
  '<LineStringSegment><posList>0 0 1 1</posList></LineStringSegment><GeodesicString><posList>1 1 2 0</posList></GeodesicString>',
  '<Arc><posList>0 0 1 1 2 0</posList></Arc><LineStringSegment><posList>2 0 3 0</posList></LineStringSegment>',
  '<Circle><posList>0 0 1 1 2 0</posList></Circle>', '<Circle><posList>2 0 1 1 0 0</posList></Circle>',
  '<CircleByCenterPoint><pos>0 0</pos><radius uom="km">2</radius></CircleByCenterPoint>',
  '<ArcByCenterPoint><pos>0 0</pos><radius>5</radius><startAngle>0</startAngle><endAngle uom="deg">53.13</endAngle></ArcByCenterPoint>
   <LineStringSegment><posList>3 4 0 0</posList></LineStringSegment>',
  '<CircleByCenterPoint><pos srsName="EPSG:4326">0 0</pos><radius uom="m">2</radius></CircleByCenterPoint>',
  '<Circle><posList>0 0 1 1 2 2</posList></Circle>', '<Arc><posList>0 0 1 1</posList></Arc>',
  '<CubicSpline><posList>0 0 1 1 2 0</posList></CubicSpline>',
  '<LineStringSegment><posList>0 0 1 1</posList></LineStringSegment><LineStringSegment><posList>1 2 2 0</posList></LineStringSegment>']) segments;

-- Surfaces and solids
SELECT pg_temp.gml(
  '<Polygon><interior><LinearRing><posList>2 1 3 1 3 2 2 1</posList></LinearRing></interior>' || :'face' || '</Polygon>',
  '<Polygon><exterior><Ring><curveMember><Curve><segments><Arc><posList>0 0 1 1 2 0</posList></Arc></segments></Curve></curveMember>
   <curveMember><LineString><posList>2 0 0 0</posList></LineString></curveMember></Ring></exterior></Polygon>',
  :'ring', '<Box><coordinates>0,1 2,3</coordinates></Box>',
  format('<Surface><patches><PolygonPatch>%1$s</PolygonPatch></patches></Surface>', :'face'),
  format('<MultiSurface><surfaceMembers><Surface><patches><PolygonPatch>%1$s</PolygonPatch><Triangle>%1$s</Triangle></patches></Surface>
          </surfaceMembers></MultiSurface>', :'face'),
  format('<TriangulatedSurface><patches><Triangle>%1$s</Triangle></patches></TriangulatedSurface>', :'face'),
  format('<Solid><exterior><CompositeSurface><surfaceMember><OrientableSurface orientation="-"><baseSurface><Polygon>%1$s</Polygon>
          </baseSurface></OrientableSurface></surfaceMember></CompositeSurface></exterior></Solid>', :'face'),
  '<Polygon/>', '<MultiSurface><surfaceMember/></MultiSurface>',
  format('<Polygon>%1$s%1$s</Polygon>', :'face'), format('<Polygon><interior>%s</interior></Polygon>', :'ring'),
  format('<Polygon>%s<Interior>%s</Interior></Polygon>', :'face', :'ring'),
  E'<Polygon>\n <exterior>\n  <LinearRing><posList>0 0 1 0 1 1 0 1</posList></LinearRing></exterior></Polygon>',
  '<MultiPoint><pointMember><LineString/></pointMember></MultiPoint>');

-- Links
SELECT pg_temp.gml(
  '<MultiCurve><curveMember><LineString gml:id="a"><pointProperty><Point gml:id="p"><pos>0 0</pos></Point></pointProperty><pos>1 1</pos></LineString></curveMember>
   <curveMember><CompositeCurve><curveMember><OrientableCurve orientation="-"><baseCurve xlink:href="#a"/></OrientableCurve></curveMember>
   <curveMember><LineString><pointProperty xlink:href="#p"/><pos>5 0</pos></LineString></curveMember></CompositeCurve></curveMember></MultiCurve>',
  '<MultiGeometry srsName="EPSG:4326"><geometryMember><Point xlink:href="#p"/></geometryMember><geometryMember>
   <MultiPoint srsName="urn:ogc:def:crs:EPSG::4326"><pointMember><Point id="p"><pos>1 2</pos></Point></pointMember></MultiPoint></geometryMember></MultiGeometry>',
  '<MultiGeometry id="a"><geometryMember xlink:href="#a"/></MultiGeometry>', '<Point id="a" xlink:href="#a"/>',
  '<MultiPoint><pointMember xlink:href="#a"/></MultiPoint>', '<MultiPoint><pointMember xlink:href="other.gml#a"/></MultiPoint>',
  '<MultiPoint id="a"><pointMember id="a" xlink:href="#a"/></MultiPoint>');
-- Each level doubles the one before.
SELECT regexp_replace(pg_temp.gml('<MultiGeometry><geometryMembers><Point id="g0"><pos>1 2</pos></Point>' || string_agg(format(
  '<MultiGeometry id="g%s"><geometryMember href="#g%2$s"/><geometryMember href="#g%2$s"/></MultiGeometry>', n, n - 1), '')
  || '</geometryMembers></MultiGeometry>'), 'column \d+', 'column N') FROM generate_series(1, 60) n;
SELECT pg_temp.gml('<MultiPoint><pointMembers>' || string_agg(format('<Point id="g%s" href="#g%s"/>', n, n + 1), '')
  || '</pointMembers></MultiPoint>') FROM generate_series(1, 600) n;

-- What is not a geometry, or not XML
SELECT pg_temp.gml('', 'POINT(1 2)', '<a/>', '<a><Point/><Point/></a>', '<Point/><Point/>', '<Point><pos>1 2</Point>',
  '<Point><pos>1 2', '<Point><pos>&one; 2</pos></Point>', '<!DOCTYPE Point [<!ENTITY one "1">]><Point><pos>&one; 2</pos></Point>',
  repeat('<a>', 501), repeat('<MultiGeometry><geometryMember>', 201) || repeat('</geometryMember></MultiGeometry>', 201));

-- As editors save it and web pages show it
SELECT DISTINCT pg_temp.gml(format(U&'\FEFF<?xml version="1.0"?>%1$s<LineString>%1$s<name>几 é</name><posList>1\00A02%1$s3 4</posList>%1$s</LineString>%1$s %1$s', ending))
FROM unnest(ARRAY[E'\n', E'\r\n', E'\r']) ending;
SELECT DISTINCT pg_temp.kml(format('<Point>%1$s%1$s <coordinates>x</coordinates></Point>', ending))
FROM unnest(ARRAY[E'\n', E'\r\n', E'\r']) ending;

-- KML
SELECT pg_temp.kml(
  '<kml xmlns="http://www.opengis.net/kml/2.2"><Document><Placemark><name>x</name><LookAt><longitude>9</longitude></LookAt>
   <Point><extrude>1</extrude><coordinates> 1, 2 ,3 </coordinates></Point></Placemark></Document></kml>',
  '<k:LineString xmlns:k="http://earth.google.com/kml/2.1"><k:coordinates>1,2,3 4,5</k:coordinates></k:LineString>',
  '<Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 9,0 9,9</coordinates></LinearRing></outerBoundaryIs><innerBoundaryIs>
   <LinearRing><coordinates>2,1 3,1 3,2</coordinates></LinearRing><LinearRing><coordinates>5,1 6,1 6,2</coordinates></LinearRing></innerBoundaryIs></Polygon>',
  '<MultiGeometry><LineString><coordinates>1,2 3,4</coordinates></LineString><Point><coordinates>1,2</coordinates></Point>
   <MultiGeometry><Point><coordinates>3,4</coordinates></Point></MultiGeometry></MultiGeometry>',
  '<MultiGeometry><Point><coordinates>1,2</coordinates></Point></MultiGeometry>', '<MultiGeometry/>',
  '<gx:Track><when>2020</when><gx:coord>1 2 3</gx:coord><gx:coord>4 5 6</gx:coord></gx:Track>',
  '<Point><coordinates>1 2</coordinates></Point>', '<LineString><coordinates>1,2;3,4</coordinates></LineString>',
  '<MultiGeometry><Model><Location><longitude>1</longitude></Location></Model></MultiGeometry>',
  '<Folder><Placemark><Point/></Placemark><Placemark><Point/></Placemark></Folder>');

-- The parser's memory counts.
SET spatial.work_memory_limit = '4MB';
SELECT regexp_replace(pg_temp.gml('<Point><name>' || repeat('x', n) || '</name></Point>'), 'at line.*: the', 'the')
FROM unnest('{100000,3000000}'::int[]) n;
