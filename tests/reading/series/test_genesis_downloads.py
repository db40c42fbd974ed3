"""Real Destatis downloads. They are not part of the project; PREISBLATT_SHARED leads to them."""

import pytest
from support import shared, tariff

RIGHT_VALUES = [
    ("61111-0002_de.csv", [], "2020", "2024-03", "118.6"),
    ("61111-0002_de_2025_footnote.csv", [], "2020", "2023-03", "116.1"),
    ("61111-0002_en_2021.csv", [], "2015", "2021-06", "109.1"),
    ("61111-0004_en.zip", ["--code", "CC13-04550"], "2020", "2025-01", "178.1"),
    ("61111-0004_de_series_in_columns.csv", ["--code", "CC13-01"], "2020", "2024-12", "134.6"),
    ("61111-0004_de_series_in_columns.csv", ["--code", "CC13-011"], "2020", "2024-12", "134.8"),
    ("61111-0002_de_flat.zip", [], "2020", "2023-05", "116.5"),
    ("61241-0004_2025_de_flat.csv", ["--code", "GP19-33"], "2021", "2025-12", "124.0"),
    ("61111-0001_de_flat.zip", [], "2020", "1994", "69.7"),
    ("61111-0003_de_flat.zip", ["--code", "CC13-0551"], "2020", "2022", "103.2"),
    ("61111-0021_api_de_flat.zip", ["--code", "10"], "2020", "2021-11", "101.6"),
    ("61111-0004_de_oldflat_latin1.csv", [], "2020", "2023-03", "120.9"),
    ("61111-0001_api_en_oldflat.csv", [], "2020", "2023", "116.7"),
    ("61111-0002.xlsx", [], "2020", "2024-02", "118.1"),
    ("61111-0002.xlsx", [], "2020", "1991-04", "61.0"),
    ("62361-0010.xlsx", ["--column", "Nominallohnindex"], "2022", "2023-Q4", "115.1"),
    (
        "erzeugerpreise_gewerblicher_produkte_bv41.csv",
        ["--column", "Originalwert, 2021=100"],
        "2021",
        "2026-07",
        "129.8",
    ),
]


@pytest.mark.parametrize(("name", "choice", "year", "period", "value"), RIGHT_VALUES)
def test_every_layout_under_a_misleading_name(run, write, name, choice, year, period, value):
    path = write(shared(f"genesis/{name}").read_bytes(), "download.txt")
    series = run("index", "show", path, *choice, "--json").json
    assert (series["base"], series["values"][period]) == (f"{year}=100", value)


def test_several_series_are_listed(run):
    result = run("index", "show", shared("genesis/62361-0010.xlsx"))
    assert result.status == 1
    assert "Nominallohnindex" in result.err
    assert "Reallohnindex" in result.err


def test_a_series_without_values_is_an_error(run):
    result = run(
        "index", "show", shared("genesis/61241-0004_2025_de_flat.csv"), "--code", "GP19-38"
    )
    assert (result.status, result.out) == (1, "")
    assert "has no values" in result.err


@pytest.mark.parametrize(
    ("file", "day", "months", "mean"),
    [
        ("61111-0002_de.csv", "2023-07-01", 12, "114.1"),
        ("erzeugerpreise_gewerblicher_produkte_bv41.csv", "2024-01-01", 12, "130.1"),
        ("erzeugerpreise_gewerblicher_produkte_bv41.csv", "2024-01-01", 6, "128.7"),
        ("erzeugerpreise_gewerblicher_produkte_bv41.csv", "2023-07-01", 12, "134.4"),
        ("erzeugerpreise_gewerblicher_produkte_bv41.csv", "2025-07-01", 6, "127.0"),  # a tie
    ],
)
def test_means_that_published_sheets_confirm(run, write, file, day, months, mean):
    write(shared(f"genesis/{file}").read_bytes(), "x.csv")
    column = "Originalwert" if "bv41" in file else "Verbraucherpreisindex"
    body = f"""
        prices:
          A: {{name: A, unit: €/a, formula: X, round: 1, adjusts: monthly}}
        symbols:
          X: {{series: {{file: x.csv, column: {column}}}, window: {{months: {months}, gap: 0}}}}
    """
    result = run("prices", write(tariff(body, day)), "--on", day, "--json")
    assert result.json["prices"][0]["net"] == mean
