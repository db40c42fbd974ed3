"""What an approval covers, when it lapses, and what waits for it. Today is 2025-06-01."""

import re
from datetime import date
from hashlib import sha256
from pathlib import Path

import pikepdf
import pytest
from support import SMALL_TARIFF, pdf_pages, sheet_html, text_of

TARIFF = SMALL_TARIFF + "approvals: 2\nnotices: {enclose_sheet: false}\n"
FILE = Path("tarif.freigaben.txt")
LIST = "Kundennummer;Name;Straße;PLZ;Ort;Leistung;Verbrauch\n1;A B;Weg 1;01234;Ort;10;20000\n"


@pytest.fixture
def approve(run, write):
    write(TARIFF)

    def approve(*names, on="2026-03-01"):
        results = [run("approve", "tarif.yaml", "--on", on, "--by", name) for name in names]
        return results[-1]

    return approve


def is_draft(year):
    return "Entwurf" in sheet_html(Path("tarif.yaml"), date(year, 1, 1))


def status(run):
    return run("status", "tarif.yaml", "--on", "2026-01-01", "--json").json["tariffs"][0]


def test_it_takes_two_different_people_and_covers_the_periods_before(approve):
    assert "Approvals still needed: 1" in approve("Erika Muster").out
    before = FILE.read_bytes()
    assert "already" in approve(" MUSTER,  Dr. Erika").err
    assert FILE.read_bytes() == before
    assert [is_draft(2025), is_draft(2026)] == [True, True]
    approve("Max Beispiel", on="2025-12-31")
    assert [is_draft(2025), is_draft(2026)] == [False, True]
    assert "Erika Muster; Max Beispiel" in approve("Max Beispiel").out
    assert not is_draft(2026)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("prices:", "# Notiz\nprices:"),
        ("115}", "115, 2027-01-01: 120}"),
        ("prices:", "amendments: {2026-07-01: {reason: Holz, prices: {AP: {base: 11}}}}\nprices:"),
        ("false}", "false, texts: {closing: Danke.}}"),
        ("E. Muster", "M. Beispiel"),
        ("approvals: 2", "approvals: 1\npublic: false"),
    ],
)
def test_what_leaves_it(approve, write, old, new):
    approve("A", "B")
    write(TARIFF.replace(old, new))
    assert not is_draft(2026)


@pytest.mark.parametrize(
    ("old", "new", "lines"),
    [
        (
            "115}",
            "125}",  # 10 * (0,5 * 1,25 + 0,5 * 1,05)
            [
                "AP from 2026-01-01, net: 11,00 → 11,50 ct/kWh",
                "symbols › G › means › 2026-01-01: 115 → 125",
            ],
        ),
        ("Gasindex", "Erdgasindex", ["symbols › G › name: Gasindex → Erdgasindex"]),
        ("up_to: 20,", "up_to: 25,", ["prices › GP › rows › 1 › up_to: 20 → 25"]),
        ("prices:", "sheet: {note: Neu}\nprices:", ["sheet: – → {note: Neu}"]),
    ],
)
def test_it_lapses_and_status_says_why(approve, run, write, old, new, lines):
    approve("A", "B")
    write(TARIFF.replace(old, new))
    assert is_draft(2026)
    found = status(run)
    assert (found["steps"]["approval"], found["changed_since_approval"]) == ("outdated", lines)
    assert found["next"]["commands"][-1].endswith("approve tarif.yaml --on 2026-01-01 --by NAME")
    assert lines[0] in run("status", "tarif.yaml").out
    write(TARIFF)
    assert status(run)["steps"]["approval"] == "done"


def test_a_change_to_the_later_period_leaves_the_earlier_one_approved(approve, write):
    approve("A", "B")
    write(TARIFF.replace("115}", "125}"))
    assert [is_draft(2025), is_draft(2026)] == [False, True]


@pytest.mark.parametrize(
    ("text", "name", "on", "code"),
    [
        (TARIFF, " ", "2026-01-01", "bad-value"),
        (TARIFF, "NAME", "2026-01-01", "bad-value"),
        (TARIFF, "A", "2027-01-01", "missing-value"),
        (TARIFF, "A", "2024-01-01", "not-valid"),
        (TARIFF.replace("base: 10,", "base: 10, stated: 3,"), "A", "2025-01-01", "price-mismatch"),
    ],
)
def test_what_cannot_be_approved(approve, write, text, name, on, code):
    write(text)
    result = approve(name, on=on)
    assert (result.status, f"[{code}]" in result.err, FILE.exists()) == (1, True, False)


def test_a_later_figure_in_an_amendment_leaves_it(approve, write):
    fee = "{F: {name: Mahnung, unit: €, base: FIGURE}}"
    text = TARIFF + f"amendments: {{2026-01-01: {{reason: Neu, prices: {fee}}}}}"
    write(text.replace("FIGURE", "5"))
    approve("A", "B")
    write(text.replace("FIGURE", "{2026-01-01: 5, 2027-01-01: 6}"))
    assert not is_draft(2026)


def test_it_names_the_earlier_prices_that_it_approves_anew(approve, write):
    approve("A", "B", on="2025-01-01")
    write(TARIFF.replace("100, 2026-01-01: 115", "110, 2026-01-01: 115"))
    assert "AP from 2025-01-01, net: 10,00 → 10,50" in approve("A").err


def test_a_name_stays_text(approve, run):
    name = "Ö: [x] # 'y' <b>\n- name: B"
    approve(name)
    assert status(run)["approved_by"] == ["Ö: [x] # 'y' <b> - name: B"]


@pytest.mark.parametrize("damage", ["- name: [\n", "- name: C\n", "nur Text\n"])
def test_a_damaged_file_is_an_error_with_its_line(approve, run, damage):
    approve("A")
    lines = FILE.read_text().count("\n")
    FILE.write_text(FILE.read_text() + damage)
    result = run("build", "tarif.yaml")
    assert result.status == 1
    assert int(re.search(r"freigaben.txt:(\d+): error", result.err)[1]) > lines


def test_an_approval_that_was_stored_still_holds(write):
    """Its digest is that of the extract's text. If this fails, users' approvals would lapse."""
    write(TARIFF.replace("approvals: 2", "approvals: 1"))
    write(Path(__file__).with_name("stored.freigaben.txt").read_bytes(), FILE)
    assert [is_draft(2025), is_draft(2026)] == [False, False]


@pytest.mark.slow
def test_letters_and_signing_wait_for_it(approve, run, write, monkeypatch, tmp_path):
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path / "keys"))
    run("archive", "init")
    letters = "notices", "tarif.yaml", write(LIST, "k.csv"), "--on", "2026-01-01", "--out", "out"
    sign = "archive", "add", "tarif.yaml", "--on", "2026-01-01"
    approve("A")
    for command in (letters, sign):
        result = run(*command)
        assert (result.status, "[not-approved]" in result.err) == (1, True)
    assert not Path("out").exists()
    assert run(*letters, "--check").status == run(*letters, "--sample", 1).status == 0
    assert "Entwurf" in pdf_pages("out/letters/1.pdf")[0]

    approve("B")
    assert run(*letters).status == run(*sign).status == 0
    assert "Entwurf" not in " ".join(pdf_pages("out/letters/1.pdf"))
    [entry] = run("archive", "show", "--on", "2026-01-01", "--json").json["entries"]
    assert [approval["name"] for approval in entry["approvals"]] == ["A", "B"]
    assert Path(entry["file"]).with_name("inputs").joinpath(FILE).read_text() == FILE.read_text()
    with pikepdf.open(entry["file"]) as pdf:
        extract = pdf.attachments["tarif.yaml"].get_file().read_bytes()
    assert f"2026-01-01: {sha256(extract).hexdigest()}" in FILE.read_text()
    assert run("archive", "verify").status == 0

    write(TARIFF.replace("Gasindex", "Erdgasindex"))
    assert "[not-approved]" in run("archive", "add", "out", "--reason", "so versandt").err


def test_a_sheet_announces_only_approved_later_prices(approve, write):
    text = TARIFF.replace('W/W_0)", adjusts: [01.01.]', 'W/W_0)", adjusts: [01.01., 01.07.]')
    write(text.replace("115}", "115, 2025-07-01: 140}").replace("105}", "105, 2025-07-01: 100}"))
    approve("A", "B", on="2025-01-01")
    said = text_of(sheet_html(Path("tarif.yaml"), date(2025, 1, 1)))
    assert ("12,00" in said, "Noch nicht bekannt: Arbeitspreis ab 1. Juli" in said) == (False, True)
    approve("A", "B", on="2025-07-01")
    assert "12,00 14,28" in text_of(sheet_html(Path("tarif.yaml"), date(2025, 1, 1)))  # 5 * 1,4 + 5
