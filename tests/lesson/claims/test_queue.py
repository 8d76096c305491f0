from streamlit.testing.v1 import AppTest

from topk.hosts.app.jobs import queued_job
from topk.lesson.claims import checking

SCRIPT = """
import streamlit as st
from topk.lesson.claims.view.reports import reports_up_to
st.text(reports_up_to(3)["main"].standing.value)
"""


def test_a_low_bound_does_not_wait_for_a_large_job(monkeypatch):
    monkeypatch.setattr(checking, "_found", {})
    with queued_job():
        page = AppTest.from_string(SCRIPT).run(timeout=120)
    assert page.text[0].value == "holds"
