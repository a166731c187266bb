"""Rigid arms: a node that follows another's position and rotation, and hands its loads back."""

from seapen.arrays import Floats, Records
from seapen.compute.algebra import cross, rotated
from seapen.compute.jit import stage
from seapen.compute.packs import Packs, add_at_corner, add_at_hub, at_corner3, at_hub3, at_hub4, fill, pack
from seapen.compute.rows import ATTITUDE, FORCE, MOMENT, POSITION, VELOCITY, Rows
from seapen.compute.tables import load, load3
from seapen.compute.team import Zones, within

_ROWS = Rows()
OFFSET, _USED = _ROWS.take(3), _ROWS.take()


def pack_arms(arms: Records, split: int) -> Packs:
    packs = pack(arms["nodes"], _ROWS.count, split)
    fill(packs, OFFSET, arms["offset"])
    packs.table[_USED, packs.lane_of] = 1.0
    return packs


@stage
def hand_back_forces(nodes: Floats, arms: Packs, zones: Zones) -> None:
    for lane in within(arms.edges, zones):
        force = at_corner3(nodes, FORCE, arms, 1, lane) * load(arms.table, _USED, lane)
        arm = at_corner3(nodes, POSITION, arms, 1, lane) - at_hub3(nodes, POSITION, arms, 0, lane)
        add_at_hub(nodes, FORCE, arms, 0, lane, force)
        add_at_hub(nodes, MOMENT, arms, 0, lane, cross(arm, force))


@stage
def follow_carriers(nodes: Floats, arms: Packs, zones: Zones, step: float) -> None:
    """The node has just drifted on at its old velocity, so what it missed by corrects that velocity too."""
    for lane in within(arms.edges, zones):
        arm = rotated(at_hub4(nodes, ATTITUDE, arms, 0, lane), load3(arms.table, OFFSET, lane))
        miss = at_hub3(nodes, POSITION, arms, 0, lane) + arm - at_corner3(nodes, POSITION, arms, 1, lane)
        miss *= load(arms.table, _USED, lane)
        add_at_corner(nodes, POSITION, arms, 1, lane, miss)
        add_at_corner(nodes, VELOCITY, arms, 1, lane, miss * (1.0 / step))
