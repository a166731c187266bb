"""The rules by which rows own their work, played step by step on a real database and broker."""

import json
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from pathlib import Path

import pytest
from sqlalchemy import update

from seapen.assessment.cache import Result, result_keys
from seapen.design.schema import Design
from seapen.runs import Simulation
from seapen.version import __version__
from seapen_backend.callers import FIRST_ADMIN, Caller
from seapen_backend.errors import ConflictError, NotFoundError, TooManyError
from seapen_backend.paging import PageRequest
from seapen_backend.services import batches, designs, findings, results, runs, starting
from seapen_backend.services.batches import MOST_FAULTS, CaseProgress, ClaimLostError, Report, Solved
from seapen_backend.services.carrying_over import carry_over_waiting_runs
from seapen_backend.services.designs import DesignFile
from seapen_backend.services.retention import expire_results
from seapen_backend.services.sweeper import SILENT_SWEEPS, Sweeper, resume_interrupted
from seapen_backend.store.tables.base import now
from seapen_backend.store.tables.runs import CaseRow, RunRow, StageRow
from seapen_backend.studies import steering
from tests.assessment.designs import hanging_weight, moored_buoy
from tests.support.designs import ENDLESS, MARKER
from tests.support.service import seapen

ADMIN = Caller(FIRST_ADMIN, "Administrator", "admin", None)


def create(resources, design):
    content = design if isinstance(design, str) else json.dumps(design)
    return designs.create(resources, DesignFile(content.encode())).id


def start(resources, design=MARKER, caller=ADMIN):
    return starting.start_simulation(resources, caller, create(resources, design), ["waves"]).id


@pytest.fixture
def run_id(resources):
    return start(resources)


@pytest.fixture
def no_reports(monkeypatch):
    monkeypatch.setattr(steering, "_report_writers", lambda found: {})


def sweep_until_silence_counts(resources):
    sweeper = Sweeper(resources)
    for _ in range(SILENT_SWEEPS):
        sweeper.sweep()


def work(resources, *, dying=False):
    """Plays a worker until nothing waits. One that is `dying` lives through steering alone."""
    while claim := batches.claim_next(resources):
        job = batches.job_of(resources, claim)
        if isinstance(job, steering.Steering):
            batches.finish_steering(resources, claim, steering.steer(job, lambda: None))
        elif dying:
            batches.take_back(resources, claim, batches.WORKER_DIED)
        else:
            design = Design.model_validate(job.document)
            keys, solved = result_keys(design, ()), Simulation(design).run(job.case_names, None, job.location, None)
            batches.finish_cases(
                resources, claim, {c.name: Solved(Result(summary=c), keys[c.name]) for c in solved.cases}
            )


def test_of_workers_who_ask_at_once_exactly_one_gets_the_batch(resources, run_id):
    with ThreadPoolExecutor(8) as pool:
        claims = list(pool.map(lambda _: batches.claim_next(resources), range(8)))
    assert [batches.job_of(resources, claim).case_names for claim in claims if claim] == [["waves"]]
    assert runs.get(resources, run_id).status == "running"


def test_a_cancelled_batch_cannot_be_claimed_until_its_run_is_retried(resources, run_id):
    with pytest.raises(ConflictError, match="is queued"):
        starting.retry(resources, ADMIN, run_id)
    earlier = batches.claim_next(resources)
    runs.cancel(resources, run_id)
    assert batches.claim_next(resources) is None
    assert starting.retry(resources, ADMIN, run_id).queue_place == 1
    assert batches.claim_next(resources).attempt == 2
    with pytest.raises(ClaimLostError):
        batches.report(resources, earlier, Report())


@pytest.mark.one_backend
def test_a_worker_that_beats_keeps_its_batch_and_gives_the_time_left(resources, run_id):
    claim, sweeper = batches.claim_next(resources), Sweeper(resources)
    for _ in range(2 * SILENT_SWEEPS):
        batches.report(resources, claim, Report({"waves": CaseProgress("stepping", 5.0)}, spent_s=0.5))
        sweeper.sweep()
    run = runs.get(resources, run_id)
    # A quarter of its 20 s has taken 10 s.
    assert (run.status, run.progress, run.seconds_left) == ("running", pytest.approx(0.25), 30)


def test_a_silent_worker_loses_its_batch_and_can_write_no_more(resources, run_id):
    silent = batches.claim_next(resources)
    own = batches.job_of(resources, silent).location
    batches.report(resources, silent, Report({"waves": CaseProgress("stepping", 5.0, 25)}, has_checkpoint=True))
    sweep_until_silence_counts(resources)
    [case] = runs.get(resources, run_id).cases
    assert (case.status, case.stage, case.simulated_s, case.frames_ready) == ("queued", None, 0, 0)

    successor = batches.job_of(resources, batches.claim_next(resources))
    assert successor.checkpoint == own != successor.location
    with pytest.raises(ClaimLostError):
        batches.fail(resources, silent, "late")
    assert runs.get(resources, run_id).status == "running"


@pytest.mark.one_backend
def test_a_batch_that_keeps_killing_its_workers_fails(resources, run_id):
    for _ in range(MOST_FAULTS):
        assert batches.claim_next(resources)
        sweep_until_silence_counts(resources)
    run = runs.get(resources, run_id)
    assert run.status == "failed"
    assert f"after {MOST_FAULTS} attempts. The worker died" in run.error
    assert [(case.name, case.status) for case in results.summary(resources, run_id).cases] == [("waves", "failed")]


@pytest.mark.one_backend
def test_restarts_of_the_service_do_not_count_against_a_batch(resources, run_id):
    for _ in range(MOST_FAULTS + 1):
        assert batches.claim_next(resources)
        resume_interrupted(resources)
    assert [case.status for case in runs.get(resources, run_id).cases] == ["queued"]


@pytest.mark.one_backend
def test_a_case_that_waits_has_no_results(resources, run_id):
    assert len(results.frames(resources, run_id, 1, 0, 32).position) == 0
    with pytest.raises(NotFoundError, match="no frames yet"):
        results.timeline(resources, run_id, 1)
    with pytest.raises(NotFoundError, match="no series yet"):
        results.series(resources, run_id, 1, ("sea", "", "elevation"))


def test_a_short_run_passes_a_long_one_and_alone_may_use_the_spare_process(resources):
    long, short = start(resources, ENDLESS), start(resources)
    listed = runs.list_page(resources, ADMIN, PageRequest(), statuses=["queued"], kinds=["simulation"]).items
    assert [(run.id, run.queue_place) for run in listed] == [(short, 1), (long, 2)]
    assert batches.claim_next(resources, short_only=True).run_id == short
    assert batches.claim_next(resources, short_only=True) is None
    assert batches.claim_next(resources).run_id == long


def test_a_user_cannot_pass_the_limit_of_queued_runs_even_by_asking_at_once(resources, monkeypatch):
    monkeypatch.setenv("SEAPEN_QUEUED_RUNS", "2")
    design_id = create(resources, MARKER)
    with ThreadPoolExecutor(4) as pool:
        asked = [pool.submit(starting.start_simulation, resources, ADMIN, design_id) for _ in range(4)]
    refusals = [each.exception() for each in asked if each.exception()]
    assert [(type(each), "limit of 2 runs" in str(each)) for each in refusals] == [(TooManyError, True)] * 2
    assert start(resources, caller=Caller("other", "Designer", "designer", None))
    runs.cancel(resources, next(each.result().id for each in asked if not each.exception()))
    assert start(resources)


def leave_to_an_earlier_release(resources):
    """One whose engine drew another mesh, and ran each case for another time."""
    with resources.database.write() as session:
        session.execute(update(RunRow).values(engine_version="0.0.1"))
        session.execute(update(StageRow).values(scene={"positions": []}, nodes=0))
        session.execute(update(CaseRow).values(total_s=1.0))


def test_runs_that_an_earlier_release_never_began_are_carried_over_with_this_engines_mesh(resources):
    simulation = starting.start_simulation(resources, ADMIN, create(resources, MARKER), ["waves"], "implicit")
    study = starting.start_study(resources, ADMIN, create(resources, hanging_weight()), "assessment")
    before = [
        runs.get(resources, simulation.id),
        runs.get(resources, study.id),
        results.scene(resources, simulation.id),
    ]
    leave_to_an_earlier_release(resources)

    assert [carry_over_waiting_runs(resources.database) for _ in range(2)] == [2, 0]
    after = [runs.get(resources, simulation.id), runs.get(resources, study.id), results.scene(resources, simulation.id)]
    assert after == before
    jobs = {
        claim.run_id: batches.job_of(resources, claim) for claim in iter(lambda: batches.claim_next(resources), None)
    }
    assert (jobs[simulation.id].integrator, jobs[study.id].kind) == ("implicit", "assessment")


@pytest.mark.one_backend
def test_a_run_that_an_earlier_release_began_is_not_solved_even_if_it_waits_again(resources, run_id):
    batches.report(resources, batches.claim_next(resources), Report(has_checkpoint=True))
    runs.cancel(resources, run_id)
    assert starting.retry(resources, ADMIN, run_id).status == "queued"
    leave_to_an_earlier_release(resources)
    assert carry_over_waiting_runs(resources.database) == 0
    with pytest.raises(batches.OtherVersionError, match=r"under Seapen 0\.0\.1"):
        batches.job_of(resources, batches.claim_next(resources))


@pytest.mark.one_backend
def test_a_waiting_run_whose_design_is_now_refused_holds_up_no_upgrade(settings, resources, run_id):
    sound = start(resources)
    leave_to_an_earlier_release(resources)
    with resources.database.write() as session:
        revision = session.get(RunRow, run_id).source
        revision.document = revision.document | {"a_key_that_has_gone": 1}
    assert "takes over: 1." in seapen("migrate", SEAPEN_DATABASE_URL=settings.database_url).stderr
    assert [runs.get(resources, each).engine_version for each in (run_id, sound)] == ["0.0.1", __version__]


@pytest.mark.usefixtures("no_reports")
def test_cases_that_were_lost_make_a_verdict_incomplete_until_a_retry_solves_them(resources):
    run_id = starting.start_study(resources, ADMIN, create(resources, hanging_weight()), "assessment").id
    work(resources, dying=True)
    run = runs.get(resources, run_id)
    assert (run.status, run.digest.verdict, findings.verdict(resources, run_id).components) == (
        "failed",
        "incomplete",
        [],
    )

    starting.retry(resources, ADMIN, run_id)
    work(resources)
    run = runs.get(resources, run_id)
    assert (run.status, run.error, run.digest.verdict, run.case_count) == ("done", None, "pass", 2)


@pytest.mark.usefixtures("no_reports")
def test_a_retry_plans_again_the_stages_that_rested_on_lost_cases(resources):
    design = moored_buoy(limit_states=["ultimate", "accident"])
    design["site"]["extremes"] = [{"from": 0, "current": {1: 0.5, 10: 0.8, 50: 1.2}}]
    design_id = create(resources, design | {"assessment": design["assessment"] | {"broken_lines": ["leg120"]}})
    run_id = starting.start_study(resources, ADMIN, design_id, "assessment").id
    work(resources, dying=True)
    starting.retry(resources, ADMIN, run_id)
    work(resources)
    undisturbed = starting.start_study(resources, ADMIN, design_id, "assessment").id
    work(resources)
    assert findings.verdict(resources, run_id) == findings.verdict(resources, undisturbed)
    retried, again = (runs.get(resources, each) for each in (run_id, undisturbed))
    assert [(c.number, c.name, c.status) for c in retried.cases] == [(c.number, c.name, "done") for c in again.cases]


@pytest.mark.one_backend
def test_a_verdict_stands_when_its_report_cannot_be_written(resources, monkeypatch):
    monkeypatch.setattr(steering, "_report_writers", lambda found: {"pdf": lambda: 1 / 0, "csv": lambda: b"a,b"})
    run_id = starting.start_study(resources, ADMIN, create(resources, hanging_weight()), "assessment").id
    work(resources)
    run = runs.get(resources, run_id)
    assert (run.status, run.reports, run.digest.verdict) == ("failed", ["csv"], "pass")
    assert run.error.startswith("The pdf report could not be written: ZeroDivisionError")


@pytest.mark.usefixtures("no_reports")
def test_frames_outlive_their_run_while_a_later_study_shows_them(resources):
    design_id = create(resources, hanging_weight())

    def assess():
        run_id = starting.start_study(resources, ADMIN, design_id, "assessment").id
        work(resources)
        return runs.get(resources, run_id)

    first, second = assess(), assess()
    assert expire_results(resources, second.created_at) == 0
    assert results.timeline(resources, second.id, 1).frame_count == 1

    assert expire_results(resources, now() + timedelta(days=1)) == 2
    assert not Path(resources.results_of(first.id)).exists()
    with pytest.raises(NotFoundError, match="no longer kept"):
        results.timeline(resources, second.id, 1)
    assert findings.verdict(resources, second.id).verdict == "pass"
    assert not assess().cases[0].reused
