"""A run's verdict in brief, and what it rests on."""

import seapen
from seapen.assessment.basis import Basis
from seapen.assessment.digest import VerdictDigest, digest_of
from seapen.assessment.report.method import method_text, site_text
from seapen.assessment.report.plan import rated_plan
from seapen.assessment.report.tables import used_values
from seapen_backend.resources import Resources
from seapen_backend.schemas.assessments import AssessmentBasis, PlanPart, StatedRule
from seapen_backend.services.findings import verdict as verdict_of
from seapen_backend.store import findings, runs


def digest(resources: Resources, run_id: str) -> VerdictDigest:
    return digest_of(verdict_of(resources, run_id))


def basis(resources: Resources, run_id: str) -> AssessmentBasis:
    verdict = verdict_of(resources, run_id)
    with resources.database.read() as session:
        sized = findings.read(session, run_id, "design.json")  # a sizing's verdict is of the design that it arrived at
        document = sized or runs.get(session, run_id).source.document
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
