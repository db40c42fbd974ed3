from pathlib import Path

import pytest

from preisblatt.reading.dates import Span
from preisblatt.reading.series.columns import SeriesChoice
from preisblatt.workflow.files.table_edits import with_values

MARCH = {Span.of(2025, 3): "7,5"}


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("M;A;B\n2025-01;1;2\n2025-02;3;3\n", "M;A;B\n2025-01;1;2\n2025-02;3;3\n2025-03;;7,5\n"),
        ("M;A;B\r\n2025-02;1;2\r\n2025-03;4\r\n", "M;A;B\r\n2025-02;1;2\r\n2025-03;4;7,5\r\n"),
        (
            "M,A,B\n2025-02,1.5,2.5\n2025-04,1,2",
            "M,A,B\n2025-02,1.5,2.5\n2025-03,,7.5\n2025-04,1,2",
        ),
        (
            "M\tB\n01.01.2025\t1\n01.02.2025\t2\n",
            "M\tB\n01.01.2025\t1\n01.02.2025\t2\n01.03.2025\t7,5\n",
        ),
        (
            '"M";"B"\n"Jan 2025";"1,0"\n"Feb 2025";"2,0"\n',
            '"M";"B"\n"Jan 2025";"1,0"\n"Feb 2025";"2,0"\n2025-03;7,5\n',
        ),
        ("M;B\n2025-02;1,5\n2025-03;...\n", "M;B\n2025-02;1,5\n2025-03;7,5\n"),
        ('M,B\n2025-02,"1,5"\n', 'M,B\n2025-02,"1,5"\n2025-03,"7,5"\n'),
        ("B;M\n1;2025-01\n2;2025-02\n", "B;M\n1;2025-01\n2;2025-02\n7,5;2025-03\n"),
        ("Jahr;Monat;B\n2025;Januar;1\n2025;Februar;2\n", None),
        (";2025-01;2025-02\nA;1;2\nB;3;4\n", None),
    ],
)
def test_a_value_goes_into_its_column_or_the_table_is_left_alone(before, after):
    changed = with_values(Path("i.csv"), before.encode(), SeriesChoice(column="B"), MARCH)
    assert changed == (after and after.encode())
