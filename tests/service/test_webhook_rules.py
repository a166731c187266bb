"""The address rule and the signature, as pure functions. Nothing here connects, or looks up a name."""

import pytest

from seapen_backend.services.sender import signature
from seapen_backend.webhook_addresses import AddressError, as_allowed_host, require_allowed
from seapen_client import SignatureError, verify_webhook

ALLOWED = {as_allowed_host(text) for text in ("ERP.example", "http://192.0.2.7:8080/", "https://[2001:DB8:0::1]")}


@pytest.mark.parametrize(
    "url",
    [
        "https://erp.example",
        "HTTPS://Erp.Example:443/Hooks/a%20b?key=1&to=a@b",
        "https://erp.example?key=1",
        "http://192.0.2.7:8080/hooks",
        "https://[2001:db8::1]/hooks",
    ],
)
def test_any_path_on_an_allowed_host_passes(url):
    assert require_allowed(url, ALLOWED) is None


@pytest.mark.parametrize(
    "url",
    [
        "http://erp.example/",
        "https://erp.example:8443/",
        "https://in.erp.example/",
        "https://erp.example.other.example/",
        "https://other.example/erp.example",
        "https://other.example?@erp.example",
        "http://192.0.2.7/",
    ],
)
def test_another_scheme_host_or_port_is_refused(url):
    with pytest.raises(AddressError, match="is not among the hosts that an admin has allowed"):
        require_allowed(url, ALLOWED)


@pytest.mark.parametrize(
    "url",
    [
        *("", "erp.example", "ftp://erp.example/", "https://", "https://erp.example:0", "https://erp.example:65536"),
        *("https://erp.example@other.example/", "https://a:b@erp.example/", "https://erp.example\\@other.example/"),
        *("https://erp.example#@other.example/", "https://erp.example/\r\nA: b", "https://erp.example\n"),
        *("https://erp\u3002example/", "https://\u212a.example/", "https://erp.example./", "https://erp%2eexample/"),
        *("http://3221225991:8080/", "http://0xc0000207:8080/", "http://192.0.2.07:8080/", "http://192.0.519:8080/"),
    ],
)
def test_address_that_could_be_read_two_ways_is_refused_as_malformed(url):
    with pytest.raises(AddressError, match=r"Write an address|A port is|its usual form"):
        require_allowed(url, ALLOWED)


@pytest.mark.parametrize("host", ["169.254.1.1", "[::ffff:169.254.1.1]", "[fe80::1]", "0.0.0.0", "[::]", "224.0.0.1"])
def test_not_even_an_admin_may_allow_a_link_local_or_group_address(host):
    with pytest.raises(AddressError, match="no webhook is sent to"):
        as_allowed_host(f"http://{host}")


def test_admin_is_not_left_to_think_that_a_path_narrows_a_host():
    with pytest.raises(AddressError, match=r"every path on it\. Write https://erp\.example$"):
        as_allowed_host("erp.example/hooks")


# The worked example that Standard Webhooks' libraries are tested on.
SECRET, ID, TIME = "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw", "msg_p5jXN8AQM9LWM0D4loKWxJek", 1614265330
BODY, SIGNATURE = b'{"test": 2432232314}', "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE="
HEADERS = {"Webhook-Id": ID, "webhook-timestamp": str(TIME), "webhook-signature": f"v1,other {SIGNATURE}"}


def test_signature_is_that_of_standard_webhooks():
    assert signature(SECRET, ID, TIME, BODY) == SIGNATURE
    assert verify_webhook(SECRET, HEADERS, BODY, tolerance_s=1e10) == {"test": 2432232314}


@pytest.mark.parametrize(
    ("headers", "body", "cause"),
    [
        (HEADERS, BODY, "it is a recording"),
        (HEADERS, BODY + b" ", "does not fit"),
        (HEADERS | {"Webhook-Id": "another"}, BODY, "does not fit"),
        (HEADERS | {"webhook-timestamp": str(TIME + 1)}, BODY, "does not fit"),
        (HEADERS | {"webhook-signature": "é"}, BODY, "does not fit"),
        (HEADERS | {"webhook-timestamp": "now"}, BODY, "lacks a proper"),
        ({}, BODY, "lacks a proper"),
    ],
)
def test_old_or_altered_webhook_is_not_believed(headers, body, cause):
    with pytest.raises(SignatureError, match=cause):
        verify_webhook(SECRET, headers, body)
