"""What to do about a price that differs from the archived one."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import NamedTuple

from preisblatt.archive.sheets.differences import Difference
from preisblatt.archive.sheets.past_keeping_change import SOME_DAY, PastKeepingChange
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.findings import Place
from preisblatt.i18n import Message, _, joined
from preisblatt.pricing.history.periods import Period
from preisblatt.reading.yaml_tree import Map
from preisblatt.remedies import Remedy
from preisblatt.tariff.changes.edits import Change, Edit, lay_over, value_at
from preisblatt.tariff.changes.yaml_text import block_lines, on_one_line
from preisblatt.tariff.loading.loader import LoadedTariff

_Line = Message | str


class HistoryAdvice(NamedTuple):
    sentences: list[Message]
    lines: list[_Line]  # to paste into the tariff
    place: Place | None  # of the first key that differs


def advice_on(
    difference: Difference, sheet: StoredSheet, period: Period, day: date, asked: date | None
) -> HistoryAdvice:
    record, quote = difference.record, difference.quote
    if difference.lacks_inputs:
        return HistoryAdvice([_("put-earlier-values-back")], [], None)
    correct = Remedy.SIGN_CORRECTION(day=day)
    if difference.is_provisional:
        final = _("archive-the-final-sheet")
        return HistoryAdvice([correct, final], [], None)
    if not (record and quote):
        return HistoryAdvice([correct, _how_to_date(is_new=quote is not None)], [], None)
    calculator = period.calculators[quote.network]
    if not sheet.is_readable:  # The finding stands even if that is damaged.
        return HistoryAdvice([correct], [], None)
    if to_undo := list(_edits_to_undo(sheet, calculator.tariff)):
        return HistoryAdvice([*to_undo, correct], [], None)
    keeping = PastKeepingChange(sheet, record, calculator, quote, asked)
    change = list(keeping.restoring(difference.inputs))
    lines = list(_lines_to_paste(keeping, change, calculator.tariff))
    sentences = [correct]
    if lines and quote.price.formula and any(fact.kind == "base" for fact in difference.facts):
        sentences.append(_("new-base-as-amendment"))
    if lines:
        sentences.append(_("keep-past-with-these-lines"))
    return HistoryAdvice(sentences, lines, change[0].place if change else None)


def _edits_to_undo(sheet: StoredSheet, tariff: LoadedTariff) -> Iterator[Message]:
    """Edits of the whole tariff, which no dated line of one price can make up for."""
    days = {edition.start for edition in tariff.editions}
    for edition in sheet.tariff.editions[1:]:
        if tariff.terms.valid_from < edition.start <= sheet.start and edition.start not in days:
            yield _("put-amendment-back", day=edition.start)
    if sheet.tariff.terms.gross_from != tariff.terms.gross_from:
        yield _("put-gross-from-back")


def _how_to_date(is_new: bool) -> Message:
    if is_new:
        return _("date-the-new-price")
    return _("end-the-old-price")


def _lines_to_paste(
    keeping: PastKeepingChange, restoring: Change, tariff: LoadedTariff
) -> Iterator[_Line]:
    """The change as groups of lines, each below a comment on where it goes."""
    for edit in restoring:
        yield from _of_one_key(edit, tariff)
    if lost := keeping.lost_symbols:
        yield _comment(_("paste-lost-symbols", names=", ".join(lost)))
    if amending := keeping.amending():
        yield from _of_an_amendment(amending, keeping.next_day, tariff)


def _of_one_key(edit: Edit, tariff: LoadedTariff) -> Iterator[_Line]:
    *way, key = edit.keys
    name: _Line = str(way[-1])
    if isinstance(row := way[-1], int):
        name = joined([str(way[-3]), _("row-number", n=row + 1)], ", ")
    where = {"key": key, "name": name, "place": edit.place}
    if edit.value is None:
        yield _comment(_("paste-without-key", **where))
    elif Path(edit.place.file) not in tariff.inputs.yaml_files and isinstance(edit.value, dict):
        yield _comment(_("paste-table-rows", file=edit.place.file, name=name))
        yield from (_with_some_day(f"{day};{on_one_line(edit.value[day])}") for day in edit.value)
    else:
        if value_at(tariff.tree, edit.keys) is None:
            yield _comment(_("paste-under", name=name, place=edit.place))
        else:
            yield _comment(_("paste-in-place-of", **where))
        yield from map(_with_some_day, block_lines({str(key): edit.value}))


def _of_an_amendment(change: Change, day: str, tariff: LoadedTariff) -> Iterator[_Line]:
    """Of the lines above the edits, only those that the file does not have yet."""
    reason = Edit(("amendments", day, "reason"), "…", tariff.place)
    lines = list(block_lines(lay_over(Map(tariff.place), [reason, *change])))
    days = [str(edition.start) for edition in tariff.editions[1:]]
    if day in days:
        where, lines = _("paste-into-amendment", day=day), lines[3:]
    elif days:
        where, lines = _("paste-under-amendments"), lines[1:]
    else:
        where = _("paste-at-the-end")
    yield _comment(where)
    yield from map(_with_some_day, lines)


def _comment(text: Message) -> Message:
    return joined(["#", text])


def _with_some_day(line: str) -> _Line:
    """The line, with the pattern of a date in the user's language."""
    before, pattern, after = line.partition(SOME_DAY)
    return joined([before, _(SOME_DAY), after], "") if pattern else line
