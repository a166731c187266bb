"""The relying party of OpenID Connect Core 1.0: the code flow, with PKCE (RFC 7636)."""

import secrets
from base64 import urlsafe_b64encode
from hashlib import sha256
from typing import Any, NamedTuple, Self
from urllib.parse import quote_plus

import httpx
from joserfc import jwt
from joserfc.errors import JoseError
from joserfc.jwk import KeySet
from pydantic import BaseModel, ValidationError

from seapen_backend.access_settings import AccessSettings, is_private_channel
from seapen_backend.errors import SignInError

# Only those with a public key: `none` and the shared-secret kinds prove nothing about the provider.
_ALGORITHMS = [f"{family}{bits}" for family in ("RS", "PS", "ES") for bits in (256, 384, 512)] + ["EdDSA", "Ed25519"]
_CLOCK_SKEW_S = 60
_PATIENCE_S = 10.0


class Flow(NamedTuple):
    """The secrets of one sign-in. The browser keeps them in a cookie while it is away at the provider."""

    state: str
    nonce: str
    verifier: str

    @classmethod
    def new(cls) -> Self:
        return cls(*(secrets.token_urlsafe(32) for _ in cls._fields))


class _Provider(BaseModel):
    issuer: str
    authorization_endpoint: str
    token_endpoint: str
    jwks_uri: str
    token_endpoint_auth_methods_supported: list[str] = ["client_secret_basic"]


def authorization_url(settings: AccessSettings, flow: Flow, redirect_uri: str) -> str:
    challenge = urlsafe_b64encode(sha256(flow.verifier.encode()).digest()).decode().rstrip("=")
    query = {
        "response_type": "code",
        "scope": "openid profile email",
        "client_id": settings.oidc_client_id,
        "redirect_uri": redirect_uri,
        "state": flow.state,
        "nonce": flow.nonce,
        "code_challenge": challenge,
        "code_challenge_method": "S256",
    }
    return str(httpx.URL(_discover(settings).authorization_endpoint).copy_merge_params(query))


def claims_for(settings: AccessSettings, flow: Flow, redirect_uri: str, code: str) -> dict[str, Any]:
    """Trades the code for an ID token. The keys are fetched each time, so the provider may change them at will."""
    provider = _discover(settings)
    client_id, secret = settings.oidc_client_id, settings.oidc_client_secret
    form = {"grant_type": "authorization_code", "code": code, "redirect_uri": redirect_uri}
    form["code_verifier"] = flow.verifier
    if secret and "client_secret_basic" in provider.token_endpoint_auth_methods_supported:
        tokens = _ask("POST", provider.token_endpoint, data=form, auth=(quote_plus(client_id), quote_plus(secret)))
    else:
        client = {"client_id": client_id} | ({"client_secret": secret} if secret else {})
        tokens = _ask("POST", provider.token_endpoint, data=form | client)
    keys = _ask("GET", provider.jwks_uri)
    return verified(str(tokens.get("id_token")), keys, issuer=provider.issuer, client_id=client_id, nonce=flow.nonce)


def verified(id_token: str, keys: Any, *, issuer: str, client_id: str, nonce: str) -> dict[str, Any]:
    """The claims of a token that passes the checks of section 3.1.3.7."""
    rules = jwt.JWTClaimsRegistry(
        leeway=_CLOCK_SKEW_S,
        iss={"essential": True, "value": issuer},
        aud={"essential": True, "value": client_id},
        azp={"value": client_id},
        nonce={"essential": True, "value": nonce},
        sub={"essential": True},
        exp={"essential": True},
        iat={"essential": True},
    )
    try:
        claims = jwt.decode(id_token, KeySet.import_key_set(keys), algorithms=_ALGORITHMS).claims
        rules.validate(claims)
    except (JoseError, ValueError, KeyError, TypeError) as error:
        raise SignInError(f"The provider's ID token is not valid: {error}") from None
    if not (isinstance(claims["sub"], str) and claims["sub"] and claims["sub"].isprintable()):
        raise SignInError("The provider's ID token names nobody.")
    return claims


def _discover(settings: AccessSettings) -> _Provider:
    issuer = settings.oidc_issuer.rstrip("/")
    try:
        provider = _Provider.model_validate(_ask("GET", f"{issuer}/.well-known/openid-configuration"))
    except ValidationError:
        raise SignInError("SEAPEN_OIDC_ISSUER is not an OpenID provider.") from None
    if provider.issuer.rstrip("/") != issuer:
        raise SignInError(f"The provider calls itself {provider.issuer}, which is not SEAPEN_OIDC_ISSUER.")
    if not all(map(is_private_channel, (provider.authorization_endpoint, provider.token_endpoint, provider.jwks_uri))):
        raise SignInError("The provider names an address without https.")
    return provider


def _ask(method: str, url: str, **options: Any) -> dict[str, Any]:
    try:
        # A company's proxy is for the outside world, and plain http is only ever this computer.
        response = httpx.request(method, url, timeout=_PATIENCE_S, trust_env=url.startswith("https"), **options)
        body = response.json()
    except httpx.HTTPError as error:
        raise SignInError(f"The provider does not answer at {url}: {error}") from None
    except ValueError:
        body = None
    if not isinstance(body, dict):
        raise SignInError(f"The provider answered at {url} with status {response.status_code} and no JSON object.")
    if not response.is_success:
        raise SignInError(f"The provider refused at {url}: {body.get('error', response.status_code)}")
    return body
