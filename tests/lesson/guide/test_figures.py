"""The frames that Python computes, against brute force and known counts."""

import re
from math import prod

import pytest

import topk
from tests.brute_force import pointers_of, sorted_subsets
from topk.lesson.guide.figures import FIGURES, cost, figure_data
from topk.model.subsets import to_bits

RANKING = [(total, to_bits(subset, 5)) for total, subset in sorted_subsets([3, 7, 12, 14, 25])]


def frames(name):
    """Each frame's words and parts, by its key."""
    figure = figure_data(name)
    return {
        key: (plain(frame["say"]), [figure["parts"][index] for index in frame["parts"]])
        for key, frame in figure["frames"].items()
    }


def plain(html):
    return re.sub("<[^>]*>", "", html)


@pytest.mark.parametrize("name", FIGURES)
def test_every_setting_and_every_click_leads_to_a_frame_of_the_same_shape(name):
    controls = {control["name"]: control for control in figure_data(name)["controls"]}
    all_frames = frames(name)
    assert len(all_frames) == prod(len(control["options"]) for control in controls.values())
    assert "|".join(control["start"] for control in controls.values()) in all_frames
    assert len({tuple(part["type"] for part in parts) for _, parts in all_frames.values()}) == 1
    nodes = dict(controls["node"]["options"]) if "node" in controls else {}
    for say, parts in all_frames.values():
        assert not re.search(r"[{}*`]", say)
        for part in parts:
            for row in part["rows"] if part["type"] == "strips" else []:
                assert set(row.get("clicks", {}).values()) <= set(nodes)


def test_a_basket_gets_its_rank_and_a_budget_its_count():
    for rank, (total, bits) in enumerate(RANKING, 1):
        assert frames("baskets")[bits][0].endswith(f"{total}. It is number {rank} of 31.")
        assert f"budget: {rank} basket" in frames("budget")[str(total)][0]


def test_every_climb_falls_and_ends_in_the_heap():
    climbs = frames("climb")
    for rounds in range(17):
        for _, bits in RANKING[rounds:]:
            say, (graph,) = climbs[f"{rounds}|{bits}"]
            sums = [int(each) for each in re.findall(r"\d+", say.split(" in the heap")[0])]
            assert sums == sorted(sums, reverse=True)
            assert graph["states"][dict(RANKING)[sums[-1]]] == "heap"
            assert say.endswith(f"cheapest, {RANKING[rounds][0]}.")


def test_the_moves_marked_as_children_are_the_papers():
    graph = topk.build_dag(7, "mandatory-static")
    for bits, (_, (strips,)) in frames("two-children").items():
        marked = {row["bits"] for row in strips["rows"] if "✓" in row.get("note", "")}
        assert marked == set(graph.successors(bits))


def test_updates_show_the_final_trees_children_with_the_pointers_of_their_bits():
    graph = topk.build_dag(7, "final")
    for bits, (_, (strips,)) in frames("updates").items():
        rows = [row for row in strips["rows"] if "bits" in row]
        assert {row["bits"] for row in rows[1:]} == set(graph.successors(bits))
        assert all(plain(row["note"]) == str(pointers_of(row["bits"])) for row in rows)


def test_the_lit_cells_spell_the_chosen_subset():
    for bits, (_, (memory,)) in frames("tails").items():
        rows = memory["rows"]
        (node,) = [row for row in rows if row["chosen"]]
        positions, at, followed = [*range(1, node["p2"] + 1), node["p1"]], node["tail"], set()
        while at is not None:
            followed.add(at)
            positions.append(rows[at]["cell"]["position"])
            at = rows[at]["cell"]["next"]
        assert to_bits(tuple(positions), 7) == bits
        assert followed == {i for i, row in enumerate(rows) if row["cell"] and row["cell"]["lit"]}


def test_the_cost_of_each_stage():
    costs = [[row["text"] for row in bars["rows"]] for _, (_, bars) in frames("stages").values()]
    assert costs == [
        ["360", "1,548,062,076"],
        ["78", "4,166,083"],
        ["49", "1,240,772"],
        ["15", "255"],
    ]


def test_only_the_pointers_steps_stay_level_as_n_grows():
    small, large = cost.steps(15, 50), cost.steps(60, 50)
    growth = {name: large[name] / small[name] for name in small}
    assert growth["Four pointers"] < 1.3 < 2 < growth["Algorithm 2"] < growth["Algorithm 1"]


def test_the_heaps_peak_at_5_and_12():
    sizes = [[int(p["rows"][0]["text"]) for p in f[1::2]] for _, f in frames("two-trees").values()]
    assert [max(column) for column in zip(*sizes, strict=True)] == [5, 12]


def test_the_repair_lists_the_sums_in_order_and_the_print_does_not():
    right = ", ".join(str(total).replace("-", "−") for total, _ in sorted_subsets([-4, 3, 7]))
    assert f"The list is {right}." in frames("negatives")["repaired"][0]
    say, (graph,) = frames("negatives")["printed"]
    assert (right in say, graph["broken"]) == (False, ["010>110", "011>111"])


def test_the_verdicts_on_other_scores():
    ((_, (table,)),) = frames("verdicts").values()
    verdicts = {row[0]: [plain(cell).split()[1] for cell in row[1:]] for row in table["rows"]}
    assert verdicts == {
        **{score: ["in", "in", "in"] for score in ("Sum", "Product", "Maximum")},
        **{score: ["incremental", "in", "in"] for score in ("Mean", "Median", "Minimum")},
        "Range": ["static", "static", "in"],
    }
    for key, (say, (graph,)) in frames("scores").items():
        score, tree = key.split("|")
        verdict = verdicts[score.capitalize()][["final", "chained", "eppstein"].index(tree)]
        assert ("✓" in say) == (not graph["broken"]) == (verdict == "in")
