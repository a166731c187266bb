"""From a file to rows of cells. The caller says what its table's first row looks like, which settles the separator."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice
from typing import Any, NamedTuple
from unicodedata import normalize

from seapen.formats.tables.files import FileError, text_of
from seapen.formats.tables.headings import Heading, heading
from seapen.formats.tables.numbers import Cell
from seapen.formats.tables.workbooks import read_workbook

_SEPARATORS = "\t;| ,"  # the comma is last, since it may be a decimal mark; a space stands for any run of blanks
MOST_TITLE_ROWS = 200
_WORD = re.compile(r'"[^"]*"|\S+(?:\s*[(\[][^)\]]*[)\]])?')  # a unit in brackets stays with its word
_SPREADSHEET_ERROR = re.compile(r"#([A-Z/0]+[!?]|N/A)")


class Row(NamedTuple):
    line: int
    cells: list[Cell]
    """Trimmed, and without the empty ones at the end."""

    @property
    def is_comment(self) -> bool:
        return str(self.cells[0]).startswith("#") and not _SPREADSHEET_ERROR.fullmatch(str(self.cells[0]))

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    first: Row
    above: Row | None
    """The row before it, such as a title."""
    rest: Iterator[Row]
    """Without empty rows and comments."""
    first_ends: int
    """The last line of `first`, which takes in a row of units below it."""
    notes: list[str]
    separator: str = ""
    text: str = ""
    sheet: str = ""


class Layout(NamedTuple):
    """A sheet of a workbook, or a text as one separator parts it."""

    rows: Iterator[Row]
    """Without empty rows."""
    notes: list[str]
    separator: str = ""
    text: str = ""
    sheet: str = ""


def layouts_of(content: bytes, separators: Iterable[str] = _SEPARATORS) -> list[Layout]:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise FileError("is an old .xls workbook, or has a password. Save it as plain xlsx or CSV.")
    if content.startswith(b"PK\x03\x04"):
        return [Layout(iter(rows), [], sheet=name) for name, rows in _sheets(content).items()]
    text, notes = text_of(content)
    return [Layout(_split(text, each), notes, each, text) for each in separators]


def read_tables(content: bytes, is_first: Callable[[list[Cell]], bool]) -> list[Table]:
    """One for a text file, or one for each sheet of a workbook, leaving out those with no such first row."""
    tables = [table for layout in layouts_of(content) if (table := _table(layout, is_first))]
    return tables if not tables or tables[0].sheet else [min(tables, key=lambda table: table.first.line)]


def _table(layout: Layout, is_first: Callable[[list[Cell]], bool]) -> Table | None:
    above = None
    for row in islice(layout.rows, MOST_TITLE_ROWS):
        if is_first(row.cells):
            rest = (each for each in layout.rows if not each.is_comment)
            below = list(islice(rest, 1))
            if below and (headings := _with_units(row, below[0])):
                return Table(headings, above, rest, below[0].line, *layout[1:])
            return Table(row, above, chain(below, rest), row.line, *layout[1:])
        above = row
    return None


def _with_units(headings: Row, below: Row) -> Row | None:
    """The two rows as one, if the lower holds only units."""
    units = [str(cell).strip("()[]") for cell in below.cells]
    known = (unit in ("", "\u00b0", "deg", "degrees") or Heading("", unit).is_measured for unit in units)
    if not all(known) or len(units) > len(headings.cells):
        return None
    cells = list(headings.cells)
    for k, unit in enumerate(units):
        if unit not in ("", "-", heading(cells[k]).unit):
            cells[k] = f"{cells[k]} ({unit})"
    return Row(headings.line, cells)


def lines_of(text: str) -> Iterator[str]:
    """Without a second copy of a text that may be very long."""
    return (line[0] for line in re.finditer(r".*\n|.+", text))


def _split(text: str, separator: str) -> Iterator[Row]:
    if separator == " ":
        for line, words in enumerate(lines_of(text), 1):
            cells = [word.strip('"') for word in _WORD.findall(words)]
            yield from _row(line, [f"#{cells[1]}", *cells[2:]] if cells[:1] == ["#"] and cells[1:] else cells)
        return
    if separator == "  ":  # columns lined up by eye, whose cells may hold single spaces
        for line, words in enumerate(lines_of(text), 1):
            yield from _row(line, re.split(r"\s{2,}|\t", words.strip()))
        return
    reader, line = csv.reader(lines_of(text), delimiter=separator, skipinitialspace=True), 1
    try:
        for cells in reader:
            yield from _row(line, cells)
            line = reader.line_num + 1
    except csv.Error:
        raise FileError("a cell that starts here never ends. Look for a quotation mark on its own.", line) from None


def _row(line: int, values: list[Any]) -> Iterator[Row]:
    cells = [_cell(value) for value in values]
    while cells and cells[-1] == "":
        cells.pop()
    if cells:
        yield Row(line, cells)


def _cell(value: Any) -> Cell:
    if type(value) is str and value.isascii():  # nearly every cell of a long record
        return value.strip()
    if type(value) in (int, float):
        return float(value)
    return "" if value is None else normalize("NFC", str(value)).replace("\u200b", "").strip()


def _sheets(content: bytes) -> dict[str, list[Row]]:
    sheets = read_workbook(content).items()
    return {name: [row for line, values in rows.items() for row in _row(line, values)] for name, rows in sheets}
