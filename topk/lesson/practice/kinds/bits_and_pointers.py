"""From bits to pointers, and from pointers back to bits."""

from random import Random

from topk.draw.labels import POINTER_MEANINGS
from topk.lesson.practice.kinds.on_graph import walk_link
from topk.lesson.practice.panels import StoredNode, Strip
from topk.lesson.practice.question import Answer, Blank, FillIn, Question, SetBits
from topk.model.pointers import Pointers, pointers, pointers_of, tail_of
from topk.model.subsets import Subset, from_bits, root, to_bits
from topk.support.text import counted, listed

# For each level of `recover_subset`: the lengths of the leading run and of the tail.
_SHAPES = {
    1: [(2, 0), (3, 0), (0, 1), (0, 2)],
    2: [(2, 3), (3, 3)],
    3: [(0, 4), (1, 4), (2, 4), (3, 4)],
}


def pointers_of_bits(random: Random) -> Question:
    n = 6
    powers = tuple(2**i for i in range(n))  # with these, a subset's sum is its rank
    *_, node = pointers(powers, random.randint(3, 2**n - 1))
    bits = to_bits(node.subset, n)
    right = (node.p1, node.p2, node.p3, node.p4)

    def mistakes(answer: Answer) -> list[str]:
        return [
            f"{name} is {POINTER_MEANINGS[name]}: {place(value)}, not {given}."
            for name, value, given in zip(Pointers._fields, right, answer, strict=True)
            if int(given) != value
        ]

    def place(value: int) -> str:
        return f"position {value}" if value else f"{bits} has none, so 0"

    return Question(
        prompt=f"What are the four pointers of {bits}?",
        picture=(Strip("The node", bits),),
        form=FillIn(pointer_blanks(n), marks_strip=True),
        right=tuple(map(str, right)),
        mistakes=mistakes,
        hint=lambda answer: (
            f"{wrong_blanks(pointer_blanks(n), right, answer)} Read the bits from "
            "the left. A pointer is 0 if the bits have no such 1."
        ),
        solution=f"{pointer_values(right)}.",
        chapter=5,
        gist=bits,
        solved=(Strip("The node", bits, with_pointers=True),),
        secret=("pointers", node.subset),
        link=walk_link(powers, node.sum),
    )


def recover_subset(random: Random) -> Question:
    n = 10
    level = random.choice(list(_SHAPES))
    run, tail_length = random.choice(_SHAPES[level])
    node = (*root(run), *sorted(random.sample(range(run + 2, n + 1), 1 + tail_length)))
    bits, stored = to_bits(node, n), StoredNode("The node, as stored", node)
    return Question(
        prompt=f"The algorithm stores no bits, only pointers and a tail. With {n} numbers, "
        "which subset is this node?",
        picture=(stored,),
        form=SetBits(start="0" * n),
        right=(bits,),
        mistakes=lambda answer: _recovery_mistakes(node, from_bits(answer[0])),
        hint=lambda answer: (
            f"You have {counted(len(set(node) ^ set(from_bits(answer[0]))), 'bit')}"
            " wrong. A subset is positions 1 to p2, then p1, then its tail."
        ),
        solution=f"A subset is positions 1 to p2 ({_spelled(root(run))}), then p1 ({node[run]}), "
        f"then its tail ({_spelled(tail_of(node))}). That gives {bits}.",
        chapter=5,
        gist=bits,
        level=level,
        solved=(stored, Strip("Its subset", bits, with_pointers=True)),
        secret=("pointers", node),
    )


def pointer_blanks(n: int) -> tuple[Blank, ...]:
    return tuple(Blank(name, POINTER_MEANINGS[name], most=n) for name in Pointers._fields)


def pointer_values(values: tuple[int, ...]) -> str:
    return ", ".join(
        f"{name} = {value}" for name, value in zip(Pointers._fields, values, strict=True)
    )


def wrong_blanks(blanks: tuple[Blank, ...], values: tuple[int, ...], answer: Answer) -> str:
    """Which blanks are wrong, without their right values."""
    rows = zip(blanks, values, answer, strict=True)
    names = [blank.name for blank, value, given in rows if int(given) != value]
    return f"Look again at {listed(names)}."


def _recovery_mistakes(node: Subset, given: Subset) -> list[str]:
    p1, p2, _, _ = pointers_of(node)
    parts = {
        f"p2 = {p2} puts every position up to {p2} in the subset.": root(p2),
        "p1 points at a 1 that is in neither the leading run nor the tail.": (p1,),
        "each cell of the tail holds a position of the subset.": tail_of(node),
    }
    mistakes = [
        f"You missed {_named(missed)}: {reason}"
        for reason, positions in parts.items()
        if (missed := tuple(position for position in positions if position not in given))
    ]
    if extra := tuple(position for position in given if position not in node):
        mistakes.append(
            f"Leave out {_named(extra)}: after the leading run, only p1 and the tail are 1s."
        )
    return mistakes


def _spelled(positions: Subset) -> str:
    return listed(list(map(str, positions)), most=10) if positions else "none here"


def _named(positions: Subset) -> str:
    return f"{'position' if len(positions) == 1 else 'positions'} {_spelled(positions)}"
