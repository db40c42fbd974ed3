import io

import docx
import pytest
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, nsmap

from preisblatt.reading.documents.document_file import read_document

NAMES = nsdecls("w", "m", "a", "wp") + ' xmlns:mc="urn:compatibility"'


def elements(xml):
    return list(parse_xml(f"<w:body {NAMES}>{xml}</w:body>"))


def word_file(body, numbering="", styles="", notes="", footer=""):
    document = docx.Document()
    document.element.body[:0] = elements(body)
    document.part.numbering_part.element[:] = elements(numbering)
    document.styles.element.extend(elements(styles))
    if footer:
        document.sections[0].footer.part.element[:] = elements(footer)
    if notes:
        blob = f"<w:footnotes {NAMES}>{notes}</w:footnotes>".encode()
        part = Part(PackURI("/word/footnotes.xml"), "application/xml", blob)
        document.part.relate_to(part, nsmap["r"] + "/footnotes")
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


def run(text, formatting=""):
    return f'<w:r><w:rPr>{formatting}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def p(runs, formatting=""):
    return f"<w:p><w:pPr>{formatting}</w:pPr>{runs if '<' in runs else run(runs)}</w:p>"


def field(code, result):
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{step}"/></w:r>' for step in ("begin", "separate", "end")
    )
    return f"{begin}<w:r><w:instrText>{code}</w:instrText></w:r>{separate}{run(result)}{end}"


def test_changes_are_accepted_and_void_text_is_left_out(read):
    lowered = '<w:vertAlign w:val="subscript"/>'
    body = p(
        run("GP") + run("n", lowered) + run("eu", lowered) + run(" ist ", '<w:strike w:val="0"/>')
        + f"<w:del>{run('1')}</w:del><w:ins>{run('2')}</w:ins>"
        + run("3", "<w:vanish/>") + run("4", "<w:strike/>") + run("5", '<w:rStyle w:val="Intern"/>')
        + f"<w:sdt><w:sdtContent>{run(',50')}</w:sdtContent></w:sdt>",
        "<w:rPr><w:del/></w:rPr>",
    ) + p(" Euro.")  # fmt: skip
    styles = '<w:style w:styleId="Intern"><w:rPr><w:vanish/></w:rPr></w:style>'
    assert read(word_file(body, styles=styles)) == [("paragraph", "GP_neu ist 2,50 Euro.")]


def test_automatic_numbers_are_written_out(read):
    levels = "".join(
        f'<w:lvl w:ilvl="{depth}"><w:start w:val="{start}"/><w:numFmt w:val="{style}"/><w:lvlText w:val="{text}"/></w:lvl>'
        for depth, (start, style, text) in enumerate(
            [(2, "decimal", "§ %1"), (1, "decimal", "%1.%2"), (1, "lowerLetter", "%3)"), (1, "bullet", "o")]
        )
    )  # fmt: skip
    numbering = f"""<w:abstractNum w:abstractNumId="0">{levels}</w:abstractNum>
    <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
    <w:num w:numId="2"><w:abstractNumId w:val="0"/>
    <w:lvlOverride w:ilvl="0"><w:startOverride w:val="9"/></w:lvlOverride></w:num>"""
    styles = (
        '<w:style w:styleId="Para"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>'
    )
    body = p("Preise", '<w:pStyle w:val="Para"/>') + "".join(
        p("Satz.", f'<w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="{key}"/></w:numPr>')
        for key, depth in [(1, 1), (1, 2), (1, 2), (1, 3), (1, 0), (1, 1), (2, 0), (2, 0)]
    )
    assert [text for _kind, text in read(word_file(body, numbering, styles))] == [
        "§ 2 Preise",
        "2.1 Satz.",
        "a) Satz.",
        "b) Satz.",
        "Satz.",
        "§ 3 Satz.",
        "3.1 Satz.",
        "§ 9 Satz.",
        "§ 10 Satz.",
    ]


def m(text):
    return f"<m:r><m:t>{text}</m:t></m:r>"


BASE = f"<m:sSub><m:e>{m('L')}</m:e><m:sub>{m('0')}</m:sub></m:sSub>"


@pytest.mark.parametrize(
    ("equation", "text"),
    [
        (f"<m:f><m:num>{m('𝐿')}</m:num><m:den>{BASE}</m:den></m:f>", " L/L_0"),
        (f"{BASE}<m:d><m:e>{m('1+a')}</m:e></m:d>", "L_0(1+a)"),
        (f"<w:del>{m('1')}</w:del><w:ins>{m('2')}</w:ins>", "2"),
        (f"<m:rad><m:deg/><m:e>{m('a')}</m:e></m:rad>", r"\sqrt (a)"),
        (f"<m:bar><m:e>{m('a')}</m:e></m:bar>", r"\bar (a)"),
    ],
)
def test_equations(read, equation, text):
    body = p(f"<m:oMathPara><m:oMath>{m('P=')}{equation}</m:oMath></m:oMathPara>")
    assert read(word_file(body)) == [("paragraph", f"P={text}")]


def test_merged_cells_are_repeated(read):
    def row(*cells):
        return (
            "<w:tr>"
            + "".join(f"<w:tc><w:tcPr>{how}</w:tcPr>{p(text)}</w:tc>" for text, how in cells)
            + "</w:tr>"
        )

    rows = row(("Art", '<w:vMerge w:val="restart"/>'), ("Preis", '<w:gridSpan w:val="2"/>'))
    rows += row(("", "<w:vMerge/>"), ("netto", ""), ("brutto", ""))
    rows += row(("Mahnung", ""), ("", ""), ("2,50", ""))
    assert read(word_file(f"<w:tbl>{rows}</w:tbl>")) == [
        ("row", "Art\tPreis\tPreis"),
        ("row", "Art\tnetto\tbrutto"),
        ("row", "Mahnung\t\t2,50"),
    ]


def test_boxes_pictures_notes_and_the_footer(read):
    box = f"<w:txbxContent>{p('Im Kasten')}</w:txbxContent>"
    body = p(run("Preise", '<w:sz w:val="32"/>')) + p(
        run("Der Preis ist 12,74")
        + '<w:r><w:footnoteReference w:id="5"/></w:r>'
        + f"<w:r><mc:AlternateContent><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback></mc:AlternateContent></w:r>"
        + '<w:r><w:tab/><w:drawing><wp:docPr descr="Formel"/><a:blip/></w:drawing></w:r>'
    )
    notes = f'<w:footnote w:id="5">{p("netto")}</w:footnote>'
    footer = p(run("Heizwerk GmbH | Seite ") + field("PAGE", "1"))
    assert read(word_file(body, notes=notes, footer=footer)) == [
        ("heading", "Preise"),
        ("row", "Der Preis ist 12,74¹\t[Bild: Formel]"),
        ("paragraph", "Im Kasten"),
        ("paragraph", "¹ netto"),
        ("paragraph", "Heizwerk GmbH"),
    ]


def test_a_field_gives_its_result_and_its_link():
    [block] = read_document(word_file(p(field('HYPERLINK "https://a.example"', "Quelle"))), "a")
    assert (block.text, block.links) == ("Quelle", ("https://a.example",))
