"""Charts on a page that is written for Streamlit alone."""

from collections.abc import Mapping

from topk.draw.charts import Chart
from topk.hosts.app.components import show_component
from topk.pagekit.chart import CHART_STYLES, charts


def show_chart_row(named: Mapping[str, Chart], key: str, across: int = 2) -> None:
    show_component(charts(named, across), f"charts.{key}", *CHART_STYLES)
