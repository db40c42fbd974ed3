"""The preview with assumptions, and the workbook. All figures are made up."""

from datetime import date
from io import BytesIO
from pathlib import Path
from urllib.parse import urlencode

import openpyxl
import pytest
from spreadsheets import named
from support import SMALL_TARIFF, files_in

import preisblatt

FILE = Path("tariffs/t.yaml")
LACKING = SMALL_TARIFF.replace(", 2026-01-01: 115", "")
PAGE = "/tarif/t/2026-01-01"
LIST = "Nr;Name;Straße;PLZ;Ort;kW;Verbrauch (kWh)\n001;Erika Muster;Weg 1;01234;Ort;10;20000\n"


def try_out(desk, typed):
    fields = {desk.fields[label]: text for label, text in typed.items()}
    kept = {own.name: own.value for own in desk.tree.xpath("//form[not(@method)]//input")}
    return desk.get(f"{PAGE}/prognose?{urlencode(kept | fields)}")


def test_from_the_step_that_lacks_values_to_prices_and_revenue(desk, write):
    write(LACKING, FILE)
    files = files_in(".")
    desk.get(f"{PAGE}/werte")
    # G stays at 100 and W is 105.
    assert "Arbeitspreis ct/kWh 10,00 10,25 +2,5" in desk.follow("Vorschau mit Annahmen")
    assert "Arbeitspreis ct/kWh 10,00 11,25" in try_out(desk, {"Gasindex (G)": "+20 %"})
    upload = {"file": (BytesIO(LIST.replace("Nr;", "Konto XY;").encode()), "export.csv")}
    assert "Kundennummer" in desk.press("Mit dieser Liste rechnen", upload)
    assert "Insgesamt" not in desk.text
    text = desk.press("Zuordnung für diese Vorschau", {"Konto XY": "Kundennummer"})
    assert "Insgesamt 2.500,00 2.800,00" in text
    assert "Verzicht von 50,00 €" in try_out(desk, {"Arbeitspreis": "11"})
    assert "keine Zahl" in try_out(desk, {"Gasindex (G)": "<viel>"})
    assert files_in(".") == files


def test_it_takes_last_years_list_and_no_other_after_a_restart(desk, write):
    write(LACKING, FILE)
    write(LIST.replace("Nr;", "Kundennummer;"), "kunden/t-2025-01-01.csv")
    assert "Insgesamt 2.500,00 2.600,00" in desk.get(f"{PAGE}/prognose")
    assert "liegt nicht mehr vor" in desk.get(f"{PAGE}/prognose?liste=abc")


NETWORKS = "networks: {nord: {name: Nord}, sued: {name: Süd}}\nprices:"
AP_END = "adjusts: [01.01.]}"


@pytest.mark.parametrize(
    ("replacing", "label", "expected"),
    [
        ({}, "Arbeitspreis", "10.10 55.00 44.00"),
        ({}, "Grundpreis, über 20 bis 500 kW", "11.00 55.00 10.10"),
        ({"prices:": NETWORKS}, "Arbeitspreis, Süd", "11.00 10.10 55.00 44.00 55.00 44.00"),
        ({AP_END: "adjusts: [01.01.], stated: 10}"}, "Arbeitspreis", "10.10 55.00 44.00"),
        (
            {AP_END: "adjusts: [01.01.], stated: {01.01.2026: {net: 9, reason: Alt}}}"},
            "Arbeitspreis",
            "10.10 55.00 44.00",
        ),
        (
            {
                "prices:": NETWORKS,
                AP_END: "adjusts: [01.01.], stated: {nord: {2025-01-01: 10}, sued: {}}}",
            },
            "Arbeitspreis, Süd",
            "11.00 10.10 55.00 44.00 55.00 44.00",
        ),
        (
            {
                "symbols:": "amendments:\n  2025-07-01: {reason: Neu, prices: {AP: {base: 20}}}\nsymbols:"
            },
            "Arbeitspreis",
            "10.10 55.00 44.00",
        ),
    ],
)
def test_a_tried_price_becomes_a_stated_one(desk, write, replacing, label, expected):
    text = LACKING
    for old, new in replacing.items():
        text = (
            text.replace(old, new, 1) if old != "prices:" else text.replace("\nprices:", f"\n{new}")
        )
    write(text, FILE)
    desk.get(f"{PAGE}/prognose")
    try_out(desk, {"Gasindex (G)": "123,45", label: "10,1"})
    assert "Diese Angabe fehlt" in desk.press("Diesen Preis festsetzen")
    assert "wenn die Formel am Ende weniger ergibt" in desk.press(
        "Diesen Preis festsetzen", {"Grund": "Ratsbeschluss: #1"}
    )
    assert FILE.read_text() == text
    assert "Gespeichert" in desk.press("So speichern")
    assert (desk.value(desk.fields["Gasindex (G)"]), desk.value(desk.fields[label])) == (
        "123,45",
        "",
    )
    saved = FILE.read_text()
    assert ("Ratsbeschluss: #1" in saved, "123" in saved) == (True, False)
    write(saved.replace("100}, source: &q", "100, 2026-01-01: 115}, source: &q"), FILE)
    assert " ".join(str(price.net) for price in preisblatt.load(FILE).prices().prices) == expected


def test_an_undated_price_keeps_its_days_when_another_is_stated(desk, write):
    stated = "adjusts: [01.01.], stated: {net: 9, reason: Alt}}"
    amended = "amendments:\n  2025-07-01: {reason: Neu, prices: {AP: {base: 20}}}\nsymbols:"
    write(LACKING.replace(AP_END, stated, 1).replace("symbols:", amended, 1), FILE)
    desk.get(f"{PAGE}/prognose")
    try_out(desk, {"Arbeitspreis": "10"})
    desk.press("Diesen Preis festsetzen", {"Grund": "Neu"})
    desk.press("So speichern")
    tariff = preisblatt.load(FILE)
    days = ("2025-01-01", "2025-07-01", "2026-01-01")
    found = [str(tariff.prices(date.fromisoformat(day)).prices[0].net) for day in days]
    assert found == ["9.00", "20.00", "10.00"]


def test_values_that_differ_by_network_get_a_field_each(desk, write):
    by_network = "means: {nord: {2025-01-01: 100}, sued: {2025-01-01: 200}}"
    text = LACKING.replace("\nprices:", f"\n{NETWORKS}")
    write(text.replace("means: {2025-01-01: 100}", by_network, 1), FILE)
    desk.get(f"{PAGE}/prognose")
    assert {"Gasindex (G), Nord", "Gasindex (G), Süd"} <= desk.fields.keys()


def test_a_chained_price_needs_to_know_how_the_chain_goes_on(desk, write):
    chained = '"prev(AP) * W/prev(W)", first_adjustment: 2026-01-01'
    write(SMALL_TARIFF.replace('"AP_0 * (0,5 * G/G_0 + 0,5 * W/W_0)"', chained), FILE)
    desk.get(f"{PAGE}/pruefen")
    desk.follow("Erlöse und Verzicht")
    assert "Das Jahr danach" in try_out(desk, {"Arbeitspreis": "+2%"})
    assert "eine der beiden Antworten" in desk.press(
        "Diesen Preis festsetzen", {"Grund": "Verzicht"}
    )
    [field] = {own.name for own in desk.tree.xpath("//input[@type='radio']")}
    desk.press("Diesen Preis festsetzen", {field: "formula"})
    desk.press("So speichern")
    assert "chain_from: formula" in FILE.read_text()


def test_an_entry_that_would_drop_another_networks_price_is_refused(desk, write):
    stated = "adjusts: [01.01.], stated: {2026-01-01: {net: {nord: 9}, reason: Alt}}}"
    write(LACKING.replace("\nprices:", f"\n{NETWORKS}").replace(AP_END, stated), FILE)
    desk.get(f"{PAGE}/prognose")
    try_out(desk, {"Arbeitspreis, Süd": "10"})
    assert "verträgt sich nicht" in desk.press("Diesen Preis festsetzen", {"Grund": "Neu"})


@pytest.mark.slow
def test_the_workbook_beside_the_approval_is_the_archives_too(desk, write, run):
    write(SMALL_TARIFF, FILE)
    response = desk.client.get(f"/geheim{PAGE}/pruefen/rechenmappe")
    assert "rechenmappe-t-2026-01-01.xlsx" in response.headers["Content-Disposition"]
    assert (
        named(openpyxl.load_workbook(BytesIO(response.data), data_only=True), "AP_netto").value
        == 11
    )
    assert [run("archive", *own).status for own in (["init"], ["add", FILE], ["verify"])] == [
        0,
        0,
        0,
    ]
    assert "Rechenmappe" in desk.get("/archiv")
    assert desk.client.get("/geheim/archiv/2.xlsx").data == response.data
    assert desk.client.get("/geheim/archiv/1.xlsx").status_code == 404


@pytest.mark.slow
def test_in_a_browser(clerk, write):
    write(LACKING, f"projekt/{FILE}")
    write(LIST.replace("Nr;", "Kundennummer;"), "projekt/kunden/t-2025-01-01.csv")
    clerk.page.goto(f"{clerk.desk.address}{PAGE[1:]}/werte")
    clerk.go("Vorschau mit Annahmen")
    clerk.unfold("Einen Verzicht")
    clerk.fill({"Gasindex (G)": "120", "Arbeitspreis": "11"})
    clerk.click("Neu berechnen")
    clerk.sees("Verzicht von 50,00 €")
    with clerk.page.expect_download() as download:
        clerk.go("Vorlage für die Geschäftsführung")
    assert download.value.path().read_bytes().startswith(b"%PDF")
    clerk.fill({"Grund": "Wir verzichten auf einen Teil."})
    clerk.click("Diesen Preis festsetzen")
    clerk.sees("Wir verzichten auf einen Teil.")
    clerk.click("So speichern")
    clerk.sees("laut Klausel")
