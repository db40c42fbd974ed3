"""No row with a figure vanishes unnamed. The figures are made up."""

import pytest


@pytest.fixture
def show(run, write):
    return lambda text, *options: run("index", "show", write(text, "s.csv"), "--json", *options)


@pytest.mark.parametrize(
    ("text", "provisional"),
    [
        ("Quartal;Holz\nI/2025;10\nII/2025*;11\n* vorläufig\n", "2025-Q2"),
        ("Monat;Holz\n2025-01;10\n2025-02 1);11\n", "2025-02"),
        ("Monat;Holz\n2025-01;10\n2025-02;11*\n", "2025-02"),
        (";;Holz\n2025;Januar;10\n;Februar *;11\n", "2025-02"),
        ("Monat;Holz\n2025-01;10\nPrognose:\n2025-02;11\n", "2025-02"),
        ("Monat;2024;2025\nJanuar;10;\nFebruar*;11;\n", "2024-02"),
    ],
)
def test_a_marked_period_is_read_as_provisional(show, text, provisional):
    result = show(text).json
    assert (result["values"][provisional], result["provisional"]) == ("11", [provisional])


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("Monat;Holz\n2025-01;10\nFebr. (Schätzung);11\n", 3),
        ("Monat;Holz\nEnde 2024;9\n2025-01;10\n", 2),
        ("Jahr;Jan;Feb;Mär;Apr\n2024;1;2;3;4\n2025 Plan;5;6;7;8\n", 3),
    ],
)
def test_a_row_that_is_not_understood_is_named(show, text, line):
    result = show(text)
    assert (result.status, f"s.csv:{line}: warning:" in result.err) == (0, True)
    assert "[unread-row]" in result.err


def test_a_mean_below_the_months_is_not(show):
    assert show("Monat;Holz\n2025-01;10\n2025-02;12\nMittelwert;11\n").err == ""


def test_a_short_row_of_a_flat_file_is_named(show):
    variable = "{0}_variable_code;{0}_variable_label;{0}_attribute_code;{0}_attribute_label"
    lines = [
        f"statistics_code;label;time_code;time_label;time;{variable.format(1)};{variable.format(2)};"
        "value;value_unit;value_variable_code;value_variable_label;value_q",
        "1;X;JAHR;Jahr;2026;MONAT;Monate;MONAT01;Januar;A;Art;A-1;Holz;10;2020=100;P1;Index;",
        "1;X;JAHR;Jahr;2026;MONAT;Monate;MONAT01;Januar;A;Art;A-2;Torf;20;2020=100;P1;Index;e",
        "1;X;JAHR;Jahr;2026;MONAT;Monate;MONAT02;Februar;A;Art;A-1;11;2020=100;P1;Index;e",
    ]
    assert "s.csv:4: error: This row is too short" in show("\n".join(lines), "--code", "A-1").err
    assert show("\n".join(lines), "--code", "A-2").json["values"] == {"2026-01": "20"}
