"""`seapen catalogue`: the parts that a design can name."""

import re
from dataclasses import asdict
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from seapen_cli.output import print_json, refuse

if TYPE_CHECKING:
    from seapen.catalogue.entry import Entry

# The keys that are shown: a heading, and the size of its unit in SI.
_COLUMNS = {
    "mass_per_length": ("Mass, kg/m", 1.0),
    "axial_stiffness": ("EA, MN", 1e6),
    "mass": ("Mass, kg", 1.0),
    "breaking_load": ("Breaks at, kN", 1e3),
    "holding_power": ("Holds, kN", 1e3),
    "outer_diameter": ("Diameter, mm", 1e-3),
    "wall": ("Wall, mm", 1e-3),
    "twine_diameter": ("Twine, mm", 1e-3),
    "bar_length": ("Bar, mm", 1e-3),
    "youngs_modulus": ("E, GPa", 1e9),
    "yield_stress": ("Yield, MPa", 1e6),
}


def catalogue(
    words: Annotated[list[str] | None, typer.Argument(help="List only the entries whose names hold these.")] = None,
    file: Annotated[str | None, typer.Option(help="List your own catalogue, in CSV or xlsx, instead.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print every value as JSON, in SI units.")] = False,
) -> None:
    """List chains, ropes, fittings, pipes and nets, with the sources of their values."""
    from seapen import DesignError
    from seapen.catalogue.own import read_catalogues
    from seapen.catalogue.standard import standard_entries

    try:
        entries = standard_entries() if file is None else read_catalogues(Path(), [file])
    except DesignError as error:
        refuse(error.problems[0].message)
    found = [entry for name, entry in entries.items() if all(word.lower() in name.lower() for word in words or [])]
    if as_json:
        print_json({"entries": [asdict(entry) for entry in found]})
    else:
        for (_, source), family in groupby(found, lambda entry: (entry.group, entry.source)):
            _print_family(list(family), source)
    if not found:
        kinds = dict.fromkeys(re.split(r"[-\s]", name)[0] for name in entries)
        typer.echo(f"No entry's name holds that. Try one of: {', '.join(list(kinds)[:20])}.", err=True)


def _print_family(entries: list["Entry"], source: str) -> None:
    columns = {key: shown for key, shown in _COLUMNS.items() if any(key in entry.values for entry in entries)}
    width = max(len(entries[0].group), *(len(entry.name) for entry in entries))
    typer.echo(entries[0].group.ljust(width) + "".join(f"{label:>15}" for label, _ in columns.values()))
    for entry in entries:
        cells = [f"{entry.values[key] / unit:.5g}" if key in entry.values else "" for key, (_, unit) in columns.items()]
        typer.echo(entry.name.ljust(width) + "".join(f"{cell:>15}" for cell in cells))
    typer.echo(f"Source: {source}\n")
