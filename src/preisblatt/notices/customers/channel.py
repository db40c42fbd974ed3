"""Whether a letter goes by post or by e-mail."""

import re
from contextlib import suppress

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.tables.headers import header_key

BY_POST = re.compile(
    "(?:per|als)?(?:post(?:alisch|versand|weg)?|brief(?:post|versand)?|papier|druck|print)"
)
BY_EMAIL = re.compile("(?:per|als)?e?mail(?:versand)?")
_ANSWERS = dict.fromkeys(("ja", "j", "x", "1", "true", "wahr"), "email")
_ANSWERS |= dict.fromkeys(("nein", "n", "false", "falsch", ""), "post")
_EMAIL = re.compile(
    r"[\w!#$%&'*+/^`{|}~-]+(?:[.=][\w!#$%&'*+/^`{|}~-]+)*@(?:[a-z0-9-]+\.)+[a-z0-9-]{2,}",
    re.ASCII | re.IGNORECASE,
)


def email_of(channel: str, header: str, address: str, place: Place) -> str | None:
    """The address that the letter goes to; None for one by post. `header` is that of `channel`."""
    key = header_key(channel) if channel else ""
    if header and "mail" in header.casefold():  # such as "Versand per E-Mail", with ja and nein
        key = _ANSWERS.get(key, key)
    if not (key or address) or BY_POST.fullmatch(key):
        return None
    if key and not BY_EMAIL.fullmatch(key):
        raise fault("bad-row", place, _("Versand '{text}' must be Post or E-Mail.", text=channel))
    local, _at, domain = address.rpartition("@")
    with suppress(UnicodeError):
        plain = f"{local}@{domain if domain.isascii() else domain.encode('idna').decode()}"
        if len(plain) < 255 and _EMAIL.fullmatch(plain):
            return plain
    raise fault(
        "bad-row", place, _("E-Mail '{text}' is not one e-mail address.", text=address[:100])
    )
