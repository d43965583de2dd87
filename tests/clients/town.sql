-- The layers that the map makers draw. town.py has their shapes.
CREATE TABLE parks (id serial PRIMARY KEY, name text, geom geometry(MultiPolygon, 3857));
INSERT INTO parks (name, geom) VALUES
  ('Green', 'MULTIPOLYGON(((10 10,50 10,50 40,10 40,10 10),(20 20,20 30,30 30,30 20,20 20)),((60 10,90 10,90 50,60 10)))'),
  ('Far', 'MULTIPOLYGON(((900 900,950 900,950 950,900 900)))');

CREATE TABLE ponds (id serial PRIMARY KEY, name text, geom geometry(CurvePolygon, 3857));
INSERT INTO ponds (name, geom) VALUES
  ('Round', 'CURVEPOLYGON(CIRCULARSTRING(10 70,30 90,50 70,30 50,10 70))'),
  ('Half', 'CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(60 60,75 75,90 60),(90 60,60 60)))');

CREATE TABLE paths (id serial PRIMARY KEY, name text, geom geometry(LineStringZ, 3857));
INSERT INTO paths (name, geom) VALUES ('Bend', 'LINESTRING(10 10 1,50 10 2,50 90 3)');

CREATE TABLE trees (id serial PRIMARY KEY, name text, geog geography(Point, 4326));
INSERT INTO trees (name, geog) VALUES ('Oak', ST_Transform('SRID=3857;POINT(30 60)'::geometry, 4326));

CREATE INDEX ON parks USING gist (geom);
CREATE INDEX ON ponds USING gist (geom);
ANALYZE parks, ponds, paths, trees;
