"""What can be asked of a design, so that a form offers only that."""

import seapen
from seapen.assessment.basis import Basis
from seapen.assessment.parameters import case_parameters, design_parameters
from seapen.assessment.rules import built_in_names, resolve
from seapen.design.schema import Design
from seapen.errors import DesignError
from seapen.model.build import build_model
from seapen.model.mesh import Model
from seapen_backend.resources import Resources
from seapen_backend.schemas.assessments import AssessmentPlan, RuleSetChoice, StudyCase, StudyOptions, StudyParameter
from seapen_backend.schemas.problems import InputProblem
from seapen_backend.store import designs

_MOST_PARAMETERS = 5000  # a list that a browser can still search


def of_design(resources: Resources, design_id: str) -> StudyOptions:
    with resources.database.read() as session:
        revision = designs.latest_revision(session, design_id)
        document, project_id = revision.document, revision.design.project_id
    design = seapen.parse(document)
    model = build_model(design)
    return StudyOptions(
        name=design.name,
        revision=revision.number,
        project_id=project_id,
        assessment=_plan(design, model),
        rule_sets=[RuleSetChoice(name=name, title=resolve(name).title or name) for name in built_in_names()],
        bearings=sorted({sector.from_ % 360.0 for sector in design.site.extremes}),
        has_fatigue=bool(design.assessment and design.assessment.fatigue),
        cases=[
            StudyCase(
                name=case.name,
                simulated_s=case.simulated_time,
                keys=case.model_dump(mode="json", exclude_unset=True),
                parameters=[StudyParameter.model_validate(each) for each in case_parameters(case)],
            )
            for case in design.cases
        ],
        lines=list(model.parts.lines),
        parameters=[StudyParameter.model_validate(each) for each in design_parameters(design)[:_MOST_PARAMETERS]],
        line_types={name: kind.catalogue for name, kind in design.line_types.items()},
        boats=list(model.parts.berths),
        has_propellers=all(berth.spec.propeller for berth in model.parts.berths.values()),
    )


def _plan(design: Design, model: Model) -> AssessmentPlan | None:
    if (given := design.assessment) is None:
        return None
    simulations, problems = None, []
    try:
        basis = Basis(design, model)
        simulations = 1 + sum(len(case.runs) for case in (*basis.intact, *basis.fatigue))  # and still water
    except DesignError as error:
        problems = [InputProblem(line=None, key=each.key, message=each.message) for each in error.problems]
    return AssessmentPlan(
        standard=given.standard if isinstance(given.standard, str) else given.standard.name,
        limit_states=given.limit_states,
        cases=given.cases,
        simulations=simulations,
        problems=problems,
    )
