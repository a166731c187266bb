"""How a record of current, waves or wind is to be read."""

from pydantic import ConfigDict

from seapen.metocean.record import CURRENT_DEPTH, Sense
from seapen_backend.schemas.base import Body


class RecordOptions(Body):
    """Those of `seapen site`. A misspelt one is refused, since it would change the answer unnoticed."""

    model_config = ConfigDict(extra="forbid")

    current_direction: Sense | None = None
    wave_direction: Sense | None = None
    unit: tuple[str, ...] = ()
    """As `current=cm/s`, `wind=knots` or `wave=ft`."""
    column: tuple[str, ...] = ()
    """As `HEADING=current_speed 5 m`, or `HEADING=ignore`."""
    depth: float = CURRENT_DEPTH
    sectors: int = 8
    return_period: tuple[int, ...] = ()
    """In years, in place of 10 and 50."""
    design_life: float | None = None
    fit_current: bool = False
    fetch_km: tuple[float, ...] = ()
    """Once for each sector, clockwise from north."""
