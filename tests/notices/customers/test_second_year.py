"""A mapping that was saved for last year's list meets this year's."""

import pytest
from support import SMALL_TARIFF

MAPPED = SMALL_TARIFF + "notices: {columns: {Verbrauch: Verbrauch 2024}}\n"


@pytest.mark.parametrize(
    ("other", "options", "kwh"),
    [
        ("Verbrauch 2025", (), None),
        ("Verbrauch 2023", (), "20.000"),
        ("Verbrauch 2025", ("--ignore-column", "Verbrauch 2025"), "20.000"),
        ("Verbrauch 2025", ("--column", "Verbrauch=Verbrauch 2024"), "20.000"),
        ("Verbrauch 2025", ("--column", "Verbrauch=Verbrauch 2025"), "27.000"),
    ],
)
def test_a_later_years_consumption_is_not_passed_over_unasked(notices, other, options, kwh):
    header = f"Leistung;Verbrauch 2024;{other}"
    result = notices(["15;20000;27000"], "--check", *options, header=header, tariff=MAPPED)
    if kwh:
        assert (result.status, f"Jahresverbrauch {kwh} kWh" in result.out) == (0, True)
    else:
        assert (result.status, "'Verbrauch 2025' is not read" in result.err) == (1, True)
