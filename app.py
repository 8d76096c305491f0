"""Start the app with `streamlit run app.py`."""

from topk.hosts.app.page import serve
from topk.lesson.claims.results import check_soon
from topk.lesson.contents import offered_pages

serve(offered_pages())
check_soon()
