"""Buoys at the surface, and the lines by which they hold something at a given depth."""

from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from seapen.design.materials import LineType
from seapen.design.parts import BuoyShape
from seapen.design.site import Site
from seapen.errors import KeyPath, design_error
from seapen.model.builder import Builder
from seapen.model.hanging import Piece, weight_in_water
from seapen.model.lines import add_line, segments_for
from seapen.model.points import add_buoy, buoy_volume

_LONGEST_SEGMENT = 2.5  # m


class Hanger(NamedTuple):
    draft: float
    length: float  # of the line, unstretched; 0 if the buoy's draft leaves no room for one
    shortfall: float  # N of buoyancy that the buoy lacks; 0 if it floats


def net_buoyancy(site: Site, buoy: BuoyShape) -> float:
    """N, when it is under."""
    return (site.water_density * buoy_volume(buoy) - buoy.mass) * site.gravity


def size_hanger(site: Site, buoy: BuoyShape, line: LineType | None, depth: float, load: float) -> Hanger:
    """For a downward `load` in N at `depth`. Without a `line`, the load is on the buoy's keel."""
    weight, load = weight_in_water(line, site) if line else 0.0, max(load, 0.0)
    buoyancy = site.water_density * site.gravity * buoy_volume(buoy)

    def spare(draft: float) -> float:
        share = draft / buoy.full_height
        wet = share**2 * (3 - 2 * share) if buoy.shape == "sphere" else share
        return buoyancy * wet - buoy.mass * site.gravity - weight * (depth - draft) - load

    if (shortfall := -spare(buoy.full_height)) > 0.0:
        return Hanger(buoy.full_height, 0.0, shortfall)
    draft = 0.0 if spare(0.0) >= 0.0 else brentq(spare, 0.0, buoy.full_height)
    if line is None or draft >= 0.99 * depth:
        return Hanger(draft, 0.0, 0.0)
    strains, forces = np.transpose(line.curve)
    tension = max(load + weight * (depth - draft) / 2, 0.0)
    strain = np.interp(tension, forces, strains) * max(tension / forces[-1], 1.0)
    return Hanger(draft, (depth - draft) / (1.0 + float(strain)), 0.0)


def add_hanger(
    builder: Builder, names: tuple[str, str], node: int, buoy: BuoyShape, line: str, hanger: Hanger, path: KeyPath
) -> None:
    """Puts a buoy straight above `node`. `names` are those of the buoy and of its line."""
    below = builder.position(node)
    if not hanger.length:
        message = (
            f"a buoy floats {hanger.draft:.2f} m deep, which leaves no line to what it holds at {-below[2]:.3g} m."
        )
        raise design_error(path, f"{message} Go deeper, or use a wider buoy.")
    keel = np.append(below[:2], -hanger.draft)
    top = add_buoy(builder, names[0], buoy, keel)
    piece = Piece(builder.design.line_types[line], hanger.length, segments_for(hanger.length, _LONGEST_SEGMENT))
    add_line(builder, names[1], "line", (node, top), [piece], np.linspace(below, keel, piece.segments + 1))
    builder.note_section(names[1], line, hanger.length)
