"""The one way to word a message, so that every message can be translated."""

import gettext
import locale
import os
import sys
from collections.abc import Mapping
from datetime import date
from functools import cache
from pathlib import Path

LANGUAGES = ("en", "de")
VARIABLE = "PREISBLATT_LANG"  # `--lang` sets it, so that worker processes follow.

_reworded: dict[str, str] = {}


def language() -> str:
    names = (VARIABLE, "LC_ALL", "LC_MESSAGES", "LANG")
    setting = next(filter(None, map(os.environ.get, names)), None) or _windows_language()
    return "de" if setting.lower().startswith("de") else "en"


def _windows_language() -> str:
    setting = ""
    if sys.platform == "win32":
        import ctypes

        setting = locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return setting


@cache
def _catalogue(code: str) -> gettext.NullTranslations:
    return gettext.translation(
        "preisblatt", Path(__file__).parent / "locale", [code], fallback=True
    )


def reword(by_opening: Mapping[str, str]) -> None:
    """From now on, put these texts in place of the messages that open with their keys."""
    _reworded.update(by_opening)


def N_(message: str) -> str:
    """Mark `message` for the catalogue. It is translated by `_` where it is shown."""
    return message


def _(message: str, /, **values: object) -> str:
    """Translate `message` and fill its `{fields}`."""
    text = _catalogue(code := language()).gettext(message)
    text = next((own for opening, own in _reworded.items() if message.startswith(opening)), text)
    if code == "de":
        values |= {key: f"{day:%d.%m.%Y}" for key, day in values.items() if isinstance(day, date)}
    return text.format(**values) if values else text
