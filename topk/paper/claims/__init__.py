"""The paper's claims, each with a check that tries it on every small case."""

from collections.abc import Iterable, Iterator, Mapping

from topk.paper import structure
from topk.paper.checks import Claim
from topk.paper.claims import algorithms, examples, growth, heaps, table_2
from topk.paper.claims.sections import SECTIONS, section_of

# Names that links and programs may use, with the claim that each stands for.
OTHER_NAMES = {"zeros": "ties"}


class _ClaimsByName(Mapping[str, Claim]):
    """Lists each claim once, in the order of the sections, and finds it by any of its names."""

    def __init__(self, claims: Iterable[Claim]) -> None:
        in_order = sorted(claims, key=lambda claim: list(SECTIONS).index(section_of(claim)))
        self._claims = {claim.name: claim for claim in in_order}

    def __getitem__(self, name: str) -> Claim:
        return self._claims[OTHER_NAMES.get(name, name)]

    def __iter__(self) -> Iterator[str]:
        return iter(self._claims)

    def __len__(self) -> int:
        return len(self._claims)


CLAIMS = _ClaimsByName(
    claim
    for module in (algorithms, structure, examples, heaps, growth, table_2)
    for claim in module.CLAIMS
)
