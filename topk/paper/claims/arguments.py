"""Why each claim that holds is true for every n. A check can only try small cases."""

from typing import NamedTuple


class Argument(NamedTuple):
    text: str
    chapter: int | None = None  # of the guide, where it is explained with pictures


def _reachable(why_the_edge_stays: str) -> Argument:
    return Argument(
        "Within a band, every node can be reached from the band’s root. One of those nodes is "
        "011…100…0, and turning its first 0 into a 1 gives the root of the next band. This stage "
        f"keeps that edge, because {why_the_edge_stays}, so each band leads on to the next.",
        4,
    )


def _deducible(incremental_rule: str) -> Argument:
    return Argument(
        "A static child comes from moving one of two 1s a place right, onto a 0: the first 1 that "
        f"follows a 0, or the last 1 of the leading run. {incremental_rule} Neither rule looks at "
        "anything but the node’s own bits.",
        4,
    )


ARGUMENTS = {
    "main": Argument(
        "Every subset is in the tree once, and no child costs less than its parent. Take any "
        "subset not yet reported, and climb from parent to parent for as long as they are not "
        "reported either: the node where you stop is in the heap, and costs no more. So the heap’s "
        "smallest is the smallest of all that are left, even those never created.",
        2,
    ),
    "eppstein": Argument(
        "Every subset but 10…0 has one parent in his tree: drop the last 1 if another 1 stands "
        "just before it, and otherwise move it one place left. A child adds a number or trades "
        "one for the next larger, so it costs no less. A heap reports any such tree in order.",
        7,
    ),
    "worked-examples": Argument(
        "Each static example moves one 1 a place right, onto a 0, and the incremental one turns a "
        "0 into a 1. In the mandatory ones, the 1 that moved is now the first that follows a 0. "
        "That is not so in the pair that the paper rules out, 01110000 and 01101000.",
        3,
    ),
    "local": Argument(
        "A static shift trades a number for the next larger one, which cannot lower the sum even "
        "if both are negative. The band is a tree of such shifts that holds each subset of its "
        "size once. So whatever is not yet reported costs at least as much as a node in the heap.",
        3,
    ),
    "local-trees": Argument(
        "To get a node’s parent, find the first 1 that follows a 0. Move that 1 one place left. "
        "Only the band’s root, 11…100…0, has no such 1, so every other node has exactly one "
        "parent. Each move lowers the total of the positions, so every climb ends, and it can end "
        "only at the root.",
        3,
    ),
    "two-wordings": Argument(
        "Take two subsets of one size, and the first position that only one of them has. That one "
        "has a 1 where the other has a 0, so its bit string is the larger. Its list has this "
        "position where the other has a later one, so its list is the smaller: the two orders are "
        "exact opposites."
    ),
    "incremental-children": Argument(
        "An incremental shift turns one 0 into a 1 and changes nothing else. Any 0 may be the "
        "one, and different 0s give different children.",
        4,
    ),
    "order": Argument(
        "The numbers are sorted, so a static shift trades one for a number at least as large. An "
        "incremental shift adds a number, which is not negative. Every edge of every stage is one "
        "of the two.",
        2,
    ),
    "two-static": Argument(
        "A child keeps its edge only if the 1 that has just moved is its first 1 that follows a "
        "0. So, in the parent, no earlier 1 may follow a 0. That leaves two 1s that can move: the "
        "last of the leading run, and the first that follows a 0.",
        3,
    ),
    "incremental-degree": Argument(
        "A node of size s has n − s 0s, and one incremental child for each. Its static edges are "
        "the mandatory ones, of which there are at most two.",
        4,
    ),
    "many-parents": Argument(
        "Take away any one member of a subset, and what is left is an incremental parent of it, "
        "unless it is empty. So every node of size 2 or more has at least as many parents as 1s.",
        4,
    ),
    "capped-heap": Argument(
        "Suppose that m more reports are wanted and the heap holds more than m nodes. Its largest "
        "then has at least m others that cost no more, and its descendants cost no less than it "
        "does. So the remaining reports can do without any of them."
    ),
    "algorithm-1-space": Argument(
        "No more than k reports are wanted, so the heap can drop its largest node whenever it "
        "would exceed k. T lists only what is in the heap. That makes at most 2k nodes of n bits "
        "each.",
        6,
    ),
    "algorithm-1-time": Argument(
        "Each of the k rounds looks at no more than n + 1 children. A child takes a fixed number "
        "of operations on the heap and on T. Both hold at most k nodes, so each operation costs "
        "O(log k).",
        6,
    ),
    "mandatory-incremental-reachable": _reachable("the new 1 lands left of all the others"),
    "mandatory-incremental-parents": Argument(
        "Every node but a band’s root has one static parent. Every node outside G₁ has one "
        "incremental parent, found by dropping its first 1. Adding these up gives none, one or "
        "two, as stated.",
        4,
    ),
    "mandatory-incremental-deducible": _deducible(
        "An incremental child comes from turning any 0 before the first 1 into a 1."
    ),
    "mandatory-incremental-children": Argument(
        "Of a subset’s incremental parents, the paper keeps the one with the largest list of "
        "positions, which is the one that lacks the first 1. So an edge stays exactly when the "
        "new 1 lands left of all the others. Each 0 before the first 1 is such a place.",
        4,
    ),
    "only-drops": Argument(
        "The static edges stay the same. Each new definition starts from the incremental edges of "
        "the stage before, and adds a requirement: the new 1 lands left of all the others, then "
        "on position 1, and at last it must make a band’s root.",
        4,
    ),
    "bottom-nodes": Argument(
        "The bottom node of Gᵢ is 00…011…1, so all its n − i 0s come before its first 1. A new 1 "
        "in any of those places lands left of all the others, which is what this stage asks.",
        4,
    ),
    "modified-mandatory-reachable": _reachable("the new 1 lands on position 1"),
    "modified-mandatory-degree": Argument(
        "A node that starts with 1 cannot gain position 1, so it has only its static children, "
        "two at most. A node that starts with 0 has one incremental child. But it has no leading "
        "run, so only its first 1 can move, which gives one static child at most.",
        4,
    ),
    "modified-mandatory-parents": Argument(
        "Every node but a band’s root has one static parent. A node outside G₁ also has one "
        "incremental parent if it starts with 1, and none otherwise. A band’s root starts with 1, "
        "so outside G₁ it has just that parent.",
        4,
    ),
    "modified-mandatory-deducible": _deducible(
        "If the node starts with 0, turning that 0 into a 1 gives its one incremental child."
    ),
    "modified-mandatory-children": Argument(
        "A node that starts with 0 has a mandatory incremental child that gains position 1. No "
        "other child has position 1, so its list of positions is the smallest. The definition "
        "keeps that child alone.",
        4,
    ),
    "two-parents-example": Argument(
        "Dropping the first 1 of 1001 gives 0001, so that edge adds position 1 and is kept. "
        "Its first 1 that follows a 0 is at position 4. Moving that 1 one place left gives 1010, "
        "its static parent.",
        4,
    ),
    "final-reachable": _reachable("it leads to a band’s root"),
    "final-parents": Argument(
        "Each band is a tree, in which every node but the root has one static parent. The only "
        "incremental edges left lead to the bands’ roots. A root has one of them, from the node "
        "found by dropping its first 1.",
        4,
    ),
    "final-deducible": _deducible(
        "Only 011…100…0 has an incremental child, made by turning its first 0 into a 1."
    ),
    "two-children": Argument(
        "Only two 1s of a node can move: the last of its leading run, and the first that follows "
        "a 0. A node with an incremental child is 011…100…0, which has no leading run. So it has "
        "one static child at most, and no node has three children.",
        4,
    ),
    "bridges": Argument(
        "A node that leads to the next band is 011…100…0. It has no leading run, so only its "
        "first 1 could move. The next 1 is in the way, unless there is just one.",
        4,
    ),
    "three-pointers": Argument(
        "The two 1s that can move are at p1, the first 1 that follows a 0, and at p2, the end of "
        "the leading run. With p3, the last 1, three comparisons recognise 011…100…0, the only "
        "kind of node with an incremental child. A child differs in at most two bits, so its sum "
        "takes one addition and at most one subtraction.",
        5,
    ),
    "pruning-is-safe": Argument(
        "Algorithm 2 removes a node only when the heap holds more than the k − q still wanted, "
        "and it removes the largest. At least k − q others then cost no more than that node or "
        "any of its descendants. So the remaining reports can do without them."
    ),
    "entries": Argument(
        "Each of the k reported nodes was inserted, which makes at least k. The root is one "
        "insertion, and each of the first k − 1 reports adds at most two children, which makes at "
        "most 2k − 1.",
        6,
    ),
    "algorithm-2-space": Argument(
        "Each round removes one node and inserts at most two, so the heap never holds more than "
        "k + 1. A node is n bits and a few numbers. Nothing else is stored but the input.",
        6,
    ),
    "algorithm-2-subsets": Argument(
        "Each of the k rounds reads the n bits of one node, and copies them for at most two "
        "children. It also makes at most three operations on a heap of at most k + 1 nodes, at "
        "O(log k) each.",
        6,
    ),
    "four-pointers": Argument(
        "The rules read only one bit: the one after p1, the first 1 that follows a 0. If p4 is "
        "the next 1 after p1, that bit is 1 exactly when p4 = p1 + 1. And p4 is easy to keep: "
        "moving p1 leaves it alone, and moving the end of the leading run makes the old p1 the "
        "new p4.",
        5,
    ),
    "pointers-time": Argument(
        "A node is now a sum, a size and four pointers, so a child takes the same time to make "
        "whatever n is. Each of the k rounds makes at most two. It also makes at most three "
        "operations on a heap of at most k + 1 nodes, at O(log k) each.",
        6,
    ),
    "smaller-heap": Argument(
        "A heap grows at a node with two children and shrinks at a leaf, a node with none. All of "
        "Eppstein’s leaves hold the largest number, which cheap subsets seldom do, so his heap "
        "grows in nearly every round. The final tree has many cheap nodes with one child or none, "
        "such as the leaf 00110…0; how much that saves is measured, not proved.",
        7,
    ),
}
