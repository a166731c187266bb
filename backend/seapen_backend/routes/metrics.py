"""/metrics"""

from hmac import compare_digest
from typing import Annotated

from fastapi import APIRouter, Depends, Request
from fastapi.responses import PlainTextResponse
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from seapen_backend.routes.dependencies import AppResources, guard
from seapen_backend.services import metrics

# A scraper is no user: its token opens this route alone, and works while the database is down.
public_router = APIRouter(tags=["health"])

_Credentials = Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]


@public_router.get("/metrics", response_class=PlainTextResponse)
def get_metrics(resources: AppResources, credentials: _Credentials, request: Request) -> PlainTextResponse:
    """For Prometheus. Needs SEAPEN_METRICS_TOKEN, or an admin."""
    token = resources.settings.metrics_token
    if not (token and credentials and compare_digest(token.encode(), credentials.credentials.encode())):
        guard(resources, credentials, request)
    return PlainTextResponse(metrics.exposition(resources), media_type=metrics.MEDIA_TYPE)
