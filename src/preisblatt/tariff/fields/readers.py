"""How a reader, which turns a YAML node into a value, is attached to a field."""

from collections.abc import Callable
from typing import Any, TypeVar

from pydantic import BeforeValidator, PlainValidator

from preisblatt.reading.yaml_tree import Node
from preisblatt.tariff.fields.context import ReadingContext, context_of

T = TypeVar("T")
Reader = Callable[[Node, ReadingContext], T]


def reads(reader: Reader[Any]) -> PlainValidator:
    return PlainValidator(lambda node, info: reader(node, context_of(info)))


def prepares(reader: Reader[Any]) -> BeforeValidator:
    """For a field that holds mappings: `reader` checks the container, and pydantic reads each."""
    return BeforeValidator(lambda node, info: reader(node, context_of(info)))
