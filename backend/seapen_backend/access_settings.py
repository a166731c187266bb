"""How people sign in."""

from typing import Self
from urllib.parse import urlsplit

from pydantic import Field, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from seapen_backend.callers import Role


class AccessSettings(BaseSettings):
    """Read from SEAPEN_PUBLIC_URL and so on."""

    model_config = SettingsConfigDict(
        env_prefix="SEAPEN_", str_strip_whitespace=True, env_ignore_empty=True, hide_input_in_errors=True
    )

    public_url: str = ""
    session_days: float = Field(14.0, gt=0, le=365)
    oidc_issuer: str = ""
    oidc_client_id: str = ""
    oidc_client_secret: str = Field("", repr=False)
    oidc_name: str = "single sign-on"
    oidc_role: Role = "viewer"
    oidc_projects: str = ""

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.public_url and not self.public_url.startswith(("http://", "https://")):
            raise ValueError("SEAPEN_PUBLIC_URL must start with https:// or http://.")
        if bool(self.oidc_issuer) != bool(self.oidc_client_id):
            raise ValueError("Set both SEAPEN_OIDC_ISSUER and SEAPEN_OIDC_CLIENT_ID, or neither.")
        if self.oidc_issuer and not is_private_channel(self.oidc_issuer):
            raise ValueError("SEAPEN_OIDC_ISSUER must start with https://, unless it is on this computer.")
        return self


def is_private_channel(url: str) -> bool:
    parts = urlsplit(url)
    return parts.scheme == "https" or (parts.scheme == "http" and parts.hostname in {"localhost", "127.0.0.1", "::1"})
