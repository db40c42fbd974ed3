"""The base of every mapping in the model: it reads on past faults, and remembers its lines."""

from collections.abc import Iterable
from typing import Any, ClassVar, Self, get_origin

from pydantic import (
    BaseModel,
    ConfigDict,
    ModelWrapValidatorHandler,
    PrivateAttr,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    field_validator,
    model_validator,
)

from preisblatt.findings import Finding, Place, PreisblattError, error, fault, warning
from preisblatt.i18n import Message, _, catalogue
from preisblatt.reading.yaml_tree import Broken, Map, Node, Text, is_empty
from preisblatt.tariff.fields.context import ReadingContext, context_of, unknown_key, wrong_shape
from preisblatt.tariff.model.effects import OF_FIGURES, Effect, effect_of
from preisblatt.tariff.model.key_advice import on_wrong_form
from preisblatt.tariff.values.dated import Dated

# If one of these is empty where it is needed, an error says so. Any other key with an effect on
# figures would just give other figures.
_MISSED_WHERE_NEEDED = {"base", "rows", "by", "tiers", "per", "value", "statutory", "series"}
_MISSED_WHERE_NEEDED |= {"base_year", "chain_factor", "quantities", "choices"}


def empty_key(key: str, place: Place) -> Finding:
    """The warning on a key that may have been left empty by mistake."""
    return warning("empty-key", place, _("key-empty", key=key), subject=key)


class TariffMapping(BaseModel):
    """One YAML mapping of the tariff file, such as a price or a symbol.

    A faulty one has None in each field that could not be read; the loader drops it.
    """

    model_config = ConfigDict(frozen=True, arbitrary_types_allowed=True, defer_build=True)

    can_be_amended: ClassVar[bool] = False
    _node: Map = PrivateAttr()
    _faulty: bool = PrivateAttr()

    def __eq__(self, other: object) -> bool:
        """Two mappings with equal keys are still two places in the file."""
        return self is other

    def __hash__(self) -> int:
        return object.__hash__(self)

    @property
    def node(self) -> Map:
        return self._node

    @property
    def faulty(self) -> bool:
        return self._faulty

    @property
    def place(self) -> Place:
        return self._node.place

    def at(self, key: str) -> Place:
        """The line of `key`, or of the whole mapping where the key is not set."""
        return self._node.key_places.get(key, self.place)

    def conflicts(self) -> Iterable[Finding]:
        """Faults between keys that are each well-formed."""
        return ()

    def bad(self, key: str, message: Message) -> Finding:
        """The error `bad-value` at the line of `key`."""
        return error("bad-value", self.at(key), message)

    @classmethod
    def keys_with(cls, *effects: Effect) -> list[str]:
        """The keys that are declared with one of these effects."""
        return [key for key, field in cls.model_fields.items() if effect_of(field) in effects]

    @classmethod
    def description_id(cls, key: str) -> str:
        """Under which id `messages/keys.yaml` says what a key means."""
        ids = (f"{base.__name__}.{key}" for base in cls.__mro__)
        return next((own for own in ids if own in catalogue()), f"*.{key}")

    @classmethod
    def short_form(cls) -> str | None:
        """The key that a plain text in place of the mapping stands for."""
        return None

    @classmethod
    def prepare(cls, source: Map, context: ReadingContext) -> None:
        """Note in `context` what the readers of this mapping's fields must know beforehand."""

    @model_validator(mode="wrap")
    @classmethod
    def _read(cls, node: Any, build: ModelWrapValidatorHandler[Self], info: ValidationInfo) -> Self:
        context = context_of(info)
        faults_before = context.faults
        source = cls._as_map(node, context)
        cls.prepare(source, context)
        required = [key for key, field in cls.model_fields.items() if field.is_required()]
        mapping = build({**dict.fromkeys(required, Broken(source.place)), **source})
        mapping._node = source
        if context.faults == faults_before:
            for conflict in mapping.conflicts():
                context.report(conflict)
        mapping._faulty = context.faults > faults_before
        return mapping

    @classmethod
    def _as_map(cls, node: Node, context: ReadingContext) -> Map:
        source = Map(node.place)
        if isinstance(node, Map):
            source = cls._without_empty_keys(node, context)
        elif isinstance(node, Text) and (key := cls.short_form()):
            source.put(key, node.place, node)
        else:
            keys = ", ".join(list(cls.model_fields)[:3])
            context.report(*wrong_shape(node, _("expected-keys", keys=keys)).findings)
            return source
        unknown = [key for key in source if key not in cls.model_fields]
        free = [key for key in cls.model_fields if key not in source]
        for key in unknown:
            context.report(unknown_key(key, source.key_places[key], cls.model_fields))
        for key in free:
            if cls.model_fields[key].is_required():
                message = _("key-missing", key=key)
                place = source.key_places.get(key, source.place)
                context.report(error("missing-key", place, message))
        return source

    @classmethod
    def _without_empty_keys(cls, node: Map, context: ReadingContext) -> Map:
        """An empty key counts as absent."""
        source = node.duplicate()
        for key, value in node.items():
            if key in cls.model_fields and is_empty(value):
                del source[key]
                is_missed = key in _MISSED_WHERE_NEEDED or cls.model_fields[key].is_required()
                if key in cls.keys_with(*OF_FIGURES) and not is_missed:
                    context.findings.add(empty_key(key, node.key_places[key]))
        return source

    @field_validator("*", mode="wrap")
    @classmethod
    def _read_field(
        cls, node: Any, read: ValidatorFunctionWrapHandler, info: ValidationInfo
    ) -> Any:
        context, key = context_of(info), info.field_name or ""
        field = cls.model_fields[key]
        takes_no_dates = cls.can_be_amended and get_origin(field.annotation) not in (Dated, dict)
        try:
            if advice := on_wrong_form(key, node, context, takes_no_dates):
                raise fault("bad-value", node.place, advice)
            return read(node)
        except PreisblattError as problem:
            context.report(*problem.findings)
            return None if field.is_required() else field.get_default(call_default_factory=True)
