"""What holds for the whole REST API, by its own OpenAPI document."""

import pytest

from tests.support.api import body_of

pytestmark = pytest.mark.one_backend


@pytest.fixture(scope="module")
def document(service):
    return body_of(service.api.get("/openapi.json"))


def operations(document, method):
    paths = document["paths"].items()
    return {path.removeprefix("/api/v1"): methods[method] for path, methods in paths if method in methods}


def parameters(operation):
    return [parameter["name"] for parameter in operation.get("parameters", [])]


def test_every_list_of_stored_things_is_paged(document):
    unpaged, models = set(), document["components"]["schemas"]
    for path, operation in operations(document, "get").items():
        schema = operation["responses"].get("200", {}).get("content", {}).get("application/json", {}).get("schema", {})
        fields = models.get(schema.get("$ref", "").rpartition("/")[2], {}).get("properties", {})
        is_list = schema.get("type") == "array" or "items" in fields
        if is_list and not ("next" in fields and {"limit", "after"} <= set(parameters(operation))):
            unpaged.add(path)
    # These come with the release, or are the rows of one file.
    assert unpaged == {"/catalogue", "/rule-sets", "/templates", "/projects/{project_id}/uploads/{name}/catalogue"}


def test_every_post_that_makes_something_takes_an_idempotency_key(document):
    making = {path: post for path, post in operations(document, "post").items() if "201" in post["responses"]}
    assert {"/designs", "/designs/{design_id}/runs", "/designs/{design_id}/assessments"} <= set(making)
    assert [path for path, post in making.items() if parameters(post).count("Idempotency-Key") != 1] == []


def test_every_error_is_described_as_a_problem_document(document):
    for path, methods in document["paths"].items():
        for operation in methods.values():
            errors = [each for status, each in operation["responses"].items() if status[0] not in "23"]
            assert {kind for each in errors for kind in each["content"]} == {"application/problem+json"}, path
