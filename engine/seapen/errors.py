"""The errors that Seapen raises on purpose."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice

from seapen.limits import MOST_PROBLEMS

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True)
class Problem:
    """One thing wrong with a design. `line` counts from 1, and is None when the design did not come as text."""

    path: KeyPath
    message: str
    line: int | None = None

    @property
    def key(self) -> str:
        """The path as a designer would write it, such as `lines.leg.sections[0].length`."""
        return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in self.path).removeprefix(".")


class DesignError(ValueError):
    """The design cannot be read or built. Its text has one line for each problem."""

    def __init__(self, problems: Iterable[Problem], source: str = "design") -> None:
        self.problems = tuple(problems)
        self.source = source
        super().__init__(self.problems, source)

    def __str__(self) -> str:
        return "\n".join(self._describe(problem) for problem in self.problems)

    def _describe(self, problem: Problem) -> str:
        place = self.source if problem.line is None else f"{self.source}:{problem.line}"
        return f"{place} {problem.key}".rstrip() + f": {problem.message}"


def design_error(path: KeyPath, message: str) -> DesignError:
    return DesignError([Problem(path, message)])


def first_problems(problems: Iterable[Problem]) -> list[Problem]:
    """Explaining one takes a search for the name that was meant, so a flood of them is cut short."""
    found = list(islice(problems, MOST_PROBLEMS + 1))
    if len(found) > MOST_PROBLEMS:
        found[-1] = Problem(found[-1].path, f"has a problem too. Only the first {MOST_PROBLEMS} are listed.")
    return found


class SolveError(RuntimeError):
    """One case has no trustworthy solution. It becomes that case's `failure`, and the other cases go on."""

    def __init__(self, part: str, time: float, cause: str) -> None:
        self.part, self.time, self.cause = part, time, cause
        super().__init__(part, time, cause)

    def __str__(self) -> str:
        return f"{self.part} at t = {self.time:.2f} s: {self.cause}"
