"""What a sheet's `body` or `omit` leaves out: a price, or something that the law asks for."""

import re
from collections.abc import Iterator
from datetime import date

from preisblatt.findings import Finding, Place, error, warning
from preisblatt.i18n import Message, _
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.history.changes import changes_between
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.reading.dates import find_date
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.model.placeholders import PLACEHOLDER, row_of, split_name
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.texts.body import body_of, shows
from preisblatt.tariff.values.units import CENTS_PER_KWH

_WRITTEN_FOR = re.compile(r"(?i)<!-- *geschrieben für ([\d.-]+)")
_FACTORS = "AVBFernwärmeV § 24 (4) 2"
# Whether an author's own sentences are right, no program can tell. It can tell that there are none.
_SPEAKS_OF_ROUNDING = re.compile("(?i)rundung|gerundet|runden|nachkommastelle|dezimalstelle")
_SPEAKS_OF_MONTHS = re.compile("(?i)mittel|durchschnitt|stichtag|zeitraum")


def check(pricer: Pricer, period: Period) -> Iterator[Finding]:
    terms = period.terms
    if terms.sheet.body or terms.sheet.omit:
        yield from _parts(pricer, period)
    if terms.sheet.body:
        yield from _written_for_an_earlier_day(terms.sheet.body, period.start)
        contents = _BodyContents(terms)
        yield from contents.prices_not_in_force(period)
        for price_id in dict.fromkeys(quote.id for quote in period.quotes):
            yield from contents.figures(price_id, period)
            yield from contents.clause(price_id)


def _written_for_an_earlier_day(body: Text, start: date) -> Iterator[Finding]:
    """Only its source still has its notes."""
    for index, line in enumerate(body.source.split("\n")):
        for typed in _WRITTEN_FOR.findall(line):
            if (day := find_date(typed)) and day < start:
                place = Place(body.place.file, body.place.line and body.place.line + index)
                yield warning("dated-text", place, _("passage-is-dated", day=day), subject=typed)


def _parts(pricer: Pricer, period: Period) -> Iterator[Finding]:
    terms, before = period.terms, pricer.before(period)

    def lacking(part: str, message: Message, rule: str) -> Finding:
        body = terms.sheet.body
        if body and (part != "headline" or part not in terms.sheet.omit):
            return _duty(body.place, message + _("place-block", name=part), rule, part)
        return _duty(terms.sheet.at("omit"), message + _("do-not-omit", name=part), rule, part)

    per_kwh = {quote.id for quote in period.quotes if quote.unit.is_energy}
    is_own_total = len(period.terms.prices) == 1 and terms.sheet.body
    if per_kwh and not is_own_total and not shows(terms, "headline"):
        yield lacking("headline", _("sheet-lacks-total"), "PAngV §§ 3, 14")
    if not before or shows(terms, "changes"):
        return
    if any(change.has_fuel_share for change in changes_between(pricer, before, period)):
        yield lacking("changes", _("sheet-lacks-fuel-share"), "AVBFernwärmeV § 24 (4) 3")


def _duty(place: Place, message: Message, rule: str, subject: str) -> Finding:
    return warning("unplaced-duty", place, message, rule=rule, subject=subject)


class _BodyContents:
    def __init__(self, terms: TariffTerms) -> None:
        assert terms.sheet.body
        self._terms, self._body = terms, body_of(terms.sheet.body)
        self._place = terms.sheet.body.place
        inners = (inner for text in self._body.running_texts for inner in PLACEHOLDER.findall(text))
        rows = grouped((split_name(inner, None)[1:], row_of(inner)) for inner in inners)
        # A price's figure is there only if it is there for each of its rows.
        self._figures = {
            (name, attribute)
            for (name, attribute), own in rows.items()
            if name not in terms.prices or set(terms.prices[name].row_indices) <= set(own)
        }

    def prices_not_in_force(self, period: Period) -> Iterator[Finding]:
        """A block says that its price has ended. A figure within a sentence cannot."""
        for name, attribute in self._figures:
            price = self._terms.prices.get(name)
            if price and attribute != "name" and not price.applies(period.start):
                message = _("text-names-price-not-in-force", name=name, day=period.start)
                place = self._body.text.place_of(f"{name}.{attribute}")
                yield error("unknown-reference", place, message)

    def figures(self, price_id: str, period: Period) -> Iterator[Finding]:
        """A price must be there, gross, and per kWh if it is one for energy."""
        places, quotes = self._body.places, period.of(price_id)
        if places("", "prices") or places(price_id, "table"):
            return
        name, first = quotes[0].price.name, quotes[0]
        in_example = places(price_id, "example") and all(quote.net.working for quote in quotes)
        has_gross = (price_id, "gross") in self._figures or (in_example and first.row is None)
        remedy = _("place-block", name=f"{price_id}.table")
        if not (has_gross or in_example or (price_id, "net") in self._figures):
            message = _("body-lacks-price", name=name, id=price_id)
            yield error("unplaced-price", self._place, message, subject=price_id)
        elif first.net.provisional or (first.net.set_aside is not None and not in_example):
            message = _("body-lacks-price-note", name=name) + remedy
            yield _duty(self._place, message, _FACTORS, price_id)
        elif not has_gross and first.vat:
            message = _("body-lacks-gross", name=name) + remedy
            yield _duty(self._place, message, "PAngV § 3", price_id)
        elif first.unit.is_energy and first.unit != CENTS_PER_KWH and not places("", "headline"):
            message = _("body-lacks-price-per-kwh", name=name) + remedy
            yield _duty(self._place, message, "PAngV § 14", price_id)

    def clause(self, price_id: str) -> Iterator[Finding]:
        """Its formula, each symbol's meaning, base value and source, and the rules."""
        price, places = self._terms.prices[price_id], self._body.places
        if not price.formula:
            return
        symbols = self._terms.symbols_of(price_id)
        lacks = {}
        if not places(price_id, "formula", "example"):
            lacks["formula"] = _("body-lacks-formula", name=price.name)
        unexplained = [name for name, symbol in symbols.items() if not self._explains(name, symbol)]
        if price.base and (price_id, "base") not in self._figures:
            unexplained += [] if places(price_id, "example", "rules") else [f"{price_id}_0"]
        if unexplained and not places(price_id, "symbols") and not places("", "symbols"):
            lacks["symbols"] = _(
                "body-lacks-symbols", name=price.name, symbols=", ".join(unexplained)
            )
        if not places(price_id, "rules") and not places("", "rules") and self._lacks_rules(symbols):
            lacks["rules"] = _("body-lacks-rules", name=price.name)
        for block, message in lacks.items():
            name = f"{price_id}.{block}"
            yield _duty(self._place, message + _("place-block", name=name), _FACTORS, name)

    def _explains(self, name: str, symbol: Symbol) -> bool:
        """Whether the author's own legend has the symbol, with its base value and its source."""
        places = self._body.places
        if places(name, "symbols") or self._is_below_a_table(name):
            return True
        if symbol.formula:
            return places(name, "formula", "example")
        wanted = "base" if symbol.base else "value"
        address = ((symbol.source and symbol.source.url) or "").partition("://")[2]
        return (name, wanted) in self._figures and address in self._body.text

    def _is_below_a_table(self, name: str) -> bool:
        scope = self._terms.scope(None)
        return any(
            name in scope.symbols(symbol.formula)
            for key, symbol in self._terms.symbols.items()
            if self._body.places(key, "symbols")
        )

    def _lacks_rules(self, symbols: dict[str, Symbol]) -> bool:
        text, has_window = self._body.text, any(symbol.window for symbol in symbols.values())
        return not _SPEAKS_OF_ROUNDING.search(text) or (
            has_window and not _SPEAKS_OF_MONTHS.search(text)
        )
