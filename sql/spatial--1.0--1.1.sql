-- `make upgrade-script` writes this file from sql/releases, sql/install and sql/upgrade.
\echo Use "ALTER EXTENSION spatial UPDATE" to load this file. \quit

CREATE FUNCTION spatial_gather_add(internal, bytea) RETURNS internal
  AS 'MODULE_PATHNAME', 'spatial_gather_add_bytes' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_add(internal, bytea) IS 'Internal: adds a row to an aggregate.';
CREATE FUNCTION spatial_reach_3d(geometry, float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_reach_3d(geometry, float8) IS 'Internal: the same in X, Y and Z.';
COMMENT ON FUNCTION ST_EstimatedExtent(text, text, text, boolean) IS
$$The box of the rows that ANALYZE last sampled, or else of those in a GiST index. For geography it is in degrees.
NULL if there is neither, or row security hides the rows.
Example: CREATE TABLE stops AS SELECT ST_Point(1, 2) AS geom; ANALYZE stops; SELECT ST_EstimatedExtent('stops', 'geom') => BOX(1 2,1 2)$$;
CREATE FUNCTION geometry_contains_nd(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_contains_nd(geometry, geometry) IS 'Internal: the operator ~~.';
CREATE OPERATOR ~~ (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_contains_nd, COMMUTATOR = @@,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR ~~ (geometry, geometry) IS
$$Whether the first box contains the second in X, Y, and whichever of Z and M both have.
Example: 'LINESTRING Z(0 0 1,2 2 3)'::geometry ~~ 'POINT Z(1 1 5)' => f$$;
CREATE FUNCTION geometry_within_nd(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_within_nd(geometry, geometry) IS 'Internal: the operator @@.';
CREATE OPERATOR @@ (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_within_nd, COMMUTATOR = ~~,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR @@ (geometry, geometry) IS
$$Whether the first box lies within the second in X, Y, and whichever of Z and M both have.
Example: 'POINT(1 1)'::geometry @@ 'LINESTRING Z(0 0 1,2 2 3)' => t$$;
CREATE FUNCTION geometry_same_nd(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_same_nd(geometry, geometry) IS 'Internal: the operator ~~=.';
CREATE OPERATOR ~~= (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_same_nd, COMMUTATOR = ~~=,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR ~~= (geometry, geometry) IS
$$Whether the boxes are the same in X, Y, and whichever of Z and M both have.
Example: 'LINESTRING Z(0 0 1,2 2 3)'::geometry ~~= 'LINESTRING(0 2,2 0)' => t$$;
CREATE FUNCTION geometry_overlaps_3d(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_overlaps_3d(geometry, geometry) IS 'Internal: the operator &/&.';
CREATE OPERATOR &/& (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_overlaps_3d, COMMUTATOR = &/&,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR &/& (geometry, geometry) IS
$$Whether the exact boxes in X, Y and Z share a point. A missing Z is 0.
Example: 'POINT(1 1)'::geometry &/& 'LINESTRING Z(0 0 1,2 2 3)' => f$$;
CREATE FUNCTION geometry_contains_3d(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_contains_3d(geometry, geometry) IS 'Internal: the operator @>>.';
CREATE OPERATOR @>> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_contains_3d, COMMUTATOR = <<@,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR @>> (geometry, geometry) IS
$$Whether the first exact box in X, Y and Z contains the second. A missing Z is 0.
Example: 'LINESTRING Z(0 0 1,2 2 3)'::geometry @>> 'POINT Z(2 0 2)' => t$$;
CREATE FUNCTION geometry_contained_3d(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_contained_3d(geometry, geometry) IS 'Internal: the operator <<@.';
CREATE OPERATOR <<@ (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_contained_3d, COMMUTATOR = @>>,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR <<@ (geometry, geometry) IS
$$Whether the first exact box in X, Y and Z lies within the second. A missing Z is 0.
Example: 'POINT Z(2 0 2)'::geometry <<@ 'LINESTRING Z(0 0 1,2 2 3)' => t$$;
CREATE FUNCTION geometry_same_3d(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
COMMENT ON FUNCTION geometry_same_3d(geometry, geometry) IS 'Internal: the operator ~==.';
CREATE OPERATOR ~== (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_same_3d, COMMUTATOR = ~==,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR ~== (geometry, geometry) IS
$$Whether the exact boxes in X, Y and Z are the same. A missing Z is 0.
Example: 'POINT(1 1)'::geometry ~== 'POINT ZM(1 1 0 7)' => t$$;
COMMENT ON TYPE spatial_key_2d IS 'Internal: the key of an index.';
CREATE TYPE spatial_key_3d;
CREATE FUNCTION spatial_key_3d_in(cstring) RETURNS spatial_key_3d
  AS 'MODULE_PATHNAME', 'spatial_key_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_key_3d_in(cstring) IS 'Internal: refuses, since keys have no text.';
CREATE FUNCTION spatial_key_3d_out(spatial_key_3d) RETURNS cstring
  AS 'MODULE_PATHNAME', 'spatial_key_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_key_3d_out(spatial_key_3d) IS 'Internal: refuses, since keys have no text.';
CREATE TYPE spatial_key_3d (INPUT = spatial_key_3d_in, OUTPUT = spatial_key_3d_out, INTERNALLENGTH = 24);
COMMENT ON TYPE spatial_key_3d IS 'Internal: the key of an index.';
COMMENT ON TYPE spatial_key_nd IS 'Internal: the key of an index.';
ALTER OPERATOR FAMILY gist_geometry_ops_nd USING gist ADD
  OPERATOR 17 ~~= (geometry, geometry), OPERATOR 18 ~~ (geometry, geometry), OPERATOR 19 @@ (geometry, geometry),
  OPERATOR 20 &/& (geometry, geometry), OPERATOR 21 ~== (geometry, geometry),
  OPERATOR 22 @>> (geometry, geometry), OPERATOR 23 <<@ (geometry, geometry);
CREATE FUNCTION spatial_gather_add(internal, geography) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_add(internal, geography) IS 'Internal: adds a row to an aggregate.';
CREATE FUNCTION spatial_fixed_by_check(check_constraint oid, column_number smallint, accessor text,
                                       OUT value text, OUT says_more boolean)
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_fixed_by_check(oid, smallint, text) IS 'Internal: the one value that a constraint allows an accessor to give for a column, and whether it demands more.';
CREATE OR REPLACE FUNCTION spatial_column_check(relation oid, column_number smallint, accessor text, OUT name name, OUT value text)
  LANGUAGE sql STABLE STRICT PARALLEL SAFE
BEGIN ATOMIC
  SELECT CASE WHEN NOT fixed.says_more THEN conname END, fixed.value
  FROM pg_catalog.pg_constraint c, spatial_fixed_by_check(c.oid, column_number, accessor) fixed
  WHERE conrelid = relation AND contype = 'c' AND fixed.value IS NOT NULL
  ORDER BY fixed.says_more, conname;
END;
COMMENT ON FUNCTION spatial_column_check(oid, smallint, text) IS 'Internal: what a CHECK constraint fixes an accessor to for a column, and its name if it does nothing else.';
CREATE OR REPLACE FUNCTION spatial_version() RETURNS text
  LANGUAGE plpgsql STABLE PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN (SELECT extversion FROM pg_extension WHERE extname = 'spatial');
END $$;
COMMENT ON FUNCTION spatial_version() IS $$The version of this extension.
Example: spatial_version() => 1.1$$;
CREATE FUNCTION postgis_scripts_installed() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
  RETURN pg_catalog.format('%s spatial-%s', postgis_lib_version(), spatial_version());
COMMENT ON FUNCTION postgis_scripts_installed() IS $$The version of the SQL in this database.
Example: postgis_scripts_installed() LIKE '3.3.2 spatial-%' => t$$;
CREATE FUNCTION postgis_scripts_released() RETURNS text
  LANGUAGE plpgsql STABLE PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN format('%s spatial-%s', @extschema@.postgis_lib_version(), coalesce(
    (SELECT default_version FROM pg_available_extensions() WHERE name = 'spatial'), @extschema@.spatial_version()));
END $$;
COMMENT ON FUNCTION postgis_scripts_released() IS $$The version of the SQL that the server has. If it is not the one installed, run ALTER EXTENSION spatial UPDATE.
Example: postgis_scripts_released() = postgis_scripts_installed() => t$$;
CREATE FUNCTION postgis_scripts_build_date() RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN NULL::text;
COMMENT ON FUNCTION postgis_scripts_build_date() IS $$NULL, since a build records no date.
Example: postgis_scripts_build_date() IS NULL => t$$;
CREATE FUNCTION postgis_lib_build_date() RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN NULL::text;
COMMENT ON FUNCTION postgis_lib_build_date() IS $$NULL, since a build records no date.
Example: postgis_lib_build_date() IS NULL => t$$;
CREATE FUNCTION postgis_lib_revision() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
  RETURN pg_catalog.split_part(postgis_scripts_released(), ' ', 2);
COMMENT ON FUNCTION postgis_lib_revision() IS $$The release of this extension that the server has.
Example: postgis_lib_revision() = 'spatial-' || spatial_version() => t$$;
CREATE FUNCTION postgis_liblwgeom_version() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE RETURN postgis_scripts_released();
COMMENT ON FUNCTION postgis_liblwgeom_version() IS $$The version of the engine, which is that of postgis_scripts_released.
Example: postgis_liblwgeom_version() LIKE '3.3.2 spatial-%' => t$$;
CREATE OR REPLACE FUNCTION Find_SRID(schema_name varchar, table_name varchar, column_name varchar) RETURNS integer
  LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE AS $$
BEGIN
  RETURN (@extschema@.spatial_find_column(@extschema@.spatial_find_table(schema_name, table_name), column_name)).srid;
END $$;
CREATE FUNCTION DropGeometryTable(schema_name varchar, table_name varchar) RETURNS text LANGUAGE plpgsql STRICT AS $$
DECLARE
  schema pg_catalog.name := CASE WHEN schema_name OPERATOR(pg_catalog.=) '' THEN pg_catalog.current_schema()
                                 ELSE schema_name::pg_catalog.name END;
BEGIN
  IF table_name OPERATOR(pg_catalog.=) '' OR schema IS NULL THEN
    RAISE invalid_name USING MESSAGE = 'the table to drop needs a name and a schema';
  END IF;
  EXECUTE pg_catalog.format('DROP TABLE IF EXISTS %I.%I', schema, table_name);
  RETURN pg_catalog.format('%s.%s dropped.', schema, table_name);
END $$;
COMMENT ON FUNCTION DropGeometryTable(varchar, varchar) IS $$Drops a table, if it exists. An empty schema name means the current schema.
Example: CREATE TABLE public.ponds (geom geometry); SELECT DropGeometryTable('public', 'ponds') => public.ponds dropped.$$;
CREATE FUNCTION DropGeometryTable(table_name varchar) RETURNS text LANGUAGE sql STRICT
  RETURN DropGeometryTable(''::varchar, table_name);
COMMENT ON FUNCTION DropGeometryTable(varchar) IS 'From the current schema.';
CREATE FUNCTION DropGeometryTable(catalog_name varchar, schema_name varchar, table_name varchar) RETURNS text
  LANGUAGE sql STRICT
  RETURN DropGeometryTable(schema_name, table_name);
COMMENT ON FUNCTION DropGeometryTable(varchar, varchar, varchar) IS 'The catalog name is ignored.';
CREATE FUNCTION spatial_untyped_columns(wanted oid) RETURNS SETOF name LANGUAGE sql STABLE STRICT PARALLEL SAFE
BEGIN ATOMIC
  SELECT column_name FROM spatial_columns('geometry'::name) JOIN pg_catalog.pg_class c ON c.oid = relation
  WHERE relation = wanted AND c.relkind IN ('r', 'p') AND postgis_typmod_type(typmod) ~ '^Geometry'
    AND (spatial_column_check(relation, column_number, 'geometrytype'::text)).value IS NULL
  ORDER BY column_number;
END;
COMMENT ON FUNCTION spatial_untyped_columns(oid) IS 'Internal: the geometry columns of a table that take any type.';
CREATE FUNCTION spatial_fix_column(relation regclass, column_name varchar, aspect varchar, sample geometry) RETURNS boolean
  LANGUAGE plpgsql STRICT AS $$
DECLARE
  ordinates integer := @extschema@.ST_NDims(sample);
  srid integer := @extschema@.ST_SRID(sample);
  type varchar := @extschema@.spatial_column_type(@extschema@.GeometryType(sample)::varchar, ordinates);
BEGIN
  IF aspect OPERATOR(pg_catalog.=) 'modifier' THEN
    EXECUTE pg_catalog.format('ALTER TABLE %s ALTER %I TYPE %s.geometry(%s, %s)', relation, column_name, '@extschema@', type, srid);
  ELSE
    PERFORM @extschema@.spatial_add_check(relation, column_name, aspect,
      CASE WHEN aspect OPERATOR(pg_catalog.=) 'srid' THEN srid::varchar
           WHEN aspect OPERATOR(pg_catalog.=) 'dims' THEN ordinates::varchar ELSE type END);
  END IF;
  RETURN true;
EXCEPTION
  WHEN duplicate_object THEN
    RETURN false;
  WHEN data_exception OR check_violation OR feature_not_supported OR syntax_error_or_access_rule_violation THEN
    RAISE WARNING 'cannot fix the % of column "%" of %: %', aspect, column_name, relation, SQLERRM;
    RETURN false;
END $$;
COMMENT ON FUNCTION spatial_fix_column(regclass, varchar, varchar, geometry) IS 'Internal: gives a column the modifier, srid, dims or geotype of a sample, or warns that it cannot.';
CREATE FUNCTION Populate_Geometry_Columns(tbl_oid oid, use_typmod boolean DEFAULT true) RETURNS integer
  LANGUAGE plpgsql AS $$
DECLARE
  relation pg_catalog.regclass := tbl_oid;
  column_name varchar;
  sample @extschema@.geometry;
  is_changed boolean;
  changed integer := 0;
BEGIN
  FOR column_name IN SELECT @extschema@.spatial_untyped_columns(tbl_oid) LOOP
    EXECUTE pg_catalog.format('SELECT %I FROM %s WHERE %1$I IS NOT NULL LIMIT 1', column_name, relation) INTO sample;
    IF sample IS NULL THEN
      RAISE WARNING 'column "%" of % has no value to learn its type from', column_name, relation;
      CONTINUE;
    END IF;
    IF use_typmod THEN
      is_changed := @extschema@.spatial_fix_column(relation, column_name, 'modifier'::varchar, sample);
    ELSE
      SELECT pg_catalog.bool_or(@extschema@.spatial_fix_column(relation, column_name, aspect, sample)) INTO is_changed
      FROM (VALUES ('srid'::varchar), ('dims'::varchar), ('geotype'::varchar)) AS aspects(aspect)
      WHERE aspect OPERATOR(pg_catalog.<>) 'srid'
         OR (@extschema@.ST_SRID(sample) OPERATOR(pg_catalog.<>) (@extschema@.spatial_find_column(relation, column_name)).srid);
    END IF;
    changed := changed OPERATOR(pg_catalog.+) is_changed::integer;
  END LOOP;
  RETURN changed;
END $$;
COMMENT ON FUNCTION Populate_Geometry_Columns(oid, boolean) IS $$Gives each geometry column of a table that takes any type the type and SRID of its first value, and counts those changed.
It warns of a column whose other values do not fit. Without use_typmod, CHECK constraints take the place of the type modifier.
Example: CREATE TABLE huts AS SELECT ST_Point(8, 47, 4326); SELECT Populate_Geometry_Columns('huts'::regclass) => 1$$;
CREATE FUNCTION Populate_Geometry_Columns(use_typmod boolean DEFAULT true) RETURNS text LANGUAGE sql
BEGIN ATOMIC
  -- A parent comes before its partitions, which it changes too.
  SELECT pg_catalog.format('probed:%s inserted:%s', pg_catalog.count(*),
                           coalesce(pg_catalog.sum(Populate_Geometry_Columns(relation, use_typmod)), 0::bigint))
  FROM (SELECT relation FROM spatial_columns('geometry'::name) GROUP BY relation
        ORDER BY (SELECT pg_catalog.count(*) FROM pg_catalog.pg_partition_ancestors(relation::regclass)), relation) AS listed;
END;
COMMENT ON FUNCTION Populate_Geometry_Columns(boolean) IS 'Of every table that you may read. It reports the tables and views probed, and the columns changed.';
COMMENT ON FUNCTION ST_HasArc(geometry) IS $$Whether it is or holds a CircularString.
Example: ST_HasArc('COMPOUNDCURVE((-1 0,0 0),CIRCULARSTRING(0 0,1 1,2 0))') => t$$;
CREATE FUNCTION ST_NumCurves(geometry geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumCurves(geometry) IS $$The number of pieces of a CompoundCurve. NULL for other types.
Example: ST_NumCurves('COMPOUNDCURVE((-1 0,0 0),CIRCULARSTRING(0 0,1 1,2 0))') => 2$$;
CREATE FUNCTION ST_CurveN(geometry geometry, i integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_CurveN(geometry, integer) IS
$$A piece of a CompoundCurve, counting from 1. NULL if there is none, and for other types.
Example: ST_AsText(ST_CurveN('COMPOUNDCURVE((-1 0,0 0),CIRCULARSTRING(0 0,1 1,2 0))', 1)) => LINESTRING(-1 0,0 0)$$;
COMMENT ON FUNCTION ST_CurveToLine(geometry, float8, integer, integer) IS
$$Cuts arcs into chords, and turns curved types into straight ones. By toltype, tol is the number of chords in a quarter
circle (0), the farthest that a chord may stray (1), or its widest angle in radians (2). Flag 1 makes the steps equal,
and so the same from either end. Flags 3 keep the full angle, and put half of what is left over at each end.
Example: ST_AsText(ST_CurveToLine('CIRCULARSTRING(0 0,1 1,2 0)', 2), 1) => LINESTRING(0 0,0.3 0.7,1 1,1.7 0.7,2 0)$$;
CREATE FUNCTION ST_LineToCurve(geometry geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineToCurve(geometry) IS
$$Turns each run of at least 3 equal chords of one circle, with at least 2 in a quarter circle, into an arc.
Example: ST_AsText(ST_LineToCurve(ST_CurveToLine('CIRCULARSTRING(0 0,1 1,2 0)')), 9) => CIRCULARSTRING(0 0,1 1,2 0)$$;
CREATE FUNCTION ST_ForceCurve(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_ForceCurve(geometry) IS
$$The same lines or polygons as a CompoundCurve, CurvePolygon, MultiCurve or MultiSurface. Other types stay.
Example: ST_AsText(ST_ForceCurve('LINESTRING(0 0,1 1)')) => COMPOUNDCURVE((0 0,1 1))$$;
CREATE OR REPLACE FUNCTION ST_PointInsideCircle(point geometry, center_x float8, center_y float8, radius float8) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
CREATE FUNCTION ST_FeaturesFromGeoJSON(geojson text) RETURNS TABLE (id text, properties jsonb, geom geometry)
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_FeaturesFromGeoJSON(text) IS $$A row for each feature of a GeoJSON FeatureCollection, or one for a Feature or a geometry.
What a feature lacks is NULL. The SRID is 4326 unless a crs member names another.
Example: SELECT id, properties, ST_AsEWKT(geom) FROM ST_FeaturesFromGeoJSON('{"type":"Feature","id":7,"properties":{"a":1},"geometry":{"type":"Point","coordinates":[1,2]}}') => 7|{"a": 1}|SRID=4326;POINT(1 2)$$;
CREATE FUNCTION ST_FeaturesFromGeoJSON(geojson json) RETURNS TABLE (id text, properties jsonb, geom geometry)
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_FeaturesFromGeoJSON(json) IS $$The same, from json.$$;
CREATE FUNCTION ST_FeaturesFromGeoJSON(geojson jsonb) RETURNS TABLE (id text, properties jsonb, geom geometry)
  AS 'MODULE_PATHNAME', 'st_featuresfromgeojson_jsonb' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_FeaturesFromGeoJSON(jsonb) IS $$The same, from jsonb.$$;
CREATE FUNCTION ST_FeaturesFromGeoJSON(geojson bytea) RETURNS TABLE (id text, properties jsonb, geom geometry)
  AS 'MODULE_PATHNAME', 'st_featuresfromgeojson_bytea' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_FeaturesFromGeoJSON(bytea) IS $$The same, from a file's bytes, which are UTF-8 with or without a byte-order mark.$$;
CREATE FUNCTION spatial_features_add(internal, anyelement) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_features_add(internal, anyelement) IS 'Internal: adds a row to ST_AsFeatureCollection.';
CREATE FUNCTION spatial_features_add(internal, anyelement, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_features_add(internal, anyelement, text) IS 'Internal: adds a row to ST_AsFeatureCollection.';
CREATE FUNCTION spatial_features_add(internal, anyelement, text, integer) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_features_add(internal, anyelement, text, integer) IS 'Internal: adds a row to ST_AsFeatureCollection.';
CREATE FUNCTION spatial_features_add(internal, anyelement, text, integer, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_features_add(internal, anyelement, text, integer, text) IS 'Internal: adds a row to ST_AsFeatureCollection.';
CREATE FUNCTION spatial_features_final(internal) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_features_final(internal) IS 'Internal: makes the result of ST_AsFeatureCollection.';
CREATE AGGREGATE ST_AsFeatureCollection("row" anyelement) (
  STYPE = internal, SFUNC = spatial_features_add, FINALFUNC = spatial_features_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsFeatureCollection(anyelement) IS $$A GeoJSON FeatureCollection, with each row as ST_AsGeoJSON writes it.
A row that has only a geometry, json or jsonb `properties` and perhaps an `id` is written as the feature that it was read from.
Example: SELECT ST_AsFeatureCollection(t)::json #> '{features,0,properties}' FROM (SELECT 'Rome' AS name, ST_Point(1, 2)) t => {"name": "Rome"}$$;
CREATE AGGREGATE ST_AsFeatureCollection("row" anyelement, geom_column text) (
  STYPE = internal, SFUNC = spatial_features_add, FINALFUNC = spatial_features_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsFeatureCollection(anyelement, text) IS $$The same, with the geometry column named. An empty name means the first.$$;
CREATE AGGREGATE ST_AsFeatureCollection("row" anyelement, geom_column text, maxdecimaldigits integer) (
  STYPE = internal, SFUNC = spatial_features_add, FINALFUNC = spatial_features_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsFeatureCollection(anyelement, text, integer) IS $$The same, with that many decimals in place of 9.$$;
CREATE AGGREGATE ST_AsFeatureCollection("row" anyelement, geom_column text, maxdecimaldigits integer, id_column text) (
  STYPE = internal, SFUNC = spatial_features_add, FINALFUNC = spatial_features_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsFeatureCollection(anyelement, text, integer, text) IS $$The same, with that column as each feature's id.$$;
ALTER TYPE geography SET (ANALYZE = geometry_analyze);
COMMENT ON TYPE spatial_key_globe IS 'Internal: the key of an index.';
CREATE FUNCTION geography_may_equal(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE SUPPORT spatial_support;
COMMENT ON FUNCTION geography_may_equal(geography, geography) IS 'Internal: the operator &&=.';
CREATE OPERATOR &&= (LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_may_equal, COMMUTATOR = &&=,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR &&= (geography, geography) IS $$Whether the boxes share a point or both are empty. An index is searched with it for ST_Equals.
Example: 'POINT EMPTY'::geography &&= 'LINESTRING EMPTY' => t$$;
ALTER OPERATOR FAMILY gist_geography_ops USING gist ADD OPERATOR 6 &&= (geography, geography);
CREATE FUNCTION ST_LineInterpolatePoint(line geography, fraction float8, use_spheroid boolean DEFAULT true)
  RETURNS geography
  AS 'MODULE_PATHNAME', 'st_lineinterpolatepoints_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineInterpolatePoint(geography, float8, boolean) IS $$The point at that share of a line's length.
Example: ST_AsText(ST_LineInterpolatePoint('LINESTRING(170 0,-150 0)'::geography, 0.5), 6) => POINT(-170 0)$$;
CREATE FUNCTION ST_LineInterpolatePoints(
  line geography, fraction float8, use_spheroid boolean DEFAULT true, repeat boolean DEFAULT true
) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_lineinterpolatepoints_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineInterpolatePoints(geography, float8, boolean, boolean) IS $$A point at each multiple of that share.
Example: ST_AsText(ST_LineInterpolatePoints('LINESTRING(170 0,-150 0)'::geography, 0.5), 6) => MULTIPOINT((-170 0),(-150 0))$$;
CREATE FUNCTION ST_LineLocatePoint(line geography, point geography, use_spheroid boolean DEFAULT true) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_linelocatepoint_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineLocatePoint(geography, geography, boolean) IS $$The share of a line's length at which it first comes nearest to a point.
Example: round(ST_LineLocatePoint('LINESTRING(170 0,-150 0)'::geography, 'POINT(180 5)')::numeric, 6) => 0.250000$$;
CREATE FUNCTION ST_LineSubstring(line geography, start_fraction float8, end_fraction float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_linesubstring_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineSubstring(geography, float8, float8) IS $$The part between two shares of the length.
Example: ST_AsText(ST_LineSubstring('LINESTRING(170 0,-150 0)'::geography, 0, 0.5), 6) => LINESTRING(170 0,-170 0)$$;
CREATE FUNCTION ST_ClosestPoint(geog1 geography, geog2 geography, use_spheroid boolean DEFAULT true) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_closestpoint_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_ClosestPoint(geography, geography, boolean) IS $$The point of the first from which ST_Distance measures.
It is the nearest on the sphere, whatever the last argument.
Example: ST_AsText(ST_ClosestPoint('LINESTRING(-60 50,60 50)'::geography, 'POINT(0 80)'), 2) => POINT(0 67.24)$$;
CREATE FUNCTION ST_ShortestLine(geog1 geography, geog2 geography, use_spheroid boolean DEFAULT true) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_shortestline_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_ShortestLine(geography, geography, boolean) IS $$The line along which ST_Distance measures.
Example: ST_AsText(ST_ShortestLine('LINESTRING(170 0,-150 0)'::geography, 'POINT(-175 5)'), 6) => LINESTRING(-175 0,-175 5)$$;
CREATE FUNCTION ST_Simplify(geog geography, tolerance float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_simplify_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Simplify(geography, float8) IS $$Drops vertices that are within that many metres of the edge that replaces them.
NULL if all collapses.
Example: ST_AsText(ST_Simplify('LINESTRING(179 0,180 0.001,-179 0)'::geography, 200)) => LINESTRING(179 0,-179 0)$$;
CREATE FUNCTION ST_Simplify(geog geography, tolerance float8, preserve_collapsed boolean) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_simplify_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Simplify(geography, float8, boolean) IS $$If true, lines keep two vertices and shells four.$$;
CREATE TYPE spatial_waypoint;
CREATE FUNCTION spatial_waypoint_in(cstring, oid, integer) RETURNS spatial_waypoint
  AS 'MODULE_PATHNAME', 'geography_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_waypoint_in(cstring, oid, integer) IS 'Internal: reads a geography.';
CREATE FUNCTION spatial_waypoint_out(spatial_waypoint) RETURNS cstring
  AS 'MODULE_PATHNAME', 'geometry_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_waypoint_out(spatial_waypoint) IS 'Internal: writes a geography.';
CREATE TYPE spatial_waypoint (INPUT = spatial_waypoint_in, OUTPUT = spatial_waypoint_out, LIKE = geography, CATEGORY = 'N');
COMMENT ON TYPE spatial_waypoint IS 'Internal: a geography as an argument of ST_Project.';
CREATE CAST (geography AS spatial_waypoint) WITHOUT FUNCTION AS IMPLICIT;
CREATE FUNCTION ST_Project(geog_from geography, geog_to spatial_waypoint, distance float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_project_past' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Project(geography, spatial_waypoint, float8) IS $$The point that many metres past the second
point, setting out at the azimuth from the first to the second. Both must be given as geography. NULL if they coincide.
Example: ST_AsText(ST_Project('POINT(0 0)'::geography, 'POINT(5 0)'::geography, 100000), 4) => POINT(5.8983 0)$$;
CREATE FUNCTION ST_Difference(geog1 geography, geog2 geography) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Difference(geography, geography) IS $$The points of the first that the second lacks, on the globe.
Example: ST_AsText(ST_Difference('LINESTRING(170 0,-170 0)'::geography, 'LINESTRING(175 0,-160 0)')) => LINESTRING(170 0,175 0)$$;
CREATE FUNCTION ST_SymDifference(geog1 geography, geog2 geography) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_SymDifference(geography, geography) IS $$The points that just one has, on the globe.
Example: ST_AsText(ST_SymDifference('MULTIPOINT(180 0,1 1)'::geography, 'POINT(-180 0)')) => POINT(1 1)$$;
CREATE FUNCTION ST_Union(geog1 geography, geog2 geography) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Union(geography, geography) IS $$The points that either has, on the globe.
Example: ST_AsText(ST_Union('POINT(10 90)'::geography, 'POINT(20 90)')) => POINT(10 90)$$;
CREATE FUNCTION ST_Union(geogs geography[]) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_union_array' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_Union(geography[]) IS $$The union of an array, on the globe. NULLs are passed over.$$;
CREATE FUNCTION spatial_union_geography_final(internal) RETURNS geography
  AS 'MODULE_PATHNAME', 'spatial_union_final' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_union_geography_final(internal) IS 'Internal: makes the result of ST_Union.';
CREATE AGGREGATE ST_Union(geog geography) (
  STYPE = internal, SFUNC = spatial_gather_add, FINALFUNC = spatial_union_geography_final,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize,
  DESERIALFUNC = spatial_gather_deserialize, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_Union(geography) IS $$The union of a column, on the globe. NULLs are passed over.$$;
CREATE FUNCTION ST_UnaryUnion(geog geography) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_UnaryUnion(geography) IS $$The union of a geography's members.
Example: ST_AsText(ST_UnaryUnion('GEOMETRYCOLLECTION(POINT(180 0),LINESTRING(170 0,-170 0))'::geography)) => LINESTRING(170 0,-170 0)$$;
CREATE FUNCTION ST_MakeValid(geog geography) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_MakeValid(geography) IS $$A geography that is valid on the globe and keeps every edge and vertex.
Example: ST_NumGeometries(ST_MakeValid('POLYGON((179 0,-179 2,-179 0,179 2,179 0))'::geography)::geometry) => 2$$;
CREATE FUNCTION ST_MakeValid(geog geography, params text) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_MakeValid(geography, text) IS $$With the options that the repair of a geometry takes.$$;
CREATE FUNCTION ST_X(point geography) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_X(geography) IS $$The longitude of a point.
Example: ST_X('POINT(13 52)'::geography) => 13$$;
CREATE FUNCTION ST_Y(point geography) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Y(geography) IS $$The latitude of a point.$$;
CREATE FUNCTION ST_Z(point geography) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Z(geography) IS $$The height of a point.$$;
CREATE FUNCTION ST_M(point geography) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_M(geography) IS $$The measure of a point.$$;
CREATE FUNCTION ST_GeometryType(geog geography) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_GeometryType(geography) IS $$As for a geometry.$$;
CREATE FUNCTION ST_IsEmpty(geog geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_IsEmpty(geography) IS $$As for a geometry.$$;
CREATE FUNCTION ST_NPoints(geog geography) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NPoints(geography) IS $$As for a geometry.$$;
CREATE FUNCTION ST_NumPoints(line geography) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumPoints(geography) IS $$As for a geometry.$$;
CREATE FUNCTION ST_NRings(geog geography) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NRings(geography) IS $$As for a geometry.$$;
CREATE FUNCTION ST_NumInteriorRings(polygon geography) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumInteriorRings(geography) IS $$As for a geometry.$$;
CREATE FUNCTION ST_NumGeometries(geog geography) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_NumGeometries(geography) IS $$As for a geometry.$$;
CREATE TYPE geography_dump AS (path integer[], geom geography);
COMMENT ON TYPE geography_dump IS $$A piece of a geography, and its positions from the outermost member inward.$$;
CREATE FUNCTION ST_Dump(geog geography) RETURNS SETOF geography_dump LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE ROWS 10
  BEGIN ATOMIC SELECT path, geom::geography FROM ST_Dump($1::geometry); END;
COMMENT ON FUNCTION ST_Dump(geography) IS $$Each point, line and polygon.
Example: SELECT array_agg(round(ST_Length(geom))) FROM ST_Dump('MULTILINESTRING((179 0,-180 0),(0 0,0 1))'::geography) => {111319,110574}$$;
CREATE FUNCTION ST_DumpPoints(geog geography) RETURNS SETOF geography_dump LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE ROWS 10
  BEGIN ATOMIC SELECT path, geom::geography FROM ST_DumpPoints($1::geometry); END;
COMMENT ON FUNCTION ST_DumpPoints(geography) IS $$Each vertex.$$;
CREATE FUNCTION ST_Collect(geog1 geography, geog2 geography) RETURNS geography
  LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN ST_Collect($1::geometry, $2::geometry)::geography;
COMMENT ON FUNCTION ST_Collect(geography, geography) IS $$As for geometries.
Example: ST_AsText(ST_Collect('POINT(179 0)'::geography, 'POINT(-179 0)')) => MULTIPOINT((179 0),(-179 0))$$;
CREATE FUNCTION ST_Collect(geogs geography[]) RETURNS geography
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Collect($1::geometry[])::geography;
COMMENT ON FUNCTION ST_Collect(geography[]) IS $$Of an array.$$;
CREATE FUNCTION spatial_collect_final_geography(internal) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_collect_final_geography(internal) IS 'Internal: makes the result of ST_Collect.';
CREATE AGGREGATE ST_Collect(geography) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_collect_final_geography, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_Collect(geography) IS $$Of all the rows.$$;
CREATE FUNCTION ST_MakeLine(geog1 geography, geog2 geography) RETURNS geography
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_MakeLine($1::geometry, $2::geometry)::geography;
COMMENT ON FUNCTION ST_MakeLine(geography, geography) IS $$As for geometries.
Example: round(ST_Length(ST_MakeLine('POINT(179 0)'::geography, 'POINT(-179 0)'))) => 222639$$;
CREATE FUNCTION ST_MakeLine(geogs geography[]) RETURNS geography
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_MakeLine($1::geometry[])::geography;
COMMENT ON FUNCTION ST_MakeLine(geography[]) IS $$Of an array.$$;
CREATE FUNCTION spatial_makeline_final_geography(internal) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_makeline_final_geography(internal) IS 'Internal: makes the result of ST_MakeLine.';
CREATE AGGREGATE ST_MakeLine(geography) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_makeline_final_geography, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_MakeLine(geography) IS $$Of all the rows.$$;
CREATE FUNCTION ST_GeogFromPlanar(geom geometry, tolerance float8 DEFAULT 10) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GeogFromPlanar(geometry, float8) IS $$The same points on the globe, to within that many metres.
Edges are read as straight in longitude and latitude, and an area keeps its inside, whatever its size.
Example: ST_Intersects(ST_GeogFromPlanar(ST_MakeEnvelope(-120, -60, 120, 70)), 'POINT(-77 39)') => t$$;
CREATE FUNCTION ST_PlanarFromGeog(geog geography, tolerance float8 DEFAULT 10) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_PlanarFromGeog(geography, float8) IS $$A valid geometry with the same points, to within that many
metres: cut at longitude 180 and closed at the poles, as GeoJSON and tiles need it.
Example: ST_AsText(ST_PlanarFromGeog('LINESTRING(170 0,-170 0)')) => MULTILINESTRING((170 0,180 0),(-180 0,-170 0))$$;
CREATE FUNCTION spatial_window(geometry) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_window(geometry) IS 'Internal: what a geography is compared with for && on a geometry.';
CREATE FUNCTION spatial_overlaps(geography, geometry) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1 && spatial_window($2);
COMMENT ON FUNCTION spatial_overlaps(geography, geometry) IS 'Internal: the operator &&.';
CREATE FUNCTION spatial_overlaps(geometry, geography) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN spatial_window($1) && $2;
COMMENT ON FUNCTION spatial_overlaps(geometry, geography) IS 'Internal: the operator &&.';
CREATE OPERATOR && (LEFTARG = geography, RIGHTARG = geometry, FUNCTION = spatial_overlaps);
COMMENT ON OPERATOR && (geography, geometry) IS $$Whether the geography's box in space meets the one around both the
geometry's box of degrees and its shape on the globe. The degrees may pass the poles and 180.
Example: 'POINT(-170 89)'::geography && ST_MakeEnvelope(160, 80, 200, 95) => t$$;
CREATE OPERATOR && (LEFTARG = geometry, RIGHTARG = geography, FUNCTION = spatial_overlaps);
COMMENT ON OPERATOR && (geometry, geography) IS $$The same with its operands swapped.$$;
CREATE FUNCTION ST_Disjoint(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Disjoint(geography, geography) IS $$Whether they share no point on the globe. It cannot use an index.
Example: ST_Disjoint('LINESTRING(170 0,-170 0)'::geography, 'POINT(0 0)') => t$$;
CREATE FUNCTION ST_Equals(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Equals(geography, geography) IS $$Whether they are the same set of points on the globe, however drawn.
Example: ST_Equals('LINESTRING(0 80,180 80)'::geography, 'LINESTRING(-180 80,45 90,0 80)') => t$$;
CREATE FUNCTION ST_Touches(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Touches(geography, geography) IS $$Whether they meet on the globe, but their interiors do not.
Example: ST_Touches('LINESTRING(170 0,180 0)'::geography, 'POINT(-180 0)') => t$$;
CREATE FUNCTION ST_Crosses(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Crosses(geography, geography) IS $$Whether they cross on the globe.
Example: ST_Crosses('LINESTRING(0 80,180 80)'::geography, 'LINESTRING(90 80,-90 80)') => t$$;
CREATE FUNCTION ST_Overlaps(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Overlaps(geography, geography) IS $$Whether they overlap on the globe.
Example: ST_Overlaps('LINESTRING(170 0,-175 0)'::geography, 'LINESTRING(175 0,-170 0)') => t$$;
CREATE FUNCTION ST_Contains(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Contains(geography, geography) IS $$Whether the second lies in the first on the globe, and not only on
its boundary.
Example: ST_Contains('POLYGON((0 80,120 80,-120 80,0 80))'::geography, 'POINT(0 90)') => t$$;
CREATE FUNCTION ST_Within(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Within(geography, geography) IS $$ST_Contains with its arguments swapped.
Example: ST_Within('POINT(180 0)'::geography, 'LINESTRING(170 0,-170 0)') => t$$;
CREATE FUNCTION ST_ContainsProperly(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_ContainsProperly(geography, geography) IS $$Whether the second lies in the first's interior on the globe.
Example: ST_ContainsProperly('POLYGON((0 0,90 0,0 90,0 0))'::geography, 'LINESTRING(9 9,9 90)') => f$$;
CREATE FUNCTION ST_Coincident(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Coincident(geography, geography) IS $$Whether their lines or outlines share a stretch on the globe.
Example: ST_Coincident('POLYGON((0 0,90 0,0 90,0 0))'::geography, 'LINESTRING(90 80,-90 80)') => t$$;
CREATE FUNCTION ST_Relationship(geog1 geography, geog2 geography) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relationship(geography, geography) IS $$The name of how they relate on the globe.
Example: ST_Relationship('LINESTRING(0 80,180 80)'::geography, 'POINT(0 90)') => CONTAINS$$;
CREATE FUNCTION ST_Relate(geog1 geography, geog2 geography) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relate(geography, geography) IS $$The intersection matrix (DE-9IM) on the globe.
Example: ST_Relate('LINESTRING(170 0,-170 0)'::geography, 'LINESTRING(180 -5,180 5)') => 0F1FF0102$$;
CREATE FUNCTION ST_Relate(geog1 geography, geog2 geography, pattern text) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_relate_pattern' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relate(geography, geography, text) IS $$Whether the matrix on the globe matches a pattern.$$;
CREATE FUNCTION spatial_brin_opcinfo(internal) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_opcinfo(internal) IS 'Internal: says what a summary is stored as.';
CREATE FUNCTION spatial_brin_2d_add_value(internal, internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_2d_add_value(internal, internal, internal, internal) IS
  'Internal: grows a summary to hold a value.';
CREATE FUNCTION spatial_brin_2d_consistent(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_2d_consistent(internal, internal, internal) IS
  'Internal: tests a summary against a search.';
CREATE FUNCTION spatial_brin_2d_union(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_2d_union(internal, internal, internal) IS 'Internal: grows a summary to hold another.';
CREATE OPERATOR CLASS brin_geometry_inclusion_ops_2d DEFAULT FOR TYPE geometry USING brin AS
  STORAGE spatial_key_2d,
  OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
  OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>,
  FUNCTION 1 spatial_brin_opcinfo(internal),
  FUNCTION 2 spatial_brin_2d_add_value(internal, internal, internal, internal),
  FUNCTION 3 spatial_brin_2d_consistent(internal, internal, internal),
  FUNCTION 4 spatial_brin_2d_union(internal, internal, internal);
COMMENT ON OPERATOR CLASS brin_geometry_inclusion_ops_2d USING brin IS 'Sums up boxes in X and Y.';
CREATE FUNCTION spatial_brin_3d_add_value(internal, internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_3d_add_value(internal, internal, internal, internal) IS
  'Internal: grows a summary to hold a value.';
CREATE FUNCTION spatial_brin_3d_consistent(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_3d_consistent(internal, internal, internal) IS
  'Internal: tests a summary against a search.';
CREATE FUNCTION spatial_brin_3d_union(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_3d_union(internal, internal, internal) IS 'Internal: grows a summary to hold another.';
CREATE OPERATOR CLASS brin_geometry_inclusion_ops_3d FOR TYPE geometry USING brin AS
  STORAGE spatial_key_3d,
  OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
  OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>,
  OPERATOR 15 &&&, OPERATOR 17 ~~=, OPERATOR 18 ~~, OPERATOR 19 @@,
  OPERATOR 20 &/&, OPERATOR 21 ~==, OPERATOR 22 @>>, OPERATOR 23 <<@,
  FUNCTION 1 spatial_brin_opcinfo(internal),
  FUNCTION 2 spatial_brin_3d_add_value(internal, internal, internal, internal),
  FUNCTION 3 spatial_brin_3d_consistent(internal, internal, internal),
  FUNCTION 4 spatial_brin_3d_union(internal, internal, internal);
COMMENT ON OPERATOR CLASS brin_geometry_inclusion_ops_3d USING brin IS 'Sums up boxes in X, Y and Z.';
CREATE FUNCTION spatial_brin_nd_add_value(internal, internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_nd_add_value(internal, internal, internal, internal) IS
  'Internal: grows a summary to hold a value.';
CREATE FUNCTION spatial_brin_nd_consistent(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_nd_consistent(internal, internal, internal) IS
  'Internal: tests a summary against a search.';
CREATE FUNCTION spatial_brin_nd_union(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_nd_union(internal, internal, internal) IS 'Internal: grows a summary to hold another.';
CREATE OPERATOR CLASS brin_geometry_inclusion_ops_4d FOR TYPE geometry USING brin AS
  STORAGE spatial_key_nd,
  OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
  OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>,
  OPERATOR 15 &&&, OPERATOR 17 ~~=, OPERATOR 18 ~~, OPERATOR 19 @@,
  OPERATOR 20 &/&, OPERATOR 21 ~==, OPERATOR 22 @>>, OPERATOR 23 <<@,
  FUNCTION 1 spatial_brin_opcinfo(internal),
  FUNCTION 2 spatial_brin_nd_add_value(internal, internal, internal, internal),
  FUNCTION 3 spatial_brin_nd_consistent(internal, internal, internal),
  FUNCTION 4 spatial_brin_nd_union(internal, internal, internal);
COMMENT ON OPERATOR CLASS brin_geometry_inclusion_ops_4d USING brin IS 'Sums up boxes in X, Y, Z and M.';
CREATE FUNCTION spatial_brin_globe_add_value(internal, internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_globe_add_value(internal, internal, internal, internal) IS
  'Internal: grows a summary to hold a value.';
CREATE FUNCTION spatial_brin_globe_consistent(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_globe_consistent(internal, internal, internal) IS
  'Internal: tests a summary against a search.';
CREATE FUNCTION spatial_brin_globe_union(internal, internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_brin_globe_union(internal, internal, internal) IS
  'Internal: grows a summary to hold another.';
CREATE OPERATOR CLASS brin_geography_inclusion_ops DEFAULT FOR TYPE geography USING brin AS
  STORAGE spatial_key_globe,
  OPERATOR 3 &&,
  OPERATOR 6 &&=,
  FUNCTION 1 spatial_brin_opcinfo(internal),
  FUNCTION 2 spatial_brin_globe_add_value(internal, internal, internal, internal),
  FUNCTION 3 spatial_brin_globe_consistent(internal, internal, internal),
  FUNCTION 4 spatial_brin_globe_union(internal, internal, internal);
COMMENT ON OPERATOR CLASS brin_geography_inclusion_ops USING brin IS 'Sums up boxes in space around shapes on the globe.';
CREATE FUNCTION spatial_spgist_config(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_config(internal, internal) IS 'Internal: says what inner tuples are stored as.';
CREATE FUNCTION spatial_spgist_2d_choose(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_2d_choose(internal, internal) IS 'Internal: finds the way down for a new key.';
CREATE FUNCTION spatial_spgist_2d_picksplit(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_2d_picksplit(internal, internal) IS 'Internal: divides a full leaf.';
CREATE FUNCTION spatial_spgist_2d_inner_consistent(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_2d_inner_consistent(internal, internal) IS
  'Internal: finds the branches that a search enters.';
CREATE FUNCTION spatial_spgist_2d_leaf_consistent(internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_2d_leaf_consistent(internal, internal) IS 'Internal: tests a key against a search.';
CREATE FUNCTION spatial_spgist_2d_compress(geometry) RETURNS spatial_key_2d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_2d_compress(geometry) IS 'Internal: makes the key of a value.';
CREATE OPERATOR CLASS spgist_geometry_ops_2d DEFAULT FOR TYPE geometry USING spgist AS
  STORAGE spatial_key_2d,
  OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
  OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>,
  FUNCTION 1 spatial_spgist_config(internal, internal),
  FUNCTION 2 spatial_spgist_2d_choose(internal, internal),
  FUNCTION 3 spatial_spgist_2d_picksplit(internal, internal),
  FUNCTION 4 spatial_spgist_2d_inner_consistent(internal, internal),
  FUNCTION 5 spatial_spgist_2d_leaf_consistent(internal, internal),
  FUNCTION 6 spatial_spgist_2d_compress(geometry);
COMMENT ON OPERATOR CLASS spgist_geometry_ops_2d USING spgist IS 'Indexes boxes in X and Y.';
CREATE FUNCTION spatial_spgist_3d_choose(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_3d_choose(internal, internal) IS 'Internal: finds the way down for a new key.';
CREATE FUNCTION spatial_spgist_3d_picksplit(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_3d_picksplit(internal, internal) IS 'Internal: divides a full leaf.';
CREATE FUNCTION spatial_spgist_3d_inner_consistent(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_3d_inner_consistent(internal, internal) IS
  'Internal: finds the branches that a search enters.';
CREATE FUNCTION spatial_spgist_3d_leaf_consistent(internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_3d_leaf_consistent(internal, internal) IS 'Internal: tests a key against a search.';
CREATE FUNCTION spatial_spgist_3d_compress(geometry) RETURNS spatial_key_3d
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_3d_compress(geometry) IS 'Internal: makes the key of a value.';
CREATE OPERATOR CLASS spgist_geometry_ops_3d FOR TYPE geometry USING spgist AS
  STORAGE spatial_key_3d,
  OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
  OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>,
  OPERATOR 15 &&&, OPERATOR 17 ~~=, OPERATOR 18 ~~, OPERATOR 19 @@,
  OPERATOR 20 &/&, OPERATOR 21 ~==, OPERATOR 22 @>>, OPERATOR 23 <<@,
  FUNCTION 1 spatial_spgist_config(internal, internal),
  FUNCTION 2 spatial_spgist_3d_choose(internal, internal),
  FUNCTION 3 spatial_spgist_3d_picksplit(internal, internal),
  FUNCTION 4 spatial_spgist_3d_inner_consistent(internal, internal),
  FUNCTION 5 spatial_spgist_3d_leaf_consistent(internal, internal),
  FUNCTION 6 spatial_spgist_3d_compress(geometry);
COMMENT ON OPERATOR CLASS spgist_geometry_ops_3d USING spgist IS 'Indexes boxes in X, Y and Z.';
CREATE FUNCTION spatial_spgist_nd_choose(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_nd_choose(internal, internal) IS 'Internal: finds the way down for a new key.';
CREATE FUNCTION spatial_spgist_nd_picksplit(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_nd_picksplit(internal, internal) IS 'Internal: divides a full leaf.';
CREATE FUNCTION spatial_spgist_nd_inner_consistent(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_nd_inner_consistent(internal, internal) IS
  'Internal: finds the branches that a search enters.';
CREATE FUNCTION spatial_spgist_nd_leaf_consistent(internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_nd_leaf_consistent(internal, internal) IS 'Internal: tests a key against a search.';
CREATE FUNCTION spatial_spgist_nd_compress(geometry) RETURNS spatial_key_nd
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_nd_compress(geometry) IS 'Internal: makes the key of a value.';
CREATE OPERATOR CLASS spgist_geometry_ops_nd FOR TYPE geometry USING spgist AS
  STORAGE spatial_key_nd,
  OPERATOR 1 <<, OPERATOR 2 &<, OPERATOR 3 &&, OPERATOR 4 &>, OPERATOR 5 >>, OPERATOR 6 ~=,
  OPERATOR 7 ~, OPERATOR 8 @, OPERATOR 9 &<|, OPERATOR 10 <<|, OPERATOR 11 |>>, OPERATOR 12 |&>,
  OPERATOR 15 &&&, OPERATOR 17 ~~=, OPERATOR 18 ~~, OPERATOR 19 @@,
  OPERATOR 20 &/&, OPERATOR 21 ~==, OPERATOR 22 @>>, OPERATOR 23 <<@,
  FUNCTION 1 spatial_spgist_config(internal, internal),
  FUNCTION 2 spatial_spgist_nd_choose(internal, internal),
  FUNCTION 3 spatial_spgist_nd_picksplit(internal, internal),
  FUNCTION 4 spatial_spgist_nd_inner_consistent(internal, internal),
  FUNCTION 5 spatial_spgist_nd_leaf_consistent(internal, internal),
  FUNCTION 6 spatial_spgist_nd_compress(geometry);
COMMENT ON OPERATOR CLASS spgist_geometry_ops_nd USING spgist IS 'Indexes boxes in X, Y, Z and M.';
CREATE FUNCTION spatial_spgist_globe_choose(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_globe_choose(internal, internal) IS 'Internal: finds the way down for a new key.';
CREATE FUNCTION spatial_spgist_globe_picksplit(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_globe_picksplit(internal, internal) IS 'Internal: divides a full leaf.';
CREATE FUNCTION spatial_spgist_globe_inner_consistent(internal, internal) RETURNS void
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_globe_inner_consistent(internal, internal) IS
  'Internal: finds the branches that a search enters.';
CREATE FUNCTION spatial_spgist_globe_leaf_consistent(internal, internal) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_globe_leaf_consistent(internal, internal) IS
  'Internal: tests a key against a search.';
CREATE FUNCTION spatial_spgist_globe_compress(geography) RETURNS spatial_key_globe
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_spgist_globe_compress(geography) IS 'Internal: makes the key of a value.';
CREATE OPERATOR CLASS spgist_geography_ops_nd DEFAULT FOR TYPE geography USING spgist AS
  STORAGE spatial_key_globe,
  OPERATOR 3 &&,
  OPERATOR 6 &&=,
  FUNCTION 1 spatial_spgist_config(internal, internal),
  FUNCTION 2 spatial_spgist_globe_choose(internal, internal),
  FUNCTION 3 spatial_spgist_globe_picksplit(internal, internal),
  FUNCTION 4 spatial_spgist_globe_inner_consistent(internal, internal),
  FUNCTION 5 spatial_spgist_globe_leaf_consistent(internal, internal),
  FUNCTION 6 spatial_spgist_globe_compress(geography);
COMMENT ON OPERATOR CLASS spgist_geography_ops_nd USING spgist IS 'Indexes boxes in space around shapes on the globe.';
CREATE FUNCTION ST_TryGeometry(input text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_trygeometry_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_TryGeometry(text) IS $$Reads WKT, EWKT, hex WKB or GeoJSON, and gives NULL where the cast to geometry would refuse it.
Example: SELECT ST_AsText(ST_TryGeometry('POINT(1 2)')), ST_TryGeometry('POINT(1') IS NULL => POINT(1 2)|t$$;
CREATE FUNCTION ST_TryGeometry(input bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_trygeometry_bytea' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_TryGeometry(bytea) IS $$The same, from WKB or EWKB.$$;
CREATE OR REPLACE AGGREGATE ST_AsSVGMap(geom geometry) (
  STYPE = internal, SFUNC = spatial_map_add, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
CREATE OR REPLACE AGGREGATE ST_AsSVGMap(geom geometry, label text) (
  STYPE = internal, SFUNC = spatial_map_add, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
CREATE OR REPLACE AGGREGATE ST_AsSVGMap(geom geometry, label text, style text) (
  STYPE = internal, SFUNC = spatial_map_add, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
CREATE OR REPLACE AGGREGATE ST_AsSVGMap(geom geometry, annotation annotation_text) (
  STYPE = internal, SFUNC = spatial_map_add_annotation, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
CREATE OR REPLACE AGGREGATE ST_AsSVGMap(geom geometry, annotation annotation_text, style text) (
  STYPE = internal, SFUNC = spatial_map_add_annotation, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
CREATE OR REPLACE AGGREGATE ST_AsSVGMap(geom geometry, annotations annotation_text[]) (
  STYPE = internal, SFUNC = spatial_map_add_annotations, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
CREATE OR REPLACE AGGREGATE ST_AsSVGMap(geom geometry, annotations annotation_text[], style text) (
  STYPE = internal, SFUNC = spatial_map_add_annotations, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
CREATE FUNCTION spatial_map_add_any(internal, anyelement) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_any(internal, anyelement) IS 'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add_any(internal, anyelement, anycompatible) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_any(internal, anyelement, anycompatible) IS 'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add_any(internal, anyelement, anycompatible, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_any(internal, anyelement, anycompatible, text) IS 'Internal: adds a row to ST_AsSVGMap.';
CREATE FUNCTION spatial_map_add_any(internal, anyelement, anycompatible, text, box2d) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_map_add_any(internal, anyelement, anycompatible, text, box2d) IS 'Internal: adds a row to ST_AsSVGMap.';
CREATE AGGREGATE ST_AsSVGMap(geog geography) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(geography) IS $$Of geographies, with shapes across longitude 180 in one piece.$$;
CREATE AGGREGATE ST_AsSVGMap(shape anyelement, label anycompatible) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(anyelement, anycompatible) IS $$Of a geometry or a geography, with annotations or a label of any type.
Example: SELECT ST_AsSVGMap('POINT(1 2)'::geography, 42) LIKE '%>42</text>%' => t$$;
CREATE AGGREGATE ST_AsSVGMap(shape anyelement, label anycompatible, style text) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(anyelement, anycompatible, text) IS $$With CSS for the shape.$$;
CREATE AGGREGATE ST_AsSVGMap(shape anyelement, label anycompatible, style text, viewport box2d) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(anyelement, anycompatible, text, box2d) IS $$Shows only what lies in a box.$$;
CREATE AGGREGATE ST_AsSVGMap(geom bytea) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(bytea) IS $$Reads the bytea as geometry.$$;
CREATE AGGREGATE ST_AsSVGMap(geom text) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(text) IS $$Reads the text as geometry.$$;
CREATE AGGREGATE ST_AsSVGMap(geom text, label text) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(text, text) IS $$Reads the text as geometry.$$;
CREATE AGGREGATE ST_AsSVGMap(geom text, label text, style text) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(text, text, text) IS $$Reads the text as geometry.$$;
CREATE AGGREGATE ST_AsSVGMap(geom text, annotation annotation_text) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(text, annotation_text) IS $$Reads the text as geometry.$$;
CREATE AGGREGATE ST_AsSVGMap(geom text, annotation annotation_text, style text) (
  STYPE = internal, SFUNC = spatial_map_add_any, FINALFUNC = spatial_map_final, SSPACE = 131072, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsSVGMap(text, annotation_text, text) IS $$Reads the text as geometry.$$;
CREATE FUNCTION spatial_like(geometry, text) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN pg_catalog.textlike($1::pg_catalog.text, $2);
COMMENT ON FUNCTION spatial_like(geometry, text) IS 'Internal: the operator ~~.';
CREATE OPERATOR ~~ (LEFTARG = geometry, RIGHTARG = text, FUNCTION = spatial_like);
COMMENT ON OPERATOR ~~ (geometry, text) IS $$LIKE, on the geometry's hex EWKB.$$;
CREATE FUNCTION spatial_like(text, geometry) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN pg_catalog.textlike($1, $2::pg_catalog.text);
COMMENT ON FUNCTION spatial_like(text, geometry) IS 'Internal: the operator ~~.';
CREATE OPERATOR ~~ (LEFTARG = text, RIGHTARG = geometry, FUNCTION = spatial_like);
COMMENT ON OPERATOR ~~ (text, geometry) IS $$LIKE, with the geometry's hex EWKB as the pattern.$$;
CREATE FUNCTION spatial_like(geometry, bytea) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN pg_catalog.bytealike($1::pg_catalog.bytea, $2);
COMMENT ON FUNCTION spatial_like(geometry, bytea) IS 'Internal: the operator ~~.';
CREATE OPERATOR ~~ (LEFTARG = geometry, RIGHTARG = bytea, FUNCTION = spatial_like);
COMMENT ON OPERATOR ~~ (geometry, bytea) IS $$LIKE, on the geometry's EWKB.$$;
CREATE FUNCTION spatial_like(bytea, geometry) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN pg_catalog.bytealike($1, $2::pg_catalog.bytea);
COMMENT ON FUNCTION spatial_like(bytea, geometry) IS 'Internal: the operator ~~.';
CREATE OPERATOR ~~ (LEFTARG = bytea, RIGHTARG = geometry, FUNCTION = spatial_like);
COMMENT ON OPERATOR ~~ (bytea, geometry) IS $$LIKE, with the geometry's EWKB as the pattern.$$;
CREATE FUNCTION spatial_within_nd(geometry, text) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1 @@ $2::geometry;
COMMENT ON FUNCTION spatial_within_nd(geometry, text) IS 'Internal: the operator @@.';
CREATE OPERATOR @@ (LEFTARG = geometry, RIGHTARG = text, FUNCTION = spatial_within_nd);
COMMENT ON OPERATOR @@ (geometry, text) IS $$Reads the text as geometry.$$;
CREATE FUNCTION spatial_within_nd(text, geometry) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1::geometry @@ $2;
COMMENT ON FUNCTION spatial_within_nd(text, geometry) IS 'Internal: the operator @@.';
CREATE OPERATOR @@ (LEFTARG = text, RIGHTARG = geometry, FUNCTION = spatial_within_nd);
COMMENT ON OPERATOR @@ (text, geometry) IS $$Reads the text as geometry.$$;
CREATE OR REPLACE AGGREGATE ST_AsMVT("row" anyelement) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, SSPACE = 131072, PARALLEL = SAFE
);
CREATE OR REPLACE AGGREGATE ST_AsMVT("row" anyelement, name text) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, SSPACE = 131072, PARALLEL = SAFE
);
CREATE OR REPLACE AGGREGATE ST_AsMVT("row" anyelement, name text, extent integer) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, SSPACE = 131072, PARALLEL = SAFE
);
CREATE OR REPLACE AGGREGATE ST_AsMVT("row" anyelement, name text, extent integer, geom_name text) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, SSPACE = 131072, PARALLEL = SAFE
);
CREATE OR REPLACE AGGREGATE ST_AsMVT("row" anyelement, name text, extent integer, geom_name text, feature_id_name text) (
  STYPE = internal, SFUNC = spatial_tile_add, FINALFUNC = spatial_tile_final, COMBINEFUNC = spatial_tile_combine,
  SERIALFUNC = spatial_tile_serialize, DESERIALFUNC = spatial_tile_deserialize, SSPACE = 131072, PARALLEL = SAFE
);
CREATE FUNCTION ST_AsTWKB(geom geometry, prec integer DEFAULT NULL, prec_z integer DEFAULT NULL, prec_m integer DEFAULT NULL,
    with_sizes boolean DEFAULT NULL, with_boxes boolean DEFAULT NULL) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsTWKB(geometry, integer, integer, integer, boolean, boolean) IS $$Tiny WKB, with X and Y rounded to prec decimals (-7 to 7), and Z and M to theirs (0 to 7).
By default prec is 5 for an SRID in degrees, and all else is 0. Each geometry can carry its size in bytes and its box.
Example: ST_AsTWKB('LINESTRING(1 1,5 5)'::geometry) => \x02000202020808$$;
CREATE FUNCTION ST_AsTWKB(geom geometry[], ids bigint[], prec integer DEFAULT NULL, prec_z integer DEFAULT NULL,
    prec_m integer DEFAULT NULL, with_sizes boolean DEFAULT NULL, with_boxes boolean DEFAULT NULL) RETURNS bytea
  AS 'MODULE_PATHNAME', 'st_astwkb_array' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsTWKB(geometry[], bigint[], integer, integer, integer, boolean, boolean) IS $$Several geometries as one, each with its id. A pair with a NULL is left out.
Example: ST_AsTWKB(ARRAY[ST_Point(1, 2), ST_Point(3, 4)], ARRAY[5, 6]) => \x0404020a0c02040404$$;
CREATE FUNCTION ST_IsValid(geog geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValid(geography) IS $$Whether it keeps every rule of the standard on the globe.
Example: ST_IsValid('POLYGON((0 80,120 80,-120 80,0 80))'::geography) => t$$;
CREATE FUNCTION ST_IsValid(geog geography, flags integer) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValid(geography, integer) IS $$With flags 1, a ring may touch itself to form a hole.$$;
CREATE FUNCTION ST_IsValidReason(geog geography) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValidReason(geography) IS $$"Valid Geometry", or a rule that it breaks on the globe and its place.
Example: ST_IsValidReason('POLYGON((0 0,20 0,10 5,10 -5,0 0))'::geography) => Self-intersection[10 0]$$;
CREATE FUNCTION ST_IsValidReason(geog geography, flags integer) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValidReason(geography, integer) IS $$With the flags of ST_IsValid.$$;
CREATE FUNCTION ST_IsValidDetail(geog geography, flags integer DEFAULT 0) RETURNS valid_detail
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsValidDetail(geography, integer) IS $$Whether it is valid on the globe, and if not a broken rule
and its place as a point in degrees.
Example: ST_AsText((ST_IsValidDetail('POLYGON((0 0,20 0,10 5,10 -5,0 0))'::geography)).location) => POINT(10 0)$$;
CREATE FUNCTION ST_IsSimple(geog geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsSimple(geography) IS $$Whether it meets itself on the globe only where its members' boundaries meet.
Example: ST_IsSimple('MULTIPOINT(0 90,45 90)'::geography) => f$$;
CREATE FUNCTION ST_IsRing(geog geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION ST_IsRing(geography) IS $$Whether a line is closed and simple on the globe.
Example: ST_IsRing('LINESTRING(-180 0,-60 0,60 0,180 0)'::geography) => t$$;
DO $companions$
DECLARE
  planar CONSTANT regprocedure[] := ARRAY[
    'ST_Disjoint(geometry, geometry)', 'ST_Equals(geometry, geometry)', 'ST_Touches(geometry, geometry)',
    'ST_Crosses(geometry, geometry)', 'ST_Overlaps(geometry, geometry)', 'ST_Contains(geometry, geometry)',
    'ST_Within(geometry, geometry)', 'ST_ContainsProperly(geometry, geometry)', 'ST_Coincident(geometry, geometry)',
    'ST_Relationship(geometry, geometry)', 'ST_Relate(geometry, geometry)', 'ST_Relate(geometry, geometry, text)',
    'ST_IsValid(geometry)', 'ST_IsValid(geometry, integer)', 'ST_IsValidReason(geometry)',
    'ST_IsValidReason(geometry, integer)', 'ST_IsValidDetail(geometry, integer)', 'ST_IsSimple(geometry)',
    'ST_IsRing(geometry)',
    'ST_Difference(geometry, geometry, float8)', 'ST_SymDifference(geometry, geometry, float8)',
    'ST_Union(geometry, geometry)', 'ST_UnaryUnion(geometry, float8)', 'ST_MakeValid(geometry)',
    'ST_MakeValid(geometry, text)',
    'ST_X(geometry)', 'ST_Y(geometry)', 'ST_Z(geometry)', 'ST_M(geometry)', 'ST_GeometryType(geometry)',
    'ST_IsEmpty(geometry)', 'ST_NPoints(geometry)', 'ST_NumPoints(geometry)', 'ST_NRings(geometry)',
    'ST_NumInteriorRings(geometry)', 'ST_NumGeometries(geometry)', 'ST_Dump(geometry)', 'ST_DumpPoints(geometry)',
    'ST_Collect(geometry, geometry)', 'ST_MakeLine(geometry, geometry)', 'ST_Simplify(geometry, float8)',
    'ST_Simplify(geometry, float8, boolean)', 'ST_LineInterpolatePoint(geometry, float8)',
    'ST_LineInterpolatePoints(geometry, float8, boolean)', 'ST_LineSubstring(geometry, float8, float8)',
    'ST_LineLocatePoint(geometry, geometry)', 'ST_ClosestPoint(geometry, geometry)', 'ST_ShortestLine(geometry, geometry)'
  ];
  companion record;
BEGIN
  FOR companion IN
    SELECT proname AS name, pg_catalog.pg_get_function_result(oid) AS result, proisstrict AS is_strict,
           pg_catalog.regexp_replace(pg_catalog.pg_get_function_arguments(oid), 'geometry(?=,|$)', given) AS parameters,
           pg_catalog.regexp_replace(pg_catalog.oidvectortypes(proargtypes), 'geometry', given) AS types,
           (SELECT pg_catalog.concat('$1::geometry', pg_catalog.string_agg(pg_catalog.concat(', $', n), '' ORDER BY n))
            FROM pg_catalog.generate_series(2, pronargs) AS n) AS arguments,
           pg_catalog.format('Reads the %s as geometry.', given) AS comment
    FROM pg_proc, pg_catalog.unnest(ARRAY['text', 'bytea']) AS given WHERE oid = ANY (planar::oid[])
    UNION ALL
    SELECT proname, pg_catalog.pg_get_function_result(oid), proisstrict,
           pg_catalog.concat(pg_catalog.quote_ident(proargnames[1]), ' geography, ',
                             pg_catalog.quote_ident(proargnames[2]), ' geometry'), 'geography, geometry',
           '$1, $2::geography', 'Reads the geometry as geography.'
    FROM pg_proc
    WHERE (proname, pronamespace, proowner) IN (
        SELECT proname, pronamespace, proowner FROM pg_proc WHERE oid = ANY (planar::oid[]))
      AND pronargs - pronargdefaults = 2 AND pg_catalog.oidvectortypes(proargtypes) LIKE 'geography, geography%'
    ORDER BY name, types
  LOOP
    EXECUTE pg_catalog.format(
      'CREATE FUNCTION %1$I(%2$s) RETURNS %3$s LANGUAGE sql IMMUTABLE %4$s PARALLEL SAFE RETURN %1$I(%5$s)',
      companion.name, companion.parameters, companion.result,
      CASE WHEN companion.is_strict THEN 'STRICT' END, companion.arguments);
    EXECUTE pg_catalog.format(
      'COMMENT ON FUNCTION %I(%s) IS %L', companion.name, companion.types, companion.comment);
  END LOOP;
END $companions$;
CREATE FUNCTION ST_Relate(geog1 geography, geog2 geometry, pattern name) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Relate($1, $2::geography, $3::text);
COMMENT ON FUNCTION ST_Relate(geography, geometry, name) IS $$Reads the geometry as geography.$$;
CREATE FUNCTION ST_Difference(geog1 geography, geog2 geometry, gridSize float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'spatial_refuse_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_Difference(geography, geometry, float8) IS $$An error, since the globe has no grid.$$;
CREATE FUNCTION ST_SymDifference(geog1 geography, geog2 geometry, gridSize float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'spatial_refuse_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_SymDifference(geography, geometry, float8) IS $$An error, since the globe has no grid.$$;
CREATE FUNCTION ST_UnaryUnion(geog geography, gridSize float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'spatial_refuse_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION ST_UnaryUnion(geography, float8) IS $$An error, since the globe has no grid.$$;
CREATE AGGREGATE ST_Collect(bytea) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_collect_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_Collect(bytea) IS $$Reads the bytea as geometry.$$;
CREATE FUNCTION ST_Collect(bytea[]) RETURNS geometry LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Collect($1::geometry[]);
COMMENT ON FUNCTION ST_Collect(bytea[]) IS $$Reads the bytea as geometry.$$;
CREATE AGGREGATE ST_MakeLine(bytea) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_makeline_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_MakeLine(bytea) IS $$Reads the bytea as geometry.$$;
CREATE FUNCTION ST_MakeLine(bytea[]) RETURNS geometry LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_MakeLine($1::geometry[]);
COMMENT ON FUNCTION ST_MakeLine(bytea[]) IS $$Reads the bytea as geometry.$$;
CREATE AGGREGATE ST_Union(bytea) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_union_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_Union(bytea) IS $$Reads the bytea as geometry.$$;
CREATE FUNCTION ST_Union(bytea[]) RETURNS geometry LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN ST_Union($1::geometry[]);
COMMENT ON FUNCTION ST_Union(bytea[]) IS $$Reads the bytea as geometry.$$;
CREATE FUNCTION spatial_overlaps(geometry, bytea) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1 && $2::geometry;
COMMENT ON FUNCTION spatial_overlaps(geometry, bytea) IS 'Internal: the operator &&.';
CREATE OPERATOR && (LEFTARG = geometry, RIGHTARG = bytea, FUNCTION = spatial_overlaps);
COMMENT ON OPERATOR && (geometry, bytea) IS $$Reads the bytea as geometry.$$;
CREATE FUNCTION spatial_overlaps(bytea, geometry) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1::geometry && $2;
COMMENT ON FUNCTION spatial_overlaps(bytea, geometry) IS 'Internal: the operator &&.';
CREATE OPERATOR && (LEFTARG = bytea, RIGHTARG = geometry, FUNCTION = spatial_overlaps);
COMMENT ON OPERATOR && (bytea, geometry) IS $$Reads the bytea as geometry.$$;
CREATE FUNCTION spatial_overlaps(geography, bytea) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1 && $2::geography;
COMMENT ON FUNCTION spatial_overlaps(geography, bytea) IS 'Internal: the operator &&.';
CREATE OPERATOR && (LEFTARG = geography, RIGHTARG = bytea, FUNCTION = spatial_overlaps);
COMMENT ON OPERATOR && (geography, bytea) IS $$Reads the bytea as geography.$$;
CREATE FUNCTION spatial_overlaps(bytea, geography) RETURNS boolean
  LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1::geography && $2;
COMMENT ON FUNCTION spatial_overlaps(bytea, geography) IS 'Internal: the operator &&.';
CREATE OPERATOR && (LEFTARG = bytea, RIGHTARG = geography, FUNCTION = spatial_overlaps);
COMMENT ON OPERATOR && (bytea, geography) IS $$Reads the bytea as geography.$$;

-- The user may have put look-alikes of operators into the extension's schema.
SET LOCAL search_path = pg_catalog, pg_temp;

-- These functions gave wrong results for some input in 1.0. Whatever stores their results must be made again.
DO $$
DECLARE
  corrected name[] := '{st_3ddwithin, st_3dintersects,
    st_asgml, st_askml, st_asmvtgeom, st_clipbybox2d, st_clusterintersecting, st_clusterwithin,
    st_difference, st_generatepoints, st_intersection, st_linemerge, st_memunion, st_offsetcurve, st_pointinsidecircle,
    st_polygonize, st_reduceprecision, st_snaptogrid, st_split, st_subdivide, st_symdifference, st_tileenvelope,
    st_transform, st_unaryunion, st_union}';
  corrected_on_globe name[] := '{st_buffer, st_coveredby, st_covers}';
  keeper text;
BEGIN
  FOR keeper IN
    SELECT DISTINCT pg_describe_object(used.classid, used.objid, 0)
    FROM pg_depend used JOIN pg_proc p ON (used.refclassid, used.refobjid) = (p.tableoid, p.oid)
      JOIN pg_extension e ON e.extnamespace = p.pronamespace
      LEFT JOIN pg_type first_argument ON first_argument.oid = p.proargtypes[0]
    WHERE e.extname = 'spatial'
      AND (p.proname = ANY (corrected) OR p.proname = ANY (corrected_on_globe) AND typname = 'geography') AND (
      used.classid = 'pg_constraint'::regclass
      OR used.classid = 'pg_class'::regclass
      OR (used.classid, used.objid) IN (
        SELECT d.tableoid, d.oid FROM pg_attrdef d
          JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum) WHERE attgenerated = 's'
        UNION ALL
        SELECT r.tableoid, r.oid FROM pg_rewrite r
          JOIN pg_class c ON c.oid = ev_class WHERE relkind = 'm'))
    ORDER BY 1
  LOOP
    RAISE WARNING '% calls a function that 1.1 corrects for some input', keeper
      USING HINT = 'See "Results that 1.1 corrects" in the manual, and rebuild it if your data are of that kind.';
  END LOOP;
END $$;
