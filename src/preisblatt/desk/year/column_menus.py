"""How each column of a customer list is read, and saving the user's choice in the tariff."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from preisblatt.findings import Place, fault
from preisblatt.notices.customers import fields
from preisblatt.notices.customers.columns import ListColumns, units_for
from preisblatt.notices.customers.customer_list import samples
from preisblatt.notices.customers.header_words import header_words
from preisblatt.notices.customers.list_cells import text_in
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.tables.rows import TableRow
from preisblatt.reading.yaml_tree import Map, Text
from preisblatt.tariff.changes.edits import Edit
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.settings import NoticeSettings

UNKNOWN, IGNORED = "", "-"  # what a menu can say besides a field


class ColumnMenu(NamedTuple):
    """One column of the list."""

    number: int
    header: str
    samples: str
    read_as: str  # a field, perhaps with its unit; or UNKNOWN or IGNORED


def menu_groups(known: ListColumns) -> dict[str, list[str]]:
    """All that a column can be read as, under headings."""
    groups = {
        group: [name for name, field in fields.FIELDS.items() if field.group == group]
        for group in fields.GROUPS
    }
    figures = []  # They depend on the tariff.
    for name in (*known.criteria, fields.INSTALMENT):
        units = units_for(known.units.get(name, ""))
        figures += [name, *(f"{name} ({unit})" for unit in units if len(units) > 1)]
    return groups | {fields.FIGURES: figures}


def column_menus(
    known: ListColumns, settings: NoticeSettings, header: TableRow, rows: list[TableRow]
) -> list[ColumnMenu]:
    mapped = {known.field_named(name): own for name, own in settings.columns.items()}
    read_as = {
        n: name
        for name, n in known.as_header(header, mapped, settings.ignore_columns).columns.items()
    }
    units = {header_key(own): header_words(name).unit for name, own in settings.columns.items()}
    ignored = set(map(header_key, settings.ignore_columns))
    offered = {name for names in menu_groups(known).values() for name in names}
    menus = []
    for number, cell in enumerate(header.cells):
        name = read_as.get(number, IGNORED if header_key(cell) in ignored else UNKNOWN)
        if (with_unit := f"{name} ({units.get(header_key(cell))})") in offered:
            name = with_unit
        if cell:
            menus.append(ColumnMenu(number, cell, samples(text_in(r[number]) for r in rows), name))
    return menus


def mapping_change(
    tariff: LoadedTariff, known: ListColumns, menus: list[ColumnMenu], chosen: Mapping[int, str]
) -> Iterator[Edit]:
    """What the user has chosen as a change of the tariff. It drops mappings that the list lacks."""
    settings, place = tariff.terms.notices, tariff.place
    _require_own_headers(menus, chosen)
    meant = {m.header: chosen[m.number] for m in menus}
    _require_each_once(
        known, [name for name in meant.values() if name not in (UNKNOWN, IGNORED)], place
    )
    changed = {m.header: meant[m.header] for m in menus if meant[m.header] != m.read_as}
    untouched = {header_key(m.header) for m in menus if m.header not in changed}
    for name, own in settings.columns.items():
        if header_key(own) not in untouched:
            yield Edit(("notices", "columns", name), None, name.place)
    for header, field in changed.items():
        if field not in (UNKNOWN, IGNORED):
            yield Edit(("notices", "columns", field), header, _place_for(tariff, "columns"))
    dropped = set(map(header_key, changed))
    ignored = [
        str(header) for header in settings.ignore_columns if header_key(header) not in dropped
    ]
    ignored += [header for header, name in changed.items() if name == IGNORED]
    if ignored != list(settings.ignore_columns):
        keys = "notices", "ignore_columns"
        yield Edit(keys, ignored or None, _place_for(tariff, "ignore_columns"))


def _require_own_headers(menus: list[ColumnMenu], chosen: Mapping[int, str]) -> None:
    """The tariff names a column by its header, so of two alike it can only pass over both."""
    for menu in menus:
        alike = [other for other in menus if header_key(other.header) == header_key(menu.header)]
        is_changed = chosen[menu.number] != menu.read_as
        if is_changed and len(alike) > 1 and any(chosen[m.number] != IGNORED for m in alike):
            message = (
                f"Die Überschrift „{menu.header}“ kommt mehrmals vor. Geben Sie jeder Spalte eine "
                "eigene, und legen Sie die Liste neu ab."
            )
            raise fault("duplicate-key", Place(""), message)


def _require_each_once(known: ListColumns, names: list[str], place: Place) -> None:
    counts = Counter(known.field_named(Text.at(name, place)) for name in names)
    if twice := [name for name, count in counts.items() if count > 1]:
        message = f"„{twice[0]}“ ist für mehrere Spalten gewählt. Wählen Sie es nur für eine."
        raise fault("duplicate-key", Place(""), message)


def _place_for(tariff: LoadedTariff, key: str) -> Place:
    """In the file that has this key under `notices`, or else in the tariff's own."""
    notices = tariff.tree.get("notices")
    if isinstance(notices, Map) and key in notices:
        return notices.key_places[key]
    return tariff.place
