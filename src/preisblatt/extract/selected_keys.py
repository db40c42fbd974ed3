"""The part of a tariff's YAML that has certain effects, for the networks shown."""

from collections.abc import Collection
from datetime import date
from hashlib import sha256
from typing import Any, NamedTuple, get_args, get_origin

from preisblatt.findings import Findings
from preisblatt.reading.dates import find_date
from preisblatt.reading.yaml_tree import List, Map, Node, Text
from preisblatt.tariff.changes.edits import Keys, children_of
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.effects import Effect, effect_of
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.texts.syntax import with_picture_names

# The keys of these mappings are ids, even where one is a network's id too.
_BY_ID = ("prices", "symbols", "sections", "quantities", "choices", "options", "when", "set")


def with_effects(tree: Map, effects: Collection[Effect], tariff: LoadedTariff) -> dict[str, Any]:
    """The keys with these effects as plain data, without other networks and empty keys."""
    left_out = set(tariff.terms.networks) - set(tariff.networks)

    def digest_of(picture: Text) -> str:
        """It stands for the file's name, which may be private. Another picture is another text."""
        with Findings().collect():  # `check` reports a file that cannot be read.
            return sha256(tariff.inputs.read(picture)[1]).hexdigest()
        return ""

    def selected(node: Node, keys: Keys) -> Any:
        effect, model, is_a_day = _declared_at(keys)
        if isinstance(node, Text):
            if effect not in effects:
                return None
            day = find_date(node) if is_a_day else None
            return str(day or with_picture_names(node, digest_of))
        below = {
            key: selected(child, (*keys, key))
            for key, child in children_of(node)
            if key not in left_out or not keys or keys[-1] in _BY_ID
        }
        if isinstance(node, List):
            return [item or {} for item in below.values()] if any(below.values()) else None
        # The order of ids is that on the sheet. The order of the format's own keys means nothing.
        fields = model.model_fields if model else {}
        order = fields if below.keys() <= fields.keys() else below
        return {key: below[key] for key in order if below.get(key)}

    return dict(selected(tree, ()))


class _Declared(NamedTuple):
    """What the model says of an entry."""

    effect: Effect  # that of the innermost key on the way to it that declares one
    model: type[TariffMapping] | None  # the kind of mapping that it is, unless its keys are ids
    is_a_day: bool


def _declared_at(keys: Keys) -> _Declared:
    model: type[TariffMapping] | None = TariffTerms
    effect, is_an_id, field = Effect.WORDING, False, None
    for key in keys:
        field = model.model_fields.get(str(key)) if model and not is_an_id else None
        is_an_id = field is not None and get_origin(field.annotation) is dict
        if field:
            effect, model = effect_of(field) or effect, _mapping_in(field.annotation)
    is_a_day = field is not None and field.annotation in (date, date | None)
    return _Declared(effect, None if is_an_id else model, is_a_day)


def _mapping_in(annotation: Any) -> type[TariffMapping] | None:
    """The kind of mapping that a field holds, alone or in a container."""
    if isinstance(annotation, type) and issubclass(annotation, TariffMapping):
        return annotation
    return next(filter(None, map(_mapping_in, get_args(annotation))), None)
