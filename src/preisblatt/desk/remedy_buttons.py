"""The button that leads from a finding to the page on which it is mended."""

from collections.abc import Mapping
from typing import Any, NamedTuple
from urllib.parse import unquote

from flask import request, url_for

from preisblatt.findings import Finding
from preisblatt.i18n import Message, joined
from preisblatt.remedies import Remedy

# Each page's button, and the remedies that are done there.
_PAGES = {
    "values.show": (
        "Werte eintragen",
        [Remedy.ENTER_VALUES, Remedy.GIVE_TOKEN, Remedy.CHECK_TOKEN],
    ),
    "check.show": ("Zur Freigabe", [Remedy.APPROVE]),
    "customers.show": (
        "Zur Kundenliste",
        [
            Remedy.CHOOSE_SHEET,
            Remedy.MAP_COLUMN,
            Remedy.MAP_UNIT,
            Remedy.MAP_END_OR_PERIOD,
            Remedy.MAP_OR_IGNORE,
            Remedy.ADD_OR_IGNORE,
            Remedy.MAP_INTERVAL,
            Remedy.MAP_AS,
            Remedy.MAP_NEWEST,
            Remedy.MAP_ONE,
            Remedy.IGNORE_END,
            Remedy.IGNORE_EITHER,
            Remedy.CHOOSE_ROWS,
            Remedy.DECIDE_ON_HIDDEN_ROWS,
        ],
    ),
    "letters.show": (
        "Zu den Briefen",
        [Remedy.SET_DATE, Remedy.REPLACE_LETTERS, Remedy.CONFIRM_LETTERS],
    ),
    "publish.show": (
        "Zum Signieren",
        [
            Remedy.GIVE_REASON,
            Remedy.BRING_KEY,
            Remedy.SIGN_CORRECTION,
            Remedy.SIGN_NEXT_ANEW,
            Remedy.SIGN_NEW_PRICE,
            Remedy.SIGN_FOR_THE_SITE,
        ],
    ),
    "archive.show": ("Zum Archiv", [Remedy.VERIFY_ARCHIVE, Remedy.REBUILD_CATALOGUE]),
    "rebasing.show": ("Neues Basisjahr eintragen", [Remedy.REBASE]),
}


class RemedyButton(NamedTuple):
    label: str
    address: str


def has_remedy(finding: Finding, remedy: Remedy) -> bool:
    return any(part.id == remedy for part in joined([finding.message]).parts())


def button_for(finding: Finding, here: Mapping[str, Any] | None) -> RemedyButton | None:
    """The way to the page that mends a finding. `here` has the tariff's `name` and the `day`."""
    for part in joined([finding.message]).parts():
        if here and part.id == Remedy.ACCEPT_FIGURES:
            code = dict(part.arguments)["code"]
            accepting = url_for(
                "tariff_files.accept", name=here["name"], art=code, von=request.path
            )
            return RemedyButton("Die Zahlen stimmen", accepting)
        for page, (label, remedies) in _PAGES.items():
            if part.id in remedies and (address := _address(page, part, here)):
                return RemedyButton(label, address)
    return None


def _address(page: str, remedy: Message, here: Mapping[str, Any] | None) -> str | None:
    """None where the user is on that page already, or the tariff is not known."""
    if page == "archive.show":
        address = url_for(page)
    elif here and page == "rebasing.show":
        address = url_for(page, name=here["name"])
    elif here and here["day"]:
        address = url_for(
            page, name=here["name"], day=dict(remedy.arguments).get("day", here["day"])
        )
    else:
        return None
    return None if unquote(address) == request.script_root + request.path else address
