-- Between the globe and the map, and && between a geography and a geometry.
\pset tuples_only on
\pset format unaligned

-- A box keeps its area, which on the sphere is its width times the difference of its latitudes' sines.
SELECT box, ST_GeometryType(g), ST_IsValid(g),
       round((ST_Area(g, false) / 6371008.7714 ^ 2 / radians(least(ST_XMax(box) - ST_XMin(box), 360))
              / (sind(least(ST_YMax(box), 90)) - sind(greatest(ST_YMin(box), -90))))::numeric, 4)
FROM unnest(ARRAY['BOX(1 2,3 4)', 'BOX(160 -10,200 40)', 'BOX(-120 -60,120 70)', 'BOX(-180 -90,180 90)',
                  'BOX(-180 60,180 90)', 'BOX(-180 10,180 20)', 'BOX(-180 -10,180 10)', 'BOX(-180 -90,0 90)',
                  'BOX(-900 -95,700 50)', 'BOX(10 80,20 100)']::box2d[]) AS box, ST_GeogFromPlanar(box) AS g;

-- And comes back as itself, within the map.
SELECT box, ST_GeometryType(p), ST_IsValid(p), ST_IsPolygonCCW(p), round(ST_Area(p)), ST_SRID(p)
FROM unnest(ARRAY['BOX(160 -10,200 40)', 'BOX(-120 -60,120 70)', 'BOX(-180 -90,180 90)', 'BOX(-180 60,180 90)',
                  'BOX(-180 -90,180 -60)', 'BOX(-180 10,180 20)']::box2d[]) AS box,
     ST_PlanarFromGeog(ST_GeogFromPlanar(box, 1), 1) AS p;

-- Parts that a map has cut at 180 are joined again.
SELECT ST_NumGeometries(g), ST_Contains(g, 'POINT(180 0)')
FROM ST_GeogFromPlanar('MULTIPOLYGON(((179 -1,180 -1,180 1,179 -1)),((-180 -1,-179 -1,-180 1,-180 -1)))') AS g;

SELECT ST_AsEWKT(ST_GeogFromPlanar(g::geometry, 1e5), 3) FROM unnest(ARRAY[
  'POINT(190 5)', 'POLYGON EMPTY', 'SRID=4269;LINESTRING(0 -90,0 90)', 'LINESTRING ZM (170 0 0 0,190 0 10 20)',
  'LINESTRING(0 45,40 45)', 'TRIANGLE((0 0,1 0,0 1,0 0))', 'MULTIPOLYGON(((0 0,1 0,0 1,0 0)))',
  'GEOMETRYCOLLECTION(POINT(1 2),LINESTRING EMPTY)', 'POLYGON((0 90,10 90,20 90,0 90))']) AS g;
SELECT ST_GeogFromPlanar('POINT(0 91)');
SELECT ST_GeogFromPlanar(ST_MakeEnvelope(30, -125, 40, -120));
SELECT ST_GeogFromPlanar('LINESTRING(0 0,1e9 0)');
SELECT ST_GeogFromPlanar('SRID=3857;POINT(0 0)');
SELECT ST_GeogFromPlanar('POINT(0 0)', 0);

SELECT ST_AsText(ST_PlanarFromGeog(g::geography, 1e5), 2) FROM unnest(ARRAY[
  'POINT(180 90)', 'POLYGON EMPTY', 'LINESTRING ZM (170 0 0 0,-170 0 10 20)', 'LINESTRING(-180 0,170 0,180 0,-180 5)',
  'LINESTRING(10 80,-170 85)', 'LINESTRING(0 90,50 90)', 'POLYGON((179 -1,-179 -1,-179 1,179 1,179 -1))',
  'POLYGON((179 0,-180 0,-180 1,179 0))', 'POLYGON((0 90,0 0,90 0,0 90))', 'POLYGON((0 -90,170 0,-170 0,0 -90))',
  'GEOMETRYCOLLECTION(POINT(1 2),LINESTRING(179 0,-179 0))']) AS g;
SELECT ST_PlanarFromGeog('LINESTRING(0 0,180 0)');
SELECT ST_PlanarFromGeog('POINT(0 0)', 'NaN');

-- && finds every row within a box of degrees, and all that the cast finds, with each kind of index.
CREATE TABLE places AS
  SELECT x, y, ST_Point(x, y)::geography AS geog FROM generate_series(-180, 175, 5) AS x, generate_series(-90, 90, 5) AS y;
CREATE TABLE windows AS
  SELECT ST_Expand(ST_Transform(ST_TileEnvelope(z, x, y), 4326), 5.6 / 2 ^ z) AS geom
  FROM generate_series(0, 2) AS z, generate_series(0, (1 << z) - 1) AS x, generate_series(0, (1 << z) - 1) AS y
  UNION ALL VALUES (ST_MakeEnvelope(160, 10, 200, 20, 4326)), (ST_MakeEnvelope(-180, 0, 0, 90, 4326));
CREATE VIEW found AS
  SELECT count(*) AS rows, count(*) FILTER (WHERE geom && ANY (ARRAY[ST_Point(x, y), ST_Point(x - 360, y), ST_Point(x + 360, y)]))
  FROM windows, LATERAL (SELECT * FROM places WHERE geog && geom OFFSET 0) AS hits;
SELECT count(*) AS within FROM windows, places
WHERE geom && ANY (ARRAY[ST_Point(x, y), ST_Point(x - 360, y), ST_Point(x + 360, y)]);
TABLE found;
CREATE FUNCTION plan_of(query text) RETURNS SETOF text LANGUAGE plpgsql AS $$
BEGIN RETURN QUERY EXECUTE 'EXPLAIN (COSTS OFF) ' || query; END $$;
SET enable_seqscan = off;
SET jit = off;
SELECT format('CREATE INDEX by_%1$s ON places USING %1$s (geog)', method), 'TABLE found',
       $$SELECT bool_or(line ~ 'Index Cond') FROM plan_of('SELECT FROM places WHERE ST_MakeEnvelope(160, 80, 200, 95) && geog') AS line$$,
       format('DROP INDEX by_%s', method)
FROM unnest(ARRAY['gist', 'spgist', 'brin']) AS method \gexec
RESET enable_seqscan;

-- An edge on the globe bulges out of its box of degrees.
SELECT 'POINT(0 67)'::geography && 'LINESTRING(-60 50,60 50)'::geometry, 'POINT(0 0)'::geography && 'POINT EMPTY'::geometry,
       'POINT(0 0)'::geography && ST_MakeEnvelope('-Infinity', -1, 'Infinity', 1), 'POINT(0 0)'::geography && 'POINT(0 1)'::geometry;
SELECT 'POINT(0 0)'::geography && ST_TileEnvelope(0, 0, 0);
-- A literal or a bytea has the type of the other operand. Only on the globe does this line cross 180.
SELECT geog && 'POINT(180 0)', 'POINT(180 0)' && geog, geog && wkb, wkb && geog,
       geom && 'POINT(180 0)', 'POINT(180 0)' && geom, geom && wkb, wkb && geom
FROM CAST('LINESTRING(170 0,-170 0)' AS geometry) AS geom, geography(geom) AS geog, ST_AsBinary(ST_Point(180, 0)) AS wkb;

DROP TABLE places, windows CASCADE;
DROP FUNCTION plan_of;
