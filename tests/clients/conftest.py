import os

import pytest

from support import Database


@pytest.fixture(scope="module")
def db():
    """A new database for each file of tests, which the PG* variables name meanwhile. It has no alias yet."""
    with Database(os.environ["PGHOST"]) as database, pytest.MonkeyPatch.context() as patch:
        patch.setenv("PGDATABASE", database.name)
        yield database
