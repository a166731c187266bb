"""What is stored in place of a token or a cookie."""

from hashlib import sha256


def digest(secret: str) -> str:
    # These are long and random, unlike a password, so a fast unsalted hash is enough.
    return sha256(secret.encode(errors="surrogatepass")).hexdigest()
