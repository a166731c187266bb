"""`seapen site`: what a record of current, waves or wind holds, and its extremes."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from seapen_cli.output import print_json, refuse, warn

if TYPE_CHECKING:
    from seapen import DesignError
    from seapen.metocean.summary import SiteSummary

_PLOT_KINDS = (".png", ".svg", ".pdf")
_MARK = "# Site extremes from `seapen site`. Merge them into a design."

Sense = Literal["from", "towards"]


def site(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE...", help="CSV, xlsx, NDBC text or NetCDF. Several make one record.", readable=False
        ),
    ],
    current_direction: Annotated[Sense | None, typer.Option(help="What an unmarked current direction is.")] = None,
    wave_direction: Annotated[Sense | None, typer.Option(help="What an unmarked wave direction is.")] = None,
    unit: Annotated[
        list[str] | None, typer.Option(help="An unmarked unit: current=cm/s, wind=knots or wave=ft. May be repeated.")
    ] = None,
    column: Annotated[
        list[str] | None,
        typer.Option(help='What a column holds: "F1=current_speed 5 m", or F2=ignore. May be repeated.'),
    ] = None,
    depth: Annotated[float, typer.Option(help="Of several depths, use the current nearest to this, in m.")] = 5.0,
    sectors: Annotated[int, typer.Option(help="How many; the first is centred on north.")] = 8,
    return_period: Annotated[
        list[int] | None, typer.Option(help="In years, in place of 10 and 50. May be repeated.")
    ] = None,
    design_life: Annotated[float | None, typer.Option(help="In years. Adds a return period 2.5 times as long.")] = None,
    fit_current: Annotated[
        bool, typer.Option("--fit-current", help="Fit the current's extremes, in place of NS 9415's factors.")
    ] = False,
    fetch_km: Annotated[
        str | None, typer.Option(help="Also give waves from the wind: each sector's fetch, as 2,1.5,12,...")
    ] = None,
    plot: Annotated[Path | None, typer.Option(help="Draw roses and contours: .png, .svg or .pdf.")] = None,
    extremes: Annotated[Path | None, typer.Option(help="Write a design's `site.extremes` block: .yaml.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print everything as JSON, in SI units.")] = False,
) -> None:
    """Read a measured or hindcast record, and give its statistics, roses and extremes."""
    from seapen import DesignError
    from seapen.formats.site_records import read_records
    from seapen.formats.site_records.answers import parse_answers
    from seapen.metocean.analysis import summarise
    from seapen.metocean.request import Request
    from seapen_cli.site_tables import print_site

    _check_outputs(plot, extremes)
    try:
        answers = parse_answers(current_direction, wave_direction, unit or (), column or ())
        request = Request(tuple(return_period or ()), design_life, sectors, depth, fit_current, _fetches(fetch_km))
        summary = summarise(read_records(((str(file), _read(file)) for file in files), answers), request)
        outputs = {extremes: _block(summary)} if extremes else {}
        outputs |= {plot: _plot(summary, plot)} if plot else {}
    except DesignError as error:
        refuse(_explained(error))
    for path, content in outputs.items():
        try:
            path.write_bytes(content)
        except OSError as error:
            refuse(f"{path}: cannot be written: {error.strerror}.")
    if as_json:
        print_json(summary)
    else:
        print_site(summary)
    warn(summary.warnings)
    for question in summary.questions:
        typer.echo(f"Question: {question.text} Until then, its roses and sectors are left out.", err=True)


def _check_outputs(plot: Path | None, extremes: Path | None) -> None:
    if plot and plot.suffix.lower() not in _PLOT_KINDS:
        refuse(f"--plot: {plot} must end in one of {', '.join(_PLOT_KINDS)}.")
    if extremes and extremes.suffix.lower() not in (".yaml", ".yml"):
        refuse(f"--extremes: {extremes} must end in .yaml.")
    if extremes and extremes.is_file() and not _is_only_a_block(_read(extremes)):
        refuse(f"--extremes: {extremes} holds something else, which would be lost. Choose another name.")


def _is_only_a_block(content: bytes) -> bool:
    lines = [line for line in content.splitlines() if line.strip() and not line.startswith(b"#")]
    return all(line in (b"site:", b"  extremes:") or line.startswith(b"    - {from: ") for line in lines)


def _fetches(text: str | None) -> tuple[float, ...]:
    try:
        return () if text is None else tuple(float(each) for each in text.split(","))
    except ValueError:
        refuse(f"--fetch-km: `{text}` is not a list of numbers, such as 2,1.5,12,3,0.8,1,6,4.")


def _read(file: Path) -> bytes:
    from seapen.formats.tables.files import FileError, read_bytes

    try:
        return read_bytes(file.absolute().parent, file.name)
    except FileError as error:
        refuse(error.describe(str(file)))


def _plot(summary: "SiteSummary", path: Path) -> bytes:
    from seapen.metocean.plots import site_plot

    return site_plot(summary, path.suffix.lower()[1:])


def _block(summary: "SiteSummary") -> bytes:
    """With the sources and the warnings as comments, so that they travel with the numbers."""
    from seapen.formats.design_text import as_yaml
    from seapen.metocean.design_block import extremes_block, missing_loads

    block = extremes_block(summary)
    if missing := missing_loads(block):
        summary.warnings.append(f"The extremes have no {' or '.join(missing)}. Add them before a design is assessed.")
    remarks = [
        "Records: " + ", ".join(dict.fromkeys(column.file for column in summary.columns)),
        "Methods: " + ", ".join(f"{found.quantity} by {found.method}" for found in summary.extremes),
        *(f"Warning: {warning}" for warning in summary.warnings),
    ]
    comments = ["# " + "".join(each if each.isprintable() else " " for each in remark) for remark in remarks]
    return "\n".join([_MARK, *comments, as_yaml({"site": {"extremes": block}})]).encode()


def _explained(error: "DesignError") -> str:
    if error.source != "request":
        return str(error)
    return "\n".join(f"--{problem.key.replace('_', '-')}: {problem.message}" for problem in error.problems)
