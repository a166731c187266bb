"""Everything that gravity, water and wind do to a structure, summed on its nodes."""

from typing import NamedTuple

import numpy as np

from seapen.arrays import Floats, Records
from seapen.compute import rows
from seapen.compute.arithmetic import in_every_lane
from seapen.compute.jit import kernel, stage
from seapen.compute.packs import Packs, at_corner3, kind_of, pack, set_at_corner
from seapen.compute.tables import load, new_table, store, write
from seapen.compute.team import UNSPLIT, Edges, Team, Zones, meet, within, zones_of
from seapen.environment.kinematics import Seas, water_at, wind_at_ten_metres
from seapen.loads.boxes import add_box_loads
from seapen.loads.cylinders import add_cylinder_loads, pack_cylinders
from seapen.loads.lumps import add_lump_loads
from seapen.loads.panels import add_panel_loads, pack_panels
from seapen.loads.strips import add_strip_loads
from seapen.loads.summing import TOTAL_ROWS


class Elements(NamedTuple):
    """Those that feel the water, with slots in place of nodes."""

    cylinders: Records
    boxes: Records
    strips: Records
    panels: Records
    lumps: Records


class Wetted(NamedTuple):
    edges: Edges  # of the slots
    places: Packs  # the slots, with the case as their kind
    cylinders: Packs
    boxes: Records
    strips: Records
    panels: Packs
    lumps: Records
    totals: Floats  # a column for each group: the hydrodynamic force on it


def pack_wetted(elements: Elements, slots: int, groups: int, cases: int = 1, split: int = UNSPLIT) -> Wetted:
    return Wetted(
        edges=(0, min(split, slots), slots, slots),
        places=pack(np.arange(slots)[:, None], 0, split, np.arange(slots) % cases),
        cylinders=pack_cylinders(elements.cylinders, split, elements.cylinders["group"][:, None]),
        boxes=elements.boxes,
        strips=elements.strips,
        panels=pack_panels(elements.panels, split),
        lumps=elements.lumps,
        totals=new_table(TOTAL_ROWS, groups * cases),
    )


@stage
def _sample_water(nodes: Floats, places: Packs, zones: Zones, seas: Seas, time: float, lead: float) -> None:
    for lane in within(places.edges, zones):
        case, place = kind_of(places, lane), at_corner3(nodes, rows.PLACE, places, 0, lane)
        surface, current, wave, acceleration = water_at(seas, case, place, time + lead)
        flow = wave - lead * acceleration - at_corner3(nodes, rows.VELOCITY, places, 0, lane)
        set_at_corner(nodes, rows.SURFACE, places, 0, lane, surface)
        set_at_corner(nodes, rows.CURRENT, places, 0, lane, current)
        set_at_corner(nodes, rows.WIND, places, 0, lane, in_every_lane(wind_at_ten_metres(seas, case, time + lead)))
        set_at_corner(nodes, rows.WAVE_FLOW, places, 0, lane, flow)
        set_at_corner(nodes, rows.FLOW_ACCELERATION, places, 0, lane, acceleration)
        set_at_corner(nodes, rows.HEAVE_RATE, places, 0, lane, wave.z)


@kernel
def sum_water_loads(nodes: Floats, wetted: Wetted, seas: Seas, team: Team, time: float, lead: float) -> None:
    """For nodes at their PLACE, `lead` seconds after `time`. Drag is that of the relative flow at `time`.

    The sums are whole once the leader returns.
    """
    water, own, totals = seas.water[0], zones_of(team, 0), wetted.totals
    _sample_water(nodes, wetted.places, own, seas, time, lead)
    for slot in within(wetted.edges, own):
        for row in range(rows.STEADY_LOAD, rows.BUOYANCY_TO_GAIN + 1):
            store(nodes, row, slot, in_every_lane(0.0))
        store(nodes, rows.STEADY_LOAD + 2, slot, -water.gravity * load(nodes, rows.DRY_MASS, slot))
    for row in range(3 * own[0], 3 * own[1]):
        for group in range(totals.shape[1]):
            write(totals, row, group, 0.0)
    for turn in range(2):
        meet(team)
        add_cylinder_loads(nodes, water, wetted.cylinders, zones_of(team, turn), totals)
        add_panel_loads(nodes, water, wetted.panels, zones_of(team, turn), totals)
    if team.member == 0:
        add_box_loads(nodes, water, wetted.boxes, totals)
        add_strip_loads(nodes, wetted.strips, totals)
        add_lump_loads(nodes, seas, wetted.lumps, totals, time, lead)
