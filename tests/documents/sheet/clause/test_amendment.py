"""What sheet, letter, announcement and site say on the day of an amendment."""

from datetime import date
from pathlib import Path

import pytest
from support import pdf_pages, sheet_html, tariff, text_of

# The old clause gives 11,00 for 2025, and would give 10 * (0,5 * 1,3 + 0,5 * 1,1) = 12,00 for 2026,
# all of it from gas. The new one gives 11,50 * 102/100 = 11,73.
AMENDED = tariff("""
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, adjusts: [01.01.],
           formula: "AP_0 * (0,5 * G/G_0 + 0,5 * W/W_0)"}
    symbols:
      G: {name: Gasindex, role: fuel, base: 100, means: {2025-01-01: 110, 2026-01-01: 130}}
      W: {name: Wärmeindex, role: market, base: 100, value: 110}
    amendments:
      2026-01-01:
        reason: Wir heizen jetzt mit Holz.
        prices: {AP: {base: 11.50, formula: AP_0 * H/H_0}}
        symbols:
          H: {name: Holzindex, role: fuel, base: 100, means: {2026-01-01: 102, 2027-01-01: 104}}
""")
CUSTOMERS = "Kundennummer;Name;Straße;PLZ;Ort;Verbrauch\n1;N;S;01234;O;10000"
NOTICES = ("notices", "tarif.yaml", "k.csv", "--no-sheet", "--out", "out", "--on")


def sheet(write, day, text=AMENDED):
    return text_of(sheet_html(write(text), date.fromisoformat(day)))


def test_each_sheet_has_the_clause_of_its_period(write):
    assert "Holz" not in sheet(write, "2025-01-01")
    later = sheet(write, "2027-01-01")
    assert ("Gasindex" in later, "Wir heizen" in later, "Holzindex" in later) == (
        False,
        False,
        True,
    )


def test_the_change_is_split_between_the_indices_and_the_new_clause(run, write):
    text = sheet(write, "2026-01-01")
    for words in ("110 130 +1,000", "−0,27", "+0,73", "100,0 %", "10 11,50", "Wir heizen jetzt"):
        assert words in text
    assert "wirksam" not in text
    [price] = run("prices", "tarif.yaml", "--history", "--json").json["periods"][1]["prices"]
    assert (price["old_net"], price["net"], float(price["amendment"])) == ("11.00", "11.73", -0.27)


def test_unknown_old_inputs_are_said_to_be_unknown(write):
    text = sheet(write, "2026-01-01", AMENDED.replace(", 2026-01-01: 130", ""))
    assert "nicht aufteilen" in text
    assert "−0,27" not in text


@pytest.mark.slow
def test_letter_announcement_and_site_show_both_clauses(run, write):
    write(AMENDED)
    write(CUSTOMERS, "k.csv")
    assert run(*NOTICES, "2026-01-01").status == run("site", "tarif.yaml").status == 0
    texts = [
        " ".join(pdf_pages("out/letters/1.pdf")),
        " ".join(pdf_pages("out/announcement.pdf")),
        " ".join(Path("out/announcement.txt").read_text(encoding="utf-8").split()),
        text_of(Path("output/site/tarif/klausel.html").read_text(encoding="utf-8")),
    ]
    for text in texts:
        for words in ("Wir heizen jetzt mit Holz.", "Gasindex", "Holzindex", "11,50"):
            assert words in text


@pytest.mark.slow
@pytest.mark.parametrize(("second", "falls"), [("30", False), ("25", True)])
def test_prices_are_said_to_fall_only_if_one_does(run, write, second, falls):
    body = f"""
        prices:
          AP: {{name: Arbeitspreis, unit: ct/kWh, stated: {{2025-01-01: 10, 2026-01-01: 11}}}}
          MP: {{name: Messpreis, unit: €/a, stated: {{2025-01-01: 30, 2026-01-01: {second}}}}}
          ALT: {{name: Grundpreis, unit: €/a, stated: 100, valid_until: 2025-12-31}}
          NEU: {{name: Servicepreis, unit: €/a, stated: 120, valid_from: 2026-01-01}}
    """
    write(tariff(body))
    write(CUSTOMERS, "k.csv")
    assert run(*NOTICES, "2026-01-01").status == 0
    assert ("ein Teil sinkt" in pdf_pages("out/letters/1.pdf")[0]) == falls


def test_the_first_day_says_how_to_give_the_previous_prices(run, write):
    write(AMENDED)
    write(CUSTOMERS, "k.csv")
    result = run(*NOTICES, "2025-01-01")
    assert (result.status, "Set 'valid_from'" in result.err, "stated:" in result.err) == (
        1,
        True,
        True,
    )


@pytest.mark.slow
def test_another_rounding_is_no_change_of_the_vat(run, write):
    body = """
        prices: {AP: {name: Arbeitspreis, unit: ct/kWh, formula: "11,5"}}
        amendments: {2026-01-01: {reason: Genauer, prices: {AP: {round: 3}}}}
    """
    write(tariff(body))
    write(CUSTOMERS, "k.csv")
    assert run(*NOTICES, "2026-01-01").status == 0
    assert "ändert sich die Umsatzsteuer" not in pdf_pages("out/letters/1.pdf")[0]


def test_a_rebased_index_is_no_part_of_an_amendment_on_that_day(write):
    body = """
        prices: {GP: {name: Grundpreis, unit: €/a, formula: 50 * L/L_0, adjusts: [01.01.]}}
        symbols:
          L: {name: Lohn, base: {2025-01-01: 114, 2026-01-01: 100}, means: {2025-01-01: 114, 2026-01-01: 103}}
        amendments:
          2026-01-01: {reason: Neue Frist, sections: {frist: {title: Frist, text: Zwei Wochen.}}}
    """
    assert "ändern wir die Bedingungen" in sheet(write, "2026-01-01", tariff(body))


CAPPED = """
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: AP_0 * G/G_0, adjusts: [01.01.],
           stated: {2025-01-01: {net: 11.00, reason: Deckel}}}
    symbols:
      G: {name: Gasindex, role: fuel, base: 100, means: {2025-01-01: 120}}
    amendments:
      2025-07-01:
        reason: Neu
        prices: {AP: {base: 10.50%s}}
"""


# The old clause gives 12,00 and the new one 12,60. The rest of the change is the cap's.
@pytest.mark.parametrize(
    ("new_cap", "other", "warns"),
    [
        ("", "Ende unseres Verzichts +1,00", True),
        (
            ", stated: {2025-07-01: {net: 11.20, reason: Deckel}}",
            "Änderung unseres Verzichts −0,40",
            False,
        ),
    ],
)
def test_a_cap_is_no_part_of_the_new_clause(run, write, new_cap, other, warns):
    text = sheet(write, "2025-07-01", tariff(CAPPED % new_cap))
    assert f"{other} Neue Klausel +0,60" in text
    assert ("[overridden-value]" in run("check", "tarif.yaml").out) == warns


def test_another_series_is_named(write):
    write("Monat;Gas;Holz\n2024-12;110;90\n2025-12;120;95\n", "i.csv")
    body = """
        prices:
          AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: AP_0 * G/G_0, adjusts: [01.01.]}
        symbols:
          G: {name: Brennstoff, base: 100, series: {file: i.csv, column: Gas},
              window: {months: 1, gap: 0}}
        amendments:
          2026-01-01: {reason: Neu, symbols: {G: {series: {file: i.csv, column: Holz}}}}
    """
    assert "G: Reihe Gas Holz" in sheet(write, "2026-01-01", tariff(body))


@pytest.mark.slow
def test_a_letter_speaks_of_no_new_clause_where_only_a_text_is_new(run, write):
    head = AMENDED[: AMENDED.index("    prices: {AP: {base")]
    write(head + "    sections: {zahlung: {title: Zahlung, text: Monatlich.}}\n")
    write(CUSTOMERS, "k.csv")
    assert run(*NOTICES, "2026-01-01").status == 0
    letter = " ".join(pdf_pages("out/letters/1.pdf"))
    assert ("nach den Formeln Ihres Vertrags" in letter, "neue Klausel" in letter) == (True, False)
