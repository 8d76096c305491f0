"""The words, paths and files of the Large n page, without a browser."""

from decimal import Decimal

import pytest

from tests.brute_force import sorted_sums
from topk import top_k
from topk.engine.distributions import generate
from topk.io.write.writer import csv_chunks
from topk.lesson.large_n import csv_file
from topk.lesson.large_n.csv_file import FileTooLarge, build_csv, bytes_per_row
from topk.lesson.large_n.query import Query
from topk.lesson.large_n.wording import count_label, members, path_rows, share_built


@pytest.mark.parametrize(
    ("values", "options", "rank", "words"),
    [
        ([12, 3, 7], {}, 3, "3 + 7"),
        ([Decimal("8"), Decimal("2.25"), Decimal("2.5")], {}, 6, "8.00 + 2.50"),
        ([12, 3, 7], {"include_empty": True}, 1, "(nothing)"),
        (range(1, 99), {"size": 40}, 1, "the 40 smallest numbers"),
        (range(1, 99), {"size": 40, "largest": True}, 2, "the 39 largest numbers; with 58"),
        ([*range(-50, -10), -1, 2], {}, 4, "the 41 negative numbers; with 2; without -1"),
    ],
)
def test_members_in_words(values, options, rank, words):
    best = top_k(values, rank, **options)
    assert members(best.plan, best.positions(-1), values, None) == words


def test_share_of_the_graph():
    assert share_built(top_k([3, 7, 12, 14], 15)) == "100%"
    assert share_built(top_k([3, 7, 12, 14], 1, size=2)) == "33.3%"  # 2 nodes of 6
    assert share_built(top_k(range(100), 1)) == "1 in 10³⁰"  # 2 nodes of 1.3 × 10³⁰


def test_a_run_of_type_1_shifts_is_one_row_of_the_path():
    rows = path_rows(top_k(range(101, 111), 10).path(9), str)
    assert [(row["Depth"], row["Reached by"], row["Positions"]) for row in rows] == [
        ("0", "root", "1"),
        ("1", "static, by p₂", "2"),
        ("9", "static, by p₁, 8 times", "10"),
    ]


@pytest.mark.parametrize("content", ["subsets", "sums"])
@pytest.mark.parametrize("distribution", ["uniform", "floats", "mixed-signs"])
def test_the_stated_size_is_close_to_the_files(distribution, content):
    values = generate(distribution, 300, 1)
    query, best = Query(None, values, None, 1000, False, None, False), top_k(values, 1000)
    file = build_csv(query, best, content, 1000, lambda done: None)
    assert file.count(b"\n") == 1001
    assert 1000 * bytes_per_row(query, best, content, 1000) == pytest.approx(len(file), rel=0.1)


def test_a_large_file_holds_the_first_rows_as_the_plain_writer_makes_them():
    values = generate("uniform", 300, 1)
    query, best = Query(None, values, None, 150_000, False, None, False), top_k(values, 150_000)
    file = build_csv(query, best, "subsets", 110_000, lambda done: None)
    assert file.decode() == "".join(csv_chunks(top_k(values, 110_000), values, None))


@pytest.mark.parametrize(
    ("k", "budget", "label"),
    [
        (5, None, "Subsets ranked"),
        (20, None, "Subsets (all there are)"),
        (5, 14, "Subsets within budget"),
        (4, 14, "Subsets ranked"),
    ],
)
def test_the_count_says_what_it_counts(k, budget, label):
    assert count_label(top_k([3, 7, 12, 14], k, budget=budget), k, budget) == label


def test_the_first_sums_alone():
    values = [3, -7, 12, -1]
    query = Query(None, values, None, 15, False, None, False)
    file = build_csv(query, top_k(values, 15), "sums", 9, lambda done: None)
    assert file.decode().split() == ["sum", *map(str, sorted_sums(values)[:9])]


def test_a_file_that_outgrows_its_estimate_is_given_up(monkeypatch):
    monkeypatch.setattr(csv_file, "MAX_BYTES", 1000)
    query = Query(None, range(20), None, 1000, False, None, False)
    with pytest.raises(FileTooLarge):
        build_csv(query, top_k(range(20), 1000), "subsets", 1000, lambda done: None)
