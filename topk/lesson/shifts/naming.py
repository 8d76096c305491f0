"""Nodes and rules in the terms that the picture's labels use: bits, positions or numbers."""

from typing import NamedTuple

from topk.draw.labels import Items, positions_label, shortened
from topk.model import stages
from topk.model.stages import Rule, Stage, stage_before
from topk.model.subsets import Subset, to_bits

_INTRODUCTIONS = {
    "bits": "A node is a subset: 0110 holds the 2nd and 3rd smallest numbers.",
    "positions": "A node is a subset: {2,3} holds the 2nd and 3rd smallest numbers.",
    "numbers": "A node is a subset of the numbers, with its sum.",
}
_MEMBER = {"positions": "position", "numbers": "number"}
_WITHOUT_BITS = {
    stages.STATIC: "A {0} may be swapped for the next one in the list, if that is not taken.",
    stages.MANDATORY_STATIC: "To get a node’s parent, find the first {0} that it takes after "
    "skipping one. Swap it for the {0} just before it in the list.",
    stages.INCREMENTAL: "Any missing {0} may be added.",
    stages.MANDATORY_INCREMENTAL: "The added {0} must come before all the others in the subset.",
    stages.MODIFIED_MANDATORY: "The added {0} must be the first of the whole list.",
    stages.INTO_ROOTS: "The added {0} must be the first of the whole list, and make a band’s root.",
}


class Naming(NamedTuple):
    style: str  # bits, positions or numbers
    n: int
    items: Items | None  # if the labels are numbers

    @property
    def introduction(self) -> str:
        return _INTRODUCTIONS[self.style]

    @property
    def member(self) -> str:
        """The word for one member of a subset."""
        return _MEMBER.get(self.style, "1")

    def label(self, subset: Subset) -> str:
        if self.items is None:
            return to_bits(subset, self.n) if self.style == "bits" else positions_label(subset)
        return shortened(self.items.members(subset), 60)

    def name(self, subset: Subset, marked: int | None = None) -> str:
        """Markdown, in which the member at the position `marked` stands out."""
        if self.style == "bits":
            parts = dict(enumerate(to_bits(subset, self.n), 1))
        elif self.items:
            parts = {p: shortened(self.items.members((p,))[1:-1]) for p in subset}
        else:
            parts = {position: str(position) for position in subset}
        texts = [f"**{text}**" if p == marked else text for p, text in parts.items()]
        joined = "".join(texts) if self.style == "bits" else "\\{" + ", ".join(texts) + "\\}"
        return f"[{joined}]{{.bits}}"

    def rule(self, rule: Rule) -> str:
        if self.style == "bits" or rule not in _WITHOUT_BITS:
            return rule.by_eye
        return _WITHOUT_BITS[rule].format(self.member)

    def explanation(self, stage: Stage) -> str:
        if self.style == "bits":
            return stage.explanation
        before = stage_before(stage)
        new = [rule for rule in stage.rules if not before or rule not in before.rules]
        return " ".join(f"*{rule.kind.capitalize()} edges.* {self.rule(rule)}" for rule in new)
