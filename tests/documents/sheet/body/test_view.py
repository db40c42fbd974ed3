"""A sheet in the supplier's own words. SMALL_TARIFF has the figures, worked out by hand."""

import io
import re
import shutil
import subprocess
from datetime import date
from pathlib import Path

import pikepdf
import pytest
from PIL import Image
from support import (
    EXAMPLES,
    SMALL_TARIFF,
    TARIFFS,
    assert_pdfa_and_ua,
    pdf_pages,
    sheet_html,
    text_of,
)

import preisblatt
from preisblatt.extract.period_extract import extract_of, read_extract
from preisblatt.findings import Findings
from preisblatt.pricing.history.periods import Pricer
from preisblatt.tariff.loading.loader import read_tariff
from preisblatt.website.pages import Pages
from preisblatt.website.site_tariff import read_site_tariff

THEN, NOW = date(2025, 1, 1), date(2026, 1, 1)
WITH_BODY = SMALL_TARIFF + "sheet: {body: klausel.md}\n"
BODY = """\
# Unser *Tarif*

## § 1 Preise
(1) Es gelten:
{prices}
(2) Der Arbeitspreis beträgt {year} {AP.gross}. <!-- vom Justiziar geprüft -->

## § 2 Klausel
§ 2 (1) Für CO~2~ und m<sup>2</sup> gilt:

{AP.formula}

Danach <b>dies</b>.

{AP.example}
{AP.symbols}
{AP.rules}

7) Siehe {ref:AP}.

![Netz & Gebiet](bilder/die karte.png)

{pagebreak}

{GP.example}

- Ein Punkt
  {AP.table}

  Noch ein Absatz
- [![Plan](bilder/die karte.png)](https://example.org)

{GP.symbols}
{GP.rules}
{changes}
"""


def png(colour="red"):
    buffer = io.BytesIO()
    Image.new("RGB", (40, 20), colour).save(buffer, "PNG")
    return buffer.getvalue()


@pytest.fixture
def project(write):
    def project(body=BODY, more="", tariff=WITH_BODY):
        write(body, "klausel.md")
        write(png(), "bilder/die karte.png")
        return write(tariff + more)

    return project


def test_the_words_stay_and_the_figures_move(project):
    before, after = (text_of(sheet_html(project(), day)) for day in (THEN, NOW))
    assert "(2) Der Arbeitspreis beträgt 2025 11,90 ct/kWh. § 2 Klausel" in before
    assert "(2) Der Arbeitspreis beträgt 2026 13,09 ct/kWh. § 2 Klausel" in after
    order = (
        r"Unser Tarif Klein.*§ 1 Preise \(1\) Es gelten: .*Arbeitspreis 11,00 13,09.*"
        r"§ 2 \(1\) Für CO2 und m2 gilt: Formel AP = .*Danach <b>dies</b>\. Eingesetzt AP = 10 .*"
        r"G ist der Gasindex\. Quelle: erfunden.* 100 115 .*jeweils zum 1\. Januar.*"
        r"7\) Siehe § 2 \(1\)\..*bis 20 kW 50 55,00.*Anteil der Brennstoffkosten.* 75,0 %"
    )
    assert re.search(order, after)
    assert not re.search("Preisänderungsklausel|So viel kostet|Justiziar", after)


def test_one_prices_table_and_a_symbols_years(project):
    text = text_of(sheet_html(project("{AP.table}\n{GP.table}\n{G.table}"), NOW))
    assert "Arbeitspreis 11,00 13,09 110,00 130,90 Die Bruttopreise enthalten 19 %" in text
    assert re.search("Grundpreis .*bis 20 kW 55,00 65,45 über 20 bis 500 kW 44,00 52,36", text)
    assert "Jahr 2025 2026 Gasindex 100 115" in text


def test_before_its_first_adjustment_a_price_has_a_value_and_its_indices_none(project):
    waiting = WITH_BODY.replace("base: 10,", "base: 10, first_adjustment: 2026-01-01,")
    text = text_of(sheet_html(project("{prices}\n{AP.symbols}", tariff=waiting), THEN))
    assert re.search("AP ist der Arbeitspreis.* 10 10,00 G ist der Gasindex.* 100 – ", text)


def test_a_price_that_has_not_begun_keeps_its_formula(project):
    later = "  EP: {name: Emissionspreis, unit: ct/kWh, formula: G / 100, valid_from: 2026-01-01}\nsymbols:"
    path = project(
        "{prices}\n{EP.formula}\n{EP.example}", tariff=WITH_BODY.replace("symbols:", later)
    )
    assert re.search("Formel EP = .*gilt ab dem 1. Januar 2026", text_of(sheet_html(path, THEN)))
    assert "Ergebnis EP = 1,15 ct/kWh" in text_of(sheet_html(path, NOW))


@pytest.mark.parametrize(
    ("part", "words"),
    [
        ("headline", "Verbrauchspreis gesamt"),
        ("costs", "So viel kostet"),
        ("changes", "Was sich zum"),
    ],
)
def test_omit(write, part, words):
    assert words in sheet_html(write(SMALL_TARIFF), NOW)
    assert words not in sheet_html(write(f"{SMALL_TARIFF}sheet: {{omit: [{part}]}}"), NOW)


def test_the_extract_has_the_body_but_neither_notes_nor_what_it_replaces(project):
    more = "sections: {alt: {title: Alt, text: Überholt.}}\n"
    extract = extract_of(read_tariff(project(more=more)), NOW)
    assert "Danach <b>dies</b>." in read_extract(extract).terms.sheet.body
    assert not re.search("Justiziar|Überholt|klausel.md|karte", extract)
    commented = BODY.replace("Danach <b>", "<!-- eine\n\nNotiz -->\n\nDanach <b>")
    assert extract_of(read_tariff(project(commented, more)), NOW) == extract


def test_other_words_void_an_approval(project, run):
    path = project(more="approvals: 1\n")
    assert run("approve", path, "--on", NOW, "--by", "Erika Mustermann").status == 0
    assert "Entwurf" not in sheet_html(path, NOW)
    assert "Entwurf" in sheet_html(project(BODY.replace("Danach", "Davor"), "approvals: 1\n"), NOW)


AMENDED = "amendments: {2026-01-01: {reason: Klarer., sheet: {body: neu.md}}}\n"
OLD = "{prices}\n\n2.1 Es sind {AP.net}.\n\n2.2 Die Frist ist sechs Wochen.\n\n2.3 Das bleibt.\n\n2.4 Weg damit.\n"
NEW = "{prices}\n\n2.1 Es sind\n{AP.net}.\n\n2.2 Ganz frisch.\n\n2.3 Die Frist ist vier Wochen.\n\n2.4 Das bleibt.\n"


def test_an_amendment_shows_the_changed_paragraphs(project, write):
    write(NEW, "neu.md")
    path = project(OLD, AMENDED)
    assert "vier Wochen" not in sheet_html(path, THEN) + extract_of(read_tariff(path), THEN)
    html = sheet_html(path, NOW)
    assert "ist <strong>sechs</strong> Wochen" in html
    assert text_of(html).partition("Änderungen im Wortlaut")[2] == (
        " Stelle bisher neu Abschnitt 2.2 – Ganz frisch. "
        "Abschnitt 2.3, bisher 2.2 Die Frist ist sechs Wochen. Die Frist ist vier Wochen. "
        "bisher Abschnitt 2.4 Weg damit. entfällt "
        "Neu nummeriert bei gleichem Wortlaut: Abschnitt 2.3 wird Abschnitt 2.4."
    )


DUTIES = "## 1. Der Kunde trägt\n%s\n\n## 2. Der Versorger trägt\n%s\n"
CROSSES = "| Was | Kunde | Wir |\n|---|---|---|\n| Reparatur | %s | %s |"


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        (
            DUTIES % ("Die Reparatur.", ""),
            DUTIES % ("", "Die Reparatur."),
            "Abschnitt 1 Die Reparatur. entfällt Abschnitt 2 – Die Reparatur.",
        ),
        (
            DUTIES % ("a) Reparatur", ""),
            DUTIES % ("", "a) Reparatur"),
            "Abschnitt 2 a), bisher 1 a) Reparatur Reparatur (an neuer Stelle)",
        ),
        (
            CROSSES % ("x", ""),
            CROSSES % ("", "x"),
            "Anfang Was: Reparatur; Kunde: x Was: Reparatur; Wir: x",
        ),
        ("- A\n- B", "- A\n  - B", "Anfang – B – – B"),
    ],
)
def test_what_has_moved(project, write, old, new, told):
    write(f"{{prices}}\n\n{new}", "neu.md")
    text = text_of(sheet_html(project(f"{{prices}}\n\n{old}", AMENDED), NOW))
    assert text.partition("Stelle bisher neu ")[2] == told


def test_signs_and_words_lines_stay(project):
    html = sheet_html(
        project("{prices}\n\nAb\n> 100 kW:\n•\tEins\n+ Zwei\n\nQn 2,5\t96\nQn 6,0\t180"), NOW
    )
    assert "Ab &gt; 100" in html
    assert re.search(r'class="dash">.*Eins.*class="plus">.*Zwei.*96</p>', html, re.DOTALL)


@pytest.mark.slow
def test_a_table_that_would_be_cut_off_is_refused(project):
    wide = "|" + "1.234.567,89 € |" * 12
    with pytest.raises(preisblatt.PreisblattError, match="wider than the paper"):
        preisblatt.load(project(f"{{prices}}\n\n{wide}\n{'|--:' * 12}|\n{wide}")).build(NOW)


def test_a_first_body_is_called_new(project, write):
    write(NEW, "neu.md")
    text = text_of(sheet_html(project(more=AMENDED, tariff=SMALL_TARIFF), NOW))
    assert "Der Text des Preisblatts ist neu gefasst." in text


@pytest.mark.parametrize("name", [name for name in EXAMPLES if name != "nord-ost"])
def test_the_standard_layout_as_a_body_has_all_its_figures(name, run, write):
    shutil.copytree(TARIFFS, "tariffs")
    path = Path(f"tariffs/{name}.yaml")
    first = read_tariff(path).terms.valid_from
    standard, codes = (
        text_of(sheet_html(path, first)),
        {f.code for f in preisblatt.check(path, first)},
    )
    write(run("body", path, "--on", first).out, "tariffs/text.md")
    write("sheet: {body: text.md}", "tariffs/text.yaml")
    source = path.read_text(encoding="utf-8")
    path.write_text(
        re.sub(r"include: \[?(.*?)\]?\n", r"include: [\1, text.yaml]\n", source), encoding="utf-8"
    )
    figures = re.compile(r"\d[\d.]*,\d+")
    own = text_of(sheet_html(path, first))
    assert own != standard
    assert set(figures.findall(own)) == set(figures.findall(standard))
    # An amendment of quartier rewords a text, which the body has now replaced.
    codes |= {"stale-text"} if name == "quartier" else set()
    assert {finding.code for finding in preisblatt.check(path, first)} == codes


def test_a_template_that_would_drop_the_body_is_refused(project, write):
    write("{% block content %}{{ title }}{% endblock %}", "templates/sheet.html")
    with pytest.raises(preisblatt.PreisblattError, match=r"sheet.html:1: .*block 'body'"):
        sheet_html(project(), NOW)


def test_a_networks_clause_page_has_its_own_changes(project):
    tariff = WITH_BODY.replace("2026-01-01: 105", "2026-01-01: {nord: 105, sued: 100}")
    pricer = Pricer(read_tariff(project(more="networks: {nord: Nord, sued: Süd}", tariff=tariff)))
    pages = Pages(NOW).render([read_site_tariff(pricer, NOW, Findings())])
    north, south = (
        text_of(pages[f"tarif/{key}/klausel.html"].decode()) for key in ("nord", "sued")
    )
    assert "Unverändert" not in north
    assert "Unverändert: Grundpreis." in south


def outline_of(items):
    return [(" ".join(item.title.split()), outline_of(item.children)) for item in items]


@pytest.mark.slow
def test_the_pdf(project):
    pdf, html = preisblatt.load(project()).build(NOW)
    assert_pdfa_and_ua(pdf)
    pages = pdf_pages(pdf)
    [before] = [n for n, page in enumerate(pages) if "7) Siehe" in page]
    assert pages[before + 1].startswith("Rechenbeispiel: bis 20 kW")
    assert 'src="data:image/png' in html.read_text(encoding="utf-8")
    with pikepdf.open(pdf) as opened, opened.open_outline() as outline:
        [(title, [_prices, (clause, [(passage, _below), *_rest])])] = outline_of(outline.root)
        figures = [
            tag
            for tag in opened.objects
            if isinstance(tag, pikepdf.Dictionary) and tag.get("/S") == "/Figure"
        ]
        assert [str(tag.Alt) for tag in figures] == ["Netz & Gebiet", "Plan"]
    assert (title, clause, passage) == (
        "Unser Tarif",
        "§ 2 Klausel",
        "§ 2 (1) Für CO₂ und m² gilt:",
    )


@pytest.mark.slow
def test_site_archive_and_enclosure_have_the_same_body(project, run, write, monkeypatch, tmp_path):
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path / "keys"))
    path = project()
    write(
        "Kundennummer;Nachname;Straße;PLZ;Ort;Leistung;Verbrauch\n1;A;Weg 1;01234;Ort;15;27000\n",
        "k.csv",
    )
    for command in (
        ("notices", path, "k.csv", "--on", NOW, "--out", "out"),
        ("archive", "init", "--name", "Stadtwerke Test"),
        ("archive", "add", path, "--on", NOW),
        ("site", path, "--today", NOW, "--out", "site"),
    ):
        result = run(*command)
        assert result.status == 0, result.err
    enclosure = " ".join(pdf_pages("out/letters/1.pdf")[2:])
    assert "Danach <b>dies</b>." in enclosure
    assert "Alle Änderungen im Einzelnen finden Sie im vollständigen Preisblatt." in enclosure
    page = Path("site/tarif/klausel.html").read_text(encoding="utf-8")
    assert "(2) Der Arbeitspreis beträgt 2026 13,09 ct/kWh." in text_of(page)
    assert (
        Path("site/tarif", re.search('class="picture" src="(.*?)"', page)[1]).read_bytes() == png()
    )

    def letters_step():
        return run("status", path, "--on", NOW, "--json").json["tariffs"][0]["steps"]["letters"]

    assert letters_step() == "done"
    write(png("blue"), "bilder/die karte.png")
    assert letters_step() == "outdated"
    shutil.rmtree("bilder")
    Path("klausel.md").unlink()
    assert run("archive", "verify").status == 0
    assert next(Path("archive").rglob("klausel.md")).read_text(encoding="utf-8") == BODY


@pytest.mark.slow
def test_a_numbered_paragraphs_lines_begin_at_one_edge(project, run):
    assert run("build", project("{prices}\n\n2.1. Oben<br>Unten"), "--out", "out").status == 0
    pdf = next(Path("out").rglob("*.pdf"))
    boxes = subprocess.check_output(["pdftotext", "-bbox", pdf, "-"], text=True)
    first, second = map(float, re.findall(r'xMin="([\d.]+)"[^>]*>(?:Oben|Unten)<', boxes))
    assert first == pytest.approx(second, abs=0.05)
