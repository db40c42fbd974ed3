"""Checking signatures. Nothing is fetched, so the result is the same in ten years."""

import asyncio
import io
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from asn1crypto import cms
from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import (
    SignatureCoverageLevel,
    async_validate_detached_cms,
    validate_pdf_signature,
)
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from preisblatt.archive import signing
from preisblatt.archive.keys import fingerprint, is_among
from preisblatt.findings import Finding, Place, error, warning
from preisblatt.i18n import _

_ANY_USE = KeyUsageConstraints(key_usage=set())


@dataclass(frozen=True)
class Trust:
    """Who may have signed, and which roots a time-stamp may lead to."""

    signers: list[Certificate]
    roots: list[Certificate]
    stamped: bool = False  # whether a time-stamp is required
    issuers_too: bool = False  # whether a certificate issued by one of `signers` will do


def check_record(
    record: bytes, signature: bytes, trust: Trust, moment: datetime, place: Place
) -> list[Finding]:
    try:
        signed = cms.ContentInfo.load(signature)["content"]
        checking = async_validate_detached_cms(
            record, signed, *_contexts(trust, moment), key_usage_settings=_ANY_USE
        )
        return list(_judge(asyncio.run(checking), trust, place))
    except Exception:  # What is damaged can fail anywhere in the parsers.
        return [_broken(place)]


def check_pdf(content: bytes, trust: Trust, place: Place) -> list[Finding]:
    try:
        found = list(_pdf_findings(PdfFileReader(io.BytesIO(content), strict=False), trust, place))
        if not content.rstrip(b"\r\n").endswith(b"%%EOF"):
            found.append(
                error("changed-after-signing", place, _("The PDF was changed after signing."))
            )
        return found
    except Exception:  # What is damaged can fail anywhere in the parsers.
        return [_broken(place)]


def _pdf_findings(reader: PdfFileReader, trust: Trust, place: Place) -> Iterator[Finding]:
    if not reader.embedded_regular_signatures:
        yield error("unsigned", place, _("The PDF is not signed."))
    for signature in reader.embedded_regular_signatures:
        # A certificate is judged as of the day of signing, not as of today.
        moment = signature.self_reported_timestamp or signing.now()
        status = validate_pdf_signature(
            signature, *_contexts(trust, moment), key_usage_settings=_ANY_USE
        )
        yield from _judge(status, trust, place)
        whole = (
            status.coverage or SignatureCoverageLevel.UNCLEAR
        ) >= SignatureCoverageLevel.ENTIRE_REVISION
        harmless = status.modification_level in (
            ModificationLevel.NONE,
            ModificationLevel.LTA_UPDATES,
        )
        if status.intact and not (whole and harmless):
            yield error(
                "changed-after-signing", place, _what_changed(reader, signature.signed_revision)
            )


def _what_changed(reader: PdfFileReader, revision: int) -> str:
    before, after = (
        int(r.root["/Pages"]["/Count"]) for r in (reader.get_historical_resolver(revision), reader)
    )
    if after > before:
        return _(
            "Pages were added after signing: it had {before}, and now has {after}.",
            before=before,
            after=after,
        )
    return _("The PDF was changed after signing.")


def _contexts(trust: Trust, moment: datetime) -> tuple[ValidationContext, ValidationContext]:
    signer, stamp = (
        ValidationContext(trust_roots=roots, moment=moment, allow_fetching=False)
        for roots in (trust.signers, [*trust.roots, *trust.signers])
    )
    return signer, stamp


def _judge(status: Any, trust: Trust, place: Place) -> Iterator[Finding]:
    certificate, stamp = status.signing_cert, status.timestamp_validity
    name = certificate.subject.human_friendly
    if not status.intact or not status.valid or (stamp and not (stamp.intact and stamp.valid)):
        yield _broken(place)
    elif not is_among(certificate, trust.signers) and not (trust.issuers_too and status.trusted):
        message = _(
            "This is signed by another key than the trusted ones: {name}, SHA-256 {hash}.",
            name=name,
            hash=fingerprint(certificate),
        )
        yield error("untrusted-signer", place, message, subject=name)
    elif trust.stamped and not (stamp and stamp.trusted):
        yield error(
            "bad-timestamp", place, _("The time-stamp is missing, or not from a trusted service.")
        )
    elif certificate.not_valid_after < signing.now():
        message = _(
            "The certificate {name} has expired since, on {day}. The signature is intact.",
            name=name,
            day=certificate.not_valid_after.date(),
        )
        yield warning("certificate-expired", place, message)


def _broken(place: Place) -> Finding:
    return error(
        "bad-signature", place, _("The signature does not match what it signs, or is damaged.")
    )
