"""The extract: the terms and values that a period's documents rest on, as one small tariff file.

It has no comments, no private keys, no other networks, and nothing that begins later. So it stays
the same, to the byte, while the tariff is carried on into the next year.
"""

import re
from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any

from preisblatt.extract.selected_keys import with_effects
from preisblatt.extract.used_values import UsedValues
from preisblatt.findings import Place
from preisblatt.pricing.grouping import reachable
from preisblatt.pricing.history.amended_networks import amendment_for
from preisblatt.pricing.history.periods import quote_or_none
from preisblatt.pricing.prices.stated_prices import with_its_zeros
from preisblatt.reading.dates import DAY
from preisblatt.reading.yaml_tree import Map
from preisblatt.tariff.changes.amending import as_amendment
from preisblatt.tariff.changes.edits import Edit, Value, as_node, compare, lay_over, value_at
from preisblatt.tariff.changes.yaml_text import as_written, block_lines
from preisblatt.tariff.formula.names import BASE, plain_name
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.loading.input_files import InputSnapshot, StoredInputFiles
from preisblatt.tariff.loading.loader import LoadedTariff, read_from
from preisblatt.tariff.model.amendments import AMENDED
from preisblatt.tariff.model.effects import OF_FIGURES, Effect
from preisblatt.tariff.model.placeholders import names_in_texts
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import NEEDED_BESIDE, Symbol
from preisblatt.tariff.model.tariff_terms import FORMAT, TariffTerms
from preisblatt.tariff.values.quantities import plain_id

EXTRACT_FILE = "tarif.yaml"
_NOT_FOR_THIS_NETWORK = "Für dieses Netz ändert sich nichts."

_Data = dict[str, Any]


def extract_of(tariff: LoadedTariff, start: date, since: date | None = None) -> str:
    """The extract of the period that begins on `start`; with `since`, of all from that day on."""
    used = UsedValues(tariff, since or start, start)
    writer = _ExtractWriter(tariff, used, start)
    first, *amended = [edition for edition in tariff.editions if edition.start <= start]
    terms = before = writer.terms_of(first)
    amendments = {}
    for edition in amended:
        after = writer.terms_of(edition)
        amendment = amendment_for(used.pricer, edition, tariff.networks)
        reason = amendment.reason if amendment else _NOT_FOR_THIS_NETWORK
        amendments[str(edition.start)] = _amendment(reason, before, after, tariff.place)
        before = after
    data = {"format": str(FORMAT), "id": tariff.id, **terms, "amendments": amendments}
    return "".join(f"{line}\n" for line in block_lines(_without_empty(data)))


def read_extract(text: str) -> LoadedTariff:
    return read_from(StoredInputFiles(InputSnapshot(EXTRACT_FILE, {EXTRACT_FILE: text.encode()})))


def _amendment(reason: str, before: _Data, after: _Data, place: Place) -> Value:
    """What is left of an amendment: it may have brought later values, or other networks'."""
    old, new = as_node(before, place), as_node(after, place)
    assert isinstance(old, Map)
    assert isinstance(new, Map)
    # It replaces an entry's keys whole, and is no amendment unless it names one.
    ways = [edit.keys for edit in compare(old, new)] or [
        ("prices", next(iter(after["prices"])), "name")
    ]
    change = [Edit(way[:3], value_at(new, way[:3]), place) for way in ways]
    edits = [Edit(("amendments", "", "reason"), reason, place), *as_amendment(change, "")]
    written = value_at(lay_over(Map(place), edits), ("amendments", ""))
    assert written
    return written


class _ExtractWriter:
    def __init__(self, tariff: LoadedTariff, used: UsedValues, last: date) -> None:
        self._tariff, self._used, self._last = tariff, used, last

    def terms_of(self, edition: Edition) -> _Data:
        """An edition's YAML, with the figures that the model has read in place of their files."""
        data = with_effects(edition.as_written.node, (*OF_FIGURES, Effect.WORDING), self._tariff)
        for key in ("format", "id", "amendments", "stated"):
            data.pop(key, None)
        needed, networks = _needed_names(edition.terms, self._last), edition.networks
        prices, symbols = _by_plain_name(data["prices"]), _by_plain_name(data.get("symbols", {}))
        data["prices"] = {
            name: self._price(prices[name], name, edition) for name in prices if name in needed
        }
        data["symbols"] = {
            name: self._symbol(
                symbols[name], name, {key: networks[key].symbols[name] for key in networks}
            )
            for name in sorted(symbols)
            if name in needed
        }
        for key in ("quantities", "choices"):
            data[key] = _needed_criteria(data.get(key, {}), edition, needed)
        if edition.terms.sheet.body:
            _tidy_body(data)
        return {
            key: data.get(key, {})
            for key in TariffTerms.model_fields
            if key in data or key in AMENDED
        }

    def _price(self, entry: _Data, name: str, edition: Edition) -> _Data:
        prices = {network: terms.prices[name] for network, terms in edition.networks.items()}
        for row in edition.terms.prices[name].row_indices:
            line = entry if row is None else entry["rows"][row]
            figures = {
                network: {
                    "base": self._used.until_last(
                        price.line(row).base, date.min if price.formula else price.amended_on
                    ),
                    "stated": self._stated(name, row, network, edition),
                }
                for network, price in prices.items()
            }
            _put_by_network(line, figures)
        entry["symbols"] = {
            key: self._symbol(
                own, key, {network: prices[network].symbols[key] for network in prices}
            )
            for key, own in _by_plain_name(entry.get("symbols", {})).items()
        }
        return {key: entry[key] for key in PriceDefinition.model_fields if entry.get(key)}

    def _end_of_clause(self, name: str, network: str | None, edition: Edition) -> date:
        """The last day that the price's clause has within the extract."""
        for later in self._tariff.editions:
            price = later.networks[network].prices.get(name)
            if later.start > edition.start and (not price or price.amended_on == later.start):
                return min(later.start - DAY, self._last)
        return self._last

    def _stated(self, name: str, row: int | None, network: str | None, edition: Edition) -> Value:
        calculator = self._used.pricer.calculators[edition][network]
        price, last = calculator.terms.prices[name], self._end_of_clause(name, network, edition)
        start = max(self._tariff.terms.valid_from, price.valid_from or date.min)
        entries = {}
        for entry in price.line(row).stated:
            if (day := start if entry.day == date.min else entry.day) <= last:
                quote = entry.value.shares_reason and quote_or_none(calculator, name, row, day)
                stated = (quote and quote.net.stated) or entry.value  # perhaps without its reason
                entries[str(day)] = as_written(with_its_zeros(price, stated))
        return entries

    def _symbol(self, entry: _Data, name: str, symbols: Mapping[str | None, Symbol]) -> _Data:
        _put_by_network(entry, {key: self._used.of_symbol(name, symbols[key]) for key in symbols})
        for key, needed in NEEDED_BESIDE.items():  # What it needs may have been left out.
            if not any(other in entry for other in needed):
                entry.pop(key, None)
        return {key: entry[key] for key in Symbol.model_fields if key in entry}


def _tidy_body(data: _Data) -> None:
    """The body without the gaps that its comments leave, and without the texts it replaces."""
    data["sheet"]["body"] = re.sub(r"\n{3,}", "\n\n", data["sheet"]["body"].strip())
    data.pop("sections", None)
    for price in data["prices"].values():
        price.pop("text", None)


def _put_by_network(entry: _Data, figures: Mapping[str | None, Mapping[str, Value | None]]) -> None:
    """Set each key that the networks have figures for: once, unless they differ."""
    for key, first in next(iter(figures.values())).items():
        own = {str(network): figures[network][key] or {} for network in figures}
        entry.pop(key, None)
        if key == "until":  # It cannot be given by network.
            first = max((str(day) for day in own.values() if day), default=None)
        elif any(value != (first or {}) for value in own.values()):
            first = own
        if first:
            entry[key] = first


def _needed_names(terms: TariffTerms, last: date) -> list[str]:
    """The prices that have begun or that an amendment tells of, and all that is referred to."""
    definitions = terms.scope(None).definitions
    names = [
        name
        for name, price in terms.prices.items()
        if (price.valid_from or last) <= last or price.amended_on != date.min
    ]
    names += [name for name, _price_id in names_in_texts(terms)]

    def named_in(name: str) -> list[str]:
        definition = definitions.get(name)
        own = definition.symbols.values() if isinstance(definition, PriceDefinition) else ()
        return [other for part in (definition, *own) if part for other in _named_by(part)]

    return [name for name in reachable(names, named_in) if name in definitions]


def _needed_criteria(entries: _Data, edition: Edition, names: list[str]) -> _Data:
    """The quantities or choices that these prices or the sheet's examples go by."""
    used = {key for case in edition.terms.sheet.cases for key in case.set}
    for terms in edition.networks.values():
        prices = [terms.prices[name] for name in names if name in terms.prices]
        used.update(criterion.id for price in prices for criterion in price.criteria)
    return {key: entry for key, entry in entries.items() if plain_id(key) in used}


def _named_by(definition: PriceDefinition | Symbol) -> Iterator[str]:
    for name in definition.formula.names if definition.formula else ():
        yield from (name.name, name.name.removesuffix(BASE))
    if isinstance(definition, Symbol):
        yield from definition.table_with


def _by_plain_name(entries: _Data) -> _Data:
    return {plain_name(key): entry for key, entry in entries.items()}


def _without_empty(data: _Data) -> _Data:
    return {key: value for key, value in data.items() if value}
