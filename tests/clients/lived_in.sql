-- What some years add to atlas.sql: curves, malformed paths, every class of index, and objects that tools made.
CREATE TABLE parcels (id serial PRIMARY KEY, geom geometry(MultiSurface, 2056), border geometry(CompoundCurveZM, 2056));
INSERT INTO parcels (geom, border) VALUES (
  'SRID=2056;MULTISURFACE(CURVEPOLYGON(COMPOUNDCURVE((5 10,0 10,0 0,5 0),CIRCULARSTRING(5 0,6.3 4,5 10)),
                                       CIRCULARSTRING(1 5,2 5,1 5)),((9 9,9 8,8 8,9 9)))',
  'SRID=2056;COMPOUNDCURVE ZM((0 0 1 2,1 1 3 4),CIRCULARSTRING(1 1 3 4,2 2 5 6,3 1 7 8))');
SELECT AddGeometryColumn('parcels', 'pond', 2056, 'CURVEPOLYGON', 2, false);
UPDATE parcels SET pond = 'SRID=2056;CURVEPOLYGON(CIRCULARSTRING(0 0,4 0,0 0))';
CREATE INDEX ON parcels USING gist (geom);
CREATE VIEW parcel_outlines AS
SELECT id, ST_CurveToLine(geom, 0.01, 1, 1) AS geom, ST_HasArc(geom), ST_ForceCurve(ST_CurveToLine(pond)) AS pond,
       ST_AsTWKB(ST_CurveToLine(border), 2) AS twkb
FROM parcels;

INSERT INTO samples (geom) VALUES
  ('CIRCULARSTRING M(0 0 1,1 1 2,2 0 3)'), ('CIRCULARSTRING(0 0,1 1,2 2)'), ('CIRCULARSTRING Z EMPTY'),
  ('COMPOUNDCURVE EMPTY'), ('CURVEPOLYGON EMPTY'), ('CURVEPOLYGON((0 0,1 0,1 1,0 0))'),
  ('MULTICURVE Z((0 0 0,5 5 1),CIRCULARSTRING(4 0 0,5 1 0,6 0 0))'), ('MULTICURVE(EMPTY)'),
  ('GEOMETRYCOLLECTION(POINT(1 2),MULTICURVE(COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,3 0))))'),
  -- A line of one point, an open ring, and a ring of three points.
  ('010200000001000000000000000000F03F0000000000000040'),
  (ST_GeomFromGeoJSON('{"type":"Polygon","coordinates":[[[0,0],[4,0],[4,4],[0,4]]]}')),
  (ST_GeomFromGeoJSON('{"type":"MultiPolygon","coordinates":[[[[0,0],[4,0],[0,0]]]]}'));

CREATE TABLE trips (id integer, geom geometry(LineString, 4326), geog geography(LineString), figure spheroid, solid box3d);
INSERT INTO trips
SELECT id, ST_MakeLine(fix ORDER BY n), NULL, 'SPHEROID["WGS 84",6378137,298.257223563]', ST_3DExtent(fix)
FROM generate_series(2, 3) id, generate_series(1, id) n, ST_Point(id, n, 4326) fix GROUP BY id;
INSERT INTO trips (id, geom) VALUES (1, ST_GeomFromGeoJSON('{"type":"LineString","coordinates":[[8,47]]}'));
UPDATE trips SET geog = geom;

CREATE TABLE fixes (at integer, geom geometry(PointZM, 4326), geog geography(PointZM)) PARTITION BY RANGE (at);
CREATE TABLE early_fixes PARTITION OF fixes FOR VALUES FROM (0) TO (1000);
CREATE TABLE late_fixes PARTITION OF fixes DEFAULT;
INSERT INTO fixes SELECT n, fix, fix FROM generate_series(1, 2000) n, ST_PointZM(n / 100.0, n / 200.0, n, n, 4326) fix;
CREATE INDEX ON fixes USING brin (at, geom) WITH (pages_per_range = 2);
CREATE INDEX ON fixes USING brin (geom brin_geometry_inclusion_ops_3d);
CREATE INDEX ON fixes USING brin (geom brin_geometry_inclusion_ops_4d);
CREATE INDEX ON fixes USING brin (geog);
CREATE INDEX ON fixes USING spgist (geom);
CREATE INDEX ON fixes USING spgist (geom spgist_geometry_ops_3d);
CREATE INDEX ON fixes USING spgist (geom spgist_geometry_ops_nd);
CREATE INDEX ON fixes USING spgist (geog);
CREATE VIEW fixes_aloft AS
SELECT at, geom &/& box AS overlaps_3d, geom <<@ box AS within_3d, box @>> geom AS contains_3d, geom ~== geom AS same_3d,
       geom @@ box AS within_nd, box ~~ geom AS contains_nd, geom ~~= box AS same_nd
FROM fixes, CAST('SRID=4326;LINESTRING ZM(0 0 0 0,30 30 500.5 400.5)' AS geometry) box;

CREATE TABLE districts (name text, geom geometry, EXCLUDE USING gist (geom WITH &&));
CREATE FUNCTION tidy_district() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.geom := ST_Multi(ST_MakeValid(ST_SetSRID(NEW.geom, 4326)));
  RETURN NEW;
END $$;
CREATE TRIGGER tidy BEFORE INSERT ON districts FOR EACH ROW EXECUTE FUNCTION tidy_district();
INSERT INTO districts VALUES ('old town', 'POLYGON((0 0,1 0,1 1,0 0))');
SELECT Populate_Geometry_Columns('districts'::regclass, false);
GRANT SELECT ON ALL TABLES IN SCHEMA public TO pg_monitor;
