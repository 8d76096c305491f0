"""The frames that Python computes, against brute force and known counts."""

import re
from itertools import pairwise
from math import prod

import pytest

import topk
from tests.brute_force import pointers_of, sorted_subsets
from topk.lesson.guide.illustrations import FIGURES, cost, figure_data, pair_sums
from topk.model.subsets import all_subsets, to_bits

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
    assert sum(bool(control["steps"]) for control in controls.values()) == 1
    assert all(set(c["steps"]) <= set(dict(c["options"])) for c in controls.values())
    nodes = dict(controls["node"]["options"]) if "node" in controls else {}
    for say, parts in all_frames.values():
        assert not re.search(r"\{\.|[*`]", say)
        for part in parts:
            for row in part["rows"] if part["type"] == "strips" else []:
                assert set(row.get("clicks", {}).values()) <= set(nodes)


def test_a_basket_gets_its_rank_and_a_budget_its_count():
    for rank, (total, bits) in enumerate(RANKING, 1):
        assert frames("baskets")[bits][0].endswith(f"{total}. It is number {rank} of 31.")
        assert f"budget: {rank} basket" in frames("budget")[str(total)][0]


def test_every_climb_falls_and_ends_in_the_heap():
    climbs = frames("climb")
    ranking = [(total, bits[:4]) for total, bits in RANKING if bits.endswith("0")]
    for rounds in range(15):
        for total, bits in ranking[rounds:]:
            say, (graph, proof) = climbs[f"{rounds}|{bits}"]
            ending, chain, _ = (plain(cell)[2:] for (cell,) in proof["rows"])
            sums = [int(each) for each in re.findall(r"\d+", chain)] or [total]
            assert (sums, sums[0]) == (sorted(sums, reverse=True), total)
            assert ending.endswith(f"ends at {sums[-1]}.")
            assert graph["states"][dict(ranking)[sums[-1]]] == "heap"
            assert say.endswith(f"cheapest, {ranking[rounds][0]}.") == (len(sums) > 1)


def test_the_first_repair_that_passes_is_the_likeliest_codeword():
    words = [to_bits(word, 7) for word in [(), *all_subsets(7)]]
    sums = [
        [sum(int(w[p - 1]) for p in range(1, 8) if p & bit) for bit in (1, 2, 4)] for w in words
    ]
    codewords = [
        word for word, each in zip(words, sums, strict=True) if not any(s % 2 for s in each)
    ]
    for say, (strips, table) in frames("noisy-message").values():
        received, sent = strips["rows"]
        sureness = list(map(int, received["marks"].values()))
        costs = {
            word: sum(s for s, a, b in zip(sureness, word, received["bits"], strict=True) if a != b)
            for word in codewords
        }
        *_, (_, _, total, found, _) = (row for row in table["rows"] if row[0])
        assert int(plain(total)) == costs[plain(found)] == min(costs.values())
        assert ("It is the message that was sent" in say) == (plain(found) == sent["bits"])


def test_the_tempting_rule_repeats_a_pair_and_the_right_one_lists_all_in_order():
    sums = sorted(a + b for a in pair_sums.A for b in pair_sums.B)
    say, _ = frames("pairs-tree")[str(len(sums))]
    assert say == f"Reported: {', '.join(map(str, sums))}."
    assert "Inserted again: (2, 2)" in frames("pairs-either")["3"][0]


def test_a_child_on_pointers_costs_the_same_at_every_size():
    for size, (_, (bars,)) in frames("payoff").items():
        assert [row["text"] for row in bars["rows"]] == [str(int(size) + 1), "9"]


def test_the_moves_marked_as_children_are_the_papers():
    graph = topk.build_dag(7, "mandatory-static")
    for bits, (_, (strips, _)) in frames("two-children").items():
        marked = {row["bits"] for row in strips["rows"] if "✓" in row.get("note", "")}
        assert marked == set(graph.successors(bits))


def test_updates_show_the_final_trees_children_with_the_pointers_of_their_bits():
    graph = topk.build_dag(7, "final")
    for bits, (_, (strips,)) in frames("updates").items():
        rows = [row for row in strips["rows"] if "bits" in row]
        assert {row["bits"] for row in rows[1:]} == set(graph.successors(bits))
        assert all(plain(row["note"]).startswith(str(pointers_of(row["bits"]))) for row in rows)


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
    rows = [row for _, (_, bars) in frames("stages").values() for row in bars["rows"]]
    rows.sort(key=lambda row: int(row["text"].replace(",", "")))
    assert all(a["share"] < b["share"] for a, b in pairwise(rows))


def test_only_the_pointers_steps_stay_level_as_n_grows():
    small, large = cost.steps(15, 50), cost.steps(60, 50)
    growth = {name: large[name] / small[name] for name in small}
    assert growth["Four pointers"] < 1.3 < 2 < growth["Algorithm 2"] < growth["Algorithm 1"]


def test_the_heaps_peak_at_5_and_12_and_hold_the_edges_across_the_line():
    def across(tree):
        line = tree["reported"]
        count = sum((node["parent"] or 0) < line for node in tree["nodes"][line:]) if line else 1
        assert tree["title"].endswith(f": {count} in the heap")
        assert [node["sum"] for node in tree["nodes"]] == [total for total, _ in RANKING]
        return count

    sizes = [map(across, parts[:2]) for _, parts in frames("two-trees").values()]
    assert [max(column) for column in zip(*sizes, strict=True)] == [5, 12]
    assert frames("two-trees")["0"][0].endswith("tree: 12 + 14 = 26. Eppstein’s tree: none.")


@pytest.mark.parametrize(
    ("broken", "failing", "output"),
    [
        ("Nothing broken", [], "3, 7, 10, 12, 15, 19, 22. That is right."),
        ("Unsorted", [2], "3, 12, 7, 15, 10, 19, 22. Too late: 7 and 10."),
        ("A negative", [2], "−4, 7, 3, 8, 12, 19, 15. Too late: 3 and 15."),
        ("A second parent", [3], "3, 7, 10, 12, 15, 15, 19, 19, 22, 22. Twice: 15, 19 and 22."),
        ("No parent", [1], "3, 7, 10, 12, 15. Never reported: 19 and 22."),
    ],
)
def test_each_break_fails_one_sentence_and_spoils_the_output(broken, failing, output):
    say, (_, table) = frames("break-it")[broken]
    assert say.strip().endswith(output)
    assert [at for at, (_, verdict) in enumerate(table["rows"], 1) if "✗" in verdict] == failing


def test_the_rows_marked_as_new_are_the_children_of_the_last_report():
    graph = topk.build_dag(5, "final")
    for rounds, (_, bits) in enumerate(RANKING[:-1], 1):
        _, (table,) = frames("entries")[str(rounds)]
        assert {plain(row[0]) for row in table["rows"] if row[-1]} == set(graph.successors(bits))


def test_complements_give_the_largest_sums():
    for rank, (total, _) in enumerate(reversed(RANKING), 1):
        assert frames("largest")[str(rank)][0].endswith(f" {total}.")


def test_the_repair_lists_the_sums_in_order_and_the_print_does_not():
    right = ", ".join(str(total).replace("-", "−") for total, _ in sorted_subsets([-4, 3, 7]))
    assert f"The list is {right}." in frames("negatives")["repaired"][0]
    say, (graph,) = frames("negatives")["printed"]
    assert (right in say, graph["broken"]) == (False, ["010>110", "011>111"])


def test_the_verdicts_on_other_scores():
    safe = {
        "final": "sum product maximum",
        "chained": "sum product maximum mean median minimum",
        "eppstein": "sum product maximum mean median minimum range",
    }
    for key, (say, (graph,)) in frames("scores").items():
        score, tree = key.split("|")
        assert ("✓" in say) == (not graph["broken"]) == (score in safe[tree].split())
