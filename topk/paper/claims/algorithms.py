"""Claims about what the algorithms report, and about how they make children."""

from collections import Counter
from collections.abc import Callable, Iterator
from types import ModuleType

from topk.model import on_demand, pointers, repair
from topk.model.heap import TIE_BREAKS, Node
from topk.model.stages import STAGES
from topk.model.subsets import Numbers, Subset, one_based, to_bits, total
from topk.paper.checks import Amendment, Check, Claim, Counterexample, Result
from topk.paper.claims.runs import (
    DISTINCT,
    NON_NEGATIVE,
    POSITIVE,
    SIGNED,
    WITH_TIES,
    WITH_ZEROS,
    AlgorithmRun,
    Lists,
    Values,
    each_list,
    true_sums,
    written,
)
from topk.paper.graphs import Dag, each_node


def _on_demand(values: Values) -> Iterator[Result]:
    for algorithm in ("algorithm-2", "pointers"):
        for ties in TIE_BREAKS:
            yield AlgorithmRun.to_the_end(algorithm, values, ties=ties).fault()


def _one_algorithm(algorithm: str, lists: Lists, **how: str) -> Check:
    return each_list(
        lists, lambda values: [AlgorithmRun.to_the_end(algorithm, values, **how).fault()]
    )


def _each_size(values: Values) -> Iterator[Result]:
    for size in range(1, len(values) + 1):
        yield AlgorithmRun.to_the_end("local", values, size=size, stage="mandatory-static").fault()


def _algorithm_1(lists: Lists, *orders: str) -> Check:
    def test(values: Values) -> Iterator[Result]:
        for name in (name for name, stage in STAGES.items() if stage.connected):
            for ties in orders:
                yield AlgorithmRun.to_the_end("algorithm-1", values, stage=name, ties=ties).fault()

    taking = " or ".join(ties.replace("-", " ") for ties in orders)
    return each_list(
        lists, test, f"at each stage that joins the bands, with equal sums taken {taking}"
    )


def _with_negatives_repaired(values: Values) -> Iterator[Result]:
    trial = AlgorithmRun.to_the_end("pointers", values)
    yield trial.fault(
        Node(sum(values[i] for i in indices), tuple(i + 1 for i in indices))
        for indices in repair.repaired(values)
    )


def _all_singletons(values: Values) -> Iterator[Result]:
    for k in range(1, len(values)):
        if true_sums(values)[:k] == values[:k]:
            yield None
            continue
        trial = AlgorithmRun("algorithm-2", values, k)
        reported = [node.subset for node in trial.run()]
        text = (
            f"With {written(values)} and k = {k}, the best sums are "
            f"{written(true_sums(values)[:k])}. Single numbers give only {written(values[:k])}."
        )
        yield Counterexample(text, trial.scene(reported, "current"), trial.link(k))


def _k_smallest_suffice(values: Values) -> Iterator[Result]:
    for k in range(1, len(values)):
        yield AlgorithmRun("algorithm-2", values, k).fault(
            AlgorithmRun("algorithm-2", values[:k], k).run()
        )


def _heap_lasts(covers: str, largest_k: Callable[[int], int]) -> Check:
    def cases(n: int) -> Iterator[Result]:
        trial = AlgorithmRun("algorithm-2", tuple(range(1, n + 1)), largest_k(n))
        reported = [node.subset for node in trial.run()]
        scene, link = trial.scene(reported, "reported"), trial.link(len(reported))
        for k in range(1, trial.k + 1):
            text = f"With n = {n} and k = {k}, round {len(reported) + 1} finds the heap empty."
            yield None if k <= len(reported) else Counterexample(text, scene, link)

    return Check(covers, cases)


def _stops_when_empty(values: Values) -> Iterator[Result]:
    yield AlgorithmRun("algorithm-2", values, 2 ** len(values)).fault()


def _bit_node(subset: Subset, r: Numbers) -> on_demand.BitNode:
    bits = to_bits(subset, len(r) - 1)
    return on_demand.BitNode(total(subset, r), bits, len(subset), *pointers.pointers_of(subset)[:3])


def _pointer_node(subset: Subset, r: Numbers) -> pointers.PointerNode:
    p1, p2, p3, p4 = pointers.pointers_of(subset)
    tail: pointers.Tail = None
    for position in reversed(subset[p2 + 1 :]):
        tail = (position, tail)
    return pointers.PointerNode(total(subset, r), len(subset), p1, p2, p3, p4, tail)


def _rules_make_the_children(
    node_for: Callable[[Subset, Numbers], object], module: ModuleType
) -> Check:
    """The `RULES` of a module of `topk.model` give the final tree's children, field by field."""

    def test(dag: Dag, subset: Subset) -> Result:
        # Powers of two give each subset its own sum, so a wrong sum cannot pass.
        r = one_based(2**i for i in range(dag.n))
        made = [rule(node_for(subset, r), r) for rule in module.RULES]
        children = dag.children(subset)
        if Counter(filter(None, made)) == Counter(node_for(child, r) for child in children):
            return None
        text = "gets a wrong child, sum or pointer from the rules"
        return dag.blame(text, subset, ((subset, child) for child in children))

    return each_node(test, "final")


EXAMPLE_RUN = AlgorithmRun("pointers", (3, 7, 12, 14), k=7)  # drawn beside the main result
MAIN_RESULT = Claim(
    "main",
    "§1.3, §3.8 and §3.9",
    "Walking the final tree, without building it, reports the subsets of non-negative numbers in "
    "order of sum, each once.",
    each_list(
        NON_NEGATIVE, _on_demand, "run with and without bit strings under three orders of ties"
    ),
    remark="The paper states it for any real numbers. Negative ones are judged under §1.1.",
)

CLAIMS = (
    MAIN_RESULT,
    Claim(
        "any-reals",
        "§1.1",
        "The numbers may be any reals.",
        _one_algorithm("algorithm-2", SIGNED),
        condition=Amendment("No number is negative.", _one_algorithm("algorithm-2", NON_NEGATIVE)),
        repair=Amendment(
            "Start from the subset of all the negative numbers, which has the smallest sum. "
            "Leaving out −4 raises the sum by 4, just as adding 4 would. So rank the changes by "
            "the numbers’ absolute values, and skip the empty subset.",
            each_list(SIGNED, _with_negatives_repaired),
        ),
        remark="An incremental edge adds the smallest number. If that is negative, the child "
        "has a smaller sum than its parent, which has already been reported.",
    ),
    Claim(
        "ties",
        "§1.1 and §3.4",
        "Algorithm 1 may break ties between equal sums in any way.",
        _algorithm_1(POSITIVE, "oldest-first", "newest-first"),
        condition=Amendment(
            "The numbers are positive and all different.", _algorithm_1(DISTINCT, "newest-first")
        ),
        repair=Amendment(
            "Order equal sums by size, then by positions. Every parent then leaves first.",
            _algorithm_1(WITH_TIES, "parents-first"),
        ),
        same_flaw=Amendment(
            "A zero also lets a child tie with its parent.",
            _algorithm_1(WITH_ZEROS, "oldest-first"),
        ),
        remark="§1.1 allows any order among equal sums, and §3.4 relies on a node leaving the heap "
        "after all its parents. T, the set that catches duplicates, forgets a node once it is "
        "reported, so a parent with the same sum that leaves later puts it back. The final tree "
        "is not affected: no node in it has a second parent.",
    ),
    Claim(
        "any-k",
        "§1.1, and Algorithms 1 and 2",
        "Any positive k may be asked for.",
        _heap_lasts("every k up to 2ⁿ", lambda n: 2**n),
        condition=Amendment(
            "k is at most 2ⁿ − 1, the number of subsets.",
            _heap_lasts("every such k", lambda n: 2**n - 1),
        ),
        repair=Amendment("Stop when the heap is empty.", each_list(DISTINCT, _stops_when_empty)),
        remark="The paper asks for the k best subsets, and surely takes it for granted that there "
        "are that many. A program has to check.",
    ),
    Claim(
        "small-k",
        "§1.1",
        "For k below n, the answer is just the k smallest numbers, one to a subset.",
        each_list(DISTINCT, _all_singletons, "with every k below n"),
        repair=Amendment(
            "Run the algorithm on the k smallest numbers alone: the others cannot matter.",
            each_list(NON_NEGATIVE, _k_smallest_suffice, "with every k below n"),
        ),
        remark="Two small numbers together can cost less than a third. The paper says this in "
        "passing, to explain why it leaves out the time to sort. No algorithm relies on it.",
    ),
    Claim(
        "eppstein",
        "§1.2",
        "Eppstein’s earlier method also reports every subset once and in order.",
        _one_algorithm("eppstein", NON_NEGATIVE),
    ),
    Claim(
        "local",
        "§3.2",
        "A heap over the band Gᵢ reports the subsets of size i in order, whatever the signs.",
        each_list(SIGNED, _each_size, "with every size"),
    ),
    Claim(
        "three-pointers",
        "§3.8, first lemma",
        "Three pointers give a node’s children and their sums in a fixed number of changes.",
        _rules_make_the_children(_bit_node, on_demand),
        remark="The check applies Algorithm 2’s three rules, which have no loops, and compares "
        "every field of every child with the definitions. Like the lemma, it leaves out the cost "
        "of copying the parent’s bits.",
    ),
    Claim(
        "four-pointers",
        "§3.9",
        "A fourth pointer makes the bit string unnecessary.",
        _rules_make_the_children(_pointer_node, pointers),
        remark="The paper does not say how that pointer changes from parent to child. The "
        "updates checked here are ours.",
    ),
)
