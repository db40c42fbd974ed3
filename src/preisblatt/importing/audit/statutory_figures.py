"""Levies, the CO₂ price and the VAT rate against the statutory tables."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal

from preisblatt.i18n import _
from preisblatt.importing.audit.clause_figures import against_formula
from preisblatt.importing.audit.differences import AuditResult
from preisblatt.importing.entries.price_vat import vat_rate
from preisblatt.importing.entries.symbols import SymbolEntry
from preisblatt.importing.entries.tariff import TariffEntry
from preisblatt.importing.rules.prices.net_or_gross import VAT
from preisblatt.importing.text.amounts import Amount, amounts_in
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.reading.numbers import written

_BEFORE_A_RATE = re.compile(rf"(?:{VAT})[^%\d]{{0,70}}$")
_AFTER_A_RATE = re.compile(rf"^ (?:\w+\.? )?(?:{VAT})")


def symbols(tariff: TariffEntry) -> Iterator[AuditResult]:
    for use, symbol in tariff.symbols.items():
        legal, at = symbol.legal_value, symbol.sources.get(("values",))
        if legal is not None and at and symbol.figure not in (None, legal):
            assert symbol.figure is not None
            yield _difference(symbol, at, symbol.figure, legal, symbol.day)
            price = tariff.prices[use.price]
            for line in price.lines:
                if (exact := tariff.computed(price, line, {use.symbol: legal})) is not None:
                    found = against_formula(price, line, exact, _("with-statutory-value"))
                    yield from (replace(own, severity="warning") for own in found)
        yield from _of_other_years(symbol)


def _of_other_years(symbol: SymbolEntry) -> Iterator[AuditResult]:
    """The CO₂ price holds for a calendar year, so a year beside a figure says which it must be."""
    if not symbol.law or symbol.law.name != "co2_price":
        return
    for own in symbol.printed:
        legal = symbol.law.table.values.on(own.since) if own.since and own.unit.per == "t" else None
        if own.since and legal is not None and legal != own.value and own.tense == "present":
            yield _difference(symbol, own.amount.number, own.value, legal, str(own.since.year))


def _difference(
    symbol: SymbolEntry, at: Excerpt, printed: Decimal, legal: Decimal, when: date | str | None
) -> AuditResult:
    name = str(symbol.known("name") or symbol.use.symbol)
    message = _(
        "value-is-not-the-statutory",
        name=name,
        printed=written(printed),
        expected=written(legal),
        when=when,
    )
    return AuditResult("statutory-mismatch", message, at, printed, legal, "warning")


def printed_vat_rates(tariff: TariffEntry) -> Iterator[Amount]:
    for statement in tariff.readings.survey.statements:
        sentence = statement.excerpt
        for own in amounts_in(sentence):
            is_near = sentence.before(own.excerpt).has(_BEFORE_A_RATE) or sentence.after(
                own.excerpt
            ).has(_AFTER_A_RATE)
            if own.is_percent and own.value and is_near:
                yield own


def vat_rates(tariff: TariffEntry) -> Iterator[AuditResult]:
    """A sheet may name the rate on heat and that on services, and an earlier one beside them."""
    day, printed = tariff.readings.first_day, list(printed_vat_rates(tariff))
    legal = vat_rate("heat", day)
    if printed and legal is not None and all(own.value != legal for own in printed):
        message = _(
            "vat-rate-differs", printed=written(printed[0].value), expected=written(legal), day=day
        )
        yield AuditResult(
            "statutory-mismatch", message, printed[0].excerpt, printed[0].value, legal
        )
