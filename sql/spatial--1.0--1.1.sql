-- `make upgrade-script` writes this file from sql/releases, sql/install and sql/upgrade.
\echo Use "ALTER EXTENSION spatial UPDATE" to load this file. \quit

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
COMMENT ON FUNCTION spatial_version() IS $$The version of this extension.
Example: spatial_version() => 1.1$$;
CREATE FUNCTION postgis_scripts_installed() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
  RETURN pg_catalog.format('%s spatial-%s', postgis_lib_version(), spatial_version());
COMMENT ON FUNCTION postgis_scripts_installed() IS $$The version of the SQL in this database.
Example: postgis_scripts_installed() LIKE '3.3.2 spatial-%' => t$$;
CREATE FUNCTION postgis_scripts_released() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
  RETURN pg_catalog.format('%s spatial-%s', postgis_lib_version(), coalesce(
    (SELECT default_version FROM pg_catalog.pg_available_extensions() WHERE name = 'spatial'), spatial_version()));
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

-- The user may have put look-alikes of operators into the extension's schema.
SET LOCAL search_path = pg_catalog, pg_temp;

-- These functions gave wrong results for some input in 1.0. Whatever stores their results must be made again.
DO $$
DECLARE
  corrected name[] := '{st_asgml, st_askml, st_asmvtgeom, st_clipbybox2d, st_clusterintersecting, st_clusterwithin,
    st_difference, st_generatepoints, st_intersection, st_linemerge, st_memunion, st_offsetcurve, st_pointinsidecircle,
    st_polygonize, st_reduceprecision, st_snaptogrid, st_split, st_subdivide, st_symdifference, st_tileenvelope,
    st_transform, st_unaryunion, st_union}';
  corrected_on_globe name[] := '{st_coveredby, st_covers}';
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
