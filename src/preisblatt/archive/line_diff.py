"""The lines in which the inputs and the texts of two archived sheets differ."""

import re
from difflib import unified_diff

from markupsafe import Markup

from preisblatt.findings import PreisblattError
from preisblatt.reading.text import CONTROL_CHARACTER, decode


def changed_lines(old: list[str], new: list[str]) -> list[str]:
    """The lines that were removed, as `- text`, and those that were added, as `+ text`."""
    differences = list(unified_diff(old, new, n=0, lineterm=""))
    lines = []
    for line in differences[2:]:  # The first two would name the files.
        if not line.startswith("@@"):
            sign, text = line[0], line[1:]
            lines.append(f"{sign} {text}")
    return lines


def input_lines(content: bytes | None) -> list[str]:
    """The lines of a stored input file; none for a picture or a workbook."""
    try:
        text = decode(content or b"", "")
    except PreisblattError:
        return []
    return [] if CONTROL_CHARACTER.search(text) else text.splitlines()


def sheet_lines(html: bytes) -> list[str]:
    """The text of an archived sheet: a line for each paragraph, heading, list item or table row."""
    _head, _end_of_head, body = html.decode().partition("</head>")
    body = re.sub(r"</t[dh]>", " ", body)  # Without it, a row's cells would run together.
    blocks = re.split(r"</(?:p|tr|h\d|li)>", body)
    lines = [Markup(block).striptags() for block in blocks]
    return [line for line in lines if line]
