"""`topk rank`: rank the subsets of a file's numbers."""

import argparse
import io
import re
import sys
from decimal import Decimal

import topk
from topk.commands.reading import add_reading_flags, read_numbers
from topk.commands.terminal import Progress, tell, write_output
from topk.io import limits, writer
from topk.io.errors import InputError
from topk.io.text import counted, quoted

_WRITERS = {"table": writer.table_chunks, "csv": writer.csv_chunks, "json": writer.json_chunks}
EXAMPLES = """examples:
  topk rank prices.csv -k 10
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
    add("file", metavar="FILE", help="a CSV, text or .xlsx file, or - for standard input")
    add("-k", type=_count, required=True, help="how many subsets to list")
    add("--largest", action="store_true", help="start from the largest sum")
    add("--size", type=_count, metavar="R", help="only subsets of exactly R numbers")
    add("--include-empty", action="store_true", help="count the empty subset, whose sum is 0")
    add("--format", choices=_WRITERS, default="table", help="default: table")
    add_reading_flags(rank)


def _count(text: str) -> int:
    is_whole = re.fullmatch(r"\d{1,3}([,_]\d{3})+|\d+([eE]\d{1,9})?", text)
    count = Decimal(text.replace(",", "")) if is_whole else 0
    if count < 1:
        raise argparse.ArgumentTypeError(f"{quoted(text)} is not a whole number of 1 or more")
    if count > limits.MAX_K:
        raise argparse.ArgumentTypeError(f"{quoted(text)} is past the limit of {limits.MAX_K:,}")
    return int(count)


def _rank(options: argparse.Namespace) -> None:
    numbers = read_numbers(options)
    tell("\n".join([numbers.summary, *numbers.notes]))
    if (options.size or 0) > len(numbers.values):
        raise InputError(
            f"No subset has {options.size:,} numbers. Lower --size to {len(numbers.values):,}."
        )
    try:
        with Progress("Ranking", visible=sys.stderr.isatty()) as progress:
            best = topk.top_k(
                numbers.values,
                options.k,
                largest=options.largest,
                size=options.size,
                include_empty=options.include_empty,
                progress=progress.show,
            )
    except ValueError as error:  # the engine's own limits
        raise InputError(str(error)) from None
    if len(best) < options.k:
        tell(f"These numbers have only {counted(len(best), 'subset')} to list.")
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A terminal keeps its own encoding. Files and pipes get UTF-8 on every system.
        sys.stdout.reconfigure(encoding=None if sys.stdout.isatty() else "utf-8", errors="replace")
    # If the rows go to the terminal, a progress line would be mixed in among them.
    with Progress("Writing", visible=sys.stderr.isatty() and not sys.stdout.isatty()) as progress:
        subsets = progress.over(best)
        write_output(_WRITERS[options.format](subsets, numbers.values, numbers.names))
