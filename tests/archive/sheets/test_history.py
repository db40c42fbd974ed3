"""Edits after a sheet was archived: which change the past, and whether the advice undoes that."""

import re
import shutil
from datetime import date
from pathlib import Path

import pytest
from support import tariff

import preisblatt

# For 2025: AP = 10 * (0,5 * 110/100 + 0,5 * 120/100) = 11,50; GP = 50 * 104/100 = 52,00.
PUBLISHED = tariff("""
    prices:
      AP:
        name: Arbeitspreis
        unit: ct/kWh
        base: 10
        formula: AP_0 * (0,5 * G/G_0 + 0,5 * W/W_0)
        adjusts: [01.01.]
      GP:
        name: Grundpreis
        unit: €/a
        formula: 50 * L/L_0
        adjusts: [01.01.]
      MP:
        name: Messpreis
        unit: €/a
        base: 30
      M:
        name: Mahnung
        unit: €
        stated: 2,50
    symbols:
      G:
        name: Gasindex
        base: 100
        series: gas.csv
        window: {months: 1, gap: 0}
      W:
        name: Wärmeindex
        base: 100
        means: {2025-01-01: 120, 2026-01-01: 130}
      L:
        name: Lohn
        base: 100
        value: 104
""")
GAS = "Monat;Wert\n2024-12;110\n2025-12;120\n"
NOTICES = ("notices", "tariffs/t.yaml", "k.csv", "--on", "2026-01-01", "--no-sheet", "--sample", 1)


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return tmp_path_factory.mktemp("project")


@pytest.fixture
def edit(archive, write, project):
    """Edit the tariff of a project whose sheet for 2025 is archived."""
    write(GAS, "tariffs/gas.csv")
    write("Kundennummer;Name;Straße;PLZ;Ort\n1;N;S;01234;O", "k.csv")
    write(PUBLISHED, "tariffs/t.yaml")
    if not (project / "archive").exists():
        archive("init")
        assert archive("add", "tariffs/t.yaml", "--on", "2025-01-01").status == 0
        shutil.copytree(".", project, dirs_exist_ok=True)
    shutil.copytree(project, ".", dirs_exist_ok=True)

    def edit(old, new):
        assert old in PUBLISHED
        write(PUBLISHED.replace(old, new), "tariffs/t.yaml")

    return edit


def history(path="tariffs/t.yaml"):
    return [finding for finding in preisblatt.check(path) if finding.code == "history-changed"]


def net(price_id, day):
    prices = preisblatt.load("tariffs/t.yaml").prices(date.fromisoformat(day)).prices
    return next(str(price.net) for price in prices if price.id == price_id)


@pytest.mark.slow
def test_it_warns_in_check_and_build_and_stops_letters_and_site(edit, run):
    edit("value: 104", "value: 110")
    [finding] = history()
    assert (finding.line, finding.subject, str(finding.expected)) == (38, "GP", "52.00")
    for words in ("52,00 / 61,88 €/a", "55,00 / 65,45 €/a", "L was 104 and is now 110"):
        assert words in finding.message
    for command in (("check", "tariffs/t.yaml"), ("build",)):
        result = run(*command)
        assert (result.status, "[history-changed]" in result.out + result.err) == (0, True)
    for command in (NOTICES, ("site",)):
        result = run(*command)
        assert (result.status, "[history-changed]" in result.err) == (1, True)
    assert not Path("output/site").exists()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "price", "before", "after"),
    [
        ("value: 104", "value: 110", "GP", "52.00", "55.00"),
        ("base: 10\n", "base: 12\n", "AP", "11.50", "15.00"),
        (
            "means: {2025-01-01: 120, 2026-01-01: 130}",
            "means: {2025-01-01: 140}",
            "AP",
            "11.50",
            "13.00",
        ),
        ("base: 30", "base: 33", "MP", "30.00", "33.00"),
        ("stated: 2,50", "stated: 3,00", "M", "2.50", "3.00"),
    ],
)
def test_the_lines_that_it_shows_keep_the_past(edit, old, new, price, before, after):
    edit(old, new)
    [finding] = history()
    lines = finding.message.replace("YYYY-MM-DD", "2026-01-01").splitlines()[1:]
    edit(old, "\n".join(lines).lstrip() + "\n")
    assert history() == []
    assert (net(price, "2025-01-01"), net(price, "2026-01-01")) == (before, after)


@pytest.mark.slow
def test_an_overwritten_formula_is_shown_as_an_amendment(edit, write):
    edit("0,5 * G/G_0 + 0,5 * W/W_0", "0,2 * G/G_0 + 0,8 * W/W_0")
    [finding] = history()
    amendment = re.sub("(?m)^    ", "", finding.message[finding.message.index("    amendments:") :])
    write(PUBLISHED + amendment.replace("…", "Holz"), "tariffs/t.yaml")
    assert history() == []
    assert (net("AP", "2025-01-01"), net("AP", "2026-01-01")) == ("11.50", "12.80")


@pytest.mark.slow
def test_a_revised_month_is_named(edit, write):
    write(GAS.replace("110", "112"), "tariffs/gas.csv")
    [finding] = history()
    assert "other values for 2024-12" in finding.message
    assert finding.message.endswith("means:\n      2025-01-01: 110")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("symbols:", "  N: {name: Neu, unit: €, stated: 9}\nsymbols:", "valid_from"),
        ("  M:\n    name: Mahnung\n    unit: €\n    stated: 2,50\n", "", "valid_until"),
        ("formula: 50 * L/L_0", "formula: 52 * L/L", "GP formula: 50"),
    ],
)
def test_other_changes_of_the_past(edit, old, new, words):
    edit(old, new)
    [finding] = history()
    assert words in finding.message


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("value: 104", "values: {2025-01-01: 104, 2026-01-01: 110}"),
        ("base: 30", "stated: {2025-01-01: 30, 2026-01-01: 33}"),
        ("symbols:", "  N: {name: Neu, unit: €/a, base: 9, valid_from: 2026-01-01}\nsymbols:"),
        ("AP_0 * (0,5 * G/G_0", "AP0*(0,50 * G/G0"),
        ("stated: 2,50", "stated: {2025-01-01: 2.5, 2025-07-01: 3}"),
        ("name: Lohn", "name: Tariflohn"),
        ("0,5 * G/G_0", "0,5 * (G / G_0)"),
        ("prices:", "networks: {alt: {name: Alt}, neu: {name: Neu}}\nprices:"),
    ],
)
def test_an_edit_that_leaves_the_past_is_no_difference(edit, run, old, new):
    edit(old, new)
    assert history() == []


@pytest.mark.slow
def test_the_site_and_the_next_sheet_take_a_value_that_became_values(edit, run, archive):
    edit("value: 104", "values: {2025-01-01: 104, 2026-01-01: 110}")
    assert run("site", "--archive", "archive").status == 0
    assert archive("add", "tariffs/t.yaml", "--on", "2026-01-01").status == 0


@pytest.mark.slow
def test_a_correction_makes_the_new_figure_the_past(edit, archive):
    edit("value: 104", "value: 110")
    assert "[reason-needed]" in archive("add", "tariffs/t.yaml", "--on", "2026-01-01").err
    archive("add", "tariffs/t.yaml", "--on", "2025-01-01", "--reason", "Tippfehler")
    assert history() == []


@pytest.mark.slow
def test_the_archive_is_found_from_elsewhere_or_named(edit, run, monkeypatch):
    edit("value: 104", "value: 110")
    monkeypatch.chdir("tariffs")
    assert len(history("t.yaml")) == 1
    Path("../archive").rename("../ablage")
    assert history("t.yaml") == []
    assert "[history-changed]" in run("check", "t.yaml", "--archive", "../ablage").out
    assert run("check", "t.yaml", "--archive", "nirgends").status == 1


@pytest.mark.slow
def test_a_damaged_archive_is_not_passed_over_in_silence(edit, run):
    Path("archive/catalogue.sqlite").unlink()
    result = run("check", "tariffs/t.yaml")
    assert (result.status, "were not compared" in result.out) == (0, True)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "content", "is_swap"),
    [
        ("oel.csv", "Monat;Wert\n2024-12;90\n2025-12;95\n", True),
        ("oel.csv", "Monat;Wert\n2025-12;95\n", True),
        ("erdgas.csv", GAS, False),
    ],
)
def test_another_series_is_a_change_of_the_clause(edit, archive, write, file, content, is_swap):
    write(content, f"tariffs/{file}")
    edit("series: gas.csv", f"series: {{2025-01-01: gas.csv, 2026-01-01: {file}}}")
    result = archive("add", "tariffs/t.yaml", "--on", "2026-01-01")
    assert (result.status, f"AP G series: gas.csv → {file}" in result.err) == (is_swap, is_swap)


@pytest.mark.slow
@pytest.mark.parametrize(("name", "is_swap"), [("Ölindex", True), ("Gasindex", False)])
def test_typed_means_of_another_index_change_the_clause(edit, archive, write, name, is_swap):
    typed = PUBLISHED.replace("series: gas.csv", "means: {2025-01-01: 110, 2026-01-01: 95}")
    write(typed.replace("Gasindex", name), "tariffs/t.yaml")
    result = archive("add", "tariffs/t.yaml", "--on", "2026-01-01")
    assert (result.status, f"Gasindex → {name}" in result.err) == (is_swap, is_swap)


AMENDMENT = """
amendments:
  2026-01-01:
    reason: Wir heizen jetzt mit Holz.
    prices: {AP: {round: [5, 2]}}
"""


@pytest.mark.slow
def test_an_amendment_gives_its_reason_and_is_shown_in_german(edit, archive, write, monkeypatch):
    write(PUBLISHED + AMENDMENT, "tariffs/t.yaml")
    assert archive("add", "tariffs/t.yaml", "--on", "2026-01-01").status == 0
    [entry] = archive("show", 3, "--json").json["entries"]
    assert entry["reason"] == "Wir heizen jetzt mit Holz."
    monkeypatch.setenv("PREISBLATT_LANG", "de")
    shown = archive("show", 3).out
    assert "Art: Preisblatt\n" in shown
    assert "Gültig ab: 01.01.2026\n" in shown
    rounding = (
        "AP Rundung: kaufmännisch auf 0,01 → kaufmännisch auf 0,00001, dann kaufmännisch auf 0,01"
    )
    assert rounding in shown
    assert rounding in archive("diff", 2, 3).out


@pytest.mark.slow
def test_an_amendment_is_no_reason_for_an_overwritten_clause(edit, archive, write):
    write(PUBLISHED.replace("50 * L/L_0", "52 * L/L") + AMENDMENT, "tariffs/t.yaml")
    assert "[reason-needed]" in archive("add", "tariffs/t.yaml", "--on", "2026-01-01").err


@pytest.mark.slow
def test_a_renamed_symbol_is_the_same_clause(edit, write):
    write(PUBLISHED.replace("L/L_0", "Lohn/Lohn_0").replace("  L:", "  Lohn:"), "tariffs/t.yaml")
    assert history() == []


@pytest.mark.slow
def test_a_renamed_file_is_not_passed_over_in_silence(edit, run, write):
    assert "write 'id: t'" in run("check", write(PUBLISHED, "tariffs/t-2026.yaml")).out


@pytest.mark.slow
def test_another_projects_tariff_does_not_meet_this_archive(edit, write):
    write(GAS, "b/tariffs/gas.csv")
    assert history(write(PUBLISHED.replace("104", "110"), "b/tariffs/t.yaml")) == []


@pytest.mark.slow
def test_deleted_values_warn(edit):
    edit("2025-01-01: 120, ", "")
    [finding] = history()
    assert "lacks the values" in finding.message


@pytest.mark.slow
def test_a_price_slipped_into_an_archived_year(edit, run, archive):
    edit("value: 104", "value: 104")
    archive("add", "tariffs/t.yaml", "--on", "2026-01-01")
    edit("base: 30", "base: {2025-01-01: 30, 2025-02-01: 33, 2026-01-01: 30}")
    [finding] = history()
    assert "33,00 €/a net from 2025-02-01" in finding.message
    assert "[reason-needed]" in archive("add", "tariffs/t.yaml", "--on", "2025-02-01").err


@pytest.mark.slow
def test_a_mid_year_change_is_news_until_a_letter_quotes_it_as_the_old_price(edit, run, archive):
    edit("base: 30", "stated: {2025-01-01: 30, 2025-07-01: 33}")
    assert history() == []
    assert run(*NOTICES[:4], "2025-07-01", "--check").status == 0
    assert "[history-changed]" in run(*NOTICES, "--check").err
    assert archive("add", "tariffs/t.yaml", "--on", "2025-07-01").status == 0
    assert run(*NOTICES, "--check").status == 0


@pytest.mark.slow
def test_an_amendment_is_no_reason_for_a_dated_base_value(edit, archive, write):
    rebased = PUBLISHED.replace("base: 10\n", "base: {2025-01-01: 10, 2026-01-01: 11}\n")
    write(rebased + AMENDMENT, "tariffs/t.yaml")
    assert "[reason-needed]" in archive("add", "tariffs/t.yaml", "--on", "2026-01-01").err


NETWORKS = tariff("""
    networks: {nord: {name: Nord}, ost: {name: Ost}}
    prices:
      A: {name: A, unit: €/a, formula: 100 * G/G_0, adjusts: [01.01.]}
      B:
        name: B
        unit: €/a
        stated: {2025-01-01: 10, 2026-01-01: {net: 12, provisional: true}}
      F:
        name: Entgelte
        unit: €
        rows: [{label: Mahnung, base: 3}, {label: Sperrung, base: 40}]
    symbols:
      G:
        name: G
        value: 110
        base: {nord: 100, ost: 100}
""")


@pytest.mark.slow
def test_networks_rows_and_provisional_prices(archive, write, run):
    def edited(old, new):
        return history(write(NETWORKS.replace(old, new)))

    archive("init")
    for day in ("2025-01-01", "2026-01-01"):
        assert archive("add", write(NETWORKS), "--on", day).status == 0
    rows = "{label: Mahnung, base: 3}", "{label: Sperrung, base: 40}"
    assert edited(", ".join(rows), ", ".join(reversed(rows))) == []
    [finding] = edited("nord: 100", "nord: 110")
    lines = "\n".join(finding.message.splitlines()[1:]).lstrip()
    assert edited("base: {nord: 100, ost: 100}", lines) == []
    prices = preisblatt.load("tarif.yaml").prices(date(2027, 1, 1)).prices
    assert [str(price.net) for price in prices[:2]] == ["100.00", "110.00"]
    edited("10, 2026-01-01: {net: 12,", "11, 2026-01-01: {net: 13,")
    assert re.search(r"error: B.* 10,00 ", run("site", "tarif.yaml").err)


@pytest.mark.slow
def test_lines_for_a_file_that_has_an_amendment_already(edit, write):
    later = AMENDMENT.replace("2026-01-01", "2027-01-01")
    write(PUBLISHED.replace("0,5 * G/G_0 + 0,5", "0,2 * G/G_0 + 0,8") + later, "tariffs/t.yaml")
    [finding] = history()
    lines = re.sub("(?m)^    ", "", finding.message.partition("# under 'amendments'\n")[2])
    write(PUBLISHED + later + lines.replace("…", "Holz"), "tariffs/t.yaml")
    assert history() == []
    assert net("AP", "2026-01-01") == "12.80"  # 10 * (0,2 * 1,2 + 0,8 * 1,3)


@pytest.mark.slow
def test_an_archived_amendment_that_was_moved(edit, archive, write):
    amended = PUBLISHED + AMENDMENT.replace("round: [5, 2]", "base: 11")
    write(amended, "tariffs/t.yaml")
    assert archive("add", "tariffs/t.yaml", "--on", "2026-01-01").status == 0
    write(amended.replace("  2026-01-01:\n", "  2027-01-01:\n"), "tariffs/t.yaml")
    [finding] = history()
    assert "no longer has an amendment on 2026-01-01" in finding.message
    assert "\n" not in finding.message


@pytest.mark.slow
def test_another_index_under_another_letter_is_quoted_as_it_was_published(edit, write):
    swapped = PUBLISHED.replace("G/G_0", "H/H_0").replace("  G:\n", "  H:\n")
    write(swapped.replace("base: 100\n    series", "base: 90\n    series"), "tariffs/t.yaml")
    [finding] = history()
    assert "AP G base: 100 → –" in finding.message


@pytest.mark.slow
def test_another_way_to_the_gross_price_is_named(edit, archive, write):
    # 50 * 1,04049 = 52,0245, which is 61,91 with VAT; 52,02 is 61,90.
    published = PUBLISHED.replace("value: 104", "value: 104,049")
    write(published, "tariffs/t.yaml")
    archive("add", "tariffs/t.yaml", "--on", "2025-01-01", "--reason", "Lohn")
    write(published + "gross_from: exact_net\n", "tariffs/t.yaml")
    assert ["'gross_from' has changed" in each.message for each in history()] == [True]


@pytest.mark.slow
def test_a_correction_names_the_next_sheet_that_quotes_it(edit, archive):
    assert archive("add", "tariffs/t.yaml", "--on", "2026-01-01").status == 0
    edit("2025-01-01: 120", "2025-01-01: 122")
    result = archive("add", "tariffs/t.yaml", "--on", "2025-01-01", "--reason", "Tippfehler")
    assert "Entry 3 shows the replaced prices" in result.err
    again = archive("add", "tariffs/t.yaml", "--on", "2026-01-01", "--reason", "Folge")
    assert (again.status, "Entry 3 holds a different sheet" in again.err) == (0, True)
