"""The kinds of exercise, and the sets of questions that a seed draws from them."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from random import Random
from typing import NamedTuple

from topk.lesson.practice.kinds.bits_and_pointers import pointers_of_bits, recover_subset
from topk.lesson.practice.kinds.by_eye import parent_by_eye
from topk.lesson.practice.kinds.on_graph import children, next_extraction, parent_that_stays
from topk.lesson.practice.kinds.update import update_pointers
from topk.lesson.practice.kinds.why import why
from topk.lesson.practice.question import Graph, Question
from topk.model.subsets import from_bits

QUESTIONS_IN_A_SET = 12
ANY = 0  # in place of a level
_MOST_DRAWS = 10_000


class Kind(NamedTuple):
    title: str
    make: Callable[[Random], Question]
    levels: tuple[int, ...] = (ANY,) * QUESTIONS_IN_A_SET  # in a set of this kind alone


KINDS = {
    "next": Kind("Next extraction", next_extraction),
    "children": Kind("Children", children),
    "parent": Kind("The parent that stays", parent_that_stays),
    "by-eye": Kind("The parent, by eye", parent_by_eye, (1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3)),
    "pointers": Kind("Pointers from bits", pointers_of_bits),
    "recover": Kind("Bits from pointers", recover_subset, (1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3)),
    "update": Kind("A child’s pointers", update_pointers, (1, 1, 1, 1, 2, 2, 3, 3, 3, 3, 3, 3)),
    "why": Kind("Reasons and costs", why, (1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4)),
}


class Slot(NamedTuple):
    """What one question of a set must be."""

    kind: str
    level: int = ANY
    accepts: Callable[[Question], bool] = lambda _: True


class Mixture(NamedTuple):
    title: str
    slots: tuple[Slot, ...]


_MIXED = (
    Slot("next", 1),
    Slot("why", 1),
    Slot("parent", 1),
    Slot("by-eye", 2),
    Slot("children", 2),
    Slot("pointers"),
    Slot("recover", 2),
    Slot("update", 1),
    Slot("update", 2),
    Slot("update", 3),
    Slot("why", 3),
    Slot("why", 4),
)


def needs_the_heap(question: Question) -> bool:
    """Whether the next extraction is more than following an edge from the node just reported."""
    graph = question.picture
    assert isinstance(graph, Graph)
    return all(
        (from_bits(graph.reported[-1]), from_bits(b)) not in graph.edges for b in question.right
    )


_REASONING = (
    Slot("why", 1),
    Slot("next", 2, needs_the_heap),
    Slot("why", 1),
    Slot("why", 1),
    Slot("by-eye", 2),
    Slot("why", 2),
    Slot("why", 2),
    Slot("why", 2),
    Slot("update", 3),
    Slot("why", 4),
    Slot("why", 4),
    Slot("why", 4),
)
_FOUR_KINDS = (Slot("next"), Slot("children"), Slot("parent"), Slot("pointers"))

# By the `kind` in a link. Links keep their questions, so a changed mixture needs a new name.
MIXTURES = {
    "reasoning": Mixture("Mostly reasoning", _REASONING),
    "mixed": Mixture("Everything, easy to hard", _MIXED),
    **{
        name: Mixture(kind.title, tuple(Slot(name, level) for level in kind.levels))
        for name, kind in KINDS.items()
    },
    "all": Mixture("Four basic kinds in turn", _FOUR_KINDS * 3),
}


@lru_cache(maxsize=128)
def question_set(seed: int, kind: str) -> tuple[Question, ...]:
    """The same questions for the same seed and kind, on any machine. None is asked twice."""
    slots, random = MIXTURES[kind].slots, Random(seed)
    questions: list[Question] = []
    for slot in slots:
        questions.append(draw_question(slot, random, lambda new: new not in questions))
    # Two questions can differ, say in their stage, and still ask the same thing. The later one is
    # replaced afterwards, so that the others are those that the seed has always given.
    for index, slot in enumerate(slots):
        if repeats(questions[index], questions[:index]):
            questions[index] = draw_question(slot, random, lambda new: not repeats(new, questions))
    return tuple(questions)


def draw_question(slot: Slot, random: Random, is_new: Callable[[Question], bool]) -> Question:
    for _ in range(_MOST_DRAWS):
        question = replace(KINDS[slot.kind].make(random), kind=slot.kind)
        if slot.level in (ANY, question.level) and slot.accepts(question) and is_new(question):
            return question
    raise ValueError(f"there are too few different questions of the kind {slot.kind}")


def repeats(question: Question, others: list[Question]) -> bool:
    return any((question.kind, question.gist) == (other.kind, other.gist) for other in others)
