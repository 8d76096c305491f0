from contextlib import contextmanager

import pytest
from streamlit.testing.v1 import AppTest

from topk.hosts.app import declared_page


def walk_page():
    import streamlit as st

    from topk.hosts.app.controls import Controls
    from topk.hosts.app.declared_page import show_page
    from topk.hosts.app.frame import PageFrame
    from topk.lesson.walk.page import PAGE

    PageFrame()
    controls = st.session_state["page.controls"] = Controls("walk")
    show_page(PAGE)
    controls.publish()


@pytest.mark.parametrize(("k", "turns"), [(15, 0), (201, 1)])
def test_a_long_walk_takes_its_turn_once(monkeypatch, k, turns):
    queued = []

    @contextmanager
    def queue():
        queued.append(k)
        yield

    monkeypatch.setattr(declared_page, "queued_job", queue)
    monkeypatch.setattr(declared_page, "show_component", lambda *_, **__: None)
    monkeypatch.setattr("topk.hosts.app.address.address_component", lambda: lambda **_: None)
    app = AppTest.from_function(walk_page, default_timeout=120)
    app.query_params.update(values="1,2,3,4,5,6,7,8,9", k=str(k))
    for _ in range(2):
        assert not app.run().exception
        assert len(queued) == turns
