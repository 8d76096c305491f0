"""The Streamlit toolkit: the frame, linkable controls, number input, components and jobs."""
