"""A key is declared once, and all that tells of a change of the clause then knows it."""

from datetime import date

import pytest
from support import sheet_html, tariff, text_of

import preisblatt
from preisblatt.tariff.model.effects import OF_THE_CLAUSE, effect_of, label_of_key
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import Symbol

PRICE = {
    "name": "A",
    "unit": "€/m³",
    "per": "warm",
    "formula": "10 * G/G_0",
    "adjusts": "[01.01.]",
    "by": "kW",
    "tiers": "steps",
    "rows": "[{up_to: 20, base: 10}, {base: 8}]",
}
SYMBOL = {
    "name": "G",
    "base": "100",
    "values": "{2020-01-01: 100}",
    "window": "{months: 12, gap: 0}",
}
# Another value for each key of the clause, with the keys that must change along with it.
OTHER = {
    ("A", "unit"): {"unit": "ct/m³"},
    ("A", "formula"): {"formula": "10 * G_0/G"},
    ("A", "base"): {"rows": "[{up_to: 20, base: 11}, {base: 8}]"},
    ("A", "adjusts"): {"adjusts": "[01.01., 01.07.]"},
    ("A", "first_adjustment"): {"first_adjustment": "2027-01-01"},
    ("A", "round"): {"round": "3"},
    ("A", "vat"): {"vat": "standard"},
    ("A", "rows"): {"rows": "[{up_to: 30, base: 10}, {base: 8}]"},
    ("A", "by"): {"by": "m²"},
    ("A", "tiers"): {"tiers": "zones", "by": "warm"},
    ("A", "minimum"): {"minimum": "5"},
    ("A", "started"): {"started": "true"},
    ("A", "per"): {"per": "kalt"},
    ("A", "once"): {"once": "true"},
    ("A", "when"): {"when": "{kW: {above: 5}}"},
    ("A", "factor"): {"factor": "{by: kW, rows: [{up_to: 9, value: 1}, {value: 2}]}"},
    ("G", "base"): {"base": "101"},
    ("G", "value"): {"value": "100", "values": "remove", "window": "remove"},
    ("G", "window"): {"window": "{months: 6, gap: 0}"},
    ("G", "weights"): {"weights": "[1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2]"},
    ("G", "formula"): {"formula": "50 * 2", "values": "remove", "window": "remove"},
    ("G", "round"): {"round": "1"},
}


def entry(keys):
    return "{" + ", ".join(f"{key}: {value}" for key, value in keys.items()) + "}"


def terms(name="", keys=None):
    own = {"A": dict(PRICE), "G": dict(SYMBOL)}
    for key, value in (keys or {}).items():
        own[name].pop(key) if value == "remove" else own[name].update({key: value})
    quantities = "{warm: {name: Warmwasser, unit: m³}, kalt: {name: Kaltwasser, unit: m³}}"
    return tariff(
        f"quantities: {quantities}\nprices:\n  A: {entry(own['A'])}\nsymbols:\n  G: {entry(own['G'])}\n"
    )


def test_each_key_declares_its_effect_and_has_a_case_here():
    for name, model in (("A", PriceDefinition), ("G", Symbol)):
        assert all(map(effect_of, model.model_fields.values()))
        keys = model.keys_with(*OF_THE_CLAUSE)
        assert all(label_of_key(model.model_fields[key]) for key in keys)
        assert set(keys) == {key for owner, key in OTHER if owner == name}


@pytest.mark.parametrize(("name", "key"), OTHER)
def test_the_sheet_shows_it_amended(write, name, key):
    part = "prices" if name == "A" else "symbols"
    amendment = f"amendments: {{2026-01-01: {{reason: Darum, {part}: {{{name}: {entry(OTHER[name, key])}}}}}}}"
    text = text_of(sheet_html(write(terms() + amendment), date(2026, 1, 1)))
    assert "bisher" in text.partition("Unser Grund: Darum")[2][:120], text


@pytest.fixture(scope="module")
def archived(tmp_path_factory):
    return tmp_path_factory.mktemp("archived")


@pytest.mark.slow
@pytest.mark.parametrize(("name", "key"), OTHER)
def test_the_archive_notices_it_overwritten(run, write, monkeypatch, archived, name, key):
    monkeypatch.setenv("PREISBLATT_KEYS", str(archived / "keys"))
    path = write(terms(), archived / "tariffs/t.yaml")
    if not (archived / "archive").exists():
        run("archive", "init", "--archive", archived / "archive")
        assert (
            run(
                "archive", "add", path, "--on", "2025-01-01", "--archive", archived / "archive"
            ).status
            == 0
        )
    write(terms(name, OTHER[name, key]), path)
    messages = [
        found.message for found in preisblatt.check(path) if found.code == "history-changed"
    ]
    assert any("The clause differs" in message and "write this" in message for message in messages)
