"""The columns of a customer list, and the headers by which they are known."""

import re
from collections.abc import Iterable, Mapping

from preisblatt.findings import Place, fault, suggestion
from preisblatt.i18n import _
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.tables.rows import TableRow
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.quantities import Criterion, Quantity, plain_id
from preisblatt.tariff.values.units import LARGER_UNITS

NUMBER, INSTALMENT = "Kundennummer", "Abschlag"
# Each column with its further headers. Those of quantities and choices come from the tariff.
FIXED_HEADERS = {
    NUMBER: ("Kundennr", "Kd-Nr", "Kunden-ID"),
    "Anrede": (),
    "Titel": (),
    "Vorname": (),
    "Nachname": ("Familienname",),
    "Name": ("Kundenname",),
    "Firma": ("Firmenname", "Unternehmen"),
    "Zusatz": ("Adresszusatz", "Namenszusatz", "c/o"),
    "Straße": ("Str", "Straße und Hausnummer", "Straße, Hausnummer", "Straße Nr"),
    "Hausnummer": ("Hausnr", "Hnr"),
    "PLZ": ("Postleitzahl",),
    "Ort": ("Wohnort", "Stadt"),
    "Land": ("Staat",),
    "Netz": ("Netzgebiet",),
    INSTALMENT: ("Abschlag EUR", "Abschlag in €", "Monatsabschlag"),
    "E-Mail": ("E-Mail-Adresse", "Mail"),
    "Versand": ("Versandart", "Kanal"),
}
_UNIT_SPELLINGS = {"m²": ("qm",), "€": ("EUR",)}
# Units that a header may name, and that are easily mixed up.
_UNIT = re.compile(r"(?i)(l|liter|m[³3]|[kmg]wh?|gj|kg)(/(h|min|s))?")


def column_of(criterion: Criterion) -> str:
    """The header to advise for a quantity or choice."""
    return criterion.headers[0] if criterion.headers else criterion.name


class ListColumns:
    """The columns that a list for this tariff can have, each known by its first header."""

    def __init__(self, editions: Iterable[TariffTerms]) -> None:
        """Where editions define the same id, the last one given counts."""
        defined = {each.id: (each, terms) for terms in editions for each in terms.criteria}
        self.criteria = {column_of(criterion): criterion for criterion, _terms in defined.values()}
        self.units = {INSTALMENT: "€"}  # of the columns that hold figures
        self.headers = {field: (field, *others) for field, others in FIXED_HEADERS.items()}
        for field, criterion in self.criteria.items():
            if isinstance(criterion, Quantity):
                self.units[field] = criterion.unit
            if criterion.is_built_in:
                self.headers[field] = criterion.headers
        for criterion, terms in defined.values():
            if not criterion.is_built_in:
                self._add_own(criterion, terms)

    def _add_own(self, criterion: Criterion, terms: TariffTerms) -> None:
        """The tariff's own name wins over another column's further headers, but not its first."""
        names = [criterion.name, criterion.id]
        if isinstance(criterion, Quantity):
            units = _spellings(criterion.unit)
            names += [f"{n}{gap}{u}" for n in names for gap in (" ", " in ") for u in units]
        own = set(map(header_key, names))
        for field, (first, *others) in self.headers.items():
            if header_key(first) in own:
                message = _(
                    "A customer list has a column '{column}' for something else. Give {id} "
                    "another id or name.",
                    column=first,
                    id=criterion.id,
                )
                definition = terms.quantities.get(criterion.id) or terms.choices[criterion.id]
                raise fault("duplicate-key", definition.place, message)
            self.headers[field] = (first, *(name for name in others if header_key(name) not in own))
        self.headers[criterion.name] = tuple(names)

    def field_named(self, name: Text) -> str:
        """The column that `name` is a header of."""
        for field, headers in self.headers.items():
            if header_key(name) in map(header_key, headers):
                return field
        hint = suggestion(name, self.headers)
        message = _("There is no column '{name}' to map. {hint}", name=name, hint=hint)
        raise fault("unknown-key", name.place, message)

    def with_mapping(self, mapped: Mapping[Text, str]) -> dict[str, tuple[str, ...]]:
        """Each column's headers, where `mapped` gives the list's own for some."""
        taken = set(map(header_key, mapped.values()))
        names = {}
        for field, headers in self.headers.items():
            free = tuple(name for name in headers if header_key(name) not in taken)
            names[field] = free or (f"<{field}>",)
        return names | {self.field_named(name): (header,) for name, header in mapped.items()}

    def require_own_columns(self, header: TableRow, columns: Mapping[str, int]) -> None:
        """Refuse an own quantity's column in another unit, or one that would be passed over."""
        unread = [name for n, name in enumerate(header.cells) if n not in columns.values()]
        for field, criterion in self.criteria.items():
            if criterion.is_built_in:
                continue
            if field not in columns:
                _require_no_likeness(criterion, unread, header.place)
            elif isinstance(criterion, Quantity):
                _require_unit(criterion, header[columns[field]], header.place)

    def without_unit(self, field: str, cell: str) -> str:
        """The figure in a cell such as "27.000 kWh" or "120,– €"."""
        unit = "|".join(map(re.escape, _spellings(self.units[field])))
        return re.sub(rf"(?i)^€ ?|(?:,[-–])? ?(?:{unit})$|,[-–]$", "", cell)


def _require_no_likeness(criterion: Criterion, unread: list[str], place: Place) -> None:
    """Else every letter would rest on the default, though the list has the values."""
    for name in unread:
        if re.match(rf"(?i){re.escape(criterion.name)}[ (\[]", name):
            message = _(
                "The column '{header}' looks like {name}, but is not read as that. Map it with "
                '--column "{id}={header}", or give it another name.',
                header=name,
                name=criterion.name,
                id=criterion.id,
            )
            raise fault("missing-column", place, message)


def _require_unit(quantity: Quantity, header: str, place: Place) -> None:
    known = [
        quantity.unit,
        *LARGER_UNITS.get(quantity.unit, ()),
        quantity.id,
        *quantity.name.split(),
    ]
    for word in re.findall(r"[^\s()\[\]]+", header):
        unit = re.sub(r"(?i)/(a|jahr)$", "", word)
        if _UNIT.fullmatch(unit) and not {plain_id(word), plain_id(unit)} & {*map(plain_id, known)}:
            message = _(
                "The column '{header}' is in {unit}, but the tariff has {name} in {own}. Convert "
                "the figures, and change the header.",
                header=header,
                unit=unit,
                name=quantity.name,
                own=quantity.unit,
            )
            raise fault("bad-table", place, message)


def _spellings(unit: str) -> Iterable[str]:
    return dict.fromkeys([unit, plain_id(unit), *_UNIT_SPELLINGS.get(unit, ())])
