"""How a body's typed numbers are understood."""

import pytest

from preisblatt.findings import Place
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.texts.body import Body


def body(text):
    return Body(Text.at(text, Place("klausel.md", 1)))


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("## 2. Klausel\n2.1. Eins\n2.2 Zwei\n\n2.2.1\tDrei", ["2", "2.1", "2.2", "2.2.1"]),
        (
            "# § 3 Preise\n(1) Eins\n(2) Zwei:\na) A,\nb) B",
            ["§ 3", "§ 3 (1)", "§ 3 (2)", "§ 3 (2) a)", "§ 3 (2) b)"],
        ),
        ("§ 3 (2) Der Preis\n\n§4 Laufzeit", ["§ 3 (2)", "§ 4"]),
        ("a) A\n      aa) tief\nb) B", ["a)", "a) aa)", "b)"]),
        ("**1. Preise**\n\n**1.1 Grundpreis**", ["1", "1.1"]),
        ("**1.4** Vier\n**1.5 Titel.** Fünf\n- 1.6. Sechs", ["1.4", "1.5", "1.6"]),
        ("a) A\ni) I\nii) II\nb) B", ["a)", "a) i)", "a) ii)", "b)"]),
        ("h) H\ni) I", ["h)", "i)"]),
        ("1.2 Es gelten 1.1 und\n1.3 entsprechend, zum 1.1.,\n1.4. Oder später.", ["1.2"]),
        ("**25 Jahre gelten als vereinbart.**", []),
        ("1. Eins:\n- Punkt\n2. Zwei", ["1", "2"]),
        ("(3) Es gilt, wenn\n1. er geht,\n2. es brennt", ["(3)", "(3) 1", "(3) 2"]),
        ("(1) Es gilt in\na) Nord und\nin Ost,\nb) Süd", ["(1)", "(1) a)", "(1) b)"]),
        ("(1) Es gilt die\n1. Rate.\n(2) Sonst nichts.", ["(1)", "(2)"]),
        ("5.4 Ein Nachlass von\n5.5 Prozent.", ["5.4"]),
        ("2.1 Es gilt Ziffer\n2.4 entsprechend.", ["2.1"]),
        ("2.1 Es gilt ab\n1. Januar, und zwar nach\n2.4 und\n§ 5 BGB.", ["2.1"]),
        ("§ 24 Abs. 4 AVBFernwärmeV gilt.\n\n§ 315 BGB auch.\n\n§ 4 AVBFernwärmeV auch.", []),
        ("1. April ist Stichtag.\n\n01.01. auch.\n\n1.800 kWh\n\n2\\.1 nicht", []),
    ],
)
def test_numbers(text, numbers):
    assert [passage.number for passage in body(text).passages] == numbers


def test_heading_levels_skip_none():
    levels = [passage.level for passage in body("### A\n##### B\n### C\n# D\n#### E").passages]
    assert levels == [2, 3, 2, 2, 3]


@pytest.mark.parametrize(
    ("text", "has_one"),
    [("# Tarif\n## A", True), ("# A\n# B", False), ("# 1. A", False), ("x\n# A", False)],
)
def test_a_title(text, has_one):
    assert bool(body(text).title) == has_one


def test_what_a_block_stands_under():
    text = "2.1 Es gilt:\n{A.formula}\na) x:\n{B.formula}\nb) y\n\n{C.formula}\n\n{annex}"
    found = [(block.id, block.passage.number, block.place.line) for block in body(text).blocks]
    assert found == [("A", "2.1", 2), ("B", "2.1 a)", 4), ("C", "2.1", 7), ("", "", 9)]
