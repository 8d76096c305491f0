"""Streamlit widgets and components."""
