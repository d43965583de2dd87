-- Column management: adding, dropping and changing geometry columns by name, as loaders and older clients do.

-- These run with the caller's rights. Those that can fire the caller's triggers also keep the caller's search_path, so
-- they qualify every name and operator, and give each argument its exact type.

CREATE FUNCTION spatial_find_table(schema_name varchar, table_name varchar) RETURNS regclass
  LANGUAGE sql STABLE STRICT PARALLEL SAFE
  RETURN pg_catalog.concat_ws('.', pg_catalog.quote_ident(nullif(schema_name::text, '')), pg_catalog.quote_ident(table_name))::regclass;
COMMENT ON FUNCTION spatial_find_table(varchar, varchar) IS 'Internal: the table of that name. An empty schema name means the search path.';

CREATE FUNCTION spatial_find_column(relation regclass, column_name varchar) RETURNS geometry_columns
  LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  listed @extschema@.geometry_columns;
BEGIN
  SELECT g.* INTO listed FROM @extschema@.geometry_columns g, pg_class c, pg_namespace n
  WHERE c.oid = relation AND n.oid = c.relnamespace
    AND (g.f_table_schema, g.f_table_name, g.f_geometry_column) = (n.nspname, c.relname, column_name::name);
  IF NOT FOUND THEN
    RAISE undefined_column USING MESSAGE = format('%s has no geometry column "%s" that you may read', relation, column_name);
  END IF;
  RETURN listed;
END $$;
COMMENT ON FUNCTION spatial_find_column(regclass, varchar) IS 'Internal: a column''s row of geometry_columns.';

CREATE FUNCTION spatial_column_srid(wanted integer) RETURNS integer
  LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF wanted > 0 AND NOT EXISTS (SELECT FROM @extschema@.spatial_ref_sys WHERE srid = wanted) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('SRID %s is not in spatial_ref_sys', wanted);
  END IF;
  RETURN greatest(wanted, 0);
END $$;
COMMENT ON FUNCTION spatial_column_srid(integer) IS 'Internal: the SRID to give a column, which is 0 for a negative one.';

CREATE FUNCTION spatial_column_type(type_name varchar, ordinates integer) RETURNS text
  LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  typmod integer := @extschema@.geometry_typmod_in(ARRAY[type_name::cstring]);
  named integer := coalesce(@extschema@.postgis_typmod_dims(typmod), 2);
BEGIN
  IF ordinates NOT BETWEEN 2 AND 4 OR named NOT IN (2, ordinates) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('a %s cannot have %s ordinates', type_name, ordinates);
  END IF;
  RETURN @extschema@.postgis_typmod_type(typmod) || left('ZM', ordinates - named);
END $$;
COMMENT ON FUNCTION spatial_column_type(varchar, integer) IS 'Internal: a type''s name in a modifier, as in PointZ for POINT with 3 ordinates.';

CREATE FUNCTION spatial_add_check(relation regclass, column_name varchar, aspect varchar, value varchar) RETURNS void
  LANGUAGE plpgsql STRICT SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  EXECUTE format('ALTER TABLE %s ADD CONSTRAINT %I CHECK (%s.' ||
                 CASE aspect WHEN 'srid' THEN 'ST_SRID(%I) = %s)' WHEN 'dims' THEN 'ST_NDims(%I) = %s)'
                             WHEN 'geotype' THEN 'GeometryType(%I) = %L)' END,
                 relation, format('enforce_%s_%s', aspect, column_name), '@extschema@', column_name,
                 CASE aspect WHEN 'geotype' THEN @extschema@.spatial_listed_type(value::text) ELSE value::integer::text END);
END $$;
COMMENT ON FUNCTION spatial_add_check(regclass, varchar, varchar, varchar) IS 'Internal: adds the CHECK constraint that fixes a column''s srid, dims or geotype.';

CREATE FUNCTION Find_SRID(schema_name varchar, table_name varchar, column_name varchar) RETURNS integer
  LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE AS $$
BEGIN
  RETURN (@extschema@.spatial_find_column(@extschema@.spatial_find_table(schema_name, table_name), column_name)).srid;
END $$;
COMMENT ON FUNCTION Find_SRID(varchar, varchar, varchar) IS $$The SRID of a geometry column. An empty schema name means the search path.
Example: CREATE TABLE wells (geom geometry(Point, 4326)); SELECT Find_SRID('', 'wells', 'geom') => 4326$$;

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

CREATE FUNCTION AddGeometryColumn(schema_name varchar, table_name varchar, column_name varchar, new_srid integer,
                                  new_type varchar, new_dim integer, use_typmod boolean DEFAULT true) RETURNS text
  LANGUAGE plpgsql STRICT AS $$
DECLARE
  relation pg_catalog.regclass := @extschema@.spatial_find_table(schema_name, table_name);
  srid integer := @extschema@.spatial_column_srid(new_srid);
  type varchar := @extschema@.spatial_column_type(new_type, new_dim);
  added @extschema@.geometry_columns;
BEGIN
  IF column_name OPERATOR(pg_catalog.=) '' THEN
    RAISE invalid_name USING MESSAGE = 'the new column needs a name';
  END IF;
  IF use_typmod THEN
    EXECUTE pg_catalog.format('ALTER TABLE %s ADD %I %s.geometry(%s, %s)', relation, column_name, '@extschema@', type, srid);
  ELSE
    EXECUTE pg_catalog.format('ALTER TABLE %s ADD %I %s.geometry', relation, column_name, '@extschema@');
    PERFORM @extschema@.spatial_add_check(relation, column_name, 'srid'::varchar, srid::varchar);
    PERFORM @extschema@.spatial_add_check(relation, column_name, 'dims'::varchar, new_dim::varchar);
    PERFORM @extschema@.spatial_add_check(relation, column_name, 'geotype'::varchar, type)
    WHERE type OPERATOR(pg_catalog.!~) '^GeometryZ?M?$';
  END IF;
  added := @extschema@.spatial_find_column(relation, column_name);
  RETURN pg_catalog.format('%s.%s.%s SRID:%s TYPE:%s DIMS:%s ', added.f_table_schema, table_name, column_name, srid, new_type, new_dim);
END $$;
COMMENT ON FUNCTION AddGeometryColumn(varchar, varchar, varchar, integer, varchar, integer, boolean) IS $$Adds a geometry column.
3 ordinates are XYZ unless the type ends in M. Without use_typmod, CHECK constraints take the place of the type modifier.
Example: CREATE TABLE public.roads (); SELECT rtrim(AddGeometryColumn('roads', 'geom', 4326, 'LINESTRING', 2)) => public.roads.geom SRID:4326 TYPE:LINESTRING DIMS:2$$;

CREATE FUNCTION DropGeometryColumn(schema_name varchar, table_name varchar, column_name varchar) RETURNS text
  LANGUAGE plpgsql STRICT AS $$
DECLARE
  relation pg_catalog.regclass := @extschema@.spatial_find_table(schema_name, table_name);
  listed @extschema@.geometry_columns := @extschema@.spatial_find_column(relation, column_name);
BEGIN
  EXECUTE pg_catalog.format('ALTER TABLE %s DROP %I', relation, column_name);
  RETURN pg_catalog.format('%s.%s.%s effectively removed.', listed.f_table_schema, table_name, column_name);
END $$;
COMMENT ON FUNCTION DropGeometryColumn(varchar, varchar, varchar) IS $$Drops a column, if it is a geometry column.
Example: CREATE TABLE public.lakes (geom geometry); SELECT DropGeometryColumn('lakes', 'geom') => public.lakes.geom effectively removed.$$;

CREATE FUNCTION UpdateGeometrySRID(schema_name varchar, table_name varchar, column_name varchar, new_srid integer)
  RETURNS text LANGUAGE plpgsql STRICT AS $$
DECLARE
  relation pg_catalog.regclass := @extschema@.spatial_find_table(schema_name, table_name);
  listed @extschema@.geometry_columns := @extschema@.spatial_find_column(relation, column_name);
  srid integer := @extschema@.spatial_column_srid(new_srid);
  relabelled varchar := pg_catalog.format('%s.ST_SetSRID(%I, %s)', '@extschema@', column_name, srid);
  typmod integer;
  srid_check pg_catalog.name;
BEGIN
  SELECT atttypmod, (@extschema@.spatial_column_check(attrelid, attnum, 'st_srid'::pg_catalog.text)).name INTO typmod, srid_check
  FROM pg_catalog.pg_attribute
  WHERE attrelid OPERATOR(pg_catalog.=) relation AND attname OPERATOR(pg_catalog.=) listed.f_geometry_column;
  IF srid_check IS NOT NULL THEN
    EXECUTE pg_catalog.format('ALTER TABLE %s DROP CONSTRAINT %I', relation, srid_check);
  END IF;
  IF typmod OPERATOR(pg_catalog.>=) 0 OR srid_check IS NULL THEN
    EXECUTE pg_catalog.format('ALTER TABLE %s ALTER %I TYPE %s.geometry(%s, %s) USING %s', relation, column_name,
                              '@extschema@', @extschema@.postgis_typmod_type(typmod), srid, relabelled);
  ELSE
    EXECUTE pg_catalog.format('UPDATE %s SET %I = %s', relation, column_name, relabelled);
    PERFORM @extschema@.spatial_add_check(relation, column_name, 'srid'::varchar, srid::varchar);
  END IF;
  RETURN pg_catalog.format('%s.%s.%s SRID changed to %s', listed.f_table_schema, table_name, column_name, srid);
END $$;
COMMENT ON FUNCTION UpdateGeometrySRID(varchar, varchar, varchar, integer) IS $$Gives a column and its values another SRID. No coordinate changes: for that, use ST_Transform.
Example: CREATE TABLE public.rails (geom geometry); SELECT UpdateGeometrySRID('rails', 'geom', 3857) => public.rails.geom SRID changed to 3857$$;

CREATE FUNCTION AddGeometryColumn(table_name varchar, column_name varchar, new_srid integer, new_type varchar,
                                  new_dim integer, use_typmod boolean DEFAULT true) RETURNS text LANGUAGE sql STRICT
  RETURN AddGeometryColumn(''::varchar, table_name, column_name, new_srid, new_type, new_dim, use_typmod);
COMMENT ON FUNCTION AddGeometryColumn(varchar, varchar, integer, varchar, integer, boolean) IS 'To a table on the search path.';

CREATE FUNCTION DropGeometryColumn(table_name varchar, column_name varchar) RETURNS text LANGUAGE sql STRICT
  RETURN DropGeometryColumn(''::varchar, table_name, column_name);
COMMENT ON FUNCTION DropGeometryColumn(varchar, varchar) IS 'From a table on the search path.';

CREATE FUNCTION UpdateGeometrySRID(table_name varchar, column_name varchar, new_srid integer) RETURNS text
  LANGUAGE sql STRICT
  RETURN UpdateGeometrySRID(''::varchar, table_name, column_name, new_srid);
COMMENT ON FUNCTION UpdateGeometrySRID(varchar, varchar, integer) IS 'Of a table on the search path.';

CREATE FUNCTION AddGeometryColumn(catalog_name varchar, schema_name varchar, table_name varchar, column_name varchar,
                                  new_srid_in integer, new_type varchar, new_dim integer, use_typmod boolean DEFAULT true)
  RETURNS text LANGUAGE sql STRICT
  RETURN AddGeometryColumn(schema_name, table_name, column_name, new_srid_in, new_type, new_dim, use_typmod);
COMMENT ON FUNCTION AddGeometryColumn(varchar, varchar, varchar, varchar, integer, varchar, integer, boolean) IS 'The catalog name is ignored.';

CREATE FUNCTION DropGeometryColumn(catalog_name varchar, schema_name varchar, table_name varchar, column_name varchar)
  RETURNS text LANGUAGE sql STRICT
  RETURN DropGeometryColumn(schema_name, table_name, column_name);
COMMENT ON FUNCTION DropGeometryColumn(varchar, varchar, varchar, varchar) IS 'The catalog name is ignored.';

CREATE FUNCTION UpdateGeometrySRID(catalog_name varchar, schema_name varchar, table_name varchar, column_name varchar,
                                   new_srid_in integer) RETURNS text LANGUAGE sql STRICT
  RETURN UpdateGeometrySRID(schema_name, table_name, column_name, new_srid_in);
COMMENT ON FUNCTION UpdateGeometrySRID(varchar, varchar, varchar, varchar, integer) IS 'The catalog name is ignored.';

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
