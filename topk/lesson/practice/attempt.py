"""One student's work on one set."""

from collections.abc import Mapping
from dataclasses import dataclass

from topk.lesson.practice.exercises import question_set
from topk.lesson.practice.question import Answer, Question


@dataclass(frozen=True)
class Attempt:
    kind: str
    seed: int
    answers: Mapping[int, Answer]  # by question number

    @property
    def questions(self) -> dict[int, Question]:
        return dict(enumerate(question_set(self.seed, self.kind), 1))

    @property
    def wrong(self) -> list[int]:
        """The numbers of the questions that were answered wrongly."""
        answered = sorted(self.answers.items())
        return [number for number, answer in answered if self.questions[number].mistakes(answer)]

    @property
    def score(self) -> int:
        return len(self.answers) - len(self.wrong)

    def next_unanswered(self, after: int = 0) -> int | None:
        """The next question left to do, going back to the start if need be."""
        left = [number for number in self.questions if number not in self.answers]
        later = [number for number in left if number > after]
        return min(later if later else left, default=None)

    def chapters_to_reread(self) -> dict[int, list[int]]:
        """The guide's chapters in order, each with the wrong answers that call for it."""
        chapters: dict[int, list[int]] = {}
        for number in self.wrong:
            chapters.setdefault(self.questions[number].chapter, []).append(number)
        return dict(sorted(chapters.items()))
