"""Reading a design, and checking that it can be built."""

from collections.abc import Mapping
from dataclasses import replace
from difflib import get_close_matches
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from pydantic import ValidationError

from seapen.assessment.basis import Basis
from seapen.assessment.own_rules import FILE_KEY, names_rule_file, with_rule_file
from seapen.catalogue.expansion import expand_entries
from seapen.catalogue.own import read_catalogues
from seapen.design.bodies import Body
from seapen.design.messages import explain
from seapen.design.schema import Design
from seapen.design.source import Source, decode
from seapen.errors import DesignError, Problem, design_error
from seapen.formats.body_files import named_files, read_body_files
from seapen.formats.soundings import read_soundings
from seapen.model.build import build_model
from seapen.model.mesh import Model
from seapen.named_files import Beside, Fetch, Files, NoFiles, Uploads


class Built(NamedTuple):
    design: Design
    model: Model


def load(path: str | PathLike[str]) -> Design:
    """The design in a YAML or JSON file. Raises DesignError, which names the line, key and cause of each problem.

    The catalogues, soundings and rule file that it names are read too, and the design then holds their values.
    """
    try:
        content = Path(path).read_bytes()
    except OSError as error:
        raise DesignError([Problem((), f"cannot be read: {error.strerror}.")], str(path)) from None
    return _read(content, str(path), Beside(Path(path).parent)).design


def parse(content: str | bytes | Mapping[str, Any], source: str = "design") -> Design:
    """As `load`, from text or from plain data. `source` names it in errors. It never opens a file."""
    return _read(content, source, NoFiles()).design


def parse_with_uploads(content: str | bytes | Mapping[str, Any], fetch: Fetch) -> Built:
    """As `parse`, for a design that may name uploads, and no other file. `fetch` gives an upload by its name."""
    with TemporaryDirectory(prefix="seapen-uploads-") as scratch:
        return _read(content, "design", Uploads(fetch, Path(scratch)))


def parse_example(text: str) -> Design:
    """As `parse`, without the seconds that building a farm takes. Only for the examples, which tests have built."""
    return _validated(_with_catalogue_values(Source(text).data, NoFiles()))


def _read(content: str | bytes | Mapping[str, Any], source: str, files: Files) -> Built:
    text = None
    try:
        if isinstance(content, str | bytes):
            text = Source(decode(content) if isinstance(content, bytes) else content)
        return _checked(text.data if text else content, files)
    except DesignError as error:
        problems = list(error.problems)
        if text:
            problems = [replace(problem, line=text.line_of(problem.path)) for problem in problems]
        raise DesignError(sorted(problems, key=lambda problem: problem.line or 0), source) from None


def _checked(data: Any, files: Files) -> Built:
    if isinstance(data, Mapping):
        data = _with_catalogue_values(data, files)
        if names_rule_file(data):
            files.require(FILE_KEY, str(data["assessment"]["standard"]["file"]))
            data = with_rule_file(data, files.folder)
    design = _validated(data)
    for name, body in design.bodies.items():
        if named_files(body):
            _require_body_files(files, name, body)
            data = data | {"bodies": data["bodies"] | {name: read_body_files(files.folder, name, body, design.site)}}
            design = _validated(data)
    if soundings := design.site.seabed.soundings:
        files.require(("site", "seabed", "soundings"), soundings.file)
        seabed = {key: value for key, value in data["site"]["seabed"].items() if key != "soundings"}
        seabed["grid"] = read_soundings(files.folder, soundings, design)
        design = _validated(data | {"site": data["site"] | {"seabed": seabed}})
    model = build_model(design)
    if design.assessment:
        Basis(design, model)
    return Built(design, model)


def _require_body_files(files: Files, name: str, body: Body) -> None:
    for number, shape in enumerate(body.hull):
        if shape.mesh is not None:
            files.require(("bodies", name, "hull", number, "mesh"), shape.mesh)
    source, key = body.hydrodynamics, ("bodies", name, "hydrodynamics")
    if source.capytaine is not None:
        files.require((*key, "capytaine"), source.capytaine)
    if source.wamit is not None:
        for ending in (".1", ".3") if source.hst_includes_weight is None else (".1", ".3", ".hst"):
            files.require((*key, "wamit"), source.wamit + ending)
        for ending in (".hst", ".8", ".12d", ".12s"):
            files.offer(source.wamit + ending)


def _with_catalogue_values(data: Mapping[str, Any], files: Files) -> dict[str, Any]:
    rest = dict(data)
    names = rest.pop("catalogues", None)
    # The schema cannot suggest this key, since a design that has been read no longer has it.
    for key in get_close_matches("catalogues", map(str, rest), n=1, cutoff=0.8):
        raise design_error((key,), "unknown key. Did you mean `catalogues`?")
    if names in (None, []):
        return expand_entries(rest, {})
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise design_error(("catalogues",), "expected a list of files, such as [parts.csv].")
    for name in names:
        files.require(("catalogues",), name)
    return expand_entries(rest, read_catalogues(files.folder, names))


def _validated(data: Any) -> Design:
    try:
        return Design.model_validate(data)
    except ValidationError as error:
        raise DesignError(explain(error, data)) from None
