"""A web page, as a reader sees it. Nothing that it refers to is loaded."""

import io
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from xml.etree.ElementTree import Element

from tinyhtml5.parser import HTMLParser

from preisblatt.reading.documents.blocks import Block
from preisblatt.reading.documents.equations import local_name, mathml_text
from preisblatt.reading.documents.list_numbers import list_number
from preisblatt.reading.documents.paragraphs import lines_in, paragraphs_of
from preisblatt.reading.documents.plain_text import text_blocks
from preisblatt.reading.documents.spelling import (
    StyledText,
    picture_mark,
    text_of,
    with_plain_equations,
)
from preisblatt.reading.documents.table_rows import TableCell, table_blocks
from preisblatt.reading.documents.web_styles import Style, is_unseen, span_style, styles_of
from preisblatt.reading.latex import latex_as_text
from preisblatt.reading.text import decode, encoding_of

_HEADINGS = {f"h{level}": level for level in range(1, 7)}
_BLOCKS = {"p", "div", "section", "article", "header", "footer", "main", "aside", "address", "li"}
_BLOCKS |= {"blockquote", "figure", "figcaption", "details", "summary", "form", "fieldset", "hr"}
_BLOCKS |= {"ul", "ol", "dt", "dd", "caption", "center", "legend", "td", "th", *_HEADINGS}
_LIST_TYPES = {"a": "lower-alpha", "A": "upper-alpha", "i": "lower-roman", "I": "upper-roman"}
_DEEPEST = 200


def decode_html(content: bytes, file: str) -> str:
    """Pages that say Latin-1 often are UTF-8, and valid UTF-8 is hardly ever anything else."""
    declared = re.search(rb"(?:charset|encoding) *= *[\"']? *([\w-]+)", content[:4096], re.I)
    if declared and encoding_of(content) in ("cp1252", "cp850"):
        name = declared[1].decode().lower()
        with suppress(LookupError, UnicodeError):
            if not name.startswith("utf"):
                return content.decode("cp1252" if name in ("iso-8859-1", "latin1") else name)
    return decode(content, file)


def html_blocks(html: str) -> list[Block]:
    root = _parsed(html)
    return _PageReader(styles_of(root)).blocks_in(root, StyledText(""))


def html_spans(html: str) -> list[StyledText]:
    """A paragraph's inline HTML, with its tabs and line breaks."""
    if "<" not in html and "&" not in html:
        return [StyledText(html)]
    root = _parsed(f"<body>{html}")
    reader = _PageReader(styles_of(root), is_inline=True)
    reader.read(root, StyledText(""))
    return reader.spans


def _parsed(html: str) -> Element:
    parser = HTMLParser(namespace_html_elements=False)

    class WatchedStream(io.StringIO):  # Given a str, the parser would try it as a file's name.
        def read(self, size: int | None = -1, /) -> str:
            if len(parser.tree.open_elements) > _DEEPEST:  # Its time grows with the depth squared.
                raise RecursionError
            return super().read(size)

    root: Element = parser.parse(WatchedStream(html))
    return root


def _whole_number(text: str | None, default: int) -> int:
    found = re.match(r"\s*(-?\d{1,9})", text or "")
    return int(found[1]) if found else default


@dataclass
class _PageReader:
    styles: dict[Element, Style]
    is_inline: bool = False
    blocks: list[Block] = field(default_factory=list)
    spans: list[StyledText] = field(default_factory=list)
    markers: dict[Element, str] = field(default_factory=dict)
    marker: str = ""  # the number or bullet that waits for its item's first words

    def blocks_in(self, element: Element, style: StyledText) -> list[Block]:
        reader = _PageReader(self.styles)
        reader.read(element, style)
        reader._end_paragraph()
        return reader.blocks

    def read(self, element: Element, style: StyledText) -> None:
        name, css = local_name(element), self.styles.get(element, {})
        if name == "script" and element.get("type", "").startswith("math/tex"):
            self.spans.append(StyledText(latex_as_text(element.text or "")))
        if is_unseen(element, css):
            return
        style = span_style(element, css, style)
        if (text := _replacement(element)) is not None:
            self.spans.append(replace(style, text=text))
        elif self.is_inline:
            self._read_children(element, style)
        elif name in ("table", "dl", "pre"):
            self._end_paragraph()
            self.blocks += self._structure(element, style)
        elif name in _BLOCKS or css.get("display") == "block":
            self._end_paragraph()
            self.markers |= self._markers(element) if name in ("ol", "ul") else {}
            self.marker = self.markers.get(element, self.marker)
            self._read_children(element, style)
            self._end_paragraph(_HEADINGS.get(name, 0))
            self.marker = "" if name == "li" else self.marker
        else:
            self._read_children(element, style)

    def _read_children(self, element: Element, style: StyledText) -> None:
        self._add(element.text, style)
        for child in element:
            self.read(child, style)
            self._add(child.tail, style)

    def _add(self, text: str | None, style: StyledText) -> None:
        if text and not self.is_inline:
            text = with_plain_equations(re.sub(r"[ \t\n\r\f]+", " ", text))
        if text:
            self.spans.append(replace(style, text=text))

    def _end_paragraph(self, level: int = 0) -> None:
        spans, self.spans = self.spans, []
        if any(span.text.strip() for span in spans):
            is_item = self.marker == "•"
            if self.marker and not is_item:
                first = next(index for index, span in enumerate(spans) if span.text.strip())
                spans = [replace(spans[first], text=f"{self.marker} ", shift=""), *spans[first:]]
            self.blocks += paragraphs_of(spans, level, is_item)
            self.marker = ""

    def _seen(self, parent: Element, *names: str) -> list[Element]:
        children = (child for child in parent if local_name(child) in names)
        return [child for child in children if not is_unseen(child, self.styles.get(child, {}))]

    def _markers(self, element: Element) -> dict[Element, str]:
        items, css = self._seen(element, "li"), self.styles.get(element, {})
        if local_name(element) == "ul":
            return dict.fromkeys(items, "•")
        named = re.search(r"(?:lower|upper)-\w+|none", css.get("list-style-type", ""))
        kind = named[0] if named else _LIST_TYPES.get(element.get("type", ""), "decimal")
        step = -1 if "reversed" in element.attrib else 1
        count = _whole_number(element.get("start"), len(items) if step < 0 else 1)
        markers = {}
        for item in items:
            count = _whole_number(item.get("value"), count)
            number = list_number(count, kind)
            markers[item] = number and number + (")" if number.islower() else ".")
            count += step
        return markers

    def _structure(self, element: Element, style: StyledText) -> list[Block]:
        if local_name(element) == "pre":
            reader = _PageReader(self.styles, is_inline=True)
            reader.read(element, style)
            text = "\n".join(map(text_of, lines_in(reader.spans)))
            return [replace(block, line=None) for block in text_blocks(text)]
        if local_name(element) == "dl":
            return table_blocks(list(self._definitions(element, style)))
        captions = [b for c in self._seen(element, "caption") for b in self.blocks_in(c, style)]
        parts = [part for name in ("thead", "tbody", "tfoot") for part in self._seen(element, name)]
        return captions + table_blocks([row for part in parts for row in self._rows(part, style)])

    def _rows(self, part: Element, style: StyledText) -> Iterator[list[TableCell]]:
        rows = self._seen(part, "tr")
        for index, row in enumerate(rows):
            # A cell that is struck through still holds its place.
            cells = [cell for cell in row if local_name(cell) in ("td", "th")]
            shown = [c for c in cells if self.styles.get(c, {}).get("display") != "none"]
            yield [self._cell(cell, style, len(rows) - index) for cell in shown]

    def _cell(self, cell: Element, style: StyledText, rows_left: int = 1) -> TableCell:
        rows = _whole_number(cell.get("rowspan"), 1) or rows_left
        return TableCell(
            self.blocks_in(cell, style),
            _whole_number(cell.get("colspan"), 1),
            max(1, min(rows, rows_left)),
            any(local_name(inner) in ("table", *_HEADINGS) for inner in cell.iter()),
        )

    def _definitions(self, element: Element, style: StyledText) -> Iterator[list[TableCell]]:
        row: list[TableCell] = []
        for child in self._seen(element, *_BLOCKS, "table", "dl", "span"):
            is_group = local_name(child) == "div" and self._seen(child, "dt", "dd")
            for part in list(child) if is_group else [child]:
                cell = self._cell(part, style)
                if local_name(part) == "dd" and row:
                    earlier = row[1].blocks if len(row) > 1 else []
                    row[1:] = [replace(cell, blocks=earlier + cell.blocks)]
                elif local_name(part):
                    yield row
                    row = [cell]
        yield row


def _replacement(element: Element) -> str | None:
    """The text that stands for an element whose children are not read."""
    name = local_name(element)
    if name == "br":
        return "\n"
    if name == "math":
        text = mathml_text(element)
        return f"\n{text}\n" if element.get("display") == "block" else text
    if name in ("img", "svg", "object", "embed", "canvas", "iframe"):
        return picture_mark(element.get("alt") or element.get("aria-label") or "")
    return None
