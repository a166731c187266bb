"""How people sign in."""

from urllib.parse import urlsplit

from pydantic import Field, ValidationInfo, field_validator
from pydantic_core import PydanticCustomError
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

    @field_validator("public_url")
    @classmethod
    def _is_a_url(cls, url: str) -> str:
        if url and not url.startswith(("http://", "https://")):
            raise PydanticCustomError("url", "It must start with https:// or http://")
        return url

    @field_validator("oidc_issuer")
    @classmethod
    def _is_private(cls, url: str) -> str:
        if url and not is_private_channel(url):
            raise PydanticCustomError("url", "It must start with https://, unless the provider is on this computer")
        return url

    @field_validator("oidc_client_id")
    @classmethod
    def _goes_with_an_issuer(cls, client_id: str, info: ValidationInfo) -> str:
        if "oidc_issuer" in info.data and bool(client_id) != bool(info.data["oidc_issuer"]):
            raise PydanticCustomError("pair", "Set both this and SEAPEN_OIDC_ISSUER, or neither")
        return client_id


def is_private_channel(url: str) -> bool:
    parts = urlsplit(url)
    return parts.scheme == "https" or (parts.scheme == "http" and parts.hostname in {"localhost", "127.0.0.1", "::1"})
