"""All that rests on WeasyPrint's insides, each with its reason.

`test_weasyprint_internals.py` fails when a new version breaks one of these, or makes it needless.
"""

from pathlib import Path
from typing import Any

from preisblatt.documents.rendering import templates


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


def is_harmless(warning: str) -> bool:
    """Whether the PDF is sound in spite of this warning in WeasyPrint's log."""
    # Without HarfBuzz's subsetter, fonts are cut more slowly but just as well.
    return "HarfBuzz" in warning


def finish(_document: Any, pdf: Any) -> None:
    """WeasyPrint's `finisher`: mends its pydyf objects just before they are written."""
    _declare_pdf_ua(pdf)
    _name_spaces_plainly(pdf)
    _list_attachments_once(pdf)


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


def _replace_in_stream(pdf: Any, reference: bytes, old: bytes, new: bytes) -> None:
    number, _generation, _r = reference.split()  # such as b"12 0 R"
    target = pdf.objects[int(number)]
    target.stream = [piece.replace(old, new) for piece in target.stream]
