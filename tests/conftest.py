import os

import pytest
from filelock import FileLock
from hypothesis import settings

from tests.driving import serving
from tests.hosting import SUB_PATH, hosting, site_address
from topk.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def server():
    """The app's address. Each of pytest's workers has one server for all of its tests."""
    with serving() as process:
        yield process.url


@pytest.fixture(scope="session")
def site_root(tmp_path_factory):
    """A folder with the course site at `SUB_PATH`, exported once for all workers. Only read it."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    root = shared / "course-host"
    with FileLock(shared / "export.lock"):
        if not root.exists():
            assert main(["site", str(root / SUB_PATH)]) == 0
    return root


@pytest.fixture(scope="session")
def site(site_root):
    """The course site's address."""
    with hosting(site_root) as host:
        yield site_address(host)
