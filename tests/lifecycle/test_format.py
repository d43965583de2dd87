"""The stored format is what docs/format.md says and what samples/ holds, and all that was ever stored reads back."""
import itertools
import json
import os
import random
import re
import struct
import sys
import tarfile

import psycopg
import pytest

import decoder
import stored
from support import HERE, PROJECT

pytestmark = pytest.mark.skipif(sys.byteorder != "little", reason="the samples are little-endian")

FORMATS = sorted((HERE / "samples").iterdir())
every_format = pytest.mark.parametrize("folder", FORMATS, ids=lambda folder: folder.name)


def samples(folder, name, *types):
    items = map(json.loads, (folder / f"{name}.jsonl").read_text().splitlines())
    return [item for item in items if not types or item["type"] in types]


@pytest.fixture(scope="module")
def db(server):
    with server.new_database() as database:
        stored.prepare(database.connection)
        yield database


@every_format
def test_what_is_written_has_not_changed(db, folder):
    """So each value that an earlier version could hold is still written in that version, bit for bit."""
    inputs = stored.INPUTS[folder.name]
    for written, sample in zip(stored.values(db.connection, inputs), samples(folder, "values"), strict=True):
        assert written == sample
    assert stored.modifiers(db.connection, inputs) == samples(folder, "modifiers")


def test_every_stored_type_and_operator_class_has_samples(db):
    ours = "JOIN pg_depend ON objid = o.oid AND classid = o.tableoid AND deptype = 'e'" \
           " JOIN pg_extension e ON e.oid = refobjid AND extname = 'spatial'"
    types = db.values(f"SELECT typname FROM pg_type o {ours} WHERE typtype = 'b' AND typelem = 0"
                      " AND o.oid NOT IN (SELECT opckeytype FROM pg_opclass)"
                      " AND typname !~ '^spatial_.*waypoint$'")  # A geography or a geometry by another name.
    assert sorted(types) == sorted(stored.VALUES)
    classes = db.values(f"SELECT opcname FROM pg_opclass o {ours}")
    assert sorted(classes) == sorted(sum(stored.NEWEST.classes.values(), []))


@every_format
@pytest.mark.parametrize("type", stored.CLASSES)
def test_old_values_read_as_new_ones(db, folder, type):
    old = samples(folder, "values", type)
    with db.connection.transaction(force_rollback=True):
        db.run(f"CREATE TABLE pairs (rank serial, old {type}, new {type})")
        for sample in old:
            db.run(f"INSERT INTO pairs (old, new) VALUES (as_{type}(%s), %s)",
                   bytes.fromhex(sample["bytes"]), sample["text"])
        assert db.values("SELECT rank FROM pairs WHERE old <> new OR old::text <> new::text") == []
        # These go through the box and the tree.
        assert db.values(f"""
            SELECT rank FROM pairs, ST_DumpPoints(new::geometry) vertex
            WHERE CASE WHEN ST_IsValidReason(new::geometry) NOT LIKE 'Invalid Coordinate%'
                       THEN NOT (old && vertex.geom::{type} AND ST_Distance(old, vertex.geom::{type}) = 0) END""") == []
        hashes = f"ARRAY[{type}_hash(old), {type}_hash_extended(old, {stored.HASH_SEED})]"
        assert db.values(f"SELECT {hashes} FROM pairs ORDER BY rank") == [sample["hashes"] for sample in old]
        assert db.value("SELECT bool_and((a.old < b.new) = (a.rank < b.rank)) FROM pairs a, pairs b")


@every_format
def test_old_modifiers_read_the_same(db, folder):
    for sample in samples(folder, "modifiers"):
        shown = db.value("SELECT format_type(%s::regtype, %s)", sample["type"], sample["typmod"])
        assert shown.upper() == "{type}({text})".format(**sample).upper()


@every_format
def test_old_files_open_whole(other_server, folder):
    """They take the place of an empty table's files, as under pg_upgrade."""
    with other_server.new_database("spatial", "amcheck") as db:
        stored.create_kept(db.connection, stored.INPUTS[folder.name])
        files = stored.files_of_kept(db.connection)
        has_checksums = db.value("SHOW data_checksums") == "on"
        other_server.stop()
        if has_checksums:  # The samples have none.
            other_server.tool("pg_checksums", "--disable", "--no-sync", other_server.data)
        with tarfile.open(folder / "kept.tar.xz") as tar:
            for name, file in files.items():
                file.write_bytes(tar.extractfile(name).read())
        other_server.start()
        db.reconnect()

        everything = "SELECT t::text, ST_SRID(solid::geometry) FROM {} t ORDER BY id"
        assert db.rows(everything.format("kept")) == db.rows(everything.format("fresh"))
        assert_kept_is_indexed(db)
        db.run("INSERT INTO kept SELECT * FROM fresh")
        assert_kept_is_indexed(db)


def assert_kept_is_indexed(db):
    """Each index finds each row by a value made today."""
    indexes = set(db.values("SELECT indexname FROM pg_indexes WHERE tablename = 'kept'"))
    for index, condition in {
        "kept_plane": "k.geom ~= f.geom", "kept_all_axes": "k.geom &&& f.geom", "kept_globe": "k.geog && f.geog",
        "kept_geometry_hash": "k.geom = f.geom", "kept_geography_hash": "k.geog = f.geog",
        "kept_geometry_btree": "k.geom BETWEEN f.geom AND f.geom",
        "kept_geography_btree": "k.geog BETWEEN f.geog AND f.geog",
        "kept_plane_ranges": "k.geom && f.geom", "kept_globe_ranges": "k.geog && f.geog",
        "kept_plane_cells": "k.geom ~= f.geom", "kept_all_axes_cells": "k.geom &&& f.geom",
        "kept_globe_cells": "k.geog && f.geog",
    }.items():
        if index not in indexes:
            continue
        # The planner passes over an invalid index, but inserts keep it up.
        db.run("UPDATE pg_index SET indisvalid = (indexrelid = %s::regclass) WHERE indrelid = 'kept'::regclass", index)
        db.reconnect()
        db.run("SET jit = off")
        found = f"ARRAY(SELECT id FROM kept k WHERE {condition} ORDER BY id)"
        db.assert_index_agrees(index, f"SELECT {found} FROM (SELECT * FROM fresh OFFSET 0) f ORDER BY id")
        if "btree" in index:
            db.run("SELECT bt_index_parent_check(%s, heapallindexed => true)", index)


@pytest.mark.parametrize("use", ["g::text", "ST_SRID(g)", "g && g", "g = g", "geometry_hash(g)", "ST_Area(g)"])
def test_an_unknown_version_is_refused(db, use):
    for text, version in itertools.product(["POINT(1 2)", "LINESTRING(1 2,3 4)"], [0, *range(len(FORMATS) + 1, 8)]):
        value = bytearray(db.value("SELECT bytes_of(%s::geometry)", text))
        value[3] = value[3] & 0x1F | version << 5
        with pytest.raises(psycopg.errors.DataCorrupted, match=f"format version {version}"):
            db.run(f"SELECT {use} FROM as_geometry(%s) g", value)


def signed(number, bits):
    return (number + 2**(bits - 1)) % 2**bits - 2**(bits - 1)


def assert_as_documented(sample):
    data = bytes.fromhex(sample["bytes"])
    value = decoder.Value(data)
    if value.is_malformed:
        assert re.search(".*".join(map(stored.hex_path, value.paths)) + "$", sample["text"])
    elif re.fullmatch("[0-9A-F]+", sample["text"]):
        assert value.content.hex().upper() == sample["text"][10:]
    else:
        assert value.text() == sample["text"]
    assert value.is_geodetic == (sample["type"] == "geography")
    assert sample["hashes"] == [signed(value.hash(0), 32), signed(value.hash(stored.HASH_SEED), 64)]
    for name, key in sample["keys"].items():
        key = bytes.fromhex(key)
        floats = struct.unpack(f"<{len(key) // 4}f", key)
        if name.startswith("btree"):
            assert key[1 if key[0] & 1 else 4:].startswith(data)
        elif name.startswith("hash"):
            assert int.from_bytes(key, "big") == value.hash(0) % 2**32
        elif not value.is_geodetic:
            assert floats == value.planar_key({"2d": 2, "3d": 3}.get(name[-2:], 4), name.startswith("gist"))
        elif value.type == 1:
            value.check_box(floats, value.vertices)
        else:
            assert floats == value.box
    return value


@every_format
def test_the_samples_are_as_documented(folder):
    for type in stored.CLASSES:
        values = [assert_as_documented(sample) for sample in samples(folder, "values", type)]
        assert max(value.version for value in values) == int(folder.name)
        places = [value.place() for value in values]
        assert places == sorted(places)
    for sample in samples(folder, "values", "box2d", "box3d", "spheroid"):
        assert decoder.plain_text(sample["type"], bytes.fromhex(sample["bytes"])) == sample["text"]
    for sample in samples(folder, "modifiers"):
        assert decoder.modifier_text(sample["typmod"]) == sample["text"]


def test_a_copy_keeps_its_version(db):
    """From a TOAST table or under another SRID."""
    with db.connection.transaction(force_rollback=True):
        db.run("CREATE TABLE large (g geometry(Geometry, 2056))")
        for version, name in (1, "LINESTRING"), (2, "CIRCULARSTRING"):
            db.run("DELETE FROM large; INSERT INTO large VALUES ('" + name + stored.arcs(400) + "')")
            for copy in "g", "ST_SetSRID(g, 4326)", "ST_Transform(g, 2056)":
                assert decoder.Value(db.value(f"SELECT bytes_of({copy}) FROM large")).version == version


def test_the_examples_in_the_page_are_true(db):
    page = (PROJECT / "docs/format.md").read_text()
    examples = re.findall(r"^    (\S+POINT.*?|POINT.*?)   +([0-9a-f ]+)$", page, re.M)
    (text, block), = re.findall(r"^`(GEOMETRYCOLLECTION.*)`:\n\n((?:    .*\n)+)", page, re.M)
    examples.append((text, "".join(line[:51] for line in block.splitlines())))
    assert len(examples) == 3
    for text, digits in examples:
        assert db.value("SELECT bytes_of(%s::geometry)", text) == bytes.fromhex(digits)


def random_text(chance, ordinates, types=tuple(decoder.PLAIN_TYPES)):
    def vertices(count):
        return [[chance.uniform(-80, 80) for _ in range(2 + len(ordinates))] for _ in range(count)]

    def ring(count):
        points = vertices(count)
        return stored.path(points + points[:1])

    def several(make):
        return decoder.listed(make() for _ in range(chance.choice([0, 1, 2, 3, 5])))

    def body(type):
        length = chance.choice([3, 3, 9, 19, 20, 21, 22, 41, 170])
        if type == 8:
            return stored.path(vertices(length | 1))
        if type == 11:
            return several(lambda: random_text(chance, ordinates, (2, 8)))
        if type in decoder.MIXED:
            members = (1, 2, 3, 4, 7, 12, 15) if type == 7 else (3, 13, 14, 15)
            return several(lambda: random_text(chance, ordinates, members))
        if type in decoder.ATOM_TYPES:
            return several(lambda: body(decoder.ATOM_TYPES[type]))
        if type == 3:
            return several(lambda: ring(length))
        if chance.random() < 0.1:
            return "EMPTY"
        return f"({ring(3)})" if type == 14 else stored.path(vertices(1 if type == 1 else length))

    type = chance.choice(types)
    return " ".join(filter(None, [decoder.TYPES[type], ordinates, body(type)]))


@pytest.mark.parametrize("type", stored.CLASSES)
def test_random_values_are_as_documented(db, type):
    chance = random.Random(int(os.environ.get("SEED", 1)))
    types = (*decoder.PLAIN_TYPES, *((8, 11) if type == "geometry" else ()))
    texts = ["SRID=4326;" + random_text(chance, chance.choice(["", "", "Z", "M", "ZM"]), types)
             for _ in range(int(os.environ.get("CASES", 60)))]
    places = [assert_as_documented(stored.describe(db.connection, type, text)).place()
              for text in stored.in_order(db.connection, type, texts)]
    assert places == sorted(places)
