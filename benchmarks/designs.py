"""The designs that are timed. Each has only the cases that its row needs."""

from pathlib import Path
from typing import Any

from ruamel.yaml import YAML

import seapen
from seapen import Design
from seapen.examples import example_files
from seapen.formats.moordyn.reader import read_moordyn
from seapen.results.summary import CaseSummary

THREE_HOURS = 10800.0


def example_file(name: str) -> Path:
    return next(path for path in example_files() if path.stem == name)


def _document(name: str) -> dict[str, Any]:
    return seapen.load(example_file(name)).model_dump(mode="json", exclude_unset=True)


def example(name: str, case: str, **changes: Any) -> Design:
    document = _document(name)
    return Design.model_validate(document | {"cases": [c | changes for c in document["cases"] if c["name"] == case]})


def farm(rows: int, columns: int, case: str = "storm", **changes: Any) -> Design:
    """Of the salmon cage."""
    document = example("salmon-cage", case, **changes).model_dump(mode="json", exclude_unset=True)
    document["grids"]["frame"] |= {"rows": rows, "columns": columns}
    return Design.model_validate(document)


def in_seas(design: Design, *seas: dict[str, Any]) -> Design:
    """A case for each change to the waves of its case."""
    document = design.model_dump(mode="json", exclude_unset=True)
    [case] = document["cases"]
    cases = [case | {"name": f"sea {k}", "waves": case["waves"] | sea} for k, sea in enumerate(seas)]
    return Design.model_validate(document | {"cases": cases})


def at_quarter_step(design: Design) -> Design:
    return design.model_copy(update={"cases": [case.model_copy(update={"step_factor": 0.25}) for case in design.cases]})


def volturnus(file: Path) -> Design:
    """The mooring of the VolturnUS-S, with its fairleads surging 5 m every 12 s for an hour."""
    document = read_moordyn(file.read_bytes(), file.name, file.parent).design
    surge = {line["b"]: {"period": 12, "amplitude": [5, 0, 0]} for line in document["lines"].values()}
    case = {"name": "surge", "motions": surge, "ramp": 24, "settle": 48, "duration": 3600}
    return Design.model_validate(document | {"cases": [case]})


def assessed_farm(site: Path) -> Design:
    """Ten salmon cages, with the `site` and `assessment` of another file."""
    document, given = farm(2, 5, "still").model_dump(mode="json", exclude_unset=True), YAML(typ="safe").load(site)
    return Design.model_validate(
        document | {"site": document["site"] | given["site"], "assessment": given["assessment"]}
    )


def peak_leg_load(case: CaseSummary) -> float:
    """At either end of a leg; or of any line, where none is named as a leg."""
    legs = [line for name, line in case.lines.items() if "leg" in name] or case.lines.values()
    return max(max(line.tension_a.max, line.tension_b.max) for line in legs)
