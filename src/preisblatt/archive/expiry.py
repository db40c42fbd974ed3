"""The days on which a signing certificate is valid."""

from collections.abc import Iterator
from datetime import timedelta

from asn1crypto.x509 import Certificate

from preisblatt.archive import signing
from preisblatt.findings import Finding, Place, fault, warning
from preisblatt.i18n import Message, _

_NOTICE = timedelta(days=90)


def require_valid(certificate: Certificate, is_new: bool = False) -> None:
    """Refuse to sign with a certificate that is not valid now."""
    if certificate.not_valid_before <= signing.now() <= certificate.not_valid_after:
        return
    message = _(
        "certificate-not-valid-now",
        first=certificate.not_valid_before.date(),
        last=certificate.not_valid_after.date(),
    )
    advice = _("name-a-valid-certificate") if is_new else _way_on()
    raise fault("bad-key", _place(certificate), message + advice)


def expiry_warnings(certificate: Certificate) -> Iterator[Finding]:
    """A warning in the last months of the certificate that signs new entries."""
    if timedelta() <= certificate.not_valid_after - signing.now() <= _NOTICE:
        message = _("certificate-expires-soon", day=certificate.not_valid_after.date())
        yield warning("certificate-expiring", _place(certificate), message + _way_on())


def _way_on() -> Message:
    return _("how-to-change-key")


def _place(certificate: Certificate) -> Place:
    return Place(certificate.subject.human_friendly)
