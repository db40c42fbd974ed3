"""A customer's name as the address has it, and the salutation. In doubt it is the neutral one."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple


class FormOfAddress(NamedTuple):
    """What the column `Anrede` means for the address and the salutation."""

    before_name: str
    greeting: str | None  # with a gap for the surname


_ANYONE = "Sehr geehrte Damen und Herren,"
_COUPLE = "Sehr geehrte Frau {0}, sehr geehrter Herr {0},"
_MR = FormOfAddress("Herrn", "Sehr geehrter Herr {},")
_MS = FormOfAddress("Frau", "Sehr geehrte Frau {},")
_NO_FORM = FormOfAddress("", None)
_SPELLINGS = {
    _MR: "herr|herrn|hr|m|männlich",
    _MS: "frau|fr|w|weiblich",
    FormOfAddress("Familie", "Sehr geehrte Familie {},"): "familie|fam",
    FormOfAddress("Herrn und Frau", _COUPLE): "herr und frau|herrn und frau",
    FormOfAddress("Frau und Herrn", _COUPLE): "frau und herr|frau und herrn",
    FormOfAddress("Eheleute", "Sehr geehrte Eheleute {},"): "eheleute",
    FormOfAddress("", _ANYONE): "firma|fa",
    _NO_FORM: "divers|d|keine|keine angabe|ohne|damen und herren|guten tag"
    "|herr/frau|herrn/frau|frau/herr|frau/herrn",
}
_FORMS = {key: form for form, keys in _SPELLINGS.items() for key in keys.split("|")}
_SEVERAL = re.compile(r"(?i)(?<!\bvon) (?:und|u\.?|oder) |[&+/;]")
_NO_PERSON = re.compile(
    r"\b(?:g?GmbH|mbH|AG|KG|OHG|GbR|UG|SE|eG|e\. ?[VKG]|WEG|AöR)\b"
    r"|(?i:gemeinschaft|genossenschaft|gesellschaft|verwaltung|stiftung|\berben\b|nachlass)"
    r"|(?i:verstorben|\bverst\.)|†"
)
_SURNAME_FIRST = re.compile(
    r"((?:(?:von|van|de|der|den|zu|zur|vom) )*[^\s,]+) ?, ?(?! ?(?:geb|jun|sen|jr)\b)([^,]+)"
)
_TITLED = re.compile(r"((?:(?:Prof|Dr)\. )+)(.+)")
PARTICLE = re.compile(r"(?:(?:von|van|vom|de|der|den|zu|zur|zum|und|ter|ten|di|da|del|la|le) ?)+")


def addressee_of(cells: Mapping[str, str]) -> tuple[list[str], str]:
    """The address's lines for the name, and the salutation."""
    given, *titles = re.split(r" (?=Dr\.|Prof\.)", cells["Anrede"])
    form, title = _form(given), with_spaces(*titles, cells["Titel"])
    first_name, surname, whole = _name_parts(cells, form)
    if titled := _TITLED.fullmatch(first_name):
        title, first_name = with_spaces(title, titled[1].strip()), titled[2]
    surname = surname and with_spaces(cells["Vorsatzwort"], surname)
    person = with_spaces(title, first_name, surname or whole)
    further = [cells["Name 2"], cells["Name 3"]]
    if _is_in_doubt(form, person, surname, title) or any(further):
        salutation = _ANYONE
    elif form.greeting and surname:
        salutation = form.greeting.format(with_spaces(title, surname.partition(" geb. ")[0]))
    elif form in (_MR, _MS) or (first_name and form is _NO_FORM):
        salutation = f"Guten Tag {person},"
    else:
        salutation = _ANYONE
    is_misfit = form in (_MR, _MS) and (_SEVERAL.search(person) or _NO_PERSON.search(person))
    name = person and with_spaces("" if is_misfit else form.before_name, person)
    company = cells["Firma"]
    return [company, "" if name == company else name, *further], salutation


@lru_cache(100)
def _form(given: str) -> FormOfAddress:
    key = re.sub(r"^(?:sehr geehrter?|an) |[.,]+$", "", given.casefold())
    key = re.sub(" ?/ ?", "/", re.sub(r" u\.? | ?[&+] ?", " und ", key))
    if not key or key.isdecimal():  # A billing system's own number says nothing to us.
        return _NO_FORM
    is_a_greeting = given.casefold().startswith(("sehr geehrte", "liebe", "guten tag", "hallo"))
    return _FORMS.get(key) or FormOfAddress("" if is_a_greeting else given, _ANYONE)


def _name_parts(cells: Mapping[str, str], form: FormOfAddress) -> tuple[str, str, str]:
    """First name and surname; or the whole name, where one column has it in an unknown order."""
    first_name, surname, name = cells["Vorname"], cells["Nachname"], cells["Name"]
    inverted = _SURNAME_FIRST.fullmatch(surname or name)
    if inverted and not first_name and form.greeting not in (None, _ANYONE):
        return inverted[2], inverted[1], ""
    if not surname and (first_name or " " not in name):
        return first_name, name, ""
    return first_name, surname, name


def _is_in_doubt(form: FormOfAddress, person: str, surname: str, title: str) -> bool:
    """Whether a personal salutation could be wrong."""
    if not person or _NO_PERSON.search(person) or _SEVERAL.search(surname) or "," in person:
        return True
    if form in (_MR, _MS):
        return bool(_SEVERAL.search(person))
    return bool(form.greeting and title)  # Which of the two has the title?


def with_spaces(*parts: str) -> str:
    return " ".join(filter(None, parts))
