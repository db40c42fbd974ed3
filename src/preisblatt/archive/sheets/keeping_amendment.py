"""An overwritten clause as the amendment that it should have been."""

from collections.abc import Collection, Mapping

from preisblatt.archive.sheets.yaml_lines import one_line
from preisblatt.findings import Place
from preisblatt.i18n import translated as _
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import Symbol

Definition = PriceDefinition | Symbol

# Keys that take no dates, so that only an amendment can change them.
_PRICE_KEYS = ("formula", "adjusts", "first_adjustment", "round", "unit", "vat", "by", "tiers")
_KEYS_OF_CUSTOMERS = ("minimum", "started", "per", "once", "when", "factor")
_SYMBOL_KEYS = ("formula", "window", "weights", "round", "statutory", "series", "chain_factor")


def amendment_lines(
    price: tuple[str, PriceDefinition, PriceDefinition],
    symbols: Mapping[str, tuple[Symbol, Symbol]],
    day: str,
    amended_on: Collection[str],
) -> tuple[list[str], Place | None]:
    """The archived keys back in their place, and an amendment with the new ones.

    `price` and `symbols` have the archived definitions before the present ones. The place is that
    of the first key that differs. `amended_on` has the days of the tariff's amendments.
    """
    price_id, old_price, new_price = price
    pairs: dict[str, tuple[Definition, Definition]] = {price_id: (old_price, new_price), **symbols}
    restored, places = [], []
    entries: dict[str, dict[str, list[str]]] = {"prices": {}, "symbols": {}}
    for name, (old, new) in pairs.items():
        if not (keys := changed_keys(old, new)):
            continue
        places.append(new.at(keys[0]))
        restored.append("# " + _("under {name}, as it was", name=name))
        restored += [_line(old, key) or "# " + _("without '{key}'", key=key) for key in keys]
        new_keys = [_line(new, key) or f"{key}: remove" for key in keys]
        owner = name
        if name in new_price.symbols:  # An amendment replaces a price's own symbols whole.
            owner, new_keys = price_id, [str(_line(new_price, "symbols"))]
        part = entries["prices" if owner == price_id else "symbols"]
        part[owner] = list(dict.fromkeys([*part.get(owner, ()), *new_keys]))
    if not restored:
        return [], None
    lines = _opening(day, amended_on)
    for part_name, part in entries.items():
        lines += [f"    {part_name}:"] * bool(part)
        for name, new_keys in part.items():
            lines += [f"      {name}:", *(f"        {line}" for line in new_keys)]
    return [*restored, *lines], places[0]


def _opening(day: str, amended_on: Collection[str]) -> list[str]:
    """Where the lines go, and those of the keys above them that the file does not have yet."""
    if day in amended_on:
        return ["# " + _("joined with the amendment of {day}", day=day)]
    entry = [f"  {day}:", "    reason: …"]
    if amended_on:
        return ["# " + _("under 'amendments'"), *entry]
    return ["# " + _("at the end of the file"), "amendments:", *entry]


def changed_keys(old: Definition, new: Definition) -> list[str]:
    """The keys that take no dates, and differ in more than their spelling."""
    if isinstance(old, Symbol) or isinstance(new, Symbol):
        return [key for key in _SYMBOL_KEYS if _differs(old, new, key)]
    keys = [key for key in (*_PRICE_KEYS, *_KEYS_OF_CUSTOMERS) if _differs(old, new, key)]
    return [*keys, "rows"] if has_other_rows(old, new) else keys


def _differs(old: Definition, new: Definition, key: str) -> bool:
    before, after = getattr(old, key), getattr(new, key)
    if key in ("formula", "unit"):
        return str(before) != str(after)
    return _line(old, key) != _line(new, key) and before != after


def has_other_rows(old: PriceDefinition, new: PriceDefinition) -> bool:
    if not old.rows and not new.rows:
        return False
    return set(map(old.purpose, old.row_indices)) != set(map(new.purpose, new.row_indices))


def _line(definition: Definition, key: str) -> str | None:
    node = definition.node.get(key)
    return None if node is None else f"{key}: {one_line(node)}"
