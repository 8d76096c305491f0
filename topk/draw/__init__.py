"""Pictures: layout, pyvis networks, plotly charts and exports."""
