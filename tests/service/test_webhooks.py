"""Webhooks, sent to receivers that the tests start on loopback."""

import ssl
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from pathlib import Path
from types import SimpleNamespace

import anyio
import pytest
from pytest import approx

from seapen_backend.callers import FIRST_ADMIN, Caller
from seapen_backend.errors import ConflictError
from seapen_backend.paging import PageRequest
from seapen_backend.services import deliveries, designs, runs, sender, starting, webhooks
from seapen_backend.services.designs import DesignFile
from seapen_backend.store.tables.base import now
from seapen_client import verify_webhook
from tests.support.accounts import new_project, new_user
from tests.support.api import YAML, body_of, problem_of, wait_for_run
from tests.support.designs import ADRIFT, MARKER
from tests.support.receiver import SILENCE, allowed, running_receiver, write_certificate
from tests.support.servers import free_port
from tests.support.service import serve_environment
from tests.support.waiting import PATIENCE_S, wait_for

ADMIN = Caller(FIRST_ADMIN, "Administrator", "admin", None)


@pytest.fixture
def receiver():
    with running_receiver() as running:
        yield running


@pytest.fixture
def hook(service, receiver):
    """In a project of its own."""
    with allowed(service, receiver.origin) as host:
        project = new_project(service)
        made = service.api.post(f"/projects/{project}/webhooks", json={"url": f"{receiver.origin}/in?key=k3y"})
        path = f"/projects/{project}/webhooks/{body_of(made, 201)['id']}"
        yield SimpleNamespace(project=project, path=path, secret=made.json()["secret"], host=host)


def run_in(api, project, text, **body):
    design = body_of(api.post("/designs", params={"project": project}, content=text, headers=YAML), 201)
    return wait_for_run(api, body_of(api.post(f"/designs/{design['id']}/runs", json=body), 201))


def settled(api, hook):
    def probe():
        found = body_of(api.get(f"{hook.path}/deliveries"))["items"]
        return all(each["status"] != "pending" for each in found) and found

    return wait_for(probe, "the deliveries")


@pytest.mark.one_backend
def test_script_with_a_token_submits_a_design_and_receives_the_webhook(service, tmp_path):
    designer, port = new_user(service, "designer", [new_project(service)]), free_port()
    script, design = Path(__file__).parents[2] / "examples" / "submit_design.py", tmp_path / "weight.yaml"
    design.write_text(
        "site: {depth: 20}\n"
        "line_types: {cord: {diameter: 0.001, mass_per_length: 0.001, axial_stiffness: 100000}}\n"
        "points: {top: {kind: fixed, position: [0, 0, -1]}, lead: {kind: free, position: [0, 0, -6], mass: 100}}\n"
        "lines: {cord: {a: top, b: lead, sections: [{type: cord, length: 5}]}}\n"
    )
    settings = serve_environment(SEAPEN_URL=service.url, SEAPEN_TOKEN=designer.token, no_proxy="*")
    with allowed(service, f"http://127.0.0.1:{port}"):
        command = [sys.executable, script, design, str(port)]
        ended = subprocess.run(command, env=settings, capture_output=True, text=True, timeout=PATIENCE_S)
    assert (ended.returncode, ended.stdout) == (0, f"still: cord {100 * 9.81:.0f} N\n"), ended.stderr
    assert '"POST /seapen HTTP/1.1" 204' in ended.stderr


def test_ended_run_is_announced_to_its_own_project_until_the_receiver_takes_it(service, api, receiver, hook):
    receiver.answers = [503]
    run_in(api, "default", MARKER, cases=["still"])
    run = run_in(api, hook.project, ADRIFT)
    [delivery] = settled(api, hook)
    assert (delivery["status"], delivery["attempts"]) == ("delivered", 2)
    assert [(call.path, call.headers["webhook-id"]) for call in receiver.calls] == [("/in?key=k3y", delivery["id"])] * 2
    for call in receiver.calls:
        event = verify_webhook(hook.secret, call.headers, call.body)
        assert (event["type"], event["project_id"], event["timestamp"]) == ("run.ended", hook.project, run["ended_at"])
        assert event["data"] == {key: run[key] for key in event["data"]}
        assert (event["data"]["status"], "nothing holds it" in event["data"]["error"]) == ("failed", True)
    told = api.get(f"/projects/{hook.project}/webhooks").text + api.get("/admin/audit").text
    told += service.output.read_text()
    assert hook.secret not in told
    assert told.count("k3y") == 1
    problem_of(api.post(f"{hook.path}/deliveries/{delivery['id']}/retry"), 409)
    problem_of(api.get(f"{hook.path.replace(hook.project, 'default')}/deliveries"), 404)
    assert api.delete(hook.path).status_code == 204
    assert service.query("SELECT id FROM deliveries WHERE id = :id", id=delivery["id"]) == []


@pytest.mark.one_backend
def test_nothing_goes_to_a_host_that_is_not_allowed(api, receiver, hook):
    with running_receiver() as other:
        refusal = problem_of(api.post(f"/projects/{hook.project}/webhooks", json={"url": other.origin}), 422)
        assert refusal["problems"][0]["message"].startswith(f"{other.origin} is not among the hosts")
        receiver.answers = [other.origin]
        ping = body_of(api.post(f"{hook.path}/pings"), 201)
        assert settled(api, hook)[0]["outcome"] == "The receiver answered 307. Redirects are not followed."
        api.delete(hook.host)
        body_of(api.post(f"{hook.path}/deliveries/{ping['id']}/retry"))
        assert settled(api, hook)[0]["outcome"].startswith("Not sent: ")
        assert (len(receiver.calls), other.calls) == (1, [])


@pytest.fixture
def webhook(resources, receiver):
    """With no sender, so that a test can play that part."""
    webhooks.allow_host(resources, receiver.origin)
    return webhooks.create(resources, ADMIN, "default", receiver.origin).id


def test_delivery_has_one_sender_at_a_time_and_is_given_up_after_a_day(resources, webhook):
    design = designs.create(resources, DesignFile(MARKER.encode())).id
    run = starting.start_simulation(resources, ADMIN, design, ["still"]).id
    runs.cancel(resources, run)
    runs.cancel(resources, run)
    time = began = now()
    assert deliveries.claim(resources, time, busy_webhooks=[webhook]) is None
    with ThreadPoolExecutor(4) as pool:
        [lost] = filter(None, pool.map(lambda _: deliveries.claim(resources, time), range(4)))

    def state():
        [delivery] = deliveries.list_of(resources, "default", webhook, PageRequest()).items
        return delivery

    while due := state().due_at:
        assert deliveries.claim(resources, due - timedelta(seconds=1)) is None
        attempt, time = deliveries.claim(resources, due), due
        deliveries.settle(resources, lost, time, "From a sender that was taken for dead", delivered=True)
        deliveries.settle(resources, attempt, time, "Refused", delivered=False)
    assert (state().status, state().attempts, state().event.data.status) == ("failed", 8, "cancelled")
    assert (time - began) / timedelta(days=1) == approx(1, abs=0.05)

    ping = deliveries.ping(resources, "default", webhook)
    deliveries.settle(resources, deliveries.claim(resources, now()), began + timedelta(days=29), "", delivered=True)
    assert len(deliveries.list_of(resources, "default", webhook, PageRequest()).items) == 2
    deliveries.settle(resources, lost, ping.due_at + timedelta(days=31), "", delivered=True)
    assert deliveries.list_of(resources, "default", webhook, PageRequest()).items == []


@pytest.mark.one_backend
def test_silent_receiver_holds_up_no_other(resources, receiver, webhook, monkeypatch):
    monkeypatch.setattr(sender, "LONGEST_ATTEMPT_S", 2 * PATIENCE_S)
    receiver.answers = [SILENCE]
    other = webhooks.create(resources, ADMIN, "default", f"{receiver.origin}/other").id

    async def serve():
        async with sender.sending(resources):
            deliveries.ping(resources, "default", webhook)
            await anyio.to_thread.run_sync(receiver.wait_for, 1)
            for each in (webhook, other):
                deliveries.ping(resources, "default", each)
            return await anyio.to_thread.run_sync(receiver.wait_for, 2)

    assert [call.path for call in anyio.run(serve)] == ["/", "/other"]
    for _ in range(webhooks.MOST_IN_A_PROJECT - 2):
        webhooks.create(resources, ADMIN, "default", receiver.origin)
    with pytest.raises(ConflictError, match="limit of 20 webhooks"):
        webhooks.create(resources, ADMIN, "default", receiver.origin)


def attempt_at(url):
    return anyio.run(sender.send, deliveries.Attempt("1", 1, "1", url, "whsec_AAAA", "{}"))


def test_attempt_that_is_not_answered_ends(receiver, monkeypatch):
    monkeypatch.setattr(sender, "LONGEST_ATTEMPT_S", 0.2)
    receiver.answers = [SILENCE]
    assert attempt_at(receiver.origin) == (False, "No answer came within 0.2 s.")


def test_https_receiver_gets_nothing_unless_its_certificate_is_trusted(tmp_path, monkeypatch):
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    write_certificate(key, certificate)
    tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    tls.load_cert_chain(certificate, key)
    monkeypatch.setattr(sender, "_certificates", sender._certificates.__wrapped__)  # read afresh
    with running_receiver(tls) as receiver:
        assert ("CERTIFICATE_VERIFY_FAILED" in attempt_at(receiver.origin)[1], receiver.calls) == (True, [])
        monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
        assert attempt_at(receiver.origin) == (True, "The receiver answered 204.")
