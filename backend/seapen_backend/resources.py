"""The three things outside the process that services work with."""

from dataclasses import dataclass
from typing import Self

from seapen_backend.broker import Broker
from seapen_backend.result_store import forget_listings
from seapen_backend.settings import Settings
from seapen_backend.store.database import Database


@dataclass(frozen=True)
class Resources:
    database: Database
    broker: Broker
    results_url: str
    settings: Settings

    @classmethod
    def from_settings(cls, settings: Settings) -> Self:
        """Connections are made when first needed."""
        forget_listings()
        return cls(Database(settings.database_url), Broker(settings.redis_url), settings.results_url, settings)

    def results_of(self, run_id: str) -> str:
        """The path or URL of a run's Zarr store."""
        return f"{self.results_url.rstrip('/')}/{run_id}.zarr"

    def close(self) -> None:
        self.broker.close()
        self.database.close()
