"""The manifest, and the summary for whoever signs off the run."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import accumulate
from typing import NamedTuple

from preisblatt.documents.exports.csv_file import Value, csv_rows
from preisblatt.documents.wording import german
from preisblatt.pricing.exact import difference

MANIFEST_HEADER = (
    *(
        "Kundennummer",
        "Datei",
        "Seiten",
        "Kanal",
        "SHA-256",
        "Jahreskosten bisher",
        "Jahreskosten neu",
    ),
    *("Abschlag bisher", "Abschlag neu", "Grundlage", "Versanddatei", "SHA-256 Versanddatei"),
)
_BASES = {
    "own": "eigene Werte",
    "own_load": "eigene Leistung, Standardverbrauch",
    "standard": "Standardfall",
}
_UNITS = {"€": "Euro", "%": "Prozent"}
_BANDS = (-20, -10, -5, 0, 5, 10, 20)


class LetterRecord(NamedTuple):
    """One letter. Figures are text, so that it passes through JSON unharmed."""

    number: str
    file: str
    pages: int
    sha256: str
    sent_as: str  # the print file or the e-mail
    by_email: bool
    old_cost: str
    new_cost: str
    percent: str | None
    old_instalment: str | None
    new_instalment: str | None
    basis: str
    laid_out: bool


def manifest_lines(records: Iterable[LetterRecord], digests: Mapping[str, str]) -> bytes:
    return b"".join(csv_rows(_row(each, digests.get(each.sent_as, "")) for each in records))


def _row(record: LetterRecord, sent_sha256: str) -> list[Value]:
    figures = (record.old_cost, record.new_cost, record.old_instalment, record.new_instalment)
    channel = "E-Mail" if record.by_email else "Post"
    return [
        *(record.number, record.file, record.pages, channel, record.sha256),
        *(figure and Decimal(figure) for figure in figures),
        *(_BASES[record.basis], record.sent_as, sent_sha256),
    ]


@dataclass
class Tally:
    """Counts and extremes; it keeps no list of customers."""

    counts: Counter[str] = field(default_factory=Counter)
    percents: Counter[Decimal] = field(default_factory=Counter)
    extremes: dict[str, list[tuple[Decimal, str]]] = field(default_factory=dict)

    @classmethod
    def of(cls, records: Iterable[LetterRecord]) -> "Tally":
        tally = cls()
        for record in records:
            tally._add(record)
        return tally

    def merge(self, other: "Tally") -> None:
        self.counts.update(other.counts)
        self.percents.update(other.percents)
        for unit, ends in other.extremes.items():
            for value, number in ends:
                self._stretch(unit, value, number)

    def _add(self, record: LetterRecord) -> None:
        counts = self.counts
        counts["all"] += 1
        counts["email"] += record.by_email
        counts["assumed"] += record.basis != "own"
        counts["laid_out"] += record.laid_out
        self._stretch(
            "€", difference(Decimal(record.new_cost), Decimal(record.old_cost)), record.number
        )
        if record.percent is not None:
            self.percents[percent := Decimal(record.percent)] += 1
            self._stretch("%", percent, record.number)

    def _stretch(self, unit: str, value: Decimal, number: str) -> None:
        ends = self.extremes.setdefault(unit, [(value, number)] * 2)
        ends[:] = min(ends[0], (value, number)), max(ends[1], (value, number))

    def lines(self, rejected: int) -> Iterator[str]:
        counts = self.counts
        yield from _counted(
            ("Briefe", counts["all"]),
            ("  per Post", counts["all"] - counts["email"]),
            ("  per E-Mail", counts["email"]),
            ("  mit Standardfall gerechnet", counts["assumed"]),
            ("  einzeln gesetzt", counts["laid_out"]),
            ("Zeilen ohne Brief (rejected.csv)" if rejected else "Zeilen ohne Brief", rejected),
        )
        yield "\nÄnderung der Jahreskosten, brutto"
        for unit, ends in self.extremes.items():
            for label, (value, number) in zip(("niedrigste", "höchste"), ends, strict=True):
                name, figure = f"{label} in {_UNITS[unit]}", german.signed(value)
                yield f"  {name:<22}{figure:>14} {unit}  (Kundennummer {number})"
        if self.percents:
            yield f"  {'Median':<20}{german.signed(self._median()):>16} %"
            yield "\nVerteilung"
            yield from _counted(*self._bands())

    def _median(self) -> Decimal:
        values = sorted(self.percents)
        reached = accumulate(self.percents[value] for value in values)
        return next(
            v
            for v, count in zip(values, reached, strict=True)
            if 2 * count >= self.percents.total()
        )

    def _bands(self) -> Iterable[tuple[str, int]]:
        bands: Counter[str] = Counter()
        for value in sorted(self.percents):
            bands[f"  {_band(value)}"] += self.percents[value]
        return bands.items()


def _band(percent: Decimal) -> str:
    if not percent:
        return "0,0 %"
    below = [german.signed(Decimal(edge)) for edge in _BANDS if edge < percent][-1:]
    above = [german.signed(Decimal(edge)) for edge in _BANDS if edge >= percent][:1]
    return " ".join([*(f"über {edge}" for edge in below), *(f"bis {edge}" for edge in above), "%"])


def _counted(*pairs: tuple[str, int]) -> Iterator[str]:
    return (f"{label:<32}{german.number(count):>6}" for label, count in pairs)
