"""Newton's method for one equilibrium, with a barrier and pseudo-time damping that both fade as it converges."""

from collections.abc import Callable

import numpy as np
from numpy.linalg import LinAlgError

from seapen.arrays import Floats
from seapen.design.cases import Case
from seapen.environment.seabed import ON_BED
from seapen.environment.seas import current_levels
from seapen.errors import SolveError
from seapen.model.elasticity import Springs
from seapen.model.mesh import Model
from seapen.solvers.bodies.steady import BodyLoads
from seapen.solvers.pose import Pose
from seapen.solvers.statics.approach import approach
from seapen.solvers.statics.assembly import Assembly, Freedoms
from seapen.solvers.statics.bed import Bed
from seapen.solvers.statics.folding import folded_part
from seapen.solvers.statics.loose_ends import loose_ends
from seapen.solvers.statics.matrix import Matrix
from seapen.solvers.statics.one_sided import Bars
from seapen.solvers.statics.smooth_forces import BendingForces, WaterLoads

STILL_WATER = Case(name="still water")

_TOLERANCE = 1e-6  # of the forces that meet at a node
_MOST_ITERATIONS = 250
_LARGEST_TURN = 0.5  # rad in one step, of an element or a node
_MOST_DAMPING = 1e12
_NO_TURN, _STIFF_DAMPING, _MOST_POISED = 1e-12, 0.02, 20


def _sticking(model: Model, rest: Pose | None, settling: bool) -> dict[int, Floats]:
    """The place that friction holds each weight to.

    A weight that has yet to sink to a level bed is held nowhere, since its given place is only a guess.
    """
    if rest is None:
        return {}
    nodes = np.unique(model.lumps["nodes"])
    if settling and model.seabed.shape.is_level:
        nodes = nodes[model.seabed.penetration(rest.positions[nodes]) >= -ON_BED * model.site.depth]
    return dict(zip(nodes.tolist(), model.seabed.under(rest.positions[nodes]), strict=True))


class Equilibrium:
    """The problem of balancing a model in one case. Friction holds weights to where they are in `rest`."""

    def __init__(self, model: Model, case: Case, rest: Pose | None = None, settling: bool = False) -> None:
        self._model, self._freedoms = model, Freedoms(model)
        self.water, self._water_level = WaterLoads(model, case), case.water_level
        body_loads = [BodyLoads(model, case)] if model.parts.bodies else []
        self._smooth: list[WaterLoads | BendingForces | BodyLoads] = [self.water, BendingForces(model), *body_loads]
        loads = Assembly(len(model.nodes))
        self.water.add_forces(rest or Pose.as_built(model), loads)
        loads.forces[[body.node for body in model.parts.bodies.values()]] = 0.0  # its buoyancy bears its weight
        pressure = 0.5 * model.site.water_density * np.sum(current_levels(case.current)[:, 1:] ** 2, axis=1).max()
        pressure += 0.5 * model.site.air_density * case.wind.speed**2 if case.wind else 0.0
        broadside = pressure * model.nodes["bed_area"]
        least = 0.05 * model.site.gravity * model.nodes["mass"] + broadside + 1e-12
        self._typical_force = model.on_carriers(np.linalg.norm(loads.forces, axis=1) + least)[model.carriers]
        bars, strands, beams = model.bars, model.strands, model.beams
        linked = [(each["nodes"][:, :2], each["length"]) for each in (bars, strands, beams)]
        links, self._link_lengths = map(
            np.concatenate, zip(*linked, (strands["nodes"][:, ::2], strands["length"]), strict=True)
        )
        self._links = model.carriers[links]
        self._typical_length = np.full(len(model.nodes), model.site.depth)
        np.minimum.at(self._typical_length, self._links, self._link_lengths[:, None])
        self.bars = Bars(bars, np.array([-1.0, 1.0]), model.springs, self._typical_force)
        self._taut = [self.bars]
        if len(strands):
            law = Springs.linear(strands["stiffness"] / strands["length"])
            self._taut.append(Bars(strands, strands["weights"], law, self._typical_force))
        self._bed = Bed(
            model, self._freedoms.free, self._typical_force, self._typical_length, _sticking(model, rest, settling)
        )
        self._one_sided: list[Bars | Bed] = [*self._taut, self._bed]
        self._matrix: Matrix | None = None
        # A loose end cannot buckle, but its drag gives it negative pivots all the way as it swings into the current.
        self._may_buckle = ~loose_ends(model)

    def solve(self, start: Pose, held_at: Floats, keep_alive: Callable[[], None], barrier: float = 0.1) -> Pose:
        """`held_at` has a position for every node; those of held nodes are imposed."""
        worst = 0
        self._upset: int | None = None  # the node that would fall furthest from a balance that is not stable
        self._folded: str | None = None
        for attempt in range(3):
            # Lines and nets alone cannot buckle, and their drag can give a stable shape a negative pivot.
            self._downhill = bool(len(self._model.beams) or self._model.parts.bodies) or attempt == 1
            with np.errstate(all="ignore"):
                pose, worst = self._iterate(start, held_at, keep_alive, barrier, caution=attempt)
            if pose:
                return pose
            if self._upset is not None:
                cause = "is a mechanism, or buckles: the least push would upset its balance. Clamp or brace it."
                raise SolveError(self._model.part_at(self._upset), 0.0, cause)
            # The barrier's own pull on slack lines and nets can buckle a slender ring.
            barrier = barrier / 30.0 if self._folded else min(1.0, 30.0 * max(barrier, 1e-4))
        if self._folded:
            cause = "buckles, or bends more sharply than its elements can follow. Stiffen it, or give it more elements."
            raise SolveError(self._folded, 0.0, cause)
        cause = "statics found no equilibrium. Check that it is moored, and that its loads are realistic."
        raise SolveError(self._model.part_at(worst), 0.0, cause)

    def stiffness(self, pose: Pose) -> Assembly:
        """Against a small vibration about an equilibrium."""
        assembly = Assembly(len(pose.positions))
        for forces in self._smooth:
            forces.add_forces(pose, assembly)
            forces.add_stiffness(pose, assembly)
        for bars in self._taut:
            extension, along = bars.geometry(pose)
            bars.add_forces(bars.springs.law.force(extension), along, assembly)
            bars.add_exact_stiffness(pose, assembly)
        self._bed.add_exact_stiffness(pose, assembly)
        self._freedoms.add_arm_stiffness(pose, assembly)
        return assembly

    def _iterate(
        self, pose: Pose, held_at: Floats, keep_alive: Callable[[], None], barrier: float, caution: int
    ) -> tuple[Pose | None, int]:
        """The equilibrium, or else the node that is furthest from one."""
        for bars in self._taut:
            bars.springs.start(bars.geometry(pose)[0], barrier)
        self._bed.springs.start(self._bed.penetration(pose), barrier)
        held, damping, worst = self._model.nodes["held"][:, None], barrier * 10.0**caution, 0
        poised = 0  # steps in a row that went nowhere, though only damping kept the pivots positive
        for _ in range(_MOST_ITERATIONS * (1 + caution)):
            keep_alive()
            imposed = np.where(held, held_at - pose.positions, 0.0)
            smooth = Assembly(len(pose.positions))
            for forces in self._smooth:
                forces.add_forces(pose, smooth)
            errors = self._errors(pose, smooth.forces)
            if not np.isfinite(errors).all():
                break
            worst, self._folded = int(errors.argmax()), folded_part(self._model, pose)
            if self._folded:
                break
            if errors[worst] <= 1.0 and np.abs(imposed).max() <= 1e-12 * (1.0 + np.abs(held_at).max()):
                return pose, worst
            try:
                motion, damping = self._newton_step(pose, smooth, imposed, barrier, damping)
            except LinAlgError:
                break
            turn = max(self._largest_turn(motion), _LARGEST_TURN * approach(self._model, pose, motion))
            poised = poised + 1 if turn < _NO_TURN and damping > _STIFF_DAMPING else 0
            if poised > _MOST_POISED:
                self._upset = self._softest_node(pose)
                break
            share = min(1.0, _LARGEST_TURN / (turn + 1e-300) / (1 + caution))
            for springs in self._one_sided:
                springs.update(motion[:, :3], share)
            shifts = self._stopped_at_surface(pose, share * motion[:, :3])
            pose = pose.moved(self._model, shifts, share * motion[:, 3:])
            if share == 1.0:
                # A short step shows convergence only if it was not the damping that made it short.
                closeness = turn + damping
                barrier = max(barrier * (0.02 if closeness < 0.02 else 0.2 if closeness < 0.2 else 1.0), 1e-16)
                damping = max(damping * (0.1 if turn < 0.1 else 0.3), 1e-10)
            elif share < 0.5:
                damping = max(damping * 3.0, 1e-5 / share)
                barrier = max(barrier, min(10.0 * barrier, 0.01 * damping, 0.1))
        return None, worst

    def _errors(self, pose: Pose, smooth_forces: Floats) -> Floats:
        """Each node's unbalanced force by the exact laws, over what is allowed."""
        model, exact = self._model, Assembly(len(pose.positions))
        exact.forces += smooth_forces
        # A stiff element cannot be balanced more finely than its ends' positions are rounded.
        rounding, allowed = 4.0 * np.spacing(np.abs(pose.positions).max()), _TOLERANCE * self._typical_force
        beams, joints, hinges = model.beams, model.joints, model.hinges
        bending = 12.0 * np.maximum(beams["bending_side"], beams["bending_up"]) / beams["length"] ** 2
        slack = [
            (beams, rounding * np.maximum(beams["axial"], bending) / beams["length"]),
            (joints, rounding * joints["holding"]),
            (model.contacts, rounding * model.contacts["stiffness"]),
            (hinges, 8.0 * rounding * hinges["stiffness"] / hinges["lengths"].min(axis=1) ** 2),
        ]
        for bars in self._taut:
            extension, along = bars.geometry(pose)
            tension = bars.springs.law.force(extension)
            bars.add_forces(tension, along, exact)
            slack.append((bars.elements, _TOLERANCE * tension + rounding * bars.elements["stiffness"] / bars.lengths))
        for elements, amounts in slack:
            np.add.at(allowed, model.carriers[elements["nodes"]], amounts[:, None])
        allowed[self._bed.nodes] += rounding * self._bed.springs.law.first
        self._bed.add_forces(pose, self._bed.springs.law.force(self._bed.penetration(pose)), exact)
        unbalanced = self._freedoms.unbalanced(pose, exact.forces)
        force, moment = np.linalg.norm(unbalanced[:, :3], axis=1), np.linalg.norm(unbalanced[:, 3:], axis=1)
        return np.asarray(np.maximum(force, moment / self._typical_length) / allowed)

    def _newton_step(
        self, pose: Pose, assembly: Assembly, imposed: Floats, barrier: float, damping: float
    ) -> tuple[Floats, float]:
        """The motion, as (nodes, 6), and the damping that it took. `assembly` comes with the smooth forces in it."""
        for forces in self._smooth:
            forces.add_stiffness(pose, assembly)
        for springs in self._one_sided:
            springs.add_linearised(pose, barrier, assembly)
        self._freedoms.add_arm_stiffness(pose, assembly)
        motion = np.hstack([imposed, np.zeros_like(imposed)])
        if not self._freedoms.mask.any():
            return motion, damping
        blocks = assembly.blocks()
        if self._matrix is None or not self._matrix.fits(blocks):
            self._matrix = Matrix(self._freedoms, blocks)
        self._matrix.fill(pose, blocks)
        damping = self._factorise(self._matrix, damping)
        loads = assembly.forces - blocks.times(motion) if imposed.any() else assembly.forces
        found = self._matrix.solve(self._freedoms.unbalanced(pose, loads))
        return motion + self._freedoms.carried_along(pose, found), damping

    def _factorise(self, matrix: Matrix, damping: float) -> float:
        """Newton's method is drawn to a ring balanced on the point of buckling as readily as to the shape that it
        buckles into. Damping that keeps every pivot positive makes each step go the way that the forces push."""
        dampers = self._typical_force[:, None] * self._typical_length[:, None] ** np.repeat([-1, 1], 3)
        while damping < _MOST_DAMPING:
            if matrix.factorise(damping * dampers) and (not self._downhill or matrix.is_positive(self._may_buckle)):
                return damping
            damping = max(4.0 * damping, 1e-3)
        raise LinAlgError

    def _softest_node(self, pose: Pose) -> int:
        assert self._matrix
        motion: Floats = np.random.default_rng(0).standard_normal(self._freedoms.mask.shape)
        for _ in range(3):
            motion = self._matrix.solve(motion / np.abs(motion).max())
        return int(np.linalg.norm(self._freedoms.carried_along(pose, motion)[:, :3], axis=1).argmax())

    def _largest_turn(self, motion: Floats) -> float:
        """A shift as long as the water is deep counts as a radian."""
        across = np.linalg.norm(motion[self._links[:, 1], :3] - motion[self._links[:, 0], :3], axis=1)
        turns = np.abs(motion[:, 3:]).max(), np.abs(motion[:, :3]).max() / self._model.site.depth
        return float(max((across / self._link_lengths).max(initial=0.0), *turns))

    def _stopped_at_surface(self, pose: Pose, shifts: Floats) -> Floats:
        """Buoyancy has no slope above or below the waterline, so a node that would leap across it lands on it."""
        level = np.full(len(shifts), self._water_level)
        level[self._model.lumps["nodes"][:, 0]] -= self._model.lumps["centre_height"]
        before = pose.positions[:, 2] - level
        leaps = self._freedoms.free & (before * (before + shifts[:, 2]) < -1e-12)
        shifts[leaps, 2] = -before[leaps]
        return shifts
