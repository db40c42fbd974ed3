"""Logos as drawing programs export them look in the PDF as they do in a browser."""

import base64
import io
from pathlib import Path
from xml.etree import ElementTree

import pypdfium2
import pytest
from PIL import Image, ImageChops, ImageFilter
from playwright.sync_api import sync_playwright
from support import assert_pdfa_and_ua, output_of, program, tariff

import preisblatt
from preisblatt.documents.rendering.logo import read_logo
from preisblatt.findings import Place

# The logo alone, 200 by 80 px at the page's corner.
TEMPLATE = """{% block letterhead %}{% endblock %}
{% block content %}<h1><img class="logo" src="{{ logo }}" alt="Logo"></h1>{% endblock %}
{% block extra_style %}@page { margin: 0 } h1 { margin: 0 }
.logo { display: block; width: 200px; height: 80px; max-width: none }{% endblock %}"""
BODY = "prices: {A: {name: A, unit: €/a, base: 1}}\nbranding: {logo: logo}"
BOX = '<rect x="10" y="10" width="180" height="60" %s/>'


def picture(mode, colour, kind="PNG", **options):
    image = Image.new(mode, (100, 40), colour)
    image.save(content := io.BytesIO(), kind, **options)
    return content.getvalue()


def svg(inside, size='viewBox="0 0 200 80"'):
    spaces = 'xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:i="urn:program"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {spaces} {size}>{inside}</svg>'.encode()


def embedded(content, kind):
    data = f"data:image/{kind};base64,{base64.encodebytes(content).decode()}"
    return svg(f'<image width="200" height="80" xlink:href="{data}"/>')


def turned(orientation, kind):
    image, exif = Image.new("RGB", (400, 160), "#c00"), Image.Exif()
    image.paste("#00c", (0, 0, 160, 80))
    exif[0x0112] = orientation
    image.save(content := io.BytesIO(), kind, exif=exif, quality=95)
    return embedded(content.getvalue(), kind.lower())


def styled(css, before="", sheet="<style>"):
    shapes = '<circle id="a" cx="40" cy="40" r="30"/><path class="b" d="M99 9h90v60H99z" %s/>'
    return svg(before + shapes % 'fill="#999" style="stroke:#06c"' + f"{sheet}{css}</style>")


PLAIN = {
    "selectors": styled(":root > :not(path) { fill: #c00 } circle ~ [class^=b] { fill: #0a0 }"),
    "counted": styled(":nth-child(2) { fill: #c00 }", before="<i:view/>"),
    "cascade": styled(
        "#a { fill: #c00 } circle { FILL: RebeccaPurple !important; fill: #0a0 }"
        ".b { stroke: #c00; stroke-width: 12px; color: hsl(40deg, 90%, 50%); fill: currentcolor }"
    ),
    "media": styled(
        "@media only screen, tv { @media (prefers-color-scheme: light) { #a { fill: #c00 } } }"
        "@media print { #a { fill: #0a0 } } @media not print { .b { fill: #fc0 } }"
        "@media (prefers-color-scheme: dark) and (min-width: 9px) { * { fill: #fff !important } }"
    ),
    "sheet for print": styled("#a { fill: #c00 }", sheet='<style media="print">'),
    "shapes": svg('<g transform="rotate(9)" opacity=".5"><path d="M9 9h99v40z" stroke="red"/></g>'),
    "figma": svg(
        '<g clip-path="url(#a)">'
        + BOX % 'style="fill:#e30613;fill:color(display-p3 0.89 0.02 0.07);fill-opacity:1"'
        + '</g><defs><clipPath id="a"><rect width="200" height="80"/></clipPath></defs>'
    ),
    "inkscape": svg(
        BOX % 'style="color:#000;fill:rgb(0 90 200 / 50%);paint-order:markers fill stroke"'
    ),
    "illustrator": svg(
        "<style>.a,.b{fill:#0a6;}</style><switch>"
        '<foreignObject requiredExtensions="urn:program"><i:ref xlink:href="#own"/></foreignObject>'
        '<g i:own="1">' + BOX % 'class="b"' + "</g></switch><i:data>eJzs</i:data>",
        'viewBox="0 0 200 80" style="enable-background:new 0 0 200 80;" xml:space="preserve"',
    ),
}
OTHERS = {
    "gradient": svg(
        '<linearGradient id="a"><stop stop-color="#fc0"/><stop offset="1" stop-color="#036"/>'
        "</linearGradient>" + BOX % 'fill="url(#a)"',
        'width="50mm" height="20mm" viewBox="0 0 200 80"',
    ),
    "mask": svg(
        '<mask id="a"><circle cx="99" cy="40" r="30" fill="#fff"/></mask>' + BOX % 'mask="url(#a)"'
    ),
    "blend": svg(BOX % 'fill="#f00"' + BOX % 'fill="#0f0" style="mix-blend-mode:multiply"'),
    "letters": svg('<path opacity=".8" d="M90 10v60H10zm10 0h40v60h-40zm50 0h30v60h-30z"/>'),
    "no colour": svg(BOX % 'fill="#fc0" stroke="null" stroke-width="9"'),
    "deep": svg("<g>" * 20 + BOX % "" + "</g>" * 20),
    "png inside": embedded(picture("RGBA", (0, 90, 200, 128)), "png"),
    "cmyk inside": embedded(picture("CMYK", (0, 0, 0, 255), "JPEG"), "jpeg"),
    "upside down inside": turned(3, "JPEG"),
    "mirrored inside": turned(2, "PNG"),
    "on its side inside": turned(6, "JPEG"),
    "webp inside": turned(3, "WEBP"),
    "bad exif inside": embedded(picture("RGB", "#c00", exif=b"Exif\0\0nonsense"), "png"),
    "background": svg(BOX % "", 'viewBox="0 0 200 80" style="background: #fc0"'),
    "grey in 16 bits": picture("I;16", 0x4000),
    "clear in 16 bits": picture("I;16", 0x4000, transparency=0x4000),
    "palette": picture("P", (200, 0, 0)),
}


def warnings_on(content, write):
    write(content, "logo")
    return preisblatt.check(write(tariff(BODY)))


def in_the_browser(page, content):
    kind = "png" if content.startswith(b"\x89") else "svg+xml"
    data = f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
    page.set_content(f'<body style="margin:0"><img width=200 height=80 src="{data}">')
    return pypdfium2.PdfDocument(page.pdf())[0].render(scale=96 / 72).to_pil()


def look_alike(one, other):
    """Whether no patch differs. Edges may, by their smoothing."""
    first, second = (image.convert("RGB").crop((0, 0, 200, 80)) for image in (one, other))
    differing = ImageChops.difference(first, second).point(lambda level: 255 * (level > 24))
    return differing.convert("L").filter(ImageFilter.MinFilter(3)).getbbox() is None


@pytest.mark.slow
def test_each_logo_looks_as_in_a_browser_and_conforms(write):
    write(TEMPLATE, "templates/sheet.html")
    pdfs = []
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=program("chromium")).new_page()
        for name, content in (PLAIN | OTHERS).items():
            write(content, "logo")
            pdf, _html = preisblatt.load(write(tariff(BODY))).build(out=name)
            output_of("pdftoppm", "-r", 96, "-singlefile", pdf, "page")
            by_pdfium = pypdfium2.PdfDocument(pdf)[0].render(scale=96 / 72).to_pil()
            expected = in_the_browser(page, content)
            assert look_alike(expected, Image.open("page.ppm")), name
            assert look_alike(expected, by_pdfium), name
            is_vector = len(output_of("pdfimages", "-list", pdf).splitlines()) == 2
            assert is_vector == (name in PLAIN), name
            assert not warnings_on(content, write), name
            pdfs.append(pdf)
    assert_pdfa_and_ua(*pdfs)


def test_the_examples_logo_keeps_its_bytes():
    content = next(Path(__file__).parents[3].glob("tariffs/**/*.svg")).read_bytes()
    logo = read_logo(content, Place("f"))
    assert logo.on_screen.content == logo.in_print.content == content


def test_the_bytes_do_not_depend_on_whether_weasyprint_is_loaded():
    ElementTree.register_namespace("", "")  # as it does
    assert read_logo(PLAIN["selectors"], Place("g")).in_print.content.startswith(b"<svg xmlns=")


def test_a_browser_gets_the_style_sheets_as_written():
    assert read_logo(PLAIN["media"], Place("f")).on_screen.content == PLAIN["media"]


@pytest.mark.parametrize(
    ("content", "css"),
    [
        (styled("@media (min-width: 9em) { #a { fill: red } }"), "@media (min-width: 9em)"),
        (styled("@layer base { #a { fill: red } }"), "@layer"),
        (styled("svg { circle { fill: red } }"), "circle {…}"),
        (styled("circle:unheard-of { fill: red }"), "circle:unheard-of"),
        (styled("#a { r: 9px }"), "r: 9px"),
        (styled("#a { transform: rotate(9deg) }"), "transform: rotate(9deg)"),
        (styled("#a { clip-path: inset(9px) }"), "clip-path: inset(9px)"),
        (styled(".b { stroke-width: 1rem }"), "stroke-width: 1rem"),
        (styled(".b { fill: unset }"), "fill: unset"),
        (styled("svg > circle { fill: red }", before='<use href="#a" x="9"/>'), "<use>"),
        (svg(BOX % 'vector-effect="non-scaling-stroke"'), "vector-effect: non-scaling-stroke"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_css_that_a_pdf_cannot_show_is_named(write, content, css):
    [finding] = warnings_on(content, write)
    assert (finding.severity, finding.code) == ("warning", "bad-logo")
    assert f"({css})" in str(finding.message)


@pytest.mark.parametrize(
    "content",
    [
        styled("@font-face { font-family: a } #a:hover { fill: red; transition: fill 1s }"),
        styled("circle { fill: red } .unused { rotate: 9deg }", before='<use href="#a" x="9"/>'),
        svg(BOX % "", 'viewBox="0 0 200 80" style="width:100%;height:100%;background:none"'),
        svg(
            BOX % "style=\"font-size:medium;line-height:125%;-inkscape-font-specification:'A, B';"
            'text-indent:0;vector-effect:none;marker:none;stroke:none;stroke-width:.26px;fill:#123"'
        ),
    ],
)
def test_css_without_effect_gets_no_warning(write, content):
    assert not warnings_on(content, write)


@pytest.mark.slow
@pytest.mark.parametrize("command", ["check", "build"])
@pytest.mark.parametrize(("language", "words"), [("en", "Use a PNG"), ("de", "eine PNG-Datei")])
def test_the_warning_reaches_the_command_line(run, write, monkeypatch, command, language, words):
    monkeypatch.setenv("PREISBLATT_LANG", language)
    write(styled("#a { r: 9px }"), "logo")
    result = run(command, write(tariff(BODY)))
    assert result.status == 0
    assert " ".join((result.out + result.err).split()).count(words) == 1


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (svg('<image href="file:///etc/hostname"/>'), "another file"),
        (svg('<image href="#a"/>'), "another file"),
        (svg("<style>@import 'x.css';</style>"), "another file"),
        (svg("<text>A</text>"), "live text"),
        (svg("<foreignObject/>"), "script"),
        (svg('<switch><g onload="a()"/></switch>'), "script"),
        (svg("<"), "must be an SVG"),
        (svg("<g>" * 2000 + "</g>" * 2000), "too large"),
        (styled("@media all {" * 2000), "too large"),
        (svg('<mask id="a"/>'), "blank"),
        (svg(BOX % 'style="--a:red;fill:var(--a)"'), "colour as 'var"),
        (embedded(b"no picture", "png"), "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_refused(write, content, words):
    write(content, "logo")
    with pytest.raises(preisblatt.PreisblattError, match=rf"tarif.yaml:6: .*{words}.*\[bad-logo\]"):
        preisblatt.load(write(tariff(BODY))).build()
