"""The paper's claims, each with a check that tries it on every small case."""

from topk.paper import structure
from topk.paper.claims import algorithms, examples, growth, heaps, table_2

CLAIMS = {
    claim.name: claim
    for module in (algorithms, structure, examples, heaps, growth, table_2)
    for claim in module.CLAIMS
}
