"""The report's tables as a workbook, and its checks as CSV. A designer's names stay text, and never become formulas."""

import csv
from io import BytesIO, StringIO

from seapen.assessment.basis import Basis
from seapen.assessment.report import tables
from seapen.assessment.report.tables import Cell, Figure, Table
from seapen.assessment.verdict import Verdict
from seapen.design.schema import Design
from seapen.formats.parts_list.sheets import inert


def write_csv(design: Design, verdict: Verdict) -> bytes:
    """Every part, the unchecked ones last."""
    table, text = tables.checks("Checks", verdict.components), StringIO()
    rows = [*table.rows, *([*row, "", "unchecked"] for row in tables.unchecked(verdict.unchecked).rows)]
    cells = ([f"{cell.value:.6g}" if isinstance(cell, Figure) else inert(cell) for cell in row] for row in rows)
    csv.writer(text).writerows([table.columns, *cells])
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel reads a legacy code page


def write_workbook(design: Design, verdict: Verdict) -> bytes:
    from xlsxwriter import Workbook  # slow to load

    basis, content = Basis(design), BytesIO()
    remarks: list[list[Cell]] = [["Reason", reason] for reason in verdict.reasons]
    remarks += [["Warning", warning] for warning in verdict.warnings]
    remarks += [["Note", note] for note in basis.rules.notes]
    sheets = (
        Table("Verdict", ("Verdict", verdict.verdict), [*tables.identity(basis, verdict), *remarks]),
        tables.checks("Checks", verdict.components),
        tables.unchecked(verdict.unchecked),
        tables.line_loads(basis, verdict),
        *([tables.offsets(verdict)] if verdict.offsets else []),
        tables.cases(verdict),
        tables.extremes(basis),
        tables.parts(basis),
        tables.rule_values(basis),
    )
    with Workbook(content, {"in_memory": True}) as workbook:
        heading = workbook.add_format({"bold": True, "bottom": 1})
        for table in sheets:
            sheet = workbook.add_worksheet(table.title)
            for column, text in enumerate(table.columns):
                sheet.write_string(0, column, text, heading)
            for number, row in enumerate(table.rows):
                colour = {"font_color": "#B3261E"} if number in table.flagged else {}
                for column, cell in enumerate(row):
                    if isinstance(cell, Figure):
                        style = workbook.add_format(colour | {"num_format": _number_format(cell.shown)})
                        sheet.write_number(number + 1, column, cell.value, style)
                    elif cell:
                        sheet.write_string(number + 1, column, cell, workbook.add_format(colour))
            if table is not sheets[0]:
                sheet.autofilter(0, 0, len(table.rows), len(table.columns) - 1)
            sheet.freeze_panes(1, 0)
            sheet.autofit(600)
    return content.getvalue()


def _number_format(shown: str) -> str:
    return "0.00E+00" if "e" in shown else ("0." + "0" * len(shown.partition(".")[2])).rstrip(".")
