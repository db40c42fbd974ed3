"""A Word file, as it reads with all changes accepted, and without hidden or struck text."""

import io
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element, fromstring

from docx.opc.package import OpcPackage
from docx.opc.part import Part

from preisblatt.reading.documents.blocks import Block
from preisblatt.reading.documents.equations import local_name, omml_text
from preisblatt.reading.documents.paragraphs import paragraphs_of, without_page_number
from preisblatt.reading.documents.spelling import Shift, StyledText, picture_mark
from preisblatt.reading.documents.table_rows import TableCell, table_blocks
from preisblatt.reading.documents.word_styles import (
    WordNumbering,
    WordStyles,
    attribute,
    is_on,
    setting,
    whole_number,
)

_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_SHIFTS: dict[str, Shift] = {"subscript": "lowered", "superscript": "raised"}
_CONTENT = {"p", "tbl", "tr", "tc", "r", "hyperlink", "fldSimple", "oMath", "oMathPara", "altChunk"}


def word_blocks(content: bytes) -> list[Block]:
    return _WordReader(OpcPackage.open(io.BytesIO(content)).main_document_part).all_blocks()


def _related(part: Part, kind: str) -> list[Part]:
    inner = (relation for relation in part.rels.values() if not relation.is_external)
    return [relation.target_part for relation in inner if relation.reltype.endswith(f"/{kind}")]


def _tree(parts: list[Part]) -> Element:
    return fromstring(parts[0].blob) if parts else Element("none")


def _content(parent: Element) -> Iterator[Element]:
    """The children, out of their content controls and insertions, and without deletions."""
    for child in parent:
        name = local_name(child)
        if name in _CONTENT:
            yield child
        elif name == "AlternateContent":
            yield from _content(child[0])
        elif name not in ("del", "moveFrom") and not name.endswith("Pr"):
            yield from _content(child)


def _outermost(parent: Element, name: str) -> Iterator[Element]:
    """Word writes each text box twice, the second time as a fallback for old programs."""
    for child in parent:
        if local_name(child) == name:
            yield child
        elif local_name(child) != "Fallback":
            yield from _outermost(child, name)


class _WordReader:
    def __init__(self, main: Part) -> None:
        self.part, self.body = main, fromstring(main.blob)
        self.styles = WordStyles(_tree(_related(main, "styles")))
        self.numbering = WordNumbering(_tree(_related(main, "numbering")))
        self.notes: list[tuple[str, str, str]] = []  # kind, id and mark
        self.boxes: list[Element] = []
        self.fields: list[tuple[str, bool]] = []  # each open field's code, and whether it is whole
        self.usual_size = self._usual_size()

    def all_blocks(self) -> list[Block]:
        main, blocks = self.part, self._blocks(self.body)
        for kind in ("footnote", "endnote"):
            for self.part in _related(main, f"{kind}s"):
                notes = {attribute(note, "id"): note for note in fromstring(self.part.blob)}
                for _kind, key, mark in [note for note in self.notes if note[0] == kind]:
                    blocks += self._blocks(notes.get(key, Element("none")), mark)
        margins: dict[str, Block] = {}
        for self.part in _related(main, "header") + _related(main, "footer"):
            for block in self._blocks(fromstring(self.part.blob)):
                for text in map(without_page_number, block.cells):
                    margins.setdefault(text, Block("paragraph", text, links=block.links))
        return blocks + list(margins.values())

    def _usual_size(self) -> int:
        sizes = Counter({20: 0})
        for paragraph in self.body.iterfind(".//{*}p"):
            style = self.styles.of_paragraph(paragraph)["pStyle"]
            for run in paragraph.findall("{*}r"):
                size = whole_number(self.styles.of_run(run, style).get("sz"), 20)
                sizes[size] += len(run.findtext("{*}t", ""))
        # Small print in tables must not make a heading of each short paragraph.
        return max(20, sizes.most_common(1)[0][0])

    def _blocks(self, parent: Element, note_mark: str = "") -> list[Block]:
        blocks: list[Block] = []
        spans = [StyledText(f"{note_mark} ", shift="raised")] if note_mark else []
        for child in _content(parent):
            if local_name(child) == "tbl":
                blocks += self._table(child)
            elif local_name(child) == "altChunk":
                blocks.append(Block("paragraph", picture_mark("eingebettetes Dokument")))
            else:
                formatting = self.styles.of_paragraph(child)
                spans += self._spans(child, formatting["pStyle"])
                marks = {local_name(mark) for mark in child.findall("{*}pPr/{*}rPr/*")}
                is_hidden = "vanish" in marks and not any(span.text for span in spans)
                if marks.isdisjoint(("del", "moveFrom")) and not is_hidden:
                    blocks += self._paragraph(spans, formatting)
                    spans = []
                boxes, self.boxes = self.boxes, []
                blocks += [block for box in boxes for block in self._blocks(box)]
        return blocks + list(paragraphs_of(spans))

    def _paragraph(self, spans: list[StyledText], formatting: dict[str, str]) -> Iterator[Block]:
        label = self.numbering.next_label(formatting)
        if label not in ("", "•") and any(span.text.strip() for span in spans):
            spans = [StyledText(f"{label} ", stands_out=True), *spans]
        level = (whole_number(formatting.get("outlineLvl"), 9) + 1) % 10
        return paragraphs_of(spans, level, label == "•")

    def _spans(self, parent: Element, style: str, link: str = "") -> Iterator[StyledText]:
        for child in _content(parent):
            name = local_name(child)
            if name == "r":
                yield from self._run(child, style, link)
            elif name == "oMath":
                yield StyledText(omml_text(child))
            elif name == "oMathPara":
                yield from (StyledText(f"\n{omml_text(e)}\n") for e in _outermost(child, "oMath"))
            elif not _is_page_field(code := attribute(child, "instr")):
                relation = self.part.rels.get(attribute(child, "id"))
                yield from self._spans(
                    child, style, relation.target_ref if relation else _link(code)
                )

    def _run(self, run: Element, style: str, link: str) -> Iterator[StyledText]:
        formatting = self.styles.of_run(run, style)
        is_large = whole_number(formatting.get("sz"), 20) >= 1.2 * self.usual_size
        shift = _SHIFTS.get(formatting.get("vertAlign", ""), "")
        if not shift and re.fullmatch(r"-?(?:[4-9]|1\d)", formatting.get("position", "")):
            shift = "lowered" if formatting["position"][0] == "-" else "raised"
        for child in run:
            self._follow_field(child)
            is_code = any(not whole or _is_page_field(code) for code, whole in self.fields)
            if is_code or is_on(formatting, "vanish", "strike", "dstrike"):
                continue
            if local_name(child) in ("footnoteReference", "endnoteReference"):
                yield StyledText(self._note_mark(child), shift="raised")
            elif text := self._text(child):
                address = link or "".join(_link(code) for code, _whole in self.fields)
                is_text = local_name(child) in ("t", "sym")
                yield StyledText(
                    text, is_large or is_on(formatting, "b"), shift if is_text else "", address
                )

    def _follow_field(self, child: Element) -> None:
        step = attribute(child, "fldCharType")
        if step == "begin" and len(self.fields) < 50:
            self.fields.append(("", False))
        elif self.fields and step == "end":
            self.fields.pop()
        elif self.fields and (step == "separate" or local_name(child) == "instrText"):
            self.fields[-1] = (self.fields[-1][0] + (child.text or "").strip("\n"), bool(step))

    def _note_mark(self, reference: Element) -> str:
        mark = "" if attribute(reference, "customMarkFollows") == "1" else str(len(self.notes) + 1)
        kind = local_name(reference).removesuffix("Reference")
        self.notes.append((kind, attribute(reference, "id"), mark))
        return mark

    def _text(self, child: Element) -> str:
        name = local_name(child)
        if name == "t":
            return (child.text or "").replace("\n", " ")
        if name == "sym":
            return chr(int(attribute(child, "char", "FFFD")[:4], 16))
        if name not in ("drawing", "pict", "object", "AlternateContent"):
            return _CHARACTERS.get(name, "")
        self.boxes += _outermost(child, "txbxContent")
        tags = {local_name(inner) for inner in child.iter()}
        if name == "object" or (
            "txbxContent" not in tags and tags & {"blip", "imagedata", "chart"}
        ):
            return picture_mark(attribute(child.find(".//{*}docPr"), "descr"))
        return ""

    def _table(self, table: Element) -> list[Block]:
        rows: list[list[TableCell]] = []
        merged: dict[int, tuple[list[TableCell], int]] = {}  # by column, where the cell above is
        for row in _content(table):
            if row.find("{*}trPr/{*}del") is not None:
                continue
            column = min(63, whole_number(setting(row.find("{*}trPr"), "gridBefore"), 0))
            cells = [TableCell([]) for _skipped in range(column)]
            for element in _content(row):
                cell, merge = self._cell(element), element.find("{*}tcPr/{*}vMerge")
                if merge is not None and attribute(merge) != "restart" and column in merged:
                    home, index = merged[column]
                    home[index] = replace(home[index], rows=home[index].rows + 1)
                else:
                    merged[column] = (cells, len(cells))
                    cells.append(cell)
                column += cell.columns
            rows.append(cells)
        return table_blocks(rows)

    def _cell(self, cell: Element) -> TableCell:
        has_structure = any(
            local_name(child) == "tbl"
            or self.styles.of_paragraph(child).get("outlineLvl", "9") < "9"
            for child in _content(cell)
        )
        columns = whole_number(setting(cell.find("{*}tcPr"), "gridSpan"), 1)
        return TableCell(self._blocks(cell), columns, has_structure=has_structure)


def _is_page_field(code: str) -> bool:
    return bool(re.match(r"\s*(?:PAGE|NUMPAGES|SECTIONPAGES)\b", code))


def _link(code: str) -> str:
    found = re.match(r'\s*HYPERLINK\s+"([^"]+)"', code)
    return found[1] if found else ""
