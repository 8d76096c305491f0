"""Start the app with `streamlit run app.py`."""

from topk.lesson.claims.precompute import start_precomputing
from topk.lesson.contents import PAGES
from topk.ui.page import serve

serve(PAGES)
start_precomputing()
