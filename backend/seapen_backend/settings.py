"""Where the service keeps things, and how it is run."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field
from pydantic_settings import BaseSettings, SettingsConfigDict

_PREFIX = "SEAPEN_"
_LowerCase = BeforeValidator(lambda value: value.lower() if isinstance(value, str) else value)

LogLevel = Literal["debug", "info", "warning", "error"]


class Settings(BaseSettings):
    """Read from SEAPEN_DATABASE_URL and so on. `seapen serve` fills in the URLs that are empty."""

    model_config = SettingsConfigDict(
        env_prefix=_PREFIX, env_ignore_empty=True, str_strip_whitespace=True, hide_input_in_errors=True
    )

    database_url: str = Field("", repr=False)
    redis_url: str = Field("", repr=False)
    results_url: str = ""
    admin_token: str = Field("", repr=False)
    metrics_token: str = Field("", repr=False)
    examples: bool = True
    worker_processes: int = Field(0, ge=0, le=256)  # 0 leaves it to the worker
    keep_results_days: float | None = Field(None, gt=0, le=36_500)
    trusted_proxies: str = "127.0.0.1"
    log_format: Annotated[Literal["json", "text"] | None, _LowerCase] = None
    log_level: Annotated[LogLevel | None, _LowerCase] = None

    def worker_environment(self) -> dict[str, str]:
        """What a worker process cannot inherit. It has no use for the tokens."""
        urls = self.model_dump(include={"database_url", "redis_url", "results_url"})
        return {variable(name): value for name, value in (urls | {"admin_token": "", "metrics_token": ""}).items()}


def variable(setting: str) -> str:
    """The environment variable that holds a setting."""
    return _PREFIX + setting.upper()
