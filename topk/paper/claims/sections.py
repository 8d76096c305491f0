"""The paper's sections, by which the claims are grouped."""

import re

from topk.paper.checks import Claim

# In the order shown. The paper states its main results in §1.3.
SECTIONS = {
    "§1.3": "The main results",
    "§1.1": "The problem",
    "§1.2": "Earlier work",
    "§3.1": "The two kinds of shift",
    "§3.2": "One band at a time",
    "§3.3": "Joining the bands",
    "§3.4": "Algorithm 1",
    "§3.5": "The mandatory incremental stage",
    "§3.6": "The modified mandatory stage",
    "§3.7": "The final tree",
    "§3.8": "Algorithm 2",
    "§3.9": "Four pointers",
    "§4.1": "Analysis of the experiments",
}


def section_of(claim: Claim) -> str:
    """The first section that the claim cites."""
    cited: list[str] = re.findall(r"§\d\.\d", claim.where)
    return cited[0]
