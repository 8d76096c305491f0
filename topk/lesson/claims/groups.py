"""The list of claims: first what matters to an implementer, then the rest, folded away."""

import re
from collections.abc import Mapping

from topk.pagekit.statements import BADGES, Group, verdict_row
from topk.paper.checks import Claim
from topk.paper.claims import CLAIMS
from topk.paper.claims.reports import ClaimReport

# What each of these means for a program.
ADVICE = {
    "any-reals": "Negative numbers need a repair, or the order is wrong.",
    "ties": "Take parents first, or a subset can come twice.",
    "algorithm-2-time": "Copying bits is slow: use the pointers of §3.9.",
    "four-pointers": "The paper leaves its updates to the reader.",
}
LEADING = {"The main result": ("main",), "What matters if you implement the paper": (*ADVICE,)}
MINOR = {
    "Details of pruning that change no answer": ("pruning", "max-heap"),
    "One unstated condition, in tests that no algorithm uses": (
        "incremental-test",
        "mandatory-incremental-test",
    ),
    "Side remarks that no algorithm relies on": ("small-k", "one-child"),
    "Edge cases that the paper takes for granted": ("any-k", "eppstein-counts"),
    "A misprinted digit": ("proof-strings",),
}
# All other claims hold. They go under the first section that they cite.
SECTIONS = {
    "§1.2": "Earlier work",
    "§1.3": "Time and heap size",
    "§3.1": "The two kinds of shift",
    "§3.2": "One band at a time",
    "§3.3": "Joining the bands",
    "§3.4": "Algorithm 1",
    "§3.5": "The mandatory incremental stage",
    "§3.6": "The modified mandatory stage",
    "§3.7": "The final tree",
    "§3.8": "Algorithm 2",
}


def grouped(reports: Mapping[str, ClaimReport], *, fold: bool) -> list[Group]:
    """The rows of these reports. With `fold`, only the leading groups are open."""
    groups = []
    for title, names in _names_by_title().items():
        rows = []
        for report in (reports[name] for name in names if name in reports):
            claim, badge = report.claim, BADGES[report.standing]
            row = verdict_row(claim.name, badge, claim.text, claim.where, report.as_printed.cases)
            rows.append(row._replace(caption=ADVICE.get(claim.name, row.caption)))
        if rows:
            groups.append(Group(title, rows, folded=fold and title not in LEADING))
    return groups


def _names_by_title() -> dict[str, tuple[str, ...]]:
    titled = {**LEADING, **MINOR}
    placed = {name for names in titled.values() for name in names}
    others = [claim for claim in CLAIMS.values() if claim.name not in placed]
    for section, title in SECTIONS.items():
        names = tuple(claim.name for claim in others if _first_section(claim) == section)
        titled[f"What holds in {section}: {title}"] = names
    return titled


def _first_section(claim: Claim) -> str:
    cited: list[str] = re.findall(r"§\d\.\d", claim.where)
    return cited[0]
