"""The columns of a customer list, and the headers by which they are known."""

import re
from collections.abc import Iterable, Mapping

from preisblatt.findings import fault, suggestion
from preisblatt.i18n import _
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.quantities import Criterion, Quantity, plain_id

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


def column_of(criterion: Criterion) -> str:
    """The header to advise for a quantity or choice."""
    return criterion.headers[0] if criterion.headers else criterion.name


class ListColumns:
    """The columns that a list for this tariff can have, each known by its first header."""

    def __init__(self, terms: TariffTerms) -> None:
        self.criteria = {column_of(criterion): criterion for criterion in terms.criteria}
        self.units = {INSTALMENT: "€"}  # of the columns that hold figures
        self.headers = {field: (field, *others) for field, others in FIXED_HEADERS.items()}
        for field, criterion in self.criteria.items():
            if isinstance(criterion, Quantity):
                self.units[field] = criterion.unit
            if criterion.is_built_in:
                self.headers[field] = criterion.headers
        for criterion in terms.criteria:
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

    def without_unit(self, field: str, cell: str) -> str:
        """The figure in a cell such as "27.000 kWh" or "120,– €"."""
        unit = "|".join(map(re.escape, _spellings(self.units[field])))
        return re.sub(rf"(?i)^€ ?|(?:,[-–])? ?(?:{unit})$|,[-–]$", "", cell)


def _spellings(unit: str) -> Iterable[str]:
    return dict.fromkeys([unit, plain_id(unit), *_UNIT_SPELLINGS.get(unit, ())])
