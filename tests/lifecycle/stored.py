#!/usr/bin/python3
"""What this build writes to disk for the inputs below.

    scripts/server run tests/lifecycle/stored.py FOLDER

records it in a new folder, which is named after a version of the format. Those in samples/ were
made so, and are never changed.
"""
import json
import math
import struct
import sys
import tarfile
from collections import namedtuple
from io import BytesIO
from pathlib import Path

import psycopg

from decoder import CURVED_TYPES, PLAIN_TYPES, listed, number_text
from support import HERE

BLOCK_SIZE = 8192
TUPLE_HEADERS = {"brin": 8, "spgist": 16}  # For the pages that pageinspect cannot take apart into bytes.
HASH_SEED = 0x7A5B22367996DCFD  # That of hash partitioning.


def path(points):
    return listed(" ".join(number_text(float(number)) for number in point) for point in points)


def wave(count, start=0, extra=()):
    return path((start + n / 8, n * n % 17 + 0.1, *(n + offset for offset in extra)) for n in range(count))


def ring(count, radius):
    points = [(round(radius * math.cos(n * math.tau / count), 2) + 20.1,
               round(radius * math.sin(n * math.tau / count), 2) + 30.1) for n in range(count)]
    return path(points + points[:1])


SQUARE = "((1 1,9 1,9 9,1 9,1 1))"
HOLED = "((1 1,9 1,9 9,1 9,1 1),(2 2,2 3,3 2,2 2))"
TRIANGLE = "((11 1,12 1,11 2,11 1))"

# These fit on the globe too.
SHAPES = [f"{name} EMPTY" for name in PLAIN_TYPES.values()] + [
    "POINT (1 2)", "POINT (0.1 -0.7)", "POINT Z (1 2 3)", "POINT M (1 2 4)", "POINT ZM (1 2 3 4)",
    "POINT Z EMPTY", "POLYGON M EMPTY", "GEOMETRYCOLLECTION ZM EMPTY",
    "LINESTRING (1 2,3.3 4.4)", "LINESTRING Z (1 2 3,4 5 6)", "LINESTRING M (1 2 3,4 5 6)",
    "LINESTRING ZM (1 2 3 4,5 6 7 8)", "LINESTRING (179 10,-179 11)",
    f"POLYGON {SQUARE}", f"POLYGON {HOLED}", f"TRIANGLE {TRIANGLE}", "POLYGON ((10 80,130 80,-110 80,10 80))",
    "MULTIPOINT ((1 2),(3 4))", "MULTIPOINT (EMPTY,(1 2))", "MULTIPOINT (EMPTY)",
    "MULTILINESTRING ((1 2,3 4),(5 6,7 8))", "MULTILINESTRING ((1 2,3 4,5 6,7 8))",
    "MULTILINESTRING ((1 2,3 4),EMPTY,(5 6,7 8,9 9))", f"MULTIPOLYGON ({HOLED},{TRIANGLE})",
    "POLYHEDRALSURFACE Z (((1 1 0,2 1 0,1 2 0,1 1 0)),((1 1 0,1 2 0,1 1 1,1 1 0)))", f"TIN ({TRIANGLE},{TRIANGLE})",
    f"MULTISURFACE (POLYGON {HOLED},TIN ({TRIANGLE}))", "GEOMETRYCOLLECTION (POINT (1 2),LINESTRING EMPTY)",
    "GEOMETRYCOLLECTION (GEOMETRYCOLLECTION (MULTIPOINT ((1 2),(3 4)),GEOMETRYCOLLECTION EMPTY),"
    f"TRIANGLE {TRIANGLE},GEOMETRYCOLLECTION (LINESTRING (1 2,3 4)))",
    # The last size without a tree, the first with one, two levels of tree, and several paths long and short.
    f"LINESTRING {wave(64, 1)}", f"LINESTRING ZM {wave(65, 1, (0.5, 100))}", f"LINESTRING {wave(200, 1)}",
    f"POLYGON ({ring(120, 10)},{ring(6, 2)})",
    "MULTIPOINT " + listed(path([(n * 7 % 31 + 1, n * n % 23 + 1)]) for n in range(70)),
    f"GEOMETRYCOLLECTION (POINT (50 1),MULTILINESTRING ({wave(45, 9)},{wave(21, 1)},{wave(3, 30)}),POLYGON {HOLED})",
]

VALUES = {
    "geometry": SHAPES + [
        "SRID=4326;POINT (1 2)", "SRID=999999;LINESTRING (1 2,3 4)", "SRID=3857;POINT EMPTY",
        "POINT (0 0)", "POINT (-0 0)", "POINT (1 2.0000000000000004)", "POINT (-1e+300 5e-324)",
        "POINT (NaN 1)", "POINT (Infinity 1)", "POINT Z (1 2 NaN)", "POINT M (NaN NaN 1)",
        "LINESTRING (1 2,NaN 7,3 4)", "LINESTRING (-Infinity 1,Infinity 1)", "LINESTRING (1 -Infinity,2 0)",
        "0101000000EFBEADDE0000F8FF000000000000F03F",  # A NaN with a sign and a payload.
    ],
    "geography": [f"SRID=4326;{shape}" for shape in SHAPES] + ["SRID=4269;POINT (1 2)"],
    "box2d": ["BOX(-0.1 2,3 4)", "BOX(-Infinity 0,1e+300 Infinity)"],
    "box3d": ["BOX3D(1 2 3,4 5 6.1)", "SRID=4326;BOX3D(1 2 3,4 5 6)"],
    "spheroid": ['SPHEROID("WGS 84",6378137,298.257223563)', 'SPHEROID("Sphère",6371000,0)'],
}

MODIFIERS = [("geometry", name) for name in PLAIN_TYPES.values()] + [
    ("geometry", "GEOMETRY,4326"), ("geometry", "GEOMETRYZ"), ("geometry", "POINTM,3857"), ("geometry", "TINZM,999999"),
    ("geography", "POINT,4326"), ("geography", "MULTIPOLYGONZ,4269"),
]

CLASSES = {
    "geometry": ["gist_geometry_ops_2d", "gist_geometry_ops_nd", "btree_geometry_ops", "hash_geometry_ops"],
    "geography": ["gist_geography_ops", "btree_geography_ops", "hash_geography_ops"],
}


def hex_path(points):
    return struct.pack(f"<I{2 * len(points)}d", len(points), *sum(points, ())).hex().upper()


def arcs(count, start=0):
    return path((start + n, n % 2 * (1 + n % 7) + 0.1) for n in range(2 * count + 1))


ARC = "CIRCULARSTRING (1 1,2 3,5 1)"
BOW = f"COMPOUNDCURVE ({ARC},LINESTRING (5 1,1 1))"

# A line of one point, rings that are short or open, the last with a tree, and an open triangle.
MALFORMED = [
    "0102000000" + hex_path([(1, 2)]),
    "010300000001000000" + hex_path([(1, 1), (2, 2), (1, 1)]),
    "010300000002000000" + hex_path([(-80, 60), (0, 10), (80, 60)]) + hex_path([(1, 30)]),
    "010300000001000000" + hex_path([(n, 1 + n * n % 17) for n in range(70)]),
    "011100000001000000" + hex_path([(1, 1), (4, 1), (4, 4), (1, 4)]),
]
CURVES = [f"{name} EMPTY" for name in CURVED_TYPES.values()] + [
    ARC, "CIRCULARSTRING (3 4,-3 4,0 -5)", "CIRCULARSTRING (0.1 0.1,4 0.7,0.1 0.1)", "CIRCULARSTRING (1 1,2 2,4 4)",
    "CIRCULARSTRING ZM (1 1 2 3,2 3 4 5,5 1 6 7)", "CIRCULARSTRING (1 1,NaN 3,5 1)", f"SRID=2056;{BOW}",
    f"CURVEPOLYGON ({BOW},LINESTRING (2 1.5,3 1.5,3 2,2 1.5))", f"MULTICURVE (LINESTRING EMPTY,{ARC},{BOW})",
    f"MULTISURFACE (CURVEPOLYGON ({BOW}),POLYGON {TRIANGLE})", "GEOMETRYCOLLECTION (POINT (1 2),CIRCULARSTRING EMPTY)",
    f"CIRCULARSTRING {arcs(100)}", f"MULTICURVE (CIRCULARSTRING {arcs(25)},{ARC},LINESTRING {wave(30, 9)})",
    "0108000000" + hex_path([(1, 1), (2, 3), (5, 1), (6, 6)]),
    "010900000002000000" + "0108000000" + hex_path([(1, 1), (2, 3), (5, 1)])
    + "0102000000" + hex_path([(6, 6), (7, 7)]),
]
# These show where values of the first version sort among the rest, and their keys in the later classes.
NEIGHBOURS = ["POINT (1 2)", "POINT EMPTY", "LINESTRING ZM (1 2 3 4,5 6 7 8)", f"POLYGON {SQUARE}"]

# What each version's samples are made from. The scripts make the table `kept`.
Inputs = namedtuple("Inputs", "values modifiers classes scripts")
INPUTS = {
    "1": Inputs(VALUES, MODIFIERS, CLASSES, ["kept.sql"]),
    "2": Inputs(
        {"geometry": CURVES + MALFORMED + NEIGHBOURS + ["LINESTRING (1 2,NaN 7,3 4)"],
         "geography": [f"SRID=4326;{shape}" for shape in MALFORMED + NEIGHBOURS]},
        [("geometry", name) for name in CURVED_TYPES.values()] + [("geometry", "CURVEPOLYGONZM,2056")],
        {"geometry": CLASSES["geometry"] + [f"brin_geometry_inclusion_ops_{axes}" for axes in ("2d", "3d", "4d")]
         + [f"spgist_geometry_ops_{axes}" for axes in ("2d", "3d", "nd")],
         "geography": CLASSES["geography"] + ["brin_geography_inclusion_ops", "spgist_geography_ops_nd"]},
        ["kept.sql", "kept_2.sql"]),
}
NEWEST = INPUTS[max(INPUTS)]


def expression(type, text):
    if type == "box3d" and ";" in text:
        srid, box = text.removeprefix("SRID=").split(";")
        return f"Box3D(ST_SetSRID('{box}'::box3d::geometry, {srid}))"
    return f"'{text}'::{type}"


def prepare(db):
    """The server's `byteasend` copies any value of variable length, so it serves as a cast that changes no byte."""
    db.execute("CREATE EXTENSION spatial; CREATE EXTENSION pageinspect")
    for type in CLASSES:
        db.execute(f"""
            CREATE FUNCTION bytes_of({type}) RETURNS bytea LANGUAGE internal STRICT AS 'byteasend';
            CREATE FUNCTION as_{type}(bytea) RETURNS {type} LANGUAGE internal STRICT AS 'byteasend'""")


def key_of(db, operator_class):
    """The one key of an index on the table `one`, without its tuple's header."""
    method = operator_class.split("_")[0]
    db.execute(f"CREATE INDEX key ON one USING {method} (value {operator_class})")
    query = {
        "gist": "SELECT substr(key_data, 9) FROM gist_page_items_bytea(get_raw_page('key', 0))",
        "btree": "SELECT decode(data, 'hex') FROM bt_page_items('key', 1)",
        "hash": "SELECT decode(lpad(to_hex(data), 8, '0'), 'hex') FROM hash_metapage_info(get_raw_page('key', 0)),"
                " generate_series(1, maxbucket + 1) n, hash_page_items(get_raw_page('key', n))",
        "brin": "SELECT get_raw_page('key', 2)", "spgist": "SELECT get_raw_page('key', 1)",
    }[method]
    (key,), = db.execute(query)
    db.execute("DROP INDEX key")
    if method in TUPLE_HEADERS:
        item, = struct.unpack_from("<I", key, 24)
        key = key[item & 0x7FFF:][TUPLE_HEADERS[method]:item >> 17]
    return key.hex()


def describe(db, type, text, classes=CLASSES):
    with db.transaction(force_rollback=True):
        db.execute(f"CREATE TEMP TABLE one AS SELECT {expression(type, text)} AS value")
        if type not in CLASSES:
            (stored,), = db.execute("SELECT t_data FROM heap_page_items(get_raw_page('one', 0))")
            return {"type": type, "text": text, "bytes": stored.hex()}
        (stored, *hashes), = db.execute(
            f"SELECT bytes_of(value), {type}_hash(value), {type}_hash_extended(value, {HASH_SEED}) FROM one")
        # A btree's key is the value itself, which the server compresses if it is large.
        keys = {name: key_of(db, name) for name in classes[type] if len(stored) < 500 or "btree" not in name}
        return {"type": type, "text": text, "bytes": stored.hex(), "hashes": hashes, "keys": keys}


def in_order(db, type, texts):
    if type not in CLASSES:
        return texts
    query = f"SELECT t FROM unnest(%s::text[]) t ORDER BY {type}_in(t::cstring, 0, -1)"
    return [text for text, in db.execute(query, [texts])]


def values(db, inputs):
    """Those of a type with a btree class come in its order."""
    return [describe(db, type, text, inputs.classes)
            for type, texts in inputs.values.items() for text in in_order(db, type, texts)]


def modifiers(db, inputs):
    return [{"type": type, "text": text, "typmod": typmod} for type, text in inputs.modifiers
            for typmod, in db.execute(f"SELECT {type}_typmod_in(%s::cstring[])", ["{" + text + "}"])]


def files_of_kept(db):
    """Where the table `kept` and its indexes lie."""
    return {name: Path(file) for name, file in db.execute("""
        SELECT relname, current_setting('data_directory') || '/' || pg_relation_filepath(oid)
        FROM pg_class WHERE relname LIKE 'kept%' ORDER BY 1""")}


def create_kept(db, inputs):
    for script in inputs.scripts:
        db.execute((HERE / script).read_text())


def archive(db, inputs, destination):
    create_kept(db, inputs)
    for statement in "INSERT INTO kept SELECT * FROM fresh", "VACUUM FREEZE kept", "CHECKPOINT":
        db.execute(statement)
    with tarfile.open(destination, "w:xz") as tar:
        for name, file in files_of_kept(db).items():
            pages = bytearray(file.read_bytes())
            for start in range(0, len(pages), BLOCK_SIZE):
                forget_wal(pages, start)
            entry = tarfile.TarInfo(name)
            entry.size = len(pages)
            tar.addfile(entry, BytesIO(pages))


def forget_wal(pages, start):
    """Gives a page the least WAL position, as a sorted GiST build does, so that any server can take it."""
    if any(pages[start:start + 8]):
        struct.pack_into("<2I", pages, start, 0, 1)
    if pages[start + BLOCK_SIZE - 2:start + BLOCK_SIZE] == b"\x81\xff":  # A GiST page has that of its last split too.
        struct.pack_into("<2I", pages, start + BLOCK_SIZE - 16, 0, 0)


def record(folder):
    inputs = INPUTS[folder.name]
    folder.mkdir(parents=True)
    with psycopg.connect(autocommit=True, prepare_threshold=None) as db:
        prepare(db)
        for name, items in ("values", values(db, inputs)), ("modifiers", modifiers(db, inputs)):
            (folder / f"{name}.jsonl").write_text("".join(json.dumps(item) + "\n" for item in items))
        archive(db, inputs, folder / "kept.tar.xz")


if __name__ == "__main__":
    record(Path(sys.argv[1]))
