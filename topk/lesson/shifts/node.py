"""A selected node's possible edges: each rule once, then what it keeps and drops."""

from topk.lesson.shifts.naming import Naming
from topk.model.by_eye import parent_in_band
from topk.model.edges import kind_of
from topk.model.reasons import Verdict, changed_position, judge_children, judge_parents
from topk.model.stages import Stage
from topk.model.subsets import Subset
from topk.pagekit.page import Text


def explain_node(stage: Stage, node: Subset, naming: Naming, *, local: bool) -> Text:
    """With `local`, only the edges within its band."""
    verdicts = judge_parents(stage, node, naming.n, local=local)
    verdicts += judge_children(stage, node, naming.n, local=local)
    name, paragraphs = naming.name(node), []
    for rule in stage.rules:
        of_kind = [each for each in verdicts if kind_of(each.parent, each.child) == rule.kind]
        if of_kind:
            parents = [each for each in of_kind if each.child == node]
            children = [each for each in of_kind if each.parent == node]
            paragraphs.append(
                f"**{rule.kind.capitalize()} edges of** {name}. {naming.rule(rule)}  \n"
                f"Parents: {_kept_and_dropped(parents, node, naming)}  \n"
                f"Children: {_kept_and_dropped(children, node, naming)}"
            )
    if any(verdict.parent == node for verdict in verdicts):
        paragraphs.append(f"[The marked {naming.member} is the new one.]{{.aside}}")
    if not verdicts:
        paragraphs.append(f"No shift of this stage leads to or from {name} in this picture.")
    return Text("\n\n".join(paragraphs), "box why")


def _kept_and_dropped(verdicts: list[Verdict], node: Subset, naming: Naming) -> str:
    kept = [_other_end(verdict, node, naming) for verdict in verdicts if verdict.kept]
    dropped = [_other_end(verdict, node, naming) for verdict in verdicts if not verdict.kept]
    parts = []
    if kept:
        parts.append(f"[**kept**]{{.good}}\u00a0{', '.join(kept)}")
    if dropped:
        parts.append(f"[**dropped**]{{.bad}}\u00a0{', '.join(dropped)}")
    return "; ".join(parts) or "none"


def _other_end(verdict: Verdict, node: Subset, naming: Naming) -> str:
    """A child's new member is marked, as that is the one that the rule looks at."""
    if verdict.child == node:
        return naming.name(verdict.parent)
    marked = naming.name(verdict.child, changed_position(verdict.parent, verdict.child))
    if verdict.kept or kind_of(verdict.parent, verdict.child) == "incremental":
        return marked
    return f"{marked} (its parent is {naming.name(parent_in_band(verdict.child) or ())})"
