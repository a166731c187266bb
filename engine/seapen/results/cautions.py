"""Warnings: where a result stands outside what the model, or the part, can bear."""

from collections.abc import Iterator
from math import degrees, radians

import numpy as np

from seapen.design.cases import Case
from seapen.design.weather import RegularWaves
from seapen.environment.seabed import ON_BED
from seapen.environment.seas import waterway
from seapen.model.breaks import cut_loose
from seapen.model.mesh import BeamPart, Model
from seapen.results.crops import crop_cautions
from seapen.solvers.outcome import Outcome

_LARGE_STRAIN = 0.25
_MOST_URSELL = 40  # H L^2 / d^3; beyond it a wave is cnoidal (Hedges 1995)
_MOST_TILT = radians(15.0)
_LOW_SEA = 0.9
_HIGHEST_OVER_HS = 1.9  # the usual estimate for three hours


def cautions(model: Model, case: Case, outcome: Outcome) -> list[str]:
    return [
        *_of_case(model, case, outcome),
        *_of_survey(model, outcome),
        *_of_lines(model, outcome),
        *_of_tubes(model, outcome),
        *_of_floats(model, outcome),
        *_of_bodies(model, case, outcome),
        *_of_windage(model, case),
        *crop_cautions(model, outcome),
    ]


def _of_case(model: Model, case: Case, outcome: Outcome) -> Iterator[str]:
    if case.duration and case.periods and case.settle_time < case.ramp_time:
        yield f"Statistics start at {case.settle_time:g} s, before the ramp ends at {case.ramp_time:g} s."
    if case.modes and (len(model.strips) or model.parts.bodies):
        yield f"Modes take hulls' added mass at {case.leading_period:.3g} s. Set `near` to the period in question."
    for waves in case.wave_systems:
        water = waterway(model.site, case, waves)
        height = waves.height if isinstance(waves, RegularWaves) else _HIGHEST_OVER_HS * waves.hs
        if height > (limit := water.breaking_height(waves.period)):
            yield f"Waves {height:.3g} m high would break: the limit at this period and depth is {limit:.3g} m."
        ursell = height * water.wavelength(waves.period) ** 2 / water.depth**3
        if waves.kind == "stokes5" and ursell > _MOST_URSELL:
            yield f"This wave is past Stokes' theory: its Ursell number is {ursell:.0f}, over {_MOST_URSELL}."
    spectra = [waves.hs for waves in case.wave_systems if not isinstance(waves, RegularWaves)]
    if case.duration and spectra and len(spectra) == len(case.wave_systems):
        asked, met = float(np.linalg.norm(spectra)), 4.0 * outcome.statistics["sea", "", "elevation"].std
        if met < _LOW_SEA * asked:
            yield f"This stretch of sea has an Hs of {met:.3g} m, not {asked:.3g} m. Run it longer, or try other seeds."
    taken_out = {f"line {line}" for line, each in case.breaks.items() if each.end == "both"}
    for part in np.unique(model.nodes["part"][cut_loose(model, case.breaks)]):
        if (name := model.parts.names[part]) not in taken_out:
            yield f"The broken lines set the {name} adrift. It is left in place; ignore its results."


def _of_windage(model: Model, case: Case) -> Iterator[str]:
    for name, body in model.parts.bodies.items():
        if case.wind and (wind := body.spec.wind) and wind.parts and wind.rules:
            for shape in sorted({part.shape for part in wind.parts if not part.coefficients(wind.rules)[0].confirmed}):
                yield f"Body {name}: the wind coefficient of the shape `{shape}` is not confirmed for `{wind.rules}`."


def _of_survey(model: Model, outcome: Outcome) -> Iterator[str]:
    if grid := model.site.seabed.grid:
        x, y = outcome.lowest[:, :2].T
        outside = (x < grid.x[0]) | (x > grid.x[-1]) | (y < grid.y[0]) | (y > grid.y[-1])
        resting = model.seabed.penetration(outcome.lowest) >= -ON_BED * model.site.depth
        if len(nodes := np.flatnonzero(outside & resting)):
            yield f"The {model.part_at(nodes[0])} lies beyond the seabed's grid, at an assumed depth."


def line_peak(model: Model, name: str, outcome: Outcome) -> float:
    ends = (outcome.statistics["lines", name, end].max for end in ("tension_a", "tension_b"))
    return float(max(outcome.peak_tensions[model.parts.lines[name].bars].max(), *ends))


def _of_lines(model: Model, outcome: Outcome) -> Iterator[str]:
    for name, line in model.parts.lines.items():
        peaks = outcome.peak_tensions[line.bars]
        peaks[0] = max(peaks[0], outcome.statistics["lines", name, "tension_a"].max)
        peaks[-1] = max(peaks[-1], outcome.statistics["lines", name, "tension_b"].max)
        limits = np.array([kind.strength or np.inf for kind in line.types])
        if peaks[worst := int((peaks / limits).argmax())] > limits[worst]:
            load, limit = peaks[worst] / 1e3, limits[worst] / 1e3
            yield f"Line {name} carries {load:.4g} kN, over its breaking load of {limit:.4g} kN."
        ends = np.array([kind.force_strain[-1][1] if kind.force_strain else np.inf for kind in line.types])
        if np.any(outcome.peak_tensions[line.bars] > ends):
            yield f"Line {name} is loaded past the last row of its `force_strain`, which is extended straight on."
    strains = np.zeros(len(model.parts.names))
    np.maximum.at(
        strains, model.bars["part"], outcome.peak_tensions / model.bars["stiffness"] * (model.bars["curve"] == 0)
    )
    np.maximum.at(strains, model.strands["part"], outcome.peak_strand_tensions / model.strands["stiffness"])
    for part in np.flatnonzero(strains > _LARGE_STRAIN):
        yield f"The {model.parts.names[part]} stretches by {strains[part]:.0%}; its stiffness is taken as constant."


def _of_tubes(model: Model, outcome: Outcome) -> Iterator[str]:
    tubes: list[BeamPart | None] = [*model.parts.beams.values()]
    tubes += [tube for cage in model.parts.cages.values() for tube in (cage.collar, cage.sinker_tube)]
    for tube in filter(None, tubes):
        if tube.yield_stress and (peak := outcome.peak_stresses[tube.elements].max()) > tube.yield_stress:
            name = model.parts.names[model.beams["part"][tube.elements[0]]]
            limit = tube.yield_stress / 1e6
            yield f"The {name} reaches {peak / 1e6:.3g} MPa, over its yield stress of {limit:.3g} MPa."


def _of_bodies(model: Model, case: Case, outcome: Outcome) -> Iterator[str]:
    for name, body in model.parts.bodies.items():
        afloat, found = body.afloat, {key: outcome.statistics["bodies", name, key] for key in ("z", "roll", "pitch")}
        tilt = max(abs(end) for key in ("roll", "pitch") for end in (found[key].min, found[key].max))
        if tilt > _MOST_TILT:
            yield f"Body {name} tilts by {degrees(tilt):.0f} degrees. Its buoyancy is linear, and holds to about 15."
        if not afloat.waterplane_area:
            continue
        sinkage = afloat.height + case.water_level - found["z"].mean
        bearable = afloat.reserve_buoyancy / (model.site.water_density * model.site.gravity * afloat.waterplane_area)
        if abs(sinkage) > 0.25 * min(afloat.draft, bearable):
            yield f"Body {name} floats {abs(sinkage):.2g} m off its free draft, at which its coefficients are taken."
        keel = found["z"].min - afloat.height - afloat.draft
        if keel <= -model.seabed.depth(outcome.lowest[body.marks[0]]):
            yield f"The keel of body {name} reaches the seabed, which does not stop it here."


def _of_floats(model: Model, outcome: Outcome) -> Iterator[str]:
    sea = outcome.statistics["sea", "", "elevation"]
    deepest_trough = sea.static - 1.5 * max(sea.static - sea.min, 0.0)  # it may be deeper at a cage than at the origin
    for name, cage in model.parts.cages.items():
        if cage.panels and model.seabed.penetration(outcome.lowest[cage.rings]).max() >= 0.0:
            yield f"The net of cage {name} touches the seabed."
        section = model.beams[cage.collar.elements[0]]
        diameter = 2.0 * (section["radius"] + section["reach_up"])
        if cage.depth:
            highest = max(
                outcome.statistics["points", f"{name}.eye.{eye}", "z"].max for eye in ("NE", "NW", "SW", "SE")
            )
            if highest + diameter / 2.0 > sea.min:
                yield f"The collar of submerged cage {name} rises above the lowest water, and may break the surface."
        elif cage.collar.floats and outcome.lowest[cage.collar_nodes, 2].min() < deepest_trough - diameter:
            yield f"The collar of cage {name} is pulled under water."
