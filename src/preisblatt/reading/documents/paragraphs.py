"""What a paragraph is, by its words: a heading, an item, a row, or just a paragraph."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from preisblatt.reading.documents.blocks import Block
from preisblatt.reading.documents.spelling import StyledText, plain_letters, text_of

_NO_DATE = (
    r"(?!\s+(?:Januar|Februar|März|April|Mai|Ju[nl]i|August|September|Oktober|November|Dezember"
    r"|Quartals?|Halbjahr(?:es)?|und|bis)\b)"
)
NUMBER = re.compile(
    r"(?:§ ?\d{1,3}[a-z]?|[1-9]\d?(?:\.[1-9]\d?)+\.?|[1-9]\d?[.)]|\(\d{1,2}\)"
    rf"|\(?(?:[a-z]|aa|bb|cc|[ivx]{{2,4}})\)|[IVX]{{1,4}}\.|[A-H][.)]"
    rf"|[a-h]\.(?! \w\.))(?=\s|$){_NO_DATE}"
)
BULLET = re.compile(r"\s*(?:[•◦▪▫■□●○‣⁃►▶➢✓]\s*|[-–·]\s+(?=\S)|o\t)")
DEFINITION = re.compile(r"[^\W\d][\w,-]{0,30}(?: ?\([^()]{1,20}\))?\s*=|[A-Z][\w-]{0,7}:\s")
FIGURE = re.compile(r"[-–(€ ]*\d[\d.,]*\)?[*¹²³⁴⁾]*(?: ?(?:[€%]|EUR|Euro|ct|Cent)[^\t]{0,16})?")
_BARE_NUMBER = re.compile(r" *[1-9]\d?(?:\t| {2})\s*[A-ZÄÖÜ]")  # as in "2  Preise"
_OPERATOR = re.compile(r"[*·×∙⋅∗+]| x ")
_AFTER_OPEN_HYPHEN = re.compile(r"(?:und|oder|bzw|sowie|bis|als|noch|wie)\b|u\.|&")
_CITING_WORD = re.compile(r"\b(?:Abs|Nr|Ziff|gem|vgl|lt|bzw)\.$|\b(?:Ziffer|Punkt|Absatz|Satz)$")
_LABELLED_FIGURE = re.compile(r"[A-ZÄÖÜ][^:.,;]{2,40}: \D{0,20}\d")  # as in "Mahnung: 2,50 €"
_NAMED_VALUE = re.compile(r"[^\W\d]\w{0,30} ?= ?\d")
_CURRENCY = re.compile(r"(?:[€%]|EUR|Euro|[Cc]t|Cent)(?![^\W\d])")
_LONGEST_FORMULA = 1_000
_LONGEST_HEADING = 150
_LONGEST_NUMBERED_HEADING = 80


def paragraph(text: str, stands_out: bool = False, links: Iterable[str] = ()) -> Block:
    """The block for a paragraph's text, in which tabs may part cells."""
    text = plain_letters(text)
    bullet = BULLET.match(text)
    if bullet and text.count("\t") > 1 and re.match(r"[-–]\t(?![^\W\d])", text):
        bullet = None  # a dash that stands for an empty cell
    cells = [" ".join(cell.split()) for cell in text[bullet.end() if bullet else 0 :].split("\t")]
    filled = [cell for cell in cells if cell]
    links = tuple(dict.fromkeys(link for link in links if link))
    if len(filled) > 1 and not (len(filled) == 2 and is_label(*filled)):
        return Block("row", "\t".join(cells), links=links)
    is_numbered = bool(_BARE_NUMBER.match(text))
    text = " ".join(filled)
    if _is_heading(text, stands_out and not bullet, is_numbered):
        return Block("heading", text, level=_level(text), links=links)
    return Block("item" if bullet else "paragraph", text, links=links)


def is_label(cell: str, following: str) -> bool:
    """Whether a cell is just the number, bullet or footnote mark of the text that follows it."""
    if re.fullmatch(r"[1-9]\d?", cell):
        return following[:1].isupper()
    is_mark = NUMBER.fullmatch(cell) or re.fullmatch(r"[*⁰¹²³⁴-⁹⁾)•◦▪■●○·–-]{1,4}", cell)
    return bool(is_mark) and not FIGURE.fullmatch(following)


def _is_heading(text: str, stands_out: bool, is_numbered: bool) -> bool:
    if is_formula(text) or FIGURE.fullmatch(text) or not re.search(r"[^\W\d]{2}", text):
        return False
    if stands_out:
        return len(text) <= (50 if text.endswith(".") else _LONGEST_HEADING)
    if len(text) > _LONGEST_NUMBERED_HEADING or re.search(r"[.:;,]$|=|\d,\d", text):
        return False
    number = NUMBER.match(text) or (re.match(r"\d+", text) if is_numbered else None)
    words = text[number.end() :].split() if number else []
    if not number or not words or words[0].islower():
        return False
    return not (number[0].endswith(")") and words[-1].islower())  # as in "(2) Dabei ist"


def _level(text: str) -> int:
    number = NUMBER.match(text)
    return number[0].rstrip(".").count(".") + 1 if number else 1


def is_formula(text: str) -> bool:
    _name, equals, rest = text.partition("=")
    return bool(equals and _OPERATOR.search(rest)) and not _is_prose(text)


def _is_prose(text: str) -> bool:
    return len(re.findall(r"(?<!\S)[a-zäöü]{3,}(?!\S)", text)) > 1


def continues_formula(before: str, line: str) -> bool:
    if len(before) > _LONGEST_FORMULA or not is_formula(before) or DEFINITION.match(line):
        return False
    is_open = sum(map(before.count, "([")) > sum(map(before.count, ")]"))
    is_term = "=" not in line and bool(re.match(r"[-–−+*·×] ?(?:[\d(\[]|\S+$|\w+ ?[/*·×])", line))
    if _is_prose(line) or (line[0] in "-–" and not is_open and not re.search("[*·×∙⋅]", line)):
        return False
    return is_open or is_term or line[0] == "=" or before[-1] in "-−+*·×⋅/="


def starts_block(before: str, line: str) -> bool:
    """Whether a line's words show that it does not continue the line before it."""
    if BULLET.match(line) or _BARE_NUMBER.match(line) or is_formula(line) or is_formula(before):
        return True
    if DEFINITION.match(line):
        return not re.search(r"(?:\(|\w-)$", before)
    if _LABELLED_FIGURE.match(before) and _LABELLED_FIGURE.match(line):
        return True
    if _is_title_in_capitals(before) and re.match("[A-ZÄÖÜ][a-zäöü]", line):
        return True
    if NUMBER.match(line):  # Or it is cited in a sentence that was wrapped just there.
        last_word = before.rpartition(" ")[2]
        is_cited = line[0] == "§" and last_word.isalpha() and last_word.islower()
        return not (is_cited or _CITING_WORD.search(last_word))
    return bool(re.match(r"[¹²³⁴-⁹]|\*+[) ]|\*\*", line))


def _is_title_in_capitals(line: str) -> bool:
    """Codes and abbreviations are in capitals too, but they are short."""
    return line.isupper() and line[-1] not in "-," and bool(re.search(r"[A-ZÄÖÜ]{7}", line))


def is_cut_off(text: str, line: str) -> bool:
    """Whether a line belongs to a paragraph whose last line is full, despite `starts_block`."""
    if text[-1:].isdigit() and _CURRENCY.match(line):
        return True
    if DEFINITION.match(text) or is_formula(text) or is_formula(line):
        return False
    is_open = re.search(r"\b[a-zäöüß]+$|,$", text[-40:])
    return bool(is_open and _NAMED_VALUE.match(line))


def runs_on(before: str, line: str) -> bool:
    """Whether the words show that a sentence goes on, wherever its line was broken."""
    if re.search(r"\w-$|,$", before[-2:]):
        return True
    is_word = line[:1].islower() and not re.match(r"\S*@|www\.|https?:", line)
    return is_word and not re.search(r"[.:!?]$|\d", before[-12:])


def unwrapped(before: str, line: str) -> str:
    """Two lines as one, without a hyphen that only the line's end called for."""
    if not before or not line:
        return before + line
    last_word = before[-200:].rpartition(" ")[2]
    if re.search(r"https?:|www[.-]", last_word) and last_word.endswith(("-", "_", "//", "?")):
        return before + line
    if re.search(r"[^\W\d]/$|€/$", last_word):  # a unit that was wrapped after its slash
        return before + line
    if not re.search(r"\w-$", last_word) or _AFTER_OPEN_HYPHEN.match(line):
        return f"{before} {line}"
    is_syllable = line[0].islower() and last_word[-2].isalpha() and not last_word[-3:].isupper()
    return before[:-1] + line if is_syllable else before + line


def lines_in(spans: Iterable[StyledText]) -> list[list[StyledText]]:
    lines: list[list[StyledText]] = [[]]
    for span in spans:
        first, *others = span.text.split("\n")
        lines[-1].append(replace(span, text=first))
        lines += [[replace(span, text=text)] for text in others]
    return lines


def all_stand_out(spans: Iterable[StyledText]) -> bool:
    """A number before a bold heading is often not bold itself."""
    worded = [span.stands_out for span in spans if any(map(str.isalpha, span.text))]
    return bool(worded) and all(worded)


def paragraphs_of(
    spans: Iterable[StyledText], level: int = 0, is_item: bool = False
) -> Iterator[Block]:
    """A paragraph's blocks: one, or one for each line that its author broke off."""
    groups: list[list[StyledText]] = []
    before = ""
    for line in lines_in(spans):
        if not (text := plain_letters(text_of(line)).strip(" ")).strip():
            continue
        goes_on = runs_on(before, text) and not starts_block(before, text)
        goes_on = goes_on or continues_formula(before, text)
        if groups and (level or (goes_on and "\t" not in before + text)):
            groups[-1] += [StyledText(" "), *line]
        else:
            groups.append(line)
        before = text
    for index, group in enumerate(groups):
        text, links = text_of(group), [span.link for span in group]
        if level and len(text) <= 2 * _LONGEST_HEADING and not is_formula(text):
            block = paragraph(text.replace("\t", " "), links=links)
            yield replace(block, kind="heading", level=level)
        else:
            bullet = "• " if is_item and not index and not BULLET.match(text) else ""
            yield paragraph(bullet + text, all_stand_out(group), links)


def without_page_number(text: str) -> str:
    """A running head or foot without "Seite 2 von 3", in which Word's fields leave gaps."""
    number = r"\b(?:Seite|Blatt|Page)\b ?\d{0,3}(?: ?(?:von|of|/) ?\d{0,3})?(?= *(?:$|[|·•–-]))"
    return " ".join(re.sub(number, "", text).split()).strip(" |·•–-/")
