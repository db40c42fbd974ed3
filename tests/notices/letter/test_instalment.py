"""The instalment's interval and its first due date."""

from datetime import date
from pathlib import Path

import pytest
from support import SMALL_TARIFF, pdf_pages

from preisblatt.notices.letter.instalment import instalment_terms
from preisblatt.tariff.loading.loader import read_tariff


@pytest.fixture
def terms(write):
    def terms(interval, due, on=date(2026, 2, 1), dated=date(2026, 1, 2)):
        settings = f"notices: {{instalment_interval: {interval}, instalment_due: {due}}}"
        return instalment_terms(
            read_tariff(write(SMALL_TARIFF + settings)).terms.notices, on, dated
        )

    return terms


@pytest.mark.parametrize(
    ("interval", "due", "words", "day"),
    [
        ("monthly", "1", "monatlich", "1. Februar 2026"),
        ("monthly", "31.", "monatlich", "28. Februar 2026"),
        ("half-yearly", "[15.01., 15.07.]", "halbjährlich", "15. Juli 2026"),
        ("yearly", "15.01.", "jährlich", "15. Januar 2027"),
        ("quarterly", "10.03.2026", "vierteljährlich", "10. März 2026"),
    ],
)
def test_the_first_day_on_or_after_the_change(terms, interval, due, words, day):
    found = terms(interval, due)
    assert (found.interval, day in " ".join(found.first_due.split())) == (words, True)


def test_a_late_letter_names_no_day_that_has_passed(terms):
    assert "März" in terms("monthly", "15", dated=date(2026, 2, 15)).first_due


@pytest.mark.parametrize(
    ("interval", "due"),
    [("monthly", "2025-02-15"), ("quarterly", "15"), ("monthly", "32"), ("weekly", "15.01.")],
)
def test_what_cannot_be_meant(notices, interval, due):
    settings = f"notices: {{instalment_interval: {interval}, instalment_due: {due}}}"
    result = notices(["15;9000"], tariff=SMALL_TARIFF + settings)
    assert (result.status, "tarif.yaml:18: error" in result.err) == (1, True)
    assert not Path("out").exists()


@pytest.mark.slow
def test_an_instalment_that_stays_is_not_called_new(notices):
    settings = "notices: {instalment_interval: monthly, instalment_due: 15, instalment_round: 0}"
    notices(
        ["15;9000;100", "15;9000;3"],
        header="Leistung;Verbrauch;Abschlag",
        tariff=SMALL_TARIFF + settings,
    )
    raised, kept = (pdf_pages(f"out/letters/{number}.pdf")[0] for number in (1, 2))
    assert "Der neue Abschlag ist erstmals am 15. Januar 2026 fällig." in raised
    assert ("Ihr Abschlag bleibt gleich." in kept, "fällig" in kept) == (True, False)
