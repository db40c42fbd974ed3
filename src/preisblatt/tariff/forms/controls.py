"""One value as its control shows it, and what is typed there as the file has it."""

import re

from preisblatt.reading.dates import find_date, find_part_of_year
from preisblatt.reading.text import CONTROL_CHARACTER, folded, tidy
from preisblatt.reading.thousands import has_doubtful_point
from preisblatt.reading.yaml_tree import List, Node
from preisblatt.tariff.changes.edits import Value
from preisblatt.tariff.fields.texts import YES
from preisblatt.tariff.forms.shapes import Control

TICKED = "ja"


def shown_in(control: Control, node: Node | str | None) -> str:
    if isinstance(node, List):
        return f"{control.separator} ".join(shown_in(control, item) for item in node)
    text = str(node or "")
    match control.kind:
        case "flag":
            return TICKED if folded(text or control.usual) in YES else ""
        case "color":
            return (text or control.usual).lower()
        case "menu":
            known = next((own for own in control.options if own.casefold() == folded(text)), text)
            return "" if known == control.usual else known
        case "date" if day := find_date(text):
            return f"{day:%d.%m.%Y}"
        case "prose":  # A file's lines are broken at its own width, and Markdown joins them.
            return re.sub(r"(?m)^([^#|\n].{70,}[^ \\\n])\n(?=[^\W\d]\w)", r"\1 ", text)
        case "span":
            return re.sub(r"\b(\d{4})-(\d\d)\b", r"\2/\1", text).replace("..", " bis ")
        case "figure" if re.fullmatch(r"-?\d+\.\d+", text):
            return text.replace(".", ",")
    return control.options.get(text, text)


def typed_in(control: Control, text: str) -> Value | None:
    """None for what the file need not say."""
    text = CONTROL_CHARACTER.sub(" ", tidy(text).replace("\r\n", "\n")).strip()
    if control.kind == "flag":
        word = "true" if text else "false"
        return None if word == (control.usual or "false") else word
    if not text or (control.kind == "color" and text == control.usual):
        return None
    if control.kind == "link" and "://" not in text:
        return f"https://{text}"
    if control.kind == "days":
        text = re.sub(r"\b(\d\d?)\. ?([^\W\d]{3,})\.?(?! ?\d{4})", _day_in_figures, text)
    if control.kind == "date":
        return shown_in(control, text)
    if control.kind != "menu":
        text = next((own for own, word in control.options.items() if word == folded(text)), text)
    return _items(text, control.separator) if control.separator else text


def _day_in_figures(found: re.Match[str]) -> str:
    """01.04. for "1. April"."""
    month = find_part_of_year(found[2], 2001)
    return (
        f"{int(found[1]):02}.{month.start.month:02}." if month and month.length == 1 else found[0]
    )


def _items(text: str, separator: str) -> Value:
    """Figures are parted by semicolons or as a spreadsheet pastes them, and days in any way."""
    gap = r"\s*[;\t\n]\s*" if separator == ";" else r"\s*(?:[,;]|\bund\b)\s*"
    items = list(filter(None, re.split(gap, text)))
    return items[0] if len(items) == 1 else items


def doubt_about(control: Control, text: str) -> str | None:
    """The file may say 1.200 for 1,2. Whoever types it into a German form may mean 1200."""
    if control.kind == "figure" and has_doubtful_point(text):
        whole, fraction = text.replace(".", ""), text.replace(".", ",")
        return f"Das ist mehrdeutig. Schreiben Sie {whole} oder {fraction}."
    return None
