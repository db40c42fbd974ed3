"""Checking the whole list before anything is written."""

import pickle
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import IO

from preisblatt.findings import Finding, Findings, PreisblattError, error
from preisblatt.i18n import _
from preisblatt.notices.customers import Customer, CustomerList
from preisblatt.notices.folder import file_stem
from preisblatt.notices.impact import PriceChange, Shape
from preisblatt.reading.tables import Row

Entry = tuple[Customer, Shape]

_WARNINGS_LISTED = 20  # of each kind


@dataclass
class Screening:
    """The good rows wait in `spool`, a temporary file, so that memory stays flat."""

    spool: IO[bytes]
    batch_size: int
    count: int = 0
    by_email: int = 0
    rejected: list[tuple[str, Finding]] = field(default_factory=list)
    warnings: list[Finding] = field(default_factory=list)
    warning_counts: Counter[str] = field(default_factory=Counter)
    _sizes: list[int] = field(default_factory=list)
    _stems: list[str] = field(default_factory=list)  # one string a batch takes little memory
    _waiting: list[Entry] = field(default_factory=list)

    @property
    def batch_count(self) -> int:
        return len(self._sizes)

    def add(self, entry: Entry) -> None:
        self.count += 1
        self.by_email += bool(entry[0].email)
        self._waiting.append(entry)
        if len(self._waiting) == self.batch_size:
            self.flush()

    def flush(self) -> None:
        if self._waiting:
            self._sizes.append(self.spool.write(pickle.dumps(self._waiting)))
            self._stems.append(" ".join(file_stem(entry[0].number) for entry in self._waiting))
            self._waiting = []

    def batches(self) -> Iterator[tuple[int, bytes]]:
        self.spool.seek(0)
        return ((index, self.spool.read(size)) for index, size in enumerate(self._sizes, 1))

    def stems(self) -> Iterator[str]:
        return (stem for batch in self._stems for stem in batch.split())

    def note(self, number: str, findings: Findings) -> None:
        for finding in findings:
            if finding.severity == "error":
                self.rejected.append((number, finding))
                continue
            self.warning_counts[finding.code] += 1
            if self.warning_counts[finding.code] <= _WARNINGS_LISTED:
                self.warnings.append(finding)


def good_rows(
    customers: CustomerList, change: PriceChange, screening: Screening
) -> Iterator[Entry]:
    """Bad rows and warnings go to `screening`. Of two rows with one number, both are bad."""
    twice = _duplicates(customers)
    shapes: dict[Shape, Shape] = {}
    for row in customers.rows():
        findings, number = Findings(), customers.number_in(row)
        customer = customers.customer(row, findings)
        if twice and (lines := twice.get(file_stem(number).lower())):
            message = _(
                "Kundennummer '{text}' stands in several rows: {lines}.",
                text=number,
                lines=", ".join(map(str, lines[:10])),
            )
            findings.add(error("duplicate-customer", row.place, message))
        shape = customer and _shape(change, customer, row, findings)
        screening.note(number, findings)
        if customer and shape and not findings.has_errors:
            yield customer, shapes.setdefault(shape, shape)


def proofs(entries: Iterator[Entry], count: int) -> list[Entry]:
    """As many different kinds of letter as `count` allows."""
    kinds: dict[Shape, Entry] = {}
    others: list[Entry] = []
    for entry in entries:
        if kinds.setdefault(entry[1], entry) is not entry and len(others) < count:
            others.append(entry)
    return [*kinds.values(), *others][:count]


def _duplicates(customers: CustomerList) -> dict[str, list[int | None]]:
    """Letter case does not tell two numbers apart, as it would not their files on Windows."""
    first: dict[str, int | None] = {}
    twice: dict[str, list[int | None]] = {}
    for row in customers.rows():
        key, line = file_stem(customers.number_in(row)).lower(), row.place.line
        if key and first.setdefault(key, line) != line:
            twice.setdefault(key, [first[key]]).append(line)
    return twice


def _shape(change: PriceChange, customer: Customer, row: Row, findings: Findings) -> Shape | None:
    try:
        return change.shape_of(customer)
    except PreisblattError as problem:  # It names the tariff's line; the clerk needs the row.
        findings.add(
            *(
                replace(f, code="bad-row", file=row.place.file, line=row.place.line)
                for f in problem.findings
            )
        )
        return None
