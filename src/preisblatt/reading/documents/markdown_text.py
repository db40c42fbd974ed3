"""Markdown. Its lists and paragraphs are read as plain text, so typed numbers stay as they are."""

import re
from collections.abc import Iterator
from dataclasses import replace

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from preisblatt.reading.documents.blocks import Block
from preisblatt.reading.documents.paragraphs import all_stand_out, lines_in, paragraphs_of
from preisblatt.reading.documents.plain_text import TextLine, line_blocks, with_bullets
from preisblatt.reading.documents.spelling import (
    StyledText,
    plain_letters,
    text_of,
    with_plain_equations,
)
from preisblatt.reading.documents.table_rows import TableCell, table_blocks
from preisblatt.reading.documents.web_page import html_blocks, html_spans

_SIGN_OF_MARKDOWN = re.compile(
    r"^#{1,6} \S|(?<![\w*])\*\*\w[^*\n]{0,300}\S\*\*|<su[bp]>|\]\(https?:|~~\w"
    r"|^ *\|? *:?-{3,}:? *\| *:?-{3,}|\w\\_\w",
    re.MULTILINE,
)
_TIMES = re.compile(r"(?<=[\w)\]%])\*(?=[\w(\[])")
_LOOSE_TIMES = re.compile(r"(?<=[\w)\]] )\*(?=\w+[/_)]|\d|[(\[]+(?:\d|\w+ ?[-+/_]))")
_NO_TAG = re.compile(
    r"<(?!/?(?:a|b|big|br|caption|center|code|col|colgroup|d[dlt]|del|details|div|em|font|h[1-6r]"
    r"|i|img|ins|li|mark|math|m[a-z]{1,9}|annotation|semantics|nav|[ou]l|p|pre|s|script|small|span"
    r"|strike|strong|style|su[bp]|summary|t[dhr]|table|tbody|tfoot|thead|u|figure|figcaption)\b)"
    r"(?=/?[A-Za-z][\w ]*>)"
)
_SUBSCRIPT = re.compile(r"(?<=\w) ?_\{([\w, ]{1,30})\}")
_FRONT_MATTER = re.compile(
    r"\A\s*--- *\n[a-z][\w-]*:.*\n(?:(?:[\w-]+:|[ \t]|- ).*\n|\n){0,200}?(?:---|\.\.\.) *$",
    re.MULTILINE,
)
_BROKEN_OFF = "\ue000"


def looks_like_markdown(text: str) -> bool:
    return bool(_SIGN_OF_MARKDOWN.search(text))


def markdown_blocks(text: str) -> list[Block]:
    parser = MarkdownIt("commonmark", {"maxNesting": 1000}).enable(["table", "strikethrough"])
    parser.disable(["list", "code", "lheading", "hr"])
    text = _FRONT_MATTER.sub(lambda found: "\n" * found[0].count("\n"), plain_letters(text))
    text = _protected(text)
    references: dict[str, object] = {}
    root = SyntaxTreeNode(parser.parse(text, references))
    reader = _MarkdownReader(parser, references, text.split("\n"))
    return [block for node in root.walk() for block in reader.blocks(node)]


def _protected(text: str) -> str:
    """The text with a backslash before whatever belongs to a formula and looks like Markdown."""
    text = with_plain_equations(text, lambda plain: re.sub(r"[\\*_\[\]<`~|]", r"\\\g<0>", plain))
    text = _SUBSCRIPT.sub(lambda found: "_" + re.sub("[, ]+", "_", found[1]), text)
    text = re.sub(r"(?<=\w) (?=[₀-₉]|_[^\W_]+(?:\t|$))", "", text, flags=re.MULTILINE)
    text = re.sub(r"^( *)\[\^(\w+)\]:", r"\1<sup>\2</sup>", text, flags=re.MULTILINE)
    text = re.sub(r"\[\^(\w+)\]", r"<sup>\1</sup>", text)
    text = re.sub(r"^( *)\+ (?=[^\W\d]{3}[^/*\n]*$)", r"\1• ", text, flags=re.MULTILINE)
    text = re.sub(r"^( *)>(?= ?\d)", r"\1&gt;", text, flags=re.MULTILINE)  # "> 20 kW" is no quote.
    text = _NO_TAG.sub("&lt;", _TIMES.sub(r"\\*", text))
    lines = with_bullets(text.split("\n"))
    return "\n".join(_LOOSE_TIMES.sub(r"\\*", line) if "=" in line else line for line in lines)


class _MarkdownReader:
    def __init__(self, parser: MarkdownIt, references: dict[str, object], lines: list[str]) -> None:
        self.parser, self.references, self.lines = parser, references, lines

    def blocks(self, node: SyntaxTreeNode) -> list[Block]:
        if node.is_root or not node.map:
            return []
        first = node.map[0] + 1
        if node.type == "paragraph":
            return line_blocks(list(self._lines(node)))
        if node.type == "fence":
            lines = enumerate(node.content.split("\n"), first + 1)
            return line_blocks([TextLine(text, number) for number, text in lines])
        if node.type == "table":
            return self._table(node)
        if node.type == "heading":
            blocks = list(paragraphs_of(self._spans(node.children[0].content), int(node.tag[1])))
        else:
            blocks = html_blocks(node.content) if node.type == "html_block" else []
        return [replace(block, line=first) for block in blocks]

    def _spans(self, source: str) -> list[StyledText]:
        html = self.parser.renderInline(source, self.references)
        return html_spans(html.replace("<br />\n", f"{_BROKEN_OFF}\n"))

    def _lines(self, node: SyntaxTreeNode) -> Iterator[TextLine]:
        assert node.map
        # The parser drops indents, but they tell a table's columns.
        typed = [re.sub(r"^(?: *> ?)+", "", line) for line in self.lines[slice(*node.map)]]
        source = re.sub(r"<br ?/?>(?=\n)", "  ", node.children[0].content)
        source = re.sub(r"<br ?/?>", " ", source)
        for index, spans in enumerate(lines_in(self._spans(source))):
            text, line = text_of(spans), typed[min(index, len(typed) - 1)]
            indent = line[: len(line) - len(line.lstrip())]
            yield TextLine(
                indent + text.lstrip().replace(_BROKEN_OFF, ""),
                node.map[0] + 1 + index,
                all_stand_out(spans),
                tuple(span.link for span in spans),
                is_wrapped=_BROKEN_OFF not in text,
            )

    def _table(self, node: SyntaxTreeNode) -> list[Block]:
        """From the typed lines, because the parser drops the cells that the head lacks."""
        blocks: list[Block] = []
        for row in (row for part in node.children for row in part.children if row.map):
            assert row.map
            line = re.sub(r"^[ >]*\||(?<!\\)\|$", "", self.lines[row.map[0]].strip())
            sources = re.split(r"(?<!\\)\|", line)
            cells = [TableCell(self._cell(source.strip())) for source in sources]
            cells += [TableCell([])] * (len(row.children) - len(cells)) * (len(cells) > 1)
            blocks += [
                replace(block, line=row.map[0] + 1, starts_table=block.starts_table and not blocks)
                for block in table_blocks([cells])
            ]
        return blocks

    def _cell(self, source: str) -> list[Block]:
        return list(paragraphs_of(self._spans(re.sub(r"<br ?/?>", " ", source))))
