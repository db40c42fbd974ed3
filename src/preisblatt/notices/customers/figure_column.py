"""A list's column of figures, with units in its header, its cells or its number format."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache
from statistics import median_low

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.notices.customers.columns import Scale, spellings, units_for
from preisblatt.notices.customers.header_words import header_words
from preisblatt.pricing.exact import in_full, product, round_to
from preisblatt.reading.numbers import StoredNumber
from preisblatt.reading.tables.cells import FormattedNumber
from preisblatt.reading.thousands import Neighbours, ambiguous, has_doubtful_point, is_doubtful
from preisblatt.tariff.values.rounding import places_of

_WHOLE = re.compile("[0-9]{1,15}")
_FEW = 1000
_DASHES = ("-", "–", "−")


@dataclass(frozen=True)
class FigureColumn:
    field: str
    unit: str  # in which the tariff needs it
    scale: Scale  # of the unit that its header names
    beside: Neighbours
    other_marks: frozenset[str | None] = frozenset()  # that the list's other columns show
    has_larger_cells: bool = False  # such as "27 MWh" under a header without a unit

    @classmethod
    def under(cls, header: str, field: str, unit: str) -> "FigureColumn":
        scale = units_for(unit).get(header_words(header).unit or unit, 1)
        return cls(field, unit, scale, Neighbours())

    def among(self, cells: Iterable[str]) -> "FigureColumn":
        """This column, knowing some of its cells."""
        split = [self._split(cell) for cell in cells]
        beside = Neighbours.of(text for text, scale in split if scale == self.scale)
        has_larger_cells = self.unit == "kWh" and any(scale > self.scale for _text, scale in split)
        return replace(self, beside=beside, has_larger_cells=has_larger_cells)

    @property
    def typical(self) -> Decimal | None:
        """The median of the cells that are known, in the tariff's unit."""
        sizes = self.beside.sizes
        return product(median_low(sizes), Decimal(self.scale)) if sizes else None

    def in_unit(self, cell: str, place: Place) -> "FigureColumn":
        """This column in the unit that another cell names. That may be a flat, or not its own."""
        unit = header_words(cell).unit
        if unit in units_for(self.unit):
            # The other rows' sizes say nothing, since they may be in another unit.
            scale, beside = units_for(self.unit)[unit], Neighbours(self.beside.mark)
            return replace(self, scale=scale, beside=beside, has_larger_cells=False)
        if self.unit == "kWh" and unit in ("GJ", "GWh", "m³"):
            message = _("cell-in-other-unit", column=self.field, unit=unit, own=self.unit)
            raise fault("bad-row", place, message)
        return self

    def read(self, cell: str, place: Place) -> Decimal | None:
        """The figure in the tariff's unit; None for a dash."""
        has_no_units = self.scale == 1 and not self.has_larger_cells
        if has_no_units and _WHOLE.fullmatch(cell) and not isinstance(cell, FormattedNumber):
            return Decimal(cell)  # Most cells are like this.
        text, scale = self._split(cell)
        if text in _DASHES:
            return None
        try:
            number = self._number(text, scale, place)
        except PreisblattError as problem:
            [first, *_others] = problem.findings
            raise PreisblattError(first.about(self.field)) from None
        if number < 0:
            raise fault("bad-row", place, _("cell-negative", column=self.field, text=cell))
        if self.has_larger_cells and text == cell and scale == 1 and 0 < number < _FEW:
            raise fault("bad-row", place, _("cell-lacks-unit", column=self.field, text=cell))
        if scale != 1 or (self.unit != "€" and places_of(number) == 3):  # 15,000 kW would mislead.
            number = in_full(product(number, Decimal(scale)))
        places = 2 if self.unit == "€" else 3
        if places_of(number) <= places:
            return number
        is_typed_money = self.unit == "€" and not isinstance(text, StoredNumber)
        if is_typed_money and round_to(number, 2) != number:
            raise fault("bad-row", place, _("instalment-places", text=text))
        return round_to(number, places)  # A workbook keeps more places than it shows.

    def _split(self, cell: str) -> tuple[str, Scale]:
        """The figure in a cell such as "27,0 MWh" or "120,– €", and the size of its unit."""
        if isinstance(cell, FormattedNumber) and (words := cell.number_format.words):
            return self._formatted(cell, words)
        if isinstance(cell, StoredNumber) or cell.isdecimal():
            return cell, self.scale
        scale = self.scale
        for pattern, size in _unit_patterns(self.unit):
            cell, count = pattern.subn("", cell)
            scale = size if count else scale
        cell = re.sub(r"[,.][-–—]+$", "", cell)
        return re.sub(r"^([\d.,]+) ?-$|^\(([\d.,]+)\)$", r"-\1\2", cell), scale

    def _formatted(self, cell: FormattedNumber, words: str) -> tuple[str, Scale]:
        if words == self.unit == "%":
            return cell, 100
        for pattern, size in _unit_patterns(self.unit):
            if pattern.fullmatch(words):
                divisor = cell.number_format.divisor
                return (cell, size // divisor) if size >= divisor else (cell, 1)
        is_another_unit = words == "%" or header_words(words).unit
        return (f"{cell} {words}" if is_another_unit else cell), self.scale

    def _number(self, text: str, scale: Scale, place: Place) -> Decimal:
        if not is_doubtful(text):
            return self.beside.read(text, place)
        beside = replace(self.beside, mark=self._mark(text, scale, place))
        if str(beside.mark) in text:  # It is read with three places.
            if scale == self.scale and (off := beside.thousand_times_off(text, place)):
                raise PreisblattError(off)
            # No instalment is in tenths of a cent, and no year's heat is below a thousand kWh.
            if scale == 1 and self.unit in ("€", "kWh") and not beside.confirm_places(text):
                raise ambiguous(text, place)
        return beside.read(text, place)

    def _mark(self, text: str, scale: Scale, place: Place) -> str:
        """The decimal mark that settles 27.000: its column's, or else the German one."""
        if scale == self.scale and self.beside.mark:
            return self.beside.mark
        marks = {self.beside.mark, *self.other_marks}
        if marks - {None} == {"."} and has_doubtful_point(text) and (self.unit, scale) == ("kW", 1):
            return "."  # A database writes 15 kW as 15.000.
        if "." in marks:
            raise ambiguous(text, place)
        if scale != 1:
            is_settled = not has_doubtful_point(text)  # 9.650 MWh may be either.
        else:  # 27,000 kWh may well be English, whatever the other columns show.
            is_settled = has_doubtful_point(text) or ("," in marks and self.unit != "kWh")
        if not is_settled:
            raise ambiguous(text, place)
        return ","


@cache
def _unit_patterns(unit: str) -> list[tuple[re.Pattern[str], Scale]]:
    """For each unit that a cell may name, a pattern that finds it, and its size."""
    times = r"Monat|mtl\.?|Quartal|Halbjahr|a|Jahr" if unit == "€" else "a|Jahr"
    time = rf"(?: ?(?:/|pro|je) ?(?:{times}))?"
    patterns = []
    for name, size in units_for(unit).items():
        names = "|".join(map(re.escape, sorted(spellings(name), key=len, reverse=True)))
        before = f"^(?:{names}) ?|" if unit == "€" else ""
        patterns.append((re.compile(rf"(?i){before} ?(?<![a-z])(?:{names}){time}$"), size))
    return patterns
