"""Drag and lift coefficients of netting.

With c the cosine of the angle t between the flow and the panel's normal, every screen model has the form

    Cd = EDGE_ON_DRAG + d1 c + d3 c^3,    Cl = (l1 c + l3 c^3) sin t.

Twine-by-twine loads do not, and are in twines.py.
"""

from math import log10, pi, sqrt

from seapen.compute import series  # noqa: F401 - gives log10 to lanes
from seapen.compute.jit import shared
from seapen.loads.twines import twine_drag, twine_spacing

KRISTIANSEN_FALTINSEN, LOLAND, AARSNES, MORISON = range(4)  # in the order of ScreenModel

# Løland's and Aarsnes's value. Kristiansen and Faltinsen's model has none, so it borrows Løland's term.
EDGE_ON_DRAG = 0.04

_CYLINDER_DRAG = (0.12479, -2.44894, 20.00769, -87.92234, 223.64577, -327.8864, 254.73873, -78.46675)


@shared
def _twine_drag(reynolds: float) -> float:
    """Of a smooth cylinder: a polynomial in log10 Re, held to its range."""
    exponent = log10(min(max(reynolds, 10.0**1.5), 1e4))
    drag = 0.0 * exponent
    for coefficient in _CYLINDER_DRAG:
        drag = drag * exponent + coefficient
    return drag


@shared
def screen_coefficients(screen: int, solidity: float, reynolds: float) -> tuple[float, float, float, float]:
    """d1, d3, l1 and l3. `reynolds` is that of a twine in the approaching flow. Kernels may pass lanes."""
    s, none = solidity, 0.0 * solidity
    if screen == LOLAND:
        return s * (0.33 + s * (6.54 - 4.88 * s)) - EDGE_ON_DRAG, none, 2.0 * s * (-0.05 + s * (2.3 - 1.76 * s)), none
    if screen == AARSNES:
        return s * (1.0 + s * (-1.24 + 13.7 * s)) - EDGE_ON_DRAG, none, 2.0 * s * (0.57 + s * (-3.54 + 10.1 * s)), none
    drag = _twine_drag(reynolds / (1.0 - s)) * s * (2.0 - s) / (2.0 * (1.0 - s) * (1.0 - s))
    normal = 0.5 * drag
    lift = (normal - pi * normal / (8.0 + normal)) / sqrt(2.0)
    # 0.9 cos t + 0.1 cos 3t, and sin 2t + 0.1 sin 4t, as powers of c.
    return 0.6 * drag - EDGE_ON_DRAG, 0.4 * drag, 1.6 * lift, 0.8 * lift


@shared
def wake_speed_ratio(screen: int, solidity: float, reynolds: float) -> float:
    """Speed behind a net over the speed before it (Løland 1991), from its drag in normal flow."""
    if screen == MORISON:
        return max(1.0 - 0.46 * twine_drag(reynolds) * 2.0 / twine_spacing(solidity), 0.0)
    return screen_wake_ratio(screen, solidity, reynolds)


@shared
def screen_wake_ratio(screen: int, solidity: float, reynolds: float) -> float:
    """The same for any model but Morison's. Kernels may pass lanes."""
    linear, cubic, _, _ = screen_coefficients(screen, solidity, reynolds)
    return max(1.0 - 0.46 * (EDGE_ON_DRAG + linear + cubic), 0.0)
