"""What the user has typed into a form."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import TypeVar

from preisblatt.findings import Place, PreisblattError
from preisblatt.i18n import Message
from preisblatt.reading.dates import parse_date
from preisblatt.reading.numbers import parse_number
from preisblatt.reading.text import CONTROL_CHARACTER, tidy
from preisblatt.reading.thousands import has_doubtful_point

T = TypeVar("T")


class Answers:
    """A form's fields, and what is wrong with each."""

    def __init__(self, fields: dict[str, str] | None = None) -> None:
        self.fields = fields or {}
        self.faults: dict[str, Message | str] = {}

    def __getitem__(self, field: str) -> str:
        return " ".join(CONTROL_CHARACTER.sub(" ", tidy(self.fields.get(field, ""))).split())

    def lines(self, field: str) -> str:
        """A text of several lines."""
        text = tidy(self.fields.get(field, "")).replace("\r\n", "\n")
        return CONTROL_CHARACTER.sub(" ", text).strip()

    def has(self, field: str) -> bool:
        return bool(self[field])

    def required(self, field: str) -> str:
        if not self[field]:
            self.faults[field] = "Diese Angabe fehlt."
        return self[field]

    def number(self, field: str) -> Decimal | None:
        """None for an empty or a faulty field."""
        text = self[field]
        if has_doubtful_point(text):
            whole, fraction = text.replace(".", ""), text.replace(".", ",")
            self.faults[field] = f"Das ist mehrdeutig. Schreiben Sie {whole} oder {fraction}."
            return None
        return self.read(field, lambda text: parse_number(text, Place("")))

    def day(self, field: str) -> date | None:
        return self.read(field, lambda text: parse_date(text, Place("")))

    def read(self, field: str, reader: Callable[[str], T]) -> T | None:
        try:
            return reader(self[field]) if self[field] else None
        except PreisblattError as problem:
            self.faults[field] = problem.findings[0].message
            return None
