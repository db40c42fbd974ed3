import pytest


def test_only_what_is_seen_is_read(read):
    page = """<html><title>Titel</title><style>.alt { text-decoration: line-through }</style>
    <nav>Menü</nav><script>x</script><h2>Preise</h2><!-- intern --><p hidden>a</p>
    <p>Es gilt <s>1</s><span class=alt>2</span><i style="display: none">3</i> 4,00<sup>1</sup>.
    <p><b>Messung</b><br>Sie ist frei."""
    assert read(page) == [
        ("heading", "Preise"),
        ("paragraph", "Es gilt 4,00¹."),
        ("heading", "Messung"),
        ("paragraph", "Sie ist frei."),
    ]


def test_lists_are_numbered(read):
    page = (
        "<ol start=3><li><p>Eins.<ol type=a><li>Zwei.</ol><li value=7>Drei.<ul><li>Vier</ul></ol>"
    )
    assert read(page) == [
        ("paragraph", "3. Eins."),
        ("paragraph", "a) Zwei."),
        ("paragraph", "7. Drei."),
        ("item", "Vier"),
    ]


def test_spanning_cells_are_repeated(read):
    page = """<table><tr><th rowspan=2>Art<th colspan=2>Preis<tr><th>netto<th>brutto
    <tr><td colspan=999999999><b>Zähler</b><tr><td><p>bis<p>Qn 6<td><td>2
    <tr><td>ab Qn 10<td><del>1</del><td>3</table>"""
    assert read(page) == [
        ("row", "Art\tPreis\tPreis"),
        ("row", "Art\tnetto\tbrutto"),
        ("heading", "Zähler"),
        ("row", "bis Qn 6\t\t2"),
        ("row", "ab Qn 10\t\t3"),
    ]


def test_a_layout_table_is_unwrapped(read):
    page = "<table><tr><td>Links<td><h1>Preise</h1><dl><dt>L<dd>Lohn<dd>2020<dt>I<dd>Güter</dl></table>"
    assert read(page) == [
        ("paragraph", "Links"),
        ("heading", "Preise"),
        ("row", "L\tLohn 2020"),
        ("row", "I\tGüter"),
    ]


@pytest.mark.parametrize(
    ("equation", "text"),
    [
        ("<mfrac><mi>𝐿</mi><msub><mi>L</mi><mn>0</mn></msub></mfrac>", "L/L_0"),
        ("<msub><mi>P</mi><mn>0</mn></msub><mi>f</mi>", "P_0 f"),
        ("<mfrac><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow><mn>2</mn></mfrac>", "(a + b)/2"),
        ("<semantics><mi>a</mi><annotation>a</annotation></semantics>", "a"),
        ("<msqrt><mi>a</mi></msqrt>", r"\sqrt (a)"),
        ("<msup><mn>1,02</mn><mi>n</mi></msup>", "1,02^n"),
    ],
)
def test_mathml(read, equation, text):
    assert read(f"<p>P = <math>{equation}</math>") == [("paragraph", f"P = {text}")]


@pytest.mark.parametrize("charset", ["iso-8859-15", "windows-1252", "utf-8", "macintosh"])
def test_the_charset_is_honoured(read, charset):
    assert read(f'<meta charset="{charset}"><p>Wärme 5 €'.encode(charset)) == [
        ("paragraph", "Wärme 5 €")
    ]


def test_a_page_that_is_a_file_s_name_is_not_opened(read, tmp_path):
    (tmp_path / "other").write_text("anderes")
    assert read(str(tmp_path / "other"), "a.html") == [("paragraph", str(tmp_path / "other"))]
