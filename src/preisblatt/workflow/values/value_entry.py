"""Putting typed and downloaded values into a draft of the files."""

import os
import re
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path

from preisblatt.documents.wording import german
from preisblatt.fetching.series_update import unzipped
from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading.dates import Span, find_date
from preisblatt.reading.numbers import written
from preisblatt.reading.series.columns import SeriesChoice, SeriesColumn, matching
from preisblatt.reading.series.series_file import SeriesSource
from preisblatt.reading.series.values import Observation, Series, to_series
from preisblatt.reading.tables.rows import TableFile
from preisblatt.reading.yaml_tree import Map
from preisblatt.remedies import Remedy
from preisblatt.tariff.changes.edits import Keys, Value, edit_of
from preisblatt.tariff.fields.observations import PROVISIONAL_SUFFIX
from preisblatt.workflow.files import table_edits
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.values.missing_values import DatedNeed, SeriesNeed

_NEW_SERIES = "indizes"  # the folder, beside the tariff


def add_dated(
    draft: Draft, need: DatedNeed, figure: Decimal | dict[str, Decimal], until: date | None = None
) -> None:
    """Add the figure, or one for each network, under its day. No entry is replaced."""
    value: Value = (
        {network: written(own) for network, own in figure.items()}
        if isinstance(figure, dict)
        else written(figure)
    )
    edit, entries = edit_of(need.tree, need.holder, need.key, value), need.holder.get(need.key)
    below: Keys = ()
    if need.network and isinstance(entries, Map):
        entries, below = entries[need.network], (need.network,)
    earlier = list(entries) if isinstance(entries, Map) else []
    if need.day in map(find_date, earlier):
        message = _("day-has-value-already", name=need.name, day=need.day)
        raise fault("duplicate-key", edit.place, message)
    as_day = str if earlier and "-" in earlier[-1] else german.short_day
    change = [replace(edit, keys=(*edit.keys, *below, as_day(need.day)))]
    if until:
        change.append(edit_of(need.tree, need.holder, "until", as_day(until), beside=need.key))
    draft.write(change)


def takes_typed_values(draft: Draft, need: SeriesNeed) -> bool:
    """Whether the series is a table of the user's own, into which values can be entered."""
    if not need.series:
        return True
    last = max(need.series.values)
    return _with_values(draft, need, {Span(last.first + last.length, last.length): "1"}) is not None


def _with_values(draft: Draft, need: SeriesNeed, values: Mapping[Span, str]) -> bytes | None:
    assert need.series
    assert need.file
    path = Path(need.series.file)
    return table_edits.with_values(path, draft.content(path), need.file.choice, values)


def add_to_series(
    draft: Draft, need: SeriesNeed, values: Mapping[Span, str], base_year: int | None = None
) -> None:
    """Enter values in the series' table, or begin one."""
    if not need.series:
        _begin_series(draft, need, values, base_year or need.base_year)
    elif changed := _with_values(draft, need, values):
        draft.put(Path(need.series.file), changed)
    else:
        raise fault("bad-table", Place(need.series.file), _("table-not-editable"))


def _begin_series(
    draft: Draft, need: SeriesNeed, values: Mapping[Span, str], base_year: int | None
) -> None:
    edit = edit_of(need.tree, need.symbol.node, "series", None, beside="window")
    folder, stem = (
        Path(edit.place.file).parent,
        re.sub(r"\W+", "-", need.name.lower()).strip("-")[:40],
    )
    names = (f"{_NEW_SERIES}/index-{stem}{f'-{n}' if n > 1 else ''}.csv" for n in range(1, 1000))
    name = next(
        n for n in names if not os.path.lexists(folder / n) and not draft.content(folder / n)
    )
    header = f"{need.name} ({base_year}=100)" if base_year else need.name
    draft.put(folder / name, table_edits.new_table(header, values))
    draft.write([replace(edit, value=name)])


def series_in_download(need: SeriesNeed, name: str, content: bytes) -> list[SeriesColumn]:
    """The series of a download that may be the one needed."""
    columns = SeriesSource(TableFile(content, name)).columns()
    named = matching(columns, need.file.choice) if need.file else []
    return named or matching(columns, SeriesChoice())


def name_of(column: SeriesColumn) -> str:
    return " · ".join(dict.fromkeys(filter(None, (column.sheet, *column.codes, *column.labels))))


def replace_series_file(draft: Draft, need: SeriesNeed, name: str, content: bytes) -> None:
    """Put a newer download in the place of the old one."""
    assert need.series
    path = Path(need.series.file)
    is_packed = name.lower().endswith(".zip") and path.suffix.lower() == ".csv"
    TableFile(content, name)  # It refuses what is no table, or too large once unpacked.
    draft.put(path, unzipped(content) if is_packed else content)


def take_from_download(draft: Draft, need: SeriesNeed, column: SeriesColumn, name: str) -> None:
    """Enter a downloaded series' new and revised values in the user's own table."""
    place = Place(name)
    new = to_series(column, None, place)
    _require_alike(need, new, place)
    old = need.series.values if need.series else {}
    first = min([*old, *need.lacking]) if old else min(new.values)
    values = {
        span: _cell(observation)
        for span, observation in new.values.items()
        if span.first >= first.first and (span not in old or _differ(old[span], observation))
    }
    if values:
        add_to_series(draft, need, values, new.base_year)


def _require_alike(need: SeriesNeed, new: Series, place: Place) -> None:
    if new.faults:
        raise PreisblattError(replace(new.faults[0], file=place.file, line=None))
    ours = (need.series.base_year if need.series else None) or need.base_year
    if new.is_rate:
        raise fault("base-year-mismatch", place, _("download-holds-rates"))
    if ours and new.base_year not in (None, ours):
        message = _("download-has-other-base", found=new.base_year, own=ours)
        raise fault("base-year-mismatch", place, message + Remedy.EDIT_FILE())
    if need.series and new.step != need.series.step:
        raise fault("window-mismatch", place, _("download-has-other-periods"))


def _differ(old: Observation, new: Observation) -> bool:
    return (old.value, old.provisional) != (new.value, new.provisional)


def _cell(observation: Observation) -> str:
    return written(observation.figures[0]) + (PROVISIONAL_SUFFIX if observation.provisional else "")
