"""A walk for slides: the graph, the heap and the output after each round."""

from collections.abc import Iterator, Sequence
from io import BytesIO
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from topk.draw.export.graph import graph_shapes, legend_shapes, node_shapes
from topk.draw.export.shapes import Drawing, Group, Ink, Shape, Stroke, Words
from topk.draw.export.svg import svg_document
from topk.draw.export.tikz import beamer_document, tikz_picture
from topk.draw.highlights import Highlights
from topk.draw.labels import shortened
from topk.draw.layout import CHARACTER_WIDTH, Point
from topk.draw.picture import Picture
from topk.lesson.walk.playback import Show
from topk.lesson.walk.step import Recording, Step
from topk.pagekit.graph import TEX
from topk.pagekit.page import Download, Exports

MOST_ROUNDS = 64
_WIDTH, _HEIGHT, _LEGEND = 920, 440, 28
_GRAPH_WIDTH, _SIDE = 590, 610  # the heap and the output start at _SIDE
_CAPTION, _ROW = 30, 19  # heights
_STATE_AFTER = {"insert": "heap", "extract": "reported", "prune": "pruned"}


class _Moment(NamedTuple):
    caption: str
    states: dict[str, str]
    heap: list[str]
    output: list[Step]


def slide_exports(show: Show) -> Exports:
    if reason := too_long_for_slides(show):
        return Exports([], reason)
    downloads = [
        Download("Beamer", lambda: beamer_document(slides(show)), "top-k-walk.tex", TEX),
        Download("TikZ", lambda: tikz_picture(slides(show)), "top-k-walk.tikz", TEX),
        Download("SVG", lambda: _zipped(slides(show)), "top-k-walk.zip", "application/zip"),
    ]
    return Exports(downloads, "For slides, a picture of each round:")


def last_round(show: Show) -> int:
    return max(len(recording.rounds) for recording in show.recordings) - 1


def too_long_for_slides(show: Show) -> str | None:
    rounds = last_round(show)
    if rounds <= MOST_ROUNDS:
        return None
    return (
        f"Slides hold up to {MOST_ROUNDS} rounds, and this walk has {rounds:,}. Lower k for slides."
    )


def slides(show: Show, only: int | None = None) -> list[Drawing]:
    """The start, then each round, or `only` one round. Compared walks stand one above the other."""
    height = _HEIGHT / len(show.recordings)
    pictures = show.slide_pictures(_GRAPH_WIDTH / (height - _CAPTION))
    moments = [list(_moments(*lane)) for lane in zip(show.recordings, pictures, strict=True)]
    states = {state for each in moments for moment in each for state in moment.states.values()}
    legend, legend_width = legend_shapes(pictures[0], list(states), _LEGEND / 2)
    key = Group(legend, Point(0, _HEIGHT), min(1, _WIDTH / legend_width))
    drawings = []
    for index in range(last_round(show) + 1) if only is None else [only]:
        lanes = [
            Group(_lane(picture, each, index, height), Point(0, row * height), 1)
            for row, (picture, each) in enumerate(zip(pictures, moments, strict=True))
        ]
        drawings.append(Drawing(show.title, _WIDTH, _HEIGHT + _LEGEND, [key, *lanes]))
    return drawings


def _zipped(drawings: Sequence[Drawing]) -> bytes:
    archive = BytesIO()
    with ZipFile(archive, "w", ZIP_DEFLATED) as zipped:
        for index, drawing in enumerate(drawings):
            zipped.writestr(f"round-{index:02}.svg", svg_document(drawing))
    return archive.getvalue()


def _moments(trace: Recording, picture: Picture) -> Iterator[_Moment]:
    labels = _labels(picture)
    states: dict[str, str] = {}
    heap: list[str] = []
    output: list[Step] = []
    for index, steps in enumerate(trace.rounds):
        for step in steps:
            _apply_moves(heap, step)
            if step["op"] in _STATE_AFTER:
                states[step["node"]] = _STATE_AFTER[step["op"]]
            if step["op"] == "extract" and "report" not in step:  # the repair's empty subset
                states[step["node"]] = "pruned"
        output += [step for step in steps if "report" in step]
        now = {step["node"]: "duplicate" for step in steps if step["op"] == "duplicate"}
        caption = "the heap starts with the root"
        if index:
            now[steps[0]["node"]] = "current"
            caption = f"round {index} extracts {labels[steps[0]['node']][0]}"
        if index == len(trace.rounds) - 1 and (fault := trace.ending.get("fault")):
            caption += f", and the {fault.removeprefix('wrong ')} is wrong"
            steps = [*steps, trace.ending]
        now |= {node: "fault" for step in steps for node in step.get("marked", ())}
        yield _Moment(f"{trace.title}: {caption}", states | now, list(heap), list(output))


def _labels(picture: Picture) -> dict[str, list[str]]:
    """Each node's name and sum, by its id."""
    return {box.id: "\t".join(box.label).split("\t") for box in picture.boxes}


def _apply_moves(heap: list[str], step: Step) -> None:
    for move in step.get("moves", ()):
        match move:
            case ("add",):
                heap.append(step["node"])
            case ("swap", int(i), int(j)):
                heap[i], heap[j] = heap[j], heap[i]
            case _:
                heap.pop()


def _lane(picture: Picture, moments: list[_Moment], index: int, height: float) -> list[Shape]:
    moment = moments[min(index, len(moments) - 1)]
    graph, layout = graph_shapes(picture, Highlights(states=moment.states)), picture.layout
    scale = min(_GRAPH_WIDTH / layout.width, (height - _CAPTION - 4) / layout.height, 2.2)
    peak = max(len(each.heap) for each in moments)
    labels = _labels(picture)
    has_room = height == _HEIGHT and all(len(label[-1]) <= 3 for label in labels.values())
    levels = min(peak.bit_length(), 4 if has_room else 3)
    heap_height = 20 + (48 if height == _HEIGHT else 38) * levels
    output_top = _CAPTION + heap_height + 6
    return [
        Group(graph, Point(0, _CAPTION), scale),
        Words(Point(0, 12), moment.caption, size=17, anchor="start"),
        *_heap([labels[node] for node in moment.heap], levels, (heap_height - 20) / levels),
        *_output(moment.output, output_top, rows=int((height - output_top - 20) // _ROW)),
    ]


def _heap(labels: list[list[str]], levels: int, step: float) -> Iterator[Shape]:
    """Its top levels, as a tree. Where a node's bits do not fit, it shows its sum alone."""
    shown, room = labels[: 2**levels - 1], _WIDTH - _SIDE
    more = f", of which {len(shown)} are shown" if len(shown) < len(labels) else ""
    yield _heading(f"Heap: {len(labels)}{more}", _CAPTION + 6)

    def centre(index: int) -> Point:
        level = (index + 1).bit_length() - 1
        across = (index + 1 - 2**level + 0.5) / 2**level
        return Point(_SIDE + across * room, _CAPTION + 36 + level * step)

    for index in range(1, len(shown)):
        yield Stroke([centre((index - 1) // 2), centre(index)], Ink("outline"), 1, kind="mark")
    most = int((room / 2 ** (levels - 1) - 6) // CHARACTER_WIDTH)  # characters
    for index, label in enumerate(shown):
        lines = [shortened(line, most) for line in (label if len(label[0]) <= most else label[-1:])]
        size = Point(max(3, *map(len, lines)) * CHARACTER_WIDTH + 6, 33)
        yield from node_shapes(centre(index), size, lines, "heap")


def _output(steps: list[Step], top: float, rows: int) -> Iterator[Shape]:
    """The latest reports."""
    yield _heading("Output", top + 6)
    for row, (rank, step) in enumerate(list(enumerate(steps, 1))[-rows:]):
        y, fault = top + 27 + row * _ROW, step.get("fault")
        ink = Ink("alert" if fault else "ink")
        members = shortened(step["report"]["members"], 16 if fault else 30)
        yield Words(Point(_SIDE + 18, y), str(rank), Ink("muted"), anchor="end")
        words = f"{members}: {fault}" if fault else members
        yield Words(Point(_SIDE + 30, y), words, ink, anchor="start")
        yield Words(
            Point(_WIDTH, y), shortened(step["report"]["sum"], 10), ink, bold=True, anchor="end"
        )


def _heading(words: str, y: float) -> Words:
    return Words(Point(_SIDE, y), words, Ink("muted"), bold=True, anchor="start")
