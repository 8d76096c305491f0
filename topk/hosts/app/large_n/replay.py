"""The start of the run, in the player."""

import streamlit as st

from topk.engine.plan import Plan
from topk.hosts.app.components import show_component
from topk.hosts.app.controls import Controls
from topk.hosts.app.frame import current_frame
from topk.hosts.app.large_n.job import kept_view
from topk.lesson.large_n.query import Query
from topk.lesson.large_n.replay import record_replay
from topk.lesson.walk.player import STYLESHEETS, cut_notices, player
from topk.lesson.walk.problems import MOST_BITS
from topk.lesson.walk.show import make_show
from topk.pagekit.parameters import Choice

LARGEST_REPLAYED_SIZE = 1000
# Extractions times members; this many take half a second. Members of the start set cost far less.
_QUICK_WORK = 50_000
_REPLAY_HEIGHT = "calc(100vh - 180px)"
_LENGTHS = {str(count): f"First {count}" for count in (30, 100, 300, 500)}
_LENGTH = Choice("replay", "Extractions", _LENGTHS, widget="segments", show_label=False)


def show_replay(controls: Controls, query: Query, plan: Plan, count: int) -> None:
    """`count` is how many subsets the run found."""
    if plan.size is not None and not 1 <= plan.size <= min(plan.n, LARGEST_REPLAYED_SIZE):
        st.info(f"The player follows subsets of 1 to {LARGEST_REPLAYED_SIZE:,} numbers.")
        return
    with st.container(horizontal=True, vertical_alignment="center"):
        length = controls.show(_LENGTH)
        caption = "The run creates only the nodes that it needs."
        if plan.n > MOST_BITS:
            caption += " Each is named by its positions among the sorted numbers."
        st.caption(caption, width="stretch")
    k = min(count, int(length))
    show = kept_view(
        query,
        ("replay", k),
        lambda: make_show([record_replay(plan, k, query.values, query.names)]),
        is_slow=k * ((plan.size or 0) + plan.start_size / 500) > _QUICK_WORK,
        nbytes=lambda show: len(show.json),
    )
    current_frame().notices += cut_notices(show)
    values = controls.form.values
    block = player(show, values.browser_value, values.request, _REPLAY_HEIGHT, reveal=True)
    show_component(block, "player", *STYLESHEETS, request=controls.session.request)
