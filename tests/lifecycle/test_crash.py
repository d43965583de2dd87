"""Every process of a server is killed while sessions write to indexed tables. KILLS says how many times."""
import itertools
import os
import random
import signal
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psycopg

from support import Server, wait_until

WRITERS = 3
BATCH = 50

SCHEMA = """
    -- Points, lines, empties and values large enough for TOAST.
    CREATE FUNCTION shape(id integer, moves integer) RETURNS geometry LANGUAGE sql IMMUTABLE RETURN (
      SELECT CASE WHEN id % 97 = 0 THEN 'SRID=4326;POINT EMPTY'
                  WHEN id % 50 = 1 THEN ST_Buffer(at, 1, 40)
                  WHEN id % 5 = 2 THEN ST_MakeLine(at, ST_Translate(at, 1, 1))
                  ELSE at END
      FROM ST_Point(hashint4(id + moves) % 17000 / 100.0, hashint4(-id) % 8000 / 100.0, 4326) at);
    CREATE TABLE things (
      id integer PRIMARY KEY, moves integer, geom geometry,
      geog geography GENERATED ALWAYS AS (geom::geography) STORED);
    CREATE INDEX things_plane ON things USING gist (geom);
    CREATE INDEX things_all_axes ON things USING gist (ST_Force3D(geom, id) gist_geometry_ops_nd);
    CREATE INDEX things_globe ON things USING gist (geog);
    CREATE INDEX things_brin ON things USING brin (ST_FlipCoordinates(geom)) WITH (pages_per_range = 1);
    CREATE INDEX things_brin_4d ON things USING brin (ST_Force4D(geom, 0, id) brin_geometry_inclusion_ops_4d)
      WITH (pages_per_range = 2, autosummarize = on);
    CREATE INDEX things_brin_globe ON things USING brin ((ST_Centroid(geom)::geography)) WITH (pages_per_range = 1);
    CREATE INDEX things_spgist ON things USING spgist (ST_Translate(geom, id, 0));
    CREATE INDEX things_spgist_3d ON things USING spgist (ST_Force3D(geom, -id) spgist_geometry_ops_3d);
    CREATE INDEX things_spgist_globe ON things USING spgist ((ST_PointOnSurface(geom)::geography));
    CREATE INDEX things_btree ON things (ST_Envelope(geom));
    CREATE INDEX things_hash ON things USING hash (geom);
"""

EVERYWHERE = "ST_MakeEnvelope(-180, -90, 180, 90, 4326)"
SEARCHES = [
    ("things_plane", f"geom && {EVERYWHERE}"),
    ("things_plane", "ST_Intersects(geom, ST_MakeEnvelope(-40, -30, 20, 10, 4326))"),
    ("things_plane", "geom ~= 'SRID=4326;POINT EMPTY'"),
    ("things_all_axes", "ST_Force3D(geom, id) &&& 'LINESTRING Z(-90 -90 100,90 90 1e9)'"),
    ("things_globe", "ST_DWithin(geog, 'POINT(179 40)', 5e6, false)"),
    ("things_brin", "ST_Intersects(ST_FlipCoordinates(geom), ST_MakeEnvelope(70, 160, 90, 180, 4326))"),
    ("things_brin_4d", "ST_Force4D(geom, 0, id) @@ 'LINESTRING M(-90 -90 300,90 90 1200)'"),
    ("things_brin_globe", "ST_DWithin(ST_Centroid(geom)::geography, 'POINT(0 90)', 1.5e6, false)"),
    ("things_spgist", "ST_Translate(geom, id, 0) && 'LINESTRING(-180 -90,1e9 90)'"),
    ("things_spgist", "ST_Translate(geom, id, 0) ~= 'POINT EMPTY'"),
    ("things_spgist_3d", "ST_3DDWithin(ST_Force3D(geom, -id), ST_PointZ(0, 0, -1000, 4326), 500)"),
    ("things_spgist_globe", "ST_DWithin(ST_PointOnSurface(geom)::geography, 'POINT(179 40)', 5e6, false)"),
    ("things_btree", "ST_Envelope(geom) > ST_Point(10, 10, 4326)"),
    ("things_hash", "geom = ANY (ARRAY(SELECT shape(n, 0) FROM generate_series(1, 200) n))"),
]


def write(db, batches, committed):
    """Each transaction adds a batch, moves a fifth of it and deletes a tenth. Ends when the server is gone."""
    try:
        with db.server.connect(db.name) as session:
            for batch in batches:
                ids = f"generate_series({batch * BATCH}, {(batch + 1) * BATCH - 1})"
                session.run(f"""
                    INSERT INTO things SELECT n, 0, shape(n, 0) FROM {ids} n;
                    UPDATE things SET moves = 1, geom = shape(id, 1) FROM {ids} n WHERE id = n AND n % 5 = 1;
                    DELETE FROM things USING {ids} n WHERE id = n AND n % 10 = 3""")
                committed.add(batch)
                if batch % 20 == 0:
                    session.run("VACUUM things" if batch % 40 == 0 else "CHECKPOINT")
    except psycopg.OperationalError:
        pass


def status(process):
    """Its state and its parent. One that has gone counts as a zombie."""
    try:
        state, parent, *_ = Path(f"/proc/{process}/stat").read_text().rsplit(")", 1)[1].split()
        return state, int(parent)
    except (FileNotFoundError, ProcessLookupError):
        return "Z", None


def kill(server):
    lock = server.data / "postmaster.pid"
    postmaster = int(lock.read_text().split()[0])
    os.kill(postmaster, signal.SIGSTOP)  # So that it starts no more children.
    wait_until(lambda: status(postmaster)[0] == "T")
    children = [int(name) for name in os.listdir("/proc") if name.isdigit() and status(name)[1] == postmaster]
    processes = [*children, postmaster]
    for process in processes:
        os.kill(process, signal.SIGKILL)
    wait_until(lambda: all(status(process)[0] == "Z" for process in processes))
    # Where nothing reaps orphans, the dead postmaster would seem to hold these still.
    for stale in lock, *server.folder.glob(".s.PGSQL.*.lock"):
        stale.unlink()


def test_committed_rows_survive_kills():
    kills = int(os.environ.get("KILLS", 2))
    chance = random.Random(1)
    batches = itertools.count()
    committed = set()
    with Server() as server, server.create("shared_buffers = 1MB").new_database("spatial") as db:
        db.run(SCHEMA)
        for _ in range(kills):
            enough = len(committed) + chance.randrange(30, 50)
            with ThreadPoolExecutor(WRITERS) as pool:
                writers = [pool.submit(write, db, batches, committed) for _ in range(WRITERS)]
                try:
                    wait_until(lambda: len(committed) >= enough or any(writer.done() for writer in writers))
                finally:
                    kill(server)
            assert [writer.result() for writer in writers] and len(committed) >= enough
            server.start()
            db.reconnect()

            # A batch whose commit went unanswered may be there too, but only whole.
            sizes = dict(db.rows(f"SELECT id / {BATCH}, count(*) FROM things GROUP BY 1"))
            assert committed <= sizes.keys() and set(sizes.values()) == {BATCH * 9 // 10}
            assert db.values("SELECT id FROM things WHERE geom <> shape(id, (id % 5 = 1)::integer)") == []
            for index, condition in SEARCHES:
                db.assert_index_agrees(index, f"SELECT id FROM things WHERE {condition} ORDER BY id + 0")
            nearest = "SELECT geom <-> ST_Point(0, 0, 4326) FROM things ORDER BY 1 LIMIT 100"
            db.assert_index_agrees("things_plane", nearest)
        assert server.log().count("redo starts at") == kills
