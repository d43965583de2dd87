#!/usr/bin/python3
"""Lists the SQL interface. `make interface` writes interface.txt with it.

What comes before " | " on a line is promised to users. What follows may change through an upgrade script.
"""
from pathlib import Path

import psycopg


def listing(db):
    """`db` is a superuser's connection to a database whose search path has the extension."""
    db.execute("SELECT 'POINT EMPTY'::geometry")  # Loads the library, which defines the settings.
    (schema,), = db.execute("SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'spatial'")
    lines = db.execute(Path(__file__).with_suffix(".sql").read_text())
    return sorted(line.replace(f"{schema}.", "") for line, in lines)


if __name__ == "__main__":
    with psycopg.connect() as connection, connection.transaction(force_rollback=True):
        connection.execute("CREATE ROLE installer; GRANT CREATE ON DATABASE postgres TO installer")
        connection.execute("GRANT CREATE ON SCHEMA public TO installer")
        connection.execute("SET ROLE installer; CREATE EXTENSION spatial; RESET ROLE")
        print(*listing(connection), sep="\n")
