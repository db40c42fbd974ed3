"""What reaches into WeasyPrint."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from preisblatt.documents.rendering import templates


@contextmanager
def _fonts(weasyprint: Any) -> Iterator[Any]:
    """WeasyPrint keeps copies of the fonts in a temporary folder until this object is collected."""
    fonts = weasyprint.text.fonts.FontConfiguration()
    try:
        yield fonts
    finally:
        fonts.__del__()  # The last one of a process never is.


def _declare_pdf_ua(metadata: Any) -> None:
    """The second standard must be named inside the same rdf:RDF element as the first."""
    generate = metadata.generate_rdf_metadata
    addition = (templates.FOLDER / "pdfua.xmp").read_bytes()
    end = b"</rdf:RDF>"
    metadata.generate_rdf_metadata = lambda *args: generate(*args).replace(end, addition + end)


def _finish(_document: Any, pdf: Any) -> None:
    # One glyph serves both kinds of space. Were it named after the no-break one, as it is when
    # that comes first, a search for two words would fail.
    for font in pdf.objects:
        if isinstance(font, dict) and "ToUnicode" in font:
            names = pdf.objects[int(font["ToUnicode"].split()[0])]
            names.stream = [line.replace(b"> <00a0>", b"> <0020>") for line in names.stream]
    # WeasyPrint enters each attachment twice among the associated files.
    if files := pdf.catalog.get("AF"):
        files[:] = dict.fromkeys(files)
