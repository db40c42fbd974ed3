"""Logos as drawing programs export them look in the PDF as they do in a browser."""

import base64
import io
from pathlib import Path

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


PLAIN = {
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
    "grey in 16 bits": picture("I;16", 0x4000),
    "clear in 16 bits": picture("I;16", 0x4000, transparency=0x4000),
    "palette": picture("P", (200, 0, 0)),
}


def in_the_browser(page, content):
    kind = "png" if content.startswith(b"\x89") else "svg+xml"
    data = f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
    page.set_content(f'<body style="margin:0"><img width=200 height=80 src="{data}">')
    return Image.open(io.BytesIO(page.screenshot()))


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
            pdfs.append(pdf)
    assert_pdfa_and_ua(*pdfs)


def test_the_examples_logo_keeps_its_bytes():
    content = next(Path(__file__).parents[3].glob("tariffs/**/*.svg")).read_bytes()
    assert [asset.content for asset in read_logo(content, Place("f"))] == [content] * 2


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
