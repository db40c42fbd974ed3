"""An archived sheet, with the prices, the tariff and the statutory tables that it stores."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path

from preisblatt.archive.catalogue import ArchiveEntry, Catalogue
from preisblatt.archive.sheets.figures import PriceRecord, QuoteKey, agrees, record_of
from preisblatt.archive.stored_files import file_of
from preisblatt.extract.period_extract import extract_of
from preisblatt.findings import PreisblattError
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.statutory import with_tables
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.tables.sheets import TableRules
from preisblatt.steps.origins import sheet_origin
from preisblatt.tariff.changes.clause_facts import Facts, owner_of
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
    def signed_on(self) -> date:
        return self.entry.created_on

    def mark_not_in(self, tariff: LoadedTariff) -> str | None:
        """A mark such as "Entwurf" that this sheet bears, and the tariff no longer has."""
        mark = self.tariff.terms.branding.mark if self.is_readable else None
        return str(mark) if mark and mark != tariff.terms.branding.mark else None

    @property
    def clause(self) -> Facts:
        return dict(self.entry.record["clauses"])

    def clause_of(self, network: str | None, price_id: str) -> Facts:
        prefix = f"{owner_of(network, price_id)} "
        own = (key for key in self.entry.record["clauses"] if key.startswith(prefix))
        return {key.removeprefix(prefix): self.entry.record["clauses"][key] for key in own}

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
        record = self.entry.record
        unnoted = TableRules.WITH_PLACEHOLDERS if "statutory" in record else TableRules.VALUES_ONLY
        rules = TableRules(record.get("table_rules", unnoted))
        return read_from(StoredInputFiles(self.inputs, rules))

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

    @cached_property
    def is_readable(self) -> bool:
        """Whether its tariff can be read. If not, `archive verify` says why."""
        try:
            return bool(self.tariff)
        except PreisblattError:
            return False

    def quotes_on(self, day: date) -> dict[QuoteKey, Quote]:
        """What its tariff gives for a day; nothing if it is damaged or does not reach that day."""
        if not self.is_readable or not self.tariff.covers(day):
            return {}
        with self.pricer() as pricer:
            return {quote.key: quote for quote in pricer.on(day).quotes}

    def has_other_prices_in(self, period: Period) -> bool:
        """Whether its stored tariff contradicts the period, which it may print as the previous."""
        stored = self.quotes_on(period.start)
        shared = [quote for quote in period.quotes if quote.key in stored]
        return any(not agrees(record_of(stored[quote.key]), quote) for quote in shared)

    @property
    def html_digest(self) -> str:
        return str(self.entry.record["html_digest"])

    @property
    def has_old_attachments(self) -> bool:
        """Version 0.1.0 attached the tariff's whole files to the PDF, and noted no extract."""
        return "extract_digest" not in self.entry.record

    def has_other_extract(self, tariff: LoadedTariff) -> bool:
        """Whether the period's own terms, values or wording have changed."""
        if not self.is_readable:
            return False
        with with_tables(self.tables):
            stored = extract_of(self.tariff, self.start)
        return stored != extract_of(tariff, self.start)

    def was_made_from(self, tariff: LoadedTariff) -> bool:
        """Whether the tariff still has all that this sheet rests on."""
        if not self.is_readable:
            return False
        with with_tables(self.tables):
            stored = sheet_origin(self.tariff, self.start)
        return stored == sheet_origin(tariff, self.start)


def sheets_of(catalogue: Catalogue, tariff_id: str) -> list[StoredSheet]:
    """Every sheet of a tariff, in the order of adding."""
    entries = catalogue.entries("sheet")
    return [
        StoredSheet(catalogue, entry) for entry in entries if entry.record["tariff"] == tariff_id
    ]
