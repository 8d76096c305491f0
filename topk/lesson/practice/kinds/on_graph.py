"""Questions that are answered by picking nodes of a graph."""

from functools import cache
from random import Random

from topk.lesson.practice.question import Answer, Graph, Link, PickNodes, Question
from topk.model.edges import kind_of, stage_edges
from topk.model.heap import Heap
from topk.model.pointers import PointerNode, pointers
from topk.model.reasons import judge, judge_children, judge_parents
from topk.model.stages import STAGES, Stage
from topk.model.subsets import Subset, all_subsets, from_bits, to_bits
from topk.support.text import counted, listed

# Named one by one, so that a new stage changes no set's questions.
_STAGES = (
    "static",
    "mandatory-static",
    "incremental",
    "mandatory-incremental",
    "modified-mandatory",
    "final",
)


def next_extraction(random: Random) -> Question:
    """Level 1 has four numbers, and level 2 has five."""
    n = random.choice([4, 5])
    numbers = tuple(sorted(random.sample(range(1, 13), n)))  # small, so that sums often tie
    done = random.randint(3, 3 * n - 2)
    heap: Heap[PointerNode] = Heap()
    reported = tuple(to_bits(node.subset, n) for node in pointers(numbers, done, heap=heap))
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
        prompt=f"The numbers are {listed(list(map(str, numbers)))}. So far, {done} subsets have "
        "been reported. Which is extracted next?",
        picture=Graph(n, stage_edges(n, STAGES["final"]), reported=reported),
        form=PickNodes(_every_node(n)),
        right=best,
        mistakes=mistakes,
        hint=lambda answer: (
            f"{mistakes(answer)[0]} Compare the sums of the unreported children of reported nodes."
        ),
        solution=f"The heap holds the unreported children of reported nodes: {contents}. "
        f"The smallest sum goes next: {' or '.join(best)}.",
        chapter=2,
        gist=(numbers, done),
        level=1 if n == 4 else 2,
        secret=("after", reported),
        link=walk_link(numbers, done + 1),
    )


def children(random: Random) -> Question:
    """Level 2 is the final tree, and level 1 any earlier stage."""
    n, stage = random.choice([4, 5]), STAGES[random.choice(_STAGES)]
    node = random.choice(_with_a_shift(stage, n))
    bits = to_bits(node, n)
    right = tuple(to_bits(child, n) for child, _ in stage.children(node, n))

    def mistake(other: str) -> str:
        verdict = f"You missed {other}." if other in right else f"{other} is not a child."
        return f"{verdict} {judge(stage, node, from_bits(other), n).reason}"

    def hint(answer: Answer) -> str:
        missed, extra = len(set(right) - set(answer)), len(set(answer) - set(right))
        faults = [f"left out {counted(missed, 'node')}"] if missed else []
        if extra:
            faults.append(f"chose {counted(extra, 'node')} that {bits} does not lead to")
        rules = [f"*{rule.kind.capitalize()} edges.* {rule.by_eye}" for rule in stage.rules]
        return "\n\n".join([f"You {listed(faults)}.", *rules])

    return Question(
        prompt=f"At the {stage.title.lower()} stage, which are the children of {bits}? "
        "Choose all of them, or none if it has none.",
        picture=Graph(n, subject=bits),
        form=PickNodes(tuple(other for other in _every_node(n) if other != bits), several=True),
        right=right,
        mistakes=lambda answer: [*map(mistake, sorted(set(answer) ^ set(right), reverse=True))],
        hint=hint,
        solution=f"{bits} leads to {listed(right) if right else 'no node'} at this stage.",
        chapter=4 if stage.connected else 3,
        gist=(bits, frozenset(right)),
        level=2 if stage.name == "final" else 1,
        secret=("edges at", node),
        link=Link("shifts", {"n": n, "stage": stage.name, "node": bits}),
    )


@cache
def _with_a_shift(stage: Stage, n: int) -> list[Subset]:
    return [subset for subset in all_subsets(n) if judge_children(stage, subset, n)]


def parent_that_stays(random: Random) -> Question:
    """Level 1 is the mandatory static stage, and level 2 any later one."""
    while True:
        n, stage = random.choice([4, 5]), STAGES[random.choice(_STAGES)]
        node, rule = random.choice(list(all_subsets(n))), random.choice(stage.rules)
        verdicts = judge_parents(stage, node, n)
        rivals = [verdict for verdict in verdicts if kind_of(verdict.parent, node) == rule.kind]
        winners = [verdict for verdict in rivals if verdict.kept]
        if len(rivals) > 1 and len(winners) == 1:
            break
    bits, winner = to_bits(node, n), to_bits(winners[0].parent, n)
    choices = tuple(sorted((to_bits(verdict.parent, n) for verdict in rivals), reverse=True))

    def mistakes(answer: Answer) -> list[str]:
        verdict = judge(stage, from_bits(answer[0]), node, n)
        return [] if verdict.kept else [f"{answer[0]} loses its edge. {verdict.reason}"]

    return Question(
        prompt=f"{bits} could have {len(rivals)} {rule.kind} parents. Which of them keeps its edge "
        f"at the {stage.title.lower()} stage?",
        picture=Graph(n, tuple((verdict.parent, node) for verdict in rivals), subject=bits),
        form=PickNodes(choices),
        right=(winner,),
        mistakes=mistakes,
        hint=lambda answer: f"{answer[0]} loses its edge. {rule.by_eye}",
        solution=f"{winner} keeps it. {winners[0].reason}",
        chapter=3 if rule.kind == "static" else 4,
        gist=(bits, choices, winner),
        level=2 if stage.connected else 1,
        secret=("edge", winners[0].parent, node),
        link=Link("shifts", {"n": n, "stage": stage.name, "node": bits}),
    )


def walk_link(numbers: tuple[int, ...], extraction: int) -> Link:
    """The four-pointer walk, paused at one extraction."""
    values = ",".join(map(str, numbers))
    view = {"values": values, "k": extraction, "algorithm": "pointers", "extraction": extraction}
    return Link("walk", view)


def _every_node(n: int) -> tuple[str, ...]:
    return tuple(to_bits(subset, n) for subset in all_subsets(n))
