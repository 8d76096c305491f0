"""Drawings as TikZ: the picture alone, a document of one page, or a Beamer slide."""

import re
from collections.abc import Iterator, Sequence
from hashlib import sha256
from typing import NamedTuple

from topk.draw.export.shapes import Drawing, Group, Ink, Rectangle, Shape, Stroke, Words
from topk.draw.export.tex_text import as_tex
from topk.draw.layout import Point
from topk.draw.palette import LIGHT
from topk.draw.routing import rounded

_LARGEST = 5000  # pt; TeX cannot measure more than about 16,000
_ORIGIN = Point(0, 0)
_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}
_SIDES = {"start": "l", "middle": "c", "end": "r"}
# For what each overlay draws anew. PGF's basic layer is several times as fast as TikZ, and a short
# call saves memory, as Beamer may copy a frame. A frame cannot hold "#", so "*" stands in.
_MACROS = r"""{\catcode`\*=6 \endlinechar=-1 \scantokens{%
\gdef\topkwords*1,*2,*3,*4,*5,*6{{\pgfsettransformentries{*3}00{*3}{*1pt}{*2pt}\pgftext{\smash{%
  \makebox[0pt][*4]{\fontsize{10}{12}\sffamily\color{*5}*6}}}}}%
\gdef\topkbox*1,*2,*3,*4,*5,*6,*7,*8,{\pgfscope\pgfsetfillcolor{*7}\pgfsetstrokecolor{*8}%
  \pgfsetlinewidth{*5pt}\pgfsetcornersarced{\pgfqpoint{*6pt}{*6pt}}%
  \pgfpathrectanglecorners{\pgfqpoint{*1pt}{*2pt}}{\pgfqpoint{*3pt}{*4pt}}%
  \pgfusepath{fill,stroke}\endpgfscope}}}"""


class _Placed(NamedTuple):
    """A shape, with where its groups put it."""

    shape: Rectangle | Stroke | Words
    origin: Point
    scale: float


def tikz_picture(overlays: Sequence[Drawing]) -> str:
    """It shrinks to fit a slide. Beamer shows each drawing in turn, and a handout the last."""
    first = overlays[0]
    natural, aspect = min(first.width, _LARGEST), min(first.width / first.height, 10)
    width = rf"min({natural:.0f}pt, \linewidth, {aspect:.3f}*0.8*\textheight)"
    return "\n".join(
        [
            f"% {as_tex(first.title)}. It needs only \\usepackage{{tikz}}.",
            rf"\begingroup\pgfmathparse{{{width}}}%",
            r"\edef\topkwidth{\pgfmathresult pt}\setbox0\hbox{%",
            *_picture(overlays),
            r"}\noindent\resizebox{\topkwidth}{!}{\box0}\endgroup" + "\n",
        ]
    )


def tex_document(drawing: Drawing) -> str:
    unit = _unit(drawing)
    width, height = (side * unit + 20 for side in (drawing.width, drawing.height))
    return "\n".join(
        [
            f"% {as_tex(drawing.title)}",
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
            # A fragile frame is read from a file, so a long one does not fill TeX's memory.
            rf"\begin{{frame}}[fragile]{{{as_tex(overlays[0].title)}}}\centering",
            tikz_picture(overlays) + r"\end{frame}",
            "\\end{document}\n",
        ]
    )


def _unit(drawing: Drawing) -> float:
    """Points for each of the drawing's units."""
    return min(0.7, _LARGEST / max(drawing.width, drawing.height))


def _picture(overlays: Sequence[Drawing]) -> list[str]:
    first, unit = overlays[0], _unit(overlays[0])
    placed = [list(_placed(each.shapes)) for each in overlays]
    if len(overlays) == 1:
        return _environment(first, [_command(each, unit) for each in placed[0]])

    # What no overlay changes is typeset once and kept in a box: lines and bands lie under the
    # rest, and words over it.
    fixed = set(placed[0]).intersection(*placed)
    under = [each for each in placed[0] if each in fixed and _is_background(each.shape)]
    over = [each for each in placed[0] if each in fixed and isinstance(each.shape, Words)]
    boxed = {*under, *over}
    changing = [
        [_short_command(each, unit) for each in shapes if each not in boxed] for shapes in placed
    ]
    body = [_MACROS, r"\ifdefined\only"]
    for number, lines in enumerate(changing[:-1], 1):
        body += [rf"\only<{number}| handout:0| trans:0| article:0>{{", *lines, "}"]
    body += [rf"\only<{len(changing)}->{{", *changing[-1], "}", r"\else", *changing[-1], r"\fi"]
    return [
        *_boxed("topkunder", _environment(first, [_command(each, unit) for each in under])),
        *_boxed("topkover", _environment(first, [_command(each, unit) for each in over])),
        r"\leavevmode\rlap{\usebox\topkunder}\rlap{%",
        *_environment(first, body),
        r"}\usebox\topkover",
    ]


def _environment(drawing: Drawing, body: Sequence[str]) -> list[str]:
    unit = _unit(drawing)
    roles = dict.fromkeys(re.findall(r"topk([a-z-]+)!", "".join(body)))
    return [
        rf"\begin{{tikzpicture}}[x={unit:.4f}pt, y=-{unit:.4f}pt, >=stealth, inner sep=0pt,",
        r"  font=\fontsize{10}{12}\selectfont\sffamily]",
        *(rf"\definecolor{{topk{role}}}{{HTML}}{{{LIGHT[role][1:].upper()}}}" for role in roles),
        rf"\useasboundingbox (0,0) rectangle ({drawing.width:.1f},{drawing.height:.1f});",
        *body,
        r"\end{tikzpicture}%",
    ]


def _boxed(box: str, picture: Sequence[str]) -> list[str]:
    """Beamer reads a frame again for each overlay. The box is filled only if it holds another
    picture, which its hash tells."""
    digest = sha256("".join(picture).encode()).hexdigest()[:16]
    return [
        rf"\ifdefined\{box}\else\newsavebox\{box}\fi",
        rf"\def\topkhash{{{digest}}}\ifx\topkhash\{box}hash\else\global\setbox\{box}\hbox{{%",
        *picture,
        rf"}}\global\let\{box}hash\topkhash\fi",
    ]


def _is_background(shape: Shape) -> bool:
    return isinstance(shape, Stroke) or (isinstance(shape, Rectangle) and shape.line is None)


def _placed(
    shapes: Sequence[Shape], origin: Point = _ORIGIN, scale: float = 1
) -> Iterator[_Placed]:
    """Groups are worked out here, as TikZ would not scale their lines and corners."""
    for shape in shapes:
        if isinstance(shape, Group):
            inner = Point(origin.x + shape.at.x * scale, origin.y + shape.at.y * scale)
            yield from _placed(shape.shapes, inner, scale * shape.scale)
        elif isinstance(shape, Stroke):
            yield _Placed(shape._replace(points=tuple(shape.points)), origin, scale)  # hashable
        else:
            yield _Placed(shape, origin, scale)


def _command(placed: _Placed, unit: float) -> str:
    shape, origin, scale = placed

    def at(x: float, y: float) -> str:
        return f"({origin.x + x * scale:.1f},{origin.y + y * scale:.1f})"

    def pt(length: float) -> str:
        return f"{length * scale * unit:.2f}pt"

    match shape:
        case Rectangle((x, y), width, height, fill, line, border, radius):
            style = f"fill={_colour(fill)}, rounded corners={pt(radius)}"
            style += f", draw={_colour(line)}, line width={pt(border)}" if line else ""
            corners = at(x - width / 2, y - height / 2), at(x + width / 2, y + height / 2)
            return rf"\path[{style}] {' rectangle '.join(corners)};"
        case Words((x, y), text, ink, size, _, _, anchor):
            style = f"text={_colour(ink)}, anchor={_ANCHORS[anchor]}"
            style += f", scale={size * scale * unit / 10:.3f}"
            return rf"\node[{style}] at {at(x, y + 0.33 * size)} {{{_face(shape)}{as_tex(text)}}};"
        case Stroke(points, ink, width, dashes, kind, edge):
            style = f"{'->, ' if kind == 'arrow' else ''}{_colour(ink)}, line width={pt(width)}"
            style += ", dash pattern=on {} off {}".format(*map(pt, dashes)) if dashes else ""
            path = at(*points[0])
            for a, corner, b in rounded(list(points)):
                # The cubic curve that equals the quadratic one drawn on screen.
                pulls = (at((p.x + 2 * corner.x) / 3, (p.y + 2 * corner.y) / 3) for p in (a, b))
                path += f" -- {at(*a)} .. controls {' and '.join(pulls)} .. {at(*b)}"
            comment = " % {} -> {}".format(*edge) if edge else ""
            return rf"\draw[{style}] {path} -- {at(*points[-1])};{comment}"


def _short_command(placed: _Placed, unit: float) -> str:
    """With one of `_MACROS`, where there is one."""
    shape, origin, scale = placed

    def at(x: float, y: float) -> str:
        return f"{(origin.x + x * scale) * unit:.1f},{-(origin.y + y * scale) * unit:.1f}"

    match shape:
        case Words((x, y), text, ink, size, _, _, anchor):
            place = f"{at(x, y + 0.33 * size)},{size * scale * unit / 10:.3f},{_SIDES[anchor]}"
            return rf"\topkwords {place},{_colour(ink)},{{{_face(shape)}{as_tex(text)}}}"
        case Rectangle((x, y), width, height, fill, Ink() as line, border, radius):
            corners = f"{at(x - width / 2, y - height / 2)},{at(x + width / 2, y + height / 2)}"
            sizes = f"{border * scale * unit:.2f},{radius * scale * unit:.1f}"
            return rf"\topkbox {corners},{sizes},{_colour(fill)},{_colour(line)},"
    return _command(placed, unit)


def _face(words: Words) -> str:
    # The usual typewriter font has no bold.
    return r"\ttfamily " if words.font == "mono" else r"\bfseries " if words.bold else ""


def _colour(ink: Ink) -> str:
    return f"topk{ink.role}!{ink.strength}"
