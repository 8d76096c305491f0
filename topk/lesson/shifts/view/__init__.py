"""The Streamlit side of Shifts: its controls, and what it says about a stage and a node."""
