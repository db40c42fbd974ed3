"""Figures like 3.312 in a tariff, each judged by the figures that belong with it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from preisblatt.findings import Finding
from preisblatt.reading.numbers import StoredNumber
from preisblatt.reading.series.values import Series
from preisblatt.reading.thousands import Neighbours, has_doubtful_point, perhaps_thousands
from preisblatt.reading.yaml_tree import Map, Text, texts_in
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import Scope
from preisblatt.tariff.model.symbols import SeriesFile, Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms

_FIGURES = ("base", "value", "values", "means")
_LARGE_UNIT = re.compile(
    r"(?i)(?:€|eur|euro)(?:/(?:a|jahr|monat|t|mw(?:/a)?))?|[kmg]wh?(?:/a)?|t|h(?:/a)?|m[²³23]"
)
_LARGE_NAME = re.compile(r"(?i)lohn|entgelt|gehalt|vergütung|verdienst|pauschale|kosten|betrag")
_SMALL_NAME = re.compile(r"(?i)index|faktor|anteil|stunde|netz|verhältnis|quot")


def doubtful_points(terms: TariffTerms, series: Mapping[SeriesFile, Series]) -> Iterator[Finding]:
    """Errors for what is a thousand times off, and warnings for what may be."""
    families: dict[str, list[tuple[str, Symbol]]] = defaultdict(list)
    for name, symbol in terms.all_symbols():
        families[re.sub("_?0$", "", name)].append((name, symbol))  # L0 is a base value of L.
        window = [symbol.window.node] if symbol.window else []
        yield from _judged(name, _texts([symbol.node, *window], ["weights"]), [], is_large=False)
    for name, family in families.items():
        symbols = [symbol for _name, symbol in family]
        is_large = any(_may_be_large(*member) for member in family)
        texts = _texts([symbol.node for symbol in symbols], _FIGURES)
        if is_large:
            texts += _divisors(terms, name)
        if any(map(has_doubtful_point, texts)):
            yield from _judged(name, texts, _series_figures(symbols, series), is_large)
    for name, price in terms.prices.items():
        yield from _of_price(name, price)
        yield from _of_ratios(terms.scope(name), price)
    for _name, symbol in terms.all_symbols():
        yield from _series_beside_its_base(symbol, series)


def _judged(name: str, texts: list[Text], others: list[str], is_large: bool) -> Iterator[Finding]:
    doubtful = [text for text in texts if has_doubtful_point(text)]
    if not doubtful:
        return
    # In a tariff file, a lone comma is always a decimal mark.
    clear = [StoredNumber(text) if text.count(",") == 1 else text for text in texts]
    beside = replace(Neighbours.of([*clear, *others]), mark=None)
    for text in doubtful:
        if wrong := beside.thousand_times_off(text, text.place):
            yield wrong
        elif is_large and not beside.confirm_places(text):
            yield perhaps_thousands(text, text.place, name)


def _of_price(name: str, price: PriceDefinition) -> Iterator[Finding]:
    """Its rows of one unit belong together. No price per kWh goes into the thousands."""
    by_unit: dict[str, list[Map]] = defaultdict(list)
    for row in price.row_indices:
        if not price.unit_of(row).is_energy:
            by_unit[price.unit_of(row).text].append(price.line(row).node)
    for nodes in by_unit.values():
        yield from _judged(name, _texts(nodes, ["base", "stated"]), [], is_large=False)


def _of_ratios(scope: Scope, price: PriceDefinition) -> Iterator[Finding]:
    """In L/LB, the two are of one kind, whatever the base value is called."""
    symbols = scope.symbols(price.formula)
    for above, below in re.findall(r"(\w+) ?/ ?(\w+)", str(price.formula or "")):
        pair = {name: symbols[name] for name in (above, below) if name in symbols}
        is_alike = below.startswith(above) or all(map(_may_be_large, pair, pair.values()))
        if len(pair) == 2 and is_alike:
            texts = _texts([symbol.node for symbol in pair.values()], _FIGURES)
            yield from _judged(above, texts, [], is_large=False)


def _series_beside_its_base(
    symbol: Symbol, series: Mapping[SeriesFile, Series]
) -> Iterator[Finding]:
    """A file's 3,312 or a workbook's 3.312, where the base value is 3312."""
    bases = Neighbours.of(StoredNumber(f"{entry.value:f}") for entry in symbol.base)
    for file in (entry.value for entry in symbol.series if entry.value in series):
        for observation in series[file].values.values():
            if wrong := bases.thousand_times_off(f"{observation.figures[0]:f}", observation.place):
                yield wrong
                return


def _texts(nodes: Iterable[Map], keys: Iterable[str]) -> list[Text]:
    return [text for node in nodes for key in keys if key in node for text in texts_in(node[key])]


def _may_be_large(symbol_id: str, symbol: Symbol) -> bool:
    """Whether the symbol is an amount, such as a month's wage, and no factor or index."""
    if symbol.unit:
        return bool(_LARGE_UNIT.fullmatch(symbol.unit.replace(" ", "")))
    words = f"{symbol_id} {symbol.name or ''}"
    return bool(_LARGE_NAME.search(words)) and not _SMALL_NAME.search(words)


def _divisors(terms: TariffTerms, name: str) -> list[Text]:
    """Base values that are typed into a formula, as in L/3.312."""
    found = []
    for price in terms.prices.values():
        if price.formula:
            typed = re.findall(
                rf"(?<!\w){re.escape(name)} */ *([\d.,]+)", str(price.node["formula"])
            )
            found += [Text.at(number, price.formula.place) for number in typed]
    return found


def _series_figures(symbols: list[Symbol], series: Mapping[SeriesFile, Series]) -> list[str]:
    files = [entry.value for symbol in symbols for entry in symbol.series if entry.value in series]
    observations = [observation for file in files for observation in series[file].values.values()]
    return [StoredNumber(f"{observation.figures[0]:f}") for observation in observations]
