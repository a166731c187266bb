"""The report as a PDF. All text reaches the template as data, so that none of it can be taken for markup."""

import json
from pathlib import Path
from typing import Any

import matplotlib
import typst

from seapen.assessment.basis import Basis
from seapen.assessment.report import plots, tables
from seapen.assessment.report.figures import usage, worst_of_each_type
from seapen.assessment.report.method import method_text, site_text
from seapen.assessment.report.tables import Figure, Table
from seapen.assessment.verdict import Verdict, label_of
from seapen.design.schema import Design

_TEMPLATE = Path(__file__).with_name("report.typ")
_FONTS = Path(matplotlib.get_data_path(), "fonts", "ttf")  # DejaVu, so that it looks the same on every machine


def write_pdf(design: Design, verdict: Verdict) -> bytes:
    basis, worst = Basis(design), worst_of_each_type(verdict.components)
    rules = tables.rule_values(basis)
    drawings = {"plan": plots.plan(basis, verdict)}
    if worst:
        drawings["utilisations"] = plots.utilisations(worst)
    if any(case.weather for case in basis.intact):
        drawings["roses"] = plots.roses(verdict)
    content = {
        "name": design.name,
        "verdict": verdict.verdict,
        "headline": _headline(verdict),
        "reasons": verdict.reasons,
        "scope": _scope(verdict, sum(row[2] == "no" for row in rules.rows), len(rules.rows)),
        "identity": tables.identity(basis, verdict),
        "footer": f"Seapen {verdict.engine_version}, design {verdict.design_hash[:12]}",
        "site": site_text(basis),
        "method": list(method_text(basis)),
        "notes": basis.rules.notes,
        "warnings": verdict.warnings,
        "drawings": {name: svg.decode() for name, svg in drawings.items()},
        "worst": _shown(tables.checks("", worst)),
        "checks": _shown(tables.checks("", verdict.components)),
        "unchecked": _shown(tables.unchecked(worst_of_each_type(verdict.unchecked))),
        "extremes": _shown(tables.extremes(basis)),
        "parts": _shown(tables.parts(basis)),
        "rules": _shown(rules),
        "cases": _shown(tables.cases(verdict)),
        "loads": _shown(tables.line_loads(basis, verdict)),
        "offsets": _shown(tables.offsets(verdict)),
    }
    pdf = typst.compile(_TEMPLATE, font_paths=[_FONTS], sys_inputs={"content": json.dumps(content)})
    assert isinstance(pdf, bytes)
    return pdf


def _headline(verdict: Verdict) -> str:
    if not verdict.components:
        return "No part was checked."
    top = verdict.components[0]
    so_far = " in the cases that were solved" if verdict.verdict == "incomplete" else ""
    return f"The highest utilisation{so_far} is {usage(top.utilisation)}, of {label_of(top)}, in case {top.case}."


def _scope(verdict: Verdict, unconfirmed: int, values: int) -> str:
    kinds = dict.fromkeys(tables.CHECKS[row.check] for row in verdict.unchecked)
    over = sum(row.utilisation > 1.0 for row in verdict.components)
    text = f"Cases: {len(verdict.cases)}. Checks: {len(verdict.components)}, with {over or 'none'} over 1."
    if kinds:
        text += f" Unchecked, and so outside this verdict: {len(verdict.unchecked)} ({', '.join(kinds)})."
    return f"{text} Rule values that are not confirmed: {unconfirmed} of {values}. Warnings: {len(verdict.warnings)}."


def _shown(table: Table) -> dict[str, Any]:
    return {
        "columns": table.columns,
        "numeric": [any(isinstance(row[k], Figure) for row in table.rows) for k in range(len(table.columns))],
        "rows": [[cell.shown if isinstance(cell, Figure) else cell for cell in row] for row in table.rows],
        "flagged": table.flagged,
    }
