"""What a project's site records and soundings hold, and writing that into a design."""

from collections.abc import Container, Iterable, Iterator
from typing import Any

from seapen.design.site import Soundings
from seapen.editing.splicing import REMOVE, with_values
from seapen.errors import KeyPath
from seapen.formats.site_records import read_records
from seapen.formats.site_records.answers import parse_answers
from seapen.formats.soundings.overview import DepthMap, depth_map
from seapen.metocean.analysis import summarise
from seapen.metocean.design_block import extremes_block, missing_loads
from seapen.metocean.record import QuestionError
from seapen.metocean.request import Request
from seapen.metocean.summary import SiteSummary
from seapen_backend.callers import Caller
from seapen_backend.errors import InvalidRequestError
from seapen_backend.resources import Resources
from seapen_backend.schemas.designs import DesignRevision
from seapen_backend.schemas.site_records import RecordOptions
from seapen_backend.schemas.uploads import (
    ExtremesSource,
    SeabedOptions,
    SeabedSource,
    SiteReading,
    SiteRevision,
    StoredRecordOptions,
)
from seapen_backend.services import designs, uploads

_LARGEST_RECORD_MIB = 256  # of all its files together
_LONGEST_NOTE = 500
_DEPTH_MISMATCH = 0.2  # of the site's depth


def summarise_files(files: Iterable[tuple[str, bytes]], options: RecordOptions) -> SiteSummary:
    answers = parse_answers(options.current_direction, options.wave_direction, options.unit, options.column)
    request = Request(
        return_periods=options.return_period,
        design_life=options.design_life,
        sectors=options.sectors,
        depth=options.depth,
        fit_current=options.fit_current,
        fetch_km=options.fetch_km,
    )
    return summarise(read_records(files, answers), request)


def read_record(resources: Resources, project_id: str, name: str, options: StoredRecordOptions) -> SiteReading:
    try:
        summary = summarise_files(_record_files(resources, project_id, [name, *options.also]), options)
    except QuestionError as error:
        return SiteReading(summary=None, questions=error.questions)
    return SiteReading(summary=summary, questions=summary.questions)


def read_seabed(resources: Resources, project_id: str, name: str, options: SeabedOptions) -> DepthMap:
    content = uploads.content_of(resources, project_id, name)
    return depth_map(content, Soundings(file=name, coordinates=options.coordinates, values=options.values))


def use_extremes(
    resources: Resources, caller: Caller, design_id: str, source: ExtremesSource, based_on: Container[int] | None
) -> SiteRevision:
    design, names = designs.get(resources, design_id), [source.upload, *source.also]
    summary = summarise_files(_record_files(resources, design.project_id, names), source)
    block = extremes_block(summary)
    rows, kept = _with_other_loads(block, design.design["site"].get("extremes", []))
    warnings = list(summary.warnings)
    if kept:
        warnings.append(f"The design's own {', '.join(kept)} were kept, since the record has none.")
    if missing := missing_loads(rows):
        warnings.append(f"The extremes have no {' or '.join(missing)}. Add them before the design is assessed.")
    chosen = source.model_dump(mode="json", exclude_defaults=True, exclude={"upload", "also"})
    how = "; ".join(f"{key} {', '.join(map(str, v)) if isinstance(v, list) else v}" for key, v in chosen.items())
    note = f"Site extremes from {', '.join(names)}" + (f" ({how.replace('_', ' ')})" if how else "")
    saved = _save(resources, caller, design, {("site", "extremes"): rows}, note, based_on)
    return SiteRevision(**dict(saved), warnings=warnings)


def use_seabed(
    resources: Resources, caller: Caller, design_id: str, source: SeabedSource, based_on: Container[int] | None
) -> SiteRevision:
    design, seabed = designs.get(resources, design_id), ("site", "seabed")
    soundings = {"file": source.upload} | source.model_dump(include={"coordinates", "values"}, exclude_defaults=True)
    values: dict[KeyPath, Any] = {(*seabed, "slope"): REMOVE, (*seabed, "grid"): REMOVE}
    values[*seabed, "soundings"] = soundings
    if source.origin:
        values["site", "origin"] = source.origin.model_dump()
    saved = _save(resources, caller, design, values, f"Seabed from {source.upload}", based_on)
    site = saved.design["site"]
    grid, depth = site["seabed"]["grid"], site["depth"]
    least, most = min(map(min, grid["depths"])), max(map(max, grid["depths"]))
    warnings = [grid["source"]]
    if not least * (1 - _DEPTH_MISMATCH) <= depth <= most * (1 + _DEPTH_MISMATCH):
        warnings.append(f"The waves are still those of {depth:g} m, and this bed is {least:g} to {most:g} m deep.")
    return SiteRevision(**dict(saved), warnings=warnings)


def _record_files(resources: Resources, project_id: str, names: list[str]) -> Iterator[tuple[str, bytes]]:
    size = 0
    for name in dict.fromkeys(names):
        size += len(content := uploads.content_of(resources, project_id, name))
        if size > _LARGEST_RECORD_MIB * 2**20:
            raise InvalidRequestError("also", f"the files of one record may hold {_LARGEST_RECORD_MIB} MiB in all.")
        yield name, content


def _with_other_loads(block: list[dict[str, Any]], old: list[dict[str, Any]]) -> tuple[list[dict[str, Any]], list[str]]:
    """A record of current alone must not wipe out a design's waves. Also gives the keys that were kept."""
    kept = list(dict.fromkeys(key for row in old for key, value in row.items() if value and key not in block[0]))
    if not kept:
        return block, []
    others = {round(row["from"] % 360, 2): {key: row[key] for key in kept if row.get(key)} for row in old}
    if len(others) != len(old) or others.keys() != {row["from"] for row in block}:
        bearings = ", ".join(f"{row['from']:g}" for row in old)
        raise InvalidRequestError(
            "sectors",
            f"the design has {', '.join(kept)} from {bearings} degrees, which this record lacks and would wipe out. "
            "Read it in the same sectors, add a record that has them, or take the design's extremes out first.",
        )
    return [row | others[row["from"]] for row in block], kept


def _save(
    resources: Resources,
    caller: Caller,
    design: DesignRevision,
    values: dict[KeyPath, Any],
    note: str,
    based_on: Container[int] | None,
) -> DesignRevision:
    """Refuses if anybody has saved since `design` was read, whose work would otherwise be undone."""
    read = {design.revision} if based_on is None or design.revision in based_on else set()
    file = designs.DesignFile(with_values(design.text, values).encode())
    note = "".join(each if each.isprintable() else " " for each in note[:_LONGEST_NOTE])
    return designs.revise(resources, design.id, file, read, caller=caller, note=note)
