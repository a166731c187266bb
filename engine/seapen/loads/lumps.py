"""Buoyancy, Morison and wind loads on buoys, floats and sinkers."""

from seapen.arrays import Floats, Records
from seapen.compute.algebra import dyad, isotropic, norm, vec
from seapen.compute.jit import stage
from seapen.compute.rows import PLACE, SURFACE, VELOCITY, WIND
from seapen.compute.tables import add_to, read, read3
from seapen.environment.kinematics import Seas, water_at
from seapen.loads.summing import add_flow_load, add_waterline, wave_force
from seapen.loads.wind import air_flow, is_windy


@stage
def add_lump_loads(nodes: Floats, seas: Seas, lumps: Records, totals: Floats, time: float, lead: float) -> None:
    water = seas.water[0]
    for lump in lumps:
        slot = lump.nodes[0]
        place = read3(nodes, PLACE, slot)
        keel = place.z + lump.centre_height - 0.5 * lump.height
        draft = min(max((read(nodes, SURFACE, slot) - keel) / lump.height, 0.0), 1.0)  # as a share of its height
        wet, wetting = draft, 1.0 if 0.0 < draft < 1.0 else 0.0
        if lump.sphere:
            wet, wetting = draft * draft * (3.0 - 2.0 * draft), 6.0 * draft * (1.0 - draft)
        # A cylinder's flat bottom meets the water whole, long before its side does.
        wet_below = wet if lump.sphere else min(4.0 * draft * lump.height / min(lump.diameter, lump.height), 1.0)

        wet_centre = vec(place.x, place.y, keel + 0.5 * draft * lump.height)
        _, current, wave, acceleration = water_at(seas, slot % len(seas.weather), wet_centre, time + lead)
        flow = current + wave - lead * acceleration - read3(nodes, VELOCITY, slot)
        speed = norm(flow)
        across = 0.5 * water.density * wet * lump.drag_area_across
        up = 0.5 * water.density * wet_below * lump.drag_area_up
        damping = speed * vec(across, across, up, 0.0, 0.0, 0.0) + min(across, up) / (speed + 1e-100) * dyad(flow)

        added_across = water.density * wet * lump.added_volume_across
        added_up = water.density * 0.5 * (wet_below + wet) * lump.added_volume_up
        added = vec(added_across, added_across, added_up, 0.0, 0.0, 0.0)
        displaced = water.density * wet * lump.volume
        force = speed * vec(across, across, up) * flow + wave_force(displaced, added, acceleration)
        if wet < 1.0 and is_windy(read3(nodes, WIND, slot)):
            above = keel - read(nodes, SURFACE, slot)
            air = air_flow(read3(nodes, WIND, slot), above, above + lump.height) - read3(nodes, VELOCITY, slot)
            exposed = (1.0 - wet) * lump.drag_area_across
            force += 0.5 * water.air_density * exposed * norm(air) * air
            damping += isotropic(water.air_density * exposed * norm(air))
        most = water.density * water.gravity * lump.volume
        add_to(totals, 0, lump.group, add_flow_load(nodes, slot, force, wet * most, damping, added))
        add_waterline(nodes, slot, wetting * most / lump.height, wet * most, most)
