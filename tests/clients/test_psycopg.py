import struct

import psycopg
import pytest
from psycopg.types import TypeInfo
from psycopg.types.shapely import register_shapely
from shapely.geometry import GeometryCollection, LineString, Point, box

SHAPES = [Point(0.1, -1e300), LineString([(0, 0, 1), (1, 1, 2)]), Point(0, 0).buffer(9, 500) - box(0, 0, 1, 1),
          GeometryCollection([Point(1, 2), box(0, 0, 1, 1)])]


@pytest.fixture(scope="module")
def connection(db):
    with psycopg.connect(autocommit=True) as connection:
        register_shapely(TypeInfo.fetch(connection, "geometry"), connection)
        yield connection


def copy_in(connection, table, kind, values):
    with connection.cursor().copy(f"COPY {table} FROM STDIN (FORMAT binary)") as copy:
        copy.set_types([kind])
        for value in values:
            copy.write_row([value])


def copy_out(connection, table, kind):
    with connection.cursor().copy(f"COPY {table} TO STDOUT (FORMAT binary)") as copy:
        copy.set_types([kind])
        return [value for value, in copy.rows()]


@pytest.mark.parametrize("placeholder, binary", [("%t", False), ("%b", True)])
def test_parameters_results_and_arrays(connection, placeholder, binary):
    for value in [*SHAPES, SHAPES]:
        assert connection.execute(f"SELECT {placeholder}", [value], binary=binary).fetchone() == (value,)


def test_a_small_integer_is_an_srid(connection):
    assert connection.execute("SELECT ST_AsEWKT(ST_SetSRID(%s, %s)), ST_SRID(ST_Transform(ST_Point(1, 2, %s), %s))",
                              [Point(1, 2), 4326, 4326, 3857]).fetchone() == ("SRID=4326;POINT(1 2)", 3857)


def test_binary_copy(connection):
    connection.execute("CREATE TABLE shapes (geom geometry)")
    copy_in(connection, "shapes", "geometry", [*SHAPES, None])
    assert copy_out(connection, "shapes", "geometry") == [*SHAPES, None]


@pytest.mark.parametrize("kind", ["geometry", "geography"])
def test_binary_copy_applies_the_modifier(connection, kind):
    connection.execute(f"CREATE TABLE of_{kind} (value {kind}(Point, 4326))")
    copy_in(connection, f"of_{kind}", "bytea", [struct.pack(">BIdd", 0, 1, 1.5, 2.5)])
    assert copy_out(connection, f"of_{kind}", "bytea") == [struct.pack("<BIIdd", 1, 0x20000001, 4326, 1.5, 2.5)]
    for misfit in box(0, 0, 1, 1).wkb, Point(1, 2, 3).wkb, struct.pack("<BIIdd", 1, 0x20000001, 4269, 1, 2):
        with pytest.raises(psycopg.errors.InvalidParameterValue):
            copy_in(connection, f"of_{kind}", "bytea", [misfit])
