"""The reader of a price's unit."""

import re
from dataclasses import replace
from decimal import Decimal

from preisblatt.findings import Place, PreisblattError, fault, with_yaml
from preisblatt.i18n import _
from preisblatt.reading.thousands import parse_quantity
from preisblatt.reading.yaml_tree import Node
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.texts import single_value
from preisblatt.tariff.values.quantities import (
    AREA,
    CONSUMPTION,
    LOAD,
    Criteria,
    Quantity,
    plain_id,
)
from preisblatt.tariff.values.units import LARGER_UNITS, Unit

EXAMPLES = ("ct/kWh", "€/kWh", "€/MWh", "€/kW/a", "€/kW/Monat", "€/m²/a", "€/a", "€/Monat", "€")

_MONEY = {"€": "€", "eur": "€", "euro": "€", "ct": "ct", "cent": "ct"}
_TIMES = {"a": "a", "jahr": "a", "monat": "Monat", "mon": "Monat", "mon.": "Monat"}
_OTHER_TIMES = ("tag", "d", "woche", "quartal", "vierteljahr", "halbjahr")
_BLOCK = re.compile(r"([0-9][0-9.,]*) ?(.+)")


def read_unit(node: Node, context: ReadingContext) -> Unit:
    """The unit of the price that is being read, or of one of its rows."""
    unit = parse_unit(single_value(node), node.place, context.criteria, context.price_is_per)
    if context.price_is_once and unit.time:
        raise fault("bad-value", node.place, _("recurring-price-marked-once", unit=unit))
    if context.price_is_once:
        return replace(unit, is_one_off=True)
    if unit.quantity and not unit.time and not unit.quantity.is_yearly:
        raise fault("bad-value", node.place, _("unit-lacks-time", unit=unit))
    return unit


def parse_unit(text: str, place: Place, criteria: Criteria, per: str | None) -> Unit:
    """The unit that `text` spells. `per` is the id of its quantity, if the price names one."""
    first, *parts = (part.strip() for part in text.split("/"))
    money = _MONEY.get(plain_id(first))
    time = _TIMES.get(plain_id(parts[-1]), "") if parts else ""
    if not money or not all(parts):
        raise _no_unit(text, place)
    amount = "/".join(parts[:-1] if time else parts)
    if not amount:
        return Unit(money, time=time, is_one_off=not time)
    units = _units_per(amount, money, place, criteria)
    if not units and plain_id(parts[-1]) in _OTHER_TIMES:
        raise _no_unit(text, place)
    if not units:
        raise _undeclared(amount, place, criteria)
    unit = replace(_of_quantity(units, per, place, criteria), time=time)
    if unit.quantity == CONSUMPTION and (time == "Monat" or unit.block):
        raise fault("bad-value", place, _("consumption-is-yearly"))
    return unit


def printed_unit(text: str) -> Unit | None:
    """The unit that `text` spells with the built-in quantities; None for any other text."""
    try:
        return parse_unit(
            re.sub(r"_?th$|(?<=t)\.", "", text),
            Place(""),
            Criteria([LOAD, CONSUMPTION, AREA]),
            None,
        )
    except PreisblattError:
        return None


def _units_per(amount: str, money: str, place: Place, criteria: Criteria) -> list[Unit]:
    """A unit for each quantity that `amount`, such as "5 m²", can be an amount of."""
    name, block = _without_brackets(amount), None
    if not _quantities_in(name, criteria) and (found := _BLOCK.fullmatch(name)):
        name, block = found[2], parse_quantity(found[1], place)
        if not block:
            raise _no_unit(amount, place)
    return [
        Unit(money, quantity, per, block if block != Decimal(1) else None)
        for quantity, per in _quantities_in(name, criteria)
    ]


def _without_brackets(text: str) -> str:
    return text.replace("(", "").replace(")", "").strip()


def _quantities_in(name: str, criteria: Criteria) -> list[tuple[Quantity, str]]:
    """Each quantity that can be given in the unit `name`, with that unit's own spelling."""
    wanted = "m2" if plain_id(name) == "qm" else plain_id(name)
    return [
        (quantity, unit)
        for quantity in criteria.quantities
        for unit in (quantity.unit, *LARGER_UNITS.get(quantity.unit, {}))
        if plain_id(_without_brackets(unit)) in (wanted, plain_id(name))
    ]


def _of_quantity(units: list[Unit], per: str | None, place: Place, criteria: Criteria) -> Unit:
    by_id = {unit.quantity.id: unit for unit in units if unit.quantity}
    if per is None and len(units) == 1:
        return units[0]
    if per is None:
        message = _(
            "unit-needs-per", unit=units[0].per, ids=", ".join(by_id), first=next(iter(by_id))
        )
        raise fault("bad-value", place, message)
    if per not in by_id:
        message = _("per-in-other-unit", per=per, unit=units[0].per, ids=", ".join(by_id))
        raise criteria.unknown("bad-value", place, message)
    return by_id[per]


def _no_unit(text: str, place: Place) -> PreisblattError:
    return fault("bad-value", place, _("not-a-unit", text=text[:60]))


def _undeclared(amount: str, place: Place, criteria: Criteria) -> PreisblattError:
    """No other unit is suggested: one that looks alike would give a wrong bill."""
    name = _without_brackets(amount)
    if block := _BLOCK.fullmatch(name):
        name = block[2]
    message = _("unit-not-declared", unit=name[:60])
    lines = ["quantities:", f"  menge: {{name: Menge, unit: {name[:60]}}}"]
    return criteria.unknown("bad-value", place, with_yaml(message, lines))
