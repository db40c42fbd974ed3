"""The reminder to build the site again. Today is 2025-06-01, and all figures are made up."""

from datetime import date

import pytest
from support import SMALL_TARIFF

PUBLISH = "/tarif/t/2026-01-01/veroeffentlichen"


@pytest.mark.slow
def test_both_pages_remind_before_the_day_and_after_it(desk, write, monkeypatch):
    write(SMALL_TARIFF, "tariffs/t.yaml")
    desk.post(f"{PUBLISH}/website")
    for address in ("/", PUBLISH):
        assert "Erstellen Sie die Website am 01.01.2026 oder am nächsten" in desk.get(address)
    monkeypatch.setattr("preisblatt.steps.clock.today", lambda: date(2026, 1, 2))
    for address in ("/", PUBLISH):
        assert "Die Seiten haben am 01.01.2026 zu den neuen Preisen" in desk.get(address)
        assert "nennt nicht die Preise" not in desk.text
