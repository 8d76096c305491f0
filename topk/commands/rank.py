"""`topk rank`: rank the subsets of a file's numbers."""

import argparse
import atexit
import gc
import io
import re
import sys
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING

import topk
from topk.commands.input_file import add_reading_flags, read_numbers
from topk.commands.terminal import Progress, is_terminal, tell, write_output
from topk.io import limits
from topk.io.budget import read_budget
from topk.io.read import InputError, NumberList
from topk.io.write.output import FORMATS, ranking_chunks
from topk.support.money import format_keeping_cents
from topk.support.text import counted, quoted

if TYPE_CHECKING:  # the engine imports NumPy, which `topk --help` need not wait for
    from topk.engine.results import Ranking

_FILE_KINDS = "CSV, text, JSON, .xlsx, .xls or .ods"
EXAMPLES = """examples:
  topk rank prices.csv -k 10
  topk rank prices.csv --budget 25
  topk rank trips.xlsx -k 5 --largest --size 3 --column Cost --format csv
  echo 3, 7, 12, 14 | topk rank - -k 15"""


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    rank = commands.add_parser(
        "rank",
        help="rank the subsets of a file's numbers",
        description="List the k subsets of a file's numbers that have the smallest sums.",
        epilog=EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    rank.set_defaults(run=_rank)
    add = rank.add_argument
    add("file", metavar="FILE", help=f"a {_FILE_KINDS} file, or - for standard input")
    add("-k", type=_count, help="how many subsets to list; optional with --budget")
    add("--budget", metavar="SUM", help="stop after the last sum that is at most this much")
    add("--largest", action="store_true", help="start from the largest sum")
    add("--size", type=_count, metavar="R", help="only subsets of exactly R numbers")
    add("--include-empty", action="store_true", help="count the empty subset, whose sum is 0")
    add("--format", choices=FORMATS, default="table", help="default: table")
    add_reading_flags(rank)


def with_budget_attached(words: list[str]) -> list[str]:
    """argparse takes -1e3 and -5,50 for flags, unless they are joined to theirs.

    >>> with_budget_attached(["rank", "--budget", "-5,50", "-k", "3"])
    ['rank', '--budget=-5,50', '-k', '3']
    """
    joined: list[str] = []
    for word in words:
        follows_flag = joined and len(joined[-1]) > 2 and "--budget".startswith(joined[-1])
        if follows_flag and re.match(r"-[^-kh]", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def _count(text: str) -> int:
    is_whole = re.fullmatch(r"\d{1,3}([,_]\d{3})+|\d+([eE]\d{1,9})?", text)
    count = Decimal(text.replace(",", "")) if is_whole else 0
    if count < 1:
        raise argparse.ArgumentTypeError(f"{quoted(text)} is not a whole number of 1 or more")
    if count > limits.MAX_K:
        raise argparse.ArgumentTypeError(f"{quoted(text)} is past the limit of {limits.MAX_K:,}")
    return int(count)


def _rank(options: argparse.Namespace) -> None:
    atexit.register(gc.freeze)  # or Python spends 0.2 s at exit on collecting numba's objects
    budget = _budget(options)
    numbers = read_numbers(options)
    tell("\n".join([numbers.summary, *numbers.notes]))
    if (options.size or 0) > len(numbers.values):
        raise InputError(
            f"No subset has {options.size:,} numbers. Lower --size to {len(numbers.values):,}."
        )
    best = _ranking(numbers, options, budget)
    if budget is not None:
        tell(_what_ended_the_list(best, options.k, budget))
    elif len(best) < options.k:
        tell(f"These numbers have only {counted(len(best), 'subset')} to list.")
    _write(best, numbers, options.format)


def _budget(options: argparse.Namespace) -> Decimal | None:
    if options.budget is None:
        if options.k is None:
            raise InputError("One of these is required: -k, or --budget. Try -k 10.")
        return None
    if options.largest:
        from topk.engine.budget import WHY_NOT_LARGEST

        raise InputError(
            f"--budget cannot be combined with --largest. {WHY_NOT_LARGEST} "
            "Leave out --largest to list the subsets within the budget, cheapest first."
        )
    return read_budget(options.budget)


def _ranking(numbers: NumberList, options: argparse.Namespace, budget: Decimal | None) -> "Ranking":
    with Progress("Ranking", visible=is_terminal(sys.stderr)) as progress:

        def show(done: int, total: int) -> None:
            progress.show(done, total if budget is None else None)  # a budget may end it sooner

        try:
            return topk.top_k(
                numbers.values,
                options.k or limits.MAX_K,
                largest=options.largest,
                size=options.size,
                include_empty=options.include_empty,
                budget=budget,
                progress=show,
            )
        except ValueError as error:  # the engine's own limits
            raise InputError(str(error)) from None


def _what_ended_the_list(best: "Ranking", k: int | None, budget: Decimal) -> str:
    within = f"within the budget of {format_keeping_cents(budget)}"
    if not best.more_within_budget:
        return f"Found {counted(len(best), 'subset')} {within}."
    if k is None or k == limits.MAX_K:
        return (
            f"Stopped at the limit of {counted(len(best), 'subset')}, but more are {within}. "
            "Lower --budget to get a complete list."
        )
    return f"Stopped at -k {k:,}, but more subsets are {within}. Leave out -k to list them."


def _write(best: "Ranking", numbers: NumberList, form: str) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A terminal keeps its own encoding. Files and pipes get UTF-8 on every system.
        sys.stdout.reconfigure(encoding=None if sys.stdout.isatty() else "utf-8", errors="replace")
    # If the rows go to the terminal, a progress line would be mixed in among them.
    visible = is_terminal(sys.stderr) and not is_terminal(sys.stdout)
    with Progress("Writing", visible=visible) as progress:
        show = partial(progress.show, total=len(best))
        write_output(ranking_chunks(form, best, len(best), numbers.values, numbers.names, show))
