"""Unread columns that look as if they held what a letter would otherwise have to guess."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from preisblatt.findings import Finding, error, with_lines
from preisblatt.i18n import _
from preisblatt.notices.customers.channel import BY_EMAIL, BY_POST
from preisblatt.notices.customers.columns import column_of
from preisblatt.notices.customers.customer_list import CustomerList, samples
from preisblatt.notices.customers.fields import END, INSTALMENT
from preisblatt.notices.customers.header_words import header_words
from preisblatt.notices.customers.list_cells import figure_in, text_in
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.tables.rows import TableRow
from preisblatt.tariff.values.quantities import AREA, CONSUMPTION, LOAD

_KWH, _KW, _M2 = map(column_of, (CONSUMPTION, LOAD, AREA))
_FIGURE = r"(?:ca\.? ?|€ ?|EUR ?)?[1-9][\d.,' ]*.{0,10}"


@dataclass(frozen=True)
class _Signs:
    """How a field shows itself: in a header with any fitting cell, or in its cells alone."""

    header: str
    fitting: str = ".+"
    telling: str = "(?!)"


_SIGNS = {
    _KWH: _Signs(
        "^(?!.*(?:wasser|strom|stelle)).*(?:verbr|menge|arbeit|bezug|consum|prognose)|^(?:kwh|mwh|gj)$",
        _FIGURE,
        r"(?i)[\d.,]+ ?[km]wh.*",
    ),
    _KW: _Signs("leist|anschl|load|^(?:kw|mw)$", _FIGURE, r"(?i)[\d.,]+ ?kw"),
    _M2: _Signs("flaeche|^m2$", _FIGURE),
    INSTALMENT: _Signs("absch|vorausz|teilbetrag|monats(?:rate|betrag)|^rate", _FIGURE),
    "Versand": _Signs(
        "versand|zustell|kommunik|kanal|online|portal|papier|mail|einwillig", "[^@]+"
    ),
    "Hausnummer": _Signs("^(?:haus|hs|hn|nr$|no$|number$)", r"\d{1,4}.{0,6}"),
    "Hausnummernzusatz": _Signs(
        "(?:haus|hnr).*(?:zus|erg|buchst|bis)|^(?:buchstabe|suffix)$", ".{1,6}"
    ),
    "Land": _Signs(
        "^(?:land(?!kreis)|laender|nation|country|ausland)|(?<!bundes)land$",
        "(?!(?i:de?u?|deutschland)$).+",
    ),
    "Name 2": _Signs(
        r"^(?:nach|vor|kunden|firmen)?name(?:n?s?zusatz|\d|zeile\d|forts.*)$|partnername|^(?:ehe)?partner|mitinhaber"
    ),
    "Rechnung Anschrift": _Signs(
        "(?:rechn|versand|korresp|abweich|zustell|post).*(?:anschr|adr|str|plz|ort$|empf)"
    ),
    END: _Signs(
        "^(?:ende|bis|gueltigbis|enddatum)$|kuendigungs(?:datum|termin)",
        r"\d\d?\.\d\d?\.(?:20)?[0-3]\d|20[0-3]\d-.*",
    ),
}
_NO_QUANTITY = re.compile(
    "nr|id$|konto|tel|fax|mobil|plz|dat|jahr|tag|zaehl|iban|blz|code|schluessel|stand|betrag|saldo|umsatz|preis|kosten"
)
# A whole column of such numbers may be the figure, whatever its header says.
_SIZES = {_KWH: r"[1-9]\d{0,2}\.?\d{3}(?:[.,]\d+)?", _KW: r"(?:[5-9]|[1-9]\d\d?)(?:[.,]\d+)?"}
_ROWS_LOOKED_AT = 200  # for a column whose header says nothing


@dataclass
class _Suspect:
    column: int
    name: str  # of the field
    pattern: re.Pattern[str]
    by_header: bool
    hits: list[str] = field(default_factory=list)
    count: int = 0
    misses: int = 0


class Lookalikes:
    """Watches the unread columns in the rows that lack a value."""

    def __init__(self, customers: CustomerList, used: Collection[str]) -> None:
        """`used` has the ids of the quantities and choices that the prices go by."""
        self.customers = customers
        self._seen = 0
        self._street = customers.columns.get("Straße")
        unread = [
            n for n in range(len(customers.header.cells)) if n not in customers.columns.values()
        ]
        chosen_by = {customers.column_named(header) for header, _cell in customers.options.where}
        signs = self._signs(used)
        self._suspects = [
            suspect
            for column in unread
            if column not in customers.ignored | chosen_by
            for suspect in self._suspects_in(column, signs)
        ]

    def _signs(self, used: Collection[str]) -> dict[str, _Signs]:
        signs = dict(_SIGNS)
        for name, criterion in self.customers.known.criteria.items():
            if not criterion.is_built_in:
                signs[name] = _Signs(f"^{re.escape(header_words(criterion.name).keys[0])}")
            elif criterion.id not in (*used, CONSUMPTION.id):
                signs.pop(name, None)
        return signs

    def _suspects_in(self, column: int, signs: dict[str, _Signs]) -> Iterator[_Suspect]:
        words = header_words(self.customers.header[column])
        keys = [*words.keys, header_key(words.unit or "")]
        named = [
            name for name, each in signs.items() if any(re.search(each.header, key) for key in keys)
        ]
        for name in named:
            yield _Suspect(column, name, re.compile(signs[name].fitting), by_header=True)
        for name in signs.keys() - self.customers.columns.keys() - {*named}:
            patterns = [signs[name].telling]
            if (
                name in _SIZES
                and not named
                and not words.unit
                and not _NO_QUANTITY.search(words.keys[0])
            ):
                patterns.append(_SIZES[name])
            if name == "Hausnummer" and column - 1 == self._street:
                patterns.append(r"\d{1,3} ?[a-zA-Z]?")
            if name == "Versand":
                patterns = [
                    rf"(?i)(?:per )?(?:{BY_POST.pattern}|e-?mail|{BY_EMAIL.pattern}|portal)"
                ]
            for pattern in patterns:
                yield _Suspect(column, name, re.compile(pattern), by_header=False)

    def add(self, row: TableRow) -> None:
        self._seen += 1
        for suspect in self._suspects:
            if not suspect.by_header and self._seen > _ROWS_LOOKED_AT:
                continue
            cell = text_in(row[suspect.column])
            if not cell or not self._lacks(suspect.name, row):
                continue
            if not suspect.pattern.fullmatch(cell):
                suspect.misses += 1
                continue
            suspect.count += 1
            if len(suspect.hits) < 10:
                suspect.hits.append(cell)

    def _lacks(self, name: str, row: TableRow) -> bool:
        columns = self.customers.columns
        if figure_in(row[columns.get(name)]):
            return False
        if name == "Versand":  # Without an e-mail address there is nothing to choose.
            return bool(text_in(row[columns.get("E-Mail")]))
        if name == "Hausnummer":
            return bool(row[self._street]) and not re.search(r"\d", row[self._street])
        return True

    def faults(self) -> Iterator[Finding]:
        reported = set()
        for suspect in self._suspects:
            is_likely = suspect.count > (0 if suspect.by_header else 2 * suspect.misses)
            if is_likely and suspect.column not in reported:
                reported.add(suspect.column)
                yield self._fault(suspect)

    def _fault(self, suspect: _Suspect) -> Finding:
        header = self.customers.header[suspect.column]
        if not header:
            message = _(
                "Column {number} has no header, but looks like {name}. Give it one. It has:",
                number=suspect.column + 1,
                name=suspect.name,
            )
        else:
            message = _(
                "The column '{header}' looks like {name}, but is not read as that. Map it with "
                '--column "{name}={header}", or pass over it with --ignore-column "{header}". '
                "It has:",
                header=header,
                name=suspect.name,
            )
        return error(
            "missing-column",
            self.customers.header.place,
            with_lines(message, [samples(suspect.hits)]),
        )
