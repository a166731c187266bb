"""`seapen convert`: results for other programs, or a design that needs no other file."""

from pathlib import Path
from typing import Annotated

import typer

from seapen_cli.output import refuse, warn


def convert(
    source: Annotated[Path, typer.Argument(help="A folder of results, or a design file.", readable=False)],
    output: Annotated[
        Path, typer.Option("--output", "-o", help="Results: .csv, .nc or .pvd. A design: .yaml or .json.")
    ],
    case: Annotated[str | None, typer.Option(help="Which case, if the results hold several.")] = None,
    spectrum: Annotated[
        str | None, typer.Option(metavar="SERIES", help="Write this series' spectrum as .csv: points.buoy.x, say.")
    ] = None,
    fairlead: Annotated[
        str | None, typer.Option(metavar="LINE", help="Write this line's fairlead path and loop of tension as .csv.")
    ] = None,
) -> None:
    """Write results as CSV, NetCDF or VTK, or a design with its catalogues and soundings inside it."""
    from seapen import DesignError
    from seapen.formats.result_files.stored import ExportError

    try:
        if spectrum is not None or fairlead is not None:
            _convert_response(source, output, case, spectrum, fairlead)
        elif output.suffix.lower() in (".yaml", ".yml", ".json"):
            _convert_design(source, output, case)
        else:
            _convert_results(source, output, case)
    except (DesignError, ExportError) as error:
        refuse(str(error))
    except OSError as error:
        refuse(f"{error.filename or output}: cannot be written: {error.strerror or error}.")


def _case_number(location: Path, case: str | None) -> int:
    from seapen.design.messages import suggest
    from seapen.formats.result_files.stored import case_names
    from seapen.results.store import CaseReader

    if location.is_file():
        refuse(
            f"{location}: a design converts to .yaml or .json. For results, give the folder that `seapen run --out` "
            "wrote; for plans, parts lists and MoorDyn files, use `seapen export`."
        )
    names = case_names(location)
    if case is None:
        stored = [name for number, name in enumerate(names) if CaseReader(location, number).frames_ready]
        if len(stored) > 1:
            refuse(f"{location}: holds several cases. Name one with --case: {', '.join(stored)}.")
        case = (stored or names)[0]
    elif case not in names:
        refuse(f"--case: there is no case named `{case}`. {suggest(case, names)}")
    return names.index(case)


def _convert_results(location: Path, output: Path, case: str | None) -> None:
    from seapen.formats.result_files import export_results

    number = _case_number(location, case)
    export_results(location, output, number)
    _warn_if_unfinished(location, number, output)


def _convert_response(location: Path, output: Path, case: str | None, series: str | None, line: str | None) -> None:
    from seapen.formats.result_files.stored import StoredCase
    from seapen_cli.responses import save_fairlead, save_spectrum

    if series is not None and line is not None:
        refuse("--spectrum and --fairlead each write a file. Give one of them.")
    if output.suffix.lower() != ".csv":
        refuse(f"{output}: a spectrum or a fairlead's loop is written as .csv.")
    number = _case_number(location, case)
    stored = StoredCase(location, number)
    typer.echo(save_fairlead(stored, line or "", output) if series is None else save_spectrum(stored, series, output))
    _warn_if_unfinished(location, number, output)


def _warn_if_unfinished(location: Path, number: int, output: Path) -> None:
    from seapen.formats.result_files.stored import case_names
    from seapen.results.store import CaseReader

    case, summary = case_names(location)[number], CaseReader(location, number).summary
    if summary is None or summary.failure:
        warn([f"case {case} did not reach its end. {output} holds it as far as it got."])


def _convert_design(source: Path, output: Path, case: str | None) -> None:
    from ruamel.yaml import YAML

    import seapen

    if source.is_dir():
        refuse(f"{output}: results are written as .csv (series), .nc (NetCDF) or .pvd (VTK for ParaView).")
    if case is not None:
        refuse("--case chooses among results. A design is converted whole.")
    design = seapen.load(source)
    if output.exists() and output.samefile(source):
        refuse(f"{output}: this is the design itself, and its comments would be lost. Choose another name.")
    if output.suffix.lower() == ".json":
        output.write_text(design.model_dump_json(exclude_unset=True) + "\n", encoding="utf-8")
        return
    yaml = YAML(typ="safe", pure=True)
    yaml.width, yaml.representer.sort_base_mapping_type_on_output = 120, False
    yaml.dump(design.model_dump(mode="json", exclude_unset=True), output)
