"""What the routes that wait for a helper process share."""

import asyncio
from collections.abc import AsyncIterator, Coroutine, Hashable
from contextlib import asynccontextmanager
from typing import Annotated, Any, TypeVar

from fastapi import Depends, FastAPI, HTTPException, Request

from seapen_backend.solving.pool import HelperPool, NotSolvedError, SolvingSettings

_Answer = TypeVar("_Answer")


class Solver:
    def __init__(self) -> None:
        self.pool = HelperPool(SolvingSettings().statics_processes)
        self._latest: dict[Hashable, asyncio.Task[Any]] = {}

    async def wait_for(
        self, work: Coroutine[Any, Any, _Answer], request: Request, view: Hashable | None = None
    ) -> _Answer:
        """Drops the work if the client goes away, or if later work comes for the same `view`."""
        task, departure = asyncio.create_task(work), asyncio.create_task(_departure(request))
        if view is not None:
            if earlier := self._latest.get(view):
                earlier.cancel()
            self._latest[view] = task
        try:
            await asyncio.wait([task, departure], return_when=asyncio.FIRST_COMPLETED)
            if not task.done() or task.cancelled():
                raise HTTPException(409, "A later request for the same view has taken the place of this one.")
            return task.result()
        except NotSolvedError as error:
            raise HTTPException(503, str(error), headers={"Retry-After": "5"}) from None
        finally:
            task.cancel()
            departure.cancel()
            if self._latest.get(view) is task:
                del self._latest[view]


async def _departure(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass


@asynccontextmanager
async def lifespan(_app: FastAPI) -> AsyncIterator[dict[str, Solver]]:
    solver = Solver()
    try:
        yield {"solver": solver}
    finally:
        await solver.pool.close()


async def _solver(request: Request) -> Solver:
    solver: Solver = request.state.solver
    return solver


AppSolver = Annotated[Solver, Depends(_solver)]
