"""The sheet's text and a mailing, edited in the desk."""

import io
from pathlib import Path

import pikepdf
import pytest
from PIL import Image
from support import SMALL_TARIFF

from preisblatt.tariff.loading.loader import read_tariff

HERE, PATH = "/tarif/tarif/2026-01-01", Path("tariffs/tarif.yaml")
TEXTS = f"{HERE}/briefe/texte"


@pytest.fixture(autouse=True)
def _project(write):
    write(
        "notices:\n  texts: {closing: Bis bald.}\nsheet: {heading: Preise}\n",
        "tariffs/gemeinsam/alle.yaml",
    )
    write(
        f"include: gemeinsam/alle.yaml\n{SMALL_TARIFF}networks: {{nord: Nord, sued: Süd}}\n", PATH
    )


def upload(kind, name):
    buffer = io.BytesIO()
    if kind == "pdf":
        pdf = pikepdf.new()
        pdf.add_blank_page()
        pdf.save(buffer, deterministic_id=True)
    else:
        Image.new("RGB", (9, 3)).save(buffer, "PNG")
    return io.BytesIO(buffer.getvalue()), name


def post(desk, path, fields=None, page=None):
    desk.get(page or path)
    return desk.post(path, fields)


def test_a_body_from_the_standard_layout_and_then_a_new_version(desk):
    text = post(desk, f"{HERE}/text/beginnen", page=f"{HERE}/text")
    assert desk.path == "/datei/tariffs/tarif-text.md"
    assert "Kein Befund" in text
    assert "Dieser Text gilt seit dem 1. Januar 2025" in text
    assert "Formel: {AP.formula}" in text
    assert "netto: {GP.net}" not in text  # It has rows.
    assert "body" not in Path("tariffs/gemeinsam/alle.yaml").read_text()

    own = "## 1. Preise\n{prices}\nSiehe 2.10."
    picture = {
        "picture": upload("png", "../Unser Netz.PNG"),
        "description": "Netzgebiet",
        "line": "2",
    }
    assert "diese Nummer gibt es" in desk.post(desk.path, {"text": own, **picture})
    saved = "## 1. Preise\n{prices}\n\n![Netzgebiet](Unser_Netz.png)\n\nSiehe 2.10."
    assert Path("tariffs/tarif-text.md").read_text() == saved
    desk.get(f"{HERE}/pruefen/preisblatt")
    assert 'alt="Netzgebiet"' in desk.response.text

    fields = {"since": "1.1.2026", "reason": "Klarer: #1"}
    post(desk, f"{HERE}/text/neue-fassung", fields, f"{HERE}/text")
    assert desk.path == "/datei/tariffs/tarif-text-2026-01-01.md"
    edition = read_tariff(PATH).editions[1]
    assert (edition.amendment.reason, edition.terms.sheet.body.strip()) == ("Klarer: #1", saved)
    assert "schon einen eigenen Text" in post(
        desk, f"{HERE}/text/neue-fassung", fields, f"{HERE}/text"
    )


def test_parts_are_left_out_and_the_approver_still_sees_the_change(desk):
    before = PATH.read_text()
    text = post(desk, f"{HERE}/text/teile", {"headline": "on", "annex": "on"}, f"{HERE}/text")
    assert read_tariff(PATH).terms.sheet.omit == ("costs", "changes")
    assert "Was sich zum 1. Januar 2026 ändert" in text
    parts = dict.fromkeys(("headline", "annex", "costs", "changes"), "on")
    post(desk, f"{HERE}/text/teile", parts, f"{HERE}/text")
    assert PATH.read_text().replace("\nsheet:\n", "") == before


def test_a_mailing(desk):
    assert "Ohne Eintrag: Bis bald." in desk.get(TEXTS)
    signer = {
        "name-0": "Erika Mustermann",
        "role-0": "Vertrieb",
        "signature-0": upload("png", "e.png"),
    }
    desk.post(
        TEXTS, {"subject": "Preise {year}: #1", "enclosure": upload("pdf", "Flyer.pdf"), **signer}
    )
    post(desk, f"{TEXTS}?netz=sued", {"closing": "Eins.\r\n\r\nZwei."})
    for network, closing in (("nord", "Bis bald."), ("sued", "Eins. Zwei.")):
        letter = desk.get(f"{TEXTS}/muster?netz={network}")
        assert "Preise 2026: #1" in letter
        assert (
            f"{closing} Mit freundlichen Grüßen Stadtwerke Test Erika Mustermann Vertrieb" in letter
        )
        assert letter.endswith("· Flyer")
        assert 'alt="Unterschrift: Erika Mustermann"' in desk.response.text

    corrected = io.BytesIO(upload("pdf", "")[0].getvalue() + b"\n"), "Flyer.pdf"
    post(desk, TEXTS, {"enclosure": corrected, "name-0": "Max Beispiel", "image-0": "e.png"})
    notices = read_tariff(PATH).terms.notices
    [enclosure], [signer] = notices.mailings.entries[0].value.enclosures, notices.signers
    assert (enclosure.file, enclosure.title, signer.image) == ("Flyer-2.pdf", "Flyer", None)

    post(desk, f"{TEXTS}?netz=sued")
    post(desk, TEXTS, {"remove": "Flyer-2.pdf"})
    notices = read_tariff(PATH).terms.notices
    assert (len(notices.mailings.entries), notices.signers) == (0, ())


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        (lambda: {"subject": "{jahr}"}, "Der Platzhalter {jahr} ist unbekannt"),
        (lambda: {"enclosure": upload("png", "Flyer.pdf")}, "ist kein PDF"),
        (lambda: {"name-0": "E", "signature-0": upload("pdf", "e.png")}, "Das Bild muss"),
    ],
)
def test_a_refusal_saves_nothing_and_keeps_what_was_typed(desk, fields, words):
    before = PATH.read_bytes()
    text = post(desk, TEXTS, {"closing": "Mein Schluss", **fields()})
    assert words in text
    assert "Mein Schluss" in text
    assert PATH.read_bytes() == before
    assert sorted(path.name for path in PATH.parent.iterdir()) == ["gemeinsam", "tarif.yaml"]


def test_a_new_version_on_the_day_of_an_amendment_adds_its_reason(desk):
    amendment = "amendments:\n  01.01.2026:\n    reason: Holz\n    prices: {AP: {base: 11}}\n"
    PATH.write_text(PATH.read_text() + amendment)
    post(
        desk,
        f"{HERE}/text/neue-fassung",
        {"since": "1.1.2026", "reason": "Klarer."},
        f"{HERE}/text",
    )
    before, after = read_tariff(PATH).editions
    assert (before.terms.sheet.body, after.amendment.reason) == (None, "Holz. Klarer.")
    assert "{AP.formula}" in after.terms.sheet.body
