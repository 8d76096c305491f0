"""One of Figures 6–8, from the paper's tables and from our measurements, side by side."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from topk.draw.charts import Chart
from topk.engine.experiments.trials import KS, NS, Results, quoted_results
from topk.hosts.app.charts import show_chart_row
from topk.hosts.app.controls import Controls
from topk.lesson.experiments.charts import METRICS, figure_6, figure_7, figure_8, with_hint
from topk.pagekit.parameters import Choice

_FIGURES = {"6": "Figure 6: by n", "7": "Figure 7: by k", "8": "Figure 8: Eppstein"}


class ChosenFigure(NamedTuple):
    number: str
    draw: Callable[[Results, str], Chart]  # from results and a title
    k: int | None = None  # if it shows only one


def choose_figure(controls: Controls) -> ChosenFigure:
    number = controls.show(
        Choice("figure", "Figure", _FIGURES, widget="segments", show_label=False)
    )
    if number == "7":
        sizes = {str(n): f"n = {n:,}" for n in NS}
        n = int(controls.show(Choice("n", "n", sizes, "1000", width=170, show_label=False)))
        return ChosenFigure(number, partial(figure_7, n=n))
    counts = {str(k): f"k = {k:,}" for k in KS}
    k = int(controls.show(Choice("k", "k", counts, "100000", width=170, show_label=False)))
    if number == "6":
        return ChosenFigure(number, partial(figure_6, k=k), k)
    metric = controls.show(
        Choice("metric", "Measure of cost", METRICS, widget="segments", show_label=False)
    )
    return ChosenFigure(number, partial(figure_8, k=k, metric=metric), k)


def show_figure(figure: ChosenFigure, measured: Results, planned_k: int, measuring: bool) -> None:
    if figure.k and figure.k > planned_k:
        hint = "Choose a grid that reaches this k."
    elif measuring:
        hint = "Measuring…"
    else:
        hint = "Press Measure to fill this in."
    quoted = figure.draw(quoted_results(), "Quoted from the paper")
    ours = with_hint(figure.draw(measured, "Measured here: median and range of seeds"), hint)
    name = f"figure-{figure.number}"
    show_chart_row({f"{name}-quoted": quoted, f"{name}-measured": ours}, "experiments")
