"""A run's verdict in brief, and what it rests on."""

from sqlalchemy.orm import Session

import seapen
from seapen.assessment.basis import Basis
from seapen.assessment.digest import VerdictDigest, digest_of
from seapen.assessment.report.method import method_text, site_text
from seapen.assessment.report.plan import rated_plan
from seapen.assessment.report.tables import used_values
from seapen.assessment.verdict import Verdict
from seapen_backend.errors import NotFoundError
from seapen_backend.resources import Resources
from seapen_backend.schemas.assessments import AssessmentBasis, PlanPart, StatedRule
from seapen_backend.store import findings, runs


def digest(resources: Resources, run_id: str) -> VerdictDigest:
    with resources.database.read() as session:
        return digest_of(_verdict(session, run_id))


def basis(resources: Resources, run_id: str) -> AssessmentBasis:
    with resources.database.read() as session:
        verdict, document = _verdict(session, run_id), runs.get(session, run_id).source.document
    found = Basis(seapen.parse(document))
    return AssessmentBasis(
        title=found.rules.title or found.rules.name,
        notes=found.rules.notes,
        rules=[StatedRule.model_validate(each) for each in used_values(found)],
        method={"Site": site_text(found), **dict(method_text(found))},
        plan=[
            PlanPart(
                name=feature.name,
                kind=feature.kind,
                shape=feature.shape,
                east=feature.places[:, 0].round(3).tolist(),
                north=feature.places[:, 1].round(3).tolist(),
                utilisation=utilisation,
            )
            for feature, utilisation in rated_plan(found, verdict)
        ],
    )


def _verdict(session: Session, run_id: str) -> Verdict:
    content = findings.read(session, runs.get(session, run_id).id, "verdict.json")
    if content is None:
        raise NotFoundError("This run has no verdict. An assessment or a sizing has one once it has ended.")
    return Verdict.model_validate_json(content)
