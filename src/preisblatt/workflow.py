"""The steps that the command line and the Python API have in common."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cache
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING

from preisblatt.checks import all_checks
from preisblatt.checks.missing_values import expiry, gaps
from preisblatt.findings import Finding, Findings, PreisblattError, error, fault, suggestion
from preisblatt.i18n import _
from preisblatt.pricing.costs.yearly_cost import Usage, YearCost, year_cost
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.tariff.loading.loader import Tariff, read_tariff

if TYPE_CHECKING:
    from preisblatt.documents.sheet.document import SheetDocument


@dataclass(frozen=True)
class Selection:
    """A tariff's period, asked for by a day or else the newest that is complete."""

    pricer: Pricer
    period: Period
    on: date
    warnings: tuple[Finding, ...]

    def checked(self) -> "Selection":
        """Raises unless every figure of the period is known and right."""
        Findings([*self.pricer.tariff.findings, *self.period.findings]).raise_errors()
        return self


@dataclass(frozen=True)
class Report:
    findings: list[Finding]
    accepted: list[tuple[Finding, str]]
    periods: list[Period]


def today() -> date:
    return date.today()


@cache
def program_digest() -> str:
    """Tells whether files were made by this very program, also between releases."""
    from preisblatt.documents.rendering import templates

    digest = sha256(version("weasyprint").encode())
    for folder in (Path(__file__).parent, templates.FOLDER):
        for path in sorted(folder.rglob("*.*")):
            if path.is_file() and path.suffix != ".pyc":
                digest.update(path.read_bytes())
    return digest.hexdigest()


def pricer_for(tariff: Tariff, network: str | None = None, price_ids: Iterable[str] = ()) -> Pricer:
    prices = tariff.as_written.prices
    for name in price_ids:
        if name not in prices:
            message = _(
                "The tariff has no price '{id}'. {hint}", id=name, hint=suggestion(name, prices)
            )
            raise fault("unknown-reference", tariff.terms.at("prices"), message)
    return Pricer(tariff.only(network), tuple(price_ids))


def select(pricer: Pricer, on: date | None) -> Selection:
    try:
        period = pricer.on(on) if on else pricer.newest(today())
    except PreisblattError as problem:
        raise PreisblattError(*Findings([*pricer.tariff.findings, *problem.findings])) from None
    ended = expiry(pricer, period, today()) if not on and period.complete else ()
    warnings = all_checks.split_accepted(pricer.terms, ended)[0]
    return Selection(pricer, period, on or period.start, tuple(warnings))


def history(pricer: Pricer, until: date | None) -> list[Period]:
    """Every period that can be priced; a hole or a wrong figure among them is an error."""
    last = select(pricer, until).checked().period.start
    starts = [pricer.terms.valid_from, *pricer.calendar.between(pricer.terms.valid_from, last)]
    periods = [pricer.on(start) for start in starts]
    Findings(gaps(pricer, periods)).raise_errors()
    return [period for period in periods if period.complete]


def cost(selection: Selection, usage: Usage) -> YearCost:
    networks = [key for key in selection.pricer.calculators if key]
    if len(networks) > 1:
        message = _("The cost depends on the network. Name one of: {ids}.", ids=", ".join(networks))
        raise fault("missing-value", selection.pricer.terms.at("networks"), message)
    return year_cost(selection.checked().period.quotes, usage)


def check(path: Path, on: date | None, allowed: Iterable[Path]) -> Report:
    try:
        pricer = Pricer(read_tariff(path, allowed))
        if on:
            periods = [select(pricer, on).period]
            findings = all_checks.check_periods(pricer, periods)
        else:
            findings, periods = all_checks.check_history(pricer, today())
    except PreisblattError as problem:
        return Report(list(problem.findings), [], [])
    return Report(*all_checks.split_accepted(pricer.terms, findings), periods)


def sheet(selection: Selection) -> tuple["SheetDocument", list[Finding]]:
    """The checked sheet, and the warnings about it."""
    from preisblatt.documents.sheet.document import compose

    pricer, period = selection.pricer, selection.period
    found = [*all_checks.check_periods(pricer, [period]), *selection.warnings]
    findings = Findings(all_checks.split_accepted(pricer.terms, found)[0])
    return compose(pricer, period, findings), list(findings)


def sheet_files(
    documents: Iterable["SheetDocument"],
    out: Path,
    preprinted: bool = False,
    html_alone: bool = False,
) -> dict[Path, bytes]:
    files: dict[Path, bytes] = {}
    taken: set[str] = set()
    findings = Findings()
    for document in documents:
        tariff, stem = document.tariff, document.file_stem
        if stem.casefold() in taken:
            message = _(
                "Another tariff has the id '{id}' too. Give this one its own 'id'.", id=tariff.id
            )
            findings.add(error("duplicate-key", tariff.terms.at("id"), message))
        taken.add(stem.casefold())
        with findings.collect():
            pdf = out / tariff.id / f"{stem}.pdf"
            if not html_alone or pdf.exists():  # An old PDF must not stay beside a new HTML file.
                files[pdf] = document.pdf(preprinted)
            files[out / tariff.id / f"{stem}.html"] = document.html().encode()
    findings.raise_errors()
    return files
