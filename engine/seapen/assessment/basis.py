"""A design with its rules, model, parts and intact cases: what every stage starts from."""

from collections.abc import Iterator
from functools import cached_property
from itertools import chain

from seapen.assessment.load_cases import LoadCase, fatigue_cases, intact_cases
from seapen.assessment.parts import Part, parts_of
from seapen.assessment.redundancy import Redundancy
from seapen.assessment.rules import load_factors, resolve
from seapen.assessment.weather import weather_of
from seapen.design.messages import suggest
from seapen.design.parts import HeldPoint
from seapen.design.schema import Design
from seapen.design.site import Growth, GrowthLevel
from seapen.errors import DesignError, KeyPath, Problem, design_error, first_problems
from seapen.model.build import build_model
from seapen.model.growth import fouled
from seapen.model.mesh import Model
from seapen.model.moorings import unsuitable


class Basis:
    """Raises DesignError if the design cannot be assessed as it asks."""

    def __init__(self, design: Design, model: Model | None = None) -> None:
        if design.assessment is None:
            message = "is needed to check a design, and missing. Add `assessment: {standard: ns9415-2009}`."
            raise design_error(("assessment",), message)
        self.design, self.assessment = design, design.assessment
        self.rules, self.model = resolve(design.assessment.standard), model or build_model(design)
        self.assumed_growth = self._foul_nets()
        if problems := first_problems(chain(self._unknown_names(), self._missing_input())):
            raise DesignError(problems)
        self.has_accidents = "accident" in self.assessment.limit_states
        # Accidents are chosen from the intact cases, so those are run, and judged, whenever accidents are.
        storms = self.has_accidents or "ultimate" in self.assessment.limit_states
        self.intact: list[LoadCase] = intact_cases(design, self.model, self.assessment, self.rules) if storms else []
        self.fatigue = fatigue_cases(self.assessment)
        if self.has_accidents:
            load_factors(self.rules, "damaged")
            for weather in filter(None, (case.weather for case in self.intact)):
                for years in self.rules.accident_combinations:
                    weather_of(design.site.extremes, weather.sector, self.rules, years, weather.swell, 0.0, False)

    @cached_property
    def parts(self) -> list[Part]:
        return parts_of(self.design, self.assessment, self.model)

    @cached_property
    def redundancy(self) -> Redundancy:
        return Redundancy(self.model)

    @cached_property
    def sole_lines(self) -> list[str]:
        return self.redundancy.sole_lines()

    def _foul_nets(self) -> Growth | None:
        """As the rule set says, where the site gives no growth."""
        if self.design.site.growth or not self.rules.twine_growth or not self.model.has_netting:
            return None
        try:
            growth = Growth(levels=[GrowthLevel(depth=0.0, twine_increase=self.rules.twine_growth.value)])
            self.model = fouled(self.model, growth)
        except ValueError:
            message = f"the fouling of `{self.rules.name}` makes a net too dense to model. Give `site.growth`."
            raise design_error(("assessment", "standard"), message) from None
        return growth

    def _unknown_names(self) -> Iterator[Problem]:
        design, given = self.design, self.assessment
        held = [name for name, point in design.points.items() if isinstance(point, HeldPoint)]
        lists: list[tuple[KeyPath, list[str], list[str], str]] = [
            (("cases",), given.cases, [case.name for case in design.cases], "cases"),
            (("broken_lines",), given.broken_lines, list(self.model.parts.lines), "lines"),
            (("knotted_or_used",), given.knotted_or_used, list(design.line_types), "line_types"),
            *((("offsets", k, "points"), each.points, held, "fixed points") for k, each in enumerate(given.offsets)),
        ]
        if given.fatigue:
            curves, path = given.fatigue.curves, ("fatigue", "curves")
            lists.append((path, list(curves), list(design.line_types), "line_types"))
            lists.append((path, list(curves.values()), list(self.rules.fatigue_curves), "fatigue curves"))
        for key, names, known, where in lists:
            defined = set(known)
            for name in names:
                if name not in defined:
                    yield Problem(("assessment", *key), f"`{name}` is not among the {where}. {suggest(name, known)}")

    def _missing_input(self) -> Iterator[Problem]:
        given, extremes, rules = self.assessment, self.design.site.extremes, self.rules
        if set(given.limit_states) != {"fatigue"} and not (extremes or given.offsets or given.cases):
            message = "needs weather. Give `site.extremes`, or name some of the design's own `cases` here."
            yield Problem(("assessment",), message)
        if extremes and not rules.combinations:
            yield Problem(("assessment", "standard", "combinations"), "is needed for `site.extremes`, and missing.")
        if given.frequency_domain and (cause := unsuitable(self.model)):
            yield Problem(("assessment", "frequency_domain"), f"offsets do not suit this design: {cause}.")
        if given.knotted_or_used and not rules.materials.knotted_or_used:
            message = f"`{rules.name}` has no factor for these. Lower their breaking loads instead."
            yield Problem(("assessment", "knotted_or_used"), message)
        damaged = [
            case.name for case in self.design.cases if case.name in given.cases and (case.breaks or case.flooded)
        ]
        if "accident" not in given.limit_states and (damaged or given.broken_lines):
            message = f"needs `accident`, since `{(damaged or given.broken_lines)[0]}` is to be checked as one."
            yield Problem(("assessment", "limit_states"), message)
