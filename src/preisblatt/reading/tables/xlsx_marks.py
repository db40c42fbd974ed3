"""What an XLSX sheet's XML says beyond its values, gathered in one pass."""

from collections import defaultdict
from functools import cache
from xml.parsers import expat

from preisblatt.reading import limits
from preisblatt.reading.tables.sheets import too_many_cells


class SheetMarks:
    """Rows count from 1, columns from 0. A sheet that spans too many cells is refused."""

    def __init__(self, xml: bytes, formats: dict[str, str], file: str) -> None:
        self.hidden: set[int] = set()
        self.errors: dict[int, dict[int, str]] = defaultdict(dict)
        self.formats: dict[int, dict[int, str]] = defaultdict(dict)
        self.formulas: dict[int, list[int]] = defaultdict(list)  # those that must give a number
        self._styles = formats
        self._line, self._column, self._kind = 0, -1, "n"
        self._width = self._height = 0
        self._parser = expat.ParserCreate()
        self._parser.StartElementHandler = self._start
        self._parser.Parse(xml, True)
        # calamine fills the whole rectangle up to the furthest cell.
        if self._width * self._height > limits.TABLE_CELLS:
            raise too_many_cells(file)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if ":" in tag:
            tag = tag.partition(":")[2]
        if tag == "c":
            self._cell(attributes)
        elif tag == "v" and self._kind == "e":
            self._parser.CharacterDataHandler = self._error
        elif tag == "row":
            self._line, self._column = int(attributes.get("r", self._line + 1)), -1
            if attributes.get("hidden") in ("1", "true") or attributes.get("ht") == "0":
                self.hidden.add(self._line)
        elif tag == "f" and self._kind == "n":
            self.formulas[self._line].append(self._column)

    def _cell(self, attributes: dict[str, str]) -> None:
        if address := attributes.get("r"):
            letters = address.rstrip("0123456789")
            self._line, self._column = int(address[len(letters) :]), _column_index(letters[:8])
        else:
            self._column += 1
        self._kind = attributes.get("t", "n")
        if self._column >= self._width:
            self._width = self._column + 1
        if self._line > self._height:
            self._height = self._line
        if self._kind == "n" and (code := self._styles.get(attributes.get("s", "0"))):
            self.formats[self._line][self._column] = code

    def _error(self, text: str) -> None:
        self.errors[self._line][self._column] = text
        self._parser.CharacterDataHandler = None


@cache
def _column_index(letters: str) -> int:
    """A is 0, Z is 25, AA is 26."""
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1
