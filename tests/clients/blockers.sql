-- A PostGIS database in which each object named bad_* hinders the move, and no other does. The lack of
-- ST_AsMARC21 and ST_Letters is lasting.
CREATE EXTENSION postgis_topology;
CREATE EXTENSION postgis_raster;

CREATE TABLE plots (id integer, geom geometry, geog geography);
CREATE VIEW bad_view AS SELECT ST_AsMARC21(geom) FROM plots;
CREATE VIEW good_view AS SELECT 'ST_AsMARC21(geom)' AS words, ST_Buffer(geom, 1, 'endcap=flat') FROM plots;
CREATE MATERIALIZED VIEW bad_stored_view AS SELECT ST_Normalize(geom) FROM plots;
CREATE INDEX bad_index ON plots USING gist (ST_Envelope(geom));
CREATE INDEX bad_partial_index ON plots (id) WHERE ST_Dimension(geom) = 2;
ALTER TABLE plots ADD CONSTRAINT bad_check CHECK (ST_AsMARC21(geom) <> ''),
  ADD bad_default geometry DEFAULT ST_Letters('a'),
  ADD bad_generated geometry GENERATED ALWAYS AS (ST_Envelope(geom)) STORED,
  ADD bad_key_type box2df;
CREATE DOMAIN area AS geometry CONSTRAINT bad_domain_check CHECK (ST_Dimension(VALUE) = 2);
CREATE POLICY bad_policy ON plots USING (ST_Dimension(geom) = 0);
CREATE TRIGGER bad_trigger BEFORE UPDATE ON plots FOR EACH ROW WHEN (ST_Dimension(NEW.geom) = 0)
  EXECUTE FUNCTION suppress_redundant_updates_trigger();
CREATE TRIGGER bad_box_trigger BEFORE INSERT ON plots FOR EACH ROW EXECUTE FUNCTION postgis_cache_bbox('geom');
CREATE AGGREGATE bad_aggregate (geometry) (
  SFUNC = pgis_geometry_accum_transfn, STYPE = internal, FINALFUNC = pgis_geometry_collect_finalfn);

CREATE FUNCTION bad_body(g geometry) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
  RETURN public.St_AsMarc21 (ST_Collect(ARRAY[g, ST_Point(1, 2), 'POINT(3 4)']), concat('h', '(,'));
END $$;
CREATE FUNCTION bad_dynamic_body() RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE 'SELECT ST_Letters(''a'')';
END $$;
CREATE FUNCTION bad_parsed_body(g geometry) RETURNS geometry RETURN ST_Normalize(g);
CREATE FUNCTION good_body(g geometry) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  -- ST_AsMARC21(g) would do too,
  /* or ST_Letters('a'). */
  RETURN ST_Relate(ST_ClosestPoint(g, g), ST_Project(g::geography, 1, 2)::geometry, 'T********');
END $$;

-- PostGIS 3.3 has only the form on the globe.
CREATE VIEW planar_view AS SELECT ST_Project(geom, 1, 2) FROM plots;
CREATE FUNCTION planar_body(g geometry) RETURNS void LANGUAGE sql AS 'SELECT ST_Project(g, 1, pi())';

CREATE TABLE bad_partitions (geom geometry) PARTITION BY HASH (geom);
CREATE TABLE good_partitions (geom geometry) PARTITION BY RANGE (ST_X(geom));

INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (910001, '+proj=eqc +datum=WGS84');
CREATE TABLE marks (
  geom geometry(Point, 4326), own geometry(Point, 910001),
  bad_to_own geometry GENERATED ALWAYS AS (ST_Transform(geom, 910001)) STORED,
  good_to_mercator geometry GENERATED ALWAYS AS (ST_Transform(geom, 3857)) STORED,
  CONSTRAINT bad_from_own CHECK (ST_X(ST_Transform(own, 4326)) > 0));

CREATE TABLE fixes (bad_number geography, bad_numbers geography[], bad_unit geography, good_fix geography);
INSERT INTO fixes VALUES ('POINT(NaN 1)', '{POINT(1 1):POINT(1 NaN)}', 'SRID=4807;POINT(1 1)', 'SRID=4269;POINT(1 1)');
CREATE DOMAIN fix AS geography;
CREATE TYPE leg AS (name text, fixes fix[]);
CREATE TABLE trips (bad_legs leg[], good_leg leg, bad_box box2d, good_box box3d);
INSERT INTO trips VALUES (ARRAY[('a', '{POINT(NaN 1)}')::leg], ('b', '{POINT(1 1)}'), ST_Point('NaN', 1), ST_Point('inf', 1));
CREATE MATERIALIZED VIEW stored_fixes AS SELECT bad_number AS bad_copy FROM fixes;

-- Values that restore, but for what is computed from them.
CREATE TABLE tracks (
  lost geometry CONSTRAINT good_srid CHECK (ST_SRID(lost) = 0), swapped geometry, metres geometry,
  roof geometry CONSTRAINT bad_validity CHECK (ST_IsValid(roof)),
  paths geometry CONSTRAINT bad_simplicity CHECK (ST_IsSimple(paths)) CONSTRAINT good_validity CHECK (ST_IsValid(paths)),
  bad_length float8 GENERATED ALWAYS AS (ST_Length(lost)) STORED);
INSERT INTO tracks VALUES ('LINESTRING(NaN NaN,1 1)', 'POINT(35 139)', 'SRID=3857;POINT(500 500)',
  'TIN(((0 0 0,1 0 0,0 1 0,0 0 0)),((5 5 0,6 5 0,5 6 0,5 5 0)))', 'GEOMETRYCOLLECTION(LINESTRING(0 0,2 2),LINESTRING(0 2,2 0))');
CREATE INDEX good_plain_index ON tracks USING gist (lost);
CREATE INDEX bad_globe_index ON tracks USING gist ((swapped::geography));
CREATE INDEX good_globe_index ON tracks USING gist ((ST_Transform(metres, 4326)::geography));
CREATE MATERIALIZED VIEW bad_lengths AS SELECT ST_Length(lost) FROM tracks;
CREATE VIEW good_lengths AS SELECT ST_Length(lost) FROM tracks;
ALTER TABLE tracks ADD CONSTRAINT good_unchecked CHECK (ST_Length(lost) > 0) NOT VALID;

-- Names that are taken there.
CREATE TABLE srs_datums (name text);
CREATE OPERATOR &&= (LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_eq);
CREATE FUNCTION ST_TryGeometry(text) RETURNS geometry RETURN NULL::geometry;

DO $$ BEGIN
  EXECUTE format('CREATE FUNCTION bad_legacy(geometry) RETURNS float8 AS %L, %L LANGUAGE c', probin, prosrc)
  FROM pg_proc WHERE oid = 'ST_X(geometry)'::regprocedure;
END $$;
GRANT EXECUTE ON FUNCTION ST_AsMARC21, ST_X(geometry) TO pg_monitor;
