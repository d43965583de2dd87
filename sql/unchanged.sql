-- An edit with nothing to change gives back its argument, however that is stored.
CREATE TABLE kept (id int, geom geometry, flat geometry GENERATED ALWAYS AS (ST_Force2D(geom)) STORED);
INSERT INTO kept VALUES
  (1, 'POINT(1 2)'),
  (2, (SELECT ST_MakeLine(ST_Point(n, n % 2)) FROM generate_series(1, 50) n)),
  (3, (SELECT ST_MakeLine(ST_Point(n, n % 2)) FROM generate_series(1, 5000) n));
ALTER TABLE kept ALTER geom SET STORAGE extended;
INSERT INTO kept SELECT 4, ST_MakeLine(ST_Point(n % 7, n % 11)) FROM generate_series(1, 5000) n;

SELECT id, bool_and(edited = geom) AS are_the_same, ST_NumGeometries(ST_Collect(edited)) AS edits
FROM kept, LATERAL (VALUES (flat), (ST_SetSRID(geom, 0)), (ST_Segmentize(geom, 99)), (ST_RemoveRepeatedPoints(geom)),
                           (ST_SimplifyVW(geom, 0)), (ST_ForcePolygonCW(geom)), (ST_GeometryN(geom, 1))) AS e(edited)
GROUP BY id ORDER BY id;

-- The result outlives the row that it came from.
CREATE TABLE copied AS SELECT id, ST_Segmentize(geom, 99) AS geom FROM kept;
UPDATE kept SET geom = ST_SetSRID(geom, 0);
UPDATE kept SET geom = 'POINT EMPTY' WHERE id = 4;
VACUUM kept;
SELECT id, ST_NPoints(flat), ST_AsText(ST_EndPoint(flat)) FROM kept ORDER BY id;
DROP TABLE kept;
SELECT id, ST_NPoints(geom), ST_AsText(ST_EndPoint(geom)) FROM copied ORDER BY id;
DROP TABLE copied;

-- What a function leaves unchanged may be the plain form of its argument.
SELECT GeometryType(ST_RemoveRepeatedPoints('CIRCULARSTRING(0 0,1 1,2 0)'::geometry));

-- The other arguments are checked all the same.
SELECT ST_Simplify('POINT(1 2)'::geometry, -1);
SELECT ST_ChaikinSmoothing('POINT(1 2)'::geometry, 6);
