"""A stored case, read a chunk at a time so that memory does not grow with the length of the run."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import zarr

from seapen.arrays import Floats
from seapen.design.cases import Case
from seapen.design.schema import Design
from seapen.results.scene import Scene
from seapen.results.store import (
    FRAMES_PER_CHUNK,
    CaseReader,
    Frames,
    NewerFormatError,
    holds_results,
    require_known_format,
)

_UNITS = {
    "m": ("elevation", "x", "y", "z", "laid_length", "rope_on_bed", "draft"),
    "N": (
        "tension_a",
        "tension_b",
        "peak_tension",
        "force_x",
        "force_y",
        "force_z",
        "uplift",
        "force",
        *(f"{force}_{end}" for force in ("axial", "shear_side", "shear_up") for end in "ab"),
    ),
    "N m": ("moment", *(f"{moment}_{end}" for moment in ("torque", "moment_side", "moment_up") for end in "ab")),
    "rad": ("roll", "pitch", "yaw"),
    "Pa": ("stress", "collar_stress"),
    "m3": ("volume",),
}
UNIT_OF = {quantity: unit for unit, quantities in _UNITS.items() for quantity in quantities}


class ExportError(ValueError):
    """The results cannot be written as asked. Its text says why."""


def case_names(location: str | Path) -> list[str]:
    """Of the design that was run, in order, whether or not each has results."""
    return _case_names(_run_attributes(location)["design"])


def _case_names(design: dict[str, Any]) -> list[str]:
    default: list[Case] = Design.model_fields["cases"].default
    return [case["name"] for case in design["cases"]] if "cases" in design else [case.name for case in default]


def _run_attributes(location: str | Path) -> dict[str, Any]:
    if not holds_results(location):
        raise ExportError(f"{location}: holds no results. Give the folder that `seapen run --out` wrote.")
    try:
        require_known_format(location)
    except NewerFormatError as error:
        raise ExportError(str(error)) from None
    return zarr.open_group(str(location), mode="r").attrs.asdict()


class StoredCase:
    def __init__(self, location: str | Path, number: int) -> None:
        run = _run_attributes(location)
        names = _case_names(run["design"])
        if not 0 <= number < len(names):
            raise ExportError(f"{location}: there is no case number {number}. They run from 0 to {len(names) - 1}.")
        self.name = names[number]
        self._spec = run["design"].get("cases", [{"name": self.name}])[number]
        self.design_name: str = run["design"].get("name", Design.model_fields["name"].default)
        self.engine_version: str = run["engine_version"]
        self.scene = Scene.model_validate(run["scene"])
        self.reader = CaseReader(location, number)
        timeline, summary = self.reader.timeline, self.reader.summary
        if timeline is None or not self.reader.frames_ready:
            cause = f"It failed: {summary.failure.message}" if summary and summary.failure else "It has not been run."
            raise ExportError(f"{location}: case `{self.name}` has no results. {cause}")
        self.timeline, self.channels = timeline, self.reader.channels
        self.status = summary.status if summary else "unfinished"
        self.frame_times = np.arange(self.reader.frames_ready) * timeline.frame_interval
        group: Any = zarr.open_group(str(location), path=f"cases/{number}", mode="r")
        self._series, self._interval = group["series"], float(group.attrs["sample_interval"])
        self.sample_count = int(group.attrs["samples_ready"])

    @property
    def spec(self) -> Case:
        return Case.model_validate(self._spec)

    def series(self) -> Iterator[tuple[slice, Floats, Floats]]:
        """Which samples, their times, and their values with a column for each channel."""
        for rows in _stretches(self.sample_count, self._series.chunks[0]):
            yield rows, np.arange(rows.start, rows.stop) * self._interval, self._series[rows]

    def frames(self) -> Iterator[tuple[slice, Frames]]:
        for rows in _stretches(len(self.frame_times), FRAMES_PER_CHUNK):
            yield rows, self.reader.frames(rows.start, rows.stop)


def _stretches(count: int, length: int) -> Iterator[slice]:
    return (slice(start, min(start + length, count)) for start in range(0, count, length))
