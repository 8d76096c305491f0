"""A figure as a block of a page."""

from topk.draw.web.document import script_json
from topk.pagekit.interactive.frames import FigureData
from topk.pagekit.page import Component

# For `Page.components["guide"]`.
STYLESHEETS = (
    "stored.css",
    "guide.css",
    "guide-bar.css",
    "guide-chapter-end.css",
    "figures.css",
    "figure-parts.css",
    "figure-charts.css",
    "guide-slides.css",
    "guide-print.css",
)


def figure_block(figure: FigureData, height: str = "") -> Component:
    """With a `height`, a CSS length, the figure has just that, and its graphs fill it."""
    style = f' style="height: {height}"' if height else ' class="natural"'
    html = f'<figure data-figure="only"{style}></figure>'
    return Component("guide", {"html": html, "figures": script_json({"only": figure})}, height)
