"""Joining a letter and its sheet into one tagged PDF."""

import io

import pikepdf

from preisblatt.notices.pdf.filling import PdfFont


def enclose(letter: pikepdf.Pdf, sheet: bytes) -> pikepdf.Pdf:
    """The sheet, with its bookmarks and attachments, behind the letter's pages and title."""
    both = pikepdf.open(io.BytesIO(sheet))
    for index, page in enumerate(letter.pages):
        both.pages.insert(index, page)
    _join_tags(both, letter)
    both.Root.Metadata = both.copy_foreign(letter.Root.Metadata)
    both.trailer.Info = both.copy_foreign(letter.docinfo)
    with both.open_outline() as outline:
        outline.root.insert(0, pikepdf.OutlineItem("Anschreiben", 0))
    return both


def characters_in(sheet: bytes) -> str:
    with pikepdf.open(io.BytesIO(sheet)) as pdf:
        fonts = [PdfFont.read(font) for _name, font in pdf.pages[0].Resources.Font.items()]
    return "".join(sorted({character for font in fonts for character in font.widths}))


def _join_tags(both: pikepdf.Pdf, letter: pikepdf.Pdf) -> None:
    own, other = both.Root.StructTreeRoot, both.copy_foreign(letter.Root.StructTreeRoot)
    document, opening = own.K[0], list(other.K[0].K.as_list())
    for element in opening:
        element.P = document
    document.K = pikepdf.Array([*opening, *document.K.as_list()])
    # Pages and links find their tags by number, so the letter's numbers follow the sheet's.
    numbers, theirs = own.ParentTree.Nums, list(other.ParentTree.Nums.as_list())
    shift = int(numbers[-2]) + 1
    for number, tags in zip(theirs[::2], theirs[1::2], strict=True):
        numbers.extend(pikepdf.Array([int(number) + shift, tags]).as_list())
    for page in both.pages[: len(letter.pages)]:
        page.obj.StructParents = int(page.obj.StructParents) + shift
        for link in page.obj.get("/Annots", pikepdf.Array()).as_list():
            link.StructParent = int(link.StructParent) + shift
