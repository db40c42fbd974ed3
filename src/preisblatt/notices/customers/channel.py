"""Whether a letter goes by post or by e-mail."""

import re
from functools import cache

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.tables.headers import header_key

BY_POST = re.compile(
    "(?:per|als)?(?:post(?:alisch|versand|weg)?|brief(?:post|versand)?|papier|druck|print)"
)
BY_EMAIL = re.compile("(?:per|als)?e?mail(?:versand)?")
_YES, _NO = ("ja", "j", "x", "1", "true", "wahr"), ("nein", "n", "false", "falsch", "")
_ATOM = r"[\w!#$%&'*+/^`{|}~-]+"
_RECIPIENT = re.compile(
    rf"(?ai)(?!.{{255}}){_ATOM}(?:[.=]{_ATOM})*@(?:[a-z0-9-]+\.)+[a-z0-9-]{{2,}}"
)
_SENDER = re.compile(rf"(?a){_ATOM}(?:\.{_ATOM})*@[\w.-]+")  # The tariff has checked its domain.
# What clerks type where a billing system demands an address.
_NO_ADDRESS = re.compile(
    r"(?i)nein|nicht vorhanden|(?:keine?[-_. ]?(?:e-?)?(?:mail|adresse)?|no[-_.]?(?:e?mail|reply)"
    r"|dummy|unbekannt|ohne)(?:@.*)?"
)


def email_of(channel: str, header: str, address: str, place: Place) -> str | None:
    """The address that the letter goes to; None for one by post. `header` is that of `channel`."""
    if address and _NO_ADDRESS.fullmatch(address):
        address = ""
    key = header_key(channel) if channel else ""
    if (yes_is_post := _yes_is_post(header)) is not None and key in (*_YES, *_NO):
        key = "post" if (key in _YES) == yes_is_post else ""
    if not (key or address) or BY_POST.fullmatch(key):
        return None
    if key and not BY_EMAIL.fullmatch(key):
        raise fault("bad-row", place, _("channel-unknown", text=channel))
    if plain := _find_plain(address, _RECIPIENT):
        return plain
    raise fault("bad-row", place, _("not-one-email-address", text=address[:100]))


def can_be_a_sender(address: str) -> bool:
    return bool(_find_plain(address, _SENDER))


def _find_plain(address: str, pattern: re.Pattern[str]) -> str | None:
    try:
        plain = ascii_address(address)
    except UnicodeError:  # A part of the domain is empty or too long.
        return None
    return plain if pattern.fullmatch(plain) else None


def ascii_address(address: str) -> str:
    """With its domain as DNS spells it. Python's own codec would turn ß into ss: another domain."""
    if address.isascii():
        return address
    import idna

    local, _at, domain = address.rpartition("@")
    return f"{local}@{idna.encode(domain, uts46=True).decode()}"


@cache
def _yes_is_post(header: str) -> bool | None:
    """What "ja" means under a header such as "Papierrechnung"; None where it does not say."""
    key = header_key(header)
    by_post = bool(re.search("post|brief|papier", key))
    by_email = bool(re.search("mail|elektron|erechnung|einwillig|digital", key))
    if by_post == by_email:
        return None
    return by_post != bool(re.search("kein|nicht|ohne|sperr|widerspr", key))
