"""Making a letter's file smaller, with the same picture, text and structure.

It is done once for a form, and pays for every customer: writing is a large part of a run.
"""

from collections.abc import Iterable, Iterator

import pikepdf

from preisblatt.notices.pdf.filling import PdfFont

_PLAIN_TAG = {"/Type", "/S", "/K", "/P", "/Pg"}


def drop_plain_spans(pdf: pikepdf.Pdf) -> None:
    """Remove the tag that WeasyPrint wraps each line in. These are half of all tags."""
    numbers_and_tags = list(pdf.Root.StructTreeRoot.ParentTree.Nums.as_list())
    for tags in numbers_and_tags[1::2]:
        if not isinstance(tags, pikepdf.Array):  # A page has a tag for each text; a link has one.
            continue
        for number, tag in enumerate(list(tags)):
            if tag is None:  # The text is a table's repeated head, and has no tag.
                continue
            plain = tag.S == "/Span" and tag.keys() == _PLAIN_TAG and list(tag.K) == [number]
            if plain and "/Pg" in tag.P and tag.P.Pg.objgen == tag.Pg.objgen:
                parent = tag.P
                tags[number] = parent
                parent.K = [number if _is(kid, tag) else kid for kid in parent.K.as_list()]


def _is(kid: object, tag: pikepdf.Object) -> bool:
    return isinstance(kid, pikepdf.Dictionary) and kid.objgen == tag.objgen


def share_fonts(pdf: pikepdf.Pdf) -> None:
    """The letter's fonts serve the sheet too, where they have all of its glyphs."""
    letter = pdf.pages[0].Resources.Font
    sheet = pdf.pages[-1].Resources.Font
    for name in letter.keys() & sheet.keys():  # WeasyPrint names a font after its family and style.
        in_letter = PdfFont.read(letter[name]).characters
        in_sheet = PdfFont.read(sheet[name]).characters
        if in_letter.items() >= in_sheet.items():
            sheet[name] = letter[name]


def share_streams(pdf: pikepdf.Pdf) -> None:
    """Keep one copy of each stream that the pages use.

    Pages from several files each bring their own logo, colour profile and fonts.
    """
    first: dict[tuple[bytes, bytes], pikepdf.Object] = {}
    visited: set[tuple[int, int]] = set()

    def share(holder: pikepdf.Object) -> None:
        if holder.is_indirect and holder.objgen in visited:
            return
        visited.add(holder.objgen)
        for key, value in _held(holder):
            share(value)  # Two pictures are only equal once their masks are one.
            if isinstance(value, pikepdf.Stream):
                likeness = value.stream_dict.unparse(), value.read_raw_bytes()
                holder[key] = first.setdefault(likeness, value)

    # The colour profile that the file itself names is the one to keep.
    share(pdf.Root.get("/OutputIntents", pikepdf.Array()))
    for page in pdf.pages:
        share(page.obj.Resources)


def _held(holder: pikepdf.Object) -> Iterator[tuple[str | int, pikepdf.Object]]:
    """The arrays, dictionaries and streams directly inside `holder`, each with its key."""
    entries: Iterable[tuple[str | int, pikepdf.Object]]
    if isinstance(holder, pikepdf.Array):
        entries = enumerate(holder.as_list())
    else:
        entries = sorted(holder.items())
    for key, value in entries:
        if isinstance(value, pikepdf.Array | pikepdf.Dictionary | pikepdf.Stream):
            yield key, value
