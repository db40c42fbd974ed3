"""Each thing in `weasyprint_internals` still works, and WeasyPrint still needs it."""

import base64
import gc
import io
import tempfile
from datetime import date

import pikepdf
import pytest
import weasyprint

from preisblatt.documents.rendering import weasyprint_internals
from preisblatt.documents.rendering.fonts import Typeface
from preisblatt.documents.rendering.house_style import PrintSource
from preisblatt.documents.rendering.pdf import Attachment, PdfOrder, render_pdf
from preisblatt.documents.rendering.pictures import Asset
from preisblatt.findings import Place, PreisblattError

NEEDLESS = "WeasyPrint has changed; the workaround may go"
FONT = base64.b64encode(Typeface().faces()[0].content).decode()
HTML = f"""<html lang="de"><title>T</title><style>
@font-face {{ font-family: Own; src: url(data:font/ttf;base64,{FONT}) }}
p {{ font-family: Own }}</style><p>a&nbsp;b c"""


def rendered():
    file = Attachment("a.txt", "A", Asset(b"a", "text/plain"), "Data")
    content = render_pdf(PdfOrder(PrintSource(HTML, {}), [file], date(2025, 1, 1), Place("f")))
    return pikepdf.open(io.BytesIO(content))


@pytest.fixture(scope="module")
def finished():
    return rendered()


@pytest.fixture(scope="module")
def unfinished():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(weasyprint_internals, "finish", None)
        return rendered()


@pytest.fixture
def temporary_folder(tmp_path, monkeypatch):
    """Where temporary files go, with the garbage collector off as at the end of a process."""
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    gc.disable()
    yield tmp_path
    gc.enable()


@pytest.mark.slow
def test_no_copy_of_a_font_is_left(temporary_folder):
    rendered()
    assert not list(temporary_folder.iterdir())


@pytest.mark.slow
def test_dropping_the_font_configuration_would_leave_copies(temporary_folder):
    weasyprint.HTML(string=HTML).write_pdf()
    assert list(temporary_folder.iterdir()), NEEDLESS


@pytest.mark.slow
def test_pdf_ua_is_declared_beside_pdf_a(finished):
    rdf, _end, _rest = finished.Root.Metadata.read_bytes().partition(b"</rdf:RDF>")
    assert b'pdfaid:part="3"' in rdf
    assert b'pdfuaid:part="1"' in rdf


@pytest.mark.slow
def test_the_option_for_metadata_would_put_it_outside():
    content = weasyprint.HTML(string=HTML).write_pdf(
        pdf_variant="pdf/a-3a", xmp_metadata=["data:text/xml,<addition/>"]
    )
    with pikepdf.open(io.BytesIO(content)) as pdf:
        xmp = pdf.Root.Metadata.read_bytes()
    assert xmp.index(b"<addition/>") > xmp.index(b"</rdf:RDF>"), NEEDLESS


def glyph_names(pdf):
    [(_name, font)] = pdf.pages[0].Resources.Font.items()
    return font.ToUnicode.read_bytes()


@pytest.mark.slow
def test_a_space_reads_back_as_a_plain_one(finished, unfinished):
    assert b"> <0020>" in glyph_names(finished)
    assert b"> <00a0>" not in glyph_names(finished)
    assert b"> <00a0>" in glyph_names(unfinished), NEEDLESS


@pytest.mark.slow
def test_an_attachment_is_listed_once(finished, unfinished):
    assert len(finished.Root.AF) == 1
    assert len(unfinished.Root.AF) == 2, NEEDLESS


@pytest.mark.slow
def test_a_missing_subsetter_is_no_error(monkeypatch):
    monkeypatch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
    rendered()
    monkeypatch.setattr(weasyprint_internals, "is_harmless", lambda _warning: False)
    with pytest.raises(PreisblattError, match="HarfBuzz"):
        rendered()
