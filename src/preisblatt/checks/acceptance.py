"""Warnings that a tariff accepts, under its key `accept`."""

from collections.abc import Iterable, Iterator

from preisblatt.findings import Finding, error, suggestion
from preisblatt.i18n import _
from preisblatt.tariff.model.tariff_terms import Acceptance, TariffTerms

WARNINGS = (
    "above-clause",
    "ambiguous-number",
    "bad-logo",
    "base-mismatch",
    "charged-twice",
    "constant-ratio",
    "cut-text",
    "dangling-reference",
    "dated-text",
    "duplicate-number",
    "empty-key",
    "expired",
    "foreign-supplier",
    "hidden-rows",
    "implausible-price",
    "large-change",
    "left-out",
    "likely-credit",
    "likely-fuel",
    "likely-once",
    "limited-value",
    "long-opening",
    "mean-mismatch",
    "missing-cases",
    "missing-publication",
    "no-cost-element",
    "no-legal-footer",
    "not-fetched",
    "notice-period",
    "negative-price",
    "old-attachments",
    "original-published",
    "pale-color",
    "no-market-element",
    "no-source-link",
    "overridden-value",
    "pdf-differs",
    "printed-note",
    "provisional",
    "same-name",
    "special-contract",
    "stale-text",
    "stale-value",
    "statutory-mismatch",
    "swapped-series",
    "typed-figure",
    "typed-reference",
    "unapproved-period",
    "unplaced-duty",
    "unread-row",
    "unshown-values",
    "unused-contract",
    "unused-mailing",
    "unused-symbol",
    "unusual-consumption",
    "unusual-instalment",
    "waiting-base",
    "waiver-in-chain",
    "weights-sum",
)


def split_accepted(
    terms: TariffTerms, findings: Iterable[Finding]
) -> tuple[list[Finding], list[tuple[Finding, str]]]:
    """The findings that stand, and the warnings that the tariff accepts, with its reasons."""
    standing, accepted = [], []
    for finding in findings:
        acceptance = acceptance_of(terms, finding.code, finding.subject)
        if acceptance and finding.severity == "warning":
            accepted.append((finding, str(acceptance.reason)))
        else:
            standing.append(finding)
    return standing, accepted


def acceptance_of(terms: TariffTerms, code: str, subject: str | None) -> Acceptance | None:
    for acceptance in terms.accept:
        if acceptance.faulty:
            continue
        if acceptance.code == code and acceptance.subject in (None, subject):
            return acceptance
    return None


def bad_acceptances(terms: TariffTerms) -> Iterator[Finding]:
    """Entries of `accept` whose code is no warning."""
    for acceptance in terms.accept:
        if not acceptance.faulty and acceptance.code not in WARNINGS:
            message = _(
                "only-warnings-accepted",
                code=acceptance.code,
                hint=suggestion(acceptance.code, WARNINGS),
            )
            yield error("bad-value", acceptance.at("code"), message)
