"""Whether what a row gives can be true, whatever its headers say."""

import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from preisblatt.findings import Finding, Place, fault, warning
from preisblatt.i18n import _
from preisblatt.reading.numbers import written
from preisblatt.reading.text import ENCODED_TWICE

Way = Literal["much_heat", "little_heat", "high_instalment", "low_instalment"]

_HOURS = range(100, 8761)  # Plausible hours of full load in a year.
_USUAL_HOURS = 1800
_FROM_THE_LIST = 100  # A school uses that much more than a flat.
# Two-monthly instalments that are taken for monthly ones add up to twice the cost.
_FROM_THE_COST = Decimal("1.75")
_GARBLED = re.compile(
    rf"{ENCODED_TWICE.pattern}|\ufffd|ï¿½|&#?\w{{2,6}};|[Ss]tra[á§]e"
    r"|[a-zA-Z][„”™†§‰¸ˆ÷³▀][a-zß]|[a-z][ŠŸ][a-z]|[^\W\d]\?+[a-z]|(?<!\S)[™\?][a-z]"
)


class Oddity(NamedTuple):
    """A figure that is unlikely, and how many times as large it is as one would expect."""

    way: Way
    factor: Fraction
    finding: Finding


def go_together(kw: Decimal, kwh: Decimal) -> bool:
    return int(kwh) // max(int(kw), 1) in _HOURS


def odd_consumption(
    kwh: Decimal, kw: Decimal | None, typical: Decimal | None, place: Place
) -> Oddity | None:
    """It is judged by the load; without one, by what is `typical` of the list, and by itself."""
    if kw and kwh:
        if go_together(kw, kwh):
            return None
        factor = Fraction(kwh) / Fraction(kw) / _USUAL_HOURS
        message = _("consumption-unlike-load", kwh=written(kwh), kw=written(kw))
    elif kwh < _HOURS.start:
        factor = Fraction(kwh) / (_USUAL_HOURS * 10)
        message = _("consumption-very-low", kwh=written(kwh))
    elif typical and not _are_alike(kwh, typical, _FROM_THE_LIST):
        factor = Fraction(kwh) / Fraction(typical)
        message = _("consumption-unlike-others", kwh=written(kwh), typical=written(typical))
    else:
        return None
    way: Way = "much_heat" if factor > 1 else "little_heat"
    return Oddity(way, factor, warning("unusual-consumption", place, message))


def odd_instalment(
    instalment: Decimal, times: int | None, cost: Decimal, is_cost_assumed: bool, place: Place
) -> Oddity | None:
    """A year's instalments against its cost. Where nobody says how many they are, any may do."""
    if cost <= 0:
        return None
    times = times or min(max(round(cost / instalment), 1), 12)
    if _are_alike(instalment * times, cost, _FROM_THE_COST * (3 if is_cost_assumed else 1)):
        return None
    factor = Fraction(instalment) * times / Fraction(cost)
    message = _(
        "instalments-unlike-cost", times=times, instalment=written(instalment), cost=written(cost)
    )
    way: Way = "high_instalment" if factor > 1 else "low_instalment"
    return Oddity(way, factor, warning("unusual-instalment", place, message))


def _are_alike(one: Decimal, other: Decimal, factor: Decimal | int) -> bool:
    return one < other * factor and other < one * factor


def require_readable(texts: Iterable[str], place: Place) -> None:
    """Refuse a name or an address with the signs of a wrong encoding, such as J”rg or JÃ¼rgen."""
    for text in texts:
        is_plain = text.isascii() and "?" not in text and ";" not in text
        if not is_plain and _GARBLED.search(text):
            raise fault("bad-encoding", place, _("text-is-garbled", text=text[:60]))
