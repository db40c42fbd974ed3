"""A price's unit, from what stands beside its figures and in its legend."""

from collections.abc import Sequence
from decimal import Decimal

from preisblatt.i18n import _
from preisblatt.importing.claims import Claim
from preisblatt.importing.readings import Readings
from preisblatt.importing.rules.prices.printed_price import PrintedPrice
from preisblatt.importing.text.amounts import UnitParts, unit_in
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.pricing.exact import convert, total
from preisblatt.tariff.fields.units import printed_unit
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Formula, Name, Product

_Found = tuple[UnitParts, Excerpt]
TIMES_A_YEAR = {"Quartal": 4, "Halbjahr": 2}


def unit_claims(readings: Readings, price_id: str, formula: Formula | None) -> list[Claim]:
    """Of two units that are both printed, the formula's counts."""
    current, base = (
        _of_figures(readings.prices_of(price_id, kind)) for kind in ("current", "base")
    )
    of_formula = base or _in_legend(readings, price_id)
    every = [*current, *of_formula, *_in_legend(readings, price_id)]
    current, of_formula = (_completed(own, every) for own in (current, of_formula))
    both = [own for own in current if own[0] in (unit for unit, _at in of_formula)]
    if both or not formula:
        found = (both or current or of_formula)[:1] if _are_one_price(current) else current
    elif _is_a_multiple_of_its_base(formula, price_id) and _are_convertible(
        [*current, *of_formula]
    ):
        found = current or of_formula
    else:
        found = [*current, *of_formula]
    name = readings.cast.price_names.get(price_id)
    recurs = price_id in readings.cast.formula_ids or bool(
        name and name.is_known and not name.name.endswith("pauschale")
    )
    return [claim for unit, at in found for claim in _claims(unit, at, recurs)]


def _of_figures(figures: Sequence[PrintedPrice]) -> list[_Found]:
    """Where the first row is a flat amount, the price has the unit of the others."""
    per_unit = [own for own in figures if own.unit.per or not own.tier]
    return [(own.unit, own.amount.excerpt) for own in per_unit or figures]


def _in_legend(readings: Readings, price_id: str) -> list[_Found]:
    found = []
    for statement in readings.survey.prose:
        about = statement.mentions or statement.entry
        if {own.id for own in about} == {price_id} and statement.excerpt.has(
            r"\bin (?:€|EUR|Euro|ct|Cent)"
        ):
            found.append((unit_in(statement.excerpt.text), statement.excerpt))
    return [own for own in found if own[0].money]


def _completed(units: list[_Found], every: list[_Found]) -> list[_Found]:
    """€/kW is €/kW/a if the document has that too, and nothing else that fits."""
    found: dict[UnitParts, Excerpt] = {}
    for unit, at in units:
        fuller = {
            unit.filled_from(other)
            for other, _at in every
            if unit.fits(other) and (unit.per or not unit.time)
        }
        best = max(fuller, key=lambda own: len(own.text), default=unit)
        own = best if all(best.fits(other) for other in fuller) else unit
        found.setdefault(own._replace(time="") if own.needs_no_time else own, at)
    return list(found.items())


def _are_convertible(units: list[_Found]) -> bool:
    return all(unit.is_energy for unit, _at in units) or len(dict(units)) == 1


def _are_one_price(units: list[_Found]) -> bool:
    return _are_convertible(units) or len({unit.per for unit, _at in units}) == 1


def _is_a_multiple_of_its_base(formula: Formula, price_id: str) -> bool:
    own = (("*", Name(price_id + BASE)), ("*", Name(price_id, previous=True)))
    return isinstance(formula.root, Product) and any(part in own for part in formula.root.parts)


def _claims(unit: UnitParts, at: Excerpt, recurs: bool) -> list[Claim]:
    if unit.time in TIMES_A_YEAR and not unit.needs_no_time:
        return [Claim(unit._replace(time="a").text, at, doubt=_("unit-is-converted"))]
    if unit.time or unit.needs_no_time or not recurs:
        return [Claim(unit.text, at)]
    return [
        Claim(unit._replace(time=own).text, at, doubt=_("unit-has-no-time"))
        for own in ("a", "Monat")
    ]


def in_unit(figure: PrintedPrice, unit: str | None) -> Decimal | None:
    """None if it is in another unit that no shift of the decimal mark leads to."""
    own, wanted = printed_unit(figure.unit.text), printed_unit(unit or "")
    if own and wanted and own.is_energy and wanted.is_energy and own != wanted:
        return convert(figure.amount.value, own, wanted)
    if figure.unit.time in TIMES_A_YEAR and unit_in(unit or "").time == "a":
        return total([figure.amount.value] * TIMES_A_YEAR[figure.unit.time])
    is_a_flat_row = figure.tier and not figure.unit.per
    return (
        figure.amount.value
        if not unit or is_a_flat_row or figure.unit.fits(unit_in(unit))
        else None
    )
