"""A header taken apart: "Verbrauch 2025 (kWh)" has a word, a year and a unit."""

import re
from functools import lru_cache
from typing import NamedTuple

from preisblatt.reading.tables.headers import header_key

UNITS = {
    **{unit.casefold(): unit for unit in ("kWh", "MWh", "GWh", "GJ", "kW", "MW", "ct")},
    **dict.fromkeys(("€", "eur", "euro"), "€"),
    "cent": "ct",
    **dict.fromkeys(("m²", "m2", "qm"), "m²"),
    **dict.fromkeys(("m³", "m3", "cbm"), "m³"),
}
YEAR = re.compile(r"(?<!\d)(20\d\d)(?: ?[/-] ?(?:20)?\d\d)?(?!\d)")
_UNIT = re.compile(rf"(?i)(?<![^\W\d_])(?:{'|'.join(UNITS)})(?![^\W_])|€")
_FILLERS = re.compile(
    "in|pro|je|p|a|jahr|vorjahr|des|der|und|u|kunden?|brutto|gesamt|th"
    "|(?:aktuell|letzt|vertraglich|vereinbart|bestellt)(?:e[rs]?)?"
)
_A_PART = r"\d|zaehler|wmz|[hn]t$"
_A_WHOLE = (
    "gesamt|summe|waerme|davon|brutto|prognose|bereinigt|geschaetzt"
    "|vorjahr|vj|lfd|laufend|alt$|neu$"
)


class HeaderWords(NamedTuple):
    keys: tuple[str, str]  # its words joined: all of them, and those that are no fillers
    unit: str | None
    year: int | None

    def match(self, pattern: str) -> bool:
        return any(re.fullmatch(pattern, key) for key in self.keys)

    def search(self, pattern: str) -> bool:
        return any(re.search(pattern, key) for key in self.keys)

    @property
    def names_a_part(self) -> bool:
        """Such as one meter of two."""
        return self.search(_A_PART)

    def stands_in_for(self, other: "HeaderWords") -> bool:
        """Whether its figure is one to take in the other's place, and never to add to it."""
        if self.year and other.year and self.year != other.year:
            return True
        return not self.names_a_part and (self.year != other.year or self.search(_A_WHOLE))


@lru_cache(1000)
def header_words(header: str) -> HeaderWords:
    header = re.sub(r"(?i)(?:tsd\.?|tausend|1\.?000) ?kwh", "MWh", header)
    unit, year = _UNIT.search(header), YEAR.search(header)
    rest = _UNIT.sub(" ", YEAR.sub(" ", header))
    words = [header_key(word) for word in re.split(r"[\W_]+", rest)]
    telling = [word for word in words if not _FILLERS.fullmatch(word)]
    return HeaderWords(
        keys=(_joined(words), _joined(telling)),
        unit=UNITS[unit[0].casefold()] if unit else None,
        year=int(year[1]) if year else None,
    )


def _joined(words: list[str]) -> str:
    return "".join(words).replace("nummer", "nr").replace("strasse", "str")
