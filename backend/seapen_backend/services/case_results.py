"""Where a case's frames and series are, and what they are of."""

from typing import NamedTuple

from seapen.design.schema import Design
from seapen_backend.errors import NotFoundError
from seapen_backend.resources import Resources
from seapen_backend.store import cases, runs


class Stored(NamedTuple):
    location: str
    place: int


def locate(resources: Resources, run_id: str, number: int) -> Stored:
    """For a case that has stored nothing, a place that holds nothing."""
    with resources.database.read() as session:
        run = runs.get(session, run_id)
        case = cases.get(session, run, number)
        if run.results_expired:
            raise NotFoundError("The frames and series of this run are no longer kept. Run the design again.")
    if case.store_run_id is None:
        return Stored(f"{resources.results_of(run.id)}/nothing", case.place)
    return Stored(resources.results_of(case.store_run_id) + case.store, case.place)


def design(resources: Resources, run_id: str, number: int) -> Design:
    """As it was simulated. The stages of an assessment have no strengths, so its revision gives them."""
    with resources.database.read() as session:
        run = runs.get(session, run_id)
        stage, own = cases.get(session, run, number).group, run.source.document
        simulated = Design.model_validate(stage.document or own)
    if run.kind == "assessment":
        rated = Design.model_validate(own)
        types = ("line_types", "net_types", "beam_types", "fittings")
        return simulated.model_copy(update={key: getattr(rated, key) for key in types})
    return simulated
