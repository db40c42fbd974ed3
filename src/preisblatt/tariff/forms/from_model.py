"""The form for a tariff, from the types of the model's fields."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

from pydantic.fields import FieldInfo

from preisblatt.i18n import catalogue
from preisblatt.reading.dates import Span
from preisblatt.reading.series.values import Observation
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.fields.units import EXAMPLES
from preisblatt.tariff.forms.labels import KeyLabel, folds_of, label_for
from preisblatt.tariff.forms.shapes import (
    BY_DATE,
    BY_NETWORK,
    Control,
    Entries,
    FormShape,
    LabelledKey,
    Record,
    Variants,
)
from preisblatt.tariff.formula.tree import Formula
from preisblatt.tariff.model.mailings import NetworkMailing
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.conditions import Condition
from preisblatt.tariff.values.dated import Dated, DayOfYear
from preisblatt.tariff.values.rounding import Rounding
from preisblatt.tariff.values.stated_price import StatedPrice
from preisblatt.tariff.values.units import Unit

_FIGURE, _DAY = Control("figure"), Control("date")
_ALWAYS_DATED = ("values", "means", "mailings")
_USUAL_DAYS = ("01.01.", "01.04.", "01.07.", "01.10.", "01.01., 01.07.", "01.04., 01.10.")
_SUGGESTED_MENUS = ("option_texts", "series")  # Any other text may be typed there too.


@cache
def tariff_form() -> Record:
    return _record(TariffTerms)


def _record(model: type[TariffMapping]) -> Record:
    classes = [base.__name__ for base in model.__mro__]
    folds = folds_of(classes, list(model.model_fields))
    keys = {}
    for key in (key for own in folds.values() for key in own):
        said, field = label_for(classes, key), model.model_fields[key]
        meaning = catalogue().get(model.description_id(key), {}).get("de", "")
        shape = _with_default(_shape(field.annotation, key, said), field)
        keys[key] = LabelledKey(said.label, meaning if said.help is None else said.help, shape)
    return Record(keys, folds, model.short_form())


def _with_default(shape: FormShape, field: FieldInfo) -> FormShape:
    if isinstance(shape, Control) and isinstance(field.default, bool | str):
        is_flag = isinstance(field.default, bool)
        return replace(shape, usual=str(field.default).lower() if is_flag else str(field.default))
    return shape


def _own_record(name: str, kinds: Mapping[str, Any], short_form: str) -> Record:
    """For a mapping that has a reader of its own instead of a class in the model."""
    labels = {key: label_for([name], key) for key in kinds}
    keys = {
        key: LabelledKey(said.label, said.help or "", _shape(kinds[key], key, said))
        for key, said in labels.items()
    }
    return Record(keys, folds_of([name], list(kinds)), short_form)


def _shape(kind: Any, key: str, said: KeyLabel) -> FormShape:
    if get_origin(kind) in (Union, UnionType):
        options = [option for option in get_args(kind) if option is not NoneType]
        if len(options) > 1:
            return _one_of_several(options, said)
        kind = options[0]
    if special := _with_own_reader(kind, said):
        return special
    origin, arguments = get_origin(kind), get_args(kind)
    if origin is Dated:
        return _dated(_shape(arguments[0], key, said), key, said)
    if origin is dict:
        return _mapping(arguments, key, said)
    if origin is tuple:
        return Entries(_shape(arguments[0], key, said), said.entry)
    if isinstance(kind, type) and issubclass(kind, TariffMapping):
        return _or_by_network(_record(kind)) if key in ("window", "series") else _record(kind)
    return _single(kind, key, said)


def _single(kind: Any, key: str, said: KeyLabel) -> FormShape:
    if kind in (Decimal, int):
        return _or_by_network(_FIGURE)
    if kind is Span:
        return _or_by_network(Control("span"))
    if get_origin(kind) is Literal:
        return Control("menu", {value: said.options.get(value, value) for value in get_args(kind)})
    if said.options or (said.menu and said.menu not in _SUGGESTED_MENUS):
        return Control("menu", said.options, said.menu)
    by_type = {bool: "flag", date: "date", Formula: "formula"}
    is_link = key == "website" or key.endswith("url")
    own = by_type.get(kind) or ("link" if is_link else said.kind or "text")
    return Control(own, menu=said.menu, suggestions=EXAMPLES if kind is Unit else ())


def _one_of_several(options: list[Any], said: KeyLabel) -> FormShape:
    if dict[DayOfYear, int] in options:
        by_day = Entries(_FIGURE, said.entry, LabelledKey(said.by, "", Control("days")))
        return _or_by_network(Variants(_FIGURE, {"Je Anpassungstag": by_day}))
    if said.kind == "days":
        return Control("days", separator=",")
    return _single(str, "", said)


def _with_own_reader(kind: Any, said: KeyLabel) -> FormShape | None:
    if kind == tuple[DayOfYear, ...]:
        suggestions = (*_USUAL_DAYS, *said.options.values())
        return Control("days", said.options, separator=",", suggestions=suggestions)
    if kind == tuple[Decimal, ...]:
        return _or_by_network(Control("wide", separator=";"))
    if kind is Observation:
        return Control("text", separator=";")
    if kind == Rounding:
        keys = {"places": int, "step": Decimal, "mode": str}
        stages = Entries(_own_record("RoundingStage", keys, "places"), said.entry)
        return _or_by_network(Variants(_FIGURE, {"Anders runden": stages}))
    if kind is StatedPrice:
        keys = {"net": Decimal, "gross": Decimal, "reason": str}
        keys |= {"provisional": bool, "chain_from": str}
        return _or_by_network(_own_record("StatedPrice", keys, "net"))
    if kind == Condition:
        one = _own_record("Requirement", {"option": str, "above": int, "up_to": int}, "option")
        several = Entries(one.keys["option"].shape, "Möglichkeit")
        criterion = LabelledKey(said.by, "", Control("menu", menu="criteria"))
        return Entries(
            _or_by_network(Variants(one, {"Mehrere zur Wahl": several})), said.entry, criterion
        )
    return None


def _or_by_network(shape: FormShape) -> Variants:
    network = LabelledKey("Netz", "", Control("menu", menu="networks"))
    by_network = {BY_NETWORK: Entries(shape, "Netz", network)}
    if isinstance(shape, Variants) and BY_NETWORK not in shape.others:
        return Variants(shape.plain, {**shape.others, **by_network})
    return Variants(shape, by_network)


def _dated(item: FormShape, key: str, said: KeyLabel) -> FormShape:
    noun = "Datum" if said.entry == KeyLabel.entry else said.entry
    by_date = Entries(item, noun, LabelledKey(said.by or "ab", "", _DAY))
    if key in _ALWAYS_DATED:
        return by_date if isinstance(item, Record) else _or_by_network(by_date)
    assert isinstance(item, Variants), "each value that can be dated can be given by network"
    return _or_by_network(Variants(item.plain, {BY_DATE: by_date}))


def _mapping(arguments: tuple[Any, ...], key: str, said: KeyLabel) -> FormShape:
    kind, item_kind = arguments
    item = _shape(item_kind, key, said)
    if item_kind == tuple[Text, ...]:
        item = Entries(Control("text"), "Überschrift")
    control = {int: _FIGURE, Span: Control("span")}.get(kind, Control("text"))
    if item_kind is NetworkMailing or key == "set":
        control = Control("menu", menu="criteria" if key == "set" else "networks")
    # An entry without a label for its key has an id that nobody needs to see.
    makes_ids = not said.by or key in ("prices", "sections")
    entries = Entries(item, said.entry, LabelledKey(said.by, "", control), makes_ids)
    return _or_by_network(entries) if kind is int else entries
