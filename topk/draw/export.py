"""A Picture as SVG, TikZ or GraphML, laid out as on screen. Dashes carry meaning in greyscale."""

import re
from collections.abc import Callable, Iterator
from html import escape
from typing import NamedTuple

import networkx as nx

from topk.draw.crosses import CROSS_ARM
from topk.draw.layout import FONT_SIZE, LINE_HEIGHT, Point
from topk.draw.palette import LIGHT
from topk.draw.picture import Arrow, Picture
from topk.draw.routing import HEAD_LENGTH, HEAD_WIDTH, rounded, towards

_MARGIN = 8
_BAND_LABEL_Y = 15
_LEGEND_HEIGHT = 28
_LEGEND_STEP = 175


class _Stroke(NamedTuple):
    name: str
    role: str  # in the palette
    dashes: tuple[float, float] | None
    crossed: bool = False  # in place of an arrowhead


_STROKES = {
    "static": _Stroke("static shift", "static", None),
    "incremental": _Stroke("incremental shift", "incremental", (6, 3.5)),
    "left": _Stroke("dropped", "alert", (1.5, 3.5), crossed=True),
    "absent": _Stroke("not an edge", "alert", (1.5, 3.5), crossed=True),
}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LATIN = set(map(chr, range(0xC0, 0x100))) - set("ÐÞðþ×÷")
_TEX_SPECIALS = {
    **{character: "\\" + character for character in "&%$#_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "−": "-",
    "…": r"\ldots{}",
}


def to_svg(picture: Picture) -> str:
    layout, legend = picture.layout, _legend(picture)
    width = max(layout.width, len(legend) * _LEGEND_STEP) + 2 * _MARGIN
    height = layout.height + _LEGEND_HEIGHT + 2 * _MARGIN
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
        f'viewBox="{-_MARGIN} {-_MARGIN} {width:.0f} {height:.0f}" font-size="{FONT_SIZE}" '
        f'font-family="Helvetica, Arial, sans-serif" fill="{LIGHT["ink"]}">',
        f"<title>{_xml(picture.title)}</title>",
        *(_svg_marker(look) for look, stroke in _STROKES.items() if not stroke.crossed),
        f'<rect x="{-_MARGIN}" y="{-_MARGIN}" width="100%" height="100%" fill="{LIGHT["paper"]}"/>',
    ]
    for size, left, right in layout.bands.values():
        parts.append(
            f'<rect x="{left:.1f}" width="{right - left:.1f}" height="{layout.height:.1f}" rx="8" '
            f'fill="{LIGHT["band"]}"/><text x="{(left + right) / 2:.1f}" y="{_BAND_LABEL_Y + 4}" '
            f'text-anchor="middle">G<tspan dy="3" font-size="11">{size}</tspan></text>'
        )
    for arrow in picture.arrows:
        ends = f'data-parent="{arrow.parent}" data-child="{arrow.child}" ' if arrow.exists else ""
        parts.append(f"<path {ends}{_svg_stroke(arrow.points, _look(arrow))}/>")
    for (x1, y1), (x2, y2) in _cross_arms(picture):
        parts.append(
            f'<line x1="{x1:.1f}" y1="{y1:.1f}" x2="{x2:.1f}" y2="{y2:.1f}" '
            f'stroke="{LIGHT["alert"]}" stroke-width="1.5"/>'
        )
    for _, (x, y), label in picture.boxes:
        parts.append(
            f'<rect x="{x - layout.box_width / 2:.1f}" y="{y - layout.box_height / 2:.1f}" '
            f'width="{layout.box_width:.1f}" height="{layout.box_height:.1f}" rx="7" '
            f'fill="{LIGHT["paper"]}" stroke="{LIGHT["muted"]}"/>'
        )
        for index, line in enumerate(label):
            baseline = y + (index - (len(label) - 1) / 2) * LINE_HEIGHT + 0.35 * FONT_SIZE
            parts.append(
                f'<text x="{x:.1f}" y="{baseline:.1f}" text-anchor="middle" '
                f'font-family="Menlo, Consolas, monospace">{_xml(line)}</text>'
            )
    for look, (start, end) in legend.items():
        parts.append(f"<path {_svg_stroke([start, end], look)}/>")
        parts.append(f'<text x="{end.x + 6}" y="{end.y + 5:.1f}">{_STROKES[look].name}</text>')
    return "\n".join([*parts, "</svg>\n"])


def to_tikz(picture: Picture) -> str:
    """A whole document. Its tikzpicture can also be pasted into any other that loads TikZ."""
    layout = picture.layout
    # TeX cannot measure more than about 16,000 pt.
    unit = min(0.7, 5000 / max(layout.width, layout.height))
    font = rf"\fontsize{{{FONT_SIZE * unit:.1f}}}{{{LINE_HEIGHT * unit:.1f}}}\selectfont"
    roles = dict.fromkeys(("band", "muted", *(stroke.role for stroke in _STROKES.values())))
    lines = [
        f"% {picture.title}",
        r"\documentclass{article}",
        r"\usepackage{tikz}",
        rf"\usepackage[margin=8pt, paperheight={(layout.height + 60) * unit + 16:.0f}pt,",
        rf"  paperwidth={max(layout.width, 3 * _LEGEND_STEP) * unit + 24:.0f}pt]{{geometry}}",
        r"\pagestyle{empty}",
        r"\begin{document}\noindent",
        rf"\begin{{tikzpicture}}[x={unit:.3f}pt, y=-{unit:.3f}pt, font={font}, >=stealth,",
        rf"  subset/.style={{draw=topkmuted, fill=white, rounded corners={7 * unit:.1f}pt,",
        rf"    font=\ttfamily{font}, align=center, inner sep=0pt,",
        f"    minimum width={layout.box_width * unit:.1f}pt, "
        f"minimum height={layout.box_height * unit:.1f}pt}},",
        *(f"  {look}/.style={{{_tikz_stroke(look, unit)}}}," for look in _STROKES),
        "]",
        *(rf"\definecolor{{topk{role}}}{{HTML}}{{{LIGHT[role][1:].upper()}}}" for role in roles),
    ]
    for size, left, right in layout.bands.values():
        corners = f"{_tex_point(left, 0)} rectangle {_tex_point(right, layout.height)}"
        lines.append(rf"\fill[topkband, rounded corners={8 * unit:.1f}pt] {corners};")
        lines.append(
            rf"\node at {_tex_point((left + right) / 2, _BAND_LABEL_Y)} {{$G_{{{size}}}$}};"
        )
    for arrow in picture.arrows:
        ends = f" % {arrow.parent} -> {arrow.child}" if arrow.exists else ""
        lines.append(rf"\draw[{_look(arrow)}] {_tikz_path(arrow.points)};{ends}")
    lines += [rf"\draw[topkalert] {_tikz_path(arm)};" for arm in _cross_arms(picture)]
    for box in picture.boxes:
        text = r"\\".join(f"{{{_tex(line)}}}" for line in box.label)
        lines.append(rf"\node[subset] ({box.id}) at {_tex_point(*box.centre)} {{{text}}};")
    for look, points in _legend(picture).items():
        lines.append(rf"\draw[{look}] {_tikz_path(points)} node[right] {{{_STROKES[look].name}}};")
    return "\n".join([*lines, r"\end{tikzpicture}", r"\end{document}", ""])


def to_graphml(picture: Picture) -> str:
    """The graph itself: edges that are only shown for comparison are left out."""
    graph = nx.DiGraph(name=picture.title)
    for box in picture.boxes:
        label = _NOT_XML.sub("?", "\n".join(box.label))
        graph.add_node(box.id, label=label, x=box.centre.x, y=box.centre.y)
    for arrow in picture.arrows:
        if arrow.exists:
            graph.add_edge(arrow.parent, arrow.child, kind=arrow.kind)
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', *nx.generate_graphml(graph), ""])


class Format(NamedTuple):
    name: str
    extension: str
    mime: str
    write: Callable[[Picture], str]


FORMATS = (
    Format("SVG", "svg", "image/svg+xml", to_svg),
    Format("TikZ", "tex", "application/x-tex", to_tikz),
    Format("GraphML", "graphml", "application/graphml+xml", to_graphml),
)


def _look(arrow: Arrow) -> str:
    return arrow.kind if arrow.exists else arrow.status


def _legend(picture: Picture) -> dict[str, list[Point]]:
    """A sample line, under the graph, for each look in use."""
    used = {_look(arrow) for arrow in picture.arrows}
    y = picture.layout.height + _LEGEND_HEIGHT / 2 + 4
    return {
        look: [Point(index * _LEGEND_STEP, y), Point(index * _LEGEND_STEP + 28, y)]
        for index, look in enumerate(look for look in _STROKES if look in used)
    }


def _cross_arms(picture: Picture) -> Iterator[list[Point]]:
    """The two strokes of each cross. If the graph has any, so does the legend."""
    centres = [arrow.cross for arrow in picture.arrows if arrow.cross]
    if centres:
        samples = [points for look, points in _legend(picture).items() if _STROKES[look].crossed]
        centres += [Point((start.x + end.x) / 2, start.y) for start, end in samples]
    for x, y in centres:
        for rise in (CROSS_ARM, -CROSS_ARM):
            yield [Point(x - CROSS_ARM, y - rise), Point(x + CROSS_ARM, y + rise)]


def _svg_marker(look: str) -> str:
    """An arrowhead for a line that stops half its length short, so that the tip stays sharp."""
    length, width = HEAD_LENGTH, HEAD_WIDTH
    return (
        f'<marker id="{look}" refX="{length / 2}" refY="{width / 2}" markerWidth="{length}" '
        f'markerHeight="{width}" markerUnits="userSpaceOnUse" orient="auto">'
        f'<path d="M0 0L{length} {width / 2}L0 {width}z" fill="{LIGHT[_STROKES[look].role]}"/>'
        "</marker>"
    )


def _svg_stroke(points: list[Point], look: str) -> str:
    def at(point: Point) -> str:
        return f"{point.x:.1f} {point.y:.1f}"

    bends = "".join(f"L{at(a)}Q{at(corner)} {at(b)}" for a, corner, b in rounded(points))
    stroke = _STROKES[look]
    dashes = " ".join(map(str, stroke.dashes)) if stroke.dashes else "none"
    end, head = points[-1], ""
    if not stroke.crossed:
        end, head = towards(end, points[-2], HEAD_LENGTH / 2), f' marker-end="url(#{look})"'
    return (
        f'd="M{at(points[0])}{bends}L{at(end)}" fill="none" stroke="{LIGHT[stroke.role]}" '
        f'stroke-width="1.5" stroke-dasharray="{dashes}"{head}'
    )


def _tikz_stroke(look: str, unit: float) -> str:
    stroke = _STROKES[look]
    style = (
        f"{'-' if stroke.crossed else '->'}, draw=topk{stroke.role}, line width={1.3 * unit:.2f}pt"
    )
    if stroke.dashes:
        on, off = (length * unit for length in stroke.dashes)
        style += f", dash pattern=on {on:.1f}pt off {off:.1f}pt"
    return style


def _tikz_path(points: list[Point]) -> str:
    path = _tex_point(*points[0])
    for a, corner, b in rounded(points):
        # The cubic curve that equals the quadratic one drawn on screen.
        pulls = (_tex_point((p.x + 2 * corner.x) / 3, (p.y + 2 * corner.y) / 3) for p in (a, b))
        path += f" -- {_tex_point(*a)} .. controls {' and '.join(pulls)} .. {_tex_point(*b)}"
    return f"{path} -- {_tex_point(*points[-1])}"


def _tex_point(x: float, y: float) -> str:
    return f"({x:.1f},{y:.1f})"


def _tex(text: str) -> str:
    return "".join(map(_tex_character, text))


def _tex_character(character: str) -> str:
    """pdfLaTeX's default fonts have only ASCII and Latin letters."""
    if character in _TEX_SPECIALS:
        return _TEX_SPECIALS[character]
    if " " <= character <= "~" or character in _LATIN:
        return character
    return "?"


def _xml(text: str) -> str:
    return escape(_NOT_XML.sub("?", text))
