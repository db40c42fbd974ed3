"""Messages as data, and the one place that words them in the user's language."""

import gettext
import locale
import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path
from string import Formatter

LANGUAGES = ("en", "de")
VARIABLE = "PREISBLATT_LANG"  # `--lang` sets it, so that worker processes follow.


@dataclass(frozen=True)
class Bilingual:
    """An argument that has its two texts with it, such as a key and its German label."""

    english: str
    german: str

    def __str__(self) -> str:
        return self.german if language() == "de" else self.english


@dataclass(frozen=True)
class Message:
    """Something to tell the user. It has no words until a front end shows it.

    Its id is its English text with `{fields}`, as usual with gettext. An argument may be another
    message.
    """

    id: str
    arguments: tuple[tuple[str, "Message | Bilingual | date | int | str"], ...] = ()

    def __add__(self, sentence: "Message | None") -> "Message":
        """This message, followed by another sentence if there is one."""
        return joined([self, sentence]) if sentence else self

    def parts(self) -> Iterator["Message"]:
        """This message, and every message within it."""
        yield self
        for _name, argument in self.arguments:
            if isinstance(argument, Message):
                yield from argument.parts()

    def worded(self, own_texts: Mapping[str, str]) -> str:
        """The words. `own_texts` has a front end's texts for some ids, in place of the usual."""
        text = own_texts.get(self.id)
        if text is None:
            text = _catalogue(language()).gettext(self.id)
        if not self.arguments:
            return text
        return _ArgumentFormatter(own_texts).format(text, **dict(self.arguments))

    def __str__(self) -> str:
        return self.worded({})


@dataclass
class _ArgumentFormatter(Formatter):
    own_texts: Mapping[str, str]

    def format_field(self, value: object, format_spec: str) -> str:
        if isinstance(value, Message):
            return value.worded(self.own_texts)
        if isinstance(value, date) and not format_spec and language() == "de":
            return f"{value:%d.%m.%Y}"
        return format(value, format_spec)


def _(message_id: str, /, **arguments: object) -> Message:
    """A message. Arguments that are not plain become text, so that it can go to another process."""
    plain = {
        name: value if isinstance(value, Message | Bilingual | date | int) else str(value)
        for name, value in arguments.items()
    }
    return Message(message_id, tuple(plain.items()))


def N_(message_id: str) -> str:
    """Mark an id for the catalogue, where the message is made later."""
    return message_id


def translated(message_id: str, /, **arguments: object) -> str:
    """A message worded at once. Front ends import this as `_`, for their help and their tables."""
    return str(_(message_id, **arguments))


def joined(parts: Iterable[Message | Bilingual | str], separator: str = " ") -> Message:
    """One message from several. A plain text among them is shown as it is."""
    numbered = {f"part{number}": part for number, part in enumerate(parts)}
    return _(separator.join(f"{{{name}}}" for name in numbered), **numbered)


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
