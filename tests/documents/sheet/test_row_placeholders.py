import pytest
from support import sheet_html, tariff, text_of

from preisblatt import PreisblattError

PRICE = """
    prices:
      GP:
        name: Grundpreis
        unit: €/kW/a
        by: kW
        tiers: zones
        rows:
          - {up_to: 15, base: 540, unit: €/a}
          - {up_to: 100, base: 31}
          - {on_request: true}
    sheet: {intro: "TEXT"}
"""


@pytest.fixture
def sheet(write):
    return lambda text: text_of(sheet_html(write(tariff(PRICE.replace("TEXT", text)))))


def test_each_row_has_its_own_figure_and_unit(sheet):
    text = sheet("Erst {GP.1.net}, dann {GP.2.gross} oder {GP.2.net:number}.")
    assert "Erst 540,00 €/a, dann 36,89 €/kW/a oder 31,00." in text  # 31 * 1,19


def test_a_row_on_request_has_no_figure(sheet):
    with pytest.raises(PreisblattError, match="that has a price"):
        sheet("{GP.3.net}")
