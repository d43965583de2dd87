import pytest

pytest.register_assert_rewrite("support", "estate", "decoder")

from support import Server  # noqa: E402


@pytest.fixture(scope="session")
def server():
    """For the tests that need no server to themselves."""
    with Server() as shared:
        yield shared.create("wal_level = logical")


@pytest.fixture(scope="session")
def other_server():
    """A test may restart this one."""
    with Server() as shared:
        yield shared.create("wal_retrieve_retry_interval = 50ms")  # Or a subscription waits seconds to start.
