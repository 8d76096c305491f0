"""A drawing as SVG."""

import re
from collections.abc import Iterator
from html import escape

from topk.draw.export.shapes import Drawing, Group, Ink, Rectangle, Shape, Stroke, Words, flattened
from topk.draw.layout import Point
from topk.draw.palette import LIGHT
from topk.draw.routing import HEAD_LENGTH, HEAD_WIDTH, rounded, towards

_MARGIN = 8
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def svg_document(drawing: Drawing) -> str:
    width, height = drawing.width + 2 * _MARGIN, drawing.height + 2 * _MARGIN
    strokes = (shape for shape in flattened(drawing.shapes) if isinstance(shape, Stroke))
    arrow_inks = dict.fromkeys(stroke.ink for stroke in strokes if stroke.kind == "arrow")
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
        f'viewBox="{-_MARGIN} {-_MARGIN} {width:.0f} {height:.0f}" '
        'font-family="Helvetica, Arial, sans-serif">',
        f"<title>{escape(valid_xml(drawing.title))}</title>",
        *map(_arrowhead, arrow_inks),
        f'<rect x="{-_MARGIN}" y="{-_MARGIN}" width="100%" height="100%" fill="{LIGHT["paper"]}"/>',
        *(element for shape in drawing.shapes for element in _elements(shape)),
    ]
    return "\n".join([*parts, "</svg>\n"])


def valid_xml(text: str) -> str:
    return _NOT_XML.sub("?", text)


def _elements(shape: Shape) -> Iterator[str]:
    match shape:
        case Group(shapes, (x, y), scale):
            yield f'<g transform="translate({x:.1f} {y:.1f}) scale({scale:.3f})">'
            yield from (element for each in shapes for element in _elements(each))
            yield "</g>"
        case Rectangle((x, y), width, height, fill, line, border, radius):
            outline = f' stroke="{_colour(line)}" stroke-width="{border}"' if line else ""
            yield (
                f'<rect x="{x - width / 2:.1f}" y="{y - height / 2:.1f}" width="{width:.1f}" '
                f'height="{height:.1f}" rx="{radius}" fill="{_colour(fill)}"{outline}/>'
            )
        case Words((x, y), text, ink, size, font, bold, anchor):
            style = ' font-family="Menlo, Consolas, monospace"' if font == "mono" else ""
            style += ' font-weight="bold"' if bold else ""
            yield (
                f'<text x="{x:.1f}" y="{y + 0.35 * size:.1f}" text-anchor="{anchor}" '
                f'font-size="{size}" fill="{_colour(ink)}"{style}>{escape(valid_xml(text))}</text>'
            )
        case Stroke():
            yield _stroke(shape)


def _stroke(stroke: Stroke) -> str:
    def at(point: Point) -> str:
        return f"{point.x:.1f} {point.y:.1f}"

    first, *between, last = stroke.points
    style = f'stroke="{_colour(stroke.ink)}" stroke-width="{stroke.width}"'
    if stroke.kind == "mark" and not between and stroke.width < 2:
        ends = f'x1="{first.x:.1f}" y1="{first.y:.1f}" x2="{last.x:.1f}" y2="{last.y:.1f}"'
        return f"<line {ends} {style}/>"
    style += f' stroke-dasharray="{" ".join(map(str, stroke.dashes)) or "none"}"'
    if stroke.kind == "arrow":
        last = towards(last, stroke.points[-2], HEAD_LENGTH / 2)
        style += f' marker-end="url(#head-{_colour(stroke.ink)[1:]})"'
    if stroke.edge:
        style += ' data-parent="{}" data-child="{}"'.format(*map(escape, stroke.edge))
    corners = rounded(list(stroke.points))
    bends = "".join(f"L{at(a)}Q{at(corner)} {at(b)}" for a, corner, b in corners)
    path = f'<path d="M{at(first)}{bends}L{at(last)}" fill="none" {style}/>'
    return f'<g class="mark">{path}</g>' if stroke.kind == "mark" else path


def _arrowhead(ink: Ink) -> str:
    """For a line that stops half the head's length short, so that the tip stays sharp."""
    length, width = HEAD_LENGTH, HEAD_WIDTH
    return (
        f'<marker id="head-{_colour(ink)[1:]}" refX="{length / 2}" refY="{width / 2}" '
        f'markerWidth="{length}" markerHeight="{width}" markerUnits="userSpaceOnUse" orient="auto">'
        f'<path d="M0 0L{length} {width / 2}L0 {width}z" fill="{_colour(ink)}"/></marker>'
    )


def _colour(ink: Ink) -> str:
    channels = bytes.fromhex(LIGHT[ink.role][1:])
    return "#" + bytes(255 - (255 - each) * ink.strength // 100 for each in channels).hex()
