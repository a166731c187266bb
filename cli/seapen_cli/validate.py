"""`seapen validate`: compute the published cases afresh."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from seapen_cli.output import FAILED, UNSOLVED, print_json, refuse

if TYPE_CHECKING:
    from seapen import Progress
    from seapen.validation.study import Result, Study


def validate(
    as_json: Annotated[bool, typer.Option("--json", help="Print the rows as JSON.")] = False,
    only: Annotated[list[str] | None, typer.Option(help="Only this case, such as lindahl. May be repeated.")] = None,
    long: Annotated[bool, typer.Option("--long", help="Also the cases that take minutes.")] = False,
    data: Annotated[
        Path | None, typer.Option(help="The folder of public series. By default ../shared/data, beside the checkout.")
    ] = None,
    page: Annotated[Path | None, typer.Option(help="Also write a Markdown page with plots, as FILE.md.")] = None,
) -> None:
    """Compute the published cases afresh, and print each value, its reference and its tolerance."""
    from seapen.validation.bench import default_data_folder

    if page is not None and page.suffix != ".md":
        refuse(f"--page: {page} is not a Markdown file. End its name with .md.")
    results = _compute(_chosen(only, long), data or default_data_folder())
    if page is not None:
        _write_page(results, page)
    if as_json:
        print_json(_document(results))
    else:
        _print_tables(results)
    if any(result.failure for result in results):
        raise typer.Exit(UNSOLVED)
    if any(row.missed for result in results for row in result.findings.rows):
        raise typer.Exit(FAILED)


def _chosen(names: list[str] | None, long: bool) -> list["Study"]:
    from seapen.design.messages import suggest
    from seapen.validation.studies import STUDIES

    known = [study.name for study in STUDIES]
    for name in names or []:
        if name not in known:
            refuse(f"--only: there is no case named `{name}`. {suggest(name, known)}")
    if names:
        return [study for study in STUDIES if study.name in names]
    if not long and (left_out := [study.name for study in STUDIES if study.long]):
        typer.echo(f"Left out without --long: {', '.join(left_out)}.", err=True)
    return [study for study in STUDIES if long or not study.long]


def _compute(studies: Sequence["Study"], data: Path) -> list["Result"]:
    from rich.console import Console
    from rich.text import Text

    from seapen.validation.bench import Bench, SeriesFileError

    results, console = [], Console(stderr=True, markup=False, highlight=False, soft_wrap=True)
    with console.status("") as status:

        def show(update: "Progress") -> None:
            status.update(Text(f"{update.case}: {update.stage}"))

        for number, study in enumerate(studies, start=1):
            console.print(f"{number} of {len(studies)}, {study.name}: {study.title}")
            try:
                results.append(result := study.run(Bench(data, show)))
            except SeriesFileError as error:
                refuse(str(error))
            if result.failure:
                console.print(f"Error in case {result.failure}")
            if result.findings.left_out:
                console.print(f"In {study.name}, {result.findings.left_out} The data folder is {data}; --data sets it.")
    return results


def _document(results: Sequence["Result"]) -> dict[str, list[dict[str, Any]]]:
    """Every one of `rows` is held to its tolerance. Those that are only `shown` have none."""
    document: dict[str, list[dict[str, Any]]] = {"rows": [], "shown": []}
    for result in results:
        for row in result.findings.rows:
            entry = {key: getattr(row, key) for key in ("case", "quantity", "value", "reference", "tolerance")}
            document["shown" if row.tolerance is None else "rows"].append(entry | {"source": result.study.source})
    return document


def _print_tables(results: Sequence["Result"]) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table

    from seapen.validation.findings import HEADINGS, NUMBER_HEADINGS

    console = Console(markup=False, highlight=False)
    if not console.is_terminal:
        console.width = 120  # so that each row is one line of a file or a pipe
    for result in results:
        table = Table(box=box.SIMPLE_HEAD, padding=(0, 1, 0, 0))
        for heading in HEADINGS:
            justify_right = heading in NUMBER_HEADINGS
            table.add_column(heading, justify="right" if justify_right else "left", no_wrap=heading != "Quantity")
        for row in result.findings.rows:
            table.add_row(*row.cells(), style="bold red" if row.missed else "dim" if row.tolerance is None else None)
        console.print(result.study.title, style="bold")
        console.print(result.study.source)
        console.print(f"Not solved. {result.failure}\n" if result.failure else table)
    held = [row for result in results for row in result.findings.held]
    console.print(f"{sum(not row.missed for row in held)} of {len(held)} rows are within their tolerance.")


def _write_page(results: Sequence["Result"], page: Path) -> None:
    from seapen.validation.page import write_page

    try:
        write_page(results, page)
    except OSError as error:
        refuse(f"--page: {error.filename or page} cannot be written: {error.strerror}.")
