"""The Markdown of a figure's words."""

from topk.pagekit.markup import line_html as render_line

__all__ = ["render_line"]
