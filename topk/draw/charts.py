"""The look that every plotly chart shares."""

import plotly.graph_objects as go

from topk.draw.palette import SERIES


def new_chart(title: str, x_title: str, y_title: str, *, height: int = 340) -> go.Figure:
    """An empty chart. The title should state the finding."""
    return go.Figure(
        layout={
            "title": {"text": title, "font": {"size": 16}, "x": 0, "y": 0.97, "yanchor": "top"},
            "xaxis": {"title": {"text": x_title}, "tickfont": {"size": 13}},
            "yaxis": {"title": {"text": y_title}, "tickfont": {"size": 13}},
            "legend": {"font": {"size": 13}},
            "colorway": SERIES,
            "height": height,
            "margin": {"l": 10, "r": 10, "t": 50, "b": 10},
        }
    )
