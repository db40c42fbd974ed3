"""New values that are possible, but more likely a slip or the wrong series."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from preisblatt.documents.wording import german
from preisblatt.fetching.series_update import SeriesUpdate
from preisblatt.pricing.exact import Exact
from preisblatt.reading.series.values import Series

_SLIP = 3  # times as large or small as the value before
_REVISION = Fraction(1, 20)  # More is hardly a revision.


def is_far_off(new: Exact, old: Exact) -> bool:
    """Whether a sign or a decimal mark may have slipped. A levy may well fall to 0."""
    return bool(new and old) and not Fraction(1, _SLIP) < Fraction(new) / Fraction(old) < _SLIP


def doubts_about(update: SeriesUpdate, series: Series) -> Iterator[str]:
    if any(abs(new.value - old.value) > abs(old.value) * _REVISION for old, new in update.revised):
        yield (
            f"Frühere Werte von {update.name} ändern sich um mehr als 5 %. Ist das die richtige "
            "Reihe, mit demselben Basisjahr?"
        )
    added = {each.span for each in update.added}
    for before, each in pairwise(series.values.values()):
        if each.span in added and is_far_off(each.value, before.value):
            when = german.period_name(each.span)
            yield f"{update.name}: Der Wert für {when} weicht stark vom vorigen ab."
            return
