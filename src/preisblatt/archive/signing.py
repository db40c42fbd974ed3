"""Signatures on sheets and on entries. Where a time-stamp service is set, each is stamped."""

import asyncio
import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime

from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, sign_pdf
from pyhanko.sign.fields import SigSeedSubFilter
from pyhanko.sign.signers import Signer
from pyhanko.sign.timestamps import HTTPTimeStamper, TimestampRequestError
from pyhanko_certvalidator import ValidationContext

from preisblatt.findings import Place, fault
from preisblatt.i18n import _

_TIMEOUT = 20  # seconds


def now() -> datetime:
    """The present moment in UTC, to the second."""
    return datetime.now(UTC).replace(microsecond=0)


@dataclass(frozen=True)
class Seal:
    """An opened key, with the time-stamp service and root certificates that go with it."""

    signer: Signer
    timestamp_url: str | None
    roots: list[Certificate]

    @property
    def certificate(self) -> Certificate:
        return self.signer.signing_cert

    def sign_pdf(self, pdf: bytes) -> bytes:
        """The PDF with a PAdES signature. It is invisible: a stamp would break PDF/A and PDF/UA."""
        settings = PdfSignatureMetadata(
            field_name="Signatur",
            md_algorithm="sha256",
            subfilter=SigSeedSubFilter.PADES,
            embed_validation_info=bool(self.timestamp_url),
            validation_context=self._validation_context(),
            signer_key_usage=set(),
        )
        with self._failures():
            writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
            signed = sign_pdf(writer, settings, self.signer, timestamper=self._stamper())
            return bytes(signed.getvalue())

    def sign_record(self, record: bytes) -> bytes:
        """A detached CMS signature."""
        with self._failures():
            signing = self.signer.async_sign_general_data(
                record, "sha256", use_cades=True, timestamper=self._stamper()
            )
            return bytes(asyncio.run(signing).dump())

    def _validation_context(self) -> ValidationContext | None:
        """What gathers the revocation data that a time-stamped PDF embeds."""
        if not self.timestamp_url:
            return None
        own = [self.certificate] if self.certificate.self_issued else []
        return ValidationContext(
            trust_roots=[*own, *self.roots], allow_fetching=True, revocation_mode="hard-fail"
        )

    def _stamper(self) -> HTTPTimeStamper | None:
        if not self.timestamp_url:
            return None
        return HTTPTimeStamper(self.timestamp_url, timeout=_TIMEOUT)

    @contextmanager
    def _failures(self) -> Iterator[None]:
        """Refuse a certificate that is not valid now, and turn failures into findings."""
        certificate = self.certificate
        place = Place(self.timestamp_url or certificate.subject.human_friendly)
        if not certificate.not_valid_before <= now() <= certificate.not_valid_after:
            message = _(
                "The certificate is valid from {first} to {last} only. Replace it with 'archive "
                "key'.",
                first=certificate.not_valid_before.date(),
                last=certificate.not_valid_after.date(),
            )
            raise fault("bad-key", Place(certificate.subject.human_friendly), message)
        try:
            yield
        except (TimestampRequestError, TimeoutError) as problem:
            message = _(
                "The time-stamp service failed ({cause}). No entry was added; try again later.",
                cause=str(problem) or type(problem).__name__,
            )
            raise fault("signing-failed", place, message) from None
        except Exception as problem:  # from pyHanko, a token, or a server with revocation data
            message = _(
                "Signing failed ({cause}). No entry was added.", cause=problem.__cause__ or problem
            )
            raise fault("signing-failed", place, message) from None
