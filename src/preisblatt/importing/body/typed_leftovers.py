"""What stays in the text as it is printed, and may be out of date after the next change."""

import re
from collections.abc import Iterator

from preisblatt.i18n import _
from preisblatt.importing.audit.differences import AuditResult
from preisblatt.importing.body.placeholders import Placements, beside_moving_figures
from preisblatt.importing.entries.tariff import TariffEntry
from preisblatt.importing.rules.time.days import days_in
from preisblatt.importing.text.amounts import Amount, amounts_in
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.survey import Stretches

_TELLS_OF_A_CHANGE = re.compile(r"(?i)steig|stieg|sink|sunk|erhöh|senk|teurer|günstiger|gegenüber")
_IS_A_RULE = re.compile(r"(?i)höchstens|mindestens|mehr als|maximal|\bwenn\b|\bfalls\b")
_BEFORE_A_PASSING_DAY = re.compile(
    r"(?i)(?:\bbis(?: zum)?|nächste\w? [^.]{0,50}(?:zum|am)|\d\d [-–]) $"
)


def typed_leftovers(tariff: TariffEntry, found: Placements) -> Iterator[AuditResult]:
    yield from _figures(tariff, found)
    yield from _dates(tariff, found)


def _figures(tariff: TariffEntry, found: Placements) -> Iterator[AuditResult]:
    """Amounts that no rule has read may be prices. Base values stay true."""
    readings = tariff.readings
    lasting = [own.amount.excerpt for own in readings.prices if own.kind == "base"]
    accounted = Stretches(
        [*found.replaced, *lasting, *(own.amount.excerpt for own in readings.values)]
    )
    in_cells = Stretches(own.cell for own in readings.survey.cells)
    values = {own.figure for own in tariff.symbols.values() if "value" not in own.values}

    def may_change(amount: Amount) -> bool:
        if amount.is_percent and amount.excerpt not in in_cells:
            sentence = amount.excerpt.passage
            return sentence.has(_TELLS_OF_A_CHANGE) and not sentence.has(_IS_A_RULE)
        is_a_value = amount.excerpt in in_cells or amount.value in values
        return bool(amount.unit.money and amount.unit.per != "t") or (
            is_a_value and "," in amount.number.text
        )

    for block in readings.survey.blocks:
        left = [
            own for own in amounts_in(block) if own.excerpt not in accounted and may_change(own)
        ]
        if left:
            text = ", ".join(f"„{own.excerpt.text}“" for own in left[:4])
            message = _("figure-stays-typed", text=text)
            yield AuditResult(
                "typed-figure", message, left[0].excerpt, left[0].value, severity="warning"
            )


def _dates(tariff: TariffEntry, found: Placements) -> Iterator[AuditResult]:
    """A year beside a figure that will move, and the day until which the prices hold."""
    if not (day := tariff.readings.first_day):
        return
    passing: list[Excerpt] = []
    for words in beside_moving_figures(tariff, found):
        years = words.find_all(rf"(?<![\d-])(?:{day.year}|{day.year - 1})\b(?! ?= ?100)")
        passing += [own for own in years if not found.covers(own)][:1]
    for block in tariff.readings.survey.blocks:
        later = (own.excerpt for own in days_in(block) if own.date and own.date > day)
        passing += [own for own in later if block.before(own).has(_BEFORE_A_PASSING_DAY)]
    for at in {own.index: own for own in reversed(passing)}.values():
        yield AuditResult("dated-text", _("date-stays-typed", text=at.text), at, severity="warning")
