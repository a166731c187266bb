"""Keeps what the dashboard shows of a finished run."""

from sqlalchemy.orm import Session

from seapen.assessment.digest import digest_of
from seapen.assessment.studies.operating_limits import OperatingLimits
from seapen.assessment.verdict import Verdict
from seapen_backend.schemas.dashboard import BoatLimit
from seapen_backend.store import standings
from seapen_backend.store.tables.runs import RunRow
from seapen_backend.store.tables.standings import STRENGTH, WELL_BOAT, StandingRow


def record(session: Session, run: RunRow, result: object) -> None:
    """In the transaction that stores the result. A forecast alone, or a study of other variants, changes nothing."""
    row = StandingRow(
        design_id=run.design_id,
        run_id=run.id,
        revision=run.revision,
        engine_version=run.engine_version,
        started_at=run.created_at,
    )
    if isinstance(result, Verdict) and run.kind == "assessment":
        digest = digest_of(result)
        row.subject, row.verdict, row.digest = STRENGTH, digest.verdict, digest.model_dump(mode="json")
        row.utilisation = digest.governing.utilisation if digest.governing else None
    elif isinstance(result, OperatingLimits) and result.limits:
        limits = [
            BoatLimit(
                bearing=each.bearing % 360.0,
                sea=each.sea,
                current=each.current,
                ended_by="range" if not each.beyond else "unsolved" if each.beyond.failure else "criterion",
            )
            for each in result.limits
        ]
        row.subject, row.digest = WELL_BOAT, {"limits": [each.model_dump() for each in limits]}
    else:
        return
    standings.keep_if_latest(session, row)
