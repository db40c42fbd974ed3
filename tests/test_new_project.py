"""`new`, `schema` and `doctor`, and life without Pango."""

import json
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
import yaml
from support import EXAMPLES, ROOT, SMALL_TARIFF, TARIFFS, files_in, sheet_html

import preisblatt
from preisblatt.tariff.schema import json_schema

# What WeasyPrint's import meets on a machine without Pango.
NO_PANGO = """
import cffi
def dlopen(_self, name, *_flags):
    raise OSError(f"cannot load library {name}")
cffi.FFI.dlopen = dlopen
from preisblatt.cli import main
main()
"""


@pytest.mark.parametrize("example", [None, *EXAMPLES])
def test_a_new_project_stands_alone_and_points_to_the_schema(run, write, example):
    assert run("new", "p", *(["--from", example] if example else [])).status == 0
    [path] = Path("p/tariffs").glob("*.yaml")
    assert "Preisänderungsklausel" in sheet_html(path)
    pointer = path.read_text().splitlines()[0].partition("$schema=")[2]
    assert json.loads((path.parent / pointer).read_text()) == json_schema()
    assert example or preisblatt.check(path) == []


def test_new_overwrites_nothing(run, write):
    write("meine", "p/kunden.csv")
    assert run("new", "p").status == 1
    assert list(files_in("p")) == ["kunden.csv"]
    assert "Did you mean 'nord-ost'?" in run("new", "q", "--from", "nordost").err


def as_an_editor_reads(text):
    return json.loads(json.dumps(yaml.load(text, _WithoutDates)))


class _WithoutDates(yaml.SafeLoader):
    pass


_WithoutDates.add_constructor("tag:yaml.org,2002:timestamp", lambda _loader, node: node.value)


def test_every_example_passes_the_schema():
    validator = jsonschema.Draft7Validator(json_schema())
    validator.check_schema(json_schema())
    files = [
        *TARIFFS.rglob("*.yaml"),
        *ROOT.glob("starter/**/*.yaml"),
        *ROOT.glob("tests/cases/published/*"),
    ]
    cases = []
    for name in ("amendments", "calculation", "contracts", "windows"):
        cases += yaml.load(
            (ROOT / f"tests/cases/{name}.yaml").read_text(), yaml.BaseLoader
        ).values()
    for text in [*(path.read_text() for path in files), *(case["tariff"] for case in cases)]:
        validator.validate(as_an_editor_reads(text))
    for slip in (
        "adjust: monthly",
        "tiers: stufen",
        "rows: 3",
        "when: {kW: {über: {a: {b: 3}}}}",
        "factor: {rows: [{wert: 1}]}",
        "symbols: {L: {window: {monate: 3}}}",
    ):
        assert not validator.is_valid(as_an_editor_reads(f"prices: {{A: {{{slip}}}}}"))


def test_every_key_of_the_schema_has_a_description(run):
    def keys(node):
        if isinstance(node, dict):
            yield from node.get("properties", {}).values()
        for child in (
            node.values() if isinstance(node, dict) else node if isinstance(node, list) else ()
        ):
            yield from keys(child)

    found = list(keys(run("schema").json))
    assert len(found) > 100
    assert all(key["description"] for key in found)


@pytest.mark.slow
def test_doctor(run):
    result = run("doctor")
    assert (result.status, "missing" in result.out) == (0, False)


@pytest.mark.slow
def test_without_pango_all_but_pdfs_work(write):
    def run(*arguments):
        return subprocess.run(
            [sys.executable, "-c", NO_PANGO, *arguments], capture_output=True, text=True
        )

    write(SMALL_TARIFF)
    assert run("check", "tarif.yaml").returncode == run("prices", "tarif.yaml").returncode == 0
    built = run("build", "tarif.yaml")
    assert (built.returncode, "[missing-pango]" in built.stderr) == (0, True)
    assert list(files_in("output")) == ["tarif/preisblatt-tarif-2026-01-01.html"]
    doctor = run("doctor")
    assert doctor.returncode == 1
    assert all(words in doctor.stdout for words in ("apt-get install", "brew install", "MSYS2"))
