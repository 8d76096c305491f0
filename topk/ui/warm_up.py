"""The claims' usual checks, run gently before anybody asks for them."""

import threading
import time

import streamlit as st

from topk.lesson.claims import CLAIMS
from topk.lesson.claims.core import USUAL_BOUND, examine


@st.cache_resource(show_spinner=False)
def start_warming_up() -> None:
    """Run at full tilt for the first visitor to Claims, they would stall a whole class."""
    threading.Thread(target=_check_claims, daemon=True).start()


def _check_claims() -> None:
    for claim in CLAIMS.values():
        started = time.thread_time()
        examine(claim, USUAL_BOUND)  # which keeps its results
        time.sleep(2 * (time.thread_time() - started))  # leave the pages most of the GIL
