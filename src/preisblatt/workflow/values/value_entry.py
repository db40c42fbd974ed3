"""Putting typed and downloaded values into a draft of the files."""

import os
import re
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from preisblatt.documents.wording import german
from preisblatt.fetching.series_update import unzipped
from preisblatt.findings import Findings, Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading.dates import Span, find_date
from preisblatt.reading.numbers import written
from preisblatt.reading.series.columns import SeriesChoice, SeriesColumn, matching
from preisblatt.reading.series.series_file import SeriesSource
from preisblatt.reading.series.values import Observation, Series, to_series
from preisblatt.reading.tables.rows import TableFile
from preisblatt.reading.text import folded
from preisblatt.reading.yaml_tree import Map
from preisblatt.remedies import Remedy
from preisblatt.tariff.changes.edits import Keys, Value, edit_of
from preisblatt.tariff.loading.loader import select_series
from preisblatt.workflow.files import table_edits
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.values.missing_values import DatedNeed, SeriesNeed
from preisblatt.workflow.values.series_edits import cell_of, is_own_table, put_values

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


def add_to_series(
    draft: Draft, need: SeriesNeed, values: Mapping[Span, str], base_year: int | None = None
) -> None:
    """Enter values in the series, or begin one."""
    if need.file and need.series:
        put_values(draft, Path(need.tree.place.file), need.file, need.series, values)
    else:
        _begin_series(draft, need, values, base_year or need.base_year)


def _begin_series(
    draft: Draft, need: SeriesNeed, values: Mapping[Span, str], base_year: int | None
) -> None:
    edit = edit_of(need.tree, need.symbol.node, "series", None, beside="window")
    name = new_series_file(draft, Path(edit.place.file).parent, need.name, values, base_year)
    draft.write([replace(edit, value=name)])


def new_series_file(
    draft: Draft, folder: Path, title: str, values: Mapping[Span, str], base_year: int | None
) -> str:
    """Put a table of these values below `folder`, and return its name as seen from there."""
    stem = re.sub(r"\W+", "-", title.lower()).strip("-")[:40]
    names = (f"{_NEW_SERIES}/index-{stem}{f'-{n}' if n > 1 else ''}.csv" for n in range(1, 1000))
    name = next(
        n for n in names if not os.path.lexists(folder / n) and not draft.content(folder / n)
    )
    header = f"{title} ({base_year}=100)" if base_year else title
    draft.put(folder / name, table_edits.new_table(header, values))
    return name


class SeriesDownload(NamedTuple):
    name: str
    content: bytes
    column: SeriesColumn  # the series that is meant


def series_in_download(choice: SeriesChoice, name: str, content: bytes) -> list[SeriesColumn]:
    """All series of a download; or the only one that has just the tariff's code or name."""
    columns = SeriesSource(TableFile(content, name)).columns()
    named = matching(columns, choice) if choice.code or choice.column else []
    if len(named) == 1 and (
        choice.code or folded(choice.column or "") in map(folded, named[0].labels)
    ):
        return named
    return matching(columns, SeriesChoice())


def series_of(download: SeriesDownload) -> Series:
    place = Place(download.name)
    series = to_series(download.column, None, place)
    if series.faults:
        raise PreisblattError(replace(series.faults[0], file=place.file, line=None))
    if series.is_rate:
        raise fault("base-year-mismatch", place, _("download-holds-rates"))
    return series


def cells_of(series: Series) -> dict[Span, str]:
    return {span: cell_of(observation) for span, observation in series.values.items()}


def name_of(column: SeriesColumn) -> str:
    return " · ".join(dict.fromkeys(filter(None, (column.sheet, *column.codes, *column.labels))))


def replace_series_file(draft: Draft, need: SeriesNeed, name: str, content: bytes) -> Series | None:
    """Put a newer download in the place of an older one, and return its series.

    None if the old file is a table of the user's own, or the download is not laid out like it.
    """
    if (
        not need.file
        or not need.series
        or not need.file.file
        or is_own_table(draft, need.file, need.series)
    ):
        return None
    path, source = Path(need.series.file), SeriesSource(TableFile(content, name))
    source.columns()  # It refuses what is no table.
    with Findings().collect():
        series = select_series(source, need.file)
        is_packed = name.lower().endswith(".zip") and path.suffix.lower() == ".csv"
        draft.put(path, unzipped(content) if is_packed else content)
        return series
    return None


def new_in_download(need: SeriesNeed, new: Series, place: Place) -> dict[Span, str]:
    """A downloaded series' new and revised values."""
    ours = (need.series.base_year if need.series else None) or need.base_year
    if ours and new.base_year not in (None, ours):
        message = _("download-has-other-base", found=new.base_year, own=ours)
        raise fault("base-year-mismatch", place, message + Remedy.REBASE())
    if need.series and new.step != need.series.step:
        raise fault("window-mismatch", place, _("download-has-other-periods"))
    old = need.series.values if need.series else {}
    first = min([*old, *need.lacking]) if old else min(new.values)
    return {
        span: cell_of(observation)
        for span, observation in new.values.items()
        if span.first >= first.first and (span not in old or _differ(old[span], observation))
    }


def _differ(old: Observation, new: Observation) -> bool:
    return (old.value, old.provisional) != (new.value, new.provisional)
