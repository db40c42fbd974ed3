"""Updating a tariff's series from GENESIS."""

import io
import zipfile
from dataclasses import dataclass
from pathlib import Path

from preisblatt.fetching.genesis import GenesisService, Query, variable_for
from preisblatt.findings import Findings, Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading.series.columns import SeriesColumn
from preisblatt.reading.series.genesis_flat import is_flat
from preisblatt.reading.series.series_file import SeriesSource
from preisblatt.reading.series.values import Observation, Series
from preisblatt.reading.tables.rows import TableFile
from preisblatt.reading.text import read_bytes
from preisblatt.remedies import Remedy
from preisblatt.tariff.loading.editions import every_terms, read_editions
from preisblatt.tariff.loading.input_files import InputFiles
from preisblatt.tariff.loading.loader import select_series
from preisblatt.tariff.model.symbols import SeriesFile, Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms


@dataclass(frozen=True)
class WantedSeries:
    """A symbol's series that names a GENESIS table, and the first year that it needs."""

    name: str
    file: SeriesFile
    first_year: int


@dataclass(frozen=True)
class SeriesUpdate:
    """What a download changes in a series: new values, and revised ones as (old, new)."""

    name: str
    added: list[Observation]
    revised: list[tuple[Observation, Observation]]


def wanted_files(inputs: InputFiles) -> dict[Path, list[WantedSeries]]:
    """The series that name a `table`, by file. The files need not exist yet."""
    findings = Findings()
    files: dict[Path, dict[Place, WantedSeries]] = {}
    with findings.collect():
        editions = read_editions(inputs, findings)
    findings.raise_errors()
    for terms in every_terms(editions):
        for name, symbol in terms.all_symbols():
            if not symbol.series:
                continue
            # Earlier entries are on a base year that Destatis no longer serves.
            file = symbol.series.entries[-1].value
            if file.table and file.file:
                wanted = WantedSeries(name, file, _first_year(terms, symbol))
                files.setdefault(inputs.locate(file.file), {})[file.place] = wanted
    if not files:
        raise fault("missing-key", Place(str(inputs.tariff)), _("no-series-names-table"))
    return {target: list(wanted.values()) for target, wanted in files.items()}


def _first_year(terms: TariffTerms, symbol: Symbol) -> int:
    """The first year for which the tariff may need the symbol's values."""
    assert symbol.window
    firsts = [price.first_adjustment for price in terms.prices.values() if price.first_adjustment]
    first_day = min([terms.valid_from, *firsts])
    # The adjustment before the first day, and for prev() the one before that.
    window_year = symbol.window.before(first_day).start.year - 2
    base_years = [entry.value.start.year for entry in symbol.base_period]
    return min([window_year, *base_years])


def downloaded_file(
    service: GenesisService, path: Path, wanted: list[WantedSeries]
) -> tuple[bytes, list[SeriesUpdate]]:
    """A file's new content, and what that changes in each series. Nothing is written.

    A download that would lose anything of the file is refused.
    """
    place = wanted[0].file.place
    suffix = path.suffix.casefold()
    if suffix not in (".csv", ".zip"):
        raise fault("bad-value", place, _("fetched-file-suffix"))
    stored = SeriesSource(TableFile(read_bytes(path, place), str(path))) if path.exists() else None
    old = [_series_or_none(stored, request) for request in wanted]
    stored_years = [min(series.values).start.year for series in old if series]
    needed_years = [request.first_year for request in wanted]
    holds_others = bool(stored and _series_count(stored.columns()) > len(wanted))
    query = _query(wanted, min(stored_years + needed_years), whole_table=holds_others)
    content = service.download(query, place)
    downloaded = _downloaded(content, path, place)
    updates = [
        compare(request.name, request.file.place, before, select_series(downloaded, request.file))
        for request, before in zip(wanted, old, strict=True)
    ]
    if stored and _series_count(stored.columns()) > _series_count(downloaded.columns()):
        raise fault("fetch-failed", place, _("fetch-would-drop-series", path=path))
    if suffix == ".csv":
        content = unzipped(content)
    return content, updates


def _series_count(columns: list[SeriesColumn]) -> int:
    """The number of series, not counting rates of change."""
    return sum(not column.is_rate for column in columns)


def _series_or_none(source: SeriesSource | None, wanted: WantedSeries) -> Series | None:
    """The wanted series as the old file has it, if it does."""
    if not source:
        return None
    columns = source.columns()
    if _series_count(columns) == 1 and not any(column.codes for column in columns):
        # A file from the web page may lack the code that the service's file has.
        return select_series(source, wanted.file.model_copy(update={"code": None, "column": None}))
    if wanted.file.code:
        codes = set(wanted.file.code.split())
        if all(codes.isdisjoint(column.codes) for column in columns):
            return None
    return select_series(source, wanted.file)


def _query(wanted: list[WantedSeries], start_year: int, whole_table: bool) -> Query:
    """The one query that fetches all the series of a file."""
    views = set()
    keys = []
    for request in wanted:
        table = str(request.file.table)
        key = _first_code(request.file)
        variable = request.file.variable or variable_for(table, key, whole_table)
        views.add((table, variable))
        if key and key not in keys:
            keys.append(key)
    if len(views) > 1 and not whole_table:
        return _query(wanted, start_year, whole_table=True)
    if len(views) > 1:
        raise fault("bad-value", wanted[-1].file.place, _("series-cannot-share-file"))
    table, variable = views.pop()
    return Query(table, start_year, variable, tuple(keys))


def _first_code(file: SeriesFile) -> str:
    codes = (file.code or "").replace(",", " ").split()
    return codes[0] if codes else ""


def _downloaded(content: bytes, path: Path, place: Place) -> SeriesSource:
    try:
        file = TableFile(content, str(path))
        source = SeriesSource(file)
        if source.columns() and is_flat(list(file.rows(file.sheets[0]))):
            return source
    except PreisblattError:
        pass
    raise fault("fetch-failed", place, _("download-is-no-table"))


def compare(name: str, place: Place, old: Series | None, new: Series) -> SeriesUpdate:
    """What the download adds and revises. A new base year or a lost value is refused."""
    before = old.values if old else {}
    if old and old.base_year and old.base_year != new.base_year:
        message = _("destatis-has-rebased", name=name, old=old.base_year, new=new.base_year)
        raise fault("base-year-mismatch", place, message + Remedy.REBASE())
    if lost := [span for span in before if span not in new.values]:
        message = _("download-lacks-values", count=len(lost), name=name, when=lost[0])
        raise fault("fetch-failed", place, message)
    added = [observation for span, observation in new.values.items() if span not in before]
    revised = [
        (observation, new.values[span])
        for span, observation in before.items()
        if observation.value != new.values[span].value
    ]
    return SeriesUpdate(name, added, revised)


def unzipped(content: bytes) -> bytes:
    if not zipfile.is_zipfile(io.BytesIO(content)):
        return content
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return archive.read(max(archive.infolist(), key=lambda member: member.file_size))
