"""A list's cell without what billing systems and Excel put around a value, or in its place."""

import re

from preisblatt.reading.tables.cells import FormattedNumber

# "Null" is a surname, so these are compared as they are written.
_PLACEHOLDERS = {
    *(
        "NULL",
        "null",
        "(null)",
        "(NULL)",
        "<NULL>",
        "<null>",
        "[NULL]",
        "\\N",
        "None",
        "nan",
        "NaN",
    ),
    *("n/a", "N/A", "n.a.", "n.v.", "k.A.", "k. A.", "k.a.", "kA", "keine Angabe"),
    *("(Leer)", "(leer)", "unbekannt", "nicht zugeordnet", "Nicht zugeordnet", "entfällt"),
    *("-", "--", "---", "–", "—", ".", "/", "./.", "#", "?"),
}
_WHOLE_AS_FRACTION = re.compile(r"([0-9]+)(?:\.0|,00?)")  # as a program writes 10001.0


def figure_in(cell: str) -> str:
    """The cell of a column of figures; empty for a placeholder."""
    if cell.startswith(('="', "'")):
        cell = _unprotected(cell)
    return "" if cell in _PLACEHOLDERS else cell


def text_in(cell: str) -> str:
    """The text that the user sees. A lookup gives 0 for an empty cell, so that is none."""
    if cell.endswith((".0", ",0", ",00")) and (whole := _WHOLE_AS_FRACTION.fullmatch(cell)):
        cell = whole[1]
    if cell == "0":
        return ""
    return cell.as_label() if isinstance(cell, FormattedNumber) else str(figure_in(cell))


def _unprotected(cell: str) -> str:
    """Exports write ="007" or '007, so that Excel keeps the zeros."""
    if cell.startswith("'"):
        return cell[1:] if cell[1:2].isdecimal() else cell
    return cell[2:-1].strip() if cell.endswith('"') else cell
