"""The tariff file's JSON Schema. It guides an editor; the loader decides what is right.

The keys and their nesting come from the model. An editor reads YAML with its usual types, in which
12,74 is text and 12.74 a number, so values are described loosely.
"""

from decimal import Decimal
from types import UnionType
from typing import Any, Literal, Union, get_args, get_origin

from preisblatt.i18n import translated as _
from preisblatt.tariff.fields.conditions import RANGE_KEYS
from preisblatt.tariff.fields.rounding import ROUNDING_KEYS
from preisblatt.tariff.fields.stated_price import CHAIN_FROM, STATED_KEYS
from preisblatt.tariff.fields.units import EXAMPLES
from preisblatt.tariff.model.amendments import KEYS_OF_THE_SHEET, PARTS, REMOVE, Amendment
from preisblatt.tariff.model.mailings import ChangeMailing
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.model.settings import SheetSettings
from preisblatt.tariff.model.symbols import STATUTORY
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.conditions import Condition
from preisblatt.tariff.values.dated import Dated
from preisblatt.tariff.values.quantities import Criterion
from preisblatt.tariff.values.rounding import RoundingStage
from preisblatt.tariff.values.stated_price import StatedPrice
from preisblatt.tariff.values.units import Unit

Schema = dict[str, Any]

_SINGLE = ["string", "number", "boolean"]
_SUGGESTIONS = {"statutory": list(STATUTORY), "adjusts": [["01.01."], "quarterly", "monthly"]}


def json_schema() -> Schema:
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": _("A preisblatt tariff")}
    return head | _model(TariffTerms)


def _model(model: type[TariffMapping]) -> Schema:
    """The schema of one kind of mapping. No key is required, since each may stand in an include."""
    fields = model.model_fields
    schema = _mapping(
        {key: _value(field.annotation) for key, field in fields.items()},
        {key: model.description_id(key) for key in fields},
    )
    if model.short_form():
        schema["type"] = ["object", "string"]
    return schema


def _mapping(values: dict[str, Schema], descriptions: dict[str, str]) -> Schema:
    properties = {}
    for key, value in values.items():
        properties[key] = {"description": _(descriptions[key]), **value}
        if key in _SUGGESTIONS:
            properties[key]["examples"] = _SUGGESTIONS[key]
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _value(kind: Any) -> Schema:
    origin, arguments = get_origin(kind), get_args(kind)
    if kind == Condition:
        return _condition()
    if kind == Dated[Amendment]:
        return {"type": "object", "additionalProperties": _amendment()}
    if kind == Dated[ChangeMailing]:
        return {"type": "object", "additionalProperties": _model(ChangeMailing)}
    if kind in (Criterion, Criterion | None):
        return {"type": "string", "examples": ["kW", "kWh", "m²", "meter"]}
    if origin in (Union, UnionType):
        options = [_value(option) for option in arguments if option is not type(None)]
        return options[0] if len(options) == 1 else {"anyOf": options}
    if origin is Literal:
        return {"enum": list(arguments)}
    if origin is dict:
        return {"type": "object", "additionalProperties": _value(arguments[1])}
    if origin is tuple:
        item = _value(str if get_origin(arguments[0]) else arguments[0])
        return {"anyOf": [{"type": "array", "items": item}, item]}
    if origin is Dated:
        return _or_keyed(_or_keyed(_value(arguments[0])))  # by date and by network
    return _plain(kind)


def _plain(kind: Any) -> Schema:
    number = _or_keyed({"type": ["string", "number"]})
    if issubclass(kind, TariffMapping):
        return _model(kind)
    if kind is StatedPrice:
        values = {
            "net": number,
            "gross": number,
            "reason": _plain(str),
            "provisional": _plain(bool),
            "chain_from": {"enum": list(CHAIN_FROM)},
        }
        return {"anyOf": [number, _mapping(values, STATED_KEYS)]}
    if kind is RoundingStage:
        values = {"places": number, "step": number, "mode": {"enum": ["half_up", "down"]}}
        return {"anyOf": [number, _mapping(values, ROUNDING_KEYS)]}
    if kind is Unit:
        return {"type": "string", "examples": list(EXAMPLES)}
    return number if kind in (Decimal, int) else {"type": _SINGLE}


def _amendment() -> Schema:
    """The tariff's own parts, in which 'remove' may stand for an entry or for any of its keys."""
    removal = {"const": REMOVE}
    values = {"reason": _plain(str)}
    for part in PARTS:
        entry = _value(TariffTerms.model_fields[part].annotation)["additionalProperties"]
        for key, value in entry["properties"].items():
            entry["properties"][key] = {
                "description": value["description"],
                "anyOf": [value, removal],
            }
        values[part] = {"type": "object", "additionalProperties": {"anyOf": [entry, removal]}}
    sheet = _model(SheetSettings)
    of_the_sheet = {key: sheet["properties"][key] for key in KEYS_OF_THE_SHEET}
    values["sheet"] = sheet | {"properties": of_the_sheet}
    return _mapping(values, {key: Amendment.description_id(key) for key in values})


def _condition() -> Schema:
    """By the id of a choice or quantity: an option, several, or a range."""
    option, limit = _plain(str), _plain(Decimal)
    in_range = _mapping(dict.fromkeys(RANGE_KEYS, limit), RANGE_KEYS)
    requirement = {"anyOf": [option, {"type": "array", "items": option}, in_range]}
    return {"type": "object", "additionalProperties": _or_keyed(requirement)}


def _or_keyed(value: Schema) -> Schema:
    """`value`, or a mapping of such values by network or by date."""
    return {"anyOf": [value, {"type": "object", "additionalProperties": value}]}
