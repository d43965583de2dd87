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
