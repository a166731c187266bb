"""How much may be queued, and how the work is watched."""

from pydantic import Field
from pydantic_settings import BaseSettings, SettingsConfigDict


class QueueSettings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="SEAPEN_", env_ignore_empty=True)

    queued_runs: int = Field(500, gt=0)  # of one user, waiting or running
    checkpoint_interval_s: float = Field(60.0, ge=0)
    worker_silence_s: float = Field(20.0, ge=2, le=3600)
