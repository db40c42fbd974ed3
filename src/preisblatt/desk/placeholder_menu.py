"""The placeholders that a tariff's body may use, each with its meaning in German."""

from preisblatt.documents.wording import phrases
from preisblatt.tariff.model.placeholders import (
    GENERAL,
    block_placeholders,
    figure_placeholders,
    names_a_block,
    row_of,
    split_name,
)
from preisblatt.tariff.model.tariff_terms import TariffTerms

_MEANINGS = phrases.BLOCK_NAMES | {
    "supplier": "Ihr Unternehmen",
    "title": "Name des Tarifs",
    "valid_from": "Erster Tag der Preise",
    "year": "Jahr der Preise",
    "vat": "Umsatzsteuersatz",
    "pagebreak": "Neue Seite",
    "net": "Preis netto",
    "gross": "Preis brutto",
    "base": "Basiswert",
    "value": "Aktueller Wert",
    "name": "Name",
}


def placeholder_menu(terms: TariffTerms) -> dict[str, dict[str, str]]:
    """By group, what each entry puts in and what it is called. A block brings its own line."""
    menu: dict[str, dict[str, str]] = {}
    for inner in (*block_placeholders(terms), "pagebreak", *GENERAL, *figure_placeholders(terms)):
        owner, name, attribute = split_name(inner, None)
        group = "Ganzes Preisblatt"
        if attribute:
            scopes = [terms.scope(key) for key in ([owner] if owner else [None, *terms.prices])]
            definition = next(own.definitions[name] for own in scopes if name in own.definitions)
            group = f"{definition.name or name} ({name})"
        is_a_line = names_a_block(inner) or inner == "pagebreak"
        text = f"\n\n{{{inner}}}\n\n" if is_a_line else f"{{{inner}}}"
        row = "" if (index := row_of(inner)) is None else f", Zeile {index + 1}"
        menu.setdefault(group, {})[text] = f"{_MEANINGS[attribute or name]}{row}: {{{inner}}}"
    return menu
