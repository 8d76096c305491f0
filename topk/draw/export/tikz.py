"""Drawings as TikZ: the picture alone, a document of one page, or a Beamer slide."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile

from topk.draw.export.shapes import Drawing, Group, Ink, Rectangle, Shape, Stroke, Words
from topk.draw.layout import Point
from topk.draw.palette import LIGHT
from topk.draw.routing import rounded

_LARGEST = 5000  # pt; TeX cannot measure more than about 16,000
_ORIGIN = Point(0, 0)
_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}
_LATIN = set(map(chr, range(0xC0, 0x100))) - set("ÐÞðþ×÷")
_SPECIALS = {
    **{character: "\\" + character for character in "&%$#_{}"},
    **{digit: f"$_{index}$" for index, digit in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    **{character: f"${character}$" for character in "<>|"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "−": "-",
    "–": "--",
    "’": "'",
    "…": r"\ldots{}",
}


def tikz_picture(overlays: Sequence[Drawing]) -> str:
    """It shrinks to fit a slide. Beamer shows each drawing in turn, and other classes the last."""
    first = overlays[0]
    natural, aspect = min(first.width, _LARGEST), min(first.width / first.height, 10)
    width = rf"min({natural:.0f}pt, \linewidth, {aspect:.3f}*0.8*\textheight)"
    return "\n".join(
        [
            f"% {_tex(first.title)}. It needs only \\usepackage{{tikz}}.",
            rf"\begingroup\pgfmathparse{{{width}}}%",
            r"\edef\topkwidth{\pgfmathresult pt}\noindent\resizebox{\topkwidth}{!}{%",
            *_picture(overlays),
            "}\\endgroup\n",
        ]
    )


def tex_document(drawing: Drawing) -> str:
    unit = _unit(drawing)
    width, height = (side * unit + 20 for side in (drawing.width, drawing.height))
    return "\n".join(
        [
            f"% {_tex(drawing.title)}",
            r"\documentclass{article}",
            r"\usepackage{tikz}",
            rf"\usepackage[margin=8pt, papersize={{{width:.0f}pt,{height:.0f}pt}}]{{geometry}}",
            r"\pagestyle{empty}",
            r"\begin{document}\noindent",
            *_picture([drawing]),
            "\\end{document}\n",
        ]
    )


def beamer_document(overlays: Sequence[Drawing]) -> str:
    return "\n".join(
        [
            r"\documentclass[aspectratio=169]{beamer}",
            r"\usepackage{tikz}",
            r"\setbeamertemplate{navigation symbols}{}",
            r"\begin{document}",
            rf"\begin{{frame}}{{{_tex(overlays[0].title)}}}\centering",
            tikz_picture(overlays) + r"\end{frame}",
            "\\end{document}\n",
        ]
    )


def _unit(drawing: Drawing) -> float:
    """Points for each of the drawing's units."""
    return min(0.7, _LARGEST / max(drawing.width, drawing.height))


def _picture(overlays: Sequence[Drawing]) -> list[str]:
    first, unit = overlays[0], _unit(overlays[0])
    commands = [[line for s in each.shapes for line in _commands(s, unit)] for each in overlays]
    columns = zip(*commands, strict=False)
    shared = sum(1 for _ in takewhile(lambda lines: len(set(lines)) == 1, columns))
    body = commands[0][:shared]
    if len(overlays) > 1:
        body.append(r"\ifdefined\only")
        for number, lines in enumerate(commands, 1):
            body += [rf"\only<{number}>{{", *lines[shared:], "}"]
        body += [r"\else", *commands[-1][shared:], r"\fi"]
    roles = dict.fromkeys(re.findall(r"topk([a-z-]+)!", "".join(body)))
    return [
        rf"\begin{{tikzpicture}}[x={unit:.4f}pt, y=-{unit:.4f}pt, >=stealth, inner sep=0pt,",
        r"  font=\fontsize{10}{12}\selectfont\sffamily]",
        *(rf"\definecolor{{topk{role}}}{{HTML}}{{{LIGHT[role][1:].upper()}}}" for role in roles),
        rf"\useasboundingbox (0,0) rectangle ({first.width:.1f},{first.height:.1f});",
        *body,
        r"\end{tikzpicture}%",
    ]


def _commands(
    shape: Shape, unit: float, origin: Point = _ORIGIN, scale: float = 1
) -> Iterator[str]:
    """Groups are worked out here, as TikZ would not scale their lines and corners."""

    def at(x: float, y: float) -> str:
        return f"({origin.x + x * scale:.1f},{origin.y + y * scale:.1f})"

    def pt(length: float) -> str:
        return f"{length * scale * unit:.2f}pt"

    match shape:
        case Group(shapes, (x, y), factor):
            inner = Point(origin.x + x * scale, origin.y + y * scale)
            yield from (line for s in shapes for line in _commands(s, unit, inner, scale * factor))
        case Rectangle((x, y), width, height, fill, line, border, radius):
            style = f"fill={_colour(fill)}, rounded corners={pt(radius)}"
            style += f", draw={_colour(line)}, line width={pt(border)}" if line else ""
            corners = at(x - width / 2, y - height / 2), at(x + width / 2, y + height / 2)
            yield rf"\path[{style}] {' rectangle '.join(corners)};"
        case Words((x, y), text, ink, size, font, bold, anchor):
            # The usual typewriter font has no bold.
            face = r"\ttfamily " if font == "mono" else r"\bfseries " if bold else ""
            style = f"text={_colour(ink)}, anchor={_ANCHORS[anchor]}"
            style += f", scale={size * scale * unit / 10:.3f}"
            yield rf"\node[{style}] at {at(x, y + 0.33 * size)} {{{face}{_tex(text)}}};"
        case Stroke(points, ink, width, dashes, kind, edge):
            style = f"{'->, ' if kind == 'arrow' else ''}{_colour(ink)}, line width={pt(width)}"
            style += ", dash pattern=on {} off {}".format(*map(pt, dashes)) if dashes else ""
            path = at(*points[0])
            for a, corner, b in rounded(list(points)):
                # The cubic curve that equals the quadratic one drawn on screen.
                pulls = (at((p.x + 2 * corner.x) / 3, (p.y + 2 * corner.y) / 3) for p in (a, b))
                path += f" -- {at(*a)} .. controls {' and '.join(pulls)} .. {at(*b)}"
            comment = " % {} -> {}".format(*edge) if edge else ""
            yield rf"\draw[{style}] {path} -- {at(*points[-1])};{comment}"


def _colour(ink: Ink) -> str:
    return f"topk{ink.role}!{ink.strength}"


def _tex(text: str) -> str:
    """pdfLaTeX's default fonts have only ASCII and Latin letters."""

    def written(character: str) -> str:
        is_known = " " <= character <= "~" or character in _LATIN
        return _SPECIALS.get(character, character if is_known else "?")

    return "".join(map(written, text))
