#!/usr/bin/python3
"""What this build writes to disk for the inputs below.

    scripts/cluster run tests/cluster/stored.py FOLDER

records it in a new folder. The folders in samples/ were made so, and are never changed.
"""
import json
import math
import struct
import sys
import tarfile
from io import BytesIO
from pathlib import Path

import psycopg

from decoder import TYPES, listed, number_text
from support import HERE

BLOCK_SIZE = 8192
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
SHAPES = [f"{name} EMPTY" for name in TYPES.values()] + [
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

MODIFIERS = [("geometry", name) for name in TYPES.values()] + [
    ("geometry", "GEOMETRY,4326"), ("geometry", "GEOMETRYZ"), ("geometry", "POINTM,3857"), ("geometry", "TINZM,999999"),
    ("geography", "POINT,4326"), ("geography", "MULTIPOLYGONZ,4269"),
]

CLASSES = {
    "geometry": ["gist_geometry_ops_2d", "gist_geometry_ops_nd", "btree_geometry_ops", "hash_geometry_ops"],
    "geography": ["gist_geography_ops", "btree_geography_ops", "hash_geography_ops"],
}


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
    }[method]
    (key,), = db.execute(query)
    db.execute("DROP INDEX key")
    return key.hex()


def describe(db, type, text):
    with db.transaction(force_rollback=True):
        db.execute(f"CREATE TEMP TABLE one AS SELECT {expression(type, text)} AS value")
        if type not in CLASSES:
            (stored,), = db.execute("SELECT t_data FROM heap_page_items(get_raw_page('one', 0))")
            return {"type": type, "text": text, "bytes": stored.hex()}
        (stored, *hashes), = db.execute(
            f"SELECT bytes_of(value), {type}_hash(value), {type}_hash_extended(value, {HASH_SEED}) FROM one")
        # A btree's key is the value itself, which the server compresses if it is large.
        keys = {name: key_of(db, name) for name in CLASSES[type] if len(stored) < 500 or "btree" not in name}
        return {"type": type, "text": text, "bytes": stored.hex(), "hashes": hashes, "keys": keys}


def in_order(db, type, texts):
    if type not in CLASSES:
        return texts
    query = f"SELECT t FROM unnest(%s::text[]) t ORDER BY {type}_in(t::cstring, 0, -1)"
    return [text for text, in db.execute(query, [texts])]


def values(db):
    """Those of a type with a btree class come in its order."""
    return [describe(db, type, text) for type, texts in VALUES.items() for text in in_order(db, type, texts)]


def modifiers(db):
    return [{"type": type, "text": text, "typmod": typmod} for type, text in MODIFIERS
            for typmod, in db.execute(f"SELECT {type}_typmod_in(%s::cstring[])", ["{" + text + "}"])]


def files_of_kept(db):
    """Where the table `kept` and its indexes lie."""
    return {name: Path(file) for name, file in db.execute("""
        SELECT relname, current_setting('data_directory') || '/' || pg_relation_filepath(oid)
        FROM pg_class WHERE relname LIKE 'kept%' ORDER BY 1""")}


def archive(db, destination):
    db.execute((HERE / "kept.sql").read_text())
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
    """Gives a page the least WAL position, as a sorted GiST build does, so that any cluster can take it."""
    if any(pages[start:start + 8]):
        struct.pack_into("<2I", pages, start, 0, 1)
    if pages[start + BLOCK_SIZE - 2:start + BLOCK_SIZE] == b"\x81\xff":  # A GiST page has that of its last split too.
        struct.pack_into("<2I", pages, start + BLOCK_SIZE - 16, 0, 0)


def record(folder):
    folder.mkdir(parents=True)
    with psycopg.connect(autocommit=True, prepare_threshold=None) as db:
        prepare(db)
        for name, items in ("values", values(db)), ("modifiers", modifiers(db)):
            (folder / f"{name}.jsonl").write_text("".join(json.dumps(item) + "\n" for item in items))
        archive(db, folder / "kept.tar.xz")


if __name__ == "__main__":
    record(Path(sys.argv[1]))
