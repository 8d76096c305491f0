from topk.lesson.practice.exercises import question_set
from topk.lesson.practice.terms import TERMS, terms_in, uses


def names(question):
    return {term.name for term in terms_in([question])}


def test_no_meaning_uses_a_term_that_is_explained_later():
    for index, term in enumerate(TERMS):
        assert [later.name for later in TERMS[index + 1 :] if uses(term.meaning, later)] == []


def test_a_question_lists_its_terms_and_those_that_they_need():
    _, children, _, pointers = question_set(1, "all")[:4]
    assert "mandatory incremental stage" in children.prompt
    stages = {name for name in names(children) if name.endswith(" stage")}
    assert stages == {"Mandatory incremental stage", "Mandatory static stage"}
    assert {"Static shift", "Incremental shift"} < names(children)
    assert {"Pointers", "Leading run", "Bits", "Position"} <= names(pointers)
    assert "Stage" not in names(pointers)


def test_every_term_is_used_by_some_question():
    questions = [
        q for kind in ("children", "why") for s in (1, 2, 3) for q in question_set(s, kind)
    ]
    assert terms_in(questions) == list(TERMS)
