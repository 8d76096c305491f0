"""Start the app with `streamlit run app.py`."""

from topk.lesson.claims.checking import check_soon
from topk.lesson.contents import PAGES
from topk.ui.page import serve

serve(PAGES)
check_soon()
