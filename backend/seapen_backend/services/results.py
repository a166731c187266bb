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
from seapen_backend.services import case_results
from seapen_backend.store import cases, runs


def summary(resources: Resources, run_id: str, number: int | None = None) -> RunSummary:
    with resources.database.read() as session:
        run = runs.get(session, run_id)
        found = cases.summaries(session, run) if number is None else [cases.get(session, run, number).summary]
    return RunSummary.model_validate({"cases": [each for each in found if each]})


def scene(resources: Resources, run_id: str, number: int | None = None) -> Scene:
    with resources.database.read() as session:
        run = runs.get(session, run_id)
        stage = next(iter(run.stages), None) if number is None else cases.get(session, run, number).group
        if stage is None:
            raise NotFoundError("The study has planned no case, so it has no mesh.")
        return Scene.model_validate(stage.scene)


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
    return StoredCase(*case_results.locate(resources, run_id, number))


def require_series(reader: CaseReader, number: int, channel: Channel) -> None:
    if not reader.channels:
        raise NotFoundError(f"Case {number} has no series yet.")
    if channel not in reader.channels:
        group, name, quantity = channel
        raise NotFoundError(f"Case {number} has no series {quantity!r} for {name!r} in {group!r}.")


def _open_series(resources: Resources, run_id: str, number: int, channel: Channel) -> CaseReader:
    require_series(reader := _open_case(resources, run_id, number), number, channel)
    return reader


def _open_case(resources: Resources, run_id: str, number: int) -> CaseReader:
    return CaseReader(*case_results.locate(resources, run_id, number))
