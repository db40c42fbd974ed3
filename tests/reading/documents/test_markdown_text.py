import pytest

from preisblatt.reading.documents.blocks import Block
from preisblatt.reading.documents.document_file import read_document


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("GP_0 * (a * b)", None),
        ("GP_0*L/L_0*2", None),
        ("GP = GP_0 *(0,3 + 0,7* L)", None),
        ("> 20 kW nach <Vertrag>", None),
        ("*netto* und __brutto__, ~~9,00~~ 8,00", "netto und brutto, 8,00"),
        ("GP<sub>neu</sub>, L<sub>0</sub>, 12,74<sup>1</sup>", "GP_neu, L₀, 12,74¹"),
        ("12,74[^1] in €/MWh_{th}", "12,74¹ in €/MWh_th"),
        (r"\[ P = a_0 * b_0 * \sqrt{c} \]", r"P = a_0 * b_0 * \sqrt c"),
        (r"Preis \[€/kW\]", "Preis [€/kW]"),
        ("![Formel](f.png) gilt <!-- intern -->", "[Bild: Formel] gilt"),
        ("𝐺𝑃 steigt", "GP steigt"),
    ],
)
def test_inline_text(read, typed, text):
    assert read(typed, "a.md") == [("paragraph", text or typed)]


def test_a_text_file_may_be_markdown(read):
    text = "**Preise**\n\n3. Er gilt\nab Mai.\n3. Er steigt.\n\n- Es ist\nL = 5\nA\t1"
    assert read(text) == [
        ("heading", "Preise"),
        ("paragraph", "3. Er gilt ab Mai."),
        ("paragraph", "3. Er steigt."),
        ("item", "Es ist"),
        ("paragraph", "L = 5"),
        ("row", "A\t1"),
    ]


def test_a_table_keeps_every_cell_and_its_lines():
    text = "## Preise\n\n| | netto |\n|---|---|\n| [A](https://a.example) | 1 | 2 |\n| B | |\n"
    assert read_document(text.encode(), "a.md") == [
        Block("heading", "Preise", line=1, level=2),
        Block("row", "\tnetto", line=3, starts_table=True),
        Block("row", "A\t1\t2", line=5, links=("https://a.example",)),
        Block("row", "B\t", line=6),
    ]


def test_front_matter_is_no_text():
    text = "---\ntitle: Tarif\ntags:\n  - Wärme\n---\n\nEs gilt."
    assert read_document(text.encode(), "a.md") == [Block("paragraph", "Es gilt.", line=7)]


def test_text_between_two_rules_is_no_front_matter(read):
    assert read("---\nGP: Grundpreis\n---\n", "a.md") == [("heading", "GP: Grundpreis")]
