"""Index values that lie far outside the steps by which their series usually moves."""

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise
from statistics import median_high

from preisblatt.i18n import Message, _
from preisblatt.pricing.prices.index_means import shown_figure
from preisblatt.reading.dates import Span
from preisblatt.reading.numbers import written
from preisblatt.reading.series.values import Observation, Series

_TIMES_THE_USUAL = 8
_STEPS_AROUND = 12  # on each side, which show what is usual
_LEAST_STEP = Fraction(1, 10)
# For a series that moves by jumps: one of quarters or years, or one that stands still, as wages do.
_LEAST_JUMP = Fraction(1, 3)


def odd_steps(name: str, series: Series, since: Span) -> Iterator[tuple[Observation, Message]]:
    """Each such value from `since` on. The way back from a slip is not one of them."""
    values = [observation for observation in series.values.values() if observation.value]
    if series.is_rate or len(values) < 2:
        return
    steps = [_step(*pair) for pair in pairwise(values)]
    before = values[0]
    for n, now in enumerate(values[1:]):
        step = _step(before, now)
        lasts = n + 1 < len(steps) and steps[n + 1] * 2 < step
        is_odd, usual = False, Fraction()
        if step > _LEAST_STEP:
            around = steps[max(n - _STEPS_AROUND, 0) : n] + steps[n + 2 : n + 2 + _STEPS_AROUND]
            usual = median_high(around or [Fraction()])
            may_jump = series.step > 1 or (lasts and not usual)
            is_odd = step > usual * _TIMES_THE_USUAL and (not may_jump or step > _LEAST_JUMP)
        if is_odd and now.span.first >= since.first:
            yield now, _in_words(name, before, now, usual)
        if lasts or not is_odd:
            before = now


def _step(before: Observation, now: Observation) -> Fraction:
    return abs(now.value - before.value) / min(abs(now.value), abs(before.value))


def _in_words(name: str, before: Observation, now: Observation, usual: Fraction) -> Message:
    return _(
        "value-far-outside-usual-step",
        name=name,
        when=now.span,
        value=written(shown_figure(now)),
        before=written(shown_figure(before)),
        usual=max(math.ceil(usual * 100), 1),
    )
