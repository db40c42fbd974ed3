from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from preisblatt.desk.files import yaml_edits
from preisblatt.desk.files.draft import Draft
from preisblatt.findings import Place, PreisblattError

FILE = Path("t.yaml")


def edited(text, keys, value):
    draft = Draft({FILE: text.encode()})
    yaml_edits.put(draft, Place(str(FILE)), keys, value)
    return draft.text(FILE)


@pytest.mark.parametrize(
    ("before", "keys", "value", "after"),
    [
        (
            "a:\n  x: 1  # eins\n\n# b\nb: 2\n",
            ("a", "y"),
            "1,5",
            "a:\n  x: 1  # eins\n  y: 1,5\n\n# b\nb: 2\n",
        ),
        ("a: {x: 1}  # c\n", ("a", "y"), "1,5", 'a: {x: 1, y: "1,5"}  # c\n'),
        ("a: {x: 1, }\n", ("a", "y", "z"), "2", "a: {x: 1, y: {z: 2} }\n"),
        (
            "a:\n  t: |\n    Text\n\nb: 2",
            ("a", "y", "z"),
            "2",
            "a:\n  t: |\n    Text\n  y:\n    z: 2\n\nb: 2",
        ),
        ("a:  # leer\nb: 2\n", ("a", "x"), "1", "a:  # leer\n  x: 1\nb: 2\n"),
        ("a: alt   # c\n", ("a",), "neu", "a: neu   # c\n"),
        ("a:\n  - x\n  - y\nb: 2\n", ("a",), ["x", "z: 1"], 'a: [x, "z: 1"]\nb: 2\n'),
        (
            "r:\n  - u: 1\n  - u: 2\n",
            ("r", 0, "v"),
            {"n": "1,5"},
            'r:\n  - u: 1\n    v: {n: "1,5"}\n  - u: 2\n',
        ),
        ("a:\n  x: 1\n  y: 2  # weg\nb: 2\n", ("a", "y"), None, "a:\n  x: 1\nb: 2\n"),
        ("a:\n  x: 1\nb: 2\n", ("a", "x"), None, "a:\nb: 2\n"),
        ("a: {x: 1, y: 2}\n", ("a", "x"), None, "a: {y: 2}\n"),
        ("a: {x: 1, y: 2}\n", ("a", "y"), None, "a: {x: 1}\n"),
        ("a: {x: 1}\n", ("a", "x"), None, "a:\n"),
        ("q: &q 1\na:\n  s: *q\n", ("a", "y"), "2", "q: &q 1\na:\n  s: *q\n  y: 2\n"),
        ("a:\n\u00a0 x: 1\n", ("a", "y"), "2", "a:\n\u00a0 x: 1\n  y: 2\n"),
    ],
)
def test_only_the_entry_changes(before, keys, value, after):
    assert edited(before, keys, value) == after


@pytest.mark.parametrize("text", ["q: &q {x: 1}\na: *q\n", "a: 13,09\n", "a: {x: 1  # c\n }\n"])
def test_what_cannot_be_changed_safely_is_refused(text):
    with pytest.raises(PreisblattError, match="im Editor"):
        edited(text, ("a", "y"), "2")


@given(
    st.text(st.characters(exclude_categories=["C", "Z"], include_characters=" "), min_size=1),
    st.booleans(),
)
def test_any_text_stays_text(text, in_brackets):
    written = yaml_edits.scalar(text, in_brackets)
    document = f"{{a: {written}}}" if in_brackets else f"a: {written}"
    assert yaml.load(document, yaml.BaseLoader) == {"a": text}
