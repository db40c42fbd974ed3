"""Which names a printed formula means: among those of a file, or by the formula alone."""

import re
from collections.abc import Collection

from preisblatt.tariff.formula.names import (
    BASE,
    PRESENT_ENDING,
    PREVIOUS_ENDING,
    is_name,
    is_present_of,
    letters_of,
    plain_name,
    stems_of,
)
from preisblatt.tariff.formula.tree import Formula, Name, divisors_in, renamed


def meanings_of(name: Name, known: Collection[str]) -> list[Name]:
    """What a name may stand for in a file that defines `known`. More than one is an error."""
    if name.name in known or name.name.removesuffix(BASE) in known:
        return [name]
    if stem := next((own for own in stems_of(name.name) if own in known), None):
        return [Name(stem + BASE, name.previous)]
    word, found = letters_of(name.name), []
    for own in sorted(known):
        stem = letters_of(own)
        if not stem or not word.startswith(stem):
            continue
        ending = word[len(stem) :]
        is_one_of_a_row = ending == "1" and f"{stem}2" in map(letters_of, known)
        # G_A may be the present G, but GA is another symbol.
        as_typed = f"_{ending}" if plain_name(name.name).endswith(f"_{ending}") else ending
        if not ending or (re.fullmatch(PRESENT_ENDING, as_typed) and not is_one_of_a_row):
            found.append(Name(own, name.previous))
        elif ending in ("0", "o"):
            found.append(Name(own + BASE, name.previous))
        elif re.fullmatch(PREVIOUS_ENDING, ending) and not name.previous:
            found.append(Name(own, previous=True))
    return found


def with_known_names(formula: Formula, known: Collection[str]) -> Formula:
    """With the file's own names. A name that has no single meaning stays, and is reported later."""
    meant = {}
    for name in formula.names:
        meanings = meanings_of(name, known)
        # In `L1/L`, the two cannot both be L.
        is_clear = len(meanings) == 1 and (
            meanings[0] not in formula.names or meanings[0].name.endswith(BASE)
        )
        meant[name] = meanings[0] if is_clear else name
    return renamed(formula, meant)


def with_paired_names(formula: Formula) -> tuple[str, Formula]:
    """The price's own symbol, and the formula with `L1` and `L0` written as `L` and `L_0`.

    A name like a base value that belongs to nothing stays as it is, and is asked for by itself.
    """
    symbol, names = paired_names(formula)
    return symbol, renamed(formula, names)


def paired_names(formula: Formula) -> tuple[str, dict[Name, Name]]:
    """The price's own symbol, and what each name of the formula means."""
    meant = {name: name for name in formula.names}
    alone: dict[Name, Name] = {}
    for name in formula.names:
        others = [own for own in formula.names if own != name and not own.previous]
        pairs = [
            (own, earlier)
            for earlier in _as_earlier_value(name)
            for own in others
            if is_present_of(own.name, _stem(earlier))
        ]
        if pairs:
            present, meant[name] = min(pairs, key=lambda pair: len(pair[0].name))
            meant[present] = Name(_stem(meant[name]))
        elif _as_earlier_value(name) and name.name not in divisors_in(formula.root):
            alone[name] = _as_earlier_value(name)[0]
    if own := _own_base(formula.left, alone):
        return _stem(alone[own]), meant | {own: alone[own]}
    symbol = re.sub("_?neu$|_(?:N|n|t|1|aktuell)$", "", formula.left)
    return symbol if is_name(symbol) else "", meant


def _as_earlier_value(name: Name) -> list[Name]:
    """The base values or the previous value that it could be."""
    if name.previous:
        return [name]
    if previous := re.fullmatch(f"(.+?){PREVIOUS_ENDING}", name.name):
        return [Name(previous[1], previous=True)]
    stems = dict.fromkeys(stem.removesuffix("_") for stem in stems_of(name.name))
    return [Name(stem + BASE) for stem in stems]


def _stem(name: Name) -> str:
    return name.name.removesuffix(BASE)


def _own_base(left: str, alone: dict[Name, Name]) -> Name | None:
    """Which of the names that stand `alone` is the price's own base or previous value."""
    for name, earlier in alone.items():
        # An addition in capitals, as in EPCO2, or a subscript says which kind of price it is.
        if is_present_of(left, _stem(earlier)) or re.fullmatch(
            f"{re.escape(_stem(earlier))}(?:_.+|CO_?2.*|N)", left
        ):
            return name
    certain = [name for name in alone if re.search(r"\D0$", name.name)]
    return certain[0] if len(certain) == 1 and not left else None
