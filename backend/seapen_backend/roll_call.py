"""Which workers are alive, busy or not. It is only for those who watch the service: no work depends on it."""

from collections.abc import Callable
from contextlib import suppress
from threading import Thread
from time import sleep
from typing import cast
from uuid import uuid4

import redis

_KEY = "seapen:workers"
_INTERVAL_S = 5.0
_ABSENT_AFTER_S = 30.0
_TIMEOUT_S = 5.0


def keep_answering(redis_url: str, on_answer: Callable[[], None]) -> None:
    """For as long as this process lives."""
    client, name = _connect(redis_url), uuid4().hex

    def answer() -> None:
        with suppress(redis.RedisError, OSError):
            now = _clock(client)
            client.zadd(_KEY, {name: now})
            client.zremrangebyscore(_KEY, 0, now - _ABSENT_AFTER_S)
            on_answer()

    def go_on() -> None:
        while True:
            sleep(_INTERVAL_S)
            answer()

    answer()  # here, so that the thread has nothing left to import when the worker forks
    Thread(target=go_on, name="roll-call", daemon=True).start()


def workers_alive(redis_url: str) -> int | None:
    """None if the broker does not answer."""
    with suppress(redis.RedisError), _connect(redis_url) as client:
        return cast(int, client.zcount(_KEY, _clock(client) - _ABSENT_AFTER_S, "+inf"))
    return None


def _connect(url: str) -> redis.Redis:
    return redis.Redis.from_url(url, socket_connect_timeout=_TIMEOUT_S, socket_timeout=_TIMEOUT_S)


def _clock(client: redis.Redis) -> int:
    """The broker's own, since the machines' may differ."""
    return client.time()[0]
