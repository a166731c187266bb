"""The kinds of run, and the states of a run, of each of its batches, and of each of its cases."""

from typing import Literal

RunKind = Literal["simulation", "assessment", "sensitivity", "limits", "sizing"]
"""All but the first are studies."""
Status = Literal["queued", "running", "done", "failed", "cancelled"]
ReportFormat = Literal["pdf", "xlsx", "csv", "png", "svg"]

UNFINISHED: tuple[Status, ...] = ("queued", "running")
