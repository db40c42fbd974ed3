"""The lines in which the inputs and the texts of two archived sheets differ."""

import re
from collections.abc import Iterator
from difflib import unified_diff

from markupsafe import Markup

from preisblatt.findings import PreisblattError
from preisblatt.reading.text import CONTROL_CHARACTER, decode


def changed_lines(old: list[str], new: list[str]) -> Iterator[str]:
    lines = list(unified_diff(old, new, n=0, lineterm=""))[2:]
    return (f"{line[0]} {line[1:]}" for line in lines if not line.startswith("@@"))


def input_lines(content: bytes | None) -> list[str]:
    """Nothing for a picture or a workbook."""
    try:
        text = decode(content or b"", "")
    except PreisblattError:
        return []
    return [] if CONTROL_CHARACTER.search(text) else text.splitlines()


def sheet_lines(html: bytes) -> list[str]:
    body = html.decode().partition("</head>")[2]
    blocks = re.split(r"</(?:p|tr|h\d|li)>", re.sub(r"</t[dh]>", " ", body))
    return [text for block in blocks if (text := Markup(block).striptags())]
