"""Private servers, their databases, and commands that must succeed."""
import itertools
import os
import pwd
import shutil
import subprocess
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import psycopg

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parent.parent

# The server refuses to run as root.
AS_SERVER_USER = {"user": "postgres", "group": pwd.getpwnam("postgres").pw_gid} if os.geteuid() == 0 else {}


def command(*words, timeout=600, **options):
    """What the command prints."""
    done = subprocess.run(words, capture_output=True, text=True, timeout=timeout, **options)
    if done.returncode != 0:
        raise RuntimeError(f"{words[0]} failed:\n{done.stdout[-1000:]}{done.stderr}")
    return done.stdout


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)


class Server:
    """It listens only on a socket in its own folder, which goes when the `with` block ends."""

    def __init__(self):
        self.folder = Path(tempfile.mkdtemp(prefix="spatial.", dir="/tmp"))
        self.data = self.folder / "data"
        self.numbers = itertools.count()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        command(PROJECT / "scripts/server", "stop", self.folder)
        shutil.rmtree(self.folder, ignore_errors=True)

    def create(self, *settings, checkout=PROJECT):
        # Release 1.0 has the script under the second name.
        script = next(path for name in ("server", "cluster") if (path := checkout / "scripts" / name).exists())
        command(script, "start", self.folder, "autovacuum = off", "jit = off", *settings)
        return self

    def stage(self):
        """Installs today's build over whichever it has."""
        command(PROJECT / "scripts/server", "stage", self.folder)

    def with_alias(self, checkout=PROJECT):
        command("make", "-s", "-C", checkout, "install-postgis-alias", f"DESTDIR={self.folder}/stage", umask=0o022)
        return self

    def follow(self, primary):
        """Starts as a streaming standby, which loads the primary's staged build."""
        shutil.chown(self.folder, primary.folder.owner())
        self.tool("pg_basebackup", "-h", primary.folder, "-D", self.data, "-R", "--checkpoint=fast", "--no-sync")
        with open(self.data / "postgresql.conf", "a") as settings:
            print(f"unix_socket_directories = '{self.folder}'", file=settings)
        (self.folder / "stage").mkdir()
        self.start()
        return self

    def tool(self, *words):
        return command(*words, cwd=self.folder, **AS_SERVER_USER)

    def start(self):
        self.tool("pg_ctl", "-D", self.data, "-l", self.folder / "log", "-w", "start")

    def stop(self):
        self.tool("pg_ctl", "-D", self.data, "-w", "stop")

    def log(self):
        return (self.folder / "log").read_text()

    def connect(self, name="postgres", user="postgres"):
        return Database(self, name, user)

    def new_database(self, *extensions, owner="postgres", template="template1"):
        name = f"db{next(self.numbers)}"
        with self.connect() as db:
            if not db.rows("SELECT FROM pg_roles WHERE rolname = %s", owner):
                db.run(f"CREATE ROLE {owner} LOGIN")
            db.run(f"CREATE DATABASE {name} OWNER {owner} TEMPLATE {template}")
        db = self.connect(name, owner)
        for extension in extensions:
            db.run(f"CREATE EXTENSION {extension}")
        return db


class Database:
    """One session."""

    def __init__(self, server, name, user):
        self.server = server
        self.name = name
        self.dsn = f"host={server.folder} dbname={name} user={user}"
        self.reconnect()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.connection.close()

    def reconnect(self):
        # A prepared statement would keep its plan when the planner's settings change.
        self.connection = psycopg.connect(self.dsn, autocommit=True, prepare_threshold=None)

    def run(self, statements, *parameters):
        return self.connection.execute(statements, parameters or None)

    def as_superuser(self, statements):
        with self.server.connect(self.name) as superuser:
            superuser.run(f"SET search_path = public, gis; {statements}")

    def script(self, text):
        command("psql", "-Xq", "-v", "ON_ERROR_STOP=1", self.dsn, input=text)

    def rows(self, query, *parameters):
        return self.run(query, *parameters).fetchall()

    def values(self, query, *parameters):
        return [value for value, in self.rows(query, *parameters)]

    def value(self, query, *parameters):
        (value,) = self.values(query, *parameters)
        return value

    def plan(self, query):
        return "\n".join(self.values(f"EXPLAIN (VERBOSE, COSTS OFF) {query}"))

    @contextmanager
    def without(self, *methods):
        with self.connection.transaction():
            for method in methods:
                self.run(f"SET LOCAL enable_{method} = off")
            yield

    def assert_index_agrees(self, index, query):
        """The query finds the same rows through the index as without any, and finds some."""
        with self.without("indexscan", "indexonlyscan", "bitmapscan"):
            assert index not in self.plan(query)
            expected = self.rows(query)
        with self.without("seqscan"):
            assert index in self.plan(query)
            assert self.rows(query) == expected != [], query
