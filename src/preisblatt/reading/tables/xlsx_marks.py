"""What an XLSX sheet's XML says beyond its values, gathered in one pass."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from functools import cache
from typing import NamedTuple
from xml.parsers import expat

from preisblatt.reading import limits
from preisblatt.reading.tables.sheet_look import SheetLook
from preisblatt.reading.tables.sheets import too_many_cells


class BookStyles(NamedTuple):
    """Of the workbook's styles and shared texts those that matter, by their numbers."""

    formats: Mapping[str, str] = {}  # the codes that add zeros or words
    struck: Collection[str] = ()
    struck_texts: Collection[str] = ()  # of which a part is struck through


class SheetMarks:
    """Rows count from 1, columns from 0. A sheet that spans too many cells is refused."""

    def __init__(self, xml: bytes, styles: BookStyles, file: str) -> None:
        self.hidden: set[int] = set()
        self.errors: dict[int, dict[int, str]] = defaultdict(dict)
        self.formats: dict[int, dict[int, str]] = defaultdict(dict)
        self.formulas: dict[int, list[int]] = defaultdict(list)  # those that must give a number
        self.look = SheetLook(file)
        self._styles = styles
        self._line, self._column, self._kind = 0, -1, "n"
        self._width = self._height = 0
        self._parser = expat.ParserCreate()
        self._parser.StartElementHandler = self._start
        self._parser.Parse(xml, True)
        # calamine fills the whole rectangle up to the furthest cell that holds something.
        if self._width * self._height > limits.TABLE_CELLS:
            raise too_many_cells(file)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if ":" in tag:
            tag = tag.partition(":")[2]
        if tag == "c":
            self._cell(attributes)
        elif tag in ("v", "is", "f"):
            self._content(tag)
        elif tag == "row":
            self._line, self._column = int(attributes.get("r", self._line + 1)), -1
            if _is_hidden(attributes, size="ht"):
                self.hidden.add(self._line)
        elif tag == "col" and _is_hidden(attributes, size="width"):
            self.look.hide(range(int(attributes["min"]) - 1, int(attributes["max"])))
        elif tag == "mergeCell" and ":" in attributes["ref"]:
            (top, left), (bottom, right) = map(_position, attributes["ref"].split(":"))
            self.look.merge(range(top, bottom + 1), range(left, right + 1))
        elif tag == "strike" and is_on(attributes):  # in a text that stands in its cell
            self.look.strike(self._line, self._column)

    def _cell(self, attributes: dict[str, str]) -> None:
        if address := attributes.get("r"):
            self._line, self._column = _position(address)
        else:
            self._column += 1
        self._kind, style = attributes.get("t", "n"), attributes.get("s", "0")
        if self._kind == "n" and (code := self._styles.formats.get(style)):
            self.formats[self._line][self._column] = code
        if style in self._styles.struck:
            self.look.strike(self._line, self._column)

    def _content(self, tag: str) -> None:
        if self._column >= self._width:
            self._width = self._column + 1
        if self._line > self._height:
            self._height = self._line
        if tag == "f" and self._kind == "n":
            self.formulas[self._line].append(self._column)
        elif tag == "v" and self._kind == "e":
            self._parser.CharacterDataHandler = self._error
        elif tag == "v" and self._kind == "s" and self._styles.struck_texts:
            self._parser.CharacterDataHandler = self._shared_text

    def _error(self, text: str) -> None:
        self.errors[self._line][self._column] = text
        self._parser.CharacterDataHandler = None

    def _shared_text(self, number: str) -> None:
        if number in self._styles.struck_texts:
            self.look.strike(self._line, self._column)
        self._parser.CharacterDataHandler = None


def is_on(attributes: Mapping[str, str]) -> bool:
    """Whether a switch such as <strike/> is on. Some programs write it as off."""
    return attributes.get("val", "1") in ("1", "true")


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in ("1", "true") or attributes.get(size) == "0"


def _position(address: str) -> tuple[int, int]:
    """The line and the column of an address such as B7."""
    letters = address.rstrip("0123456789")
    return int(address[len(letters) :]), _column_index(letters[:8])


@cache
def _column_index(letters: str) -> int:
    """A is 0, Z is 25, AA is 26."""
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1
