"""Figures 1–5, with what the paper says about them, checked."""

import streamlit as st

from topk.draw.labels import band_name
from topk.hosts.app.claim_widgets.rows import detail_place
from topk.hosts.app.claim_widgets.scenes import highlights_of, show_scene
from topk.hosts.app.graph import export_buttons
from topk.hosts.app.page import open_page
from topk.hosts.app.picture_first import controls_and_picture
from topk.lesson.figures.drawing import draw_figure
from topk.lesson.figures.view import (
    describe_change,
    describe_reading,
    explain_counterexample,
    figure_choice,
    paste_panel,
    statements_panel,
)
from topk.paper.printed_figures import MAX_N
from topk.paper.scenes import Scene

PANELS = {"statements": "What the paper says", "paste": "Compare with your copy"}

controls = open_page(
    "Figures",
    "The paper’s five graphs, rebuilt from its definitions. A node is a subset: [0110]{.bits} "
    "holds the 2nd and 3rd smallest numbers. Pick a statement to see it.",
)
picture_column, side = st.columns([2.2, 1], gap="small")

with picture_column:
    with detail_place():
        choice_place, picture_place = controls_and_picture("figure")
    with choice_place, st.container(horizontal=True, vertical_alignment="center"):
        figure = figure_choice(controls)
        title_place = st.container()
    with st.container(horizontal=True, vertical_alignment="center"):
        count = f"How many numbers, n (printed: {figure.n})"
        n = controls.integer(
            "n", count, figure.size or 1, MAX_N, figure.n, widget="slider", width=220
        )
        changes = controls.toggle("changes", "Show changes")
        export_place = st.container(horizontal=True, horizontal_alignment="right", gap="xsmall")

with side, st.container(gap="xsmall"):
    panel = controls.choice(
        "panel", "Panel", PANELS, widget="segments", label_visibility="collapsed"
    )
    counterexample_place = st.container()
    scene = None
    if panel == "paste":
        # Straight inside a box of fixed height, a text area would be squeezed flat.
        with st.container(border=True, height=520), st.container():
            scene = paste_panel(controls, figure, n)
    elif finding := statements_panel(controls, figure, n):
        scene = finding.scene
        with counterexample_place:
            explain_counterexample(finding)
    st.caption(describe_reading())

if scene is None:
    scene = Scene(n, figure.stage.name)
picture = draw_figure(figure, scene, changes=changes)
with title_place:
    graph = band_name(figure.size) if figure.size else "G"
    st.markdown(f"**{graph}, {figure.stage.title.lower()}:** {describe_change(figure, n)}")
with picture_place:
    show_scene(picture, scene, "figures", height="max(520px, 100vh - 255px)")
with export_place:
    export_buttons(picture, highlights_of(scene), f"figure-{figure.number}-n{n}")
with st.expander("How to read the figure"):
    st.markdown(
        f"{figure.stage.explanation}\n\n"
        "G is the whole graph. Each shaded band, Gᵢ, holds the subsets of size i, with its "
        "cheapest one, its root, on top. An arrow leads from a parent to a child. S and S′ stand "
        "for subsets, and a subset’s positions are the places of its 1s. Each verdict here is for "
        "the n shown; the Claims page tries every n up to a bound."
    )
