import csv
import json

import pytest

from topk.draw.charts import chart_csv
from topk.lesson.sparsity import graph_charts as graphs
from topk.lesson.sparsity import run_charts as runs
from topk.model.dag import build_dag
from topk.model.stages import STAGES


def title(chart):
    return chart["layout"]["title"]["text"]


def rows(chart):
    return list(csv.reader(chart_csv(chart).splitlines()))[1:]


def test_titles_state_what_the_data_shows():
    assert f"{39 / 14:.1f} times" in title(graphs.edges_chart(4))
    assert f"from {39 / 15:.2f} to {14 / 15:.2f}" in title(graphs.edges_per_node_chart(4))
    assert "from 7 to 1" in title(graphs.degree_chart(7, parents=True))
    assert "from 7 to 2" in title(graphs.degree_chart(7, parents=False))
    assert "from 25 at the incremental stage to 0" in title(
        runs.work_chart(runs.WORK["duplicates"], 4, 15)
    )
    assert "Eppstein’s 1,001" in title(runs.heap_chart(1000, 1))
    assert "100% of Eppstein’s leaves and 83%" in title(runs.leaves_chart(5))


def test_counts_stay_exact_at_the_largest_n():
    chart = graphs.edges_chart(64)
    assert ["Final", "64", str(2**64 - 2)] in rows(chart)
    assert json.loads(json.dumps(chart))["data"][-1]["y"][-1] == pytest.approx(2**64)


@pytest.mark.parametrize("stage", STAGES)
def test_a_matrix_downloads_as_its_edges(stage):
    edges = [
        (parent, child, kind) for kind, child, parent in rows(graphs.matrix_chart(STAGES[stage], 5))
    ]
    assert sorted(edges) == sorted(build_dag(5, stage).edges(data="kind"))


def test_the_final_tree_is_charted_with_no_checks():
    assert "to 0 in the final tree" in title(runs.work_chart(runs.WORK["duplicate-checks"], 8, 200))


def test_lines_are_named_at_their_ends_and_the_titles_are_bold():
    chart = graphs.edges_per_node_chart(20)
    labels = {label["text"].replace("<br>", ""): label for label in chart["layout"]["annotations"]}
    assert {name: label["y"] for name, label in labels.items()} == {
        stage.title: pytest.approx(stage.edge_count(20) / (2**20 - 1)) for stage in STAGES.values()
    }
    bold = {name for name, label in labels.items() if label["font"]["weight"] > 400}
    assert bold == {"Incremental", "Final"}


def test_the_smallest_n_has_every_chart_and_its_data():
    charts = [
        graphs.edges_chart(2),
        graphs.edges_per_node_chart(2),
        graphs.degree_chart(2, parents=False),
        graphs.matrix_chart(STAGES["static"], 2),
        *(runs.work_chart(measure, 2, 1) for measure in runs.WORK.values()),
        runs.leaves_chart(2),
        runs.children_chart(1000, 1),
        runs.reach_chart(1000, 1),
        runs.share_chart(2, 1000),
        runs.touched_chart(2, 1000),
    ]
    assert all(map(rows, charts))
    assert "3 subsets makes 3 nodes" in title(charts[-1])
