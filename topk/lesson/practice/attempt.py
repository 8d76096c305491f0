"""One student's work on one set. A question allows two tries, and the score counts the first."""

from dataclasses import dataclass, field
from typing import Literal

from topk.lesson.practice.exercises import question_set
from topk.lesson.practice.question import Answer, Question

Outcome = Literal["right", "missed", "corrected", "wrong"]  # after "missed", a try is left


@dataclass(frozen=True)
class Attempt:
    kind: str
    seed: int
    tries: dict[int, list[Answer]] = field(default_factory=dict)  # by question number

    @property
    def questions(self) -> dict[int, Question]:
        return dict(enumerate(question_set(self.seed, self.kind), 1))

    def record(self, number: int, answer: Answer) -> str | None:
        """Count a try, or return the reason why it does not count."""
        form, earlier = self.questions[number].form, self.tries.get(number, [])
        if earlier and self.outcome(number) != "missed":
            return "This question is already answered."
        if not form.is_complete(answer):
            return form.reminder
        if answer in earlier:
            return "That was your first try. Change it before you check again."
        self.tries[number] = [*earlier, answer]
        return None

    def outcome(self, number: int) -> Outcome:
        """Of a question that has been tried."""
        *earlier, last = self.tries[number]
        if self.questions[number].mistakes(last):
            return "wrong" if earlier else "missed"
        return "corrected" if earlier else "right"

    @property
    def misses(self) -> list[int]:
        """The numbers of the questions whose first try was wrong."""
        return [number for number in sorted(self.tries) if self.outcome(number) != "right"]

    @property
    def score(self) -> int:
        return len(self.tries) - len(self.misses)

    def chapters_to_reread(self) -> dict[int, list[int]]:
        """The guide's chapters in order, each with the misses that call for it."""
        chapters: dict[int, list[int]] = {}
        for number in self.misses:
            chapters.setdefault(self.questions[number].chapter, []).append(number)
        return dict(sorted(chapters.items()))
