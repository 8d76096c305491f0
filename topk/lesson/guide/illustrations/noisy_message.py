"""Chapter 1: repairing a noisy message, which is protected by the Hamming code of 7 bits."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from topk.model.pointers import pointers
from topk.model.subsets import Subset, from_bits, to_bits
from topk.pagekit.interactive import parts
from topk.pagekit.interactive.frames import FigureData, Frame, Setting, make_figure
from topk.support.text import listed

SENT = "1011010"
CHECKS = ({1, 3, 5, 7}, {2, 3, 6, 7}, {4, 5, 6, 7})  # each must hold an even number of 1s
SURENESS = (9, 11, 12, 7, 16, 14, 10)  # of a bit that was not damaged
DOUBTS = {"4": "Unsure of the damage", "2": "Half as sure", "1": "Just as sure"}  # by the divisor
_N, _MOST_DAMAGED, _ROWS = len(SENT), 3, 5
_POSITIONS = range(1, _N + 1)


def flipped(word: Subset, flips: Sequence[int]) -> Subset:
    return tuple(sorted(set(word) ^ set(flips)))


def passes(word: Subset) -> list[bool]:
    return [len(check & set(word)) % 2 == 0 for check in CHECKS]


def tries(received: Subset, sureness: Sequence[int]) -> Iterator[Subset]:
    """The positions to flip, from the likeliest, up to the first that pass every check."""
    by_sureness = sorted(_POSITIONS, key=lambda position: sureness[position - 1])
    nodes = pointers(sorted(sureness))
    flips: Subset = ()
    yield flips
    while not all(passes(flipped(received, flips))):
        flips = tuple(sorted(by_sureness[place - 1] for place in next(nodes).subset))
        yield flips


def noisy_message() -> FigureData:
    sent = from_bits(SENT)
    damages = [each for size in range(_MOST_DAMAGED + 1) for each in combinations(_POSITIONS, size)]
    words = {to_bits(flipped(sent, damage), _N): damage for damage in damages}

    def frame(bits: str, divisor: str) -> Frame:
        received, damage = from_bits(bits), words[bits]
        sureness = [s // int(divisor) if p in damage else s for p, s in enumerate(SURENESS, 1)]
        others = {p: to_bits(flipped(received, [p]), _N) for p in _POSITIONS}
        clicks = {position: word for position, word in others.items() if word in words}
        marks = dict(enumerate(map(str, sureness), 1))
        row = parts.strip(received, _N, "Received, and how sure", marks=marks, clicks=clicks)
        strips = parts.strips([row | {"ringed": damage}, parts.strip(sent, _N, "Sent")])
        tried = list(tries(received, sureness))
        rows = [_row(rank, flips, received, sureness) for rank, flips in enumerate(tried, 1)]
        if len(rows) > _ROWS:
            rows[_ROWS - 2 : -1] = [["⋮"] * len(rows[0])]
        table = parts.table(["Try", "Flip bits", "Total sureness", "Gives", "Checks"], rows, _ROWS)
        verdict = "[It is the message that was sent.]{.reported}"
        if tried[-1] != damage:
            verdict = "[It is the likeliest message, but not the one that was sent.]{.alert}"
        return Frame([strips, table], f"**Try {len(tried)}** passes every check. {verdict}")

    start = to_bits(flipped(sent, (2, 5)), _N)
    steps = [to_bits(flipped(sent, damage), _N) for damage in ((), (2,), (2, 5))]
    controls = [
        Setting("node", "Received", "none", {word: word for word in words}, start, steps),
        Setting("doubt", "The receiver is", "buttons", DOUBTS, "4"),
    ]
    return make_figure(controls, frame)


def _row(rank: int, flips: Subset, received: Subset, sureness: Sequence[int]) -> list[str]:
    word = flipped(received, flips)
    ticks = " ".join("[✓]{.reported}" if each else "[✗]{.alert}" for each in passes(word))
    named = listed(list(map(str, flips))) if flips else "none"
    total = sum(sureness[position - 1] for position in flips)
    return [str(rank), named, str(total), f"`{to_bits(word, _N)}`", ticks]
