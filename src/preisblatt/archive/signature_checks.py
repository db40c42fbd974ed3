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
from preisblatt.i18n import Message, _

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
    """What is wrong with the detached signature of an entry's record, as of `moment`."""
    try:
        signed = cms.ContentInfo.load(signature)["content"]
        signer_context, stamp_context = _contexts(trust, moment)
        checking = async_validate_detached_cms(
            record, signed, signer_context, stamp_context, key_usage_settings=_ANY_USE
        )
        return list(_judge(asyncio.run(checking), trust, place))
    except Exception:  # What is damaged can fail anywhere in the parsers.
        return [_broken(place)]


def check_pdf(content: bytes, trust: Trust, place: Place) -> list[Finding]:
    """What is wrong with a PDF's signatures, including changes made after signing."""
    try:
        reader = PdfFileReader(io.BytesIO(content), strict=False)
        found = list(_pdf_findings(reader, trust, place))
        if not content.rstrip(b"\r\n").endswith(b"%%EOF"):
            found.append(error("changed-after-signing", place, _("pdf-changed-after-signing")))
        return found
    except Exception:  # What is damaged can fail anywhere in the parsers.
        return [_broken(place)]


def _pdf_findings(reader: PdfFileReader, trust: Trust, place: Place) -> Iterator[Finding]:
    if not reader.embedded_regular_signatures:
        yield error("unsigned", place, _("pdf-not-signed"))
    for signature in reader.embedded_regular_signatures:
        # A certificate is judged as of the day of signing, not as of today.
        moment = signature.self_reported_timestamp or signing.now()
        signer_context, stamp_context = _contexts(trust, moment)
        status = validate_pdf_signature(
            signature, signer_context, stamp_context, key_usage_settings=_ANY_USE
        )
        yield from _judge(status, trust, place)
        if status.intact and not _is_unchanged(status):
            message = _what_changed(reader, signature.signed_revision)
            yield error("changed-after-signing", place, message)


def _is_unchanged(status: Any) -> bool:
    """Whether the signature covers its whole revision, and only validation data came after."""
    coverage = status.coverage or SignatureCoverageLevel.UNCLEAR
    if coverage < SignatureCoverageLevel.ENTIRE_REVISION:
        return False
    return status.modification_level in (ModificationLevel.NONE, ModificationLevel.LTA_UPDATES)


def _page_count(revision: Any) -> int:
    return int(revision.root["/Pages"]["/Count"])


def _what_changed(reader: PdfFileReader, revision: int) -> Message:
    before = _page_count(reader.get_historical_resolver(revision))
    after = _page_count(reader)
    if after > before:
        return _("pages-added-after-signing", before=before, after=after)
    return _("pdf-changed-after-signing")


def _contexts(trust: Trust, moment: datetime) -> tuple[ValidationContext, ValidationContext]:
    """What the signer's certificate is checked against, and what the time-stamp's is."""
    stamp_roots = [*trust.roots, *trust.signers]
    signer = ValidationContext(trust_roots=trust.signers, moment=moment, allow_fetching=False)
    stamp = ValidationContext(trust_roots=stamp_roots, moment=moment, allow_fetching=False)
    return signer, stamp


def _judge(status: Any, trust: Trust, place: Place) -> Iterator[Finding]:
    """The gravest fault that pyHanko's status of a signature shows, if any."""
    certificate, stamp = status.signing_cert, status.timestamp_validity
    name = certificate.subject.human_friendly
    if not _is_valid(status) or (stamp and not _is_valid(stamp)):
        yield _broken(place)
    elif not _has_trusted_signer(status, trust):
        message = _("signed-by-other-key", name=name, hash=fingerprint(certificate))
        yield error("untrusted-signer", place, message, subject=name)
    elif trust.stamped and not (stamp and stamp.trusted):
        yield error("bad-timestamp", place, _("time-stamp-missing"))
    elif certificate.not_valid_after < signing.now():
        message = _("certificate-has-expired", name=name, day=certificate.not_valid_after.date())
        yield warning("certificate-expired", place, message)


def _is_valid(status: Any) -> bool:
    return bool(status.intact and status.valid)


def _has_trusted_signer(status: Any, trust: Trust) -> bool:
    if is_among(status.signing_cert, trust.signers):
        return True
    return bool(trust.issuers_too and status.trusted)


def _broken(place: Place) -> Finding:
    return error("bad-signature", place, _("signature-does-not-match"))
