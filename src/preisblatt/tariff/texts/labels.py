"""The numbers that an author types before a heading or a paragraph, such as "2.1." or "§ 3 (2)".

A label is printed as typed whether it is recognised or not. Recognising it gives it a hanging
indent, and lets references be checked.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

_NUMBER = r"[1-9]\d?"
# "§ 24 Abs. 4 AVBFernwärmeV verlangt …" begins a sentence.
_CITES_A_LAW = r" (?:Abs\.|Absatz|Satz|Nr\.|[a-zäöü(]|[A-ZÄÖÜ]\w*[A-Z])"
_STYLES = {
    "section": rf"(?:§|Art\.|Artikel) ?{_NUMBER}[a-z]?(?: \({_NUMBER}\))?",
    "decimal": rf"{_NUMBER}(?:\.\d\d?){{1,4}}\.?",
    "1.": rf"{_NUMBER}\.",
    "(1)": rf"\({_NUMBER}[a-z]?\)",
    "1)": rf"{_NUMBER}\)",
    "a)": r"\(?[a-z]\)",
    "a.": r"[a-h]\.(?! ?\w\.)",
    "aa)": r"\(?(?:[a-z]{2}|[ivx]{3})\)",
    "I.": r"[IVX]{1,4}\.",
    "A.": r"[A-H][.)]",
}
_IN_HEADINGS = {**_STYLES, "1.": rf"{_NUMBER}\.?"}
_SECOND = str.maketrans("1a", "2b")
_ENDS_A_SENTENCE = re.compile(r"[.:;!?][*_)“\"]*$")
_LISTS_NUMBERS = re.compile(r"\d\.?(?:,| und| oder| sowie)$")
_POINTS_ON = re.compile(
    r"(?:§|\b(?:Ziffern?|Ziff\.|Nr\.|Nummer|Abs\.|Absatz|Satz|Abschnitte?n?|Punkt|Buchstabe|lit\."
    r"|[Vv]gl\.|gem\.|s\.|bzw\.|[Ss]iehe|auch|nach|gemäß|in|bis|am|ab|zum|vom|von|um|dem|den))$"
)


class Label(NamedTuple):
    """A typed number, and how it is written."""

    text: str
    style: str

    @property
    def number(self) -> str:
        """As a reference gives it."""
        return re.sub(r"^§ ?", "§ ", self.text).removesuffix(".")

    @property
    def is_cited_alone(self) -> bool:
        """Any other label is cited behind that of the passage above it."""
        return self.style in ("section", "decimal")

    @property
    def opens_a_passage(self) -> bool:
        """Any other label marks an item of a list, which ends with its paragraph."""
        return self.is_cited_alone or self.style in ("(1)", "I.")


def label_of(line: str, is_heading: bool = False) -> Label | None:
    for style, pattern in (_IN_HEADINGS if is_heading else _STYLES).items():
        if found := re.match(rf"(?:{pattern})(?=\s|$)", line):
            is_a_law = style == "section" and re.match(_CITES_A_LAW, line[found.end() :])
            return None if is_a_law and not is_heading else Label(found[0], style)
    return None


def begins_a_paragraph(line: str, line_before: str, own: Label | None) -> bool:
    """Whether a label starts `line`, and no sentence has merely wrapped before a number.

    `own` is the label of the paragraph that the line would otherwise carry on.
    """
    label = label_of(line)
    if not label or _POINTS_ON.search(line_before):
        return False
    if label.style.endswith(")") or _ENDS_A_SENTENCE.search(line_before):
        return True
    if not own or own.style != label.style or label.style == "section":
        return False
    is_a_sentence = line.removeprefix(label.text).lstrip(" \t*{")[:1].isupper()
    return label.style != "decimal" or (is_a_sentence and not _LISTS_NUMBERS.search(line_before))


def begins_a_list(line: str, lines_after: Iterable[str]) -> bool:
    """Whether it has a first item's label, and the next label below is that of the second."""
    label = label_of(line)
    if not label or label.text.strip("().") not in ("1", "a"):
        return False
    following = next(filter(None, map(label_of, lines_after)), None)
    return following is not None and following.text == label.text.translate(_SECOND)


def with_bare_label(line: str) -> str:
    """The line without a bullet before a clause's number, and without bold type around a label."""
    if (label := label_of(line.removeprefix("- "))) and label.is_cited_alone:
        return line.removeprefix("- ")
    before, *bold = line.split("**", 2)
    if before or len(bold) < 2 or not bold[1].strip() or not (label := label_of(bold[0])):
        return line
    title = bold[0].removeprefix(label.text).strip()
    return f"{label.text} {f'**{title}**' if title else ''}{bold[1]}"
