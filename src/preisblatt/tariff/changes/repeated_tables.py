"""A correction of one line of a table, made in the table's copies in other terms too."""

from collections.abc import Iterable, Iterator

from preisblatt.reading.yaml_tree import List, Map, Node
from preisblatt.tariff.changes.edits import Value, children_of

TABLES = ("rows", "base", "stated", "values", "means")  # by position, by day or by network


def mended_copies(was: Node | None, now: Node | None, copies: Iterable[Node]) -> Iterator[Value]:
    """Each copy with the corrected lines, for as long as one after the other has the old ones.

    A line counts only if the copy has it in the same place and just as it was.
    """
    if not isinstance(was, Map | List) or not isinstance(now, type(was)):
        return
    old, new = dict(children_of(was)), dict(children_of(now))
    slips = [key for key in old if key in new and new[key] != old[key]]
    if isinstance(was, List) and (len(old) != len(new) or any(new[key] in was for key in slips)):
        return  # Rows have come, gone or moved, so a position does not tell which is which.
    for copy in copies:
        lines = dict(children_of(copy))
        if not (slips := [key for key in slips if lines.get(key) == old[key]]):
            return
        lines |= {key: new[key] for key in slips}
        yield (
            list(lines.values())
            if isinstance(copy, List)
            else {str(key): lines[key] for key in lines}
        )
