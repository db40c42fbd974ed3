"""Joining a letter and its sheet into one tagged PDF."""

import io
from collections.abc import Sequence
from contextlib import ExitStack
from datetime import date
from itertools import pairwise

import pikepdf

from preisblatt.documents.rendering.pdf import PdfOrder, render_pdf
from preisblatt.documents.sheet.document import SheetDocument, compose
from preisblatt.findings import Findings
from preisblatt.notices.pdf.compacting import drop_plain_spans
from preisblatt.notices.pdf.filling import PdfFont
from preisblatt.notices.pdf.incremental_update import saved
from preisblatt.pricing.history.periods import Pricer
from preisblatt.tariff.loading.loader import LoadedTariff


def sheet_for(tariff: LoadedTariff, network: str | None, day: date) -> SheetDocument:
    """It holds nothing of the other networks."""
    pricer = Pricer(tariff.only(network))
    return compose(pricer, pricer.on(day), Findings())


def render_enclosure(order: PdfOrder) -> bytes:
    """The sheet's PDF, made as small as it can be by itself."""
    with pikepdf.open(io.BytesIO(render_pdf(order))) as pdf:
        drop_plain_spans(pdf)
        return saved(pdf)


def enclose(letter: pikepdf.Pdf, sheet: bytes) -> pikepdf.Pdf:
    """The sheet, with its bookmarks and attachments, behind the letter's pages and title."""
    return _put_before(letter, pikepdf.open(io.BytesIO(sheet)), "Anschreiben", "L")


def one_after_another(sheets: Sequence[bytes]) -> bytes:
    """Several sheets as one enclosure. All but the last get one bookmark each."""
    if not sheets[1:]:
        return sheets[0]
    with ExitStack() as stack:
        *earlier, both = (stack.enter_context(pikepdf.open(io.BytesIO(own))) for own in sheets)
        for number, sheet in reversed([*enumerate(earlier, 1)]):
            _point_links_at_pages(sheet)
            _put_before(sheet, both, str(sheet.docinfo.get("/Title", "Preisblatt")), f"S{number}-")
            _copy_attachments(sheet, both, number)
        return saved(both)


def _put_before(first: pikepdf.Pdf, both: pikepdf.Pdf, bookmark: str, prefix: str) -> pikepdf.Pdf:
    for index, page in enumerate(first.pages):
        both.pages.insert(index, page)
    _rename_header_cells(first, prefix)
    _join_tags(both, first)
    both.Root.Metadata = both.copy_foreign(first.Root.Metadata)
    both.trailer.Info = both.copy_foreign(first.docinfo)
    with both.open_outline() as outline:
        outline.root.insert(0, pikepdf.OutlineItem(bookmark, 0))
    return both


def _point_links_at_pages(sheet: pikepdf.Pdf) -> None:
    """Another sheet has the same names for its sections."""
    names = sheet.Root.get("/Names", pikepdf.Dictionary())
    targets = pikepdf.NameTree(names.Dests) if "/Dests" in names else None
    for page in sheet.pages:
        for link in page.obj.get("/Annots", pikepdf.Array()).as_list():
            if targets and isinstance(link.get("/Dest"), pikepdf.String):
                link.Dest = targets[str(link.Dest)]


def _copy_attachments(sheet: pikepdf.Pdf, both: pikepdf.Pdf, number: int) -> None:
    for name, file in sheet.attachments.items():
        copy = both.copy_foreign(file.obj)
        copy.F = copy.UF = own_name = f"{number}-{name}"
        pikepdf.NameTree(both.Root.Names.EmbeddedFiles)[own_name] = copy
        both.Root.AF.append(copy)


def parts_of(pdf: pikepdf.Pdf) -> list[slice]:
    """The pages of the letter, and of each sheet. A part's tags are numbered after the next's."""
    numbers = [int(page.obj.get("/StructParents", 0)) for page in pdf.pages]
    starts = [n for n in range(1, len(numbers)) if numbers[n] < numbers[n - 1]]
    return [slice(*ends) for ends in pairwise([0, *starts, len(numbers)])]


def characters_in(sheet: bytes) -> str:
    """The characters that the sheet's fonts hold, in order."""
    with pikepdf.open(io.BytesIO(sheet)) as pdf:
        fonts = [PdfFont.read(font) for _name, font in pdf.pages[0].Resources.Font.items()]
    return "".join(sorted({character for font in fonts for character in font.widths}))


def _rename_header_cells(letter: pikepdf.Pdf, prefix: str) -> None:
    """Their ids come from object numbers, so one of the sheet's could have the same."""
    for tag in letter.objects:
        if not isinstance(tag, pikepdf.Dictionary) or tag.get("/S") not in ("/TH", "/TD"):
            continue
        if "/ID" in tag:
            tag.ID = f"{prefix}{tag.ID}"
        if "/Headers" in tag.A:
            tag.A.Headers = [f"{prefix}{name}" for name in tag.A.Headers.as_list()]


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
