"""What `check` finds in a body, and in the letters' own texts."""

import pytest
from support import SMALL_TARIFF

import preisblatt

WHOLE = "## 2. Klausel\n2.1. Preise:\n{prices}\n{changes}\n{AP.example}\n{GP.example}\n{symbols}\n{rules}\n\n"


@pytest.fixture
def found(write):
    def found(body=WHOLE, more="", sheet="body: klausel.md"):
        write(body, "klausel.md")
        findings = preisblatt.check(write(f"{SMALL_TARIFF}sheet: {{{sheet}}}\n{more}"))
        return [(finding.code, finding.subject) for finding in findings]

    return found


def test_a_whole_body_passes(found):
    assert found() == []


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("{changes}", "", [("unplaced-duty", "changes")]),
        ("{rules}", "", [("unplaced-duty", "AP.rules"), ("unplaced-duty", "GP.rules")]),
        ("{rules}", "Es wird gerundet.", []),
        ("{AP.example}", "", [("unplaced-duty", "AP.formula")]),
        ("{symbols}", "{GP.symbols}", [("unplaced-duty", "AP.symbols")]),
        ("{symbols}", "{G.base}, {W.base}, <https://example.org>", []),
        (
            "{symbols}",
            "{G.base}, {W.base}",
            [("unplaced-duty", "AP.symbols"), ("unplaced-duty", "GP.symbols")],
        ),
        ("{prices}", "{headline}", [("unplaced-duty", "GP")]),
        ("{prices}", "{GP.table}", [("unplaced-duty", "headline")]),
        (
            "{prices}\n{changes}\n{AP.example}",
            "{headline}\n{GP.table}\n{changes}\n{AP.formula}",
            [("unplaced-price", "AP")],
        ),
        (
            "{prices}\n{changes}\n{AP.example}",
            "{headline}\n{GP.table}\n{changes}\n{AP.formula}\n{AP.net}",
            [("unplaced-duty", "AP")],
        ),
        ("{prices}", "<!-- {prices} -->\n{headline}\n{GP.table}", []),
    ],
)
def test_what_is_left_out(found, old, new, expected):
    assert found(WHOLE.replace(old, new)) == expected


@pytest.mark.parametrize(
    ("parts", "lacking"),
    [("costs, annex", []), ("changes", ["changes"]), ("headline", ["headline"])],
)
def test_what_is_omitted(found, parts, lacking):
    assert found(sheet=f"omit: [{parts}]") == [("unplaced-duty", part) for part in lacking]


@pytest.mark.parametrize(
    ("text", "figure"),
    [
        ("Es sind 11,00 ct/kWh.", "11,00"),
        ("Es sind **9,5** Cent je Kilowattstunde.", "9,5"),
        ("Es sind 110\n€/MWh.", "110"),
        ("Es sind 55,72 € / kW.", "55,72"),
        ("Es sind 65,45 Euro.", "65,45"),
        ("| Preis | ct/kWh |\n|-|-|\n| Arbeit | 13,09 |", "13,09"),
        ("Hinzu kommen 19 % Umsatzsteuer.", "19"),
        ("Der Korridor reicht bis 65 €/t.", None),
        ("Das Bußgeld beträgt 500 €, der Anteil 19 %.", None),
    ],
)
def test_a_typed_figure(found, text, figure):
    assert found(WHOLE + text) == ([("typed-figure", figure)] if figure else [])


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("Siehe 2.10.", "2.10"),
        ("(siehe auch 2.9.)", "2.9"),
        ("Nach Ziffer\n3 gilt", "3"),
        ("Ziffern 2.1 und 2.4 gelten", "2.4"),
        ("§ 1 Eins\n\n(1) Es gilt § 1 Abs. 2.", "§ 1 (2)"),
        ("§ 1 Eins\n\n(1) Es gilt § 1 (1), nicht § 4 Abs. 2 und § 24 AVBFernwärmeV.", None),
        ("Ziffer **4.11** der vorliegenden Regelung", "4.11"),
        ("§ 1 Eins\n\nAVBFernwärmeV § 33, § 10 Wärmeliefervertrag, siehe 31.12.", None),
        ("Siehe 2.1. und Abschnitt 2.", None),
        ("Ziffer 5.1 Ihres Vertrags und § 7 gelten in 1.800 Stunden, nach 01.01.2026.", None),
        ("- 2.5. Ein Punkt\n\nSiehe 2.5.", None),
    ],
)
def test_a_reference(found, text, number):
    assert found(WHOLE + text) == ([("dangling-reference", number)] if number else [])


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        ("Es gilt {AP.formula}.", "unknown-reference", "a line of its own"),
        ("{G.formula}", "unknown-reference", "G.table"),
        ("{price}", "unknown-reference", "Did you mean 'prices'"),
        ("Siehe {ref:abgaben}.", "unknown-reference", "Type the number"),
        ("![Karte](fehlt.png)", "missing-file", "fehlt.png"),
        ("![](tarif.yaml)", "missing-value", "needs a description"),
        ("![Karte](https://example.org/k.png)", "bad-value", "not loaded from the web"),
        ("![Karte](../k.png)", "outside-folder", "k.png"),
        ("| a |\n|---|\n| b | c |", "cut-text", "more cells"),
        ("<!-- eins –> Text <!-- zwei -->", "bad-value", "never ends"),
        ("‹!– intern –>", "bad-value", "two plain hyphens"),
        ("$$GP = \\frac{L}{L_0}$$", "bad-value", "{GP.formula}"),
        ("2.1 Noch einmal", "duplicate-number", "2.1"),
        ("<!-- offen", "bad-value", "never ends"),
    ],
)
def test_a_finding_has_its_line(write, text, code, words):
    write(f"<!-- zwei\nZeilen -->\n{WHOLE}{text}\n", "klausel.md")
    [finding] = preisblatt.check(write(SMALL_TARIFF + "sheet: {body: klausel.md}"))
    assert (finding.code, finding.file, finding.line) == (code, "klausel.md", 12 + text.count("\n"))
    assert words in finding.message


def test_an_appendix_may_number_anew(found):
    assert found(f"{WHOLE}\n## Anlage 2: Technik\n2.1 Neu.") == []
    assert found(f"{WHOLE}\n## Anlage 2\n2.1 Neu.\n2.1 Doppelt.") == [("duplicate-number", "2.1")]
    assert found(f"{WHOLE}\n## Anlagenbetrieb\n2.1 Neu.") == [("duplicate-number", "2.1")]


@pytest.mark.parametrize(
    "key", ["sheet: {note: TEXT}", "notices: {mailings: {2026-01-01: {texts: {closing: TEXT}}}}"]
)
def test_a_note_outside_the_body_would_be_printed(write, key):
    path = write(SMALL_TARIFF + key.replace("TEXT", "Gruß <!-- intern -->"))
    assert [finding.code for finding in preisblatt.check(path)] == ["printed-note"]


@pytest.mark.parametrize(
    ("content", "code"), [(b"PK\x03\x04", "bad-value"), (b" \n", "missing-value")]
)
def test_a_file_that_is_no_body(found, content, code):
    assert found(content) == [(code, None)]


def test_a_figure_of_a_price_that_has_ended(write):
    ended = "  U: {name: Umlage, unit: €/a, base: 5, valid_until: 2025-12-31}\nsymbols:"
    write(WHOLE + "Es sind {U.net}.", "klausel.md")
    [finding] = preisblatt.check(
        write(SMALL_TARIFF.replace("symbols:", ended) + "sheet: {body: klausel.md}")
    )
    assert (finding.line, finding.message) == (
        10,
        "The text refers to U, which does not apply on 2026-01-01.",
    )


def test_a_new_version_that_is_still_the_old(found, write):
    write(WHOLE, "neu.md")
    more = "amendments: {2026-01-01: {reason: Neu., sheet: {body: neu.md}}}"
    assert found(more=more) == [("stale-text", None)]


def test_an_amendment_of_texts_that_are_not_printed(found):
    more = "amendments: {2026-01-01: {reason: Neu., sections: {neu: {title: Neu, text: Gilt.}}}}"
    assert found(more=more) == [("stale-text", None)]


@pytest.mark.parametrize(
    ("notices", "expected"),
    [
        ("texts: {subject: Preise 2025}", [("dated-text", "2025")]),
        ("texts: {subject: Preise 2026, closing: Seit 2005 unter 0351 2011 für Sie da.}", []),
        (
            "texts: {subject: Preise 2025}, mailings: {2026-01-01: {texts: {subject: Neu, up: anders als 2025}}}",
            [],
        ),
        ("mailings: {2026-01-01: {texts: {subject: Preise 2025}}}", [("dated-text", "2025")]),
        (f"texts: {{up: {'lang ' * 300}}}", [("long-opening", "up")]),
        ("mailings: {2026-01-02: {texts: {subject: Neu}}}", [("unused-mailing", "2026-01-02")]),
        ("mailings: {2026-01-01: {texts: {subject: '{jahr}'}}}", [("unknown-reference", None)]),
        (
            "mailings: {2026-01-01: {networks: {nord: {enclosures: a.pdf}}}}",
            [("unknown-key", None)],
        ),
        ("mailings: {2026-01-01: {enclosures: fehlt.pdf}}", [("missing-file", None)]),
        ("mailings: {2025-01-01: {enclosures: vom-vorjahr.pdf}}", []),
        ("signers: {name: Erika Mustermann, image: fehlt.png}", [("missing-file", None)]),
    ],
)
def test_the_letters_settings(found, notices, expected):
    assert found(more=f"notices: {{{notices}}}") == expected


@pytest.mark.parametrize(
    ("figures", "expected"),
    [
        ("{GP.1.gross} {GP.2.gross}", []),
        ("{GP.1.gross}", [("unplaced-price", "GP")]),
        ("{GP.1.net} {GP.2.net}", [("unplaced-duty", "GP")]),
        ("{GP.1.gross} {GP.2.gross} {GP.3.net}", [("unknown-reference", None)]),
        ("{GP.1.gross} {GP.2.gross} {GP.0.net}", [("unknown-reference", None)]),
        ("{GP.1.gross} {GP.2.gross} {AP.1.net}", [("unknown-reference", None)]),
    ],
)
def test_a_price_with_rows_needs_a_figure_for_each(found, figures, expected):
    body = WHOLE.replace("{prices}", "{headline}").replace("{GP.example}", "{GP.formula}")
    assert found(body + figures) == expected
