"""Dated figures and amendments that do less than they seem to."""

import re
from collections.abc import Iterator
from datetime import date
from itertools import pairwise
from typing import Any

from preisblatt.findings import Finding, error, warning
from preisblatt.i18n import _
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.reading.dates import DAY
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.amendments import Amendment
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.texts.body import body_of
from preisblatt.tariff.values.dated import Dated


def waiting_bases(calculator: PriceCalculator) -> Iterator[Finding]:
    """Base values dated between two adjustments, which change nothing until the next."""
    for price_id, price in calculator.terms.prices.items():
        if not price.formula or not price.adjusts:
            continue
        adjustments = calculator.schedule.adjustments(price_id)
        bases = [(price_id, price.line(row).base) for row in price.row_indices]
        symbols = calculator.terms.symbols_of(price_id)
        bases += [(name, symbol.base) for name, symbol in symbols.items()]
        for name, base in bases:
            for entry in base.entries[1:]:
                last, following = adjustments.latest(entry.day), adjustments.following(entry.day)
                is_this_edition = calculator.tariff.edition_on(entry.day) is calculator.edition
                if last and last < entry.day and is_this_edition and price.applies(entry.day):
                    message = _(
                        "base-waits-for-adjustment",
                        name=name,
                        day=entry.day,
                        price=price_id,
                        next=following,
                    )
                    yield warning("waiting-base", entry.place, message, subject=name)


def amendments(tariff: LoadedTariff) -> Iterator[Finding]:
    """What each amendment leaves behind that no longer fits, or that it makes void."""
    for before, after in pairwise(tariff.editions):
        assert after.amendment
        yield from _overridden(before, after, after.amendment)
        body, is_named = after.terms.sheet.body, "body" in (after.amendment.sheet or ())
        if body and is_named and body.split() == (before.terms.sheet.body or "").split():
            yield warning("stale-text", body.place, _("new-body-is-the-old"))
        for name, price in after.terms.prices.items():
            if old := before.terms.prices.get(name):
                yield from _unused_base(after, name, price)
                yield from _unit_alone(after.amendment, name, old, price)
                if (text := _text_on(after.terms, name)) and text == _text_on(before.terms, name):
                    yield from _stale_text(before.terms, after.terms, name, text)
        for name, symbol in after.terms.symbols.items():
            if old_symbol := before.terms.symbols.get(name):
                yield from _stale_base_period(name, old_symbol, symbol, after.start)


def _overridden(before: Edition, after: Edition, amendment: Amendment) -> Iterator[Finding]:
    """Next year's figure, added where last year's stands, after an amendment took that key over."""
    for part, name, key, dated in _dated_keys(before.as_written):
        # An index value on the day itself still tells what the old clause would have given.
        first_void = after.start if key in ("base", "stated") else after.start + DAY
        is_replaced = amendment.names(part, name, key) or amendment.names(part, name, "rows")
        for entry in dated:
            if is_replaced and entry.day >= first_void:
                message = _("entry-replaced-by-amendment", day=after.start, key=key, name=name)
                yield warning("overridden-value", entry.place, message, subject=name)


def _dated_keys(terms: TariffTerms) -> Iterator[tuple[str, str, str, Dated[Any]]]:
    for name, price in terms.prices.items():
        for line in [price, *map(price.line, price.row_indices)]:
            yield "prices", name, "base", line.base
            yield "prices", name, "stated", line.stated
    for name, symbol in terms.symbols.items():
        for key in ("base", "values", "means", "series"):
            yield "symbols", name, key, getattr(symbol, key)


def _unused_base(edition: Edition, name: str, price: PriceDefinition) -> Iterator[Finding]:
    """A new base price that a chained formula would pass over."""
    assert edition.amendment
    if not price.formula or not edition.amendment.names("prices", name, "base"):
        return
    names = {used for used, _target in edition.terms.uses(name)}
    starts_from_it = (price.first_adjustment or date.min) >= edition.start
    if Name(name + BASE) not in names and not starts_from_it:
        yield error("bad-value", price.at("base"), _("base-price-has-no-effect", name=name))


def _unit_alone(
    amendment: Amendment, name: str, old: PriceDefinition, new: PriceDefinition
) -> Iterator[Finding]:
    """€/a that becomes €/Monat under the same figures makes the price twelve times as high."""
    figures = ("base", "stated", "rows", "formula")
    has_new_figures = any(amendment.names("prices", name, key) for key in figures)
    if old.unit.euros != new.unit.euros and not has_new_figures:
        message = _("unit-changed-without-figures", name=name, old=old.unit, new=new.unit)
        yield warning("implausible-price", new.at("unit"), message, subject=name)


def _text_on(terms: TariffTerms, price_id: str) -> str:
    """The price's own text, or the body's passage with its formula."""
    if not terms.sheet.body:
        return terms.prices[price_id].text or ""
    body = body_of(terms.sheet.body)
    return (body.passage_of(price_id) or body.root).typed


def _stale_text(
    before: TariffTerms, after: TariffTerms, price_id: str, text: str
) -> Iterator[Finding]:
    place = after.sheet.body.place if after.sheet.body else after.prices[price_id].at("text")
    old = before.symbols_of(price_id)
    kept = " ".join(symbol.name or "" for symbol in after.symbols_of(price_id).values())
    for symbol in old.values():
        word = re.sub(r"(?i)(?:preis|index|-)+$", "", (symbol.name or "").partition(" ")[0])
        is_gone = len(word) > 2 and word.casefold() not in kept.casefold()
        if is_gone and word.casefold() in text.casefold():
            message = _("text-names-old-index", name=price_id, word=word)
            yield warning("stale-text", place, message, subject=price_id)


def _stale_base_period(name: str, old: Symbol, new: Symbol, day: date) -> Iterator[Finding]:
    period = new.base_period.on(day)
    has_new_base = new.base.on(day) not in (None, old.base.on(day))
    if has_new_base and period and period == old.base_period.on(day):
        message = _("base-period-left-behind", name=name, period=period)
        yield warning("stale-text", new.at("base"), message, subject=name)
