"""The manifest, and the summary for whoever signs off the run."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import chain
from statistics import median_low
from typing import NamedTuple

from preisblatt.archive.archived_letters import Addressee
from preisblatt.documents.exports.csv_file import Value, csv_lines, csv_rows
from preisblatt.documents.wording import german
from preisblatt.findings import Finding
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.customers.row_selection import Omission
from preisblatt.notices.letter.shape import LetterShape
from preisblatt.notices.run.percent_bands import in_bands
from preisblatt.notices.run.postage import postage_lines
from preisblatt.pricing.exact import difference
from preisblatt.tariff.changes.clause_facts import spelled

MANIFEST_HEADER = (
    "Kundennummer",
    "Datei",
    "Seiten",
    "Kanal",
    "SHA-256",
    "Jahreskosten bisher",
    "Jahreskosten neu",
    "Abschlag bisher",
    "Abschlag neu",
    "Grundlage",
    "Versanddatei",
    "SHA-256 Versanddatei",
)
_BASES = {
    "own": "eigene Werte",
    "own_load": "eigene Leistung, Standardverbrauch",
    "standard": "Standardfall",
}
_OMISSIONS: dict[Omission, str] = {
    "ended": "Vertrag beendet, ohne Brief",
    "not_chosen": "Nicht ausgewählte Zeilen",
    "hidden": "Ausgeblendete Zeilen",
    "struck": "Durchgestrichene Zeilen",
    "no_customer": "Summen- und Textzeilen",
}
_WHY_NO_LETTER: dict[Omission, str] = {
    "ended": "Der Vertrag endete vor der Preisänderung.",
    "not_chosen": "Die Zeile war für diese Briefe nicht ausgewählt.",
    "hidden": "Die Zeile war in der Kundenliste ausgeblendet.",
    "struck": "Die Zeile war in der Kundenliste durchgestrichen.",
}
_UNITS = {"€": "Euro", "%": "Prozent"}


class LetterRecord(NamedTuple):
    """One contract's letter. Figures are text, so that it passes through JSON unharmed."""

    number: str
    file: str
    pages: int
    sheets: int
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
    is_replacing: bool = False
    is_further: bool = False  # a contract in the letter of the record before


def manifest_lines(records: Iterable[LetterRecord], digests: Mapping[str, str]) -> bytes:
    """The manifest's lines for `records`. `digests` has each file's SHA-256 by its name."""
    return b"".join(csv_rows(_row(record, digests) for record in records))


def rejected_lines(rejected: Iterable[tuple[str, Finding]]) -> Iterator[bytes]:
    """The bad rows as a CSV file. Each finding comes with its customer number."""
    rows = ((finding.line, number, str(finding.message)) for number, finding in rejected)
    return csv_lines(("Zeile", "Kundennummer", "Grund"), rows)


def addressee_of(customer: Customer, shape: LetterShape) -> Addressee:
    values = {key: spelled(value) for key, value in sorted(customer.values.items())}
    if customer.instalments_a_year:
        values["Abschläge"] = str(customer.instalments_a_year)
    return Addressee(
        address=", ".join(customer.address.lines),
        contract=customer.contract,
        delivery_point=customer.delivery_point,
        network=shape.network or "",
        figures="; ".join(f"{key} {text}" for key, text in values.items()),
    )


def recipient_lines(
    recipients: Iterable[tuple[Customer, LetterShape]], omitted: Iterable[tuple[str, Omission]]
) -> Iterator[bytes]:
    """Whom each letter is for, in the manifest's order; then who was left out, and why."""
    header = (
        "Kundennummer",
        "Anschrift",
        "Vertragsnummer",
        "Lieferstelle",
        "Netz",
        "Angaben",
        "Grund",
    )
    letters = ((one.number, *addressee_of(one, shape), "") for one, shape in recipients)
    others = ((number, "", "", "", "", "", _WHY_NO_LETTER[why]) for number, why in omitted)
    return csv_lines(header, chain(letters, others))


def _row(record: LetterRecord, digests: Mapping[str, str]) -> list[Value]:
    return [
        record.number,
        record.file,
        record.pages,
        "E-Mail" if record.by_email else "Post",
        record.sha256,
        Decimal(record.old_cost),
        Decimal(record.new_cost),
        Decimal(record.old_instalment) if record.old_instalment else None,
        Decimal(record.new_instalment) if record.new_instalment else None,
        _BASES[record.basis],
        record.sent_as,
        digests.get(record.sent_as, ""),
    ]


class CustomerChange(NamedTuple):
    """By how much one customer's yearly cost changes."""

    value: Decimal
    number: str


@dataclass
class Tally:
    """The counts and extremes of a run's letters. It keeps no list of customers."""

    letters: int = 0
    contracts: int = 0
    by_email: int = 0
    assumed: int = 0  # letters that rest on a standard case
    laid_out: int = 0
    replacing: int = 0  # an archived letter
    by_sheets: Counter[int] = field(default_factory=Counter)  # of the letters by post
    percents: Counter[Decimal] = field(default_factory=Counter)
    extremes: dict[str, list[CustomerChange]] = field(default_factory=dict)  # two for each unit

    @classmethod
    def of(cls, records: list[LetterRecord]) -> "Tally":
        euros, percents = [], []
        for record in records:
            change = difference(Decimal(record.new_cost), Decimal(record.old_cost))
            euros.append(CustomerChange(change, record.number))
            if record.percent is not None:
                percents.append(CustomerChange(Decimal(record.percent), record.number))
        letters = [record for record in records if not record.is_further]
        tally = cls(
            letters=len(letters),
            contracts=len(records),
            by_email=sum(record.by_email for record in letters),
            assumed=len({record.file for record in records if record.basis != "own"}),
            laid_out=sum(record.laid_out for record in letters),
            replacing=len({record.file for record in records if record.is_replacing}),
            by_sheets=Counter(record.sheets for record in letters if not record.by_email),
            percents=Counter(change.value for change in percents),
        )
        tally._widen_extremes({"€": euros, "%": percents})
        return tally

    def merge(self, other: "Tally") -> None:
        self.letters += other.letters
        self.contracts += other.contracts
        self.by_email += other.by_email
        self.assumed += other.assumed
        self.laid_out += other.laid_out
        self.replacing += other.replacing
        self.by_sheets.update(other.by_sheets)
        self.percents.update(other.percents)
        self._widen_extremes(other.extremes)

    def _widen_extremes(self, by_unit: Mapping[str, list[CustomerChange]]) -> None:
        for unit, changes in by_unit.items():
            if known := self.extremes.get(unit, []) + changes:
                self.extremes[unit] = [min(known), max(known)]

    def lines(self, rejected: int, omitted: Mapping[Omission, int]) -> Iterator[str]:
        """The lines of the summary. `rejected` rows were bad, `omitted` ones not for this run."""
        yield from _counted(
            ("Briefe", self.letters),
            ("  per Post", self.letters - self.by_email),
            ("  per E-Mail", self.by_email),
            ("  mit Standardfall gerechnet", self.assumed),
            ("  einzeln gesetzt", self.laid_out),
            *[("  als Ersatz für frühere", self.replacing)] * bool(self.replacing),
            *[("Verträge in diesen Briefen", self.contracts)] * (self.contracts > self.letters),
            ("Zeilen ohne Brief (rejected.csv)" if rejected else "Zeilen ohne Brief", rejected),
            *((label, omitted[key]) for key, label in _OMISSIONS.items() if omitted.get(key)),
        )
        yield from postage_lines(self.by_sheets)
        yield "\nÄnderung der Jahreskosten, brutto"
        for unit, (lowest, highest) in self.extremes.items():
            yield _extreme_line("niedrigste", unit, lowest)
            yield _extreme_line("höchste", unit, highest)
        if self.percents:
            yield f"  {'Median':<20}{german.signed(median_low(self.percents.elements())):>16} %"
            yield "\nVerteilung"
            bands = in_bands(self.percents)
            yield from _counted(*((f"  {band.name}", count) for band, count in bands.items()))


def _extreme_line(label: str, unit: str, change: CustomerChange) -> str:
    name = f"{label} in {_UNITS[unit]}"
    return f"  {name:<22}{german.signed(change.value):>14} {unit}  (Kundennummer {change.number})"


def _counted(*pairs: tuple[str, int]) -> Iterator[str]:
    return (f"{label:<32}{german.number(count):>6}" for label, count in pairs)
