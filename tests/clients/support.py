"""Throwaway databases and commands that must succeed."""
import subprocess
import uuid
from pathlib import Path

import psycopg

HERE = Path(__file__).parent
EXAMPLES = HERE.parent.parent / "examples"

# One degree along the equator of WGS 84, and so one degree of longitude in Web Mercator.
DEGREE = 111319.49079327357

ROADS = {"High Street": [[0, 0, 5], [1, 0, 6]], "Rue d'Été": [[20, 20, 7], [21.5, 20.25, 8]]}


def command(*words, stderr=subprocess.PIPE, **options):
    """What the command prints."""
    done = subprocess.run(words, stdout=subprocess.PIPE, stderr=stderr, text=True, timeout=600, **options)
    assert done.returncode == 0, done.stdout + (done.stderr or "")
    return done.stdout


class Database:
    """A new database, with nothing in it but the extension, if one is named."""

    def __init__(self, host, name=None, extension=None):
        self.host = host
        self.extension = extension
        self.name = name or f"clients_{uuid.uuid4().hex}"
        self.dsn = f"host={host} dbname={self.name}"

    def __enter__(self):
        self._administer(f"CREATE DATABASE {self.name}")
        self.connection = psycopg.connect(self.dsn, autocommit=True)
        if self.extension:
            self.run(f"CREATE EXTENSION {self.extension}")
        return self

    def __exit__(self, *_):
        self.connection.close()
        self._administer(f"DROP DATABASE {self.name} WITH (FORCE)")

    def _administer(self, statement):
        with psycopg.connect(host=self.host, dbname="postgres", autocommit=True) as connection:
            connection.execute(statement)

    def run(self, statements):
        self.connection.execute(statements)

    def script(self, text, **options):
        command("psql", "-Xq", "-v", "ON_ERROR_STOP=1", self.dsn, input=text, **options)

    def rows(self, query, *parameters):
        return self.connection.execute(query, parameters or None).fetchall()

    def values(self, query, *parameters):
        return [value for value, in self.rows(query, *parameters)]

    def column_type(self, table, column):
        return self.values("SELECT format_type(atttypid, atttypmod) FROM pg_attribute"
                           " WHERE attrelid = %s::regclass AND attname = %s", table, column)[0]

    def gist_classes(self, table):
        return self.values("SELECT opcname FROM pg_index JOIN pg_opclass c ON c.oid = indclass[0]"
                           " WHERE indrelid = %s::regclass AND opcname LIKE 'gist%%' ORDER BY 1", table)
