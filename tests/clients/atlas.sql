-- A database to move, in SQL that both extensions take. Run from examples/.
INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (910001, '+proj=eqc +lon_0=10 +datum=WGS84');

CREATE TABLE countries (name text PRIMARY KEY, continent text, geom geometry(MultiPolygon, 4326));
CREATE TABLE cities (name text, geog geography(Point, 4326) DEFAULT 'POINT(0 0)');
\copy countries FROM 'countries.tsv'
\copy cities FROM 'cities.tsv'
CREATE INDEX ON countries USING gist (geom);
CREATE INDEX ON countries USING gist (ST_Transform(geom, 910001));
CREATE INDEX ON cities USING gist (geog);
CREATE INDEX ON cities USING gist ((geog::geometry));

CREATE TABLE samples (geom geometry, many geometry[], extent box2d);
INSERT INTO samples VALUES
  ('SRID=910001;POINT(0.1 -0)', ARRAY['POINT(1 2)'::geometry, NULL, 'LINESTRING(0 0,1 1)'], 'BOX(0 0,1.5 2)');
INSERT INTO samples (geom) VALUES
  (NULL), ('POINT EMPTY'), ('POLYGON Z EMPTY'), ('POINT M (1 2 3)'), ('LINESTRING ZM (0 0 1 2,1e300 5e-324 3 4)'),
  ('POLYGON((0 0,2 2,2 0,0 2,0 0))'), ('POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))'), ('MULTIPOINT(1 2,1 2)'),
  ('MULTILINESTRING((0 0,1 1),(2 2,3 3))'), ('GEOMETRYCOLLECTION(POINT(1 2),GEOMETRYCOLLECTION(LINESTRING(0 0,1 1)))'),
  ('TRIANGLE((0 0,1 0,0 1,0 0))'), ('TIN Z (((0 0 0,1 0 0,0 1 1,0 0 0)))'),
  ('POLYHEDRALSURFACE Z (((0 0 0,1 0 0,1 1 0,0 0 0)),((0 0 0,0 0 1,1 0 0,0 0 0)))');
CREATE INDEX ON samples USING btree (geom);
CREATE INDEX ON samples USING hash (geom);

CREATE SCHEMA survey;
CREATE TABLE survey.marks (name text, route geography(LineStringZ, 4269));
SELECT AddGeometryColumn('survey', 'marks', 'geom', 910001, 'POINT', 3, false);
ALTER TABLE survey.marks ADD CHECK (ST_IsValid(geom)),
  ADD flat geometry(Point, 910001) GENERATED ALWAYS AS (ST_Force2D(geom)) STORED;
INSERT INTO survey.marks VALUES ('origin', 'SRID=4269;LINESTRING(179 0 1,-179 1 2)', 'SRID=910001;POINT(0 0 7)');
CREATE INDEX ON survey.marks USING gist (geom gist_geometry_ops_nd);

CREATE VIEW survey.in_degrees AS SELECT name, ST_SnapToGrid(ST_Transform(flat, 4326), 0.5) AS geom FROM survey.marks;
CREATE VIEW near_rome AS SELECT name, geog FROM cities WHERE ST_DWithin(geog, 'POINT(12.48 41.89)', 300000);
CREATE VIEW extents AS SELECT continent, ST_Extent(geom) AS extent FROM countries GROUP BY continent;
CREATE MATERIALIZED VIEW located AS
SELECT city.name, country.name AS country, city.geog::geometry(Point, 4326) AS geom
FROM cities city JOIN countries country ON ST_Intersects(country.geom, city.geog::geometry);
