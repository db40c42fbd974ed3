"""An archived sheet, with the prices, the tariff and the statutory tables that it stores."""

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path

from preisblatt.archive.catalogue import ArchiveEntry, Catalogue
from preisblatt.archive.sheets.figures import PriceRecord, agrees, record_of
from preisblatt.archive.stored_files import file_of
from preisblatt.findings import PreisblattError
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.statutory import with_tables
from preisblatt.tariff.loading.input_files import InputSnapshot, StoredInputFiles
from preisblatt.tariff.loading.loader import LoadedTariff, read_from

PRICES = "prices.json"
TABLES = "statutory.yaml"


@dataclass(frozen=True, eq=False)
class StoredSheet:
    """An entry of the kind "sheet". Each file is read when it is needed, and checked then."""

    catalogue: Catalogue
    entry: ArchiveEntry

    @property
    def number(self) -> int:
        return self.entry.number

    @cached_property
    def start(self) -> date:
        return date.fromisoformat(self.entry.record["from"])

    @cached_property
    def end(self) -> date | None:
        until = self.entry.record["until"]
        return date.fromisoformat(until) if until else None

    @property
    def clause(self) -> dict[str, str]:
        return dict(self.entry.record["clauses"])

    def covers(self, day: date) -> bool:
        return self.start <= day <= (self.end or date.max)

    def file(self, name: str) -> bytes:
        return file_of(self.catalogue, self.entry, name)

    @cached_property
    def prices(self) -> list[PriceRecord]:
        return list(json.loads(self.file(PRICES))["prices"])

    @cached_property
    def inputs(self) -> InputSnapshot:
        """The files that the sheet was made from."""
        record = self.entry.record
        files = {name: self.file(stored) for name, stored in record["inputs"].items()}
        return InputSnapshot(record["tariff_file"], files)

    @cached_property
    def tariff(self) -> LoadedTariff:
        is_of_first_releases = "statutory" not in self.entry.record
        return read_from(StoredInputFiles(self.inputs, values_only=is_of_first_releases))

    @cached_property
    def tables(self) -> bytes:
        """The statutory tables that the sheet was computed with."""
        if name := self.entry.record.get("statutory"):
            return self.file(name)
        return Path(__file__).with_name("first_tables.yaml").read_bytes()

    @contextmanager
    def pricer(self) -> Iterator[Pricer]:
        """The stored tariff's pricer, under the law as it was known then."""
        with with_tables(self.tables):
            yield Pricer(self.tariff)

    def has_other_prices_in(self, period: Period) -> bool:
        """Whether its stored tariff contradicts the period, which it may print as the previous."""
        with suppress(PreisblattError), self.pricer() as pricer:
            stored = {quote.key: record_of(quote) for quote in pricer.on(period.start).quotes}
            return any(q.key in stored and not agrees(stored[q.key], q) for q in period.quotes)
        return False


def sheets_of(catalogue: Catalogue, tariff_id: str) -> list[StoredSheet]:
    """Every sheet of a tariff, in the order of adding."""
    entries = catalogue.entries("sheet")
    return [StoredSheet(catalogue, each) for each in entries if each.record["tariff"] == tariff_id]
