"""Today's date, in one place so that tests can set it."""

from datetime import date


def today() -> date:
    return date.today()
