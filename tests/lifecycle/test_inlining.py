"""The server crashes if it runs a read-only function written in SQL with no snapshot, as sql/no_snapshot.sql arranges.

So each one that users may call in a domain's check must be inlined, or else be written in C or PL/pgSQL.
"""
import re

WRITTEN_IN_SQL = """
    SELECT p.oid::text, proname, proargtypes::regtype[]::text[],
           provolatile = 's' AND obj_description(p.oid) LIKE 'Internal:%'
    FROM pg_proc p JOIN pg_language l ON l.oid = prolang
    WHERE pronamespace = 'public'::regnamespace AND lanname = 'sql' AND provolatile <> 'v' AND NOT proretset"""


def test_each_read_only_sql_function_is_inlined(server):
    with server.new_database("spatial") as db:
        functions = db.rows(WRITTEN_IN_SQL)
        assert len(functions) > 20
        names = {oid: name for oid, name, _, _ in functions}
        plans = []
        db.connection.add_notice_handler(lambda notice: plans.append(notice.message_detail or ""))
        db.run("SET log_min_messages = fatal; SET client_min_messages = log; SET debug_print_plan = on")
        for _, name, types, is_internal in functions:
            if not is_internal:
                columns = ", ".join(f"NULL::{type} AS a{n}" for n, type in enumerate(types))
                arguments = ", ".join(f"a{n}" for n in range(len(types)))
                db.run(f'EXPLAIN SELECT "{name}"({arguments}) FROM (SELECT {columns} OFFSET 0) given')
        called = set(re.findall(r":(?:funcid|opfuncid)\s+(\d+)", "".join(plans)))
        assert len(called) > 10 and sorted(names[oid] for oid in called & names.keys()) == []
