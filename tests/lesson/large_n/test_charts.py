from decimal import Decimal

from tests.brute_force import sorted_sums
from topk import top_k
from topk.lesson.large_n.charts import heap_chart, size_chart, sum_chart


def test_a_small_ranking_is_drawn_whole():
    best = top_k([3, 7, 12, 14], 15)
    profile = best.profile(600)
    sums = sum_chart(profile, 4)
    assert list(sums["data"][0]["y"]) == sorted_sums([3, 7, 12, 14])
    assert (sums["layout"]["title"]["text"], sums["layout"]["shapes"][0]["x0"]) == (
        "Sums: 3 to 36",
        4,
    )
    assert size_chart(profile, 4)["layout"]["title"]["text"] == "Sizes: 1 to 4"
    assert max(heap_chart(profile, 4, best.peak)["data"][0]["y"]) == 2


def test_a_thinned_chart_keeps_its_ends_and_admits_to_sampling():
    chart = size_chart(top_k(range(1, 30), 5000).profile(50), 1)
    assert (len(chart["data"][0]["x"]), chart["data"][0]["x"][0], chart["data"][0]["x"][-1]) == (
        50,
        1,
        5000,
    )
    assert chart["layout"]["title"]["text"].startswith("Sizes seen")


def test_small_changes_in_huge_sums_stay_visible():
    chart = sum_chart(top_k([10**30, 1, 2], 4, largest=True).profile(), 1)
    assert (chart["layout"]["title"]["text"], chart["data"][0]["y"]) == (
        "Sums fall by 3",
        [0, -1, -2, -3],
    )


def test_money_keeps_its_places_in_a_title():
    chart = sum_chart(top_k([Decimal("10.5"), Decimal("3.25")], 2).profile(), 1, is_money=True)
    assert chart["layout"]["title"]["text"] == "Sums: 3.25 to 10.50"


def test_sums_past_the_floats_are_left_out_of_the_line():
    assert sum_chart(top_k([10**400, 1, 2], 4).profile(), 1)["data"][0]["y"] == [1, 2, 3, None]
