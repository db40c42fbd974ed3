"""Edits of an archived clause that change its wording, and not what it computes."""

import re

from preisblatt.archive.sheets.clause_facts import ChangedFact, clause_changes

_NAME = re.compile(r"(?<![\w,])[^\W\d]\w*(?![\w(])")


def changes_of_substance(old: dict[str, str], new: dict[str, str]) -> list[ChangedFact]:
    """How one price's facts differ, but for the names of symbols and the texts of choices."""
    if all(map(_is_other_text, clause_changes(_renamed(old, _new_names(old, new)), new))):
        return []
    # The other letters may stand for another index, so the archived ones are quoted.
    return [change for change in clause_changes(old, new) if not _is_other_text(change)]


def _new_names(old: dict[str, str], new: dict[str, str]) -> dict[str, str]:
    """Each symbol's new name, where a formula has the same build with other letters."""
    names: dict[str, str] = {}
    for key in old.keys() & new.keys():
        if key.endswith(" formula"):
            before, after = (_NAME.findall(facts[key]) for facts in (old, new))
            if len(before) == len(after):
                pairs = zip(before, after, strict=True)
                names |= {a: b for a, b in pairs if a not in after and b not in before}
    return names


def _renamed(facts: dict[str, str], names: dict[str, str]) -> dict[str, str]:
    def rename(text: str) -> str:
        return _NAME.sub(lambda name: names.get(name[0], name[0]), text)

    return {
        rename(key): rename(value) if key.endswith(" formula") else value
        for key, value in facts.items()
    }


def _is_other_text(change: ChangedFact) -> bool:
    if change.kind != "definition" or not change.old or not change.new:
        return False
    return change.old.partition(", default ")[2] == change.new.partition(", default ")[2]
