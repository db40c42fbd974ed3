"""For each generated sentence that can be false, a tariff for which it would be. All is made up.

Each tariff begins on 2025-01-01, and the documents are about 2026-01-01.
"""

import re
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest
from support import sheet_html, tariff, text_of

from preisblatt.documents.rendering.house_style import read_house_style
from preisblatt.extract.period_extract import extract_of
from preisblatt.findings import Findings
from preisblatt.notices.customers.address import Address
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.letter.announcement import announcement
from preisblatt.notices.letter.content import Mailing, letter_context
from preisblatt.notices.letter.forms import FORMS
from preisblatt.notices.letter.price_change import price_change
from preisblatt.notices.letter.slots import Slots, personal_values
from preisblatt.steps import parallel_pdfs
from preisblatt.steps.selection import pricer_for, select_period
from preisblatt.tariff.loading.loader import read_tariff

DAY = date(2026, 1, 1)
AP = "AP: {name: Arbeitspreis, unit: ct/kWh, base: 10}"
GAS = "G: {name: Erdgasindex, role: fuel, base: 100, means: {2025-01-01: 100, 2026-01-01: 150}}"


def by_formula(formula, keys=""):
    return (
        "AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, adjusts: [01.01.], "
        f'formula: "{formula}"{keys}}}'
    )


class Documents:
    def __init__(self, path):
        self.path, self.tariff = path, read_tariff(path)
        self.style = read_house_style(self.tariff, Findings())

    @property
    def sheet(self):
        return text_of(sheet_html(self.path, DAY))

    @property
    def change(self):
        return price_change(select_period(pricer_for(self.tariff), DAY).checked())

    @property
    def announcement(self):
        return announcement(self.change, self.style, DAY)[1]

    def letter(self, values=None):
        values = {key: Decimal(n) for key, n in (values or {"kW": 15, "kWh": 10000}).items()}
        customer = Customer("1", Address(("A B",), 6, "Guten Tag,"), values, "", None, None)
        change, mailing = self.change, Mailing(DAY, FORMS["B"], True)
        shape = change.shape_of(customer, mailing.form)
        impact = change.impact_on(customer, shape)
        shape = impact.completed(shape, customer)
        slots = Slots(personal_values(change, customer, shape, impact))
        context = letter_context(change, shape, mailing) | {"slot": slots}
        return text_of(self.style.for_print("letter.html", context).html.partition("</style>")[2])


@pytest.fixture
def documents(write):
    def documents(*prices, symbols=(), amended="", more=""):
        body = f"prices: {{{', '.join(prices)}}}\nsymbols: {{{', '.join(symbols)}}}\n{more}\n"
        if amended:
            body += f"amendments: {{2026-01-01: {{reason: Umbau, {amended}}}}}\n"
        return Documents(write(tariff(body)))

    return documents


def assert_says(text, *words, but_not=()):
    assert [word for word in words if word not in text] == [], text
    assert [word for word in but_not if word in text] == [], text


LEVY = "B: {name: Bilanzierungsumlage, statutory: balancing_levy_rlm, values: {2026-01-01: 0}}"
HALF_YEARLY = by_formula("AP_0 * G/G_0").replace("[01.01.]", "[01.01., 01.07.]")
YEARLY = "GP: {name: Grundpreis, unit: €/a, base: 9, formula: GP_0 * G/G_0, adjusts: [01.01.]}"


def test_the_promise_covers_only_what_the_clause_holds_still(documents):
    assert_says(
        documents(HALF_YEARLY, YEARLY, symbols=[GAS]).sheet,
        "Alle oben genannten Preise gelten mindestens bis zum 30. Juni 2026.",
    )
    levy = "UP: {name: Umlagepreis, unit: ct/kWh, formula: B}, Z: {name: Zuschlag, unit: €/a, formula: UP}"
    assert_says(
        documents(HALF_YEARLY, YEARLY, levy, symbols=[GAS, LEVY]).sheet,
        "Der Umlagepreis und der Zuschlag können sich an jedem Tag ändern",
        "Die übrigen Preise gelten mindestens bis zum 30. Juni 2026.",
        but_not=["Alle oben"],
    )


@pytest.mark.parametrize(
    ("symbol", "day", "words"),
    [
        ("balancing_levy_rlm", "2027-01-01", "Die Höhe der Umlage legt Trading Hub Europe fest."),
        ("balancing_levy_rlm", "2026-01-01", "für diesen Tarif gilt der hier genannte Wert"),
        ("co2_price", "2026-01-01", "Den Wert legt dieser Tarif fest"),
    ],
)
def test_who_sets_a_value(documents, symbol, day, words):
    own = f"B: {{name: Wert, statutory: {symbol}, values: {{{day}: 0.07}}}}"
    made = documents("UP: {name: Umlage, unit: ct/kWh, formula: B}", symbols=[own])
    assert words in text_of(sheet_html(made.path, date.fromisoformat(day)))


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("min(AP_0 * G/G_0; 12)", "Obergrenze in der Formel greift. Ohne sie ergäben sich 15,00"),
        ("AP_0 * min(1.2; F)", "Obergrenze in der Formel greift. Ohne sie ergäben sich 15,00"),
        ("AP_0 * K * F", "Untergrenze in der Formel greift. Ohne sie ergäben sich 22,50"),
        ("AP_0 / max(1; 150 - G)", "Die Untergrenze in der Formel greift."),
        ("AP_0 * min(F; 1.2 * C)", None),
        ("AP_0 * max(F; 2 * G/G_0)", None),
        ("min(max(8; AP_0 * G/G_0); 20)", None),
    ],
)
def test_a_limit_that_bites_is_named(documents, formula, words):
    derived = ["F: {name: F, formula: G/G_0}", "K: {name: K, formula: max(G/G_0; 1.6)}"]
    made = documents(by_formula(formula), symbols=[GAS, *derived, "C: {name: C, formula: 1 + 1}"])
    for text in (made.sheet, made.letter(), made.announcement):
        assert words in text if words else "grenze" not in text


def test_a_contract_in_euros_per_mwh(documents):
    price = "AP: {name: Arbeitspreis, unit: €/MWh, base: {2025-01-01: 100, 2026-01-01: 120}}"
    made = documents(price, "EP: {name: Emissionspreis, unit: ct/kWh, base: 1}")
    assert_says(made.sheet, "gesamt 154,70 €/MWh = 15,470 ct/kWh", "120,00 142,80 12,000 14,280")
    assert_says(
        made.letter(),
        "Arbeitspreis 100,00 120,00 119,00 142,80 €/MWh",
        "gesamt 110,00 130,00 130,90 154,70 €/MWh",
        "je kWh 11,000 13,000 13,090 15,470 ct/kWh",
    )
    assert_says(documents(price).letter(), "Arbeitspreis je kWh 10,000 12,000 11,900 14,280")


def steps(*rows, tiers="steps"):
    listed = ", ".join(f"{{up_to: {limit}, base: {base}}}" for limit, base in rows)
    return f"GP: {{name: Grundpreis, unit: €/kW/a, by: kW, tiers: {tiers}, rows: [{listed}]}}"


def test_moved_limits_are_told_as_such(documents, run):
    made = documents(
        steps((20, 50), (500, 40)), amended=f"prices: {{{steps((25, 50), (500, 40))}}}"
    )
    moved = "bis 25 kW, bisher über 20 bis 500 kW"
    for text in (made.sheet, made.letter({"kW": 22, "kWh": 1}), made.announcement):
        assert_says(text, moved, "ändern sich die Grenzen der Stufen", but_not=["entfällt"])
    assert_says(
        made.letter({"kW": 22, "kWh": 1}),
        f"{moved} 40,00 50,00",
        "261,80 € mehr",  # 22 * 10 * 1,19
        "weil wir beim Grundpreis die Grenzen der Stufen ändern",
        but_not=["bisher bis 20 kW 50,00"],
    )
    assert_says(made.letter(), "bis 25 kW, bisher bis 20 kW 50,00 50,00", "so viel wie bisher")
    prices = run("prices", made.path, "--history", "--json").json["periods"][1]["prices"]
    assert [(price["row"], price["old_net"]) for price in prices] == [(1, "50.00"), (2, "40.00")]


@pytest.mark.parametrize("tiers", ["steps", "zones"])
@pytest.mark.parametrize("rows", [[(500, 45)], [(10, 60), (20, 50), (500, 40)]])
def test_steps_that_are_joined_or_split(documents, rows, tiers):
    old, new = steps((20, 50), (500, 40), tiers=tiers), steps(*rows, tiers=tiers)
    made = documents(old, amended=f"prices: {{{new}}}")
    for text in (made.sheet, made.letter(), made.announcement):
        assert_says(text, "Grenzen der Stufen", but_not=["entfällt", "(neu)"])


def test_a_customer_whom_new_limits_move_to_the_other_alternative(documents):
    made = documents(
        "K: {name: Arbeitspreis, unit: ct/kWh, base: 12, when: {kW: {up_to: 10}}}",
        "G: {name: Arbeitspreis, unit: ct/kWh, base: 10, when: {kW: {above: 10}}}",
        amended="prices: {K: {when: {kW: {up_to: 20}}}, G: {when: {kW: {above: 20}}}}",
    )
    assert_says(made.letter(), "über 10 kW 10,00 12,00", "Grenzen der Stufen", but_not=["entfällt"])
    assert_says(made.sheet, "bisher Anschlussleistung über 10 kW, ct/kWh 10,00 12,00")


def test_moved_limits_of_a_formulas_base_prices(documents):
    old, new = steps((20, 50), (500, 40)), steps((25, 50), (500, 44))
    price = old.replace("rows", "formula: GP_0 * G/G_0, adjusts: [01.01.], rows")
    made = documents(price, symbols=[GAS], amended=f"prices: {{{new}}}")
    assert_says(made.announcement, "€/kW/a netto: bisher 40, neu 44", but_not=["entfällt"])


def test_moved_limits_beside_a_new_unit(documents):
    made = documents(
        "AP: {name: Arbeitspreis, unit: ct/kWh, by: kWh, tiers: steps, "
        "rows: [{up_to: 20000, base: 12}, {base: 10}]}",
        amended="prices: {AP: {unit: €/MWh, rows: [{up_to: 30000, base: 120}, {base: 100}]}}",
    )
    assert_says(made.letter(), "so viel wie bisher", but_not=["steigen", "100,0"])
    assert_says(made.letter({"kWh": 25000}), "595,00 € mehr", but_not=["entfällt"])


def test_the_annex_says_whose_series_a_column_is(documents):
    series = "{nord: {figures: {2025-12: 110}}, sued: {figures: {2025-12: 120}}}"
    gas = f"G: {{name: Gas, base: 100, window: {{months: 1, gap: 0}}, series: {series}}}"
    made = documents(
        by_formula("AP_0 * G/G_0"), symbols=[gas], more="networks: {nord: Nord, sued: Süd}"
    )
    assert_says(made.sheet, "Monat G Nord G Süd Dezember 2025 110 120")


def test_a_customer_between_two_alternatives_is_a_bad_row(run, write):
    body = """
        prices:
          AP: {name: Arbeitspreis, unit: ct/kWh, stated: {2025-01-01: 10, 2026-01-01: 11}}
          K: {name: Messpreis, unit: €/a, base: 12, when: {kW: {up_to: 10}}}
          G: {name: Messpreis, unit: €/a, base: 20, when: {kW: {above: 11}}}
    """
    rows = "Kundennummer;Name;Straße;PLZ;Ort;Leistung;Verbrauch\n1;A B;Weg 1;01234;Ort;10,5;9000\n"
    command = "notices", write(tariff(body)), write(rows, "k.csv"), "--on", DAY, "--check"
    assert re.search(r"k.csv:2: error: None of the prices K, G .*bad-row", run(*command).err)
    write(tariff(body) + "accept: [{code: left-out, subject: K, reason: So gewollt}]")
    assert run(*command).status == 0


def test_a_chain_that_goes_on_from_the_formula_says_so(documents):
    keys = ", stated: {2025-01-01: {net: 9, reason: Deckel, chain_from: formula}}"
    made = documents(
        by_formula("prev(AP) * G/prev(G)", keys + ", first_adjustment: 2025-01-01"), symbols=[GAS]
    )
    assert_says(made.sheet, "15,00", "damals nach der Formel ergab, nicht der abgerechnete")
    assert_says(made.letter(), "Ende unseres Verzichts")


@pytest.mark.parametrize("keys", ["role: cost", "base: 1"])
def test_fuel_inside_a_derived_symbol_has_its_share(documents, keys):
    inside = f"K: {{name: Kosten, {keys}, formula: 0.2 + 0.8 * G/G_0}}"
    made = documents(by_formula("AP_0 * K"), symbols=[GAS, inside])
    assert_says(made.letter(), "beträgt beim Arbeitspreis 100,0 %")


def test_a_price_that_is_charged_otherwise_does_not_stay(documents):
    made = documents(
        "GP: {name: Grundpreis, unit: €/kW/a, base: 10}", amended="prices: {GP: {minimum: 20}}"
    )
    assert_says(made.announcement, "wie wir unsere Fernwärme abrechnen", but_not=["bleiben"])


def test_the_first_adjustment_is_no_new_base_price(documents):
    price = by_formula("AP_0 * G/G_0 + 7", ", first_adjustment: 2026-01-01")
    assert_says(documents(price, symbols=[GAS]).letter(), "erstmals die Formel gilt")


def test_a_rebate_for_a_month_says_when_it_ends(documents):
    rebate = (
        "R: {name: Rabatt, unit: ct/kWh, base: -3, valid_from: 2026-01-01, valid_until: 2026-01-31}"
    )
    assert_says(
        documents(AP, rebate).letter(),
        "Rabatt: Dieser Preis gilt bis zum 31. Januar 2026.",
        "als gälten alle Preise ein volles Jahr",
    )


@pytest.mark.parametrize("figure", ["base: 200", "stated: 200", "stated: {2026-07-01: 200}"])
def test_a_price_that_an_amendment_adds_for_later(documents, run, write, figure):
    later = f"MP: {{name: Messpreis, unit: €/a, {figure}, valid_from: 2026-07-01}}"
    made = documents(AP, amended=f"prices: {{{later}}}")
    assert_says(made.letter(), "Dieser Preis kommt zum 1. Juli 2026 neu hinzu.")
    alone = Documents(write(extract_of(made.tariff, DAY), "allein.yaml"))
    assert_says(alone.sheet, "Dieser Preis kommt zum 1. Juli 2026 neu hinzu.")


def test_the_sites_example_admits_what_it_leaves_out(documents, run, monkeypatch):
    monkeypatch.setattr(parallel_pdfs, "render_pdf", lambda _order: b"%PDF")
    rows = "[{label: klein, base: {2025-01-01: 100, 2026-01-01: 200}}]"
    made = documents(AP, f"MP: {{name: Messpreis, unit: €/a, by: meter, rows: {rows}}}")
    run("site", made.path, "--out", "web", "--jobs", 1)
    page = text_of(Path("web/tarif/index.html").read_text())
    assert_says(page, "Nicht eingerechnet ist die Änderung beim Messpreis.")


def test_a_flat_tariff_by_area_without_a_formula(documents):
    price = "GP: {name: Pauschale, unit: €/m²/a, text: Je m², base: {2025-01-01: 4, 2026-01-01: 5}}"
    made = documents(price)
    assert_says(
        made.letter({"m²": 2400}),
        "2.856,00 € mehr",
        but_not=["Einfamilienhaus", "tatsächlicher Verbrauch", "Formeln"],
    )
    assert "Formeln" not in made.sheet


def test_nothing_is_said_of_an_old_clause_without_values(documents):
    made = documents(
        "AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: AP_0 * H/H_0, stated: 12}",
        symbols=["H: {name: Heizöl, base: 100}", GAS],
        amended="prices: {AP: {formula: AP_0 * G/G_0}}",
    )
    assert_says(made.sheet, "nicht aufteilen", but_not=["gleich geblieben"])


def test_an_index_that_falls_has_not_risen(documents):
    gas = "G: {name: Erdgasindex, base: {2025-01-01: 100, 2026-01-01: 80}, means: {2025-01-01: 120, 2026-01-01: 110}}"
    made = documents(by_formula("AP_0 * G/G_0"), symbols=[gas])
    assert_says(made.letter(), "beim Erdgasindex ein neuer Basiswert gilt", but_not=["gestiegen"])


def test_one_fees_vat_is_not_the_general_rate(documents):
    made = documents(
        AP, "M: {name: Mahngebühr, unit: €, base: 5}", amended="prices: {M: {vat: none}}"
    )
    assert_says(
        made.letter(),
        "Bei der Mahngebühr ändert sich die Umsatzsteuer von 19 % auf 0 %.",
        "enthalten 19 % Umsatzsteuer",
    )


def test_a_new_name_is_no_new_clause(documents):
    made = documents(
        by_formula("AP_0 * G/G_0"), symbols=[GAS], amended="prices: {AP: {name: Wärme}}"
    )
    assert_says(made.sheet, "ändern wir die Bedingungen", but_not=["wir die Preisänderungsklausel"])


def test_a_waived_price_does_not_follow_the_formula(documents):
    rows = "[{up_to: 20, base: 50, stated: {2026-01-01: {net: 60, reason: Deckel}}}, {base: 40}]"
    price = YEARLY.replace("base: 9", f"by: kW, tiers: steps, rows: {rows}")
    made = documents(price, symbols=[GAS])
    assert_says(made.sheet, "soweit wir keinen anderen festgesetzt", but_not=["sich alle Preise"])
    assert "nach den Formeln Ihres Vertrags" not in made.letter()


@pytest.mark.parametrize(
    ("figures", "is_by_formula"),
    [
        ("base: 48", True),
        ("stated: {2025-01-01: 48, 2026-01-01: 50}", False),
        ("base: 48, valid_from: 2026-01-01", False),
    ],
)
def test_a_price_without_a_formula_does_not_move_by_one(documents, figures, is_by_formula):
    price = f"GP: {{name: Grundpreis, unit: €/kW/a, {figures}}}"
    letter = documents(by_formula("AP_0 * G/G_0"), price, symbols=[GAS]).letter()
    assert ("nach den Formeln Ihres Vertrags" in letter) == is_by_formula


def test_notes_that_hold_for_some_prices_only(documents):
    made = documents(
        "AP: {name: Arbeitspreis, unit: ct/kWh, stated: {nord: {gross: 14}, sued: 12}}",
        "A: {name: Grundpreis, unit: €/a, base: 1}",
        "B: {name: Grundpreis, unit: €/a, base: 2, when: {kW: {up_to: 9}}}",
        "C: {name: Grundpreis, unit: €/a, base: 3, when: {kW: {above: 9}}}",
        more="networks: {nord: Nord, sued: Süd}",
    )
    assert_says(made.sheet, "Arbeitspreis (Nord): Vereinbart", but_not=["nur eine der Varianten"])


def test_a_price_that_its_namesake_takes_over_does_not_end(documents):
    made = documents(
        by_formula("AP_0 * G/G_0"),
        "A: {name: Grundpreis, unit: €/a, base: 1, valid_until: 2026-06-30}",
        "B: {name: Grundpreis, unit: €/kW/a, base: 2, valid_from: 2026-07-01}",
        symbols=[GAS],
    )
    assert_says(made.sheet, "01.07.2026", but_not=["entfällt der Grundpreis"])


def test_a_first_adjustment_on_another_day_has_its_own_months(documents):
    price = by_formula("AP_0 * G/G_0", ", first_adjustment: 2026-01-01").replace(
        "01.01.]", "01.04.]"
    )
    made = documents(price, symbols=[GAS.replace("means", "window: {months: 12, gap: 3}, means")])
    assert_says(made.sheet, "liegen drei volle Monate", "Oktober 2024 bis September 2025")
