-- Reference systems: the table spatial_ref_sys, descriptions of its systems, and transformation between them.

CREATE TABLE spatial_ref_sys (
  srid integer PRIMARY KEY CHECK (srid > 0 AND srid <= 998999),
  auth_name varchar(256),
  auth_srid integer,
  srtext varchar(2048),
  proj4text varchar(2048)
);
COMMENT ON TABLE spatial_ref_sys IS 'The reference system that each SRID stands for.';
GRANT SELECT ON spatial_ref_sys TO PUBLIC;
GRANT INSERT, UPDATE, DELETE ON spatial_ref_sys TO pg_database_owner WITH GRANT OPTION;

-- The creator is named only if it has no such rights yet. Before PostgreSQL 17, a role that an install script has named
-- stays in dumps, as a bare number, after it is dropped.
DO $$
DECLARE
  creator name := (SELECT pg_catalog.pg_get_userbyid(extowner) FROM pg_catalog.pg_extension WHERE extname = 'spatial');
BEGIN
  IF NOT pg_catalog.pg_has_role(creator, 'pg_database_owner', 'USAGE') THEN
    EXECUTE pg_catalog.format('GRANT INSERT, UPDATE, DELETE ON spatial_ref_sys TO %I WITH GRANT OPTION', creator);
  END IF;
END $$;

CREATE FUNCTION spatial_srs_register()
  RETURNS TABLE (srid integer, auth_name text, auth_srid integer, srtext text, proj4text text)
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE ROWS 10000;
COMMENT ON FUNCTION spatial_srs_register() IS 'Internal: the reference systems that this build of the library knows.';
INSERT INTO spatial_ref_sys SELECT * FROM spatial_srs_register();

-- Which rows came with the extension is settled now, by their content. So a dump holds every row that a user added or
-- changed, at whatever SRID, and no other, whichever PROJ the library is built with later. The dump's filter spells the
-- test out, so that pg_dump still works once the schema has been renamed.
DO $$
DECLARE
  is_shipped text := pg_catalog.format('pg_catalog.hash_record_extended(spatial_ref_sys, 0) = ANY (%L::bigint[])',
    (SELECT pg_catalog.array_agg(pg_catalog.hash_record_extended(spatial_ref_sys, 0)) FROM spatial_ref_sys));
BEGIN
  EXECUTE pg_catalog.format('CREATE FUNCTION spatial_srs_is_shipped(spatial_ref_sys spatial_ref_sys) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN %s', is_shipped);
  PERFORM pg_catalog.pg_extension_config_dump('spatial_ref_sys', pg_catalog.format('WHERE NOT %s', is_shipped));
END $$;
COMMENT ON FUNCTION spatial_srs_is_shipped(spatial_ref_sys) IS 'Internal: whether a row is as the extension made it.';

-- A restored row may have an SRID that this build ships. It takes that row's place, so that the restore goes on.
CREATE FUNCTION spatial_srs_make_way() RETURNS trigger LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  existing @extschema@.spatial_ref_sys;
BEGIN
  SELECT * INTO existing FROM @extschema@.spatial_ref_sys WHERE srid = NEW.srid;
  IF NOT FOUND THEN
    RETURN NEW;
  ELSIF existing IS NOT DISTINCT FROM NEW THEN
    RETURN NULL;
  ELSIF @extschema@.spatial_srs_is_shipped(existing) THEN
    RAISE NOTICE 'the new row replaces the shipped definition of SRID %', NEW.srid;
    DELETE FROM @extschema@.spatial_ref_sys WHERE srid = NEW.srid;
  END IF;
  RETURN NEW;
END $$;
COMMENT ON FUNCTION spatial_srs_make_way() IS 'Internal: lets a new row of spatial_ref_sys replace a shipped one.';
CREATE TRIGGER make_way BEFORE INSERT ON spatial_ref_sys FOR EACH ROW EXECUTE FUNCTION spatial_srs_make_way();

-- Row by row and always, because logical replication fires no other kind.
CREATE FUNCTION spatial_srs_changed() RETURNS trigger AS 'MODULE_PATHNAME' LANGUAGE c;
COMMENT ON FUNCTION spatial_srs_changed() IS 'Internal: has every backend forget what it knows of spatial_ref_sys.';
REVOKE ALL ON FUNCTION spatial_srs_changed() FROM PUBLIC;
CREATE TRIGGER changed AFTER INSERT OR UPDATE OR DELETE ON spatial_ref_sys
  FOR EACH ROW EXECUTE FUNCTION spatial_srs_changed();
CREATE TRIGGER truncated AFTER TRUNCATE ON spatial_ref_sys EXECUTE FUNCTION spatial_srs_changed();
ALTER TABLE spatial_ref_sys ENABLE ALWAYS TRIGGER make_way, ENABLE ALWAYS TRIGGER changed, ENABLE ALWAYS TRIGGER truncated;

CREATE FUNCTION ST_Transform(geom geometry, to_srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Transform(geometry, integer) IS $$The geometry in another reference system, with longitude or easting first. A point that has no place there is an error.
Example: ST_AsText(ST_Transform('SRID=4326;POINT(10 50)'::geometry, 3857), 1) => POINT(1113194.9 6446275.8)$$;

CREATE FUNCTION ST_Transform(geom geometry, to_proj text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_transform_to_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Transform(geometry, text) IS 'To a system given as WKT, a PROJ string or a code such as EPSG:3857. The result has SRID 0.';

CREATE FUNCTION ST_Transform(geom geometry, from_proj text, to_srid integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_transform_from_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Transform(geometry, text, integer) IS 'From a system given as text, whatever SRID the geometry has.';

CREATE FUNCTION ST_Transform(geom geometry, from_proj text, to_proj text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_transform_between_texts' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_Transform(geometry, text, text) IS 'Between two systems given as text. The result has SRID 0.';

CREATE FUNCTION ST_TransformPipeline(geom geometry, pipeline text, to_srid integer DEFAULT 0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_TransformPipeline(geometry, text, integer) IS $$The geometry after one chosen operation: a PROJ
string, WKT or a URN. Angles are in degrees. The SRID only labels the result.
Example: ST_AsText(ST_TransformPipeline('POINT(3 0)', '+proj=utm +zone=31 +ellps=WGS84'), 1) => POINT(500000 0)$$;

CREATE FUNCTION ST_InverseTransformPipeline(geom geometry, pipeline text, to_srid integer DEFAULT 0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_InverseTransformPipeline(geometry, text, integer) IS $$ST_TransformPipeline, run backwards.
Example: ST_AsEWKT(ST_InverseTransformPipeline('POINT(5 2)', '+proj=affine +xoff=4', 3857)) => SRID=3857;POINT(1 2)$$;

CREATE FUNCTION get_proj4_from_srid(integer) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION get_proj4_from_srid(integer) IS $$The proj4text of a row of spatial_ref_sys, or NULL.
Example: get_proj4_from_srid(4326) LIKE '+proj=longlat %' => t$$;

CREATE FUNCTION postgis_srs(auth_name text, auth_srid text)
  RETURNS TABLE (auth_name text, auth_srid text, srname text, srtext text, proj4text text, point_sw geometry, point_ne geometry)
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 ROWS 1;
COMMENT ON FUNCTION postgis_srs(text, text) IS $$A system in the database of the PROJ in use, with the corners of its
area of use. No row if there is none.
Example: SELECT srname FROM postgis_srs('EPSG', '3005') => NAD83 / BC Albers$$;

CREATE FUNCTION postgis_srs_all()
  RETURNS TABLE (auth_name text, auth_srid text, srname text, srtext text, proj4text text, point_sw geometry, point_ne geometry)
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 ROWS 10000 SUPPORT spatial_support;
COMMENT ON FUNCTION postgis_srs_all() IS $$postgis_srs for each of the postgis_srs_codes of EPSG, ESRI and IAU_2015.
Example: SELECT auth_name FROM postgis_srs_all() LIMIT 1 => EPSG$$;

CREATE FUNCTION postgis_srs_codes(auth_name text) RETURNS SETOF text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION postgis_srs_codes(text) IS $$The codes of an authority's projected, geographic and compound systems
in the database of the PROJ in use, but for deprecated ones.
Example: SELECT count(*) FROM postgis_srs_codes('EPSG') code WHERE code = '4326' => 1$$;

CREATE FUNCTION postgis_srs_search(bounds geometry, authname text DEFAULT 'EPSG')
  RETURNS TABLE (auth_name text, auth_srid text, srname text, srtext text, proj4text text, point_sw geometry, point_ne geometry)
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 ROWS 50 SUPPORT spatial_support;
COMMENT ON FUNCTION postgis_srs_search(geometry, text) IS $$postgis_srs for each projected system whose area of use holds
the geometry, the smallest area first.
Example: SELECT srname FROM postgis_srs_search('SRID=4326;POINT(-123 49)') WHERE auth_srid = '3005' => NAD83 / BC Albers$$;

CREATE TYPE srs_description AS (
  kind text,
  name text,
  authority text,
  unit text,
  unit_factor float8,
  datum text,
  ellipsoid text,
  semi_major_axis float8,
  inverse_flattening float8,
  prime_meridian text,
  prime_meridian_longitude float8,
  angular_unit text,
  angular_unit_factor float8,
  projection text,
  parameters jsonb
);
COMMENT ON TYPE srs_description IS 'The parts of a reference system, as ST_DescribeSRS gives them.';

CREATE FUNCTION ST_DescribeSRS(srtext text) RETURNS srs_description
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_DescribeSRS(text) IS $$The parts of a projected, geographic or geocentric system, from the standard's text form or a .prj file.
Example: (ST_DescribeSRS('GEOGCS["g",DATUM["d",ELLIPSOID["e",6371000,0]],PRIMEM["p",0],UNIT["Radian",1]]')).kind => geographic$$;

CREATE FUNCTION ST_DescribeSRS(srid integer) RETURNS srs_description
  AS 'MODULE_PATHNAME', 'st_describesrs_srid' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_DescribeSRS(integer) IS 'The parts of a system in spatial_ref_sys.';
