"""A count of operations, charted against the bound that the paper gives for it."""

from topk.draw.charts import Chart, line_look, new_chart
from topk.paper.claims.growth import Growth, Ratios


def growth_chart(growth: Growth, ratios: Ratios) -> Chart:
    lowest, highest = min(map(min, ratios.values())), max(map(max, ratios.values()))
    title = (
        f"The {growth.unit} come to between {lowest:.2f} and {highest:.2f} times {growth.formula}"
    )
    lines = [
        {"x": growth.ns, "y": line, "name": f"k = {k:,}", **line_look(index)}
        for index, (k, line) in enumerate(ratios.items())
    ]
    axes = {
        "xaxis": {"type": "log", "tickvals": growth.ns},
        "yaxis": {"range": [0, 1.15 * highest]},
    }
    return new_chart(title, "n", f"count ÷ ({growth.formula})", lines, height=260, **axes)
