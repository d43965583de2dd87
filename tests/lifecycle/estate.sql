-- A database with every kind of object that can depend on the extension. Its owner need not be a superuser.
CREATE SCHEMA gis;
CREATE EXTENSION spatial SCHEMA gis;
SET search_path = public, gis;

-- A system of the user's own, and a shipped one that the user has changed.
INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (910001, '+proj=laea +lat_0=45 +lon_0=10 +ellps=WGS84');
UPDATE spatial_ref_sys SET srtext = NULL, proj4text = '+proj=eqc +ellps=WGS84' WHERE srid = 2154;

CREATE TABLE places (
  id integer PRIMARY KEY,
  geom geometry(Point, 4326) CHECK (ST_Intersects(ST_Transform(geom, 3857), ST_MakeEnvelope(0, 0, 1e7, 1e7, 3857))),
  mercator geometry(Point, 3857) GENERATED ALWAYS AS (ST_Transform(geom, 3857)) STORED,
  geog geography(Point) GENERATED ALWAYS AS (geom::geography) STORED
);
INSERT INTO places SELECT n, ST_Point(5 + n % 40 / 3.0, 40 + n / 40 / 3.0, 4326) FROM generate_series(0, 1199) n;
CREATE INDEX places_plane ON places USING gist (geom);
CREATE INDEX places_globe ON places USING gist (geog);
CREATE INDEX places_own_system ON places USING gist (ST_Transform(geom, 910001));
CREATE INDEX places_btree ON places (geom);
CREATE INDEX places_hash ON places USING hash (geog);

CREATE TABLE shapes (id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY, geom geometry DEFAULT 'POINT EMPTY');
INSERT INTO shapes (geom) VALUES
  (DEFAULT), (NULL), ('POINT(-0 NaN)'), ('POINT ZM(0.1 1e300 5e-324 -Infinity)'), ('SRID=999999;POINT M(1 2 3)'),
  ('0101000000EFBEADDE0000F8FF000000000000F03F'), ('POLYGON((0 0,2 2,2 0,0 2,0 0))'),
  ('TIN Z(((0 0 0,1 0 0,0 1 1,0 0 0)))'), ('POLYHEDRALSURFACE(((0 0,1 0,0 1,0 0)))'),
  ('MULTISURFACE(((0 0,1 0,0 1,0 0)),TRIANGLE((5 5,6 5,5 6,5 5)))'),
  ('GEOMETRYCOLLECTION(MULTIPOINT(EMPTY,(1 2)),GEOMETRYCOLLECTION(LINESTRING EMPTY))');
INSERT INTO shapes (geom) SELECT ST_Buffer(ST_Point(n, n), 1, 200) FROM generate_series(1, 5) n;
CREATE INDEX shapes_all_axes ON shapes USING gist (geom gist_geometry_ops_nd);
CREATE INDEX shapes_envelope ON shapes USING gist (ST_Envelope(geom)) WHERE id > 6;

CREATE DOMAIN parcel AS geometry(Polygon) CHECK (ST_IsValid(VALUE));
CREATE TABLE sundries (
  id integer PRIMARY KEY, plot parcel, route geography, many geometry[], label annotation_text,
  flat box2d, solid box3d, figure spheroid,
  EXCLUDE USING gist (plot WITH &&)
);
INSERT INTO sundries VALUES (
  1, 'POLYGON((0 0,1 0,0 1,0 0))', ST_Segmentize('SRID=4269;LINESTRING(170 60,-170 -60)'::geography, 50000),
  '{POINT(1 2):NULL:LINESTRING EMPTY}', ST_AnnotationText('Zürich "HB"', 'POINT(8.5 47.4)', font_size => 9.5),
  'BOX(0.1 0.2,1e300 Infinity)', 'BOX3D(-0.1 0 1,2 3 4.000000000000001)', 'SPHEROID["WGS 84",6378137,298.257223563]');

CREATE TABLE spread (id integer, geom geometry) PARTITION BY HASH (geom);
CREATE TABLE spread_0 PARTITION OF spread FOR VALUES WITH (MODULUS 2, REMAINDER 0);
CREATE TABLE spread_1 PARTITION OF spread FOR VALUES WITH (MODULUS 2, REMAINDER 1);
INSERT INTO spread SELECT id, geom FROM shapes;

CREATE MATERIALIZED VIEW districts AS
SELECT id / 400 AS id, ST_ConvexHull(ST_Collect(ST_Transform(geom, 910001))) AS geom FROM places GROUP BY 1;
CREATE INDEX districts_plane ON districts USING gist (geom);

CREATE VIEW near_rome AS SELECT id FROM places WHERE ST_DWithin(geog, 'POINT(12.5 41.9)', 50000);

-- A restore loads this before spatial_ref_sys, so reading a value must not need its SRID's row.
CREATE SCHEMA archive;
CREATE TABLE archive.places AS SELECT id, ST_Transform(geom, 910001)::geometry(Point, 910001) AS geom FROM places;
ANALYZE places, shapes;
