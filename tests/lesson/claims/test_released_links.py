"""Every name that a released link may hold still finds its row. Add names; never remove one."""

from topk.lesson.claims.page import PAGE
from topk.lesson.figures import FIGURES

CLAIM_NAMES = """
main any-reals ties zeros any-k small-k eppstein local three-pointers four-pointers order
local-trees two-wordings incremental-test incremental-children two-static incremental-degree
many-parents mandatory-incremental-reachable mandatory-incremental-parents
mandatory-incremental-deducible mandatory-incremental-test mandatory-incremental-children
only-drops bottom-nodes modified-mandatory-reachable modified-mandatory-degree
modified-mandatory-parents modified-mandatory-deducible modified-mandatory-children
final-reachable final-parents final-deducible two-children bridges worked-examples
two-parents-example proof-strings capped-heap pruning max-heap pruning-is-safe entries
eppstein-counts one-child smaller-heap algorithm-1-space algorithm-1-time algorithm-2-space
algorithm-2-time algorithm-2-subsets pointers-time
"""
STATEMENT_NAMES = {
    1: """one-parent local-trees two-static""",
    2: """three-children incremental-test incremental-children incremental-degree many-parents""",
    3: """one-parent two-children two-parents mandatory-incremental-reachable
        mandatory-incremental-parents mandatory-incremental-deducible
        mandatory-incremental-test mandatory-incremental-children bottom-nodes""",
    4: """one-child two-parents modified-mandatory-reachable modified-mandatory-degree
        modified-mandatory-parents modified-mandatory-deducible
        modified-mandatory-children""",
    5: """into-roots final-reachable final-parents final-deducible two-children bridges""",
}


def test_released_claims_are_found():
    (claim,) = (each for each in PAGE.parameters if each.name == "claim")
    assert set(CLAIM_NAMES.split()) <= set(claim.options)


def test_released_statements_are_in_their_figures():
    for number, names in STATEMENT_NAMES.items():
        assert set(names.split()) <= {each.name for each in FIGURES[number].statements}
