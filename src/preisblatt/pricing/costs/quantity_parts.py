"""Quantities that are parts of another, as winter's and summer's heat are of the year's."""

from decimal import Decimal

from preisblatt.findings import Place, PreisblattError, error
from preisblatt.i18n import _
from preisblatt.pricing.exact import difference, total
from preisblatt.reading.numbers import written
from preisblatt.tariff.values.quantities import Criteria, CustomerValues, Quantity


def with_parts(criteria: Criteria, values: CustomerValues, place: Place) -> CustomerValues:
    """The values with the whole, or the one part, that follows from the others.

    Several parts make up the whole. A single one only lies within it.
    """
    for whole in criteria.quantities:
        if parts := criteria.parts_of(whole):
            values = {**values, **_following(whole, parts, values, place)}
    return values


def _following(
    whole: Quantity, parts: list[Quantity], values: CustomerValues, place: Place
) -> dict[str, Decimal]:
    given = {part.id: Decimal(values[part.id]) for part in parts if part.id in values}
    lacking = [part for part in parts if part.id not in given]
    known = given | {part.id: part.default for part in lacking if part.default is not None}
    is_all = len(known) == len(parts) > 1
    if whole.id not in values:
        return {whole.id: total(known.values())} if is_all else {}
    amount = Decimal(values[whole.id])
    if given and len(lacking) == 1 and total(given.values()) <= amount:
        return {lacking[0].id: difference(amount, total(given.values()))}
    if total(known.values()) > amount or (is_all and total(known.values()) < amount):
        message = _(
            "parts-do-not-add-up",
            name=whole.name,
            parts=", ".join(part.name for part in parts if part.id in known),
            sum=written(total(known.values())),
            whole=written(amount),
            unit=whole.unit,
        )
        # Where only defaults disagree with it, the parts are what is lacking.
        code = "bad-value" if given else "missing-value"
        raise PreisblattError(error(code, place, message, subject=parts[0].id))
    return {}
