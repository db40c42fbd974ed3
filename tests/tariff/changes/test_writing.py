import re
from functools import reduce
from random import Random

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from random_projects import random_project, varied, with_comments

from preisblatt.findings import Findings, Place, PreisblattError
from preisblatt.reading.yaml_tree import parse_yaml
from preisblatt.tariff.changes.edits import Edit, compare, lay_over
from preisblatt.tariff.changes.writing import with_edit
from preisblatt.tariff.changes.yaml_text import on_one_line


def edited(text, keys, value):
    return with_edit(text, Edit(keys, value, Place("t.yaml")))


def tree(text):
    return parse_yaml(text, "t.yaml", Findings(), lambda *_twice: None)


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
            "r:\n  - u: 1\n    v:\n      n: 1,5\n  - u: 2\n",
        ),
        ("a:\n  x: 1\n  y: 2  # weg\nb: 2\n", ("a", "y"), None, "a:\n  x: 1\nb: 2\n"),
        ("a:\n  - x  # eins\n  - y  # zwei\n", ("a",), ["z"], "a: [z]  # zwei\n  # eins\n"),
        ("r:\n  - u: 1\n    v: 2\n", ("r", 0, "u"), None, "r:\n  -\n    v: 2\n"),
        ("a:\n  x: 1\nb: 2\n", ("a", "x"), None, "a:\nb: 2\n"),
        ("a: {x: 1, y: 2}\n", ("a", "x"), None, "a: {y: 2}\n"),
        ("a: {x: 1, y: 2}\n", ("a", "y"), None, "a: {x: 1}\n"),
        ("a: {x: 1}\n", ("a", "x"), None, "a:\n"),
        ("q: &q {x: 1}\na: *q\n", ("a", "y"), "2", "q: {x: 1}\na: {x: 1, y: 2}\n"),
        ("a: &q\n  x: 1\nq: *q\n", ("a", "x"), "2", "a:\n  x: 2\nq: {x: 1}\n"),
        ("a: 1  # alt\n", ("a",), {"x": "1", "y": "2"}, "a:  # alt\n  x: 1\n  y: 2\n"),
        ("q: &q 1\na:\n  s: *q\n", ("a", "y"), "2", "q: &q 1\na:\n  s: *q\n  y: 2\n"),
        ("a:\n\u00a0 x: 1\n", ("a", "y"), "2", "a:\n\u00a0 x: 1\n  y: 2\n"),
    ],
)
def test_only_the_entry_changes(before, keys, value, after):
    assert edited(before, keys, value) == after


@pytest.mark.parametrize("text", ["a: 13,09\n", "a: {x: 1  # c\n }\n"])
def test_what_cannot_be_changed_safely_is_refused(text):
    with pytest.raises(PreisblattError, match="cannot be changed safely"):
        edited(text, ("a", "y"), "2")


@given(
    st.text(st.characters(exclude_categories=["C", "Z"], include_characters=" "), min_size=1),
    st.booleans(),
)
def test_any_text_stays_text(text, in_brackets):
    written = on_one_line(text, in_brackets)
    document = f"{{a: {written}}}" if in_brackets else f"a: {written}"
    assert yaml.load(document, yaml.BaseLoader) == {"a": text}


def shortened(data):
    """Two dates of each list, and two symbols, are enough here."""
    if not isinstance(data, dict):
        return data
    is_long = "G" in data or any(key[0].isdigit() for key in data)
    return {key: shortened(data[key]) for key in list(data)[: 2 if is_long else None]}


def in_order(data):
    """Plain data in which the order of prices counts, and an empty mapping is an empty key."""
    if isinstance(data, dict):
        entries = {key: in_order(value) for key, value in data.items()}
        return {**entries, "order": list(data["prices"])} if "prices" in data else entries or ""
    return [in_order(item) for item in data] if isinstance(data, list) else str(data)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(60))
def test_writing_the_comparison_of_a_and_b_into_a_gives_b_and_keeps_the_comments(seed):
    rng = Random(seed)
    first = shortened(random_project(rng).data)
    second = shortened(random_project(rng).data) if seed % 6 == 0 else varied(first, rng)
    text = with_comments(first, rng)
    old, new = tree(text), tree(with_comments(second, rng))
    change = compare(old, new)
    changed = reduce(with_edit, change, text)

    assert in_order(yaml.load(changed, yaml.BaseLoader)) == in_order(second)
    assert in_order(lay_over(old, change)) == in_order(second)
    assert in_order(old) == in_order(first)
    removed = [" ".join(map(str, edit.keys)) + " " for edit in change if edit.value is None]
    for comment in re.findall("# (.*)", text):  # Each names the entry that it belongs to.
        if not comment.startswith(tuple(removed)):
            assert f"# {comment}" in changed
    assert compare(new, new) == []
