import os
import re
from pathlib import Path

import fiona
import pytest

pytest.register_assert_rewrite("support", "town")

from support import HERE, ROADS, Database  # noqa: E402


@pytest.fixture(scope="module")
def extension():
    """A file of tests overrides this to have the alias, or an empty database."""
    return "spatial"


@pytest.fixture(scope="module")
def db(extension):
    """A new database for each file of tests, which the PG* variables name meanwhile."""
    with Database(os.environ["PGHOST"], extension=extension) as database, pytest.MonkeyPatch.context() as patch:
        patch.setenv("PGDATABASE", database.name)
        yield database


@pytest.fixture(scope="session")
def shapefile(tmp_path_factory):
    path = tmp_path_factory.mktemp("shapes") / "roads.shp"
    schema = {"geometry": "3D LineString", "properties": {"name": "str"}}
    with fiona.open(path, "w", "ESRI Shapefile", schema, "EPSG:3857", encoding="utf-8") as file:
        file.writerecords({"geometry": {"type": "LineString", "coordinates": line}, "properties": {"name": name}}
                          for name, line in ROADS.items())
    return path


@pytest.fixture(scope="module")
def town(db):
    db.script((HERE / "town.sql").read_text())
    return db


@pytest.fixture
def sent(db):
    """Gives what new sessions have sent during the test, which fails if the server refused any of it.

    A program that meets an error often goes on in some slower or poorer way, so its result alone would not tell."""
    db.run(f"ALTER DATABASE {db.name} SET log_statement = 'all'")
    with open(Path(db.host) / "log", errors="replace") as log:
        start = log.seek(0, os.SEEK_END)

        def since_start():
            log.seek(start)
            return log.read()

        yield since_start
        assert re.findall("ERROR: .*", since_start()) == []
