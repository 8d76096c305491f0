"""No combination of valid link parameters ends in a traceback."""

import pytest

from tests.sweep import reporting_server, sweep
from topk.lesson.contents import PAGES


@pytest.fixture(scope="module")
def url():
    with reporting_server(largest=600) as address:
        yield address


@pytest.fixture(scope="module")
def outcomes(url):
    return {page: sweep(url, page, links=30) for page in PAGES}


@pytest.mark.parametrize("page", PAGES)
def test_edge_values_cause_no_traceback(outcomes, page):
    assert outcomes[page].tracebacks == {}


def test_the_sweep_reaches_the_edges_and_the_players_parameters(outcomes):
    walk = outcomes["walk"]
    assert {("values", "1"), ("values", "0,0,0"), ("values", "-4,-3,-1")} <= walk.offered
    assert set(PAGES["walk"].browser_parameters) <= {name for name, _ in walk.tried}
    assert ("k", "1") in walk.tried
