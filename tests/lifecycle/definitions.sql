-- All that interface.sql leaves out, so that an upgraded database can be held against a new one.
WITH member AS (
  SELECT classid, objid AS oid, pg_describe_object(classid, objid, 0) AS object FROM pg_depend JOIN pg_extension e ON e.oid = refobjid
  WHERE refclassid = e.tableoid AND extname = 'spatial' AND deptype = 'e'
), relation AS (
  SELECT * FROM member JOIN pg_class USING (oid) WHERE classid = 'pg_class'::regclass
), family AS (
  SELECT * FROM member WHERE classid = 'pg_opfamily'::regclass
)
SELECT object, 'is a member' FROM member
UNION ALL
SELECT object, concat('comment ', objsubid, ': ', description)
FROM member JOIN pg_description ON (classoid, objoid) = (classid, oid)
UNION ALL
SELECT object, pg_get_functiondef(oid) FROM member JOIN pg_proc p USING (oid) WHERE classid = p.tableoid AND prokind <> 'a'
UNION ALL
SELECT object, (to_jsonb(a) - '{aggsortop,aggtranstype,aggmtranstype}'::text[])::text
FROM member JOIN pg_aggregate a ON aggfnoid = oid WHERE classid = 'pg_proc'::regclass
UNION ALL
SELECT object, concat('options ', reloptions) FROM relation
UNION ALL
-- A view's query is one of its rules.
SELECT object, pg_get_ruledef(rule.oid) FROM relation JOIN pg_rewrite rule ON ev_class = relation.oid
UNION ALL
SELECT object, pg_get_indexdef(indexrelid) FROM relation JOIN pg_index ON indrelid = oid
UNION ALL
SELECT object, concat('default ', adnum, ': ', pg_get_expr(adbin, adrelid)) FROM relation JOIN pg_attrdef ON adrelid = relation.oid
UNION ALL
SELECT object, concat(pg_describe_object(o.tableoid, o.oid, 0), ' ', amoppurpose, ' ',
                      (SELECT opfname FROM pg_opfamily WHERE oid = amopsortfamily))
FROM family JOIN pg_amop o ON amopfamily = family.oid
UNION ALL
SELECT object, pg_describe_object(p.tableoid, p.oid, 0) FROM family JOIN pg_amproc p ON amprocfamily = family.oid
UNION ALL
SELECT object, concat('in family ', opfname)
FROM member JOIN pg_opclass c USING (oid) JOIN pg_opfamily f ON f.oid = opcfamily WHERE classid = c.tableoid
