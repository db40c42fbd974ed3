"""The printed values of symbols: base values, current values and constants."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal

from preisblatt.importing.rules.days import as_of
from preisblatt.importing.rules.price_figures import IS_AN_EXAMPLE, SAYS_BASE, SAYS_EARLIER
from preisblatt.importing.rules.subjects import Subjects, Use
from preisblatt.importing.text.amounts import Amount, UnitParts, amounts_in, unit_in
from preisblatt.importing.text.cast import Mention, Tense
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.statements import Statement
from preisblatt.importing.text.survey import Survey
from preisblatt.importing.text.tables import FigureCell
from preisblatt.pricing.exact import difference
from preisblatt.pricing.grouping import grouped

SAYS_NOW = re.compile(
    r"(?i)aktuell|derzeit|zurzeit|zur Zeit|z\. ?Zt?\.|diesmal|\bneue?r?\b|\(1\)|momentan"
)
_DIRECTLY = re.compile(r" ?(?:=|:|beträgt|ist|liegt bei|von)? ?")
_NO_VALUES = re.compile(
    r"(?i)gewicht|anteil|änderung|differenz|verhältnis|faktor|quotient|basisjahr|[^\W\d] ?/ ?\w+[0₀]\b"
)
_A_RANGE = re.compile(r"(?i)korridor|mindest|höchst")


@dataclass(frozen=True)
class PrintedValue:
    use: Use
    amount: Amount
    tense: Tense
    value: Decimal
    unit: UnitParts
    since: date | None = None
    head: Excerpt | None = None  # of its column, which may name its months


def printed_values(survey: Survey, subjects: Subjects) -> list[PrintedValue]:
    found = [own for cell in survey.cells for own in _in_cell(cell, survey, subjects)]
    for statement in survey.prose:
        found += _in_sentence(statement, survey, subjects)
    # Beside a value in €/t, one in ct/kWh is something else.
    units = {own.use: own.unit for own in found if own.tense == "base" and own.unit.per}
    return [own for own in found if own.unit.fits(units.get(own.use, own.unit))]


def of_the_first_day(values: list[PrintedValue], first_day: date | None) -> list[PrintedValue]:
    """The current values. Of those for several years, the latest up to the first day."""
    present = [own for own in values if own.tense == "present"]
    if not first_day:
        return present
    recent = [
        own
        for own in present
        if not own.since or (first_day.year - 2 < own.since.year and own.since <= first_day)
    ]
    latest = {
        use: max(days) for use, days in grouped((o.use, o.since) for o in recent if o.since).items()
    }
    return [own for own in recent if own.since in (None, latest.get(own.use))]


def _in_cell(cell: FigureCell, survey: Survey, subjects: Subjects) -> Iterator[PrintedValue]:
    words = [cell.cell, *cell.labels[:2], *cell.heads]
    named = next(filter(None, map(survey.cast.mentions_in, words)), [])[:1]
    statement = next(own for own in survey.statements if own.excerpt.index == cell.cell.index)
    is_in_row = bool(named) and named[0].excerpt.index == cell.cell.index
    others = [*cell.heads] if is_in_row else [*cell.labels]
    if (
        not named
        or not cell.column
        or any(own.has(_NO_VALUES) for own in others)
        or any(own.has(IS_AN_EXAMPLE) for own in cell.caption[:1] * (not cell.heads))
    ):
        return
    tense = named[0].tense
    if any(own.has(SAYS_BASE) or own.has(r"\b[A-Z]\w*[0₀]$") for own in others):
        tense = "base"
    elif (
        tense == "base"
        and any(own.has(SAYS_NOW) for own in others)
        and not cell.cell.holds(named[0].excerpt)
    ):
        tense = "present"
    elif any(own.has(r"(?i)bisher|\balt|vorher") for own in others):
        tense = "previous"
    unit = UnitParts()
    for own in (*cell.labels, *cell.heads):
        unit = unit.filled_from(unit_in(own.text)) if unit_in(own.text).money else unit
    since = next(filter(None, map(as_of, others)), None)
    for use in subjects.named(statement, named):
        for amount in cell.amounts:
            if not (amount.is_percent and survey.cast.has_base(use.symbol)):
                yield PrintedValue(
                    use,
                    amount,
                    tense,
                    amount.factor,
                    amount.unit.filled_from(unit),
                    since,
                    next(iter(others), None),
                )


def _in_sentence(
    statement: Statement, survey: Survey, subjects: Subjects
) -> Iterator[PrintedValue]:
    sentence = statement.excerpt
    is_in_entry = bool(statement.entry) and not statement.entry[0].is_price
    mentions = tuple(
        own
        for own in statement.mentions
        if not (own.is_price and is_in_entry and survey.cast.word_at(own))
    )
    amounts = [own for own in amounts_in(sentence) if not survey.is_computed(own.excerpt)]
    named = replace(statement, mentions=mentions).subjects_of([own.excerpt for own in amounts])
    last: Excerpt | None = None
    for amount, group in zip(amounts, named, strict=True):
        subject = _nearest(group, amount)
        before = sentence.before(amount.excerpt)
        is_named_before = subject is not None and before.holds(subject.excerpt)
        lead = before.after(subject.excerpt) if subject and is_named_before else before
        lead = lead.after(last) if last and lead.holds(last) else lead
        is_direct = (
            is_named_before
            and (not last or not before.after(group[-1].excerpt).holds(last))
            and bool(_DIRECTLY.fullmatch(lead.text))
        )
        is_plain = (
            amount.is_plain_integer
            and not (is_direct and amount.value < 1900)
            and not (
                lead.has(r"wert:? $") or (subject and subject.tense == "base" and lead.has("= $"))
            )
        )
        if (
            not subject
            or subject.is_price
            or is_plain
            or (1900 < amount.value < 2100 and amount.is_plain_integer)
        ):
            continue
        last = amount.excerpt
        tense = _tense(subject, amount, lead, is_direct, survey)
        if (
            tense
            and not (lead.has(IS_AN_EXAMPLE) and tense != "base")
            and not (sentence.has(_A_RANGE) and not lead.has("(?:sind|an|mit|also) $"))
        ):
            for use in subjects.named(statement, [subject]):
                yield PrintedValue(
                    use, amount, tense, _value(amount, lead, sentence), amount.unit, as_of(lead)
                )


def _nearest(group: list[Mention], amount: Amount) -> Mention | None:
    """One figure cannot be the value of two symbols."""
    if len({own.id for own in group if not own.is_price}) > 1:
        return (
            group[-1]
            if group[-1]
            .excerpt.whole.after(group[-1].excerpt)
            .before(amount.excerpt)
            .has("^ ?= ?$")
            else None
        )
    return group[-1] if group else None


def _tense(
    subject: Mention, amount: Amount, lead: Excerpt, is_direct: bool, survey: Survey
) -> Tense | None:
    """An index has two values, so the words must say which one this is."""
    has_base = survey.cast.has_base(subject.id)
    if has_base and amount.is_percent:
        return None
    marks = [(own, "base") for own in lead.find_all(SAYS_BASE) if has_base]
    marks += [
        (own, "present")
        for own in lead.find_all(SAYS_NOW)
        if subject.tense != "base" or len(lead.after(own).text) < 12
    ]
    if marks:
        return "base" if max(marks)[1] == "base" else "present"
    if subject.tense != "present":
        return subject.tense
    if lead.has(SAYS_EARLIER) and not has_base:
        return "previous"
    is_dated = as_of(lead) is not None and bool(amount.unit.money)
    return "present" if is_direct or is_dated or not survey.cast.is_an_index(subject.id) else None


def _value(amount: Amount, lead: Excerpt, sentence: Excerpt) -> Decimal:
    """ "Nutzungsgrad (= 1 – Verluste) … Verluste = 17 %" gives 0,83."""
    rest = re.search(r"\b1 ?[-–−] ?(\w+)", sentence.whole.before(amount.excerpt).text)
    is_the_rest = rest and amount.is_percent and lead.text.rpartition(")")[2].count(rest[1])
    return difference(Decimal(1), amount.factor) if is_the_rest else amount.factor
