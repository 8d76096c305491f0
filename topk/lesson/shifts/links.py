"""Where a stage leads: to its chapter of the guide, and to a walk on it."""

from collections.abc import Sequence

from topk.model.stages import Stage

EXTRACTIONS = 15


def chapter_of(stage: Stage) -> int:
    return 4 if stage.connected else 3


def walk_on(
    stage: Stage, n: int, size: int | None, sample: Sequence[int] = ()
) -> dict[str, object]:
    """Walk's link parameters for n numbers. With no `sample`, it uses the visitor's own."""
    link: dict[str, object] = {"values": ",".join(map(str, sample))} if sample else {}
    link["k"] = min(EXTRACTIONS, 2**n - 1)
    if stage.connected:
        return link | {"algorithm": "algorithm-1", "stage": stage.name}
    band = min(size or 2, n)  # G₂ is the first band in which a node has two static parents
    return link | {"algorithm": "local", "stage": stage.name, "size": band}
