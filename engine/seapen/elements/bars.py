"""Bars that carry tension only: the segments of lines, and the twines of nets."""

import numpy as np

from seapen.arrays import Floats, Records
from seapen.compute.algebra import norm
from seapen.compute.arithmetic import any_lane, maximum
from seapen.compute.jit import inline, stage
from seapen.compute.packs import Packs, add_at_corner, at_corner3, fill, pack
from seapen.compute.peaks import keep_most
from seapen.compute.rows import FORCE, POSITION, Rows
from seapen.compute.tables import load, load3, read, store
from seapen.compute.team import Zones, within
from seapen.model.elasticity import Springs

_ROWS = Rows()
LENGTH, _STIFFNESS, _DAMPING, STRETCHED_LENGTH, TENSION, PEAK_TENSION = (_ROWS.take() for _ in range(6))
PULL = _ROWS.take(3)  # on its first end
_KNEES = _ROWS.count  # then, for each knee of a rope's table, its extension and the change of stiffness there

NEVER_TAUT = 1e100  # the length of a spare lane, and of a broken bar


def pack_bars(bars: Records, springs: Springs, positions: Floats, split: int) -> Packs:
    """`positions` are those of the static equilibrium, about which a dynamic stiffness acts."""
    ends, knees = bars["nodes"], springs.knees.shape[1]
    packs = pack(ends, _KNEES + 2 * knees, split)
    stretched = np.linalg.norm(positions[ends[:, 1]] - positions[ends[:, 0]], axis=1)
    dynamic, length, extension = bars["dynamic_stiffness"] > 0.0, bars["length"], stretched - bars["length"]
    stiffness = np.where(dynamic, bars["dynamic_stiffness"] / length, springs.first)
    set_in = np.maximum(extension, 0.0) - springs.force(extension) / stiffness  # keeps the static tension
    packs.table[LENGTH] = NEVER_TAUT
    fill(packs, LENGTH, length + dynamic * set_in)
    fill(packs, _STIFFNESS, stiffness)
    fill(packs, _DAMPING, bars["stiffness"] / length * bars["damping_time"])
    fill(packs, STRETCHED_LENGTH, stretched)
    for k in range(knees):
        fill(packs, _KNEES + 2 * k, np.column_stack([springs.knees[:, k], springs.changes[:, k] * ~dynamic]))
    return packs


@stage
def add_bar_forces(nodes: Floats, bars: Packs, zones: Zones, rate: float, keeping: bool, counting: bool) -> None:
    """Pulls are added in passes of their own. The square roots of several packs are then under way at once, and no
    load waits on a store that it partly overlaps, as the two ends of a line's segments would."""
    table = bars.table
    for lane in within(bars.edges, zones):
        span = at_corner3(nodes, POSITION, bars, 1, lane) - at_corner3(nodes, POSITION, bars, 0, lane)
        length, unstretched = norm(span), load(table, LENGTH, lane)
        elastic = load(table, _STIFFNESS, lane) * (length - unstretched)
        for row in range(_KNEES, table.shape[0], 2):
            past_knee = length - unstretched - load(table, row, lane)
            if not any_lane(past_knee > 0.0):
                break
            elastic += load(table, row + 1, lane) * maximum(past_knee, 0.0)
        viscous = rate * load(table, _DAMPING, lane) * (length - load(table, STRETCHED_LENGTH, lane))
        tension = maximum(0.0, elastic + viscous)
        store(table, TENSION, lane, tension)
        if keeping:
            store(table, STRETCHED_LENGTH, lane, length)
        if counting:
            keep_most(table, PEAK_TENSION, lane, tension)
        store(table, PULL, lane, span * (tension / maximum(length, unstretched)))
    for end in range(2):
        for lane in within(bars.edges, zones):
            add_at_corner(nodes, FORCE, bars, end, lane, (1.0 - 2.0 * end) * load3(table, PULL, lane))


@inline
def axial_stiffness(table: Floats, lane: int, length: float, rate: float) -> float:
    """How one taut bar's tension grows with its length."""
    stiffness = read(table, _STIFFNESS, lane) + rate * read(table, _DAMPING, lane)
    for row in range(_KNEES, table.shape[0], 2):
        if length - read(table, LENGTH, lane) > read(table, row, lane):
            stiffness += read(table, row + 1, lane)
    return float(stiffness)
