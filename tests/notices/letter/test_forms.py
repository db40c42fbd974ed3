"""The zones and file limits of print services, measured on rendered pages."""

import re
from pathlib import Path

import pytest
from PIL import Image, ImageOps
from support import SMALL_TARIFF, assert_pdfa_and_ua, output_of, pdf_pages

from preisblatt.notices.letter.forms import FORMS, FileLimit

DOTS_PER_MM = 10
LONG = "Wohnungsbaugenossenschaft Vereinigte Werkstätten"
ADDRESSES = (
    "Kundennummer;Firma;Name;Zusatz;Straße;PLZ;Ort;Land\n"
    "1;;Ärger;;Weg 1;01234;Ort;\n"
    f"2;ÄÖÜ {LONG};Erika Muster;Hinterhaus;Weg 1;1010;Wien;Österreich\n"
    f"3;{LONG} am Wasserwerk und am Stadtgraben eG;Erika Muster;Hinterhaus;Weg 1;01234;Leipzig;\n"
)
SUPPLIER = SMALL_TARIFF.replace("seat: Ort", "street: Am Heizwerk 1, postcode: 01234, city: Ort")


def rendered(path):
    output_of("pdftoppm", "-r", 254, "-gray", path, Path(path).stem)
    return [Image.open(picture) for picture in sorted(Path().glob(f"{Path(path).stem}-*.pgm"))]


def ink(page, *zone):
    """The box in mm around all ink in a zone, or None."""
    box = ImageOps.invert(page).crop([round(mm * DOTS_PER_MM) for mm in zone]).getbbox()
    return box and [dots / DOTS_PER_MM + at for dots, at in zip(box, zone[:2] * 2, strict=True)]


def lies_in(box, left, top, right, bottom):
    return left <= box[0] < box[2] <= right and top <= box[1] < box[3] <= bottom


@pytest.mark.slow
def test_epost(notices):
    assert notices(ADDRESSES, "--form", "epost", tariff=SUPPLIER).status == 0
    for number in "123":
        pages = rendered(f"out/letters/{number}.pdf")
        assert lies_in(ink(pages[0], 12, 40, 120, 60), 23, 45, 108, 50.5)
        assert lies_in(ink(pages[0], 12, 50.5, 120, 95), 23, 69, 108, 90)
        assert all(lies_in(ink(page, 0, 0, 209.9, 296.9), 12, 2, 208, 295) for page in pages)
    assert_pdfa_and_ua("out/letters/3.pdf")


@pytest.mark.slow
def test_pingen_from_the_settings(notices):
    rows = ADDRESSES + f"4;{LONG} {LONG};Erika Muster;Hinterhaus;Weg 1;1010;Wien;Österreich\n"
    assert notices(rows, tariff=SUPPLIER + "notices: {form: pingen}").status == 0
    for number in "1234":
        first = rendered(f"out/letters/{number}.pdf")[0]
        assert lies_in(ink(first, 0, 40, 120, 95), 22, 60, 107.5, 85.5)
    assert_pdfa_and_ua("out/letters/4.pdf")


def test_an_address_of_seven_lines_is_refused_for_epost(notices):
    rows = ADDRESSES + f"4;{LONG} {LONG};Erika Muster;Hinterhaus;Weg 1;1010;Wien;Österreich\n"
    result = notices(rows, "--form", "epost")
    assert (result.status, "kunden.csv:5: error" in result.err) == (1, True)


@pytest.mark.slow
def test_a_senders_line_that_leaves_its_zone_is_refused(notices):
    street = "street: " + "Lange Straße " * 9
    long = SUPPLIER.replace("Stadtwerke Test", LONG).replace("street: Am Heizwerk 1", street)
    result = notices(["15;9000"], "--form", "epost", "--no-sheet", tariff=long)
    assert (result.status, "sender's line" in result.err) == (1, True)


@pytest.mark.slow
def test_a_print_file_has_at_most_94_sheets(notices, manifest):
    result = notices(["15;9000"] * 100, "--form", "epost", "--no-sheet")
    sheets = int(re.search(r"Standardbrief \(bis 20 g\) +100 +(\d)", result.out)[1])
    files = [row["Versanddatei"] for row in manifest()]
    assert files == ["print/part-0001-001.pdf"] * 94 + ["print/part-0001-002.pdf"] * 6
    assert (sheets, len(pdf_pages(Path("out", files[0])))) == (1, 188)


@pytest.mark.slow
@pytest.mark.parametrize(("size", "status"), [(60_000, 0), (5_000, 1)])
def test_a_print_file_keeps_to_the_size(notices, monkeypatch, size, status):
    monkeypatch.setitem(FORMS, "pingen", FORMS["pingen"]._replace(limit=FileLimit(320, size)))
    result = notices(["15;9000"] * 60, "--form", "pingen", "--no-sheet", "--jobs", 1)
    assert (result.status, "[too-large]" in result.err) == (status, bool(status))
    if not status:
        files = list(Path("out/print").iterdir())
        assert len(files) > 1
        assert max(file.stat().st_size for file in files) <= size
        assert sum(len(pdf_pages(file)) for file in files) == 120
