import pytest

from topk.lesson.practice.attempt import Attempt

RIGHT, WRONG, ALSO_WRONG = ("1101",), ("1111",), ("0111",)  # at question 1: 2 + 5 + 11 is next


@pytest.mark.parametrize(
    ("tries", "counted", "outcome", "score"),
    [
        ([RIGHT, WRONG], 1, "right", 1),
        ([WRONG], 1, "missed", 0),
        ([WRONG, WRONG], 1, "missed", 0),
        ([WRONG, RIGHT], 2, "corrected", 0),
        ([WRONG, ALSO_WRONG, RIGHT], 2, "wrong", 0),
        ([(), RIGHT], 1, "right", 1),
    ],
)
def test_a_question_allows_two_tries_and_the_score_counts_the_first(tries, counted, outcome, score):
    attempt = Attempt("all", 1)
    reasons = [attempt.record(1, answer) for answer in tries]
    assert reasons.count(None) == len(attempt.tries[1]) == counted
    assert (attempt.outcome(1), attempt.score) == (outcome, score)


def test_misses_give_the_chapters_to_reread():
    wrong = [("1", "1", "1", "1")]  # questions 4 and 8 ask about pointers
    attempt = Attempt("all", 1, {8: wrong, 1: [RIGHT], 4: wrong, 5: [WRONG]})
    assert (attempt.score, attempt.misses) == (1, [4, 5, 8])
    assert list(attempt.chapters_to_reread().items()) == [(2, [5]), (5, [4, 8])]
