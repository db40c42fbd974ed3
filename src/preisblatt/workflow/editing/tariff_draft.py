"""A tariff's YAML in a draft: read as one tree, and written back into the files that it is from."""

import re
from pathlib import Path

from preisblatt.findings import Findings, Place
from preisblatt.reading.yaml_tree import Map, Text, texts_in
from preisblatt.tariff.changes.setting import edits_between
from preisblatt.tariff.changes.yaml_text import on_one_line
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.files.text_file import TextFile


def tree_in(draft: Draft, tariff: Path) -> Map:
    """With its includes merged in. Raises only if that is no YAML."""
    inputs = draft.project.inputs(tariff, draft.changed)
    tree = inputs.tree(Findings())
    for path in inputs.yaml_files:
        draft.before(path)  # so that a save notices another's change
    return tree


def with_tree(draft: Draft, tariff: Path, tree: Map) -> Draft:
    """A copy of the draft, in which the tariff says what `tree` says."""
    changed = draft.copy()
    changed.write(list(edits_between(tree_in(draft, tariff), tree, Place(str(tariff)))))
    return changed


def keep_house_numbers(draft: Draft, tariff: Path, edited: Path) -> None:
    """Quote a newly typed text such as `Weg 1 #2`, of which YAML would take `#2` for a comment."""
    before = TextFile(edited, draft.before(edited) or b"").text
    with Findings().collect():  # What is no YAML is saved as it is, and its errors are shown.
        for text in texts_in(tree_in(draft, tariff)):
            is_cut = Path(text.place.file) == edited and re.match(r"#\d", text.comment)
            # Behind a figure, it is more likely the number of a note.
            if is_cut and re.search(r"[^\W\d]", text) and text.comment not in before:
                _quote(draft, edited, text)


def _quote(draft: Draft, path: Path, text: Text) -> None:
    lines, index = draft.text(path).split("\n"), (text.place.line or 0) - 1
    whole = re.compile(rf"{re.escape(text.source)}\s+{re.escape(text.comment)}")
    lines[index] = whole.sub(lambda found: on_one_line(found[0]), lines[index])
    draft.put_text(path, "\n".join(lines))
