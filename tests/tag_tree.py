"""A PDF's tags, as a screen reader meets them."""

import pikepdf

from preisblatt.notices.pdf.filling import PdfFont


def walk(tag):
    """The tag and all in it, in reading order. Content is given as its page and its number."""
    yield tag
    for kid in tag.K:
        if isinstance(kid, int):
            yield tag.Pg.objgen, kid
        elif "/K" in kid:
            assert kid.P.objgen == tag.objgen
            yield from walk(kid)


def tags_named(pdf, *names, within=None):
    tags = walk(pdf.Root.StructTreeRoot if within is None else within)
    return [tag for tag in tags if not isinstance(tag, tuple) and tag.get("/S") in names]


def contents(tag):
    return [part for part in walk(tag) if isinstance(part, tuple)]


def page_texts(pdf):
    return dict(pair for page in pdf.pages for pair in marked_texts(page))


def marked_texts(page):
    fonts = {name: PdfFont.read(font).characters for name, font in page.Resources.Font.items()}
    for operands, operator in pikepdf.parse_content_stream(page, "BDC BMC Tf TJ"):
        if str(operator) == "BMC":  # an artifact
            key, text = None, ""
        elif str(operator) == "BDC":
            key, text = (page.objgen, operands[1].get("/MCID")), ""
        elif str(operator) == "Tf":
            font = fonts[str(operands[0])]
        else:
            glyphs = b"".join(
                bytes(item) for item in operands[0] if isinstance(item, pikepdf.String)
            )
            text += "".join(font[glyphs[n : n + 2]] for n in range(0, len(glyphs), 2))
            yield key, text


def rows_of(pdf, table):
    texts = page_texts(pdf)
    return [
        [" ".join(texts[part] for part in contents(cell)) for cell in row.K]
        for row in tags_named(pdf, "/TR", within=table)
    ]


def assert_sound(pdf):
    """Each header has a scope and an id of its own, and all that is named is there."""
    headers = tags_named(pdf, "/TH")
    assert all(tag.A.Scope in ("/Row", "/Column") for tag in headers)
    ids = {str(tag.ID) for tag in headers}
    assert len(ids) == len(headers)
    assert {str(name) for tag in tags_named(pdf, "/TD") for name in tag.A.Headers} <= ids
    entries = list(pdf.Root.StructTreeRoot.ParentTree.Nums)
    by_page = dict(zip(entries[::2], entries[1::2], strict=True))
    for page in pdf.pages:
        for operands, _operator in pikepdf.parse_content_stream(page, "BDC"):
            number = operands[1].MCID
            assert number in list(by_page[page.StructParents][number].K)
