import ast
import json
import os
import pickle
import re
import subprocess
from dataclasses import asdict
from string import Formatter

import pytest
import yaml
from support import COMMAND, ROOT, tariff

import preisblatt
from preisblatt import i18n
from preisblatt.remedies import Remedy
from preisblatt.tariff.loading.loader import read_tariff
from preisblatt.tariff.model.mapping import TariffMapping

PACKAGE = ROOT / "src/preisblatt"


def fields(text):
    return {name for _text, name, _spec, _conversion in Formatter().parse(text) if name}


def messages_in_the_source():
    """Each id, with the names of its arguments where the call shows them."""
    models = TariffMapping.__subclasses__()
    for model in (*models, *(inner for outer in models for inner in outer.__subclasses__())):
        yield from ((model.description_id(key), set()) for key in model.model_fields)
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            function = getattr(node, "func", None)
            if getattr(function, "id", "") in ("_", "N_") and isinstance(
                node.args[0], ast.Constant
            ):
                message_id = node.args[0].value
            elif getattr(getattr(function, "value", None), "id", "") == "Remedy":
                message_id = Remedy[function.attr]
            else:
                continue
            names = {keyword.arg for keyword in node.keywords}
            yield (
                message_id,
                None if None in names or getattr(function, "id", "") == "N_" else names,
            )


def test_every_message_has_its_texts_and_they_have_its_arguments():
    used, catalogue = list(messages_in_the_source()), i18n.catalogue()
    files = [
        yaml.load(path.read_bytes(), yaml.BaseLoader) for path in (PACKAGE / "messages").iterdir()
    ]
    assert sum(map(len, files)) == len(catalogue), "an id stands in two files"
    assert set(catalogue) == {message_id for message_id, _names in used} | set(Remedy)
    for message_id, names in used:
        texts = catalogue[message_id]
        english = fields(texts.get("en", message_id))
        assert fields(texts["de"]) == english, message_id
        assert names is None or english <= names, message_id
        assert "en" in texts or not re.fullmatch(r"[a-z0-9]+([-_][a-z0-9]+)+", message_id)
    for remedy in Remedy:
        own = catalogue[remedy]["desk"]
        assert ("--" in own, fields(own) <= fields(catalogue[remedy]["en"])) == (False, True), (
            remedy
        )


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
