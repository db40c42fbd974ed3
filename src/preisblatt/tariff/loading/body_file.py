"""The text of `sheet.body` in place of its file's name, so that it counts as any other text."""

import re

from preisblatt.findings import Findings, Place, fault
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.reading.text import decode
from preisblatt.reading.yaml_tree import Map, Text
from preisblatt.tariff.changes.edits import Edit, lay_over, value_at
from preisblatt.tariff.loading.input_files import InputFiles

BODY = ("sheet", "body")

_NO_TEXT = (b"PK\x03\x04", b"%PDF", b"\xd0\xcf\x11\xe0", b"{\\rtf")  # Word, PDF, old Word, RTF
_WORD_BULLET = re.compile("(?m)^([ \t]*)(?:[•▪◦\uf0a7\uf0b7][ \t]+|[–·o]\t)")
_COMMENT = re.compile(r"<!--(?:(?![<‹]!).)*?-->", re.DOTALL)
# Word turns two hyphens into a dash. Such a comment would be printed, or run on to the next.
_BROKEN_COMMENT = re.compile(r"[<‹]![ ]?[-–—].{0,40}")


def with_body_text(tree: Map, inputs: InputFiles, findings: Findings) -> Map:
    """A value with a line break or a placeholder is the text itself, as in an extract."""
    value = value_at(tree, BODY)
    if not isinstance(value, Text) or not value:
        return tree
    text = None
    with findings.collect():
        text = _without_comments(value if re.search("[\n{]", value) else _read(value, inputs))
    sheet = tree["sheet"]
    assert isinstance(sheet, Map)
    return lay_over(tree, [Edit(BODY, text, sheet.key_places["body"])])


def _read(name: Text, inputs: InputFiles) -> Text:
    path, content = inputs.read(name, limits.YAML_BYTES)
    if content.startswith(_NO_TEXT):
        raise fault("bad-value", name.place, _("body-is-no-text", name=name))
    typed = decode(content, str(path)).replace("\f", "").replace("\v", "<br>")  # Word's breaks
    text = Text.at(_WORD_BULLET.sub(r"\1- ", typed) + "\n", Place(str(path), 1))
    text.source = str(text)
    return text


def _without_comments(text: Text) -> Text:
    """They may be private, and a PDF carries the text. Each line keeps its number."""
    pieces, owed = [], 0
    # A comment within a paragraph must not end it, so its lines are made up for after the next.
    for line in _COMMENT.sub(lambda found: "\0" * (found[0].count("\n") + 1), text).split("\n"):
        rest = line.replace("\0", "")
        owed += len(re.findall("\0(?=\0)", line))
        if "\0" in line and not rest.strip():
            owed += 1
        elif rest.strip():
            pieces.append(rest)
        else:
            pieces += [""] * (owed + 1)
            owed = 0
    kept = Text.at("\n".join(pieces), text.place)
    kept.source = text.source
    if broken := _BROKEN_COMMENT.search(kept):
        raise fault("bad-value", text.place_of(broken[0]), _("comment-not-closed"))
    if not kept.strip():
        raise fault("missing-value", text.place, _("body-is-empty"))
    return kept
