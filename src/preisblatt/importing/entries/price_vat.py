"""Which VAT a price bears, and whether a printed gross price fits its net price."""

import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from fractions import Fraction

from preisblatt.i18n import _
from preisblatt.importing.claims import Claim
from preisblatt.importing.entries.price_rows import PriceLine
from preisblatt.pricing.exact import round_to, with_vat
from preisblatt.pricing.prices.statutory import statutory_tables
from preisblatt.tariff.values.rounding import places_of

_DAMAGES = re.compile(r"(?i)mahn|erinnerung|inkasso|sperr|unterbrech|rücklast|einstellung|verzug")
_SAYS_IT_IS_TAXED = re.compile(r"zzgl|zuzüglich|plus|in[kc]l")


def vat_claims(
    name: str, lines: Sequence[PriceLine], is_one_off: bool, day: date | None
) -> list[Claim]:
    """None for heat. Damages, such as a reminder's fee, mostly bear no VAT, so they are asked."""
    figures = [own for line in lines for own in line.of_kind("current")]
    has_both = len({own.basis for own in figures}) > 1
    has_a_gross = has_both and len({own.amount.value for own in figures}) > 1
    free = [own for own in figures if own.is_free_of_vat]
    if free and not has_a_gross:
        return [Claim("none", free[0].amount.excerpt)]
    if not is_one_off or not figures:
        return []
    at = figures[0].amount.excerpt
    if has_a_gross:
        return [Claim("heat" if _fits_only_the_rate_on_heat(lines[0], day) else "standard", at)]
    if has_both:
        return [Claim("none", at)]
    if _DAMAGES.search(name) and not figures[0].words.has(_SAYS_IT_IS_TAXED):
        return [Claim(own, at, doubt=_("document-is-silent")) for own in ("none", "standard")]
    return [Claim("standard", at)]


def _fits_only_the_rate_on_heat(line: PriceLine, day: date | None) -> bool:
    nets, grosses = (line.of_kind("current", basis) for basis in ("net", "gross"))

    def fits(kind: str) -> bool:
        rate = vat_rate(kind, day)
        return bool(rate and gross_rule(nets[0].amount.value, grosses[0].amount.value, rate))

    return bool(nets and grosses) and fits("heat") and not fits("standard")


def vat_rate(kind: str, day: date | None) -> Decimal | None:
    """The statutory one for this value of the key `vat`."""
    if kind == "none":
        return Decimal(0)
    table = statutory_tables().get(f"vat_{kind}")
    return table.values.on(day) if table and day else None


def gross_rule(net: Decimal, gross: Decimal, rate: Decimal | None) -> str | None:
    """The `gross_from` under which the two fit, if there is one."""
    if rate is None:
        return None
    places = max(places_of(gross), min(2, places_of(net)))
    if round_to(with_vat(net, rate), places) == gross:
        return "rounded_net"
    half = Fraction(1, 2 * 10 ** max(2, places_of(net)))
    least, most = (round_to(with_vat(Fraction(net) + own, rate), places) for own in (-half, half))
    return "exact_net" if rate and least <= gross <= most else None
