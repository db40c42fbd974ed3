"""The finished files."""

import io
import json
import os
import re
import shutil
import subprocess
import sys
from datetime import date
from pathlib import Path

import pikepdf
import pytest
from PIL import Image
from playwright.sync_api import sync_playwright
from support import EXAMPLES, TARIFFS, assert_pdfa_and_ua, output_of, pdf_pages, program, tariff

import preisblatt
from preisblatt.documents.rendering.font_folder import font_folder
from preisblatt.documents.rendering.house_style import PrintSource
from preisblatt.documents.rendering.pdf import PdfOrder, render_pdf
from preisblatt.findings import Place
from preisblatt.steps.selection import pricer_for, select_period
from preisblatt.steps.sheet_build import checked_sheet
from preisblatt.tariff.loading.loader import read_tariff

SIMPLE = 'prices: {A: {name: A, unit: €/a, base: 1, text: "*kursiv η*\\n\\n1. eins\\n   - zwei"}}\n'


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    out = tmp_path_factory.mktemp("output")
    return {name: preisblatt.load(TARIFFS / f"{name}.yaml").build(out=out) for name in EXAMPLES}


@pytest.mark.slow
def test_both_standards(built):
    assert_pdfa_and_ua(*(pdf for pdf, _html in built.values()))


@pytest.mark.slow
def test_figures_read_back(built):
    text = " ".join(pdf_pages(built["nord-ost"][0]))
    assert "Emissionspreis 1,175 1,398 11,75 13,98" in text
    assert "0,4·109,07/109,07" in text.replace(" ", "")
    assert "1,151" not in text


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLES)
def test_pages_break_well(built, name):
    pages = pdf_pages(built[name][0])
    with pikepdf.open(built[name][0]) as pdf, pdf.open_outline() as outline:
        headings = [" ".join(item.title.split()) for item in _flat(outline.root)]
    assert re.search(r"1\.? Preise.*2\.? Preisänderungsklausel", " ".join(headings))
    for number, page in enumerate(pages, 1):
        body, _mark, footer = page.rpartition(" Muster · Stadtwerke")
        assert footer.endswith(f"Seite {number} von {len(pages)}")
        assert not body.endswith(tuple(headings))
        assert body.count("Eingesetzt") == len(
            re.findall(r"Formel \S+ ?\S* ?=.*?Eingesetzt.*?Ergebnis", body)
        )


def _flat(items):
    for item in items:
        yield item
        yield from _flat(item.children)


@pytest.mark.slow
def test_long_tables_and_formulas_stay_on_the_page(write):
    terms = " + ".join(f"0,0{n} * Index{n}/Index{n}_0" for n in range(1, 13))
    rows = ", ".join(f"{{label: Zähler {n}, base: {n}}}" for n in range(1, 61))
    symbols = ", ".join(f"Index{n}: {{name: I, base: 100.25, value: 123.45}}" for n in range(1, 13))
    body = f'prices:\n  A: {{name: A, unit: €/a, base: 1, formula: "A_0 * ({terms})"}}\n'
    body += f"  M: {{name: M, unit: €/a, by: meter, rows: [{rows}]}}\nsymbols: {{{symbols}}}"
    pdf, _html = preisblatt.load(write(tariff(body))).build()
    assert pdf_pages(pdf)[1].startswith("Zähler netto €/a brutto €/a")
    right_edges = re.findall(r'xMax="([\d.]+)"', output_of("pdftotext", "-bbox", pdf, "-"))
    assert max(map(float, right_edges)) <= 190.1 / 25.4 * 72


@pytest.mark.slow
def test_attachments(built):
    with pikepdf.open(built["musterstadt"][0]) as pdf:
        files = {name: file.get_file().read_bytes() for name, file in pdf.attachments.items()}
        assert len(pdf.Root.AF) == 2
    assert sorted(files) == ["tarif.yaml", "werte.json"]
    gas = json.loads(files["werte.json"])["prices"][0]["working"]["inputs"]["G"]
    assert (gas["value"], gas["values"]["2025-10"]) == ("184.7", ["178.0"])


@pytest.mark.slow
def test_same_bytes_from_another_process_folder_and_clock(built, tmp_path):
    shutil.copytree(TARIFFS, tmp_path / "elsewhere")
    environment = os.environ | {"TZ": "Asia/Tokyo", "PYTHONHASHSEED": "7", "LC_ALL": "C"}
    command = [sys.executable, "-m", "preisblatt", "build", "elsewhere/nord-ost.yaml"]
    subprocess.run(command, cwd=tmp_path, env=environment, check=True, capture_output=True)
    for path in built["nord-ost"]:
        assert (tmp_path / "output/nord-ost" / path.name).read_bytes() == path.read_bytes()


@pytest.mark.slow
def test_pictures_as_logos_and_only_the_packaged_font(write):
    pdfs = []
    for mode, kind in (("RGBA", "PNG"), ("RGB", "JPEG"), ("CMYK", "JPEG")):
        Image.new(mode, (300, 100)).save(picture := io.BytesIO(), kind)
        write(picture.getvalue(), "logo")
        pdfs.append(
            preisblatt.load(write(tariff(SIMPLE + "branding: {logo: logo}"))).build(out=mode)[0]
        )
    assert_pdfa_and_ua(*pdfs)
    fonts = output_of("pdffonts", pdfs[0]).splitlines()[2:]
    assert len(fonts) >= 3
    assert all("+Preisblatt" in font for font in fonts)


@pytest.mark.slow
def test_a_font_of_the_machine_is_refused(write):
    write("{% block extra_style %}h1 { font-family: serif }{% endblock %}", "templates/sheet.html")
    with pytest.raises(preisblatt.PreisblattError, match=r"font of this machine.*\[foreign-font]"):
        preisblatt.load(write(tariff(SIMPLE))).build()
    assert not Path("output").exists()


def test_fonts_avoid_a_temporary_folder_with_an_umlaut(tmp_path, monkeypatch):
    (tmp_path / "Müller").mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "Müller"))
    monkeypatch.setenv("PUBLIC", str(tmp_path))
    with font_folder() as folder:
        assert folder.parent == tmp_path
    assert not folder.exists()


@pytest.mark.slow
def test_the_renderer_reads_no_file_and_its_log_is_an_error(write):
    Image.new("RGB", (1, 1)).save(picture := write(b"", "a.png").absolute())
    source = PrintSource(f'<html lang="de"><img alt="a" src="{picture.as_uri()}">', {})
    with pytest.raises(preisblatt.PreisblattError, match="disallowed protocol"):
        render_pdf(PdfOrder(source, [], date(2025, 1, 1), Place("f")))


@pytest.mark.slow
def test_the_html_needs_nothing_else_and_fits_a_phone(built):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program("chromium"))
        page = browser.new_page(viewport={"width": 320, "height": 640})
        requests = []
        page.on("request", lambda request: requests.append(request.url))
        for _pdf, html in built.values():
            page.goto(html.as_uri())
            assert page.evaluate("document.documentElement.scrollWidth") == 320, html.name
            loaded = "document.fonts.ready.then(all => [...all].filter(f => f.status == 'loaded').length)"
            assert page.evaluate(loaded) == 2
    assert [url for url in requests if not url.startswith("data:")] == [
        html.as_uri() for _pdf, html in built.values()
    ]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "most"), [("nord-ost", 4), ("halbjaehrlich", 4), ("drei-netze", 5)]
)
def test_a_sheet_is_short(built, name, most):
    assert len(pdf_pages(built[name][0])) <= most


@pytest.mark.slow
@pytest.mark.parametrize("on", [date(2024, 1, 1), date(2025, 1, 1)])
def test_the_longest_enclosures_of_musterstadt_take_two_sheets(write, on):
    pricer = pricer_for(read_tariff(TARIFFS / "musterstadt.yaml"), None)
    document, _warnings = checked_sheet(select_period(pricer, on))
    assert len(pdf_pages(write(render_pdf(document.enclosure_order()), "anlage.pdf"))) == 4


@pytest.mark.slow
def test_no_page_ends_with_a_heading_or_a_lists_number(write):
    sections = "".join(
        f'  s{n}: {{title: Kopf{n}, text: "1. {"Wort " * 9 * (n % 7 + 1)}Ende.\\n\\n2. Zwei.\\n\\n3. Drei."}}\n'
        for n in range(40)
    )
    body = f"prices: {{A: {{name: A, unit: €/a, stated: 1}}}}\nsections:\n{sections}"
    pdf, _html = preisblatt.load(write(tariff(body))).build()
    pages = [page.partition(" Stadtwerke Test · Test")[0] for page in pdf_pages(pdf)]
    assert len(pages) > 4
    assert all(page.endswith(("Wort", "Ende.", "Zwei.", "Drei.")) for page in pages)


@pytest.mark.slow
def test_ctrl_c_while_a_logo_is_drawn_is_not_taken_for_a_bad_logo(write, monkeypatch):
    def interrupted(*_arguments, **_options):
        raise KeyboardInterrupt

    write(
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 7 3"><circle r="2"/></svg>', "l.svg"
    )
    monkeypatch.setattr("weasyprint.svg.SVG.draw", interrupted)
    with pytest.raises(KeyboardInterrupt):
        preisblatt.load(write(tariff(SIMPLE + "branding: {logo: l.svg}"))).build()
