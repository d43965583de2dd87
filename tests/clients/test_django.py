import re
import sys
from subprocess import STDOUT

import pytest

from support import HERE, command


@pytest.fixture(scope="module")
def extension():
    """Django creates it."""
    return None


def manage(*words):
    return command(sys.executable, "-m", "django", *words, "--settings=settings", cwd=HERE / "geodjango", stderr=STDOUT)


def test_migrate_and_inspectdb(db):
    manage("migrate", "atlas", "0001")
    db.run("INSERT INTO atlas_cable (path, anchor) VALUES ('LINESTRING(0 0,1 2)', 'POINT(1 2 3)')")
    manage("migrate")
    assert db.rows("SELECT ST_AsEWKT(path), ST_AsEWKT(anchor) FROM atlas_cable") == [
        ("SRID=3857;LINESTRING(0 0 0,1 2 0)", "SRID=3857;POINT(1 2)")]
    assert db.gist_classes("atlas_place") == ["gist_geography_ops", "gist_geometry_ops_2d"]
    assert db.gist_classes("atlas_cable") == ["gist_geometry_ops_2d", "gist_geometry_ops_nd", "gist_geometry_ops_nd"]

    models = manage("inspectdb")
    assert re.findall(r"db_table = '(\w+)'", models) == ["atlas_cable", "atlas_place", "atlas_shape",
                                                         "django_migrations"]
    assert "path = models.LineStringField(srid=3857, dim=3)\n" in models
    assert "geom = models.GeometryField()\n" in models
    assert "geog = models.GeometryField(geography=True)\n" in models


def test_the_test_runner(db):
    written = (HERE / "geodjango/atlas/tests.py").read_text().count("def test_")
    assert f"Ran {written} tests" in manage("test")
