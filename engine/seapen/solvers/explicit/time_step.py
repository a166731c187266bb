"""The longest explicit step that is stable."""

from dataclasses import dataclass, replace
from math import inf

import numpy as np

from seapen.arrays import Floats, Records
from seapen.hulls.inertia import mass_matrix
from seapen.model.mesh import Model
from seapen.solvers.explicit.bounds import ARM_SHARE, Links, heave_stiffness, links_of
from seapen.solvers.explicit.easing import Easing, eased, easing_for, no_easing
from seapen.solvers.explicit.turning import sparing_roll, turning

_MARGIN = 0.92  # of the limit: a bar that snaps taut, or a node on an arm, is not quite the linear system below
_BODY_STEP = 0.15  # radians of its quickest natural motion
LONGEST_STEP = 0.05  # s
_RUNG = 1.12  # between the steps that easing aims at, one after another
_LEAST_GAIN = 1.15  # for which easing is worth its small error


@dataclass(frozen=True)
class StableStep:
    """Central differences are stable while M - (dt^2 / 4) K - (dt / 2) C is positive definite.

    Every spring is taken as taut and as acting in any direction, and added mass is left out, so the step holds for
    any shape that the structure takes, in water or in air.
    """

    step: float
    part: str | None  # whose stiffness sets it
    rotary_inertia: Floats  # raised where needed, so that turning seldom sets the step
    swivels: Records
    easing: Easing


def stable_step(model: Model) -> StableStep:
    links, count = links_of(model), len(model.nodes)
    ends = model.carriers[links.nodes]
    stiffness = links.stiffness * (1.0 + ARM_SHARE * (ends != links.nodes).any(axis=1))
    damping = stiffness * links.damping_time
    mass = model.on_carriers(model.nodes["mass"])
    free = ~model.nodes["held"] & (mass > 0.0)
    per_mass, heave = np.divide(1.0, mass, out=np.zeros(count), where=free), model.on_carriers(heave_stiffness(model))

    def on_nodes(values: Floats) -> Floats:
        return np.asarray(np.bincount(ends.ravel(), np.repeat(values, 2), count) * per_mass)

    # For any positive mode shape, the least of the nodes' own limits is a safe step (Collatz and Wielandt).
    # Power iteration then sharpens the shape.
    step, shape = 0.0, free.astype(float)
    for _ in range(40):
        swing = shape[ends].sum(axis=1)
        elastic, viscous = (
            (on_nodes(stiffness * swing) + heave * per_mass * shape) / 4.0,
            on_nodes(damping * swing) / 2.0,
        )
        if not elastic.any():
            return _with_turning(model, inf, None, links)
        sprung = elastic > 0.0
        limits = 2.0 * shape[sprung] / (viscous + np.sqrt(viscous**2 + 4.0 * elastic * shape))[sprung]
        step = max(step, float(limits.min()))
        shape = 0.3 * shape + elastic * step**2 + viscous * step
        shape = np.maximum(shape / shape.max(), 1e-30) * free
    governing = int(np.where(sprung, shape, 0.0).argmax())
    at_node = stiffness * (ends == governing).any(axis=1)
    part = model.part_at(governing)
    if at_node.sum() > heave[governing]:
        part = model.parts.names[links.part[at_node.argmax()]]
    return _with_turning(model, step, part, links)


def _with_turning(model: Model, step: float, part: str | None, links: Links) -> StableStep:
    """A body keeps its own rotary inertia, so the step is shortened until that will do, and follows its bobbing."""
    for name, body in model.parts.bodies.items():
        inertia = np.diag(mass_matrix(body.spec))
        longest = _BODY_STEP / np.sqrt(max((np.diag(body.afloat.stiffness) / inertia).max(), 1e-100))
        longest = min(longest, step, LONGEST_STEP / _MARGIN)
        while turning(model, longest, links).inertia[body.node] > model.nodes["rotary_inertia"][body.node]:
            longest *= 0.9
        if longest < min(step, LONGEST_STEP / _MARGIN):
            step, part = longest, f"body {name}"
    step, part = sparing_roll(model, min(step, LONGEST_STEP / _MARGIN), links) or (step, part)
    return StableStep(
        _MARGIN * step, part, *turning(model, min(step, LONGEST_STEP / _MARGIN), links)[:2], no_easing(model)
    )


def _eased_for(model: Model, step: float) -> StableStep:
    easing = easing_for(model, step / _MARGIN)
    return replace(stable_step(eased(model, easing)), easing=easing)


def lengthened(model: Model, plain: StableStep) -> StableStep:
    """The longest that easing the model allows."""
    best = plain
    while best.step < LONGEST_STEP and (trial := _eased_for(model, _RUNG * best.step)).step > _RUNG**0.3 * best.step:
        best = trial
    return best if best.step >= _LEAST_GAIN * plain.step else plain


def refined(model: Model, plain: StableStep, longest: StableStep, step: float) -> StableStep:
    """For a step shorter than the longest, which needs less easing or none, and its rotary inertia raised less."""
    if step > plain.step:
        trial = _eased_for(model, step)
        return trial if step <= trial.step < longest.step else longest
    inertia, swivels, _ = turning(model, step / _MARGIN, links_of(model))
    return StableStep(step, plain.part, inertia, swivels, plain.easing)
