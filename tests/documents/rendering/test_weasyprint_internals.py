"""Each thing in `weasyprint_internals` still works, and WeasyPrint still needs it."""

import base64
import gc
import io
import tempfile
from datetime import date

import pikepdf
import pytest
import weasyprint
from support import assert_pdfa_and_ua
from tag_tree import assert_sound, rows_of, tags_named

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


HEAD = '<thead><tr><th></th><th scope="col">Preis</th></tr></thead>'
ROWS = "".join(f'<tr><th scope="row">Z{n}</th><td>{n}</td></tr>' for n in range(30))
READ_OUT = [["", "Preis"], *([f"Z{n}", f"{n}"] for n in range(30))]


def on_small_pages(body, css=""):
    style = f"<style>@page {{ size: 300px }} html {{ font-family: Own }} {css}</style>"
    return HTML.replace("<p>a&nbsp;b c", style + body)


LONG_TABLE = on_small_pages(f"<section><div><table>{HEAD}{ROWS}</table></div></section>")


def rendered(html=HTML):
    return pikepdf.open(io.BytesIO(as_bytes(html)))


def as_bytes(html):
    file = Attachment("a.txt", "A", Asset(b"a", "text/plain"), "Data")
    return render_pdf(PdfOrder(PrintSource(html, {}), [file], date(2025, 1, 1), Place("f")))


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


@pytest.mark.slow
def test_weasyprint_gives_no_scope_and_a_table_for_each_page(monkeypatch):
    monkeypatch.setattr(weasyprint_internals, "finish", None)
    pdf = rendered(LONG_TABLE)
    assert len(tags_named(pdf, "/Table")) == len(pdf.pages) > 2, NEEDLESS
    assert not [tag for tag in tags_named(pdf, "/TH") if "/Scope" in tag.A], NEEDLESS


@pytest.mark.slow
def test_a_header_cell_has_the_scope_that_it_states_or_that_its_row_suggests():
    rows = '<tr><th>a<th scope="row">b<tr><th>c<td>d<tr><th scope="COL">e<td>f'
    pdf = rendered(on_small_pages(f"<table>{rows}</table>"))
    scopes = [(tag.A.O, tag.A.Scope) for tag in tags_named(pdf, "/TH")]
    assert scopes == [("/Table", scope) for scope in ("/Column", "/Row", "/Row", "/Column")]


@pytest.mark.slow
def test_a_table_over_pages_is_one_table_whose_head_is_read_once():
    pdf = rendered(LONG_TABLE)
    [table] = tags_named(pdf, "/Table")
    assert [group.S for group in table.K] == ["/THead", "/TBody"]
    assert rows_of(pdf, table) == READ_OUT
    assert len(tags_named(pdf, "/Sect")) == 1
    heads = tags_named(pdf, "/TH")
    assert list(tags_named(pdf, "/TD")[-1].A.Headers) == [heads[-1].ID, heads[1].ID]
    assert as_bytes(LONG_TABLE) == as_bytes(LONG_TABLE)


WORDS = [f"w{n}" for n in range(200)]
INNER = "<table><tr><td>i</table>"
FOOT = "<tfoot><tr><th scope=row>Summe<td>9</tfoot>"
# What a project's own template may hold: the body, its CSS, and how many tables are tagged.
OWN_TABLES = {
    "foot": (f"<table><caption>C</caption>{HEAD}{ROWS}<tbody>{ROWS}{FOOT}</table>", "", 1),
    "split row": (f"<table>{HEAD}<tr><th scope=row>Z<td>{' '.join(WORDS)}</table>", "", 1),
    "two in a row": (f"<table>{HEAD}{ROWS}</table>" * 2, "", 2),
    "nested": (f"<table><tr><td><table>{HEAD}{ROWS}</table></table>", "", 2),
    "nested in the head": (f"<table>{HEAD.replace('Preis', INNER)}{ROWS}</table>", "", 2),
    "in columns": (f"<div><table>{HEAD}{ROWS}</table></div>", "div { columns: 2 }", 1),
}


@pytest.mark.slow
def test_tables_of_other_builds_are_joined_and_conform(write):
    files = []
    for name, (body, css, count) in OWN_TABLES.items():
        files.append(write(as_bytes(on_small_pages(body, css)), f"{name}.pdf"))
        with pikepdf.open(files[-1]) as pdf:
            assert len(pdf.pages) > 1, name
            assert len(tags_named(pdf, "/Table")) == count, name
            assert_sound(pdf)
    assert_pdfa_and_ua(*files)


@pytest.mark.slow
def test_a_foot_is_read_once_and_last():
    pdf = rendered(on_small_pages(f"<table>{HEAD}{ROWS}{FOOT}</table>"))
    assert rows_of(pdf, *tags_named(pdf, "/Table")) == [*READ_OUT, ["Summe", "9"]]


@pytest.mark.slow
def test_a_row_over_pages_is_one_row():
    pdf = rendered(on_small_pages(OWN_TABLES["split row"][0]))
    _head, (name, text) = rows_of(pdf, *tags_named(pdf, "/Table"))
    assert (name, text.split()) == ("Z", WORDS)


@pytest.mark.slow
def test_a_link_in_the_head_keeps_a_table_for_each_page():
    head = HEAD.replace("Preis", '<a href="https://example.org">Preis</a>')
    pdf = rendered(on_small_pages(f"<table>{head}{ROWS}</table>"))
    assert len(tags_named(pdf, "/Table")) == len(tags_named(pdf, "/Link")) == len(pdf.pages)
    assert_sound(pdf)


@pytest.mark.slow
def test_a_table_that_stands_on_each_page_is_not_joined_with_itself():
    pdf = rendered(on_small_pages(f"{INNER}<p>{' '.join(WORDS)}", "table { position: fixed }"))
    assert [rows_of(pdf, tag) for tag in tags_named(pdf, "/Table")] == [[["i"]]] * len(pdf.pages)


@pytest.mark.slow
def test_a_bullets_paragraphs_get_a_body(monkeypatch):
    def kids():
        pdf = rendered(on_small_pages("<ul><li><p>a</p><p>b</p></li></ul>"))
        [item] = tags_named(pdf, "/LI")
        return {str(kid.S) for kid in item.K}

    assert kids() <= {"/Lbl", "/LBody"}
    monkeypatch.setattr(weasyprint_internals, "finish", None)
    assert "/P" in kids(), NEEDLESS
