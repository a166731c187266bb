"""Errors."""

from seapen_backend.schemas.base import Body


class InputProblem(Body):
    line: int | None
    """In the text that was sent, from 1."""
    key: str
    path: list[str | int] | None = None
    """The key, step by step, since a name may hold a dot."""
    message: str


class ProblemDocument(Body):
    """An error, as RFC 9457 lays it out."""

    type: str
    title: str
    status: int
    detail: str
    problems: list[InputProblem] | None = None
    """With status 422: each thing that is wrong with the input."""
