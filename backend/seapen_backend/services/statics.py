"""Live statics of a design, saved or not."""

import json
from hashlib import sha256
from typing import Any

from anyio import to_thread

from seapen.design.weather import Current, Direction
from seapen_backend.resources import Resources
from seapen_backend.schemas.statics import StaticsRequest
from seapen_backend.services.uploads import ProjectFiles
from seapen_backend.solving.messages import StaticsJob
from seapen_backend.solving.pool import HelperPool, SolvingSettings
from seapen_backend.store import designs, uploads

_PATIENCE_S = 45.0  # for a helper to be free or to start; under the minute after which proxies give up


async def solve(resources: Resources, pool: HelperPool, design_id: str, request: StaticsRequest) -> bytes:
    """A LiveStatics, as JSON."""
    project_id, key, design = await to_thread.run_sync(_design, resources, design_id, request.text)
    asked, files = request.current, ProjectFiles(resources, project_id)
    current = Current(speed=asked.speed, direction=Direction(towards=asked.towards)) if asked else None

    async def supply(name: str) -> bytes | None:
        return await to_thread.run_sync(files.fetch, name)

    job = StaticsJob(key, design, request.case, current, request.scene)
    answer: bytes = await pool.solve(job, supply, patience_s=_PATIENCE_S, limit_s=SolvingSettings().statics_limit_s)
    return answer


def _design(resources: Resources, design_id: str, text: str | None) -> tuple[str, str, str | dict[str, Any]]:
    """Its project, its key and itself. The same text is another design once an upload has changed."""
    with resources.database.read() as session:
        project_id = designs.get(session, design_id).project_id
        if text is None:
            latest = designs.latest_revision(session, design_id)
            return project_id, f"{design_id} {latest.number}", latest.document
        named = json.dumps([text, project_id, uploads.digests(session, project_id)], sort_keys=True)
    return project_id, sha256(named.encode()).hexdigest(), text
