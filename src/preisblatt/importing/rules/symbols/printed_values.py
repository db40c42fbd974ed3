"""The printed values of symbols: base values, current values and constants."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal

from preisblatt.importing.rules.signal_words import SAYS_BASE, SAYS_EARLIER, SAYS_NOW
from preisblatt.importing.rules.subjects import Subjects, Use
from preisblatt.importing.rules.time.days import MONTH, YEAR, as_of
from preisblatt.importing.text.amounts import Amount, UnitParts, amounts_in, unit_in
from preisblatt.importing.text.cast import Mention, Tense
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.statements import Statement
from preisblatt.importing.text.survey import Survey
from preisblatt.importing.text.tables import FigureCell
from preisblatt.pricing.exact import difference
from preisblatt.pricing.grouping import grouped

_DIRECTLY = re.compile(r" ?(?:=|:|beträgt|ist|liegt bei|von)? ?")
_NO_VALUES = re.compile(
    r"(?i)gewicht|anteil|änderung|differenz|verhältnis|faktor|quotient|basisjahr"
    r"|[^\W\d] ?/ ?\w+[0₀]\b"
)
_ONE_MONTH = re.compile(
    rf"^(?:{MONTH}(?: ?/?(?:20)?\d\d)?|(?:Q\d|\d\d?|I{{1,3}}|IV)[/. ]+(?:20)?\d\d|\S+ Quartal \d+)$"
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
    beside: tuple[Excerpt, ...] = ()  # in a table, the words that may name its months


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
    nearest = next(filter(None, map(survey.cast.mentions_in, words)), [])
    # A row's label may list all the symbols that head the columns.
    listed = {own.id for own in nearest}
    in_heads = [
        own for head in cell.heads for own in survey.cast.mentions_in(head) if own.id in listed
    ]
    named = (in_heads if in_heads and len(listed) > 1 else nearest)[:1]
    statement = next(own for own in survey.statements if own.excerpt.index == cell.cell.index)
    is_in_row = bool(named) and named[0].excerpt.index == cell.cell.index
    others = [*cell.heads] if is_in_row else [*cell.labels]
    if (
        not named
        or (not cell.column and (is_in_row or cell.labels))
        or any(own.has(_NO_VALUES) for own in others)
        or any(own.has(_ONE_MONTH) for own in others[:1])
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
                    (cell.cell.after(amount.excerpt), *others),
                )


def _in_sentence(
    statement: Statement, survey: Survey, subjects: Subjects
) -> Iterator[PrintedValue]:
    sentence = rest = statement.excerpt
    amounts = [
        own
        for own in amounts_in(sentence)
        if not survey.is_computed(own.excerpt) and not re.fullmatch(YEAR, own.excerpt.text)
    ]
    for amount, subject in zip(amounts, _subjects_of(amounts, statement, survey), strict=True):
        lead = rest.before(amount.excerpt)
        lead = lead.after(subject.excerpt) if subject and lead.holds(subject.excerpt) else lead
        if not subject or not _is_a_value(amount, subject, lead):
            continue
        rest, tense = sentence.after(amount.excerpt), _tense(subject, amount, lead, survey)
        is_one_of_a_range = sentence.has(_A_RANGE) and not lead.has("(?:sind|an|mit|also) $")
        if tense == "base" or (
            tense and not survey.is_in_an_example(amount.excerpt) and not is_one_of_a_range
        ):
            since = as_of(lead.after(next(iter(lead.find_all(SAYS_NOW)), lead.part(0, 0))))
            for use in subjects.named(statement, [subject]):
                yield PrintedValue(use, amount, tense, _value(amount, lead), amount.unit, since)


def _subjects_of(
    amounts: list[Amount], statement: Statement, survey: Survey
) -> Iterator[Mention | None]:
    """The symbol before each figure; or that in brackets behind it, as in "152,7 (W0)"."""
    is_in_entry = bool(statement.entry) and not statement.entry[0].is_price
    behind = {
        amount: own
        for amount in amounts
        for own in statement.mentions
        if statement.excerpt.after(amount.excerpt).text.startswith(f" ({own.excerpt.text})")
    }
    mentions = tuple(
        own
        for own in statement.mentions
        if own not in behind.values() and not (is_in_entry and survey.cast.word_at(own))
    )
    named = replace(statement, mentions=mentions).subjects_of([own.excerpt for own in amounts])
    for amount, group in zip(amounts, named, strict=True):
        subject = behind.get(amount) or _nearest(group, amount)
        yield subject if subject and not subject.is_price else None


def _since(subject: Mention, lead: Excerpt) -> Excerpt:
    """The words from the symbol, or from the start of the block, up to the figure."""
    words = lead.whole.before(lead.part(len(lead.text)))
    return words.after(subject.excerpt) if words.holds(subject.excerpt) else words


def _follows_at_once(subject: Mention, lead: Excerpt) -> bool:
    is_next = (lead.index, lead.start) == (subject.excerpt.index, subject.excerpt.end)
    return is_next and bool(_DIRECTLY.fullmatch(lead.text))


def _is_a_value(amount: Amount, subject: Mention, lead: Excerpt) -> bool:
    """A whole number without a unit is mostly a year or a count."""
    is_announced = (
        _follows_at_once(subject, lead)
        or lead.has("wert:? $")
        or (subject.tense == "base" and lead.has("= $"))
    )
    return not amount.is_plain_integer or is_announced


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


def _tense(subject: Mention, amount: Amount, lead: Excerpt, survey: Survey) -> Tense | None:
    """An index has two values, so the words must say which one this is."""
    has_base, after = survey.cast.has_base(subject.id), amount.excerpt.whole.after(amount.excerpt)
    if has_base and amount.is_percent:
        return None
    if subject.excerpt > amount.excerpt and subject.tense == "base":
        return "base"
    if lead.has(r"\bvon $") and after.has(r"^[^,;]{0,20} auf "):  # "steigt von 0,186 auf 0,250"
        return None
    is_its_first = not any(own.excerpt.text.count(",") for own in amounts_in(_since(subject, lead)))
    is_the_base = subject.tense == "base" and is_its_first
    now = [
        own for own in lead.find_all(SAYS_NOW) if not is_the_base or len(lead.after(own).text) < 12
    ]
    if marks := [*now, *(lead.find_all(SAYS_BASE) if has_base else ())]:
        return "present" if max(marks) in now else "base"
    is_dated = bool(as_of(lead)) and bool(amount.unit.money or lead.has(r"\d: ?$"))
    is_apart = lead.has("[,;]") or (is_dated and lead.has(r"^Wert"))
    if subject.tense != "present" and (is_its_first or not is_apart):
        return subject.tense
    if subject.tense != "present":
        return "present" if is_dated else None
    if lead.has(SAYS_EARLIER) and not has_base:
        return "previous"
    is_said = (
        _follows_at_once(subject, lead)
        or lead.has(r"(?:\bauf|(?:liegt|steht|^) bei) $")
        or is_dated
    )
    return "present" if is_said or not survey.cast.is_an_index(subject.id) else None


def _value(amount: Amount, lead: Excerpt) -> Decimal:
    """ "Nutzungsgrad (= 1 – Verluste) … Verluste = 17 %" gives 0,83."""
    rest = re.search(r"\b1 ?[-–−] ?(\w+)", lead.whole.before(amount.excerpt).text)
    is_the_rest = rest and amount.is_percent and lead.text.rpartition(")")[2].count(rest[1])
    return difference(Decimal(1), amount.factor) if is_the_rest else amount.factor
