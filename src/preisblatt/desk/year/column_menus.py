"""How each column of a customer list is read, and saving the user's choice in the tariff."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping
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
_INTERVALS = ("monatlich", "zweimonatlich", "vierteljährlich", "halbjährlich", "jährlich")


class ColumnMenu(NamedTuple):
    """One column of the list."""

    number: int
    header: str
    samples: str
    read_as: str  # a field, perhaps with its unit; or UNKNOWN or IGNORED

    @property
    def field(self) -> str:
        """It has the header, so that the menu cannot be taken for another list's column."""
        return f"{self.number}-{self.header}"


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
    figures += [f"{fields.INSTALMENT} {words}" for words in _INTERVALS]
    return groups | {fields.FIGURES: figures}


def column_menus(
    known: ListColumns, settings: NoticeSettings, header: TableRow, rows: list[TableRow]
) -> list[ColumnMenu]:
    found = known.as_header(header, known.by_field(settings.column_pairs), settings.ignore_columns)
    read_as = {n: name for name, n in found.columns.items()}
    offered = {name for names in menu_groups(known).values() for name in names}
    mapped = {}
    for name, own in settings.column_pairs:
        field = known.field_named(name)
        spellings = (f"{field} ({header_words(name).unit})", name, field)
        mapped[header_key(own)] = next((str(one) for one in spellings if one in offered), field)
    ignored = set(map(header_key, settings.ignore_columns))
    menus = []
    for number, cell in enumerate(header.cells):
        key = header_key(cell)
        meant = mapped.get(key) or read_as.get(number, IGNORED if key in ignored else UNKNOWN)
        if cell:
            menus.append(ColumnMenu(number, cell, samples(text_in(r[number]) for r in rows), meant))
    return menus


def mapping_change(
    tariff: LoadedTariff,
    known: ListColumns,
    menus: list[ColumnMenu],
    chosen: Mapping[int, str],
    given_up: Collection[str],
) -> Iterator[Edit]:
    """What the user has chosen as a change of the tariff.

    The mapping of a column that this list lacks stays, unless it is `given_up` or another column
    takes its field.
    """
    settings = tariff.terms.notices
    _require_own_headers(menus, chosen)
    changed = {m.header: chosen[m.number] for m in menus if chosen[m.number] != m.read_as}
    wanted = _mapping(known, settings, menus, chosen)
    names = (name for name in chosen.values() if name not in (UNKNOWN, IGNORED))
    read = {known.field_named(Text.at(name, Place(""))) for name in names}
    for name, own in lacking_mappings(settings, menus).items():
        if name not in given_up and known.field_named(name) not in read:
            wanted[name] = list(own)
    for name, headers in settings.columns.items():
        if wanted.get(name) != list(headers):
            yield Edit(("notices", "columns", name), None, name.place)
    for field, meant in wanted.items():
        if meant != list(settings.columns.get(Text.at(field, tariff.place), ())):
            value = meant if len(meant) > 1 else meant[0]
            yield Edit(("notices", "columns", field), value, _place_for(tariff, "columns"))
    dropped = set(map(header_key, changed))
    ignored = [
        str(header) for header in settings.ignore_columns if header_key(header) not in dropped
    ]
    ignored += [header for header, name in changed.items() if name == IGNORED]
    if ignored != list(settings.ignore_columns):
        keys = "notices", "ignore_columns"
        yield Edit(keys, ignored or None, _place_for(tariff, "ignore_columns"))


def _mapping(
    known: ListColumns, settings: NoticeSettings, menus: list[ColumnMenu], chosen: Mapping[int, str]
) -> dict[str, list[str]]:
    """The headers under each name that the tariff must have. Columns that add up are all named."""
    read = [menu for menu in menus if chosen[menu.number] not in (UNKNOWN, IGNORED)]
    meant = {m.number: known.field_named(Text.at(chosen[m.number], Place(""))) for m in read}
    counts = Counter(meant.values())
    if twice := [name for name, count in counts.items() if count > 1 and name not in known.units]:
        message = f"„{twice[0]}“ ist für mehrere Spalten gewählt. Wählen Sie es nur für eine."
        raise fault("duplicate-key", Place(""), message)
    stored = {header_key(own): (str(name), str(own)) for name, own in settings.column_pairs}
    wanted = defaultdict(list)
    for menu in read:
        is_changed = chosen[menu.number] != menu.read_as
        if not is_changed and (pair := stored.get(header_key(menu.header))):
            wanted[pair[0]].append(pair[1])
        elif is_changed or counts[meant[menu.number]] > 1:
            wanted[chosen[menu.number]].append(menu.header)
    return dict(wanted)


def lacking_mappings(
    settings: NoticeSettings, menus: list[ColumnMenu]
) -> dict[Text, tuple[Text, ...]]:
    """Those of the tariff's mappings whose columns the list lacks."""
    headers = {header_key(menu.header) for menu in menus}
    return {
        name: own
        for name, own in settings.columns.items()
        if headers.isdisjoint(map(header_key, own))
    }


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


def _place_for(tariff: LoadedTariff, key: str) -> Place:
    """In the file that has this key under `notices`, or else in the tariff's own."""
    notices = tariff.tree.get("notices")
    if isinstance(notices, Map) and key in notices:
        return notices.key_places[key]
    return tariff.place
