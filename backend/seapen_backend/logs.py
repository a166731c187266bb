"""One log for a process, on standard error: JSON lines, or text in a terminal. Secrets are struck out of it.

Code logs through `logging`. Fields come from `extra`, and from `structlog.contextvars.bound_contextvars`.
"""

import logging
import os
import re
import sys
from collections.abc import Mapping

import structlog
from structlog.typing import EventDict, Processor, WrappedLogger

from seapen_backend.settings import LogLevel, Settings

_HIDDEN = "***"
_SECRET_VARIABLE = re.compile(r"(SEAPEN|AWS|PG).*(TOKEN|SECRET|PASSWORD).*")
_SHORTEST_SECRET = 6  # striking out a shorter one would only garble the log
_SECRET_TEXT = re.compile(
    r"(://[^/\s:@]*:)[^\s/]+(?=@)|(\bBearer )(?!TOKEN\b)[\w.~+/=-]+|((?:token|password|secret)=)[^\s&'\"]+", re.I
)
# Below a warning these repeat what Seapen logs itself, or give whole URLs and request bodies.
_TALKATIVE = (
    *("aiobotocore", "alembic", "asyncio", "botocore", "celery", "fsspec", "httpcore", "httpx", "kombu", "matplotlib"),
    *("numba", "numcodecs", "psycopg", "s3fs", "sse_starlette", "urllib3", "uvicorn", "zarr", "filelock", "ezdxf"),
)


def configure(settings: Settings, usual_level: LogLevel = "info") -> None:
    as_text = settings.log_format == "text" if settings.log_format else sys.stderr.isatty()
    text = structlog.dev.ConsoleRenderer(colors=False, exception_formatter=structlog.dev.plain_traceback)
    steps: list[Processor] = [
        structlog.contextvars.merge_contextvars,
        structlog.stdlib.ExtraAdder(),
        structlog.stdlib.add_log_level,
        structlog.stdlib.add_logger_name,
        structlog.processors.TimeStamper(fmt="iso", utc=True),
        structlog.processors.format_exc_info,
        structlog.stdlib.ProcessorFormatter.remove_processors_meta,
        _Censor(os.environ),
        text if as_text else structlog.processors.JSONRenderer(),
    ]
    handler = logging.StreamHandler()
    handler.setFormatter(structlog.stdlib.ProcessorFormatter(processors=steps))
    logging.basicConfig(handlers=[handler], level=(settings.log_level or usual_level).upper(), force=True)
    logging.captureWarnings(True)
    for name in _TALKATIVE:
        logging.getLogger(name).setLevel(max(logging.WARNING, logging.root.level))


def without_secrets(text: str) -> str:
    return _Censor(os.environ).strike(text)


class _Censor:
    def __init__(self, environment: Mapping[str, str]) -> None:
        secrets = (value.strip() for name, value in environment.items() if _SECRET_VARIABLE.fullmatch(name))
        self._secrets = sorted((each for each in secrets if len(each) >= _SHORTEST_SECRET), key=len, reverse=True)

    def __call__(self, _logger: WrappedLogger, _method: str, event: EventDict) -> EventDict:
        return {
            key: value if value is None or isinstance(value, int | float) else self.strike(str(value))
            for key, value in event.items()
        }

    def strike(self, text: str) -> str:
        for secret in self._secrets:
            text = text.replace(secret, _HIDDEN)
        return _SECRET_TEXT.sub(lambda found: (found[1] or found[2] or found[3]) + _HIDDEN, text)
