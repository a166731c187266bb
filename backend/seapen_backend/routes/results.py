"""/runs: what a run has produced so far."""

import struct
from typing import Annotated

from fastapi import APIRouter, Query, Response

from seapen.results.fairleads import Fairlead
from seapen.results.scene import Scene, Timeline
from seapen.results.spectra import Spectrum
from seapen.results.store import FRAMES_PER_CHUNK
from seapen.results.summary import RunSummary
from seapen_backend.routes.dependencies import AppResources
from seapen_backend.schemas.results import ModeShape, Series
from seapen_backend.services import results

MOST_FRAMES = 64
_BINARY = "application/octet-stream"
_Number = Annotated[int | None, Query(description="The number of a case.")]

router = APIRouter(prefix="/runs/{run_id}", tags=["results"])


@router.get("/summary")
def get_summary(resources: AppResources, run_id: str, case: _Number = None) -> RunSummary:
    """The cases that are done or have failed so far, or that one alone."""
    return results.summary(resources, run_id, case)


@router.get("/scene")
def get_scene(resources: AppResources, run_id: str, case: _Number = None) -> Scene:
    """The mesh that the frames move. Each group of a study's cases has its own; by default, the first's."""
    return results.scene(resources, run_id, case)


@router.get("/cases/{number}/timeline")
def get_timeline(resources: AppResources, run_id: str, number: int) -> Timeline:
    """404 until the case has a frame."""
    return results.timeline(resources, run_id, number)


@router.get(
    "/cases/{number}/frames",
    response_class=Response,
    responses={200: {"content": {_BINARY: {"schema": {"type": "string", "format": "binary"}}}}},
)
def get_frames(
    resources: AppResources,
    run_id: str,
    number: int,
    start: Annotated[int, Query(ge=0, lt=2**32)] = 0,
    count: Annotated[int, Query(ge=1)] = FRAMES_PER_CHUNK,
) -> Response:
    """Those of the frames asked for that are ready, 64 at most. Little-endian: uint32 start, uint32 n, then float32
    position[n][nodes][3], tension[n][segments], stress[n][beam_elements] and surface[n][surface.count]."""
    frames = results.frames(resources, run_id, number, start, min(count, MOST_FRAMES))
    header = struct.pack("<II", start, len(frames.position))
    arrays = (frames.position, frames.tension, frames.stress, frames.surface)
    return Response(b"".join([header, *(array.astype("<f4").tobytes() for array in arrays)]), media_type=_BINARY)


@router.get("/cases/{number}/series")
def get_series(resources: AppResources, run_id: str, number: int, group: str, quantity: str, name: str = "") -> Series:
    """One quantity against time, named as in the summary: group `lines`, a line's name, quantity `tension_a`."""
    return results.series(resources, run_id, number, (group, name, quantity))


@router.get("/cases/{number}/spectrum")
def get_spectrum(
    resources: AppResources, run_id: str, number: int, group: str, quantity: str, name: str = ""
) -> Spectrum:
    """Of any series, named as for `series`. 422 if the case is too short to have one."""
    return results.spectrum(resources, run_id, number, (group, name, quantity))


@router.get("/cases/{number}/fairlead")
def get_fairlead(resources: AppResources, run_id: str, number: int, line: str) -> Fairlead:
    """The path of a line's fairlead, its loop of tension, and the energy absorbed. 422 if the case is too short."""
    return results.fairlead(resources, run_id, number, line)


@router.get("/cases/{number}/modes/{mode}")
def get_mode_shape(resources: AppResources, run_id: str, number: int, mode: int) -> ModeShape:
    """`mode` is its place in the summary's `modes`, from 0."""
    return results.mode_shape(resources, run_id, number, mode)
