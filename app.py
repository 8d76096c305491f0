"""Start the app with `streamlit run app.py`."""

import streamlit as st

from topk.hosts.app.page import run_page
from topk.hosts.app.served_files import ROUTES
from topk.hosts.app.start_up import starting

app = st.App(run_page, routes=ROUTES, lifespan=starting)
