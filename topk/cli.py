"""The command line. Each command is a module of `topk.commands`."""

import argparse
import sys
from collections.abc import Sequence

import topk
from topk.commands import app, check, course, exam, export, homework, rank, site
from topk.commands.input_file import question_with_flags
from topk.commands.terminal import tell
from topk.io.read import AmbiguousInput, InputError
from topk.support.course import teaching


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status, which is 2 for bad input."""
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or words[0].startswith(("--p", "--ho", "--hea", "--c")):
        words.insert(0, "app")
    options = _parser().parse_args(rank.with_budget_attached(words))
    try:
        with teaching(course.named_course(options)):
            return options.run(options) or 0
    except AmbiguousInput as question:
        tell(f"topk: {question_with_flags(question)}")
        return 2
    except InputError as error:
        tell(f"topk: {error}")
        return 2
    except KeyboardInterrupt:
        return 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="topk",
        description="Find the k subsets with the smallest sums. With no command, start the app.",
        epilog=f"{rank.EXAMPLES}\n  topk --port 8600 --headless",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"topk {topk.__version__}")
    commands = parser.add_subparsers(title="commands", required=True)

    for command in (app, rank, course, site, export, homework, check, exam):
        command.add_to(commands)
    return parser
