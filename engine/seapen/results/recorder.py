"""Follows one case: gathers its frames for the store, and reports its progress."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from time import monotonic

import numpy as np

from seapen.arrays import Floats
from seapen.design.cases import Case
from seapen.progress import Progress, Stage
from seapen.results.checkpoints import Checkpoint
from seapen.results.creep import Creep
from seapen.results.scene import Timeline
from seapen.results.store import CaseReader, CaseWriter, Channel, Frames, Tally
from seapen.results.summary import CaseSummary

# s of wall time. A write rewrites its last, partial chunks, so it pays to gather; a viewer waits no longer than this.
_WRITE_INTERVAL = 1.0
_REPORT_INTERVAL = 0.25


class Recorder:
    def __init__(
        self, case: Case, number: int, out: str | Path | None, on_progress: Callable[[Progress], None] | None
    ) -> None:
        self.case, self.number, self._out, self._on_progress = case, number, out, on_progress
        self._writer = None if out is None else CaseWriter(out, number)
        self._waiting: list[tuple[Frames, Floats]] = []
        self._time = 0.0
        self._written_at = self._reported_at = -np.inf
        self._stage: Stage | None = None
        self._creep = Creep(case, [], 0.0)
        self.summary: CaseSummary | None = None

    @property
    def tally(self) -> Tally:
        """Of what has been written."""
        return self._writer.tally if self._writer else Tally()

    def report(self, stage: Stage, share: float | None = None) -> None:
        if self._on_progress and (stage != self._stage or monotonic() - self._reported_at >= _REPORT_INTERVAL):
            self._stage, self._reported_at = stage, monotonic()
            case = self.case
            self._on_progress(Progress(case.name, stage, self._time, case.simulated_time, self.tally.frames, share))

    def begin(self, timeline: Timeline, channels: Sequence[Channel], sample_interval: float, samples: int) -> None:
        self._creep = Creep(self.case, channels, sample_interval)
        if self._writer:
            self._writer.begin(timeline, channels, sample_interval, samples)

    def resume(self, checkpoint: Checkpoint, time: float) -> Iterator[Frames]:
        """In place of `begin`. Copies what was stored before the checkpoint, and gives its frames."""
        earlier, tally = CaseReader(checkpoint.location, self.number), checkpoint.tallies[self.number]
        assert self._writer
        assert earlier.timeline
        self._time = time
        self.begin(earlier.timeline, earlier.channels, earlier.sample_interval, earlier.sample_room)
        for frames, samples in earlier.pieces(tally):
            self._creep.add(samples)
            self._writer.append(frames, samples)
            self.report("stepping")
            yield frames
        if self.tally != tally:
            raise OSError(f"The results of case {self.case.name} changed while it was being resumed.")

    def add(self, time: float, frames: Frames, samples: Floats) -> None:
        if len(samples):
            self._time = time
            self._creep.add(samples)
            if self._writer:
                self._waiting.append((frames, samples))
        if monotonic() - self._written_at >= _WRITE_INTERVAL:
            self.write()

    def add_mode_shapes(self, shapes: Floats) -> None:
        if self._writer:
            self._writer.write_mode_shapes(shapes)

    def finish(self, summary: CaseSummary) -> None:
        if not summary.failure:
            summary.warnings += self._creep.warnings()
        self.write()
        if self._writer:
            self._writer.finish(summary)
        self.summary = summary
        self.report("finished")

    def write(self) -> None:
        if self._writer and self._waiting:
            stretches, samples = zip(*self._waiting, strict=True)
            frames = Frames(*map(np.concatenate, zip(*stretches, strict=True)))
            self._writer.append(frames, np.concatenate(samples))
            self._waiting, self._written_at = [], monotonic()

    def require_whole(self) -> None:
        """Reads the finished case back. Raises OSError unless the store holds all that was written to it."""
        if self._out is not None:
            stored = CaseReader(self._out, self.number)
            if not (stored.summary and stored.holds(self.tally)):
                raise OSError(f"The stored results of case {self.case.name} are not what was written.")
