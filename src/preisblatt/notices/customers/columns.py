"""The columns of a customer list: which header means which field."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from datetime import date

from preisblatt.findings import Place, fault, suggestion
from preisblatt.i18n import _
from preisblatt.notices.customers import fields
from preisblatt.notices.customers.fields import FIELDS, INSTALMENT, column_of
from preisblatt.notices.customers.header_words import YEAR, HeaderWords, header_words
from preisblatt.reading.tables.headers import TableHeader, exact_header, header_key
from preisblatt.reading.tables.rows import TableRow
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.quantities import Criterion, Quantity, plain_id
from preisblatt.tariff.values.units import LARGER_UNITS

_UNIT_SPELLINGS = {"m²": ("qm",), "€": ("EUR", "Euro")}
# Units that a header may name, and that are easily mixed up.
_UNIT = re.compile(r"(?i)(l|liter|m[³3]|[kmg]wh?|gj|kg)(/(h|min|s|tag|monat|quartal))?")
_LONGEST_HEADER = 100
_NUMBER_ALONE = f"(?:{'|'.join(fields.ROLES.values())})?nr"
_FIXED_FIELDS = [name for name, field in FIELDS.items() if not field.criterion]


class ListColumns:
    """The columns that a list for this tariff can have, each known by its first header."""

    def __init__(self, editions: Iterable[TariffTerms], on: date) -> None:
        """`on` is the day of the change. Where editions define one id, the last given counts."""
        self.on = on
        defined = {entry.id: (entry, terms) for terms in editions for entry in terms.criteria}
        self.criteria = {column_of(criterion): criterion for criterion, _terms in defined.values()}
        self.units = {INSTALMENT: "€"}  # of the columns that hold figures
        for field, criterion in self.criteria.items():
            if isinstance(criterion, Quantity):
                self.units[field] = criterion.unit
        self.headers = {name: field.spellings for name, field in FIELDS.items() if field.spellings}
        for criterion, terms in defined.values():
            if not criterion.is_built_in:
                self._add_own(criterion, terms)

    def _add_own(self, criterion: Criterion, terms: TariffTerms) -> None:
        """The tariff's own name wins over another column's further headers, but not its first."""
        names = [criterion.name, criterion.id]
        if isinstance(criterion, Quantity):
            units = spellings(criterion.unit)
            names += [f"{n}{gap}{u}" for n in names for gap in (" ", " in ") for u in units]
        own = set(map(header_key, names))
        for field, (first, *others) in self.headers.items():
            if header_key(first) in own:
                message = _("column-name-taken", column=first, id=criterion.id)
                definition = terms.quantities.get(criterion.id) or terms.choices[criterion.id]
                raise fault("duplicate-key", definition.place, message)
            self.headers[field] = (first, *(name for name in others if header_key(name) not in own))
        self.headers[criterion.name] = tuple(names)

    def field_named(self, name: Text) -> str:
        """The field that `name` is a header of."""
        spelled = {field: (field,) for field in _FIXED_FIELDS} | self.headers
        for field, headers in spelled.items():
            if header_key(name) in map(header_key, headers):
                return field
        if meant := self._by_words(name, before=""):
            return meant
        hint = suggestion(name, spelled)
        raise fault("unknown-key", name.place, _("no-column-to-map", name=name, hint=hint))

    def as_header(
        self, row: TableRow, mapped: Mapping[str, str], ignored: Collection[str]
    ) -> TableHeader:
        """The fields in `row`: those that are mapped, then known spellings, then known words.

        Where the words of two headers mean one field, neither is taken.
        """
        taken = {header_key(name) for name in (*mapped.values(), *ignored)}
        names = {
            field: [name for name in headers if header_key(name) not in taken]
            for field, headers in self.headers.items()
        }
        header = exact_header(row, names | {field: [own] for field, own in mapped.items()})
        meant = defaultdict(list)
        known = {column: field for field, column in header.columns.items()}
        for column, cell in enumerate(row.cells):
            is_free = cell and column not in known and header_key(cell) not in taken
            if is_free and (found := self._by_words(cell, known.get(column - 1, ""))):
                known[column] = found
                meant[found].append(column)
        if len(contracts := meant[fields.CONTRACT]) > 1:  # One account can have several contracts.
            meant[fields.CONTRACT] = [n for n in contracts if "konto" not in row[n].casefold()]
        single = {
            field: columns[0]
            for field, columns in meant.items()
            if len(columns) == 1 and field not in mapped
        }
        return header._replace(columns=single | header.columns)

    def _by_words(self, header: str, before: str) -> str | None:
        """`before` is the field of the column to its left."""
        if len(header) > _LONGEST_HEADER:
            return None
        words = header_words(header)
        if before.endswith("Straße") and words.match(_NUMBER_ALONE):
            return before.removesuffix("Straße") + "Hausnummer"
        if before == fields.KW and words.match(FIELDS[fields.UNIT].words):
            return fields.LOAD_UNIT
        for field, criterion in self.criteria.items():
            if self._means(header, field, criterion):
                return field
        is_bare = not words.unit and not words.year
        for field in _FIXED_FIELDS:
            fits = self._is_present_instalment(words) if field == INSTALMENT else is_bare
            if fits and words.match(FIELDS[field].words):
                return field
        return None

    def _is_present_instalment(self, words: HeaderWords) -> bool:
        """Unlike a year's sum, or the instalment after the change."""
        is_yearly = re.search("jahr|pa$", words.keys[0])
        return words.unit in (None, "€") and not is_yearly and (words.year or 0) < self.on.year

    def _means(self, header: str, field: str, criterion: Criterion) -> bool:
        words = header_words(header)
        if not criterion.is_built_in:
            return header_key(YEAR.sub("", header)) in map(header_key, self.headers[field])
        if words.unit is None:
            return words.match(FIELDS[field].words)
        pattern = f"{FIELDS[field].words}|{fields.WORDS_BESIDE_A_UNIT}"
        return words.unit in units_for(self.units.get(field, "")) and words.match(pattern)

    def require_units(self, header: TableHeader) -> None:
        """Refuse a column of figures in a unit that cannot be converted."""
        instalment = header.row[header.columns.get(INSTALMENT)]
        if "netto" in instalment.casefold():
            message = _("instalment-without-vat", header=instalment)
            raise fault("bad-table", header.row.place, message)
        for field, criterion in self.criteria.items():
            if field in header.columns and isinstance(criterion, Quantity):
                _require_unit(criterion, header.row[header.columns[field]], header.row.place)


def _require_unit(quantity: Quantity, header: str, place: Place) -> None:
    known = [*units_for(quantity.unit), quantity.id, *quantity.name.split()]
    for word in re.findall(r"[^\s()\[\]_,]+", header):
        unit = re.sub(r"(?i)/(a|jahr)$", "", word)
        if _UNIT.fullmatch(unit) and not {plain_id(word), plain_id(unit)} & {*map(plain_id, known)}:
            message = _(
                "column-in-other-unit",
                header=header,
                unit=unit,
                name=quantity.name,
                own=quantity.unit,
            )
            raise fault("bad-table", place, message)


def units_for(unit: str) -> dict[str, int]:
    """The units in which a figure may be given, each with its size in `unit`."""
    return {unit: 1, **LARGER_UNITS.get(unit, {})}


def spellings(unit: str) -> Iterable[str]:
    return dict.fromkeys([unit, plain_id(unit), *_UNIT_SPELLINGS.get(unit, ())])
