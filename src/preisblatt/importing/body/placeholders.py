"""Which stretches of the document give way to which placeholder."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import partial

from preisblatt.importing.audit.statutory_figures import printed_vat_rates
from preisblatt.importing.body.price_figures import figures_to_replace
from preisblatt.importing.entries.price_vat import vat_rate
from preisblatt.importing.entries.prices import PriceEntry
from preisblatt.importing.entries.symbols import SymbolEntry
from preisblatt.importing.entries.tariff import TariffEntry
from preisblatt.importing.rules.head import first_day_claims
from preisblatt.importing.rules.signal_words import SAYS_BASE
from preisblatt.importing.rules.symbols.printed_values import PrintedValue
from preisblatt.importing.rules.time.days import days_in
from preisblatt.importing.text.amounts import amounts_in
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.reading.numbers import find_number

_BEFORE_THIS_YEAR = (
    r"(?:^|(?<=für |ert |eis |ahr |ise |rme ))(?<!Basisjahr )"  # Wert 2026, Preise 2026
)


_OF_THE_PAST = re.compile(r"\b(?:galt|galten|betrug|lag)\b")
# Its first day stays when the prices change.
_OF_A_CONTRACT = re.compile(
    r"^(?!.*(?:Preis(?:blatt|liste|e)|Tarif\w*)\b).*(?:[Kk]lausel|Vertrag|Laufzeit)"
)


@dataclass
class Placements:
    """A block's placeholder has line breaks around it."""

    names: Collection[str]  # the tariff's prices and symbols, and rows such as GP.2
    replaced: dict[Excerpt, str] = field(default_factory=dict)
    after: dict[int, list[str]] = field(default_factory=dict)  # by block; behind its table

    def knows(self, name: str) -> bool:
        owners = (own for own in name.split(".")[:-1] if not own.isdigit())
        return all(owner in self.names for owner in owners)

    def replace(self, excerpt: Excerpt, name: str) -> None:
        """What a removed price or symbol stood for stays as it is printed."""
        if self.knows(name) and not self.covers(excerpt):
            self.replaced[excerpt] = f"{{{name}}}"

    def covers(self, excerpt: Excerpt) -> bool:
        return any(map(excerpt.overlaps, self.replaced))

    def add_block(self, index: int, name: str) -> None:
        if self.knows(name):
            self.after.setdefault(index, []).append(f"{{{name}}}")


def placements_for(tariff: TariffEntry, names: Collection[str] | None = None) -> Placements:
    """`names` are those of the tariff, if the user may have added or removed any."""
    found = Placements(set(_settled_names(tariff)) if names is None else names)
    _place_equations(tariff, found)
    for price in tariff.prices.values():
        _place_figures(tariff, price, found)
    _place_values(tariff, found)
    _place_days_and_rates(tariff, found)
    return found


def _settled_names(tariff: TariffEntry) -> Iterator[str]:
    """Not that of a row which may be no price, so that the user can simply delete its entry."""
    yield from (use.symbol for use in tariff.symbols)
    for name, price in tariff.prices.items():
        if price.known("name") or price.formulas:
            yield name
        yield from _row_names(price)


def _row_names(price: PriceEntry) -> list[str]:
    return [f"{price.id}.{n}" for n in range(1, len(price.lines) + 1) if price.has_rows]


def _place_equations(tariff: TariffEntry, found: Placements) -> None:
    readings = tariff.readings
    blocks = [(own.equation, f"{own.id}.formula") for own in readings.cast.formulas]
    blocks += [
        (own.equation, f"{own.of}.example")
        for own in readings.examples
        if own.of in tariff.prices
        and own.values
        and (readings.is_current(own) or own.equation.formula)
    ]
    for equation, name in (own for own in blocks if found.knows(own[1])):
        first, *rest = map(_with_whole_unit, equation.excerpts)
        found.replaced[first] = f"{found.replaced.get(first, '')}\n{{{name}}}\n"
        found.replaced |= dict.fromkeys(rest, "")


def _with_whole_unit(equation: Excerpt) -> Excerpt:
    """Words such as "und Jahr" belong to its result."""
    amounts = [own.excerpt for own in amounts_in(equation.whole) if own.excerpt.overlaps(equation)]
    return equation.through(max([equation, *amounts], key=lambda own: own.end))


def _place_figures(tariff: TariffEntry, price: PriceEntry, found: Placements) -> None:
    """Where the text cannot show each of the tariff's rows, the price's table comes beside it."""
    rows, shown = _row_names(price), set()
    own_rows = {name for name in found.names if name.startswith(f"{price.id}.")}
    if price.has_printed_rows and set(rows) == own_rows:
        for name, line in zip(rows or [price.id], price.lines, strict=True):
            for figure, attribute in figures_to_replace(tariff, price, line):
                found.replace(figure.amount.excerpt, f"{name}.{attribute}")
                shown |= {name} if figure.kind == "current" else set()
    if len(shown) < len(price.lines):
        figures = [own.amount.excerpt for line in price.lines for own in line.of_kind("current")]
        figures += [own.equation.excerpts[-1] for own in price.formulas]
        figures += [own.amount.excerpt for line in price.lines for own in line.figures]
        found.add_block(figures[0].index, f"{price.id}.table")


def _place_values(tariff: TariffEntry, found: Placements) -> None:
    for use, symbol in tariff.symbols.items():
        name = f"{use.price}.{use.symbol}" if use.symbol not in tariff.shared else use.symbol
        has_value = symbol.figure is not None or {"means", "values"} & symbol.values.keys()
        for own in filter(partial(_is_the_symbols, symbol), symbol.printed):
            at = own.amount.excerpt if "unit" in symbol.values or symbol.law else own.amount.number
            if own.tense == "base" and "base" in symbol.values:
                found.replace(at, f"{name}.base")
            elif (
                own in symbol.current
                and has_value
                and not own.amount.is_percent
                and not _is_one_of_a_list(own, symbol.printed)
            ):
                found.replace(at, f"{name}.value")


def _is_the_symbols(symbol: SymbolEntry, printed: PrintedValue) -> bool:
    """Of figures that differ, only the one that the tariff has."""
    is_base = printed.tense == "base"
    alike = [own for own in symbol.printed if own.tense == "base"] if is_base else symbol.current
    chosen = find_number(str(symbol.known("base"))) if is_base else symbol.figure
    return len({own.value for own in alike}) == 1 or printed.value == chosen


def _is_one_of_a_list(value: PrintedValue, printed: list[PrintedValue]) -> bool:
    """In a list of values by year, this year's stays as it is, like the others."""
    return (
        bool(value.since)
        and len({own.since for own in printed if own.tense == "present" and own.since}) > 1
    )


def _place_days_and_rates(tariff: TariffEntry, found: Placements) -> None:
    survey, day = tariff.readings.survey, tariff.readings.first_day
    if not day:
        return
    rate = vat_rate("heat", day)
    for own in printed_vat_rates(tariff):
        if own.value == rate and not own.excerpt.passage.has(_OF_THE_PAST):
            found.replace(own.excerpt, "vat")
    for claim in first_day_claims(survey):
        at = claim.excerpt
        if (
            at
            and claim.value == str(day)
            and at.has(r"\d\d$")
            and not at.passage.has(_OF_A_CONTRACT)
        ):
            found.replace(at, "valid_from")
    for words in beside_moving_figures(tariff, found):
        for named in days_in(words):
            if named.date == day:
                found.replace(named.excerpt, "valid_from")
        for year in words.find_all(
            rf"{_BEFORE_THIS_YEAR}{day.year}\b(?! ?=)|(?<=; ){day.year}(?=: $)"
        ):
            found.replace(year, "year")


def beside_moving_figures(tariff: TariffEntry, found: Placements) -> list[Excerpt]:
    """The title, and the heads and sentences that say which year a placeholder's figure is for."""
    survey = tariff.readings.survey
    moving = [
        at for at, text in found.replaced.items() if re.search(r"\.(?:net|gross|value)\b", text)
    ]
    words = [own.whole for own in filter(None, [tariff.sources.get(("title",))])]
    for cell in survey.cells:
        if any(map(cell.cell.overlaps, moving)):
            headings = [own for own in cell.caption if own.block.kind == "heading"]
            words += [*cell.heads, *cell.labels[:1], *headings]
    for sentence in (own.excerpt for own in survey.prose):
        words += [sentence.before(at) for at in moving if sentence.holds(at)]
    return [own for own in dict.fromkeys(words) if not own.has(SAYS_BASE)]
