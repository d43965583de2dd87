-- `make upgrade-script` writes this file from sql/releases, sql/install and sql/upgrade.
\echo Use "ALTER EXTENSION spatial UPDATE" to load this file. \quit

COMMENT ON FUNCTION ST_CombineBBox(box2d, geometry) IS $$The box of both, ignoring NULL and empty ones.
Example: ST_CombineBBox('BOX(0 0,1 1)'::box2d, 'POINT(2 3)'::geometry) => BOX(0 0,2 3)$$;
CREATE FUNCTION spatial_gather_add(internal, bytea) RETURNS internal
  AS 'MODULE_PATHNAME', 'spatial_gather_add_bytes' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION spatial_gather_add(internal, bytea) IS 'Internal: adds a row to an aggregate.';
CREATE OR REPLACE FUNCTION spatial_reach(geometry, float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
CREATE FUNCTION spatial_reach_3d(geometry, float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_reach_3d(geometry, float8) IS 'Internal: the same in X, Y and Z.';
COMMENT ON FUNCTION ST_EstimatedExtent(text, text, text, boolean) IS
$$The box of the rows that ANALYZE last sampled, or else of those in a GiST index. For geography it is in degrees.
NULL if there is neither, or row security hides the rows.
Example: CREATE TABLE stops AS SELECT ST_Point(1, 2) AS geom; ANALYZE stops; SELECT ST_EstimatedExtent('stops', 'geom') => BOX(1 2,1 2)$$;
CREATE OR REPLACE FUNCTION geometry_overlaps(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE SUPPORT spatial_support;
CREATE OR REPLACE FUNCTION geometry_contains(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE SUPPORT spatial_support;
CREATE OR REPLACE FUNCTION geometry_within(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE SUPPORT spatial_support;
CREATE OR REPLACE FUNCTION geometry_same(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE SUPPORT spatial_support;
CREATE OR REPLACE FUNCTION geometry_left(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
CREATE OR REPLACE FUNCTION geometry_right(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
CREATE OR REPLACE FUNCTION geometry_below(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
CREATE OR REPLACE FUNCTION geometry_above(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
CREATE OR REPLACE FUNCTION geometry_overleft(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
CREATE OR REPLACE FUNCTION geometry_overright(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
CREATE OR REPLACE FUNCTION geometry_overbelow(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
CREATE OR REPLACE FUNCTION geometry_overabove(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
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
CREATE OR REPLACE FUNCTION geometry_distance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
CREATE OR REPLACE FUNCTION geometry_distance_nd(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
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
CREATE OR REPLACE FUNCTION ST_Dump(geom geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 10 SUPPORT spatial_support;
CREATE OR REPLACE FUNCTION ST_DumpPoints(geom geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 10 SUPPORT spatial_support;
CREATE OR REPLACE FUNCTION ST_DumpSegments(geom geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 10 SUPPORT spatial_support;
CREATE OR REPLACE FUNCTION ST_DumpRings(geom geometry) RETURNS SETOF geometry_dump
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 10 SUPPORT spatial_support;
CREATE FUNCTION postgis_type_name(geomname varchar, coord_dimension integer, use_new_name boolean DEFAULT true) RETURNS varchar
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_type_name(varchar, integer, boolean) IS $$A type with that many ordinates as a modifier spells it,
or else as geometry_columns does. NULL if there is no such type.
Example: postgis_type_name('POINT', 3) => PointZ$$;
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
CREATE FUNCTION spatial_named_column_check(schema_name text, table_name text, column_name text, accessor text) RETURNS text
  LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN (SELECT (@extschema@.spatial_column_check(c.oid, a.attnum, accessor)).value
          FROM pg_namespace n JOIN pg_class c ON c.relnamespace = n.oid JOIN pg_attribute a ON a.attrelid = c.oid
          WHERE (n.nspname, c.relname, a.attname) = (schema_name::name, table_name::name, column_name::name));
END $$;
COMMENT ON FUNCTION spatial_named_column_check(text, text, text, text) IS 'Internal: the value of spatial_column_check for a column given by name.';
CREATE FUNCTION postgis_constraint_dims(geomschema text, geomtable text, geomcolumn text) RETURNS integer
  LANGUAGE sql STABLE STRICT PARALLEL SAFE RETURN spatial_named_column_check($1, $2, $3, 'st_ndims'::text)::integer;
COMMENT ON FUNCTION postgis_constraint_dims(text, text, text) IS $$The number of ordinates that a CHECK constraint fixes for a column, or NULL.
Example: CREATE TABLE by_dims (geom geometry CHECK (ST_NDims(geom) = 3)); SELECT postgis_constraint_dims(current_schema, 'by_dims', 'geom') => 3$$;
CREATE FUNCTION postgis_constraint_srid(geomschema text, geomtable text, geomcolumn text) RETURNS integer
  LANGUAGE sql STABLE STRICT PARALLEL SAFE RETURN spatial_named_column_check($1, $2, $3, 'st_srid'::text)::integer;
COMMENT ON FUNCTION postgis_constraint_srid(text, text, text) IS $$The SRID that a CHECK constraint fixes for a column, or NULL.
Example: CREATE TABLE by_srid (geom geometry CHECK (ST_SRID(geom) = 4326)); SELECT postgis_constraint_srid(current_schema, 'by_srid', 'geom') => 4326$$;
CREATE FUNCTION postgis_constraint_type(geomschema text, geomtable text, geomcolumn text) RETURNS varchar
  LANGUAGE sql STABLE STRICT PARALLEL SAFE RETURN spatial_named_column_check($1, $2, $3, 'geometrytype'::text)::varchar;
COMMENT ON FUNCTION postgis_constraint_type(text, text, text) IS $$The geometry type that a CHECK constraint fixes for a column, or NULL.
Example: CREATE TABLE by_type (geom geometry CHECK (GeometryType(geom) = 'POINT')); SELECT postgis_constraint_type(current_schema, 'by_type', 'geom') => POINT$$;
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
CREATE FUNCTION ST_ClusterWithinWin(geometry, distance float8) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ClusterWithinWin(geometry, float8) IS
$$A window function: the number of the row's group, among those that steps of at most that distance connect.
Example: SELECT array_agg(n) FROM (SELECT ST_ClusterWithinWin(geom, 1) OVER () n FROM ST_Dump('MULTIPOINT(0 0,1 0,9 0)')) t => {0,0,1}$$;
CREATE FUNCTION ST_ClusterIntersectingWin(geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_ClusterIntersectingWin(geometry) IS
$$A window function: the number of the row's group, among those that are connected by intersecting.
Example: SELECT array_agg(n) FROM (SELECT ST_ClusterIntersectingWin(geom) OVER () n FROM ST_Dump('MULTIPOINT(0 0,1 0,0 0)')) t => {0,1,0}$$;
CREATE OR REPLACE FUNCTION Find_SRID(schema_name varchar, table_name varchar, column_name varchar) RETURNS integer
  LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE AS $$
BEGIN
  RETURN (@extschema@.spatial_find_column(@extschema@.spatial_find_table(schema_name, table_name), column_name)).srid;
END $$;
CREATE FUNCTION ST_FindExtent(text, text, text) RETURNS box2d LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE AS $$
DECLARE
  extent @extschema@.box2d;
BEGIN
  IF $3 OPERATOR(pg_catalog.=) '' THEN
    RAISE invalid_name USING MESSAGE = 'the column needs a name';
  END IF;
  EXECUTE pg_catalog.format('SELECT %s.ST_Extent(t.%I) FROM %s t', '@extschema@', $3,
                            @extschema@.spatial_find_table($1::varchar, $2::varchar)) INTO extent;
  RETURN extent;
END $$;
COMMENT ON FUNCTION ST_FindExtent(text, text, text) IS $$ST_Extent of a whole column, named by schema, table and column. An empty schema name means the search path.
Example: CREATE TABLE springs AS SELECT ST_Point(1, 2) AS geom; SELECT ST_FindExtent('', 'springs', 'geom') => BOX(1 2,1 2)$$;
CREATE FUNCTION ST_FindExtent(text, text) RETURNS box2d LANGUAGE sql STABLE STRICT PARALLEL SAFE
  RETURN ST_FindExtent(''::text, $1, $2);
COMMENT ON FUNCTION ST_FindExtent(text, text) IS 'The same, for a table on the search path.';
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
COMMENT ON FUNCTION ST_MakeLine(geometry[]) IS
$$The line through an array's points and lines. Areas and NULLs are ignored, and a lone point is doubled.$$;
CREATE AGGREGATE ST_MemCollect(geometry) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_collect_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_MemCollect(geometry) IS $$Another name for the aggregate ST_Collect. It needs as much memory.
Example: SELECT ST_AsText(ST_MemCollect(ST_Point(n, 0))) FROM generate_series(1, 2) n => MULTIPOINT((1 0),(2 0))$$;
CREATE FUNCTION ST_CoverageInvalidEdges(geom geometry, tolerance float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_CoverageInvalidEdges(geometry, float8) IS
$$A window function: the edges of the row that cross, enter or fail to match another row, or NULL if it has none.
With a tolerance, also those along a gap no wider than that.
Example: SELECT ST_AsText(ST_CoverageInvalidEdges(geom) OVER ()) FROM ST_Dump('MULTIPOLYGON(((0 0,4 0,0 4,0 0)),((4 0,4 4,0 4,2 2,4 0)))') LIMIT 1 => LINESTRING(4 0,0 4)$$;
CREATE FUNCTION ST_CoverageSimplify(geom geometry, tolerance float8, simplifyBoundary boolean DEFAULT true)
  RETURNS geometry AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_CoverageSimplify(geometry, float8, boolean) IS
$$A window function: the row without corners whose area is at most the square of the tolerance. Neighbours still
match, and no polygon or hole vanishes. Without simplifyBoundary only shared borders change.
Example: SELECT ST_AsText(ST_CoverageSimplify(geom, 2) OVER ()) FROM ST_Dump('MULTIPOLYGON(((4 0,2 3,0 4,0 0,4 0)),((4 0,4 4,0 4,2 3,4 0)))') LIMIT 1 => POLYGON((4 0,0 4,0 0,4 0))$$;
CREATE FUNCTION ST_CoverageClean(geom geometry, gapMaximumWidth float8 DEFAULT 0.0,
                                 snappingDistance float8 DEFAULT -1.0,
                                 overlapMergeStrategy text DEFAULT 'MERGE_LONGEST_BORDER') RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_CoverageClean(geometry, float8, float8, text) IS
$$A window function: the row's polygon in a valid coverage. Snaps near borders together, closes enclosed gaps up to
that width, and gives each overlap to one row by MERGE_LONGEST_BORDER, MERGE_MAX_AREA, MERGE_MIN_AREA or
MERGE_MIN_INDEX. A negative snappingDistance picks a tiny one. Each crossing of two edges costs time, so rows that all
overlap each other take quadratic time.
Example: SELECT array_agg(ST_Area(g)) FROM (SELECT ST_CoverageClean(ST_MakeEnvelope(x, 0, x + 3, 1)) OVER () g FROM generate_series(0, 2, 2) x) t => {3,2}$$;
CREATE FUNCTION spatial_coverageunion_final(internal) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_coverageunion_final(internal) IS 'Internal: makes the result of ST_CoverageUnion.';
CREATE AGGREGATE ST_CoverageUnion(geometry) (
  SFUNC = spatial_gather_add, STYPE = internal, FINALFUNC = spatial_coverageunion_final, PARALLEL = SAFE,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize, DESERIALFUNC = spatial_gather_deserialize
);
COMMENT ON AGGREGATE ST_CoverageUnion(geometry) IS
$$The union of valid polygons, quicker than ST_Union where they share their borders. NULL if all are empty.
Example: SELECT ST_Area(ST_CoverageUnion(ST_MakeEnvelope(x, 0, x + 1, 1))) FROM generate_series(1, 3) x => 3$$;
CREATE FUNCTION ST_CoverageUnion(geometry[]) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_CoverageUnion(geometry[]) IS $$The same for an array.$$;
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
CREATE OR REPLACE FUNCTION ST_Distance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
CREATE OR REPLACE FUNCTION ST_PointInsideCircle(point geometry, center_x float8, center_y float8, radius float8) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_HausdorffDistance(geometry, geometry) IS
$$The discrete Hausdorff distance, which tells how much they differ: the farthest that a vertex of either is from the
points, lines and rings of the other.
Example: ST_HausdorffDistance('LINESTRING(0 0,4 0)', 'LINESTRING(0 1,2 3,4 1)') => 3$$;
CREATE FUNCTION ST_FrechetDistance(geom1 geometry, geom2 geometry, float8 DEFAULT -1) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_FrechetDistance(geometry, geometry, float8) IS
$$The discrete Frechet distance, which tells how much two lines differ, heeding their direction: the largest gap in
the best pairing of their vertices that keeps their order. A fraction above 0 adds a vertex at each such fraction of every
segment. At worst the time is quadratic: the vertices of one times those of the other.
Example: ST_FrechetDistance('LINESTRING(0 0,4 0)', 'LINESTRING(4 3,0 3)') => 5$$;
CREATE OR REPLACE FUNCTION ST_3DDistance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_3DDistance(geometry, geometry) IS
$$The least distance in 3D. If one has no Z, the planar distance.
Example: ST_3DDistance('POINT(1 1 3)', 'POLYGON((0 0 0,4 0 0,0 4 0,0 0 0))') => 3$$;
COMMENT ON FUNCTION ST_3DIntersects(geometry, geometry) IS $$Whether they share a point in 3D. Uses an index.
Example: ST_3DIntersects('LINESTRING(0 0 0,2 2 0)', 'LINESTRING(0 2 1,2 0 1)') => f$$;
COMMENT ON FUNCTION ST_3DClosestPoint(geometry, geometry) IS
$$The point of the first that is nearest the second in 3D.
Example: ST_AsText(ST_3DClosestPoint('LINESTRING(0 0 0,0 0 4)', 'POINT(1 1 3)')) => POINT Z (0 0 3)$$;
COMMENT ON FUNCTION ST_3DShortestLine(geometry, geometry) IS $$A shortest line in 3D from the first to the second.
Example: ST_AsText(ST_3DShortestLine('LINESTRING(0 0 0,0 0 4)', 'POINT(1 1 3)')) => LINESTRING Z (0 0 3,1 1 3)$$;
CREATE FUNCTION ST_3DMaxDistance(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_3DMaxDistance(geometry, geometry) IS
$$The greatest distance in 3D from a point of one to a point of the other. If one has no Z, ST_MaxDistance.
Example: ST_3DMaxDistance('POINT(0 0 0)', 'LINESTRING(1 0 0,2 3 6)') => 7$$;
CREATE FUNCTION ST_3DDFullyWithin(geom1 geometry, geom2 geometry, float8) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_3DDFullyWithin(geometry, geometry, float8) IS
$$Whether ST_3DMaxDistance is at most that. Uses an index.
Example: ST_3DDFullyWithin('POINT(0 0 0)', 'LINESTRING(1 0 0,2 3 6)', 6) => f$$;
CREATE FUNCTION ST_3DLongestLine(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_3DLongestLine(geometry, geometry) IS $$A longest line in 3D from the first to the second.
Example: ST_AsText(ST_3DLongestLine('POINT(0 0 0)', 'LINESTRING(1 0 0,2 3 6)')) => LINESTRING Z (0 0 0,2 3 6)$$;
COMMENT ON FUNCTION ST_Affine(
  geometry, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8, float8
) IS
$$In 3D: the rows of the matrix are abc, def and ghi.$$;
CREATE FUNCTION ST_LineExtend(geom geometry, distance_forward float8, distance_backward float8 DEFAULT 0.0) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_LineExtend(geometry, float8, float8) IS
$$A LineString with a new vertex that far past its end, and one that far before its start. NULL if it is empty.
Example: ST_AsText(ST_LineExtend('LINESTRING(0 0,0 10)', 5, 6)) => LINESTRING(0 -6,0 0,0 10,0 15)$$;
CREATE DOMAIN spatial_planar_origin AS geometry;
COMMENT ON DOMAIN spatial_planar_origin IS 'Internal: a geometry as the first argument of ST_Project.';
CREATE TYPE spatial_planar_waypoint;
CREATE FUNCTION spatial_planar_waypoint_in(cstring, oid, integer) RETURNS spatial_planar_waypoint
  AS 'MODULE_PATHNAME', 'geometry_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_planar_waypoint_in(cstring, oid, integer) IS 'Internal: reads a geometry.';
CREATE FUNCTION spatial_planar_waypoint_out(spatial_planar_waypoint) RETURNS cstring
  AS 'MODULE_PATHNAME', 'geometry_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_planar_waypoint_out(spatial_planar_waypoint) IS 'Internal: writes a geometry.';
CREATE TYPE spatial_planar_waypoint (
  INPUT = spatial_planar_waypoint_in, OUTPUT = spatial_planar_waypoint_out, LIKE = geometry, CATEGORY = 'N');
COMMENT ON TYPE spatial_planar_waypoint IS 'Internal: a geometry as the second argument of ST_Project.';
CREATE CAST (geometry AS spatial_planar_waypoint) WITHOUT FUNCTION AS IMPLICIT;
CREATE FUNCTION ST_Project(geom1 spatial_planar_origin, geom2 spatial_planar_waypoint, distance float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Project(spatial_planar_origin, spatial_planar_waypoint, float8) IS $$The point in the plane that far
past the second point, as seen from the first. The second must be given as a geometry.
Example: ST_AsText(ST_Project(ST_Point(0, 0), ST_Point(3, 4), 10)) => POINT(9 12)$$;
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
CREATE FUNCTION ST_FilterByM(geometry, float8, float8 DEFAULT NULL, boolean DEFAULT false) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_FilterByM(geometry, float8, float8, boolean) IS
$$The vertices whose M lies between two bounds, of which a NULL one is open. Lines and rings left with too few are
dropped. The result keeps M only if the last argument is true.
Example: ST_AsText(ST_FilterByM('LINESTRING M (0 0 1,1 1 2,2 2 3)', 2)) => LINESTRING(1 1,2 2)$$;
CREATE FUNCTION ST_RemoveSmallParts(geometry, float8, float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RemoveSmallParts(geometry, float8, float8) IS
$$Drops each line and ring whose box has less than that width, or less than that height. Points and GeometryCollections
stay as they are.
Example: ST_AsText(ST_RemoveSmallParts('MULTILINESTRING((0 0,1 1),(0 0,9 9))', 2, 2)) => MULTILINESTRING((0 0,9 9))$$;
CREATE FUNCTION ST_RemoveIrrelevantPointsForView(geometry, box2d, boolean DEFAULT false) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_RemoveIrrelevantPointsForView(geometry, box2d, boolean) IS
$$Drops vertices of lines and polygons that make no difference to what is drawn within the box. Outside it the result may
be invalid. True drops more, for edges that will be drawn straight. Points and GeometryCollections stay as they are.
Example: ST_AsText(ST_RemoveIrrelevantPointsForView('LINESTRING(0 5,2 5,8 5,9 5)', 'BOX(4 4,6 6)')) => LINESTRING(2 5,8 5)$$;
CREATE FUNCTION spatial_flatgeobuf_add(internal, anyelement) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_flatgeobuf_add(internal, anyelement) IS 'Internal: adds a row to ST_AsFlatGeobuf.';
CREATE FUNCTION spatial_flatgeobuf_add(internal, anyelement, boolean) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_flatgeobuf_add(internal, anyelement, boolean) IS 'Internal: adds a row to ST_AsFlatGeobuf.';
CREATE FUNCTION spatial_flatgeobuf_add(internal, anyelement, boolean, text) RETURNS internal
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_flatgeobuf_add(internal, anyelement, boolean, text) IS 'Internal: adds a row to ST_AsFlatGeobuf.';
CREATE FUNCTION spatial_flatgeobuf_final(internal) RETURNS bytea
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_flatgeobuf_final(internal) IS 'Internal: makes the result of ST_AsFlatGeobuf.';
CREATE AGGREGATE ST_AsFlatGeobuf(anyelement) (
  STYPE = internal, SFUNC = spatial_flatgeobuf_add, FINALFUNC = spatial_flatgeobuf_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsFlatGeobuf(anyelement) IS $$A FlatGeobuf file with a feature for each row, or NULL for no rows.
The first geometry column is the geometry, and the other columns are properties.
Example: SELECT substr(ST_AsFlatGeobuf(t), 1, 4) FROM (SELECT 'Rome' AS name, ST_Point(1, 2)) t => \x66676203$$;
CREATE AGGREGATE ST_AsFlatGeobuf(anyelement, boolean) (
  STYPE = internal, SFUNC = spatial_flatgeobuf_add, FINALFUNC = spatial_flatgeobuf_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsFlatGeobuf(anyelement, boolean) IS $$The same, and if true with a spatial index, which puts the features in its own order.$$;
CREATE AGGREGATE ST_AsFlatGeobuf(anyelement, boolean, text) (
  STYPE = internal, SFUNC = spatial_flatgeobuf_add, FINALFUNC = spatial_flatgeobuf_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE ST_AsFlatGeobuf(anyelement, boolean, text) IS $$The same, with the geometry column named.$$;
CREATE FUNCTION ST_AsX3D(geom geometry, maxdecimaldigits integer DEFAULT 15, options integer DEFAULT 0) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsX3D(geometry, integer, integer) IS $$An X3D geometry node, or the bare numbers of a point or triangle.
The options are a sum of: 1 Y before X, 2 GeoCoordinate, which needs SRID 4326.
Example: ST_AsX3D('LINESTRING(1 2 3,4 5 6)') => <LineSet  vertexCount='2'><Coordinate point='1 2 3 4 5 6' /></LineSet>$$;
CREATE FUNCTION ST_AsLatLonText(geom geometry, tmpl text DEFAULT '') RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_AsLatLonText(geometry, text) IS $$A point's latitude and longitude in degrees, minutes and seconds.
In the template, D, M and S stand for those, repeated for width and after a point for decimals. C is the hemisphere.
Example: ST_AsLatLonText('POINT(-3.25 52.51)', 'D M.MM C') => 52 30.60 N 3 15.00 W$$;
CREATE OR REPLACE FUNCTION ST_SquareGrid(size float8, bounds geometry, OUT geom geometry, OUT i integer, OUT j integer)
  RETURNS SETOF record
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
CREATE OR REPLACE FUNCTION ST_HexagonGrid(size float8, bounds geometry, OUT geom geometry, OUT i integer, OUT j integer)
  RETURNS SETOF record
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT spatial_support;
CREATE OR REPLACE FUNCTION ST_Distance(geog1 geography, geog2 geography, use_spheroid boolean DEFAULT true) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_distance_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
ALTER TYPE geography SET (ANALYZE = geometry_analyze);
CREATE OR REPLACE FUNCTION geography_overlaps(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE SUPPORT spatial_support;
COMMENT ON OPERATOR && (geography, geography) IS $$Whether the geocentric boxes share a point.
Example: 'LINESTRING(179 0,-179 0)'::geography && 'POINT(180 0)' => t$$;
CREATE OR REPLACE FUNCTION geography_distance_knn(geog1 geography, geog2 geography) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON TYPE spatial_key_globe IS 'Internal: the key of an index.';
COMMENT ON OPERATOR CLASS gist_geography_ops USING gist IS 'Indexes geocentric boxes, which have no seam and no pole.';
CREATE FUNCTION geography_may_equal(geog1 geography, geog2 geography) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE SUPPORT spatial_support;
COMMENT ON FUNCTION geography_may_equal(geography, geography) IS 'Internal: the operator &&=.';
CREATE OPERATOR &&= (LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_may_equal, COMMUTATOR = &&=,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR &&= (geography, geography) IS $$Whether the boxes share a point or both are empty. An index is searched with it for ST_Equals.
Example: 'POINT EMPTY'::geography &&= 'LINESTRING EMPTY' => t$$;
ALTER OPERATOR FAMILY gist_geography_ops USING gist ADD OPERATOR 6 &&= (geography, geography);
CREATE FUNCTION ST_LineInterpolatePoint(line geography, fraction float8, use_spheroid boolean DEFAULT true)
  RETURNS geography
  AS 'MODULE_PATHNAME', 'st_lineinterpolatepoints_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineInterpolatePoint(geography, float8, boolean) IS $$The point at that fraction of a line's length.
Example: ST_AsText(ST_LineInterpolatePoint('LINESTRING(170 0,-150 0)'::geography, 0.5), 6) => POINT(-170 0)$$;
CREATE FUNCTION ST_LineInterpolatePoints(
  line geography, fraction float8, use_spheroid boolean DEFAULT true, repeat boolean DEFAULT true
) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_lineinterpolatepoints_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineInterpolatePoints(geography, float8, boolean, boolean) IS $$A point at each multiple of that fraction.
Example: ST_AsText(ST_LineInterpolatePoints('LINESTRING(170 0,-150 0)'::geography, 0.5), 6) => MULTIPOINT((-170 0),(-150 0))$$;
CREATE FUNCTION ST_LineLocatePoint(line geography, point geography, use_spheroid boolean DEFAULT true) RETURNS float8
  AS 'MODULE_PATHNAME', 'st_linelocatepoint_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineLocatePoint(geography, geography, boolean) IS
$$The fraction of a line's length at which it first comes nearest to a point.
Example: round(ST_LineLocatePoint('LINESTRING(170 0,-150 0)'::geography, 'POINT(180 5)')::numeric, 6) => 0.250000$$;
CREATE FUNCTION ST_LineSubstring(line geography, start_fraction float8, end_fraction float8) RETURNS geography
  AS 'MODULE_PATHNAME', 'st_linesubstring_geography' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineSubstring(geography, float8, float8) IS $$The part between two fractions of the length.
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
COMMENT ON FUNCTION ST_Union(geography[]) IS $$The union of an array, on the globe. NULLs are ignored.$$;
CREATE FUNCTION spatial_union_geography_final(internal) RETURNS geography
  AS 'MODULE_PATHNAME', 'spatial_union_final' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION spatial_union_geography_final(internal) IS 'Internal: makes the result of ST_Union.';
CREATE AGGREGATE ST_Union(geog geography) (
  STYPE = internal, SFUNC = spatial_gather_add, FINALFUNC = spatial_union_geography_final,
  COMBINEFUNC = spatial_gather_combine, SERIALFUNC = spatial_gather_serialize,
  DESERIALFUNC = spatial_gather_deserialize, PARALLEL = SAFE);
COMMENT ON AGGREGATE ST_Union(geography) IS $$The union of a column, on the globe. NULLs are ignored.$$;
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
COMMENT ON OPERATOR && (geography, geometry) IS $$Whether the geography's geocentric box meets the one around both the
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
COMMENT ON FUNCTION ST_Coincident(geography, geography) IS $$Whether their lines or outlines run along each other on the globe.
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
COMMENT ON OPERATOR CLASS brin_geometry_inclusion_ops_2d USING brin IS 'Summarizes boxes in X and Y.';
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
COMMENT ON OPERATOR CLASS brin_geometry_inclusion_ops_3d USING brin IS 'Summarizes boxes in X, Y and Z.';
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
COMMENT ON OPERATOR CLASS brin_geometry_inclusion_ops_4d USING brin IS 'Summarizes boxes in X, Y, Z and M.';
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
COMMENT ON OPERATOR CLASS brin_geography_inclusion_ops USING brin IS 'Summarizes geocentric boxes around shapes on the globe.';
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
COMMENT ON OPERATOR CLASS spgist_geography_ops_nd USING spgist IS 'Indexes geocentric boxes around shapes on the globe.';
CREATE FUNCTION spatial_least_radius(geometry, use_spheroid boolean) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_least_radius(geometry, boolean) IS 'Internal: the fewest metres in a radian under its SRID.';
CREATE FUNCTION spatial_least_radius(geography, use_spheroid boolean) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_least_radius(geography, boolean) IS 'Internal: the fewest metres in a radian under its SRID.';
CREATE FUNCTION spatial_geodetic(geometry, is_on_wgs84 boolean) RETURNS geography
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION spatial_geodetic(geometry, boolean) IS 'Internal: the geography that ST_DistanceSphere measures.';
CREATE FUNCTION spatial_wgs84_metres(metres float8, radius float8) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_wgs84_metres(float8, float8) IS 'Internal: the most that a distance on a sphere can be on WGS 84.';
CREATE FUNCTION spatial_reach_degrees(geometry, metres float8, radius float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_reach_degrees(geometry, float8, float8) IS
  'Internal: a value whose box of degrees holds all that lies within a distance on the globe.';
CREATE FUNCTION geometry_meets_window(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT LEAKPROOF PARALLEL SAFE;
COMMENT ON FUNCTION geometry_meets_window(geometry, geometry) IS 'Internal: the operator &^&.';
CREATE OPERATOR &^& (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_meets_window,
  RESTRICT = spatial_filter_selectivity, JOIN = spatial_join_selectivity);
COMMENT ON OPERATOR &^& (geometry, geometry) IS
$$Whether a shape on the globe with its vertices in the first box of degrees can meet the second box. An index is
searched with it for ST_DistanceSphere and ST_DistanceSpheroid.
Example: 'POINT(-179 0)'::geometry &^& 'LINESTRING(178 -1,182 1)' => t$$;
ALTER OPERATOR FAMILY gist_geometry_ops_2d USING gist ADD OPERATOR 24 &^& (geometry, geometry);
ALTER OPERATOR FAMILY gist_geometry_ops_nd USING gist ADD OPERATOR 24 &^& (geometry, geometry);
ALTER OPERATOR FAMILY spgist_geometry_ops_2d USING spgist ADD OPERATOR 24 &^& (geometry, geometry);
ALTER OPERATOR FAMILY spgist_geometry_ops_3d USING spgist ADD OPERATOR 24 &^& (geometry, geometry);
ALTER OPERATOR FAMILY spgist_geometry_ops_nd USING spgist ADD OPERATOR 24 &^& (geometry, geometry);
ALTER OPERATOR FAMILY brin_geometry_inclusion_ops_2d USING brin ADD OPERATOR 24 &^& (geometry, geometry);
ALTER OPERATOR FAMILY brin_geometry_inclusion_ops_3d USING brin ADD OPERATOR 24 &^& (geometry, geometry);
ALTER OPERATOR FAMILY brin_geometry_inclusion_ops_4d USING brin ADD OPERATOR 24 &^& (geometry, geometry);
CREATE FUNCTION geometry_box_angle(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geometry_box_angle(geometry, geometry) IS 'Internal: the operator <^>.';
CREATE OPERATOR <^> (LEFTARG = geometry, RIGHTARG = geometry, FUNCTION = geometry_box_angle);
COMMENT ON OPERATOR <^> (geometry, geometry) IS
$$No more than the angle in radians between shapes on the globe, going by their boxes of degrees, or NULL if one is
empty. An index is read in this order for ST_DistanceSphere and ST_DistanceSpheroid.
Example: round(degrees('POINT(179 0)'::geometry <^> 'POINT(-179 0)')) => 2$$;
CREATE FUNCTION geography_box_angle(geog1 geography, geog2 geography) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION geography_box_angle(geography, geography) IS 'Internal: the operator <^>.';
CREATE OPERATOR <^> (LEFTARG = geography, RIGHTARG = geography, FUNCTION = geography_box_angle);
COMMENT ON OPERATOR <^> (geography, geography) IS
$$No more than the angle in radians between the shapes, going by their geocentric boxes, or NULL if one is empty. An index
is read in this order for ST_Distance.
Example: round(degrees('POINT(179 0)'::geography <^> 'POINT(-179 0)')) => 2$$;
ALTER OPERATOR FAMILY gist_geometry_ops_2d USING gist ADD OPERATOR 25 <^> (geometry, geometry) FOR ORDER BY pg_catalog.float_ops;
ALTER OPERATOR FAMILY gist_geometry_ops_nd USING gist ADD OPERATOR 25 <^> (geometry, geometry) FOR ORDER BY pg_catalog.float_ops;
ALTER OPERATOR FAMILY gist_geography_ops USING gist ADD OPERATOR 25 <^> (geography, geography) FOR ORDER BY pg_catalog.float_ops;
CREATE FUNCTION ST_TryGeometry(input text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_trygeometry_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_TryGeometry(text) IS $$Reads WKT, EWKT, hex WKB or GeoJSON, and gives NULL where the cast to geometry would refuse it.
Example: SELECT ST_AsText(ST_TryGeometry('POINT(1 2)')), ST_TryGeometry('POINT(1') IS NULL => POINT(1 2)|t$$;
CREATE FUNCTION ST_TryGeometry(input bytea) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_trygeometry_bytea' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_TryGeometry(bytea) IS $$The same, from WKB or EWKB.$$;
COMMENT ON FUNCTION ST_LineInterpolatePoint(geometry, float8) IS
$$The point at that fraction, from 0 to 1, of the length of a LineString, or of a MultiLineString's parts in order.
Example: ST_AsText(ST_LineInterpolatePoint('LINESTRING(0 0,8 0)', 0.25)) => POINT(2 0)$$;
COMMENT ON FUNCTION ST_3DLineInterpolatePoint(geometry, float8) IS
$$The point at that fraction of a line's length in 3D.
Example: ST_AsText(ST_3DLineInterpolatePoint('LINESTRING(0 0 0,0 0 4,4 0 4)', 0.25)) => POINT Z (0 0 2)$$;
COMMENT ON FUNCTION ST_LineInterpolatePoints(geometry, float8, boolean) IS
$$The points at each multiple of that fraction of a line's length.
Example: ST_AsText(ST_LineInterpolatePoints('LINESTRING(0 0,8 0)', 0.5)) => MULTIPOINT((4 0),(8 0))$$;
COMMENT ON FUNCTION ST_LineLocatePoint(geometry, geometry) IS
$$The fraction of a line's length at which it first comes nearest to a point.
Example: ST_LineLocatePoint('LINESTRING(0 0,8 0)', 'POINT(2 5)') => 0.25$$;
COMMENT ON FUNCTION ST_LineSubstring(geometry, float8, float8) IS
$$What lies between two fractions of the length of a LineString or MultiLineString. A point if they are equal.
Example: ST_AsText(ST_LineSubstring('LINESTRING(0 0,4 0,4 4)', 0.25, 0.75)) => LINESTRING(2 0,4 0,4 2)$$;
COMMENT ON FUNCTION ST_AddMeasure(geometry, float8, float8) IS
$$Gives a LineString or MultiLineString an M that changes linearly with length.
Example: ST_AsText(ST_AddMeasure('LINESTRING(0 0,1 0,4 0)', 0, 100)) => LINESTRING M (0 0 0,1 0 25,4 0 100)$$;
COMMENT ON FUNCTION ST_InterpolatePoint(geometry, geometry) IS
$$The M of a line where it first comes nearest to a point.
Example: ST_InterpolatePoint('LINESTRING M(0 0 0,8 0 100)', 'POINT(2 5)') => 25$$;
COMMENT ON FUNCTION ST_LocateAlong(geometry, float8, float8) IS
$$The points and sections that have this M. A positive offset moves them to the left of their line.
Example: ST_AsText(ST_LocateAlong('LINESTRING M(0 0 0,8 0 100)', 25)) => MULTIPOINT M ((2 0 25))$$;
COMMENT ON FUNCTION ST_LocateBetween(geometry, float8, float8, float8) IS
$$The points and sections whose M is in this closed range. An empty Point if there are none, and NULL for an empty
geometry.
Example: ST_AsText(ST_LocateBetween('LINESTRING M(0 0 0,8 0 100)', 25, 50)) => MULTILINESTRING M ((2 0 25,4 0 50))$$;
COMMENT ON FUNCTION ST_DistanceCPA(geometry, geometry) IS $$How far apart two trajectories are when they are closest: in 3D if both have Z. NULL if they share no time.
Example: ST_DistanceCPA('LINESTRING M(0 0 0,8 0 60)', 'LINESTRING M(8 3 0,0 3 60)') => 3$$;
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
COMMENT ON FUNCTION ST_3DLength(geometry) IS $$The length of the lines in 3D.
Example: ST_3DLength('LINESTRING(0 0 0,3 4 12)') => 13$$;
COMMENT ON FUNCTION ST_3DPerimeter(geometry) IS $$The length of the rings in 3D.
Example: ST_3DPerimeter('POLYGON((0 0 0,3 0 0,3 0 4,0 0 0))') => 12$$;
CREATE FUNCTION ST_GeometricMedian(g geometry, tolerance float8 DEFAULT NULL, max_iter integer DEFAULT 10000,
                                   fail_if_not_converged boolean DEFAULT false) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GeometricMedian(geometry, float8, integer, boolean) IS
$$The point from which the distances to those of a MultiPoint have the least sum. Z counts, and M is a weight. The search
stops when a step gains less than the tolerance, by default a millionth of the shortest side of the points' box.
Example: ST_AsText(ST_GeometricMedian('MULTIPOINT(0 0,1 1,200 200)'), 3) => POINT(1 1)$$;
CREATE FUNCTION ST_NodeLines(geom geometry, tolerance float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c WINDOW IMMUTABLE PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_NodeLines(geometry, float8) IS
$$A window function: the row's line as a MultiLineString, cut wherever any line meets it or ends within the tolerance.
Pieces that meet share their end exactly, and nothing moves further than the tolerance. Its time is quadratic where most
lines cross each other, or end within the tolerance of each other.
Example: SELECT max(ST_AsText(n)) FROM (SELECT ST_NodeLines(geom, 0.1) OVER () n FROM ST_Dump('MULTILINESTRING((9 0,0 0),(4 5,4 0.01))')) t => MULTILINESTRING((9 0,4 0),(4 0,0 0))$$;
COMMENT ON FUNCTION ST_Union(geometry[], float8) IS $$The union of an array. NULLs are ignored.$$;
COMMENT ON AGGREGATE ST_Union(geometry) IS $$The union of a column. NULLs are ignored.$$;
CREATE FUNCTION ST_CleanGeometry(geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_CleanGeometry(geometry) IS
$$ST_MakeValid, but NULL if that lowers the dimension or makes a collection of what was none.
Example: ST_CleanGeometry('POLYGON((0 0,2 2,1 1,0 0))') IS NULL => t$$;
CREATE FUNCTION ST_WrapX(geom geometry, wrap float8, move float8) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_WrapX(geometry, float8, float8) IS $$Cuts at X = wrap, and moves along X what lies to the left if
the move is positive, or to the right if it is negative. Halves of a polygon that then meet are joined.
Example: ST_AsText(ST_WrapX('LINESTRING(170 0,190 0)', 180, -360)) => MULTILINESTRING((170 0,180 0),(-180 0,-170 0))$$;
CREATE OR REPLACE FUNCTION ST_Subdivide(geom geometry, maxVertices integer DEFAULT 256, gridSize float8 DEFAULT -1)
  RETURNS SETOF geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250 SUPPORT spatial_support;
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
COMMENT ON FUNCTION ST_Coincident(geometry, geometry) IS $$Whether their lines or outlines run along each other.
Example: ST_Coincident('POLYGON((0 0,4 0,4 4,0 0))', 'LINESTRING(3 0,9 0)') => t$$;
CREATE FUNCTION ST_Relate(geom1 geometry, geom2 geometry, integer) RETURNS text
  AS 'MODULE_PATHNAME', 'st_relate_by_rule' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relate(geometry, geometry, integer) IS $$The matrix under a boundary node rule. Where lines end,
they have a boundary if the ends there are: 1, odd in number; 2, any in number; 3, more than one; 4, just one.
Example: ST_Relate('LINESTRING(0 0,2 0,2 2,0 0)'::geometry, 'POINT(0 0)', 2) => FF10FFFF2$$;
CREATE FUNCTION ST_Relate(geom1 geometry, geom2 geometry, gridSize float8) RETURNS text
  AS 'MODULE_PATHNAME', 'st_relate_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relate(geometry, geometry, float8) IS $$The matrix, with each coordinate read as the nearest whole
number of cells. Name the argument, or a whole number is taken for a boundary node rule.
Example: ST_Relate('LINESTRING(2 0,0 2)'::geometry, 'POINT(0.4 1.6)', gridSize => 0.1) => 0F1FF0FF2$$;
CREATE FUNCTION ST_Relate(geom1 geometry, geom2 geometry, pattern text, gridSize float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_relate_pattern_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relate(geometry, geometry, text, float8) IS $$Whether the matrix on that grid matches a pattern.
Example: ST_Relate('LINESTRING(2 0,0 2)', 'POINT(0.4 1.6)', 'T*****FF*', 0.1) => t$$;
CREATE FUNCTION ST_Relationship(geom1 geometry, geom2 geometry, gridSize float8) RETURNS text
  AS 'MODULE_PATHNAME', 'st_relationship_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_Relationship(geometry, geometry, float8) IS $$With each coordinate read as the nearest whole
number of cells.
Example: ST_Relationship('LINESTRING(2 0,0 2)', 'POINT(0.4 1.6)', 0.1) => CONTAINS$$;
CREATE FUNCTION ST_Coincident(geom1 geometry, geom2 geometry, gridSize float8) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_coincident_on_grid' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
COMMENT ON FUNCTION ST_Coincident(geometry, geometry, float8) IS $$With each coordinate read as the nearest whole number
of cells.
Example: ST_Coincident('LINESTRING(2 0,0 2)', 'LINESTRING(0.4 1.6,0.7 1.3)', 0.1) => t$$;
CREATE FUNCTION ST_LineCrossingDirection(line1 geometry, line2 geometry) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_LineCrossingDirection(geometry, geometry) IS $$How the second LineString crosses the first: 0 for
never, 1 for once, 2 for more often one way than the other, and 3 for as often. It is negative if the only, the commoner
or the first way is to the left. Each crossing costs time, so it can be quadratic.
Example: ST_LineCrossingDirection('LINESTRING(0 0,0 9)', 'LINESTRING(5 5,-5 5)') => -1$$;
CREATE FUNCTION ST_SharedPaths(geom1 geometry, geom2 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_SharedPaths(geometry, geometry) IS $$The sections that two sets of lines share, in the first's
direction, as two MultiLineStrings: where they run the same way, and where opposite ways. Each pair of segments that
meet costs time, so lines that go back and forth along one section can take quadratic time.
Example: ST_AsText(ST_GeometryN(ST_SharedPaths('LINESTRING(0 0,9 0)', 'LINESTRING(5 0,2 0,2 4)'), 2)) => MULTILINESTRING((2 0,5 0))$$;
CREATE FUNCTION Equals(geom1 geometry, geom2 geometry) RETURNS boolean
  AS 'MODULE_PATHNAME', 'st_equals' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION Equals(geometry, geometry) IS $$An old name for ST_Equals. It cannot use an index.
Example: Equals('LINESTRING(0 0,2 2)', 'LINESTRING(2 2,0 0)') => t$$;
COMMENT ON FUNCTION ST_MaximumInscribedCircle(geometry) IS
$$The largest circle inside an area, and a point where it touches. Its centre is a good place for a label.
For points and lines, the largest circle between them whose centre is in their convex hull.
It is slow where nearly every centre is as good as the best, as within a dense line that crosses itself everywhere.
Example: SELECT radius FROM ST_MaximumInscribedCircle('POLYGON((0 0,4 0,4 4,0 4,0 0))') => 2$$;
CREATE FUNCTION ST_LargestEmptyCircle(
  geom geometry, tolerance float8 DEFAULT 0.0, boundary geometry DEFAULT 'POINT EMPTY',
  OUT center geometry, OUT nearest geometry, OUT radius float8
) RETURNS record
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_LargestEmptyCircle(geometry, float8, geometry) IS
$$The largest circle between the geometry's points, lines and areas, and a point where it touches. Its centre is in the
boundary, or else in the convex hull. A tolerance says how far the radius may fall short.
It is slow where nearly every centre is as good as the best, as within a dense line that crosses itself everywhere.
Example: SELECT ST_AsText(center) FROM ST_LargestEmptyCircle('MULTIPOINT(0 0,6 0,6 8,0 8)') => POINT(3 4)$$;
CREATE FUNCTION ST_MinimumClearance(geom geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_MinimumClearance(geometry) IS
$$The least distance from a vertex to another, or to a segment that does not end at it: how far a vertex can move
before the geometry may become invalid. Infinity unless two vertices differ. Time approaches n to the power 1.5 where
most segments cross each other.
Example: ST_MinimumClearance('POLYGON((0 0,9 0,9 9,4 1,0 9,0 0))') => 1$$;
CREATE FUNCTION ST_MinimumClearanceLine(geom geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_MinimumClearanceLine(geometry) IS
$$The line from a vertex across the minimum clearance. It is empty if there is none.
Example: ST_AsText(ST_MinimumClearanceLine('POLYGON((0 0,8 0,8 9,4 1,0 9,0 0))')) => LINESTRING(4 1,4 0)$$;
CREATE FUNCTION ST_SetEffectiveArea(geom geometry, threshold float8 DEFAULT -1, set_area integer DEFAULT 1)
  RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION ST_SetEffectiveArea(geometry, float8, integer) IS
$$As ST_SimplifyVW, and unless set_area is 0, sets each vertex's M to the greatest tolerance that keeps it.
Example: ST_M(ST_PointN(ST_SetEffectiveArea('LINESTRING(0 0,5 1,10 0,10 9)'), 2)) => 5$$;
CREATE FUNCTION ST_SimplifyPolygonHull(geom geometry, vertex_fraction float8, is_outer boolean DEFAULT true)
  RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_SimplifyPolygonHull(geometry, float8, boolean) IS
$$A Polygon or MultiPolygon with about this fraction of the vertices, which covers the original, or lies in it if not
is_outer. A valid geometry stays valid. Time approaches n to the power 1.5 for a star of long spikes.
Example: ST_AsText(ST_SimplifyPolygonHull('POLYGON((0 0,0 4,2 3,4 4,4 0,0 0))', 0.5)) => POLYGON((0 0,0 4,4 4,4 0,0 0))$$;
CREATE OR REPLACE FUNCTION ST_DistanceSphere(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
CREATE OR REPLACE FUNCTION ST_DistanceSphere(geom1 geometry, geom2 geometry, radius float8) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
CREATE OR REPLACE FUNCTION ST_DistanceSpheroid(geom1 geometry, geom2 geometry, spheroid spheroid) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
CREATE OR REPLACE FUNCTION ST_DistanceSpheroid(geom1 geometry, geom2 geometry) RETURNS float8
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT spatial_support;
CREATE FUNCTION spatial_least_radius(spheroid) RETURNS float8
  AS 'MODULE_PATHNAME', 'spheroid_least_radius' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_least_radius(spheroid) IS 'Internal: the fewest metres in a radian.';
CREATE FUNCTION ST_Summary(geometry) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Summary(geometry) IS
$$A line for each part and ring. The flags are Z, M, B for postgis_hasbbox, G for geography and S for an SRID.
Example: ST_Summary('SRID=4326;LINESTRING(0 0,1 1,2 0)'::geometry) => LineString[BS] with 3 points$$;
CREATE FUNCTION ST_Summary(geography) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_Summary(geography) IS $$As for a geometry.$$;
CREATE FUNCTION ST_QuantizeCoordinates(g geometry, prec_x integer, prec_y integer DEFAULT NULL,
                                       prec_z integer DEFAULT NULL, prec_m integer DEFAULT NULL) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_QuantizeCoordinates(geometry, integer, integer, integer, integer) IS
$$Zeroes the bits that so many decimals do not need, so that the value compresses better. A NULL precision is that of X.
The result may be invalid.
Example: ST_AsText(ST_QuantizeCoordinates('POINT(1.23456789 1.23456789)', 1, 3)) => POINT(1.21875 1.234375)$$;
CREATE FUNCTION postgis_hasbbox(geometry) RETURNS boolean
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_hasbbox(geometry) IS
$$Whether PostGIS would store the value with a box: true unless it is empty, one point or one segment.
Example: postgis_hasbbox('POINT(1 2)') => f$$;
CREATE FUNCTION postgis_addbbox(geometry) RETURNS geometry LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1;
COMMENT ON FUNCTION postgis_addbbox(geometry) IS $$The same value, since its box is always at hand.
Example: ST_AsText(postgis_addbbox('POINT(1 2)')) => POINT(1 2)$$;
CREATE FUNCTION postgis_dropbbox(geometry) RETURNS geometry LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE RETURN $1;
COMMENT ON FUNCTION postgis_dropbbox(geometry) IS $$The same value, since its box cannot be dropped.
Example: ST_AsText(postgis_dropbbox('POINT(1 2)')) => POINT(1 2)$$;
COMMENT ON FUNCTION ST_BoundingPolygons(geometry, geometry) IS
$$The patches that share part of an edge with one of the surface's own, as a MultiPolygon.
Example: ST_AsText(ST_BoundingPolygons('TIN(((0 0,2 0,2 2,0 0)),((0 0,2 2,0 2,0 0)))', 'POLYGON((0 0,2 0,2 2,0 0))')) => MULTIPOLYGON(((0 0,2 2,0 2,0 0)))$$;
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
COMMENT ON FUNCTION ST_TileEnvelope(integer, integer, integer, geometry, float8) IS $$The rectangle of a tile, in
Web Mercator or in a pyramid over other bounds. Rows count from the top. The margin is a fraction of the tile's size.
Example: ST_AsText(ST_TileEnvelope(1, 0, 0, 'LINESTRING(0 0,8 8)')) => POLYGON((0 4,0 8,4 8,4 4,0 4))$$;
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
CREATE FUNCTION ST_TriangulatePolygon(g1 geometry) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_TriangulatePolygon(geometry) IS
$$A collection of the triangles that fill each polygon: its constrained Delaunay triangulation.
Example: ST_NumGeometries(ST_TriangulatePolygon('POLYGON((0 0,4 0,4 4,2 1,0 4,0 0))')) => 3$$;
COMMENT ON FUNCTION ST_ConcaveHull(geometry, float8, boolean) IS
$$A valid polygon that covers the geometry, from as tight as can be (0) to the convex hull (1). It follows the
outlines of polygons.
Example: ST_AsText(ST_ConcaveHull('MULTIPOINT(0 0,4 4,8 0,4 1)', 0.5)) => POLYGON((0 0,4 4,8 0,4 1,0 0))$$;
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
CREATE FUNCTION ST_GeomFromTWKB(bytea) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION ST_GeomFromTWKB(bytea) IS $$Reads Tiny WKB. It has no SRID, and its ids and boxes are ignored.
Example: ST_AsText(ST_GeomFromTWKB('\x02000202020808')) => LINESTRING(1 1,5 5)$$;
COMMENT ON FUNCTION _ST_Intersects(geometry, geometry) IS $$ST_Intersects, without an index.
Example: _ST_Intersects('LINESTRING(0 0,2 2)', 'POINT(1 1)') => t$$;
COMMENT ON FUNCTION _ST_Equals(geometry, geometry) IS $$ST_Equals, without an index.
Example: _ST_Equals('LINESTRING(0 0,2 2)', 'LINESTRING(2 2,0 0)') => t$$;
COMMENT ON FUNCTION _ST_Touches(geometry, geometry) IS $$ST_Touches, without an index.
Example: _ST_Touches('LINESTRING(0 0,2 2)', 'POINT(2 2)') => t$$;
COMMENT ON FUNCTION _ST_Crosses(geometry, geometry) IS $$ST_Crosses, without an index.
Example: _ST_Crosses('LINESTRING(0 0,2 2)', 'LINESTRING(0 2,2 0)') => t$$;
COMMENT ON FUNCTION _ST_Overlaps(geometry, geometry) IS $$ST_Overlaps, without an index.
Example: _ST_Overlaps('LINESTRING(0 0,2 2)', 'LINESTRING(1 1,3 3)') => t$$;
COMMENT ON FUNCTION _ST_Contains(geometry, geometry) IS $$ST_Contains, without an index.
Example: _ST_Contains('POLYGON((0 0,4 0,4 4,0 0))', 'POINT(2 1)') => t$$;
COMMENT ON FUNCTION _ST_Within(geometry, geometry) IS $$ST_Within, without an index.
Example: _ST_Within('POINT(2 1)', 'POLYGON((0 0,4 0,4 4,0 0))') => t$$;
COMMENT ON FUNCTION _ST_Covers(geometry, geometry) IS $$ST_Covers, without an index.
Example: _ST_Covers('POLYGON((0 0,4 0,4 4,0 0))'::geometry, 'POINT(2 0)') => t$$;
COMMENT ON FUNCTION _ST_CoveredBy(geometry, geometry) IS $$ST_CoveredBy, without an index.
Example: _ST_CoveredBy('POINT(2 0)'::geometry, 'POLYGON((0 0,4 0,4 4,0 0))') => t$$;
COMMENT ON FUNCTION _ST_ContainsProperly(geometry, geometry) IS $$ST_ContainsProperly, without an index.
Example: _ST_ContainsProperly('POLYGON((0 0,4 0,4 4,0 0))', 'POINT(2 1)') => t$$;
COMMENT ON FUNCTION _ST_DWithin(geometry, geometry, float8) IS $$ST_DWithin, without an index.
Example: _ST_DWithin('POINT(0 0)'::geometry, 'POINT(3 4)', 5) => t$$;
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
CREATE FUNCTION ST_GeomFromGML(text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GeomFromGML(text) IS $$Reads a geometry of GML 2 or 3, in the system that its srsName names.
A URN or an OGC URL means the authority's order of axes, which is often latitude first. Only links within the text are followed.
Example: ST_AsEWKT(ST_GeomFromGML('<Point srsName="urn:ogc:def:crs:EPSG::4326"><pos>52 13</pos></Point>')) => SRID=4326;POINT(13 52)$$;
CREATE FUNCTION ST_GeomFromGML(text, integer) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GeomFromGML(text, integer) IS $$The same, but gives the result that SRID, without transforming it.$$;
CREATE FUNCTION ST_GMLToSQL(text) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromgml' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GMLToSQL(text) IS $$SQL/MM's name for ST_GeomFromGML.
Example: ST_AsText(ST_GMLToSQL('<LineString><coordinates>1,2 3,4</coordinates></LineString>')) => LINESTRING(1 2,3 4)$$;
CREATE FUNCTION ST_GMLToSQL(text, integer) RETURNS geometry
  AS 'MODULE_PATHNAME', 'st_geomfromgml' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GMLToSQL(text, integer) IS $$The same, but gives the result that SRID, without transforming it.$$;
CREATE FUNCTION ST_GeomFromKML(text) RETURNS geometry
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 250;
COMMENT ON FUNCTION ST_GeomFromKML(text) IS $$Reads a KML geometry, or a Placemark or document that has just one. The SRID is 4326.
Example: ST_AsEWKT(ST_GeomFromKML('<Point><coordinates>13,52</coordinates></Point>')) => SRID=4326;POINT(13 52)$$;

-- The user may have put look-alikes of operators into the extension's schema.
SET LOCAL search_path = pg_catalog, pg_temp;

-- These functions gave wrong results for some input in 1.0. Whatever stores their results must be made again.
DO $$
DECLARE
  corrected name[] := '{st_3ddwithin, st_3dintersects,
    st_asgml, st_askml, st_asmvtgeom, st_clipbybox2d, st_clusterintersecting, st_clusterwithin, st_concavehull,
    st_difference, st_generatepoints, st_intersection, st_linemerge, st_memunion, st_offsetcurve, st_pointinsidecircle,
    st_polygonize, st_reduceprecision, st_simplifypreservetopology, st_snaptogrid, st_split, st_subdivide,
    st_symdifference, st_tileenvelope, st_transform, st_unaryunion, st_union}';
  corrected_on_globe name[] := '{st_buffer, st_coveredby, st_covers}';
  keeper text;
BEGIN
  FOR keeper IN
    SELECT DISTINCT pg_describe_object(used.classid, used.objid, 0)
    FROM pg_depend used JOIN pg_proc p ON (used.refclassid, used.refobjid) = (p.tableoid, p.oid)
      JOIN pg_extension e ON e.extnamespace = p.pronamespace
      LEFT JOIN pg_type first_argument ON first_argument.oid = p.proargtypes[0]
    WHERE e.extname = 'spatial'
      AND (p.proname = ANY (corrected) OR p.proname = ANY (corrected_on_globe) AND typname = 'geography'
           OR p.proname = 'st_buffer' AND p.proargtypes[2] = 'text'::regtype) AND (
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
