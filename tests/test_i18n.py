import gettext
import os
import subprocess
from string import Formatter

import pytest
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po
from support import COMMAND, ROOT, tariff

from preisblatt import i18n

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
