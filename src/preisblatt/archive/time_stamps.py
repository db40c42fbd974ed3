"""The time-stamp service and the revocation data that go with a signature, and their failures."""

import os
from base64 import b64encode
from collections.abc import Iterable

import aiohttp
from asn1crypto.x509 import Certificate
from pyhanko.sign.timestamps import HTTPTimeStamper
from yarl import URL

from preisblatt.fetching.connections import failure_of
from preisblatt.findings import Place, fault
from preisblatt.i18n import Message, _

TIMEOUT = 20  # seconds
USER, PASSWORD = "PREISBLATT_TSA_USER", "PREISBLATT_TSA_PASSWORD"


def stamper(url: str, session: aiohttp.ClientSession) -> HTTPTimeStamper:
    """A client of the service. Its login is never stored, since an archive may be handed over."""
    headers = {}
    if user := os.environ.get(USER):
        login = f"{user}:{os.environ.get(PASSWORD, '')}"
        headers["Authorization"] = f"Basic {b64encode(login.encode()).decode()}"
    return HTTPTimeStamper(url, timeout=TIMEOUT, headers=headers, session=session)


def why_stamping_failed(problem: Exception, url: str) -> Message:
    cause = problem.__cause__
    if not cause:  # The service has answered, and said no.
        return _("time-stamp-refused", cause=problem)
    if isinstance(cause, aiohttp.ClientResponseError) and cause.status == 401:
        if os.environ.get(USER):
            return _("time-stamp-login-wrong", user=USER, password=PASSWORD)
        return _("time-stamp-login-needed", user=USER, password=PASSWORD)
    failure = failure_of(cause, URL(url))
    words = _("time-stamp-failed", cause=failure.cause)
    return words + _("try-again-later") if failure.is_temporary else words


def require_reachable_revocation(chain: Iterable[Certificate], roots: list[Certificate]) -> None:
    """Refuse a certificate whose revocation can be looked up, but not by HTTP.

    A Windows certificate authority publishes its list by LDAP alone, unless it is told otherwise.
    """
    trusted = {root.sha256 for root in roots}
    for certificate in chain:
        if certificate.self_issued or certificate.sha256 in trusted:
            continue
        addresses = _revocation_addresses(certificate)
        if addresses and not any(address.lower().startswith("http") for address in addresses):
            message = _("revocation-by-ldap-only")
            raise fault("bad-key", Place(certificate.subject.human_friendly), message)


def _revocation_addresses(certificate: Certificate) -> list[str]:
    addresses: list[str] = list(certificate.ocsp_urls)
    for point in certificate.crl_distribution_points_value or ():
        names = point["distribution_point"].native
        # A name in a directory, which is no URI, is reached by LDAP too.
        for name in names if isinstance(names, list) else [names]:
            addresses.append(name if isinstance(name, str) else "ldap:")
    return addresses
