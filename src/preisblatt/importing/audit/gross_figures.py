"""Net against gross, and a price in one unit against the same in another."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import combinations

from preisblatt.i18n import Message, _
from preisblatt.importing.audit.differences import AuditResult
from preisblatt.importing.entries.price_rows import PriceLine
from preisblatt.importing.entries.price_vat import gross_rule
from preisblatt.importing.entries.prices import PriceEntry
from preisblatt.importing.entries.tariff import TariffEntry
from preisblatt.importing.rules.prices.printed_price import PrintedPrice
from preisblatt.importing.text.amounts import Amount, amounts_in
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.pricing.exact import round_to, with_vat
from preisblatt.pricing.prices.statutory import statutory_tables
from preisblatt.reading.numbers import written
from preisblatt.tariff.fields.units import printed_unit
from preisblatt.tariff.values.rounding import places_of

_FEWEST_IN_A_RUN = 3
_MOST_BLOCKS_BETWEEN = 4


def prices(tariff: TariffEntry) -> Iterator[AuditResult]:
    for price in tariff.prices.values():
        for line in price.lines:
            yield from _with_vat(price, line)
            for basis in ("net", "gross"):
                for pair in combinations(line.of_kind("current", basis), 2):
                    yield from _in_two_units(price.label_of(line), *pair)


def _with_vat(price: PriceEntry, line: PriceLine) -> Iterator[AuditResult]:
    rate, nets = price.vat_rate, line.of_kind("current", "net")
    for own in (
        (*line.of_kind("current", "gross"), *line.of_kind("vat")) if rate is not None else ()
    ):
        alike = [net for net in nets if net.unit.fits(own.unit)]
        if len({net.amount.value for net in alike}) != 1 or rate is None:
            continue
        net = min(
            alike, key=lambda other: abs(other.amount.excerpt.index - own.amount.excerpt.index)
        ).amount
        if own.kind == "current":
            yield from _gross(price.label_of(line), net, own.amount, rate)
        elif (
            abs(with_vat(net.value, rate) - Fraction(net.value) - Fraction(own.amount.value))
            * 10 ** places_of(own.amount.value)
            > 1
        ):
            expected = round_to(
                with_vat(net.value, rate) - Fraction(net.value), places_of(own.amount.value)
            )
            message = _(
                "vat-amount-differs",
                name=price.label_of(line),
                printed=written(own.amount.value),
                expected=written(expected),
            )
            yield AuditResult(
                "gross-mismatch", message, own.amount.excerpt, own.amount.value, expected
            )


def _gross(
    label: Message | str, net: Amount, gross: Amount, rate: Decimal
) -> Iterator[AuditResult]:
    if gross_rule(net.value, gross.value, rate):
        return
    expected = round_to(with_vat(net.value, rate), max(2, places_of(gross.value)))
    message = _(
        "gross-not-from-net",
        label=label,
        gross=written(gross.value),
        net=written(net.value),
        rate=rate,
        expected=written(expected),
    )
    others = (entry.value for entry in statutory_tables()["vat_heat"].values if entry.value)
    if other := next((own for own in others if gross_rule(net.value, gross.value, own)), None):
        message += _("other-vat-rate-explains", rate=other)
    yield AuditResult("gross-mismatch", message, gross.excerpt, gross.value, expected)


def _in_two_units(label: str, first: PrintedPrice, second: PrintedPrice) -> Iterator[AuditResult]:
    """Either may be the rounded one."""
    one, other = printed_unit(first.unit.text), printed_unit(second.unit.text)
    if (
        not one
        or not other
        or one == other
        or one.quantity != other.quantity
        or bool(one.time) != bool(other.time)
    ):
        return
    expected = round_to(
        Fraction(first.amount.value) * one.euros / other.euros, places_of(second.amount.value)
    )
    back = round_to(
        Fraction(second.amount.value) * other.euros / one.euros, places_of(first.amount.value)
    )
    if expected != second.amount.value and back != first.amount.value:
        message = _(
            "units-disagree",
            name=label,
            first=first.amount.excerpt.text,
            printed=written(second.amount.value),
            expected=written(expected),
            unit=other,
        )
        yield AuditResult(
            "figure-mismatch", message, second.amount.excerpt, second.amount.value, expected
        )


def runs(blocks: Sequence[Excerpt], rate: Decimal | None) -> Iterator[AuditResult]:
    """Where a table has fallen apart, a run of figures may still be the gross of the run before."""
    found = [run for block in blocks for run in _runs_in(block)]
    for position, nets in enumerate(found if rate else ()):
        for grosses in found[position + 1 : position + 3]:
            is_near = grosses[0].excerpt.index - nets[0].excerpt.index <= _MOST_BLOCKS_BETWEEN
            pairs = list(zip(nets, grosses, strict=False))
            assert rate
            fitting = sum(bool(gross_rule(net.value, gross.value, rate)) for net, gross in pairs)
            if is_near and len(nets) == len(grosses) and 2 * fitting > len(pairs):
                for net, gross in pairs:
                    yield from _gross(_("in-a-table"), net, gross, rate)


def _runs_in(block: Excerpt) -> Iterator[list[Amount]]:
    run: list[Amount] = []
    for amount in (own for own in amounts_in(block) if "," in own.number.text and own.value):
        if run and block.after(run[-1].excerpt).before(amount.excerpt).text.strip():
            yield from [run] * (len(run) >= _FEWEST_IN_A_RUN)
            run = []
        run.append(amount)
    yield from [run] * (len(run) >= _FEWEST_IN_A_RUN)
