"""The little that the desk remembers while it runs. Losing it costs a click, and never data."""

import secrets
from collections import OrderedDict
from collections.abc import Sequence
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar

from preisblatt.desk.answers import FormOrigin
from preisblatt.desk.jobs import Jobs
from preisblatt.desk.year.list_inspection import ListInspection
from preisblatt.desk.year.trial_list import TrialList
from preisblatt.i18n import Message
from preisblatt.workflow.editing.terms_edit import TermsEdit
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.values.value_review import Proposal

T = TypeVar("T")


class Shelf(Generic[T]):
    """The last few things that wait for the user's next click, each under a key for a form."""

    def __init__(self, most: int = 8) -> None:
        self._most = most
        self._things: OrderedDict[str, T] = OrderedDict()

    def put(self, thing: T, key: str = "") -> str:
        key = key or secrets.token_hex(8)
        self._things[key] = thing
        if len(self._things) > self._most:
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
    entries: Sequence[str] = ()  # the dated figures that were typed, in words
    doubts: Sequence[str] = ()  # about what was typed
    form: FormOrigin | None = None  # if its fields are in the proposal


class PendingChange(NamedTuple):
    """A change of a tariff's files that waits for the user's yes."""

    title: str
    tariff: Path
    draft: Draft
    back: str  # the address of the form that it comes from
    edit: TermsEdit | None = None  # where it can be saved as an amendment instead
    following: str = ""  # the address to go on to, if that is not `back`
    doubts: Sequence[Message | str] = ()
    form: FormOrigin | None = None
    may_have_errors: bool = False  # as an earlier version may


class DeskState:
    def __init__(self) -> None:
        self.jobs = Jobs()
        self.messages: list[str] = []  # for the next page
        self.proposals: Shelf[ValuesReview] = Shelf()
        self.changes: Shelf[PendingChange] = Shelf()
        self.before_removal: Shelf[dict[str, str]] = Shelf()  # the fields that it took away
        self.inspections: Shelf[ListInspection] = Shelf(most=32)
        self.trial_lists: Shelf[TrialList] = Shelf()
        self.searches: Shelf[dict[str, str]] = Shelf(most=100)  # They may name a customer.

    def take_messages(self) -> list[str]:
        messages, self.messages = self.messages, []
        return messages
