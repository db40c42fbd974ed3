"""What the user has typed into a form."""

from collections.abc import Callable
from datetime import date, datetime
from decimal import Decimal
from typing import NamedTuple, TypeVar

from preisblatt.findings import Place, PreisblattError
from preisblatt.i18n import Message
from preisblatt.reading.dates import parse_date
from preisblatt.reading.numbers import parse_number
from preisblatt.reading.text import CONTROL_CHARACTER, tidy
from preisblatt.tariff.forms.controls import doubt_about
from preisblatt.tariff.forms.shapes import Control

T = TypeVar("T")


class FormOrigin(NamedTuple):
    """What a form sends along, so that its fields are kept. See `kept_forms.py`."""

    key: str  # the address of its page, with a `#name` if it is a further form for that
    title: str
    digests: dict[str, str]  # of what the files hold for each of its parts
    restored: list[str]  # the parts that the page shows from before
    page: str  # a random name
    sent: str = "9999"  # when its fields went to a review, as an ISO time


class Answers:
    """A form's fields, and what is wrong with each."""

    def __init__(
        self, fields: dict[str, str] | None = None, origin: FormOrigin | None = None
    ) -> None:
        self.fields, self.origin = dict(fields or {}), origin
        self.faults: dict[str, Message | str] = {}
        self.conflicts: list[str] = []  # the parts that were also changed elsewhere
        self.restored: datetime | None = None  # when they were typed, if they come from before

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
        if doubt := doubt_about(Control("figure"), self[field]):
            self.faults[field] = doubt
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
