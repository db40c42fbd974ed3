"""A sheet's body as a tree of headings and numbered passages."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.formula.names import plain_name
from preisblatt.tariff.model.settings import SheetPart
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.texts.body_parser import BODY_PARSER
from preisblatt.tariff.texts.labels import Label


@dataclass(eq=False)
class Passage:
    """A heading or a numbered paragraph, with all that stands under it."""

    opening: SyntaxTreeNode | None  # None for the body as a whole
    parent: "Passage | None" = None
    content: list["Passage | SyntaxTreeNode"] = field(default_factory=list)
    anchor: str = ""

    @property
    def label(self) -> Label | None:
        return self.opening.meta.get("label") if self.opening else None

    @property
    def rank(self) -> int:
        """The number of a heading's #; 0 for any other passage."""
        return int(self.opening.tag[1:]) if self.opening and self.opening.type == "heading" else 0

    @property
    def level(self) -> int:
        """Of the heading that it is or stands under. The sheet's title has 1."""
        return self.parent.level + bool(self.rank) if self.parent else 1

    @property
    def number(self) -> str:
        """How it is cited, such as "§ 3 (2)". Without a label, as the passage above it."""
        above = self.parent.number if self.parent else ""
        if not self.label:
            return above
        own = self.label.number
        return own if self.label.is_cited_alone or not above else f"{above} {own}"

    @property
    def typed(self) -> str:
        """Its text as it was typed, without markup for lists and tables."""
        tokens = (token for _passage, node in self.walk() for token in node.to_tokens())
        return " ".join(token.content for token in tokens)

    def walk(self) -> Iterator[tuple["Passage", SyntaxTreeNode]]:
        """Each paragraph, list, table and block, with the innermost passage that holds it."""
        if self.opening:
            yield self, self.opening
        for part in self.content:
            yield from part.walk() if isinstance(part, Passage) else [(self, part)]


class PlacedBlock(NamedTuple):
    """A block's placeholder, such as {GP.formula}."""

    id: str  # of a price or a symbol; empty for a block of the whole sheet
    kind: str
    place: Place
    passage: Passage


class Body:
    """The supplier's own text of a sheet."""

    def __init__(self, text: Text) -> None:
        self.text = text
        nodes = list(SyntaxTreeNode(BODY_PARSER.tokens(text)).children)
        self._nodes = [inner for node in nodes for inner in node.walk()]
        self.title = nodes.pop(0) if _has_a_title(nodes) else None
        self.root = Passage(None)
        self.passages: list[Passage] = []
        self._anchors: Counter[str] = Counter()
        self._lines = text.split("\n")
        current = self.root
        for node in nodes:
            current = self._add(node, current)
        self.blocks = [
            self.block(token, passage)
            for passage, node in self.root.walk()
            for token in node.to_tokens()
            if token.type == "generated"
        ]

    def _add(self, node: SyntaxTreeNode, current: Passage) -> Passage:
        """Put the node where it belongs, and return the passage that is open then."""
        if node.type != "heading" and "label" not in node.meta:
            while current.parent and not self._carries_on(current, node):
                current = current.parent
            current.content.append(node)
            return current
        passage = Passage(node)
        if passage.label and _is_roman(passage.label, current):
            node.meta["label"] = passage.label._replace(style="aa)")
        passage.parent = parent = _parent_for(passage, current)
        passage.anchor = self._free_anchor(passage)
        parent.content.append(passage)
        self.passages.append(passage)
        return passage

    def _carries_on(self, passage: Passage, node: SyntaxTreeNode) -> bool:
        """An item of a list is carried on by what is indented under it, or by what it announces."""
        if node.type == "generated" and node.content == "annex":  # It has a heading of its own.
            return bool(passage.rank) and not passage.content
        if passage.rank or not passage.label or passage.label.opens_a_passage:
            return True
        if node.type == "page_break" or (node.type == "generated" and _announces_a_block(passage)):
            return True
        return self._indent(node) > self._indent(passage.opening)

    def _indent(self, node: SyntaxTreeNode | None) -> int:
        line = self._lines[node.map[0]].expandtabs(4) if node and node.map else ""
        return len(line) - len(line.lstrip())

    def _free_anchor(self, passage: Passage) -> str:
        if not passage.label:
            return ""
        anchor = "abschnitt-" + "-".join(re.findall(r"[\w.]+", passage.number))
        self._anchors[anchor] += 1
        return anchor if self._anchors[anchor] == 1 else f"{anchor}_{self._anchors[anchor]}"

    def block(self, token: Token, passage: Passage) -> PlacedBlock:
        owner, _dot, kind = plain_name(token.content).rpartition(".")
        return PlacedBlock(owner, kind, self.source_of(token).place, passage)

    def places(self, owner: str, *kinds: str) -> bool:
        """Whether the body has one of these blocks of a price or symbol; with "", of the sheet."""
        return any(block.id == owner and block.kind in kinds for block in self.blocks)

    def has_formula_apart(self, owner: str) -> bool:
        """Whether a formula's block is there, and is not followed at once by its example."""
        name = re.escape(owner)
        joined = rf"\{{ ?{name}\.formula ?\}}\s*\{{ ?{name}\.example ?\}}"
        return self.places(owner, "formula") and not re.search(joined, plain_name(self.text))

    def passage_of(self, price_id: str) -> Passage | None:
        """The numbered passage with the price's formula, or else with another of its blocks."""
        own = [block for block in self.blocks if block.id == price_id and block.passage.number]
        own.sort(key=lambda block: block.kind not in ("formula", "example"))
        passage = own[0].passage if own else None
        while passage and not passage.label:
            passage = passage.parent
        return passage

    def cited_passage(self, price_id: str, cited_at: Place) -> Passage:
        if passage := self.passage_of(price_id):
            return passage
        raise fault("unknown-reference", cited_at, _("body-has-no-such-passage", id=price_id))

    @property
    def running_texts(self) -> list[Text]:
        """The text of each heading, paragraph and table cell, with its line."""
        return [self.source_of(node) for node in self._nodes if node.type == "inline"]

    def source_of(self, node: SyntaxTreeNode | Token) -> Text:
        first = node.map[0] if node.map else 0
        text = Text.at(node.content, Place(self.text.place.file, self.text.line_at(first)))
        text.source = node.content
        return text

    @cached_property
    def numbers(self) -> set[str]:
        """All that a reference may name. "2" is there if "2.1" is."""
        labels = (node.meta["label"] for node in self._nodes if _has_a_label(node))
        cited = {label.number for label in labels} | {own.number for own in self.passages}
        cited |= {re.sub(r"(?<=\d) (?=\d)", ".", number) for number in cited}
        starts = ((number, re.finditer(r"\.| \(", number)) for number in cited)
        return cited | {number[: gap.start()] for number, gaps in starts for gap in gaps}


def _has_a_label(node: SyntaxTreeNode) -> bool:
    return node.type in ("heading", "paragraph") and "label" in node.meta


def _has_a_title(nodes: list[SyntaxTreeNode]) -> bool:
    """A text that begins with its only # heading, which has no number, has its own title."""
    first_rank = [node for node in nodes if node.type == "heading" and node.tag == "h1"]
    return len(first_rank) == 1 and first_rank[0] is nodes[0] and not _has_a_label(nodes[0])


def _announces_a_block(item: Passage) -> bool:
    """Under "1." stands a whole paragraph of a contract, but under "a)" mostly a few words."""
    if item.content:
        return isinstance(last := item.content[-1], SyntaxTreeNode) and last.type == "generated"
    return item.label is not None and (item.label.style == "1." or item.typed.strip().endswith(":"))


def _is_roman(label: Label, current: Passage) -> bool:
    """i) is a letter only after h)."""
    letter = label.text.strip("()")
    if label.style != "a)" or letter not in "ivx":
        return False
    before = label.text.replace(letter, chr(ord(letter) - 1))
    return not any(own.label and own.label.text == before for own in _still_open(current))


def _still_open(current: Passage) -> list[Passage]:
    """The passage, and each above it."""
    return [current, *(_still_open(current.parent) if current.parent else ())]


def _parent_for(new: Passage, current: Passage) -> Passage:
    """A heading ends all up to the last of its rank, and a label all up to the last like it."""
    still_open = _still_open(current)
    if new.rank:
        return next(own for own in still_open if not own.parent or 0 < own.rank < new.rank)
    assert new.label
    for passage in still_open:
        if passage.rank or not passage.label or not passage.parent:
            return passage if new.label.is_cited_alone else current
        if passage.label.style == new.label.style:
            return passage.parent
        if new.label.style == "decimal" and new.label.number.startswith(f"{passage.number}."):
            return passage
    raise AssertionError("the body itself is always open")


def tokens_of(node: SyntaxTreeNode) -> list[Token]:
    """The tokens of a heading's or a paragraph's text, without its label."""
    return node.children[0].to_tokens()


def shows(terms: TariffTerms, part: SheetPart) -> bool:
    """Whether the sheet has this part. A body has what it places; {prices} brings the headline."""
    if not terms.sheet.body:
        return part not in terms.sheet.omit
    body = body_of(terms.sheet.body)
    with_prices = part == "headline" and part not in terms.sheet.omit and body.places("", "prices")
    return with_prices or body.places("", part)


def body_of(text: Text) -> Body:
    return _body_at(text, text.place)


@lru_cache(16)
def _body_at(text: Text, _place: Place) -> Body:
    return Body(text)
