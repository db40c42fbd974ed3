import gettext
import json
import os
import pickle
import subprocess
from dataclasses import asdict
from string import Formatter

import pytest
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po
from support import COMMAND, ROOT, tariff

import preisblatt
from preisblatt import i18n
from preisblatt.remedies import Remedy
from preisblatt.tariff.loading.loader import read_tariff

PACKAGE = ROOT / "src/preisblatt"
CATALOGUE = PACKAGE / "locale/de/LC_MESSAGES/preisblatt.po"


def fields(message):
    return {
        (name, spec)
        for _text, name, spec, _conversion in Formatter().parse(message)
        if name is not None
    }


def test_every_message_is_translated_and_compiled():
    with CATALOGUE.open("rb") as source, CATALOGUE.with_suffix(".mo").open("rb") as compiled:
        german = {message.id: message.string for message in read_po(source) if message.id}
        translations = gettext.GNUTranslations(compiled)
    assert set(german) == {found[2] for found in extract_from_dir(PACKAGE)}, "run `make messages`"
    for english, translated in german.items():
        assert translated, english
        assert fields(translated) == fields(english), english
        assert translations.gettext(english) == translated, "run `make messages`"


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, "en"),
        ({"LANG": "de_AT.UTF-8"}, "de"),
        ({"LANG": "de_DE", "LC_ALL": "C"}, "en"),
        ({"LANG": "fr_FR"}, "en"),
    ],
)
def test_the_locale_decides(monkeypatch, settings, expected):
    monkeypatch.setattr(os, "environ", settings)
    assert i18n.language() == expected


def test_german_changes_messages_but_no_codes_or_keys(run, write, monkeypatch):
    monkeypatch.setenv(i18n.VARIABLE, "en")  # so that it is put back
    path = write(tariff("prices: {A: {name: A, unit: €/a, formula: '1', stated: 2}}"))
    [english], [german] = (
        run("check", path, "--json", "--lang", code).json["findings"] for code in ("en", "de")
    )
    assert english.pop("message") != german.pop("message")
    assert english == german
    assert "tarif.yaml:5: Fehler: " in run("--lang=de", "check", path).out


@pytest.mark.slow
@pytest.mark.parametrize(
    "arguments",
    [["--help"], ["archive", "add", "--help"], ["cost", "x"], ["bild"], ["site", "--x"]],
)
def test_help_and_usage_errors_are_german(arguments):
    environment = os.environ | {i18n.VARIABLE: "", "LC_ALL": "de_DE.UTF-8"}
    done = subprocess.run([*COMMAND, *arguments], env=environment, capture_output=True, text=True)
    words = set((done.stdout + done.stderr).split())
    assert words & {"Fehler:", "Optionen"}
    assert not words & {
        "the",
        "Usage:",
        "Options",
        "Missing",
        "such",
        "Show",
        "[required]",
        "[default:",
    }


def test_a_finding_has_no_words_until_it_is_shown(write, monkeypatch):
    text = tariff(
        "prices: {A: {name: A, unit: €/a, formula: G}}\nsymbols: {G: {series: ../g.csv, window: {months: 1, gap: 0}}}"
    )
    [finding] = pickle.loads(pickle.dumps(read_tariff(write(text, "a/t.yaml")).findings))
    assert Remedy.ALLOW_FOLDER in [part.id for part in finding.message.parts()]
    assert "outside the tariff's folder. Move it there, or name its folder with --allow." in str(
        finding
    )
    monkeypatch.setenv(i18n.VARIABLE, "de")
    assert "liegt außerhalb des Tarifordners" in str(finding)


def test_the_api_hands_out_plain_text(write):
    path = write(tariff("prices: {A: {name: A, unit: €/a, formula: G}}"))
    with pytest.raises(preisblatt.PreisblattError) as raised:
        preisblatt.load(path)
    for finding in (*raised.value.findings, *preisblatt.check(path)):
        assert type(finding.message) is str
        assert json.loads(json.dumps(asdict(finding)))["message"].startswith("G is not defined")
