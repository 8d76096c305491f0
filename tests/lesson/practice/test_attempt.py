from topk.lesson.practice.attempt import Attempt


def test_wrong_answers_give_the_score_and_the_chapters_to_reread():
    # Of these only the first is right: 2 + 5 + 11 is next, and the others ask about pointers.
    wrong = ("1", "1", "1", "1")
    attempt = Attempt("all", 1, {8: wrong, 1: ("1101",), 4: wrong, 5: ("1111",)})
    assert (attempt.score, attempt.wrong) == (1, [4, 5, 8])
    assert list(attempt.chapters_to_reread().items()) == [(2, [5]), (5, [4, 8])]


def test_the_next_question_is_the_next_one_left():
    attempt = Attempt("children", 1, {number: () for number in range(1, 13) if number % 5})
    assert [attempt.next_unanswered(after) for after in (1, 6, 11)] == [5, 10, 5]
    assert Attempt("children", 1, dict.fromkeys(range(1, 13), ())).next_unanswered() is None
