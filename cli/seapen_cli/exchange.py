"""`seapen import` and `seapen export`: designs from and to other programs."""

from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from shutil import copymode
from tempfile import TemporaryDirectory
from typing import Annotated

import typer

from seapen_cli.output import UNSOLVED, refuse, warn


def import_design(
    file: Annotated[Path, typer.Argument(help="A MoorDyn input file, of version 1 or 2.", readable=False)],
    output: Annotated[Path, typer.Option("--output", "-o", help="The design: .yaml or .json.", readable=False)],
) -> None:
    """Turn a MoorDyn file into a design with one static case."""
    from seapen import DesignError
    from seapen.formats.design_text import as_json, as_yaml
    from seapen.formats.moordyn.reader import read_moordyn

    as_text = {".yaml": as_yaml, ".yml": as_yaml, ".json": as_json}.get(output.suffix.lower())
    if as_text is None:
        refuse(f"{output}: a design is written as .yaml or .json.")
    try:
        design, warnings = read_moordyn(file.read_bytes(), str(file), file.absolute().parent)
    except OSError as error:
        refuse(f"{file}: cannot be read: {error.strerror}.")
    except DesignError as error:
        refuse(str(error))
    save({output: as_text(design).encode()}, source=file)
    warn(warnings)


def export_design(
    design: Annotated[Path, typer.Argument(help="A design file, in YAML or JSON.", readable=False)],
    output: Annotated[
        Path,
        typer.Option(
            "--output",
            "-o",
            help="MoorDyn 2: .dat or .txt. A mooring plan: .dxf or .geojson. A parts list: .xlsx or .csv.",
            readable=False,
        ),
    ],
) -> None:
    """Write a design as a MoorDyn file, a mooring plan or a parts list."""
    import seapen
    from seapen.errors import SolveError
    from seapen.formats import design_exports

    if (kind := design_exports.FORMAT_OF.get(output.suffix.lower())) is None:
        refuse(f"{output}: the extension chooses the format. Use one of {', '.join(design_exports.FORMAT_OF)}.")
    try:
        files, notes = design_exports.export_design(seapen.load(design), kind, output.name)
    except seapen.DesignError as error:
        refuse(str(seapen.DesignError(error.problems, str(design))))
    except SolveError as error:
        refuse(f"{design}: not exported, since it cannot be solved in still water. {error}", UNSOLVED)
    save({output.with_name(name): content for name, content in files.items()}, source=design)
    warn(notes)
    for name in list(files)[1:]:
        typer.echo(f"Also wrote {output.with_name(name)}, which {output.name} refers to.", err=True)


def save(files: Mapping[Path, bytes], source: Path) -> None:
    """No file is replaced until all have been written whole."""
    with ExitStack() as cleanup:
        try:
            drafts = {}
            for path, content in files.items():
                target = path.resolve()  # a link keeps pointing at the file
                if target.exists() and (not target.is_file() or target.samefile(source)):
                    refuse(f"{path}: this is {'the input' if target.is_file() else 'not a file'}. Choose another name.")
                folder = cleanup.enter_context(TemporaryDirectory(prefix=".seapen-", dir=target.parent))
                drafts[target] = Path(folder, "draft")
                drafts[target].write_bytes(content)
                if target.exists():
                    copymode(target, drafts[target])
            for path, draft in drafts.items():
                draft.replace(path)
        except OSError as error:
            refuse(f"{path}: cannot be written: {error.strerror}.")
