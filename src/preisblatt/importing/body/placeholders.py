"""Which stretches of the document give way to which placeholder."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from preisblatt.i18n import _
from preisblatt.importing.audit.differences import Difference
from preisblatt.importing.audit.statutory_figures import printed_vat_rates
from preisblatt.importing.entries.price_vat import vat_rate
from preisblatt.importing.entries.prices import PriceEntry
from preisblatt.importing.entries.tariff import TariffEntry
from preisblatt.importing.rules.head import first_day_claims
from preisblatt.importing.rules.signal_words import SAYS_BASE
from preisblatt.importing.rules.symbols.printed_values import PrintedValue
from preisblatt.importing.rules.time.days import days_in
from preisblatt.importing.text.amounts import amounts_in
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.tariff.model.placeholders import PLACEHOLDER

_SEE_TABLE = "siehe Tabelle"


@dataclass
class Placements:
    """A block's placeholder has line breaks around it."""

    replaced: dict[Excerpt, str] = field(default_factory=dict)
    dropped_rows: set[int] = field(default_factory=set)
    after: dict[int, list[str]] = field(default_factory=dict)  # by block; behind its table

    def replace(self, excerpt: Excerpt, text: str) -> None:
        if not self.covers(excerpt):
            self.replaced[excerpt] = text

    def covers(self, excerpt: Excerpt) -> bool:
        return excerpt.index in self.dropped_rows or any(map(excerpt.overlaps, self.replaced))

    def for_names(self, names: Collection[str]) -> "Placements":
        """What a removed price or symbol stood for stays as it is printed."""

        def is_known(text: str) -> bool:
            return all(
                owner in names for own in PLACEHOLDER.findall(text) for owner in own.split(".")[:-1]
            )

        replaced = {at: text for at, text in self.replaced.items() if is_known(text)}
        after = {index: list(filter(is_known, own)) for index, own in self.after.items()}
        return Placements(replaced, self.dropped_rows, after)

    def add_block(self, index: int, name: str) -> None:
        if not any(f"{{{name}}}" in own for own in self.after.values()):
            self.after.setdefault(index, []).append(f"{{{name}}}")


def placements_for(tariff: TariffEntry) -> Placements:
    found = Placements()
    _place_equations(tariff, found)
    for price in tariff.prices.values():
        (_place_rows if price.has_rows else _place_figures)(tariff, price, found)
    _place_values(tariff, found)
    _place_days_and_rates(tariff, found)
    return found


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
    for equation, name in blocks:
        first, *rest = equation.excerpts
        found.replaced[first] = f"{found.replaced.get(first, '')}\n{{{name}}}\n"
        found.replaced |= dict.fromkeys(rest, "")


def _place_figures(tariff: TariffEntry, price: PriceEntry, found: Placements) -> None:
    figures = price.lines[0].figures
    for own in figures:
        if own.kind == "current":
            found.replace(own.amount.excerpt, f"{{{price.id}.{own.basis or 'net'}}}")
        elif own.kind == "base" and own.basis == "net" and "base" in price.values:
            found.replace(own.amount.excerpt, f"{{{price.id}.base}}")
    shown = {own.basis for own in figures if own.kind == "current"}
    if not shown and price.formulas:
        found.add_block(price.formulas[0].equation.excerpts[-1].index, f"{price.id}.table")
    elif not shown:
        found.add_block(figures[0].amount.excerpt.index, f"{price.id}.table")


def _place_rows(tariff: TariffEntry, price: PriceEntry, found: Placements) -> None:
    """A row has no placeholder of its own, so the price's whole table takes its rows' place."""
    figures = [own for line in price.lines for own in line.figures]
    current = [own for own in figures if own.kind == "current"]
    for own in current:
        index = own.amount.excerpt.index
        shares_row = any(
            other.price != price.id and other.amount.excerpt.index == index
            for other in tariff.readings.prices
        )
        if own.table is None or shares_row:
            found.replace(own.amount.excerpt, _SEE_TABLE)
        else:
            found.dropped_rows.add(index)
    cells = [
        own
        for own in tariff.readings.survey.cells
        if own.cell.index in found.dropped_rows and own.group
    ]
    others = {
        own.group
        for own in tariff.readings.survey.cells
        if own.cell.index not in found.dropped_rows
    }
    found.dropped_rows |= {
        own.group.index for own in cells if own.group and own.group not in others
    }
    found.add_block(
        max(own.amount.excerpt.index for own in current or figures), f"{price.id}.table"
    )
    if price.formulas and any(
        own.kind == "base" and found.covers(own.amount.excerpt) for own in figures
    ):
        found.add_block(price.formulas[0].equation.excerpts[-1].index, f"{price.id}.example")


def _place_values(tariff: TariffEntry, found: Placements) -> None:
    for use, symbol in tariff.symbols.items():
        name = f"{use.price}.{use.symbol}" if use.symbol not in tariff.shared else use.symbol
        has_value = symbol.figure is not None or {"means", "values"} & symbol.values.keys()
        for own in symbol.printed:
            at = own.amount.excerpt if "unit" in symbol.values or symbol.law else own.amount.number
            if own.tense == "base" and "base" in symbol.values:
                found.replace(at, f"{{{name}.base}}")
            elif (
                own in symbol.current
                and has_value
                and not own.amount.is_percent
                and not _is_one_of_a_list(own, symbol.printed)
            ):
                found.replace(at, f"{{{name}.value}}")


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
        if own.value == rate:
            found.replace(own.excerpt, "{vat}")
    for claim in first_day_claims(survey):
        if claim.excerpt and claim.value == str(day) and claim.excerpt.has(r"\d\d$"):
            found.replace(claim.excerpt, "{valid_from}")
    for words in _beside_moving_figures(tariff, found):
        for named in days_in(words):
            if named.date == day:
                found.replace(named.excerpt, "{valid_from}")
        for year in words.find_all(
            rf"(?:^|(?<=für |ert |eis |ahr |ise |rme ))(?<!Basisjahr ){day.year}\b(?! ?=)"
        ):
            found.replace(year, "{year}")


def _beside_moving_figures(tariff: TariffEntry, found: Placements) -> list[Excerpt]:
    """The title, and the heads and sentences that say which year a placeholder's figure is for."""
    survey = tariff.readings.survey
    moving = [
        at for at, text in found.replaced.items() if re.search(r"\.(?:net|gross|value)\}", text)
    ]
    words = [own.whole for own in filter(None, [tariff.sources.get(("title",))])]
    for cell in survey.cells:
        if any(map(cell.cell.overlaps, moving)) or cell.cell.index in found.dropped_rows:
            headings = [own for own in cell.caption if own.block.kind == "heading"]
            words += [*cell.heads, *cell.labels[:1], *headings]
    for sentence in (own.excerpt for own in survey.prose):
        words += [sentence.before(at) for at in moving if sentence.holds(at)]
    return [own for own in dict.fromkeys(words) if not own.has(SAYS_BASE)]


def left_as_typed(tariff: TariffEntry, found: Placements) -> Iterator[Difference]:
    """Amounts that no rule has read may be prices, and next year they may be out of date."""
    readings = tariff.readings
    known = [own.amount.excerpt for own in readings.prices if own.kind == "base"]
    known += [own.amount.excerpt for own in readings.values]
    in_cells = [
        amount
        for cell in readings.survey.cells
        for amount in cell.amounts
        if "," in amount.number.text
    ]
    for block in readings.survey.blocks:
        amounts = [
            own
            for own in amounts_in(block)
            if (own.unit.money and own.unit.per != "t") or own in in_cells
        ]
        left = [
            own
            for own in amounts
            if not found.covers(own.excerpt) and not any(map(own.excerpt.overlaps, known))
        ]
        if left:
            message = _(
                "figure-stays-typed", text=", ".join(f"„{own.excerpt.text}“" for own in left[:4])
            )
            yield Difference(
                "typed-figure", message, left[0].excerpt, left[0].value, severity="warning"
            )
    day = readings.first_day
    for words in _beside_moving_figures(tariff, found) if day else ():
        assert day
        years = words.find_all(rf"(?<![\d-])(?:{day.year}|{day.year - 1})\b(?! ?= ?100)")
        for year in [own for own in years if not found.covers(own)][:1]:
            yield Difference(
                "dated-text", _("year-stays-typed", year=year.text), year, severity="warning"
            )
