"""What an imported tariff has as "?", because its document does not settle it."""

from collections.abc import Iterator

from preisblatt.findings import Finding, error
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Node, Text
from preisblatt.tariff.changes.edits import Keys, children_of

OPEN = "?"

# Here a question mark has always been a text like any other.
_PROSE = ("text", "description", "label", "reason", "source", "sheet", "sections", "notices")


def open_questions(node: Node, keys: Keys = ()) -> Iterator[Finding]:
    if isinstance(node, Text) and node == OPEN:
        key = ".".join(map(str, keys))
        yield error("open-question", node.place, _("question-is-open", key=key), subject=key)
    for step, child in children_of(node):
        if step not in _PROSE:
            yield from open_questions(child, (*keys, step))
