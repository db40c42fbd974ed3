"""Large tariffs, in a process with little memory and time: a document, or a quick refusal."""

import json
from pathlib import Path

import pytest
from support import pdf_pages, run_capped, sheet_html, text_of

HEAD = """\
format: 1
title: Groß
valid_from: 2022-01-01
valid_until: 2026-12-31
supplier: Stadtwerke Test
symbols:
  G: {name: Gasindex, role: fuel, base: 100, values: {2022-01-01: 100, 2026-01-01: 110}}
prices:
  AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: AP_0 * G/G_0, adjusts: [01.01.]}
"""
ON = ("--on", "2026-01-01")
MEGABYTES = 2000


def lines(pattern, count):
    return "".join(pattern.format(n=n, next=(n + 1) % count) + "\n" for n in range(count))


def with_text(text):
    return HEAD + f"sections:\n  a: {{title: Mehr, text: {json.dumps(text)}}}\n"


def with_networks(networks, rows):
    """A table in zones, whose last row differs in each network."""
    last = ", ".join(f"n{n}: {n + 1}" for n in range(networks))
    table = lines("      - {{up_to: 1{n:03}, base: 5{n}}}", rows - 1)
    return (
        f"{HEAD}  GP:\n    name: Grundpreis\n    unit: €/kW/a\n    formula: GP_0 * G/G_0\n"
        f"    adjusts: [01.01.]\n    by: kW\n    tiers: zones\n    rows:\n{table}"
        f"      - {{base: {{{last}}}}}\nnetworks:\n{lines('  n{n}: {{name: Netz {n}}}', networks)}"
    )


def build(write, content, *options):
    write(content)
    return run_capped("build", "tarif.yaml", *ON, *options, megabytes=MEGABYTES)


def sheet_text():
    return " ".join(" ".join(pdf_pages(next(Path("output").glob("*/*.pdf")))).split())


REFUSED = {
    "a word": (with_text("a" * 50_000), "tarif.yaml:11", "without a space"),
    "a run of Markdown": (with_text("*[" * 25_000), "tarif.yaml:11", "without a space"),
    "a paragraph": (with_text("**a** " * 10_000), "tarif.yaml:11", "empty line"),
    "short lines": (with_text("*[ *[ *[\n" * 6_000), "tarif.yaml:11", "empty line"),
    "placeholders": (
        with_text("{AP.name}" * 200).replace("Arbeitspreis", "a" * 250),
        "tarif.yaml:11",
        "without a space",
    ),
    "spaces": (with_text(f"a{' ' * 50_000}b"), "tarif.yaml:11", "empty line"),
    "a name": (HEAD.replace("Arbeitspreis", "Ab " * 15_000 + "c"), "tarif.yaml:9", "Shorten"),
    "all texts": (with_text("Ein Satz.\n\n" * 100_000), "tarif.yaml:1", "in all"),
    "paragraphs": (with_text("a\n\n" * 26_000), "tarif.yaml", "paragraphs"),
    "networks times rows": (with_networks(30, 100), "tarif.yaml:8", "--network"),
}


@pytest.mark.slow
@pytest.mark.parametrize("case", REFUSED)
def test_a_document_beyond_a_limit_is_refused_and_its_tariff_still_priced(write, case):
    content, place, advice = REFUSED[case]
    done = build(write, content)
    [refusal] = [line for line in done.stderr.splitlines() if "[too-large]" in line]
    assert (done.returncode, refusal.partition(": ")[0], advice in refusal) == (1, place, True)
    assert not Path("output").exists()
    assert run_capped("prices", "tarif.yaml", *ON).returncode == 0


@pytest.mark.slow
def test_the_advice_to_build_one_network_works(write):
    assert build(write, with_networks(30, 100), "--network", "n29").returncode == 0
    assert "33,00" in sheet_text()  # 30 * 1,1


@pytest.mark.slow
def test_texts_at_their_limits_are_printed(write):
    assert build(write, with_text("x" * 2_000 + "\n\n" + "Wort " * 3_999 + "Ende.")).returncode == 0
    assert sheet_text().count("Wort") == 3_999


@pytest.mark.slow
def test_rows_of_many_prices_are_not_combined(write):
    rows = ", ".join(f"{{up_to: {n}0000, base: 0.{n}}}" for n in range(1, 9))
    price = "  P{n}x: {{name: Umlage {n}, unit: ct/kWh, by: kWh, tiers: steps, rows: [ROWS]}}"
    assert build(write, HEAD + lines(price, 12).replace("ROWS", rows)).returncode == 0
    assert "20,60" in sheet_text()  # 11 + 12 * 0,8


# Each is ten times what a tariff usually has, with the yearly cost of 10,000 kWh.
TENFOLD = {
    "quantities": (
        HEAD
        + lines("  P{n}x: {{name: Wasser {n}, unit: €/m³, per: q{n}, base: 10}}", 30)
        + "quantities:\n"
        + lines("  q{n}: {{name: Menge {n}, unit: m³, default: 1}}", 30),
        "1.666,00",  # (1100 + 30 * 10) * 1,19
    ),
    "choices": (
        HEAD
        + lines(
            "  P{n}x: {{name: Zuschlag {n}, unit: ct/kWh, base: 0.1, when: {{c{n}: a, c{next}: [a, b]}}}}",
            30,
        )
        + "choices:\n"
        + lines("  c{n}: {{name: Wahl {n}, default: a, options: {{a: A, b: B, c: C}}}}", 30),
        "1.666,00",  # (1100 + 30 * 10) * 1,19
    ),
    "amendments": (
        HEAD
        + "amendments:\n"
        + "".join(
            f"  {2023 + n // 12}-{n % 12 + 1:02}-01: {{reason: Neu., prices: {{AP: {{base: {n + 11}}}}}}}\n"
            for n in range(30)
        ),
        "5.236,00",  # 40 * 1,1 * 100 * 1,19
    ),
}


@pytest.mark.slow
@pytest.mark.parametrize("case", TENFOLD)
def test_ten_times_the_usual_number_gives_a_letter_with_its_sheet(write, case):
    content, cost = TENFOLD[case]
    write(content)
    write("Kundennummer;Name;Straße;PLZ;Ort;kWh\n1;A B;Weg 1;01234;Ort;10000\n", "kunden.csv")
    assert run_capped("check", "tarif.yaml").returncode == 0
    options = (*ON, "--date", "2025-11-01", "--out", "out")
    done = run_capped("notices", "tarif.yaml", "kunden.csv", *options, megabytes=MEGABYTES)
    assert done.returncode == 0, done.stderr
    assert f"{cost} €" in " ".join(pdf_pages("out/letters/1.pdf"))


@pytest.mark.slow
def test_an_endless_cell_of_the_list_is_a_bad_row(write):
    write(HEAD)
    header = "Kundennummer;Name;Straße;PLZ;Ort;kWh;Lieferstelle"
    write(f"{header}\n1;A B;Weg 1;01234;Ort;10000;{'a' * 50_000}\n", "kunden.csv")
    done = run_capped("notices", "tarif.yaml", "kunden.csv", *ON, megabytes=MEGABYTES)
    assert "kunden.csv:2: error: Lieferstelle has more than 1000 characters" in done.stderr


def test_long_lists_and_tables_are_no_paragraphs(write):
    items = lines("- Punkt {n}: " + "Wort " * 60, 70)
    rows = lines("| Zeile {n} | " + "Wort " * 60 + "|", 70)
    write(with_text(f"{items}\n| A | B |\n|---|---|\n{rows}"))
    assert text_of(sheet_html(Path("tarif.yaml"))).count("Wort") == 2 * 60 * 70
