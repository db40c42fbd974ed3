"""The built-in statutory tables, and how a tariff's own values lie over them."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path

import yaml

from preisblatt.findings import Place, fault, with_yaml
from preisblatt.i18n import Message, _
from preisblatt.reading.dates import DAY
from preisblatt.reading.numbers import parse_number
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.dated import Dated, DatedValue

BUILT_IN = Place("statutory.yaml")

Timeline = Dated[Decimal | None]  # None from the day on which nothing more is known


@dataclass(frozen=True)
class StatutoryTable:
    """Values that a law sets, by date, with their source."""

    unit: str
    source: str
    url: str
    known_until: date | None
    values: Timeline
    set_by: str | None


_STORED: ContextVar[bytes | None] = ContextVar("stored_tables", default=None)


def statutory_tables() -> dict[str, StatutoryTable]:
    """The tables by name: those of statutory.yaml, unless `with_tables` has put in others."""
    return tables_in(_STORED.get() or packaged_tables())


@contextmanager
def with_tables(text: bytes) -> Iterator[None]:
    """Compute with the tables of an earlier day. No pricer may outlive the block."""
    token = _STORED.set(text)
    try:
        yield
    finally:
        _STORED.reset(token)


@cache
def packaged_tables() -> bytes:
    return Path(__file__).with_name(BUILT_IN.file).read_bytes()


@cache
def tables_in(text: bytes) -> dict[str, StatutoryTable]:
    found = {}
    for name, raw in yaml.load(text, yaml.BaseLoader).items():  # BaseLoader keeps all as text.
        figures = {date.fromisoformat(day): value for day, value in raw["values"].items()}
        if "before" in raw:
            figures[date.min] = raw["before"]
        entries: list[DatedValue[Decimal | None]] = [
            DatedValue(day, parse_number(value, BUILT_IN), BUILT_IN)
            for day, value in figures.items()
        ]
        until = None if raw["known_until"] == "open" else date.fromisoformat(raw["known_until"])
        if until:
            entries.append(DatedValue(until + DAY, None, BUILT_IN))
        found[name] = StatutoryTable(
            raw["unit"], raw["source"], raw["url"], until, Dated(entries), raw.get("set_by")
        )
    return found


def timeline(symbol: Symbol) -> Timeline:
    """The symbol's own `values` where they hold, and its statutory table before and after."""
    law = statutory_tables()[symbol.statutory].values if symbol.statutory else Timeline()
    if not symbol.values:
        return law
    entries = [entry for entry in law if entry.day < symbol.values.days[0]]
    entries += [DatedValue(own.day, own.value, own.place) for own in symbol.values]
    if symbol.until:
        after = symbol.until + DAY
        entries.append(DatedValue(after, law.on(after), BUILT_IN))
        entries += [entry for entry in law if entry.day > after]
    return Dated(entries)


def unit_of(definition: Symbol | PriceDefinition) -> str | None:
    """The unit of a price or a symbol. A statutory symbol that names none has its table's."""
    if isinstance(definition, PriceDefinition):
        return definition.unit.text
    if definition.statutory and not definition.unit:
        return statutory_tables()[definition.statutory].unit
    return definition.unit or None


def vat_rates(price: PriceDefinition) -> Timeline:
    if price.vat == "none":
        return Dated([DatedValue(date.min, Decimal(0), BUILT_IN)])
    return statutory_tables()[f"vat_{price.vat}"].values


def vat_rate(price: PriceDefinition, day: date) -> Decimal:
    rate = vat_rates(price).on(day)
    if rate is None:
        raise fault("missing-value", price.place, _("vat-rate-unknown", day=day))
    return rate


def co2_price_advice(day: date) -> Message:
    """What the law says of the CO₂ price in a year that has no single one."""
    advice = _("co2-price-corridor")
    if day.year >= 2027:
        advice += _("co2-corridor-extended")
    advice += _("co2-add-your-figure")
    return with_yaml(advice, ["values:", f"  {day.year}-01-01: …"])


def unit_or_base_year(symbol: Symbol, base_year: int | None) -> str:
    return unit_of(symbol) or (f"{base_year} = 100" if base_year else "")
