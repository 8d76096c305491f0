"""Pictures for the claims: a counterexample in its graph, and a count against its bound."""

import plotly.graph_objects as go

from topk.draw.picture import Picture, draw_stage, labels_for
from topk.draw.sparsity_style import line_look, titled_chart
from topk.lesson.claims.core import Scene
from topk.lesson.claims.growth import Growth
from topk.lesson.labels import Items
from topk.model.stages import STAGES


def draw_scene(scene: Scene) -> Picture:
    """Just one band, if the scene lies in one and the stage has not joined them."""
    stage = STAGES[scene.stage]
    sizes = {len(node) for node in (*scene.nodes, *scene.states)}
    size = sizes.pop() if len(sizes) == 1 and not stage.connected else None
    labels = labels_for("numbers", scene.n, size, Items(scene.values))
    return draw_stage(scene.n, stage, size, labels=labels, absent=scene.edges)


def growth_chart(growth: Growth) -> go.Figure:
    ratios = {k: [growth.ratio(n, k) for n in growth.ns] for k in growth.ks}
    lowest, highest = min(map(min, ratios.values())), max(map(max, ratios.values()))
    title = (
        f"The {growth.unit} come to between {lowest:.1f} and {highest:.1f} times {growth.formula}"
    )
    chart = titled_chart(title, "n", f"count ÷ ({growth.formula})", height=300)
    for index, (k, line) in enumerate(ratios.items()):
        chart.add_scatter(x=growth.ns, y=line, name=f"k = {k:,}", **line_look(index))
    chart.update_xaxes(type="log", tickvals=growth.ns)
    return chart.update_yaxes(range=[0, 1.15 * highest])
