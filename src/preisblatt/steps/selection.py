"""The period that a command is about, and the periods before it."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from preisblatt.checks import surprising_prices
from preisblatt.checks.acceptance import split_accepted
from preisblatt.checks.missing_values import expiry, gaps
from preisblatt.findings import Finding, Findings, PreisblattError, fault, suggestion
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.steps import clock
from preisblatt.tariff.loading.loader import LoadedTariff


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


def pricer_for(
    tariff: LoadedTariff, network: str | None = None, price_ids: Iterable[str] = ()
) -> Pricer:
    """The pricer of a tariff, or of one of its networks or some of its prices."""
    prices = tariff.price_ids
    for name in price_ids:
        if name not in prices:
            message = _("no-such-price", id=name, hint=suggestion(name, prices))
            raise fault("unknown-reference", tariff.terms.at("prices"), message)
    return Pricer(tariff.only(network), tuple(price_ids))


def select_period(pricer: Pricer, on: date | None) -> Selection:
    """The period that holds `on`; without it, the newest whose inputs are complete."""
    try:
        period = pricer.on(on) if on else pricer.newest(clock.today())
    except PreisblattError as problem:
        raise PreisblattError(*Findings([*pricer.tariff.findings, *problem.findings])) from None
    ended = expiry(pricer, period, clock.today()) if not on and period.complete else ()
    doubts = [finding for finding in pricer.tariff.findings if finding.code == "ambiguous-number"]
    warnings = split_accepted(pricer.terms, [*doubts, *surprising_prices.check(period), *ended])[0]
    return Selection(pricer, period, on or period.start, tuple(dict.fromkeys(warnings)))


def priced_periods(pricer: Pricer, until: date | None) -> list[Period]:
    """Every period that can be priced; a hole or a wrong figure among them is an error."""
    last = select_period(pricer, until).checked().period.start
    periods = pricer.periods_until(last)
    Findings(gaps(pricer, periods)).raise_errors()
    return [period for period in periods if period.complete]
