"""Where a webhook may be sent. These are rules on text alone: nothing here looks up a name or connects.

An admin allows an origin: a scheme, a host and a port. With https, the certificate keeps a name that has been pointed
at another machine from being sent anything.
"""

import re
from collections.abc import Collection
from ipaddress import IPv4Address, IPv6Address

# Narrower than any URL parser, so that the rule and the HTTP client cannot read different hosts in one address.
_ADDRESS = re.compile(
    r"(?P<scheme>https?)://(?P<host>[a-z0-9_-]{1,63}(\.[a-z0-9_-]{1,63})*|\[[0-9a-f:.]+\])(:(?P<port>[0-9]{1,5}))?"
    r"(?P<rest>[/?][a-z0-9._~%!$&'()*+,;=:@/?\[\]-]*)?",
    re.IGNORECASE | re.ASCII,
)
_NUMBER = re.compile(r"[0-9]+|0x[0-9a-f]*")
_USUAL_PORTS = {"http": 80, "https": 443}


class AddressError(ValueError):
    """Its text is written for the user."""


def origin_of(url: str) -> str:
    """Such as https://erp.example:8443, in the one spelling that the allowed hosts are kept in."""
    found = _ADDRESS.fullmatch(url)
    if not found:
        form = "It may have a port, a path and a query, but no password, `#`, space or accented letter."
        raise AddressError(f"Write an address such as https://erp.example/hooks. {form}")
    scheme = found["scheme"].lower()
    port = int(found["port"] or _USUAL_PORTS[scheme])
    if not 0 < port < 2**16:
        raise AddressError("A port is from 1 to 65535.")
    return f"{scheme}://{_host(found['host'].lower())}" + ("" if port == _USUAL_PORTS[scheme] else f":{port}")


def as_allowed_host(text: str) -> str:
    """The origin that an admin means. A bare name is taken as https."""
    url = text if "://" in text else f"https://{text}"
    origin = origin_of(url)
    if re.search(r"[/?]", url.partition("://")[2].removesuffix("/")):
        raise AddressError(f"A whole host is allowed, with every path on it. Write {origin}")
    return origin


def require_allowed(url: str, origins: Collection[str]) -> None:
    if (origin := origin_of(url)) not in origins:
        raise AddressError(f"{origin} is not among the hosts that an admin has allowed.")


def _host(text: str) -> str:
    # A resolver takes a name that ends in a number for an address, in octal or hexadecimal too.
    if not text.startswith("[") and not _NUMBER.fullmatch(text.rpartition(".")[2]):
        return text
    try:
        address = IPv6Address(text[1:-1]) if text.startswith("[") else IPv4Address(text)
    except ValueError:
        raise AddressError(f"{text} is neither a host's name nor an IP address in its usual form.") from None
    if isinstance(address, IPv6Address) and address.ipv4_mapped:
        address = address.ipv4_mapped
    if address.is_link_local or address.is_multicast or address.is_unspecified:  # clouds keep keys at the first kind
        raise AddressError(f"{text} is a link-local, multicast or unspecified address, which no webhook is sent to.")
    return f"[{address}]" if isinstance(address, IPv6Address) else str(address)
