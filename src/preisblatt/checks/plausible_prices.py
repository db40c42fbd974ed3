"""Prices per kWh that no supplier can mean: a slipped unit, or too few places."""

import re
from collections.abc import Iterator
from decimal import Decimal

from preisblatt.findings import Finding, Place, warning
from preisblatt.i18n import Message, _
from preisblatt.pricing.exact import convert
from preisblatt.pricing.history.periods import Period
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.numbers import written
from preisblatt.tariff.model.prices import is_working_price
from preisblatt.tariff.values.rounding import places_of
from preisblatt.tariff.values.units import CENTS_PER_KWH, EUROS_PER_MWH

# In ct/kWh. Cents typed under €/MWh come to about 1,3, and euros typed under ct/kWh to about 0,13.
_LEAST, _LEAST_FROM_MWH, _MOST = Decimal(1), Decimal("2.5"), Decimal(70)
_HEAT = re.compile("(?i)wärme|verbrauchspreis|mengenpreis|energiepreis")
_SURCHARGE = re.compile("(?i)co.?2|co₂|emission|umlage|abgabe|steuer|schlag|rabatt|entgelt|bonus")


def check(period: Period) -> Iterator[Finding]:
    for quote in period.quotes:
        if quote.unit.is_energy and (message := _doubt(quote)):
            yield warning("implausible-price", _place(quote), message, subject=quote.id)


def _is_for_the_heat(quote: Quote) -> bool:
    """Whether it is the price of the heat itself. Levies are rightly below a cent."""
    names = f"{quote.id} {quote.price.name}"
    is_named_so = is_working_price(quote.id, quote.price) or _HEAT.search(names)
    return bool(is_named_so) and not _SURCHARGE.search(names)


def _doubt(quote: Quote) -> Message | None:
    figure = quote.net.figure
    cents = convert(figure, quote.unit, CENTS_PER_KWH)
    least = _LEAST_FROM_MWH if quote.unit == EUROS_PER_MWH else _LEAST
    if cents > _MOST or (_is_for_the_heat(quote) and 0 < cents < least):
        return _("price-far-from-heat-cost", name=quote.id, figure=written(figure), unit=quote.unit)
    if quote.unit.text == "€/kWh" and figure and places_of(figure) <= 2:
        return _("rounded-to-whole-cents", name=quote.id)
    return None


def _place(quote: Quote) -> Place:
    line = quote.price.line(quote.row)
    return line.at("unit") if "unit" in line.node else quote.price.at("unit")
