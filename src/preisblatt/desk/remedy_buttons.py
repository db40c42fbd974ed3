"""Remedies as the desk shows them: in its own words, and with a button to the right page."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from flask import request, url_for

from preisblatt.findings import Finding
from preisblatt.i18n import Message, joined
from preisblatt.remedies import Remedy

_LABELS = {
    "values.show": "Werte eintragen",
    "customers.show": "Zur Kundenliste",
    "letters.show": "Zu den Briefen",
    "publish.show": "Zum Signieren",
    "archive.show": "Zum Archiv",
}
# Each remedy's text, and the page on which it is done. An empty text needs no words in the desk.
IN_THE_DESK: dict[str, tuple[str, str | None]] = {
    Remedy.ALLOW_FOLDER: ("Verschieben Sie die Datei dorthin.", None),
    Remedy.CHOOSE_OUTPUT: ("Verschieben Sie die Datei.", None),
    Remedy.FEWER_JOBS: ("Versuchen Sie es noch einmal.", None),
    Remedy.ENTER_VALUES: ("Für den nächsten, ab {day}, fehlen Werte von {names}.", "values.show"),
    Remedy.EDIT_FILE: ("Nehmen Sie diese Änderung im Editor vor.", None),
    Remedy.GIVE_TOKEN: (
        "Geben Sie das API-Token Ihres GENESIS-Kontos an. Das Konto ist kostenlos.",
        "values.show",
    ),
    Remedy.CHECK_TOKEN: ("Prüfen Sie das Token.", "values.show"),
    Remedy.CHOOSE_SHEET: ("Oder wählen Sie hier eines.", "customers.show"),
    Remedy.MAP_COLUMN: ("Heißt eine davon anders, ordnen Sie sie im Menü zu.", "customers.show"),
    Remedy.MAP_UNREAD: ("", None),
    Remedy.MAP_UNIT: (
        "Wählen Sie für sie im Menü den Verbrauch mit der richtigen Einheit.",
        "customers.show",
    ),
    Remedy.MAP_END_OR_PERIOD: (
        "Wählen Sie im Menü „{end}“, oder „{until}“ und für den Beginn „{first}“.",
        "customers.show",
    ),
    Remedy.MAP_OR_IGNORE: (
        "Wählen Sie für sie im Menü „{name}“ oder „Nicht verwenden“.",
        "customers.show",
    ),
    Remedy.IGNORE_END: (
        "Enthält diese Spalte nicht das Lieferende, wählen Sie für sie „Nicht verwenden“.",
        "customers.show",
    ),
    Remedy.IGNORE_EITHER: (
        "Sollen solche Kunden einen Brief bekommen, wählen Sie „Nicht verwenden“ für „{end}“, "
        "sonst für „{header}“.",
        "customers.show",
    ),
    Remedy.CHOOSE_ROWS: (
        "Kreuzen Sie unter „Welche Zeilen zählen“ die gemeinten an.",
        "customers.show",
    ),
    Remedy.REVIEW_ROWS: ("Nicht ausgewählte Zeilen: {count} (Zeile {lines}).", "customers.show"),
    Remedy.DECIDE_ON_HIDDEN_ROWS: (
        "Entscheiden Sie unter „Welche Zeilen zählen“, ob sie einen Brief bekommen.",
        "customers.show",
    ),
    Remedy.SET_DATE: ("", "letters.show"),
    Remedy.LEAVE_SHEET_OUT: (
        "Verwenden Sie ein kleineres Logo, oder schreiben Sie im Tarif unter „notices“ die Zeile "
        "„enclose_sheet: false“.",
        None,
    ),
    Remedy.REPLACE_LETTERS: ("Kreuzen Sie „Vorhandene Briefe ersetzen“ an.", "letters.show"),
    Remedy.CARRY_ON: ("Beheben Sie die Ursache, und setzen Sie den Lauf dann fort.", None),
    Remedy.GIVE_REASON: (
        "Tragen Sie eine Begründung ein, und signieren Sie dann noch einmal.",
        "publish.show",
    ),
    Remedy.SIGN_CORRECTION: (
        "War das veröffentlichte Preisblatt falsch, signieren Sie das vom {day} neu, mit einer "
        "Begründung.",
        "publish.show",
    ),
    Remedy.SIGN_NEXT_ANEW: ("Signieren Sie auch das Preisblatt vom {day} neu.", "publish.show"),
    Remedy.SIGN_NEW_PRICE: ("Stimmen sie, signieren Sie das Preisblatt vom {day}.", "publish.show"),
    Remedy.SIGN_LACKING_SHEET: (
        "Signieren Sie das Preisblatt vom {day}, mit einer Begründung.",
        "publish.show",
    ),
    Remedy.CONFIRM_LETTERS: (
        "Bestätigen Sie, dass sie so versandt wurden, oder schreiben Sie sie neu.",
        "letters.show",
    ),
    Remedy.VERIFY_ARCHIVE: ("Näheres zeigt „Archiv prüfen“.", "archive.show"),
}
_TEXTS = {remedy: text for remedy, (text, _page) in IN_THE_DESK.items()}


class RemedyButton(NamedTuple):
    label: str
    address: str


def in_desk_words(value: object) -> object:
    """What a template prints for `value`."""
    return value.worded(_TEXTS).strip() if isinstance(value, Message) else value


def button_for(finding: Finding, here: Mapping[str, Any] | None) -> RemedyButton | None:
    """The way to the page that mends a finding. `here` has the tariff's `name` and the `day`."""
    for part in joined([finding.message]).parts():
        _text, page = IN_THE_DESK.get(part.id, ("", None))
        if page == "archive.show":
            address = url_for(page)
        elif page and here:
            address = url_for(
                page, name=here["name"], day=dict(part.arguments).get("day", here["day"])
            )
        else:
            continue
        if address != request.script_root + request.path:
            return RemedyButton(_LABELS[page], address)
    return None
