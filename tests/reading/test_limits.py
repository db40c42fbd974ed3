"""Past a limit, input is refused, in a process with little memory and time."""

import io
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import run_capped, tariff

import preisblatt

PRICE = "prices:\n  A: {name: A, unit: €/a, %s}\n"
WITH_SERIES = tariff(
    PRICE % "formula: X" + "symbols: {X: {series: x, window: {months: 1, gap: 0}}}"
)


def zip_bomb():
    content = io.BytesIO()
    with (
        zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("x.csv", "w") as member,
    ):
        for _ in range(201):
            member.write(bytes(2**20))
    return content.getvalue()


def far_cell():
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = 1
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def derived(formula, count):
    symbols = "".join(f"  X{n}: {{formula: {formula.format(f'X{n + 1}')}}}\n" for n in range(count))
    return tariff(PRICE % "formula: X0" + f"symbols:\n{symbols}  X{count}: {{value: 1.0001}}")


CASES = {
    "file size": lambda: {"tarif.yaml": "#" * 3_000_000},
    "nesting": lambda: {"tarif.yaml": "a: " + "[" * 100_000},
    "aliases": lambda: {
        "tarif.yaml": "a0: &a0 x\n"
        + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(25))
    },
    "aliases of a long text": lambda: {
        "tarif.yaml": f"a: &a {'x' * 1_000_000}\nb: [{'*a, ' * 1000}]"
    },
    "includes": lambda: {
        "tarif.yaml": tariff("include: 0"),
        **{str(n): f"include: {n + 1}" for n in range(50)},
    },
    "formula length": lambda: {"tarif.yaml": tariff(PRICE % f"formula: 1{'+1' * 100_000}")},
    "digits": lambda: {"tarif.yaml": tariff(PRICE % f"base: {'9' * 100_000}")},
    "derived symbols": lambda: {"tarif.yaml": derived("{0}", 1500)},
    "squares": lambda: {"tarif.yaml": derived("{0}*{0}*{0}*{0}", 19)},
    "rows": lambda: {"tarif.yaml": WITH_SERIES, "x": "a;1\n" * 2_000_000},
    "one long row": lambda: {"tarif.yaml": WITH_SERIES, "x": "ab;" * 15_000_000},
    "unpacked size": lambda: {"tarif.yaml": WITH_SERIES, "x": zip_bomb()},
    "cells": lambda: {"tarif.yaml": WITH_SERIES, "x": far_cell()},
}


@pytest.mark.slow
@pytest.mark.parametrize("case", CASES)
def test_refusal(write, case):
    for name, content in CASES[case]().items():
        write(content.encode() if isinstance(content, str) else content, name)
    done = run_capped("check", "tarif.yaml")
    assert done.returncode == 1
    assert "[too-large]" in done.stdout


PIECES = [
    *"\n\n\n:[]{},-#&*!|>'\"?%\t„“–\\",
    ": ",
    "  ",
    "- ",
    "\n  ",
    "\n    ",
    "a",
    "1,5",
    "2025-01-01",
    "---",
]
PIECES += [
    "prices",
    "symbols",
    "include",
    "networks",
    "A",
    "name",
    "unit",
    "€/a",
    "rows",
    "stated",
    "sheet",
    "accept",
]


@settings(max_examples=500)
@given(
    st.sampled_from(["", tariff("")]),
    st.lists(st.sampled_from(PIECES), max_size=25).map("".join) | st.text(max_size=40),
)
def test_any_yaml_gives_findings(write, head, text):
    findings = preisblatt.check(write((head + text).encode(errors="surrogatepass")))
    assert any(finding.severity == "error" for finding in findings)
