"""Step 1, from the form to the files. Today is 2025-06-01, and all figures are made up."""

import io
import re
import threading
from datetime import date
from http.server import BaseHTTPRequestHandler, HTTPServer
from io import BytesIO
from pathlib import Path

import pytest
from support import files_in

import preisblatt

TARIFF = """\
format: 1
title: Klein
valid_from: 2025-01-01
supplier: Stadtwerke Test
prices:
  AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: AP_0 * G/G_0 + U, adjusts: [01.01.]}
symbols:
  G:
    name: Gasindex
    base: 100
    series: {file: g.csv, column: Gas}
    window: {months: 2, gap: 1}
    source: {name: Amt, url: "https://example.org/gas"}
  U:
    name: Umlage
    values:
      2025-01-01: 0,5   # laut Bescheid
    until: 2025-12-31
"""
OWN_TABLE = "Monat;Gas;Öl\n2024-10;100;1\n2024-11;102;2\n2025-10;120;3\n"
PAGE = "/tarif/t/2026-01-01/werte"
FLAT_HEADER = (
    "statistics_code;statistics_label;time_code;time_label;time;1_variable_code;1_variable_label;"
    "1_variable_attribute_code;1_variable_attribute_label;2_variable_code;2_variable_label;"
    "2_variable_attribute_code;2_variable_attribute_label;value;value_unit;value_variable_code;"
    "value_variable_label;value_q\n"
)
NOVEMBER, LEVY, UNTIL = "November 2025", "Wert ab 01.01.2026", "gilt bis"
DOWNLOAD = "Download für Gasindex hierher ziehen oder wählen"
WHICH = "neu.csv enthält 2 Reihen. Welche ist „Gasindex“?"
KNOWN = {"2024-10": "100", "2024-11": "102", "2025-10": "120"}


def download(values, base=2020, name="Gas"):
    """A table in the layout of Destatis."""
    rows = (
        f"61111;VPI;JAHR;Jahr;{month[:4]};MONAT;Monate;MONAT{month[5:]};M;CC13B1;S;CC13-{len(name)};{name};{value};{base}=100;PREIS1;Index;e\n"
        for month, value in values.items()
    )
    return (FLAT_HEADER + "".join(rows)).encode()


def net(year, network=None):
    return str(
        preisblatt.load("tariffs/t.yaml").prices(date(year, 1, 1), network=network).prices[0].net
    )


@pytest.fixture
def project(desk, write):
    def project(tariff=TARIFF, series=OWN_TABLE):
        write(tariff, "tariffs/t.yaml")
        write(series, "tariffs/g.csv")
        return desk.get(PAGE)

    return project


def drop(desk, content, typed=None):
    return desk.press("Einlesen", {DOWNLOAD: (io.BytesIO(content), "neu.csv")} | (typed or {}))


def test_exactly_what_is_lacking_is_asked_for_and_added(project, desk):
    project()
    assert list(desk.fields) == [NOVEMBER, "Mittel zum 01.01.2026", DOWNLOAD, LEVY, UNTIL]
    assert 'href="https://example.org/gas"' in desk.response.text
    before = files_in("tariffs")
    review = desk.press("Eingaben ansehen", {NOVEMBER: "124,0", LEVY: "0,7", UNTIL: "31.12.2026"})
    assert "November 2025 124,0" in review
    assert files_in("tariffs") == before
    assert "12,90" in desk.post(desk.path)  # 10 * (120 + 124) / 2 / 100 + 0,7
    added = "Bescheid\n      2026-01-01: 0,7\n    until: 2026-12-31"
    assert Path("tariffs/t.yaml").read_text() == TARIFF.replace(
        "Bescheid\n    until: 2025-12-31", added
    )
    assert Path("tariffs/g.csv").read_text() == OWN_TABLE + "2025-11;124,0;\n"


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ({NOVEMBER: "12x"}, "keine Zahl"),
        ({NOVEMBER: "1.240"}, "mehrdeutig"),
        ({LEVY: "1", UNTIL: "31.12.2025"}, "muss nach dem 31.12.2025"),
        ({LEVY: "1", UNTIL: ""}, "Diese Angabe fehlt"),
    ],
)
def test_a_slip_is_shown_at_its_field_and_kept(project, desk, typed, words):
    project()
    assert words in desk.press("Eingaben ansehen", typed)
    assert f'value="{next(iter(typed.values()))}"' in desk.response.text


def test_a_change_on_disk_between_review_and_saving_is_not_overwritten(project, desk, write):
    project()
    desk.press("Eingaben ansehen", {NOVEMBER: "124"})
    write(OWN_TABLE + "2025-11;125;\n", "tariffs/g.csv")
    assert "inzwischen" in desk.post(desk.path)
    assert Path("tariffs/g.csv").read_text().endswith("125;\n")


def test_a_likely_slip_or_wrong_series_is_pointed_out(project, desk):
    project()
    review = desk.press("Eingaben ansehen", {NOVEMBER: "-124", LEVY: "7", UNTIL: "31.12.2062"})
    assert all(
        words in review for words in ("-124 für 2025-11 weicht", "Umlage: Der neue", "Bis 2062")
    )
    desk.get(PAGE)
    assert "Ist das die richtige Reihe" in drop(desk, download({"2025-10": "140"}, name="Holz"))


def test_typed_values_keep_their_meaning_when_another_tab_has_saved(project, desk, write):
    project()
    other = "  V: {name: Andere, values: {2025-01-01: 1}, until: 2025-12-31}\n"
    write(TARIFF.replace("+ U,", "+ 0 * V + U,") + other, "tariffs/t.yaml")
    assert re.search("Umlage [^:]*2026: 0,777", desk.press("Eingaben ansehen", {LEVY: "0,777"}))


def test_an_earlier_days_page_cannot_move_prices_that_have_applied(project, desk):
    project()
    content = io.BytesIO(download({"2024-11": "150"}))
    review = desk.post("/tarif/t/2025-01-01/werte/datei/0", {"file-0": (content, "neu.csv")})
    assert "Gasindex zum 1. Januar 2025: 101" in review


def test_a_revision_keeps_the_past_of_each_tariff_that_shares_the_series(project, desk, write):
    write(TARIFF.replace("base: 10,", "base: 20,"), "tariffs/u.yaml")
    project()
    drop(desk, download({"2024-11": "150"}))
    desk.post(desk.path)
    assert all("2025: 101" in Path(f"tariffs/{name}.yaml").read_text() for name in "tu")


def test_a_published_mean_is_kept_even_where_the_price_would_stay(project, desk):
    project()
    # 10 * 101,01 / 100 + 0,5 is 10,60 as well.
    assert "Gasindex zum 1. Januar 2025: 101" in drop(desk, download({"2024-11": "102,02"}))


def test_a_value_that_has_become_final_is_taken(project, desk):
    project(series=OWN_TABLE.replace("120", "120 p"))
    assert "Oktober 2025 120 (vorläufig) 120" in drop(desk, download(KNOWN))
    desk.post(desk.path)
    assert Path("tariffs/g.csv").read_text() == OWN_TABLE


def test_each_adjustment_since_the_last_value_is_asked_for(project, desk):
    project(TARIFF.replace("[01.01.]", "quarterly").replace(" * G/G_0", ""))
    desk.get("/tarif/t/2026-07-01/werte")
    assert [label[-10:] for label in desk.fields if "Wert" in label] == [
        "01.01.2026",
        "01.04.2026",
        "01.07.2026",
    ]
    assert 'value="30.09.2026"' in desk.response.text


def test_a_later_end_must_not_fill_a_gap_that_the_law_had_filled(project, desk):
    tariff = (
        TARIFF.replace(", adjusts: [01.01.]", "")
        .replace(" * G/G_0", "")
        .replace("2025-12-31", "2025-03-31")
    )
    project(tariff.replace("name: Umlage", "name: Umlage\n    statutory: co2_price"))
    assert "früherer Preis" in desk.press("Eingaben ansehen", {LEVY: "60", UNTIL: "31.12.2026"})


@pytest.mark.parametrize("series", [OWN_TABLE, download(KNOWN)], ids=["own table", "download"])
def test_revised_values_are_shown_and_leave_past_prices_as_they_were(project, desk, series):
    project(series=series)
    review = drop(desk, download(KNOWN | {"2024-11": "106", "2025-11": "124"}))
    assert "November 2024 102 106" in review
    assert "Gasindex zum 1. Januar 2025: 101" in review
    assert "Umlage" in desk.post(desk.path)
    assert net(2025) == "10.60"  # 10 * 101 / 100 + 0,5, where the new value would give 10,80
    assert "106" in Path("tariffs/g.csv").read_text()


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (download({"2025-10": "120", "2025-11": "124"}), "fehlen"),
        (download(KNOWN | {"2025-11": "124"}, base=2025), "2025 = 100"),
        (b"%PDF-1.7", "PDF"),
        (download(KNOWN), "nichts Neues"),
    ],
)
def test_a_download_that_would_lose_or_add_nothing_is_not_taken(project, desk, content, words):
    project(series=download(KNOWN))
    before = files_in("tariffs")
    assert words in drop(desk, content)
    assert (files_in("tariffs"), "Werte speichern" in desk.text) == (before, False)


def test_of_several_series_in_a_download_the_user_picks_one(project, desk):
    project()
    both = (
        download({"2025-11": "1"}, name="Holz")
        + download({"2025-11": "124"}, name="Methan").partition(b"\n")[2]
    )
    assert "Welche ist „Gasindex“" in drop(desk, both)
    assert "November 2025 124" in desk.press("Mit dieser Reihe", {WHICH: "1"})


@pytest.mark.parametrize("series", [OWN_TABLE, download(KNOWN)], ids=["own table", "download"])
def test_a_name_that_only_begins_alike_is_asked_about(project, desk, series):
    project(TARIFF.replace(", column: Gas", ", column: Gas" * (series == OWN_TABLE)), series)
    assert "Welche ist" in drop(desk, b"Monat;Holz;Gasspeicher\n2025-11;124;1\n")
    desk.press("Mit dieser Reihe", {WHICH: "0", LEVY: "0"})
    desk.press("Werte speichern")
    assert net(2026) == "12.20"


@pytest.mark.parametrize("series", [OWN_TABLE, download(KNOWN)], ids=["own table", "download"])
def test_what_was_typed_is_saved_with_a_download(project, desk, series):
    project(series=series)
    drop(desk, download(KNOWN | {"2025-12": "7"}), {NOVEMBER: "124", LEVY: "0,6"})
    desk.follow("Zurück zur Eingabe")
    assert ("„neu.csv“ verwenden" in desk.text, 'value="124"' in desk.response.text) == (True, True)
    desk.press("Eingaben ansehen")
    desk.press("speichern")
    assert net(2026) == "12.80"  # 10 * (120 + 124) / 200 + 0,6
    assert not Path(".entwuerfe").exists()


def test_a_typed_value_that_the_download_contradicts_is_pointed_out(project, desk):
    project()
    review = drop(desk, download({"2025-11": "123"}), {NOVEMBER: "124"})
    assert "Getippt ist 124, im Download steht 123" in review


@pytest.mark.parametrize("series", [OWN_TABLE, download(KNOWN), None])
def test_the_published_mean_can_be_typed_in_place_of_the_months(project, desk, series):
    tariff = TARIFF if series else TARIFF.replace("series: {file: g.csv, column: Gas}", "")
    project(tariff, series or "")
    means = {"Mittel zum 01.01.2026": "122"} | ({} if series else {"Mittel zum 01.01.2025": "100"})
    desk.press("Eingaben ansehen", means | {LEVY: "0"})
    desk.post(desk.path)
    assert net(2026) == "12.20"


def test_months_can_follow_a_year_with_a_published_mean(project, desk):
    project(TARIFF.replace("series: {file: g.csv, column: Gas}", "means: {2025-01-01: 100}"))
    desk.press("Eingaben ansehen", {"Oktober 2025": "120", NOVEMBER: "124", LEVY: "0"})
    desk.press("Werte speichern")
    assert (net(2025), net(2026)) == ("10.50", "12.20")


@pytest.mark.parametrize(
    ("values", "typed"),
    [
        (
            "{2025-01-01: {n: 1, s: 2}}",
            {f"{LEVY}, Nord": "3", f"{LEVY}, Süd": "4,5", UNTIL: "31.12.2026"},
        ),
        (
            "{n: {2025-01-01: 1}, s: {2025-01-01: 2}}",
            {LEVY: ["3", "4,5"], UNTIL: ["31.12.2026"] * 2},
        ),
    ],
)
def test_values_by_network(project, desk, values, typed):
    tariff = (
        TARIFF.replace("\n      2025-01-01: 0,5", f" {values}") + "networks: {n: Nord, s: Süd}\n"
    )
    project(tariff, OWN_TABLE + "2025-11;120\n")
    desk.press("Eingaben ansehen", typed)
    desk.post(desk.path)
    assert [net(2026, "n"), net(2026, "s"), net(2025, "s")] == ["15.00", "16.50", "12.10"]


def test_one_networks_new_value_does_not_prolong_anothers_old_one(project, desk):
    values = " {n: {2025-01-01: 1}, s: {2025-01-01: 2}}"
    project(TARIFF.replace("\n      2025-01-01: 0,5", values) + "networks: {n: Nord, s: Süd}\n")
    assert "Diese Angabe fehlt" in desk.press("Eingaben ansehen", {LEVY: "3", UNTIL: "31.12.2026"})


def test_a_value_goes_into_the_amendment_that_has_the_list(project, desk):
    amendment = "amendments:\n  2025-07-01:\n    reason: Neu.\n    symbols:\n      U:\n        values:\n          2025-01-01: 1\n"
    project(TARIFF + amendment, OWN_TABLE + "2025-11;120\n")
    desk.press("Eingaben ansehen", {LEVY: "2", UNTIL: "31.12.2026"})
    desk.post(desk.path)
    assert Path("tariffs/t.yaml").read_text().endswith("2025-01-01: 1\n          2026-01-01: 2\n")
    assert net(2026) == "14.00"


def test_stated_prices_and_values_that_carry_on(project, desk):
    stated = "  GP:\n    name: Grundpreis\n    unit: €/a\n    adjusts: [01.01.]\n    stated:\n      01.01.2025: 90\nsymbols:"
    project(
        TARIFF.replace("symbols:", stated).replace("    until: 2025-12-31\n", ""),
        OWN_TABLE + "2025-11;120\n",
    )
    assert "Gilt weiter, wenn Sie nichts eintragen Umlage U Zuletzt 0,5" in desk.text
    desk.press("Eingaben ansehen", {LEVY: "95,50", "Neuer Wert": "0,9", "gilt ab": "01.01.2026"})
    desk.post(desk.path)
    prices = preisblatt.load("tariffs/t.yaml").prices(date(2026, 1, 1)).prices
    assert [str(price.net) for price in prices] == ["12.90", "95.50"]


def test_fetched_values_wait_for_the_review(project, desk, monkeypatch):
    class Genesis(BaseHTTPRequestHandler):
        def do_POST(self):
            self.rfile.read(int(self.headers["Content-Length"]))
            content = download(KNOWN | {"2025-11": "124"})
            self.send_response(200 if self.headers["username"] == "t0ken" else 401)
            self.send_header("Content-Length", str(len(content)))
            self.end_headers()
            self.wfile.write(content)

    with HTTPServer(("127.0.0.1", 0), Genesis) as server:
        threading.Thread(target=server.handle_request, daemon=True).start()
        monkeypatch.setenv("GENESIS_URL", f"http://127.0.0.1:{server.server_port}/rest/2020")
        project(TARIFF.replace("column: Gas", "code: CC13-3, table: 61111-0006"), download(KNOWN))
        before = files_in("tariffs")
        assert "noch nicht gespeichert" in desk.post(f"{PAGE}/abrufen", {"token": "t0ken"})
    assert files_in("tariffs") == before
    assert "November 2025 124" in desk.get(desk.state.jobs.latest.next_page.removeprefix("/geheim"))
    desk.post(desk.path)
    assert b";124;" in Path("tariffs/g.csv").read_bytes()


@pytest.mark.parametrize("at_once", [True, False])
def test_a_program_picks_a_series_as_in_the_first_release(project, desk, at_once):
    project()
    address = desk.path + "/datei/0"
    file = {"file-0": (BytesIO(b"Monat;Holz;Methan\n2025-11;1;124\n"), "neu.csv")}
    choice = {"column": "1"}
    desk.post(address, file | (choice if at_once else {}))
    if not at_once:
        key = re.search(r'name="download" value="(.*?)"', desk.response.text)[1]
        desk.post(address, choice | {"download": key})
    assert "November 2025 124" in desk.text
