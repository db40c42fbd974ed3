"""Figures with their units, as German text has them: `4,35 € je kW und Monat`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.reading import limits

_MONEY = r"€|(?<![^\W\d])(?:EURO?|Euro|[Cc]t\.?|Cent|CENT|Eurocent)(?![^\W\d])"
_PER = {
    "kWh": r"kWh|[Kk]ilowattstunde",
    "MWh": r"MWh|Megawattstunde",
    "kW": r"kW|KW|Kilowatt",
    "MW": r"MW|Megawatt",
    "m²": r"m²|m2|qm|Quadratmeter",
    "m³": r"m³(?! ?/ ?h)|m3(?! ?/ ?h)|cbm|Kubikmeter",
    "t": r"t(?: ?CO[₂2])?|Tonne(?: CO[₂2:]?z?)?|\w*[Zz]ertifikat",
    "hl": r"hl|Hektoliter",
    "l/h": r"\(?l/h\)?|Liter",
    "m³/h": r"\(?m[³3] ?/ ?h\)?",
    "m": r"m|(?:\w+m|M)eter|lfd\.? ?(?:Meter|m)|lfm",
    "Stunde": r"h|Std\.?|\w*[Ss]tunde",
}
_TIMES = {
    "a": r"a|(?![Hh]alb|[Vv]iertel)\w*[Jj]ahr",
    "Monat": r"\w*[Mm]onat|Mon\.?",
    "Quartal": r"Quartal|Vierteljahr",
    "Halbjahr": r"Halbjahr",
}
_TIME_WORDS = {
    "Quartal": r"(?:[Vv]ierteljährlich|quartalsweise)(?!.*(?:angepasst|änder))",
    "Halbjahr": r"[Hh]albjährlich(?!.*(?:angepasst|änder))",
    "a": r"(?<![a-z])(?:[Jj]ährlich\w*|jährl\.|p\. ?a\.?"
    r"|Jahres(?=\w*(?:preis|betrag|entgelt|pauschale)))",
    "Monat": r"[Mm]onatlich\w*|mtl\.|Monats(?=\w*(?:preis|betrag|entgelt|pauschale))",
}
_SLASH = (
    r"(?:(?<![³3l])/ ?\(?|\b(?:[Jj]e|[Pp]ro|(?:jede[sn]? )?(?:weitere[nms]?|angefangene[sn]?)) )"
)
_ANY_PER = "|".join(_PER.values())
_ANY_TIME = "|".join(_TIMES.values())
_WHAT_OF = r"(?: (?:\w*[Ll]eistung|Anschlusswert|\w*[Ff]läche|Wärme))?"
_TAIL = (
    rf"(?: ?{_SLASH}(?:angefangene\w )?(?:{_ANY_PER}|Zähler|Anschluss)(?:_?th)?(?!\w){_WHAT_OF})?"
    rf"(?: ?(?:/ ?|[·*×] ?|(?:und|u\.|pro|je|im) )(?:{_ANY_TIME})(?!\w)| p\. ?a\.)?"
)
_NUMBER = (
    r"(?<![\w.,/])(?<![\w)]-)[-−]?(?:\d{1,3}(?:\.\d{3})+|\d+)"
    r"(?:,\d+|,[-–]+|\.\d\d?(?=\s?(?:€|ct|EUR)))?"
)
_AMOUNT = re.compile(
    rf"(?:(?P<first>€|EUR) (?=\d))?(?P<number>{_NUMBER})(?!\d|[.,]\d)"
    rf"(?: ?(?P<percent>%|Prozent|v\. ?H\.)| ?(?P<unit>(?:{_MONEY}){_TAIL}))?"
)
# What follows a number that counts something, or is a part of a date or a code
_NO_FIGURE = re.compile(
    r"[-/]\d{3}|\. ?(?:\d|[a-z]|Jan|Feb|M[äa]r|Apr|Mai|Ju[nl]|Aug|Sep|Okt|Nov|Dez|Quartal|Halbj)"
    r"| ?= ?100\b| ?(?:[-–]|bis) ?[\d.,]+ ?[kM]W|[a-zA-Z](?![/\w]*/)"
    r"| ?(?:[kM]Wh?|KW|m[²³23]?|qm|l/h|°C|K|Monat\w*|Wochen|Tage\w*|Jahre\w*|Stunden?|Meter)"
    r"(?![\w/])"
    r"| ?(?:m[³3]/h|[kM]Wh/(?:a|Jahr))"
)
_A_LABEL = re.compile(
    r"(?:\b(?:Q[np3N]|q_?p|DN|Ziffer|Ziff\.|Nr\.|Abs\.|Satz|Zone|Stufe|Anlage|Punkt|Abschnitt)|§"
    r") ?$|\b(?:Q[np3N]|q_?p|DN) ?[\d,]+ ?(?:[-–]|bis) ?$"
)


class UnitParts(NamedTuple):
    """As much of a unit as some words give."""

    money: str = ""
    per: str = ""
    time: str = ""

    def filled_from(self, other: "UnitParts") -> "UnitParts":
        return UnitParts(*(own or theirs for own, theirs in zip(self, other, strict=True)))

    def fits(self, other: "UnitParts") -> bool:
        return self.filled_from(other) == other.filled_from(self)

    @property
    def is_energy(self) -> bool:
        return self.per in ("kWh", "MWh")

    @property
    def needs_no_time(self) -> bool:
        return self.is_energy or self.per in ("m³", "t", "hl", "m", "Stunde")

    @property
    def text(self) -> str:
        per = f"({self.per})" if "/" in self.per else self.per
        return "/".join(filter(None, (self.money, per, "" if self.needs_no_time else self.time)))


@dataclass(frozen=True)
class Amount:
    excerpt: Excerpt  # the figure with its unit
    number: Excerpt
    value: Decimal
    unit: UnitParts
    is_percent: bool

    @property
    def is_plain_integer(self) -> bool:
        """Such as a year or a count. Only the words around it can make it a figure."""
        return self.number.text.isdigit() and not self.unit.money and not self.is_percent

    @property
    def factor(self) -> Decimal:
        """0,51 for 51 %."""
        return Decimal(f"{self.value:f}e-2") if self.is_percent else self.value


def amounts_in(excerpt: Excerpt) -> Iterator[Amount]:
    text = excerpt.text
    for found in _AMOUNT.finditer(text):
        has_unit = found["unit"] or found["percent"]
        if not has_unit and (
            _NO_FIGURE.match(text, found.end()) or _A_LABEL.search(text[: found.start()][-25:])
        ):
            continue
        is_a_base_year = found["number"] == "100" and re.search(
            r"\d{4} ?= ?$", text[: found.start()][-8:]
        )
        if is_a_base_year or len(found["number"]) > limits.DIGITS:
            continue
        whole = excerpt.at(found)
        if whole.text.count("(") > whole.text.count(")") and text[found.end() :].startswith(")"):
            whole = excerpt.part(found.start(), found.end() + 1)
        unit = unit_in(found["unit"] or found["first"] or "")
        value = _value(found["number"])
        yield Amount(whole, excerpt.at(found, "number"), value, unit, bool(found["percent"]))


def _value(number: str) -> Decimal:
    """In a German document, a point before three digits groups the thousands."""
    digits = re.sub(r"\.(?=\d{3})", "", re.sub(",[-–]+", ",00", number))
    return Decimal(digits.replace(",", ".").replace("−", "-"))


def unit_in(text: str) -> UnitParts:
    """A part that the words give in two ways is left empty."""
    monies = {"ct" if own[0] in "cC" or "cent" in own else "€" for own in re.findall(_MONEY, text)}
    pers = {
        name
        for name, words in _PER.items()
        if re.search(rf"{_SLASH}(?:angefangene\w )?(?:{words})(?:_?th)?(?![\w³²/]\w|\w)", text)
        or re.search(
            rf"{_SLASH}(?:{words})/|\b(?:[Dd]ie|[Jj]ede[sn]?(?: \w+e)?) (?:{words})\b", text
        )
    }
    times = {
        name
        for name, words in _TIMES.items()
        if re.search(
            rf"(?:[/·*×] ?|\b(?:und|u\.|[Pp]ro|[Jj]e|im) )(?:{words})(?!\w| \d{{4}})", text
        )
        or re.search(_TIME_WORDS[name], text)
    }
    pers -= {"Stunde"} if pers - {"Stunde"} else set()
    pers -= {"m"} if pers - {"m"} else set()
    return UnitParts(*(own.pop() if len(own) == 1 else "" for own in (monies, pers, times)))
