"""What the reader raises. Messages are plain text, fit for a page or a terminal."""

from topk.io.read.preview import Preview

NOT_TEXT = "This is neither text nor a workbook. Save it as CSV or .xlsx."
NO_NUMBERS = "There are no numbers to read. Give a list such as 3, 7, 12, 14."


class InputError(ValueError):
    """The input cannot be read. The message names the cause and a way out."""

    preview = Preview()  # the reader replaces this empty one with the rows that it saw


class AmbiguousInput(InputError):
    """The input can be read in several ways, and only its owner knows which is meant.

    Read it again with the keyword `option` set to one of the keys of `choices`, of which the
    likeliest is first. A column or a sheet can also be chosen by its entry in `positions`.
    """

    def __init__(
        self,
        option: str,
        question: str,
        choices: dict[str, str],
        positions: dict[str, int] | None = None,
    ) -> None:
        super().__init__(option, question, choices)
        self.option = option
        self.question = question
        self.choices = choices
        self.positions = positions or {}

    def __str__(self) -> str:
        return f"{self.question} The choices are: {'; '.join(self.choices.values())}."


class SlowInput(Exception):
    """Reading may take a second or more, and the caller asked for it `only_if_quick`."""
