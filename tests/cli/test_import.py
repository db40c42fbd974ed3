import io
from pathlib import Path

import pytest
from PIL import Image

SHEET = """\
Preisblatt Fernwärme

Stadtwerke Testhausen GmbH

Gültig ab 01.01.2026

Der Grundpreis beträgt 55,00 €/kW/Jahr netto (65,54 €/kW/Jahr brutto). Er ändert sich zum 1. Januar.

GP = GP0 x (0,5 + 0,5 x W/W0)

GP0 = 50,00 €/kW/Jahr

W = Wärmepreisindex (CC13-77), aktuell 120,0; W0 = 100,0
"""


def test_from_a_document_by_way_of_its_question_to_the_price(run, write):
    result = run("import", write(SHEET, "blatt.txt"), "--out", "neu", "--json")
    assert result.status == 0
    assert result.json["prices"] == [
        {
            "id": "GP",
            "name": "Grundpreis",
            "unit": "€/kW/a",
            "formula": "GP_0 * (0,5 + 0,5 * W/W_0)",
        }
    ]
    assert [own["key"] for own in result.json["questions"]] == ["symbols.W.window"]
    [finding] = result.json["findings"]
    assert [finding[key] for key in ("code", "printed", "expected", "line")] == [
        "gross-mismatch",
        "65.54",
        "65.45",
        7,
    ]
    assert {
        "key": "prices.GP.base",
        "passage": "GP0 = 50,00 €/kW/Jahr",
        "line": 11,
        "page": None,
    } in result.json["sources"]

    path = Path("neu/tarif.yaml")
    text = path.read_text(encoding="utf-8")
    assert "# „W = Wärmepreisindex (CC13-77), aktuell 120,0; W0 = 100,0“\n" in text
    line = text.split("\n").index('    window: "?"') + 1
    for command in ("prices", "check", "build", "cost"):
        stopped = run(command, path)
        assert stopped.status == 1
        assert f"tarif.yaml:{line}: error" in stopped.out + stopped.err
        assert "[open-question]" in stopped.out + stopped.err

    path.write_text(text.replace('window: "?"', "window: {months: 12, gap: 0}"), encoding="utf-8")
    [price] = run("prices", path, "--json").json["prices"]
    assert (price["net"], price["gross"]) == ("55.00", "65.45")
    assert "not-fetched" in [own["code"] for own in run("check", path, "--json").json["findings"]]


def test_it_replaces_nothing(run, write):
    write("Mein Text", "neu/klausel.md")
    result = run("import", write(SHEET, "blatt.txt"), "--out", "neu")
    assert (result.status, "[folder-in-use]" in result.err) == (1, True)
    assert [own.name for own in Path("neu").iterdir()] == ["klausel.md"]


def scan():
    content = io.BytesIO()
    Image.new("L", (595, 842), 200).save(content, "PDF")
    return content.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "code"),
    [
        ("scan.pdf", scan, "scanned-document"),
        ("brief.txt", lambda: "Wir wünschen ein gutes neues Jahr.", "no-prices"),
        ("liste.txt", lambda: "Preis: 12,34\n\n" * 2001, "too-large"),
        ("kaputt.docx", lambda: b"PK\x03\x04 kaputt", "unreadable-file"),
    ],
)
def test_what_is_no_price_sheet_is_refused(run, write, name, content, code):
    result = run("import", write(content(), name), "--out", "neu")
    assert (result.status, f"[{code}]" in result.err, Path("neu").exists()) == (1, True, False)
