"""Gross prices, and whether stated figures agree with computed ones."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction

from preisblatt.findings import Finding, error
from preisblatt.i18n import Message, _
from preisblatt.pricing.exact import padded, round_to, with_vat
from preisblatt.pricing.prices.statutory import statutory_tables, vat_rate, vat_rates
from preisblatt.pricing.prices.trace import NetPrice
from preisblatt.reading.dates import DAY
from preisblatt.reading.numbers import written
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.values.dated import DatedValue
from preisblatt.tariff.values.rounding import places_of
from preisblatt.tariff.values.stated_price import StatedPrice


def _as_printed(price: PriceDefinition, stated: StatedPrice, figure: Decimal) -> Decimal:
    """A stated figure keeps its places, but a fee of 25 must not get a gross of 30 for 29,75."""
    places = price.round[-1].places
    return padded(figure, places if stated.lost_zeros else min(2, places))


def with_its_zeros(price: PriceDefinition, stated: StatedPrice) -> StatedPrice:
    """The stated price with the trailing zeros that a workbook has lost."""
    if stated.net is not None:
        return replace(stated, net=_as_printed(price, stated, stated.net))
    assert stated.gross is not None
    return replace(stated, gross=_as_printed(price, stated, stated.gross))


def stated_net(
    price: PriceDefinition, entry: DatedValue[StatedPrice], day: date, adjusted: date | None
) -> NetPrice:
    """The net price that a stated entry gives on `day`, with nothing to confirm it."""
    stated = entry.value
    if stated.net is not None:
        figure = _as_printed(price, stated, stated.net)
        return NetPrice(figure, entry.day, adjusted, "stated", stated=stated)
    assert stated.gross is not None
    unrounded = Fraction(stated.gross) / with_vat(1, vat_rate(price, day))
    figure = round_to(unrounded, max(2, places_of(stated.gross), price.round[-1].places))
    since = max([entry.day, *(change for change in vat_rates(price).days if change <= day)])
    return NetPrice(figure, since, adjusted, "stated", stated=stated, unrounded=unrounded)


def unconfirmed(
    price: PriceDefinition, row: int | None, entry: DatedValue[StatedPrice]
) -> DatedValue[StatedPrice]:
    """A stated entry that no formula checks. It departs from nothing if the price stays."""
    line, stated = price.line(row), entry.value
    before = line.stated.on(entry.day - DAY)
    figures = (before.net, before.gross) if before else (line.base.on(entry.day), stated.gross)
    if figures != (stated.net, stated.gross):
        return entry
    return replace(entry, value=stated.where_nothing_departs())


def agreed_gross(price: PriceDefinition, net: NetPrice) -> Decimal | None:
    """The gross price as it is printed, where it was agreed and the net comes from it."""
    if net.unrounded is None or not net.stated or net.stated.gross is None:
        return None
    return _as_printed(price, net.stated, net.stated.gross)


def confirm(
    label: Message | str,
    price: PriceDefinition,
    computed: NetPrice,
    own: NetPrice,
    gross_fits: bool,
) -> NetPrice:
    """The net price where there is both a `computed` one and the tariff's `own` figure.

    `gross_fits` tells whether a gross that was stated alone can come from the computed price.
    """
    stated = own.stated
    assert stated
    if stated.provisional and computed.origin == "formula":
        return computed
    computed = replace(computed, since=own.since, stated=stated)
    agrees = gross_fits if stated.net is None else own.figure == computed.figure
    if agrees:
        computed = replace(computed, stated=stated.where_nothing_departs())
        return computed if stated.net is None else replace(computed, figure=own.figure)
    if stated.reason:
        return replace(
            computed, figure=own.figure, unrounded=own.unrounded, set_aside=computed.figure
        )
    message = _(
        "stated-differs-from-clause",
        label=label,
        stated=written(own.figure if stated.net is None else stated.net),
        computed=written(computed.figure),
    )
    if stated.net is None:
        message += _("both-figures-net")
    mismatch = error(
        "price-mismatch",
        stated.place,
        message,
        expected=computed.figure,
        rule="AVBFernwärmeV § 24 (4)",
    )
    # Prices that build on this one go on from the computed figure, so one slip is one finding.
    return replace(computed, findings=(*computed.findings, mismatch))


class GrossPrices:
    """The gross prices that a net can have under the tariff's `gross_from`."""

    def __init__(self, price: PriceDefinition, net: NetPrice, from_exact: bool) -> None:
        self.price = price
        self.net = net
        self.from_exact = from_exact
        self.is_exact = net.origin == "formula" and net.set_aside is None
        exact = net.working.exact if net.working and self.is_exact and from_exact else None
        self.basis = Fraction(net.figure) if exact is None else exact

    def at(self, rate: Decimal) -> Decimal:
        return round_to(
            with_vat(self.basis if rate else self.net.figure, rate), places_of(self.net.figure)
        )

    def allows(self, gross: Decimal, rate: Decimal) -> bool:
        """Whether `gross` can come from this net price.

        Where the unrounded net is unknown, any that rounds to the stated net will do.
        """
        places = max(places_of(gross), min(2, places_of(self.net.figure)))
        if not rate:
            return gross == self.net.figure
        if not self.from_exact or self.net.origin != "stated":
            return gross == round_to(with_vat(self.basis, rate), places)
        stage = self.price.round[-1]
        step = Fraction(1, 10 ** places_of(self.net.figure))
        step = step if stage.is_by_places else Fraction(stage.step)
        low = abs(self.basis) - (0 if stage.mode == "down" else step / 2)
        high = low + step - Fraction(1, 10**30)
        least, most = (round_to(with_vat(end, rate), places) for end in (low, high))
        return least <= (gross if self.basis >= 0 else -gross) <= most

    def mismatch(self, label: Message | str, stated: StatedPrice, rate: Decimal) -> Finding | None:
        """The error `gross-mismatch`, if the stated gross does not fit."""
        if stated.gross is None or stated.net is None:
            return None
        if stated.net != self.net.figure:  # The net is wrong; is the gross wrong on top of that?
            own = NetPrice(
                _as_printed(self.price, stated, stated.net), self.net.since, None, "stated"
            )
            return GrossPrices(self.price, own, self.from_exact).mismatch(label, stated, rate)
        if self.allows(stated.gross, rate):
            return None
        message = _(
            "gross-not-from-net",
            label=label,
            gross=written(stated.gross),
            net=written(stated.net),
            rate=rate,
            expected=written(self.at(rate)),
        )
        return error(
            "gross-mismatch",
            stated.gross_place or stated.place,
            message + self._explanation(stated.gross, rate),
            expected=self.at(rate),
            rule="PAngV § 3",
        )

    def _explanation(self, gross: Decimal, rate: Decimal) -> Message | None:
        """A sentence on what would make `gross` right, if anything would."""
        unrounded = GrossPrices(self.price, self.net, from_exact=True)
        if unrounded.allows(gross, rate):
            return _("gross-fits-unrounded-net")
        others = [entry.value for entry in reversed(statutory_tables()["vat_heat"].values.entries)]
        for other in (*others, Decimal(0)):
            if other is not None and other != rate and unrounded.allows(gross, other):
                return _("other-vat-rate-explains", rate=other)
        return None
