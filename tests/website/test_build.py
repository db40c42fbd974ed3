"""What `site` writes, keeps and leaves alone."""

import json
import re
from pathlib import Path

import pytest
from support import SMALL_TARIFF, files_in, tariff, text_of

FACTS = """\
website: {terms_url: "https://t.example/avb", imprint_url: "https://t.example/i", privacy_url: "https://t.example/d", arbitration: Kein Verfahren.}
network: {year: 2024, heat_fed_in: 8000, heat_delivered: 7100, primary_energy_factor: 0.70, renewable_share: 0}
"""


@pytest.fixture
def site(run, write):
    return lambda text=SMALL_TARIFF + FACTS, *options: run(
        "site", write(text), "--out", "web", *options
    )


def said(page="tarif/index.html"):
    """What the page says without its script."""
    return text_of(re.sub("(?s)<template.*</template>", "", Path("web", page).read_text()))


@pytest.mark.slow
def test_the_duties_and_the_day_that_counts_as_today(site):
    assert site().err.endswith("[unapproved-period]\nSheets: 2, rendered anew: 2\n")
    # (27.000 * 1 ct + 15 * 5 €) * 1,19; of that, gas makes 27.000 * 0,75 ct * 1,19 = 240,98.
    reason = "410,55 € mehr im Jahr.*vor allem daran, dass Gas teurer geworden ist"
    assert re.search(
        f"Preise vom 1. Januar bis 31. Dezember 2025.*11,90.*zum 1. Januar 2026 ändert.*{reason}.*13,09",
        said(),
    )
    assert "Gründe der Änderung zum 1. Januar 2026" in said("tarif/verlauf.html")
    assert "Eingesetzt" in said("tarif/klausel.html")
    assert "Eingesetzt" not in said()
    assert "Eingespeiste Wärme 8.000 MWh Abgegebene Wärme 7.100 MWh Netzverluste 900 MWh" in said()
    assert "Einspeisung 11,3 % Primärenergiefaktor 0,70 Anteil erneuerbarer Energien 0 %" in said()
    for page in ("index.html", "tarif/rechner.html", "tarif/preisblatt.html"):
        assert "Versorgungsbedingungen Impressum Datenschutz Kein Verfahren." in said(page)
    periods = json.loads(Path("web/tarif/preise.json").read_text())["periods"]
    assert [(p["status"], p["prices"][0]["gross"]) for p in periods] == [
        ("current", "11.90"),
        ("announced", "13.09"),
    ]
    before = files_in("web")
    assert before["tarif/preisblatt.pdf"] == before["tarif/preisblatt-tarif-2025-01-01.pdf"]

    # The sheet that is over becomes a reconstruction.
    assert "rendered anew: 1" in site(SMALL_TARIFF + FACTS, "--today", "2026-03-01").err
    after = files_in("web")
    assert after.keys() == before.keys()
    assert after["tarif/preisblatt.pdf"] == before["tarif/preisblatt-tarif-2026-01-01.pdf"]
    assert re.search(f"Die Änderung zum 1. Januar 2026.*{reason}", said())
    released = {"preise", "entwicklung", "gruende", "klausel", "netz", "preisblaetter"}
    assert released <= set(re.findall('id="(.*?)"', Path("web/tarif/index.html").read_text()))
    assert "[expired]" in site(SMALL_TARIFF + FACTS, "--today", "2027-03-01").err
    assert "Gültig vom 1. Januar bis 31. Dezember 2026" in said()


@pytest.mark.slow
def test_a_new_fee_does_not_displace_the_last_change(site):
    fee = "prices:\n  F: {name: Mahnung, unit: €, stated: {2025-01-01: 1, 2026-03-01: 2}}\n"
    site(SMALL_TARIFF.replace("prices:\n", fee), "--today", "2026-06-01")
    assert "Die Änderung zum 1. Januar 2026" in said()


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("id: CON", "no folder called 'CON'"),
        ("networks: {nord: N, aux.1: A}", "no folder called 'aux.1'"),
        ("networks: {a: Eins, A: Zwei}", "the networks 'a' and 'A' would share"),
    ],
)
def test_ids_that_windows_cannot_store(site, keys, words):
    result = site(SMALL_TARIFF + keys)
    assert (result.status, Path("web").exists()) == (1, False)
    assert re.search(f"tarif.yaml:18: error: .*{words}", result.err)


@pytest.mark.slow
def test_what_is_missing_is_a_finding_and_leaves_no_gap(site):
    result = site(SMALL_TARIFF)
    assert result.status == 0
    assert result.err.count("[missing-publication]") == 1
    assert "arbitration under 'website'; year, heat_fed_in" in result.err
    assert "FFVAV § 5 (3))" in result.err
    assert not re.search("Angaben zum Netz|Impressum|None", said())


@pytest.mark.slow
def test_only_a_sheet_whose_inputs_changed_is_rendered_again(site, write):
    text = SMALL_TARIFF.replace(
        "means: {2025-01-01: 100, 2026-01-01: 115}", "series: g.csv, window: {months: 1, gap: 0}"
    )
    write("2024-12;100\n2025-12;115\n", "g.csv")
    site(text)
    write("2024-12;100\n2025-12;116\n", "g.csv")
    assert "Sheets: 2, rendered anew: 1" in site(text).err


@pytest.mark.slow
def test_a_build_keeps_what_is_not_its_own_and_a_failed_one_keeps_all(site, write):
    write("meine", "web/index.html")
    assert "not overwritten" in site().err
    assert list(files_in("web")) == ["index.html"]
    Path("web/index.html").rename("web/eigene.html")
    site()
    write("meine", "web/tarif/notiz.txt")
    before = files_in("web")
    assert site(SMALL_TARIFF.replace("base: 10,", "base: 10, stated: 3,")).status == 1
    assert files_in("web") == before

    site(SMALL_TARIFF + "valid_until: 2025-12-31")
    gone = before.keys() - files_in("web").keys()
    assert {name.rpartition("/")[2] for name in gone} == {
        "preisblatt-tarif-2026-01-01.pdf",
        "preisblatt-tarif-2026-01-01.html",
        "rechner-2026-01-01.html",
    }


@pytest.mark.slow
def test_text_stays_text_in_html_svg_json_and_csv(site):
    evil = "=</script></style><b onload=x>"
    assert (
        site(
            SMALL_TARIFF.replace("Gasindex", f"'{evil}'").replace("Grundpreis", f"'{evil}'"),
            "--today",
            "2026-03-01",
        ).status
        == 0
    )
    for page in Path("web").rglob("*.html"):
        assert "<b onload" not in page.read_text(), page
    data = re.search('id="tariff">(.*?)</script>', Path("web/tarif/rechner.html").read_text())[1]
    assert json.loads(data)["prices"][1]["name"] == evil
    assert f";'{evil};" in Path("web/tarif/preise.csv").read_text()
    assert "[bad-value]" in site(SMALL_TARIFF + 'website: {imprint_url: "javascript:alert(1)"}').err


@pytest.mark.slow
def test_the_fragment_styles_only_itself(site):
    site()
    fragment = Path("web/tarif/preistabelle.fragment.html").read_text()
    selectors = [
        part
        for rule in re.findall(r"^(.*?) \{", fragment, re.MULTILINE)
        for part in rule.split(", ")
    ]
    assert selectors
    assert all(selector.startswith(".preisblatt-preise ") for selector in selectors)
    assert "Arbeitspreis 10,00 11,90" in text_of(fragment)


@pytest.mark.slow
def test_the_calculator_offers_the_meters_of_its_own_prices(site):
    prices = """
        prices:
          TA: {name: Tausch, unit: €, by: meter, rows: [{label: klein, base: 50}]}
          M1: {name: Messpreis, unit: €/a, by: meter, valid_until: 2025-01-31, rows: [{label: Qn 6, base: 90}]}
          M2: {name: Messpreis, unit: €/a, by: meter, valid_from: 2025-02-01, rows: [{label: qp 6, base: 99}]}
    """
    assert site(tariff(prices), "--today", "2025-06-01").status == 0
    page = Path("web/tarif/rechner.html").read_text()
    assert re.findall("<option.*?>(.*?)</option>", page.replace("\u00a0", " ")) == ["qp 6"]
