"""Where a stage leads: to its chapter of the guide, and to a walk on it."""

from topk.io.read import NumberList
from topk.model.stages import STAGES, Stage
from topk.pagekit.numbers import SAMPLE

EXTRACTIONS = 15
FINAL = STAGES["final"]
_RUNNING_EXAMPLE = 5  # numbers; with four, the final tree hardly needs a heap


def chapter_of(stage: Stage) -> int:
    return 4 if stage.connected else 3


def walk_on(
    stage: Stage, n: int, size: int | None, shown: NumberList | None, own: NumberList | None
) -> dict[str, object]:
    """Walk's link parameters for a picture of n numbers, which its labels may have `shown`."""
    link: dict[str, object] = {}
    if shown and shown != own:
        link["values"] = ",".join(map(str, shown.values))
    elif own is None or len(own.values) != n:
        n = max(n, _RUNNING_EXAMPLE) if stage is FINAL else n
        link["values"] = ",".join(map(str, SAMPLE[:n]))
    link["k"] = min(EXTRACTIONS, 2**n - 1)
    if stage.connected:
        return link | {"algorithm": "algorithm-1", "stage": stage.name}
    band = min(size or 2, n)  # G₂ is the first band in which a node has two static parents
    return link | {"algorithm": "local", "stage": stage.name, "size": band}
