"""Which sheet `show --on` gives, against a plain model that keeps one figure for each day."""

import random
from datetime import date, timedelta

import pytest
from support import tariff

from preisblatt.archive.signing import Seal
from preisblatt.documents.sheet.document import SheetDocument

DAYS = [date(2025, 1, 1) + timedelta(number) for number in range(400)]
ASKED = [day for day in DAYS if day.day in (1, 28)]
FLAT = {date(2025, 1, 1): 10}
JUNE, JULY, AUGUST = (date(2025, month, 1) for month in (6, 7, 8))


@pytest.fixture
def add(archive, write, monkeypatch):
    """Archive the sheet for a day from a tariff with these prices. No PDF is laid out."""
    monkeypatch.setattr(SheetDocument, "pdf", lambda *_arguments: b"%PDF")
    monkeypatch.setattr(Seal, "sign_pdf", lambda _seal, content: content)
    monkeypatch.setattr("preisblatt.archive.sheets.new_sheet.check_pdf", lambda *_arguments: [])
    archive("init")

    def add(prices, day, *options):
        stated = ", ".join(f"{first}: {price}" for first, price in sorted(prices.items()))
        path = write(tariff(f"prices: {{A: {{name: A, unit: €/a, stated: {{{stated}}}}}}}"))
        return archive("add", path, "--on", day, *options)

    return add


@pytest.fixture
def shown(archive):
    def shown(day):
        result = archive("show", "--on", day, "--json")
        if result.status:
            return "add it" if "Add that sheet" in result.err else None
        [entry] = result.json["entries"]
        return int(entry["prices"][0]["net"].removesuffix(".00"))

    return shown


def price_on(prices, day):
    return prices[max(first for first in prices if first <= day)]


def test_a_rise_that_is_brought_forward(add, shown):
    assert add(FLAT | {JULY: 12}, DAYS[0]).status == add(FLAT | {JULY: 12}, JULY).status == 0
    assert "[reason-needed]" in add(FLAT | {JUNE: 11}, JUNE).err
    assert add(FLAT | {JUNE: 11}, JUNE, "--reason", "früher").status == 0
    assert (shown("2025-05-31"), shown("2025-06-01"), shown("2025-08-01")) == (10, 11, 11)


def test_a_rise_that_is_taken_back(add, shown):
    assert add(FLAT, DAYS[0]).status == add(FLAT | {JULY: 12}, JULY).status == 0
    assert "[reason-needed]" in add(FLAT, DAYS[0]).err
    assert "[correction]" in add(FLAT, DAYS[0], "--reason", "zurückgenommen").err
    assert shown("2025-08-01") == 10
    assert "Nothing was added" in add(FLAT, DAYS[0]).err


def test_a_rise_that_is_put_off(add, shown):
    assert add(FLAT | {JULY: 12}, DAYS[0]).status == add(FLAT | {JULY: 12}, JULY).status == 0
    assert "[reason-needed]" in add(FLAT | {AUGUST: 12}, AUGUST).err
    add(FLAT | {AUGUST: 12}, AUGUST, "--reason", "später")
    assert (shown("2025-07-15"), shown("2025-08-01")) == ("add it", 12)
    add(FLAT | {AUGUST: 12}, DAYS[0], "--reason", "später")
    assert shown("2025-07-15") == 10


def test_a_rise_that_was_taken_back_does_not_return(add, shown):
    add(FLAT | {JULY: 12}, JULY)
    add(FLAT | {JUNE: 11}, DAYS[0], "--reason", "früher")
    assert shown("2025-08-01") == "add it"
    add(FLAT, DAYS[0], "--reason", "gar nicht")
    assert shown("2025-08-01") == 10
    add(FLAT | {JUNE: 11}, DAYS[0], "--reason", "doch")
    assert shown("2025-08-01") == "add it"


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
def test_against_a_day_by_day_model(add, shown, seed):
    chance = random.Random(seed)
    prices, published, first_days = dict(FLAT), {}, set()
    for _step in range(7):
        changed = date(2025, chance.randint(1, 12), 1)
        if len(prices) > 1 and chance.random() < 0.3:
            del prices[chance.choice(sorted(prices)[1:])]
        else:
            prices[changed] = chance.randint(10, 19)
        first = chance.choice(sorted(prices))
        following = min((day for day in prices if day > first), default=date.max)
        without_reason = add(prices, first)
        if without_reason.status:
            assert add(prices, first, "--reason", "Korrektur").status == 0
        elif "Nothing was added" not in without_reason.err:
            assert all(price_on(prices, day) == published[day] for day in first_days)
        own = [day for day in DAYS if first <= day < following]
        first_days = {first, *(day for day in first_days if day not in own)}
        published |= dict.fromkeys(own, prices[first])
        for day in ASKED:
            answer = shown(day)
            if day in own:
                assert answer == prices[first], day
            elif day in published:
                assert answer in (published[day], "add it"), day
            else:
                assert answer is None, day
    # Once every sheet of the last tariff is in, in any order, each day has its answer.
    for first in chance.sample(sorted(prices), len(prices)):
        assert add(prices, first, "--reason", "Korrektur").status == 0
    assert [shown(day) for day in ASKED] == [price_on(prices, day) for day in ASKED]
