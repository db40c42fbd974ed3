import base64
import io

import pikepdf
import pytest
import weasyprint
from PIL import Image

from preisblatt.reading.documents.document_file import read_document
from preisblatt.reading.documents.pdf_pictures import page_count, page_picture

pytestmark = pytest.mark.slow

STYLE = """body { font: 10pt/1.3 sans-serif } td, th { padding: 2pt 8pt; text-align: left }
.fraction { display: inline-block; vertical-align: middle; text-align: center }
.fraction span { display: block } .fraction span + span { border-top: 0.5pt solid }"""
SENTENCE = "Der Kunde zahlt für jede Kilowattstunde, die der Zähler misst, das vereinbarte Entgelt."


def pdf(body, style=""):
    return weasyprint.HTML(string=f"<html lang=de><style>{STYLE}{style}</style>{body}").write_pdf()


def picture(style):
    content = io.BytesIO()
    Image.new("L", (20, 20), 128).save(content, "PNG")
    return f'<img style="{style}" src="data:image/png;base64,{base64.b64encode(content.getvalue()).decode()}">'


def changed(content, change=lambda document: None, **options):
    result = io.BytesIO()
    with pikepdf.open(io.BytesIO(content)) as document:
        change(document)
        document.save(result, **options)
    return result.getvalue()


def test_paragraphs_lists_and_shifted_text(read):
    body = f"""<h2>Preise</h2><p style="hyphens: auto; text-align: justify">{SENTENCE} {SENTENCE} {SENTENCE}
    <ol><li>GP<sub>neu</sub> folgt L<sub>0</sub>.<li>Er ist 12,74<sup>1</sup> Euro.</ol>
    <ul><li>Mahnung <s>9,99</s></ul><p><sup>1</sup> netto<p>P = {picture("width: 4cm; height: 12pt")}"""
    assert read(pdf(body)) == [
        ("heading", "Preise"),
        ("paragraph", f"{SENTENCE} {SENTENCE} {SENTENCE}"),
        ("paragraph", "1. GP_neu folgt L₀."),
        ("paragraph", "2. Er ist 12,74¹ Euro."),
        ("item", "Mahnung"),
        ("paragraph", "¹ netto"),
        ("paragraph", "P = [Bild]"),
    ]


def test_stacked_fractions(read):
    body = """<p>P = P<sub>0</sub> × (0,4 × <span class=fraction><span>L</span><span>L<sub>0</sub></span></span>
    + <span class=fraction><span>A + B</span><span>2</span></span>)<p><u>Es gilt</u> dies:<br>Nichts."""
    assert read(pdf(body)) == [
        ("paragraph", "P = P₀ × (0,4 × L/L₀ + (A + B)/2)"),
        ("paragraph", "Es gilt dies:"),
        ("paragraph", "Nichts."),
    ]


@pytest.mark.parametrize("align", ["top", "middle", "bottom"])
@pytest.mark.parametrize("border", ["none", "0.5pt solid"])
def test_empty_and_wrapped_cells(read, align, border):
    body = """<table><tr><th><th>Preis<br>netto<th>Preis<br>brutto
    <tr><td>Mahnung<td>2,50<td><tr><td>Sperrung<td><td>59,50
    <tr><td>Prüfung des Zählers auf Wunsch des Kunden durch eine Prüfstelle<td>100,00<td>119,00
    <tr><td>Ablesung<td>10,00<td>11,90</table>"""
    style = f"""table {{ border-collapse: collapse }} td:first-child {{ width: 4.2cm }}
    td, th {{ vertical-align: {align}; border: {border} }} td + td {{ text-align: right }}"""
    assert read(pdf(body, style)) == [
        ("row", "\tPreis netto\tPreis brutto"),
        ("row", "Mahnung\t2,50\t"),
        ("row", "Sperrung\t\t59,50"),
        ("row", "Prüfung des Zählers auf Wunsch des Kunden durch eine Prüfstelle\t100,00\t119,00"),
        ("row", "Ablesung\t10,00\t11,90"),
    ]


@pytest.mark.parametrize("align", ["top", "middle"])
def test_a_legend(read, align):
    long = " ".join([SENTENCE] * 4)
    body = f"<table><tr><td>L<td>{long}<tr><td>I<td>{long}<tr><td>W<td>Wärme</table>"
    assert read(pdf(body, f"td {{ vertical-align: {align} }}")) == [
        ("row", f"L\t{long}"),
        ("row", f"I\t{long}"),
        ("row", "W\tWärme"),
    ]


def test_a_subheading_stays_apart_and_its_table_goes_on():
    body = """<table style="width: 100%"><tr><th><th>netto<th>brutto<tr><td>Arbeitspreis<td>9,00<td>10,71
    <tr><td style="padding-top: 8pt">Grundpreis<tr><td>bis 20 kW<td><td>59,50</table>"""
    assert [(block.text, block.starts_table) for block in read_document(pdf(body), "a")] == [
        ("\tnetto\tbrutto", True),
        ("Arbeitspreis\t9,00\t10,71", False),
        ("Grundpreis", False),
        ("bis 20 kW\t\t59,50", False),
    ]


def test_a_paragraph_runs_on_between_running_heads():
    style = """@page { size: A6; @top-left { content: "Heizwerk GmbH"; font-size: 7pt }
    @bottom-right { content: "Seite " counter(page) " von " counter(pages); font-size: 7pt } }"""
    text = " ".join([SENTENCE[:-1]] * 14)
    blocks = read_document(pdf(f'<p>{text}<p><a href="https://a.example/">Quelle</a>', style), "a")
    assert [(block.text, block.page, block.links) for block in blocks] == [
        (text, 1, ()),
        ("Quelle", 2, ("https://a.example/",)),
        ("Heizwerk GmbH", 1, ()),
    ]


def test_two_columns_are_read_in_turn(read):
    one, two = (" ".join([f"{word} {SENTENCE}"] * 3) for word in ("Links:", "Rechts:"))
    body = f"<h1>Preise</h1><div style='columns: 2'><p>{one}<p style='break-before: column'>{two}</div><p>Ende"
    assert read(pdf(body, "p { margin: 0 0 1em }")) == [
        ("heading", "Preise"),
        ("paragraph", one),
        ("paragraph", two),
        ("paragraph", "Ende"),
    ]


def test_a_page_that_is_drawn_sideways(read):
    def turn(document):
        document.pages[0].contents_add(b"0 1 -1 0 842 0 cm ", prepend=True)
        document.pages[0].MediaBox = document.pages[0].CropBox = [0, 0, 842, 595]

    content = pdf("<h1>Preise</h1><table><tr><td>Mahnung<td>2,50</table>")
    assert read(changed(content, turn)) == [("heading", "Preise"), ("row", "Mahnung\t2,50")]


def test_scans_and_passwords_are_refused(refusal):
    scan = picture("display: block; width: 20cm; height: 28cm")
    assert refusal(pdf(scan)).startswith("scanned-document: The PDF holds no text")
    assert refusal(
        pdf(f"<p style='break-after: page'>Preise</p>{scan}", "@page { margin: 0 }")
    ).startswith("scanned-document: Page 2 is only a picture")
    locked = changed(pdf("Preise"), encryption=pikepdf.Encryption(user="a", owner="b"))
    assert refusal(locked).startswith("unreadable-file: The file is protected by a password")
    assert refusal(pdf("")).startswith("unreadable-file: The file holds no text")
    long = changed(pdf("Preise"), lambda document: [document.add_blank_page() for _ in range(100)])
    assert refusal(long).startswith("too-large: The PDF has more than 100 pages")


def test_a_page_s_picture_is_bounded():
    content = pdf(
        "<p>a<p style='page: huge'>b",
        "@page { size: 2in 1in; margin: 0 } @page huge { size: 100in 50in }",
    )
    assert page_count(content) == 2
    sizes = [Image.open(io.BytesIO(page_picture(content, page))).size for page in (1, 2)]
    assert sizes == [(220, 110), (2000, 1000)]
    with pytest.raises(IndexError):
        page_picture(content, 0)


@pytest.mark.parametrize("size", ["60%", "83%", "95%"])
@pytest.mark.parametrize(
    "style",
    [
        "",
        # Positioned text is drawn after all the rest.
        "sub, sup { position: relative; vertical-align: baseline; line-height: 0 }"
        "sub { top: 2.5pt } sup { top: -4pt }",
    ],
)
def test_shifted_text_of_any_size_and_in_any_order(read, size, style):
    body = """<p>P<sub>neu</sub> = P<sub>0</sub> × (CO<sub>2</sub>/10 +
    <span class=fraction><span>L<sub>t</sub></span><span>L<sub>0</sub></span></span>)
    <table><tr><td>CO<sub>2</sub>-Preis<td>je m<sup>2</sup> netto<td>1,20
    <tr><td>GP<sub>0</sub><td>je kW<td>38,20</table>"""
    assert read(pdf(body, f"sub, sup {{ font-size: {size} }} {style}")) == [
        ("paragraph", "P_neu = P₀ × (CO₂/10 + L_t/L₀)"),
        ("row", "CO₂-Preis\tje m² netto\t1,20"),
        ("row", "GP₀\tje kW\t38,20"),
    ]


def test_an_equation_as_libreoffice_sets_it(read):
    """Larger than its sentence, with loose italics and stretched brackets."""
    style = """i { margin-right: 0.22em } .equation { font-size: 12pt; vertical-align: 1.4pt }
    .tall { display: inline-block; transform: scaleY(2.4) }"""
    body = """<p>Der Preis wird in jedem Jahr nach <span class=equation><i>G</i><i>P</i>=<i>G</i><i>Q</i>·<span
    class=tall>(</span>1+<span class=fraction><span>L</span><span>M</span></span><span
    class=tall>)</span></span> angepasst."""
    [(_kind, text)] = read(pdf(body, style))
    assert text == "Der Preis wird in jedem Jahr nach GP =GQ ·(1+ L/M) angepasst."


def test_an_index_of_full_size(read):
    style = "sub { font-size: 100%; vertical-align: -3pt }"
    assert read(pdf("P<sub>neu</sub> = 2 × P<sub>0</sub>", style)) == [
        ("paragraph", "P_neu = 2 × P₀")
    ]


def test_italic_words_stay_apart_without_a_drawn_space(read):
    body = f"<p>{SENTENCE}<p><i style='margin-right: 0.25em'>mit</i><i>Umsatzsteuer</i>"
    assert read(pdf(body))[-1] == ("paragraph", "mit Umsatzsteuer")


def test_a_tall_cell_does_not_join_the_row_above(read):
    body = """<table><tr><th>Posten<th>Bezug<th>Preis<br>netto
    <tr><td>Grundpreis<td>je Quadratmeter<br>und Monat<td>0,62</table>"""
    assert read(pdf(body, "td, th { padding: 1pt 8pt }")) == [
        ("row", "Posten\tBezug\tPreis netto"),
        ("row", "Grundpreis\tje Quadratmeter und Monat\t0,62"),
    ]


def test_a_label_across_rows_does_not_join_them(read):
    body = """<table><tr><td rowspan=2>Grundpreis<br>im Jahr<td>klein<td>390,00
    <tr><td>groß<td>640,00</table>"""
    style = "table { border-collapse: collapse } td { border: 0.5pt solid; vertical-align: top }"
    assert read(pdf(body, style)) == [
        ("row", "Grundpreis im Jahr\tklein\t390,00"),
        ("row", "\tgroß\t640,00"),
    ]


def test_full_lines_are_joined_by_their_words(read):
    start = f"{SENTENCE} Es gilt"
    fees = [f"Abschrift: 5,00 € {SENTENCE[:-9]}", "Ablesung: 32,00 €"]
    body = f"<p>{start}<br>G<sub>0</sub> = 142,5.<p>{'<br>'.join(fees)}"
    assert [text for _kind, text in read(pdf(body, "body { font-size: 8.5pt }"))] == [
        f"{start} G₀ = 142,5.",
        *fees,
    ]
