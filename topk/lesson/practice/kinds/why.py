"""Questions about reasons and costs. Their text is in assets/practice/why.toml."""

import tomllib
from functools import cache
from random import Random
from typing import Any

from topk.lesson.practice.panels import NumberRow, Panels, StoredNode, Strip
from topk.lesson.practice.question import Answer, Graph, Option, PickOption, Question
from topk.model.dag import eppstein_tree
from topk.model.edges import Edge, stage_edges
from topk.model.pointers import pointers
from topk.model.stages import STAGES
from topk.model.subsets import from_bits, to_bits
from topk.support.resources import ASSETS

RIGHT = "right"  # the name of each question's right option


@cache
def question_bank() -> dict[str, dict[str, Any]]:
    return tomllib.loads((ASSETS / "practice" / "why.toml").read_text(encoding="utf-8"))


def why(random: Random) -> Question:
    name = random.choice(list(question_bank()))
    entry = question_bank()[name]
    options = {key: Option(key, **option) for key, option in entry["options"].items()}

    def mistakes(answer: Answer) -> list[str]:
        return [] if answer == (RIGHT,) else [options[answer[0]].reply]

    return Question(
        prompt=entry["prompt"],
        picture=_graph(**entry["graph"]) if "graph" in entry else _panels(entry),
        form=PickOption(tuple(random.sample(list(options.values()), len(options)))),
        right=(RIGHT,),
        mistakes=mistakes,
        hint=lambda answer: mistakes(answer)[0],
        solution=options[RIGHT].reply,
        chapter=entry["chapter"],
        gist=name,
        level=entry["level"],
    )


def _graph(edges: str, numbers: list[int], subject: str | None = None, reported: int = 0) -> Graph:
    n = len(numbers)
    done = tuple(to_bits(node.subset, n) for node in pointers(numbers, reported))
    return Graph(n, _edges(edges, n), subject, done)


def _edges(name: str, n: int) -> tuple[Edge, ...]:
    if name == "eppstein":
        return tuple((from_bits(a), from_bits(b)) for a, b in eppstein_tree(n).edges)
    return stage_edges(n, STAGES[name])


def _panels(entry: dict[str, Any]) -> Panels:
    numbers = [NumberRow(tuple(entry["numbers"]))] if "numbers" in entry else []
    return (
        *numbers,
        *(Strip(caption, bits) for caption, bits in entry.get("bits", [])),
        *(Strip(caption, bits, with_pointers=True) for caption, bits in entry.get("pointers", [])),
        *(StoredNode(caption, from_bits(bits)) for caption, bits in entry.get("stored", [])),
    )
