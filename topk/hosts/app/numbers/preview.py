"""An input's first and last rows as a table, with the cells that were read marked."""

from html import escape

import streamlit as st

from topk.io.read import Preview
from topk.support.resources import ASSETS

_TAGS = {"number": "mark", "header": "b", "name": "u"}


def show_preview(preview: Preview) -> None:
    if preview.rows:
        st.html(ASSETS / "css" / "preview.css")
        st.html(preview_html(preview), width="content")


def preview_html(preview: Preview) -> str:
    """Rows have the numbers that messages use, and columns their positions."""
    width = max(1, *map(len, preview.rows.values()))
    headings = preview.header if any(preview.header) else range(1, width + 1)
    top = "".join(f'<th scope="col">{escape(str(heading))}</th>' for heading in headings)
    lines = [f'<tr><th scope="col">Row</th>{top}</tr>']
    for row in sorted(preview.rows):
        if preview.row_before[row] not in preview.rows:
            lines.append(f'<tr class="gap"><td>⋮</td><td colspan="{width}"></td></tr>')
        lines.append(f'<tr><th scope="row">{row + 1}</th>{_cells(preview, row, width)}</tr>')
    return (
        '<div class="preview" role="group" aria-label="What was read" tabindex="0">'
        f"<table>{''.join(lines)}</table></div>"
    )


def _cells(preview: Preview, row: int, width: int) -> str:
    cells = [_marked(preview, row, column) for column in range(len(preview.rows[row]))]
    caption = escape(preview.captions.get(row, ""))
    if not cells:
        return f'<td colspan="{width}">{caption}</td>'
    cells[0] = f"{caption} {cells[0]}".strip()
    return "".join(f"<td>{cell}</td>" for cell in cells)


def _marked(preview: Preview, row: int, column: int) -> str:
    text = escape(preview.rows[row][column])
    tag = _TAGS.get(preview.roles.get((row, column), ""))
    return f"<{tag}>{text}</{tag}>" if tag and text else text
