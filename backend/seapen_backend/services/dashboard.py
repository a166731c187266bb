"""All farms at a glance, the worst first."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy.orm import Session

from seapen.assessment.digest import VerdictDigest
from seapen.version import __version__
from seapen_backend.callers import Caller
from seapen_backend.farm_state import FarmState
from seapen_backend.resources import Resources
from seapen_backend.schemas.dashboard import Attempt, Dashboard, Farm, FarmAssessment, FarmBoatLimits, FarmCounts
from seapen_backend.store import dashboard, designs, projects, standings
from seapen_backend.store.dashboard import Place, Selection
from seapen_backend.store.tables.standings import STRENGTH, WELL_BOAT, StandingRow


def page(
    resources: Resources,
    caller: Caller,
    *,
    project: str | None,
    search: str,
    state: FarmState | None,
    limit: int,
    after: str | None,
) -> Dashboard:
    start = Place.decode(after) if after else None
    with resources.database.read() as session:
        among = Selection([projects.get(session, project, caller.projects).id] if project else caller.projects, search)
        places = dashboard.worst_first(session, among, state, start, limit + 1)
        return Dashboard(
            items=_farms(session, places[:limit]),
            counts=FarmCounts.model_validate(dashboard.counts(session, among)),
            next=places[limit - 1].encode() if len(places) > limit else None,
        )


def farm(resources: Resources, design_id: str) -> Farm:
    with resources.database.read() as session:
        [found] = _farms(session, [dashboard.place_of(session, designs.get(session, design_id).id)])
        return found


def _farms(session: Session, places: Sequence[Place]) -> list[Farm]:
    states = {place.saved.id: place.state for place in places}
    rows = {row[0].id: row for row in dashboard.with_latest(session, list(states))}
    kept = {(row.design_id, row.subject): row for row in standings.of_designs(session, list(states))}
    names = projects.names(session, {row[0].project_id for row in rows.values()})
    farms = []
    for design_id, state in states.items():
        design, latest, run_id, status, revision = rows[design_id]
        farm = Farm(
            id=design_id,
            name=latest.name,
            project_id=design.project_id,
            project_name=names.get(design.project_id, ""),
            revision=design.revision,
            updated_at=design.updated_at,
            cages=latest.cage_count,
            engine_version=__version__,
            state=state,
            assessment=None,
            well_boat=None,
            attempt=None,
        )
        if strength := kept.get((design_id, STRENGTH)):
            digest = VerdictDigest.model_validate(strength.digest)
            farm.assessment = FarmAssessment(**_age(strength, design.revision), digest=digest)
        if boat := kept.get((design_id, WELL_BOAT)):
            farm.well_boat = FarmBoatLimits(**_age(boat, design.revision), **boat.digest)
        # A run with an unsolved case ends as failed, and still has its verdict.
        if run_id and status != "done" and not (status == "failed" and strength and strength.run_id == run_id):
            farm.attempt = Attempt(run_id=run_id, status=status, revision=revision)
        farms.append(farm)
    return farms


def _age(row: StandingRow, latest_revision: int) -> dict[str, Any]:
    return {
        "run_id": row.run_id,
        "revision": row.revision,
        "engine_version": row.engine_version,
        "found_at": row.found_at,
        "design_changed": row.revision != latest_revision,
        "engine_changed": row.engine_version != __version__,
    }
