import os

import fiona
import pytest

from support import ROADS, Database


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
