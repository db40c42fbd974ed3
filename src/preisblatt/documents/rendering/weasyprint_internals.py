"""All that rests on WeasyPrint's insides, each with its reason.

`test_weasyprint_internals.py` fails when a new version breaks one of these, or makes it needless.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from preisblatt.documents.rendering import templates

_UNPRINTED_EDGE = 15  # px, which is 4 mm
_SCOPES = {"row": "/Row", "rowgroup": "/Row", "col": "/Column", "colgroup": "/Column"}


def font_configuration(weasyprint: Any, folder: Path) -> Any:
    """A `FontConfiguration` that keeps its copies of fonts in `folder`.

    WeasyPrint has no option for that, and leaves removing its own folder to the garbage collector.
    But neither the command line nor a worker collects as it ends.
    """
    fonts = weasyprint.text.fonts.FontConfiguration()
    fonts._folder = folder
    return fonts


def embedded_families(document: Any) -> set[str]:
    """The families of the fonts in a document's PDF, once that is written."""
    return {font.family for font in document.fonts.values()}


def tables_beyond_the_paper(document: Any) -> Iterator[str]:
    """The first words of each table that is cut off. WeasyPrint lets it run over the edge."""
    for page in document.pages:
        for table, _is_on_each_page in _tables_in(page._page_box):
            if table.position_x + table.width > page.width - _UNPRINTED_EDGE:
                yield " ".join(" ".join(table.element.itertext()).split()[:5])


def is_harmless(warning: str) -> bool:
    """Whether the PDF is sound in spite of this warning in WeasyPrint's log."""
    # Without HarfBuzz's subsetter, fonts are cut more slowly but just as well.
    return "HarfBuzz" in warning


def finish(document: Any, pdf: Any) -> None:
    """WeasyPrint's `finisher`: mends its pydyf objects just before they are written."""
    _declare_pdf_ua(pdf)
    _name_spaces_plainly(pdf)
    _list_attachments_once(pdf)
    _mend_tables(document, pdf)
    _give_list_items_bodies(pdf)


def _declare_pdf_ua(pdf: Any) -> None:
    """Name PDF/UA as the file's second standard.

    It must stand inside the same rdf:RDF element as the first. The option `xmp_metadata` would put
    it behind that element.
    """
    addition = (templates.FOLDER / "pdfua.xmp").read_bytes()
    end = b"</rdf:RDF>"
    _replace_in_stream(pdf, pdf.catalog["Metadata"], end, addition + end)


def _name_spaces_plainly(pdf: Any) -> None:
    """Let every space read back as a plain one.

    Else a search for two words would fail at a no-break space. In a font with one glyph for both
    kinds it could fail everywhere, as a glyph is named after its first use.
    """
    for font in pdf.objects:
        if isinstance(font, dict) and "ToUnicode" in font:
            _replace_in_stream(pdf, font["ToUnicode"], b"> <00a0>", b"> <0020>")


def _list_attachments_once(pdf: Any) -> None:
    """List each attachment once among the associated files, where WeasyPrint enters it twice."""
    if files := pdf.catalog.get("AF"):
        files[:] = dict.fromkeys(files)


def _give_list_items_bodies(pdf: Any) -> None:
    """PDF/UA wants an LBody around an item's paragraphs and tables. A bullet's get none."""
    items: list[Any] = [
        tag for tag in pdf.objects if isinstance(tag, dict) and tag.get("S") == "/LI"
    ]
    for item in items:
        kids = {kid: _object(pdf, kid) for kid in item["K"]}
        if all(tag["S"] in ("/Lbl", "/LBody") for tag in kids.values()):
            continue
        body = type(item)({**item, "S": "/LBody", "P": item.reference, "K": type(item["K"])()})
        pdf.add_object(body)
        for kid, tag in kids.items():
            if tag["S"] != "/Lbl":
                item["K"].remove(kid)
                body["K"].append(kid)
                tag |= {"P": body.reference, "S": "/Div" if tag["S"] == "/LBody" else tag["S"]}
        item["K"].append(body.reference)


def _replace_in_stream(pdf: Any, reference: bytes, old: bytes, new: bytes) -> None:
    target = _object(pdf, reference)
    target.stream = [piece.replace(old, new) for piece in target.stream]


def _object(pdf: Any, reference: bytes) -> Any:
    number, _generation, _r = reference.split()  # such as b"12 0 R"
    return pdf.objects[int(number)]


def _mend_tables(document: Any, pdf: Any) -> None:
    """Give header cells a scope, and join the tables that WeasyPrint tags anew on each page."""
    parts: dict[Any, list[Any]] = {}  # the boxes of each HTML table
    for page in document.pages:
        for table, is_on_each_page in _tables_in(page._page_box):
            _give_scopes(table)
            if not is_on_each_page:
                parts.setdefault(table.element, []).append(table)
    for boxes in parts.values():
        if len(boxes) > 1:
            _join_parts(pdf, boxes)


def _tables_in(box: Any, is_on_each_page: bool = False) -> Iterator[tuple[Any, bool]]:
    """The boxes that are tagged as tables, each with whether it stands whole on each page."""
    is_in_margin = hasattr(box, "at_keyword")
    is_on_each_page |= is_in_margin or _is_head_or_foot(box) or box.style["position"] == "fixed"
    if box.element_tag == "table" and hasattr(box, "column_groups"):
        yield box, is_on_each_page
    for child in box.children:
        yield from _tables_in(child, is_on_each_page)


def _is_head_or_foot(box: Any) -> bool:
    return getattr(box, "is_header", False) or getattr(box, "is_footer", False)


def _cells(table: Any) -> Iterator[tuple[Any, Any, Any]]:
    """Each cell's box behind those of its group and row. A cell's `mark` is its tag."""
    for group in table.children:
        for row in group.children:
            if row.element_tag == "tr":
                yield from ((group, row, cell) for cell in row.children if hasattr(cell, "mark"))


def _give_scopes(table: Any) -> None:
    for group, row, cell in _cells(table):
        if cell.element_tag == "th":
            has_data = not group.is_header and any(box.element_tag == "td" for box in row.children)
            stated = _SCOPES.get(cell.element.get("scope", "").lower())
            cell.mark["A"]["Scope"] = stated or ("/Row" if has_data else "/Column")


def _join_parts(pdf: Any, tables: list[Any]) -> None:
    """Make one tag of those that a table, a group, a row or a cell has on several pages.

    The head is read out where it first stands, and the foot where it last does.
    """
    pieces = _pieces(pdf, tables)
    repeats = [
        tag
        for box, tags in pieces
        if _is_head_or_foot(box)
        for tag in (tags[1:] if box.is_header else tags[:-1])
    ]
    if any(tag["Type"] == "/OBJR" for repeat in repeats for tag in _subtree(pdf, repeat)):
        return  # PDF/UA wants a tag for each link, so one cannot become an artifact.
    ids = [[tag["ID"].string for tag in tags if "ID" in tag] for _box, tags in pieces]
    for repeat in repeats:
        _make_artifact(pdf, repeat)
    for _box, tags in pieces:
        first, *continuations = filter(None, tags)  # A removed tag is empty.
        for continuation in continuations:
            _move_kids(pdf, continuation, first)
    _link_headers(pieces, ids)


def _pieces(pdf: Any, tables: list[Any]) -> list[tuple[Any, list[Any]]]:
    """For a table and each group, row and cell in it: its first box, and its tag on each page."""
    pieces: dict[Any, tuple[Any, dict[int, Any]]] = {}
    for table in tables:
        for group, row, cell in _cells(table):
            tag = cell.mark
            for box in (cell, row, group, table):
                _first, tags = pieces.setdefault((box.element, type(box)), (box, {}))
                tags[tag.number] = tag
                tag = _object(pdf, tag["P"])
    return [(box, list(tags.values())) for box, tags in pieces.values()]


def _link_headers(pieces: list[tuple[Any, list[Any]]], former_ids: list[list[str]]) -> None:
    """Let each data cell name the header cells that are left, in place of their repeats."""
    left = [next(filter(None, tags)) for _box, tags in pieces]
    renamed = {old: tag["ID"] for tag, ids in zip(left, former_ids, strict=True) for old in ids}
    for tag in left:
        if headers := tag.get("A", {}).get("Headers"):
            headers[:] = [renamed[header.string] for header in headers]


def _subtree(pdf: Any, tag: Any) -> Iterator[Any]:
    yield tag
    for kid in tag.get("K", ()):
        if not isinstance(kid, int):  # A number stands for a piece of the page's content.
            yield from _subtree(pdf, _object(pdf, kid))


def _move_kids(pdf: Any, source: Any, target: Any) -> None:
    for kid in source["K"]:
        _object(pdf, kid)["P"] = target.reference
    target["K"].extend(source["K"])
    _remove(pdf, source)


def _remove(pdf: Any, tag: Any) -> None:
    """Take a tag out of the tree, with any wrapper that held nothing else."""
    parent = _object(pdf, tag["P"])
    parent["K"].remove(tag.reference)
    tag.clear()  # pydyf numbers objects by their place in a list, so none can be deleted.
    if not parent["K"] and parent["S"] in ("/Div", "/Sect", "/Part", "/NonStruct"):
        _remove(pdf, parent)


def _make_artifact(pdf: Any, top: Any) -> None:
    """Remove a tag with all in it, and mark its content as not to be read out."""
    page, tags = _object(pdf, top["Pg"]), list(_subtree(pdf, top))
    numbers = {kid for tag in tags for kid in tag["K"] if isinstance(kid, int)}
    parent_tree = _object(pdf, _object(pdf, pdf.catalog["StructTreeRoot"])["ParentTree"])
    for number in numbers:
        parent_tree["Nums"][2 * page["StructParents"] + 1][number] = "null"
    _unmark(_object(pdf, page["Contents"]).stream, numbers)
    _remove(pdf, top)
    for tag in tags:
        tag.clear()


def _unmark(operators: list[Any], numbers: set[int]) -> None:
    """Turn `/Span <</MCID n>> BDC` into `/Artifact BMC`, for each n in `numbers`."""
    for index, piece in reversed(list(enumerate(operators))):
        if isinstance(piece, dict) and piece.get("MCID") in numbers:
            operators[index - 1 : index + 2] = ["/Artifact", b"BMC"]
