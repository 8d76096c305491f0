from hypothesis import given
from hypothesis import strategies as st

from tests.brute_force import sorted_sums
from topk.lesson.start.result import find_best


@given(st.lists(st.integers(-9, 9), min_size=1, max_size=6), st.integers(1, 10))
def test_the_table_is_the_brute_force_list_and_the_tree_agrees(values, k):
    reports, figure = find_best(values, None, k)
    assert [report.sum for report in reports] == sorted_sums(values)[:k]
    labels = {node["id"]: node["label"] for node in figure["shared"]["tree"]["nodes"]}
    for bits, rank in figure["parts"][0]["tags"].items():
        assert labels[bits].endswith(f"= {reports[int(rank) - 1].sum}".replace("-", "−"))
