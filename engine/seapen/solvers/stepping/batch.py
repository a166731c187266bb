"""Several cases of one model, laid out side by side for the time loop.

Node n of case c has slot n x cases + c, and elements are repeated likewise. With eight cases a pack of lanes is one
element in every case; with one, it is eight neighbouring elements. The same kernels serve both.
"""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from seapen.arrays import Floats, Indices, Records
from seapen.compute import rows
from seapen.compute.native import WIDTH
from seapen.compute.packs import Packs
from seapen.compute.tables import new_table
from seapen.compute.team import UNSPLIT
from seapen.design.cases import Case
from seapen.elements.arms import pack_arms
from seapen.elements.bars import pack_bars
from seapen.elements.beams import pack_beams
from seapen.elements.structure import Structure
from seapen.environment.seabed import BedShape
from seapen.loads.bodies import Bodies
from seapen.loads.body_waves import SERIES, BodyWaves
from seapen.loads.strip_theory import tuned_strips
from seapen.loads.wakes import lantern_wakes, shelter
from seapen.loads.water import Elements, Wetted, pack_wetted
from seapen.model.breaks import cut_loose
from seapen.model.elasticity import Springs
from seapen.model.mesh import Model
from seapen.solvers.bodies.layout import yaw_of
from seapen.solvers.explicit.easing import eased_bars
from seapen.solvers.explicit.time_step import StableStep
from seapen.solvers.pose import Pose
from seapen.solvers.stepping.drives import plan_drives

_LEAST_NODES_TO_SPLIT = 1500  # with fewer, two threads would spend their gain on meeting


class Batch(NamedTuple):
    slots: int
    nodes: Floats
    structure: Structure
    bar_parts: Indices
    arms: Packs
    arm_slots: Indices  # (arms, 2)
    arm_packs: Indices  # the first slot of each pack that holds a node on an arm
    turning_packs: Indices
    swivels: Records
    drives: Records
    wetted: Wetted
    bodies: Bodies
    body_waves: BodyWaves
    bed: BedShape


def lay_out(
    model: Model, cases: Sequence[Case], poses: Sequence[Pose], step: float, stable: StableStep, bodies: Bodies
) -> Batch:
    """At rest in the given poses."""
    count, slots = len(cases), len(cases) * len(model.nodes)
    positions = np.stack([pose.positions for pose in poses], axis=1).reshape(slots, 3)
    nodes = _node_table(model, count, stable)
    nodes[rows.POSITION : rows.POSITION + 3, :slots] = positions.T
    nodes[rows.ATTITUDE : rows.ATTITUDE + 4, :slots] = np.stack([p.attitudes for p in poses], axis=1).reshape(-1, 4).T
    for number, case in enumerate(cases):
        loose = np.flatnonzero(cut_loose(model, case.breaks)) * count + number
        nodes[rows.FREE, loose] = nodes[rows.LEAST_INERTIA, loose] = 0.0
    bars = _repeated(eased_bars(model, stable.easing), count)
    beams, arms, panels = (_repeated(each, count) for each in (model.beams, model.arms, model.panels))
    panels["shelter"] = np.column_stack([shelter(model, case.current) for case in cases]).ravel()
    strips = _repeated(model.strips, count)
    for number, (case, pose) in enumerate(zip(cases, poses, strict=True)):
        tuned = tuned_strips(model, pose.positions, case.water_level, case.leading_period)
        for field in ("draft", "added_mass", "damping", "exposure"):
            strips[field][number::count] = tuned[field]
    cylinders, boxes, lumps = (_repeated(each, count) for each in (model.cylinders, model.boxes, model.lumps))
    cylinders["wake"] = np.column_stack([lantern_wakes(model, case.current) for case in cases]).ravel()
    for row, (body, pose) in zip(bodies.bodies, product(model.parts.bodies.values(), poses), strict=True):
        row["drift"] = 2 * [*pose.positions[body.node, :2], yaw_of(body, pose)]
        nodes[rows.ANGLES + 2, row["nodes"]] = yaw_of(body, pose)
    split, elements = _split(model) if count == 1 else UNSPLIT, Elements(cylinders, boxes, strips, panels, lumps)
    return Batch(
        slots=slots,
        nodes=nodes,
        structure=Structure(
            bars=pack_bars(bars, Springs.of_bars(bars, model.curves), positions, split),
            strands=_repeated(model.strands, count),
            hinges=_repeated(model.hinges, count),
            beams=pack_beams(beams, split),
            joints=_repeated(model.joints, count),
            contacts=_repeated(model.contacts, count),
        ),
        bar_parts=model.bars["part"].copy(),
        arms=pack_arms(arms, split),
        arm_slots=np.array(arms["nodes"], order="C"),
        arm_packs=_packs_with(nodes[rows.ON_ARM]),
        turning_packs=_packs_with(nodes[rows.LEAST_INERTIA]),
        swivels=_repeated(stable.swivels, count),
        drives=plan_drives(model, cases, nodes, step),
        wetted=pack_wetted(elements, slots, model.parts.groups, count, split),
        bodies=bodies,
        body_waves=BodyWaves(np.zeros(0, SERIES), np.zeros(0)),
        bed=model.seabed.shape,
    )


def _split(model: Model) -> int:
    """The slot that halves the work of a step. The weights are rough costs, in steps of one node."""
    if len(model.nodes) < _LEAST_NODES_TO_SPLIT:
        return UNSPLIT
    work = np.ones(len(model.nodes))
    for elements, cost in ((model.bars, 0.8), (model.beams, 7.0), (model.arms, 4.0), (model.panels, 1.0)):
        np.add.at(work, elements["nodes"], cost / elements["nodes"].shape[1])
    return int(np.searchsorted(np.cumsum(work), work.sum() / 2.0)) // WIDTH * WIDTH


def _repeated(elements: Records, count: int) -> Records:
    copies, case = np.repeat(elements, count), np.tile(np.arange(count), len(elements))
    copies["nodes"] = copies["nodes"] * count + case[:, None]
    if "group" in elements.dtype.names:
        copies["group"] = copies["group"] * count + case
    return copies


def _node_table(model: Model, count: int, stable: StableStep) -> Floats:
    nodes, seabed, table = model.nodes, model.site.seabed, new_table(rows.NODE_ROWS.count, count * len(model.nodes))
    on_arm = model.carriers != np.arange(len(nodes))
    free = ~nodes["held"] & ~on_arm
    for row, values in (
        (rows.DRY_MASS, nodes["mass"]),
        (rows.EXTRA_MASS, stable.easing.extra_mass),
        (rows.FREE, free),
        (rows.ON_ARM, on_arm),
        (rows.ROTARY_INERTIA, nodes["rotary_inertia"]),
        (rows.LEAST_INERTIA, stable.rotary_inertia * nodes["turns"]),
        (rows.BED_STIFFNESS, seabed.stiffness * nodes["bed_area"] * free),
        (rows.BED_DAMPING, seabed.damping * nodes["bed_area"] * free),
    ):
        table[row, : count * len(nodes)] = np.repeat(values, count)
    table[rows.BED_NORMAL + 2], table[rows.BED_LEVEL] = 1.0, -model.site.depth  # all that a level bed needs
    return table


def _packs_with(flags: Floats) -> Indices:
    return np.unique(np.flatnonzero(flags) // WIDTH) * WIDTH
