"""One folder for each page: its logic, its charts, and its `view` modules, which use Streamlit."""
