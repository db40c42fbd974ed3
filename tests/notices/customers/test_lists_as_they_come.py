"""Runs tests/cases/lists.yaml through `notices --check`, and follows contracts to the archive."""

import re
from pathlib import Path

import pytest
from case_runner import arguments_in, each_case
from support import pdf_pages

HEAD = "Kundennummer;Nachname;Straße;PLZ;Ort"
ROW = "1;Muster;Weg 1;01234;Ort"


@each_case("lists")
def test_what_is_understood(case, notices):
    text = case["list"].replace("HEAD", HEAD).replace("ROW", ROW)
    result = notices(text, "--check", *arguments_in(case.get("options", "")))
    letters = [
        " / ".join(map(str.strip, letter.splitlines())) for letter in result.out.split("\n\n")[1:-1]
    ]
    expected = case.get("letters", [])
    assert len(letters) == len(expected), result
    for letter, parts in zip(letters, expected, strict=True):
        assert re.search(".*".join(map(re.escape, parts.split(" … "))), letter), (parts, letter)
    codes = re.findall(r"kunden.csv:\d+: .*\[([a-z-]+)\]", result.err)
    assert codes == case.get("findings", []), result.err
    assert result.status == ("error:" in result.err)
    assert [words for words in case.get("says", ()) if words not in result.err] == [], result.err
    assert not Path("out").exists()


CONTRACTS = """\
Kundennummer;Vertrag;Firma;Straße;PLZ;Ort;Lieferstelle;Leistung;Verbrauch;Lieferende
7;A/1;Probe GmbH;Markt 1;01234;Ort;Eichenweg 2;15;27000;
7;B2;Probe GmbH;Markt 1;01234;Ort;Buchenweg 3;10;9000;
7;C3;Probe GmbH;Markt 1;01234;Ort;Ulmenweg 4;10;9000;31.12.2025
8;D4;Test KG;Markt 2;01234;Ort;;10;9000;01.01.2026
"""


@pytest.mark.slow
def test_a_letter_for_each_contract_and_the_archive_finds_them_all(notices, run, monkeypatch):
    result = notices(CONTRACTS, "--no-sheet")
    assert re.search(r"Vertrag beendet, ohne Brief +1\n", result.out)
    assert sorted(path.name for path in Path("out/letters").iterdir()) == [
        "7-A%2F1.pdf",
        "7-B2.pdf",
        "8.pdf",
    ]
    assert "Vertrag: B2 · Lieferstelle: Buchenweg 3" in pdf_pages("out/letters/7-B2.pdf")[0]
    monkeypatch.setenv("PREISBLATT_KEYS", str(Path("keys").absolute()))
    run("archive", "init")
    run("archive", "add", "out")
    found = run("archive", "show", "--customer", 7, "--json").json["entries"]
    # (2700 + 750) * 1,19 and (900 + 500) * 1,19
    assert [entry["old_cost"] for entry in found] == ["4105.50", "1666.00"]


@pytest.mark.slow
def test_a_run_for_other_rows_does_not_carry_on_this_one(notices):
    rows = f"{HEAD};Tarif\n{ROW};A\n2;Probe;Weg 2;01234;Ort;B\n"
    assert notices(rows, "--no-sheet", "--where", "Tarif=A").status == 0
    assert "[folder-in-use]" in notices(rows, "--no-sheet", "--where", "Tarif=B").err
