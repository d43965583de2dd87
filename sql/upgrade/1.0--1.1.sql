-- These functions gave wrong results for some input in 1.0. Whatever stores their results must be made again.
DO $$
DECLARE
  corrected name[] := '{}';
  keeper text;
BEGIN
  FOR keeper IN
    SELECT DISTINCT pg_catalog.pg_describe_object(used.classid, used.objid, 0)
    FROM pg_catalog.pg_depend used JOIN pg_catalog.pg_proc p ON (used.refclassid, used.refobjid) = (p.tableoid, p.oid)
      JOIN pg_catalog.pg_extension e ON e.extnamespace = p.pronamespace
    WHERE e.extname = 'spatial' AND p.proname = ANY (corrected) AND (
      used.classid = 'pg_catalog.pg_constraint'::pg_catalog.regclass
      OR used.classid = 'pg_catalog.pg_class'::pg_catalog.regclass
      OR (used.classid, used.objid) IN (
        SELECT d.tableoid, d.oid FROM pg_catalog.pg_attrdef d
          JOIN pg_catalog.pg_attribute ON (attrelid, attnum) = (adrelid, adnum) WHERE attgenerated = 's'
        UNION ALL
        SELECT r.tableoid, r.oid FROM pg_catalog.pg_rewrite r
          JOIN pg_catalog.pg_class c ON c.oid = ev_class WHERE relkind = 'm'))
    ORDER BY 1
  LOOP
    RAISE WARNING '% calls a function whose results 1.1 corrects', keeper
      USING HINT = 'Rebuild it. The manual''s page on releases lists the corrections.';
  END LOOP;
END $$;
