"""A message as the desk shows it: with the forms' labels where it names a key of the file."""

import re

from preisblatt.i18n import Message
from preisblatt.tariff.forms.labels import labels_by_key

# Such as „valid_from“, „sheet.cases“ or „role: fuel“.
_KEY = re.compile(r"„(?:[a-z_]+\.)*([a-z_]+)(?:: ([^“]+))?“")
_MONTHS = re.compile(r"\b(\d{4})-(\d\d)\.\.(\d{4})-(\d\d)\b")


def in_desk_words(value: object) -> object:
    """What a template prints for `value`."""
    if not isinstance(value, Message):
        return value
    return _KEY.sub(_labelled, _MONTHS.sub(r"\2/\1 bis \4/\3", value.worded("desk").strip()))


def _labelled(found: re.Match[str]) -> str:
    key, value = found.groups()
    if not (said := labels_by_key().get(key)):
        return found[0]
    if value in (None, "true"):
        return f"„{said.label}“"
    return f"„{said.label}: {said.options.get(value, value)}“"
