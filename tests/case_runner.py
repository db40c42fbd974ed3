"""Runs tests/cases/*.yaml: tariffs with figures from published sheets or from separate working."""

from datetime import date
from pathlib import Path

import pytest
import yaml
from support import ROOT, sheet_html, tariff, text_of


def each_case(*files):
    """Parametrizes a test's `case` with the cases in these files of tests/cases."""
    cases = {}
    for file in files:
        text = (ROOT / f"tests/cases/{file}.yaml").read_text(encoding="utf-8")
        cases |= yaml.load(text, yaml.BaseLoader)
    return pytest.mark.parametrize("case", cases.values(), ids=list(cases))


def assert_case(case, run, write):
    assert case.keys() & {"prices", "fuel_share", "provisional", "cost", "refused", "findings"}
    for file, content in case.get("files", {}).items():
        write(content, file)
    valid_from = case.get("valid_from", "2025-01-01")
    path = ROOT / case["file"] if "file" in case else write(tariff(case["tariff"], valid_from))

    for options, expected in case.get("prices", {}).items():
        prices = _prices(run, path, options)
        assert {key: f"{prices[key]['net']} {prices[key]['gross']}" for key in expected} == expected
    for fact in ("fuel_share", "provisional"):
        for options, expected in case.get(fact, {}).items():
            prices = _prices(run, path, options)
            assert {key: str(prices[key][fact]) for key in expected} == expected
    for options, expected in case.get("cost", {}).items():
        cost = run("cost", path, "--json", *arguments_in(options)).json
        cost |= {line["id"]: line["net"] for line in cost["lines"]}
        assert {key: cost[key] for key in expected} == expected
    for options, words in case.get("refused", {}).items():
        result = run("cost", path, *arguments_in(options))
        assert (result.status, result.out) == (1, "")
        assert words in result.err
    if "sheet" in case:
        text = text_of(sheet_html(path, date.fromisoformat(valid_from)))
        assert [words for words in case["sheet"] if words not in text] == [], text
        assert [words for words in case.get("not on the sheet", ()) if words in text] == []
    if "findings" in case:
        result = run("check", path, "--json", *arguments_in(case.get("options", "")))
        found = [f for f in result.json["findings"] if f["code"] not in case.get("ignore", ())]
        assert [_summary(finding) for finding in found] == case["findings"]
        assert result.status == any(finding["severity"] == "error" for finding in found)
        for words in case.get("says", ()):
            assert any(words in finding["message"] for finding in found), found


def arguments_in(options):
    return [
        word for option in options.split("--")[1:] for word in f"--{option}".strip().split(" ", 1)
    ]


def _prices(run, path, options):
    result = run("prices", path, "--json", *arguments_in(f"--on {options}"))
    assert result.status == 0, result.err
    return {
        " ".join(str(p[k]) for k in ("id", "network", "row") if p[k]): p
        for p in result.json["prices"]
    }


def _summary(finding):
    file = Path(finding["file"])
    place = finding["line"] if file.suffix == ".yaml" else f"{file.name}:{finding['line']}"
    return " ".join(str(part) for part in (finding["code"], place, finding["expected"]) if part)
