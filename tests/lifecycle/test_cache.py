"""A session that has a large value in its cache sees what replaces it."""
import pytest

from support import Server


def lines(count, y=0, srid=0):
    """240 vertices in that many lines. With 3 or 4 lines the sizes are the same, so a TOAST pointer's are too."""
    length = 240 // count
    parts = (",".join(f"{x} {y}" for x in range(start, start + length)) for start in range(0, 240, length))
    return (f"SRID={srid};" if srid else "") + "MULTILINESTRING(" + ",".join(f"({part})" for part in parts) + ")"


def shown(db, table="large"):
    return db.values(f"SELECT ST_AsEWKT(geom) FROM {table} ORDER BY id")


def toast_ids(db):
    toast = db.value("SELECT reltoastrelid::regclass::text FROM pg_class WHERE relname = 'large'")
    return db.values(f"SELECT DISTINCT chunk_id FROM {toast} ORDER BY 1")


CHANGES = [
    ["UPDATE large SET geom = {new}"],
    ["UPDATE large SET geom = {new}", "VACUUM FULL large"],
    ["DELETE FROM large", "VACUUM large", "INSERT INTO large VALUES (1, {new})"],
    ["TRUNCATE large", "INSERT INTO large VALUES (1, {new})"],
    ["ALTER TABLE large ALTER geom TYPE geometry USING {new}"],
]


@pytest.mark.parametrize("by_another_session", [False, True])
def test_changes(server, by_another_session):
    with server.new_database("spatial") as db, server.connect(db.name) as other:
        db.run(f"CREATE TABLE large AS SELECT 1 AS id, '{lines(3)}'::geometry AS geom")
        assert len(toast_ids(db)) == 1 and shown(db) == [lines(3)]
        for y, statements in enumerate(CHANGES, 1):
            for statement in statements:
                (other if by_another_session else db).run(statement.format(new=f"'{lines(3, y)}'::geometry"))
            assert shown(db) == [lines(3, y)], statements


def test_changes_within_one_statement(server):
    with server.new_database("spatial") as db:
        db.run(f"""
            CREATE TABLE large (geom geometry);
            DO $$ BEGIN
              FOR y IN 1..20 LOOP
                TRUNCATE large;
                INSERT INTO large VALUES (ST_Translate('{lines(3)}'::geometry, 0, y));
                ASSERT (SELECT ST_YMax(geom) FROM large) = y;
                BEGIN
                  UPDATE large SET geom = ST_Translate(geom, 0, 0.5);
                  ASSERT (SELECT ST_YMax(geom) FROM large) = y + 0.5;
                  RAISE 'undo';
                EXCEPTION WHEN raise_exception THEN
                  ASSERT (SELECT ST_YMax(geom) FROM large) = y;
                END;
              END LOOP;
            END $$""")


@pytest.fixture(scope="module")
def reused_ids():
    """What a session shows once the OID counter has wrapped and other values have the ids of those that it cached."""
    replacements = {"coordinates": lines(3, y=1), "srid": lines(3, srid=4326), "counts": lines(4)}
    with Server() as server, server.create().new_database("spatial") as db:
        db.run("CREATE TABLE large (id serial, geom geometry)")
        for _ in replacements:
            db.run("INSERT INTO large (geom) VALUES (%s)", lines(3))
        ids = toast_ids(db)
        size = db.value("SELECT DISTINCT pg_column_size(geom) FROM large")
        server.stop()
        server.tool("pg_resetwal", "--next-oid", str(2**32 - 10), server.data)
        server.start()
        db.reconnect()

        assert set(shown(db)) == {lines(3)}
        db.run("DELETE FROM large")
        db.run("VACUUM large")
        for id, replacement in zip(ids, replacements.values()):
            # A large object takes the next OID.
            db.run(f"DO $$ BEGIN WHILE lo_create(0) <> {id - 1} LOOP END LOOP; END $$" if id - 1 not in ids else "")
            db.run("INSERT INTO large (geom) VALUES (%s)", replacement)
        assert toast_ids(db) == ids and db.value("SELECT DISTINCT pg_column_size(geom) FROM large") == size
        return dict(zip(replacements, zip(shown(db), replacements.values())))


@pytest.mark.parametrize("difference", ["coordinates", "srid", "counts"])
def test_reused_toast_id(reused_ids, difference):
    found, stored = reused_ids[difference]
    assert found == stored
