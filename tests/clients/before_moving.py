from support import HERE


def before_moving(database):
    """The rows of the check, which must need neither to write nor to find PostGIS on the search path."""
    with database.connection.transaction():
        database.run("SET TRANSACTION READ ONLY; SET LOCAL search_path = ''")
        results = database.connection.execute((HERE.parent.parent / "docs/before-moving.sql").read_text())
        results.nextset()
        return results.fetchall()
