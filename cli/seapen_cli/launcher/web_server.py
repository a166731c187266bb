"""Uvicorn, in the launcher's own process."""

import socket
from collections.abc import Callable, Sequence

import uvicorn

from seapen_backend.app import create_app
from seapen_backend.request_log import LoggedRequests
from seapen_backend.resources import Resources
from seapen_backend.services import designs, tokens
from seapen_backend.settings import Settings
from seapen_cli.launcher import LaunchError
from seapen_cli.launcher.child import Child
from seapen_cli.launcher.connecting import require_valid_api_settings

# Longer than a proxy or a client keeps an idle connection, so that it never sends on one that is being closed.
_KEEP_ALIVE_S = 75


def furnish(resources: Resources, settings: Settings) -> None:
    """Puts the examples and the first token in the database. Any number of processes may do so together."""
    with resources.database.exclusive():
        if settings.examples:
            designs.load_examples(resources)
        if settings.admin_token:
            tokens.replace_all(resources, settings.admin_token)


class WebServer(uvicorn.Server):
    """Serves the application, and looks after any other processes between requests."""

    def __init__(self, settings: Settings, on_ready: Callable[[], None], children: Sequence[Child] = ()) -> None:
        require_valid_api_settings()
        config = uvicorn.Config(
            LoggedRequests(create_app(settings)),
            log_config=None,
            access_log=False,
            lifespan="on",
            ws="none",
            forwarded_allow_ips=settings.trusted_proxies,
            server_header=False,
            timeout_keep_alive=_KEEP_ALIVE_S,
            timeout_graceful_shutdown=3,
        )
        super().__init__(config)
        self._children, self._on_ready = children, on_ready
        self._failure: LaunchError | None = None

    def run(self, sockets: list[socket.socket] | None = None) -> None:
        super().run(sockets)
        if self._failure:
            raise self._failure

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        if self.started:
            self._on_ready()

    async def on_tick(self, counter: int) -> bool:
        """Called ten times a second. True stops the server."""
        try:
            for child in self._children:
                child.keep_alive()
        except LaunchError as error:
            self._failure, self.should_exit = error, True
        return await super().on_tick(counter)
