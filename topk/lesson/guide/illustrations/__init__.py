"""The guide's figures, by the names that the chapters use. One module serves each chapter."""

from collections.abc import Callable

from topk.lesson.guide.illustrations import (
    baskets,
    cost,
    further,
    heap,
    joining,
    leaves,
    noisy_message,
    pair_sums,
    parents,
    pointers,
)
from topk.pagekit.interactive.frames import FigureData
from topk.support.caching import computed_once

FIGURES: dict[str, Callable[[], FigureData]] = {
    "baskets": baskets.baskets,
    "doubling": baskets.doubling,
    "noisy-message": noisy_message.noisy_message,
    "bits": baskets.bits,
    "walk": heap.walk,
    "climb": heap.climb,
    "break-it": heap.break_it,
    "move-right": parents.move_right,
    "many-parents": parents.many_parents,
    "parent-rule": parents.parent_rule,
    "two-children": parents.two_children,
    "one-way-in": joining.one_way_in,
    "add-one": joining.add_one,
    "stages": joining.stages,
    "payoff": pointers.payoff,
    "pointers": pointers.three_pointers,
    "fourth-pointer": pointers.fourth_pointer,
    "tails": pointers.tails,
    "updates": pointers.updates,
    "entries": cost.entries,
    "cost": cost.cost,
    "sizes": cost.sizes,
    "eppstein-rule": leaves.eppstein_rule,
    "two-trees": leaves.two_trees,
    "heap-growth": leaves.heap_growth,
    "negatives": further.negatives,
    "largest": further.largest,
    "scores": further.scores,
    "budget": further.budget,
    "pairs-either": pair_sums.pairs_either,
    "pairs-tree": pair_sums.pairs_tree,
}


@computed_once
def figure_data(name: str) -> FigureData:
    return FIGURES[name]()
