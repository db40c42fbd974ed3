"""Index files as their publishers lay them out: made-up ones of each kind, and real ones."""

import pytest
from case_runner import arguments_in, each_case
from support import shared, tariff


@each_case("series")
def test_layout(case, run, write):
    result = run(
        "index", "show", write(case["file"], "s"), "--json", *arguments_in(case.get("options", ""))
    )
    if "says" in case:
        assert result.status == 1
        assert [words for words in case["says"] if words not in result.err] == [], result.err
    else:
        assert result.status == 0, result.err
        assert result.json == {"base": None, "provisional": [], **case["gives"]}


REPORT = "statistischer-bericht-energiepreise.xlsx"


@pytest.mark.parametrize(
    ("file", "options", "month", "value"),
    [
        (REPORT, "--code GP19-353", "2025-04", "184.6"),
        (REPORT, "--code GP19-192026007", "2010-01", "81.1"),
        (REPORT, "--sheet 61241-11 --column Rheinschiene", "2005-01", "35.46"),
        ("lange-reihe.xlsx", "", "2022-12", "155.6"),
        (
            "eex-auctions-2019.xls",
            "--column Auction Price --where Contract=T3PA --daily all",
            "2019-03",
            "21.813684",
        ),
        ("eurostat.csv", "--column Germany", "2024-02", "96.42"),
    ],
)
def test_real_downloads(run, file, options, month, value):
    path = shared(f"inputs/series/{file}")
    assert (
        run("index", "show", path, "--json", *arguments_in(options)).json["values"][month] == value
    )


def test_a_tariff_chooses_rows(run, write):
    write("Monat;Ort;Preis\n2024-12;Nord;80\n2024-12;Süd;90\n", "s.csv")
    body = """
        prices: {A: {name: A, unit: €/a, formula: X, adjusts: [01.01.]}}
        symbols: {X: {series: {file: s.csv, where: {Ort: Süd}}, window: {months: 1, gap: 0}}}
    """
    assert run("prices", write(tariff(body)), "--json").json["prices"][0]["net"] == "90.00"
