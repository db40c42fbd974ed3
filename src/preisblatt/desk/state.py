"""The little that the desk remembers while it runs. Losing it costs a click, and never data."""

import secrets
from collections import OrderedDict
from typing import Generic, NamedTuple, TypeVar

from preisblatt.desk.jobs import Jobs
from preisblatt.desk.year.list_inspection import ListInspection
from preisblatt.desk.year.values_form import ValuesForm
from preisblatt.notices.customers.customer_list import ListOptions
from preisblatt.workflow.values.value_review import Proposal

T = TypeVar("T")

_MOST_KEPT = 8


class Shelf(Generic[T]):
    """The last few things that wait for the user's next click, each under a key for a form."""

    def __init__(self) -> None:
        self._things: OrderedDict[str, T] = OrderedDict()

    def put(self, thing: T, key: str = "") -> str:
        key = key or secrets.token_hex(8)
        self._things[key] = thing
        if len(self._things) > _MOST_KEPT:
            self._things.popitem(last=False)
        return key

    def get(self, key: str) -> T | None:
        return self._things.get(key)

    def take(self, key: str) -> T | None:
        return self._things.pop(key, None)


class ValuesReview(NamedTuple):
    """New values that wait to be saved."""

    proposal: Proposal
    origin: str = ""  # the download and the series in it
    form: ValuesForm | None = None  # where some were typed


class DeskState:
    def __init__(self) -> None:
        self.jobs = Jobs()
        self.messages: list[str] = []  # for the next page
        self.proposals: Shelf[ValuesReview] = Shelf()
        self.downloads: Shelf[tuple[str, bytes]] = Shelf()  # each with its name
        self.inspections: Shelf[ListInspection] = Shelf()
        self.letter_forms: Shelf[dict[str, str]] = Shelf()  # as last sent, for a second try
        # Which rows count is decided for each export anew.
        self.row_choices: Shelf[ListOptions] = Shelf()

    def take_messages(self) -> list[str]:
        messages, self.messages = self.messages, []
        return messages
