"""The parts of this page that use Streamlit."""
