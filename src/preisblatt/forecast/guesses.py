"""What a user tries: a figure or a change in percent, for a symbol or for a price."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from preisblatt.findings import Finding, Place, fault, warning
from preisblatt.i18n import _
from preisblatt.pricing.exact import in_full
from preisblatt.reading.numbers import parse_number, without_dashes, written
from preisblatt.reading.thousands import ambiguous, has_doubtful_point
from preisblatt.tariff.values.rounding import places_of

_UNLIKELY_FACTOR = 3
_ABOUT_A_THOUSAND = 100


class Guess(NamedTuple):
    """Such as `G=190` or `G=+5%`."""

    subject: str
    text: str
    figure: Decimal
    is_percent: bool
    place: Place

    def doubts(self, name: str, usual: Decimal | None) -> Iterator[Finding]:
        """A figure far from the `usual` one may be in another unit, or mean thousands."""
        if self.is_percent or not usual:
            return
        share = abs(Fraction(self.figure) / Fraction(usual))
        if 0 < share * _ABOUT_A_THOUSAND < 1 and has_doubtful_point(self.text):
            yield from ambiguous(self.text, self.place).findings
        elif share > _UNLIKELY_FACTOR or share * _UNLIKELY_FACTOR < 1:
            figures = {"figure": written(self.figure), "usual": written(usual)}
            message = _("guess-is-far-off", name=name, **figures)
            yield warning("large-change", self.place, message, subject=self.subject)


def read_guess(subject: str, text: str, place: Place) -> Guess:
    """Percent need their sign, since a symbol's own unit may be percent."""
    text = without_dashes(text)
    is_percent = text.endswith("%")
    figure = parse_number(text.removesuffix("%").replace("+ ", "+").replace("- ", "-"), place)
    if is_percent and (text[0] not in "+-" or figure <= -100):
        raise fault("bad-number", place, _("percent-needs-sign", text=text))
    return Guess(subject.strip(), text, figure, is_percent, place)


def moved(figure: Decimal, percent: Decimal | int) -> Decimal:
    """So many percent more, unrounded."""
    return in_full(Fraction(figure) * (1 + Fraction(percent) / 100), places_of(figure))
