"""Whether a walk's whole output is right, judged against the repaired algorithm."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.problems import Problem
from topk.model.pointers import pointers
from topk.model.repair import repaired
from topk.model.subsets import Subset


class ListErrors(NamedTuple):
    first_wrong_sum: tuple[int, Subset, Subset] | None  # the rank, its node, and a right one
    repeated: list[Subset]
    missed: list[Subset]


def errors_in(
    reported: list[Subset], walk: Walk, problem: Problem, *, cut: bool
) -> ListErrors | None:
    """None if the list is right. Any order among equal sums is; a `cut` list may be short."""
    total = problem.items.total
    wanted = len(reported) if cut else walk.k
    right = list(islice(filter(problem.reports, _in_order(walk, problem)), wanted))
    ranks = enumerate(zip(reported, right, strict=False), 1)
    wrong_sums = ((rank, a, b) for rank, (a, b) in ranks if total(a) != total(b))
    times = Counter(reported)

    # A subset is not missed if another with the same sum took its place.
    stand_ins = Counter(map(total, times.keys() - set(right)))
    missed = []
    for subset in (subset for subset in right if subset not in times):
        if stand_ins[total(subset)]:
            stand_ins[total(subset)] -= 1
        else:
            missed.append(subset)

    repeated = [subset for subset, count in times.items() if count > 1]
    errors = ListErrors(next(wrong_sums, None), repeated, missed)
    return errors if any(errors) else None


def _in_order(walk: Walk, problem: Problem) -> Iterator[Subset]:
    numbers = problem.items.numbers
    if walk.size:
        return (node.subset for node in pointers(numbers, size=walk.size))
    # `()` is reported only where it stands for a start set, and then it is the best.
    return chain([()], (tuple(index + 1 for index in subset) for subset in repaired(numbers)))
