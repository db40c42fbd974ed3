"""How many instalments a customer pays in a year, as a list says it."""

import re
from functools import lru_cache

TIMES_BY_INTERVAL = {"monthly": 12, "two-monthly": 6, "quarterly": 4, "half-yearly": 2, "yearly": 1}

_YEARLY = r"j(?:ä|ae|a)hrl(?:ich|\.)?"
_OF_A_YEAR = re.compile(r"(?i)jahres(?:abschl|betr|summe)|\bjahr\b(?! ?\d)|\bp\. ?a\b|/a\b")
# By the instalments of a year. Those that hold another's word come first.
INTERVAL_WORDS = {
    6: r"(?:zwei|2)[- ]?monatl(?:ich|\.)?|alle (?:zwei|2) monate",
    4: rf"(?:viertel|1/4)[- ]?{_YEARLY}|quartal(?:sweise|s)?|(?:drei|3)[- ]?monatlich"
    "|alle (?:drei|3) monate",
    2: rf"(?:halb|1/2)[- ]?{_YEARLY}|halbjahr|alle (?:sechs|6) monate",
    12: r"monat(?:lich|l\.?|s)?|mtl\.?",
    1: _YEARLY,
}


@lru_cache(100)
def times_named(text: str) -> int | None:
    """Of a text with a word such as "vierteljährlich", or such as "11x jährlich"."""
    if counted := re.match(
        r"(?i)(\d\d?) ?(?:x|-?mal|raten|abschläge)\b(?!.*(?:monat|mtl|quartal))", text
    ):
        return times_counted(counted[1])
    named = (times for times, words in INTERVAL_WORDS.items() if re.search(words, text.casefold()))
    return next(named, None)


@lru_cache(100)
def times_in_header(header: str) -> int | None:
    """A year's sum counts as one instalment. The letter then calls it yearly, which is true."""
    return times_named(header) or (1 if _OF_A_YEAR.search(header) else None)


def times_counted(cell: str) -> int | None:
    """Of a cell such as "11" or "4x"."""
    found = re.fullmatch(r"(?i)0?([1-9]|1[0-2]) ?(?:x|-?mal)?", cell)
    return int(found[1]) if found else None


def times_by_months(cell: str) -> int | None:
    """Of a cell with the months from one instalment to the next."""
    months = times_counted(cell)
    return 12 // months if months and 12 % months == 0 else None
