from topk.engine.experiments.trials import EPPSTEIN, POINTERS, TUNED, Measurement, quoted_results
from topk.lesson.experiments.charts import figure_6, figure_7, figure_8, with_hint


def test_the_quoted_figures_show_the_papers_tables():
    vector, pointers = figure_6(quoted_results(), "", 1000)["data"]
    assert (vector["y"][0], vector["y"][-1], pointers["y"][0]) == (0.0069, 0.0364, 0.0020)
    assert not vector["error_y"]["visible"]
    vector, pointers = figure_7(quoted_results(), "", 100)["data"]
    assert (vector["x"][-1], pointers["x"][-1], pointers["y"][-1]) == (10**6, 10**7, 25.8228)
    assert [bars["y"][0] for bars in figure_8(quoted_results(), "", 1000, "peak")["data"]] == [
        1001,
        136,
    ]


def test_seeds_become_a_median_with_whiskers():
    results = {(POINTERS, 300, 1000): [Measurement(seconds) for seconds in (9, 1, 3)]}
    (line,) = figure_6(results, "", 1000)["data"]
    whiskers = line["error_y"]
    assert [line["x"], line["y"], whiskers["arrayminus"], whiskers["array"]] == [
        [300],
        [3],
        [2],
        [6],
    ]


def test_the_tuned_queue_is_a_line_apart_and_only_for_time():
    results = {(contender, 100, 1000): [Measurement(1, 2, 3)] for contender in (EPPSTEIN, TUNED)}
    assert [
        trace.get("type", "scatter") for trace in figure_8(results, "", 1000, "seconds")["data"]
    ] == [
        "bar",
        "scatter",
    ]
    assert [
        trace.get("type", "scatter") for trace in figure_8(results, "", 1000, "peak")["data"]
    ] == ["bar"]


def test_only_an_empty_chart_carries_the_hint():
    assert with_hint(figure_6({}, "", 1000), "Wait")["layout"]["annotations"][0]["text"] == "Wait"
    assert not with_hint(figure_6(quoted_results(), "", 1000), "Wait")["layout"].get("annotations")
