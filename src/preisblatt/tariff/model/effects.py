"""What each key of the tariff file has an effect on.

Amendments, the archive's comparison and advice, and the extract all ask this declaration, so none
of them has a list of keys of its own.
"""

from enum import StrEnum, auto
from typing import Any

from pydantic import Field
from pydantic.fields import FieldInfo


class Effect(StrEnum):
    PRICE = auto()  # how a figure is computed. It is part of the clause.
    BILLING = auto()  # who pays a figure, on what, and with which tax. Part of the clause too.
    VALUES = auto()  # figures that are added over time, and where they come from
    DAYS = auto()  # from or until when something holds
    WORDING = auto()  # what the sheet says, or how it looks
    LETTERS = auto()  # the letters alone
    WEBSITE = auto()  # the website alone
    PRIVATE = auto()  # no document shows it


OF_THE_CLAUSE = (Effect.PRICE, Effect.BILLING)
OF_FIGURES = (*OF_THE_CLAUSE, Effect.VALUES, Effect.DAYS)


def declared(default: object, effect: Effect, label: str = "") -> Any:
    """A field of the model with its effect. `...` as the default makes it required.

    A key of the clause has a German `label`, by which a change of it is told.
    """
    return Field(default, json_schema_extra={"effect": effect, "label": label})


def effect_of(field: FieldInfo) -> Effect | None:
    """None where a key has the effect of the mapping above it."""
    extra = field.json_schema_extra
    return Effect(str(extra["effect"])) if isinstance(extra, dict) else None


def label_of_key(field: FieldInfo) -> str:
    extra = field.json_schema_extra
    return str(extra["label"]) if isinstance(extra, dict) else ""
