"""/docs: the OpenAPI document in Swagger UI, with nothing fetched from another host."""

from importlib.resources import files
from pathlib import Path
from typing import Literal

from fastapi import APIRouter, Response
from fastapi.responses import FileResponse, HTMLResponse

public_router = APIRouter(include_in_schema=False)

# The library's own page has an inline script, which the content security policy forbids. Only its files are used.
_PAGE = """\
<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Seapen's REST API</title>
<link rel="icon" href="../../seapen.svg">
<link rel="stylesheet" href="docs/swagger-ui.css">
<main id="docs"></main>
<script src="docs/swagger-ui-bundle.js"></script>
<script src="docs/start.js"></script>
</html>
"""
_START = """\
SwaggerUIBundle({
  url: "openapi.json",
  dom_id: "#docs",
  deepLinking: true,
  docExpansion: "none",
  defaultModelsExpandDepth: 0,
  validatorUrl: null,
  requestInterceptor(request) {
    request.headers["X-Requested-With"] = "docs"; // so that a signed-in browser may try a route
    return request;
  },
});
"""


@public_router.get("/docs")
def show_docs() -> HTMLResponse:
    return HTMLResponse(_PAGE)


@public_router.get("/docs/{name}")
def get_docs_file(name: Literal["start.js", "swagger-ui-bundle.js", "swagger-ui.css"]) -> Response:
    if name == "start.js":
        return Response(_START, media_type="text/javascript")
    return FileResponse(Path(str(files("fastapi_offline")), "static", name))
