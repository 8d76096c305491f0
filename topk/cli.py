"""The command line: `topk app` starts the app, and `topk rank` ranks a file's numbers."""

import argparse
import errno
import io
import os
import re
import shlex
import socket
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from pathlib import Path

import topk
from topk.io import limits, writer
from topk.io.dialect import SEPARATORS
from topk.io.errors import AmbiguousInput, InputError
from topk.io.reader import NumberList, read_bytes
from topk.io.text import counted, one_line, quoted
from topk.resources import APP_ROOT

LOOPBACK = "127.0.0.1"
USUAL_PORTS = range(8501, 8601)
QUIET_SECONDS = 0.5  # work that ends sooner than this shows no progress

_WRITERS = {"table": writer.table_chunks, "csv": writer.csv_chunks, "json": writer.json_chunks}
_EXAMPLES = """examples:
  topk rank prices.csv -k 10
  topk rank trips.xlsx -k 5 --largest --size 3 --column Cost --format csv
  echo 3, 7, 12, 14 | topk rank - -k 15"""


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status, which is 2 for bad input."""
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or words[0].startswith(("--p", "--ho", "--hea")):
        words.insert(0, "app")
    options = _parser().parse_args(words)
    try:
        options.run(options)
    except InputError as error:
        _tell(f"topk: {_with_flags(error) if isinstance(error, AmbiguousInput) else error}")
        return 2
    except KeyboardInterrupt:
        return 130
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="topk",
        description="Find the k subsets with the smallest sums. With no command, start the app.",
        epilog=f"{_EXAMPLES}\n  topk --port 8600 --headless",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"topk {topk.__version__}")
    commands = parser.add_subparsers(title="commands", required=True)

    app = commands.add_parser("app", help="start the app in a browser")
    app.set_defaults(run=_serve)
    app.add_argument("--port", type=_port, metavar="P", help="default: the first free from 8501")
    app.add_argument("--host", default=LOOPBACK, metavar="H", help="default: this computer only")
    app.add_argument("--headless", action="store_true", help="do not open a browser")

    rank = commands.add_parser(
        "rank",
        help="rank the subsets of a file's numbers",
        description="List the k subsets of a file's numbers that have the smallest sums.",
        epilog=_EXAMPLES,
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
    add = rank.add_argument_group("if the file can be read in several ways").add_argument
    add("--column", metavar="NAME", help="the column to rank, by heading or position")
    add("--sheet", metavar="NAME", help="the sheet of a workbook")
    add("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark, . or ,")
    add("--separator", choices=SEPARATORS, metavar="NAME", help=", ".join(SEPARATORS))
    add("--encoding", metavar="NAME", help="such as utf-8 or cp1250")
    return parser


def _count(text: str) -> int:
    is_whole = re.fullmatch(r"\d{1,3}([,_]\d{3})+|\d+([eE]\d{1,9})?", text)
    count = Decimal(text.replace(",", "")) if is_whole else 0
    if count < 1:
        raise argparse.ArgumentTypeError(f"{quoted(text)} is not a whole number of 1 or more")
    if count > limits.MAX_K:
        raise argparse.ArgumentTypeError(f"{quoted(text)} is past the limit of {limits.MAX_K:,}")
    return int(count)


def _port(text: str) -> int:
    if not re.fullmatch(r"\d{1,5}", text) or not 1 <= int(text) <= 65535:
        raise argparse.ArgumentTypeError(f"{quoted(text)} is not a port from 1 to 65535")
    return int(text)


def _tell(message: str) -> None:
    print(message, file=sys.stderr)


def _with_flags(question: AmbiguousInput) -> str:
    flags = [f"--{question.option} {shlex.quote(one_line(key))}" for key in question.choices]
    width = max(map(len, flags))
    meanings = map(one_line, question.choices.values())
    lines = [f"  {flag:{width}}   {text}" for flag, text in zip(flags, meanings, strict=True)]
    return "\n".join([f"{question.question} Add one of these:", *lines])


def _rank(options: argparse.Namespace) -> None:
    numbers = _read(options)
    _tell("\n".join([numbers.summary, *numbers.notes]))
    if (options.size or 0) > len(numbers.values):
        raise InputError(
            f"No subset has {options.size:,} numbers. Lower --size to {len(numbers.values):,}."
        )
    try:
        with _Progress("Ranking", visible=sys.stderr.isatty()) as progress:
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
        _tell(f"These numbers have only {counted(len(best), 'subset')} to list.")
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A terminal keeps its own encoding. Files and pipes get UTF-8 on every system.
        sys.stdout.reconfigure(encoding=None if sys.stdout.isatty() else "utf-8", errors="replace")
    # Rows that scroll past on a terminal are their own sign of progress.
    with _Progress("Writing", visible=sys.stderr.isatty() and not sys.stdout.isatty()) as progress:
        subsets = progress.over(best)
        _write(_WRITERS[options.format](subsets, numbers.values, numbers.names))


def _read(options: argparse.Namespace) -> NumberList:
    is_piped = options.file == "-"
    if is_piped and sys.stdin is None:
        raise InputError("Standard input is closed. Name a file instead.")
    if is_piped and sys.stdin.isatty():
        _tell("Type the numbers, then Ctrl-D (on Windows, Ctrl-Z) on a line of its own.")
    try:
        with sys.stdin.buffer if is_piped else Path(options.file).open("rb") as file:
            data = file.read(limits.MAX_FILE_BYTES + 1)  # one byte more shows a file too large
    except OSError as error:
        raise InputError(
            f"Cannot read {quoted(options.file, most=200)}: {error.strerror}. "
            "Name a file, or use - to read standard input."
        ) from None
    answers = ("column", "decimal", "separator", "sheet", "encoding")
    filename = "" if is_piped else options.file
    return read_bytes(data, filename, **{name: getattr(options, name) for name in answers})


def _write(chunks: Iterable[str]) -> None:
    try:
        sys.stdout.writelines(chunks)
        sys.stdout.flush()
    except OSError as error:
        # Python flushes once more at exit, which would fail again and print a warning.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # how `head` says it has enough
            raise InputError(f"Cannot write the output: {error.strerror}.") from None


class _Progress:
    """One line on standard error, rewritten as the work goes on and wiped at the end."""

    def __init__(self, task: str, *, visible: bool) -> None:
        self.task, self.visible = task, visible
        self.line = ""
        self.due = time.monotonic() + QUIET_SECONDS

    def __enter__(self) -> "_Progress":
        return self

    def __exit__(self, *_: object) -> None:
        if self.line:
            print("\r" + " " * len(self.line), end="\r", file=sys.stderr, flush=True)

    def show(self, done: int, total: int) -> None:
        if self.visible and time.monotonic() >= self.due:
            self.due = time.monotonic() + 0.1
            self.line = f"{self.task}: {done:,} of {total:,}"
            print("\r" + self.line, end="", file=sys.stderr, flush=True)

    def over(self, subsets: Sequence[writer.Subset]) -> Iterator[writer.Subset]:
        for done, subset in enumerate(subsets):
            self.show(done, len(subsets))
            yield subset


def _serve(options: argparse.Namespace) -> None:
    host: str = options.host
    port = _free_port(host, USUAL_PORTS if options.port is None else [options.port])

    from streamlit.web import cli  # here, so that `topk rank` never waits for Streamlit

    from topk.ui.offline import stay_offline

    stay_offline()
    settings = {
        "server.address": host,
        "server.port": port,
        "server.headless": options.headless,
        "logger.hideWelcomeMessage": True,
    }
    shown = "localhost" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    print(f"The app is starting at http://{shown}:{port}. Ctrl-C stops it.", flush=True)
    flags = [f"--{name}={value}" for name, value in settings.items()]
    cli.main(["run", str(APP_ROOT / "app.py"), *flags], "streamlit", standalone_mode=False)


def _free_port(host: str, ports: Sequence[int]) -> int:
    """The first of the ports that can be listened on."""
    if not re.fullmatch(r"[\w.:%-]+", host, re.ASCII):  # to a socket, "" means every address
        raise InputError(f"{quoted(host)} is not an address. Try --host {LOOPBACK}.")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for port in ports:
        try:
            socket.create_server((host, port), family=family).close()
        except OSError as error:
            if error.errno not in (errno.EADDRINUSE, errno.EACCES):
                raise InputError(
                    f"{quoted(host)} is not an address of this computer. Try --host {LOOPBACK}."
                ) from None
        else:
            return port
    raise InputError(f"Port {ports[0]} is in use or reserved. Choose another with --port.")
