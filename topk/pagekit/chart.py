"""Charts as a block of a page, each with a button that downloads its data."""

from collections.abc import Mapping
from importlib.resources import files
from pathlib import Path

from topk.draw.charts import Chart, chart_csv
from topk.pagekit.page import Component

CHART_STYLES = ("chart.css",)  # for a page's `components`, under "chart"
_TITLE_AND_BUTTON = 55  # px


def charts(named: Mapping[str, Chart], across: int = 2) -> Component:
    """Each name is that of the chart's data file. `across` of them stand in a row, if they fit."""
    # The CSV is written here, since JavaScript would round the largest counts.
    each = [{"name": name, "csv": chart_csv(chart), **chart} for name, chart in named.items()]
    first_row = f"{each[0]['layout']['height'] + _TITLE_AND_BUTTON}px"
    return Component("chart", {"charts": each, "across": min(across, len(each))}, first_row)


def plotly_file() -> Path:
    return Path(str(files("plotly"))) / "package_data" / "plotly.min.js"


def chart_files() -> dict[str, bytes]:
    """The `site_files` of a page with charts."""
    return {"plotly.js": plotly_file().read_bytes()}
