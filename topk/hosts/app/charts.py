"""A chart on a page, with a button that downloads its data."""

import csv
import io

import plotly.graph_objects as go
import streamlit as st

from topk.hosts.app.downloads import download_button


def show_chart(figure: go.Figure, name: str, *, download: bool = True) -> None:
    """Draw a chart. `name` is unique on the page and names the data file."""
    title = figure.layout.title.text.replace("<br>", "")
    st.plotly_chart(figure, key=f"chart.{name}", config={"displayModeBar": False}, alt=title)
    if download:
        download_button(
            "Chart data (CSV)",
            lambda: chart_csv(figure),
            f"{name}.csv",
            "text/csv",
            key=f"data.{name}",
            type="tertiary",
        )


def chart_csv(figure: go.Figure) -> str:
    """One row for each point drawn."""
    out = io.StringIO()
    rows = csv.writer(out)
    layout = figure.layout
    rows.writerow(["series", layout.xaxis.title.text or "x", layout.yaxis.title.text or "y"])
    for trace in figure.data:
        rows.writerows((trace.name, x, y) for x, y in zip(trace.x, trace.y, strict=True))
    return out.getvalue()
