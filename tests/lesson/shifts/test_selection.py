import networkx as nx
import pytest

import topk
from topk.draw.picture import draw_stage
from topk.lesson.shifts.selection import select
from topk.model.stages import STAGES


@pytest.mark.parametrize("stage", STAGES)
@pytest.mark.parametrize("size", [None, 3])
def test_a_selected_node_has_its_relatives_and_a_path_from_a_root(stage, size):
    graph = topk.build_dag(6, stage, size)
    picture = draw_stage(6, STAGES[stage], size, changes=True)
    for node in graph:
        selection = select(picture, node)
        assert sorted(selection.named) == sorted(nx.all_neighbors(graph, node))
        assert nx.is_path(graph, selection.path)
        assert (graph.in_degree[selection.path[0]], selection.path[-1]) == (0, node)
