"""Signatures on sheets and on entries. Where a time-stamp service is set, each is stamped."""

import asyncio
import io
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import TypeVar

import pikepdf
from aiohttp import ClientSession
from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata
from pyhanko.sign.fields import SigSeedSubFilter
from pyhanko.sign.signers import Signer, async_sign_pdf
from pyhanko.sign.timestamps import HTTPTimeStamper, TimestampRequestError
from pyhanko_certvalidator import ValidationContext
from pyhanko_certvalidator.errors import PathBuildingError, RevokedError
from pyhanko_certvalidator.fetchers.aiohttp_fetchers import AIOHttpFetcherBackend

from preisblatt.archive import time_stamps
from preisblatt.fetching.connections import NetworkFailure, open_session
from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import Message, _

T = TypeVar("T")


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
        if self.timestamp_url:
            time_stamps.require_reachable_revocation(self._chain(), self.roots)

        async def sign(session: ClientSession | None) -> bytes:
            settings = PdfSignatureMetadata(
                field_name="Signatur",
                md_algorithm="sha256",
                subfilter=SigSeedSubFilter.PADES,
                embed_validation_info=bool(session),
                validation_context=self._validation_context(session) if session else None,
                signer_key_usage=set(),
            )
            writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
            signed = await async_sign_pdf(writer, settings, self.signer, self._stamper(session))
            return bytes(signed.getvalue())

        return self._run(sign)

    def sign_record(self, record: bytes) -> bytes:
        """A detached CMS signature."""

        async def sign(session: ClientSession | None) -> bytes:
            signature = await self.signer.async_sign_general_data(
                record, "sha256", use_cades=True, timestamper=self._stamper(session)
            )
            return bytes(signature.dump())

        return self._run(sign)

    def try_out(self) -> None:
        """Raise now what would stop the first sheet: only a PDF needs revocation data."""
        if self.timestamp_url:
            blank, content = pikepdf.new(), io.BytesIO()
            blank.add_blank_page()
            blank.save(content)
            self.sign_pdf(content.getvalue())

    def _chain(self) -> list[Certificate]:
        """The certificate and its issuers. A key file may hold others too."""
        by_subject = {
            certificate.subject.hashable: certificate for certificate in self.signer.cert_registry
        }
        chain = [self.certificate]
        while issuer := by_subject.pop(chain[-1].issuer.hashable, None):
            chain.append(issuer)
        return chain

    def _validation_context(self, session: ClientSession) -> ValidationContext:
        """What gathers the revocation data that a time-stamped PDF embeds."""
        own = [self.certificate] if self.certificate.self_issued else []
        return ValidationContext(
            trust_roots=[*own, *self.roots],
            allow_fetching=True,
            revocation_mode="hard-fail",
            fetcher_backend=AIOHttpFetcherBackend(session, time_stamps.TIMEOUT),
        )

    def _stamper(self, session: ClientSession | None) -> HTTPTimeStamper | None:
        if not self.timestamp_url or not session:
            return None
        return time_stamps.stamper(self.timestamp_url, session)

    def _run(self, sign: Callable[[ClientSession | None], Awaitable[T]]) -> T:
        """Sign, with a session if a service is set, and turn a failure into a finding."""
        failures: list[NetworkFailure] = []

        async def with_session() -> T:
            if not self.timestamp_url:
                return await sign(None)
            async with open_session(failures=failures) as session:
                return await sign(session)

        try:
            return asyncio.run(with_session())
        except PreisblattError:
            raise
        except Exception as problem:  # from pyHanko, a token, or a server
            place = Place(self.certificate.subject.human_friendly)
            if isinstance(problem, TimestampRequestError) and self.timestamp_url:
                place = Place(self.timestamp_url)
                cause = time_stamps.why_stamping_failed(problem, self.timestamp_url)
            else:
                cause = _why_signing_failed(problem, failures)
            raise fault("signing-failed", place, _("no-entry-added", cause=cause)) from None


def _why_signing_failed(problem: Exception, failures: list[NetworkFailure]) -> Message:
    cause = problem.__cause__ or problem
    if isinstance(cause, RevokedError):
        return _("certificate-revoked", day=cause.revocation_dt.date())
    if failures:
        return _("revocation-list-not-fetched", cause=failures[0].cause)
    if isinstance(cause, PathBuildingError):
        return _("certificate-leads-to-no-root", cause=cause)
    return _("signing-has-failed", cause=cause)
