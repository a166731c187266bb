"""Capytaine's NetCDF results for one rigid body. Its time factor, exp(-iwt), is the engine's."""

from dataclasses import dataclass, replace
from math import tau
from typing import TYPE_CHECKING

import numpy as np

from seapen.arrays import Floats
from seapen.design.site import Site
from seapen.formats.netcdf_files import open_netcdf
from seapen.formats.tables.files import FileError
from seapen.hydrodynamics.coefficients import MOTIONS, Coefficients, Transfer
from seapen.hydrodynamics.memory import completed
from seapen.limits import MOST_FREQUENCIES

if TYPE_CHECKING:
    import xarray

_NEEDED = ("omega", "wave_direction", "influenced_dof", "radiating_dof", "added_mass", "radiation_damping")
_MOST_UNPACKED = 200_000_000  # bytes
_FORCE_PARTS = ("diffraction_force", "Froude_Krylov_force")


@dataclass(frozen=True, eq=False)
class CapytaineResults:
    coefficients: Coefficients
    """With no stiffness, since the file's holds a weight that need not be the design's."""
    rotation_centre: Floats | None
    """From still water, if the file says."""


def read_capytaine(content: bytes, name: str, site: Site) -> CapytaineResults:
    """Scaled to the site's water. Raises FileError."""
    data = _open(content)
    try:
        return _results(_one_problem(data), name, site)
    except FileError:
        raise
    except (ValueError, LookupError, TypeError, ArithmeticError):  # from xarray, at a variable of another shape or type
        raise FileError("does not hold its variables as Capytaine writes them. Save it again from there.") from None


def _results(data: "xarray.Dataset", name: str, site: Site) -> CapytaineResults:
    warnings = []
    if "water_depth" in data.variables and _differ(float(data["water_depth"]), site.depth):
        warnings.append(
            f"{name} is for a depth of {float(data['water_depth']):g} m, and the site has {site.depth:g} m."
        )
    if "g" in data.variables and abs(float(data["g"]) / site.gravity - 1.0) > 0.01:
        raise FileError(f"is for a gravity of {float(data['g']):g} m/s2, and the site has {site.gravity:g}.")
    if "rho" not in data.variables:
        raise FileError("does not give its water's density, `rho`.")
    scale = site.water_density / float(data["rho"])

    # The order of a file's dimensions differs between versions, so each is taken by name.
    added_mass, damping = (
        scale * data[key].transpose("omega", "influenced_dof", "radiating_dof").to_numpy() for key in _NEEDED[-2:]
    )
    force = data["excitation_force"] if "excitation_force" in data else data[_FORCE_PARTS[0]] + data[_FORCE_PARTS[1]]
    if "complex" in force.dims:
        force = force.sel(complex="re") + 1j * force.sel(complex="im")
    headings, first = np.unique(np.degrees(data["wave_direction"].to_numpy()).round(4) % 360.0, return_index=True)
    loads = scale * force.transpose("wave_direction", "omega", "influenced_dof").to_numpy()[first]

    frequencies = data["omega"].to_numpy()
    waves = (frequencies > 0.0) & np.isfinite(frequencies)
    kept = waves & np.isfinite((added_mass + damping).sum(axis=(1, 2)) + loads.sum(axis=(0, 2)))
    if kept.sum() < 2:
        raise FileError(f"has results at {kept.sum()} wave frequencies, and at least two are needed.")
    if (failed := frequencies[waves & ~kept]).size:
        periods = ", ".join(f"{tau / each:.3g}" for each in failed[:8])
        warnings.append(f"{name} has no results at {failed.size} of its periods ({periods} s), which are left out.")
    has_infinite = bool(np.isinf(frequencies[-1]) and np.isfinite(added_mass[-1]).all())
    excitation = Transfer(frequencies[kept], np.radians(headings), loads[:, kept])
    found = Coefficients(excitation, added_mass[kept], damping[kept], added_mass[-1])
    centre = data["rotation_center"].to_numpy().astype(float).ravel() if "rotation_center" in data.variables else None
    return CapytaineResults(
        completed(replace(found, warnings=tuple(warnings)), name, has_infinite=has_infinite), centre
    )


def _differ(depth: float, other: float) -> bool:
    return not 0.95 * other <= depth <= 1.05 * other


def _open(content: bytes) -> "xarray.Dataset":
    if not content.startswith((b"CDF", b"\x89HDF")):
        raise FileError("is not a NetCDF file.")
    try:
        with open_netcdf(content, _MOST_UNPACKED) as data:
            return data.load()
    except FileError:
        raise
    except Exception:  # xarray passes on whatever SciPy and HDF5 raise
        raise FileError("cannot be read as NetCDF. It may be cut off.") from None


def _one_problem(data: "xarray.Dataset") -> "xarray.Dataset":
    """With rising frequencies, and the six motions in the engine's order."""
    forces = () if "excitation_force" in data else _FORCE_PARTS
    if missing := [key for key in (*_NEEDED, *forces) if key not in data.variables]:
        raise FileError(f"lacks {', '.join(missing)}. Save Capytaine's results of both radiation and diffraction.")
    if data["omega"].ndim != 1:
        raise FileError("has results at one wave frequency, and at least two are needed.")
    if data["omega"].size > MOST_FREQUENCIES:
        raise FileError(f"has results at more than the limit of {MOST_FREQUENCIES:,} wave frequencies.")
    data = data.swap_dims({data["omega"].dims[0]: "omega"}).sortby("omega").drop_duplicates("omega")
    if "wave_direction" not in data.dims:
        data = data.assign({key: data[key].expand_dims("wave_direction") for key in forces or ["excitation_force"]})
    for key in ("water_depth", "rho", "g", "forward_speed", "body_name", "body"):
        if key in data.dims:
            if data.sizes[key] > 1:
                raise FileError(f"has results for {data.sizes[key]} values of `{key}`. Save it with one.")
            data = data.squeeze(key)
    if "forward_speed" in data.variables and float(data["forward_speed"]):
        raise FileError("is for a body under way. Solve it with no forward speed.")
    for key in ("influenced_dof", "radiating_dof"):
        names = [str(name).rpartition("__")[2].lower() for name in data[key].to_numpy()]
        if sorted(names) != sorted(MOTIONS):
            raise FileError(
                f"has the motions {', '.join(names[:12])}. It needs the six of one rigid body, and no more."
            )
        data = data.isel({key: [names.index(motion) for motion in MOTIONS]})
    return data
