"""Generated queries give the same answers with the extension's plans on and off, and each plan is chosen for some."""
from support import PROJECT, command


def test_generated_queries(server):
    with server.new_database("spatial") as db:
        command(PROJECT / "tests/bench/plans.py", db.dsn)
