"""A body's flotation, stability and response in the frequency domain, for a case's summary."""

from math import inf, sqrt, tau

import numpy as np

from seapen.arrays import Floats
from seapen.design.cases import Case
from seapen.design.weather import RegularWaves, SpectralWaves
from seapen.environment.spectra import spectral_density
from seapen.errors import DesignError, SolveError
from seapen.hulls.exposure import exposures
from seapen.hulls.hydrostatics import Floater, Hydrostatics
from seapen.hulls.stability import HEELS, righting_arms, wind_heel
from seapen.hydrodynamics.coefficients import MOTIONS
from seapen.hydrodynamics.response import Oscillator
from seapen.hydrodynamics.series import Components, sea_warnings
from seapen.model.mesh import BodyPart, Model
from seapen.results.hulls import Flotation, FrequencyResponse, HullResult, MotionResponse, Stability
from seapen.solvers.bodies.layout import Dynamics, yaw_of
from seapen.solvers.pose import Pose

_FREQUENCIES = 300


def analyse(model: Model, case: Case, pose: Pose, name: str, dynamics: Dynamics | None) -> HullResult:
    """Raises SolveError if it sinks or capsizes when flooded."""
    body, result = model.parts.bodies[name], HullResult(flotation=_flotation(model.parts.bodies[name].afloat))
    try:
        if name in case.stability:
            result.stability = _stability(model, case, body, case.stability[name])
        if case.frequency_domain and case.waves and dynamics and dynamics.mooring is not None:
            result.response = _response(model, case.waves, body, dynamics, dynamics.mooring, yaw_of(body, pose))
    except DesignError as error:
        raise SolveError(f"body {name}", 0.0, error.problems[0].message) from None
    return result


def _flotation(afloat: Hydrostatics) -> Flotation:
    return Flotation(**{key: np.asarray(getattr(afloat, key)).tolist() for key in Flotation.model_fields})


def _stability(model: Model, case: Case, body: BodyPart, flooded: list[str]) -> Stability:
    _, wind = exposures(body.spec, body.afloat, case)
    floater = Floater(body.spec.model_copy(update={"wind": wind}), model.site, flooded)
    afloat = floater.equilibrium()
    found = Stability(
        flooded=flooded, flotation=_flotation(afloat), heels=HEELS.tolist(), righting_arms=[], heeling_arms=[]
    )
    if not (case.wind and case.wind.speed):
        found.righting_arms = righting_arms(floater, HEELS * (-1.0 if afloat.heel < -1e-6 else 1.0)).tolist()
        return found
    sides = (wind_heel(floater, case.wind.speed, towards_port) for towards_port in (False, True))
    weaker = min(sides, key=lambda side: side.area_ratio or 0.0)
    keys = "righting_arms", "heeling_arms", "steady_heel", "limiting_heel", "area_ratio"
    return found.model_copy(update={key: np.asarray(getattr(weaker, key)).tolist() for key in keys})


def _response(
    model: Model, waves: RegularWaves | SpectralWaves, body: BodyPart, dynamics: Dynamics, mooring: Floats, yaw: float
) -> FrequencyResponse:
    """Drag is linearised for these waves. The current does not add to it."""
    coefficients, heading = dynamics.coefficients, (waves.direction.heading - yaw) % tau
    oscillator = Oscillator(body.spec, model.site, body.afloat, coefficients, mooring)
    frequencies = np.linspace(coefficients.frequencies[0], coefficients.frequencies[-1], _FREQUENCIES)
    if isinstance(waves, RegularWaves):
        own, amplitude = np.array([tau / waves.period]), waves.height / 2.0
        raos = oscillator.raos(frequencies, heading, amplitude)
        spectra: Floats = np.zeros((0, 6))
        deviations = amplitude / sqrt(2.0) * np.abs(oscillator.raos(own, heading, amplitude)[0])
        sea = Components(own, np.ones(1, complex), heading)
    else:
        response = oscillator.response(frequencies, spectral_density(waves, frequencies), heading)
        raos, spectra, deviations = response.raos, response.spectra, response.deviations
        own = tau / waves.period * np.linspace(0.3, 4.0, _FREQUENCIES)
        sea = Components(own, np.sqrt(spectral_density(waves, own)) + 0j, heading)
    dynamics.warn(sea_warnings(coefficients, "none", sea))
    motions = {
        motion: MotionResponse(
            natural_period=None if (period := oscillator.natural_periods[motion]) == inf else period,
            amplitudes=np.abs(raos[:, k]).tolist(),
            phases=np.angle(raos[:, k]).tolist(),
            spectrum=spectra[:, k].tolist(),
            std=deviations[k],
        )
        for k, motion in enumerate(MOTIONS)
    }
    return FrequencyResponse(
        frequencies=frequencies.tolist(), heading=heading, motions=motions, mooring_stiffness=mooring.tolist()
    )
