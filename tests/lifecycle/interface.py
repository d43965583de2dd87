#!/usr/bin/python3
"""Lists the SQL interface. `make interface` writes interface.txt with it.

What comes before " | " on a line is promised to users. What follows may change through an upgrade script.
"""
import difflib
from pathlib import Path

import psycopg


def listing(db):
    """`db` is a superuser's connection to a database whose search path has the extension."""
    db.execute("SELECT 'POINT EMPTY'::geometry")  # Loads the library, which defines the settings.
    (schema,), = db.execute("SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'spatial'")
    lines = db.execute(Path(__file__).with_suffix(".sql").read_text())
    # Later servers quote json, which has become a keyword.
    return sorted(line.replace(f"{schema}.", "").replace('"json"', "json") for line, in lines)


def fresh_listing(db):
    """That of an extension made, and then undone, by a role that owns nothing else."""
    with db.transaction(force_rollback=True):
        db.execute(f"CREATE ROLE installer; GRANT CREATE ON DATABASE {db.info.dbname} TO installer")
        db.execute("GRANT CREATE ON SCHEMA public TO installer")
        db.execute("SET ROLE installer; CREATE EXTENSION spatial; RESET ROLE")
        return listing(db)


def definitions(db):
    """The listing of a support.Database, and all that it leaves out."""
    with db.server.connect(db.name) as superuser:
        superuser.run("SET search_path = public, gis")
        details = superuser.rows(Path(__file__).with_name("definitions.sql").read_text())
        return listing(superuser.connection) + sorted(f"{subject} | {detail}" for subject, detail in details)


def promises(db):
    return {line.split(" | ")[0] for line in definitions(db)}


def differences(expected, found):
    return [line for line in difflib.unified_diff(expected, found, n=0, lineterm="") if line[0] != "@"][2:]


if __name__ == "__main__":
    with psycopg.connect() as connection:
        print(*fresh_listing(connection), sep="\n")
