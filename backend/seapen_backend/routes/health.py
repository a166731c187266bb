"""/health and /ready"""

from fastapi import APIRouter, HTTPException

from seapen.version import __version__
from seapen_backend.routes.dependencies import AppResources
from seapen_backend.schemas.health import Health
from seapen_backend.services import health

public_router = APIRouter(tags=["health"])


@public_router.get("/health")
def get_health(resources: AppResources) -> Health:
    """200 once the database and the broker answer, otherwise 503. Needs no token."""
    if silent := health.silent_parts(resources):
        raise HTTPException(503, f"No answer from the {' or the '.join(silent)}.")
    return Health(status="ok", version=__version__)


@public_router.get("/ready")
def get_readiness(resources: AppResources) -> Health:
    """As `/health`, and also that the tables are this release's and that results can be written. Needs no token."""
    if hindrances := health.hindrances(resources):
        raise HTTPException(503, " ".join(hindrances))
    return Health(status="ok", version=__version__)
