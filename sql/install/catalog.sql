-- Catalog: the views and version functions by which clients find spatial columns and learn what the server can do.

CREATE FUNCTION postgis_typmod_type(integer) RETURNS text
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_typmod_type(integer) IS $$The geometry type in a column's type modifier.
Example: postgis_typmod_type(geometry_typmod_in('{pointz,4326}')) => PointZ$$;

CREATE FUNCTION postgis_typmod_srid(integer) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_typmod_srid(integer) IS $$The SRID in a column's type modifier, or 0.
Example: postgis_typmod_srid(geometry_typmod_in('{pointz,4326}')) => 4326$$;

CREATE FUNCTION postgis_typmod_dims(integer) RETURNS integer
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_typmod_dims(integer) IS $$The number of ordinates in a column's type modifier. NULL if it has none.
Example: postgis_typmod_dims(geometry_typmod_in('{pointz,4326}')) => 3$$;

CREATE FUNCTION postgis_type_name(geomname varchar, coord_dimension integer, use_new_name boolean DEFAULT true) RETURNS varchar
  AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION postgis_type_name(varchar, integer, boolean) IS $$A type with that many ordinates as a modifier spells it,
or else as geometry_columns does. NULL if there is no such type.
Example: postgis_type_name('POINT', 3) => PointZ$$;

-- PointZM is POINT, and PointM is POINTM.
CREATE FUNCTION spatial_listed_type(type_name text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN pg_catalog.upper(pg_catalog.regexp_replace(type_name, 'ZM?$', '') COLLATE "C");
COMMENT ON FUNCTION spatial_listed_type(text) IS 'Internal: a modifier''s type as geometry_columns and GeometryType spell it.';

CREATE FUNCTION spatial_fixed_by_check(check_constraint oid, column_number smallint, accessor text,
                                       OUT value text, OUT says_more boolean)
  AS 'MODULE_PATHNAME' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION spatial_fixed_by_check(oid, smallint, text) IS 'Internal: the one value that a constraint allows an accessor to give for a column, and whether it demands more.';

CREATE FUNCTION spatial_column_check(relation oid, column_number smallint, accessor text, OUT name name, OUT value text)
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

-- The planner inlines this into the views.
CREATE FUNCTION spatial_columns(type_name name)
  RETURNS TABLE (relation oid, schema_name name, table_name name, column_name name, column_number smallint, typmod integer)
  LANGUAGE sql STABLE PARALLEL SAFE
BEGIN ATOMIC
  SELECT c.oid, n.nspname, c.relname, a.attname, a.attnum, a.atttypmod
  FROM pg_catalog.pg_attribute a
    JOIN pg_catalog.pg_type t ON t.oid = a.atttypid
    JOIN pg_catalog.pg_extension e ON e.extnamespace = t.typnamespace
    JOIN pg_catalog.pg_class c ON c.oid = a.attrelid
    JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE t.typname = type_name AND e.extname = 'spatial' AND c.relkind IN ('r', 'p', 'v', 'm', 'f')
    AND NOT pg_catalog.pg_is_other_temp_schema(n.oid) AND pg_catalog.has_column_privilege(c.oid, a.attnum, 'SELECT');
END;
COMMENT ON FUNCTION spatial_columns(name) IS 'Internal: the columns of one of our types that the user may read.';

CREATE VIEW geometry_columns AS
SELECT pg_catalog.current_database()::varchar(256) AS f_table_catalog,
       schema_name AS f_table_schema,
       table_name AS f_table_name,
       column_name AS f_geometry_column,
       coalesce(postgis_typmod_dims(typmod),
                (spatial_column_check(relation, column_number, 'st_ndims'::text)).value::integer, 2) AS coord_dimension,
       coalesce(nullif(postgis_typmod_srid(typmod), 0),
                (spatial_column_check(relation, column_number, 'st_srid'::text)).value::integer, 0) AS srid,
       coalesce(nullif(spatial_listed_type(postgis_typmod_type(typmod)), 'GEOMETRY'),
                (spatial_column_check(relation, column_number, 'geometrytype'::text)).value,
                'GEOMETRY')::varchar(30) AS type
FROM spatial_columns('geometry'::name);
COMMENT ON VIEW geometry_columns IS 'Each geometry column that you may read, with what its type modifier or its constraints fix.';

-- Older clients register their columns here.
CREATE RULE ignore_insert AS ON INSERT TO geometry_columns DO INSTEAD NOTHING;
CREATE RULE ignore_update AS ON UPDATE TO geometry_columns DO INSTEAD NOTHING;
CREATE RULE ignore_delete AS ON DELETE TO geometry_columns DO INSTEAD NOTHING;

CREATE VIEW geography_columns AS
SELECT pg_catalog.current_database() AS f_table_catalog,
       schema_name AS f_table_schema,
       table_name AS f_table_name,
       column_name AS f_geography_column,
       postgis_typmod_dims(typmod) AS coord_dimension,
       postgis_typmod_srid(typmod) AS srid,
       postgis_typmod_type(typmod) AS type
FROM spatial_columns('geography'::name);
COMMENT ON VIEW geography_columns IS 'Each geography column that you may read, with what its type modifier fixes.';

GRANT SELECT ON geometry_columns, geography_columns TO PUBLIC;

CREATE FUNCTION spatial_version() RETURNS text
  LANGUAGE plpgsql STABLE PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN (SELECT extversion FROM pg_extension WHERE extname = 'spatial');
END $$;
COMMENT ON FUNCTION spatial_version() IS $$The version of this extension.
Example: spatial_version() => 1.1$$;

-- Clients choose their SQL by these, so they give the version of PostGIS whose SQL we speak.
CREATE FUNCTION postgis_lib_version() RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN '3.3.2';
COMMENT ON FUNCTION postgis_lib_version() IS $$The version of PostGIS whose SQL this extension speaks.
Example: postgis_lib_version() => 3.3.2$$;

CREATE FUNCTION postgis_version() RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN '3.3 USE_GEOS=1 USE_PROJ=1 USE_STATS=1';
COMMENT ON FUNCTION postgis_version() IS $$That version, with the flags that tell clients that predicates, transformations and statistics work.
Example: postgis_version() => 3.3 USE_GEOS=1 USE_PROJ=1 USE_STATS=1$$;

CREATE FUNCTION postgis_geos_version() RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN '3.11.0 compatible (spatial does not use GEOS)';
COMMENT ON FUNCTION postgis_geos_version() IS $$For clients that would take NULL to mean that there are no predicates.
Example: postgis_geos_version() => 3.11.0 compatible (spatial does not use GEOS)$$;

CREATE FUNCTION postgis_proj_version() RETURNS text AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL SAFE;
COMMENT ON FUNCTION postgis_proj_version() IS $$The version of PROJ in use.
Example: postgis_proj_version() ~ '^\d+\.\d+\.\d+$' => t$$;

CREATE FUNCTION postgis_full_version() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
  RETURN pg_catalog.format('POSTGIS="%s compatible" SPATIAL="%s" PROJ="%s" (this is the extension spatial, not PostGIS)',
                           postgis_lib_version(), spatial_version(), postgis_proj_version());
COMMENT ON FUNCTION postgis_full_version() IS $$All these versions, as KEY="value" pairs.
Example: postgis_full_version() LIKE '%spatial, not PostGIS%' => t$$;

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
