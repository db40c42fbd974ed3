"""What the proofs have laid out is not laid out again. The customer is made up."""

from pathlib import Path

import pytest
from support import SMALL_TARIFF, pdf_pages

from preisblatt.documents.rendering import pdf

LIST = "Kundennummer;Name;Straße;PLZ;Ort;kW;Verbrauch (kWh)\n1;Muster;Weg 1;01234;Ort;10;20000\n"


@pytest.mark.slow
def test_a_layout_serves_again_unless_it_is_damaged_or_outdated(run, write, monkeypatch):
    def layouts(out, *options):
        made.clear()
        dates = "--on", "2026-01-01", "--date", "2025-11-03"
        assert run("notices", "tarif.yaml", "k.csv", *dates, "--out", out, *options).status == 0
        return len(made)

    made, boxes = [], pdf._boxes
    monkeypatch.setattr(pdf, "_boxes", lambda document: made.append(1) or boxes(document))
    write(SMALL_TARIFF)
    write(LIST, "k.csv")
    all_of_them = layouts("frisch")
    layouts("out", "--sample", 1)
    assert (all_of_them >= 3, layouts("out")) == (True, 1)  # The proofs have no announcement.
    assert Path("out/manifest.csv").read_bytes() == Path("frisch/manifest.csv").read_bytes()
    for kept in Path("out/.run/layouts").iterdir():
        kept.write_bytes(kept.read_bytes()[:-9])
    assert layouts("out", "--replace", "--part-size", 7) == all_of_them
    write(SMALL_TARIFF.replace("base: 10,", "base: 12,"))
    assert layouts("out", "--replace") == all_of_them
    assert len(list(Path("out/.run/layouts").iterdir())) == all_of_them
    assert "11,00" not in " ".join(pdf_pages("out/letters/1.pdf"))
