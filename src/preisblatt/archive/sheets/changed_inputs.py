"""The inputs of an archived price that have other values now."""

from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import Any

from preisblatt.archive.sheets.figures import PriceRecord, record_of
from preisblatt.i18n import Message, _
from preisblatt.pricing.exact import round_to
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.numbers import written

_MOST_MONTHS = 3


@dataclass(frozen=True)
class ChangedInput:
    """A name in the formula, or a figure such as the VAT rate, as stored and as it is now."""

    name: Message | str
    old: dict[str, Any]  # as under `inputs` in prices.json
    new: dict[str, Any]

    @property
    def day(self) -> date:
        return date.fromisoformat(self.old["on"])

    @property
    def old_value(self) -> str:
        return shown_value(self.old["value"])

    def in_words(self) -> Message:
        new = shown_value(self.new["value"])
        sentence = _("input-was-and-is", name=self.name, old=self.old_value, new=new)
        if self.old.get("origin") == self.new.get("origin") == "statutory":
            return sentence + _("built-in-table-changed")
        if months := self._changed_months():
            return sentence + _("other-values-for-months", months=months)
        return sentence

    def _changed_months(self) -> str:
        months = changed_months(self.old, self.new)
        return ", ".join(months[:_MOST_MONTHS]) + (", …" if months[_MOST_MONTHS:] else "")


def changed_months(old: dict[str, Any], new: dict[str, Any]) -> list[str]:
    """Of one input, as prices.json has it."""
    then, now = old.get("values", {}), new.get("values", {})
    return [month for month in then if month in now and _exact(then[month]) != _exact(now[month])]


def changed_inputs(record: PriceRecord, quote: Quote) -> tuple[ChangedInput, ...]:
    """Those that the two have in common. A derived symbol changes through its own inputs."""
    current = record_of(quote)
    then, now = _inputs(record), _inputs(current)
    return tuple(
        ChangedInput(name, old, now[name])
        for name, old in then.items()
        if name in now
        and Fraction(old["value"]) != Fraction(now[name]["value"])
        and old.get("origin") != "formula"
    )


def _inputs(record: PriceRecord) -> dict[Message | str, dict[str, Any]]:
    inputs: dict[Message | str, dict[str, Any]] = {_("the-vat-rate"): {"value": record["vat"]}}
    if record["working"]:
        inputs |= record["working"]["inputs"]
    if record["origin"] == "stated":
        inputs[_("the-stated-price")] = {"value": record["net"]}
    if record["origin"] == "base":
        inputs[_("the-base-price")] = {"value": record["net"]}
    return inputs


def _exact(figures: list[str]) -> list[Fraction]:
    return list(map(Fraction, figures))


def shown_value(value: str) -> str:
    """A stored number with a decimal comma. A fraction that never ends gets six places."""
    return written(round_to(Fraction(value), 6)) if "/" in value else value.replace(".", ",")
