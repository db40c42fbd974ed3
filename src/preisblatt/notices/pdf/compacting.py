"""Making a letter's file smaller, with the same picture, text and structure.

It is done once for a form, and pays for every customer: writing is a large part of a run.
"""

from collections.abc import Iterator

import pikepdf

from preisblatt.notices.pdf.filling import PdfFont

_PLAIN_TAG = {"/Type", "/S", "/K", "/P", "/Pg"}


def compact(pdf: pikepdf.Pdf) -> None:
    _drop_plain_spans(pdf)
    _share_fonts(pdf)
    share_streams(pdf)


def _drop_plain_spans(pdf: pikepdf.Pdf) -> None:
    """WeasyPrint wraps each line of text in a tag that says nothing. Half of all tags are these."""
    for tags in list(pdf.Root.StructTreeRoot.ParentTree.Nums.as_list())[1::2]:
        if not isinstance(tags, pikepdf.Array):  # A page has a tag for each text; a link has one.
            continue
        for number, tag in enumerate(list(tags)):
            plain = tag.S == "/Span" and tag.keys() == _PLAIN_TAG and list(tag.K) == [number]
            if plain and "/Pg" in tag.P and tag.P.Pg.objgen == tag.Pg.objgen:
                tags[number] = parent = tag.P
                parent.K = [number if _is(kid, tag) else kid for kid in parent.K.as_list()]


def _is(kid: object, tag: pikepdf.Object) -> bool:
    return isinstance(kid, pikepdf.Dictionary) and kid.objgen == tag.objgen


def _share_fonts(pdf: pikepdf.Pdf) -> None:
    """The letter's fonts serve the sheet too, where they have all of its glyphs."""
    letter, sheet = (pdf.pages[n].Resources.Font for n in (0, -1))
    for name in letter.keys() & sheet.keys():  # WeasyPrint names a font after its family and style.
        if (
            PdfFont.read(letter[name]).characters.items()
            >= PdfFont.read(sheet[name]).characters.items()
        ):
            sheet[name] = letter[name]


def share_streams(pdf: pikepdf.Pdf) -> None:
    """Pages from several files each bring their own logo, colour profile and fonts."""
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
    is_array = isinstance(holder, pikepdf.Array)
    for key, value in enumerate(holder.as_list()) if is_array else sorted(holder.items()):
        if isinstance(value, pikepdf.Array | pikepdf.Dictionary | pikepdf.Stream):
            yield key, value
