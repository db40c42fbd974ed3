"""Which of a price's printed figures a placeholder may stand for.

Any other stays as it is printed: it may be a month's share, or another network's price.
"""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from preisblatt.importing.claims import Entry
from preisblatt.importing.entries.price_rows import PriceLine
from preisblatt.importing.entries.price_units import TIMES_A_YEAR, in_unit
from preisblatt.importing.entries.price_vat import gross_rule
from preisblatt.importing.entries.prices import PriceEntry
from preisblatt.importing.entries.tariff import TariffEntry
from preisblatt.importing.rules.prices.printed_price import PrintedPrice
from preisblatt.pricing.exact import round_to
from preisblatt.reading.numbers import find_number
from preisblatt.tariff.model.placeholders import WITHOUT_UNIT
from preisblatt.tariff.values.rounding import places_of


def figures_to_replace(
    tariff: TariffEntry, price: PriceEntry, line: PriceLine
) -> Iterator[tuple[PrintedPrice, str]]:
    """Each with its attribute, such as "net". Of figures that differ, only the tariff's own."""
    entry = price.line_entries[price.lines.index(line)]
    stated, exact = _stated(entry), tariff.computed(price, line)

    def is_the_tariffs(value: Decimal, attribute: str) -> bool:
        if attribute == "base":
            return value == find_number(str(entry.known("base")))
        net = stated.get("net") or (exact and round_to(exact, places_of(value))) or None
        if attribute == "net":
            return value == net
        return value == stated.get("gross") or bool(net and gross_rule(net, value, price.vat_rate))

    kinds = {basis: line.of_kind("current", basis) for basis in ("net", "gross")}
    kinds["base"] = line.of_kind("base", "net") if "base" in entry.values else []
    if stated:  # The answer says whether a figure without a mark is net or gross.
        kinds[next(iter(stated))] += line.of_kind("current", "")
    for attribute, figures in kinds.items():
        values = {
            own: in_unit(own, line.unit) for own in figures if own.unit.time not in TIMES_A_YEAR
        }
        is_clear = len(set(values.values()) - {None}) == 1
        for own, value in values.items():
            if value is not None and (is_clear or is_the_tariffs(value, attribute)):
                yield own, attribute + _suffix(own, line)


def _stated(entry: Entry) -> dict[str, Decimal | None]:
    """The stated price's `net` and `gross`, as far as it has them."""
    value = entry.known("stated")
    while isinstance(value, Mapping) and value and not {"net", "gross"} & value.keys():
        value = next(iter(value.values()))
    figures = value if isinstance(value, Mapping) else {"net": value} if value else {}
    return {key: find_number(str(figures[key])) for key in ("net", "gross") if key in figures}


def _suffix(figure: PrintedPrice, line: PriceLine) -> str:
    """A bare figure stays bare, if the words around it have the tariff's own unit."""
    is_bare = figure.amount.excerpt == figure.amount.number
    return WITHOUT_UNIT if is_bare and figure.unit.text == line.head.get("unit", line.unit) else ""
