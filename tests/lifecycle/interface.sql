-- One line for each fact of the SQL interface. Costs, comments and the bodies of functions and views are left out.
WITH extension AS (
  SELECT * FROM pg_extension WHERE extname = 'spatial'
), member AS (
  SELECT classid, objid AS oid FROM pg_depend, extension
  WHERE refclassid = 'pg_extension'::regclass AND refobjid = extension.oid AND deptype = 'e'
), routine AS (
  SELECT p.* FROM pg_proc p JOIN member USING (oid) WHERE classid = p.tableoid
), relation AS (
  SELECT c.* FROM pg_class c WHERE reltype IN (SELECT oid FROM member WHERE classid = 'pg_type'::regclass)
                                OR oid IN (SELECT oid FROM member WHERE classid = 'pg_class'::regclass)
), class AS (
  SELECT c.*, amname FROM pg_opclass c JOIN member USING (oid) JOIN pg_am ON pg_am.oid = opcmethod
  WHERE classid = c.tableoid
), privilege AS (
  SELECT oid::regclass::text AS object, (aclexplode(relacl)).*, relowner AS owner FROM relation
  UNION ALL
  SELECT oid::regprocedure::text, (aclexplode(proacl)).*, proowner FROM routine
)

SELECT concat_ws(' ',
  CASE prokind WHEN 'a' THEN 'aggregate' WHEN 'w' THEN 'window' WHEN 'p' THEN 'procedure' ELSE 'function' END,
  format('%s(%s) ->', proname, pg_get_function_arguments(p.oid)), pg_get_function_result(p.oid),
  CASE provolatile WHEN 'i' THEN 'immutable' WHEN 's' THEN 'stable' ELSE 'volatile' END,
  CASE WHEN proisstrict THEN 'strict' END, '|',
  CASE proparallel WHEN 's' THEN 'parallel' WHEN 'r' THEN 'restricted' ELSE 'serial' END,
  CASE WHEN proleakproof THEN 'leakproof' END, CASE WHEN prosecdef THEN 'definer' END,
  CASE WHEN proacl IS NOT NULL THEN 'not-public' END, 'set=' || array_to_string(proconfig, ';'),
  'support=' || nullif(prosupport::text, '-'),
  CASE WHEN lanname = 'c' THEN 'symbol=' || prosrc WHEN prokind <> 'a' THEN lanname END,
  'state=' || aggtranstype::regtype, 'step=' || aggtransfn, 'final=' || nullif(aggfinalfn::text, '-'),
  'combine=' || nullif(aggcombinefn::text, '-'), 'serialize=' || nullif(aggserialfn::text, '-'),
  'deserialize=' || nullif(aggdeserialfn::text, '-'), 'start=' || agginitval)
FROM routine p JOIN pg_language l ON l.oid = prolang LEFT JOIN pg_aggregate ON aggfnoid = p.oid

UNION ALL
SELECT concat_ws(' ', 'operator', o.oid::regoperator, '->', oprresult::regtype, '|', oprcode,
  'commutator=' || nullif(oprcom, 0)::regoperator, 'negator=' || nullif(oprnegate, 0)::regoperator,
  'restrict=' || nullif(oprrest::text, '-'), 'join=' || nullif(oprjoin::text, '-'),
  CASE WHEN oprcanhash THEN 'hashes' END, CASE WHEN oprcanmerge THEN 'merges' END)
FROM pg_operator o JOIN member USING (oid) WHERE classid = o.tableoid

UNION ALL
SELECT concat_ws(' ', 'cast', castsource::regtype, '->', casttarget::regtype,
  CASE castcontext WHEN 'i' THEN 'implicit' WHEN 'a' THEN 'assignment' ELSE 'explicit' END, '|', castfunc::regprocedure)
FROM pg_cast c JOIN member USING (oid) WHERE classid = c.tableoid

UNION ALL
SELECT concat_ws(' ', 'type', typname, 'length=' || typlen, 'alignment=' || typalign::text,
  'delimiter=' || typdelim::text, 'category=' || typcategory::text, '|', 'storage=' || typstorage::text, typinput,
  typoutput, nullif(typreceive::text, '-'), nullif(typsend::text, '-'), nullif(typmodin::text, '-'),
  nullif(typmodout::text, '-'), nullif(typanalyze::text, '-'))
FROM pg_type t JOIN member USING (oid) WHERE classid = t.tableoid AND typtype <> 'c' AND typelem = 0

UNION ALL
SELECT concat_ws(' ', 'class', opcname, 'for', opcintype::regtype, 'using', amname,
  CASE WHEN opcdefault THEN 'default' END, 'key=' || nullif(opckeytype, 0)::regtype)
FROM class
UNION ALL
SELECT concat_ws(' ', 'class', opcname, 'operator', to_char(amopstrategy, 'FM00'), amopopr::regoperator,
  CASE amoppurpose WHEN 'o' THEN 'ordering' END)
FROM class JOIN pg_amop ON amopfamily = opcfamily
UNION ALL
SELECT concat_ws(' ', 'class', opcname, 'support', to_char(amprocnum, 'FM00'), '|', amproc)
FROM class JOIN pg_amproc ON amprocfamily = opcfamily

UNION ALL
SELECT concat_ws(' ', CASE relkind WHEN 'r' THEN 'table' WHEN 'v' THEN 'view' WHEN 'c' THEN 'type' ELSE 'relation' END,
  relname, 'column', to_char(attnum, 'FM00'), attname, format_type(atttypid, atttypmod),
  CASE WHEN attnotnull THEN 'not null' END)
FROM relation r JOIN pg_attribute ON attrelid = r.oid WHERE attnum > 0 AND NOT attisdropped
UNION ALL
SELECT concat_ws(' ', 'table', relname, pg_get_constraintdef(c.oid))
FROM relation r JOIN pg_constraint c ON conrelid = r.oid WHERE contype <> 'n'
UNION ALL
SELECT concat_ws(' ', 'trigger on', relname, '|', replace(pg_get_triggerdef(t.oid, true), 'CREATE TRIGGER ', ''),
  CASE tgenabled WHEN 'A' THEN 'always' END)
FROM relation r JOIN pg_trigger t ON tgrelid = r.oid
UNION ALL
SELECT concat_ws(' ', 'table', dumped::regclass, 'has rows in dumps') FROM extension, unnest(extconfig) dumped

UNION ALL
SELECT concat_ws(' ', 'grant', privilege_type, 'on', object, 'to',
  CASE grantee WHEN 0 THEN 'public' WHEN extowner THEN 'the installer' ELSE grantee::regrole::text END,
  CASE WHEN is_grantable THEN 'with grant option' END)
FROM privilege, extension WHERE grantee <> owner

UNION ALL
SELECT concat_ws(' ', 'setting', name, vartype, unit, 'for', context, '|', 'default=' || boot_val, 'min=' || min_val,
  'max=' || max_val)
FROM pg_settings WHERE name LIKE 'spatial.%'

UNION ALL
SELECT pg_describe_object(classid, oid, 0) FROM member
WHERE classid <> ALL ('{pg_proc,pg_operator,pg_cast,pg_type,pg_class,pg_opclass,pg_opfamily}'::regclass[])
