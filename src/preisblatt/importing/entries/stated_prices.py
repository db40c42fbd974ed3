"""The claims on a price that the tariff states as it is printed."""

from collections.abc import Iterator
from decimal import Decimal

from preisblatt.i18n import _
from preisblatt.importing.claims import Claim
from preisblatt.importing.entries.price_rows import PriceLine
from preisblatt.importing.entries.price_vat import gross_rule
from preisblatt.reading.numbers import written


def stated_claims(line: PriceLine, rate: Decimal | None, has_formula: bool) -> list[Claim]:
    """The net price, or else the gross, or else whatever figure there is."""
    claims = list(_nets(line, rate)) or list(_grosses(line)) or list(_unmarked(line))
    if claims or has_formula:
        return claims
    return [
        Claim(written(value), own.amount.number, doubt=_("only-a-base-price"))
        for value, own in line.printed("base", "net")
    ]


def _nets(line: PriceLine, rate: Decimal | None) -> Iterator[Claim]:
    """A gross price that came from an unrounded net price cannot be computed, and is kept."""
    for net, own in line.printed("current", "net"):
        grosses = (gross for gross, _own in line.printed("current", "gross"))
        kept = next((one for one in grosses if gross_rule(net, one, rate) == "exact_net"), None)
        both = {"net": written(net), "gross": written(kept)} if kept else None
        yield Claim(both or written(net), own.amount.number)


def _grosses(line: PriceLine) -> Iterator[Claim]:
    for gross, own in line.printed("current", "gross"):
        yield Claim({"gross": written(gross)}, own.amount.number)


def _unmarked(line: PriceLine) -> Iterator[Claim]:
    for value, own in line.printed("current", ""):
        yield Claim(written(value), own.amount.number, doubt=_("net-or-gross"))
        yield Claim({"gross": written(value)}, own.amount.number, doubt=_("net-or-gross"))
