"""A question's picture on screen, before and after it is answered."""

from collections.abc import Callable

from topk.draw.picture import draw_nodes
from topk.lesson.practice.panels import Panels, Strip, panels_html
from topk.lesson.practice.question import Answer, Graph, PickNodes, Question, SetBits
from topk.lesson.practice.view.forms import Draft
from topk.ui.components import component
from topk.ui.graph import show_graph

HEIGHT = "calc(100vh - 290px)"


def show_open_picture(question: Question, draft: Draft) -> None:
    picture, form = question.picture, question.form
    if isinstance(picture, Graph) and isinstance(form, PickNodes):
        _show_graph(picture, draft.answer(), {}, draft.click_node)
    elif isinstance(picture, Graph):
        _show_graph(picture, (), {}, None)
    elif isinstance(form, SetBits):
        panels = (*picture, Strip("Your answer", form.start, clickable=True))
        _show_panels(panels, draft.bits_key, draft.controls.touch)
    elif question.preview:
        _show_panels(question.preview(draft.answer()))
    else:
        _show_panels(picture)


def show_marked_picture(question: Question, answer: Answer) -> None:
    picture, form = question.picture, question.form
    if isinstance(picture, Graph) and isinstance(form, PickNodes):
        marks = dict.fromkeys(answer, "✗") | dict.fromkeys(question.right, "✓")
        _show_graph(picture, (*answer, *question.right), marks, None)
    elif isinstance(picture, Graph):
        _show_graph(picture, (), {}, None)
    elif isinstance(form, SetBits) and question.mistakes(answer):
        _show_panels((*question.solved, Strip("✗ Your answer", answer[0])))
    else:
        _show_panels(question.solved if question.solved else picture)


def _show_graph(
    graph: Graph, lit: Answer, marks: dict[str, str], on_click: Callable[[str], None] | None
) -> None:
    states = dict.fromkeys(graph.reported, "reported") | dict.fromkeys(lit, "lit")
    if graph.subject:
        states[graph.subject] = "current"
    ranks = {bits: str(rank) for rank, bits in enumerate(graph.reported, 1)}
    picture, tags = draw_nodes(graph.n, graph.edges), ranks | marks
    show_graph(picture, "practice", height=HEIGHT, states=states, tags=tags, on_select=on_click)


def _show_panels(
    panels: Panels, key: str = "quiz.panels", on_click: Callable[[], None] = lambda: None
) -> None:
    data = {"html": panels_html(panels), "height": HEIGHT}
    component("practice-panels", "practice-panels.css")(key=key, data=data, on_bits_change=on_click)
