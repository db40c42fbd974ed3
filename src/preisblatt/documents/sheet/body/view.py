"""The body as the template takes it: the author's text as HTML, with blocks in between."""

from collections.abc import Iterator
from itertools import groupby
from textwrap import shorten
from typing import NamedTuple

from markdown_it.tree import SyntaxTreeNode
from markupsafe import Markup

from preisblatt.documents.sheet.body.blocks import Blocks, Piece
from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.wording import german, markdown
from preisblatt.tariff.texts.body import Body, Passage, tokens_of

_LOWEST_HEADING = 6
_WIDEST_LABEL = 9  # characters that `body.css` has an indent for
_BOOKMARK_LENGTH = 60


class BodyView(NamedTuple):
    """A body in one period."""

    title: Markup | None  # the author's own, in place of the sheet's heading
    plain_title: str
    pieces: list[Piece]

    def has(self, kind: str) -> bool:
        return any(piece.kind == kind for piece in self.pieces)


def body_view(sheet: SheetContext) -> BodyView | None:
    return _BodyWriter(sheet, sheet.body).view() if sheet.body else None


class _BodyWriter:
    def __init__(self, sheet: SheetContext, body: Body) -> None:
        self._body, self._blocks, self._fill = body, Blocks(sheet, body), sheet.filler(body.text)
        self._widths: dict[int, int] = {}  # of the longest label, by how far it is indented
        for passage in body.passages:
            if passage.label:
                depth = _depth(passage)
                self._widths[depth] = max(self._widths.get(depth, 0), len(passage.label.text))

    def view(self) -> BodyView:
        title = self._body.title
        return BodyView(
            title=self._html(title) if title else None,
            plain_title=self._plain(title) if title else "",
            pieces=list(self._content(self._body.root)),
        )

    def _html(self, node: SyntaxTreeNode) -> Markup:
        return markdown.rendered(tokens_of(node), self._fill)

    def _plain(self, node: SyntaxTreeNode) -> str:
        return " ".join(markdown.plain_blocks(tokens_of(node), self._fill))

    def _content(self, passage: Passage) -> Iterator[Piece]:
        """Numbered paragraphs that follow each other are one list."""
        for is_a_list, parts in groupby(passage.content, _is_numbered_paragraph):
            if is_a_list:
                yield _markup('<ol class="numbered">')
            for part in parts:
                if isinstance(part, Passage):
                    yield from self._section(part) if part.rank else self._item(part)
                else:
                    yield from self._node(part, passage)
            if is_a_list:
                yield _markup("</ol>")

    def _section(self, passage: Passage) -> Iterator[Piece]:
        tag = f"h{min(passage.level, _LOWEST_HEADING)}"
        classes = f"hanging {self._indent(passage)}" if passage.label else ""
        yield _markup("<section>")
        yield self._opening(tag, passage, classes)
        yield from self._content(passage)
        yield _markup("</section>")

    def _item(self, passage: Passage) -> Iterator[Piece]:
        assert passage.label
        assert passage.opening
        classes, bookmark = "hanging", ""
        if passage.label.is_cited_alone:
            classes += f" bookmark-{min(passage.level + 1, _LOWEST_HEADING)}"
            words = f"{passage.label.text} {self._plain(passage.opening)}"
            bookmark = shorten(words, _BOOKMARK_LENGTH, placeholder=" …")
        yield _markup('<li class="{}">', self._indent(passage))
        yield self._opening("p", passage, classes, bookmark)
        yield from self._content(passage)
        yield _markup("</li>")

    def _indent(self, passage: Passage) -> str:
        return f"indent-{min(self._widths[_depth(passage)], _WIDEST_LABEL)}"

    def _opening(self, tag: str, passage: Passage, classes: str, bookmark: str = "") -> Piece:
        assert passage.opening
        given = {"id": passage.anchor, "class": classes, "data-bookmark": bookmark}
        attributes = [Markup(' {}="{}"').format(key, given[key]) for key in given if given[key]]
        text = self._html(passage.opening)
        if passage.label:
            label = passage.label.text.replace(" ", german.NBSP)
            text = Markup('<span class="label">{} </span>{}').format(label, text)
        return _markup("<{0}{1}>{2}</{0}>", tag, Markup().join(attributes), text)

    def _node(self, node: SyntaxTreeNode, passage: Passage) -> Iterator[Piece]:
        """A block may stand within a bullet too."""
        level = min(passage.level + 1, _LOWEST_HEADING - 1)
        is_headed = bool(passage.rank) and passage.content[0] is node
        tokens = node.to_tokens()
        for is_generated, run in groupby(tokens, lambda token: token.type == "generated"):
            if not is_generated:
                yield Piece("html", markdown.rendered(list(run), self._fill))
                continue
            for token in run:
                for piece in self._blocks.pieces(self._body.block(token, passage)):
                    yield piece._replace(level=level, is_headed=is_headed)


def _markup(pattern: str, *values: str) -> Piece:
    return Piece("html", Markup(pattern).format(*values))


def _is_numbered_paragraph(part: Passage | SyntaxTreeNode) -> bool:
    return isinstance(part, Passage) and not part.rank


def _depth(passage: Passage) -> int:
    """How many numbered paragraphs it stands in."""
    parent = passage.parent
    return _depth(parent) + 1 if parent and parent.label and not parent.rank else 0
