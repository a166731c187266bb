"""The cells of an xlsx workbook, read as a stream and within limits."""

import warnings
from collections.abc import Iterator
from contextlib import closing
from io import BytesIO
from typing import Any
from zipfile import ZipFile

from seapen.formats.tables.files import FileError
from seapen.limits import MOST_CELLS, most_unpacked

_MOST_SHEETS = 200
_ADVICE = "Save the sheet as CSV."


def read_workbook(content: bytes) -> dict[str, dict[int, list[Any]]]:
    """By sheet, the values of each row that has cells, by its number. Raises FileError."""
    try:
        with ZipFile(BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > (most := most_unpacked(len(content))):
                raise FileError(f"unpacks to more than the limit of {most // 1_000_000} MB for its size. {_ADVICE}")
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which hold no values
            return _values(content)
    except FileError:
        raise
    except Exception:  # openpyxl passes on whatever its zip and XML readers raise
        raise FileError("is not an xlsx workbook, or is damaged. Save it again as xlsx or CSV.") from None


def _values(content: bytes) -> dict[str, dict[int, list[Any]]]:
    from openpyxl.cell.read_only import EMPTY_CELL  # slow to load

    sheets: dict[str, dict[int, list[Any]]] = {}
    blanks: dict[tuple[str, int], list[int]] = {}
    for sheet, line, cells in _rows(content, stored=True):
        sheets.setdefault(sheet, {})[line] = [cell.value for cell in cells]
        # A formula that was never calculated must not pass for an empty cell. One that gave "" has type str.
        if found := [k for k, c in enumerate(cells) if c.value is None and c.data_type == "n" and c is not EMPTY_CELL]:
            blanks[sheet, line] = found
    for sheet, line, cells in _rows(content, stored=False) if blanks else ():
        for column in blanks.get((sheet, line), ()):
            sheets[sheet][line][column] = cells[column].value
    return sheets


def _rows(content: bytes, stored: bool) -> Iterator[tuple[str, int, tuple[Any, ...]]]:
    """With `stored`, a formula's cell holds its last result."""
    from openpyxl import load_workbook

    count = 0
    with closing(load_workbook(BytesIO(content), read_only=True, data_only=stored, keep_links=False)) as workbook:
        if len(workbook.worksheets) > _MOST_SHEETS:
            raise FileError(f"has more than the limit of {_MOST_SHEETS} sheets. {_ADVICE}")
        for sheet in workbook.worksheets:
            sheet.reset_dimensions()  # a sheet may claim any size, and each row would be filled out to it
            for line, cells in enumerate(sheet.iter_rows(), 1):
                if (count := count + max(1, len(cells))) > MOST_CELLS:
                    raise FileError(f"has more than the limit of {MOST_CELLS:,} cells. {_ADVICE}")
                if cells:
                    yield sheet.title, line, cells
