"""How two clauses differ in substance, and not just in spelling."""

import re
from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from preisblatt.tariff.changes.clause_facts import ABSENT, NOT_IN_EVERY_ARCHIVE, Facts

_NAME = re.compile(r"(?<![\w,])[^\W\d]\w*(?![\w(])")


class ChangedFact(NamedTuple):
    """A fact before and after; None where there is none. Archives store its text."""

    key: str
    old: str | None
    new: str | None

    def __str__(self) -> str:
        return f"{self.key}: {self.old or ABSENT} → {self.new or ABSENT}"

    @classmethod
    def from_text(cls, text: str) -> "ChangedFact":
        key, _colon, change = text.partition(": ")
        old, _arrow, new = change.partition(" → ")
        return cls(key, None if old == ABSENT else old, None if new == ABSENT else new)

    @property
    def kind(self) -> str:
        """Such as "base", for the key "GP base 2"."""
        return [word for word in self.key.split() if not word.isdecimal()][-1]


def changed_facts(old: Mapping[str, str], new: Mapping[str, str]) -> list[ChangedFact]:
    """Every fact whose text differs."""
    facts = (ChangedFact(key, old.get(key), new.get(key)) for key in {**old, **new})
    known = (
        fact for fact in facts if (fact.old and fact.new) or fact.kind not in NOT_IN_EVERY_ARCHIVE
    )
    return [fact for fact in known if fact.old != fact.new]


def clause_changes(old: Facts, new: Facts, day: date) -> list[ChangedFact]:
    """How two clauses differ from `day` on. A figure may have moved to a dated key."""
    changes = [fact for fact in changed_facts(old, new) if not _means_the_same(fact, day)]
    has_moved = [fact.kind in ("value", "base") and not (fact.old and fact.new) for fact in changes]
    return [] if all(has_moved) else changes


def _means_the_same(fact: ChangedFact, day: date) -> bool:
    old, new = fact.old or "", fact.new or ""
    if fact.kind == "first_adjustment":  # Once it has passed, a later file need not name it.
        return all(first == ABSENT or first <= str(day) for first in (old, new))
    # Many put brackets around G/G_0, where they change nothing.
    brackets = re.compile(r"(?<![/\w])(?<!/ )[(\[](\w+ ?/ ?\w+)[)\]]")
    return brackets.sub(r"\1", old) == brackets.sub(r"\1", new)


def changes_of_substance(old: Facts, new: Facts, day: date) -> list[ChangedFact]:
    """How one price's clause differs, but for the names of symbols and the texts of choices."""
    if all(map(_is_other_text, clause_changes(_with_names_of(new, old), new, day))):
        return []
    # The other letters may stand for another index, so the old ones are quoted.
    return [fact for fact in clause_changes(old, new, day) if not _is_other_text(fact)]


def _with_names_of(new: Facts, old: Facts) -> Facts:
    """`old` with each symbol's new name, where a formula has the same build with other letters."""
    names: dict[str, str] = {}
    for key in old.keys() & new.keys():
        before, after = _NAME.findall(old[key]), _NAME.findall(new[key])
        if key.endswith("formula") and len(before) == len(after):
            pairs = zip(before, after, strict=True)
            names |= {was: now for was, now in pairs if was not in after and now not in before}

    def renamed(text: str) -> str:
        return _NAME.sub(lambda name: names.get(name[0], name[0]), text)

    return {
        renamed(key): renamed(text) if key.endswith("formula") else text
        for key, text in old.items()
    }


def _is_other_text(fact: ChangedFact) -> bool:
    if fact.kind != "definition" or not fact.old or not fact.new:
        return False
    return fact.old.partition(", default ")[2] == fact.new.partition(", default ")[2]
