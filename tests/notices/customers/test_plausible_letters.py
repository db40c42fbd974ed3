"""Lists that would give wrong letters, whatever their headers are. All are made up.

With 15 kW and 27.000 kWh, the small tariff's old cost is (750 + 2700) * 1,19 = 4.105,50 €.
"""

import re
import shlex
from email import message_from_bytes, policy
from pathlib import Path

import pytest
from support import SMALL_TARIFF, pdf_pages

MONTHLY = SMALL_TARIFF + "notices: {instalment_interval: monthly, instalment_due: 15}\n"
FIGURES = "Leistung;Verbrauch"
HEAD = "Kundennummer;Vertrag;Nachname;Straße;PLZ;Ort"


@pytest.fixture
def check(notices):
    def check(rows, *options, header=FIGURES, tariff=MONTHLY):
        return notices(rows, "--check", *options, header=header, tariff=tariff)

    return check


def advised(result):
    """The `--column` options that an error proposes."""
    return shlex.split(" ".join(re.findall(r'--column "[^"]*"', result.err)))


def numbers(result):
    return re.findall(r"(?m)^(\S+): by post", result.out)


@pytest.mark.parametrize(
    ("header", "cells", "understood"),
    [
        ("Abschlag;Abschlagsturnus", "1000;Quartal", "1.000,00 € vierteljährlich"),
        ("Abschlag;Zahlungsintervall", "4100;jährl.", "4.100,00 € jährlich"),
        ("Abschlag;Zahlungsintervall", "370;11x jährlich", "370,00 € monatlich"),
        ("Abschlag;Anzahl Abschläge", "2000;2", "2.000,00 € halbjährlich"),
        ("Abschlag;Abschläge pro Jahr", "410;10", "410,00 € 10-mal im Jahr"),
        ("Quartalsabschlag", "1000", "1.000,00 € vierteljährlich"),
        ("Abschlag zweimonatlich", "680", "680,00 € alle zwei Monate"),
        ("Abschlag", "1000 €/Quartal", "1.000,00 € vierteljährlich"),
        ("Abschlag in Cent", "34050", "340,50 €\n"),
    ],
)
def test_a_row_has_its_own_interval_and_unit(check, header, cells, understood):
    result = check([f"15;27000;{cells}"], header=f"{FIGURES};{header}")
    assert (result.status, f"Abschlag {understood}" in result.out) == (0, True), result
    assert "unusual-instalment" not in result.err


@pytest.mark.parametrize(
    ("header", "cells", "understood"),
    [
        ("Vorauszahlung je Quartal", "1000", "1.000,00 € vierteljährlich"),
        ("Teilbetrag (ct)", "34000", "340,00 €"),
        ("Jahresabschlag", "4100", "4.100,00 € jährlich"),
        ("Abschlag;ZR", "2000;halbjährlich", "2.000,00 € halbjährlich"),
    ],
)
def test_the_advice_leads_to_the_right_instalment(check, header, cells, understood):
    rows, header = [f"15;27000;{cells}"], f"{FIGURES};{header}"
    stopped = check(rows, header=header)
    assert stopped.status == 1
    assert f"Abschlag {understood}" in check(rows, *advised(stopped), header=header).out


def test_a_number_does_not_say_whether_it_counts_months_or_instalments(check):
    rows, header = ["15;27000;1000;3"], f"{FIGURES};Abschlag;Abschlagszyklus"
    assert "Monate je Abschlag=Abschlagszyklus" in check(rows, header=header).err
    result = check(rows, "--column", "Monate je Abschlag=Abschlagszyklus", header=header)
    assert "1.000,00 € vierteljährlich" in result.out


@pytest.mark.slow
def test_the_letter_names_the_rows_interval_and_no_due_day_of_another(notices):
    rows = ["15;27000;340;monatlich;", "15;27000;4100;jährlich;a@kunden.example"]
    header = f"{FIGURES};Abschlag;Abschlagszyklus;E-Mail"
    notices(rows, "--no-sheet", "--date", "2025-11-20", header=header, tariff=MONTHLY)
    monthly, yearly = (pdf_pages(f"out/letters/{number}.pdf")[0] for number in (1, 2))
    assert "Abschlag, monatlich 340,00 €" in monthly
    assert "15. Januar 2026 fällig" in monthly
    assert "Abschlag, jährlich 4.100,00 €" in yearly
    assert "fällig" not in yearly
    mail = message_from_bytes(Path("out/email/2.eml").read_bytes(), policy=policy.default)
    assert "Abschlag, jährlich: bisher 4.100,00 €" in mail.get_body().get_content()


def test_one_odd_instalment_gets_a_warning(check):
    result = check(["15;27000;340"] * 5 + ["15;27000;1020"], header=f"{FIGURES};Abschlag")
    assert (result.status, result.err.count("[unusual-instalment]")) == (0, 1)
    assert "kunden.csv:7: warning: 12 × 1020 €" in result.err
    assert "4105,50 €" in result.err


@pytest.mark.parametrize(
    ("cells", "says", "mended"),
    [
        ("15;27000;34000", "'Abschlag' is probably in ct", "Abschlag 340,00 €"),
        ("15;27;340", "'Verbrauch' is probably in MWh", "27.000 kWh"),
        ("0,015;27000;340", "'Leistung' is probably in MW", "15 kW"),
        ("15;27000;1020", "far more than the year's cost. They are probably paid less", None),
        ("15;27000;28", "far less than the year's cost", None),
        ("15;97;340", "such as MWh or GJ", None),
        ("15;812345;340", "meter readings", None),
    ],
)
def test_a_list_that_is_implausible_in_one_way_stops(check, cells, says, mended):
    rows, header = [cells] * 3, f"{FIGURES};Abschlag"
    stopped = check(rows, "--skip-bad", header=header)
    assert (stopped.status, "[implausible-list]" in stopped.err) == (1, True)
    assert says in stopped.err
    assert bool(advised(stopped)) == bool(mended)
    if mended:
        assert mended in check(rows, *advised(stopped), header=header).out


def test_instalments_that_are_low_by_all_sorts_of_factors_only_warn(check):
    rows = [f"15;27000;{amount}" for amount in (20, 50, 90, 180, 340, 340)]
    result = check(rows, header=f"{FIGURES};Abschlag")
    assert (result.status, result.err.count("[unusual-instalment]")) == (0, 4)


def test_a_unit_is_not_proposed_for_a_column_that_is_partly_right(check):
    stopped = check(["15;27"] * 3 + ["15;27000"] * 3)
    assert (stopped.status, advised(stopped)) == (1, [])


def test_the_tariff_can_accept_odd_figures_and_empty_houses_do_not_count(check):
    accepting = MONTHLY + "accept: [{code: unusual-consumption, reason: Reserveanschlüsse}]\n"
    assert check(["15;97"] * 3, tariff=accepting).status == 0
    assert check(["15;0"] * 3).status == 0


def test_without_a_load_a_consumption_is_compared_with_the_list(check):
    result = check(["20000"] * 5 + ["21000000"], header="Verbrauch")
    assert "kunden.csv:7: warning: 21000000 kWh are far from the list's usual 20000" in result.err


@pytest.mark.parametrize("other", ["Verbrauch Zähler 2", "WMZ B", "Zähler 2", "Warmwasser (MWh)"])
def test_a_second_meter_needs_a_decision_and_can_be_added(check, other):
    part = "10" if "MWh" in other else "10000"
    rows, header = [f"15;17000;{part}", "12;18400;"], f"{FIGURES};{other}"
    stopped = check(rows, header=header)
    assert (stopped.status, "[missing-column]" in stopped.err) == (1, True)
    added = check(rows, *advised(stopped), header=header).out
    assert re.findall(r"Jahresverbrauch (\S+)", added) == ["27.000", "18.400"]
    assert "17.000 kWh" in check(rows, "--ignore-column", other, header=header).out
    assert check(rows, "--column", f"Verbrauch={other}", header=header).status == 1


@pytest.mark.parametrize(
    ("other", "cell"),
    [
        ("Zählernummer", "20417"),
        ("Zählerstand", "81234"),
        ("Baujahr", "1987"),
        ("Verbrauch Vorjahr", "16000"),
        ("Strom kWh", "3200"),
        ("Wohnungen", "4"),
        ("Verbrauch MWh", "17"),
    ],
)
def test_other_figures_need_none(check, other, cell):
    assert check([f"15;17000;{cell}"], header=f"{FIGURES};{other}").status == 0


@pytest.mark.parametrize(
    ("columns", "proposed"),
    [
        ("Verbrauch 2023;Verbrauch 2024", "18.000"),
        ("Verbrauch 2024;Verbrauch 2025", "17.000"),  # The letters are written in 2025.
        ("Verbrauch Zähler 1;Verbrauch Zähler 2", "35.000"),
        ("Verbr. VJ;Verbr. lfd. Jahr", None),
    ],
)
def test_of_several_columns_only_parts_are_added(check, columns, proposed):
    rows, header = ["15;17000;18000"], f"Leistung;{columns}"
    stopped = check(rows, header=header)
    assert stopped.err.count("[missing-column]") == 1
    if proposed:
        assert f"{proposed} kWh" in check(rows, *advised(stopped), header=header).out
    if proposed != "35.000":
        both = [word for one in columns.split(";") for word in ("--column", f"Verbrauch={one}")]
        assert "are not added" in check(rows, *both, header=header).err


@pytest.mark.parametrize(
    ("columns", "cells"),
    [
        ("Abschlag;Steuer;Zahlen", "285,71;54,29;340,00"),
        ("Abschlag gesamt;davon Wärme;davon Strom", "435;340;95"),
    ],
)
def test_a_net_or_a_joint_instalment_is_not_taken_for_that_of_the_heat(check, columns, cells):
    rows, header = [f"15;27000;{cells}"], f"{FIGURES};{columns}"
    stopped = check(rows, header=header)
    assert stopped.status == 1
    assert "Abschlag 340,00 €" in check(rows, *advised(stopped), header=header).out


@pytest.mark.parametrize(
    ("title", "columns", "says"),
    [
        ("Beträge zzgl. 19 % USt", "Verbrauch;Abschlag", "Export the gross instalment"),
        ("Zeitraum 01.01. - 30.09.2025", "Verbrauch;Abschlag", "names less than a year"),
        ("Kunden", "Verbrauch Jan-Sep;Abschlag", "names less than a year"),
        ("Kunden", "Verbrauch;Abschlag netto", "Export the gross instalment"),
        ("Zeitraum 01.10.2024 bis 30.09.2025", "Verbrauch;Abschlag", None),
    ],
)
def test_a_title_or_a_header_may_say_what_the_figures_are(check, title, columns, says):
    result = check(f"{title}\n{HEAD};{columns}\n1;;Muster;Weg 1;01234;Ort;27000;340\n")
    assert (result.status, advised(result)) == (bool(says), [])
    assert (says or "") in result.err


@pytest.mark.parametrize(
    ("between", "says"),
    [
        ("Gekündigte Verträge:", "begins another group"),
        ("Sondervertragskunden", "begins another group"),
        (";;Gesamt mit Anbau;;;;;14000", "Line 4 has no Kundennummer"),
        (";;Summe;;;;;22000", None),
    ],
)
def test_a_row_between_customers_may_change_what_they_get(check, between, says):
    rows = [f"{n};;{name};Weg {n};01234;Ort;15;11000" for n, name in enumerate(NAMES, 1)]
    result = check("\n".join([f"{HEAD};{FIGURES}", *rows[:2], between, rows[2]]))
    assert (result.status, (says or "") in result.err) == (bool(says), True)


@pytest.mark.parametrize(
    ("column", "cell", "code"),
    [("Bemerkung", "Festpreis bis 2028", "mixed-list"), ("Monate", "7", "partial-year")],
)
def test_a_rows_own_remark_gets_a_warning(check, column, cell, code):
    result = check(["15;27000;", f"15;17000;{cell}"], header=f"{FIGURES};{column}")
    assert (result.status, re.findall(r"csv:(\d): warning.*\[(.*)]", result.err)) == (
        0,
        [("3", code)],
    )


def test_a_tiny_part_without_a_unit_is_not_added(check):
    rows, header = ["15;17000;6,4"], f"{FIGURES};2. Zähler"
    result = check(rows, *advised(check(rows, header=header)), header=header)
    assert (result.status, "Add kWh or MWh" in result.err) == (1, True)


def test_numbers_in_turn_are_no_second_meter(check):
    rows = [f"15;{kwh};{24000 + n}" for n, kwh in enumerate((17000, 27000, 21000))]
    assert check(rows, header=f"{FIGURES};Akte").status == 0


@pytest.mark.parametrize(
    ("stray", "left"),
    [
        (";;;;;;;16000", ["1", "3"]),
        ('"""";;dto.;;;;;16000', ["1", "3"]),
        ("im 2. OG;15;16000", ["1", "3"]),
        (";V1;;;;;;16000", ["3"]),
        (";;Eins;Weg 1;01234;Ort;;16000", ["2", "3"]),
        ("#NV;;Neu;Weg 9;01234;Ort;12;16000", ["1", "2", "3"]),
    ],
)
def test_a_rejected_row_takes_with_it_whom_it_may_belong_to(check, stray, left):
    rows = [f"{n};V{n};{name};Weg {n};01234;Ort;15;11000" for n, name in enumerate(NAMES, 1)]
    text = "\n".join([f"{HEAD};{FIGURES}", *rows[:2], stray, rows[2]])
    assert numbers(check(text, "--skip-bad", "--part-size", 1)) == left


NAMES = ("Eins", "Zwei", "Drei")


def test_a_row_that_goes_on_shares_the_fate_of_the_one_above(check):
    lines = [
        f"{HEAD};{FIGURES};Tarif",
        "1;;Eins;Weg 1;01234;Ort;15;11000;A",
        "2;;Zwei;Weg 2;01234;Ort;15;11000;B",
        ";;;;;;;16000;",
        "3;;Drei;Weg 3;01234;Ort;15;11000;A",
        ";;;;;;;17000;",
    ]
    assert numbers(check("\n".join(lines), "--skip-bad", "--where", "Tarif=A")) == ["1"]


def test_check_names_each_row_whose_consumption_is_assumed(check):
    result = check(["15;27000"] * 11 + ["10;", ";9000"])
    said = re.findall(r"kunden.csv:(\d+): Customer (\d+) .* (\S+) kWh", result.err)
    assert said == [("13", "12", "18.000"), ("14", "13", "27.000")]


UMLAUTS = f"{HEAD}\n1;;Jörg Müßig;Große Straße 1;01234;Köln\n"


@pytest.mark.parametrize("saved", [UMLAUTS.encode("cp850"), UMLAUTS.encode().decode("cp1252")])
def test_dos_text_and_text_that_was_encoded_twice_are_read(check, saved):
    assert "Jörg Müßig\n  Große Straße 1\n  01234 Köln" in check(saved).out


@pytest.mark.parametrize("name", ["MÃ¼ller", "Sch„fer", "M?ller", "M\ufffdller", "M&uuml;ller"])
def test_a_garbled_name_gets_no_letter(check, name):
    text = f'{UMLAUTS}2;;"{name}";Weg 2;01234;Ort\n'
    result = check(text, "--skip-bad")
    assert (numbers(result), "[bad-encoding]" in result.err) == (["1"], True)
    many = text + "".join(f'{n};;"{name}";Weg 2;01234;Ort\n' for n in (3, 4))
    assert "[implausible-list]" in check(many, "--skip-bad").err


@pytest.mark.parametrize("name", ["Dušan Šimek", "JOÃO Conceição", "Haus „Eiche“", "D’Angelo"])
def test_other_names_are_not_garbled(check, name):
    assert name in check(f"{HEAD}\n1;;{name};Weg 1;01234;Ort\n".encode("cp1252")).out


def test_a_figure_in_its_rows_unit_is_not_compared_with_other_units(check):
    rows = ["15,0;27.000,000;KWH", "12,5;18,400;MWH", "10,0;12.000,000;KWH"]
    result = check(rows, header=f"{FIGURES};ME")
    assert (result.status, "Jahresverbrauch 18.400 kWh" in result.out) == (0, True)


def test_a_whole_number_loses_its_zero_places(check):
    result = check(f"{HEAD};Hausnummer\n10001.0;;Muster;Weg;50667.0;Ort;7.0\n")
    assert "10001: by post\n  Muster\n  Weg 7\n  50667 Ort" in result.out


@pytest.mark.parametrize(
    ("upper", "lower"),
    [
        ("Kunden-;;;;;Anschluss-;Jahres-", "nummer;Name;Straße;PLZ;Ort;leistung;verbrauch"),
        ("Kunde;;Anschrift;;;Wärme;", "Nr.;Name;Straße;PLZ;Ort;Leistung kW;Verbrauch"),
        ("Kundennummer;Name;Straße;PLZ;Ort;Leistung;Verbrauch", ";;;;;in kW;2024 in kWh"),
        ("Kundenliste Nord;;;;;;Stand 01.11.2025", "Kd-Nr;Name;Straße;PLZ;Ort;Leistung;Verbrauch"),
    ],
)
def test_a_header_of_two_rows(check, upper, lower):
    result = check(f"{upper}\n{lower}\n1;Muster;Weg 1;01234;Ort;12;18400\n")
    assert result.status == 0, result.err
    assert "Weg 1\n  01234 Ort" in result.out
    assert "12 kW; Jahresverbrauch 18.400 kWh" in result.out


def test_the_upper_row_tells_columns_of_one_name_apart(check):
    lines = [
        ";;Lieferstelle;;;Rechnungsanschrift;;;Wasser;Wärme;",
        "Kundennummer;Name;Straße;PLZ;Ort;Straße;PLZ;Ort;Verbrauch;Verbrauch;Leistung",
        "1;Muster;Weg 1;01234;Ort;Markt 2;50667;Köln;120;18400;12",
    ]
    out = check("\n".join(lines)).out
    assert "Markt 2\n  50667 Köln" in out
    assert "Lieferstelle: Weg 1" in out
    assert "18.400 kWh" in out


def test_years_below_one_header_need_a_choice(check):
    text = (
        f"{HEAD};Leistung;Verbrauch;\n;;;;;;;2023;2024\n1;;Muster;Weg 1;01234;Ort;12;9000;18400\n"
    )
    assert check(text, "--skip-bad").status == 1
    assert "18.400 kWh" in check(text, "--column", "Verbrauch=Verbrauch 2024").out
