"""A whole survey as a map, before any design is placed on it."""

from math import ceil

import numpy as np
from pydantic import BaseModel, ConfigDict

from seapen.design.site import Origin, Site, Soundings
from seapen.errors import DesignError, Problem
from seapen.formats.geography import to_local
from seapen.formats.soundings.esri import is_esri_grid, read_esri_grid
from seapen.formats.soundings.gridding import depth_grid
from seapen.formats.soundings.survey import Box, Survey
from seapen.formats.soundings.xyz import read_xyz
from seapen.formats.tables.files import FileError

_MOST_MARKED = 3000
_WIDEST_DEGREES = 2.0  # a flat map of more than this would mislead
_LEAST_SURVEY = 5.0  # m across; anything smaller is more likely in degrees


class DepthMap(BaseModel):
    model_config = ConfigDict(use_attribute_docstrings=True)

    x: list[float]
    """m east: the file's own, or from `origin`."""
    y: list[float]
    depths: list[list[float]]
    """m below still water, a row for each y. Beyond the soundings it is level with their edge, as in a design."""
    origin: Origin | None
    """The middle of a survey in degrees."""
    count: int
    """Of soundings that have a value."""
    soundings: list[tuple[float, float]]
    """Where they lie; of a large survey, a sample."""
    notes: list[str]


def depth_map(content: bytes, soundings: Soundings) -> DepthMap:
    """Raises DesignError."""
    try:
        return _mapped(read_esri_grid(content) if is_esri_grid(content) else read_xyz(content, soundings), soundings)
    except FileError as error:
        raise DesignError([Problem((), error.describe(soundings.file))], "file") from None


def _mapped(survey: Survey, soundings: Soundings) -> DepthMap:
    if not len(survey.values):
        raise FileError("has no soundings with a value.")
    given, notes = Box.around(survey.east, survey.north), list(survey.notes)
    origin = _middle_of(given) if soundings.coordinates == "degrees" else None
    x, y = to_local(origin, survey.east, survey.north) if origin else (survey.east, survey.north)
    if not origin and given.size.max() < _LEAST_SURVEY:
        notes.append(f"It is only {given.size.max():.3g} m across. Its coordinates may be degrees.")
    # No design's depth is known yet, so this one is chosen to agree with the file whichever sign is the water.
    reach = [each for each in (survey.values.max(), -survey.values.min()) if each > 0.0]
    site = Site(depth=max(min(reach, default=1.0), 1e-3), origin=origin)
    grid, step = depth_grid(survey, soundings, site, Box.around(x, y)), ceil(len(x) / _MOST_MARKED)
    marked = np.column_stack([x, y])[::step].round(2).tolist()
    return DepthMap(
        x=grid["x"], y=grid["y"], depths=grid["depths"], origin=origin, count=len(x), soundings=marked, notes=notes
    )


def _middle_of(box: Box) -> Origin:
    if np.any(np.abs(box) > [360.0, 89.0]):
        raise FileError("its coordinates are too large to be degrees of longitude and latitude.")
    if box.size.max() > _WIDEST_DEGREES:
        raise FileError(f"spans {box.size.max():.3g} degrees. Cut it down to {_WIDEST_DEGREES:g} round the site.")
    return Origin(longitude=round((box.middle[0] + 180.0) % 360.0 - 180.0, 6), latitude=round(box.middle[1], 6))
