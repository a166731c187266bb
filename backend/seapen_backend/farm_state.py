"""Where a farm stands."""

from typing import Literal

FarmState = Literal["fails", "incomplete", "out_of_date", "not_assessed", "holds"]
"""The worst first."""
