"""Figures, dates and spacing as German print has them. Nothing here rounds."""

import re
from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from babel.dates import format_date
from babel.lists import format_list
from markupsafe import Markup, escape

from preisblatt.reading.dates import MONTH_NAME, Span

NBSP = "\u00a0"

_NUMBER_WORDS = "null eine zwei drei vier fünf sechs sieben acht neun zehn elf zwölf".split()  # noqa: SIM905
# The whole word with its figure and full stop: WeasyPrint misplaces a break that it must look
# for before an unbreakable span.
_UNIT = re.compile(r"(?<![^ \n>])[^ \n<>]*(?:€|\bct)/[^ \n<>]+(?![^<]*>)")
_UNBROKEN = re.compile(
    r"(?<=\d) (?=%|€|(?:ct|Cent|Euro|EUR|Prozent|kWh?|MWh)\b|m²|= 100\b|\d{3}\b)"
    r"|(?<=\d =) (?=100\b)|(?<=\d\.) (?=Quartal)"
    r"|(?:(?<=§)|(?<=Abs\.)|(?<=Nr\.)|(?<=Satz)|(?<=Abschnitt)|(?<=Ziffer)) (?=\d)"
    r"|(?<=\b[zdiu]\.) (?=\w\.)"
)
_IBAN = r"(?:IBAN:? )?\b[A-Z]{2}\d\d(?: [A-Z\d]{4}){3,7}(?: [A-Z\d]{1,3})?\b"
_MONTH = rf"(?:{MONTH_NAME}|(?:Jan|Febr?|Mrz|Apr|Aug|Sept?|Okt|Nov|Dez)\.)"
_DATE = rf"\b(?:\d\d?\. )?{_MONTH}(?: \d{{4}}\b)?|\b\d\d?\. \d\d?\. \d{{4}}\b"
_AMOUNT = r"\d (?:Mio\.|Mrd\.|Tsd\.) (?:€|Euro|EUR)|(?<!\d )(?<!\S)(?:€|EUR) \d"
_IN_ONE_PIECE = re.compile(f"{_IBAN}|{_DATE}|{_AMOUNT}")


def number(figure: Decimal | int) -> str:
    """A figure with all its places, such as "1.234,50"."""
    # Babel would round half to even, and at 28 digits; every place is to be printed as it is.
    whole, point, places = f"{Decimal(figure):,f}".partition(".")
    return whole.replace(",", ".").replace("-", "−") + (f",{places}" if point else "")


def signed(figure: Decimal) -> str:
    """A figure with its plus or minus sign."""
    return ("+" if figure > 0 else "") + number(figure)


def amount(figure: Decimal, unit: object) -> str:
    """A figure with its unit, if it has one."""
    return f"{number(figure)}{NBSP}{unit}" if unit else number(figure)


def count(value: int) -> str:
    """A count before a feminine or plural noun, as a word up to twelve."""
    return _NUMBER_WORDS[value] if value < len(_NUMBER_WORDS) else str(value)


def day(value: date, pattern: str = "d. MMMM y") -> str:
    return format_date(value, pattern, locale="de")


def short_day(value: date) -> str:
    return f"{value:%d.%m.%Y}"


def days(first: date, last: date, until: str = "bis") -> str:
    """A run of days, such as "vom 1. Januar bis 31. März 2026"."""
    opening = day(first, "d. MMMM") if first.year == last.year else day(first)
    return f"vom {opening} {until} {day(last)}"


def span(value: Span) -> str:
    """A run of months, such as "Januar bis Juni 2026"."""
    if value.length == 1:
        return day(value.start, "MMMM y")
    opening = day(value.start, "MMMM" if value.start.year == value.end.year else "MMMM y")
    return f"{opening} bis {day(value.end, 'MMMM y')}"


def period_name(value: Span) -> str:
    """The name of a month, a quarter or a year."""
    return day(value.start, {1: "MMMM y", 3: "QQQQ y", 12: "y"}[value.length])


def listing(items: Iterable[str]) -> str:
    """The distinct items as in "A, B und C"."""
    return format_list(list(dict.fromkeys(items)), locale="de")


def with_commas(*parts: str | None) -> str:
    """The parts that are not empty, separated by commas."""
    return ", ".join(part for part in parts if part)


def capitalised(text: str) -> str:
    """The text as the start of a sentence."""
    return text[:1].upper() + text[1:]


def single_spaced(text: str) -> str:
    """The text on one line, with one ordinary space between its words."""
    return " ".join(text.split())


def as_html(text: str) -> Markup:
    """The text as HTML that breaks neither before a unit nor at the unit's slash."""
    html = escape(text if isinstance(text, Markup) else unbroken(text))
    return Markup(_UNIT.sub(r'<span class="whole">\g<0></span>', str(html)))


def unbroken(text: str) -> str:
    """The text with no-break spaces that keep an amount, a date or an IBAN on one line."""
    return _UNBROKEN.sub(NBSP, _IN_ONE_PIECE.sub(lambda own: own[0].replace(" ", NBSP), text))


def with_symbol(name: str | None, symbol: str) -> str:
    """Such as "CO₂-Preis (CO2)" for the symbol CO_2."""
    return f"{name} ({symbol.replace('_', '')})"
