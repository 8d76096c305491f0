"""Start the app with `streamlit run app.py`."""

from topk.ui.page import serve

serve()
