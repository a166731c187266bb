"""WAMIT's numeric output for one rigid body: .1, .3, .hst, .8, .12d and .12s, with periods in the first column.

WAMIT's time factor is exp(+iwt), so every complex value is conjugated.
"""

import re
from dataclasses import dataclass, replace
from math import tau
from pathlib import Path

import numpy as np

from seapen.arrays import Floats, Indices
from seapen.formats.tables.files import FileError, read_bytes, text_of
from seapen.hydrodynamics.coefficients import MOTIONS, Coefficients, Transfer
from seapen.hydrodynamics.memory import completed
from seapen.limits import MOST_FREQUENCIES

_TURNS = np.array([0, 0, 0, 1, 1, 1])  # a moment, or a rotation, has one more power of length
_CUT = "The file may be cut off."


class WamitError(ValueError):
    """Its text names the file and the line."""


@dataclass(frozen=True)
class WamitFiles:
    folder: Path
    stem: str
    density: float
    gravity: float
    length_scale: float = 1.0

    def has(self, ending: str) -> bool:
        return (self.folder / (self.stem + ending).replace("\\", "/")).exists()

    def coefficients(self) -> Coefficients:
        """About the files' own origin, and with no stiffness. Raises WamitError."""
        frequencies, added_mass, damping, infinite = self._radiation()
        excitation = self._loads(".3", periods=1, headings=1, power=2)
        if len(frequencies) != len(excitation.frequencies) or not np.allclose(
            frequencies, excitation.frequencies, 1e-4
        ):
            short = ".1" if len(frequencies) < len(excitation.frequencies) else ".3"
            raise self._error(
                short,
                f"the periods of .1 and .3 differ: they have {len(frequencies)} and {len(excitation.frequencies)}. "
                "It may be cut off, or from another run.",
            )
        drift = self._loads(".8", periods=1, headings=2, power=1) if self.has(".8") else None
        difference, total = (self._loads(end, 2, 2, 1) if self.has(end) else None for end in (".12d", ".12s"))
        if drift:
            drift = replace(drift, values=drift.values.real.astype(complex))
        elif difference:
            drift = replace(difference, values=np.einsum("hffm->hfm", difference.values).real.astype(complex))
        found = Coefficients(
            excitation,
            added_mass,
            damping,
            np.zeros((6, 6)) if infinite is None else infinite,
            drift,
            difference,
            total,
        )
        return completed(found, f"{Path(self.stem).name}.1", has_infinite=infinite is not None)

    def stiffness(self) -> Floats:
        """As `.hst` has it, with or without the weight's term."""
        rows = self._rows(".hst", (3,))
        stiffness = np.full((6, 6), np.nan)
        stiffness[self._modes(".hst", rows[:, 0]), self._modes(".hst", rows[:, 1])] = rows[:, 2]
        if np.isnan(stiffness).any():
            raise self._error(".hst", f"has {np.isfinite(stiffness).sum()} of its 36 values. {_CUT}")
        return np.asarray(self.density * self.gravity * self.length_scale ** (2 + _TURNS + _TURNS[:, None]) * stiffness)

    def _error(self, ending: str, cause: str, line: int | None = None) -> WamitError:
        return WamitError(FileError(cause, line).describe(self.stem + ending))

    def _rows(self, ending: str, widths: tuple[int, ...]) -> Floats:
        """Short rows are filled with NaN."""
        try:
            lines = text_of(read_bytes(self.folder, self.stem + ending))[0].split("\n")
        except FileError as error:
            raise self._error(ending, str(error)) from None
        rows = []
        for number, line in enumerate(lines, start=1):
            cells = line.split()
            if not cells or (number == 1 and not re.match(r"[-+.\d]", cells[0])):
                continue
            if len(cells) not in widths:
                raise self._error(ending, f"has {len(cells)} values where {widths[-1]} belong. {_CUT}", number)
            if (
                number == len(lines)
                and re.search("[Ee]", lines[number - 2])
                and not re.search(r"[Ee][-+]\d\d", cells[-1])
            ):
                raise self._error(ending, f"ends in the middle of a number. {_CUT}", number)
            try:
                row = [float(cell) for cell in cells]
            except ValueError:
                row = [np.nan]
            if not abs(sum(row)) < 1e100:
                raise self._error(ending, f"expected numbers, not `{' '.join(cells):.80}`.", number)
            rows.append(row + [np.nan] * (widths[-1] - len(row)))
        if not rows:
            raise self._error(ending, "has no values.")
        return np.array(rows)

    def _modes(self, ending: str, column: Floats) -> Indices:
        if len(others := np.setdiff1d(column, np.arange(1, 7))):
            raise self._error(
                ending, f"has mode {others[0]:g}. Only modes 1 to 6, those of one rigid body, can be read."
            )
        return np.asarray(column - 1, int)

    def _frequencies(self, ending: str, periods: Floats) -> tuple[Floats, Indices]:
        """Rising, and the place of each period among them."""
        frequencies, places = np.unique(tau / periods, return_inverse=True)
        if len(frequencies) < 2:
            raise self._error(ending, f"has {len(frequencies)} wave periods, and at least two are needed. {_CUT}")
        if len(frequencies) > MOST_FREQUENCIES:
            raise self._error(ending, f"has more than the limit of {MOST_FREQUENCIES:,} wave periods.")
        return frequencies, places

    def _radiation(self) -> tuple[Floats, Floats, Floats, Floats | None]:
        """A period of 0 stands for infinite frequency, and one of -1 for zero frequency."""
        rows = self._rows(".1", (4, 5))
        periods, load, motion = rows[:, 0], self._modes(".1", rows[:, 1]), self._modes(".1", rows[:, 2])
        waves, at_infinity = periods > 0.0, periods == 0.0
        frequencies, places = self._frequencies(".1", periods[waves])
        values, given = np.zeros((len(frequencies), 6, 6, 2)), np.zeros((len(frequencies), 6, 6), bool)
        values[places, load[waves], motion[waves]], given[places, load[waves], motion[waves]] = rows[waves, 3:], True
        # WAMIT leaves out couplings that symmetry makes zero, but never a motion's own coefficient.
        lacking = ~np.diagonal(given & np.isfinite(values[..., 1]), axis1=1, axis2=2)
        if lacking.any() or np.isnan(values).any():
            place, mode = np.argwhere(lacking | np.isnan(values[..., 1]).any(axis=2))[0]
            raise self._error(
                ".1",
                f"lacks {MOTIONS[mode]} at a period of {tau / frequencies[place]:.4g} s, and all six modes are needed. "
                + _CUT,
            )
        scale, infinite = self.density * self.length_scale ** (3 + _TURNS + _TURNS[:, None]), np.zeros((6, 6))
        infinite[load[at_infinity], motion[at_infinity]] = rows[at_infinity, 3]
        whole = (load == motion)[at_infinity].sum() == 6
        damping = scale * values[..., 1] * frequencies[:, None, None]
        return frequencies, scale * values[..., 0], damping, scale * infinite if whole else None

    def _loads(self, ending: str, periods: int, headings: int, power: int) -> Transfer:
        """A file whose rows have this many periods and headings, a mode, modulus, phase, and the two parts."""
        rows = self._rows(ending, (periods + headings + 5,))
        angles = rows[:, periods : periods + headings].round(4) % 360.0
        rows, angles = (
            each[(angles[:, 0] == angles[:, -1]) & (rows[:, 0] > 0) & (rows[:, periods - 1] > 0)]
            for each in (rows, angles)
        )
        frequencies, places = self._frequencies(ending, rows[:, :periods])
        directions, ways = np.unique(angles[:, 0], return_inverse=True)
        modes, loads = self._modes(ending, rows[:, -5]), rows[:, -2] - 1j * rows[:, -1]
        # The table is as large as its periods and headings say, however few rows there are to fill it.
        if len(directions) * len(frequencies) ** periods > max(len(rows), 100_000):
            counts = f"{len(frequencies)} periods and {len(directions)} headings"
            raise self._error(ending, f"has {len(rows)} rows, which are far too few for its {counts}.")
        values = np.full((len(directions), *[len(frequencies)] * periods, 6), np.nan, complex)
        if periods == 2:  # half of a QTF gives the other
            values[ways, *places.T[::-1], modes] = loads.conj() if ending == ".12d" else loads
        values[ways, *places.T, modes] = loads
        if ending == ".8":  # momentum gives nothing in heave, roll and pitch
            values[..., 2:5] = np.nan_to_num(values[..., 2:5])
        if np.isnan(values).any():
            way, *place, mode = np.argwhere(np.isnan(values))[0]
            at = " and ".join(f"{tau / frequencies[each]:.4g}" for each in place)
            raise self._error(ending, f"lacks {MOTIONS[mode]} at {at} s and {directions[way]:g} degrees. {_CUT}")
        scale = self.density * self.gravity * self.length_scale ** (power + _TURNS)
        return Transfer(frequencies, np.radians(directions), scale * values)
