"""What a sheet says of the signed one that it replaces."""

from collections.abc import Collection
from datetime import date
from typing import Any, NamedTuple

from preisblatt.documents.wording import german, phrases, sentences

_MOST_LISTED = 8


class CorrectedItem(NamedTuple):
    """One thing that has changed, in German."""

    text: str
    networks: list[str]  # none where it holds for all
    is_a_price: bool


class CorrectionNote(NamedTuple):
    """The words that a document prints."""

    title: str
    text: str
    changes: list[str]

    @property
    def plain(self) -> str:
        return "\n".join([f"{self.title}. {self.text}", *self.changes])


class Correction(NamedTuple):
    dated: date
    replaced_on: date  # when the earlier version was signed
    reason: str
    items: list[CorrectedItem]

    @classmethod
    def from_record(cls, record: dict[str, Any]) -> "Correction":
        days = (date.fromisoformat(record[key]) for key in ("dated", "replaced_on"))
        items = [CorrectedItem(**item) for item in record["items"]]
        return cls(next(days), next(days), record["reason"], items)

    def as_record(self) -> dict[str, Any]:
        days = {"dated": str(self.dated), "replaced_on": str(self.replaced_on)}
        return days | {"reason": self.reason, "items": [item._asdict() for item in self.items]}

    def note(self, networks: Collection[str | None]) -> CorrectionNote:
        """For a document of these networks. It says nothing of the others."""
        own = [item for item in self.items if not item.networks or {*item.networks} & {*networks}]
        changes = [item.text for item in own]
        if len(changes) > _MOST_LISTED:
            count = len(changes) - _MOST_LISTED + 1
            changes[_MOST_LISTED - 1 :] = [phrases.MORE_CORRECTED.format(count=german.count(count))]
        day = "selben Tag" if self.replaced_on == self.dated else german.day(self.replaced_on)
        parts = [
            phrases.REPLACES_VERSION.format(day=day),
            phrases.REASON.format(reason=sentences.ended(self.reason)) if self.reason else "",
            "" if any(item.is_a_price for item in own) else phrases.PRICES_AS_BEFORE,
            phrases.WHAT_IS_CORRECTED if changes else "",
        ]
        title = f"{phrases.CORRECTED_VERSION} vom {german.day(self.dated)}"
        return CorrectionNote(title, " ".join(filter(None, parts)), changes)
