"""The drawing toolkit: labels, layout, pyvis networks, chart style and exports."""
