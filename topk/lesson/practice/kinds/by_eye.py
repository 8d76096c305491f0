"""Finding a node's parent in the final tree, at an n too large to draw."""

from random import Random

from topk.lesson.practice.panels import Strip
from topk.lesson.practice.question import Answer, Question, SetBits
from topk.model.by_eye import first_one_after_a_zero, parent_in_tree
from topk.model.shifts import incremental_parents, static_parents, static_shifts
from topk.model.subsets import Subset, from_bits, root, to_bits

N = 12
_NO_LEADING_RUN, _LEADING_RUN, _ROOT = 1, 2, 3  # the levels


def parent_by_eye(random: Random) -> Question:
    level = random.choice([_NO_LEADING_RUN, _LEADING_RUN, _ROOT])
    node = _random_node(random, level)
    parent = parent_in_tree(node)
    assert parent, "only 10…0 has no parent, and it is never drawn"
    bits, parent_bits = to_bits(node, N), to_bits(parent, N)
    changed = tuple(sorted(set(node) ^ set(parent)))

    def mistakes(answer: Answer) -> list[str]:
        given = from_bits(answer[0])
        return [] if given == parent else [_mistake(node, given)]

    return Question(
        prompt=f"With {N} numbers the final tree has {2**N - 1:,} nodes, too many to draw. "
        f"What is the parent of {bits}?",
        picture=(Strip("The node", bits),),
        form=SetBits(start=bits),
        right=(parent_bits,),
        mistakes=mistakes,
        hint=lambda answer: mistakes(answer)[0],
        solution=f"{_rule_for(node)} That gives {parent_bits}.",
        chapter=4 if level == _ROOT else 3,
        gist=bits,
        level=level,
        solved=(Strip("The node", bits), Strip("Its parent", parent_bits, ringed=changed)),
        secret=("edge", parent, node),
    )


def _random_node(random: Random, level: int) -> Subset:
    if level == _ROOT:
        return root(random.randint(3, N - 3))
    run = random.randint(1, 4) if level == _LEADING_RUN else 0
    rest = random.sample(range(run + 2, N + 1), random.randint(3, 4))
    return (*root(run), *sorted(rest))


def _rule_for(node: Subset) -> str:
    moving = first_one_after_a_zero(node)
    if moving is None:
        return "No 1 follows a 0, so this is a band’s root, and a band’s root drops its first 1."
    return f"The first 1 that follows a 0 is at position {moving}. Move it one place left."


def _mistake(node: Subset, given: Subset) -> str:
    """What the student did, told as nearly as the bits allow."""
    is_root = first_one_after_a_zero(node) is None
    if given in static_shifts(node, N):
        return "You moved a 1 to the right, which cannot lower the sum. A parent comes earlier."
    if given in static_parents(node):
        (moved,) = set(node) - set(given)
        return f"The 1 at position {moved} can move left, but it is not the first that follows a 0."
    if given in incremental_parents(node) and is_root:
        (dropped,) = set(node) - set(given)
        return f"This node does drop a 1, but not the one at position {dropped}."
    if is_root:
        return "No 1 of this node can move left, so its parent has exactly one 1 fewer."
    if len(given) != len(node):
        return (
            f"This node is no band’s root, so its parent is in the same band, with {len(node)} "
            f"numbers. Your answer has {len(given)}."
        )
    return "From a node to its parent, only a single 1 moves, and by only one place."
