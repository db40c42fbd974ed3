"""How much of a made-up sheet the import reads rightly, asks for, leaves out, or reads wrongly.

Beside each sheet in `sheets/` lies a YAML file with what it says. "?" there means that the sheet
does not settle a value, so that any value is wrong. Run this file to print the shares.
"""

import re
import sys
from collections import Counter
from difflib import SequenceMatcher
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

import yaml

from preisblatt.findings import Place, PreisblattError
from preisblatt.importing.entries.price_units import in_unit
from preisblatt.importing.imported_sheet import ImportedSheet
from preisblatt.pricing.prices.formula_evaluation import evaluate
from preisblatt.reading.dates import parse_span
from preisblatt.reading.documents.document_file import read_document
from preisblatt.reading.numbers import find_number, written
from preisblatt.tariff.formula.parser import parse_formula

SHEETS = Path(__file__).with_name("sheets")
OPEN = "?"
_OF_A_PRICE = ("unit", "formula", "adjusts", "first_adjustment", "round", "by", "tiers")
_OF_A_SYMBOL = ("base", "base_period", "base_year", "window", "value", "table", "code", "round")


_NOT_ON_A_FIGURE = ("typed-figure", "dated-text", "contradiction")


class Mark(NamedTuple):
    outcome: str  # right, asked, missed or wrong
    key: str
    true: object
    read: object


def documents(folder):
    found = Path(folder).rglob("*.*")
    return sorted(path for path in found if path.suffix != ".yaml" and path.name != "README.md")


def truth_of(document):
    return yaml.load(document.with_suffix(".yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


def imported(document):
    return ImportedSheet(read_document(document.read_bytes(), document.name), document.name)


def _plain(value):
    if isinstance(value, list):
        return (
            sorted(map(_plain, value), key=str) if "." in str(value) else list(map(_plain, value))
        )
    if isinstance(value, dict):
        return {key: _plain(own) for key, own in value.items()}
    if re.fullmatch(r"\d{4}-(\d\d\.\.\d{4}-\d\d|Q\d|\d\d)", value):
        return str(parse_span(value, Place("")))
    number = None if re.fullmatch(r"\d\d\.\d\d\.", value) else find_number(value)
    if number is not None:
        return written(number.normalize())
    text = re.sub(r"\d+,\d+", lambda own: _plain(own[0]), value.casefold())
    return re.sub(r"[\s_–-]", "", text).translate(str.maketrans("[]₂", "()2"))


def _mark(key, true, read):
    if read == OPEN:
        return Mark("asked", key, true, read)
    if read is None:
        return Mark("missed", key, true, read)
    return Mark("right" if _plain(true) == _plain(read) else "wrong", key, true, read)


def marks_of(sheet, truth):
    tree = sheet.tree
    yield _mark("supplier", truth["supplier"].partition(" (")[0], tree["supplier"]["name"])
    yield _mark("valid_from", truth["valid_from"], tree["valid_from"])
    left = dict(sheet.tariff.prices)
    for true in sorted(truth["prices"], key=lambda own: "id" not in own):
        price = _counterpart(true, left)
        yield from _of_price(true, price and left.pop(price.id))
    for name, own in left.items():
        yield Mark(
            "asked" if OPEN in own.values.values() else "wrong", name, "no such price", own.values
        )
    for name, true in truth.get("symbols", {}).items():
        entries = [
            own for use, own in sheet.tariff.symbols.items() if _plain(use.symbol) == _plain(name)
        ]
        for key in _OF_A_SYMBOL:
            read = [own for entry in entries if (own := _of_symbol(entry, key)) is not None]
            marks = [
                _mark(f"{name}.{key}", true.get(key, "nothing"), own) for own in read or [None]
            ]
            worst = min(
                marks, key=lambda own: ("wrong", "asked", "missed", "right").index(own.outcome)
            )
            if key in true or (worst.outcome == "wrong" and key not in ("value", "table")):
                yield worst


def _counterpart(true, prices):
    def likeness(price):
        figures = {own.amount.value for line in price.lines for own in line.figures}
        printed = (row.get(key, "") for row in true.get("rows", [true]) for key in ("net", "gross"))
        has_figure = any(find_number(own) in figures for own in printed)
        by_name = SequenceMatcher(None, true["name"].lower(), price.name.lower()).ratio()
        return 2 * (_plain(true.get("id", "")) == _plain(price.id)) + 0.6 * has_figure + by_name

    best = max(prices.values(), key=likeness, default=None)
    return best if best and likeness(best) > 0.75 else None


def _of_price(true, price):
    name, values = true.get("id", true["name"]), price.values if price else {}
    for key in _OF_A_PRICE:
        if key in true or (key in values and key not in ("round", "tiers") and values[key] != OPEN):
            read = (
                true[key]
                if key == "formula" and _computes_alike(true.get(key), price)
                else values.get(key)
            )
            yield _mark(f"{name}.{key}", true.get(key, "nothing"), read)
    if "vat" in true or values.get("vat") == "none":
        yield _mark(f"{name}.vat", true.get("vat", "some"), price and values.get("vat", "heat"))
    rows = true.get("rows", [true])
    lines = list(zip(price.lines, price.line_entries, strict=True)) if price else []
    for position, row in enumerate(rows):
        for key in (
            own for own in ("up_to", "label", "unit", "base", "net", "gross") if own in row
        ):
            if values.get("rows") == OPEN or (
                len(lines) != len(rows) and OPEN in (values.get("stated"), values.get("unit"))
            ):
                yield Mark("asked", f"{name}.{position}.{key}", row[key], OPEN)
            elif price and len(lines) != len(rows):
                yield Mark("wrong", f"{name}.{position}.{key}", row[key], f"{len(lines)} rows")
            elif key != "unit" or "rows" in true:
                read = _of_row(price, *lines[position], key, row[key]) if price else None
                yield _mark(f"{name}.{position}.{key}", row[key], read)


def _computes_alike(true, price):
    """Brackets and a shared factor such as fK may differ."""
    if not price or not price.known("formula") or true in (None, OPEN):
        return False
    derived = {own.id: own.formula for own in price._readings.cast.formulas if own.id != price.id}

    def value(formula):
        values = {
            name: value(derived[name.name])
            if derived.get(name.name)
            else Fraction(crc32(_plain(str(name)).encode()))
            for name in formula.names
        }
        return evaluate(formula.root, values)

    return value(parse_formula(true, Place(""))) == value(price.formula)


def _of_row(price, line, entry, key, true):
    if key == "label":
        label = entry.values.get(key, "")
        return true if label and _plain(label) in _plain(true) else label
    if key == "unit":
        return entry.values.get(key, price.values["unit"])
    if key not in ("net", "gross"):
        return entry.values.get(key)
    figures = {in_unit(own, price.unit) for _value, own in line.printed("current", key)}
    if OPEN in (entry.values.get("stated"), price.values["unit"]):
        return OPEN
    return " and ".join(map(written, figures)) or None


def _of_symbol(entry, key):
    values = entry.values
    if key == "value":
        is_open = OPEN in (values.get(own) for own in ("value", "values", "means"))
        return OPEN if is_open else None if entry.figure is None else written(entry.figure)
    if key in ("table", "code"):
        pattern = r"Tabelle (\S+?)(?:,|$)" if key == "table" else r", (?!Tabelle)(\S+)$"
        found = re.search(pattern, values.get("source", {}).get("name", ""))
        return found and found[1]
    return values.get(key)


def errors_of(sheet, truth):
    """The planted errors that the audit has not found, and what it reports beyond them."""
    reported = [own for own in sheet.differences if own.code not in _NOT_ON_A_FIGURE]

    def is_about(difference, error):
        said = {
            _plain(str(own).replace(".", ",") if not isinstance(own, str) else own)
            for own in (difference.printed, difference.expected)
        }
        printed = {_plain(error[key]) for key in ("printed", "expected") if error.get(key)}
        return (
            bool(said & printed)
            or str(difference.printed).partition(" (")[0] in error["printed"]
            or error["printed"] in difference.excerpt.text
        )

    errors = truth.get("errors") or []
    unfound = [own for own in errors if not any(is_about(other, own) for other in reported)]
    return unfound, [own for own in reported if not any(is_about(own, other) for other in errors)]


def main(folder, *options):
    counts = {"clean": Counter(), "sloppy": Counter()}
    audit = Counter()
    for document in documents(folder):
        truth = truth_of(document)
        try:
            sheet = imported(document)
        except PreisblattError as problem:
            print(problem)
            continue
        marks, (unfound, false) = list(marks_of(sheet, truth)), errors_of(sheet, truth)
        counts[truth.get("style", "clean")].update(own.outcome for own in marks)
        audit.update(planted=len(truth.get("errors") or []), unfound=len(unfound), false=len(false))
        print(document.name, dict(Counter(own.outcome for own in marks)))
        for mark in marks if "--each" in options else ():
            if mark.outcome == "wrong" or (mark.outcome != "right" and mark.true != OPEN):
                print("   ", *mark)
        for own in [*unfound, *(own.message for own in false)] if "--each" in options else ():
            print("    audit:", own)
    for style, own in counts.items():
        shares = (
            f"{key} {own[key]} ({own[key] / max(1, own.total()):.1%})"
            for key in ("right", "asked", "missed", "wrong")
        )
        print(f"{style}: {own.total()} values;", ", ".join(shares))
    print("audit:", dict(audit))


if __name__ == "__main__":
    main(*sys.argv[1:])
