"""Results in Zarr. The layout is in docs/results.md.

A case is its own group, so workers write different cases at once, and a reader follows a case while it is written.
"""

import shutil
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from seapen.results.scene import Timeline
from seapen.results.summary import CaseSummary
from seapen.version import __version__

if TYPE_CHECKING:
    import zarr

FORMAT = 1
FRAMES_PER_CHUNK = 32
_SAMPLES_PER_CHUNK = 4096
_CHANNELS_PER_CHUNK = 32

Channel = tuple[str, str, str]
"""Where a series belongs in the summary: ("lines", NAME, "tension_a"), or ("sea", "", "elevation")."""


class Frames(NamedTuple):
    """Consecutive frames, in float32. The first axis is the frame."""

    position: NDArray[np.float32]  # (frames, nodes, 3) m
    tension: NDArray[np.float32]  # (frames, segments) N; NaN in a segment that has broken
    stress: NDArray[np.float32]  # (frames, beam elements) Pa
    surface: NDArray[np.float32]  # (frames, stations) m; no stations without waves


class Tally(NamedTuple):
    """How much of a case has been stored, and a CRC of each array so far. Zarr itself reads a lost chunk as NaN."""

    frames: int = 0
    samples: int = 0
    checks: tuple[int, ...] = (0,) * (len(Frames._fields) + 1)

    def adding(self, frames: Frames, samples: NDArray[np.floating[Any]]) -> "Tally":
        # NaN has many bit patterns, which the store need not keep.
        arrays = (np.where(np.isnan(each), np.inf, each).astype(np.float32).tobytes() for each in (*frames, samples))
        checks = tuple(map(crc32, arrays, self.checks))
        return Tally(self.frames + len(frames.position), self.samples + len(samples), checks)

    def as_numbers(self) -> tuple[int, ...]:
        return self.frames, self.samples, *self.checks

    @classmethod
    def from_numbers(cls, numbers: Sequence[int]) -> "Tally":
        return cls(numbers[0], numbers[1], tuple(numbers[2:]))


class NewerFormatError(ValueError):
    """The results were written by a later release."""


_FRAME_AXES = {
    "position": ("frame", "node", "axis"),
    "tension": ("frame", "segment"),
    "stress": ("frame", "beam_element"),
    "surface": ("frame", "station"),
}


def _open(location: str | Path, mode: Literal["r", "r+", "a", "w"], path: str = "") -> "zarr.Group":
    import zarr  # slow to load, and a run need store nothing

    return zarr.open_group(str(location), path=path, mode=mode)


def create_run(location: str | Path, design: dict[str, Any], scene: dict[str, Any]) -> None:
    """Marks the place as a run's results, and says what was run. Every writer of one run stores the same here."""
    from zarr.errors import ContainsGroupError

    attributes = {"seapen_results": FORMAT, "engine_version": __version__, "design": design, "scene": scene}
    for path in ("", "cases"):
        with suppress(ContainsGroupError):  # another worker made it first
            _open(location, "a", path)
    _open(location, "r+").update_attributes(attributes)


def holds_results(location: str | Path) -> bool:
    try:
        return "seapen_results" in _open(location, "r").attrs
    except (OSError, ValueError):
        return False


def require_known_format(location: str | Path) -> None:
    written = _open(location, "r").attrs.get("seapen_results", FORMAT)
    if not isinstance(written, int) or written > FORMAT:
        raise NewerFormatError(
            f"{location}: these results were written by a newer Seapen, in format {written}. This one reads up to "
            f"format {FORMAT}. Upgrade it."
        )


def remove_case(location: str, number: int) -> None:
    remove_results(f"{location}/cases/{number}")


def remove_results(location: str) -> None:
    """All that lies there, if anything does."""
    files, path = files_at(location)
    with suppress(FileNotFoundError):
        files.rm(path, recursive=True) if is_url(location) else shutil.rmtree(path)


def is_url(location: str) -> bool:
    """As Zarr has it: anything else is a path, whatever signs it holds."""
    return "://" in location


def files_at(location: str) -> tuple[Any, str]:
    """An fsspec file system, and the path in it."""
    import fsspec  # slow to load

    return fsspec.url_to_fs(location) if is_url(location) else (fsspec.filesystem("file"), location)


class CaseWriter:
    """Writes one case, in place of any earlier attempt at it. `number` is its place in the design's `cases`."""

    def __init__(self, location: str | Path, number: int) -> None:
        self._group = _open(location, "w", f"cases/{number}")
        self._frames: dict[str, zarr.Array[Any]] = {}
        self.tally = Tally()

    def begin(self, timeline: Timeline, channels: Sequence[Channel], sample_interval: float, samples: int) -> None:
        shapes = {
            "position": (timeline.nodes, 3),
            "tension": (timeline.segments,),
            "stress": (timeline.beam_elements,),
            "surface": (sum(profile.count for profile in (timeline.surface, *timeline.cross_seas) if profile),),
        }
        for name, shape in shapes.items():
            if shape[0]:
                chunks = (FRAMES_PER_CHUNK, *shape)
                self._frames[name] = self._create(name, (timeline.frame_count, *shape), chunks, _FRAME_AXES[name])
        chunks = (_SAMPLES_PER_CHUNK, _CHANNELS_PER_CHUNK)
        self._series = self._create("series", (samples, len(channels)), chunks, ("sample", "channel"))
        self._group.update_attributes(
            {
                "timeline": timeline.model_dump(),
                "channels": [list(channel) for channel in channels],
                "sample_interval": sample_interval,
            }
        )

    def append(self, frames: Frames, samples: NDArray[np.floating[Any]]) -> None:
        before, after = self.tally, self.tally.adding(frames, samples)
        for name, array in self._frames.items() if len(frames.position) else ():
            array[before.frames : after.frames] = getattr(frames, name)
        if len(samples):
            self._series[before.samples : after.samples] = samples
        # The counts go last, so that a reader never sees more than has been written.
        self._group.update_attributes({"frames_ready": after.frames, "samples_ready": after.samples})
        self.tally = after

    def write_mode_shapes(self, shapes: NDArray[np.floating[Any]]) -> None:
        if len(shapes):
            self._create("mode_shape", shapes.shape, (1, *shapes.shape[1:]), ("mode", "node", "axis"))[:] = shapes

    def finish(self, summary: CaseSummary) -> None:
        self._group.update_attributes({"summary": summary.model_dump(mode="json")})

    def _create(
        self, name: str, shape: tuple[int, ...], chunks: tuple[int, ...], axes: tuple[str, ...]
    ) -> "zarr.Array[Any]":
        from zarr.codecs import BloscCodec

        return self._group.create_array(
            name,
            shape=shape,
            chunks=chunks,
            dtype="float32",
            fill_value=np.nan,
            dimension_names=axes,
            compressors=BloscCodec(cname="lz4", shuffle="shuffle"),
        )


class CaseReader:
    """One case as it stood when this was opened. A case that has not started has no timeline and no frames."""

    def __init__(self, location: str | Path, number: int) -> None:
        self._attributes: dict[str, Any] = {}
        try:
            require_known_format(location)
            self._group = _open(location, "r", f"cases/{number}")
        except FileNotFoundError:
            return
        self._attributes = self._group.attrs.asdict()

    @property
    def timeline(self) -> Timeline | None:
        stored = self._attributes.get("timeline")
        return Timeline.model_validate(stored) if stored else None

    @property
    def summary(self) -> CaseSummary | None:
        stored = self._attributes.get("summary")
        return CaseSummary.model_validate(stored) if stored else None

    @property
    def frames_ready(self) -> int:
        return int(self._attributes.get("frames_ready", 0))

    @property
    def channels(self) -> list[Channel]:
        return [(group, name, quantity) for group, name, quantity in self._attributes.get("channels", [])]

    @property
    def sample_interval(self) -> float:
        return float(self._attributes.get("sample_interval", 0.0))

    @property
    def sample_room(self) -> int:
        """How many samples the whole case has."""
        series: Any = self._group["series"]
        return int(series.shape[0])

    def pieces(self, tally: Tally) -> Iterator[tuple[Frames, NDArray[np.float32]]]:
        """That many frames and samples, a chunk of each at a time. The one may run out before the other."""
        no_samples = np.empty((0, len(self.channels)), np.float32)
        starts = range(0, tally.frames, FRAMES_PER_CHUNK), range(0, tally.samples, _SAMPLES_PER_CHUNK)
        for frame, sample in zip_longest(*starts):
            frames = (
                self.frames(0, 0) if frame is None else self.frames(frame, min(frame + FRAMES_PER_CHUNK, tally.frames))
            )
            if sample is None:
                yield frames, no_samples
            else:
                yield (
                    frames,
                    self._read("series", slice(sample, min(sample + _SAMPLES_PER_CHUNK, tally.samples)), no_samples),
                )

    def holds(self, tally: Tally) -> bool:
        """Whether the case starts with just what was tallied."""
        if self.frames_ready < tally.frames:
            return False
        found = Tally()
        for frames, samples in self.pieces(tally):
            found = found.adding(frames, samples)
        return found == tally

    def frames(self, start: int, stop: int) -> Frames:
        """Those of the frames from `start` up to `stop` that are ready, which may be none."""
        start, stop = max(start, 0), min(stop, self.frames_ready)
        if start >= stop:
            return Frames(np.empty((0, 0, 3), np.float32), *(np.empty((0, 0), np.float32) for _ in range(3)))
        absent = np.empty((stop - start, 0), np.float32)
        return Frames(*(self._read(name, slice(start, stop), absent) for name in Frames._fields))

    def mode_shape(self, mode: int) -> NDArray[np.float32]:
        """(nodes, 3), with a largest shift of 1. Raises IndexError for one that is not among the summary's `modes`."""
        if not 0 <= mode < len(self._attributes.get("summary", {}).get("modes", [])):
            raise IndexError(mode)
        return self._read("mode_shape", mode, np.empty((0, 3), np.float32))

    def series(self, channel: Channel) -> tuple[NDArray[np.float64], NDArray[np.float32]]:
        """Times and values so far. Raises KeyError for a channel that the case does not have."""
        if channel not in self.channels:
            raise KeyError(channel)
        count = int(self._attributes.get("samples_ready", 0))
        values = self._read("series", (slice(count), self.channels.index(channel)), np.empty(0, np.float32))
        return np.arange(count, dtype=np.float64) * self.sample_interval, values

    def _read(self, name: str, selection: Any, absent: NDArray[np.float32]) -> NDArray[np.float32]:
        array: Any = self._group.get(name)
        return absent if array is None else np.asarray(array[selection], dtype=np.float32)
