"""The columns of a customer list, and the headers by which they are known."""

import re
from collections.abc import Mapping

from preisblatt.findings import fault, suggestion
from preisblatt.i18n import _
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.yaml_tree import Text

NUMBER, LOAD, CONSUMPTION = "Kundennummer", "Anschlussleistung", "Verbrauch"
HEADERS = {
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
    LOAD: tuple(
        f"{n}{u}" for n in (LOAD, "Anschlusswert", "Leistung") for u in ("", " kW", " in kW")
    ),
    CONSUMPTION: tuple(
        f"{n}{u}" for n in (CONSUMPTION, "Jahresverbrauch") for u in ("", " kWh", " in kWh")
    ),
    "Fläche": ("Fläche m²", "Wohnfläche", "Wohnfläche m²"),
    "Zähler": ("Zählergröße",),
    "Netz": ("Netzgebiet",),
    "Abschlag": ("Abschlag EUR", "Abschlag in €", "Monatsabschlag"),
    "E-Mail": ("E-Mail-Adresse", "Mail"),
    "Versand": ("Versandart", "Kanal"),
}
UNITS = {LOAD: "kW", CONSUMPTION: "kWh", "Fläche": "m²|qm", "Abschlag": "€|EUR"}


def without_unit(field: str, cell: str) -> str:
    return re.sub(rf"(?i)^€ ?|(?:,[-–])? ?(?:{UNITS[field]})$|,[-–]$", "", cell)


def field_named(name: Text) -> str:
    for field, others in HEADERS.items():
        if header_key(name) in map(header_key, (field, *others)):
            return field
    message = _(
        "There is no column '{name}' to map. {hint}", name=name, hint=suggestion(name, HEADERS)
    )
    raise fault("unknown-key", name.place, message)


def header_names(mapped: Mapping[Text, str]) -> dict[str, tuple[str, ...]]:
    taken = set(map(header_key, mapped.values()))
    names = {
        field: tuple(name for name in (field, *others) if header_key(name) not in taken)
        or (f"<{field}>",)
        for field, others in HEADERS.items()
    }
    return names | {field_named(name): (header,) for name, header in mapped.items()}
