"""FastAPI reads a JSON body before the guard runs. This bounds what a stranger can make it hold."""

from fastapi import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_LARGEST_MIB = 4


class LimitEarlyBodies:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        size = 0

        async def receive_within_limit() -> Message:
            nonlocal size
            message = await receive()
            size += len(message.get("body", b""))
            if size > _LARGEST_MIB * 2**20 and "caller" not in scope["state"]:
                raise HTTPException(413, f"The body is larger than the limit of {_LARGEST_MIB} MiB.")
            return message

        await self._app(scope, receive_within_limit, send)
