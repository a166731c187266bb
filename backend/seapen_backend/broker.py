"""Redis, which wakes workers and carries word of changes. The database is the truth, so either may be lost."""

import asyncio
import logging
from collections.abc import AsyncGenerator
from contextlib import suppress

import redis
import redis.asyncio
from celery import Celery
from kombu.exceptions import OperationalError

WORK_TASK = "seapen.work"

_QUEUE = "seapen"
_TIMEOUT_S = 5.0
_SHORTEST_SILENCE_S, _LONGEST_SILENCE_S = 0.2, 2.0
_MOST_WOKEN = 32  # at once; the sweeper wakes more while batches wait

_log = logging.getLogger(__name__)


def celery_app(redis_url: str) -> Celery:
    """The queue, as both the service and the workers must see it."""
    app = Celery("seapen", broker=redis_url, set_as_current=False)
    app.conf.update(
        task_default_queue=_QUEUE,
        task_ignore_result=True,
        task_publish_retry=False,  # the sweeper sends it again
        broker_transport_options={
            # Redis hands out a task again after this long, healthy or not. Lost work is the sweeper's job.
            "visibility_timeout": 30 * 24 * 3600,
            "socket_connect_timeout": _TIMEOUT_S,
            "socket_timeout": _TIMEOUT_S,
        },
    )
    return app


class Broker:
    def __init__(self, url: str) -> None:
        self._url = url
        self._redis = redis.Redis.from_url(url, socket_connect_timeout=_TIMEOUT_S, socket_timeout=_TIMEOUT_S)
        self._celery = celery_app(url)

    def answers(self) -> bool:
        try:
            return bool(self._redis.ping())
        except redis.RedisError:
            return False

    def queue_is_empty(self) -> bool:
        return not self._redis.exists(_QUEUE)

    def wake_workers(self, count: int) -> None:
        """Has that many processes look in the database for a batch. Waking too many does no harm."""
        try:
            with self._celery.connection_for_write() as connection:
                connection.ensure_connection(max_retries=0)
                for _ in range(min(count, _MOST_WOKEN)):
                    self._celery.send_task(WORK_TASK, connection=connection)
        except (OperationalError, redis.RedisError) as error:
            _log.warning("The broker does not answer, so work waits in the database: %s", error)

    def announce(self, run_id: str) -> None:
        """Tells listeners that the run's rows have changed."""
        with suppress(redis.RedisError):
            self._redis.publish(_channel(run_id), b"")

    async def changes(self, run_id: str) -> AsyncGenerator[None]:
        """Yields whenever the run may have changed: at once, when announced, and now and then in case word was lost."""
        client = redis.asyncio.Redis.from_url(self._url, socket_connect_timeout=_TIMEOUT_S)
        with suppress(redis.RedisError):
            async with client, client.pubsub() as listener:
                await listener.subscribe(_channel(run_id))
                while True:
                    yield
                    await asyncio.sleep(_SHORTEST_SILENCE_S)
                    heard = await listener.get_message(timeout=_LONGEST_SILENCE_S)
                    while heard:  # many workers may report on one run, and one look covers them all
                        heard = await listener.get_message()
        while True:
            yield
            await asyncio.sleep(_LONGEST_SILENCE_S)

    def close(self) -> None:
        self._redis.close()
        self._celery.close()


def _channel(run_id: str) -> str:
    return f"seapen:run:{run_id}"
