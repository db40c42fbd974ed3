"""A filled letter is the letter that full layout gives."""

import random
import re
from datetime import date
from pathlib import Path

import font_source_sans_pro
import pikepdf
import pytest
from PIL import Image, ImageChops
from support import SMALL_TARIFF, assert_pdfa_and_ua, output_of, pdf_pages
from tag_tree import assert_sound, contents, page_texts, rows_of, tags_named

from preisblatt.notices.pdf.enclosing import enclose, render_enclosure
from preisblatt.steps.selection import pricer_for, select_period
from preisblatt.steps.sheet_build import checked_sheet
from preisblatt.tariff.loading.loader import read_tariff

pytestmark = pytest.mark.slow


def picture(path, page=1):
    output_of("pdftoppm", "-r", 100, "-gray", "-f", page, "-singlefile", path, "page")
    return Image.open("page.pgm").copy()


def tags(path):
    """The text in the order in which a screen reader reads it."""
    with pikepdf.open(path) as pdf:
        return list(filter(None, map(page_texts(pdf).get, contents(pdf.Root.StructTreeRoot))))


def laid_out(result):
    return int(re.search(r"einzeln gesetzt +(\d+)", result.out)[1])


def test_same_text_order_and_picture(notices, seeded_list, manifest):
    customers = seeded_list(10)
    assert laid_out(notices(customers, "--full-layout", "--part-size", 5)) == 10
    Path("out").rename("full")
    assert laid_out(notices(customers)) == 0
    for row in manifest():
        filled, full = Path("out", row["Datei"]), Path("full", row["Datei"])
        assert pdf_pages(filled) == pdf_pages(full)
        assert tags(filled) == tags(full)
        # A glyph may fall on the next quarter pixel; a shift by a whole one would be black on white.
        assert ImageChops.difference(picture(filled), picture(full)).getextrema()[1] < 128
    assert tags(filled).index("000010") < tags(filled).index("Preisblatt Fernwärme")
    assert_pdfa_and_ua(*sorted(Path("out/letters").iterdir())[:4], "full/letters/000001.pdf")


def test_tables_over_pages_stay_whole_in_a_letter_and_its_enclosure(notices, write):
    rows = "".join(f'<tr><th scope="row">Z{n}</th><td>{n}</td></tr>' for n in range(70))
    table = f"<table><thead><tr><th>Lang</th><th>Wert</th></tr></thead>{rows}</table>"
    for name in ("letter", "sheet"):
        write(f"{{% block prices %}}{table}{{% endblock %}}", f"templates/{name}.html")
    assert laid_out(notices(["15;9000"])) == 0
    expected = [["Lang", "Wert"], *([f"Z{n}", f"{n}"] for n in range(70))]
    with pikepdf.open("out/letters/1.pdf") as pdf:
        assert [rows_of(pdf, tag) for tag in tags_named(pdf, "/Table")].count(expected) == 2
        assert_sound(pdf)
    assert sum("Lang" in page for page in pdf_pages("out/letters/1.pdf")) >= 4
    assert_pdfa_and_ua("out/letters/1.pdf")


def test_a_letters_header_cells_share_no_id_with_the_sheets(notices):
    notices(["15;9000"], "--no-sheet")
    path = Path("out/letters/1.pdf")
    with pikepdf.open(path) as letter:
        assert_sound(enclose(letter, path.read_bytes()))


def test_a_letter_does_not_depend_on_other_customers_and_holds_no_placeholder(notices, seeded_list):
    customers = seeded_list(30)
    notices(customers)
    crowded = Path("out/letters/000030.pdf").read_bytes()
    head, *_others, last = customers.splitlines()
    notices(f"{head}\n{last}", "--replace")
    assert Path("out/letters/000030.pdf").read_bytes() == crowded

    Path("form.pdf").write_bytes(crowded[: crowded.index(b"%%EOF") + 6])
    assert pdf_pages("form.pdf")[0] == ""
    for path in ("form.pdf", "out/letters/000030.pdf"):
        assert not re.search("¤|AVa", " ".join(pdf_pages(path)))
        with pikepdf.open(path) as pdf:
            assert pdf.check_pdf_syntax() == []


@pytest.mark.parametrize(("box", "count"), [("top-right", 0), ("top-right-corner", 1)])
def test_an_own_text_in_the_margin_is_kept(notices, write, box, count):
    style = f'@page {{ @{box} {{ content: "Wichtig" }} }}'
    write(f"{{% block extra_style %}}{style}{{% endblock %}}", "templates/letter.html")
    assert laid_out(notices(["15;9000"], "--no-sheet")) == count
    assert "Wichtig" in pdf_pages("out/letters/1.pdf")[0]


def streams_with(path, key):
    with pikepdf.open(path) as pdf:
        return sum(isinstance(held, pikepdf.Stream) and key in held for held in pdf.objects)


@pytest.mark.parametrize(
    ("font", "text", "font_files"),
    [
        ("", "Wärme zu ½ Preis, η und Δ.", 2),
        # A letter with an accent of its own has glyphs that only the sheet's regular font holds.
        ("", "Der Volumenstrom V\u0307.", 3),
        (", font: {regular: own.otf, bold: own.otf}", "Wärme", None),
    ],
)
def test_the_enclosure_is_the_sheet_and_shares_logo_and_fonts(
    notices, write, font, text, font_files
):
    noise = random.Random(1).randbytes(40 * 40 * 4)
    Image.frombytes("RGBA", (40, 40), noise).save(write(b"", "logo.png"))
    write(
        Path(font_source_sans_pro.font_directory, "SourceSansPro-Light.otf").read_bytes(), "own.otf"
    )
    extra = (
        f"branding: {{logo: logo.png{font}}}\nsections: {{a: {{title: Mehr, text: '{text}'}}}}\n"
    )
    result = notices(["15;9000", "30;9000"], tariff=SMALL_TARIFF + extra)
    assert laid_out(result) == 0
    document, _warnings = checked_sheet(
        select_period(pricer_for(read_tariff(Path("tarif.yaml")), None), date(2026, 1, 1))
    )
    sheet, letter = (
        write(render_enclosure(document.enclosure_order()), "sheet.pdf"),
        "out/letters/1.pdf",
    )

    pages = pdf_pages(sheet)
    own = len(pdf_pages(letter)) - len(pages)
    assert pdf_pages(letter)[own:] == pages
    assert not re.search("[¤ηΔ\u0307]", " ".join(pdf_pages(letter)[:own]))
    for page in range(1, len(pages) + 1):
        assert picture(letter, own + page).tobytes() == picture(sheet, page).tobytes()
    assert tags(letter)[-len(tags(sheet)) :] == tags(sheet)
    assert streams_with(letter, "/SMask") == streams_with("out/print/part-0001.pdf", "/SMask") == 1
    if font_files:
        assert streams_with(letter, "/Length1") == font_files
    assert_pdfa_and_ua(letter)


def test_what_does_not_fit_gets_a_full_layout(notices):
    long_name = " ".join(["Freifrau von und zu Waldstein"] * 4)
    rows = f"1;Frau;Kurz;W;01234;O\n2;Frau;{long_name};W;01234;O\n3;Frau;Παπαδοπούλου;W;01234;O\n"
    assert (
        laid_out(notices(f"Kundennummer;Anrede;Nachname;Straße;PLZ;Ort\n{rows}", "--no-sheet")) == 2
    )
    assert f"Sehr geehrte Frau {long_name}," in pdf_pages("out/letters/2.pdf")[0]
    assert "Frau Παπαδοπούλου" in pdf_pages("out/letters/3.pdf")[0]


@pytest.mark.parametrize(
    ("block", "count"),
    [
        ("{% block closing %}<p>Tschüs</p>{% endblock %}", 0),
        ("{% block extra_style %}.slot { text-align: center }{% endblock %}", 1),
        ("{% block extra_style %}.slot { letter-spacing: 1px }{% endblock %}", 1),
        ("{% block extra_style %}.slot { display: inline }{% endblock %}", 1),
        ("{% block extra_style %}.slot { text-decoration: underline }{% endblock %}", 1),
        ("{% block closing %}<p>Nr. {{ slot('number') | striptags }} dankt</p>{% endblock %}", 1),
        ("{% block closing %}{{ slot('number') }}{% endblock %}", 1),
        ("{% block information %}<p>{{ slot('number') }}</p>{% endblock %}", 0),
        ("{% block information %}<h2>{{ slot('number') }}</h2>{% endblock %}", 1),  # a bookmark
        ("{% block closing %}{% if '>1<' in slot('number') %}Hallo{% endif %}{% endblock %}", 1),
    ],
)
def test_an_own_template_is_filled_only_where_that_is_safe(notices, write, block, count):
    write(block, "templates/letter.html")
    assert laid_out(notices(["15;9000"], "--no-sheet", tariff=SMALL_TARIFF)) == count
    assert (
        "Sehr geehrte Frau Muster1" in pdf_pages("out/letters/1.pdf")[0]
        or "letter-spacing" in block
    )
