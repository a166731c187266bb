"""The ASGI application."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing
from importlib import import_module
from pkgutil import iter_modules

from fastapi import APIRouter, Depends, FastAPI

from seapen.version import __version__
from seapen_backend import routes
from seapen_backend.access_settings import AccessSettings
from seapen_backend.page import page_folder
from seapen_backend.resources import Resources
from seapen_backend.routes import idempotency, problems
from seapen_backend.routes.auditing import RecordChanges
from seapen_backend.routes.dependencies import guard
from seapen_backend.routes.early_bodies import LimitEarlyBodies
from seapen_backend.routes.headers import UsualHeaders
from seapen_backend.services.retention import removing_old_results
from seapen_backend.services.sender import sending
from seapen_backend.services.sweeper import sweeping
from seapen_backend.settings import Settings

_API = "/api/v1"


def create_app(settings: Settings) -> FastAPI:
    """Nothing is connected to until the application starts. The database must have been migrated by then."""

    @asynccontextmanager
    async def lifespan(_app: FastAPI) -> AsyncIterator[dict[str, Resources]]:
        with (
            closing(Resources.from_settings(settings)) as resources,
            sweeping(resources),
            removing_old_results(resources),
        ):
            async with sending(resources):
                yield {"resources": resources}

    app = FastAPI(
        title="Seapen",
        version=__version__,
        lifespan=lifespan,
        openapi_url=f"{_API}/openapi.json",
        docs_url=None,  # both of FastAPI's viewers load from a CDN; routes/api_docs.py has one that does not
        redoc_url=None,
        separate_input_output_schemas=False,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.access = AccessSettings()
    idempotency.install(app, _API)
    for middleware in (RecordChanges, LimitEarlyBodies, UsualHeaders):
        app.add_middleware(middleware)
    problems.install(app)

    api = APIRouter(prefix=_API, responses=problems.OPENAPI_RESPONSES)
    for found in iter_modules(routes.__path__):
        module = vars(import_module(f"{routes.__name__}.{found.name}"))
        if "public_router" in module:
            api.include_router(module["public_router"])
        if "router" in module:
            api.include_router(module["router"], dependencies=[Depends(guard), Depends(idempotency.check_key)])
    app.include_router(api)

    if folder := page_folder():
        app.frontend("/", directory=folder, fallback=None)
    return app
