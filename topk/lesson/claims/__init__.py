"""The paper's claims, each with a check that tries it on every small case."""

from topk.lesson.claims import algorithms, examples, growth, heaps, structure

CLAIMS = {
    claim.name: claim
    for module in (algorithms, structure, examples, heaps, growth)
    for claim in module.CLAIMS
}
