"""The terms that questions use, each explained in words that come before it in the list."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from topk.draw.labels import POINTER_MEANINGS
from topk.lesson.practice.question import Graph, PickOption, Question
from topk.model.edges import kind_of
from topk.model.stages import STAGES


class Term(NamedTuple):
    name: str
    pattern: str  # finds the term in a text
    meaning: str


def _stage(name: str, meaning: str) -> Term:
    title = f"{STAGES[name].title} stage"
    return Term(title, f"the {re.escape(title)}", meaning)


_POINTERS = "; ".join(f"{name} is {meaning}" for name, meaning in POINTER_MEANINGS.items())

TERMS = (
    Term("Position", r"positions?|n", "A place among the n sorted numbers. The smallest is at 1."),
    Term(
        "Bits",
        r"bits?|[01]{4,}",
        "A subset written with a 1 at each position that it holds: 0110 is the 2nd and 3rd number.",
    ),
    Term("Cost", r"costs?|cheap\w*", "The sum of a subset’s numbers."),
    Term(
        "Node, edge",
        r"nodes?|edges?|parents?|child|children",
        "A node is a subset. An edge is an arrow from one node, the parent, to another, its child.",
    ),
    Term("Leaf", r"leaf|leaves", "A node with no child."),
    Term(
        "Report, extract",
        r"(un)?report\w*|extract\w*|heap|k",
        "Nodes wait in a heap. The cheapest is extracted (taken out) and reported (written to the "
        "output), until k have been.",
    ),
    Term("Duplicate", r"duplicates?", "A second copy of a subset in the heap or the output."),
    Term("Band", r"bands?", "All the subsets of one size. G₂ is the band of the pairs."),
    Term("Root", r"roots?", "A band’s root is its cheapest subset, 11…100…0."),
    Term("Leading run", r"leading run", "The 1s at the very start of the bits, before any 0."),
    Term("Static shift", r"static", "Moving a 1 one place right, onto a 0."),
    Term("Incremental shift", r"incremental", "Turning a 0 into a 1."),
    Term("Stage", r"stages?", "A rule for which static and incremental shifts are edges."),
    _stage("static", "Every static shift is an edge, and nothing else is."),
    _stage(
        "mandatory-static",
        "A static shift is an edge only if the 1 that moved is the child’s first 1 after a 0.",
    ),
    _stage("incremental", "The edges of the mandatory static stage, and every incremental shift."),
    _stage(
        "mandatory-incremental",
        "The edges of the mandatory static stage, and the incremental shifts whose new 1 lands "
        "left of all the others.",
    ),
    _stage(
        "modified-mandatory",
        "The edges of the mandatory static stage, and the incremental shifts whose new 1 lands "
        "on position 1.",
    ),
    _stage(
        "final",
        "The edges of the mandatory static stage, and the incremental shifts whose new 1 lands "
        "on position 1 and makes a band’s root.",
    ),
    Term(
        "Final tree",
        r"final tree",
        "The edges that the algorithm follows. Every node but 10…0 has exactly one parent.",
    ),
    Term(
        "Pointers",
        r"pointers?|p[1-4]",
        f"Four positions, with 0 for one that does not exist: {_POINTERS}.",
    ),
    Term("Tail", r"tails?", "The positions after p1, kept in a linked list with one in each cell."),
)


def terms_in(questions: Iterable[Question]) -> list[Term]:
    """The terms in these questions and their solutions, and those that their meanings use."""
    text = " ".join(map(_wording, questions))
    needed = []
    for term in reversed(TERMS):
        if uses(text, term):
            needed.append(term)
            text += f" {term.meaning}"
    return needed[::-1]


def uses(text: str, term: Term) -> bool:
    return re.search(rf"\b(?:{term.pattern})\b", text, re.IGNORECASE) is not None


def _wording(question: Question) -> str:
    texts = [question.prompt, question.solution]
    if isinstance(question.form, PickOption):
        texts += [f"{option.text} {option.reply}" for option in question.form.options]
    if isinstance(question.picture, Graph):
        # The picture labels its bands, and its legend names its kinds of edge.
        texts += ["band", *{kind_of(*edge) for edge in question.picture.edges}]
    return " ".join(texts)
