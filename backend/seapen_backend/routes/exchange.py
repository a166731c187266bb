"""/imports, and the exports of designs and results."""

from typing import Annotated

from fastapi import APIRouter, Query, Request
from fastapi.responses import StreamingResponse

from seapen.formats.design_exports import DesignFormat
from seapen_backend.routes.bodies import FILE_BODY_OPENAPI, FileBody
from seapen_backend.routes.dependencies import AppResources
from seapen_backend.routes.downloads import A_FILE, attachment
from seapen_backend.routes.solving import AppSolver
from seapen_backend.schemas.designs import ImportedDesign
from seapen_backend.services import exchange

router = APIRouter(tags=["exchange"])


@router.post("/imports", openapi_extra=FILE_BODY_OPENAPI)
def import_moordyn(content: FileBody) -> ImportedDesign:
    """Turns a MoorDyn file into the text of a design. Stores nothing, and refuses a file that names side files."""
    return exchange.import_moordyn(content)


@router.get("/designs/{design_id}/export", response_class=StreamingResponse, responses=A_FILE)
async def export_design(
    resources: AppResources,
    solver: AppSolver,
    design_id: str,
    kind: Annotated[DesignFormat, Query(alias="format")],
    request: Request,
) -> StreamingResponse:
    """The latest revision as a MoorDyn file (a zip, if it has side files), a mooring plan or a parts list."""
    return attachment(await solver.wait_for(exchange.export_design(resources, solver.pool, design_id, kind), request))


@router.get("/runs/{run_id}/cases/{number}/export", response_class=StreamingResponse, responses=A_FILE)
def export_case(
    resources: AppResources, run_id: str, number: int, kind: Annotated[exchange.ResultFormat, Query(alias="format")]
) -> StreamingResponse:
    """The case's results so far; `vtk` is a zip for ParaView. 404 until the case has a frame."""
    return attachment(exchange.export_case(resources, run_id, number, kind))
