"""Runs a design of single-section lines between fixed points in MoorDyn or CableDyn."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from math import ceil
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time

import cabledyn
import moordyn
import numpy as np
from threadpoolctl import threadpool_limits

from seapen import Design
from seapen.design.cases import Case

_COUPLING = 0.02  # s between updates of the driven points; MoorDyn moves them at constant speed in between
_MOORDYN_OPTIONS: dict[str, object] = {"TmaxIC": 60, "disableOutput": 1, "disableOutTime": 1}


@dataclass(frozen=True)
class PeerRun:
    step: float
    peak: float  # N, at any driven point; infinite if the run blew up
    speed: float  # simulated seconds per second, inside the peer's own stepping


def _input_file(design: Design, case: Case, step: float, damping_ratio: float, own: dict[str, object]) -> str:
    ids, site = {name: k for k, name in enumerate(design.points, start=1)}, design.site
    types = [
        f"{name} {kind.diameter} {kind.mass_per_length} {kind.axial_stiffness} {-damping_ratio} 0 "
        f"{kind.drag_coefficients[0]} {kind.added_mass_coefficients[0]} "
        f"{kind.drag_coefficients[1]} {kind.added_mass_coefficients[1]}"
        for name, kind in design.line_types.items()
    ]
    points = [
        f"{ids[name]} {'Coupled' if name in case.motions else 'Fixed'} {' '.join(map(str, point.position))} 0 0 0 0"
        for name, point in design.points.items()
    ]
    lines = [
        f"{k} {section.type} {ids[line.a]} {ids[line.b]} {section.length} {section.segments} -"
        for k, line in enumerate(design.lines.values(), start=1)
        for section in line.sections
    ]
    options = {
        "dtM": step,
        "WtrDpth": site.depth,
        "WtrDnsty": site.water_density,
        "g": site.gravity,
        "kBot": site.seabed.stiffness,
        "cBot": site.seabed.damping,
        "FrictionCoefficient": site.seabed.friction,
    } | own
    blocks = [
        ["--- MoorDyn input file ---", design.name],
        ["--- LINE TYPES ---", "Name Diam Mass EA BA EI Cd Ca CdAx CaAx", "(-) (-)", *types],
        ["--- POINTS ---", "ID Type X Y Z Mass Volume CdA Ca", "(-) (-)", *points],
        ["--- LINES ---", "ID Type A B Length Segments Outputs", "(-) (-)", *lines],
        ["--- OPTIONS ---", *(f"{value} {name}" for name, value in options.items()), "--- need this line ---"],
    ]
    return "\n".join(row for block in blocks for row in block) + "\n"


def _driven_positions(design: Design, case: Case, times: np.ndarray) -> np.ndarray:
    """(times, 3 x driven points), faded in as Seapen does."""
    share = np.minimum(times / case.ramp_time, 1.0)[:, None]
    fade = share**3 * (10.0 - 15.0 * share + 6.0 * share**2)
    columns = []
    for name, point in design.points.items():
        if motion := case.motions.get(name):
            phase = 2.0 * np.pi * times[:, None] / (motion.period or np.inf) + np.radians(motion.phase_deg)
            columns.append(np.add(point.position, motion.offset) + fade * motion.amplitude * np.sin(phase))
    return np.hstack(columns)


@contextmanager
def _silenced() -> Iterator[None]:
    """MoorDyn prints from C++, past Python's own streams."""
    sys.stdout.flush()
    saved = [os.dup(stream) for stream in (1, 2)]
    with open(os.devnull, "w") as nowhere:
        try:
            for stream in (1, 2):
                os.dup2(nowhere.fileno(), stream)
            yield
        finally:
            for stream, copy in zip((1, 2), saved, strict=True):
                os.dup2(copy, stream)
                os.close(copy)


def run_moordyn(design: Design, case: Case, step: float, damping_ratio: float, end: float) -> PeerRun:
    coupling = step * ceil(_COUPLING / step)  # a whole number of steps, so that none is cut short
    times = np.arange(ceil(end / coupling) + 1) * coupling
    path = _driven_positions(design, case, times)
    positions, velocities = path.tolist(), (np.diff(path, axis=0) / coupling).tolist()
    forces, stepping = [], 0.0
    deck = _input_file(design, case, step * (1 + 1e-9), damping_ratio, _MOORDYN_OPTIONS)
    with TemporaryDirectory() as folder, _silenced():
        (file := Path(folder, "lines.txt")).write_text(deck)
        system = moordyn.Create(str(file))
        try:
            moordyn.Init(system, positions[0], [0.0] * len(positions[0]))
            for time, position, velocity in zip(times.tolist(), positions, velocities, strict=False):
                started = process_time()
                force = moordyn.Step(system, position, velocity, time, coupling)
                stepping += process_time() - started
                if time >= case.settle_time:
                    forces.append(force)
        except RuntimeError:
            return PeerRun(step, np.inf, 0.0)
        finally:
            moordyn.Close(system)
    return PeerRun(step, _peak(forces), float(times[-1] / stepping))


def run_cabledyn(design: Design, case: Case, step: float, modified_newton: bool, end: float) -> PeerRun:
    times, nudge = np.arange(ceil(end / step) + 1) * step, 1e-3
    before, path, after = (_driven_positions(design, case, times + shift) for shift in (-nudge, 0.0, nudge))
    motion = path, (after - before) / (2.0 * nudge), (after - 2.0 * path + before) / nudge**2
    deck = _input_file(design, case, step, 1.0, {"TMax": times[-1], "modified_newton": modified_newton})
    forces, stepping = [], 0.0
    with TemporaryDirectory() as folder, _silenced():
        (file := Path(folder, "lines.txt")).write_text(deck)
        with cabledyn.CableDyn(file) as system, threadpool_limits(1):
            driven, state = system.host_dofs(), system.get_coupled_motion()
            for k in range(1, len(times)):
                for held, given in zip(state, motion, strict=True):
                    held[driven] = given[k]
                started = process_time()
                try:
                    system.step(step, *state)
                except cabledyn.CableDynError:
                    return PeerRun(step, np.inf, 0.0)
                stepping += process_time() - started
                if times[k] >= case.settle_time:
                    forces.append(system.calc_output()[driven])
    return PeerRun(step, _peak(forces), float(times[-1] / stepping))


def _peak(forces: list[np.ndarray]) -> float:
    peak = float(np.linalg.norm(np.reshape(forces, (-1, 3)), axis=1).max())
    return peak if np.isfinite(peak) else np.inf


def longest_step(peak_at: Callable[[float], float], short: float, too_long: float) -> float:
    """By bisection to 2 %: the longest whose peak is within 1 % of the peak at the short step."""
    converged = peak_at(short)
    while too_long / short > 1.02:
        trial = float(np.sqrt(short * too_long))
        if abs(peak_at(trial) / converged - 1.0) < 0.01:
            short = trial
        else:
            too_long = trial
    return short


def best_moordyn(design: Design) -> Callable[[], PeerRun]:
    """Of the design's first case. Its stable step depends on its internal damping, so it gets the best of three."""
    case = design.cases[0]

    def step_at(ratio: float) -> float:
        return longest_step(lambda step: run_moordyn(design, case, step, ratio, _trial_time(case)).peak, 5e-4, 0.02)

    step, damping_ratio = max((step_at(ratio), ratio) for ratio in (0.25, 0.5, 0.8))
    return lambda: run_moordyn(design, case, step, damping_ratio, case.simulated_time)


def best_cabledyn(design: Design) -> Callable[[], PeerRun]:
    """Of the design's first case. It is implicit, so its longest step need not be its quickest."""
    case, end = design.cases[0], _trial_time(design.cases[0])
    converged = run_cabledyn(design, case, 0.01, False, end).peak
    steps = (0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0)
    trials = [(run_cabledyn(design, case, step, reuse, end), reuse) for step in steps for reuse in (False, True)]
    best, reuse = max((each for each in trials if abs(each[0].peak / converged - 1.0) < 0.01), key=lambda e: e[0].speed)
    return lambda: run_cabledyn(design, case, best.step, reuse, case.simulated_time)


def _trial_time(case: Case) -> float:
    return case.settle_time + 2.0 * max(case.periods)
