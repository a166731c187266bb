"""Puts gauges on the parts of a model, and names their channels."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np

from seapen.compute.packs import Packs
from seapen.compute.tables import new_table
from seapen.environment.seabed import ON_BED
from seapen.model.mesh import Model
from seapen.results.store import Channel
from seapen.solvers.stepping import gauges
from seapen.solvers.stepping.end_forces import pack_end_forces
from seapen.solvers.stepping.gauges import Gauges

_AXES, _FORCES = ("x", "y", "z"), ("force_x", "force_y", "force_z")
_SECTION_FORCES = "axial", "shear_side", "shear_up", "torque", "moment_side", "moment_up"
_END_FORCES = [f"{force}_{end}" for end in "ab" for force in _SECTION_FORCES]


def wire(model: Model, cases: int, bars: Packs, beams: Packs) -> tuple[list[Channel], Gauges]:
    wiring = _Wiring(model, cases, bars, beams)
    for case in range(cases):
        wiring.add_case(case)
    return wiring.finish()


class _Wiring:
    """Item k of case c, be it a node, an element or a group, is at k x cases + c."""

    def __init__(self, model: Model, cases: int, bars: Packs, beams: Packs) -> None:
        self.model, self.cases, self.bars, self.beams = model, cases, bars, beams
        self.channels: list[Channel] = []
        self.lists: dict[str, list[Any]] = defaultdict(list)

    def _add(self, gauge: str, group: str, name: str, quantities: tuple[str, ...], *fields: float) -> None:
        self.lists[gauge].append((len(self.channels), *fields))
        self.channels += [(group, name, quantity) for quantity in quantities]

    def add_case(self, case: int) -> None:
        parts, cases = self.model.parts, self.cases
        self.channels.append(("sea", "", "elevation"))
        self._add("forces", "total", "", _FORCES, case, parts.groups * cases, cases)
        self._add_lines(case)
        for name, point in parts.points.items():
            is_buoy = point.kind == "buoy"
            measured = (*_AXES, "draft") if is_buoy else _AXES
            self._add("points", "points", name, measured, point.node * cases + case, point.centre_height, is_buoy)
            if self.model.nodes["held"][point.node]:
                position = self.model.nodes["position"][point.node]
                on_bed = bool(self.model.seabed.penetration(position) >= -ON_BED * abs(position[2]))
                quantities = (*_FORCES, "uplift") if on_bed else _FORCES
                self._add("held_points", "points", name, quantities, point.node * cases + case, on_bed)
        for group, members in (("nets", parts.nets), ("cages", parts.cages)):
            for name, member in members.items():
                self._add(
                    "forces", group, name, _FORCES, member.group * cases + case, (member.group + 1) * cases, cases
                )
        for name, cage in parts.cages.items():
            rim = self._extend("rims", (cage.rings[0] * cases + case).tolist())
            panels = self._extend("cage_panels", (self.model.panels["nodes"][cage.panels] * cases + case).tolist())
            self._add("volumes", "cages", name, ("volume",), *panels, *rim)
            self._add("stresses", "cages", name, ("collar_stress",), *self._stress_lanes(cage.collar.elements, case))
        for name, beam in parts.beams.items():
            lanes = self._stress_lanes(beam.elements, case)
            self._add("stresses", "beams", name, ("stress",), *lanes)
            self._add("sections", "beams", name, (*_END_FORCES, "moment"), *lanes)
        for name, body in parts.bodies.items():
            self._add("points", "bodies", name, _AXES, body.marks[0] * cases + case, 0.0, False)
            self._add("attitudes", "bodies", name, ("roll", "pitch", "yaw"), body.node * cases + case)
        for name, element in parts.springs.items():
            self._add("springs", "springs", name, ("force",), self.beams.lane_of[element * cases + case])

    def _add_lines(self, case: int) -> None:
        carriers = self.model.carriers  # whose acceleration stands for a line's end; a body's is too far from it
        on_body = np.isin(carriers, [body.node for body in self.model.parts.bodies.values()])
        carriers[on_body] = np.flatnonzero(on_body)
        for name, line in self.model.parts.lines.items():
            for quantity, end, inner in (("tension_a", 0, 1), ("tension_b", -1, -2)):
                slot, next_slot = (line.nodes[k] * self.cases + case for k in (end, inner))
                carrier = carriers[line.nodes[end]] * self.cases + case
                lane = self.bars.lane_of[line.bars[end] * self.cases + case]
                self._add("line_ends", "lines", name, (quantity,), lane)
                self.lists["halves"].append((line.cylinders[end], slot, next_slot, carrier, lane, -1 if end else 1))
            lengths = self.model.bars["length"][line.bars]
            of_rope = lengths * [kind.material == "rope" for kind in line.types]
            shares = (np.convolve(each, [0.5, 0.5]) for each in (lengths, of_rope))
            nodes = list(zip(np.array(line.nodes) * self.cases + case, *shares, strict=True))
            self._add("laid", "lines", name, ("laid_length", "rope_on_bed"), *self._extend("line_nodes", nodes))

    def _stress_lanes(self, elements: Sequence[int], case: int) -> tuple[int, int]:
        return self._extend("stress_lanes", self.beams.lane_of[np.array(elements) * self.cases + case].tolist())

    def _extend(self, name: str, items: list[Any]) -> tuple[int, int]:
        self.lists[name] += items
        return len(self.lists[name]) - len(items), len(self.lists[name])

    def finish(self) -> tuple[list[Channel], Gauges]:
        per_case, lists = len(self.channels) // self.cases, self.lists
        channels = new_table(gauges.CHANNEL_ROWS, len(self.channels))
        channels[gauges.LEAST], channels[gauges.MOST] = np.inf, -np.inf
        cylinders, slots, next_slots, carriers, lanes, signs = np.array(lists["halves"], np.int64).reshape(-1, 6).T
        halves, held_points = self.model.cylinders[cylinders], np.array(lists["held_points"], gauges.HELD_POINT)
        halves["nodes"] = np.column_stack([slots, next_slots])
        return self.channels[:per_case], Gauges(
            channels_per_case=per_case,
            channels=channels,
            end_forces=pack_end_forces(halves, carriers, lanes, signs, held_points["slot"]),
            line_ends=np.array(lists["line_ends"], gauges.LINE_END),
            held_points=held_points,
            points=np.array(lists["points"], gauges.POINT),
            laid=np.array(lists["laid"], gauges.LAID),
            line_nodes=np.array(lists["line_nodes"], gauges.LINE_NODE),
            stresses=np.array(lists["stresses"], gauges.STRESS_SPAN),
            sections=np.array(lists["sections"], gauges.STRESS_SPAN),
            springs=np.array(lists["springs"], gauges.SPRING),
            attitudes=np.array(lists["attitudes"], gauges.ATTITUDE),
            stress_lanes=np.array(lists["stress_lanes"], np.int64),
            forces=np.array(lists["forces"], gauges.FORCE_SUM),
            volumes=np.array(lists["volumes"], gauges.VOLUME),
            cage_panels=np.array(lists["cage_panels"], np.int64).reshape(-1, 4),
            rims=np.array(lists["rims"], np.int64),
        )
