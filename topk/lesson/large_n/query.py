"""What the page is asked to rank, and what it keeps of the result."""

from collections.abc import Hashable
from decimal import Decimal
from typing import Any, NamedTuple

from topk.engine.results import Profile, Ranking
from topk.io.write.writer import Names


class Query(NamedTuple):
    source: Hashable  # equal for equal numbers
    values: Any
    names: Names
    k: int
    largest: bool
    size: int | None
    include_empty: bool
    budget: Decimal | None = None
    file: Hashable = None  # equal for one uploaded file, whatever is chosen from it

    @property
    def key(self) -> Hashable:
        return self.source, self.k, self.largest, self.size, self.include_empty, self.budget


class Answer(NamedTuple):
    best: Ranking
    profile: Profile
    seconds: float
