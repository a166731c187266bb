"""Measured and hindcast records of current, waves and wind, in CSV, xlsx, NDBC text and NetCDF."""

import gzip
import re
import zlib
from collections.abc import Iterable
from io import BytesIO

import numpy as np

from seapen.errors import DesignError, Problem
from seapen.formats.site_records.answers import Answers
from seapen.formats.site_records.choosing import choose_columns
from seapen.formats.site_records.columns import Column, Sheet
from seapen.formats.site_records.joining import Piece, join, pieces_of
from seapen.formats.site_records.meanings import plain
from seapen.formats.site_records.senses import against_the_wind, sense_question, settle_sense
from seapen.formats.site_records.table import read_sheets
from seapen.formats.site_records.titles import Titles
from seapen.formats.site_records.units import SPEED_UNITS, take_unit
from seapen.formats.site_records.values import settle_values
from seapen.formats.tables.files import FileError
from seapen.limits import most_unpacked
from seapen.metocean.record import Record
from seapen.metocean.summary import SiteColumn

_QUALITY = re.compile(r"\b(qc|flag|flagg|quality|kvalitet)")


def read_records(files: Iterable[tuple[str, bytes]], answers: Answers) -> Record:
    """One record from the names and contents of files, which may follow on in time or hold different things.

    Raises DesignError, which is a QuestionError where an answer would let the reading go on.
    """
    record, pieces, names = Record(), [], []
    for file, content in files:
        names.append(file)
        sheet = None
        try:
            for sheet in _sheets(content, answers):
                pieces += _read_sheet(sheet, f"{file}[{sheet.name}]" if sheet.name else file, answers, record)
        except FileError as error:
            raise _located(error, file, error.sheet or (sheet.name if sheet else "")) from None
    answers.check_all_met([column.heading for column in record.columns] + record.unread)
    unsettled = {question.key for question in record.questions}
    record.series, warnings = join([piece for piece in pieces if piece.quantity not in unsettled])
    if not record.series:
        raise DesignError([Problem((), "has no speeds, wave heights or periods that are not empty.")], ", ".join(names))
    record.row_times = [piece.times for piece in pieces]
    record.unread = list(dict.fromkeys(record.unread))
    record.warnings += warnings + against_the_wind(record)
    if any(wind.level is None for wind in record.levels("wind_speed")):
        record.warnings.append(
            'The wind is taken to be at 10 m. For another height: --column "HEADING=wind_speed 4 m".'
        )
    return record


def _sheets(content: bytes, answers: Answers) -> list[Sheet]:
    if content.startswith(b"\x1f\x8b"):  # as NDBC's archive comes
        most = most_unpacked(len(content))
        try:
            content = gzip.GzipFile(fileobj=BytesIO(content)).read(most + 1)
        except (OSError, EOFError, zlib.error):
            raise FileError("is a damaged gzip file.") from None
        if len(content) > most:
            raise FileError(f"unpacks to more than the limit of {most // 1_000_000} MB for its size. Cut it down.")
    if content.startswith((b"CDF\x01", b"CDF\x02", b"CDF\x05", b"\x89HDF")):
        from seapen.formats.site_records.netcdf import read_netcdf  # xarray is slow to load

        return [read_netcdf(content, answers)]
    return read_sheets(content, answers)


def _read_sheet(sheet: Sheet, file: str, answers: Answers, record: Record) -> list[Piece]:
    """Adds what was understood to `record`."""
    titles = Titles(sheet.titles, sheet.name)
    columns, warnings = choose_columns(sheet, titles, answers, file), sheet.warnings
    subjects = {column.meaning.subject for column in columns}
    for column in columns:
        subject = column.meaning.subject
        warnings += settle_values(column, titles.units(subject, alone=subjects <= {subject, "wave"}), answers, file)
        if column.meaning.measure == "direction":
            warnings += settle_sense(column, titles.sense(subject, alone=subjects == {subject}), answers)
        if column.meaning.caution:
            warnings.append(f"`{column.heading}` {column.meaning.caution}.")
        record.columns.append(_understood(column, file))
    pieces = list(pieces_of(columns, file))
    given = {(piece.quantity, piece.level) for piece in pieces}
    for column in columns:
        meaning, asked = column.meaning, [question.key for question in record.questions]
        if (f"{meaning.subject}_direction", meaning.level) in given or not np.isfinite(column.values).any():
            continue
        if meaning.measure == "direction" and meaning.quantity not in asked:
            record.questions.append(sense_question(column, file))
        if meaning.measure == "x":
            flag = f'--column "{column.heading}={meaning.subject}_east"'
            warnings.append(f"`{column.heading}` follows a grid, so it gives no direction. If x is east, use {flag}.")
    if flags := [heading for heading in sheet.unread if _QUALITY.search(plain(heading))]:
        warnings.append(f"quality flags such as `{flags[0]}` are not applied. Empty the values that they mark as bad.")
    if not any(piece.quantity.endswith("_speed") for piece in pieces):
        for heading in (each for each in sheet.unread if take_unit(plain(each), SPEED_UNITS)[0]):
            warnings.append(f'`{heading}` was passed over. To read it, use --column "{heading}=current_speed", say.')
    record.unread += sheet.unread
    record.warnings += [f"{file}: {warning}" for warning in warnings]
    return pieces


def _understood(column: Column, file: str) -> SiteColumn:
    meaning = column.meaning
    return SiteColumn(
        file=file,
        heading=column.heading,
        quantity=meaning.quantity,
        level=meaning.level,
        unit=meaning.unit,
        sense=meaning.sense,
        missing=int(np.isnan(column.values).sum()),
        notes=column.notes,
    )


def _located(error: FileError, file: str, sheet: str) -> DesignError:
    cause = f"column {error.column}: {error}" if error.column else str(error)
    return DesignError([Problem((), cause, error.line)], f"{file}[{sheet}]" if sheet else file)
