"""Things to try. Each is marked against the rule and the race that the page shows."""

from collections.abc import Mapping
from typing import NamedTuple

from topk.lesson.trees.checks import CHECKED_N, survey
from topk.lesson.trees.race import Race
from topk.model.subsets import one_based
from topk.model.trees.rules import CHAINED_ROOTS, EPPSTEIN, NEAREST, PAPER, ParentRule

TO_BEAT = (3, 7, 12, 14, 25)
_TO_BEAT_TEXT = ", ".join(map(str, TO_BEAT))
_FEWEST_OWN = 6


class Challenge(NamedTuple):
    name: str  # saved in the browser once it is solved, so it never changes
    task: str
    solved: bool
    lesson: str  # shown once it is solved
    sets: Mapping[str, object] | None = None  # parameters that prepare the page for it


def challenges(rule: ParentRule, race: Race | None, *, is_own: bool) -> list[Challenge]:
    """`is_own` says whether the race is on the visitor's own numbers."""
    found = survey(rule)
    is_tree_of_moves = found.first_cut_off is None and not rule.uses_sums
    most_children = found.most_children
    fixed = Race(rule, TO_BEAT)
    beats_paper = is_tree_of_moves and fixed.peak(rule) < fixed.peak(PAPER)
    return [
        Challenge(
            "two-children",
            "Find a new tree with at most two children to a node. Ready-made ones do not count.",
            is_tree_of_moves and max(most_children.values()) <= 2 and _is_new(rule),
            "The paper’s rule is one of several that work.",
        ),
        Challenge(
            "n-children",
            "Build a tree in which one node has n children, whatever n is.",
            is_tree_of_moves and all(most_children[n] == n for n in range(2, CHECKED_N + 1)),
            "One parent each prevents duplicates. But with many children, a round is slow.",
        ),
        Challenge(
            "beat-the-paper",
            f"Beat the paper’s heap on {_TO_BEAT_TEXT}, without “nearest”.",
            beats_paper,
            "A simple rule can win on one list. Does it win on all?",
            {"values": _TO_BEAT_TEXT, "n": len(TO_BEAT), "race": "own"},
        ),
        Challenge(
            "lose-again",
            f"Take a rule that beats the paper on {_TO_BEAT_TEXT}. Find numbers on which it loses.",
            beats_paper and race is not None and race.peak(rule) > race.peak(PAPER),
            "A child waits long if its edge adds a member. The paper’s tree has n − 1 such edges.",
        ),
        Challenge(
            "paper-is-least",
            f"Race {_FEWEST_OWN} or more different numbers of your own, on which the paper’s heap "
            "is the least possible with shifts.",
            is_own
            and race is not None
            and len(set(race.numbers)) >= _FEWEST_OWN
            and race.peak(PAPER) == race.peak(NEAREST),
            "That can happen on a short list. Compare the two on a long one.",
            {"race": "own"},
        ),
    ]


def _is_new(rule: ParentRule) -> bool:
    """Two rules can make the same tree, so compare edges."""
    r = one_based(TO_BEAT)
    return all(rule.edges(r) != known.edges(r) for known in (PAPER, CHAINED_ROOTS, EPPSTEIN))
