"""G and its bands under each shift definition in turn."""

import streamlit as st

from topk.draw.labels import Items
from topk.draw.picture import draw_stage, labels_for
from topk.io.text import counted
from topk.lesson.shifts.view import (
    band_choice,
    describe_stage,
    explain_node,
    node_choice,
    stage_steps,
)
from topk.model.edges import stage_edges
from topk.model.stages import STAGES
from topk.ui.graph import export_buttons, show_graph
from topk.ui.numbers import SAMPLE, numbers_input, own_count
from topk.ui.page import link_to, open_page

MAX_N = 10
LABELS = {"bits": "Bits", "positions": "Positions", "numbers": "Numbers"}

controls = open_page(
    "Shifts",
    "A node is a subset: 0110 holds the 2nd and 3rd smallest numbers. "
    "Step through the stages and watch the edges leave. Click a node to ask why.",
)
usual_n = own_count() if 0 < own_count() <= MAX_N else 4
stage = STAGES[stage_steps(controls)]
picture_column, side = st.columns([3.1, 1], gap="small")

with picture_column:
    picture_place = st.container()
    with st.container(horizontal=True, vertical_alignment="bottom"):
        count_place = st.container(width=170)
        band_place = st.container(width=150)
        node_place = st.container(width=150)
        style = controls.choice("labels", "Label by", LABELS, widget="segments")
        changes = controls.toggle("changes", "Show changes", True)
    n = controls.integer("n", "", 1, MAX_N, usual_n, widget="none")
    items = None
    if style == "numbers":
        sample = ", ".join(map(str, SAMPLE[:n]))
        found = numbers_input(controls, default=sample, most=MAX_N, files=False, line=True)
        items = Items.in_order(found.values)
        controls.override("n", len(items))
with count_place:
    n = controls.integer(
        "n", "How many numbers, n", 1, MAX_N, usual_n, widget="slider", disabled=bool(items)
    )
with band_place:
    size = band_choice(controls, n)
with node_place:
    node = node_choice(controls, n, size)
controls.require_valid()

picture = draw_stage(n, stage, size, labels=labels_for(style, n, size, items), changes=changes)
edges = stage_edges(n, stage, size)
falling = sum(items.total(child) < items.total(parent) for parent, child in edges) if items else 0
with picture_place:
    touching = [(a.parent, a.child) for a in picture.arrows if node in (a.parent, a.child)]
    show_graph(
        picture,
        "shifts",
        height=f"calc(100vh - {345 if items else 275}px)",
        lit_edges=touching,
        states={node: "current"} if node else None,
        on_select=lambda clicked: controls.assign(node=clicked or "none"),
    )
with side:
    if node:
        explain_node(stage, node, local=size is not None)
    else:
        describe_stage(stage, n, size)
        st.caption(
            "Each shaded band, Gᵢ, holds the subsets of size i, with its cheapest one, its root, "
            "on top."
            + (" An arrow leads from a parent to a child that costs at least as much.")
            * (not falling)
        )
    if items and falling:
        st.warning(
            f"A negative number breaks the order: the sum falls along {counted(falling, 'edge')}."
        )
        link_to(
            "walk",
            "See what goes wrong",
            values=",".join(map(str, items.numbers)),
            algorithm="algorithm-2",
        )
    with st.container(horizontal=True, gap="xsmall"):
        export_buttons(picture, f"{stage.name}-n{n}" + (f"-size{size}" if size else ""))
