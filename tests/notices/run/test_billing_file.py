"""The files for the billing system. All customers are made up."""

from pathlib import Path

import pytest
from support import SMALL_TARIFF

LIST = """\
Kundennummer;Vertragsnummer;Anrede;Vorname;Nachname;Firma;Straße;PLZ;Ort;kW;Verbrauch (kWh);Abschlag;Abschläge pro Jahr
007;0042;Frau;Erika;Müller;;Weg 1;01234;Ort;10;20000;250,00;
008;;;;;"=Bau; Wohnen";Weg 2;01234;Ort;10;20000;750;4
009;;Herr;Max;Ohne;;Weg 3;01234;Ort;10;20000;;
"""


@pytest.mark.slow
def test_a_run_gives_billing_the_instalments_and_the_prices(notices, run):
    tariff = SMALL_TARIFF + "notices: {instalment_interval: monthly, instalment_due: 15}\n"
    assert notices(LIST, "--no-sheet", tariff=tariff).status == 0
    # Every price rises by a tenth. The tariff's due day is not that of a quarterly instalment.
    assert Path("out/abrechnung.csv").read_bytes().decode().split("\r\n") == [
        "\ufeffKundennummer;Vertragsnummer;Name;Abschlag bisher;Abschlag neu;Erstmals fällig",
        "007;0042;Erika Müller;250,00;275,00;15.01.2026",
        '008;;"\'=Bau; Wohnen";750;825,00;',
        "009;;Max Ohne;;;",
        "",
    ]
    printed = run("prices", "tarif.yaml", "--on", "2026-01-01", "--csv").out
    assert Path("out/preise.csv").read_bytes().decode() == printed


def test_one_days_prices_as_csv(run, write):
    result = run("prices", write(SMALL_TARIFF), "--on", "2026-06-01", "--csv")
    _header, *rows = (line.split(";") for line in result.out.splitlines())
    assert [[row[0], row[3], *row[6:13]] for row in rows] == [
        ["AP", "", "01.01.2026", "31.12.2026", "11,00", "13,09", "19", "10,00", "1,00"],
        ["GP", "1", "01.01.2026", "31.12.2026", "55,00", "65,45", "19", "50,00", "5,00"],
        ["GP", "2", "01.01.2026", "31.12.2026", "44,00", "52,36", "19", "40,00", "4,00"],
    ]
