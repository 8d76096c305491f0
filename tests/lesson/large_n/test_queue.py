"""A slow view of a ranking waits its turn in the queue, and is made only once."""

from contextlib import contextmanager

import pytest
from streamlit.testing.v1 import AppTest

from topk.hosts.app.large_n import job, replay


def one_view(view, n, size):
    from topk.engine.distributions import generate
    from topk.hosts.app.controls import Controls
    from topk.hosts.app.frame import PageFrame
    from topk.hosts.app.large_n import download, job, replay, results
    from topk.lesson.large_n.query import Query

    PageFrame()
    controls = Controls("large_n")
    source = view, n  # the test harness gives all its sessions the same caches
    query = Query(source, generate("uniform", n, 1), None, 30, True, size, False)
    best = job.answer(controls, query).best
    {
        "replay": lambda: replay.show_replay(controls, query, best.plan, len(best)),
        "subsets": lambda: results.show_subsets(query, best, 1),
        "path": lambda: results.show_path(query, best, 2),
        "download": lambda: download.show_download(controls, query, best),
    }[view]()


@pytest.mark.parametrize(
    ("view", "n", "size", "turns"),
    [
        ("replay", 1000, None, 0),
        ("replay", 1_000_000, None, 2),  # one for the ranking, and one for its view
        ("subsets", 1_000_000, None, 1),
        *((view, 110_000, 100_001, 2) for view in ("subsets", "path", "download")),
    ],
)
def test_slow_work_is_queued_once(monkeypatch, view, n, size, turns):
    queued = []

    @contextmanager
    def queue():
        queued.append(view)
        yield

    monkeypatch.setattr(job, "queued_job", queue)
    monkeypatch.setattr(replay, "show_component", lambda *_, **__: None)
    app = AppTest.from_function(one_view, args=(view, n, size), default_timeout=120)
    for _ in range(2):
        assert not app.run().exception
        assert len(queued) == turns
