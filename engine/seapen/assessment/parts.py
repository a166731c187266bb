"""Everything in a design that is checked: its capacity, and how its load is read from a case."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from math import hypot, pi
from typing import NamedTuple

from seapen.assessment.flotation import carried_weight, collar_buoyancy, frame_buoyancy, frame_weight
from seapen.assessment.sections import Load, stretch_load, stretches_of
from seapen.assessment.verdict import Check, Unit
from seapen.design.assessment import Assessment
from seapen.design.beam_types import BeamType
from seapen.design.cases import Case
from seapen.design.materials import NetType
from seapen.design.schema import Design
from seapen.environment.seabed import ON_BED
from seapen.model.hangers import net_buoyancy
from seapen.model.mesh import Model
from seapen.results.summary import CaseSummary, Statistic

_LEAST_METAL_MODULUS = 50e9  # Pa; aluminium's is 70e9, and glass fibre's under 40e9


class Setting(NamedTuple):
    case: Case
    still: CaseSummary


LineEnd = tuple[str, str]
Reader = Callable[[CaseSummary, Setting], Load]


@dataclass(frozen=True, eq=False)
class Part:
    name: str
    type: str
    check: Check
    unit: Unit
    capacity: float | None
    material: str | None
    """Its key among the rule set's material factors. A designer's own limit has none, and takes no factor."""
    node: int
    """Any of its own, by which to tell that it has gone adrift."""
    read: Reader
    section: int | None = None


def parts_of(design: Design, assessment: Assessment, model: Model) -> list[Part]:
    return [
        *_lines(design, assessment, model),
        *_points(design, assessment, model),
        *_cages(design, assessment, model),
        *_frames(design, assessment, model),
        *_crops(model),
        *_structures(design, model),
    ]


def line_ends_at(model: Model) -> dict[int, list[LineEnd]]:
    """By node."""
    ends = defaultdict(list)
    for name, line in model.parts.lines.items():
        ends[line.nodes[0]].append((name, "a"))
        ends[line.nodes[-1]].append((name, "b"))
    return ends


def _of(statistic: Statistic | None) -> Load:
    assert statistic
    return Load(statistic.max, statistic.mean)


def _peak_only(peak: float | None) -> Load:
    """With no mean known, the whole of it takes the larger, dynamic factor."""
    return Load(peak or 0.0, 0.0)


def _tension(name: str, segments: range, case: CaseSummary, _: Setting) -> Load:
    return stretch_load(case.lines[name], segments)


def _lines(design: Design, assessment: Assessment, model: Model) -> Iterator[Part]:
    for name, line in model.parts.lines.items():
        stretches, node = stretches_of(design, line), line.nodes[len(line.nodes) // 2]
        for number, (type_name, kind, segments) in enumerate(stretches, start=1):
            material = "knotted_or_used" if type_name in assessment.knotted_or_used else kind.material
            read, section = partial(_tension, name, segments), number if len(stretches) > 1 else None
            yield Part(name, type_name, "line", "N", kind.strength, material, node, read, section)
        if line.shackle or line.role != "line":
            strength = design.fittings[line.shackle].breaking_load if line.shackle else None
            read = partial(_tension, name, range(len(line.bars)))
            yield Part(name, line.shackle or "shackle", "shackle", "N", strength, "shackle", node, read)


def _end_loads(ends: Sequence[LineEnd], case: CaseSummary) -> list[Load]:
    return [_of(getattr(case.lines[line], f"tension_{end}")) for line, end in ends]


def _largest_pull(ends: Sequence[LineEnd], case: CaseSummary, _: Setting) -> Load:
    return max(_end_loads(ends, case))


def _anchor_pull(name: str, ends: Sequence[LineEnd] | None, case: CaseSummary, _: Setting) -> Load:
    """Peaks may come at different times, so this is the lesser of two upper bounds. For one line it is exact."""
    point = case.points[name]
    forces = [force for force in (point.force_x, point.force_y, point.force_z) if force]
    bounds = [Load(hypot(*(max(f.max, -f.min) for f in forces)), hypot(*(f.mean for f in forces)))]
    if ends:
        loads = _end_loads(ends, case)
        whole = Load(sum(load.peak for load in loads), min(bounds[0].mean, sum(load.mean for load in loads)))
        return whole if len(ends) == 1 else min(whole, bounds[0])
    return bounds[0]


def _uplift(name: str, case: CaseSummary, _: Setting) -> Load:
    return _of(case.points[name].uplift)


def _submergence(name: str, height: float, case: CaseSummary, _: Setting) -> Load:
    return Load(*(value / height for value in _of(case.points[name].draft)))


def _excursion(name: str, case: CaseSummary, setting: Setting) -> Load:
    """To the far corner of the box that it moved in."""
    point, rest = case.points[name], setting.still.points[name]
    axes = (point.x, rest.x.static), (point.y, rest.y.static)
    return _peak_only(hypot(*(max(axis.max - start, start - axis.min) for axis, start in axes)))


def _points(design: Design, assessment: Assessment, model: Model) -> Iterator[Part]:
    limits, ends_at, framed = assessment.limits, line_ends_at(model), set(model.beams["nodes"].ravel().tolist())
    for name, point in model.parts.points.items():
        node, ends, fitting = point.node, ends_at.get(point.node, []), design.fittings.get(point.fitting or "")
        position, held = model.nodes["position"][node], model.nodes["held"][node]
        on_bed = held and model.seabed.penetration(position) >= -ON_BED * abs(position[2])
        if held and (on_bed or fitting):
            stated = [each for each in (fitting.holding_power, fitting.breaking_load) if each] if fitting else []
            read = partial(_anchor_pull, name, None if node in framed else ends)
            yield Part(name, point.fitting or "anchor", "anchor", "N", min(stated, default=None), "anchor", node, read)
        if on_bed:
            read = partial(_uplift, name)
            yield Part(name, "uplift", "anchor_uplift", "N", limits.anchor_uplift, None, node, read)
        if point.kind == "plate":
            strength, read = fitting.breaking_load if fitting else None, partial(_largest_pull, ends)
            yield Part(name, point.fitting or "plate", "plate", "N", strength, "plate", node, read)
        if point.kind == "buoy":
            read = partial(_submergence, name, 2.0 * point.centre_height)
            yield Part(name, "submergence", "buoy_submergence", "", limits.buoy_submergence, None, node, read)
        if not held:
            yield Part(name, "excursion", "excursion", "m", limits.excursion, None, node, partial(_excursion, name))


def _pipe(name: str, type_name: str, pipe: BeamType, node: int, read: Reader) -> Part:
    material = "steel" if pipe.youngs_modulus >= _LEAST_METAL_MODULUS else "plastic"
    return Part(name, type_name, "stress", "Pa", pipe.yield_stress, material, node, read)


def _twine_tension(group: str, name: str, net: NetType, case: CaseSummary, _: Setting) -> Load:
    strain = getattr(case, group)[name].peak_strain or 0.0
    return _peak_only(strain * net.youngs_modulus * pi / 4.0 * net.twine_diameter**2)


def _collar_stress(name: str, case: CaseSummary, _: Setting) -> Load:
    return _of(case.cages[name].collar_stress)


def _sinker_stress(name: str, case: CaseSummary, _: Setting) -> Load:
    return _peak_only(case.cages[name].sinker_tube_peak_stress)


def _volume_loss(name: str, case: CaseSummary, setting: Setting) -> Load:
    return _peak_only(max(0.0, 1.0 - case.cages[name].volume.min / setting.still.cages[name].volume.static))


def _weight(model: Model, name: str, _: CaseSummary, setting: Setting) -> Load:
    return _peak_only(carried_weight(model, name, setting.case.flooded.get(name, 0.0)))


def _cages(design: Design, assessment: Assessment, model: Model) -> Iterator[Part]:
    type_names = {
        f"{name}.{grid.cell_name(row, column)}": grid.cage_in(row, column)
        for name, grid in design.grids.items()
        for row in range(grid.rows)
        for column in range(grid.columns)
    }
    for name, part in model.parts.cages.items():
        if name not in type_names:  # it is in a frame
            continue
        cage, node = design.cage_types[type_names[name] or ""], int(part.collar_nodes[0])
        buoyancy, weight = collar_buoyancy(model, name), partial(_weight, model, name)
        tubes = [("collar", cage.collar.type, _collar_stress)]
        if cage.kind == "raft":
            pipe = design.beam_types[cage.collar.type]
            yield _pipe(f"{name}.collar", cage.collar.type, pipe, node, partial(_collar_stress, name))
            yield Part(name, "flotation", "flotation", "N", buoyancy, None, node, weight)
            continue
        if cage.submerged:
            buoyancy += cage.submerged.buoys.count * net_buoyancy(design.site, cage.submerged.buoys)
        tubes += [("sinker_tube", cage.sinker_tube.type, _sinker_stress)] if cage.sinker_tube else []
        for role, type_name, stress in tubes:
            yield _pipe(f"{name}.{role}", type_name, design.beam_types[type_name], node, partial(stress, name))
        net = design.net_types[cage.net.type]
        read = partial(_twine_tension, "cages", name, net)
        yield Part(f"{name}.net", cage.net.type, "net", "N", net.twine_breaking_load, "twine", node, read)
        yield Part(name, "flotation", "flotation", "N", buoyancy, None, node, weight)
        limit = assessment.limits.volume_loss
        yield Part(name, "volume loss", "volume_loss", "", limit, None, node, partial(_volume_loss, name))


def _frame_weight(model: Model, name: str, _: CaseSummary, setting: Setting) -> Load:
    return _peak_only(frame_weight(model, name, setting.case.flooded))


def _frames(design: Design, assessment: Assessment, model: Model) -> Iterator[Part]:
    """Their beams are checked with all the others."""
    limit, net_types = assessment.limits.volume_loss, design.framed_cages
    for name, frame in model.parts.frames.items():
        nodes = model.parts.cages[frame.cages[0]].collar_nodes
        if name in design.steel_systems or model.nodes["position"][nodes, 2].max() > 0.0:  # a globe may hang below
            weight = partial(_frame_weight, model, name)
            yield Part(name, "flotation", "flotation", "N", frame_buoyancy(model, name), None, int(nodes[0]), weight)
        for cage in frame.cages:
            net, node = design.net_types[net_types[cage]], int(model.parts.cages[cage].collar_nodes[0])
            read = partial(_twine_tension, "cages", cage, net)
            yield Part(f"{cage}.net", net_types[cage], "net", "N", net.twine_breaking_load, "twine", node, read)
            yield Part(cage, "volume loss", "volume_loss", "", limit, None, node, partial(_volume_loss, cage))


def _crop_load(name: str, strands: float, case: CaseSummary, _: Setting) -> Load:
    return _peak_only(case.crops[name].peak_load / strands)


def _crops(model: Model) -> Iterator[Part]:
    """The most loaded of each raft or longline. A lantern is taken to hang by its upright twines."""
    for name, crop in model.parts.crops.items():
        label, node = f"{name}.{crop.spec.kind}s", int(crop.nodes[0, 0])
        if net := crop.netting:
            read = partial(_crop_load, name, pi * crop.spec.diameter / net.bar_length)
            yield Part(label, crop.type, "crop", "N", net.twine_breaking_load, "twine", node, read)
        else:
            yield Part(label, crop.type, "crop", "N", crop.strength, "rope", node, partial(_crop_load, name, 1.0))


def _beam_stress(name: str, case: CaseSummary, _: Setting) -> Load:
    return _of(case.beams[name].stress)


def _structures(design: Design, model: Model) -> Iterator[Part]:
    for name, beam in model.parts.beams.items():
        node = int(model.beams["nodes"][beam.elements[0], 0])
        yield _pipe(name, beam.type, design.beam_types[beam.type], node, partial(_beam_stress, name))
    for name, net in design.nets.items():
        if not net.rigid:
            netting, node = design.net_types[net.type], model.panels["nodes"][model.parts.nets[name].panels.start, 0]
            read = partial(_twine_tension, "nets", name, netting)
            yield Part(name, net.type, "net", "N", netting.twine_breaking_load, "twine", int(node), read)
