"""G and its bands under each shift definition in turn."""

import streamlit as st

from topk.draw.picture import draw_stage, labels_for
from topk.lesson.shifts.selection import select
from topk.lesson.shifts.view.choices import choose_settings, choose_stage
from topk.lesson.shifts.view.node import explain_node
from topk.lesson.shifts.view.stage import (
    describe_stage,
    explain_the_picture,
    link_onwards,
    show_problems,
    warn_of_negative_numbers,
)
from topk.resources import ASSETS
from topk.ui.graph import export_buttons, show_graph
from topk.ui.page import open_page
from topk.ui.phone import fold_on_phone

controls = open_page(
    "Shifts",
    "A node is a subset: 0110 holds the 2nd and 3rd smallest numbers. "
    "Step through the stages and watch the edges change. Click a node to see why.",
)
st.html(ASSETS / "css" / "shifts.css")
picture_column, side = st.columns([3, 1], gap="small")

with picture_column:
    picture_place = st.container()
    stage = choose_stage(controls)
fold_on_phone(controls, "shifts-settings")
settings_row = st.container(horizontal=True, vertical_alignment="bottom", key="shifts-settings")
with settings_row:
    settings = choose_settings(controls)
controls.require_valid()

n, size, node = settings.n, settings.size, settings.node
labels = labels_for(settings.label_style, n, size, settings.items)
picture = draw_stage(n, stage, size, labels=labels, changes=settings.changes)
selection = select(picture, node)
with picture_place:
    show_graph(
        picture,
        "shifts",
        height="calc(100vh - 275px)",
        lit_edges=selection.edges,
        path=selection.path,
        named=selection.relatives,
        states={node: "current"} if node else None,
        on_select=lambda clicked: controls.assign(node=clicked or "none"),
    )
with side, st.container(key="about-stage", gap="xsmall"):
    describe_stage(stage, settings)
    if node:
        explain_node(stage, node, local=size is not None)
    warn_of_negative_numbers(stage, settings)
    show_problems(stage, settings)
    link_onwards(stage, settings)
    if not node:
        explain_the_picture(stage, settings)
with settings_row, st.container(horizontal=True, gap="xsmall", width="content"):
    band = f"-size{size}" if size else ""
    export_buttons(picture, f"{stage.name}-n{n}{band}")
