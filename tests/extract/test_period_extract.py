"""An extract gives its period alone, and changes with nothing else."""

import re
from datetime import date, timedelta
from random import Random

import pytest
from case_runner import each_case
from random_projects import figure, random_project
from support import EXAMPLES, SMALL_TARIFF, TARIFFS, tariff, text_of

from preisblatt.documents.exports.json_data import quote_data, trace_data
from preisblatt.extract.period_extract import extract_of
from preisblatt.findings import Findings
from preisblatt.pricing.history.periods import Pricer
from preisblatt.steps.selection import pricer_for, select_period
from preisblatt.steps.sheet_build import checked_sheet
from preisblatt.tariff.loading.loader import read_tariff

SEEDS = range(60)


def workings(period):
    return [quote_data(quote) | trace_data(quote) for quote in period.quotes]


def alone(text, write):
    """The extract, read from a folder that has nothing else."""
    loaded = read_tariff(write(text, "allein/tarif.yaml"))
    assert Findings(loaded.findings).errors == [], text
    return loaded


def assert_it_gives_the_period(loaded, start, write):
    pricer, own = Pricer(loaded), Pricer(alone(extract_of(loaded, start), write))
    assert workings(own.on(start)) == workings(pricer.on(start))
    if (before := pricer.before(pricer.on(start))) and before.complete:
        assert workings(own.on(before.start)) == workings(before)


def sheet(loaded, day):
    """Its whole text, worked examples too, but for what it says of later days."""
    document, _warnings = checked_sheet(select_period(pricer_for(loaded), day))
    context = document.context | {"later": None, "validity": ""}
    return text_of(document.house_style.for_print("sheet.html", context).html).split(". ")


@pytest.fixture
def project(request, write):
    """A random project, one of its periods, and the generator to go on with."""
    rng = Random(request.param)
    made = random_project(rng)
    pricer = Pricer(read_tariff(made.write()))
    assert Findings(pricer.tariff.findings).errors == []
    starts = [day for day in pricer.starts(date(2025, 12, 31)) if day.year < 2026]
    return made, rng.choice([day for day in starts if pricer.on(day).complete]), rng


def extract(made, start, comment=""):
    return extract_of(read_tariff(made.write(comment)), start)


@pytest.mark.slow
@pytest.mark.parametrize("project", SEEDS, indirect=True)
def test_it_alone_gives_the_prices_and_worked_examples(project, write):
    made, start, rng = project
    loaded = read_tariff(made.write()).only(rng.choice([None, *made.data.get("networks", ())]))
    assert_it_gives_the_period(loaded, start, write)
    text = extract_of(loaded, start)
    assert sheet(alone(text, write), start) == sheet(loaded, start)
    assert ("Nur für" in text, "year" in text) == (False, False)
    assert ("sued" in text) == ("sued" in loaded.networks)


@pytest.mark.slow
@pytest.mark.parametrize("project", SEEDS, indirect=True)
def test_a_comment_a_later_value_or_a_later_amendment_leaves_it(project):
    made, start, rng = project
    before, data = extract(made, start), made.data
    later = str(start + timedelta(rng.choice([1, 40, 400])))
    for figures in made.series.values():
        figures.update({month: figure(rng) for month in figures if month >= str(start)[:7]})
        figures["2027-01"] = figure(rng)
    for symbol in data["symbols"].values():
        for key in {"values", "means"} & symbol.keys():
            symbol[key][later] = figure(rng)
        if "until" in symbol:
            symbol["until"] = "2030-12-31"
        if isinstance(symbol.get("base"), str):
            symbol["base"] = {"2020-01-01": symbol["base"], later: figure(rng)}
    data["prices"]["N"] = {"name": "Neu", "unit": "€", "stated": "5", "valid_from": later}
    reason = {"reason": "Geheim", "prices": {"F": {"stated": "99", "name": "Anders"}}}
    data.setdefault("amendments", {})[later] = reason
    data["accept"][0]["reason"] = data["notices"]["texts"]["closing"] = "Anders"
    assert extract(made, start, "# ein Kommentar\n") == before


def changes_of_the_period(made, period):
    """Each changes one thing that the period's terms, wording or values have."""
    data, quote = made.data, period.quotes[0]
    amended = [
        entry for day, entry in data.get("amendments", {}).items() if day <= str(period.start)
    ]
    price = data["prices"][quote.id]
    yield data, "title", "Anders"
    yield data, "supplier", "Anders"
    yield data, "gross_from", "exact_net"
    yield data["sections"]["zahlung"], "title", "Anders"
    yield from (
        (price, key, value)
        for key, value in (("name", "Anders"), ("vat", "standard"), ("started", "ja"))
    )
    yield from ((entry, "reason", "Anders") for entry in amended)
    for given in quote.net.working.all_inputs().values() if quote.net.working else ():
        symbol = data["symbols"].get(given.target.id)
        if given.origin == "series":
            observation = given.mean.observations[-1]
            yield made.series[observation.place.file], str(observation.span), "77,7"
        elif symbol and given.origin == "mean":
            yield symbol["means"], str(given.day), "77,7"
        elif symbol and given.origin in ("dated", "monthly", "key_date"):
            day = given.mean.window.start if given.mean else given.day
            yield symbol["values"], max(key for key in symbol["values"] if key <= str(day)), "77,7"
        elif symbol and given.origin == "constant":
            yield symbol, "value", "77,7"
        elif symbol:
            yield symbol, "description", "anders"


@pytest.mark.slow
@pytest.mark.parametrize("project", SEEDS[:30], indirect=True)
def test_any_change_of_its_terms_wording_or_values_moves_it(project):
    made, start, _rng = project
    before = extract(made, start)
    for holder, key, value in changes_of_the_period(
        made, Pricer(read_tariff(made.write())).on(start)
    ):
        unchanged = dict(holder)
        holder[key] = value
        assert extract(made, start) != before, key
        holder.clear()
        holder.update(unchanged)
    assert extract(made, start) == before


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_examples(name, write):
    loaded = read_tariff(TARIFFS / f"{name}.yaml")
    start = Pricer(loaded).newest(date(2027, 6, 1)).start
    assert_it_gives_the_period(loaded, start, write)
    assert "#" not in re.sub('".*"', "", extract_of(loaded, start))


@each_case("calculation", "amendments", "contracts", "windows")
def test_each_period_of_the_worked_cases(case, write):
    for file, content in case.get("files", {}).items():
        write(content, file)
    text = tariff(case["tariff"], case.get("valid_from", "2025-01-01"))
    loaded = read_tariff(write(text))
    pricer = Pricer(loaded)
    starts = [] if Findings(loaded.findings).has_errors else pricer.starts(date(2026, 6, 1))
    for start in [day for day in starts if not pricer.on(day).findings][-6:]:
        assert_it_gives_the_period(loaded, start, write)


def test_a_later_series_and_its_chain_factor_leave_the_extract_and_the_sheet(write):
    write("2024-12-02;100\n2024-12-31;110\n", "a.csv")
    write("2025-12-01;100\n2025-12-31;110\n", "b.csv")
    text = SMALL_TARIFF.replace(
        "means: {2025-01-01: 100, 2026-01-01: 115}",
        "window: {months: 1, gap: 0}, base_year: 2020, series: {2025-01-01: {file: a.csv, daily: all}}",
    )
    later = ", 2026-01-01: {file: b.csv, daily: first, base_year: 2025}}, chain_factor: {2025: 1.1}"
    day, made = date(2025, 1, 1), []
    for own in (text, text.replace("all}}", "all}" + later)):
        loaded = read_tariff(write(own))
        made.append((extract_of(loaded, day), sheet(loaded, day)))
    assert made[0] == made[1]


def test_the_spelling_of_a_date_leaves_it(write):
    text = SMALL_TARIFF.replace("base: 10,", "base: 10, first_adjustment: 2026-01-01,")
    german = text.replace("2026-01-01", "01.01.2026").replace("2025-01-01", "01.01.2025")
    one, other = (extract_of(read_tariff(write(own)), date(2026, 1, 1)) for own in (text, german))
    assert one == other
