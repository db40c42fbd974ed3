import io
import re
from pathlib import Path

import font_source_sans_pro
import pytest
from fontTools.ttLib import TTFont
from support import SMALL_TARIFF, assert_pdfa_and_ua, output_of, pdf_pages, sheet_html, text_of

from preisblatt import PreisblattError

FONTS = Path(font_source_sans_pro.font_directory)
BRANDING = "branding: {font: {regular: r, bold: b}, footer: Klimaneutral gedruckt, mark: Entwurf, color: '#6b1f3a', paper: {top: 60}}\n"


@pytest.mark.slow
def test_own_font_footer_mark_and_preprinted_paper(run, write):
    write((FONTS / "SourceSansPro-Light.otf").read_bytes(), "r")
    write((FONTS / "SourceSansPro-Black.ttf").read_bytes(), "b")
    path = write(SMALL_TARIFF + BRANDING)
    sheet = run("build", path, "--preprinted").out.split()[0]
    first_page = output_of("pdftotext", "-bbox", "-l", 1, sheet, "-")
    assert min(map(float, re.findall(r'yMin="([\d.]+)"', first_page))) > 60 / 25.4 * 72
    assert re.search("Entwurf · Stadtwerke Test.*Klimaneutral gedruckt", pdf_pages(sheet)[0])
    assert "Preisblatt-Own" in output_of("pdffonts", sheet)

    write(
        "Kundennummer;Name;Straße;PLZ;Ort;E-Mail\n1;Şahin;W;01234;O;\n2;N;W;01234;O;a@b.example",
        "k.csv",
    )
    result = run("notices", path, "k.csv", "--on", "2026-01-01", "--no-sheet", "--out", "out")
    assert re.search(r"einzeln gesetzt +0", result.out), result.err
    by_post, by_mail = (pdf_pages(f"out/letters/{n}.pdf")[0] for n in (1, 2))
    assert ("HRB 1" in by_post, "HRB 1" in by_mail) == (False, True)
    assert_pdfa_and_ua(sheet, "out/letters/1.pdf")


def test_a_font_that_may_not_be_embedded_or_is_none(write):
    font = TTFont(FONTS / "SourceSansPro-Light.ttf")
    font["OS/2"].fsType = 2
    font.save(content := io.BytesIO())
    write(content.getvalue(), "r")
    write("keine Schrift", "b")
    with pytest.raises(PreisblattError, match=r"(?s)licence forbids.*must be a TTF"):
        sheet_html(write(SMALL_TARIFF + BRANDING))


def test_an_own_template_replaces_single_blocks(write):
    write(
        "{% block annex %}<p>Gruß von {{ supplier.name }}</p>{% endblock %}", "templates/sheet.html"
    )
    assert re.search(
        "Preisänderungsklausel.*Gruß von Stadtwerke Test$", text_of(sheet_html(write(SMALL_TARIFF)))
    )


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("{% block anex %}{% endblock %}", "Did you mean 'annex'?"),
        ("{% block annex %}{{ preis }}{% endblock %}", "'preis' is undefined"),
        ("{% block annex %}{{ title | length / 3 }}{% endblock %}", "only text can be printed"),
        ("{% block annex %}{{ supplier.__class__.__name__ }}{% endblock %}", "unsafe"),
        ("{% block annex %}{% include '../tarif.yaml' %}{% endblock %}", "../tarif.yaml"),
        ("{% block annex %}{% if %}{% endblock %}", "Expected an expression"),
        ("{{ title }}", "outside a block"),
    ],
)
def test_a_faulty_template_is_named_with_its_line(write, source, words):
    write("{# eigene Vorlage #}\n" + source, "templates/sheet.html")
    with pytest.raises(PreisblattError) as raised:
        sheet_html(write(SMALL_TARIFF))
    [finding] = raised.value.findings
    assert (Path(finding.file).name, finding.line) == ("sheet.html", 2)
    assert words in str(finding.message)
