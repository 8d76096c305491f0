"""Asking a question, taking its answer, and saying how it went."""

import streamlit as st

from topk.draw.labels import POINTER_MEANINGS
from topk.draw.picture import draw_nodes
from topk.lesson.practice.exercises import Answer, Question
from topk.ui.controls import Controls
from topk.ui.graph import show_graph
from topk.ui.page import link_to

HEIGHT = "calc(100vh - 240px)"


def last_place() -> tuple[int, str, int]:
    """The seed, kind and question last shown, so that one can look something up and come back."""
    place: tuple[int, str, int] = st.session_state.get("quiz.place", (1, "all", 1))
    return place


def remember_place(seed: int, kind: str, number: int) -> None:
    st.session_state["quiz.place"] = (seed, kind, number)


def answers_to(seed: int, kind: str) -> dict[int, Answer]:
    """This visitor's answers to one set, by question number."""
    sets: dict[tuple[int, str], dict[int, Answer]] = st.session_state.setdefault("quiz.answers", {})
    return sets.setdefault((seed, kind), {})


def pick_nodes(controls: Controls, question: Question, name: str, given: Answer | None) -> Answer:
    """A button for each choice, so that the keyboard can do what a click on the picture does."""
    key, several = controls.key(name), question.kind == "children"
    if given is not None:
        return given
    label, options = "Click the picture, or choose here", {"wrap": True, **controls.wiring(name)}
    if several:
        st.pills(label, question.choices, selection_mode="multi", **options)
    else:
        st.pills(label, question.choices, **options)
    picked = st.session_state[key]
    if not picked:
        return ()
    return tuple(picked) if several else (picked,)


def pick_pointers(
    controls: Controls, question: Question, name: str, given: Answer | None
) -> Answer:
    if given is not None:
        return given
    st.caption("A pointer is a position, or 0 if it has nothing to point at.")
    positions = [str(position) for position in range(question.n + 1)]
    picked = [
        st.segmented_control(
            f"{pointer}: {meaning}", positions, **controls.wiring(f"{name}.{pointer}")
        )
        for pointer, meaning in POINTER_MEANINGS.items()
    ]
    return tuple(map(str, picked)) if all(picked) else ()


def show_nodes(
    controls: Controls, question: Question, name: str, picked: Answer, *, open_: bool
) -> None:
    def toggle(node: str) -> None:
        controls.touch()
        if node in question.choices and question.kind == "children":
            st.session_state[controls.key(name)] = sorted(set(picked) ^ {node})
        elif node in question.choices:
            st.session_state[controls.key(name)] = node

    states = dict.fromkeys(question.reported, "reported") | dict.fromkeys(picked, "lit")
    tags = {bits: str(rank) for rank, bits in enumerate(question.reported, 1)}
    if not open_:
        states |= dict.fromkeys(question.right, "lit")
        tags |= dict.fromkeys(picked, "✗") | dict.fromkeys(question.right, "✓")
    if question.subject:
        states[question.subject] = "current"
    show_graph(
        draw_nodes(question.n, question.edges),
        "practice",
        height=HEIGHT,
        states=states,
        tags=tags,
        on_select=toggle if open_ else None,
    )


def show_bits(bits: str, picked: Answer) -> None:
    """The node as a strip, with the pointers where the student has put them."""
    placed = list(zip(POINTER_MEANINGS, picked, strict=False))
    cells = (
        f"<li><em>{' '.join(name for name, at in placed if at == str(position))}</em>"
        f'<b class="bit-{bit}">{bit}</b>position {position}</li>'
        for position, bit in enumerate(bits, 1)
    )
    st.html(f'<ol class="bit-strip" style="--height: {HEIGHT}">{"".join(cells)}</ol>')


def show_marking(question: Question, answer: Answer) -> None:
    if mistakes := question.mistakes(answer):
        st.error("\n\n".join(["**Not quite.**", *mistakes]), icon=":material/close:")
        st.markdown(question.solution)
        link_to(question.page, "See it happen", **question.parameters)
    else:
        st.success(f"**Right.** {question.solution}", icon=":material/check:")
