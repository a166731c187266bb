"""Where each farm stands, and the list of them. Verdicts are made up, so that every state and order is met."""

from datetime import timedelta

import pytest
from sqlalchemy import Engine, event, insert

from seapen.assessment.studies.operating_limits import Limit, OperatingLimits, Trial
from seapen.assessment.verdict import Component, Verdict
from seapen.version import __version__
from seapen_backend.callers import Caller
from seapen_backend.errors import InvalidRequestError, NotFoundError
from seapen_backend.services import dashboard, standings
from seapen_backend.store.tables.base import now
from seapen_backend.store.tables.designs import DesignRow, RevisionRow
from seapen_backend.store.tables.runs import RunRow

START = now()


def add_designs(resources, ids, revision=1, project_id="default", archived=False):
    design = {"revision": revision, "updated_at": START, "project_id": project_id, "archived": archived}
    content = {"text": "", "document": {}, "case_count": 1, "cage_count": 0}
    with resources.database.write() as session:
        session.execute(insert(DesignRow), [design | {"id": each, "search_name": each} for each in ids])
        revisions = [{"design_id": each, "number": k + 1, "name": each} for each in ids for k in range(revision)]
        session.execute(insert(RevisionRow), [content | each for each in revisions])


def verdict(word, utilisation):
    part = {"name": "leg", "type": "rope", "check": "line", "limit_state": "ultimate", "case": "U1", "unit": "N"}
    row = Component(**part, load=1, required_capacity=utilisation, capacity=1, utilisation=utilisation)
    nothing = {key: [] for key in ("reasons", "cases", "unchecked", "warnings")}
    identity = {"standard": "ccs", "engine_version": __version__, "design_hash": ""}
    return Verdict(verdict=word, components=[row], still_water=None, **identity, **nothing)


def end_run(resources, design_id, result, minute=0, **changes):
    given = {"kind": "assessment", "revision": 1, "engine_version": __version__, "status": "done"} | changes
    with resources.database.write() as session:
        session.add(run := RunRow(design_id=design_id, created_at=START + timedelta(minutes=minute), **given))
        session.flush()
        standings.record(session, run, result)
        return run.id


def listed(resources, projects=None, **changes):
    query = {"project": None, "search": "", "state": None, "limit": 100, "after": None} | changes
    return dashboard.page(resources, Caller("someone", "Manager", "viewer", projects), **query)


def test_worst_is_first_and_only_a_pass_of_the_design_as_it_stands_holds(resources):
    add_designs(resources, ["weak", "weaker", "gap", "oldengine", "new", "tight", "sound", "twin"])
    add_designs(resources, ["changed", "changedfail"], revision=2)
    add_designs(resources, ["archived"], archived=True)
    add_designs(resources, ["foreign"], project_id="other")
    for name, used in {"weak": 1.1, "weaker": 2.0, "changedfail": 1.05, "archived": 9.0, "foreign": 9.0}.items():
        end_run(resources, name, verdict("fail", used))
    for name, used in {"tight": 0.99, "sound": 0.1 + 0.2, "twin": 0.1 + 0.2, "changed": 0.5}.items():
        end_run(resources, name, verdict("pass", used))
    end_run(resources, "gap", verdict("incomplete", 0.01), status="failed")
    end_run(resources, "oldengine", verdict("pass", 0.4), engine_version="0.0.0")
    expected = [
        *((name, "fails") for name in ("weaker", "weak", "changedfail")),
        ("gap", "incomplete"),
        *((name, "out_of_date") for name in ("changed", "oldengine")),
        ("new", "not_assessed"),
        *((name, "holds") for name in ("tight", "twin", "sound")),
    ]
    member, found, after = frozenset({"default"}), [], None
    for _ in expected:
        page = listed(resources, member, limit=1, after=after)
        found, after = found + page.items, page.next
    assert ([(farm.name, farm.state) for farm in found], after) == (expected, None)
    assert dict(page.counts) == {"fails": 3, "incomplete": 1, "out_of_date": 2, "not_assessed": 1, "holds": 3}
    assert [farm.name for farm in found if farm.assessment and farm.assessment.design_changed] == [
        "changedfail",
        "changed",
    ]
    assert not any(farm.attempt for farm in found)

    narrowed = listed(resources, member, search=" CHANGED ", state="fails")
    assert ([farm.name for farm in narrowed.items], narrowed.counts.out_of_date) == (["changedfail"], 1)
    assert listed(resources, member, search="%").items == []
    assert listed(resources).items[0].name == "foreign"
    nobodys = listed(resources, frozenset())
    assert (nobodys.items, nobodys.counts.fails) == ([], 0)
    with pytest.raises(NotFoundError):
        listed(resources, member, project="other")
    for wrong in ("x", "9~0.5~AA", "1~nan~AA"):
        with pytest.raises(InvalidRequestError):
            listed(resources, after=wrong)


def test_latest_revisions_verdict_stands_whichever_run_ends_last(resources):
    add_designs(resources, ["farm"], revision=2)
    latest = end_run(resources, "farm", verdict("fail", 1.2), minute=2, revision=2)
    end_run(resources, "farm", verdict("pass", 0.5), minute=1, revision=2)
    end_run(resources, "farm", verdict("pass", 0.5), minute=0)
    end_run(resources, "farm", verdict("pass", 0.5), minute=3, revision=2, kind="sizing")
    stopped = end_run(resources, "farm", None, minute=4, revision=2, status="cancelled")
    farm = dashboard.farm(resources, "farm")
    assert (farm.state, farm.assessment.run_id, farm.attempt.run_id) == ("fails", latest, stopped)

    causes = {-90: None, 0: Trial(name="a", go=False, criterion="stress"), 90: Trial(name="b", go=False, failure="No.")}
    limits = [Limit(bearing=bearing, sea="calm", current=0.2, beyond=trial) for bearing, trial in causes.items()]
    end_run(resources, "farm", OperatingLimits(limits=limits, forecast=[]), minute=5, kind="limits")
    end_run(resources, "farm", OperatingLimits(limits=[], forecast=[Trial(name="c", go=True)]), minute=6, kind="limits")
    boat = dashboard.farm(resources, "farm").well_boat
    ends = [(each.bearing, each.ended_by) for each in boat.limits]
    assert (ends, boat.design_changed) == ([(270, "range"), (0, "criterion"), (90, "unsolved")], True)


def test_page_of_ten_thousand_designs_takes_as_many_queries_as_a_page_of_one(resources):
    def queries():
        statements = []
        listener = (Engine, "after_cursor_execute", lambda *given: statements.append(given[2]))
        event.listen(*listener)
        page = listed(resources, limit=25)
        event.remove(*listener)
        return page, len(statements)

    add_designs(resources, ["weak"])
    end_run(resources, "weak", verdict("fail", 1.5))
    _, few = queries()
    add_designs(resources, [f"farm{k}" for k in range(9_999)])
    page, many = queries()
    assert (page.items[0].name, len(page.items), page.counts.not_assessed, many) == ("weak", 25, 9_999, few)
