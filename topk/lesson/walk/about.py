"""The text around the player: what to watch, what the algorithms do, how to read the picture."""

from collections.abc import Sequence

from topk.draw.labels import POINTER_MEANINGS, Items
from topk.lesson.chapters import chapter_label
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.examples import EXAMPLES, NEGATIVE_NUMBER
from topk.model.trees.rules import ParentRule
from topk.pagekit.markup import link, links
from topk.pagekit.page import Text

_THE_PICTURE = (
    "**The picture.** The numbers are sorted, and a position is a place among them, from 1 to n. "
    "Equal numbers get a letter each, as in 5a and 5b. "
    "A node is a subset, written as bits: a 1 takes the number at its position. The band Gᵢ holds "
    "the subsets of size i, and its top node, 11…100…0, is its root. A static shift moves a 1 one "
    "place right, and an incremental shift turns a 0 into a 1."
)
_A_STAGE = " A stage is a choice of the shifts to keep as edges."
_THE_KEYS = (
    "Space plays and pauses. ← and → step, and so does a presenter’s remote. Home and End jump. "
    "Playing passes over the steps that only say that a child does not exist."
)


def about(walks: Sequence[Walk]) -> list[Text]:
    has_stage = any(walk.method.stages for walk in walks)
    paragraphs = [_THE_PICTURE + _A_STAGE if has_stage else _THE_PICTURE]
    if any(walk.rules for walk in walks):
        meanings = "; ".join(f"{name} is {meaning}" for name, meaning in POINTER_MEANINGS.items())
        paragraphs.append(
            f"**The pointers** are positions, or 0 for none: {meanings}. The leading run is the 1s "
            "at the very start. Moving p1 right is what the paper calls a static shift of type 1, "
            "and moving p2 is type 2."
        )
    for algorithm in {walk.algorithm: walk.method for walk in walks}.values():
        paragraphs.append(f"**{algorithm.title}.** {algorithm.summary}")
    chapters = sorted({walk.method.chapter for walk in walks})
    further = [link(chapter_label(each), "guide", chapter=each) for each in chapters]
    if rule := _parent_rule(walks):
        further.append(link("Change the rule on Trees", "trees", rule=rule.text))
    return [Text("\n\n".join(paragraphs)), links(*further), Text(_THE_KEYS, "caption")]


def what_to_watch(
    items: Items, walks: Sequence[Walk], ties: str, *, repair: bool | None
) -> str | None:
    """A sentence for a walk that is out of the ordinary, or is one of the examples.

    `repair` is None where the page has no such switch.
    """
    if repair:
        return (
            "Start from all the negative numbers. A 1 adds its number or takes it out, and a node "
            "shows how much the sum rises."
        )
    if repair is not None:
        return NEGATIVE_NUMBER
    if walks[0].ties != Walk.ties:
        return f"Among equal sums: {ties.lower()} (set below). Is the list still right?"
    if rule := _parent_rule(walks):
        return f"To get a parent, {rule.sentence[0].lower()}{rule.sentence[1:]}"
    for example in EXAMPLES.values():
        if example.matches(items, list(walks)):
            return f"{example.lesson} Press Play."
    if len(set(items.numbers)) < len(items) and not items.names:
        return "Equal numbers are told apart by a letter: a, b and so on. Press Play."
    return None


def _parent_rule(walks: Sequence[Walk]) -> ParentRule | None:
    return next((walk.parent_rule for walk in walks if walk.method.takes_rule), None)
