import pytest

from preisblatt.reading.dates import Span
from preisblatt.workflow.values.pasted_values import pasted_series

MONTHS = Span.of(2025, 1, 24).split(1)
YEAR = "\t".join(str(100 + month) for month in range(1, 13))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("101,5\r\n102\r\n", [{"2025-07": "101,5", "2025-08": "102"}]),
        ("101,5\t102", [{"2025-07": "101,5", "2025-08": "102"}]),
        ("Erdgas\n101\n\n103", [{"2025-07": "101", "2025-09": "103"}]),
        ("\n102\n103", [{"2025-08": "102", "2025-09": "103"}]),
        ("Mrz 25\t101\nApr 25\t102,5", [{"2025-03": "101", "2025-04": "102,5"}]),
        ("01.03.2025\t101\n01.04.2025\t102", [{"2025-03": "101", "2025-04": "102"}]),
        ("2025\tMärz\t101\n\tApril\t102", [{"2025-03": "101", "2025-04": "102"}]),
        ("Monat\tÖl\tGas\n2025-03\t1\t101", [{"2025-03": "1"}, {"2025-03": "101"}]),
        (
            "1\t101\n2\t102",
            [{"2025-07": "1", "2025-08": "2"}, {"2025-07": "101", "2025-08": "102"}],
        ),
        ("Dezember\t101\nJanuar\t102", [{"2025-12": "101", "2026-01": "102"}]),
        ("Dez\tJan\n101\t102", [{"2025-12": "101", "2026-01": "102"}]),
        ("Okt 25\tNov 25\n101\t102", [{"2025-10": "101", "2025-11": "102"}]),
        ("2026\t1\t101\n2026\t2\t102", [{"2026-01": "101", "2026-02": "102"}]),
        (
            "2025\tMai\t101\t+2,1\n\tJuni\t102\t+2",
            [{"2025-05": "101", "2025-06": "102"}, {"2025-05": "+2,1", "2025-06": "+2"}],
        ),
        ("02.01.2025\t30\n03.01.2025\t40", []),
        ("k.A.\n102", [{"2025-08": "102"}]),
        ("Dezember\t3\nNovember\t2", [{"2025-12": "3", "2025-11": "2"}]),
        ("2026\t\nJuli\t1", [{"2026-07": "1"}]),
        ("...\n#NV\n103", [{"2025-09": "103"}]),
        ("2025\n101\n102", [{"2025-07": "101", "2025-08": "102"}]),
        ("2025\t101\t102", [{"2025-07": "101", "2025-08": "102"}]),
        ("2025\n2026", [{"2025-07": "2025", "2025-08": "2026"}]),
    ],
)
def test_cells_as_a_spreadsheet_copies_them(text, expected):
    found = pasted_series(text, MONTHS, Span.of(2025, 7))
    assert [{str(span): cell for span, cell in own.values.items()} for own in found] == expected


@pytest.mark.parametrize(
    "text", [f"{YEAR}\n{YEAR}\n{YEAR}", f"2025\t{YEAR}\n2026\t{YEAR}\n2027\t{YEAR}"]
)
def test_a_row_for_each_year(text):
    [found] = pasted_series(text, MONTHS, MONTHS[0])
    assert (found.values[Span.of(2026, 2)], found.surplus) == ("102", 12)
