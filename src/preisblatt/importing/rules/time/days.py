"""Dates, and days that come back each year, as German sentences have them."""

import re
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.reading.dates import find_date, find_part_of_year, valid_date
from preisblatt.tariff.values.dated import DayOfYear

MONTH = (
    r"(?:Januar|Februar|M[äa]rz|April|Mai|Juni|Juli|August|September|Oktober|November|Dezember"
    r"|Jänner|(?:Jan|Febr?|Mrz|Apr|Jun|Jul|Aug|Sept?|Okt|Nov|Dez)\b\.?)"
)
YEAR = r"(?:19|20)\d\d(?!\d|,\d| ?= ?100)"
DAY_AND_MONTH = rf"(?:(?:\d\d?\. ?|ersten ){MONTH}(?![a-z])|\d\d?\. ?\d\d?\.|\d\d\.\d\d(?![\d.,]))"
_DAY = re.compile(
    rf"(?<![\w.,])(?P<day>{DAY_AND_MONTH})(?P<year> ?{YEAR}|(?<=\.)\d\d(?![\d,]|\.\d))?"
)
_A_SECTION = re.compile(r"(?:Ziffern?|Ziff\.|Punkt\w*|Nr\.|Abschnitt|siehe(?: auch)?|§) ?$")
_WORDS = [
    *(
        "ein|eine|einen|einem|einer",
        "zwei",
        "drei",
        "vier",
        "f[üui]i?nf",
        "sechs",
        "sieben",
        "acht",
        "neun",
    ),
    *(
        "zehn",
        "elf",
        "zw[öo]lf",
        "dreizehn",
        "vierzehn",
        "fünfzehn",
        "sechzehn",
        "siebzehn",
        "achtzehn",
    ),
]
COUNT = rf"(?:\d\d?|{'|'.join(reversed(_WORDS))})"
_ORDINALS = ["ers", "zwei", "drit", "vier", "fünf", "sechs", "sieb(?:en)?", "ach", *_WORDS[8:]]
ORDINAL = rf"(?:\d\d?\.?|(?:{'|'.join(reversed(_ORDINALS))})te[nrs]?)"


class NamedDay(NamedTuple):
    excerpt: Excerpt
    day: DayOfYear
    date: date | None  # None where no year is named


def count_of(word: str) -> int:
    if word.isdigit():
        return int(word)
    return next(n for n, own in enumerate(_WORDS, 1) if re.fullmatch(own, word, re.IGNORECASE))


def ordinal_of(word: str) -> int:
    if word[0].isdigit():
        return int(word.rstrip("."))
    return next(n for n, own in enumerate(_ORDINALS, 1) if re.fullmatch(f"{own}te[nrs]?", word))


def month_of(name: str) -> int:
    span = find_part_of_year(name.lower().replace("marz", "märz"), 2001)
    assert span
    return span.start.month


def day_and_month(text: str) -> DayOfYear | None:
    numbers = [int(own) for own in re.findall(r"\d+", text)]
    named = re.search(MONTH, text)
    day, month = (numbers or [1])[0], month_of(named[0]) if named else numbers[1]
    return (month, day) if valid_date(2004, month, day) else None


def days_in(excerpt: Excerpt) -> Iterator[NamedDay]:
    for found in _DAY.finditer(excerpt.text):
        if (day := day_and_month(found["day"])) and not _A_SECTION.search(
            excerpt.text[: found.start()]
        ):
            year = int(found["year"] or 0)
            whole = valid_date(year if year > 99 else 2000 + year, *day) if found["year"] else None
            yield NamedDay(excerpt.at(found), day, whole)
    for at in excerpt.find_all(r"\b\d{4}-\d\d-\d\d\b"):
        if whole := find_date(at.text):
            yield NamedDay(at, (whole.month, whole.day), whole)


def as_of(excerpt: Excerpt) -> date | None:
    """The last date or year that the words name. Of "vom … bis …", the first."""
    text = excerpt.text
    dates = [own for own in days_in(excerpt) if own.date]
    starts = [
        own for own in dates if not excerpt.before(own.excerpt).has(r"(?:bis(?: zum)?|[-–]) ?$")
    ]
    if dates:
        return (starts or dates)[-1].date
    years = re.findall(rf"(?<![\d-])(?<!BeV )(?<!Basis )(?<!Basisjahr ){YEAR}(?!-)", text)
    return date(int(years[-1]), 1, 1) if years else None


def as_key(day: DayOfYear) -> str:
    return f"{day[1]:02}.{day[0]:02}."
