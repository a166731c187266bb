"""A case's series and frames as NetCDF-4."""

from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy as np

from seapen.formats.result_files import cells
from seapen.formats.result_files.stored import UNIT_OF, StoredCase


def write_netcdf(case: StoredCase, target: Path, *, frames: bool = True) -> None:
    import h5netcdf  # type: ignore[import-untyped, unused-ignore]  # slow to load

    # Opened here, so that a failure is an ordinary OSError with the file's name.
    with target.open("w+b") as stream, h5netcdf.File(stream, "w") as file:
        file.attrs.update(
            title=case.design_name,
            case=case.name,
            status=case.status,
            source=f"Seapen {case.engine_version}",
            settle_s=case.timeline.settle,
        )
        _write_series(case, file)
        if frames:
            _write_frames(case, file)


def _write_series(case: StoredCase, file: Any) -> None:
    """A variable for each quantity of each group, such as line_tension_a(time, line). Users' names are only labels."""
    columns: dict[tuple[str, str], dict[str, int]] = defaultdict(dict)
    members: dict[str, dict[str, None]] = defaultdict(dict)
    for column, (group, name, quantity) in enumerate(case.channels):
        part = group.removesuffix("s")
        columns[part, quantity][name] = column
        if name:
            members[part][name] = None
    file.dimensions["time"] = case.sample_count
    time = file.create_variable("time", ("time",), "f8")
    time.attrs["units"] = "s"
    for part, names in members.items():
        file.dimensions[part] = len(names)
        _write_labels(file, part, part, list(names))

    variables = []
    for (part, quantity), known in columns.items():
        # Column -1 is a padding of NaN, for a part that lacks the quantity: only a fixed point has a force.
        chosen = [known.get(name, -1) for name in members[part]] if part in members else known[""]
        axes = ("time", part) if part in members else ("time",)
        variables.append((_measured(file, f"{part}_{quantity}", axes, UNIT_OF[quantity]), chosen))
    for rows, times, values in case.series():
        time[rows] = times
        padded = np.pad(values, ((0, 0), (0, 1)), constant_values=np.nan)
        for variable, chosen in variables:
            variable[rows] = padded[:, chosen]


def _write_frames(case: StoredCase, file: Any) -> None:
    segments, spans = cells.segments(case.scene), cells.spans(case.scene)
    file.dimensions.update(frame_time=len(case.frame_times), node=case.timeline.nodes, axis=3, end=2, corner=4)
    file.create_variable("frame_time", ("frame_time",), data=case.frame_times).attrs["units"] = "s"
    _write_labels(file, "axis", "axis", ["x", "y", "z"])
    _write_cells(file, "segment", "end", segments)
    _write_cells(file, "span", "end", spans)
    _write_cells(file, "panel", "corner", cells.panels(case.scene))
    _write_cells(file, "crop_segment", "end", cells.crops(case.scene))
    position = _measured(file, "position", ("frame_time", "node", "axis"), "m")
    loads = [
        (name, _measured(file, name, ("frame_time", kind), unit), [cell.column for cell in members])
        for name, kind, unit, members in (("tension", "segment", "N", segments), ("stress", "span", "Pa", spans))
        if members
    ]
    for rows, frames in case.frames():
        position[rows] = frames.position
        for name, variable, columns in loads:
            variable[rows] = getattr(frames, name)[:, columns]


def _write_cells(file: Any, kind: str, corners: str, members: list[cells.Cell]) -> None:
    if members:  # to NetCDF, a dimension of length 0 is an unlimited one
        file.dimensions[kind] = len(members)
        file.create_variable(f"{kind}_nodes", (kind, corners), data=np.array([cell.nodes for cell in members], "i4"))
        _write_labels(file, f"{kind}_part", kind, [cell.part for cell in members])


def _write_labels(file: Any, name: str, axis: str, labels: list[str]) -> None:
    text = np.dtype("O", metadata={"vlen": str})  # HDF5's UTF-8 string of any length
    file.create_variable(name, (axis,), text)[:] = np.array(labels, text)


def _measured(file: Any, name: str, axes: tuple[str, ...], unit: str) -> Any:
    variable = file.create_variable(name, axes, "f4", fillvalue=np.float32("nan"))
    variable.attrs["units"] = unit
    return variable
