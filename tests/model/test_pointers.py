from tests import brute_force
from topk.model.pointers import pointers, pointers_of, tail_of
from topk.model.subsets import to_bits


def test_the_pointers_read_off_a_subset_are_those_that_the_algorithm_keeps():
    for node in pointers(range(1, 8)):
        read = pointers_of(node.subset)
        assert read == (node.p1, node.p2, node.p3, node.p4)
        assert read == brute_force.pointers_of(to_bits(node.subset, 7))
        assert tail_of(node.subset) == tuple(p for p in node.subset if 0 < node.p1 < p)
