"""The one way to word a message, so that every message can be translated."""

import gettext
from pathlib import Path

_catalogue = gettext.translation("preisblatt", Path(__file__).parent / "locale", fallback=True)


def _(message: str, /, **values: object) -> str:
    """Translate `message` and fill its `{fields}`."""
    text = _catalogue.gettext(message)
    return text.format(**values) if values else text
