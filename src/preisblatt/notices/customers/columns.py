"""The columns of a customer list: which header means which field."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import cached_property
from itertools import chain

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

Scale = int | Decimal

_OTHER_UNITS: dict[str, Mapping[str, Scale]] = {**LARGER_UNITS, "€": {"ct": Decimal("0.01")}}
_UNIT_SPELLINGS = {"m²": ("qm",), "€": ("EUR", "Euro"), "ct": ("Cent",)}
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

    @cached_property
    def _spelled(self) -> dict[str, tuple[str, ...]]:
        return {field: (field,) for field in _FIXED_FIELDS} | self.headers

    def meant_by(self, header: str) -> str | None:
        """The field that a header means by itself."""
        for field, headers in self._spelled.items():
            if header_key(header) in map(header_key, headers):
                return field
        return self._by_words(header, before="")

    def field_named(self, name: Text) -> str:
        """The field that `name` is a header of."""
        if field := self.meant_by(name):
            return field
        hint = suggestion(name, self._spelled)
        raise fault("unknown-key", name.place, _("no-column-to-map", name=name, hint=hint))

    def by_field(self, mapped: Iterable[tuple[Text, str]]) -> dict[str, list[str]]:
        """The headers that are mapped to each field. Figures add up; of texts, the last counts."""
        headers: dict[str, list[str]] = {}
        for name, own in mapped:
            field = self.field_named(name)
            earlier = headers.get(field, []) if field in self.units else []
            headers[field] = [*(one for one in earlier if header_key(one) != header_key(own)), own]
        return headers

    def as_header(
        self, row: TableRow, mapped: Mapping[str, list[str]], ignored: Collection[str]
    ) -> TableHeader:
        """The fields in `row`: those that are mapped, then known spellings, then known words.

        Where the words of two headers mean one field, neither is taken. A hidden column is taken
        only if it is mapped.
        """
        if not row.look.hidden:
            return self._as_header(row, mapped, ignored)
        shown = ["" if n in row.look.hidden else cell for n, cell in enumerate(row.cells)]
        wanted = {header_key(own) for headers in mapped.values() for own in headers}
        wanted -= set(map(header_key, shown))
        cells = (
            cell if header_key(cell) in wanted else shown[n] for n, cell in enumerate(row.cells)
        )
        return self._as_header(replace(row, cells=tuple(cells)), mapped, ignored)._replace(row=row)

    def _as_header(
        self, row: TableRow, mapped: Mapping[str, list[str]], ignored: Collection[str]
    ) -> TableHeader:
        taken = {header_key(name) for name in chain(*mapped.values(), ignored)}
        names = {
            field: [name for name in headers if header_key(name) not in taken]
            for field, headers in self.headers.items()
        }
        header = exact_header(row, names | {field: own[:1] for field, own in mapped.items()})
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
        return (
            words.unit in (None, *units_for("€"))
            and not is_yearly
            and (words.year or 0) < self.on.year
        )

    def _means(self, header: str, field: str, criterion: Criterion) -> bool:
        words = header_words(header)
        if not criterion.is_built_in:
            return header_key(YEAR.sub("", header)) in map(header_key, self.headers[field])
        if words.unit is None:
            return words.match(FIELDS[field].words)
        pattern = f"{FIELDS[field].words}|{fields.WORDS_BESIDE_A_UNIT}"
        return words.unit in units_for(self.units.get(field, "")) and words.match(pattern)

    def require_unit(self, field: str, header: str, place: Place) -> None:
        """Refuse a column of figures in a unit that cannot be converted."""
        if field == INSTALMENT and "netto" in header.casefold():
            raise fault("bad-table", place, _("instalment-without-vat", header=header))
        if isinstance(criterion := self.criteria.get(field), Quantity):
            _require_unit(criterion, header, place)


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


def units_for(unit: str) -> dict[str, Scale]:
    """The units in which a figure may be given, each with its size in `unit`."""
    return {unit: 1, **_OTHER_UNITS.get(unit, {})}


def spellings(unit: str) -> Iterable[str]:
    return dict.fromkeys([unit, plain_id(unit), *_UNIT_SPELLINGS.get(unit, ())])
