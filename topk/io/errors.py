"""What the reader raises. Messages are plain text, fit for a page or a terminal."""


class InputError(ValueError):
    """The input cannot be read. The message names the cause and a way out."""


class AmbiguousInput(InputError):
    """The input can be read in several ways, and only its owner knows which is meant.

    Read it again with the keyword `option` set to one of the keys of `choices`.
    """

    def __init__(self, option: str, question: str, choices: dict[str, str]) -> None:
        super().__init__(option, question, choices)
        self.option = option
        self.question = question
        self.choices = choices

    def __str__(self) -> str:
        return f"{self.question} The choices are: {'; '.join(self.choices.values())}."
