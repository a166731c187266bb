"""The Python client, against the real service."""

import httpx
import pytest

import seapen
from seapen_client import Client, ServiceError
from tests.support.accounts import new_project
from tests.support.designs import ENDLESS, MARKER

pytestmark = pytest.mark.one_backend


@pytest.fixture(scope="module")
def client(service):
    with Client(service.url, service.token, trust_env=False) as opened:
        yield opened


def test_results_from_the_service_are_those_of_the_library(client, tmp_path):
    run = client.wait(client.start(client.submit(MARKER)["id"], "waves")["id"])
    seapen.run(seapen.parse(MARKER), ["waves"], out=tmp_path)
    assert client.results(run["id"], "waves").identical(seapen.open_results(tmp_path, "waves"))
    with pytest.raises(ValueError, match=r"no cases named `still`\. It has: waves"):
        client.results(run["id"], "still")


def test_refusal_keeps_its_status_and_problems(client):
    design = client.submit(seapen.parse(MARKER).model_dump(mode="json", exclude_unset=True))
    assert client.revise(design["id"], ENDLESS, revision=1, note="Longer")["revision"] == 2
    with pytest.raises(ServiceError, match=r"^412: "):
        client.revise(design["id"], MARKER, revision=1)
    with pytest.raises(ServiceError, match="Did you mean `depth`") as caught:
        client.submit(MARKER.replace("depth", "dept"))
    assert (caught.value.status, caught.value.problems[0]["line"]) == (422, 3)
    with pytest.raises(ServiceError, match="assessment: is needed"):
        client.assess(design["id"])

    run = client.start(design["id"], ["waves"])["id"]
    try:
        with pytest.raises(TimeoutError, match="is still"):
            client.wait(run, timeout_s=0)
    finally:
        client.post(f"/runs/{run}/cancel")
    assert client.wait(run)["status"] == "cancelled"


def test_post_whose_answer_is_lost_is_sent_again_and_acts_once(service):
    class LosesEveryOtherAnswer(httpx.HTTPTransport):
        posts = 0

        def handle_request(self, request):
            answer = super().handle_request(request)
            self.posts += request.method == "POST"
            if self.posts % 2:
                answer.close()
                raise httpx.ReadError("The connection broke.")
            return answer

    project, line = new_project(service), LosesEveryOtherAnswer()
    with Client(service.url, service.token, transport=line) as client:
        made = [client.submit(MARKER, project=project)["id"] for _ in range(2)]
        assert [design["id"] for design in client.items("/designs", project=project, limit=1)] == made[::-1]
    assert line.posts == 4
