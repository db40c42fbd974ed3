"""All printed prices, and what only the comparison of one with another tells."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from fractions import Fraction

from preisblatt.importing.rules.further_terms import A_CREDIT
from preisblatt.importing.rules.prices.in_sentences import prices_in_sentences
from preisblatt.importing.rules.prices.in_tables import prices_in_tables
from preisblatt.importing.rules.prices.net_or_gross import Basis, as_a_pair, general_basis
from preisblatt.importing.rules.prices.printed_price import PrintedPrice
from preisblatt.importing.text.amounts import amounts_in
from preisblatt.importing.text.survey import Survey
from preisblatt.pricing.exact import round_to, with_vat
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.statutory import statutory_tables
from preisblatt.tariff.fields.units import printed_unit
from preisblatt.tariff.values.rounding import places_of

_MOST_BLOCKS_APART = 2


def printed_prices(survey: Survey, first_day: date | None) -> list[PrintedPrice]:
    found = sorted(
        [*prices_in_tables(survey), *prices_in_sentences(survey), *_in_formulas(survey)],
        key=lambda own: own.amount.excerpt,
    )
    found = [_as_a_credit(own) if _is_a_credit(own, survey) else own for own in found]
    general = general_basis([own.excerpt for own in survey.statements])
    return _with_bases(_of_the_first_day(found, first_day) if first_day else found, general)


def _is_a_credit(figure: PrintedPrice, survey: Survey) -> bool:
    word = survey.cast.price_names.get(figure.price)
    return bool(word and A_CREDIT.search(word.name))


def _as_a_credit(figure: PrintedPrice) -> PrintedPrice:
    value = figure.amount.value.copy_abs().copy_negate()
    return replace(figure, amount=replace(figure.amount, value=value))


def _in_formulas(survey: Survey) -> Iterator[PrintedPrice]:
    for own in (own for own in survey.cast.formulas if own.has_figure_for_base):
        amounts = (amount for amount in amounts_in(own.equation.excerpt) if amount.unit.money)
        yield from (
            PrintedPrice(own.id, amount, "base", "net", amount.unit, amount.excerpt)
            for amount in list(amounts)[:1]
        )


def _of_the_first_day(found: list[PrintedPrice], first_day: date) -> list[PrintedPrice]:
    """Of a price's figures for several days, the latest up to the first day count."""
    days = grouped((own.price, own.since) for own in found if own.kind == "current")

    def holds(own: PrintedPrice) -> bool:
        if not own.since:
            return True
        begun = [day for day in days[own.price] if day and day <= first_day]
        is_recent = own.since.year == first_day.year or (
            own.since.month > 1 and (first_day - own.since).days < 365
        )
        return (
            is_recent
            and own.since == max(begun, default=None)
            and (None not in days[own.price] or own.since.year == first_day.year)
        )

    return [
        own if own.kind != "current" or holds(own) else replace(own, kind="other") for own in found
    ]


def _with_bases(found: list[PrintedPrice], general: Basis) -> list[PrintedPrice]:
    """Where a figure has no mark, its twin may tell, or else a sentence about all prices."""
    alike = grouped(((own.price, own.kind, own.tier), own) for own in found)
    result = []
    for own in found:
        twins = (other for other in alike[own.price, own.kind, own.tier] if other is not own)
        by_twin = next((basis for twin in twins if (basis := _beside(own, twin, general))), None)
        is_net = own.is_free_of_vat or own.kind == "base"
        # A mark far away may be meant for only one of the two.
        is_overruled = by_twin and all(
            other.basis == own.basis for other in alike[own.price, own.kind, own.tier]
        )
        result.append(
            replace(
                own,
                basis=(by_twin if is_overruled else own.basis)
                or by_twin
                or ("net" if is_net else general),
            )
        )
    return result


def _beside(own: PrintedPrice, twin: PrintedPrice, general: Basis) -> Basis:
    """Two figures, one of them the other with VAT or in another unit, need no second mark."""
    units = printed_unit(own.unit.text), printed_unit(twin.unit.text)
    if (
        units[0]
        and units[1]
        and Fraction(own.amount.value) * units[0].euros
        == Fraction(twin.amount.value) * units[1].euros
    ):
        return twin.basis
    pair = as_a_pair(own.amount, twin.amount)
    first, second = sorted((own.amount.excerpt, twin.amount.excerpt))
    if not pair or second.index - first.index > _MOST_BLOCKS_APART:
        return ""
    net, gross = sorted((own.amount.value, twin.amount.value), key=abs)
    rates = {entry.value for entry in statutory_tables()["vat_heat"].values if entry.value}
    is_proven = any(round_to(with_vat(net, rate), places_of(gross)) == gross for rate in rates)
    is_in_brackets = general and second.whole.before(second).text.endswith("(")
    is_marked = first.index == second.index and (
        (twin.basis == pair[1] and not own.basis) or is_in_brackets
    )
    return pair[0] if is_proven or is_marked else ""
