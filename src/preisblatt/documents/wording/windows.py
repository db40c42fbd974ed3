"""Which months or which day an index value is taken from, in words."""

from datetime import date

from preisblatt.documents.wording import german
from preisblatt.documents.wording.sentences import ANY_YEAR, day_of_year
from preisblatt.reading.dates import Span
from preisblatt.tariff.model.symbols import Symbol, Window
from preisblatt.tariff.values.dated import DayOfYear

# By their distance from the year of the adjustment.
_YEARS = {-2: "des Vorvorjahres", -1: "des Vorjahres", 0: "desselben Jahres", 1: "des Folgejahres"}
_MOST_DAYS_LISTED = 4


def window(symbol: Symbol, adjusts: tuple[DayOfYear, ...]) -> str:
    """What follows "Für L gilt"."""
    assert symbol.window
    rule = symbol.window
    days = adjusts or rule.days
    phrases = [_by_calendar(symbol, rule, day) for day in days]
    if not phrases or not all(phrases) or len(phrases) > _MOST_DAYS_LISTED:
        gaps = dict(zip(rule.days, rule.gaps, strict=False))
        phrases = [
            _by_distance(symbol, rule, gaps.get(day, rule.gaps[0])) for day in days or [(1, 1)]
        ]
    if len(set(phrases)) == 1:
        words = phrases[0]
    else:
        by_day = zip(days, phrases, strict=True)
        words = german.listing(f"zum {day_of_year(day)} {phrase}" for day, phrase in by_day)
    if symbol.has_monthly_values and not symbol.has_key_date:
        return f"{words}. Jeder Monat zählt mit dem Wert, der an seinem ersten Tag gilt"
    return words


def these_months(span: Span) -> str:
    """Such as "der Zeitraum Januar bis Juni 2026" or "das Jahr 2023"."""
    if span.length == 12 and span.start.month == 1:
        return f"das Jahr {span.start.year}"
    return f"der {'Monat' if span.length == 1 else 'Zeitraum'} {german.span(span)}"


def _what_counts(symbol: Symbol, rule: Window) -> str:
    if rule.months == 1:
        return "der Wert"
    return "das gewichtete Mittel" if symbol.month_weights else "das Mittel"


def _by_calendar(symbol: Symbol, rule: Window, adjustment: DayOfYear) -> str:
    """The months by their names; empty where they lie too many years away."""
    span = rule.before(date(ANY_YEAR, *adjustment))
    first_year, last_year = _year(rule, span.start), _year(rule, span.end)
    if not first_year or not last_year:
        return ""
    if symbol.has_key_date:
        return f"der am {german.day(span.start, 'd. MMMM')} {first_year} gültige Wert"
    return f"{_what_counts(symbol, rule)} {_months(span, first_year, last_year)}"


def _year(rule: Window, day: date) -> str:
    if min(rule.gaps) < 0 and day.year == ANY_YEAR:
        return "des Lieferjahres"
    return _YEARS.get(day.year - ANY_YEAR, "")


def _months(span: Span, first_year: str, last_year: str) -> str:
    first, last = german.day(span.start, "MMMM"), german.day(span.end, "MMMM")
    if span.length == 1:
        return f"für {last} {last_year}"
    opening = first if first_year == last_year else f"{first} {first_year}"
    return f"der Monate {opening} bis {last} {last_year}"


def _by_distance(symbol: Symbol, rule: Window, gap: int) -> str:
    """The months as counted from the adjustment."""
    what, months = _what_counts(symbol, rule), german.count(rule.months)
    if symbol.has_key_date:
        return f"der Wert am ersten Tag {_last_month(gap)}"
    if rule.months == 1:
        return f"{what} {_last_month(gap)}"
    if gap == 0:
        return f"{what} der letzten {months} Monate vor dem Monat der Anpassung"
    if gap == -rule.months:
        return f"{what} der {months} Monate, die mit dem Monat der Anpassung beginnen"
    if gap < 0:
        return f"{what} von {months} Monaten bis zum Ende {_last_month(gap)}"
    between = "liegt ein voller Monat" if gap == 1 else f"liegen {german.count(gap)} volle Monate"
    return (
        f"{what} von {months} Monaten; zwischen dem letzten davon und dem Tag der Anpassung "
        f"{between}"
    )


def _last_month(gap: int) -> str:
    """The window's last month, in the genitive."""
    distance = abs(gap + 1)
    if distance == 0:
        return "des Monats der Anpassung"
    month = "Monats" if distance == 1 else f"{distance}. Monats"
    return f"des {month} {'vor' if gap >= 0 else 'nach'} dem Monat der Anpassung"
