"""The speed of time stepping on one core, by processor time, which other work on the machine changes least."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from time import process_time
from unittest.mock import patch

from designs import THREE_HOURS, example, farm, in_seas, peak_leg_load, volturnus
from figures import ROUNDS, Figure, solved, step_error
from peers import best_cabledyn, best_moordyn

import seapen
from seapen import Design
from seapen.results.summary import CaseSummary

_FARM_TIME = 120.0  # s, after the settling


@dataclass
class _Timed:
    design: Design
    speeds: list[float]
    cases: Sequence[CaseSummary] = ()

    def run(self) -> None:
        with patch("seapen.runner.perf_counter", process_time):
            self.cases = solved(seapen.run(self.design).cases)
        self.speeds.append(sum(case.simulated_s for case in self.cases) / sum(case.solve_s for case in self.cases))

    @property
    def speed(self) -> float:
        return median(self.speeds)

    @property
    def detail(self) -> str:
        return f"{self.speed:.3g} x real time; step {(self.cases[0].time_step or 0) * 1e3:.2f} ms"

    @property
    def step_error(self) -> float:
        return step_error(self.design, self.cases)


def _in_turns(*designs: Design) -> list[_Timed]:
    timed = [_Timed(design, []) for design in designs]
    for each in timed * ROUNDS:
        each.run()
    return timed


def _peak_difference(name: str, own: _Timed, peak: float, target: float) -> Figure:
    found = peak_leg_load(own.cases[0])
    detail = f"{found / 1e3:.0f} kN against {peak / 1e3:.0f} kN"
    return Figure(name, 100.0 * abs(found / peak - 1.0), "%", "at most", target, detail)


def against_y() -> Iterator[Figure]:
    """Y is MoorDyn's simulated seconds per second on eight-legs.yaml."""
    legs, storm = example("eight-legs", "sway"), farm(1, 1)
    seapen.run(example("semi-submersible", "LC5", duration=10))  # solves the hull
    rows = {
        "Eight legs": (legs, 10.0),
        "Salmon cage, storm": (storm, 2.5),
        "The same with 16 seeds": (in_seas(storm, *({"seed": seed} for seed in range(1, 17))), 6.0),
        "Platform, three hours of LC5": (example("semi-submersible", "LC5", duration=THREE_HOURS), 3.0),
        "Nine rafts, typhoon wave": (example("shellfish-rafts", "typhoon-wave"), 0.1),
        "Ten steel cages, storm": (example("steel-cages", "storm"), 0.1),
    }
    moordyn, peers, timed = best_moordyn(legs), [], {name: _Timed(design, []) for name, (design, _) in rows.items()}
    for _ in range(ROUNDS):
        peers.append(moordyn())
        for each in timed.values():
            each.run()
    y = median(peer.speed for peer in peers)
    print(f"Y is {y:.0f} x real time, at a step of {peers[0].step * 1e3:.2f} ms.")
    for name, each in timed.items():
        yield Figure(name, each.speed / y, "Y", "at least", rows[name][1], each.detail, each.step_error)
        if each.design is legs:
            yield _peak_difference("Its peak, from MoorDyn's", each, peers[0].peak, 2.0)


def against_both_peers(file: Path) -> Iterator[Figure]:
    own = _Timed(volturnus(file), [])
    peers = {"MoorDyn": best_moordyn(own.design), "CableDyn": best_cabledyn(own.design)}
    rounds = []
    for _ in range(ROUNDS):
        own.run()
        rounds.append({name: peer() for name, peer in peers.items()})
    speeds = {name: median(runs[name].speed for runs in rounds) for name in peers}
    theirs = [f"{name} {speeds[name]:.0f} x at {run.step * 1e3:.3g} ms" for name, run in rounds[0].items()]
    gain, detail = own.speed / max(speeds.values()), "; ".join([own.detail, *theirs])
    yield Figure("VolturnUS, over the faster peer", gain, "x", "at least", 2.0, detail, own.step_error)
    for name, run in rounds[0].items():
        yield _peak_difference(f"Its peak, from {name}'s", own, run.peak, 1.0)


def scaling() -> Iterator[Figure]:
    sizes = (2, 5), (4, 5)
    one, *farms = _in_turns(*(farm(*size, duration=_FARM_TIME) for size in ((1, 1), *sizes)))
    for (rows, columns), each in zip(sizes, farms, strict=True):
        name, cost = f"Cost per cage, {rows} x {columns}", one.speed / (each.speed * rows * columns)
        yield Figure(name, cost, "x", "at most", 1.3, each.detail, each.step_error)
    long, short = _in_turns(farm(1, 1), in_seas(farm(1, 1), {"spreading": 10}))
    yield Figure("Cost of short crests", long.speed / short.speed, "x", "at most", 2.0, short.detail, short.step_error)


def statics() -> Iterator[Figure]:
    """The whole run: the model, still water, and then 1 m/s of current."""

    def time_of(design: Design) -> float:
        started = process_time()
        solved(seapen.run(design).cases)
        return process_time() - started

    for name, size, target in (("one cage", (1, 1), 1.0), ("ten cages", (2, 5), 10.0)):
        seconds = median(time_of(farm(*size, "current")) for _ in range(ROUNDS))
        yield Figure(f"Statics of {name}", seconds, "s", "at most", target)
