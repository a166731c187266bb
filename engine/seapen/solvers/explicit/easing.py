"""Keeps a short chain or a small mesh from setting every part's step.

Two changes slow the quickest vibrations, which waves never excite, and leave the static equilibrium as it is:

- In a line of several sections, the stiff ones are softened and the others stiffened, so that the whole line
  stretches exactly as before.
- The lightest nodes of a net get more inertia, but no more weight. Drag, not inertia, governs a net's motion.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from seapen.arrays import Floats, Records
from seapen.model.mesh import Model
from seapen.solvers.explicit.bounds import links_of

_MOST_STIFFENED = 0.03  # of the compliance of a line's soft sections
_MOST_ADDED = 1.0  # of a net's own mass in air


class Easing(NamedTuple):
    stiffening: Floats  # each bar's stiffness over its own
    extra_mass: Floats  # on each node


def no_easing(model: Model) -> Easing:
    return Easing(np.ones(len(model.bars)), np.zeros(len(model.nodes)))


def easing_for(model: Model, step: float) -> Easing:
    """What would let each line and net take this step, cut down where that is more than is allowed."""
    return Easing(_evened(model, step), _extra_mass(model, step))


def eased(model: Model, easing: Easing) -> Model:
    """For its stable step alone, since this copy has the extra mass's weight too."""
    bars, nodes = model.bars.copy(), model.nodes.copy()
    bars["stiffness"] *= easing.stiffening
    nodes["mass"] += easing.extra_mass
    return replace(model, bars=bars, nodes=nodes)


def eased_bars(model: Model, easing: Easing) -> Records:
    """For time stepping. The change is one of dynamic stiffness, which keeps each bar's static tension."""
    bars, changed = model.bars.copy(), easing.stiffening != 1.0
    bars["dynamic_stiffness"][changed] = (bars["stiffness"] * easing.stiffening)[changed]
    bars["damping_time"] *= easing.stiffening
    return bars


def _mass_needed(stiffness: Floats, damping_time: Floats, step: float) -> Floats:
    """At each end of a spring whose ends swing against each other."""
    return stiffness * (step**2 / 2.0 + damping_time * step)


def _evened(model: Model, step: float) -> Floats:
    stiffening = np.ones(len(model.bars))
    for line in model.parts.lines.values():
        bars, half_mass = model.bars[line.bars], model.cylinders["mass"][line.cylinders] / 2.0
        stiffness, is_linear = bars["stiffness"] / bars["length"], bars["curve"] == 0
        excess = is_linear * np.maximum(_mass_needed(stiffness, bars["damping_time"], step) / half_mass - 1.0, 0.0)
        is_soft = is_linear & (excess == 0.0)
        wanted, spare = np.sum(excess / stiffness), np.sum(is_soft / stiffness)  # compliances
        if granted := min(wanted, _MOST_STIFFENED * spare):
            stiffening[line.bars] = 1.0 / (1.0 + granted * (excess / wanted - is_soft / spare))
    return stiffening


def _extra_mass(model: Model, step: float) -> Floats:
    nodes, links = model.nodes, links_of(model)
    is_netting = np.isin(np.arange(len(nodes)), model.panels["nodes"]) & ~nodes["held"] & ~nodes["turns"]
    is_netting[model.arms["nodes"][:, 1]] = False
    is_netting[model.cylinders["nodes"]] = is_netting[model.lumps["nodes"]] = False
    needed = np.repeat(_mass_needed(links.stiffness, links.damping_time, step), 2)
    lacking = is_netting * np.maximum(np.bincount(links.nodes.ravel(), needed, len(nodes)) - nodes["mass"], 0.0)
    wanted, own = (np.bincount(nodes["part"], each)[nodes["part"]] for each in (lacking, is_netting * nodes["mass"]))
    return np.asarray(lacking * np.minimum(_MOST_ADDED * own / (wanted + 1e-300), 1.0))
