"""What a letter, a sheet and their attachments hold of the tariff. All figures are made up."""

import json
from datetime import date
from pathlib import Path

import pikepdf
import pytest
from support import SMALL_TARIFF, assert_pdfa_and_ua, pdf_pages, sheet_html, tariff

from preisblatt.extract.period_extract import extract_of
from preisblatt.tariff.loading.loader import read_tariff

NETWORKS = tariff("""
    # Geheimer Kommentar
    networks: {nord: Nordstadt, sued: Südviertel}
    prices:
      AP:
        name: Arbeitspreis
        unit: ct/kWh
        base: {nord: 10, sued: 20}
        formula: AP_0 * G/G_0
        adjusts: [01.01.]
        stated: {2026-01-01: {net: {nord: 11, sued: 21.37}, reason: Deckel im Süden}}
      GP: {name: Grundpreis, unit: €/a, stated: 300}
    symbols:
      G: {name: Gas, base: 100, means: {2025-01-01: 100, 2026-01-01: 110}}
    amendments:
      2026-01-01: {reason: Neue Leitung im Süden, prices: {GP: {stated: {nord: 300, sued: 477}}}}
      2027-01-01: {reason: Geheimer Plan, prices: {AP: {base: 30}}}
""")
OF_THE_SOUTH = ("sued", "Süd", "21,37", "21.37", "477")


def attachments(path):
    with pikepdf.open(path) as pdf:
        return {name: f.get_file().read_bytes().decode() for name, f in pdf.attachments.items()}


def everything_in(path):
    return " ".join([*pdf_pages(path), *attachments(path).values()])


@pytest.mark.slow
def test_a_letter_holds_its_own_network_alone(notices, run, write):
    result = notices(["nord;10000", "sued;10000"], header="Netz;Verbrauch", tariff=NETWORKS)
    assert result.status == 0, result.err
    north, south = (everything_in(f"out/letters/{number}.pdf") for number in (1, 2))
    assert [word for word in (*OF_THE_SOUTH, "Geheim") if word in north] == []
    assert [word for word in ("Nord", "nord", "Geheim") if word in south] == []
    assert ("Deckel im Süden" in south, "Neue Leitung im Süden" in south) == (True, True)
    printed = [page for page in pdf_pages("out/print/part-0001.pdf") if page]
    assert printed == [*pdf_pages("out/letters/1.pdf"), *pdf_pages("out/letters/2.pdf")]
    assert_pdfa_and_ua("out/letters/2.pdf")

    files = attachments("out/letters/2.pdf")
    assert sorted(files) == ["tarif.yaml", "werte.json"]
    alone = write(files["tarif.yaml"], "allein/tarif.yaml")
    for found in (run("prices", alone, "--on", "2026-01-01", "--json").out, files["werte.json"]):
        assert [price["net"] for price in json.loads(found)["prices"]] == ["21.37", "477.00"]


@pytest.mark.parametrize(
    "change",
    [
        "GP: {stated: {nord: 300, sued: 477}}",
        "GP: {stated: {2026-01-01: {nord: 300, sued: 477}}}",
        "AP: {base: {nord: 10.00, sued: 477}}",
        "GP: {stated: {2025-01-01: 300, 2026-01-01: {net: {nord: 300, sued: 477}, reason: Süd}}}",
    ],
)
def test_a_networks_sheet_has_no_reason_of_anothers(write, change):
    path = write(NETWORKS.replace("GP: {stated: {nord: 300, sued: 477}}", change))
    day = date(2026, 1, 1)
    north = sheet_html(path, day, "nord") + extract_of(read_tariff(path).only("nord"), day)
    assert [word for word in (*OF_THE_SOUTH, "ändern wir") if word in north] == []
    assert "Neue Leitung im Süden" in sheet_html(path, day, "sued")
    assert "Neue Leitung im Süden" in sheet_html(path, day)


@pytest.mark.slow
def test_a_special_contract_has_letters_but_no_announcement(notices):
    text = SMALL_TARIFF.replace("seat:", "website: 'https://t.example', seat:") + "public: false"
    assert notices(["10;20000"], tariff=text).status == 0
    assert list(Path("out").glob("announcement*")) == []
    assert "Sie erhalten es bei uns." in " ".join(pdf_pages("out/letters/1.pdf"))
