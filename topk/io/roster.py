"""A class's roster: a CSV of names as Canvas or Moodle exports it, or one name on each line."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from unicodedata import normalize

from topk.io.read import InputError, decode_text
from topk.support.text import one_line, quoted

MOST_STUDENTS = 2000
# Headings in small letters with no spaces. Where a roster has several, the earliest here is taken.
_NAMES = ("student", "fullname", "name", "studentname", "names", "students")
_FIRST_NAMES = ("firstname", "givenname", "forename", "first")
_LAST_NAMES = ("lastname", "surname", "familyname", "last")
_IDS = (
    "id",
    "idnumber",
    "studentid",
    "studentnumber",
    "studentno",
    "sisuserid",
    "identifier",
    "username",
)
_EMAILS = ("emailaddress", "email")
_CANVAS_EXTRAS = ("Points Possible", "Student, Test")  # rows that are no students


class Student(NamedTuple):
    name: str
    id: str = ""
    namesakes_before: int = 0  # among those with no id

    @property
    def key(self) -> str:
        """It stays the same when others join or leave, and when a spreadsheet drops zeros."""
        if self.id:
            return f"id {self.id.lstrip('0')}"
        return f"name {self.namesakes_before} {self.name}"

    @property
    def label(self) -> str:
        mark = self.id or (self.namesakes_before and self.namesakes_before + 1)
        return f"{self.name} ({mark})" if mark else self.name


def read_roster(content: bytes, encoding: str | None = None) -> list[Student]:
    text = normalize("NFC", decode_text(content, encoding).text)
    students: dict[str, Student] = {}
    namesakes: Counter[str] = Counter()
    for name, identity in _names_and_ids(text):
        student = Student(name, identity, 0 if identity else namesakes[name])
        namesakes[name] += not identity
        if (other := students.setdefault(student.key, student)) != student:
            both = f"{quoted(other.name)} and {quoted(name)}"
            raise InputError(f"{both} both have the id {quoted(identity)}. Correct one of them.")
    if not 0 < len(students) <= MOST_STUDENTS:
        raise InputError(f"It has {len(students):,} names, and needs 1 to {MOST_STUDENTS:,}.")
    return list(students.values())


def _names_and_ids(text: str) -> Iterator[tuple[str, str]]:
    delimiter, rows = _rows(text)
    # A title may stand above the headings.
    start = next((index for index, row in enumerate(rows[:5]) if _name_columns(row)), 0)
    rows = rows[start:]
    headings = rows[0] if rows else []
    name_columns = _name_columns(headings)
    if not name_columns:
        yield from (_without_headings(row, delimiter, text) for row in rows)
        return
    id_columns = _columns(headings, _IDS + _EMAILS)
    for row in rows[1:]:
        cells = row + [""] * len(headings)
        name = " ".join(cells[column] for column in name_columns).strip()
        if len(headings) == 1:  # a comma is then part of the name
            name = f"{delimiter} ".join(filter(None, row))
        if name and name not in _CANVAS_EXTRAS:
            yield name, next(filter(None, (cells[column] for column in id_columns)), "")


def _rows(text: str) -> tuple[str, list[list[str]]]:
    first_line = text.strip().partition("\n")[0]
    delimiter = max(",;\t", key=first_line.count)
    try:
        rows = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, strict=True)
        tidy = [[" ".join(one_line(cell).split()) for cell in row] for row in rows]
    except csv.Error as error:
        raise InputError(
            f"Line {rows.line_num} cannot be read: {error}. Check its quotes."
        ) from None
    return delimiter, [row for row in tidy if any(row)]


def _name_columns(headings: list[str]) -> list[int]:
    first, last = _columns(headings, _FIRST_NAMES)[:1], _columns(headings, _LAST_NAMES)[:1]
    return first + last if first and last else _columns(headings, _NAMES)[:1]


def _columns(headings: list[str], wanted: Sequence[str]) -> list[int]:
    bare = [re.sub(r"[\W_]", "", heading).lower() for heading in headings]
    return [bare.index(heading) for heading in wanted if heading in bare]


def _without_headings(row: list[str], delimiter: str, text: str) -> tuple[str, str]:
    """A name, a name with an id, or a name such as "Surname, Given"."""
    cells = list(filter(None, row))
    ids = [cell for cell in cells if re.search(r"[\d@]", cell)] if len(cells) > 1 else []
    words = [cell for cell in cells if cell not in ids]
    is_one_name = len(words) == 1 or (
        delimiter == "," and len(words) > 1 and ", ".join(words) in text
    )
    if len(ids) > 1 or not is_one_name:
        raise InputError(
            f"It is not clear which part of {quoted(delimiter.join(cells), 80)} is the name. Add a "
            "first line that heads the columns: Name, or First name and Last name, and any ID."
        )
    return ", ".join(words), "".join(ids)
