"""What a run has produced so far. Summaries come from the database; frames and series from its Zarr store."""

from seapen.formats.result_files.responses import fairlead_of, spectrum_of
from seapen.formats.result_files.stored import ExportError, StoredCase
from seapen.results.fairleads import Fairlead
from seapen.results.scene import Scene, Timeline
from seapen.results.spectra import Spectrum
from seapen.results.store import CaseReader, Channel, Frames
from seapen.results.summary import RunSummary
from seapen_backend.errors import InvalidRequestError, NotFoundError
from seapen_backend.resources import Resources
from seapen_backend.schemas.results import ModeShape, Series
from seapen_backend.store import runs


def summary(resources: Resources, run_id: str) -> RunSummary:
    with resources.database.read() as session:
        return RunSummary.model_validate({"cases": runs.case_summaries(session, runs.get(session, run_id))})


def scene(resources: Resources, run_id: str) -> Scene:
    with resources.database.read() as session:
        return Scene.model_validate(runs.get(session, run_id).scene)


def timeline(resources: Resources, run_id: str, number: int) -> Timeline:
    reader = _open_case(resources, run_id, number)
    if not reader.frames_ready or reader.timeline is None:
        raise NotFoundError(f"Case {number} has no frames yet.")
    return reader.timeline


def frames(resources: Resources, run_id: str, number: int, start: int, count: int) -> Frames:
    return _open_case(resources, run_id, number).frames(start, start + count)


def series(resources: Resources, run_id: str, number: int, channel: Channel) -> Series:
    times, values = _open_series(resources, run_id, number, channel).series(channel)
    return Series(interval=times[1] if len(times) > 1 else 0.0, values=values.tolist())


def spectrum(resources: Resources, run_id: str, number: int, channel: Channel) -> Spectrum:
    _open_series(resources, run_id, number, channel)
    try:
        return spectrum_of(_stored(resources, run_id, number), channel)
    except ExportError as error:
        raise InvalidRequestError("number", str(error)) from None


def fairlead(resources: Resources, run_id: str, number: int, line: str) -> Fairlead:
    _open_series(resources, run_id, number, ("lines", line, "tension_b"))
    try:
        return fairlead_of(_stored(resources, run_id, number), line)
    except ExportError as error:
        raise InvalidRequestError("number", str(error)) from None


def mode_shape(resources: Resources, run_id: str, number: int, mode: int) -> ModeShape:
    try:
        return ModeShape(shifts=_open_case(resources, run_id, number).mode_shape(mode).tolist())
    except IndexError:
        raise NotFoundError(f"Case {number} has no mode {mode}.") from None


def _stored(resources: Resources, run_id: str, number: int) -> StoredCase:
    timeline(resources, run_id, number)  # 404 until it has a frame
    return StoredCase(resources.results_of(run_id), number)


def _open_series(resources: Resources, run_id: str, number: int, channel: Channel) -> CaseReader:
    reader = _open_case(resources, run_id, number)
    if not reader.channels:
        raise NotFoundError(f"Case {number} has no series yet.")
    if channel not in reader.channels:
        group, name, quantity = channel
        raise NotFoundError(f"Case {number} has no series {quantity!r} for {name!r} in {group!r}.")
    return reader


def _open_case(resources: Resources, run_id: str, number: int) -> CaseReader:
    with resources.database.read() as session:
        run = runs.get(session, run_id)
        if all(case.number != number for case in run.cases):
            raise NotFoundError(f"The run has no case number {number}.")
    return CaseReader(resources.results_of(run.id), number)
