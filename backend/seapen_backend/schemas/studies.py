"""What studies find."""

from seapen.assessment.studies.operating_limits import LimitStudy, OperatingLimits
from seapen.assessment.studies.sensitivity import Sensitivity, Study
from seapen_backend.schemas.base import Body


class SensitivityFindings(Body):
    study: Study
    result: Sensitivity


class LimitFindings(Body):
    study: LimitStudy
    result: OperatingLimits


class SizeChange(Body):
    line_type: str
    before: str
    after: str
    """Catalogue entries, which may be the same."""
    length: float
    """m in all."""
    mass_before: float
    mass_after: float
    """kg in all."""


class Sizing(Body):
    changes: list[SizeChange]
    notes: list[str]
    round_label: str
    """What the `group` starts with, in each case that the verdict rests on."""
