"""Joining a letter and its sheet into one tagged PDF."""

import io

import pikepdf

from preisblatt.documents.rendering.pdf import PdfOrder, render_pdf
from preisblatt.notices.pdf.compacting import drop_plain_spans
from preisblatt.notices.pdf.filling import PdfFont
from preisblatt.notices.pdf.incremental_update import saved


def render_enclosure(order: PdfOrder) -> bytes:
    """The sheet's PDF, made as small as it can be by itself."""
    with pikepdf.open(io.BytesIO(render_pdf(order))) as pdf:
        drop_plain_spans(pdf)
        return saved(pdf)


def enclose(letter: pikepdf.Pdf, sheet: bytes) -> pikepdf.Pdf:
    """The sheet, with its bookmarks and attachments, behind the letter's pages and title."""
    both = pikepdf.open(io.BytesIO(sheet))
    for index, page in enumerate(letter.pages):
        both.pages.insert(index, page)
    _rename_header_cells(letter)
    _join_tags(both, letter)
    both.Root.Metadata = both.copy_foreign(letter.Root.Metadata)
    both.trailer.Info = both.copy_foreign(letter.docinfo)
    with both.open_outline() as outline:
        outline.root.insert(0, pikepdf.OutlineItem("Anschreiben", 0))
    return both


def letter_pages_in(both: pikepdf.Pdf) -> int:
    """How many pages come before the sheet. `enclose` has numbered their tags after the sheet's."""
    numbers = [int(page.obj.get("/StructParents", 0)) for page in both.pages]
    return numbers.index(min(numbers)) or len(numbers)


def characters_in(sheet: bytes) -> str:
    """The characters that the sheet's fonts hold, in order."""
    with pikepdf.open(io.BytesIO(sheet)) as pdf:
        fonts = [PdfFont.read(font) for _name, font in pdf.pages[0].Resources.Font.items()]
    return "".join(sorted({character for font in fonts for character in font.widths}))


def _rename_header_cells(letter: pikepdf.Pdf) -> None:
    """Their ids come from object numbers, so one of the sheet's could have the same."""
    for tag in letter.objects:
        if not isinstance(tag, pikepdf.Dictionary) or tag.get("/S") not in ("/TH", "/TD"):
            continue
        if "/ID" in tag:
            tag.ID = f"L{tag.ID}"
        if "/Headers" in tag.A:
            tag.A.Headers = [f"L{name}" for name in tag.A.Headers.as_list()]


def _join_tags(both: pikepdf.Pdf, letter: pikepdf.Pdf) -> None:
    """Put the letter's tags before the sheet's, so that a screen reader starts with the letter."""
    sheet_tree = both.Root.StructTreeRoot
    letter_tree = both.copy_foreign(letter.Root.StructTreeRoot)
    document = sheet_tree.K[0]
    opening = list(letter_tree.K[0].K.as_list())
    for element in opening:
        element.P = document
    document.K = pikepdf.Array([*opening, *document.K.as_list()])
    # Pages and links find their tags by number, so the letter's numbers follow the sheet's.
    sheet_entries = sheet_tree.ParentTree.Nums  # a number, its tags, the next number, …
    letter_entries = list(letter_tree.ParentTree.Nums.as_list())
    shift = int(sheet_entries[-2]) + 1
    for number, tags in zip(letter_entries[::2], letter_entries[1::2], strict=True):
        sheet_entries.extend(pikepdf.Array([int(number) + shift, tags]).as_list())
    for page in both.pages[: len(letter.pages)]:
        page.obj.StructParents = int(page.obj.StructParents) + shift
        for link in page.obj.get("/Annots", pikepdf.Array()).as_list():
            link.StructParent = int(link.StructParent) + shift
