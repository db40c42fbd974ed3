"""Sums and means in tables, and totals in sentences."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction

from preisblatt.i18n import _
from preisblatt.importing.audit.differences import AuditResult
from preisblatt.importing.text.amounts import Amount, UnitParts, amounts_in, unit_in
from preisblatt.importing.text.survey import Survey
from preisblatt.importing.text.tables import FigureCell
from preisblatt.pricing.exact import round_to, total
from preisblatt.pricing.grouping import grouped
from preisblatt.reading.numbers import written
from preisblatt.tariff.values.rounding import places_of

_A_SUM = re.compile(r"(?i)summe|gesamt(?!e)|zusammen\b")
_A_MEAN = re.compile(r"(?i)^\W*(?:\w*mittel(?:wert)?|\w*durchschnitt|Ø)\W*$")
_A_PART = re.compile(r"(?i)\bdavon\b|darin|enthalten")


def in_tables(cells: Sequence[FigureCell]) -> Iterator[AuditResult]:
    for column in grouped(((own.table, own.column), own) for own in cells).values():
        yield from _along(
            [(own, " ".join(label.text for label in own.labels[:1])) for own in column]
        )
    for row in grouped((own.cell.index, own) for own in cells).values():
        yield from _along([(own, " ".join(head.text for head in own.heads[:1])) for own in row])


def _along(cells: list[tuple[FigureCell, str]]) -> Iterator[AuditResult]:
    """A sum may be that of any run of the figures before it, with or without earlier sums."""
    for position, (cell, words) in enumerate(cells):
        is_mean = bool(_A_MEAN.search(words))
        if not is_mean and not _A_SUM.search(words):
            continue
        alike = [
            (own, label)
            for own, label in cells[:position]
            if _unit(own).fits(_unit(cell)) and not _A_PART.search(label)
        ]
        with_sums = [own.amounts[0] for own, _label in alike]
        plain = [own.amounts[0] for own, label in alike if not _A_SUM.search(label)]
        sums = [n for n, (_own, label) in enumerate(alike) if _A_SUM.search(label)]
        since_last = with_sums[sums[-1] :] if sums else with_sums
        runs = (
            [since_last]
            if is_mean
            else [since_last, *(own[n:] for own in (with_sums, plain) for n in range(len(own) - 1))]
        )
        is_gross_of_the_last = sums == [len(alike) - 1] or len(since_last) < 2
        if not is_gross_of_the_last:
            yield from _compared(cell.amounts[0], runs, is_mean)


def _unit(cell: FigureCell) -> UnitParts:
    return cell.amounts[0].unit.filled_from(unit_in(" ".join(own.text for own in cell.labels)))


def _compared(
    printed: Amount, runs: Sequence[Sequence[Amount]], is_mean: bool
) -> Iterator[AuditResult]:
    """A total of rounded figures may be off by a last digit."""
    places = places_of(printed.value)
    results = [
        Fraction(total(own.value for own in run)) / (len(run) if is_mean else 1) for run in runs
    ]
    if all(abs(own - Fraction(printed.value)) * 10**places > 1 for own in results):
        expected = round_to(results[0], places)
        said, right = written(printed.value), written(expected)
        message = (
            _("mean-differs", printed=said, expected=right)
            if is_mean
            else _("sum-differs", printed=said, expected=right)
        )
        yield AuditResult("sum-mismatch", message, printed.excerpt, printed.value, expected)


def in_lists(survey: Survey) -> Iterator[AuditResult]:
    """Each item ends in an amount, and the last begins with "Zusammen"."""
    parts: list[Amount] = []
    for block in survey.blocks:
        amounts = [own for own in amounts_in(block) if own.unit.money]
        if block.block.kind != "item" or not amounts:
            parts = []
        elif _A_SUM.search(block.text[:15]) and len(parts) > 1:
            yield from _compared(amounts[-1], [parts], is_mean=False)
            parts = amounts[-1:]
        else:
            parts.append(amounts[-1])


def in_sentences(survey: Survey) -> Iterator[AuditResult]:
    """ "… 580,44 €, 2.236,50 € und 157,50 €, insgesamt 2.974,44 €"."""
    for sentence in (own.excerpt for own in survey.prose):
        amounts = [
            own
            for own in amounts_in(sentence)
            if own.unit.money and not survey.is_computed(own.excerpt)
        ]
        for position, amount in enumerate(amounts):
            parts = [own for own in amounts[:position] if own.unit == amount.unit]
            if len(parts) > 1 and sentence.before(amount.excerpt).has(
                r"(?:insgesamt|zusammen|in Summe)(?: also)? $"
            ):
                runs = [
                    parts,
                    parts[::2],
                    parts[1::2],
                    *(parts[n:] for n in range(1, len(parts) - 1)),
                ]
                yield from _compared(amount, runs, is_mean=False)
