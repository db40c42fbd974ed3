"""What a draft would do to each tariff that uses its files, for the user to see first."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from preisblatt.checks.acceptance import split_accepted
from preisblatt.checks.all_checks import check_history
from preisblatt.checks.zero_bases import zero_bases
from preisblatt.documents.sheet.prices.price_names import quote_name
from preisblatt.findings import Finding, Findings, PreisblattError
from preisblatt.pricing.history.periods import Pricer
from preisblatt.pricing.prices.trace import Quote
from preisblatt.steps import clock
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.workflow.archived_past import ArchivedPast
from preisblatt.workflow.change_progress import change_days
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.values.value_review import new_findings, tariffs_concerned


class MovedPrice(NamedTuple):
    """A price before and after, net and gross; None where there is none."""

    tariff: str
    day: date
    name: str
    old: tuple[Decimal, Decimal] | None
    new: tuple[Decimal, Decimal] | None
    unit: str
    is_signed: bool


@dataclass
class Consequences:
    errors: list[Finding] = field(default_factory=list)  # those that the draft would bring
    findings: list[Finding] = field(default_factory=list)  # what else `check` would then find
    moved: list[MovedPrice] = field(default_factory=list)
    other_tariffs: list[str] = field(default_factory=list)  # the titles of those that share a file

    @property
    def are_notable(self) -> bool:
        """Whether the user should see them first. A price that was not known before is no news."""
        is_moving = any(move.old is not None for move in self.moved)
        return bool(
            self.errors or self.other_tariffs or is_moving or Findings(self.findings).errors
        )


def consequences_of(draft: Draft, tariff: Path) -> Consequences:
    found = Consequences(new_errors(draft, tariff))
    for old in tariffs_concerned(draft, tariff):
        path = old.inputs.tariff
        if path != tariff:
            found.other_tariffs.append(old.terms.title)
            found.errors += new_errors(draft, path)
        if not found.errors:
            new = draft.tariff(path)
            found.moved += _moved_prices(ArchivedPast(draft.project, old), new)
            found.findings += new_findings(_checked(old), _checked(new))
    return found


def new_errors(draft: Draft, tariff: Path) -> list[Finding]:
    """Those that were there before do not count, so that they can be mended one by one."""
    before = _errors(Draft(draft.project), tariff) if tariff.exists() else []
    return new_findings(before, _errors(draft, tariff))


def _errors(draft: Draft, path: Path) -> list[Finding]:
    try:
        tariff = draft.tariff(path)
    except PreisblattError as problem:
        return Findings(problem.findings).errors
    return Findings([*tariff.findings, *zero_bases(tariff)]).errors


def _checked(tariff: LoadedTariff) -> list[Finding]:
    """Values that are lacking are asked for in their own step."""
    findings = Findings()
    with findings.collect():
        findings.add(*check_history(Pricer(tariff), clock.today())[0])
    standing, _accepted = split_accepted(tariff.terms, findings)
    return [finding for finding in standing if finding.code not in ("missing-value", "expired")]


def last_day_applied(past: ArchivedPast) -> date:
    """A signed sheet counts as applied, even if its day is still to come."""
    return max([clock.today(), *(sheet.start for sheet in past.sheets)])


def _moved_prices(past: ArchivedPast, new: LoadedTariff) -> Iterator[MovedPrice]:
    """A difference is told on its first day, and again only where a figure changes."""
    old = past.tariff
    before, after = Pricer(old), Pricer(new)
    told: dict[object, object] = {}
    for day in sorted({*change_days(before), *change_days(after)}):
        was, now = _quotes(before, day, new.networks), _quotes(after, day, old.networks)
        for key, quote in {**was, **now}.items():
            one, other = (
                (own[key].net.figure, own[key].gross) if key in own else None for own in (was, now)
            )
            is_signed = past.sheet_from(day) is not None
            if one != other and (is_signed or told.get(key) != (one, other)):
                name = quote_name(new if key in now else old, quote)
                yield MovedPrice(
                    new.terms.title,
                    day,
                    name,
                    one,
                    other,
                    quote.unit.text,
                    is_signed,
                )
            told[key] = one, other


def _quotes(pricer: Pricer, day: date, others: list[str | None]) -> dict[object, Quote]:
    """Where a tariff gets its first networks, or loses them, each is compared with the whole."""
    quotes = pricer.on(day).quotes if pricer.tariff.covers(day) else ()
    return {
        (quote.id, _row_of(quote), quote.unit.text, network): quote
        for quote in quotes
        for network in ([quote.network] if quote.network else others)
    }


def _row_of(quote: Quote) -> object:
    """A fee is known by its label wherever it stands, and a tier by its position."""
    rows = quote.price.rows
    return quote.row if quote.row is None or quote.price.tiered_by else rows[quote.row].label
