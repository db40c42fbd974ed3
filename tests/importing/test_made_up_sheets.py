"""Each made-up sheet against its labels, and all the way to the new sheet."""

import re
from collections import Counter
from datetime import date
from pathlib import Path

import pytest
from importing.scoring import SHEETS, documents, imported, marks_of, truth_of
from support import sheet_html, text_of

import preisblatt
from preisblatt.importing.imported_sheet import ImportedSheet
from preisblatt.reading.numbers import find_number

DOCUMENTS = documents(SHEETS)
CLEAN = [own for own in DOCUMENTS if truth_of(own).get("style", "clean") == "clean"]


TO_TYPE = ("pellenried", "lindhaverbeck")  # The first proposal is no answer to their questions.


def name_of(path):
    return f"{path.parent.name}/{path.name}"


@pytest.mark.parametrize("document", DOCUMENTS, ids=name_of)
def test_no_value_is_read_wrongly(document):
    marks = list(marks_of(imported(document), truth_of(document)))
    assert [own for own in marks if own.outcome == "wrong"] == []


@pytest.mark.slow
def test_nine_in_ten_values_of_the_clean_sheets_are_read():
    marks = (own for path in CLEAN for own in marks_of(imported(path), truth_of(path)))
    counts = Counter(own.outcome for own in marks)
    assert counts["right"] > 0.9 * counts.total()


def words_of(text):
    return Counter(re.findall(r"[^\W\d_]{5,}", text.replace("\xad", "")))


@pytest.mark.slow
@pytest.mark.parametrize("document", [own for own in CLEAN if own.stem not in TO_TYPE], ids=name_of)
def test_the_new_sheet_has_the_old_ones_prices_and_words(document, write):
    sheet, truth = imported(document), truth_of(document)
    blocks, answers = [own.block for own in sheet.survey.blocks], {}
    while sheet.questions:
        question = sheet.questions[0]
        typed = truth.get(question.key, "Index")
        answers[question.key] = question.options[0].value if question.options else typed
        sheet = ImportedSheet(blocks, document.name, answers)
    write(sheet.body(), "klausel.md")
    path, day = Path(write(sheet.yaml(sheet.tree))), date.fromisoformat(truth["valid_from"])
    errors = [own for own in preisblatt.check(path, day) if own.severity == "error"]
    assert [own for own in errors if own.code != "dangling-reference"] == []

    nets = {own.net for own in preisblatt.load(path).prices(day).prices}
    planted = {own["printed"] for own in truth.get("errors") or []}
    printed = {row.get("net") for price in truth["prices"] for row in price.get("rows", [price])}
    lacking = {own for own in printed - planted - {None, "?"} if find_number(own) not in nets}
    assert not lacking or any(not key.endswith((".name", ".vat")) for key in answers)

    kept = words_of(text_of(sheet_html(path, day)))
    prose = (own.excerpt for own in sheet.survey.prose if not sheet.survey.is_computed(own.excerpt))
    lost = words_of(" ".join(own.text for own in prose)).keys() - kept.keys()
    assert [own for own in lost if not IN_A_PLACEHOLDER.search(own)] == []


# A placeholder has its own spelling of a unit or a date.
IN_A_PLACEHOLDER = re.compile(
    r"(?i)jahr|monat|watt|meter|prozent|tonne|stunde|leistung|fläche|anschlusswert|wärme|zähler|zertifikat"
)
