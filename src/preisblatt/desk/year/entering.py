"""Putting typed and downloaded values into a draft of the files."""

import os
import re
from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from pathlib import Path

from preisblatt.desk.files import table_edits, yaml_edits
from preisblatt.desk.files.draft import Draft
from preisblatt.desk.year.needs import DatedNeed, SeriesNeed
from preisblatt.documents.wording import german
from preisblatt.fetching.series_update import unzipped
from preisblatt.findings import Place, fault
from preisblatt.reading.dates import Span
from preisblatt.reading.numbers import written
from preisblatt.reading.series.columns import SeriesChoice, SeriesColumn, matching
from preisblatt.reading.series.series_file import SeriesSource
from preisblatt.reading.series.values import Observation, Series, to_series
from preisblatt.reading.tables.rows import TableFile
from preisblatt.reading.yaml_tree import Map

_NEW_SERIES = "indizes"  # the folder, beside the tariff


def add_dated(
    draft: Draft, need: DatedNeed, figure: Decimal | dict[str, Decimal], until: date | None = None
) -> None:
    """Add the figure, or one for each network, under its day. No entry is replaced."""
    place, holder = _way_to(draft, need.holder, need.key)
    entries = need.holder.get(need.key)
    keys: yaml_edits.Keys = (*holder, need.key)
    if need.network and isinstance(entries, Map):
        entries, keys = entries[need.network], (*keys, need.network)
    earlier = list(entries) if isinstance(entries, Map) else []
    if {str(need.day), german.short_day(need.day)} & {*earlier}:
        message = f"{need.name} hat für den {german.short_day(need.day)} schon einen Wert."
        raise fault("duplicate-key", place, message)
    as_day = str if earlier and "-" in earlier[-1] else german.short_day
    value: yaml_edits.Value = (
        {network: written(each) for network, each in figure.items()}
        if isinstance(figure, dict)
        else written(figure)
    )
    yaml_edits.put(draft, place, (*keys, as_day(need.day)), value)
    if until:
        place, holder = _way_to(draft, need.holder, "until" if "until" in need.holder else need.key)
        yaml_edits.put(draft, place, (*holder, "until"), as_day(until))


def _way_to(draft: Draft, holder: Map, key: str) -> tuple[Place, yaml_edits.Keys]:
    """Where `key` stands or would stand. With amendments, a symbol stands in several places."""
    beside = next(each for each in (key, "series", *holder) if each in holder)
    place = holder.key_places[beside]
    return place, yaml_edits.keys_to(draft, beside, place)[:-1]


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
        message = "In diese Tabelle lässt sich das nicht sicher eintragen. Ergänzen Sie sie selbst."
        raise fault("bad-table", Place(need.series.file), message)


def _begin_series(
    draft: Draft, need: SeriesNeed, values: Mapping[Span, str], base_year: int | None
) -> None:
    place, holder = _way_to(draft, need.symbol.node, "window")
    folder, stem = Path(place.file).parent, re.sub(r"\W+", "-", need.name.lower()).strip("-")[:40]
    names = (f"{_NEW_SERIES}/index-{stem}{f'-{n}' if n > 1 else ''}.csv" for n in range(1, 1000))
    name = next(
        n for n in names if not os.path.lexists(folder / n) and not draft.content(folder / n)
    )
    header = f"{need.name} ({base_year}=100)" if base_year else need.name
    draft.put(folder / name, table_edits.new_table(header, values))
    yaml_edits.put(draft, place, (*holder, "series"), name)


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
        span: _cell(each)
        for span, each in new.values.items()
        if span.first >= first.first and (span not in old or _differ(old[span], each))
    }
    if values:
        add_to_series(draft, need, values, new.base_year)


def _require_alike(need: SeriesNeed, new: Series, place: Place) -> None:
    if new.faults:
        raise fault(new.faults[0].code, place, new.faults[0].message)
    ours = (need.series.base_year if need.series else None) or need.base_year
    if new.is_rate:
        message = "Diese Reihe enthält Veränderungsraten und keinen Index."
        raise fault("base-year-mismatch", place, message)
    if ours and new.base_year not in (None, ours):
        message = (
            f"Die Datei hat die Basis {new.base_year} = 100, der Tarif {ours} = 100. Ein neues "
            "Basisjahr braucht eine eigene Datei und einen neuen Basiswert; tragen Sie beides im "
            "Editor ein."
        )
        raise fault("base-year-mismatch", place, message)
    if need.series and new.step != need.series.step:
        message = "Die Datei hat andere Zeiträume als Ihre Reihe, etwa Quartale statt Monate."
        raise fault("window-mismatch", place, message)


def _differ(old: Observation, new: Observation) -> bool:
    return (old.value, old.provisional) != (new.value, new.provisional)


def _cell(observation: Observation) -> str:
    return written(observation.figures[0]) + (
        table_edits.PROVISIONAL if observation.provisional else ""
    )
