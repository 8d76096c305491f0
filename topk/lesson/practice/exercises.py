"""Exercises that the model generates from a seed, and marks."""

from collections.abc import Callable
from dataclasses import dataclass, field
from random import Random

from topk.draw.labels import POINTER_MEANINGS, Items
from topk.io.text import listed
from topk.lesson.shifts.reasons import judge, judge_children, judge_parents
from topk.model.edges import Edge, kind_of, stage_edges
from topk.model.heap import Heap
from topk.model.pointers import PointerNode, pointers
from topk.model.stages import STAGES
from topk.model.subsets import Subset, all_subsets, from_bits, to_bits

QUESTIONS_IN_A_SET = 12

Answer = tuple[str, ...]  # the bits of the nodes chosen, or the four pointers


@dataclass(frozen=True)
class Question:
    kind: str
    prompt: str
    n: int
    mistakes: Callable[[Answer], list[str]] = field(compare=False)  # none if it is right
    solution: str
    page: str  # the view that shows the solution
    parameters: dict[str, object]
    subject: str | None = None  # the node that is asked about
    choices: tuple[str, ...] = ()
    edges: tuple[Edge, ...] = ()  # those that may be drawn without giving the answer away
    reported: tuple[str, ...] = ()
    right: tuple[str, ...] = ()  # the nodes to mark once it is answered


def question_set(seed: int, kind: str | None = None) -> list[Question]:
    """The same questions for the same seed, on any machine: of one kind, or of each in turn."""
    random = Random(seed)
    makers = [make for name, (_, make) in KINDS.items() if kind in (name, None)]
    questions: list[Question] = []
    while len(questions) < QUESTIONS_IN_A_SET:
        question = makers[len(questions) % len(makers)](random)
        if question not in questions:
            questions.append(question)
    return questions


def _next_extraction(random: Random) -> Question:
    n = random.choice([4, 5])
    items = Items.in_order(random.sample(range(1, 13), n))  # small, so that sums often tie
    done = random.randint(3, 3 * n - 2)
    heap: Heap[PointerNode] = Heap()
    reported = tuple(to_bits(node.subset, n) for node in pointers(items.numbers, done, heap=heap))
    waiting = {to_bits(node.subset, n): total for total, _, node in sorted(heap.entries)}
    least = min(waiting.values())

    def mistakes(answer: Answer) -> list[str]:
        (bits,) = answer
        if bits in reported:
            return [f"{bits} is already reported, at rank {reported.index(bits) + 1}."]
        if bits not in waiting:
            return [f"{bits} is not in the heap yet: a node enters when its parent is reported."]
        if waiting[bits] > least:
            return [f"{bits} is in the heap, but its sum, {waiting[bits]}, is not the smallest."]
        return []

    contents = listed([f"{bits} (sum {total})" for bits, total in waiting.items()], most=10)
    best = tuple(bits for bits, total in waiting.items() if total == least)
    return Question(
        "next",
        f"The numbers are {listed(list(map(str, items.numbers)))}, and {done} subsets have been "
        "reported. Which is extracted next?",
        n,
        mistakes,
        f"The heap holds the unreported children of reported nodes: {contents}. "
        f"The smallest sum goes next: {' or '.join(best)}.",
        "walk",
        _walk_link(items.numbers, done + 1),
        choices=_every_node(n),
        edges=stage_edges(n, STAGES["final"]),
        reported=reported,
        right=best,
    )


def _children(random: Random) -> Question:
    n, stage = random.choice([4, 5]), random.choice(list(STAGES.values()))
    node = random.choice([s for s in all_subsets(n) if judge_children(stage, s, n)])
    bits = to_bits(node, n)
    children = [to_bits(child, n) for child, _ in stage.children(node, n)]

    def mistakes(answer: Answer) -> list[str]:
        return [
            (f"You missed {other}. " if other in children else f"{other} is not a child. ")
            + judge(stage, node, from_bits(other), n).reason
            for other in sorted(set(answer) ^ set(children), reverse=True)
        ]

    return Question(
        "children",
        f"At the {stage.title.lower()} stage, which are the children of {bits}? "
        "Choose all of them, or none if it has none.",
        n,
        mistakes,
        f"{bits} leads to {listed(children) or 'no node'} at this stage.",
        "shifts",
        {"n": n, "stage": stage.name, "node": bits},
        subject=bits,
        choices=tuple(other for other in _every_node(n) if other != bits),
        right=tuple(children),
    )


def _keeping_parent(random: Random) -> Question:
    while True:
        n, stage = random.choice([4, 5]), random.choice(list(STAGES.values()))
        node, kind = random.choice(list(all_subsets(n))), random.choice(stage.rules).kind
        rivals = [v for v in judge_parents(stage, node, n) if kind_of(v.parent, node) == kind]
        winners = [verdict for verdict in rivals if verdict.kept]
        if len(rivals) > 1 and len(winners) == 1:
            break
    bits = to_bits(node, n)

    def mistakes(answer: Answer) -> list[str]:
        verdict = judge(stage, from_bits(answer[0]), node, n)
        return [] if verdict.kept else [f"{answer[0]} loses its edge. {verdict.reason}"]

    return Question(
        "parent",
        f"{bits} could have {len(rivals)} {kind} parents. Which of them keeps its edge at the "
        f"{stage.title.lower()} stage?",
        n,
        mistakes,
        f"{to_bits(winners[0].parent, n)} keeps it. {winners[0].reason}",
        "shifts",
        {"n": n, "stage": stage.name, "node": bits},
        subject=bits,
        choices=tuple(sorted((to_bits(verdict.parent, n) for verdict in rivals), reverse=True)),
        edges=tuple((verdict.parent, node) for verdict in rivals),
        right=(to_bits(winners[0].parent, n),),
    )


def _pointers(random: Random) -> Question:
    n = 6
    powers = tuple(2**i for i in range(n))  # with these, a subset's sum is its rank
    *_, node = pointers(powers, random.randint(3, 2**n - 1))
    bits = to_bits(node.subset, n)
    right = {name: getattr(node, name) for name in POINTER_MEANINGS}

    def mistakes(answer: Answer) -> list[str]:
        return [
            f"{name} is {POINTER_MEANINGS[name]}: "
            + (f"position {value}" if value else f"{bits} has none, so 0")
            + f", not {given}."
            for (name, value), given in zip(right.items(), answer, strict=True)
            if given != str(value)
        ]

    return Question(
        "pointers",
        f"What are the four pointers of {bits}?",
        n,
        mistakes,
        ", ".join(f"{name} = {value}" for name, value in right.items()) + ".",
        "walk",
        _walk_link(powers, node.sum),
        subject=bits,
    )


def _every_node(n: int) -> tuple[str, ...]:
    return tuple(to_bits(subset, n) for subset in all_subsets(n))


def _walk_link(numbers: Subset, extraction: int) -> dict[str, object]:
    values = ",".join(map(str, numbers))
    return {"values": values, "k": extraction, "algorithm": "pointers", "extraction": extraction}


KINDS: dict[str, tuple[str, Callable[[Random], Question]]] = {
    "next": ("Next extraction", _next_extraction),
    "children": ("Children", _children),
    "parent": ("The parent that stays", _keeping_parent),
    "pointers": ("Pointers", _pointers),
}
