"""Messages as data, and the one place that words them in the user's language."""

import locale
import os
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path
from string import Formatter

import yaml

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

    The files in `messages/` have its texts under its id, with a `{field}` for each argument. An
    argument may be another message.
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

    def worded(self, front_end: str = "") -> str:
        """The words. A remedy may have a text for the front end, which then comes first."""
        texts = catalogue().get(self.id, {})
        text = texts.get(front_end, texts.get(language(), self.id))
        return _ArgumentFormatter(front_end).format(text, **dict(self.arguments))

    def __str__(self) -> str:
        return self.worded()


@dataclass
class _ArgumentFormatter(Formatter):
    front_end: str

    def format_field(self, value: object, format_spec: str) -> str:
        if isinstance(value, Message):
            return value.worded(self.front_end)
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
def catalogue() -> dict[str, dict[str, str]]:
    """Each message's texts by its id."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # The one in C is ten times as fast.
    entries = {}
    for path in Path(__file__).with_name("messages").glob("*.yaml"):
        entries.update(yaml.load(path.read_bytes(), loader))
    return entries
