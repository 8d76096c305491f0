"""Pictures for the claims: a counterexample in its graph, and a count against its bound."""

import plotly.graph_objects as go

from topk.draw.charts import line_look, titled_chart
from topk.draw.labels import Items
from topk.draw.picture import Picture, draw_stage
from topk.lesson.claims.core import Scene
from topk.lesson.claims.growth import Growth
from topk.model.stages import STAGES
from topk.model.subsets import Subset, all_subsets, to_bits


def draw_scene(scene: Scene) -> Picture:
    """Nodes show their sums if there are numbers. If the bands are separate, only one is drawn."""
    stage = STAGES[scene.stage]
    sizes = {len(node) for node in (*scene.nodes, *scene.states)}
    size = sizes.pop() if len(sizes) == 1 and not stage.connected else None
    items = Items(scene.values)

    def label(node: Subset) -> tuple[str, ...]:
        bits = to_bits(node, scene.n)
        return (bits, items.label(node)[1]) if items else (bits,)

    labels = {node: label(node) for node in all_subsets(scene.n, size)}
    return draw_stage(scene.n, stage, size, labels=labels, absent=scene.edges)


def growth_chart(growth: Growth) -> go.Figure:
    ratios = {k: [growth.ratio(n, k) for n in growth.ns] for k in growth.ks}
    lowest, highest = min(map(min, ratios.values())), max(map(max, ratios.values()))
    title = (
        f"The {growth.unit} come to between {lowest:.2f} and {highest:.2f} times {growth.formula}"
    )
    chart = titled_chart(title, "n", f"count ÷ ({growth.formula})", height=300)
    for index, (k, line) in enumerate(ratios.items()):
        chart.add_scatter(x=growth.ns, y=line, name=f"k = {k:,}", **line_look(index))
    chart.update_xaxes(type="log", tickvals=growth.ns)
    return chart.update_yaxes(range=[0, 1.15 * highest])
