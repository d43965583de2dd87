-- Two squares that share a side at 180 degrees, under either name for it.
SELECT ST_Relate(a, b), ST_Relationship(a, b), ST_Touches(a, b), ST_Overlaps(a, b), ST_Coincident(a, b),
       ST_Disjoint(a, b), ST_Relate(a, b, 'F***1****')
FROM CAST('POLYGON((170 -5,180 -5,180 5,170 5,170 -5))' AS geography) a,
     CAST('POLYGON((-180 -5,-170 -5,-170 5,-180 5,-180 -5))' AS geography) b \gx

-- Each matrix, beside what the same degrees give on the plane.
SELECT what, ST_Relate(a::geography, b::geography) AS globe, ST_Relate(a::geometry, b::geometry) AS plane
FROM (VALUES
  ('a pole has every longitude', 'POINT(10 90)', 'POINT(-70 90)'),
  ('lines cross at a pole', 'LINESTRING(0 80,180 80)', 'LINESTRING(90 80,-90 80)'),
  ('lines share part of a meridian', 'LINESTRING(20.1 0,20.1 10)', 'LINESTRING(20.1 2,20.1 15)'),
  ('a parallel is no great circle', 'LINESTRING(-60 50,60 50)', 'POINT(0 50)'),
  ('the equator has no ends', 'LINESTRING(-180 0,-60 0,60 0,180 0)', 'POINT(180 0)'),
  ('a cap holds its pole', 'POLYGON((0 -80,120 -80,-120 -80,0 -80))', 'POINT(0 -90)'),
  ('two halves leave nothing outside', 'POLYGON((0 0,120 0,-120 0,0 0))', 'POLYGON((0 0,-120 0,120 0,0 0))'),
  ('the world has no boundary',
   'GEOMETRYCOLLECTION(POLYGON((0 0,120 0,-120 0,0 0)),POLYGON((0 0,-120 0,120 0,0 0)))', 'POINT(60 0)'),
  ('a seam is interior',
   'GEOMETRYCOLLECTION(POLYGON((170 -5,180 -5,180 5,170 -5)),POLYGON((-180 -5,-170 0,-180 5,-180 -5)))',
   'LINESTRING(180 -1,180 1)'),
  ('nearly half a turn', 'LINESTRING(30 10,-150 -9.9999999999)', 'POINT(30 45)'),
  ('empty', 'POINT EMPTY', 'LINESTRING(0 0,1 1)')) AS cases (what, a, b);

-- An edge between opposite points has no course.
SELECT ST_Touches('LINESTRING(0 0,180 0)'::geography, 'POINT(90 0)');
SELECT ST_Contains('LINESTRING(0 0,180 0)'::geography, 'LINESTRING(80 0,90 0)');
SELECT ST_Relate('SRID=4269;POINT(0 0)'::geography, 'POINT(0 0)'::geography);

-- Untyped literals, text and bytea are geometry, unless the other argument is a geography.
SELECT ST_Equals('POINT(0 90)', 'POINT(9 90)') AS literals,
       ST_Equals('POINT(0 90)'::geometry::bytea, 'POINT(9 90)'::geometry::bytea) AS bytes,
       ST_Equals('POINT(0 90)', 'POINT(9 90)'::geography) AS second,
       ST_Equals('POINT(0 90)'::geography, 'POINT(9 90)'::geometry) AS mixed,
       ST_Relate('POINT(0 90)'::geography, 'POINT(9 90)'::geometry, '0********') AS mixed_pattern,
       ST_Relate('POINT(0 90)'::geography, 'POINT(9 90)', '0********') AS literal_pattern,
       ST_IsSimple('MULTIPOINT(0 90,9 90)') AS planar;

-- Validity
SELECT what, ST_IsValidReason(g::geography) AS globe, ST_IsValid(g::geometry) AS plane
FROM (VALUES
  ('a cap', 'POLYGON((0 80,120 80,-120 80,0 80))'),
  ('a cap with a hole', 'POLYGON((0 60,120 60,-120 60,0 60),(0 85,120 85,-120 85,0 85))'),
  ('a band', 'POLYGON((0 -20,120 -20,-120 -20,0 -20),(0 20,120 20,-120 20,0 20))'),
  ('nested caps', 'MULTIPOLYGON(((0 60,120 60,-120 60,0 60)),((0 85,120 85,-120 85,0 85)))'),
  ('a crossing at 180', 'POLYGON((170 0,-170 0,180 5,180 -5,170 0))'),
  ('one pole twice', 'POLYGON((0 80,0 90,90 90,0 80))'),
  ('a touch at the pole', 'POLYGON((0 90,0 80,20 80,20 90,90 90,90 80,110 80,0 90))'),
  ('patches', 'TIN(((170 0,180 0,180 5,170 0)),((-180 0,-170 0,-180 5,-180 0)))'),
  ('overlapping patches', 'TIN(((170 0,-175 0,180 5,170 0)),((-180 0,-170 0,-180 5,-180 0)))')) AS cases (what, g);
SELECT ST_IsValidReason(ST_GeomFromGeoJSON('{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,1]]]}')::geography);
SELECT valid, reason, ST_AsEWKT(location)
FROM ST_IsValidDetail('POLYGON((170 0,-170 0,180 5,180 -5,170 0))'::geography);
SELECT ST_IsValid(g), ST_IsValid(g, 1), ST_IsValidReason(g, 1)
FROM CAST('POLYGON((180 0,-170 0,180 20,170 0,180 0,178 5,-178 5,180 0))' AS geography) g;
SELECT ST_IsSimple(g), ST_IsRing(g) FROM CAST('LINESTRING(-180 0,-60 0,60 0,180 0)' AS geography) g;
SELECT ST_IsSimple('GEOMETRYCOLLECTION(LINESTRING(0 80,180 80),POINT(5 90))'::geography) AS over_the_pole,
       ST_IsSimple('GEOMETRYCOLLECTION(LINESTRING(0 80,0 90),LINESTRING(90 90,90 80))'::geography) AS end_to_end;

-- Each kind of index finds the rows that a full scan does.
CREATE TABLE cells AS
SELECT ST_MakeEnvelope(x, y, x + 20, y + 20)::geography AS g FROM generate_series(-180, 160, 20) x, generate_series(-90, 70, 20) y
UNION ALL VALUES ('POINT EMPTY'::geography), ('POINT(180 0)'), ('LINESTRING(175 0,-175 0)');
CREATE FUNCTION found(test text, query geography, OUT rows bigint, OUT by_index boolean) LANGUAGE plpgsql AS $$
DECLARE
  statement CONSTANT text := format('SELECT count(*) FROM cells WHERE %s(g, %L::geography)', test, query);
  plan text;
BEGIN
  EXECUTE statement INTO rows;
  EXECUTE 'EXPLAIN (FORMAT json) ' || statement INTO plan;
  by_index := plan LIKE '%Index Cond%';
END $$;
CREATE VIEW searches AS
SELECT n, test, found.* FROM (VALUES
  (1, 'ST_Equals', 'POINT(-180 0)'::geography), (2, 'ST_Equals', 'POLYGON EMPTY'),
  (3, 'ST_Equals', 'LINESTRING(-175 0,180 0,175 0)'), (4, 'ST_Touches', 'POINT(7 90)'),
  (5, 'ST_Crosses', 'LINESTRING(170 0,-170 0)'), (6, 'ST_Overlaps', 'POLYGON((170 -5,-170 -5,-170 5,170 5,170 -5))'),
  (7, 'ST_Contains', 'POINT(-178 0)'), (8, 'ST_Within', 'POLYGON((170 -5,-170 -5,-170 5,170 5,170 -5))'),
  (9, 'ST_ContainsProperly', 'POINT(180 0)'), (10, 'ST_Coincident', 'LINESTRING(180 5,180 15)')
) AS questions (n, test, query), found(test, query);
CREATE TABLE scanned AS TABLE searches;
TABLE scanned;
SET enable_seqscan = off;
CREATE VIEW agreeing AS
SELECT count(*) FROM searches JOIN scanned USING (n, rows) WHERE searches.by_index;
CREATE INDEX cells_index ON cells USING gist (g);
TABLE agreeing;
DROP INDEX cells_index;
CREATE INDEX cells_index ON cells USING spgist (g);
TABLE agreeing;
DROP INDEX cells_index;
CREATE INDEX cells_index ON cells USING brin (g);
TABLE agreeing;
RESET enable_seqscan;
DROP VIEW agreeing, searches;
DROP FUNCTION found;
DROP TABLE cells, scanned;
