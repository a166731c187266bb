"""The steady push of wind or current on a body, from its areas, its table or its sections."""

from math import prod
from typing import NamedTuple

import numpy as np
from manifold3d import Manifold
from numpy.typing import ArrayLike

from seapen.arrays import Floats
from seapen.design.bodies import Body, Exposure, WindExposure
from seapen.design.cases import Case
from seapen.design.site import Site
from seapen.hulls.cross_flow import drag_areas, friction_coefficient, munk_volume, sections_of
from seapen.hulls.hydrostatics import Hydrostatics
from seapen.hulls.inertia import motion_at
from seapen.hulls.solids import corners_of, hull_solid, mesh_of, placed, under_water, volume_moments
from seapen.hulls.strips import has_drag

_ANGLES, _SECTIONS = np.radians(np.arange(361)), 10
_SLICES = 10  # of a ship, in each of those sections


class FlowTable(NamedTuple):
    """In level axes from the body's origin."""

    centre: Floats
    loads: Floats  # for each degree: force x, force y and yaw moment about `centre`, over the dynamic pressure
    section_places: Floats  # from `centre`, along the body
    section_areas: Floats  # Cd x area in cross-flow, by which the flow resists its yaw


def _over_pressure(exposure: Exposure, angles: ArrayLike) -> Floats:
    """Force x, force y and yaw moment about its centre, over the dynamic pressure, for each angle."""
    if exposure.areas:
        x, y = exposure.areas[0] * np.cos(angles), exposure.areas[1] * np.sin(angles)
        return np.asarray(exposure.drag * np.transpose([x, y, 0.0 * x]))
    table, turned = np.array(exposure.table), np.degrees(angles) % 360.0
    side = np.where(turned <= table[-1, 0], 1.0, -1.0)
    x, y, yaw = (np.interp(side * turned % 360.0, table[:, 0], column) for column in table.T[1:])
    return np.asarray(exposure.drag * np.transpose([x, side * y, side * yaw]))


def steady_load(exposure: Exposure, density: float, speed: float, angle: float) -> Floats:
    """Forces and moments about the origin, in the body's axes. `angle` is the flow's way of travel, from x to y."""
    x, y, yaw = 0.5 * density * speed**2 * _over_pressure(exposure, angle)
    return np.asarray(motion_at(exposure.centre).T @ [x, y, 0.0, 0.0, 0.0, yaw])


def exposures(body: Body, afloat: Hydrostatics, case: Case) -> tuple[Exposure, Exposure]:
    """To the current, and to the wind at 10 m. A stated wind has its height in its `drag` already."""
    dry, wet = placed(hull_solid(body.hull), afloat.rotation, afloat.height).split_by_plane((0.0, 0.0, 1.0), 0.0)
    current = body.current or _seen(wet, afloat, 0.0 if has_drag(body) else 1.0)
    wind = _summed(body.wind, afloat) if body.wind else _seen(dry, afloat, 1.0)
    if not body.wind and case.wind:
        height = max(wind.centre[2] + afloat.height, 0.0)
        wind = wind.model_copy(update={"drag": (height / 10.0) ** (2.0 * case.wind.profile_exponent)})
    return current, wind


def _summed(wind: WindExposure, afloat: Hydrostatics) -> Exposure:
    """Parts become one pair of areas, whose centre gives their moments of yaw and of heel."""
    if not (wind.parts and wind.rules):
        return wind
    factors = [prod(each.value for each in part.coefficients(wind.rules)) for part in wind.parts]
    ahead, abeam = np.transpose([part.areas for part in wind.parts]) * factors
    x, y, z = np.transpose([(*part.place, part.height - afloat.height) for part in wind.parts])
    x, y, z = (np.average(each, weights=areas + 1e-300) for each, areas in ((x, abeam), (y, ahead), (z, abeam)))
    return Exposure(areas=(ahead.sum(), abeam.sum()), centre=(x, y, z))


def flow_tables(body: Body, afloat: Hydrostatics, site: Site, case: Case) -> tuple[FlowTable, FlowTable]:
    current, wind = exposures(body, afloat, case)
    solid = hull_solid(body.hull)
    length = float(np.ptp(mesh_of(solid)[0][:, 0]))
    if body.current and body.current.cross_flow:
        wet = under_water(placed(solid, afloat.rotation, afloat.height))
        reynolds_per_metre = case.current.speed / site.kinematic_viscosity if case.current else 0.0
        return _of_ship(wet, afloat, body.current.cross_flow, reynolds_per_metre), _tabulated(wind, length)
    return _tabulated(current, length), _tabulated(wind, length)


def _of_ship(wet: Manifold, afloat: Hydrostatics, coefficients: list[float], reynolds_per_metre: float) -> FlowTable:
    """Shen's equation 1 and the Munk moment, about the centre of the cross-flow drag."""
    hull = sections_of(wet, _SECTIONS * _SLICES)
    areas = drag_areas(hull, coefficients)
    x, z = np.average([hull.places, hull.heights], axis=1, weights=areas if areas.any() else None)
    along, across = np.cos(_ANGLES), np.sin(_ANGLES)
    friction = afloat.wetted_area * friction_coefficient(reynolds_per_metre * hull.length * np.abs(along))
    munk = -2.0 * munk_volume(hull) * along * across  # it turns the hull broadside to the flow
    loads = np.column_stack([friction * along * np.abs(along), areas.sum() * across * np.abs(across), munk])
    places, weights = (hull.places - x).reshape(_SECTIONS, -1), areas.reshape(_SECTIONS, -1)
    centre = np.array([x, afloat.centre_of_buoyancy[1], z - afloat.height])
    return FlowTable(centre, loads, np.average(places, axis=1, weights=weights + 1e-300), weights.sum(axis=1))


def _seen(part: Manifold, afloat: Hydrostatics, drag: float) -> Exposure:
    """Its outlines from ahead and from abeam, acting at the centre of its volume."""
    if part.is_empty():
        return Exposure(areas=(0.0, 0.0))
    ahead, abeam = part.rotate((0.0, -90.0, 0.0)).project(), part.rotate((-90.0, 0.0, 0.0)).project()
    volume, *moments = volume_moments(corners_of(part))
    x, y, z = np.array(moments) / volume
    return Exposure(areas=(ahead.area(), abeam.area()), drag=drag, centre=(x, y, z - afloat.height))


def _tabulated(exposure: Exposure, length: float) -> FlowTable:
    loads = _over_pressure(exposure, _ANGLES)
    places = length * ((np.arange(_SECTIONS) + 0.5) / _SECTIONS - 0.5)
    return FlowTable(
        np.array(exposure.centre), loads, places, np.full(_SECTIONS, np.abs(loads[:, 1]).max() / _SECTIONS)
    )
