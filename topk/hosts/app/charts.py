"""Charts on a page that is written for Streamlit alone."""

from collections.abc import Mapping
from importlib.metadata import version

import streamlit as st
from streamlit.components.v1 import declare_component

from topk.draw.charts import Chart
from topk.hosts.app.components import show_component
from topk.pagekit.chart import CHART_STYLES, charts, plotly_file


def show_chart_row(named: Mapping[str, Chart], key: str, across: int = 2) -> None:
    block = charts(named, across)
    block = block._replace(data={**block.data, "plotly": _plotly_address()})
    show_component(block, f"charts.{key}", *CHART_STYLES)


def show_chart(chart: Chart, name: str) -> None:
    show_chart_row({name: chart}, name)


@st.cache_resource(show_spinner=False)
def _plotly_address() -> str:
    file = plotly_file()
    served = declare_component(f"plotly-{version('plotly')}", path=file.parent)
    return f"component/{served.name}/{file.name}"
