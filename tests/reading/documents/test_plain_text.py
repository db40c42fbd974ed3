import pytest

from preisblatt.reading.documents.document_file import read_document

LONG = "Der Kunde zahlt für jede gelieferte Kilowattstunde, die der Zähler misst, das"


@pytest.mark.parametrize(
    ("wrapped", "joined"),
    [
        ("War-\nmeentgelt.", "Warmeentgelt."),
        ("Grund-\nund Arbeitsentgelt.", "Grund- und Arbeitsentgelt."),
        ("CO2-\nEntgelt.", "CO2-Entgelt."),
        ("Entgelt in EUR/\nMWh.", "Entgelt in EUR/MWh."),
        ("Ent-\n\ngelt.", "Entgelt."),
        ("Entgelt vom\n1. April an.", "Entgelt vom 1. April an."),
        ("Entgelt nach\n§ 24 Abs. 4.", "Entgelt nach § 24 Abs. 4."),
        ("Entgelt aus Ziffer\n2.1 des Vertrags.", "Entgelt aus Ziffer 2.1 des Vertrags."),
        ("auf www.wärme-\nnetz.example Genannte.", "auf www.wärme-netz.example Genannte."),
    ],
)
def test_wrapped_lines_are_joined(read, wrapped, joined):
    assert read(f"{LONG} {wrapped}") == [("paragraph", f"{LONG} {joined}")]


@pytest.mark.parametrize(
    ("line", "block"),
    [
        ("2.1\tEs gilt ab Mai.", ("paragraph", "2.1 Es gilt ab Mai.")),
        ("§ 3   Messung", ("heading", "§ 3 Messung")),
        ("2  Preise", ("heading", "2 Preise")),
        ("•\tMahnung", ("item", "Mahnung")),
        ("* Mahnung", ("item", "Mahnung")),
        ("L0 = 101,5", ("paragraph", "L0 = 101,5")),
        ("9,50 11,31 €/kW", ("paragraph", "9,50 11,31 €/kW")),
        ("GP: Grundpreis", ("paragraph", "GP: Grundpreis")),
        ("Mahnung ........ 2,50 €", ("row", "Mahnung\t2,50 €")),
        ("Mahnung | 2,50 €", ("row", "Mahnung\t2,50 €")),
        (r"$$P = P_0 \cdot \frac{L}{L_0}$$", ("paragraph", "P = P_0 * L/L_0")),
    ],
)
def test_some_lines_start_a_block(read, line, block):
    assert read(f"{LONG} Entgelt.\n{line}") == [("paragraph", f"{LONG} Entgelt."), block]


def test_a_short_line_ends_its_paragraph():
    blocks = read_document(f"\n{LONG}\nEntgelt.\nEs ist sofort fällig.".encode(), "a.txt")
    assert [(block.line, block.text) for block in blocks] == [
        (2, f"{LONG} Entgelt."),
        (4, "Es ist sofort fällig."),
    ]


@pytest.mark.parametrize("file", ["a.txt", "a.md"])
@pytest.mark.parametrize("sign", "+-*")
def test_a_formula_s_second_line_keeps_its_sign(read, sign, file):
    assert read(f"P = P0 * (0,7 * L/L0\n   {sign} 0,3 * I/I0)", file) == [
        ("paragraph", f"P = P0 * (0,7 * L/L0 {sign} 0,3 * I/I0)")
    ]


def test_columns_keep_empty_and_wrapped_cells(read):
    table = """
            netto    brutto   Hinweis
----------  -----    ------   -------
Mahnung      2,50             frei von
                              Steuer
Sperrung             59,50
Zähler    1.000,00  1.190,00   einmalig
"""
    assert read(table) == [
        ("row", "\tnetto\tbrutto\tHinweis"),
        ("row", "Mahnung\t2,50\t\tfrei von Steuer"),
        ("row", "Sperrung\t\t59,50\t"),
        ("row", "Zähler\t1.000,00\t1.190,00\teinmalig"),
    ]


def test_spare_tabs_make_no_columns(read):
    assert read("Zähler\t\t\t9,00\nWiederanschluss\t50,00") == [
        ("row", "Zähler\t9,00"),
        ("row", "Wiederanschluss\t50,00"),
    ]


def test_a_note_keeps_its_star(read):
    assert read("Mahnung*\t2,50\n\n* ohne Steuer")[1] == ("paragraph", "* ohne Steuer")


def test_dollars_are_no_equation(read):
    assert read("Öl kostet 80 $ oder 90 $.") == [("paragraph", "Öl kostet 80 $ oder 90 $.")]


def test_a_wrapped_label_or_an_empty_line_leaves_the_columns_in_place(read):
    table = "Grundpreis für die   55,00   65,45\nLeistung\n\nSperrung                     59,50"
    assert read(table) == [
        ("row", "Grundpreis für die Leistung\t55,00\t65,45"),
        ("row", "Sperrung\t\t59,50"),
    ]


@pytest.mark.parametrize(
    ("typed", "formula"),
    [
        ("          L\nP = P0 * ---- + 1\n          L0", "P = P0 * L/L0 + 1"),
        (
            "          A + B        W\nP = 0,6 --------- + ------\n            2        2 * W0",
            "P = 0,6 (A + B)/2 + W/(2 * W0)",
        ),
        (
            "          L\nP = 2 * (---\n          L0\n\n        I\n     + ---)\n        I0",
            "P = 2 * ( L/L0 + I/I0)",
        ),
    ],
)
def test_a_typed_fraction_takes_the_place_of_its_bar(read, typed, formula):
    assert read(typed) == read(f"```\n{typed}\n```", "a.md") == [("paragraph", formula)]


def test_dashes_with_nothing_in_their_columns_are_no_bar(read):
    lines = ["A = 1", "Rabatt = ---", "B = 2"]
    assert read("\n".join(lines)) == [("paragraph", line) for line in lines]


@pytest.mark.parametrize(
    "lines",
    [
        ["PREISE FÜR DIE SIEDLUNG AM ALTEN STEINBRUCH", "Gültigkeit bis zum Herbst"],
        ["Abschrift der Rechnung: 5,00 € einschließlich Porto", "Ablesung: 32,00 € netto"],
        ["L = Lohnindex des Statistischen Bundesamtes, gemittelt", "L0 = 101,5"],
    ],
)
def test_lines_that_only_seem_full_stay_apart(read, lines):
    assert [text for _kind, text in read("\n".join(lines))] == lines


def test_two_lines_are_measured_by_the_other_paragraphs(read):
    lines = ["Heizwerk und Bäderbetriebe der Gemeinde Unterau", "Kirchplatz 2"]
    blocks = read("\n".join([LONG, LONG, "Entgelt.", "", *lines]))
    assert [text for _kind, text in blocks[1:]] == lines


@pytest.mark.parametrize(
    "lines",
    [
        ["G ist der Index für Erdgas, das an Wiederverkäufer geht, mit", "G0 = 142,5. Er gilt."],
        ["AP = 6,45 * (0,20 + 0,40 * 214,7/92,4 + 0,40 * 168,3/98,6) = 11,69", "Cent/kWh"],
    ],
)
def test_a_value_or_a_unit_continues_a_full_line(read, lines):
    assert read("\n".join(lines)) == [("paragraph", " ".join(lines))]
