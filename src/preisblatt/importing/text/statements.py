"""Each sentence of a document, and which prices and symbols it is about.

A sentence is about what it names. If it names nothing, it is about what the sentence before it
named, or the entry of a legend that it stands in, or else the prices of its section.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from preisblatt.importing.text.cast import Mention
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.tariff.texts.labels import label_of

_JOINS = re.compile(
    r"(?:\s|[,/()]|und|sowie|bzw\.|oder|de[mnrs]|die|das|eine[mn]?|für|auch|neuen?|Index)*"
)
ABOUT_ALL = re.compile(
    r"(?i)\b(?:alle[nr]?(?! (?:übrigen|anderen|weiteren|sonstigen|\w+ Monate))|sämtliche\w*"
    r"|jede[nrs]? (?:Index|neue|Preis)|(?:beide|drei|vier|fünf)n? \w*(?:Indi|werte))\b"
)


@dataclass(frozen=True)
class Statement:
    excerpt: Excerpt
    mentions: tuple[Mention, ...]
    entry: tuple[Mention, ...]  # what it is about, where it names nothing
    section: tuple[str, ...]  # the prices that it stands under; none in a general part

    under: tuple[str, ...]  # the prices of the last formulas before it

    @property
    def is_in_a_legend(self) -> bool:
        """Whether it stands in the entry that a symbol opens."""
        first = self.entry[0].excerpt if self.entry and not self.entry[0].is_price else None
        return first is not None and first.start == without_label(first.whole).start

    def subjects_of(
        self, facts: Sequence[Excerpt], is_price: bool | None = None
    ) -> list[list[Mention]]:
        """For each fact, the names just before it; or after it, if a fact leads the sentence."""
        groups = self.groups(is_price)
        if not groups:
            return [
                [own for own in self.entry if is_price in (None, own.is_price)] for _fact in facts
            ]
        leads = len(groups) > 1 and bool(facts) and facts[0] < groups[0][0].excerpt
        subjects = []
        for fact in facts:
            before = [group for group in groups if group[0].excerpt <= fact]
            after = [group for group in groups if group[0].excerpt > fact]
            if not before and self.is_in_a_legend and is_price is not True:
                subjects.append(list(self.entry))
            else:
                subjects.append(after[0] if after and (leads or not before) else before[-1])
        return subjects

    def groups(self, is_price: bool | None = None) -> list[list[Mention]]:
        """The names that "und" and commas join."""
        groups: list[list[Mention]] = []
        for mention in (own for own in self.mentions if is_price in (None, own.is_price)):
            between = groups and self.excerpt.after(groups[-1][-1].excerpt).before(mention.excerpt)
            if between and _JOINS.fullmatch(between.text):
                groups[-1].append(mention)
            else:
                groups.append([mention])
        return groups


def without_label(block: Excerpt) -> Excerpt:
    label = label_of(block.text.replace(".)", ") ", 1), block.block.kind == "heading")
    return block.part(len(label.text)).stripped(") \t") if label else block
