"""A body's passages as lines of plain text, to be compared and quoted."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from markdown_it.tree import SyntaxTreeNode

from preisblatt.documents.sheet.context import SheetContext, cited
from preisblatt.documents.wording import german, markdown, phrases
from preisblatt.tariff.texts.body import Passage


class QuotedLine(NamedTuple):
    """A heading, a paragraph, a bullet, a table's row or a block."""

    typed: str  # with its placeholders, so that new figures are no change
    printed: str


@dataclass(eq=False)
class QuotedPassage:
    """A passage without the numbered ones below it."""

    number: str
    has_label: bool
    parent: "QuotedPassage | None"
    lines: list[QuotedLine] = field(default_factory=list)

    @property
    def name(self) -> str:
        if not self.parent:
            return "Anfang"
        return cited(self.number) if self.has_label else f"„{self.lines[0].printed}“"

    @property
    def opening(self) -> str:
        return self.lines[0].typed if self.lines else ""

    @cached_property
    def typed(self) -> str:
        return " ".join(line.typed for line in self.lines)


def quoted_passages(sheet: SheetContext) -> list[QuotedPassage]:
    """First the text before any heading or number, and then each passage."""
    body = sheet.body
    assert body
    fill = sheet.filler(body.text)
    quoted: dict[Passage | None, QuotedPassage] = {}
    for passage in (body.root, *body.passages):
        parent = quoted.get(passage.parent)
        quoted[passage] = QuotedPassage(passage.number, bool(passage.label), parent)
    title = [(body.root, body.title)] if body.title else []
    for passage, node in (*title, *body.root.walk()):
        quoted[passage].lines += _lines(node, fill)
    return list(quoted.values())


def _lines(node: SyntaxTreeNode, fill: markdown.Filler, bullets: str = "") -> Iterator[QuotedLine]:
    if node.type == "inline":
        typed, printed = _text(node, fill)
        if bullets and node.parent and (label := node.parent.meta.get("label")):
            bullets += f"{label.text} "
        yield QuotedLine(bullets + typed, bullets + printed)
    elif node.type == "generated":
        owner, _dot, kind = node.content.rpartition(".")
        yield QuotedLine(node.content, f"[{phrases.BLOCK_NAMES[kind]} {owner}".strip() + "]")
    elif node.type == "table":
        yield from _rows(node, fill)
    else:
        for child in node.children:
            yield from _lines(child, fill, bullets + ("– " if node.type == "list_item" else ""))


def _text(inline: SyntaxTreeNode, fill: markdown.Filler) -> QuotedLine:
    printed = " ".join(markdown.plain_blocks(inline.to_tokens(), fill))
    return QuotedLine(german.single_spaced(inline.content), printed)


def _rows(table: SyntaxTreeNode, fill: markdown.Filler) -> Iterator[QuotedLine]:
    """Each cell behind the title of its column, since a cross means nothing without that."""
    rows = (node for node in table.walk() if node.type == "tr")
    head, *others = ([_text(cell.children[0], fill) for cell in row.children] for row in rows)
    yield QuotedLine(*(" | ".join(texts) for texts in zip(*head, strict=True)))
    for cells in others:
        named = [
            f"{title.printed}: {cell.printed}".removeprefix(": ")
            for title, cell in zip(head, cells, strict=True)
            if cell.printed
        ]
        yield QuotedLine(" | ".join(cell.typed for cell in cells), "; ".join(named))
