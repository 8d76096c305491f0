"""A count of operations, charted against the bound that the paper gives for it."""

import plotly.graph_objects as go

from topk.draw.charts import line_look, titled_chart
from topk.paper.claims.growth import Growth, Ratios


def growth_chart(growth: Growth, ratios: Ratios) -> go.Figure:
    lowest, highest = min(map(min, ratios.values())), max(map(max, ratios.values()))
    title = (
        f"The {growth.unit} come to between {lowest:.2f} and {highest:.2f} times {growth.formula}"
    )
    chart = titled_chart(title, "n", f"count ÷ ({growth.formula})", height=300)
    for index, (k, line) in enumerate(ratios.items()):
        chart.add_scatter(x=growth.ns, y=line, name=f"k = {k:,}", **line_look(index))
    chart.update_xaxes(type="log", tickvals=growth.ns)
    return chart.update_yaxes(range=[0, 1.15 * highest])
